# Gaussian elimination in a matrix over a group ring, for as long as there are
# pivots of one term and the rows are sparse. That needs no list of the group,
# and often leaves the kernel a smaller matrix or none.

# The place [i, j] of such a pivot among some <rows> and <columns>, or fail.
WEDDERFAST.arithmetic.CheapPivot := function(rows, columns)
  local count, i, j;
  count := WEDDERFAST.arithmetic.NrTerms;
  for i in [1 .. Length(rows)] do
    j := First(columns, j -> count(rows[i][j]) = 1);
    if j <> fail and Sum(rows[i], count) * Sum(rows, row -> count(row[j])) <=
        WEDDERFAST.arithmetic.ArithmeticCutoffs.pivot then
      return [i, j];
    fi;
  od;
  return fail;
end;

# The elimination is a record with
#   pivots     a list of rec(column, row); a row goes on with the combination of
#              the rows of the <matrix> that it is,
#   columns    those that are no pivots,
#   rest       the other rows, on these columns,
#   transform  the combinations that they are, unless there is no pivot.
WEDDERFAST.arithmetic.Elimination := function(matrix)
  local width, done, place, rows, row, i;
  width := Length(matrix[1]);
  done := rec(pivots := [], columns := [1 .. width], rest := matrix);
  place := WEDDERFAST.arithmetic.CheapPivot(matrix, done.columns);
  if place = fail then
    return done;
  fi;
  rows := ListN(matrix, IdentityMat(Length(matrix), One(matrix[1][1])),
      Concatenation);
  while place <> fail do
    row := Remove(rows, place[1]);
    row := Inverse(row[place[2]]) * row;
    for i in PositionsProperty(rows, other -> not IsZero(other[place[2]])) do
      rows[i] := rows[i] - rows[i][place[2]] * row;
    od;
    Add(done.pivots, rec(column := place[2], row := row));
    RemoveSet(done.columns, place[2]);
    place := WEDDERFAST.arithmetic.CheapPivot(rows, done.columns);
  od;
  done.rest := rows{[1 .. Length(rows)]}{done.columns};
  done.transform := List(rows, row -> row{width + [1 .. Length(matrix)]});
  return done;
end;

WEDDERFAST.arithmetic.IsZeroTable :=
    rows -> ForAll(rows, row -> ForAll(row, IsZero));

# Generators of the left kernel. It is isomorphic to that of the rest.
WEDDERFAST.arithmetic.Nullspace := function(matrix)
  local done, rows;
  done := WEDDERFAST.arithmetic.Elimination(matrix);
  if not WEDDERFAST.arithmetic.IsZeroTable(done.rest) then
    rows := WEDDERFAST.arithmetic.Solved("kernel", done.rest, []);
  else
    rows := IdentityMat(Length(done.rest), One(matrix[1][1]));
  fi;
  if IsEmpty(rows) or IsEmpty(done.pivots) then
    return rows;
  fi;
  return rows * done.transform;
end;

# Some X with X * <matrix> = <vectors>, or fail.
WEDDERFAST.arithmetic.Solutions := function(matrix, vectors)
  local done, zeros, cleared, known, rows;
  done := WEDDERFAST.arithmetic.Elimination(matrix);
  zeros := ListWithIdenticalEntries(Length(matrix), Zero(matrix[1][1]));
  cleared := function(row)
    local pivot;
    for pivot in done.pivots do
      if not IsZero(row[pivot.column]) then
        row := row - row[pivot.column] * pivot.row;
      fi;
    od;
    return row;
  end;
  vectors := List(vectors, row -> cleared(Concatenation(row, zeros)));
  known := List(vectors,
      row -> -row{Length(matrix[1]) + [1 .. Length(matrix)]});
  vectors := List(vectors, row -> row{done.columns});
  if WEDDERFAST.arithmetic.IsZeroTable(vectors) then
    return known;
  elif WEDDERFAST.arithmetic.IsZeroTable(done.rest) then
    return fail;
  fi;
  rows := WEDDERFAST.arithmetic.Solved("solution", done.rest, vectors);
  if rows = fail or IsEmpty(done.pivots) then
    return rows;
  fi;
  return known + rows * done.transform;
end;
