# A large group as permutations of small degree, which the kernel's stabiliser
# chains need. An action is a record with
#   group     the permutation group, on the images of the generators,
#   images    a function from a list of elements to their permutations,
#   preimage  a function from a permutation to its element.

# The action of <G> in which its generators go to these <permutations>.
WEDDERFAST.groups.ActionWithImages := function(G, permutations, images)
  local group, back;
  group := GroupWithGenerators(permutations, ());
  if HasSize(G) then
    SetSize(group, Size(G));
  fi;
  back := fail;
  return rec(group := group, images := images, preimage := function(x)
    if back = fail then
      back := GroupHomomorphismByImagesNC(group, G, permutations,
          GeneratorsOfGroup(G));
    fi;
    return ImagesRepresentative(back, x);
  end);
end;

# The permutations of the generators of the matrix group <G> and of some more
# <elements> on short orbits, or fail. The <order> is that of <G>, or fail.
WEDDERFAST.groups.PermutationsOfMatrices := function(G, order, elements)
  local F, lists, values, request, scalars, found;
  F := FieldOfMatrixGroup(G);
  lists := [GeneratorsOfGroup(G), elements];
  if Characteristic(F) = 0 and F <> Rationals then
    lists := List(lists, list -> List(list,
        g -> BlownUpMat(CanonicalBasis(AsField(Rationals, F)), g)));
  fi;
  values := Union(List(Concatenation(lists), Union));
  lists := List(lists, list -> List(list, g -> List(g,
      row -> List([1 .. Length(row)], j -> PositionSorted(values, row[j])))));
  request := rec(values := values, generators := lists[1],
      elements := lists[2]);
  if Characteristic(F) = 0 then
    found := WEDDERFAST.Call("rational matrix action", request);
  else
    scalars := WEDDERFAST.kernel.FiniteScalars(F);
    request.values := List([1 .. Length(values)],
        i -> scalars.digits(values[i]));
    found := WEDDERFAST.Call("finite matrix action",
        rec(field := scalars.data, matrices := request, order := order));
  fi;
  if found = fail then
    return fail;
  fi;
  return List(found, PermList);
end;

# The search for short orbits is made up to this dimension, over the rationals
# or a finite field. It takes some seconds there if it finds none.
WEDDERFAST.groups.SearchedDimension := 64;

WEDDERFAST.groups.IsSearchedMatrixGroup := function(G)
  local dimension;
  if not (IsFFEMatrixGroup(G) or IsCyclotomicMatrixGroup(G))
      or WEDDERFAST.groups.HasMemory(G) or IsEmpty(GeneratorsOfGroup(G))
      or not ForAll(GeneratorsOfGroup(G), IsMatrix) then
    return false;
  fi;
  dimension := DimensionOfMatrixGroup(G);
  if IsCyclotomicMatrixGroup(G) then
    dimension := dimension * DegreeOverPrimeField(FieldOfMatrixGroup(G));
  fi;
  return dimension <= WEDDERFAST.groups.SearchedDimension;
end;

# The action of a matrix group on short orbits, or fail. It shows that the group
# is finite.
WEDDERFAST.groups.ActionOfMatrices := function(G, order)
  local permutations, count;
  permutations := WEDDERFAST.groups.PermutationsOfMatrices(G, order, []);
  if permutations = fail then
    return fail;
  fi;
  count := Length(permutations);
  return WEDDERFAST.groups.ActionWithImages(G, permutations, function(elements)
    if IsIdenticalObj(elements, GeneratorsOfGroup(G)) then
      return permutations;
    fi;
    return WEDDERFAST.groups.PermutationsOfMatrices(G, order, elements){
        count + [1 .. Length(elements)]};
  end);
end;

# Below this degree, what other orbits add to the work is not worth a search.
WEDDERFAST.groups.LongAction := 2 ^ 8;

# The action of a permutation group on its shortest orbits, if those are
# faithful and hold at most half of the points; or fail.
WEDDERFAST.groups.ActionOnShortOrbits := function(G)
  local orbits, points, orbit, images, permutations;
  if NrMovedPoints(G) < WEDDERFAST.groups.LongAction
      or Size(G) >= 2 ^ 128 then
    return fail;
  fi;
  orbits := List(OrbitsPerms(GeneratorsOfGroup(G), MovedPoints(G)), Set);
  StableSortBy(orbits, Length);
  points := [];
  images := elements -> List(elements,
      g -> PermList(List(OnTuples(points, g), i -> PositionSorted(points, i))));
  for orbit in orbits do
    UniteSet(points, orbit);
    if 2 * Length(points) > NrMovedPoints(G) then
      return fail;
    fi;
    permutations := images(GeneratorsOfGroup(G));
    if WEDDERFAST.Call("is faithful", rec(order := Size(G), generators :=
        List(permutations, g -> OnTuples([1 .. Length(points)], g)))) then
      return WEDDERFAST.groups.ActionWithImages(G, permutations, images);
    fi;
  od;
end;

InstallMethod(WEDDERFAST.groups.ActionOf, "for a finite group", [IsGroup],
function(G)
  local action, copy;
  action := fail;
  if WEDDERFAST.groups.IsSearchedMatrixGroup(G) and Size(G) < 2 ^ 128 then
    action := WEDDERFAST.groups.ActionOfMatrices(G, Size(G));
  elif IsPermGroup(G) and not WEDDERFAST.groups.HasMemory(G) then
    action := WEDDERFAST.groups.ActionOnShortOrbits(G);
  fi;
  if action <> fail then
    return action;
  fi;
  copy := WEDDERFAST.groups.PermutationCopy(G);
  return rec(group := copy.group, preimage := copy.preimage,
      images := elements -> List(elements, copy.image));
end);

# Whether the matrices act on so few vectors that all their orbits are short.
WEDDERFAST.groups.HasFewVectors := G -> IsFFEMatrixGroup(G)
    and Size(FieldOfMatrixGroup(G)) ^ DimensionOfMatrixGroup(G) <= 2 ^ 10;

# Finds the order of a large matrix group from short orbits, if there are any.
# GAP would take those of the unit vectors. A small group is left to that, which
# also gives it the permutation copy that is quickest to find.
WEDDERFAST.groups.NoteOrderOfMatrices := function(G)
  local action;
  if HasSize(G) or HasNiceMonomorphism(G)
      or (HasIsFinite(G) and not IsFinite(G))
      or not WEDDERFAST.groups.IsSearchedMatrixGroup(G)
      or WEDDERFAST.groups.HasFewVectors(G) then
    return;
  fi;
  action := WEDDERFAST.groups.ActionOfMatrices(G, fail);
  if action <> fail and Size(action.group) > WEDDERFAST.kernel.Limits.small then
    SetSize(G, Size(action.group));
  fi;
end;

# A group isomorphic to <G> of which GAP finds out most easily what the policy
# asks.
WEDDERFAST.groups.Handiest := function(G)
  if IsDirectProductElement(One(G)) or (Size(G) > WEDDERFAST.kernel.Limits.small
      and (IsMatrixGroup(G) or IsPermGroup(G)) and not HasDirectProductInfo(G)
      and not WEDDERFAST.characters.AreGiven(G) and not IsAbelian(G)) then
    return WEDDERFAST.groups.ActionOf(G).group;
  fi;
  return G;
end;
