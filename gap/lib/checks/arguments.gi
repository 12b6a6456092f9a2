# The checks on groups, fields and group algebras.

# IsFinite may never return for a finitely presented group. If a short coset
# enumeration does not close, a free abelian quotient of a normal subgroup of
# small index exposes the common infinite ones.
WEDDERFAST.checks.IsFiniteGroup := function(G)
  local isFree;
  if IsSubgroupFpGroup(G) and not HasIsFinite(G) then
    isFree := U -> 0 in AbelianInvariants(U);
    if isFree(G) or (IsFpGroup(G) and not IsEmpty(GeneratorsOfGroup(G))
        and CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(G),
            RelatorsOfFpGroup(G), [] : max := 2 ^ 18, silent) = fail
        and ForAny(List(LowIndexSubgroupsFpGroup(G, 7), U -> Core(G, U)),
            N -> Index(G, N) <= 200 and isFree(N))) then
      return false;
    fi;
  fi;
  WEDDERFAST.groups.NoteOrderOfMatrices(G);
  return IsFinite(G);
end;

WEDDERFAST.checks.Group := function(G)
  local plain;
  if not IsGroup(G) then
    WEDDERFAST.Error("<G> must be a group");
  elif WEDDERFAST.groups.HasMemory(G) then
    # GAP cannot find these for every kind of element with memory.
    plain := WEDDERFAST.groups.WithoutMemory(G);
    WEDDERFAST.checks.Group(plain);
    SetSize(G, Size(plain));
    SetIsSolvableGroup(G, IsSolvableGroup(plain));
  elif not WEDDERFAST.checks.IsFiniteGroup(G) then
    WEDDERFAST.Error("the group is infinite");
  elif IsPcGroup(G) and not HasSize(G)
      and not IsPrimeOrdersPcgs(FamilyPcgs(G)) then
    SetSize(G,
        Size(WEDDERFAST.groups.ImageOf(G, WEDDERFAST.groups.Refinement(G))));
  fi;
end;

WEDDERFAST.checks.Subgroup := function(G, U, name)
  if not IsGroup(U) then
    WEDDERFAST.Error("<", name, "> must be a group");
  elif not IsIdenticalObj(FamilyObj(G), FamilyObj(U))
      or not IsSubset(WEDDERFAST.groups.WithoutMemory(G),
          WEDDERFAST.groups.WithoutMemory(U)) then
    WEDDERFAST.Error("<", name, "> is not a subgroup of the group");
  fi;
end;

WEDDERFAST.checks.IsElementOf := {x, domain} -> IsCollsElms(FamilyObj(domain),
    FamilyObj(x)) and not (IsInfinity(x) or IsNegInfinity(x)) and x in domain;

WEDDERFAST.checks.IsGroupRing :=
    R -> IsFreeMagmaRing(R) and IsGroup(UnderlyingMagma(R));

WEDDERFAST.checks.IsNumberField := F ->
    IsField(F) and IsCyclotomicCollection(F) and IsAbelianNumberField(F);

WEDDERFAST.checks.NumberField := function(F)
  if not WEDDERFAST.checks.IsNumberField(F) then
    WEDDERFAST.Error("the field must be an abelian number field");
  fi;
end;

WEDDERFAST.checks.Prime := function(p)
  if not (IsPosInt(p) and IsPrimeInt(p)) then
    WEDDERFAST.Error("<p> must be a prime");
  fi;
end;

# The checked group algebra of <G> over <F>.
WEDDERFAST.checks.GroupRing := function(F, G)
  local FG;
  WEDDERFAST.checks.Group(G);
  if not IsField(F) then
    WEDDERFAST.Error("<F> must be a field");
  fi;
  FG := GroupRing(F, G);
  WEDDERFAST.checks.GroupAlgebra(FG);
  return FG;
end;

WEDDERFAST.checks.ModularFunctions := Concatenation("WedderburnQuotientInfo, ",
    "WedderburnRepresentations and BlocksOfGroupAlgebra");

WEDDERFAST.checks.Semisimple := function(F, order)
  if order mod Characteristic(F) = 0 then
    WEDDERFAST.Error(Concatenation("the characteristic ",
        String(Characteristic(F)), " divides the order of the group; for ",
        "this case see ", WEDDERFAST.checks.ModularFunctions));
  fi;
end;

# rec(group, field) of a semisimple group algebra over an abelian number field
# or a finite field.
WEDDERFAST.checks.GroupAlgebra := function(FG)
  local G, F;
  if not WEDDERFAST.checks.IsGroupRing(FG) then
    WEDDERFAST.Error("<FG> must be a group algebra");
  fi;
  G := UnderlyingMagma(FG);
  F := LeftActingDomain(FG);
  WEDDERFAST.checks.Group(G);
  if not IsField(F) then
    WEDDERFAST.Error("the coefficient ring is not a field");
  elif WEDDERFAST.checks.IsNumberField(F) then
    return rec(group := G, field := F);
  elif Characteristic(F) = 0 or not IsFinite(F) then
    WEDDERFAST.Error("the field must be finite or an abelian number field");
  fi;
  WEDDERFAST.checks.Semisimple(F, Size(G));
  return rec(group := G, field := F);
end;
