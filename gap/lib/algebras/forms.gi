# The forms in which the package returns a simple algebra, each reduced to one
# description: rec(degree, centre, indices), with the Brauer `class` if the form
# determines it.

WEDDERFAST.algebras.CheckLocalIndices := function(list)
  if not (IsDenseList(list) and ForAll(list, pair -> IsDenseList(pair)
      and Length(pair) = 2 and IsPosInt(pair[2]) and (pair[1] = infinity
          or (IsPosInt(pair[1]) and IsProbablyPrimeInt(pair[1]))))) then
    WEDDERFAST.Error("local indices must be a list of pairs [p, m], ",
        "with p a prime or infinity");
  fi;
end;

WEDDERFAST.algebras.DescribeDivisionPart := function(n, part)
  local indices;
  if not IsSubset(RecNames(part), ["Center", "LocalIndices", "SchurIndex"]) then
    WEDDERFAST.Error(
        "a division algebra must have a Center, LocalIndices and a SchurIndex");
  fi;
  WEDDERFAST.checks.NumberField(part.Center);
  WEDDERFAST.algebras.CheckLocalIndices(part.LocalIndices);
  if part.SchurIndex <> WEDDERFAST.algebras.IndexFromLocal(
      part.LocalIndices) then
    WEDDERFAST.Error("the Schur index must be the least common ",
        "multiple of the local indices");
  fi;
  indices := Set(Filtered(part.LocalIndices, pair -> pair[2] > 1), ShallowCopy);
  if not IsDuplicateFree(List(Set(part.LocalIndices), pair -> pair[1])) then
    WEDDERFAST.Error("a prime has two local indices");
  fi;
  WEDDERFAST.Call("check local indices",
      rec(centre := WEDDERFAST.kernel.EncodeField(part.Center),
          primes := List(indices, First), indices := List(indices, Last)));
  return rec(degree := n * part.SchurIndex, centre := part.Center,
      indices := indices);
end;

WEDDERFAST.algebras.IsQuaternionAlgebra := A -> IsAlgebra(A)
    and IsQuaternionCollection(A) and not WEDDERFAST.algebras.HasEntryOf(A);

WEDDERFAST.algebras.Describe := function(A)
  local described;
  if WEDDERFAST.algebras.HasEntryOf(A) then
    A := WEDDERFAST.algebras.EntryOf(A);
  elif IsCrossedProduct(A) then
    A := WEDDERFAST.rings.EntryOfCrossedProduct(A);
  elif WEDDERFAST.algebras.IsQuaternionAlgebra(A) then
    if LeftActingDomain(A) <> Rationals then
      WEDDERFAST.Error("a quaternion algebra must be over Rationals");
    fi;
    return rec(degree := 2, centre := Rationals,
        indices := LocalIndicesOfRationalQuaternionAlgebra(A));
  elif IsField(A) or IsRecord(A) then
    A := [1, A];
  elif IsAlgebra(A) and HasIsFullMatrixModule(A) and IsFullMatrixModule(A) then
    A := [DimensionOfVectors(A)[1], LeftActingDomain(A)];
  elif not IsList(A) then
    WEDDERFAST.Error("<A> must be a component of a group algebra, a ",
        "cyclotomic algebra or a rational quaternion algebra");
  fi;
  if IsDenseList(A) and Length(A) = 2 and IsPosRat(A[1]) then
    if IsCrossedProduct(A[2]) then
      described := WEDDERFAST.algebras.Describe(A[2]);
      described.size := A[1] * described.size;
      A := WEDDERFAST.algebras.Entry(described);
    elif IsInt(A[1]) and IsRecord(A[2]) then
      return WEDDERFAST.algebras.DescribeDivisionPart(A[1], A[2]);
    elif IsInt(A[1]) and ((IsField(A[2]) and IsFinite(A[2]))
        or (IsPosInt(A[2]) and IsPrimePowerInt(A[2]))) then
      return rec(degree := A[1], centre := A[2], indices := []);
    fi;
  fi;
  return WEDDERFAST.algebras.Presentation(A);
end;
