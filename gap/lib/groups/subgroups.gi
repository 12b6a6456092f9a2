# Subgroups from generators and their order.

# A function that makes the subgroup of <G> with given generators and order.
#
# SubgroupNC spends some 30 us on deducing properties from the parent, more than
# the kernel needs to find the subgroup. For pc and permutation groups none of
# them is needed later, so all subgroups but the trivial one get one type.
WEDDERFAST.groups.SubgroupMaker := function(G)
  local filter, shared, type;
  if WEDDERFAST.groups.HasMemory(G) or not (IsPcGroup(G) or IsPermGroup(G)) then
    return function(generators, order)
      local U;
      U := SubgroupNC(G, generators);
      SetSize(U, order);
      return U;
    end;
  fi;
  filter := IsGroup and IsFinite and IsFinitelyGeneratedGroup
      and IsAttributeStoringRep and HasGeneratorsOfMagmaWithInverses and HasSize
      and HasParentAttr and HasOneImmutable and HasIsEmpty;
  shared := rec(ParentAttr := G, OneImmutable := One(G));
  if IsPcGroup(G) then
    filter := filter and IsSolvableGroup and HasFamilyPcgs and HasHomePcgs;
    shared.FamilyPcgs := FamilyPcgs(G);
    shared.HomePcgs := HomePcgs(G);
  fi;
  type := NewType(FamilyObj(G), filter and IsNonTrivial);
  return function(generators, order)
    local U;
    U := ShallowCopy(shared);
    U.Size := order;
    if order = 1 then
      U.GeneratorsOfMagmaWithInverses := Immutable([]);
      return Objectify(NewType(FamilyObj(G), filter and IsTrivial), U);
    fi;
    U.GeneratorsOfMagmaWithInverses := MakeImmutable(generators);
    return Objectify(type, U);
  end;
end;
