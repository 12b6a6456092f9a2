# How a prime decomposes in an extension of abelian number fields. A subfield
# of CF(m) is handled as the group of residues modulo m that fix it.

# GAP itself has no roots of unity of larger order.
WEDDERFAST.algebras.MaxModulus := 10 ^ 6;

# GAP's time to build a field grows with the square of the conductor, and is
# several seconds here.
WEDDERFAST.algebras.MaxBuiltConductor := 10 ^ 4;

WEDDERFAST.algebras.FieldFixedBy := function(m, residues)
  if m > WEDDERFAST.algebras.MaxBuiltConductor then
    WEDDERFAST.Error("the conductor ", m, " exceeds the limit of ",
        WEDDERFAST.algebras.MaxBuiltConductor);
  elif m <= 2 then
    return Rationals;
  fi;
  return NF(m, residues);
end;

WEDDERFAST.algebras.Adjoin := {F, values} ->
    Field(Rationals, Union(GeneratorsOfField(F), values));

# An extension K/F is rec(modulus, lower, upper), with the residues that fix F
# and those that fix K.
WEDDERFAST.algebras.AbelianExtension := function(F, K)
  local m;
  m := Conductor(K);
  return rec(modulus := m, lower := WEDDERFAST.kernel.GaloisResidues(F, m),
      upper := WEDDERFAST.kernel.GaloisResidues(K, m));
end;

# The modulus for F(E(n)), once the arguments have been checked.
WEDDERFAST.algebras.RootModulus := function(F, n)
  local m;
  WEDDERFAST.checks.NumberField(F);
  if not IsPosInt(n) then
    WEDDERFAST.Error("<n> must be a positive integer");
  fi;
  m := Lcm(n, Conductor(F));
  if m > WEDDERFAST.algebras.MaxModulus then
    WEDDERFAST.Error("the conductor ", m, " exceeds the limit of ",
        WEDDERFAST.algebras.MaxModulus);
  fi;
  return m;
end;

# The extension F(E(n))/F.
WEDDERFAST.algebras.RootExtension := function(F, n)
  local m, lower;
  m := WEDDERFAST.algebras.RootModulus(F, n);
  lower := WEDDERFAST.kernel.GaloisResidues(F, m);
  return rec(modulus := m, lower := lower,
             upper := Filtered(lower, t -> (t - 1) mod n = 0));
end;

WEDDERFAST.algebras.RootExtensionAtPrime := function(F, n, p)
  WEDDERFAST.checks.Prime(p);
  WEDDERFAST.algebras.RootModulus(F, n);
  return WEDDERFAST.kernel.Ramification(WEDDERFAST.kernel.EncodeField(F),
      WEDDERFAST.kernel.CyclotomicCode(n), p);
end;

InstallGlobalFunction(PPartOfN, function(n, p)
  if not IsPosInt(n) then
    WEDDERFAST.Error("<n> must be a positive integer");
  fi;
  WEDDERFAST.checks.Prime(p);
  return p ^ PValuation(n, p);
end);

InstallGlobalFunction(PDashPartOfN, {n, p} -> PPartOfN(n, p) ^ -1 * n);

InstallGlobalFunction(SplittingDegreeAtP, {F, n, p} ->
    WEDDERFAST.algebras.RootExtensionAtPrime(F, n, p).splitting);

InstallGlobalFunction(ResidueDegreeAtP, {F, n, p} ->
    WEDDERFAST.algebras.RootExtensionAtPrime(F, n, p).residue);

InstallGlobalFunction(RamificationIndexAtP, {F, n,
    p} -> WEDDERFAST.algebras.RootExtensionAtPrime(F, n, p) .ramification);

InstallGlobalFunction(PSplitSubextension, function(F, n, p)
  local code;
  WEDDERFAST.checks.Prime(p);
  WEDDERFAST.algebras.RootModulus(F, n);
  code := WEDDERFAST.Call("decomposition field",
      rec(base := WEDDERFAST.kernel.EncodeField(F),
          other := WEDDERFAST.kernel.CyclotomicCode(n), prime := p));
  return WEDDERFAST.algebras.FieldFixedBy(code.conductor, code.stabiliser);
end);

InstallGlobalFunction(CyclotomicExtensionGenerator, function(K, F)
  local m;
  WEDDERFAST.checks.NumberField(K);
  WEDDERFAST.checks.NumberField(F);
  m := WEDDERFAST.kernel.NrRootsOfUnity(K);
  if WEDDERFAST.algebras.Adjoin(F, [E(m)]) = K then
    return m;
  fi;
  return fail;
end);
