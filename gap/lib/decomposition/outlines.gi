# The outline of a group: its components as algebras, each with what fixes its
# place in the list (see src/outline/mod.rs). It needs no list of elements.

# Groups whose direct product is <G>, as far as that shows: in how <G> was made,
# or in generators that move disjoint sets of points.
WEDDERFAST.decomposition.DirectFactors := function(G)
  local parts, g, meets, joined;
  if HasDirectProductInfo(G) then
    return DirectProductInfo(G).groups;
  elif not IsPermGroup(G) or WEDDERFAST.groups.HasMemory(G) then
    return [G];
  fi;
  parts := [];
  for g in Filtered(GeneratorsOfGroup(G), g -> not IsOne(g)) do
    meets := part -> ForAny(part.points, point -> point ^ g <> point);
    joined := Filtered(parts, meets);
    Add(joined, rec(points := MovedPoints(g), generators := [g]));
    parts := Filtered(parts, part -> not meets(part));
    Add(parts, rec(points := Union(List(joined, part -> part.points)),
        generators := Concatenation(List(joined, part -> part.generators))));
  od;
  if Length(parts) < 2 then
    return [G];
  fi;
  return List(parts, part -> Group(part.generators));
end;

# 1 or 2 if <G> is the symmetric or the alternating group on at least 5 points.
WEDDERFAST.decomposition.IndexInSymmetricGroup := function(G)
  local n;
  if not IsPermGroup(G) then
    return fail;
  fi;
  n := NrMovedPoints(G);
  # The first test spares a long factorial.
  if n < 5 or LogInt(Size(G), 2) < n or Factorial(n) > 2 * Size(G) then
    return fail;
  fi;
  return Factorial(n) / Size(G);
end;

# A function from the elements of the permutation group <P> to their images of
# the moved points, which are numbered from 1.
WEDDERFAST.decomposition.ImagesOfMovedPoints := function(P)
  local points, numbers;
  points := MovedPoints(P);
  numbers := [];
  numbers{points} := [1 .. Length(points)];
  return g -> numbers{OnTuples(points, g)};
end;

# rec(data, encode, decode): <G> as the kernel takes it, a list of its elements,
# and the way back for one.
WEDDERFAST.decomposition.AsPermutations := function(G)
  local action, images, points;
  action := WEDDERFAST.groups.ActionOf(G);
  images := WEDDERFAST.decomposition.ImagesOfMovedPoints(action.group);
  points := MovedPoints(action.group);
  return rec(data := rec(generators := List(GeneratorsOfGroup(action.group),
      images), order := Size(G)),
      encode := elements -> List(action.images(elements), images),
      decode := list -> action.preimage(MappingPermListList(points,
          points{list})));
end;
