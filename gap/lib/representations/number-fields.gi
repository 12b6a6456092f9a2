# The components of a group algebra over a number field (see transforms.gi, and
# src/api/representations.rs for the calls).

# The splitting fields that the options `field` and `minimal` ask for.
WEDDERFAST.representations.TargetOfOptions := function(F)
  local K;
  K := ValueOption("field");
  if not ValueOption("minimal") in [true, false, fail] then
    WEDDERFAST.Error("the option minimal must be true or false");
  elif K <> fail
      and (IsFinite(F) or not WEDDERFAST.checks.IsNumberField(K)) then
    WEDDERFAST.Error("the option field must be an abelian number ",
        "field, for a group algebra over one");
  elif K <> fail then
    return rec(within := WEDDERFAST.kernel.EncodeField(K));
  elif ValueOption("minimal") = false and not IsFinite(F) then
    return "any";
  fi;
  return "least";
end;

WEDDERFAST.representations.Demand := function(F, target)
  local seconds;
  seconds := UserPreference("wedderfast", "PariSeconds");
  if not IsPosInt(seconds) then
    WEDDERFAST.Error("the preference PariSeconds must be a positive integer");
  fi;
  return rec(base := WEDDERFAST.kernel.EncodeField(F), target := target,
      normSeconds := Minimum(seconds, 2 ^ 32));
end;

# The matrices that the kernel has <found>.
WEDDERFAST.representations.ExactMatrices := found ->
    WEDDERFAST.representations.DecodeMatrices(
        List(found.values, WEDDERFAST.kernel.CyclotomicValue), found.matrices);

WEDDERFAST.representations.CallOnGenerators := function(name, G, request)
  local encoding;
  encoding := WEDDERFAST.groups.EncodingForListing(G);
  request.group := encoding.data;
  request.generators := List(GeneratorsOfGroup(G), encoding.code);
  return WEDDERFAST.Call(name, request);
end;

# <sampled>(i) gives the representation at a position, or fail if that is to
# come from the list of the group.
WEDDERFAST.representations.NumberFieldTransform := function(FG, target, sampled)
  local G, F, encoding, store, known, prepare, index;
  G := UnderlyingMagma(FG);
  F := LeftActingDomain(FG);
  encoding := {} -> WEDDERFAST.groups.EncodingForListing(G);
  store := WEDDERFAST.representations.StoreFor(FG, target);
  if not IsBound(store.representations) then
    store.representations := [];
  fi;
  known := store.representations;
  prepare := function(positions)
    local found, open, rho;
    positions := Set(Filtered(positions, i -> not IsBound(known[i])));
    found := List(positions, sampled);
    open := Positions(found, fail);
    if not IsEmpty(open) then
      found{open} := WEDDERFAST.representations.CallOnGenerators(
          "number field representations", G,
          rec(demand := WEDDERFAST.representations.Demand(F, target),
              positions := positions{open}));
    fi;
    for rho in found do
      Apply(rho.values, WEDDERFAST.kernel.CyclotomicValue);
    od;
    known{positions} := found;
  end;
  index := i ->
      WEDDERFAST.kernel.FieldDegree(known[i].field) / DegreeOverPrimeField(F) /
      WEDDERFAST.representations.Shapes(FG)[i].centreDegree;
  return rec(prepare := prepare, index := index,
    field := i -> WEDDERFAST.kernel.DecodeField(known[i].field),
    matrices := function(positions)
      prepare(positions);
      return List(known{positions}, rho ->
          WEDDERFAST.representations.DecodeMatrices(rho.values, rho.matrices));
    end,
    image := function(x, positions)
      x := WEDDERFAST.kernel.Terms(x);
      return List(WEDDERFAST.representations.CallOnGenerators(
          "number field image", G, rec(representations := known{positions},
              coefficients := x.coefficients,
              support := List(x.support, encoding().code))),
          found -> WEDDERFAST.representations.ExactMatrices(found)[1]);
    end,
    preimages := function(tuples)
      local lists, components;
      lists := WEDDERFAST.representations.MatricesByPosition(tuples,
          _ -> IdFunc);
      components := List(PositionsBound(lists), i -> rec(
          representation := known[i], index := index(i), matrices := lists[i]));
      return WEDDERFAST.kernel.RingElements(FG,
          encoding(), WEDDERFAST.kernel.CyclotomicValue,
          WEDDERFAST.representations.CallOnGenerators("number field preimages",
              G, rec(base := WEDDERFAST.kernel.EncodeField(F),
                  count := Length(tuples), components := components)));
    end);
end;

# The images of the generators of <G> over the number field <F>, in the simple
# module whose character contains <chi>.
WEDDERFAST.representations.NumberFieldMatricesOverField := {F, G, chi} ->
    WEDDERFAST.representations.ExactMatrices(
        WEDDERFAST.representations.CallOnGenerators(
            "representation over number field", G,
            rec(demand := WEDDERFAST.representations.Demand(F, "least"),
            character := WEDDERFAST.representations.LocateCharacter(G, chi))));
