# Kernels, solutions and products of matrices over a group ring, in the kernel
# (src/operations/matrices/).

# The answer to a <task> about a <matrix> and some <vectors>, whose entries are
# terms along the <listing>. It is fail, or rec(rows, isFewest), with a row of
# coefficients for each entry.
WEDDERFAST.arithmetic.OnListedMatrix :=
function(listing, coding, task, matrix, vectors)
  local parts, scales, request, found, denominator;
  parts := List([matrix, vectors], Concatenation);
  scales := [1, 1];
  if coding.ring.characteristic = 0 then
    scales := List(parts, part -> Lcm(Integers,
        Union(Concatenation([[1]], List(part,
            x -> Set(x.values, DenominatorCyc))))));
    parts := ListN(parts, scales, {part, scale} -> List(part, x ->
        rec(positions := x.positions, labels := x.labels,
            values := x.values * scale)));
  fi;
  request := rec(task := task, shape := [Length(matrix), Length(matrix[1])],
      entries := WEDDERFAST.arithmetic.EncodeTerms(listing, coding,
          Concatenation(parts)));
  found := WEDDERFAST.Call("ring matrices", request);
  if found = fail then
    return fail;
  fi;
  denominator := found.denominator * rec(kernel := 1,
      product := Product(scales), solution := scales[2] / scales[1]).(task);
  return rec(isFewest := found.isFewest, rows := List(found.rows, row ->
      List(row, x -> WEDDERFAST.arithmetic.DecodeRow(listing, coding, x,
          denominator))));
end;

# The same for entries in the ring, and with the elements for `rows`. The result
# is false if the kernel does not take them, or would give each coefficient more
# than <width> digits.
WEDDERFAST.arithmetic.OnMatrix := function(listing, task, matrices, width)
  local family, terms, values, coding, found;
  family := FamilyObj(matrices[1][1][1]);
  terms := List(matrices, matrix -> List(matrix, row -> List(row,
      x -> WEDDERFAST.arithmetic.ListedTerms(listing, x))));
  if fail in Flat(terms) then
    return false;
  fi;
  values := Concatenation(List(Flat(terms), x -> x.values));
  Add(values, family!.zeroRing);
  coding := WEDDERFAST.arithmetic.Coding(family, values, width);
  if coding = fail then
    return false;
  fi;
  found := WEDDERFAST.arithmetic.OnListedMatrix(listing, coding, task,
      terms[1], terms[2]);
  if found <> fail then
    found.rows := List(found.rows, row -> List(row,
        x -> WEDDERFAST.arithmetic.ListedElement(listing, family, x)));
  fi;
  return found;
end;

# A listing of the subgroup that the <support> generates, or fail.
WEDDERFAST.arithmetic.ListingOfSupport := function(support)
  local cutoffs, H, g;
  cutoffs := WEDDERFAST.arithmetic.ArithmeticCutoffs;
  if IsObjWithMemory(support[1]) or not (IsPerm(support[1]) or
      IsMultiplicativeElementWithInverseByPolycyclicCollector(support[1])) then
    return WEDDERFAST.arithmetic.ListingOfSpan(support, One(support[1]),
        cutoffs.counted);
  fi;
  H := GroupWithGenerators([support[1]]);
  for g in support do
    if not g in H then
      H := GroupWithGenerators(Concatenation(GeneratorsOfGroup(H), [g]));
    fi;
  od;
  WEDDERFAST.checks.Group(H);
  if Size(H) > cutoffs.order then
    return fail;
  fi;
  return WEDDERFAST.arithmetic.ListingOf(H);
end;

