# The GAP side of python/wedderfast/arrays.py. A matrix comes as the text of a
# list of rows, with a list of coefficients for each entry. Over a finite field
# those are numbers, as in the JSON, and no element of the field is ever made.

WEDDERFAST.output.ListingForArrays := function(FG)
  local G;
  G := UnderlyingMagma(FG);
  if Size(G) > WEDDERFAST.arithmetic.ArithmeticCutoffs.order then
    WEDDERFAST.Error("the order of the group exceeds the limit of 2^20");
  fi;
  return WEDDERFAST.arithmetic.ListingOf(G);
end;

WEDDERFAST.output.Python.GroupAlgebra := function(FG)
  local elements;
  elements := WEDDERFAST.output.ListingForArrays(FG).elements;
  return WEDDERFAST.output.JsonObject([
      ["field", WEDDERFAST.output.FieldWriter(LeftActingDomain(FG)).field],
      ["elements", WEDDERFAST.output.ElementsAsJson(FG, elements)],
      ["one", PositionSorted(elements, One(elements[1])) - 1]]);
end;

# As in arithmetic/coding.gi, for the numbers of the elements of <F>.
WEDDERFAST.output.NumberCoding := function(F)
  local scalars, p, weights;
  scalars := WEDDERFAST.kernel.FiniteScalars(F);
  p := Characteristic(F);
  weights := List([0 .. scalars.degree - 1], i -> p ^ i);
  return rec(ring := scalars.data,
      encode := numbers -> rec(denominator := 1, degrees := List(weights,
          weight -> List(numbers, n -> QuoInt(n, weight) mod p))),
      decode := degrees -> weights{[1 .. Length(degrees)]} * degrees);
end;

WEDDERFAST.output.OnArrays := task -> function(FG, matrix, vectors)
  local F, matrices, values, coding, entry, found;
  F := LeftActingDomain(FG);
  matrices := List([matrix, vectors], text -> List(EvalString(text),
      row -> List(row, x -> WEDDERFAST.arithmetic.RowTerms(x, 0))));
  if IsFinite(F) then
    coding := WEDDERFAST.output.NumberCoding(F);
    entry := IdFunc;
  else
    values := Union(List(Flat(matrices), x -> x.values));
    if not IsSubset(F, values) then
      WEDDERFAST.Error("a coefficient lies outside the field");
    fi;
    coding := WEDDERFAST.arithmetic.CyclotomicCoding(
        Conductor(Union(values, [1])));
    values := WEDDERFAST.output.FieldWriter(F).entry;
    entry := x -> WEDDERFAST.output.JsonList(List(x, values));
  fi;
  found := WEDDERFAST.arithmetic.OnListedMatrix(
      WEDDERFAST.output.ListingForArrays(FG), coding, task, matrices[1],
      matrices[2]);
  if found = fail then
    return "null";
  fi;
  return WEDDERFAST.output.JsonList(List(found.rows,
      row -> WEDDERFAST.output.JsonList(List(row, x -> String(entry(x))))));
end;

WEDDERFAST.output.Python.nullspace := WEDDERFAST.output.OnArrays("kernel");
WEDDERFAST.output.Python.solve := WEDDERFAST.output.OnArrays("solution");
WEDDERFAST.output.Python.inverse := WEDDERFAST.output.Python.solve;
WEDDERFAST.output.Python.product := WEDDERFAST.output.OnArrays("product");

# The block of an entry, with the place of each coefficient for its value.
WEDDERFAST.output.Python.expand := function(FG, side)
  local elements;
  elements := WEDDERFAST.arithmetic.ListingForBlocks(FG, 1).elements;
  return WEDDERFAST.output.JsonList(List(WEDDERFAST.arithmetic.Multiplication(
      UnderlyingMagma(FG), elements, side)([0 .. Length(elements) - 1]),
      WEDDERFAST.output.JsonList));
end;
