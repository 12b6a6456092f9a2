# The simple modules of a group over a prime field (src/modular/search.rs). They
# are a record with
#   prime    that field, coded as in kernel/vectors.gi,
#   modules  for each, rec(matrices, polynomial) as in src/modular/simple.rs,
#   classes  the regular classes, as in src/modular/classes.rs,
#   group    the permutation group in which the kernel has found them,
#   encode   a function from a list of elements to their permutations there.

InstallMethod(WEDDERFAST.modular.StoreOf, [IsGroup], _ -> rec());

WEDDERFAST.modular.StoreAt := function(G, p)
  local store;
  store := WEDDERFAST.modular.StoreOf(G);
  if not IsBound(store.(String(p))) then
    store.(String(p)) := rec();
  fi;
  return store.(String(p));
end;

# The kernel's modules need a generator.
WEDDERFAST.modular.Generators := function(G)
  if IsEmpty(GeneratorsOfGroup(G)) then
    return [One(G)];
  fi;
  return GeneratorsOfGroup(G);
end;

# A copy of <G> in which GAP finds subgroups quickly: rec(group, images,
# preimage), as in groups/actions.gi.
WEDDERFAST.modular.WorkingCopy := function(G)
  if IsPcGroup(G) and not WEDDERFAST.groups.HasMemory(G)
      and IsPrimeOrdersPcgs(FamilyPcgs(G)) then
    return rec(group := G, images := IdFunc, preimage := IdFunc);
  fi;
  return WEDDERFAST.groups.ActionOf(G);
end;

# The module to start from: the natural one of matrices in characteristic <p>,
# or else the shorter of the <permutations> and those of the working copy.
WEDDERFAST.modular.Start := function(G, p, permutations)
  local generators, basis, own;
  generators := WEDDERFAST.modular.Generators(G);
  if WEDDERFAST.groups.IsSearchedMatrixGroup(G) and Characteristic(One(G)) = p
      then
    basis := CanonicalBasis(GF(p, DegreeOverPrimeField(FieldOfMatrixGroup(G))));
    return rec(matrices := List(generators, g -> List(BlownUpMat(basis, g),
        row -> List([1 .. Length(row)], j -> Int(row[j])))));
  elif IsPermGroup(WEDDERFAST.modular.WorkingCopy(G).group) then
    own := WEDDERFAST.decomposition.AsPermutations(G).encode(generators);
    if Length(own[1]) < Length(permutations[1]) then
      return rec(permutations := own);
    fi;
  fi;
  return rec(permutations := permutations);
end;

# The search with the classes of the image <Q> of <G> under <images>, which maps
# a list of elements. The kernel of that map is a p-group.
WEDDERFAST.modular.SearchIn := function(G, p, Q, images)
  local permutations, simples, attempt;
  permutations := WEDDERFAST.decomposition.AsPermutations(Q);
  simples := rec(prime := WEDDERFAST.kernel.CodedField(GF(p)),
      encode := elements -> permutations.encode(images(elements)));
  simples.group := rec(order := Size(Q),
      generators := simples.encode(WEDDERFAST.modular.Generators(G)));
  attempt := WEDDERFAST.Call("simple modules",
      rec(group := simples.group, prime := simples.prime.data,
          start := WEDDERFAST.modular.Start(G, p, simples.group.generators)));
  if IsBound(attempt.found) then
    simples.modules := attempt.found.modules;
    simples.classes := attempt.found.classes;
    attempt.found := simples;
  fi;
  return attempt;
end;

# The largest normal p-subgroup acts trivially on all simple modules. It is
# factored out if that is cheap, or if there is no other way.
WEDDERFAST.modular.Search := function(G, p)
  local attempt, copy, core, map;
  if Size(G) > WEDDERFAST.kernel.Limits.induced then
    return rec(outOfReach := Concatenation("the order exceeds the limit of ",
        WEDDERFAST.kernel.LimitAsText("induced")));
  fi;
  copy := WEDDERFAST.modular.WorkingCopy(G);
  attempt := fail;
  if not IsSolvableGroup(copy.group) then
    attempt := WEDDERFAST.modular.SearchIn(G, p, G, IdFunc);
    if not IsBound(attempt.tooManyClasses) then
      return attempt;
    fi;
  fi;
  core := PCore(copy.group, p);
  if not IsTrivial(core) then
    map := NaturalHomomorphismByNormalSubgroupNC(copy.group, core);
    return WEDDERFAST.modular.SearchIn(G, p, ImagesSource(map), elements ->
        List(copy.images(elements), x -> ImagesRepresentative(map, x)));
  elif attempt = fail then
    return WEDDERFAST.modular.SearchIn(G, p, G, IdFunc);
  fi;
  return attempt;
end;

# The outcome of the search, as in characters/attempts.gi.
WEDDERFAST.modular.Attempt := function(G, p)
  local store;
  store := WEDDERFAST.modular.StoreAt(G, p);
  if not IsBound(store.attempt) then
    store.attempt := WEDDERFAST.modular.Search(G, p);
  fi;
  return store.attempt;
end;

WEDDERFAST.modular.Simples := {G, p} ->
    WEDDERFAST.characters.Demanded(WEDDERFAST.modular.Attempt(G, p));

# The kernel's form of those at these <positions>.
WEDDERFAST.modular.EncodeSimples := {simples, positions} ->
    rec(prime := simples.prime.data, modules := simples.modules{positions});

# The degree of the endomorphisms of a <module>, and its dimension over them.
WEDDERFAST.modular.CentreDegree := module -> Length(module.polynomial) - 1;

WEDDERFAST.modular.Degree := module ->
    Length(module.matrices[1]) / WEDDERFAST.modular.CentreDegree(module);

# A regular element of the working copy of <G> for each regular class.
WEDDERFAST.modular.Representatives := function(G, p)
  local classes, values, step, cycles;
  classes := WEDDERFAST.modular.Simples(G, p).classes;
  values := ShallowCopy(WEDDERFAST.modular.WorkingCopy(G).images(
      WEDDERFAST.modular.Generators(G)));
  for step in classes.steps do
    Add(values, values[step.left] * values[step.right]);
  od;
  # They are regular only modulo the normal p-subgroup.
  cycles := List(classes.cycles, cycle -> values[cycle.value] ^
      ChineseRem([PPartOfN(Size(G), p), cycle.order], [0, 1]));
  return List(classes.classes, class -> cycles[class.cycle] ^ class.exponent);
end;

# The regular classes, with the orders of the centralisers in <G> itself.
WEDDERFAST.modular.ClassesInGroup := function(G, p)
  local simples, store, group, known, inGroup;
  simples := WEDDERFAST.modular.Simples(G, p);
  store := WEDDERFAST.modular.StoreAt(G, p);
  if simples.group.order = Size(G) then
    return simples.classes;
  elif not IsBound(store.classes) then
    group := WEDDERFAST.modular.WorkingCopy(G).group;
    known := List(simples.classes.cycles, _ -> []);
    inGroup := function(class, x)
      local orders, step;
      orders := known[class.cycle];
      step := Gcd(class.exponent, simples.classes.cycles[class.cycle].order);
      if not IsBound(orders[step]) then
        orders[step] := Size(Centralizer(group, x));
      fi;
      return rec(cycle := class.cycle, exponent := class.exponent,
          centraliser := orders[step]);
    end;
    store.classes := rec(steps := simples.classes.steps,
        cycles := simples.classes.cycles,
        classes := ListN(simples.classes.classes,
            WEDDERFAST.modular.Representatives(G, p), inGroup));
  fi;
  return store.classes;
end;
