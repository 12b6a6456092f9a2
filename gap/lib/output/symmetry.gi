# The GAP side of python/wedderfast/symmetry.py. Matrices come as text, and go
# as their distinct values and a label for each entry.

# Over a finite field <F> an integer stands for an element, as in the JSON; or
# for the negative of one.
WEDDERFAST.output.MatrixOfPython := function(F, rows)
  local values, scalars, elements;
  if not IsFinite(F) then
    return rows;
  fi;
  values := Union(rows);
  if not ForAll(values,
      n -> IsInt(n) and (IsPrimeField(F) or AbsInt(n) < Size(F))) then
    WEDDERFAST.Error("an entry stands for no element of the field");
  elif IsPrimeField(F) then
    return rows * One(F);
  fi;
  scalars := WEDDERFAST.kernel.FiniteScalars(F);
  elements := List(values, n -> SignInt(n)
      * scalars.value(CoefficientsQadic(AbsInt(n), Characteristic(F))));
  return List(rows, row -> elements{List(row, n -> PositionSorted(values, n))});
end;

# The entries may lie in an extension of a number field <F>.
WEDDERFAST.output.LabelledAsJson := function(F, matrices)
  local values, writer, labels;
  values := WEDDERFAST.symmetry.Entries(matrices);
  if not IsFinite(F) then
    F := CF(LcmInt(Conductor(F), Conductor(values)));
  fi;
  writer := WEDDERFAST.output.FieldWriter(F);
  labels := row -> String(List([1 .. Length(row)],
      j -> PositionSorted(values, row[j])) - 1);
  return WEDDERFAST.output.JsonObject([["field", writer.field], ["values",
      WEDDERFAST.output.JsonList(List([1 .. Length(values)],
          i -> writer.entry(values[i])))], ["labels",
      WEDDERFAST.output.JsonList(List(matrices,
          matrix -> WEDDERFAST.output.JsonList(List(matrix, labels))))]]);
end;

# A record as in symmetry/given.gi, from matrices or lists of images from 0.
WEDDERFAST.output.GivenByPython := function(F, text)
  local images, degree;
  images := EvalString(text);
  degree := Length(images[1]);
  if IsInt(images[1][1]) then
    images := List(images, list -> PermList(list + 1));
  else
    images := List(images, rows -> WEDDERFAST.output.MatrixOfPython(F, rows));
  fi;
  return rec(group := GroupWithGenerators(images), images := images,
      degree := degree, isFinite := false);
end;

WEDDERFAST.output.AdaptedForPython := {name, F, text} ->
    WEDDERFAST.checks.Named(name, function()
  WEDDERFAST.output.CheckPythonField(F);
  return WEDDERFAST.symmetry.Adapted(F,
      WEDDERFAST.output.GivenByPython(F, text));
end)();

WEDDERFAST.output.Python.symmetry_adapted_basis := function(adapted)
  local json;
  json := matrices ->
      WEDDERFAST.output.LabelledAsJson(adapted.origin.field, matrices);
  return WEDDERFAST.output.JsonObject([["basis", json([adapted.basis])],
      ["parts", WEDDERFAST.output.JsonList(List(adapted.parts,
          part -> WEDDERFAST.output.JsonObject([["multiplicity",
              part.multiplicity], ["matrices", json(part.matrices)]])))]]);
end;

WEDDERFAST.output.Python.commutant_blocks := function(adapted, text)
  local F;
  F := adapted.origin.field;
  return WEDDERFAST.output.JsonList(List(CommutantBlocks(adapted,
      WEDDERFAST.output.MatrixOfPython(F, EvalString(text))),
      block -> WEDDERFAST.output.LabelledAsJson(F, [block])));
end;

WEDDERFAST.output.Python.invariant_form := text ->
    WEDDERFAST.output.LabelledAsJson(Rationals,
        [WEDDERFAST.symmetry.InvariantForm(
            WEDDERFAST.output.GivenByPython(Rationals, text))]);

# For each part over the rationals, its division algebra unless that is trivial.
WEDDERFAST.output.Python.orthonormal := adapted -> WEDDERFAST.output.JsonList(
    ListN(adapted.parts, adapted.origin.areSplit, function(part, isSplit)
  local found;
  if isSplit then
    return "null";
  fi;
  found := WEDDERFAST.Call("endomorphisms",
      rec(field := WEDDERFAST.kernel.EncodeField(Rationals),
          matrices := WEDDERFAST.symmetry.EncodeScaled(part.matrices)));
  return WEDDERFAST.output.JsonObject([["index", found.index],
      ["conjugates", found.conjugates], ["indicator", found.indicator],
      ["samples", WEDDERFAST.output.LabelledAsJson(Rationals,
          WEDDERFAST.symmetry.DecodeScaled(found.samples))]]);
end));
