# The components of a group algebra as plain data, equal ones collected.
#
# A component is rec(count, degree, index, centre, places), where places are the
# local indices, and the centre is rec(conductor, stabiliser), rec(size), or
# rec(name) for "R" and "C". If a table leaves it undecided, those indices are
# upper bounds, and it also has bounds := rec(index, places), as in
# schur/table-bounds.gi.

WEDDERFAST.output.InventoryItem := function(entry)
  local component, centre;
  component := rec(count := 1, degree := entry[1], index := 1, places := []);
  centre := entry[2];
  if IsInt(centre) then
    component.centre := rec(size := centre);
    return component;
  elif IsRecord(centre) then
    component.index := centre.SchurIndex;
    component.degree := entry[1] * centre.SchurIndex;
    component.places := centre.LocalIndices;
    centre := centre.Center;
  fi;
  component.centre := rec(conductor := Conductor(centre),
                          stabiliser := Set(GaloisStabilizer(centre)));
  return component;
end;

# The degree of a centre over its prime field, or over the reals.
WEDDERFAST.output.CentreDegree := function(centre)
  if IsBound(centre.size) then
    return LogInt(centre.size, SmallestRootInt(centre.size));
  elif IsBound(centre.name) then
    return Position(["R", "C"], centre.name);
  fi;
  return WEDDERFAST.kernel.FieldDegree(centre);
end;

WEDDERFAST.output.Dimension := components -> Sum(components,
    c -> c.count * c.degree ^ 2 * WEDDERFAST.output.CentreDegree(c.centre));

# <all> components, split ones first, then by degree and centre. Those with one
# degree, centre, local indices and entry of <labels> count as equal. Over the
# prime field their dimensions must add up to <dimension>.
WEDDERFAST.output.Collected := function(all, labels, dimension)
  local keys, components, i;
  keys := List([1 .. Length(all)], i -> [all[i].index, all[i].degree,
      WEDDERFAST.output.CentreDegree(all[i].centre), all[i].centre,
      all[i].places, labels[i]]);
  if WEDDERFAST.output.Dimension(all) <> dimension then
    WEDDERFAST.Error("internal error, please report it: ",
        "the dimensions do not add up to the order of the group");
  fi;
  SortParallel(keys, all);
  components := [];
  for i in [1 .. Length(all)] do
    if i = 1 or keys[i] <> keys[i - 1] then
      Add(components, all[i]);
    else
      Last(components).count := Last(components).count + all[i].count;
    fi;
  od;
  return components;
end;

# The collected components of FG. If <distinct>, only isomorphic ones count as
# equal: local indices determine a division algebra only up to index 2.
WEDDERFAST.output.GroupInventory := function(FG, distinct)
  local algebra, entries, all, labels, i;
  algebra := WEDDERFAST.checks.GroupAlgebra(FG);
  if Characteristic(algebra.field) = 0 then
    entries := WedderburnDecompositionWithDivAlgParts(FG);
  else
    entries := WedderburnDecompositionInfo(FG);
  fi;
  all := List(entries, WEDDERFAST.output.InventoryItem);
  labels := List(all, _ -> []);
  for i in PositionsProperty(all, item -> distinct and item.index > 2) do
    labels[i] := WEDDERFAST.output.InvariantsOver(algebra.field,
        WedderburnDecompositionInfo(FG)[i], all[i].index);
  od;
  return WEDDERFAST.output.Collected(all, labels,
      Size(algebra.group) * DegreeOverPrimeField(algebra.field));
end;

# The Hasse invariants of a component of index m, made the same for components
# that are isomorphic over F. An automorphism of the centre that raises the m-th
# roots of unity to the power s multiplies all invariants by a power of s
# (Benard and Schacher 1972).
WEDDERFAST.output.InvariantsOver := function(F, entry, m)
  local powers, invariants;
  powers := WEDDERFAST.kernel.GaloisResidues(F, m);
  invariants := HasseInvariants(entry);
  return Minimum(List(powers, s -> List(invariants,
      place -> [place[1], place[2], (s * m * place[3]) mod m])));
end;

WEDDERFAST.output.ComponentsAsJson := function(components)
  local Members;
  Members := function(component)
    local index, places, bounds;
    index := component.index;
    places := component.places;
    bounds := [];
    if IsBound(component.bounds) then
      if component.bounds.index.lower < index then
        index := fail;
      fi;
      places := fail;
      bounds := [["bounds", WEDDERFAST.output.Json(List(component.bounds.places,
          at -> [at.prime, at.index.lower, at.index.upper]))]];
    fi;
    return Concatenation([["count", component.count], ["degree",
        component.degree], ["centre", WEDDERFAST.output.Json(component.centre)],
        ["schur_index", WEDDERFAST.output.Json(index)],
        ["local_indices", WEDDERFAST.output.Json(places)]], bounds);
  end;
  return WEDDERFAST.output.JsonList(
      List(List(components, Members), WEDDERFAST.output.JsonObject));
end;