# A listing that holds the <entries>, not all of which are zero: that of the
# group if it is small beside them, and else that of a subgroup.
WEDDERFAST.arithmetic.ListingForEntries := function(entries)
  local cutoffs, listing;
  cutoffs := WEDDERFAST.arithmetic.ArithmeticCutoffs;
  listing := WEDDERFAST.arithmetic.Listing(entries, Maximum(cutoffs.counted,
      cutoffs.listing * Maximum(List(entries, WEDDERFAST.arithmetic.NrTerms))));
  if listing = fail then
    listing := WEDDERFAST.arithmetic.ListingOfSupport(
        Union(List(entries, x -> WEDDERFAST.kernel.Terms(x).support)));
  fi;
  if listing = fail then
    listing := WEDDERFAST.arithmetic.Listing(entries, cutoffs.order);
  fi;
  if listing = fail then
    WEDDERFAST.Error("the entries generate too large a group; the limit is ",
        "2^20 for permutations and pc groups, and else 2^12");
  fi;
  return listing;
end;

# The rows of a kernel or a solution, or fail, where there is no other way. The
# <matrix> is not zero.
WEDDERFAST.arithmetic.Solved := function(task, matrix, vectors)
  local cutoffs, entries, solved, listing, found, whole, p;
  cutoffs := WEDDERFAST.arithmetic.ArithmeticCutoffs;
  entries := Concatenation(Concatenation(matrix, vectors));
  solved := function(listing)
    local found;
    found := WEDDERFAST.arithmetic.OnMatrix(listing, task, [matrix, vectors],
        cutoffs.entries / Length(listing.elements));
    if found = false then
      WEDDERFAST.Error("an entry has a term outside the ring, or a conductor ",
          "that is too large");
    fi;
    return found;
  end;
  listing := WEDDERFAST.arithmetic.ListingForEntries(entries);
  found := solved(listing);
  if found = fail then
    return fail;
  elif task = "kernel" and not found.isFewest then
    # A semisimple algebra may need fewer generators than that of a subgroup.
    p := Characteristic(ZeroCoefficient(entries[1]));
    whole := WEDDERFAST.arithmetic.Listing(entries, cutoffs.order);
    if whole <> fail and Length(whole.elements) > Length(listing.elements)
        and (p = 0 or Length(whole.elements) mod p <> 0) then
      return solved(whole).rows;
    fi;
  fi;
  return found.rows;
end;

# The rows of the product of two matrices, or fail if GAP would find it sooner.
# Its cost is a product for each pair of terms, and ours at most a pass through
# the group for each pair of entries.
WEDDERFAST.arithmetic.DenseMatrixProduct := function(left, right)
  local cutoffs, counts, pairs, entries, listing, found;
  cutoffs := WEDDERFAST.arithmetic.ArithmeticCutoffs;
  counts := List([left, right],
      matrix -> List(matrix, row -> List(row, WEDDERFAST.arithmetic.NrTerms)));
  pairs := Sum(counts[1]) * List(counts[2], Sum);
  entries := Concatenation(Concatenation(left, right));
  if pairs < cutoffs.pairs + cutoffs.terms * Sum(Flat(counts)) / 2 then
    return fail;
  fi;
  listing := WEDDERFAST.arithmetic.Listing(entries, QuoInt(pairs,
      cutoffs.listing + Length(entries)
          + Length(left) * Length(right) * Length(right[1])));
  if listing = fail or WEDDERFAST.arithmetic.HasLongCoefficients(entries) then
    return fail;
  fi;
  found := WEDDERFAST.arithmetic.OnMatrix(listing, "product", [right, left],
      Minimum(cutoffs.entries, cutoffs.digits * pairs) /
          (Length(entries) * Length(listing.elements)));
  if found = false then
    return fail;
  fi;
  return found.rows;
end;

# Whether the integers that stand for some <entries> may exceed the cut-off.
WEDDERFAST.arithmetic.HasLongCoefficients := function(entries)
  local values, denominator;
  if not IsCyc(ZeroCoefficient(entries[1])) then
    return false;
  fi;
  values := Union(List(entries, x -> WEDDERFAST.kernel.Terms(x).coefficients));
  values := Union(List(values, COEFFS_CYC));
  denominator := Lcm(Integers, Set(values, DenominatorRat));
  return Log2Int(denominator * Maximum(Last(values), -values[1])) >
      WEDDERFAST.arithmetic.ArithmeticCutoffs.bits;
end;
