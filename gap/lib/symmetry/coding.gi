# How the images of generators cross the kernel's boundary (see
# src/api/symmetry.rs).

WEDDERFAST.symmetry.EncodeScaled := function(matrices)
  local denominator, row, x;
  denominator := 1;
  for row in Concatenation(matrices) do
    for x in row do
      if not IsInt(x) and denominator mod DenominatorCyc(x) <> 0 then
        denominator := LcmInt(denominator, DenominatorCyc(x));
      fi;
    od;
  od;
  return rec(denominator := denominator, numerators := List(matrices,
      matrix -> List(matrix, row -> denominator * row)));
end;

WEDDERFAST.symmetry.DecodeScaled := found ->
    WEDDERFAST.representations.DecodeMatrices(List(found.values,
        WEDDERFAST.kernel.CyclotomicValue) / found.denominator, found.matrices);

# The code of <matrices> that have one root of unity in each row and column, or
# fail. A cyclotomic integer of absolute value 1 is one (Kronecker).
WEDDERFAST.symmetry.EncodeMonomial := function(matrices)
  local n, generators, matrix, images, roots, order, exponents;
  n := Length(matrices[1]);
  generators := [];
  for matrix in matrices do
    images := List(matrix, PositionNonZero);
    if Set(images) <> [1 .. n] or ForAny([1 .. n],
        i -> PositionNonZero(matrix[i], images[i]) <= n) then
      return fail;
    fi;
    Add(generators, rec(images := images, exponents := ListN(matrix, images,
        ELM_LIST)));
  od;
  roots := Union(List(generators, g -> g.exponents));
  if not ForAll(roots, x -> IsCycInt(x) and x * ComplexConjugate(x) = 1) then
    return fail;
  fi;
  exponents := List(roots, DescriptionOfRootOfUnity);
  order := Lcm(List(exponents, pair -> pair[1]));
  Apply(exponents, pair -> pair[2] * order / pair[1] mod order);
  for matrix in generators do
    Apply(matrix.exponents, x -> exponents[PositionSorted(roots, x)]);
  od;
  return rec(order := order, generators := generators);
end;

# The code of permutations of this <degree>, or of cyclotomic matrices.
WEDDERFAST.symmetry.EncodeAction := function(images, degree)
  local monomial;
  if IsPerm(images[1]) then
    monomial := rec(order := 1, generators := List(images,
        g -> rec(images := OnTuples([1 .. degree], g),
            exponents := ListWithIdenticalEntries(degree, 0))));
  else
    monomial := WEDDERFAST.symmetry.EncodeMonomial(images);
  fi;
  if monomial = fail then
    return rec(dense := WEDDERFAST.symmetry.EncodeScaled(images));
  fi;
  return rec(monomial := monomial);
end;

# The same over a <coded> field, as in kernel/vectors.gi.
WEDDERFAST.symmetry.EncodeFinite := function(coded, images, degree)
  local values, numbers, weights;
  if IsPerm(images[1]) then
    return List(images, g -> PermutationMat(g, degree));
  fi;
  values := WEDDERFAST.symmetry.Entries(images);
  weights := List([0 .. coded.scalars.degree - 1],
      i -> Characteristic(coded.field) ^ i);
  numbers := List([1 .. Length(values)],
      i -> coded.scalars.digits(values[i]) * weights);
  return List(images, matrix -> List(matrix, row ->
      numbers{List([1 .. degree], j -> PositionSorted(values, row[j]))}));
end;

# Any images, for the test of a homomorphism.
WEDDERFAST.symmetry.EncodeImages := function(images)
  local F, coded;
  if IsPerm(images[1]) then
    return rec(exact := WEDDERFAST.symmetry.EncodeAction(images,
        Maximum(1, LargestMovedPoint(images))));
  elif IsCyclotomicCollCollColl(images) then
    return rec(exact := WEDDERFAST.symmetry.EncodeAction(images, fail));
  fi;
  F := DefaultField(WEDDERFAST.symmetry.Entries(images));
  if not IsFinite(F) then
    WEDDERFAST.Error("the matrices must be cyclotomic or over a finite field");
  fi;
  coded := WEDDERFAST.kernel.CodedField(F);
  return rec(finite := rec(field := coded.data, matrices :=
      WEDDERFAST.symmetry.EncodeFinite(coded, images, Length(images[1]))));
end;
