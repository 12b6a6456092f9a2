# The centres of the components over a finite field F. Each is a record with
#   field    the extension of F,
#   modulus  the minimal polynomial of its generator over F, for the kernel,
#   value    a function from the kernel's digits to an element,
#   digits   its inverse.

# GAP calls some polynomials cheap for which it would have to factor p^d - 1.
WEDDERFAST.representations.HasConwayPolynomial := {p, d} ->
    p ^ d <= MAXSIZE_GF_INTERNAL
    or IsCheapConwayPolynomial(p, d) and (p ^ d < 2 ^ 64
        or p <= Length(CONWAYPOLDATA) and IsBound(CONWAYPOLDATA[p][d]));

# GF(p^d) on the powers of Z(p, d), as an extension of GF(p).
WEDDERFAST.representations.ConwayField := function(p, d)
  local scalars;
  scalars := WEDDERFAST.kernel.ConwayScalars(p, d);
  return rec(field := GF(p, d), value := scalars.value,
      digits := scalars.digits,
      modulus := List(scalars.data.polynomial, c -> [c]));
end;

# GF(q^f) on the powers of its Z, over F = GF(q).
WEDDERFAST.representations.ConwayCentre := function(F, scalars, f)
  local p, k, flat, z, basis, inverse, conjugates;
  p := Characteristic(F);
  k := DegreeOverPrimeField(F);
  flat := WEDDERFAST.representations.ConwayField(p, k * f);
  if k = 1 then
    return flat;
  fi;
  z := Z(p, k * f);
  basis := One(F) * Concatenation(List([0 .. f - 1],
      i -> List([0 .. k - 1], j -> flat.digits(z ^ i * Z(p, k) ^ j))));
  inverse := basis ^ -1;
  conjugates := List([0 .. f - 1], i -> [-z ^ (Size(F) ^ i), z ^ 0]);
  return rec(field := flat.field,
      modulus := List(Iterated(conjugates, ProductCoeffs), scalars.digits),
      value := digits ->
          flat.value(List(Concatenation(digits, [0]) * basis, Int)),
      digits := x -> List(flat.digits(x) * inverse, Int));
end;

# An algebraic extension of <F> by the polynomial with this <modulus>.
WEDDERFAST.representations.AlgebraicCentre := function(F, scalars, modulus)
  local k, f, field, pad;
  k := scalars.degree;
  f := Length(modulus) - 1;
  field := AlgebraicExtensionNC(F,
      UnivariatePolynomial(F, List(modulus, scalars.value)));
  pad := WEDDERFAST.kernel.Padded;
  return rec(field := field, modulus := modulus,
      value := function(digits)
        digits := pad(digits, k * f);
        if k = 1 then
          digits := digits * One(F);
        else
          digits := List([0 .. f - 1],
              i -> scalars.value(digits{[k * i + 1 .. k * i + k]}));
        fi;
        return ObjByExtRep(FamilyObj(One(field)), ImmutableVector(F, digits));
      end,
      digits := x -> Concatenation(List(ExtRepOfObj(One(field) * x),
          c -> pad(scalars.digits(c), k))));
end;

# The centre of degree <f> for a group whose rational components are <runs>.
WEDDERFAST.representations.Centre := function(F, scalars, runs, f)
  local p, d;
  p := Characteristic(F);
  d := f * scalars.degree;
  if f = 1 then
    return rec(field := F, modulus := [[], [1]], value := scalars.value,
        digits := scalars.digits);
  elif d > WEDDERFAST.kernel.Limits.centreDegree then
    WEDDERFAST.Error("the centre GF(", p, "^", d, ") exceeds the ",
        "limit of degree ", WEDDERFAST.kernel.Limits.centreDegree);
  elif IsFFECollection(F)
      and WEDDERFAST.representations.HasConwayPolynomial(p, d) then
    return WEDDERFAST.representations.ConwayCentre(F, scalars, f);
  fi;
  return WEDDERFAST.representations.AlgebraicCentre(F,
      scalars, WEDDERFAST.Call("centre polynomial",
          rec(runs := runs, field := scalars.data, degree := f)));
end;
