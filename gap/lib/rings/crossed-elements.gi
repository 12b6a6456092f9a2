# Arithmetic in a crossed product. An element is a sum of terms u_g * r, stored
# as [g, r, h, s, ...] with g < h < ... and no coefficient zero. Its family
# knows the ring.
#
# The linter takes the names \+ and \- for operators.
# gaplint: disable=whitespace-op-plus, whitespace-op-negative

WEDDERFAST.rings.CrossedProductOf := x -> FamilyObj(x)!.crossedProduct;

# The sum of the terms [g, r], which may come in any order and repeat a g.
WEDDERFAST.rings.CrossedSum := function(family, terms)
  local collected, term, flat;
  collected := [];
  SortBy(terms, term -> term[1]);
  for term in terms do
    if not IsEmpty(collected) and Last(collected)[1] = term[1] then
      Last(collected)[2] := Last(collected)[2] + term[2];
    else
      Add(collected, term);
    fi;
  od;
  flat := Concatenation(Filtered(collected, term -> term[2] <> family!.zero));
  return Objectify(family!.defaultType, [Immutable(flat)]);
end;

WEDDERFAST.rings.CrossedTerms := x ->
    List([1, 3 .. Length(x![1]) - 1], i -> [x![1][i], x![1][i + 1]]);

# x with the coefficient r of each u_g replaced by image(g, r).
WEDDERFAST.rings.MapCoefficients := {x, image} -> WEDDERFAST.rings.CrossedSum(
    FamilyObj(x), List(WEDDERFAST.rings.CrossedTerms(x),
        term -> [term[1], image(term[1], term[2])]));

# The basis element u_g.
WEDDERFAST.rings.CrossedUnit := {family, g} ->
    WEDDERFAST.rings.CrossedSum(family, [[g, One(family!.zero)]]);

InstallGlobalFunction(ElementOfCrossedProduct,
function(family, zero, coefficients, elements)
  local RG;
  if not (IsFamily(family) and IsBound(family!.crossedProduct)) then
    WEDDERFAST.Error(
        "<Fam> must be the family of the elements of a crossed product");
  elif not (IsDenseList(coefficients) and IsDenseList(elements)
      and Length(coefficients) = Length(elements)) then
    WEDDERFAST.Error("<coeffs> and <elts> must be lists of one length");
  fi;
  RG := family!.crossedProduct;
  if not (WEDDERFAST.checks.IsElementOf(zero, LeftActingDomain(RG))
      and IsZero(zero)) then
    WEDDERFAST.Error("<zero> must be the zero of the coefficient ring");
  elif not ForAll(coefficients,
      r -> WEDDERFAST.checks.IsElementOf(r, LeftActingDomain(RG))) then
    WEDDERFAST.Error("<coeffs> must lie in the coefficient ring");
  elif not ForAll(elements,
      g -> WEDDERFAST.checks.IsElementOf(g, UnderlyingMagma(RG))) then
    WEDDERFAST.Error("<elts> must lie in the group");
  fi;
  return WEDDERFAST.rings.CrossedSum(family,
      ListN(elements, coefficients, {g, r} -> [g, r]));
end);

InstallMethod(CoefficientsAndMagmaElements, "for a crossed product element",
[IsElementOfCrossedProduct], x -> x![1]);

InstallMethod(ZeroCoefficient, "for a crossed product element",
[IsElementOfCrossedProduct], x -> FamilyObj(x)!.zero);

InstallMethod(PrintObj, "for a crossed product element",
[IsElementOfCrossedProduct],
function(x)
  local i;
  if IsEmpty(x![1]) then
    Print("<zero> of ...");
  fi;
  for i in [1, 3 .. Length(x![1]) - 1] do
    if i > 1 then
      Print("+");
    fi;
    Print("(", x![1][i], ")*(", x![1][i + 1], ")");
  od;
end);

InstallMethod(String, "for a crossed product element",
[IsElementOfCrossedProduct],
function(x)
  local text, stream;
  text := "";
  stream := OutputTextString(text, false);
  SetPrintFormattingStatus(stream, false);
  PrintTo(stream, x);
  CloseStream(stream);
  return text;
end);

InstallMethod(\=, "for two crossed product elements", IsIdenticalObj,
[IsElementOfCrossedProduct, IsElementOfCrossedProduct],
{x, y} -> x![1] = y![1]);

InstallMethod(\<, "for two crossed product elements", IsIdenticalObj,
[IsElementOfCrossedProduct, IsElementOfCrossedProduct],
{x, y} -> x![1] < y![1]);

InstallMethod(ZeroOp, "for a crossed product element",
[IsElementOfCrossedProduct],
    x -> WEDDERFAST.rings.CrossedSum(FamilyObj(x), []));

InstallMethod(AdditiveInverseOp, "for a crossed product element",
[IsElementOfCrossedProduct],
    x -> WEDDERFAST.rings.MapCoefficients(x, {g, r} -> -r));

