# What the public functions ask of the components of a group algebra, whatever
# its field. A transform is a record of functions:
#   matrices(positions)  for each, the images of the generators of the group;
#   prepare(positions)   does the work that these components share;
#   field(i)             the field of the entries of a prepared component
#   index(i)             and its degree over the centre;
#   image(x, positions)  the matrices of a ring element;
#   preimages(tuples)    a ring element for each list of sparse matrices, which
#                        has these matrices if any has, and zero elsewhere.
# A sparse matrix is rec(position, places, entries): its component, and the
# entries that are not zero, with their numbers row by row.

InstallMethod(WEDDERFAST.representations.StoreOf, [IsFreeMagmaRing],
    _ -> rec());

# For each component, rec(degree, centreDegree): chi(1) and [centre : F].
WEDDERFAST.representations.Shapes := function(FG)
  local F, store, runs;
  F := WEDDERFAST.checks.GroupAlgebra(FG).field;
  store := WEDDERFAST.representations.StoreOf(FG);
  if IsBound(store.shapes) then
    return store.shapes;
  fi;
  runs := WEDDERFAST.decomposition.Summary(UnderlyingMagma(FG)).runs;
  if IsFinite(F) then
    store.shapes := WEDDERFAST.decomposition.Repeated(
        WEDDERFAST.decomposition.FiniteCounts(runs, F), IdFunc);
  else
    store.shapes := WEDDERFAST.decomposition.NumberFieldEntries(runs,
        F, {degree, class} -> rec(degree := degree,
            centreDegree := WEDDERFAST.kernel.FieldDegree(class.centre) /
                DegreeOverPrimeField(F)));
  fi;
  return MakeImmutable(store.shapes);
end;

# Over the rationals the shapes would be a tenth of the work on a small group.
WEDDERFAST.representations.NrComponents := function(FG)
  local count;
  if WEDDERFAST.modular.IsModular(FG) or not IsIdenticalObj(
      WEDDERFAST.checks.GroupAlgebra(FG).field, Rationals) then
    return Length(WEDDERFAST.modular.Shapes(FG));
  fi;
  count := Sum(WEDDERFAST.decomposition.Runs(UnderlyingMagma(FG)),
      run -> run.count);
  WEDDERFAST.decomposition.CheckComponentCount(count);
  return count;
end;

WEDDERFAST.representations.CheckPosition := function(shapes, i)
  if not (IsPosInt(i) and i <= Length(shapes)) then
    WEDDERFAST.Error("<i> must be the position of a component, from 1 ",
        "to ", Length(shapes));
  fi;
end;

# The part of the store for one <target>: a choice of splitting fields, which
# over a finite field is always "least".
WEDDERFAST.representations.StoreFor := function(FG, target)
  local store, position;
  store := WEDDERFAST.representations.StoreOf(FG);
  if not IsBound(store.targets) then
    store.targets := [];
  fi;
  position := PositionProperty(store.targets, part -> part.target = target);
  if position = fail then
    Add(store.targets, rec(target := target));
    return Last(store.targets);
  fi;
  return store.targets[position];
end;

WEDDERFAST.representations.Transform := function(FG, target)
  local algorithm;
  algorithm := WEDDERFAST.kernel.Algorithm("representations",
      UnderlyingMagma(FG));
  if algorithm = "sections" then
    return WEDDERFAST.representations.InducedTransform(FG, target);
  elif algorithm = "sampling" then
    return WEDDERFAST.representations.SampledTransform(FG, target);
  elif algorithm = "cheaper" then
    return WEDDERFAST.representations.CheaperTransform(FG, target);
  fi;
  return WEDDERFAST.representations.ListedTransform(FG, target);
end;

WEDDERFAST.representations.ListedTransform := function(FG, target)
  if IsFinite(LeftActingDomain(FG)) then
    return WEDDERFAST.representations.FiniteTransform(FG);
  fi;
  return WEDDERFAST.representations.NumberFieldTransform(FG, target,
      ReturnFail);
end;

# The kernel's <matrices>, whose entries are positions among the <values>.
WEDDERFAST.representations.DecodeMatrices := {values, matrices} ->
    MakeImmutable(List(matrices, matrix -> List(matrix, row -> values{row})));

WEDDERFAST.representations.SparseMatrix := function(position, matrix)
  local entries, places;
  entries := Concatenation(List(matrix, PlainListCopy));
  places := PositionsProperty(entries, x -> not IsZero(x));
  return rec(position := position, places := PlainListCopy(places),
      entries := entries{places});
end;

# The way back, to a matrix like the <zero> one.
WEDDERFAST.representations.DenseMatrix := function(sparse, zero)
  local n, entries;
  n := Length(zero);
  entries := ListWithIdenticalEntries(n ^ 2, zero[1][1]);
  entries{sparse.places} := sparse.entries;
  return List([0 .. n - 1], row -> entries{row * n + [1 .. n]});
end;

# The sparse matrices of the <tuples>, as the kernel takes them: a list at each
# position that has any. <encode>(position) is the function for an entry.
WEDDERFAST.representations.MatricesByPosition := function(tuples, encode)
  local lists, t, x;
  lists := [];
  for t in [1 .. Length(tuples)] do
    for x in tuples[t] do
      if not IsBound(lists[x.position]) then
        lists[x.position] := [];
      fi;
      Add(lists[x.position], rec(element := t, places := x.places,
          entries := List(x.entries, encode(x.position))));
    od;
  od;
  return lists;
end;

# rec(component, exponent): <chi> belongs to this component of QG, and raising
# the roots of unity to that power takes it to the component's own character.
WEDDERFAST.representations.LocateCharacter := {G, chi} -> WEDDERFAST.Call(
    "component of character", WEDDERFAST.groups.EncodeCharacter(G, chi));
