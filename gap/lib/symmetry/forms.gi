# Invariant Hermitian forms.

# That of a <given> representation, as in given.gi.
WEDDERFAST.symmetry.InvariantForm := function(given)
  local action;
  if not (IsPermCollection(given.images)
      or IsCyclotomicCollCollColl(given.images)) then
    WEDDERFAST.Error("a definite form needs matrices of cyclotomics");
  fi;
  action := WEDDERFAST.symmetry.EncodeAction(given.images, given.degree);
  if IsBound(action.monomial) then
    return MakeImmutable(IdentityMat(given.degree));
  fi;
  return WEDDERFAST.symmetry.DecodeScaled(
      WEDDERFAST.Call("invariant form", action.dense))[1];
end;

InstallGlobalFunction(InvariantFormOfRepresentation,
    rho -> WEDDERFAST.symmetry.InvariantForm(WEDDERFAST.symmetry.Given(rho)));
