# The checks on a character that the caller supplies.

# Marks a character that has passed, since one call may ask several times.
WEDDERFAST.checks.IsCheckedCharacter :=
    NewFilter("WedderfastIsCheckedCharacter");

# Whether the class function <chi> of <G> is a homomorphism to the roots of
# unity. Its values on a basis of G/G' must give all others.
WEDDERFAST.checks.IsLinearCharacter := function(G, chi)
  local quotient, basis, exponents, roots;
  if ForAll(chi, IsOne) or IsPerfectGroup(G) then
    return ForAll(chi, IsOne);
  fi;
  quotient := MaximalAbelianQuotient(G);
  G := ImagesSet(quotient, G);
  basis := IndependentGeneratorsOfAbelianGroup(G);
  exponents := List(ConjugacyClasses(UnderlyingCharacterTable(chi)),
      class -> ListN(IndependentGeneratorExponents(G,
          ImagesRepresentative(quotient, Representative(class))), basis,
          {e, g} -> e mod Order(g)));
  roots := List(IdentityMat(Length(basis)), e -> chi[Position(exponents, e)]);
  return ForAll(ListN(roots, basis, {z, g} -> z ^ Order(g)), IsOne)
      and ValuesOfClassFunction(chi)
          = List(exponents, e -> Product(ListN(roots, e, \^)));
end;

# What the sizes and orders of the classes ask of an irreducible character of
# degree above 1. The degree divides the index of the centre, and the central
# character is integral.
WEDDERFAST.checks.FitsClasses := function(table, chi)
  local sizes, orders;
  sizes := SizesConjugacyClasses(table);
  orders := OrdersClassRepresentatives(table);
  return Size(table) / Number(sizes, IsOne) mod chi[1] = 0
      and ForAll([1 .. Length(chi)], c -> orders[c] mod Conductor(chi[c]) = 0
          and IsCycInt(sizes[c] * chi[c] / chi[1]))
      and sizes * ValuesOfClassFunction(chi) = 0
      and ScalarProduct(table, chi, chi) = 1;
end;

# The eigenvalues of x^p are the p-th powers of those of x. So chi(x^p) is a
# Galois conjugate of chi(x) for p-regular x, and always chi(x)^p modulo p.
WEDDERFAST.checks.FitsPowerMaps := function(table, chi)
  local orders, fits;
  orders := OrdersClassRepresentatives(table);
  fits := function(p, c)
    if orders[c] mod p <> 0 then
      return chi[PowerMap(table, p)[c]] = GaloisCyc(chi[c], p);
    fi;
    return IsCycInt((chi[PowerMap(table, p)[c]] - chi[c] ^ p) / p);
  end;
  return ForAll(PrimeDivisors(Size(table)),
          p -> ForAll([1 .. Length(chi)], c -> fits(p, c)))
      and Indicator(table, [chi], 2)[1] in [-1, 0, 1];
end;

# Whether the ordinary class function <chi> is an irreducible character. Only in
# a large group with an unknown table may `true` be wrong.
WEDDERFAST.checks.PassesAsIrreducible := function(chi)
  local table, G, verdict;
  table := UnderlyingCharacterTable(chi);
  G := UnderlyingGroup(table);
  if HasIrr(table) then
    return chi in Irr(table);
  elif not (ForAll(chi, IsCycInt) and IsPosInt(chi[1])) then
    return false;
  elif chi[1] = 1 then
    return WEDDERFAST.checks.IsLinearCharacter(G, chi);
  elif not WEDDERFAST.checks.FitsClasses(table, chi) then
    return false;
  elif WEDDERFAST.kernel.Algorithm("irreducibility", G) = "listing" then
    verdict := WEDDERFAST.Call("is irreducible",
        WEDDERFAST.groups.EncodeCharacter(G, chi));
    if verdict <> fail then
      return verdict;
    fi;
  fi;
  return WEDDERFAST.checks.FitsPowerMaps(table, chi);
end;

# If the ordinary <table> belongs to the copy of the pc group <G> in a family
# with the same presentation: the position in it of each class of G. Else fail.
WEDDERFAST.checks.ClassesInCopy := function(G, table)
  local H, own, other, move, classes, representatives;
  H := UnderlyingGroup(table);
  if not (IsPcGroup(G) and IsPcGroup(H)) or Size(G) <> Size(H) then
    return fail;
  fi;
  own := WEDDERFAST.groups.PcEncoding(FamilyPcgs(G), "pc");
  other := WEDDERFAST.groups.PcEncoding(FamilyPcgs(H), "pc");
  move := x -> other.element(own.code(x));
  if own.data <> other.data
      or not ForAll(GeneratorsOfGroup(G), x -> move(x) in H) then
    return fail;
  fi;
  classes := ConjugacyClasses(table);
  representatives := List(classes, Representative);
  return List(ConjugacyClasses(CharacterTable(G)), function(class)
    local x;
    x := move(Representative(class));
    if x in representatives then
      return Position(representatives, x);
    fi;
    return PositionProperty(classes, c -> x in c);
  end);
end;

# The irreducible character of G that is given as itself, by its position, or
# as a character of a pc group with the same presentation.
WEDDERFAST.checks.Character := function(G, chi)
  local table, classes;
  if IsInt(chi) then
    if chi < 1 or chi > Length(WEDDERFAST.characters.Of(G)) then
      WEDDERFAST.Error("the group has no character number ", chi);
    fi;
    return Irr(G)[chi];
  elif not IsClassFunction(chi) then
    WEDDERFAST.Error("<chi> must be a character or a position in Irr(<G>)");
  fi;
  table := UnderlyingCharacterTable(chi);
  if not (IsOrdinaryTable(table) and HasUnderlyingGroup(table)) then
    classes := fail;
  elif IsIdenticalObj(FamilyObj(UnderlyingGroup(table)), FamilyObj(G))
      and UnderlyingGroup(table) = G then
    classes := [];
  else
    classes := WEDDERFAST.checks.ClassesInCopy(G, table);
  fi;
  if classes = fail then
    WEDDERFAST.Error("<chi> is not an ordinary character of the group");
  elif not (WEDDERFAST.checks.IsCheckedCharacter(chi)
      or WEDDERFAST.checks.PassesAsIrreducible(chi)) then
    WEDDERFAST.Error("the character is not irreducible");
  elif not IsEmpty(classes) then
    chi := Character(CharacterTable(G), ValuesOfClassFunction(chi){classes});
  fi;
  SetFilterObj(chi, WEDDERFAST.checks.IsCheckedCharacter);
  return chi;
end;

# The class function <phi> on the Brauer table <modular> of <G>, if it belongs
# to a pc group with the same presentation; else <phi> itself.
WEDDERFAST.checks.BrauerCharacterOfCopy := function(G, modular, phi)
  local table, ordinary, classes;
  table := UnderlyingCharacterTable(phi);
  if IsIdenticalObj(table, modular) or not IsBrauerTable(table)
      or UnderlyingCharacteristic(table) <> UnderlyingCharacteristic(modular)
      or not HasUnderlyingGroup(OrdinaryCharacterTable(table)) then
    return phi;
  fi;
  ordinary := OrdinaryCharacterTable(table);
  classes := WEDDERFAST.checks.ClassesInCopy(G, ordinary);
  if classes = fail then
    return phi;
  fi;
  return Character(modular,
      List(classes{GetFusionMap(modular, CharacterTable(G))},
          c -> phi[Position(GetFusionMap(table, ordinary), c)]));
end;
