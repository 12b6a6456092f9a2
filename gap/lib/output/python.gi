# The GAP side of python/wedderfast: each of its functions gets JSON from the
# function of the same name here.

WEDDERFAST.output.Python := rec();

WEDDERFAST.output.AnswerPython := {name, G, F, options...} ->
    WEDDERFAST.checks.Named(name, function()
  if not IsGroup(G) then
    WEDDERFAST.Error("<group> must be a group");
  elif not WEDDERFAST.output.IsCoefficientField(F) then
    WEDDERFAST.Error(
        "<field> must be an abelian number field or a finite field");
  fi;
  WEDDERFAST.checks.Group(G);
  return CopyToStringRep(CallFuncList(WEDDERFAST.output.Python.(name),
      Concatenation([GroupRing(F, G)], options)));
end)();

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

# Elements of <FG>, as lists of terms [i, coefficient], where i counts from 0 in
# the union of their supports.
WEDDERFAST.output.RingElementsAsJson := function(FG, elements)
  local F, G, writer, Name, lists, support, Terms;
  F := LeftActingDomain(FG);
  G := UnderlyingMagma(FG);
  if IsFinite(F) then
    writer := WEDDERFAST.output.FiniteWriter(F, F);
  else
    writer := WEDDERFAST.output.CyclotomicWriter(Conductor(F));
  fi;
  if IsPermGroup(G) then
    Name := g ->
        WEDDERFAST.output.JsonList(ListPerm(g, LargestMovedPoint(G)) - 1);
  else
    Name := g -> WEDDERFAST.output.JsonString(String(g));
  fi;
  lists := List(elements, WEDDERFAST.kernel.Terms);
  support := Union(List(lists, x -> x.support));
  Terms := x ->
      ListN(x.support, x.coefficients, {g, c} -> WEDDERFAST.output.JsonList(
          [PositionSorted(support, g) - 1, writer.entry(c)]));
  return WEDDERFAST.output.JsonObject([["field", writer.field],
      ["support", WEDDERFAST.output.JsonList(List(support, Name))],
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
