# How the coefficients of dense elements cross the kernel's boundary, in the
# forms of src/api/ring.rs. A coding is a record with
#   ring    the coefficients as the kernel takes them,
#   encode  a function from a list of values to rec(degrees, denominator),
#   decode  a function from such degrees to the values with denominator 1.

WEDDERFAST.arithmetic.FiniteCoding := function(scalars)
  local coding, p, powers;
  coding := rec(ring := scalars.data,
      encode := values -> rec(denominator := 1,
          degrees := TransposedMat(List(values, scalars.digits))),
      decode := degrees -> List(TransposedMat(degrees), scalars.value));
  # In a small field whole rows are multiplied without the interpreter.
  p := scalars.data.characteristic;
  if p <= 256 and p ^ scalars.degree <= MAXSIZE_GF_INTERNAL then
    powers := List(IdentityMat(scalars.degree), scalars.value);
    coding.decode := degrees ->
        Sum([1 .. Length(degrees)], i -> degrees[i] * powers[i]);
  fi;
  return coding;
end;

WEDDERFAST.arithmetic.RationalCoding := rec(
  ring := rec(characteristic := 0, polynomial := [-1, 1]),
  encode := function(values)
    local denominator;
    denominator := Lcm(Integers, Set(values, DenominatorRat));
    return rec(degrees := [values * denominator], denominator := denominator);
  end,
  decode := degrees -> degrees[1]);

WEDDERFAST.arithmetic.CyclotomicCoding := function(n)
  if n = 1 then
    return WEDDERFAST.arithmetic.RationalCoding;
  fi;
  return rec(
    ring := rec(characteristic := 0, polynomial := Concatenation([-1],
        ListWithIdenticalEntries(n - 1, 0), [1])),
    encode := function(values)
      local denominator;
      denominator := Lcm(Integers, Set(values, DenominatorCyc));
      return rec(denominator := denominator, degrees := TransposedMat(
          List(values * denominator, x -> CoeffsCyc(x, n))));
    end,
    decode := degrees -> List(TransposedMat(degrees),
        digits -> CycList(WEDDERFAST.kernel.Padded(digits, n))));
end;

# The scalars of a finite field that holds these coefficients of an element of
# the <family>, or fail. They may lie outside the ring's own field, as GAP
# multiplies an element by any scalar of their family.
WEDDERFAST.arithmetic.FiniteScalarsOf := function(family, values)
  local note;
  note := family!.wedderfast;
  if IsFFECollection(values) then
    return WEDDERFAST.kernel.ConwayScalars(Characteristic(values),
        Lcm(Integers, Set(values, WEDDERFAST.kernel.StoredDegree)));
  elif IsBound(note.field) and IsField(note.field) and HasIsFinite(note.field)
      and IsFinite(note.field) and IsAlgebraicElementCollection(values)
      and IsSubset(note.field, values) then
    return WEDDERFAST.kernel.FiniteScalars(note.field);
  fi;
  return fail;
end;

# A coding for the non-empty list of <values>, or fail if it would give each
# coefficient more than <width> digits.
WEDDERFAST.arithmetic.Coding := function(family, values, width)
  local scalars;
  if IsCyclotomicCollection(values) then
    if Conductor(values) > width then
      return fail;
    fi;
    return WEDDERFAST.arithmetic.CyclotomicCoding(Conductor(values));
  fi;
  scalars := WEDDERFAST.arithmetic.FiniteScalarsOf(family, values);
  if scalars = fail then
    return fail;
  fi;
  return WEDDERFAST.arithmetic.FiniteCoding(scalars);
end;

# The kernel's form of the elements with these <terms> from ListedTerms, with
# the product of their `denominator`s.
WEDDERFAST.arithmetic.EncodeTerms := function(listing, coding, terms)
  local codes;
  codes := List(terms, function(t)
    if IsEmpty(t.values) then
      return rec(degrees := [], denominator := 1);
    fi;
    return coding.encode(t.values);
  end);
  return rec(group := listing.data, ring := coding.ring,
      denominator := Product(codes, code -> code.denominator),
      elements := ListN(terms, codes, {t, code} -> rec(digits := code.degrees,
          support := listing.numbers{t.positions}, coefficients := t.labels)));
end;

# The length of the longest integer in such a <request>.
WEDDERFAST.arithmetic.Bits := request -> Log2Int(MaximumList(
    List(Concatenation(List(request.elements, x -> x.digits)),
        row -> Maximum(MaximumList(row), -MinimumList(row)))));

# The coefficients at the listed elements of what the kernel has <found>, over
# <denominator>.
WEDDERFAST.arithmetic.DecodeRow := function(listing, coding, found, denominator)
  local values;
  values := coding.decode(found.digits);
  if not IsOne(denominator) then
    values := values * Inverse(denominator);
  fi;
  return values{found.coefficients{listing.numbers}};
end;

# The same as an element in the <family>.
WEDDERFAST.arithmetic.DecodeElement :=
    {listing, coding, family, found, denominator} ->
    WEDDERFAST.arithmetic.ListedElement(listing, family,
        WEDDERFAST.arithmetic.DecodeRow(listing, coding, found, denominator));
