# Checks of the bounds that a character table gives.

LoadPackage("ctbllib", false);

# A copy of the table without its group, its fusions or its name.
TestStripped := function(table)
  local maps, p;
  maps := [];
  for p in PrimeDivisors(Size(table)) do
    maps[p] := PowerMap(table, p);
  od;
  return ConvertToCharacterTable(rec(UnderlyingCharacteristic := 0,
      Identifier := "stripped", ComputedPowerMaps := maps,
      SizesCentralizers := SizesCentralizers(table),
      OrdersClassRepresentatives := OrdersClassRepresentatives(table),
      Irr := List(Irr(table), ValuesOfClassFunction)));
end;

TestIsDecided := bounds -> ForAll(bounds.places, place -> place[2] = place[3]);

# Whether the record from SchurIndexBounds allows these local indices.
TestBoundsHold := function(bounds, indices)
  local Within;
  Within := {lower, m, upper} -> m mod lower = 0 and upper mod m = 0;
  return IsSubset(List(bounds.places, First),
      List(indices, First)) and ForAll(bounds.places, place -> Within(place[2],
      WEDDERFAST.schur.IndexAt(indices, place[1]), place[3])) and Within(
      bounds.lower, WEDDERFAST.algebras.IndexFromLocal(indices), bounds.upper);
end;

# rec(characters, index, places): how many bounds there are, and how many
# decide the Schur index, and all local indices.
TestShare := bounds -> rec(characters := Length(bounds),
    index := Number(bounds, b -> b.lower = b.upper),
    places := Number(bounds, TestIsDecided));

# The table of <G>, with its power maps. GAP compares each power with class
# after class, which takes many minutes for a thousand of them.
TestTableOf := function(G)
  local table, classes, elements, numbers, p;
  table := UnderlyingCharacterTable(Irr(G)[1]);
  classes := ConjugacyClasses(table);
  elements := Concatenation(List(classes, AsList));
  numbers := Concatenation(List([1 .. Length(classes)],
      c -> ListWithIdenticalEntries(Size(classes[c]), c)));
  SortParallel(elements, numbers);
  for p in PrimeDivisors(Size(G)) do
    ComputedPowerMaps(table)[p] := List(classes,
        class -> numbers[PositionSorted(elements, Representative(class) ^ p)]);
  od;
  return table;
end;

# rec(bounds, shapes) with the bounds that the stripped table of <G> gives over
# <F>, and for each character the truth from the group, as in components.g. Or
# fail, if the bounds exclude the truth.
TestGroupBounds := function(F, G)
  local table, bounds, shapes, class, truth, indices;
  table := TestStripped(TestTableOf(G));
  bounds := List([1 .. Length(Irr(G))], i -> SchurIndexBounds(F, table, i));
  shapes := [];
  for class in WEDDERFAST.schur.TableBounds(table).classes do
    truth := WEDDERFAST.decomposition.ClassOverField(F, G, Irr(G)[class[1]]);
    indices := WEDDERFAST.algebras.LocalIndicesOfClass(truth);
    if not ForAll(bounds{class}, b -> TestBoundsHold(b, indices)) then
      return fail;
    fi;
    Append(shapes, List(class,
        i -> [Irr(G)[i][1], truth.centre.conductor, truth.centre.stabiliser,
            indices]));
  od;
  return rec(bounds := bounds, shapes := shapes);
end;

# The bounds for a row of components.g, or fail if they exclude what it states.
TestRowBounds := function(row)
  local F, found;
  F := EvalString(row[2]);
  found := TestGroupBounds(F, EvalString(row[1]));
  if found = fail or Collected(found.shapes) <> List(row[4], c -> [c[1],
      c[2] * Phi(c[1][2]) / Length(c[1][3]) / DegreeOverPrimeField(F)]) then
    return fail;
  fi;
  return found.bounds;
end;

# Whether the truth survives two more ways into the criteria: each character
# without the others, and the fusions from all maximal subgroups.
TestPartsHold := function(G)
  local table, known, H, sub;
  table := UnderlyingCharacterTable(Irr(G)[1]);
  known := WEDDERFAST.schur.TableBounds(table);
  if not ForAll(known.places, WEDDERFAST.schur.IsDecided) then
    for H in MaximalSubgroupClassReps(G) do
      sub := UnderlyingCharacterTable(Irr(H)[1]);
      WEDDERFAST.schur.UseFusion(known, sub,
          FusionConjugacyClasses(sub, table), true);
    od;
  fi;
  return ForAll(Irr(G){List(known.classes, First)}, function(chi)
    local indices;
    indices := WEDDERFAST.schur.LocalIndicesOfCharacter(Rationals, G, chi);
    return TestBoundsHold(SchurIndexBounds(Rationals, table, chi), indices)
        and WEDDERFAST.schur.IndexBounds(G, table, [chi],
            [WEDDERFAST.kernel.EncodeFieldOf(chi)])[1]
            mod WEDDERFAST.algebras.IndexFromLocal(indices) = 0;
  end);
end;

TestSporadicNames := ["M11", "M12", "M22", "M23", "M24", "J1", "J2", "J3", "J4",
    "HS", "McL", "Suz", "Co1", "Co2", "Co3", "He", "HN", "Th", "Fi22", "Fi23",
    "F3+", "Ly", "Ru", "ON", "B", "M"];

TestAllBounds := table -> List([1 .. NrConjugacyClasses(table)],
    i -> SchurIndexBounds(Rationals, table, i));
