# The matrices over an algebra D with structure constants, as an algebra over
# the field of D. GAP's full matrix algebra would take D itself for its scalars.
# The canonical basis consists of the e_rs d_i, in lexicographic order.

WEDDERFAST.rings.IsMatrixAlgebra := NewFilter("WedderfastIsMatrixAlgebra");
WEDDERFAST.rings.IsMatrixBasis := NewFilter("WedderfastIsMatrixBasis");

# The matrix of size <n> whose only entry is <x>, in row <r> and column <s>.
WEDDERFAST.rings.SingleEntryMatrix := function(n, r, s, x)
  local zeros, matrix;
  zeros := MakeImmutable(ListWithIdenticalEntries(n, Zero(x)));
  matrix := ListWithIdenticalEntries(n, zeros);
  matrix[r] := ShallowCopy(zeros);
  matrix[r][s] := x;
  return MakeImmutable(matrix);
end;

# For a size <n> above 1.
WEDDERFAST.rings.MatrixAlgebra := function(D, n)
  local shift, generators, M;
  shift := List([1 .. n], r -> WEDDERFAST.rings.SingleEntryMatrix(n, 1,
      r mod n + 1, One(D))[1]);
  generators := Concatenation([shift],
      List(Basis(D), x -> WEDDERFAST.rings.SingleEntryMatrix(n, 1, 1, x)));
  M := Objectify(NewType(FamilyObj(generators), IsAlgebraWithOne
      and IsAssociative and IsFiniteDimensional and IsAttributeStoringRep
      and WEDDERFAST.rings.IsMatrixAlgebra), rec(entries := D));
  SetLeftActingDomain(M, LeftActingDomain(D));
  SetDimension(M, n ^ 2 * Dimension(D));
  SetDimensionOfVectors(M, [n, n]);
  SetGeneratorsOfAlgebraWithOne(M, generators);
  SetOne(M, List([1 .. n],
      r -> WEDDERFAST.rings.SingleEntryMatrix(n, 1, r, One(D))[1]));
  SetZero(M, WEDDERFAST.rings.SingleEntryMatrix(n, 1, 1, Zero(D)));
  SetIsCommutative(M, false);
  return M;
end;

InstallMethod(\in, "for matrices over an algebra",
    [IsObject, IsAlgebra and WEDDERFAST.rings.IsMatrixAlgebra], SUM_FLAGS,
    {x, M} -> IsDenseList(x) and Length(x) = DimensionOfVectors(M)[1]
        and ForAll(x, row -> IsDenseList(row) and Length(row) = Length(x)
            and ForAll(row, entry -> entry in M!.entries)));

InstallMethod(CanonicalBasis, "for matrices over an algebra",
    [IsAlgebra and WEDDERFAST.rings.IsMatrixAlgebra], SUM_FLAGS,
function(M)
  local basis;
  basis := Objectify(NewType(FamilyObj(M), IsFiniteBasisDefault
      and IsCanonicalBasis and WEDDERFAST.rings.IsMatrixBasis
      and IsAttributeStoringRep), rec());
  SetUnderlyingLeftModule(basis, M);
  SetLength(basis, Dimension(M));
  return basis;
end);

InstallMethod(Basis, "for matrices over an algebra",
    [IsAlgebra and WEDDERFAST.rings.IsMatrixAlgebra], SUM_FLAGS,
    CanonicalBasis);

InstallMethod(GeneratorsOfLeftModule, "for matrices over an algebra",
    [IsAlgebra and WEDDERFAST.rings.IsMatrixAlgebra], SUM_FLAGS,
    M -> BasisVectors(Basis(M)));

InstallMethod(BasisVectors, "for matrices over an algebra",
    [IsBasis and WEDDERFAST.rings.IsMatrixBasis], SUM_FLAGS,
function(basis)
  local M, n;
  M := UnderlyingLeftModule(basis);
  n := DimensionOfVectors(M)[1];
  return ListX([1 .. n], [1 .. n], Basis(M!.entries),
      {r, s, x} -> WEDDERFAST.rings.SingleEntryMatrix(n, r, s, x));
end);

InstallMethod(Coefficients, "for matrices over an algebra", IsCollsElms,
    [IsBasis and WEDDERFAST.rings.IsMatrixBasis, IsMatrix], SUM_FLAGS,
function(basis, x)
  local M;
  M := UnderlyingLeftModule(basis);
  if not x in M then
    return fail;
  fi;
  return Concatenation(List(Concatenation(x),
      entry -> Coefficients(Basis(M!.entries), entry)));
end);

InstallMethod(LinearCombination, "for matrices over an algebra",
    [IsBasis and WEDDERFAST.rings.IsMatrixBasis, IsHomogeneousList], SUM_FLAGS,
function(basis, coefficients)
  local M, n, own;
  M := UnderlyingLeftModule(basis);
  if Length(coefficients) <> Dimension(M) then
    WEDDERFAST.Error("there must be one coefficient for each basis vector");
  fi;
  n := DimensionOfVectors(M)[1];
  own := Basis(M!.entries);
  return List([0 .. n - 1], r -> List([0 .. n - 1], s -> LinearCombination(own,
      coefficients{(r * n + s) * Length(own) + [1 .. Length(own)]})));
end);
