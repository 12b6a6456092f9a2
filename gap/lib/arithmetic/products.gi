# Products and inverses of dense elements of group rings. GAP's powers are made
# of these. What the kernel is not sure to do better goes to the next method.

WEDDERFAST.arithmetic.NrTerms := x -> Length(x![2]) / 2;

WEDDERFAST.arithmetic.DenseProduct := function(x, y, pairs)
  local cutoffs, listing, terms, coding, request;
  cutoffs := WEDDERFAST.arithmetic.ArithmeticCutoffs;
  listing := WEDDERFAST.arithmetic.Listing([x, y],
      QuoInt(pairs, cutoffs.listing));
  if listing = fail then
    return fail;
  fi;
  terms := List([x, y], z -> WEDDERFAST.arithmetic.ListedTerms(listing, z));
  if fail in terms then
    return fail;
  fi;
  coding := WEDDERFAST.arithmetic.Coding(FamilyObj(x),
      Concatenation(terms[1].values, terms[2].values),
      Minimum(cutoffs.entries, cutoffs.digits * pairs) /
          (Length(listing.elements) + Sum(terms, t -> Length(t.values))));
  if coding = fail then
    return fail;
  fi;
  request := WEDDERFAST.arithmetic.EncodeTerms(listing, coding, terms);
  if WEDDERFAST.arithmetic.Bits(request) > cutoffs.bits then
    return fail;
  fi;
  return WEDDERFAST.arithmetic.DecodeElement(listing, coding, FamilyObj(x),
      WEDDERFAST.Call("ring product", request), request.denominator);
end;

# Whether the kernel has arithmetic for coefficients like those of <x>.
WEDDERFAST.arithmetic.HasExactCoefficients := function(x)
  local zero;
  zero := ZeroCoefficient(x);
  return IsCyc(zero) or IsFFE(zero)
      or IsAlgebraicElement(zero) and Characteristic(zero) > 0;
end;

InstallMethod(\*, "for two dense elements of a group ring", IsIdenticalObj,
    [IsElementOfFreeMagmaRing and IsMagmaRingObjDefaultRep,
     IsElementOfFreeMagmaRing and IsMagmaRingObjDefaultRep],
function(x, y)
  local m, n, product;
  m := Length(x![2]) / 2;
  n := Length(y![2]) / 2;
  if m * n >= WEDDERFAST.arithmetic.ArithmeticCutoffs.pairs
      and Minimum(m, n) >= WEDDERFAST.arithmetic.ArithmeticCutoffs.terms
      and WEDDERFAST.arithmetic.HasExactCoefficients(x) then
    product := WEDDERFAST.arithmetic.DenseProduct(x, y, m * n);
    if not IsBool(product) then
      return product;
    fi;
  fi;
  TryNextMethod();
end);

# In the modular group algebra of a p-group LAGUNA knows a unit by the sum of
# its coefficients, and needs only a few products to invert it.
WEDDERFAST.arithmetic.IsCaseForLaguna := {order, p} -> p > 0
    and IsPackageLoaded("laguna") and order = p ^ LogInt(order, p);

# A listing that holds the inverse of <x> and costs less than GAP's method, or
# fail. GAP multiplies all pairs of independent powers of <x>, and a power is
# independent of the earlier ones if it has a new element in its support. So
# powers are formed until they have earned a listing, or until they stay put.
WEDDERFAST.arithmetic.ListingForInverse := function(x)
  local cutoffs, support, pairs, power, listing, count;
  cutoffs := WEDDERFAST.arithmetic.ArithmeticCutoffs;
  support := WEDDERFAST.kernel.Terms(x).support;
  pairs := cutoffs.inverse;
  power := x;
  repeat
    count := Length(support);
    pairs := pairs + count ^ 2;
    listing := WEDDERFAST.arithmetic.Listing([x],
        QuoInt(pairs, cutoffs.listing));
    if listing <> fail or not IsBound(FamilyObj(x)!.wedderfast)
        or pairs > cutoffs.listing * cutoffs.order then
      return listing;
    fi;
    power := power * x;
    support := Union(support, WEDDERFAST.kernel.Terms(power).support);
  until Length(support) = count;
  return WEDDERFAST.arithmetic.ListingOfSpan(support, One(support[1]),
      Minimum(2 * count, cutoffs.counted, cutoffs.order));
end;

# [the inverse of <x>, or fail if there is none], or [] to leave it to others.
WEDDERFAST.arithmetic.DenseInverse := function(x)
  local listing, terms, coding, request, found, denominator;
  listing := WEDDERFAST.arithmetic.ListingForInverse(x);
  if listing = fail or WEDDERFAST.arithmetic.IsCaseForLaguna(
      Length(listing.elements), Characteristic(ZeroCoefficient(x))) then
    return [];
  fi;
  terms := WEDDERFAST.arithmetic.ListedTerms(listing, x);
  if terms = fail then
    return [];
  fi;
  coding := WEDDERFAST.arithmetic.Coding(FamilyObj(x), terms.values,
      WEDDERFAST.arithmetic.ArithmeticCutoffs.entries /
          Length(listing.elements));
  if coding = fail then
    return [];
  fi;
  request := WEDDERFAST.arithmetic.EncodeTerms(listing, coding, [terms]);
  found := WEDDERFAST.Call("ring inverse", request);
  if not found.decided then
    return [];
  elif found.inverse = fail then
    return [fail];
  fi;
  denominator := coding.decode(found.inverse.denominator)[1];
  return [WEDDERFAST.arithmetic.DecodeElement(listing, coding, FamilyObj(x),
      found.inverse.numerator, denominator / request.denominator)];
end;

InstallOtherMethod(InverseOp, "for a dense element of a group ring",
    [IsElementOfFreeMagmaRing and IsMagmaRingObjDefaultRep],
WEDDERFAST.checks.Named("Inverse", function(x)
  local found;
  if WEDDERFAST.arithmetic.NrTerms(x) > 2
      and WEDDERFAST.arithmetic.HasExactCoefficients(x) then
    found := WEDDERFAST.arithmetic.DenseInverse(x);
    if not IsEmpty(found) then
      return found[1];
    fi;
  fi;
  TryNextMethod();
end));
