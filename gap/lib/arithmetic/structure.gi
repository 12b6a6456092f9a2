# The radical, the central idempotents and the blocks of a group algebra, as
# methods for GAP's own operations.

# Whether <FG> is the algebra of a finite group over a finite field or an
# abelian number field. For any other, and for a group that is not known to be
# finite when that is dear to find out, GAP's methods are left in charge.
WEDDERFAST.arithmetic.HasKnownStructure := function(FG)
  local F, G;
  F := LeftActingDomain(FG);
  G := UnderlyingMagma(FG);
  return IsGroup(G) and IsField(F) and not WEDDERFAST.groups.HasMemory(G)
      and (WEDDERFAST.checks.IsNumberField(F)
          or Characteristic(F) > 0 and HasIsFinite(F) and IsFinite(F))
      and WEDDERFAST.checks.IsFiniteGroup(G);
end;

# LAGUNA's method for p-groups has a higher rank, and takes no time.
InstallMethod(RadicalOfAlgebra, "for a group algebra",
    [IsAlgebra and IsFreeMagmaRing], function(FG)
  if not WEDDERFAST.arithmetic.HasKnownStructure(FG) then
    TryNextMethod();
  elif WEDDERFAST.modular.IsModular(FG) then
    return WEDDERFAST.modular.Radical(FG);
  fi;
  return SubalgebraNC(FG, [], "basis");
end);

InstallMethod(CentralIdempotentsOfAlgebra, "for a group algebra",
    [IsAlgebra and IsFreeMagmaRing], function(FG)
  if not WEDDERFAST.arithmetic.HasKnownStructure(FG) then
    TryNextMethod();
  elif WEDDERFAST.modular.IsModular(FG) then
    return WEDDERFAST.modular.BlockIdempotents(FG);
  fi;
  return WEDDERFAST.idempotents.CentralIdempotents(FG, fail);
end);

# GAP's method gives up unless the algebra is semisimple.
InstallMethod(DirectSumDecomposition, "for a group algebra",
    [IsAlgebra and IsFreeMagmaRing], function(FG)
  if not WEDDERFAST.arithmetic.HasKnownStructure(FG) then
    TryNextMethod();
  fi;
  return List(CentralIdempotentsOfAlgebra(FG), function(e)
    local block;
    block := TwoSidedIdealNC(FG, [e]);
    SetMultiplicativeNeutralElement(block, e);
    return block;
  end);
end);
