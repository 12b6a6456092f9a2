# A transform (see transforms.gi) for a group that could be listed, but whose
# least representations cost less if they are sampled. Which way a position
# takes depends on the group algebra alone, and not on what has been asked.

# The set of components of QG that are sampled with the one of this <number>, or
# fail.
WEDDERFAST.representations.CheapSet := function(FG, number)
  local store;
  store := WEDDERFAST.representations.StoreOf(FG);
  if not IsBound(store.cheap) then
    store.cheap := WEDDERFAST.Call("cheap components",
        WEDDERFAST.decomposition.AsPermutations(UnderlyingMagma(FG)).data);
  fi;
  # GAP's MeatAxe has to work over the centre.
  if not IsBound(store.cheap.found) or (IsFinite(LeftActingDomain(FG))
      and not IsFFECollection(
          WEDDERFAST.representations.CentreOfComponent(FG, number).field)) then
    return fail;
  fi;
  return First(store.cheap.found, set -> number in set);
end;

# A function from a position to what SampleFactor finds there, or fail if it is
# left to the list. That is so for a whole set, if it is for one first factor.
WEDDERFAST.representations.Sampler := function(FG, target)
  local stretches, store, attempt;
  stretches := WEDDERFAST.representations.Stretches(FG);
  store := WEDDERFAST.representations.StoreFor(FG, target);
  if not IsBound(store.samples) then
    store.samples := [];
  fi;
  attempt := function(i)
    if not IsBound(store.samples[i]) then
      store.samples[i] := WEDDERFAST.representations.SampleFactor(FG, target,
          WEDDERFAST.representations.FactorAt(stretches, i));
    fi;
    return store.samples[i];
  end;
  return function(i)
    local set;
    set := WEDDERFAST.representations.CheapSet(FG,
        WEDDERFAST.representations.FactorAt(stretches, i).component);
    if set = fail or not ForAll(set, number -> IsBound(attempt(
        WEDDERFAST.representations.PositionsOfFactors(stretches, number)[1])
        .found)) then
      return fail;
    fi;
    return StructuralCopy(WEDDERFAST.characters.Demanded(attempt(i)));
  end;
end;

# rec(position, change): the sampled <matrices> at the position <i> are those of
# the <listed> transform at that position, conjugated by that matrix.
WEDDERFAST.representations.Link := function(FG, listed, i, matrices)
  local stretches, module, own, positions, j, change;
  stretches := WEDDERFAST.representations.Stretches(FG);
  module := function(matrices)
    local module;
    module := GModuleByMats(matrices, listed.field(i));
    MTX.IsIrreducible(module);
    return module;
  end;
  own := module(matrices);
  positions := Concatenation(List(WEDDERFAST.representations.CheapSet(FG,
      WEDDERFAST.representations.FactorAt(stretches, i).component),
      n -> WEDDERFAST.representations.PositionsOfFactors(stretches, n)));
  for j in positions do
    change := MTX.IsomorphismModules(module(listed.matrices([j])[1]), own);
    if change <> fail then
      return rec(position := j, change := change);
    fi;
  od;
  WEDDERFAST.Error("internal error, please report it: a sampled module is ",
      "not among the listed ones");
end;

# Over a finite field the kernel's isomorphism knows only its own matrices.
WEDDERFAST.representations.LinkedTransform := function(FG, sampled)
  local listed, store, link, moved;
  listed := WEDDERFAST.representations.FiniteTransform(FG);
  store := WEDDERFAST.representations.StoreOf(FG);
  if not IsBound(store.links) then
    store.links := [];
  fi;
  link := function(i)
    if sampled(i) = fail then
      return rec(position := i, change := 1);
    elif not IsBound(store.links[i]) then
      store.links[i] := WEDDERFAST.representations.Link(FG, listed, i,
          sampled(i));
    fi;
    return store.links[i];
  end;
  moved := function(sparse)
    local to;
    to := link(sparse.position);
    if to.change = 1 then
      return sparse;
    fi;
    return WEDDERFAST.representations.SparseMatrix(to.position, to.change
        * WEDDERFAST.representations.DenseMatrix(sparse, Zero(to.change))
        * to.change ^ -1);
  end;
  return rec(prepare := listed.prepare, field := listed.field,
    index := listed.index,
    matrices := function(positions)
      local found, open;
      found := List(positions, sampled);
      open := Positions(found, fail);
      if not IsEmpty(open) then
        found{open} := listed.matrices(positions{open});
      fi;
      return found;
    end,
    image := function(x, positions)
      local links;
      links := List(positions, link);
      return ListN(listed.image(x, List(links, to -> to.position)), links,
          {matrix, to} -> to.change ^ -1 * matrix * to.change);
    end,
    preimages := tuples -> listed.preimages(List(tuples, t -> List(t, moved))));
end;

WEDDERFAST.representations.CheaperTransform := function(FG, target)
  local sampled;
  sampled := WEDDERFAST.representations.Sampler(FG, target);
  if IsFinite(LeftActingDomain(FG)) then
    return WEDDERFAST.representations.LinkedTransform(FG, sampled);
  fi;
  return WEDDERFAST.representations.NumberFieldTransform(FG, target, sampled);
end;
