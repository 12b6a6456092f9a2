# Shoda pairs and monomiality.

# Whether a pair of the <strength>, which is fail for no Shoda pair, is also of
# the <wanted> one.
WEDDERFAST.decomposition.IsAtLeast := {strength, wanted} -> strength in rec(
    plain := ["plain", "strong", "extremelyStrong"], strong := ["strong",
        "extremelyStrong"], extremelyStrong := ["extremelyStrong"]).(wanted);

# rec(pairs, complete): a pair of this strength for each component that has one.
WEDDERFAST.decomposition.Pairs := function(G, strength)
  local encoding, found, elements, subgroup, order, subgroups, U;
  WEDDERFAST.checks.Group(G);
  encoding := WEDDERFAST.groups.EncodingForPairs(G);
  found := WEDDERFAST.Call("pairs",
      rec(group := encoding.data, strength := strength));
  elements := List(found.elements, encoding.element);
  subgroup := WEDDERFAST.groups.SubgroupMaker(G);
  order := Size(G);
  subgroups := [G];
  for U in found.subgroups{[2 .. Length(found.subgroups)]} do
    Add(subgroups, subgroup(elements{U.generators}, order / U.index));
  od;
  return rec(pairs := List(found.pairs, pair -> subgroups{pair}),
      complete := found.complete);
end;

InstallMethod(ExtremelyStrongShodaPairs, [IsObject],
    G -> WEDDERFAST.decomposition.Pairs(G, "extremelyStrong").pairs);

InstallMethod(StrongShodaPairs, [IsObject], function(G)
  local found;
  found := WEDDERFAST.decomposition.Pairs(G, "strong");
  SetIsStronglyMonomial(G, found.complete);
  return found.pairs;
end);

WEDDERFAST.decomposition.PairTest := wanted ->
    ({G, H, K} -> WEDDERFAST.decomposition.IsAtLeast(
        WEDDERFAST.Call("pair strength", WEDDERFAST.groups.EncodePair(G, H, K,
            WEDDERFAST.groups.EncodingForPairs)), wanted));

InstallMethod(IsShodaPair, [IsObject, IsObject, IsObject],
    WEDDERFAST.decomposition.PairTest("plain"));

InstallMethod(IsStrongShodaPair, [IsObject, IsObject, IsObject],
    WEDDERFAST.decomposition.PairTest("strong"));

InstallMethod(IsExtremelyStrongShodaPair, [IsObject, IsObject, IsObject],
    WEDDERFAST.decomposition.PairTest("extremelyStrong"));

# Whether every component of QG has a pair of this strength.
WEDDERFAST.decomposition.HasAllPairs := function(G, strength)
  local exact;
  WEDDERFAST.checks.Group(G);
  exact := strength = "extremelyStrong";
  # Monomial groups are solvable (Taketa). Metabelian groups are normally
  # monomial, and supersolvable groups strongly monomial.
  if WEDDERFAST.kernel.Algorithm("monomiality", G) = "theorems" then
    if not IsSolvableGroup(G) then
      return false;
    elif DerivedLength(G) <= 2 or (not exact and IsSupersolvableGroup(G)) then
      return true;
    fi;
  fi;
  return WEDDERFAST.decomposition.IsAtLeast(
      WEDDERFAST.decomposition.Summary(G).strength, strength)
      or (not exact and IsSolvableGroup(G) and WEDDERFAST.Call("has all pairs",
          rec(group := WEDDERFAST.groups.EncodingForPairs(G).data,
              strength := strength)));
end;

WEDDERFAST.decomposition.IsMonomial :=
    G -> WEDDERFAST.decomposition.HasAllPairs(G, "plain");

InstallMethod(IsStronglyMonomial, [IsObject],
    G -> WEDDERFAST.decomposition.HasAllPairs(G, "strong"));

InstallMethod(IsNormallyMonomial, [IsObject],
    G -> WEDDERFAST.decomposition.HasAllPairs(G, "extremelyStrong"));
