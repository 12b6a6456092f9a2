# Components from the character table, which GAP has or must compute. Most
# Schur indices are 1 for a reason that the character table shows, and the rest
# need a witness in a small subgroup. No subgroup lattice is computed.

# The table's group with its classes, as permutations unless it is a pc group.
WEDDERFAST.decomposition.WorkingCopy := function(G, table)
  local representatives, copy;
  representatives := List(ConjugacyClasses(table), Representative);
  if not IsPcGroup(G) then
    copy := WEDDERFAST.groups.PermutationCopy(G);
    G := copy.group;
    representatives := List(representatives, copy.image);
  fi;
  return rec(group := G, representatives := representatives,
      types := List(representatives, WEDDERFAST.decomposition.ElementType));
end;

WEDDERFAST.decomposition.ElementType := function(x)
  if IsPerm(x) then
    return CycleStructurePerm(x);
  fi;
  return Order(x);
end;

# The values of <characters> on <x>. Conjugacy is tested only as long as the
# classes that are left differ in them.
WEDDERFAST.decomposition.ValuesAt := function(copy, characters, x)
  local column, candidates, class;
  column := class -> List(characters, chi -> chi[class]);
  candidates := Positions(copy.types, WEDDERFAST.decomposition.ElementType(x));
  repeat
    class := Remove(candidates);
  until ForAll(candidates, other -> column(other) = column(class))
      or IsConjugate(copy.group, x, copy.representatives[class]);
  return column(class);
end;

# The q-part of the class of each character, from the subgroups <x>P of
# src/decomposition/brauer_witt.rs, small centralisers first.
WEDDERFAST.decomposition.WitnessedParts :=
    function(G, table, characters, fields, q)
  local copy, regular, parts, open, x, subgroup, encoding, elements, values,
        found, class, i;
  copy := WEDDERFAST.decomposition.WorkingCopy(G, table);
  regular := PositionsProperty(OrdersClassRepresentatives(table),
      order -> order mod q <> 0);
  StableSortBy(regular, class -> SizesCentralizers(table)[class]);
  parts := [];
  open := [1 .. Length(characters)];
  while not IsEmpty(open) do
    if IsEmpty(regular) then
      WEDDERFAST.Error("a character has no Brauer-Witt witness");
    fi;
    class := regular[1];
    regular := Filtered(regular, c -> not c in ClassOrbit(table, class));
    x := copy.representatives[class];
    subgroup := ClosureGroup(SylowSubgroup(
        Normalizer(copy.group, SubgroupNC(copy.group, [x])), q), x);
    Info(InfoWedderga, 2, "seeking witnesses at ", q, " for ", Length(open),
        " characters in a subgroup of order ", Size(subgroup));
    encoding := WEDDERFAST.groups.EncodingForListing(subgroup);
    elements := WEDDERFAST.Call("class representatives", encoding.data);
    values :=
        TransposedMat(List(elements, c -> WEDDERFAST.decomposition.ValuesAt(
            copy, characters{open}, encoding.element(c))));
    found := WEDDERFAST.Call("witnessed parts",
        rec(prime := q, restrictions := rec(group := encoding.data,
            representatives := elements, characters := ListN(values,
                fields{open}, {v, F} -> rec(values := v, field := F)))));
    for i in PositionsProperty(found, IsRecord) do
      parts[open[i]] := found[i];
    od;
    open := Filtered(open, i -> not IsBound(parts[i]));
  od;
  return parts;
end;

# The Brauer classes of irreducible characters that share a table.
WEDDERFAST.decomposition.ClassesByTable := function(G, characters)
  local table, fields, bounds, classes, q, open;
  table := UnderlyingCharacterTable(characters[1]);
  fields := List(characters, WEDDERFAST.kernel.EncodeFieldOf);
  bounds := WEDDERFAST.schur.IndexBounds(G, table, characters, fields);
  classes := List(fields, WEDDERFAST.decomposition.SplitClass);
  for q in PrimeDivisors(Lcm(bounds)) do
    open := PositionsProperty(bounds, bound -> bound mod q = 0);
    classes{open} :=
        ListN(classes{open}, WEDDERFAST.decomposition.WitnessedParts(G,
            table, characters{open}, fields{open}, q),
            {class, part} -> WEDDERFAST.Call("class product", [class, part]));
  od;
  if List(Indicator(table, characters, 2), indicator -> indicator = -1) <> List(
      classes, class -> ForAny(class.invariants, x -> x.prime = infinity)) then
    WEDDERFAST.Error(
        "a real local index contradicts the Frobenius-Schur indicator");
  fi;
  return classes;
end;

# For each of the <characters>, which meet every Galois class, whether it is
# induced from a linear character of a normal subgroup.
WEDDERFAST.decomposition.NormallyInduced := function(G, characters)
  local permutations, classes;
  permutations := WEDDERFAST.decomposition.AsPermutations(G);
  classes := ConjugacyClasses(UnderlyingCharacterTable(characters[1]));
  return WEDDERFAST.Call("normally induced",
      rec(generators := permutations.data.generators,
          representatives := permutations.encode(List(classes, Representative)),
          sizes := List(classes, Size), patterns := List(characters, chi -> rec(
              degree := chi[1], kernel := ClassPositionsOfKernel(chi),
              support := PositionsProperty(chi, value -> value <> 0)))));
end;

WEDDERFAST.decomposition.OutlineByTable := function(G)
  local characters, left, table, conjugates, size, shape, chi;
  characters := [];
  left := Irr(G);
  table := UnderlyingCharacterTable(left[1]);
  while not IsEmpty(left) do
    chi := left[1];
    Add(characters, chi);
    conjugates := Set(PrimeResidues(Maximum(2, Conductor(chi))),
        k -> GaloisCyc(ValuesOfClassFunction(chi), k));
    left := Filtered(left, psi -> not ValuesOfClassFunction(psi) in conjugates);
  od;
  size := classes -> Sum(SizesConjugacyClasses(table){classes});
  shape := function(chi, class, early)
    local kernel;
    kernel := size(ClassPositionsOfKernel(chi));
    return rec(degree := chi[1], class := class,
        late := not early, imageOrder := Size(G) / kernel,
        scalars := size(ClassPositionsOfCentre(chi)) / kernel);
  end;
  return rec(counts := List(characters, _ -> 1),
      exponent := Lcm(OrdersClassRepresentatives(table)), shapes := ListN(
          characters, WEDDERFAST.decomposition.ClassesByTable(G, characters),
          WEDDERFAST.decomposition.NormallyInduced(G, characters), shape));
end;
