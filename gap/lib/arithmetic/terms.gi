# Elements of a group ring, taken apart along a listing of the group. Their
# terms are a record with
#   positions  those of the support among the listed elements,
#   values     a list that holds the coefficients,
#   labels     the position there of the coefficient at each.

# Those with these <coefficients> at the <positions>.
WEDDERFAST.arithmetic.LabelledTerms := function(positions, coefficients)
  local values;
  # To sort the elements of a large finite field takes milliseconds for each.
  if not IsEmpty(positions) and IsFFE(coefficients[1])
      and ForAny(coefficients, IsCoeffsModConwayPolRep) then
    return rec(positions := positions, values := coefficients,
        labels := PlainListCopy([1 .. Length(positions)]));
  fi;
  values := Set(coefficients);
  return rec(positions := positions, values := values,
      labels := List(coefficients, c -> POSITION_SORTED_LIST(values, c)));
end;

# Those of <x>, or fail: a product with an element from outside the group stays
# in the family.
WEDDERFAST.arithmetic.ListedTerms := function(listing, x)
  local terms, positions;
  terms := WEDDERFAST.kernel.Terms(x);
  positions := [1 .. Length(listing.elements)];
  if terms.support <> listing.elements then
    positions := ListBlist(positions,
        BlistList(listing.elements, terms.support));
    if Length(positions) < Length(terms.support) then
      return fail;
    fi;
  fi;
  return WEDDERFAST.arithmetic.LabelledTerms(positions, terms.coefficients);
end;

# Where a <row> of coefficients is not <zero>, as a Boolean list.
WEDDERFAST.arithmetic.SupportMask := function(row, zero)
  local mask;
  mask := BlistList([1 .. Length(row)], Positions(row, zero));
  FlipBlist(mask);
  return mask;
end;

# Those of the element with this <row> of coefficients.
WEDDERFAST.arithmetic.RowTerms := function(row, zero)
  local mask;
  row := PlainListCopy(row);
  mask := WEDDERFAST.arithmetic.SupportMask(row, zero);
  return WEDDERFAST.arithmetic.LabelledTerms(
      ListBlist([1 .. Length(row)], mask), ListBlist(row, mask));
end;

# The element with these <coefficients> at the listed elements, in the <family>.
WEDDERFAST.arithmetic.ListedElement := function(listing, family, coefficients)
  local mask, length, terms;
  mask := WEDDERFAST.arithmetic.SupportMask(coefficients, family!.zeroRing);
  length := 2 * SizeBlist(mask);
  terms := ListWithIdenticalEntries(length, 0);
  terms{[1, 3 .. length - 1]} := ListBlist(listing.elements, mask);
  terms{[2, 4 .. length]} := ListBlist(coefficients, mask);
  return Objectify(family!.defaultType,
      [family!.zeroRing, MakeImmutable(terms)]);
end;

# All coefficients of the element with these <terms>.
WEDDERFAST.arithmetic.ListedRow := function(listing, terms, zero)
  local row;
  row := ListWithIdenticalEntries(Length(listing.elements), zero);
  row{terms.positions} := terms.values{terms.labels};
  return row;
end;
