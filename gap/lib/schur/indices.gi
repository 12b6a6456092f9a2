# Schur indices and Hasse invariants. All rest on the kernel's local invariants.

WEDDERFAST.schur.IndexAt := {indices, p} ->
    WEDDERFAST.algebras.IndexFromLocal(Filtered(indices, pair -> pair[1] = p));

WEDDERFAST.schur.CheckOddPrime := function(p)
  if not (IsPosInt(p) and p > 2 and IsProbablyPrimeInt(p)) then
    WEDDERFAST.Error("<p> must be an odd prime");
  fi;
end;

InstallGlobalFunction(SchurIndex, function(A)
  if WEDDERFAST.algebras.IsQuaternionAlgebra(A)
      and LeftActingDomain(A) <> Rationals then
    return fail;
  fi;
  return WEDDERFAST.algebras.IndexFromLocal(
      WEDDERFAST.algebras.Describe(A).indices);
end);

InstallGlobalFunction(HasseInvariants, function(A)
  local described;
  described := WEDDERFAST.algebras.Describe(A);
  if not IsBound(described.class) then
    if WEDDERFAST.algebras.IndexFromLocal(described.indices) > 2 then
      WEDDERFAST.Error("local indices above 2 do not determine the invariants");
    elif IsEmpty(described.indices) or described.centre = Rationals then
      return List(described.indices, pair -> [pair[1], 1, 1 / 2]);
    fi;
    described.class := WEDDERFAST.algebras.ClassOfIndices(
        WEDDERFAST.kernel.EncodeField(described.centre), described.indices);
  fi;
  return List(WEDDERFAST.Call("hasse invariants", described.class),
      x -> [x.prime, x.place, x.numerator / x.index]);
end);

InstallGlobalFunction(CyclotomicAlgebraWithDivAlgPart, function(A)
  local described;
  described := WEDDERFAST.algebras.Describe(A);
  return WEDDERFAST.algebras.DivisionEntry(described.degree, described.centre,
      described.indices);
end);

InstallGlobalFunction(RootOfDimensionOfCyclotomicAlgebra,
    A -> WEDDERFAST.algebras.Describe(A).degree);

InstallGlobalFunction(GlobalSchurIndexFromLocalIndices, function(indices)
  WEDDERFAST.algebras.CheckLocalIndices(indices);
  return WEDDERFAST.algebras.IndexFromLocal(indices);
end);

InstallGlobalFunction(LocalIndicesOfCyclotomicAlgebra,
    A -> WEDDERFAST.algebras.Describe(A).indices);

InstallGlobalFunction(LocalIndicesOfCyclicCyclotomicAlgebra, A ->
    WEDDERFAST.algebras.Describe(A).indices);

InstallGlobalFunction(LocalIndexAtInfty, A -> WEDDERFAST.schur.IndexAt(
    WEDDERFAST.algebras.Describe(A).indices, infinity));

InstallGlobalFunction(LocalIndexAtTwo, A -> WEDDERFAST.schur.IndexAt(
    WEDDERFAST.algebras.Describe(A).indices, 2));

InstallGlobalFunction(LocalIndexAtOddP, function(A, p)
  WEDDERFAST.schur.CheckOddPrime(p);
  return WEDDERFAST.schur.IndexAt(WEDDERFAST.algebras.Describe(A).indices, p);
end);

WEDDERFAST.schur.LocalIndicesOfCharacter := function(F, G, chi)
  WEDDERFAST.checks.NumberField(F);
  WEDDERFAST.checks.Group(G);
  return WEDDERFAST.algebras.LocalIndicesOfClass(
      WEDDERFAST.decomposition.ClassOverField(F, G,
          WEDDERFAST.checks.Character(G, chi)));
end;

# The local index at <p> of a character of a group or a table, or if <p> is
# fail, its Schur index.
WEDDERFAST.schur.IndexOfCharacter := function(F, G, chi, p)
  local indices;
  if WEDDERFAST.schur.HasGroup(G) then
    if IsInt(chi) then
      WEDDERFAST.schur.FillTable(G);
      chi := Irr(G)[WEDDERFAST.schur.PositionInTable(G, chi)];
    fi;
    G := UnderlyingGroup(G);
  elif IsCharacterTable(G) then
    return WEDDERFAST.schur.IndexByTable(F, G, chi, p);
  fi;
  indices := WEDDERFAST.schur.LocalIndicesOfCharacter(F, G, chi);
  if p = fail then
    return WEDDERFAST.algebras.IndexFromLocal(indices);
  fi;
  return WEDDERFAST.schur.IndexAt(indices, p);
end;

InstallGlobalFunction(SchurIndexByCharacter, {F, G, chi} ->
    WEDDERFAST.schur.IndexOfCharacter(F, G, chi, fail));

InstallGlobalFunction(LocalIndexAtInftyByCharacter,
    {F, G, chi} -> WEDDERFAST.schur.IndexOfCharacter(F, G, chi, infinity));

InstallGlobalFunction(LocalIndexAtTwoByCharacter, {F, G, chi} ->
    WEDDERFAST.schur.IndexOfCharacter(F, G, chi, 2));

InstallGlobalFunction(LocalIndexAtOddPByCharacter, function(F, G, chi, p)
  WEDDERFAST.schur.CheckOddPrime(p);
  return WEDDERFAST.schur.IndexOfCharacter(F, G, chi, p);
end);
