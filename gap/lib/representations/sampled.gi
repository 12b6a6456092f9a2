# Representations of a group that is too large to list, from values of its
# characters (see src/representation/unlisted.rs).

# The answer of the call <name> on the matrices of some <elements> of <G> in a
# <component>, or fail. These <characters> stand in for the kernel's, if any.
WEDDERFAST.representations.Sample :=
    function(name, G, component, characters, elements, request)
  local permutations;
  permutations := WEDDERFAST.decomposition.AsPermutations(G);
  if not IsEmpty(characters) then
    component := ShallowCopy(component);
    component.table :=
        rec(characters := List(characters, WEDDERFAST.groups.CharacterValues),
            representatives := permutations.encode(List(ConjugacyClasses(
                UnderlyingCharacterTable(characters[1])), Representative)));
  fi;
  request.group := permutations.data;
  request.component := component;
  request.elements := permutations.encode(elements);
  return WEDDERFAST.Call(name, request);
end;

WEDDERFAST.representations.Reached := function(found)
  if found = fail then
    WEDDERFAST.Error("the Schur index needs a subgroup beyond the limit of ",
        WEDDERFAST.kernel.LimitAsText("listed"), " for listing");
  fi;
  return found;
end;

# The component of QG with this <number>, as rec(degree, centre, number): there
# only those of the same degree and centre count.
WEDDERFAST.representations.ComponentAmongAlike := function(G, number)
  local runs, last, isAlike;
  runs := WEDDERFAST.decomposition.Runs(G);
  last := 1;
  while number > runs[last].count do
    number := number - runs[last].count;
    last := last + 1;
  od;
  isAlike := run -> run.degree = runs[last].degree
      and run.class.centre = runs[last].class.centre;
  return rec(degree := runs[last].degree, centre := runs[last].class.centre,
      number := number + Sum(Filtered(runs{[1 .. last - 1]}, isAlike),
          run -> run.count));
end;

# As Sample, for the generators and the component of QG with this <number>.
# GAP's table steps in where the kernel cannot find the characters.
WEDDERFAST.representations.SampleGenerators :=
    function(name, G, number, request)
  local component, sample, found, characters;
  component := WEDDERFAST.representations.ComponentAmongAlike(G, number);
  sample := characters -> WEDDERFAST.representations.Sample(name, G, component,
      characters, GeneratorsOfGroup(G), request);
  found := sample([]);
  if found = fail then
    characters := Irr(G){GaloisRepsOfCharacters(Rationals, G)};
    # The others matter only for normal subgroups, of which these have no more.
    if WEDDERFAST.decomposition.IndexInSymmetricGroup(G) <> fail then
      characters := Filtered(characters, chi -> chi[1] = component.degree);
    fi;
    found := sample(characters);
  fi;
  return WEDDERFAST.representations.Reached(found);
end;

# A transform as in transforms.gi, which has the representations alone.
WEDDERFAST.representations.SampledTransform := function(FG, target)
  local G, F, stretches, matrices;
  G := UnderlyingMagma(FG);
  F := LeftActingDomain(FG);
  stretches := WEDDERFAST.representations.Stretches(FG);
  matrices := function(i)
    local at, centre, found;
    at := WEDDERFAST.representations.FactorAt(stretches, i);
    if not IsFinite(F) then
      found := WEDDERFAST.representations.SampleGenerators(
          "sampled over number field", G, at.component,
          rec(demand := WEDDERFAST.representations.Demand(F, target),
              factor := at.factor));
      return WEDDERFAST.representations.ExactMatrices(found);
    fi;
    centre := WEDDERFAST.representations.StoredCentre(FG,
        WEDDERFAST.representations.Shapes(FG)[i].centreDegree);
    found := WEDDERFAST.representations.SampleGenerators(
        "sampled over finite field", G, at.component,
        rec(field := WEDDERFAST.kernel.FiniteScalars(F).data, centre :=
            centre.modulus, factors := [at.factor], restricted := false));
    return WEDDERFAST.representations.FiniteMatrices([found],
        [centre.value])[at.factor];
  end;
  return rec(matrices := positions -> List(positions, matrices),
      prepare := _ -> WEDDERFAST.groups.EncodingForListing(G));
end;

# The images of the generators in the simple module of <FG> that holds <chi>.
WEDDERFAST.representations.SampledMatricesOverField := function(FG, chi)
  local G, F, field, sample, part, scalars, centre;
  G := UnderlyingMagma(FG);
  F := LeftActingDomain(FG);
  field := WEDDERFAST.kernel.EncodeFieldOf(chi);
  sample := {name, elements, request} -> WEDDERFAST.representations.Reached(
      WEDDERFAST.representations.Sample(name, G, rec(degree := chi[1],
          centre := field, number := 1), [chi], elements, request));
  if not IsFinite(F) then
    return WEDDERFAST.representations.ExactMatrices(
        sample("sampled over number field", GeneratorsOfGroup(G),
                rec(demand := WEDDERFAST.representations.Demand(F, "least"))));
  fi;
  part := WEDDERFAST.decomposition.FiniteCount(chi[1], field, F);
  scalars := WEDDERFAST.kernel.FiniteScalars(F);
  centre := WEDDERFAST.representations.Centre(F, scalars, [rec(count := 1,
      degree := 1, class := WEDDERFAST.decomposition.SplitClass(field))],
      part.centreDegree);
  return WEDDERFAST.representations.FactorWithCharacter(FG,
      chi, [1 .. part.count],
      {factors, elements} -> sample("sampled over finite field",
          elements, rec(field := scalars.data, centre := centre.modulus,
              factors := PlainListCopy(factors), restricted := true)));
end;
