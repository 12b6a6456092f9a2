# Simpler presentations of a cyclotomic algebra.
#
# With z the root of unity, replacing each u_i by u_i z^x_i adds
# x_i (1 + a_i + ... + a_i^(d_i - 1)) to b_i, and x_j (a_i - 1) - x_i (a_j - 1)
# to c_ij. So making exponents vanish is linear algebra modulo the order of z.

# 1 + a + ... + a^(n - 1) modulo k: (u z)^n = u^n z^this, if z^u = z^a.
WEDDERFAST.algebras.GeometricSum := {a, n, k} ->
    Sum([0 .. n - 1], e -> PowerModInt(a, e, k)) mod k;

# One record for each exponent c_ij and b_i: the generators it involves, its
# value, and the coefficients of the x_i in its change.
WEDDERFAST.algebras.CocycleExponents := function(presentation)
  local relations, unit, exponents, i, j;
  relations := presentation.relations;
  unit := IdentityMat(Length(relations));
  exponents := [];
  for i in [1 .. Length(relations)] do
    for j in [i + 1 .. Length(relations)] do
      Add(exponents, rec(generators := [i, j],
          value := presentation.commutators[i][j - i],
          change := (relations[i][2] - 1) * unit[j] -
                    (relations[j][2] - 1) * unit[i]));
    od;
  od;
  for i in [1 .. Length(relations)] do
    Add(exponents, rec(generators := [i], value := relations[i][3],
        change := unit[i] * WEDDERFAST.algebras.GeometricSum(relations[i][2],
            relations[i][1], presentation.order)));
  od;
  return exponents;
end;

# The x_i that make all these exponents vanish modulo k, or fail.
WEDDERFAST.algebras.KillingShifts := function(exponents, k)
  local changes, solution;
  changes := TransposedMat(List(exponents, e -> e.change));
  solution := SolutionIntMat(
      Concatenation(changes, k * IdentityMat(Length(exponents))),
      List(exponents, e -> -e.value));
  if solution = fail then
    return fail;
  fi;
  return solution{[1 .. Length(changes)]};
end;

WEDDERFAST.algebras.Rescaled := function(presentation, shifts)
  local result, e, i, value;
  result := ShallowCopy(presentation);
  result.relations := List(presentation.relations, ShallowCopy);
  result.commutators := List(presentation.commutators, ShallowCopy);
  for e in WEDDERFAST.algebras.CocycleExponents(presentation) do
    i := e.generators[1];
    value := (e.value + e.change * shifts) mod presentation.order;
    if Length(e.generators) = 1 then
      result.relations[i][3] := value;
    else
      result.commutators[i][e.generators[2] - i] := value;
    fi;
  od;
  return result;
end;

# Keeps the zeros that there are, and adds others until none can be added.
WEDDERFAST.algebras.WithMostZeros := function(presentation)
  local k, exponents, zeros, e, shifts;
  k := presentation.order;
  exponents := WEDDERFAST.algebras.CocycleExponents(presentation);
  zeros := Filtered(exponents, e -> e.value mod k = 0);
  for e in Filtered(exponents, e -> e.value mod k <> 0) do
    shifts := WEDDERFAST.algebras.KillingShifts(Concatenation(zeros, [e]), k);
    if shifts <> fail then
      Add(zeros, e);
    fi;
  od;
  if IsEmpty(zeros) then
    return presentation;
  fi;
  return WEDDERFAST.algebras.Rescaled(presentation,
      WEDDERFAST.algebras.KillingShifts(zeros, k));
end;

# If u_i can be made to commute with the other generators and to have order
# d_i, it spans a matrix algebra together with their fixed field. The result
# presents the centraliser of that, provided that the roots of unity fixed by
# u_i generate the fixed field of u_i; otherwise it is fail.
WEDDERFAST.algebras.WithoutGenerator := function(presentation, i)
  local k, relation, order, others, shifts, extension, rescaled;
  k := presentation.order;
  relation := presentation.relations[i];
  order := Gcd(k, relation[2] - 1);
  others := Difference([1 .. Length(presentation.relations)], [i]);
  shifts := WEDDERFAST.algebras.KillingShifts(
      Filtered(WEDDERFAST.algebras.CocycleExponents(presentation),
          e -> i in e.generators), k);
  extension := WEDDERFAST.algebras.RootExtension(presentation.centre, order);
  if shifts = fail or Length(extension.lower) / Length(extension.upper)
      <> Product(presentation.relations{others}, r -> r[1]) then
    return fail;
  fi;
  rescaled := WEDDERFAST.algebras.Rescaled(presentation, shifts);
  return rec(size := presentation.size * relation[1],
      centre := presentation.centre,
      order := order,
      relations := List(rescaled.relations{others},
          r -> [r[1], r[2] mod order, r[3] * order / k]),
      commutators := List(others{[1 .. Length(others) - 1]},
          j -> List(Filtered(others, l -> l > j),
                    l -> rescaled.commutators[j][l - j] * order / k)));
end;

InstallGlobalFunction(ReducingCyclotomicAlgebra, function(A)
  local presentation, count, i, reduced;
  presentation := WEDDERFAST.algebras.Presentation(A);
  count := Length(presentation.relations);
  for i in [1 .. count] do
    reduced := WEDDERFAST.algebras.WithoutGenerator(presentation, i);
    if reduced <> fail then
      return WEDDERFAST.algebras.Entry(reduced);
    fi;
  od;
  reduced := WEDDERFAST.algebras.SmallEntry(A);
  if Length(WEDDERFAST.algebras.Presentation(reduced).relations) < count then
    return reduced;
  fi;
  return fail;
end);

InstallGlobalFunction(AntiSymMatUpMat, function(x)
  local n, matrix, i;
  if not (IsPlistRep(x) and IsDenseList(x) and ForAll([1 .. Length(x)],
      i -> IsDenseList(x[i]) and Length(x[i]) = Length(x) + 1 - i
           and ForAll(x[i], IsCyc))) then
    WEDDERFAST.Error(
        "<x> must be lists of numbers, of lengths n, n - 1, ..., 1");
  fi;
  n := Length(x) + 1;
  matrix := NullMat(n, n);
  for i in [1 .. n - 1] do
    matrix[i]{[i + 1 .. n]} := x[i];
  od;
  return matrix - TransposedMat(matrix);
end);

InstallGlobalFunction(KillingCocycle, A -> WEDDERFAST.algebras.Entry(
    WEDDERFAST.algebras.WithMostZeros(WEDDERFAST.algebras.Presentation(A))));

InstallGlobalFunction(GlobalSplittingOfCyclotomicAlgebra, function(A)
  local reduced;
  reduced := A;
  repeat
    A := reduced;
    reduced := ReducingCyclotomicAlgebra(A);
  until reduced = fail;
  return KillingCocycle(A);
end);
