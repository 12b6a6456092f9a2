# The decomposition, written as in a paper.

# Gives each component its name. A division algebra that is no quaternion
# algebra with rational parameters gets a number, and so does a whole component
# that a table leaves undecided.
WEDDERFAST.output.NameComponents := function(notation, components)
  local numbered, component, centre, symbol, name, size;
  numbered := 0;
  for component in Filtered(components, c -> IsBound(c.bounds)) do
    numbered := numbered + 1;
    component.name := WEDDERFAST.output.Fill(notation.undecided, numbered);
    component.unnamed := component.name;
  od;
  numbered := 0;
  for component in Filtered(components, c -> not IsBound(c.bounds)) do
    centre := WEDDERFAST.output.CentreName(notation, component.centre);
    symbol := fail;
    if not IsBound(component.centre.name) then
      symbol := WEDDERFAST.output.QuaternionSymbol(component);
    fi;
    if component.index = 1 then
      name := centre;
    elif IsBound(component.centre.name) then
      name := WEDDERFAST.output.Fill(notation.standard, "H");
    elif symbol = [-1, -1] then
      name := WEDDERFAST.output.Fill(notation.hamilton, centre);
    elif symbol <> fail then
      name := WEDDERFAST.output.Fill(notation.symbol, symbol[1], symbol[2],
          centre);
    else
      numbered := numbered + 1;
      name := WEDDERFAST.output.Fill(notation.division, numbered);
      component.unnamed := name;
    fi;
    size := component.degree / component.index;
    if size > 1 then
      name := WEDDERFAST.output.Fill(notation.matrices, size, name);
    fi;
    component.name := name;
  od;
end;

WEDDERFAST.output.DirectSum := {notation, components} ->
    JoinStringsWithSeparator(
  List(components, function(component)
    if component.count = 1 then
      return component.name;
    fi;
    return WEDDERFAST.output.Fill("# #", component.count, component.name);
  end), notation.sum);

WEDDERFAST.output.IndexAsText := function(component)
  if IsBound(component.bounds) then
    return WEDDERFAST.schur.RangeAsText(component.bounds.index);
  fi;
  return String(component.index);
end;

# The ramified places, with the local index where it is not the Schur index.
WEDDERFAST.output.PlacesAsText := function(component)
  local places;
  places := List(component.places, pair -> rec(prime := pair[1],
      index := rec(lower := pair[2], upper := pair[2])));
  if IsBound(component.bounds) then
    places := component.bounds.places;
  fi;
  return JoinStringsWithSeparator(List(places, function(place)
    if place.index.lower < place.index.upper then
      return WEDDERFAST.output.Fill("# (undecided: #)", place.prime,
          WEDDERFAST.schur.RangeAsText(place.index));
    elif place.index.upper < component.index then
      return WEDDERFAST.output.Fill("# (index #)", place.prime,
          place.index.upper);
    fi;
    return place.prime;
  end), ", ");
end;

WEDDERFAST.output.AsText := function(components)
  local notation, rows, widths, lines, row, line;
  notation := WEDDERFAST.output.Notation.text;
  WEDDERFAST.output.NameComponents(notation, components);
  rows := Concatenation([["count", "component", "degree", "centre", "index",
      "ramified at"]], List(components, component -> [String(component.count),
      component.name, String(component.degree), WEDDERFAST.output.CentreName(
          notation, component.centre), WEDDERFAST.output.IndexAsText(component),
      WEDDERFAST.output.PlacesAsText(component)]));
  widths := List(TransposedMat(rows), column -> Maximum(List(column, Length)));
  # A negative width aligns to the left.
  widths := ListN(widths, [1, -1, 1, -1, 1, -1], \*);
  lines := [WEDDERFAST.output.DirectSum(notation, components)];
  for row in rows do
    line := JoinStringsWithSeparator(ListN(row, widths, String), "  ");
    Add(lines, Concatenation("  ",
        line{[1 .. Last(PositionsProperty(line, letter -> letter <> ' '))]}));
  od;
  return lines;
end;

# The formula, and a comment for each division algebra that has only a number.
WEDDERFAST.output.AsLaTeX := function(components)
  local notation;
  notation := WEDDERFAST.output.Notation.latex;
  WEDDERFAST.output.NameComponents(notation, components);
  return Concatenation([WEDDERFAST.output.DirectSum(notation, components)],
      List(Filtered(components, component -> IsBound(component.unnamed)),
           component -> WEDDERFAST.output.Fill(
               "% #: centre #, index #, ramified at #", component.unnamed,
               WEDDERFAST.output.CentreName(notation, component.centre),
               WEDDERFAST.output.IndexAsText(component),
               WEDDERFAST.output.PlacesAsText(component))));
end;

WEDDERFAST.output.PrintComponents := function(components, format)
  local lines;
  if format = "json" then
    lines := [Concatenation("{\"components\":",
        WEDDERFAST.output.ComponentsAsJson(components), "}")];
  elif format = "latex" then
    lines := WEDDERFAST.output.AsLaTeX(components);
  else
    lines := WEDDERFAST.output.AsText(components);
  fi;
  WEDDERFAST.output.PrintUnbroken(JoinStringsWithSeparator(lines, "\n"));
end;

InstallGlobalFunction(DisplayWedderburnDecomposition, function(FG, format...)
  local components;
  if not format in [[], ["text"], ["latex"], ["json"]] then
    WEDDERFAST.Error("<format> must be \"text\", \"latex\" or \"json\"");
  fi;
  format := Concatenation(format, ["text"])[1];
  if WEDDERFAST.schur.HasGroup(FG) then
    FG := GroupRing(Rationals, UnderlyingGroup(FG));
  fi;
  if IsCharacterTable(FG) then
    Perform(WEDDERFAST.decomposition.BoundsOfComponents(Rationals, FG),
        WEDDERFAST.decomposition.DecidedIndices);
    components := WEDDERFAST.output.TableInventory(Rationals, FG,
        format <> "json");
  else
    components := WEDDERFAST.output.GroupInventory(FG, format <> "json");
  fi;
  WEDDERFAST.output.PrintComponents(components, format);
end);

# GAP breaks a long line with a backslash, which would spoil LaTeX and JSON. It
# counts columns from the last flush.
WEDDERFAST.output.PrintUnbroken := function(text)
  local i;
  for i in [0 .. QuoInt(Length(text), 16)] do
    Print(text{[16 * i + 1 .. Minimum(16 * i + 16, Length(text))]}, "\c");
  od;
  Print("\n");
end;
