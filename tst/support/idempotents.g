# Idempotents by their definitions, in GAP's own arithmetic.

# The primitive central idempotents over a number field, from the table.
WEDDERFAST.tst.IdempotentsByIrr := function(FG)
  local G, F, elements, n, fixing, orbitSum;
  G := UnderlyingMagma(FG);
  F := LeftActingDomain(FG);
  elements := AsList(G);
  n := Lcm(Exponent(G), Conductor(F));
  fixing := Filtered([1 .. n], k -> Gcd(k, n) = 1
      and ForAll(GeneratorsOfField(F), x -> GaloisCyc(x, k) = x));
  orbitSum := chi -> Sum(Set(fixing, k -> GaloisCyc(chi, k)));
  return Set(Irr(G), function(chi)
    local sum;
    sum := orbitSum(chi) * chi[1] / Size(G);
    return ElementOfMagmaRing(FamilyObj(Zero(FG)), 0,
        List(elements, g -> (g ^ -1) ^ sum), elements);
  end);
end;

WEDDERFAST.tst.EpsilonByProducts := function(QG, H, K)
  local epi, hat;
  epi := NaturalHomomorphismByNormalSubgroup(H, K);
  hat := AverageSum(QG, K);
  return Product(Filtered(MinimalNormalSubgroups(Image(epi)), IsNonTrivial),
      L -> hat - AverageSum(QG, PreImage(epi, L)), hat);
end;

# The generator matrix of the left ideal of <e>.
WEDDERFAST.tst.IdealBasis := function(FG, e)
  local G, word;
  G := UnderlyingMagma(FG);
  word := CodeWordByGroupRingElement(LeftActingDomain(FG), AsSet(G), e);
  return BaseMat(List(MultiplicationTable(G), row -> word{row}));
end;

# The arguments [FG, H, K, C, [epi, gq]] for each generating class of a pair.
WEDDERFAST.tst.ClassArguments := function(FG, pair)
  local epi, quotient, m;
  epi := NaturalHomomorphismByNormalSubgroup(
      Normalizer(UnderlyingMagma(FG), pair[2]), pair[2]);
  quotient := Image(epi, pair[1]);
  m := Size(quotient);
  return List(Filtered(CyclotomicClasses(Size(LeftActingDomain(FG)), m),
      C -> Gcd(C[1], m) = 1), C -> [FG, pair[1], pair[2], C,
          [epi, First(quotient, x -> Order(x) = m)]]);
end;

# Whether <construction> gives, for <args>, orthogonal idempotents with sum e_C
# and with left ideals of the least dimension.
WEDDERFAST.tst.GivesPrimitiveIdempotents := function(construction, args)
  local FG, list, rest, component;
  FG := args[1];
  list := CallFuncList(construction, args);
  rest := One(FG) - CallFuncList(CentralElementBySubgroups, args);
  component := CallFuncList(SimpleAlgebraByStrongSPInfo, args{[1 .. 4]});
  return Length(list) = component[1] and IsCompleteSetOfOrthogonalIdempotents(
      FG, Concatenation(list, Filtered([rest], x -> not IsZero(x))))
      and ForAll(list, e -> Length(WEDDERFAST.tst.IdealBasis(FG, e))
          = component[1] * LogInt(component[2], Size(LeftActingDomain(FG))));
end;

# The case of the theorem on nilpotent groups into which <args> fall.
WEDDERFAST.tst.NilpotentCase := function(args)
  local epi, stabiliser, root, i;
  epi := args[5][1];
  stabiliser := Image(epi, Centralizer(Source(epi),
      CallFuncList(IdempotentBySubgroups, args)));
  root := args[5][2];
  if Size(stabiliser) = Order(root) then
    return "no action";
  elif IsEmpty(ComplementClassesRepresentatives(stabiliser, Group(root))) then
    return "no complement";
  elif IsOddInt(Size(stabiliser) / Order(root)) then
    return "odd action";
  fi;
  i := root ^ (Order(root) / 4);
  if ForAll(GeneratorsOfGroup(stabiliser), x -> i ^ x = i) then
    return "fourth root fixed";
  fi;
  return "fourth root inverted";
end;

# The case depends on the pair, not just on its component. Those with a cyclic
# normal subgroup reach the cases that the package's own choice avoids.
WEDDERFAST.tst.PairsToSweep := G -> Concatenation(StrongShodaPairs(G), Filtered(
    Set(ConjugacyClasses(G),
        c -> [Subgroup(G, [Representative(c)]), TrivialSubgroup(G)]),
    pair -> IsExtremelyStrongShodaPair(G, pair[1], pair[2])));

# The cases met in the nilpotent <groups> over the fields of these <sizes>, and
# [group, size] wherever the primitive idempotents are not what they claim.
WEDDERFAST.tst.SweepNilpotent := function(groups, sizes)
  local met, G, q, FG, pair, args;
  met := [];
  for G in groups do
    for q in Filtered(sizes, q -> Gcd(q, Size(G)) = 1) do
      FG := GroupRing(GF(q), G);
      for pair in WEDDERFAST.tst.PairsToSweep(G) do
        for args in WEDDERFAST.tst.ClassArguments(FG, pair) do
          AddSet(met, WEDDERFAST.tst.NilpotentCase(args));
          if not WEDDERFAST.tst.GivesPrimitiveIdempotents(
              PrimitiveIdempotentsNilpotent, args) then
            AddSet(met, [IdGroup(G), q]);
          fi;
        od;
      od;
    od;
  od;
  return met;
end;
