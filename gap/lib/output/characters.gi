# The irreducible characters of a group as JSON and as text. The manual has the
# format.

# rec(rows, representatives, orders, sizes), for the classes of <G>.
WEDDERFAST.output.CharacterRows := function(G)
  local characters, table;
  characters := IrrWedderburn(G);
  table := UnderlyingCharacterTable(characters[1]);
  return rec(rows := List(characters, ValuesOfClassFunction),
      representatives := List(ConjugacyClasses(table), Representative),
      orders := OrdersClassRepresentatives(table),
      sizes := SizesConjugacyClasses(table));
end;

WEDDERFAST.output.CharactersAsJson := function(G)
  local table, class, writers, character;
  table := WEDDERFAST.output.CharacterRows(G);
  class := function(g, order, size)
    local members;
    members := [["representative", WEDDERFAST.output.JsonString(String(g))],
        ["order", order], ["size", size]];
    if IsPermGroup(G) then
      Add(members, ["permutation", WEDDERFAST.output.JsonList(
          ListPerm(g, LargestMovedPoint(G)) - 1)]);
    fi;
    return WEDDERFAST.output.JsonObject(members);
  end;
  writers := [];
  character := function(row)
    local n, values, entries;
    values := Set(row);
    n := Conductor(values);
    if not IsBound(writers[n]) then
      writers[n] := WEDDERFAST.output.CyclotomicWriter(n);
    fi;
    entries := List(values, writers[n].entry);
    return WEDDERFAST.output.JsonObject([["degree", row[1]],
        ["field", writers[n].field], ["values", WEDDERFAST.output.JsonList(
            List(row, x -> entries[PositionSorted(values, x)]))]]);
  end;
  return WEDDERFAST.output.JsonObject([["classes", WEDDERFAST.output.JsonList(
      ListN(table.representatives, table.orders, table.sizes, class))],
      ["characters", WEDDERFAST.output.JsonList(List(table.rows, character))]]);
end;

WEDDERFAST.output.CharactersAsText := function(G)
  local table, names, cells, widths, line;
  table := WEDDERFAST.output.CharacterRows(G);
  names := Concatenation(["order", "size"],
      List([1 .. Length(table.rows)], i -> Concatenation("X.", String(i))));
  cells := ListN(names, Concatenation([table.orders, table.sizes], table.rows),
      {name, row} -> Concatenation([name], List(row, String)));
  widths := List([1 .. Length(cells[1])],
      j -> Maximum(List(cells, row -> Length(row[j]))));
  widths[1] := -widths[1];
  line := row -> JoinStringsWithSeparator(ListN(row, widths, String), "  ");
  return JoinStringsWithSeparator(List(cells, line), "\n");
end;
