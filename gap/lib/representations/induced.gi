# Representations of a solvable group that is not listed. Each is induced from a
# section that is (see src/decomposition/presented/inducing.rs).

# The inverse of PcEncoding.
WEDDERFAST.representations.GroupOfPresentation := function(presentation)
  local orders, relations, free, letters, collector, word, i, j;
  orders := presentation.relativeOrders;
  relations := presentation.relations;
  if IsEmpty(orders) then
    return TrivialGroup(IsPcGroup);
  fi;
  free := FreeGroup(IsSyllableWordsFamily, Length(orders));
  letters := GeneratorsOfGroup(free);
  collector := SingleCollector(free, orders);
  word := number -> WEDDERFAST.groups.NormalWord(letters,
      CoefficientsMultiadic(orders, number), One(free));
  for i in [1 .. Length(orders)] do
    SetPower(collector, i, word(relations[i][1]));
    for j in [i + 1 .. Length(orders)] do
      SetConjugate(collector, j, i, word(relations[i][j - i + 1]));
    od;
  od;
  return GroupByRwsNC(collector);
end;

# The block monomial matrix of an <action> on the cosets, given the <images> of
# the section's pcgs.
WEDDERFAST.representations.InducedMatrix := function(action, images, identity)
  local size, zero, rows, step, line, row;
  size := Length(identity);
  zero := ListWithIdenticalEntries(size * Length(action), 0 * identity[1][1]);
  rows := [];
  for step in action do
    for line in WEDDERFAST.groups.NormalWord(images, step.exponents,
        identity) do
      row := ShallowCopy(zero);
      row{(step.coset - 1) * size + [1 .. size]} := line;
      Add(rows, row);
    od;
  od;
  return MakeImmutable(rows);
end;

# A transform as in transforms.gi.
WEDDERFAST.representations.InducedTransform := function(FG, target)
  local G, encoding, stretches, sections, section, matrices;
  G := UnderlyingMagma(FG);
  encoding := WEDDERFAST.groups.EncodingOf(G);
  stretches := WEDDERFAST.representations.Stretches(FG);
  sections := [];

  # The representation of the section that the kernel has <found> for <i>.
  section := function(i, found)
    local A, j, transform, images, size;
    if not IsBound(sections[i]) then
      A := GroupRing(LeftActingDomain(FG),
          WEDDERFAST.representations.GroupOfPresentation(found.presentation));
      j := WEDDERFAST.representations.PositionsOfFactors(
          WEDDERFAST.representations.Stretches(A),
          found.number)[WEDDERFAST.representations.FactorAt(stretches,
          i).factor];
      transform := WEDDERFAST.representations.ListedTransform(A, target);
      images := transform.matrices([j])[1];
      size := WEDDERFAST.representations.Shapes(A)[j].degree;
      sections[i] := rec(images := images, field := transform.field(j),
          index := transform.index(j),
          identity := IdentityMat(size, One(transform.field(j))));
    fi;
    return sections[i];
  end;

  matrices := function(positions, elements)
    local shapes;
    shapes := WEDDERFAST.representations.Shapes(FG){positions};
    if Length(elements) * Sum(shapes,
        shape -> shape.degree ^ 2) > WEDDERFAST.kernel.Limits.entries then
      WEDDERFAST.Error("the matrices exceed the limit of ",
          WEDDERFAST.kernel.LimitAsText("entries"), " numbers");
    fi;
    return ListN(positions, WEDDERFAST.Call("inducing sections",
        rec(group := encoding.data, components := List(positions,
            i -> WEDDERFAST.representations.FactorAt(stretches, i).component),
            elements := List(elements, encoding.code))), function(i, found)
      local own;
      own := section(i, found);
      return List(found.actions,
          action -> WEDDERFAST.representations.InducedMatrix(action, own.images,
              own.identity));
    end);
  end;

  return rec(
    matrices := positions -> matrices(positions, GeneratorsOfGroup(G)),
    prepare := function(positions)
      matrices(positions, []);
    end,
    field := i -> sections[i].field,
    index := i -> sections[i].index,
    image := function(x, positions)
      local terms;
      terms := WEDDERFAST.kernel.Terms(x);
      return List(matrices(positions, Concatenation([One(G)], terms.support)),
          list -> Sum([1 .. Length(terms.support)],
              k -> terms.coefficients[k] * list[k + 1], Zero(list[1])));
    end,
    preimages := function(_)
      WEDDERFAST.Error("the order ", Size(G), " exceeds the limit of ",
          WEDDERFAST.kernel.LimitAsText("listed"),
          " for the way back from matrices to the group algebra");
    end);
end;
