# Products and inverses of dense elements of group rings. GAP's powers are made
# of these. What the kernel is not sure to do better goes to the next method.

WEDDERFAST.arithmetic.NrTerms := x -> Length(x![2]) / 2;

WEDDERFAST.arithmetic.DenseProduct := function(x, y, pairs)
  local listing, terms, coding, request;
  listing := WEDDERFAST.arithmetic.Listing([x, y],
      QuoInt(pairs, WEDDERFAST.arithmetic.ArithmeticCutoffs.listing));
  if listing = fail then
    return fail;
  fi;
  terms := List([x, y], z -> WEDDERFAST.arithmetic.ListedTerms(listing, z));
  if fail in terms then
    return fail;
  fi;
  coding := WEDDERFAST.arithmetic.Coding(FamilyObj(x), listing,
      Concatenation(terms[1].values, terms[2].values));
  if coding = fail then
    return fail;
  fi;
  request := WEDDERFAST.arithmetic.EncodeTerms(listing, coding, terms);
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
WEDDERFAST.arithmetic.IsCaseForLaguna := {G, p} -> p > 0
    and IsPackageLoaded("laguna") and Size(G) = p ^ LogInt(Size(G), p);

# [the inverse of <x>, or fail if there is none], or [] to leave it to others.
WEDDERFAST.arithmetic.DenseInverse := function(x)
  local listing, terms, F, algebra, coding, found;
  listing := WEDDERFAST.arithmetic.Listing([x], WEDDERFAST.arithmetic.NrTerms(x)
      * WEDDERFAST.arithmetic.ArithmeticCutoffs.inverse);
  if listing = fail or WEDDERFAST.arithmetic.IsCaseForLaguna(listing.group,
      Characteristic(ZeroCoefficient(x))) then
    return [];
  fi;
  terms := WEDDERFAST.arithmetic.ListedTerms(listing, x);
  if terms = fail then
    return [];
  fi;
  if IsCyclotomicCollection(terms.values) then
    F := Field(terms.values);
  else
    F := WEDDERFAST.arithmetic.FiniteFieldOf(FamilyObj(x), terms.values);
  fi;
  if F = fail then
    return [];
  fi;
  algebra := WEDDERFAST.arithmetic.SplitAlgebra(listing, F);
  if algebra <> fail then
    return [WEDDERFAST.arithmetic.InverseByMatrices(listing, algebra,
        FamilyObj(x), terms)];
  fi;
  coding := WEDDERFAST.arithmetic.Coding(FamilyObj(x), listing, terms.values);
  found := WEDDERFAST.Call("ring inverse",
      WEDDERFAST.arithmetic.EncodeTerms(listing, coding, [terms]));
  if found = fail then
    return [fail];
  fi;
  return [WEDDERFAST.arithmetic.DecodeElement(listing, coding, FamilyObj(x),
      found, 1)];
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
