# Representations from values of the characters, with no list of the group (see
# src/representation/unlisted.rs). Each sample is an attempt, as in
# characters/attempts.gi.

# The attempt of the call <name> at a <component>, which holds that at the
# matrices of some <elements> of <G>. These <characters> stand in for the
# kernel's, if any.
WEDDERFAST.representations.Sample :=
    function(name, G, component, characters, elements, request)
  local permutations, wanted;
  permutations := WEDDERFAST.decomposition.AsPermutations(G);
  wanted := ShallowCopy(component);
  wanted.group := permutations.data;
  wanted.elements := permutations.encode(elements);
  if not IsEmpty(characters) then
    wanted.given :=
        rec(characters := List(characters, WEDDERFAST.groups.CharacterValues),
            representatives := permutations.encode(List(ConjugacyClasses(
                UnderlyingCharacterTable(characters[1])), Representative)));
  fi;
  request.wanted := wanted;
  return WEDDERFAST.Call(name, request);
end;

# The same as one attempt.
WEDDERFAST.representations.Joined := function(attempt)
  if IsBound(attempt.found) then
    return attempt.found;
  fi;
  return attempt;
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

# The attempt at the generators in the component of QG with this <number>. GAP's
# table steps in where the kernel cannot find the characters.
WEDDERFAST.representations.SampleGenerators :=
    function(name, G, number, request)
  local component, sample, found, characters;
  component := WEDDERFAST.representations.ComponentAmongAlike(G, number);
  sample := characters -> WEDDERFAST.representations.Sample(name, G, component,
      characters, GeneratorsOfGroup(G), request);
  if WEDDERFAST.kernel.Algorithm("characters", G) = "formula"
      and not WEDDERFAST.kernel.IsListable(G) then
    # The others matter only for normal subgroups, of which it has no more.
    characters := Filtered(IrrWedderburn(G), chi -> chi[1] = component.degree);
  else
    found := WEDDERFAST.characters.FoundOrRefused(G, sample([]));
    if found <> fail then
      return found;
    fi;
    characters := Irr(G);
    characters := characters{GaloisRepsOfCharacters(Rationals, G)};
  fi;
  return WEDDERFAST.representations.Joined(sample(characters));
end;

# The attempt at one factor of a component of QG in <FG>, where <at> is
# rec(component, factor). Over a number field it finds the kernel's record of a
# representation, and over a finite field the matrices.
WEDDERFAST.representations.SampleFactor := function(FG, target, at)
  local G, F, centre, attempt;
  G := UnderlyingMagma(FG);
  F := LeftActingDomain(FG);
  if not IsFinite(F) then
    return WEDDERFAST.representations.SampleGenerators(
        "sampled over number field", G, at.component,
        rec(demand := WEDDERFAST.representations.Demand(F, target),
            factor := at.factor));
  fi;
  centre := WEDDERFAST.representations.CentreOfComponent(FG, at.component);
  attempt := WEDDERFAST.representations.SampleGenerators(
      "sampled over finite field", G, at.component,
      rec(field := WEDDERFAST.kernel.FiniteScalars(F).data, centre :=
          centre.modulus, factors := [at.factor], restricted := false));
  if IsBound(attempt.found) then
    attempt.found := WEDDERFAST.representations.FiniteMatrices([attempt.found],
        [centre.value])[at.factor];
  fi;
  return attempt;
end;

# The centre of the factors in <FG> of the component of QG with this <number>.
WEDDERFAST.representations.CentreOfComponent := function(FG, number)
  local component;
  component := WEDDERFAST.representations.ComponentAmongAlike(
      UnderlyingMagma(FG), number);
  return WEDDERFAST.representations.StoredCentre(FG,
      WEDDERFAST.decomposition.FiniteCount(component.degree, component.centre,
          LeftActingDomain(FG)).centreDegree);
end;

# A transform as in transforms.gi, which has the representations alone.
WEDDERFAST.representations.SampledTransform := function(FG, target)
  local stretches, matrices;
  stretches := WEDDERFAST.representations.Stretches(FG);
  matrices := function(i)
    local found;
    found := WEDDERFAST.characters.Demanded(
        WEDDERFAST.representations.SampleFactor(FG, target,
            WEDDERFAST.representations.FactorAt(stretches, i)));
    if IsFinite(LeftActingDomain(FG)) then
      return found;
    fi;
    return WEDDERFAST.representations.ExactMatrices(found);
  end;
  return rec(matrices := positions -> List(positions, matrices),
      prepare := _ ->
          WEDDERFAST.groups.EncodingForListing(UnderlyingMagma(FG)));
end;

# The attempt at the images of the generators in the simple module of <FG> that
# holds <chi>.
WEDDERFAST.representations.SampledMatricesOverField := function(FG, chi)
  local G, F, field, sample, attempt, part, scalars, centre, restricted, found;
  G := UnderlyingMagma(FG);
  F := LeftActingDomain(FG);
  field := WEDDERFAST.kernel.EncodeFieldOf(chi);
  sample := {name, elements, request} -> WEDDERFAST.representations.Joined(
      WEDDERFAST.representations.Sample(name, G, rec(degree := chi[1],
          centre := field, number := 1), [chi], elements, request));
  if not IsFinite(F) then
    attempt := sample("sampled over number field", GeneratorsOfGroup(G),
        rec(demand := WEDDERFAST.representations.Demand(F, "least")));
    if IsBound(attempt.found) then
      attempt.found := WEDDERFAST.representations.ExactMatrices(attempt.found);
    fi;
    return attempt;
  fi;
  part := WEDDERFAST.decomposition.FiniteCount(chi[1], field, F);
  scalars := WEDDERFAST.kernel.FiniteScalars(F);
  centre := WEDDERFAST.representations.Centre(F, scalars, [rec(count := 1,
      degree := 1, class := WEDDERFAST.decomposition.SplitClass(field))],
      part.centreDegree);
  restricted := function(factors, elements)
    attempt := sample("sampled over finite field", elements,
        rec(field := scalars.data, centre := centre.modulus,
            factors := PlainListCopy(factors), restricted := true));
    return WEDDERFAST.characters.Found(attempt);
  end;
  found := WEDDERFAST.representations.FactorWithCharacter(FG, chi,
      [1 .. part.count], restricted);
  if found = fail then
    return attempt;
  fi;
  return rec(found := found);
end;
