# The GAP side of python/wedderfast: each of its functions gets JSON from the
# function of the same name here.

WEDDERFAST.output.CheckPythonField := function(F)
  if not WEDDERFAST.output.IsCoefficientField(F) then
    WEDDERFAST.Error(
        "<field> must be an abelian number field or a finite field");
  fi;
end;

# The group algebra for the function of this <name>.
WEDDERFAST.output.AlgebraForPython := {name, G, F} ->
    WEDDERFAST.checks.Named(name, function()
  if not IsGroup(G) then
    WEDDERFAST.Error("<group> must be a group");
  fi;
  WEDDERFAST.output.CheckPythonField(F);
  WEDDERFAST.checks.Group(G);
  return GroupRing(F, G);
end)();

WEDDERFAST.output.AnswerPython := {name, arguments...} ->
    WEDDERFAST.checks.Named(name, {} -> CopyToStringRep(
        CallFuncList(WEDDERFAST.output.Python.(name), arguments)))();

WEDDERFAST.output.Python.decompose := function(FG)
  local components, lines, names, latex;
  components := WEDDERFAST.output.GroupInventory(FG, true);

  # Each of the two notations names the components anew.
  lines := WEDDERFAST.output.AsText(components);
  names := List(components, component -> component.name);
  latex := WEDDERFAST.output.AsLaTeX(components)[1];
  return WEDDERFAST.output.JsonObject([["components",
      WEDDERFAST.output.ComponentsAsJson(components)], ["lines",
      WEDDERFAST.output.Json(lines)], ["names", WEDDERFAST.output.Json(names)],
      ["latex", WEDDERFAST.output.Json(latex)],
      ["latex_names", WEDDERFAST.output.Json(List(components, c -> c.name))]]);
end;

# The writer for the elements of the field <F>.
WEDDERFAST.output.FieldWriter := function(F)
  if IsFinite(F) then
    return WEDDERFAST.output.FiniteWriter(F, F);
  fi;
  return WEDDERFAST.output.CyclotomicWriter(Conductor(F));
end;

# Some <elements> of the group of <FG>.
WEDDERFAST.output.ElementsAsJson := function(FG, elements)
  local G;
  G := UnderlyingMagma(FG);
  if IsPermGroup(G) then
    return WEDDERFAST.output.JsonList(List(elements, g ->
        WEDDERFAST.output.JsonList(ListPerm(g, LargestMovedPoint(G)) - 1)));
  fi;
  return WEDDERFAST.output.JsonList(
      List(elements, g -> WEDDERFAST.output.JsonString(String(g))));
end;

# Elements of <FG>, as lists of terms [i, coefficient], where i counts from 0 in
# the union of their supports.
WEDDERFAST.output.RingElementsAsJson := function(FG, elements)
  local writer, lists, support, Terms;
  writer := WEDDERFAST.output.FieldWriter(LeftActingDomain(FG));
  lists := List(elements, WEDDERFAST.kernel.Terms);
  support := Union(List(lists, x -> x.support));
  Terms := x ->
      ListN(x.support, x.coefficients, {g, c} -> WEDDERFAST.output.JsonList(
          [PositionSorted(support, g) - 1, writer.entry(c)]));
  return WEDDERFAST.output.JsonObject([["field", writer.field],
      ["support", WEDDERFAST.output.ElementsAsJson(FG, support)],
      ["terms", WEDDERFAST.output.JsonList(
          List(lists, list -> WEDDERFAST.output.JsonList(Terms(list))))]]);
end;

WEDDERFAST.output.Python.central_idempotents := function(FG)
  if WEDDERFAST.modular.IsModular(FG) then
    return WEDDERFAST.output.RingElementsAsJson(FG,
        WEDDERFAST.modular.BlockIdempotents(FG));
  fi;
  return WEDDERFAST.output.RingElementsAsJson(FG,
      PrimitiveCentralIdempotentsByCharacterTable(FG));
end;

WEDDERFAST.output.Python.primitive_idempotents := FG ->
    WEDDERFAST.output.RingElementsAsJson(FG,
        PrimitiveIdempotentsOfGroupAlgebra(FG));

WEDDERFAST.output.Python.representations := FG ->
    WEDDERFAST.output.RepresentationsAsJson(FG);

WEDDERFAST.output.Python.characters := FG ->
    WEDDERFAST.output.CharactersAsJson(UnderlyingMagma(FG));

WEDDERFAST.output.Python.blocks := function(FG, withLayers)
  local report, lines;
  report := WEDDERFAST.output.BlockReport(FG, withLayers);
  lines := SplitString(WEDDERFAST.output.BlockReportAsText(report), "\n");
  return WEDDERFAST.output.JsonObject([["report",
      WEDDERFAST.output.Json(report)], ["lines", WEDDERFAST.output.JsonList(
          List(lines, WEDDERFAST.output.JsonString))]]);
end;
