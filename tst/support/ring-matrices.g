# Linear algebra over a group algebra, against ranks over the field.

embedded := {FG, g} -> Image(Embedding(UnderlyingMagma(FG), FG), g);

# A matrix whose entries have so many <terms>, with coefficients from <values>.
drawnMatrix := function(FG, values, shape, terms)
  local elements, entry;
  elements := AsSSortedList(UnderlyingMagma(FG));
  entry := _ -> Sum([1 .. terms],
      _ -> Random(values) * embedded(FG, Random(elements)), Zero(FG));
  return List([1 .. shape[1]], _ -> List([1 .. shape[2]], entry));
end;

# A product of matrices by the definition.
plainProduct := {A, B} -> List(A, row -> List([1 .. Length(B[1])],
    j -> Sum([1 .. Length(B)], k -> row[k] * B[k][j])));

# The dimension of the left module that some <rows> generate.
moduleDimension := function(FG, rows)
  if IsEmpty(rows) then
    return 0;
  fi;
  return RankMat(ExpandedMatrix(FG, rows));
end;

# The least number of generators for the kernel of <M>, if <FG> is semisimple.
fewestGenerators := function(FG, M)
  return MaximumList(List(PrimitiveCentralIdempotentsByCharacterTable(FG), e ->
      Length(M) - QuoInt(moduleDimension(FG, M * e),
          moduleDimension(FG, [[e]]))));
end;

# Whether the kernel of <M> is right, with no more generators than is promised.
hasRightKernel := function(FG, M)
  local order, K, dimension;
  order := Size(UnderlyingMagma(FG));
  K := NullspaceMat(M);
  dimension := Length(M) * order - moduleDimension(FG, M);
  if moduleDimension(FG, K) <> dimension
      or not ForAll(plainProduct(K, M), row -> ForAll(row, IsZero)) then
    return false;
  elif Characteristic(FG) = 0 or order mod Characteristic(FG) <> 0 then
    return Length(K) = fewestGenerators(FG, M);
  fi;
  return ForAll([1 .. Length(K)], i ->
      moduleDimension(FG, K{Difference([1 .. Length(K)], [i])}) < dimension);
end;

hasRightSolution := function(FG, M, b)
  local x;
  x := SolutionMat(M, b);
  if x = fail then
    return moduleDimension(FG, Concatenation(M, [b])) > moduleDimension(FG, M);
  fi;
  return plainProduct([x], M) = [b];
end;

hasRightInverse := function(FG, M)
  local N;
  N := Inverse(M);
  if N = fail then
    return moduleDimension(FG, M) < Length(M) * Size(UnderlyingMagma(FG));
  fi;
  return plainProduct(M, N) = IdentityMat(Length(M), One(FG));
end;

# Draws a matrix over <FG>, often of low rank, and returns the names of the
# operations that are wrong on it.
faultsOnDrawnMatrix := function(FG, values)
  local G, shape, terms, draw, M, inner, cut, x, checks;
  G := UnderlyingMagma(FG);
  shape := [Random(1, 3), Random(1, 3)];
  terms := Random([1, 2, 3, Size(G), Size(G)]);
  draw := shape -> drawnMatrix(FG, values, shape, terms);
  M := draw(shape);
  if Random(1, 2) = 1 then
    inner := Random(1, 2);
    cut := Sum(AsList(Group(Random(G))), g -> embedded(FG, g));
    cut := Random([One(FG), cut, One(FG) - embedded(FG, Random(G))]);
    M := plainProduct(draw([shape[1], inner]) * cut, draw([inner, shape[2]]));
  fi;
  x := draw([2, shape[1]]);
  checks := rec(kernel := hasRightKernel(FG, M),
      product := x * M = plainProduct(x, M) and x[1] * M = (x * M)[1],
      solution := hasRightSolution(FG, M, x[1] * M)
          and hasRightSolution(FG, M, draw([1, shape[2]])[1]),
      inverse := shape[1] <> shape[2] or hasRightInverse(FG, M));
  return Filtered(RecNames(checks), name -> not checks.(name));
end;

# The number of logical qubits of the two-block code of <a> and <b>.
twoBlockDimension := function(FG, a, b)
  local A, B, checks;
  A := ExpandedMatrix(FG, [[a]], "left");
  B := ExpandedMatrix(FG, [[b]], "right");
  checks := [ListN(A, B, Concatenation),
      ListN(TransposedMat(B), -TransposedMat(A), Concatenation)];
  if not IsZero(checks[1] * TransposedMat(checks[2])) then
    return fail;
  fi;
  return 2 * Length(A) - Sum(checks, RankMat);
end;
