# The ways to the components of a group, among which the kernel's rules choose.

# Each gives the outline of a group (see outlines.gi), or fail if it gives up.
WEDDERFAST.decomposition.OutlineBy := rec(
  descent := G -> WEDDERFAST.Call("outline by descent",
      WEDDERFAST.groups.EncodingOf(G).data),
  product := G -> WEDDERFAST.Call("outline of product",
      List(WEDDERFAST.decomposition.DirectFactors(G),
          WEDDERFAST.decomposition.Outline)),
  partitions := G -> WEDDERFAST.Call("outline by partitions", rec(
      degree := NrMovedPoints(G),
      alternating := WEDDERFAST.decomposition.IndexInSymmetricGroup(G) = 2)),
  briefInduction := G -> WEDDERFAST.characters.Found(WEDDERFAST.Call(
      "outline by induction", rec(brief := true,
          group := WEDDERFAST.decomposition.AsPermutations(G).data))),
  induction := G -> WEDDERFAST.characters.FoundOrRefused(G, WEDDERFAST.Call(
      "outline by induction", rec(brief := false,
          group := WEDDERFAST.decomposition.AsPermutations(G).data))),
  table := G -> WEDDERFAST.decomposition.OutlineByTable(G));

WEDDERFAST.decomposition.Outline := function(G)
  local rule, outline;
  for rule in WEDDERFAST.kernel.Rules.components do
    if WEDDERFAST.kernel.Applies(rule, G) then
      outline := WEDDERFAST.decomposition.OutlineBy.(rule.algorithm)(G);
      if IsRecord(outline) then
        return outline;
      fi;
    fi;
  od;
  WEDDERFAST.characters.RefuseOrder();
end;

WEDDERFAST.decomposition.SummaryOfOutline := {G, outline} -> WEDDERFAST.Call(
    "components of outline", rec(outline := outline, order := Size(G)));

# The components of QG, as in src/decomposition/summary.rs.
WEDDERFAST.decomposition.Summary := function(G)
  local found;
  if Tester(WEDDERFAST.decomposition.SummaryOf)(G) then
    return WEDDERFAST.decomposition.SummaryOf(G);
  elif not IsIdenticalObj(G, WEDDERFAST.groups.Handiest(G)) then
    found := WEDDERFAST.decomposition.Summary(WEDDERFAST.groups.Handiest(G));
  elif WEDDERFAST.kernel.Algorithm("components", G) = "descent" then
    found := WEDDERFAST.Call("components",
        WEDDERFAST.groups.EncodingOf(G).data);
  else
    found := WEDDERFAST.decomposition.SummaryOfOutline(G,
        WEDDERFAST.decomposition.Outline(G));
  fi;
  Setter(WEDDERFAST.decomposition.SummaryOf)(G, MakeImmutable(found));
  return found;
end;

# Each is rec(count, degree, class).
WEDDERFAST.decomposition.Runs := G -> WEDDERFAST.decomposition.Summary(G).runs;

WEDDERFAST.decomposition.SplitClass := centre ->
    rec(centre := centre, invariants := []);

# The Brauer class of the irreducible character <chi> of <G> over Q(chi).
WEDDERFAST.decomposition.ClassOfCharacter := function(G, chi)
  local class;
  if chi[1] = 1 then
    return WEDDERFAST.decomposition.SplitClass(
        WEDDERFAST.kernel.EncodeFieldOf(chi));
  fi;
  class := WEDDERFAST.characters.StoredClass(G, chi);
  if class <> fail then
    return class;
  elif WEDDERFAST.kernel.Algorithm("characterClass", G) = "table" then
    return WEDDERFAST.decomposition.ClassesByTable(G, [chi])[1];
  fi;
  return WEDDERFAST.Call("character class",
      WEDDERFAST.groups.EncodeCharacter(G, chi));
end;
