# Abelian number fields to their codes, rec(conductor, stabiliser), and back.

WEDDERFAST.kernel.EncodeField := F ->
    rec(conductor := Conductor(F), stabiliser := GaloisStabilizer(F));

WEDDERFAST.kernel.CyclotomicCode := n -> rec(conductor := n, stabiliser := [1]);

# The field of values of a character.
WEDDERFAST.kernel.EncodeFieldOf := function(chi)
  local values, n;
  values := Filtered(Set(ValuesOfClassFunction(chi)), x -> not IsRat(x));
  if IsEmpty(values) then
    return WEDDERFAST.kernel.CyclotomicCode(1);
  fi;
  n := Conductor(values);
  return rec(conductor := n, stabiliser := Filtered(PrimeResidues(n),
      k -> ForAll(values, x -> GaloisCyc(x, k) = x)));
end;

WEDDERFAST.kernel.DecodeField := function(code)
  if code.conductor = 1 then
    return Rationals;
  elif Length(code.stabiliser) = 1 and code.conductor < 2 ^ 16 then
    return CyclotomicField(code.conductor);
  fi;
  # AbelianNumberField would close the stabiliser again, in quadratic time, and
  # CyclotomicField keeps a list as long as the largest conductor.
  return GET_FROM_SORTED_CACHE(ABELIAN_NUMBER_FIELDS, Immutable([code.conductor,
      code.stabiliser]), {} -> AbelianNumberFieldByReducedGaloisStabilizerInfo(
      Rationals, code.conductor, code.stabiliser));
end;

# The degree over the rationals.
WEDDERFAST.kernel.FieldDegree := code ->
    Phi(code.conductor) / Length(code.stabiliser);

# Gal(F(E(n))/F), as the ascending residues modulo <n>.
WEDDERFAST.kernel.GaloisResidues := {F, n} -> WEDDERFAST.Call("galois group",
    rec(field := WEDDERFAST.kernel.EncodeField(F), order := n));

WEDDERFAST.kernel.NrRootsOfUnity := F ->
    WEDDERFAST.Call("roots of unity", WEDDERFAST.kernel.EncodeField(F));

# How the places above <p>, a prime or infinity, decompose in FK/F, for fields
# with these codes: rec(ramification, residue, degree, splitting).
WEDDERFAST.kernel.Ramification := function(F, K, p)
  local found;
  found := WEDDERFAST.Call("ramification",
      rec(base := F, other := K, prime := p));
  found.degree := found.ramification * found.residue;
  return found;
end;
