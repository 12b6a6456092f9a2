# A finite group as permutations. A copy is a record with
#   group     the permutation group, on the images of the generators,
#   image     a function from the elements to their permutations,
#   preimage  its inverse.

WEDDERFAST.groups.CopyByIsomorphism := {G, iso} ->
    rec(group := WEDDERFAST.groups.ImageOf(G, iso),
    image := x -> ImagesRepresentative(iso, x),
    preimage := x -> PreImagesRepresentative(iso, x));

# A function that writes an element of the permutation group <P> as a shortest
# word in its generators, and evaluates that in <generators>. The search tree
# grows only as far as it is asked for.
WEDDERFAST.groups.WordEvaluator := function(P, generators, one)
  local base, steps, letters, nodes, numbers, values, expanded, grow;
  base := BaseStabChain(StabChainMutable(P));
  steps := Concatenation(List(GeneratorsOfGroup(P), g -> [g, g ^ -1]));
  letters := Concatenation(List(generators, g -> [g, g ^ -1]));
  nodes := [rec(points := base)];
  numbers := NewDictionary(base, true, Integers ^ Length(base));
  AddDictionary(numbers, base, 1);
  values := [one];
  expanded := 0;

  # An interrupt leaves at worst a node that nothing refers to.
  grow := function()
    local points, i;
    for i in [1 .. Length(steps)] do
      points := OnTuples(nodes[expanded + 1].points, steps[i]);
      if not KnowsDictionary(numbers, points) then
        Add(nodes, rec(points := points, parent := expanded + 1, letter := i));
        AddDictionary(numbers, points, Length(nodes));
      fi;
    od;
    expanded := expanded + 1;
  end;

  return function(x)
    local points, path, n;
    points := OnTuples(base, x);
    while not KnowsDictionary(numbers, points) do
      grow();
    od;
    path := [LookupDictionary(numbers, points)];
    while not IsBound(values[Last(path)]) do
      Add(path, nodes[Last(path)].parent);
    od;
    for n in Reversed(path){[2 .. Length(path)]} do
      values[n] := values[nodes[n].parent] * letters[nodes[n].letter];
    od;
    return values[path[1]];
  end;
end;

# The regular action of a finitely presented group, or fail if the enumeration
# of its elements needs much more room than they do.
WEDDERFAST.groups.RegularCopy := function(G)
  local table, images, group;
  table := CosetTableFromGensAndRels(FreeGeneratorsOfFpGroup(G),
      RelatorsOfFpGroup(G), [] : max := 8 * Size(G), silent);
  if table = fail then
    return fail;
  fi;
  images := List(table{[1, 3 .. Length(table) - 1]}, PermList);
  group := GroupWithGenerators(images);
  SetSize(group, Size(G));
  return rec(group := group, image := x ->
      MappedWord(UnderlyingElement(x), FreeGeneratorsOfFpGroup(G), images));
end;

# Up to these orders, a finitely presented group acts on itself, and gets a tree
# of words for its elements, at 5 to 10 us each.
WEDDERFAST.groups.FpCutoffs := rec(regular := 2 ^ 15, words := 2 ^ 17);

# GAP looks for a small degree and for short words. For a dihedral group the one
# takes 10 s at order 8000, and the other over 5 minutes at order 2000.
WEDDERFAST.groups.CopyOfFpGroup := function(G)
  local copy, word;
  if Size(G) = 1 then
    # GAP 4.15 cannot evaluate its isomorphism from a trivial group.
    return rec(image := _ -> (), preimage := _ -> One(G),
        group := GroupWithGenerators(List(GeneratorsOfGroup(G), _ -> ()), ()));
  elif Size(G) > WEDDERFAST.groups.FpCutoffs.words then
    return WEDDERFAST.groups.CopyByIsomorphism(G, IsomorphismPermGroup(G));
  fi;
  copy := fail;
  if IsFpGroup(G) and not HasIsomorphismPermGroup(G)
      and Size(G) <= WEDDERFAST.groups.FpCutoffs.regular then
    copy := WEDDERFAST.groups.RegularCopy(G);
  fi;
  if copy = fail then
    copy := WEDDERFAST.groups.CopyByIsomorphism(G, IsomorphismPermGroup(G));
  fi;
  word := WEDDERFAST.groups.WordEvaluator(copy.group,
      List(GeneratorsOfGroup(G), UnderlyingElement), UnderlyingElement(One(G)));
  copy.preimage := x -> ElementOfFpGroup(FamilyObj(One(G)), word(x));
  return copy;
end;

# DirectProduct gives tuples when its factors are of different kinds. GAP would
# let them act on themselves; we let each coordinate act on points of its own.
WEDDERFAST.groups.CopyOfTuples := function(G)
  local places, factors, product, image, preimage;
  places := [1 .. Length(One(G))];
  if HasDirectProductInfo(G) then
    factors := DirectProductInfo(G).groups;
  else
    factors := List(places, i -> GroupWithGenerators(
        List(GeneratorsOfGroup(G), x -> x[i]), One(G)[i]));
  fi;
  factors := List(factors, WEDDERFAST.groups.PermutationCopy);
  product := DirectProduct(List(factors, factor -> factor.group));
  image := x -> Product(places,
      i -> ImagesRepresentative(Embedding(product, i), factors[i].image(x[i])));
  preimage := x -> DirectProductElement(List(places, i ->
      factors[i].preimage(ImagesRepresentative(Projection(product, i), x))));
  return rec(image := image, preimage := preimage,
      group := GroupWithGenerators(List(GeneratorsOfGroup(G), image), ()));
end;

WEDDERFAST.groups.PermutationCopy := function(G)
  if WEDDERFAST.groups.HasMemory(G) then
    return WEDDERFAST.groups.CopyWithoutMemory(G);
  elif IsPermGroup(G) then
    return rec(group := G, image := IdFunc, preimage := IdFunc);
  elif IsDirectProductElement(One(G)) then
    return WEDDERFAST.groups.CopyOfTuples(G);
  elif IsSubgroupFpGroup(G) then
    return WEDDERFAST.groups.CopyOfFpGroup(G);
  fi;
  return WEDDERFAST.groups.CopyByIsomorphism(G, IsomorphismPermGroup(G));
end;
