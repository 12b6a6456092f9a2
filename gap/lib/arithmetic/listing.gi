# From elements of a group ring to a list of its group.
#
# An element knows only its family, and each group ring has a family of its own.
# There we keep a record, `wedderfast`, with
#   group    the ring's group,
#   field    its coefficients,
#   tried    a number of elements that the group is known to exceed,
# or, for a ring made before we were loaded, with `guessed` and the group that
# the elements met so far generate.

WEDDERFAST.arithmetic.ArithmeticCutoffs := rec(
  # GAP takes about 1 us for a pair of terms, and a call of the kernel 0.1 ms.
  pairs := 2 ^ 9,
  # Each term of a factor costs us as much as a few pairs cost GAP.
  terms := 8,
  # Listing a group costs as much as so many pairs for each element.
  listing := 8,
  # GAP takes milliseconds for any inverse, and so as long as for these pairs.
  inverse := 2 ^ 9,
  # So many matrices or words are counted at most, since they may grow.
  counted := 2 ^ 12,
  # A basis of an ideal may have the square of the order for entries.
  ideals := 2 ^ 16,
  # A listing takes GAP some hundred bytes an element.
  order := 2 ^ 20,
  # The most integers in the coefficients of an element.
  entries := 2 ^ 24,
  # A pair of terms costs GAP as much as it costs to pass so many of those.
  digits := 2,
  # An elimination in GAP takes no step with more pairs of terms.
  pivot := 2 ^ 11,
  # GAP multiplies longer integers faster than the kernel.
  bits := 2 ^ 11);

WEDDERFAST.arithmetic.NoteGroupRing := function(RG)
  local family;
  family := ElementsFamily(FamilyObj(RG));
  if IsGroup(UnderlyingMagma(RG)) and (not IsBound(family!.wedderfast)
      or IsBound(family!.wedderfast.guessed)) then
    family!.wedderfast := rec(group := UnderlyingMagma(RG), tried := 0,
        field := LeftActingDomain(RG));
  fi;
end;

InstallImmediateMethod(WEDDERFAST.arithmetic.NoteInFamily,
    IsFreeMagmaRing and HasUnderlyingMagma and HasLeftActingDomain, 0,
function(RG)
  WEDDERFAST.arithmetic.NoteGroupRing(RG);
  TryNextMethod();
end);

# The order of <G>, or fail if it exceeds <bound>. In the Cayley graph only
# neighbouring spheres touch, so no more than those are kept.
WEDDERFAST.arithmetic.CountElements := function(G, bound)
  local steps, inner, sphere, outer, count;
  steps := Union(GeneratorsOfGroup(G), List(GeneratorsOfGroup(G), Inverse));
  inner := [];
  sphere := [One(G)];
  count := 1;
  while not IsEmpty(sphere) do
    outer := Difference(ListX(sphere, steps, \*), Union(inner, sphere));
    count := count + Length(outer);
    if count > bound then
      return fail;
    fi;
    inner := sphere;
    sphere := outer;
  od;
  return count;
end;

# Whether the group in the family's record <note> has at most <bound> elements.
# To ask GAP might take for ever. Counting up to the bound is safe, and is
# repeated only when that has doubled.
WEDDERFAST.arithmetic.HasOrderAtMost := function(note, bound)
  local G, count;
  G := note.group;
  bound := Minimum(bound, WEDDERFAST.arithmetic.ArithmeticCutoffs.order);
  if IsPcGroup(G) then
    WEDDERFAST.checks.Group(G);
    return Size(G) <= bound;
  elif HasSize(G) then
    return Size(G) <= bound;
  elif not IsPermGroup(G) then
    bound := Minimum(bound, WEDDERFAST.arithmetic.ArithmeticCutoffs.counted);
  fi;
  if HasIsFinite(G) and not IsFinite(G) or bound < 2 * note.tried then
    return false;
  fi;
  count := WEDDERFAST.arithmetic.CountElements(G, bound);
  if count = fail then
    note.tried := bound;
    return false;
  fi;
  SetSize(G, count);
  return true;
