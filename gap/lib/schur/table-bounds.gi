# Bounds on Schur indices from a character table. The criteria are in src/schur;
# here they are fed with the table, and then with one stored fusion at a time.
#
# A place is rec(prime, index, reasons), and an index is rec(lower, upper). What
# is known of a table is a record with
#   classes  the Galois classes, as positions in Irr;
#   code     the table, with the first character of each class;
#   alone    for each class, the places that the table alone gives;
#   places   the same after the fusions that have been tried;
#   tried    the names of the tables at the other end of those.

WEDDERFAST.schur.TableBounds := function(table)
  local known, numbers, characters;
  if HasUnderlyingGroup(table) then
    Irr(table);
    Perform(PrimeDivisors(Size(table)), p -> PowerMap(table, p));
  fi;
  if Tester(WEDDERFAST.schur.BoundsOf)(table) then
    return WEDDERFAST.schur.BoundsOf(table);
  fi;
  known := rec(classes := WEDDERFAST.schur.GaloisClassesOfTable(table),
      tried := []);
  numbers := List(known.classes, class -> class[1]);
  characters := Irr(table){numbers};
  known.code := WEDDERFAST.schur.EncodeTable(table, characters, numbers,
      List(characters, WEDDERFAST.kernel.EncodeFieldOf));
  known.alone := WEDDERFAST.Call("index bounds", known.code);
  known.places := known.alone;
  Setter(WEDDERFAST.schur.BoundsOf)(table, known);
  return known;
end;

WEDDERFAST.schur.IsDecided := places ->
    ForAll(places, place -> place.index.lower = place.index.upper);

# Those that may be, among the places of some <bounds>.
WEDDERFAST.schur.RamifiedPlaces := bounds ->
    Filtered(bounds.places, place -> place.index.upper > 1);

# The places, narrowed to <later> ones, whose reasons go on from theirs.
WEDDERFAST.schur.Narrowed := {places, later} ->
    ListN(places, later, {a, b} -> rec(prime := b.prime, index := b.index,
        reasons := Concatenation(a.reasons, b.reasons)));

# The names of the tables that a stored fusion links to this one. Only those of
# the table library can be fetched by name.
WEDDERFAST.schur.FusionPartners := function(table)
  if not IsPackageMarkedForLoading("ctbllib", "") then
    return [];
  fi;
  return DuplicateFreeList(Concatenation(NamesOfFusionSources(table),
      List(ComputedClassFusions(table), fusion -> fusion.name)));
end;

# Narrows what is <known> of a table along the class fusion <map>, which starts
# in the <other> table if <isSource> and else ends there. That table
# gives only what it shows alone: its own stored fusions may identify its
# classes in another way.
WEDDERFAST.schur.UseFusion := function(known, other, map, isSource)
  local theirs;
  theirs := WEDDERFAST.schur.TableBounds(other);
  known.places := ListN(known.places, WEDDERFAST.Call("bounds along fusion",
      rec(own := rec(table := known.code, places := known.places),
          other := rec(table := theirs.code, places := theirs.alone),
          name := CopyToStringRep(Identifier(other)), map := PlainListCopy(map),
          isSource := isSource)), WEDDERFAST.schur.Narrowed);
end;

WEDDERFAST.schur.UseFusionsWith := function(table, known, name)
  local other, maps, i;
  other := CharacterTable(name);
  if other = fail or not IsOrdinaryTable(other) or Identifier(other) <> name
      then
    return;
  fi;
  maps := [GetFusionMap(table, other), GetFusionMap(other, table)];
  for i in [2, 1] do
    if maps[i] <> fail and ForAll(maps[i], IsPosInt) then
      WEDDERFAST.schur.UseFusion(known, other, maps[i], i = 2);
    fi;
  od;
end;

# The bounds over the number field <F> for the <i>-th Galois class of a checked
# table: rec(centre, index, places), with the centre encoded.
WEDDERFAST.schur.BoundsOfClass := function(F, table, i)
  local known, name, found;
  known := WEDDERFAST.schur.TableBounds(table);
  for name in WEDDERFAST.schur.FusionPartners(table) do
    if WEDDERFAST.schur.IsDecided(known.places[i]) then
      break;
    elif not name in known.tried then
      WEDDERFAST.schur.UseFusionsWith(table, known, name);
      AddSet(known.tried, Immutable(name));
    fi;
  od;
  found := WEDDERFAST.Call("bounds over",
      rec(centre := known.code.characters[i].field, places := known.places[i],
          field := WEDDERFAST.kernel.EncodeField(F)));
  found.places := WEDDERFAST.schur.Narrowed(known.places[i], found.places);
  return found;
end;

# The same for a character, after all checks, with its `number` in Irr.
WEDDERFAST.schur.BoundsOfCharacter := function(F, table, chi)
  local number, bounds;
  WEDDERFAST.checks.NumberField(F);
  WEDDERFAST.schur.CheckTable(table);
  number := WEDDERFAST.schur.PositionInTable(table, chi);
  bounds := WEDDERFAST.schur.BoundsOfClass(F, table, PositionProperty(
      WEDDERFAST.schur.TableBounds(table).classes, class -> number in class));
  bounds.number := number;
  return bounds;
end;

InstallGlobalFunction(SchurIndexBounds, function(F, table, chi)
  local bounds, reason;
  bounds := WEDDERFAST.schur.BoundsOfCharacter(F, table, chi);
  reason := place -> JoinStringsWithSeparator(place.reasons, " ");
  return rec(lower := bounds.index.lower, upper := bounds.index.upper,
      places := List(WEDDERFAST.schur.RamifiedPlaces(bounds), place ->
          [place.prime, place.index.lower, place.index.upper, reason(place)]),
      split := List(Filtered(bounds.places, place -> place.index.upper = 1),
          place -> [place.prime, reason(place)]));
end);
