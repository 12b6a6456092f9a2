# Matrix units and primitive idempotents, as preimages under the isomorphism.

# Component <i> is M_r(D), on a module over a field E whose degree over the
# centre is the index m of D. The projection of a matrix of rank 1 onto the
# component is a sum of m such matrices and has trace 1, so its rank is the
# least possible: its rows span a line over D. This returns r images of that
# line that span the module, each on the image of one basis.
WEDDERFAST.representations.LinesOverDivisionAlgebra := function(transform, i)
  local lines, span, matrices, line, matrix;
  lines := [BaseMat(transform.image(transform.preimages(
      [[WEDDERFAST.representations.SparseMatrix(i, [[1]])]])[1], [i])[1])];
  span := SemiEchelonMat(lines[1]).vectors;
  matrices := transform.matrices([i])[1];
  for line in lines do
    for matrix in matrices do
      if Length(span) < Length(matrix)
          and SolutionMat(span, line[1] * matrix) = fail then
        Add(lines, line * matrix);
        span := SemiEchelonMat(Concatenation(span, Last(lines))).vectors;
      fi;
    od;
  od;
  return lines;
end;

# The tuples for the matrix units [a, b] of component <i>, for the pairs that
# <pairs>(r) lists if the component is M_r(D).
WEDDERFAST.representations.UnitTuples := function(FG, transform, i, pairs)
  local n, m, one, lines, inverse;
  n := WEDDERFAST.representations.Shapes(FG)[i].degree;
  m := transform.index(i);
  if m = 1 then
    one := One(transform.field(i));
    return List(pairs(n), ab -> [rec(position := i,
        places := [n * (ab[1] - 1) + ab[2]], entries := [one])]);
  fi;
  # A map that takes one line to another, basis to basis, is linear over D.
  lines := WEDDERFAST.representations.LinesOverDivisionAlgebra(transform, i);
  inverse := Concatenation(lines) ^ -1;
  return List(pairs(n / m), ab -> [WEDDERFAST.representations.SparseMatrix(i,
      inverse{[1 .. n]}{m * (ab[1] - 1) + [1 .. m]} * lines[ab[2]])]);
end;

WEDDERFAST.representations.CheckTerms := function(FG, count)
  if count * Size(UnderlyingMagma(FG)) > WEDDERFAST.kernel.Limits.entries then
    WEDDERFAST.Error(count, " elements of the group algebra exceed ",
        "the limit of ", WEDDERFAST.kernel.LimitAsText("entries"), " terms");
  fi;
end;

InstallGlobalFunction(MatrixUnitsOfComponent, function(FG, i)
  local transform, units, r;
  WEDDERFAST.representations.CheckPosition(
      WEDDERFAST.representations.Shapes(FG), i);
  WEDDERFAST.representations.CheckTerms(FG,
      WEDDERFAST.representations.Shapes(FG)[i].degree ^ 2);
  transform := WEDDERFAST.representations.Transform(FG, "least");
  transform.prepare([i]);
  units := transform.preimages(WEDDERFAST.representations.UnitTuples(FG,
      transform, i, r -> Cartesian([1 .. r], [1 .. r])));
  r := RootInt(Length(units));
  return List([0 .. r - 1], a -> units{[a * r + 1 .. a * r + r]});
end);

InstallGlobalFunction(PrimitiveIdempotentsOfGroupAlgebra,
function(FG, positions...)
  local shapes, transform;
  shapes := WEDDERFAST.representations.Shapes(FG);
  if Length(positions) > 1 then
    WEDDERFAST.Error("the arguments are <FG> and perhaps <i>");
  elif IsEmpty(positions) then
    positions := [1 .. Length(shapes)];
  else
    WEDDERFAST.representations.CheckPosition(shapes, positions[1]);
  fi;
  WEDDERFAST.representations.CheckTerms(FG,
      Sum(shapes{positions}, shape -> shape.degree));
  transform := WEDDERFAST.representations.Transform(FG, "least");
  transform.prepare(positions);
  return transform.preimages(Concatenation(List(positions,
      i -> WEDDERFAST.representations.UnitTuples(FG, transform, i,
          r -> List([1 .. r], a -> [a, a])))));
end);
