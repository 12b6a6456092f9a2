# Defect groups, Brauer characters and dyadic Schur groups: the tools of Herman,
# Schur indices in GAP (2023). No other function rests on them.

WEDDERFAST.schur.ClassDefectGroup := {G, class, p} ->
    SylowSubgroup(Centralizer(G, Representative(class)), p);

# Brauer's min-max theorem (Navarro, Characters and Blocks of Finite Groups,
# 4.4): the defect groups of a block are the least among those of the p-regular
# classes on which its central character does not vanish. Such a value lies in
# a field where p is unramified, so it vanishes for all the conjugate blocks,
# which share their defect groups, only if p divides it.
WEDDERFAST.schur.BlockDefectGroup := function(G, chi, p)
  local n, table, omega, classes, orders;
  n := WEDDERFAST.schur.CharacterPosition(G, chi);
  WEDDERFAST.checks.Prime(p);
  table := CharacterTable(G);
  omega := CentralCharacter(Irr(G)[n]);
  classes := Filtered([1 .. Length(omega)], c ->
      OrdersClassRepresentatives(table)[c] mod p <> 0
      and not IsCycInt(omega[c] / p));
  orders := List(SizesCentralizers(table){classes}, s -> PPartOfN(s, p));
  return WEDDERFAST.schur.ClassDefectGroup(G,
      ConjugacyClasses(table)[classes[PositionMinimum(orders)]], p);
end;

# How p decomposes in F(values)/F.
WEDDERFAST.schur.ValuesAtPrime := {F, values, p} ->
    WEDDERFAST.kernel.Ramification(WEDDERFAST.kernel.EncodeField(F),
        WEDDERFAST.kernel.EncodeField(
            WEDDERFAST.algebras.Adjoin(Rationals, values)), p);

# Benard 1976: in a block of cyclic defect the index over Q_p is the degree of
# Q_p(chi, phi) over Q_p(chi), for a Brauer constituent phi of chi. An extension
# of the centre divides it by the common factor with the local degree.
WEDDERFAST.schur.BenardIndex := function(F, G, n, p)
  local modular, phi, centre, index;
  modular := CharacterTable(G) mod p;
  phi := Irr(modular)[PositionNonZero(DecompositionMatrix(modular)[n])];
  centre := WEDDERFAST.algebras.Adjoin(Rationals,
      ValuesOfClassFunction(Irr(G)[n]));
  index := WEDDERFAST.schur.ValuesAtPrime(centre, ValuesOfClassFunction(phi),
      p);
  return index.degree / Gcd(index.degree,
      WEDDERFAST.schur.ValuesAtPrime(centre, GeneratorsOfField(F), p).degree);
end;

InstallGlobalFunction(DefectGroupOfConjugacyClassAtP, function(G, c, p)
  WEDDERFAST.checks.Group(G);
  WEDDERFAST.checks.Prime(p);
  if not (IsPosInt(c) and c <= NrConjugacyClasses(G)) then
    WEDDERFAST.Error("<c> must be the position of a conjugacy class");
  fi;
  return WEDDERFAST.schur.ClassDefectGroup(G, ConjugacyClasses(G)[c], p);
end);

InstallGlobalFunction(DefectGroupsOfPBlock, {G, chi, p} ->
    ConjugacyClassSubgroups(G, WEDDERFAST.schur.BlockDefectGroup(G, chi, p)));

InstallGlobalFunction(DefectOfCharacterAtP, {G, chi, p} -> PValuation(
    Size(WEDDERFAST.schur.BlockDefectGroup(G, chi, p)), p));

InstallGlobalFunction(FinFieldExt, function(F, G, p, chi, phi)
  local centre, modular;
  centre := WEDDERFAST.schur.WholeGroupCarrier(F, G, chi)[2];
  WEDDERFAST.checks.Prime(p);
  modular := CharacterTable(G) mod p;
  if modular = fail then
    WEDDERFAST.Error("the Brauer table of the group is out of reach");
  elif IsPosInt(phi) and phi <= Length(Irr(modular)) then
    phi := Irr(modular)[phi];
  elif IsClassFunction(phi) then
    phi := WEDDERFAST.checks.BrauerCharacterOfCopy(G, modular, phi);
  fi;
  if not (IsClassFunction(phi) and phi in Irr(modular)) then
    WEDDERFAST.Error(
        "<phi> must be an irreducible Brauer character or its position");
  fi;
  return WEDDERFAST.schur.ValuesAtPrime(centre,
      ValuesOfClassFunction(phi), p).residue;
end);

InstallGlobalFunction(LocalIndexAtPByBrauerCharacter, function(F, G, chi, p)
  local n, FromInvariants;
  WEDDERFAST.checks.NumberField(F);
  n := WEDDERFAST.schur.CharacterPosition(G, chi);
  FromInvariants := {} -> WEDDERFAST.schur.IndexAt(
      WEDDERFAST.schur.LocalIndicesOfCharacter(F, G, n), p);
  if not IsCyclic(WEDDERFAST.schur.BlockDefectGroup(G, n, p)) then
    return [FromInvariants(), "DGnotCyclic"];
  elif Size(G) mod p = 0 and IsPSolvable(G, p) then
    return WEDDERFAST.schur.BenardIndex(F, G, n, p);
  fi;
  # Only for a p-solvable group do the ordinary characters give the modular.
  return FromInvariants();
end);

InstallGlobalFunction(IsDyadicSchurGroup, function(G)
  local q, U, action;
  WEDDERFAST.checks.Group(G);
  q := PDashPartOfN(Size(G), 2);
  if q = 1 then
    return Size(G) = 8 and IsQuaternionGroup(G);
  elif not IsPrimeInt(q) then
    return false;
  fi;
  U := SylowSubgroup(G, q);
  action := Index(G, Centralizer(G, U));
  return IsNormal(G, U) and action > 1 and OrderMod(2, q) mod action = 0
      and ForAny(Irr(G), chi -> Length(ClassPositionsOfKernel(chi)) = 1
          and LocalIndexAtTwoByCharacter(Rationals, G, chi) = 2);
end);