end;

# The record of the family of the <elements>, or fail. For a ring older than we
# are, its group grows to hold them, as long as its order is within <bound>.
WEDDERFAST.arithmetic.FamilyNote := function(elements, bound)
  local family, one, note, g;
  family := FamilyObj(elements[1]);
  if not IsBound(family!.wedderfast) then
    if not IsBound(family!.oneMagma) then
      return fail;
    fi;
    one := family!.oneMagma;
    if IsObjWithMemory(one) or not (IsPerm(one)
        or IsMultiplicativeElementWithInverseByPolycyclicCollector(one)) then
      return fail;
    fi;
    family!.wedderfast := rec(guessed := true, tried := 0,
        group := GroupWithGenerators([], one));
  fi;
  note := family!.wedderfast;
  if IsBound(note.guessed) then
    for g in Concatenation(
        List(elements, x -> WEDDERFAST.kernel.Terms(x).support)) do
      if not WEDDERFAST.arithmetic.HasOrderAtMost(note, bound) then
        return fail;
      elif not g in note.group then
        note.group := GroupWithGenerators(
            Concatenation(GeneratorsOfGroup(note.group), [g]));
        note.tried := 0;
      fi;
    od;
  fi;
  return note;
end;

# A listing is a record with
#   data      the group as the kernel takes it,
#   elements  its elements, sorted,
#   numbers   the kernel's number for each.
InstallMethod(WEDDERFAST.arithmetic.ListingOf, "for a finite group", [IsGroup],
function(G)
  local encoding, terms;
  # GAP takes a tenth of a second to find a permutation action of some matrices.
  if IsMatrixGroup(G)
      and Size(G) <= WEDDERFAST.arithmetic.ArithmeticCutoffs.counted then
    return WEDDERFAST.arithmetic.ListingOfSpan(GeneratorsOfGroup(G), One(G),
        Size(G));
  fi;
  encoding := WEDDERFAST.groups.EncodingOf(G);
  terms := WEDDERFAST.kernel.Terms(
      WEDDERFAST.kernel.RingElements(GroupRing(Integers, G), encoding, IdFunc,
          WEDDERFAST.Call("numbered elements", encoding.data))[1]);
  IsSSortedList(MakeImmutable(terms.support));
  return rec(data := encoding.data, elements := terms.support,
      numbers := terms.coefficients);
end);

# The listing of the group that some <elements> generate, by its regular action;
# or fail if its order exceeds <bound>, or if it is no group.
WEDDERFAST.arithmetic.ListingOfSpan := function(elements, one, bound)
  local generators, met, sorted, g, x, y, points, data;
  generators := [];
  met := [one];
  sorted := [one];
  for g in elements do
    if Inverse(g) = fail then
      return fail;
    elif not g in sorted then
      Add(generators, g);
      for x in met do
        for y in Filtered(List(generators, s -> x * s), y -> not y in sorted) do
          AddSet(sorted, y);
          Add(met, y);
        od;
        if Length(met) > bound then
          return fail;
        fi;
      od;
    fi;
  od;
  points := [1 .. Length(sorted)];
  data := rec(permutations := rec(order := Length(sorted),
      base := [PositionSorted(sorted, one)],
      generators := List(Concatenation(generators, [one]),
          s -> List(sorted, x -> PositionSorted(sorted, x * s)))));
  return rec(data := data, elements := MakeImmutable(sorted),
      numbers := WEDDERFAST.Call("element numbers",
          rec(group := data, elements := List(points, i -> [i]))));
end;

# The listing of the group of some <elements> of a group ring, or fail if its
# order exceeds <bound>.
WEDDERFAST.arithmetic.Listing := function(elements, bound)
  local note;
  note := WEDDERFAST.arithmetic.FamilyNote(elements, bound);
  if note = fail or WEDDERFAST.groups.HasMemory(note.group)
      or not WEDDERFAST.arithmetic.HasOrderAtMost(note, bound) then
    return fail;
  fi;
  return WEDDERFAST.arithmetic.ListingOf(note.group);
end;
