# Groups whose elements remember how they were made (GroupWithMemory). These
# pass for permutations or pc elements, but do not multiply with plain ones.

WEDDERFAST.groups.HasMemory := G -> HasGeneratorsOfGroup(G)
    and ForAny(GeneratorsOfGroup(G), IsObjWithMemory);

InstallMethod(WEDDERFAST.groups.StrippedOf,
    "for a group with memory", [IsGroup],
    G -> GroupWithGenerators(List(GeneratorsOfGroup(G), StripMemory)));

WEDDERFAST.groups.WithoutMemory := function(G)
  if WEDDERFAST.groups.HasMemory(G) then
    return WEDDERFAST.groups.StrippedOf(G);
  fi;
  return G;
end;

# A copy as in permutations.gi. An element gets its memory back as a word in the
# generators.
WEDDERFAST.groups.CopyWithoutMemory := function(G)
  local copy, generators;
  copy := WEDDERFAST.groups.PermutationCopy(WEDDERFAST.groups.WithoutMemory(G));
  generators := GeneratorsOfGroup(G);
  return rec(group := copy.group, image := x -> copy.image(StripMemory(x)),
      preimage := WEDDERFAST.groups.WordEvaluator(copy.group, generators,
          One(generators[1])));
end;
