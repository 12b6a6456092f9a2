# The components of a group algebra over a finite field (see transforms.gi, and
# src/api/representations.rs for the calls).

# The centre of degree <f> of the components of <FG>.
WEDDERFAST.representations.StoredCentre := function(FG, f)
  local F, store;
  F := LeftActingDomain(FG);
  store := WEDDERFAST.representations.StoreOf(FG);
  if not IsBound(store.centres) then
    store.scalars := WEDDERFAST.kernel.FiniteScalars(F);
    store.centres := [];
  fi;
  if f > Length(store.centres) or not IsBound(store.centres[f]) then
    store.centres[f] := WEDDERFAST.representations.Centre(F, store.scalars,
        WEDDERFAST.decomposition.Runs(UnderlyingMagma(FG)), f);
  fi;
  return store.centres[f];
end;

# What the calls on the components at these <positions> need: rec(data,
# encoding, scalars, centres).
WEDDERFAST.representations.FiniteSetting := function(FG, positions)
  local encoding, degrees, centres, scalars;
  encoding := WEDDERFAST.groups.EncodingForListing(UnderlyingMagma(FG));
  degrees := Set(WEDDERFAST.representations.Shapes(FG){positions},
      shape -> shape.centreDegree);
  # The largest comes first, so that a refusal does.
  centres := List(Reversed(degrees),
      f -> WEDDERFAST.representations.StoredCentre(FG, f));
  WEDDERFAST.representations.StoredCentre(FG, 1);
  scalars := WEDDERFAST.representations.StoreOf(FG).scalars;
  return rec(encoding := encoding, scalars := scalars, centres := centres,
      data := rec(group := encoding.data, field := scalars.data,
          centres := List(centres, centre -> centre.modulus),
          positions := PlainListCopy(Set(positions))));
end;

# The kernel's matrices over some centres, as one list at each position. For
# each centre there is a function among the <values> that decodes an entry.
WEDDERFAST.representations.FiniteMatrices := function(found, values)
  local lists, decoded, i;
  lists := [];
  for i in [1 .. Length(found)] do
    decoded := List(found[i].values, values[i]);
    lists{found[i].positions} := List(found[i].lists,
        list -> WEDDERFAST.representations.DecodeMatrices(decoded, list));
  od;
  return lists;
end;

WEDDERFAST.representations.FiniteTransform := function(FG)
  local shapes, centreAt, ask;
  shapes := WEDDERFAST.representations.Shapes(FG);
  centreAt := i ->
      WEDDERFAST.representations.StoreOf(FG).centres[shapes[i].centreDegree];
  ask := function(name, positions, complete)
    local setting, request;
    setting := WEDDERFAST.representations.FiniteSetting(FG, positions);
    request := complete(setting);
    request.setting := setting.data;
    return WEDDERFAST.representations.FiniteMatrices(WEDDERFAST.Call(name,
        request), List(setting.centres, centre -> centre.value)){positions};
  end;
  return rec(
    matrices := positions -> ask("finite representations", positions,
        setting -> rec(restricted := false, elements := List(
            GeneratorsOfGroup(UnderlyingMagma(FG)), setting.encoding.code))),
    prepare := function(positions)
      WEDDERFAST.representations.FiniteSetting(FG, positions);
    end,
    field := i -> centreAt(i).field,
    index := _ -> 1,
    image := function(x, positions)
      x := WEDDERFAST.kernel.Terms(x);
      return List(ask("finite image", positions, setting -> rec(support := List(
          x.support, setting.encoding.code), coefficients := List(
          x.coefficients, setting.scalars.digits))), list -> list[1]);
    end,
    preimages := function(tuples)
      local lists, setting;
      lists := WEDDERFAST.representations.MatricesByPosition(tuples,
          i -> centreAt(i).digits);
      setting := WEDDERFAST.representations.FiniteSetting(FG,
          PositionsBound(lists));
      return WEDDERFAST.kernel.RingElements(FG,
          setting.encoding, setting.scalars.value,
          WEDDERFAST.Call("finite preimages", rec(setting := setting.data,
              count := Length(tuples), matrices := Compacted(lists))));
    end);
end;

# The images of the generators in that one of the <candidates> whose Brauer
# character contains <chi>. They are the factors of its rational component, and
# <restricted>(candidates, elements) gives their matrices over the field as the
# kernel does, or fail, which is passed on. They differ in the trace of some
# class, and GAP's reduction of the value there tells which is meant.
WEDDERFAST.representations.FactorWithCharacter :=
function(FG, chi, candidates, restricted)
  local F, scalars, matrices, classes, c, value, lists;
  F := LeftActingDomain(FG);
  scalars := WEDDERFAST.kernel.FiniteScalars(F);
  matrices := function(extra)
    local found;
    found := restricted(candidates,
        Concatenation(GeneratorsOfGroup(UnderlyingMagma(FG)), extra));
    if found = fail then
      return fail;
    fi;
    return WEDDERFAST.representations.FiniteMatrices([found], [digits ->
        scalars.value(digits{[1 .. Minimum(Length(digits), scalars.degree)]})]){
        candidates};
  end;
  classes := ConjugacyClasses(UnderlyingCharacterTable(chi));
  for c in PositionsProperty(chi, x -> not IsRat(x)) do
    if Length(candidates) = 1 then
      break;
    fi;
    value := FrobeniusCharacterValue(chi[c], Characteristic(F));
    if value = fail or not IsFFECollection(F) then
      WEDDERFAST.Error("GAP has no Conway polynomial by which to ",
          "reduce the value ", chi[c], " to this field");
    fi;
    lists := matrices([Representative(classes[c])]);
    if lists = fail then
      return fail;
    fi;
    Apply(lists, Last);
    value := Sum([1 .. Length(lists[1]) / chi[1]],
        i -> value ^ (Size(F) ^ i));
    candidates := candidates{PositionsProperty(lists,
        matrix -> TraceMat(matrix) = value)};
  od;
  if Length(candidates) <> 1 then
    WEDDERFAST.Error("internal error, please report it: no module has ",
        "the character");
  fi;
  lists := matrices([]);
  if lists = fail then
    return fail;
  fi;
  return lists[1];
end;

# The images of the generators in the simple module of <FG> that holds <chi>.
WEDDERFAST.representations.FiniteMatricesOverField := function(FG, chi)
  local positions, restricted;
  positions := WEDDERFAST.representations.PositionsOfFactors(
      WEDDERFAST.representations.Stretches(FG),
      WEDDERFAST.representations.LocateCharacter(UnderlyingMagma(FG),
          chi).component);
  restricted := function(candidates, elements)
    local setting;
    setting := WEDDERFAST.representations.FiniteSetting(FG, candidates);
    return WEDDERFAST.Call("finite representations",
        rec(setting := setting.data, restricted := true,
            elements := List(elements, setting.encoding.code)))[1];
  end;
  return WEDDERFAST.representations.FactorWithCharacter(FG, chi, positions,
      restricted);
end;
