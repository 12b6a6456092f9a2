# How coefficients and elements of group rings cross the kernel's boundary.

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
