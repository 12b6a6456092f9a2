# How matrices over a finite field cross the kernel's boundary (see
# src/api/vectors.rs). A coded field is a record with
#   field    the field,
#   scalars  as in finite-fields.gi,
#   data     its form for the kernel,
#   matrix   a function from the kernel's rows to an immutable matrix.
# The kernel takes its own rows back as they are.

WEDDERFAST.kernel.CodedField := function(F)
  local scalars, coded, element;
  scalars := WEDDERFAST.kernel.FiniteScalars(F);
  coded := rec(field := F, scalars := scalars,
      data := rec(field := scalars.data));
  element := n -> scalars.value(CoefficientsQadic(n, Characteristic(F)));
  if IsFFECollection(F) and Size(F) <= 256 then
    coded.data.elements := ImmutableVector(F,
        List([0 .. Size(F) - 1], element));
    coded.matrix := rows -> ImmutableMatrix(F, ShallowCopy(rows));
  elif scalars.degree = 1 then
    coded.matrix := rows -> MakeImmutable(rows * One(F));
  else
    coded.matrix := function(rows)
      local numbers, values;
      numbers := Union(rows);
      values := List(numbers, element);
      return MakeImmutable(List(rows,
          row -> values{List(row, n -> PositionSorted(numbers, n))}));
    end;
  fi;
  return coded;
end;
