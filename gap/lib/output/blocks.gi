# The blocks of a group algebra over a finite field, as JSON and as text. The
# manual has the format.

# A name for each simple module: its dimension, and a letter if another has it.
WEDDERFAST.output.ModuleNames := function(dimensions)
  local letters, name;
  letters := "abcdefghijklmnopqrstuvwxyz";
  name := function(i)
    local text, n;
    text := "";
    if Number(dimensions, d -> d = dimensions[i]) > 1 then
      n := Number(dimensions{[1 .. i]}, d -> d = dimensions[i]);
      while n > 0 do
        Add(text, letters[(n - 1) mod 26 + 1], 1);
        n := QuoInt(n - 1, 26);
      od;
    fi;
    return Concatenation(String(dimensions[i]), text);
  end;
  return List([1 .. Length(dimensions)], name);
end;

# For each block, rec(components, dimension, defectOrder).
WEDDERFAST.output.BlockRows := function(FG)
  local shapes;
  if not WEDDERFAST.modular.IsSemisimple(FG) then
    return WEDDERFAST.modular.Blocks(FG);
  fi;
  shapes := WEDDERFAST.modular.Shapes(FG);
  return List([1 .. Length(shapes)], i -> rec(components := [i],
      dimension := shapes[i].degree ^ 2 * shapes[i].centreDegree,
      defectOrder := 1));
end;

# The record of the JSON. Positions count from 0.
WEDDERFAST.output.BlockReport := function(FG, withLayers)
  local G, blocks, shapes, dimensions, names, cartan, module, table;
  G := UnderlyingMagma(FG);
  blocks := WEDDERFAST.output.BlockRows(FG);
  shapes := WEDDERFAST.modular.Shapes(FG);
  dimensions := List(shapes, x -> x.degree * x.centreDegree);
  names := WEDDERFAST.output.ModuleNames(dimensions);
  cartan := CartanMatrixOfGroupAlgebra(FG);
  module := function(i)
    local entry;
    entry := rec(name := names[i], dimension := dimensions[i],
        degree := shapes[i].degree, layers := fail,
        centre_size := WedderburnQuotientInfo(FG)[i][2],
        projective_dimension := cartan[i] * dimensions);
    if withLayers then
      entry.layers := LoewyLayersOfProjective(FG, i);
    fi;
    return entry;
  end;
  IrrWedderburn(G);
  table := CharacterTable(G) mod Characteristic(FG);
  if table = fail then
    WEDDERFAST.Error("the Brauer table is out of reach");
  fi;
  return rec(simple_modules := List([1 .. Length(shapes)], module),
      blocks := List(blocks, block -> rec(dimension := block.dimension,
          simple_modules := block.components - 1,
          defect_group_order := block.defectOrder)),
      radical_dimension := WEDDERFAST.modular.RadicalDimension(FG),
      cartan_matrix := cartan,
      decomposition_matrix := DecompositionMatrix(table),
      ordinary_degrees := List(Irr(G), DegreeOfCharacter),
      brauer_degrees := List(Irr(table), DegreeOfCharacter));
end;

# The lines of a table of <cells>, flush right.
WEDDERFAST.output.Aligned := function(cells)
  local widths;
  widths := List([1 .. Length(cells[1])],
      j -> Maximum(List(cells, row -> Length(String(row[j])))));
  return List(cells, row -> Concatenation(ListN(row, widths,
      {x, width} -> Concatenation("  ", String(x, width)))));
end;

# The lines of a <matrix> with these labels, and with dots for zeros.
WEDDERFAST.output.Labelled := function(matrix, rows, columns)
  local cell;
  cell := function(x)
    if x = 0 then
      return ".";
    fi;
    return x;
  end;
  return WEDDERFAST.output.Aligned(Concatenation([Concatenation([""], columns)],
      ListN(rows, matrix, {label, row} ->
          Concatenation([label], List(row, cell)))));
end;

# The lines of a picture of the <layers>, each centred, the head on top.
WEDDERFAST.output.LayersAsText := function(layers, names)
  local term, lines, width;
  term := function(count, name)
    if count <= 3 then
      return ListWithIdenticalEntries(count, name);
    fi;
    return [WEDDERFAST.output.Fill("#^#", name, count)];
  end;
  lines := List(layers, layer -> JoinStringsWithSeparator(
      Concatenation(ListN(layer, names, term)), " "));
  width := Maximum(List(lines, Length));
  return List(lines,
      line -> String(line, 4 + QuoInt(width + Length(line), 2)));
end;

WEDDERFAST.output.BlockReportAsText := function(report)
  local modules, names, Fill, lines, module;
  modules := report.simple_modules;
  names := List(modules, x -> x.name);
  Fill := WEDDERFAST.output.Fill;
  lines := Concatenation(
    [Fill("the radical has dimension #", report.radical_dimension), "",
     "blocks"],
    WEDDERFAST.output.Aligned(Concatenation(
        [["dimension", "defect group", "simple modules"]],
        List(report.blocks, block -> [block.dimension,
            Fill("order #", block.defect_group_order),
            JoinStringsWithSeparator(names{block.simple_modules + 1}, " ")]))),
    ["", "simple modules"],
    WEDDERFAST.output.Aligned(Concatenation(
        [["name", "component", "projective cover"]],
        List(modules, x -> [x.name, Fill("M#(GF(#))", x.degree, x.centre_size),
            x.projective_dimension]))),
    ["", "decomposition matrix, by the degrees of the characters"],
    WEDDERFAST.output.Labelled(report.decomposition_matrix,
        report.ordinary_degrees, report.brauer_degrees),
    ["", "Cartan matrix"],
    WEDDERFAST.output.Labelled(report.cartan_matrix, names, names));
  for module in Filtered(modules, x -> x.layers <> fail
      and Length(x.layers) > 1) do
    Append(lines, ["", Fill("Loewy layers of P(#)", module.name)]);
    Append(lines, WEDDERFAST.output.LayersAsText(module.layers, names));
  od;
  return JoinStringsWithSeparator(lines, "\n");
end;
