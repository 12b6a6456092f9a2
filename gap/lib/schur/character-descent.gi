# From a character to a subgroup that carries the same Brauer class, and
# components character by character. A carrier is a list [r, F(chi), H, k]: the
# component of chi is the r x r matrices over that of Irr(H)[k].

# The position in Irr(G) of a character given as itself or by its position.
# Its table may be another than G's own, with the classes in another order.
WEDDERFAST.schur.CharacterPosition := function(G, chi)
  local table, position;
  WEDDERFAST.checks.Group(G);
  chi := WEDDERFAST.checks.Character(G, chi);
  table := UnderlyingCharacterTable(WEDDERFAST.characters.Of(G)[1]);
  if not IsIdenticalObj(UnderlyingCharacterTable(chi), table) then
    chi := List(ConjugacyClasses(table), c -> Representative(c) ^ chi);
  fi;
  position := Position(Irr(G), chi);
  if position = fail then
    WEDDERFAST.Error("the character is not irreducible");
  fi;
  return position;
end;

# [1, F(chi), G, position of chi].
WEDDERFAST.schur.WholeGroupCarrier := function(F, G, chi)
  local n;
  WEDDERFAST.checks.NumberField(F);
  n := WEDDERFAST.schur.CharacterPosition(G, chi);
  return [1, WEDDERFAST.algebras.Adjoin(F, ValuesOfClassFunction(Irr(G)[n])), G,
      n];
end;

# A carrier on H, or fail. If psi has its values in F(chi) and occurs m times in
# chi, then m kills the difference of their Brauer classes over F(chi)
# (Yamada, The Schur Subgroup of the Brauer Group, chapter 3).
WEDDERFAST.schur.CarrierInSubgroup := function(carrier, e, H)
  local field, chi, characters, restricted, k;
  field := carrier[2];
  chi := Irr(carrier[3])[carrier[4]];
  characters := WEDDERFAST.characters.Of(H);
  restricted := RestrictedClassFunction(chi, H);
  k := PositionProperty(characters, function(psi)
    local m;
    m := ScalarProduct(restricted, psi);
    return m > 0 and Gcd(m, e) = 1 and ForAll(psi, x -> x in field);
  end);
  if k = fail then
    return fail;
  fi;
  return [carrier[1] * chi[1] / characters[k][1], field, H, k];
end;

InstallGlobalFunction(GaloisRepsOfCharacters, function(F, G)
  local irr, exponent, units, orbits;
  WEDDERFAST.checks.NumberField(F);
  WEDDERFAST.checks.Group(G);
  irr := List(WEDDERFAST.characters.Of(G), ValuesOfClassFunction);
  exponent := Conductor(Concatenation(irr));
  units := WEDDERFAST.algebras.RootExtension(F, exponent).lower;
  orbits := List(irr, chi -> Minimum(List(
      Set(units, t -> t mod Conductor(chi)), t -> GaloisCyc(chi, t))));
  return Set(orbits, least -> Position(orbits, least));
end);

InstallGlobalFunction(CharacterDescent, function(F, G, chi, e, H)
  local start, step;
  start := WEDDERFAST.schur.WholeGroupCarrier(F, G, chi);
  if not IsPosInt(e) then
    WEDDERFAST.Error("<e> must be a positive integer");
  fi;
  WEDDERFAST.checks.Subgroup(G, H, "H");
  step := WEDDERFAST.schur.CarrierInSubgroup(start, e, H);
  if step = fail then
    return start;
  fi;
  return step;
end);

InstallGlobalFunction(GlobalCharacterDescent, function(F, G, chi)
  local step, carrier, e, H;
  step := WEDDERFAST.schur.WholeGroupCarrier(F, G, chi);
  # Every Schur index on the way divides both numbers (Benard and Schacher).
  e := Gcd(Size(G), WEDDERFAST.kernel.NrRootsOfUnity(step[2]));
  repeat
    carrier := step;
    step := fail;
    for H in MaximalSubgroupClassReps(carrier[3]) do
      step := WEDDERFAST.schur.CarrierInSubgroup(carrier, e, H);
      if step <> fail then
        break;
      fi;
    od;
  until step = fail;
  return carrier;
end);

InstallGlobalFunction(SimpleComponentOfGroupRingByCharacter, {F, G, chi} ->
    SimpleAlgebraByCharacterInfo(WEDDERFAST.checks.GroupRing(F, G), chi));

# The kernel makes its own descent, which needs no maximal subgroups.
InstallGlobalFunction(SimpleComponentByCharacterDescent,
    {F, G, chi} -> SimpleComponentOfGroupRingByCharacter(F, G, chi));

InstallGlobalFunction(WedderburnDecompositionByCharacterDescent, function(F, G)
  local positions, FG;
  positions := GaloisRepsOfCharacters(F, G);
  FG := GroupRing(F, G);
  return List(Irr(G){positions}, chi -> SimpleAlgebraByCharacterInfo(FG, chi));
end);