InstallMethod(\+, "for two crossed product elements", IsIdenticalObj,
[IsElementOfCrossedProduct, IsElementOfCrossedProduct],
{x, y} -> WEDDERFAST.rings.CrossedSum(FamilyObj(x), Concatenation(
    WEDDERFAST.rings.CrossedTerms(x), WEDDERFAST.rings.CrossedTerms(y))));

InstallMethod(OneOp, "for a crossed product element",
[IsElementOfCrossedProduct], x -> One(WEDDERFAST.rings.CrossedProductOf(x)));

# (u_g r)(u_h s) = u_gh t(g, h) r^h s.
InstallMethod(\*, "for two crossed product elements", IsIdenticalObj,
[IsElementOfCrossedProduct, IsElementOfCrossedProduct],
function(x, y)
  local RG, twist, lefts, terms, right, action, left;
  RG := WEDDERFAST.rings.CrossedProductOf(x);
  twist := TwistingForCrossedProduct(RG);
  lefts := WEDDERFAST.rings.CrossedTerms(x);
  terms := [];
  for right in WEDDERFAST.rings.CrossedTerms(y) do
    action := ActionForCrossedProduct(RG)(RG, right[1]);
    for left in lefts do
      Add(terms, [left[1] * right[1],
          twist(RG, left[1], right[1]) * left[2] ^ action * right[2]]);
    od;
  od;
  return WEDDERFAST.rings.CrossedSum(FamilyObj(x), terms);
end);

# The inverse of u_g r is u_h s, for h = g^-1 and s the inverse of the
# coefficient that u_g r u_h has over the identity. For a longer x, the
# equation x y = 1 is linear in the coefficients of y, which stand on the right.
InstallMethod(InverseOp, "for a crossed product element",
[IsElementOfCrossedProduct],
WEDDERFAST.checks.Named("Inverse", function(x)
  local RG, R, units, solution;
  RG := WEDDERFAST.rings.CrossedProductOf(x);
  R := LeftActingDomain(RG);
  if IsZero(x) then
    return fail;
  elif Length(x![1]) = 2 then
    units := [WEDDERFAST.rings.CrossedUnit(FamilyObj(x), x![1][1] ^ -1)];
    solution := [Inverse((x * units[1])![1][2])];
    if solution[1] = fail then
      return fail;
    fi;
    solution[1] := solution[1] * One(RG)![1][2];
  elif (IsField(R) or IsCyclotomicCollection(R))
      and IsFiniteDimensional(RG) then
    units := Basis(RG);
    solution := SolutionMat(List(units, u -> Coefficients(units, x * u)),
        Coefficients(units, One(RG)));
  else
    WEDDERFAST.Error("a sum of several terms is inverted only for ",
        "a finite group over a field or a ring of cyclotomics");
  fi;
  if solution = fail or not ForAll(solution, r -> r in R) then
    return fail;
  fi;
  return Sum(ListN(units, solution, \*));
end));

# Mixed operands. Each operation is installed for both orders; `related` tells
# from the two families whether the other operand is of the kind meant. The rank
# puts a coefficient that is a matrix ahead of GAP's arithmetic of lists.
WEDDERFAST.rings.InstallMixed :=
    function(operation, filter, related, rank, methods)
  InstallOtherMethod(operation, "for a crossed product element on the left",
      related, [IsElementOfCrossedProduct, filter], rank, methods[1]);
  InstallOtherMethod(operation, "for a crossed product element on the right",
      {other, family} -> related(family, other),
      [filter, IsElementOfCrossedProduct], rank, methods[2]);
end;

WEDDERFAST.rings.InstallMixed(\*, IsRingElement, {family, other} ->
    IsIdenticalObj(family!.ringFamily, other), 100, [{x, s} ->
        WEDDERFAST.rings.MapCoefficients(x, {g, r} -> r * s), function(s, x)
       local RG;
       RG := WEDDERFAST.rings.CrossedProductOf(x);
       return WEDDERFAST.rings.MapCoefficients(x,
           {g, r} -> s ^ ActionForCrossedProduct(RG)(RG, g) * r);
     end]);

# Every automorphism fixes the rationals, in any characteristic.
WEDDERFAST.rings.InstallMixed(\*, IsRat, ReturnTrue, 100, [{x, s} ->
    WEDDERFAST.rings.MapCoefficients(x, {g, r} -> r * s), {s, x} -> x * s]);

# A group element g stands for u_g.
Perform([\+, \-, \*], function(operation)
  WEDDERFAST.rings.InstallMixed(operation, IsMultiplicativeElementWithInverse,
      {family, other} -> IsIdenticalObj(family!.groupFamily, other)
          and not IsIdenticalObj(family!.ringFamily, other), 100,
      [{x, g} -> operation(x, WEDDERFAST.rings.CrossedUnit(FamilyObj(x), g)),
       {g, x} -> operation(WEDDERFAST.rings.CrossedUnit(FamilyObj(x), g), x)]);
end);
