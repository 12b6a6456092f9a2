# How the coefficients of dense elements cross the kernel's boundary, in the
# forms of src/api/ring.rs. A coding is a record with
#   ring    the coefficients as the kernel takes them,
#   encode  a function from a list of values to rec(degrees, denominator),
#   decode  its inverse, a function of those two.

WEDDERFAST.arithmetic.FiniteCoding := function(scalars)
  local powers;
  powers := List(IdentityMat(scalars.degree), scalars.value);
  return rec(ring := scalars.data,
      encode := values -> rec(denominator := 1,
          degrees := TransposedMat(List(values, scalars.digits))),
      decode := {degrees, _} ->
          Sum([1 .. Length(degrees)], i -> degrees[i] * powers[i]));
end;

WEDDERFAST.arithmetic.RationalCoding := rec(
  ring := rec(characteristic := 0, polynomial := [-1, 1]),
  encode := function(values)
    local denominator;
    denominator := Lcm(Integers, Set(values, DenominatorRat));
    return rec(degrees := [values * denominator], denominator := denominator);
  end,
  decode := {degrees, denominator} -> degrees[1] / denominator);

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
    decode := {degrees, denominator} -> List(TransposedMat(degrees),
        digits -> CycList(WEDDERFAST.kernel.Padded(digits, n))) / denominator);
end;

# A finite field that holds these coefficients of an element of the <family>, or
# fail. They may lie outside the ring's own field, as GAP multiplies an element
# by any scalar of their family.
WEDDERFAST.arithmetic.FiniteFieldOf := function(family, values)
  local note;
  note := family!.wedderfast;
  if IsFFECollection(values) then
    return GF(Characteristic(values), DegreeFFE(values));
  elif IsBound(note.field) and IsField(note.field) and HasIsFinite(note.field)
      and IsFinite(note.field) and IsAlgebraicElementCollection(values)
      and IsSubset(note.field, values) then
    return note.field;
  fi;
  return fail;
end;

# A coding for the non-empty list of <values>, or fail.
WEDDERFAST.arithmetic.Coding := function(family, listing, values)
  local n, F;
  if IsCyclotomicCollection(values) then
    n := Conductor(values);
    if n * Length(listing.elements) >
        WEDDERFAST.arithmetic.ArithmeticCutoffs.entries then
      return fail;
    fi;
    return WEDDERFAST.arithmetic.CyclotomicCoding(n);
  fi;
  F := WEDDERFAST.arithmetic.FiniteFieldOf(family, values);
  if F = fail then
    return fail;
  fi;
  return WEDDERFAST.arithmetic.FiniteCoding(
      WEDDERFAST.arithmetic.ListedAlgebra(listing, F).scalars);
end;

# The kernel's form of the elements with these <terms> from ListedTerms, with
# the product of their `denominator`s.
WEDDERFAST.arithmetic.EncodeTerms := function(listing, coding, terms)
  local codes;
  codes := List(terms, t -> coding.encode(t.values));
  return rec(group := listing.data, ring := coding.ring,
      denominator := Product(codes, code -> code.denominator),
      elements := ListN(terms, codes, {t, code} -> rec(digits := code.degrees,
          support := listing.numbers{t.positions}, coefficients := List(
              t.coefficients, c -> POSITION_SORTED_LIST(t.values, c)))));
end;

# The element that the kernel has <found>, over <denominator>, in the <family>.
WEDDERFAST.arithmetic.DecodeElement :=
    {listing, coding, family, found, denominator} ->
    WEDDERFAST.arithmetic.ListedElement(listing, family, coding.decode(
        found.digits, denominator){found.coefficients{listing.numbers}});
