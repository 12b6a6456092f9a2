# Schur indices of the characters of a table: exact, or an error that gives the
# bounds. A table that has its group is never left undecided.

WEDDERFAST.schur.HasGroup := table -> IsOrdinaryTable(table)
    and HasUnderlyingGroup(table);

# "2", or "1 or 2", or "1, 2 or 4".
WEDDERFAST.schur.RangeAsText := function(index)
  local all;
  all := index.lower * DivisorsInt(index.upper / index.lower);
  if Length(all) = 1 then
    return String(index.lower);
  fi;
  return Concatenation(JoinStringsWithSeparator(all{[1 .. Length(all) - 1]},
      ", "), " or ", String(index.upper));
end;

WEDDERFAST.schur.Undecided := function(number, bounds)
  WEDDERFAST.Error(WEDDERFAST.output.Fill(
      "undecided: X.# has Schur index #, and local index #",
      number, WEDDERFAST.schur.RangeAsText(bounds.index),
      JoinStringsWithSeparator(List(WEDDERFAST.schur.RamifiedPlaces(bounds),
          at -> WEDDERFAST.output.Fill("# at #",
              WEDDERFAST.schur.RangeAsText(at.index), at.prime)), "; ")));
end;

# The local index at <p> of a character of a table, or if <p> is fail, its Schur
# index.
WEDDERFAST.schur.IndexByTable := function(F, table, chi, p)
  local bounds, at;
  bounds := WEDDERFAST.schur.BoundsOfCharacter(F, table, chi);
  at := First(bounds.places, place -> place.prime = p);
  if p = fail then
    at := bounds;
  elif at = fail then
    return 1;
  fi;
  if not WEDDERFAST.schur.IsDecided([at]) then
    WEDDERFAST.schur.Undecided(bounds.number, bounds);
  fi;
  return at.index.lower;
end;

# The Schur index of each Galois class of characters of the table of a group.
# Few characters of a large table survive the criteria.
WEDDERFAST.schur.IndicesWithGroup := function(table, characters)
  local G, indices, i;
  G := UnderlyingGroup(table);
  indices := WEDDERFAST.schur.IndexBounds(G, table, characters,
      List(characters, WEDDERFAST.kernel.EncodeFieldOf));
  for i in PositionsProperty(indices, bound -> bound > 1) do
    indices[i] := WEDDERFAST.algebras.IndexFromLocal(
        WEDDERFAST.algebras.LocalIndicesOfClass(
            WEDDERFAST.decomposition.ClassOfCharacter(G, characters[i])));
  od;
  return indices;
end;

InstallGlobalFunction(RationalIrreducibleCharacters, function(table)
  local classes, numbers, indices;
  if IsGroup(table) then
    WEDDERFAST.checks.Group(table);
    table := UnderlyingCharacterTable(WEDDERFAST.characters.Of(table)[1]);
  elif not IsCharacterTable(table) then
    WEDDERFAST.Error("<G> must be a group or a character table");
  fi;
  WEDDERFAST.schur.CheckTable(table);
  classes := WEDDERFAST.schur.GaloisClassesOfTable(table);
  numbers := List(classes, class -> class[1]);
  if HasUnderlyingGroup(table) then
    indices := WEDDERFAST.schur.IndicesWithGroup(table, Irr(table){numbers});
  else
    indices := List(numbers,
        i -> WEDDERFAST.schur.IndexByTable(Rationals, table, i, fail));
  fi;
  return ListN(classes, indices, {class, index} -> Character(table,
      index * Sum(Irr(table){class}, ValuesOfClassFunction)));
end);
