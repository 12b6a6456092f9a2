# How the elements of finite fields cross the kernel's boundary.
# The scalars of a finite field are a record with
#   data    its characteristic and the polynomial of a generator,
#   degree  that of the polynomial,
#   value   a function from the kernel's digits to an element,
#   digits  its inverse.

# The kernel leaves out the last zeros of <n> digits.
WEDDERFAST.kernel.Padded := {digits, n} ->
    Concatenation(digits, ListWithIdenticalEntries(n - Length(digits), 0));

# The coordinates of <x> in the finite field <F>, on some basis over the prime
# field.
WEDDERFAST.kernel.PrimeFieldCoordinates := function(F, x)
  if IsFFECollection(F) then
    return Coefficients(
        CanonicalBasis(GF(Characteristic(F), DegreeOverPrimeField(F))), x);
  fi;
  return Concatenation(List(Coefficients(CanonicalBasis(F), x),
      c -> WEDDERFAST.kernel.PrimeFieldCoordinates(LeftActingDomain(F), c)));
end;

# The powers of a generator of the algebraic extension <F> over its prime field,
# up to this <degree>.
WEDDERFAST.kernel.PowerBasis := function(F, degree)
  local powers, shift;
  # The root of an algebraic extension generates it over its own base field.
  for shift in LeftActingDomain(F) do
    powers := List([0 .. degree],
        i -> (RootOfDefiningPolynomial(F) + shift) ^ i);
    if degree = RankMat(
        List(powers, x -> WEDDERFAST.kernel.PrimeFieldCoordinates(F, x))) then
      return powers;
    fi;
  od;
end;

# The degree of the field in which GAP keeps the element <x>. To find the least
# one that holds it takes milliseconds.
WEDDERFAST.kernel.StoredDegree := function(x)
  if IsCoeffsModConwayPolRep(x) then
    return x![2];
  fi;
  return DegreeFFE(x);
end;

# The elements of a small prime field, in the order of their integers.
# GAP counts up to an integer to multiply by it. The last list is kept.
WEDDERFAST.kernel.PrimeFieldElements := CallFuncList(elements -> function(p)
  local powers;
  if Length(elements) <> p then
    powers := [One(Z(p))];
    while Length(powers) < p do
      Append(powers, powers * Z(p) ^ Length(powers));
    od;
    elements := [Zero(Z(p))];
    elements{IntVecFFE(powers) + 1} := powers;
    MakeImmutable(elements);
  fi;
  return elements;
end, [[]]);

# The scalars of GF(p^d), on the powers of Z(p, d).
WEDDERFAST.kernel.ConwayScalars := function(p, d)
  local one, scalars, basis, type;
  if d = 1 then
    one := One(GF(p));
    scalars := rec(data := rec(characteristic := p, polynomial := [0, 1]),
        degree := 1, value := digits -> Sum(digits) * one,
        digits := x -> [Int(x)]);
    if p > 256 and p <= MAXSIZE_GF_INTERNAL then
      scalars.value :=
          digits -> WEDDERFAST.kernel.PrimeFieldElements(p)[Sum(digits) + 1];
    fi;
    return scalars;
  fi;
  one := One(Z(p));
  scalars := rec(degree := d, data := rec(characteristic := p, polynomial :=
      List(CoefficientsOfUnivariatePolynomial(ConwayPolynomial(p, d)), Int)));
  if p ^ d <= MAXSIZE_GF_INTERNAL then
    basis := CanonicalBasis(GF(p, d));
    scalars.digits := x -> List(Coefficients(basis, x), Int);
    scalars.value := digits -> Concatenation(digits, [0]) * BasisVectors(basis);
    return scalars;
  fi;
  # GAP keeps an element of a large field as these very digits, but offers only
  # sums of powers to make one, which take a product for each digit.
  type := TypeObj(Z(p, d));
  scalars.value := function(digits)
    local vector;
    vector := WEDDERFAST.kernel.Padded(digits, d) * one;
    ConvertToVectorRep(vector, p);
    # The last entry says that its least field is not known yet.
    return Objectify(type, [vector, d, fail]);
  end;
  scalars.digits := function(x)
    if d mod WEDDERFAST.kernel.StoredDegree(x) <> 0 then
      x := FFECONWAY.WriteOverSmallestField(x);
    fi;
    return WEDDERFAST.kernel.Padded(
        List(FFECONWAY.WriteOverLargerField(x, d)![1], Int), d);
  end;
  return scalars;
end;

WEDDERFAST.kernel.FiniteScalars := function(F)
  local p, degree, powers, top, change, digits;
  p := Characteristic(F);
  degree := LogInt(Size(F), p);
  if IsFFECollection(F) then
    return WEDDERFAST.kernel.ConwayScalars(p, degree);
  fi;
  powers := WEDDERFAST.kernel.PowerBasis(F, degree);
  top := Remove(powers);
  change :=
      List(powers, x -> WEDDERFAST.kernel.PrimeFieldCoordinates(F, x)) ^ -1;
  digits := x ->
      List(WEDDERFAST.kernel.PrimeFieldCoordinates(F, x) * change, Int);
  return rec(data := rec(characteristic := p,
      polynomial := Concatenation(digits(-top), [1])), degree := degree,
      digits := digits, value := digits -> Sum([1 .. Length(digits)],
          i -> digits[i] * powers[i], Zero(F)));
end;
