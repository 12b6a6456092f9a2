# How coefficients and elements of group rings cross the kernel's boundary.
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

# The powers of a generator of <F> over its prime field, up to this <degree>.
WEDDERFAST.kernel.PowerBasis := function(F, degree)
  local powers, shift;
  if IsFFECollection(F) then
    return List([0 .. degree], i -> Z(Characteristic(F), degree) ^ i);
  fi;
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

WEDDERFAST.kernel.FiniteScalars := function(F)
  local p, degree, one, powers, top, change, digits;
  p := Characteristic(F);
  degree := LogInt(Size(F), p);
  if degree = 1 and IsFFECollection(F) then
    one := One(F);
    return rec(data := rec(characteristic := p, polynomial := [0, 1]),
        degree := 1, value := digits -> Sum(digits) * one,
        digits := x -> [Int(x)]);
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

WEDDERFAST.kernel.CyclotomicValue := function(code)
  local coefficients;
  if IsInt(code) then
    return code;
  elif code.order = 1 then
    return code.coefficients[1] / code.denominator;
  fi;
  coefficients := ListWithIdenticalEntries(code.order, 0);
  coefficients{code.exponents + 1} := code.coefficients / code.denominator;
  return CycList(coefficients);
end;

# The elements of <FG> that the kernel has <found> (src/api/ring_elements.rs),
# where <value> decodes a coefficient. The group's elements are made and sorted
# once. All else is done by operations on whole lists, which GAP's kernel runs
# without the interpreter.
WEDDERFAST.kernel.RingElements := function(FG, encoding, value, found)
  local layout, elements, left, right, cells, values, forms, form, type, zero,
      build, i;
  layout := found.layout;
  elements := List(layout.seeds, encoding.element);
  left := layout.steps[1];
  right := layout.steps[2];
  for i in [1 .. Length(left)] do
    Add(elements, elements[left[i]] * elements[right[i]]);
  od;
  cells := layout.cells;
  if not IsSSortedList(elements) then
    SortParallel(elements, cells);
  fi;
  values := List(found.values, value);
  type := ElementsFamily(FamilyObj(FG))!.defaultType;
  zero := Zero(LeftActingDomain(FG));
  forms := [];

  # GAP keeps the terms as one list, each group element before its coefficient.
  form := function(support, cellCount)
    local mask, length, terms;
    mask := BlistList([1 .. cellCount], support){cells};
    length := 2 * SizeBlist(mask);
    terms := ListWithIdenticalEntries(length, zero);
    terms{[1, 3 .. length - 1]} := ListBlist(elements, mask);
    return rec(terms := terms, cells := ListBlist(cells, mask),
        places := [2, 4 .. length]);
  end;
  build := function(shape, row)
    local shared, terms, onCells;
    if not IsBound(forms[shape]) then
      forms[shape] := form(layout.supports[shape], Length(row));
    fi;
    shared := forms[shape];
    terms := ShallowCopy(shared.terms);
    onCells := values{row};
    terms{shared.places} := onCells{shared.cells};
    return Objectify(type, [zero, MakeImmutable(terms)]);
  end;
  return ListN(layout.shapes, layout.rows, build);
end;

# rec(support, coefficients) of an element of a group ring.
WEDDERFAST.kernel.Terms := function(x)
  local terms;
  terms := CoefficientsAndMagmaElements(x);
  return rec(support := terms{[1, 3 .. Length(terms) - 1]},
      coefficients := terms{[2, 4 .. Length(terms)]});
end;

# rec(ring, denominator, values), with the numerators of the <values> in <R>, a
# finite field or a ring of cyclotomics.
WEDDERFAST.kernel.EncodeValues := function(R, values)
  local scalars, n, denominator;
  if Characteristic(R) > 0 then
    scalars := WEDDERFAST.kernel.FiniteScalars(R);
    return rec(ring := scalars.data, denominator := 1,
        values := List(values, scalars.digits));
  fi;
  n := Conductor(values);
  denominator := Lcm(List(values, DenominatorCyc));
  return rec(ring := rec(characteristic := 0, polynomial := CyclotomicPol(n)),
      denominator := denominator,
      values := List(values, x -> CoeffsCyc(denominator * x, n)));
end;
