# Linear algebra in the crossed product of a finite group.

# Coordinates on the basis of the u_g are the coefficients on their right.
WEDDERFAST.rings.IsCrossedBasis := NewFilter("IsCrossedBasis");

InstallMethod(CanonicalBasis, "for a crossed product", [IsCrossedProduct],
SUM_FLAGS,
WEDDERFAST.checks.Named("Basis", function(RG)
  local basis;
  WEDDERFAST.checks.Group(UnderlyingMagma(RG));
  basis := Objectify(NewType(FamilyObj(RG), IsFiniteBasisDefault
      and IsCanonicalBasis and WEDDERFAST.rings.IsCrossedBasis
      and IsAttributeStoringRep), rec());
  SetUnderlyingLeftModule(basis, RG);
  SetBasisVectors(basis, List(AsSSortedList(UnderlyingMagma(RG)),
      g -> WEDDERFAST.rings.CrossedUnit(ElementsFamily(FamilyObj(RG)), g)));
  return basis;
end));

InstallMethod(Basis, "for a crossed product", [IsCrossedProduct], SUM_FLAGS,
CanonicalBasis);

InstallMethod(GeneratorsOfLeftModule, "for a crossed product",
[IsCrossedProduct], SUM_FLAGS, RG -> BasisVectors(Basis(RG)));

InstallMethod(Coefficients, "for the basis of a crossed product", IsCollsElms,
[IsBasis and WEDDERFAST.rings.IsCrossedBasis, IsElementOfCrossedProduct],
    SUM_FLAGS,
function(basis, x)
  local RG, elements, coefficients, term;
  RG := UnderlyingLeftModule(basis);
  if not x in RG then
    return fail;
  fi;
  elements := AsSSortedList(UnderlyingMagma(RG));
  coefficients := ListWithIdenticalEntries(Length(basis), ZeroCoefficient(x));
  for term in WEDDERFAST.rings.CrossedTerms(x) do
    coefficients[PositionSorted(elements, term[1])] := term[2];
  od;
  return coefficients;
end);

InstallMethod(LinearCombination, "for the basis of a crossed product",
[IsBasis and WEDDERFAST.rings.IsCrossedBasis, IsHomogeneousList], SUM_FLAGS,
function(basis, coefficients)
  if Length(coefficients) <> Length(basis) then
    WEDDERFAST.Error("there must be one coefficient for each basis vector");
  fi;
  return Sum(ListN(basis, coefficients, \*));
end);

# Over a field of central coefficients the product is bilinear, so GAP's
# methods for subspaces and subalgebras are right. Over any other they are not.
WEDDERFAST.rings.IsCentralSpan := function(F, V)
  local RG, R;
  if not IsElementOfCrossedProductCollection(V) or IsCrossedProduct(V) then
    return false;
  fi;
  RG := ElementsFamily(FamilyObj(V))!.crossedProduct;
  R := LeftActingDomain(RG);
  return IsField(F) and IsField(R) and IsFiniteDimensional(RG)
      and IsIdenticalObj(FamilyObj(F), FamilyObj(R)) and IsSubset(R, F)
      and WEDDERFAST.rings.IsFixedSubring(RG, F);
end;

InstallHandlingByNiceBasis("IsSpaceOfElementsOfCrossedProduct", rec(
  detect := {F, generators, V, zero} -> WEDDERFAST.rings.IsCentralSpan(F, V),
  NiceFreeLeftModuleInfo :=
      V -> Basis(ElementsFamily(FamilyObj(V))!.crossedProduct),
  NiceVector := {V, x} -> Coefficients(NiceFreeLeftModuleInfo(V), x),
  UglyVector := {V, row} -> LinearCombination(NiceFreeLeftModuleInfo(V), row)));

InstallTrueMethod(IsFiniteDimensional, IsSpaceOfElementsOfCrossedProduct);

InstallMethod(Centre, "for a crossed product", [IsCrossedProduct], SUM_FLAGS,
function(RG)
  if IsCommutative(RG) then
    return RG;
  elif WEDDERFAST.rings.IsFixedSubring(RG, LeftActingDomain(RG)) then
    TryNextMethod();
  fi;
  return AlgebraWithOne(WEDDERFAST.rings.CrossedCentre(RG), [One(RG)], "basis");
end);
