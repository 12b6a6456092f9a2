# Methods for matrices over a group ring, and the checks of their arguments.

# Whether <x> is an element of the ring of a group, with coefficients for which
# the kernel has arithmetic.
WEDDERFAST.arithmetic.IsExactElement := x -> IsElementOfFreeMagmaRing(x)
    and IsMagmaRingObjDefaultRep(x)
    and WEDDERFAST.arithmetic.HasExactCoefficients(x)
    and WEDDERFAST.arithmetic.FamilyNote([Zero(x)], 1) <> fail;

# Whether some list among the <rows> holds such an element.
WEDDERFAST.arithmetic.HasExactEntry := rows -> ForAny(rows, row ->
    IsList(row) and ForAny(row, WEDDERFAST.arithmetic.IsExactElement));

WEDDERFAST.arithmetic.CheckRows := function(rows)
  if not IsDenseList(rows) or not ForAll(rows,
      row -> IsDenseList(row) and Length(row) = Length(rows[1])) then
    WEDDERFAST.Error("the matrix is ragged: its rows must have one length");
  fi;
end;

WEDDERFAST.arithmetic.CheckOneRing := function(rows)
  if not IsHomogeneousList(Concatenation(rows)) then
    WEDDERFAST.Error("the entries lie in different rings");
  fi;
end;

WEDDERFAST.arithmetic.CheckMatrix := function(matrix)
  WEDDERFAST.arithmetic.CheckRows(matrix);
  WEDDERFAST.arithmetic.CheckOneRing(matrix);
end;

WEDDERFAST.arithmetic.MatrixInverse := function(matrix)
  WEDDERFAST.arithmetic.CheckMatrix(matrix);
  if Length(matrix) <> Length(matrix[1]) then
    WEDDERFAST.Error("the matrix must be square");
  fi;
  # In a finite-dimensional algebra a left inverse is one on the right too.
  return WEDDERFAST.arithmetic.Solutions(matrix,
      IdentityMat(Length(matrix), One(matrix[1][1])));
end;

# The <rows> of a result, as mutable as some of the <operands> and their rows.
WEDDERFAST.arithmetic.AsMutableAs := function(rows, operands)
  if rows = fail or not ForAny(operands, IsMutable) then
    return MakeImmutable(rows);
  elif not ForAny(operands, x -> IsMutable(x[1])) then
    Perform(rows, MakeImmutable);
  fi;
  return rows;
end;

# A proper matrix gets our method first. A list with entries from several rings
# has no method of GAP's, and comes to it last, for the error.
CallFuncList(function()
  local install;
  install := function(operation, name, others, method)
    local guarded;
    guarded := WEDDERFAST.checks.Named(name, function(matrix, rest...)
      if not WEDDERFAST.arithmetic.HasExactEntry(matrix) then
        TryNextMethod();
      fi;
      return CallFuncList(method, Concatenation([matrix], rest));
    end);
    InstallOtherMethod(operation, "for a matrix over a group ring",
        Concatenation([IsList and WEDDERFAST.arithmetic.IsRingTable], others),
        SUM_FLAGS, guarded);
    InstallOtherMethod(operation, "for a faulty matrix over group rings",
        Concatenation([IsList], others), -SUM_FLAGS, guarded);
  end;

  install(NullspaceMat, "NullspaceMat", [], function(matrix)
    WEDDERFAST.arithmetic.CheckMatrix(matrix);
    return WEDDERFAST.arithmetic.Nullspace(matrix);
  end);

  install(SolutionMat, "SolutionMat", [IsList], function(matrix, vector)
    local rows;
    WEDDERFAST.arithmetic.CheckRows(matrix);
    if not IsDenseList(vector) or Length(vector) <> Length(matrix[1]) then
      WEDDERFAST.Error("the vector must be as long as a row of the matrix");
    fi;
    WEDDERFAST.arithmetic.CheckOneRing(Concatenation(matrix, [vector]));
    rows := WEDDERFAST.arithmetic.Solutions(matrix, [vector]);
    if rows = fail then
      return fail;
    fi;
    return rows[1];
  end);

  install(InverseOp, "Inverse", [], WEDDERFAST.arithmetic.MatrixInverse);
  install(InverseSameMutability, "Inverse", [],
      matrix -> WEDDERFAST.arithmetic.AsMutableAs(
          WEDDERFAST.arithmetic.MatrixInverse(matrix), [matrix]));
end, []);

# As DenseMatrixProduct, for any two lists of rows. GAP gives a meaning to the
# product of ragged ones too.
WEDDERFAST.arithmetic.MatrixProduct := function(left, right)
  if WEDDERFAST.arithmetic.IsExactElement(right[1][1])
      and ForAll(left, row -> Length(row) = Length(right))
      and ForAll(right, row -> Length(row) = Length(right[1])) then
    return WEDDERFAST.arithmetic.DenseMatrixProduct(left, right);
  fi;
  return fail;
end;

InstallOtherMethod(\*, "for two matrices over a group ring", IsIdenticalObj,
    [IsListDefault and WEDDERFAST.arithmetic.IsRingTable,
     IsListDefault and WEDDERFAST.arithmetic.IsRingTable], SUM_FLAGS,
function(left, right)
  local rows;
  rows := WEDDERFAST.arithmetic.MatrixProduct(left, right);
  if rows = fail then
    TryNextMethod();
  fi;
  return WEDDERFAST.arithmetic.AsMutableAs(rows, [left, right]);
end);

InstallOtherMethod(\*, "for a vector and a matrix over a group ring",
    IsElmsColls, [IsListDefault and IsElementOfFreeMagmaRingCollection,
     IsListDefault and WEDDERFAST.arithmetic.IsRingTable], SUM_FLAGS,
function(vector, matrix)
  local rows;
  rows := WEDDERFAST.arithmetic.MatrixProduct([vector], matrix);
  if rows = fail then
    TryNextMethod();
  fi;
  return WEDDERFAST.arithmetic.AsMutableAs(rows[1], [vector, matrix]);
end);
