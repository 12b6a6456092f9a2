# A matrix over a group algebra as one over the field.

# A function from the coefficients of an element a, at the sorted <elements> of
# the group <G>, to the rows of x -> x * a; or for the <side> "left" of
# x -> a * x. Each row is an earlier one, moved by a generator.
WEDDERFAST.arithmetic.Multiplication := function(G, elements, side)
  local times, letters, steps, isMet, step, letter, next;
  times := rec(right := \*, left := {g, x} -> x * g).(side);
  letters := List(GeneratorsOfGroup(G), g -> List(elements,
      x -> PositionSorted(elements, times(g, x))));
  steps := [rec(row := PositionSorted(elements, One(G)))];
  isMet := BlistList([1 .. Length(elements)], [steps[1].row]);
  # The coefficient of a row at x is that of its translate at g * x, and so the
  # element g^-1 has the row that this letter picks.
  letters := List(letters, letter -> rec(places := letter,
      back := ListPerm(PermList(letter) ^ -1, Length(letter))));
  for step in steps do
    for letter in letters do
      next := letter.back[step.row];
      if not isMet[next] then
        isMet[next] := true;
        Add(steps, rec(row := next, from := step.row, places := letter.places));
      fi;
    od;
  od;
  return function(coefficients)
    local rows, step;
    rows := [];
    rows[steps[1].row] := coefficients;
    for step in steps{[2 .. Length(steps)]} do
      rows[step.row] := rows[step.from]{step.places};
    od;
    return rows;
  end;
end;

# The listing of the group of <FG>, after a check that so many <blocks> of an
# expanded matrix are within the limit. A compressed one may be larger.
WEDDERFAST.arithmetic.ListingForBlocks := function(FG, blocks)
  local F, G, count, limit;
  F := LeftActingDomain(FG);
  G := UnderlyingMagma(FG);
  count := blocks * Size(G) ^ 2;
  limit := WEDDERFAST.kernel.Limits.entries;
  if IsFFECollection(F) and Size(F) <= 256 then
    limit := 8 * LogInt(256, Size(F)) * limit;
  fi;
  if count > limit then
    WEDDERFAST.Error(WEDDERFAST.output.Fill(
        "the matrix would have # entries, beyond the limit of #",
        count, limit));
  elif WEDDERFAST.groups.HasMemory(G) then
    return WEDDERFAST.arithmetic.ListingOfSpan(GeneratorsOfGroup(G), One(G),
        Size(G));
  fi;
  return WEDDERFAST.arithmetic.ListingOf(G);
end;

InstallGlobalFunction(ExpandedMatrix, function(FG, matrix, side...)
  local F, listing, rowsOf, block, blockRow;
  if not WEDDERFAST.modular.IsModular(FG) then
    WEDDERFAST.checks.GroupAlgebra(FG);
  fi;
  if not side in [[], ["left"], ["right"]] then
    WEDDERFAST.Error("<side> must be \"left\" or \"right\"");
  elif not IsList(matrix) or not IsEmpty(matrix) and not ForAll(matrix, IsList)
      then
    WEDDERFAST.Error("<M> must be a list of rows");
  fi;
  WEDDERFAST.arithmetic.CheckMatrix(matrix);
  F := LeftActingDomain(FG);
  listing := WEDDERFAST.arithmetic.ListingForBlocks(FG,
      Maximum(1, Sum(matrix, Length)));
  rowsOf := WEDDERFAST.arithmetic.Multiplication(UnderlyingMagma(FG),
      listing.elements, Concatenation(side, ["right"])[1]);
  block := function(x)
    local terms;
    terms := fail;
    if IsCollsElms(FamilyObj(FG), FamilyObj(x)) then
      terms := WEDDERFAST.arithmetic.ListedTerms(listing, x);
    fi;
    if terms = fail
        or not WEDDERFAST.arithmetic.AreInField(terms.values, F) then
      WEDDERFAST.Error("the entries must lie in <FG>, not in a different ring");
    fi;
    return rowsOf(ImmutableVector(F,
        WEDDERFAST.arithmetic.ListedRow(listing, terms, Zero(F))));
  end;
  blockRow := function(row)
    local blocks;
    blocks := List(row, block);
    return List([1 .. Length(listing.elements)],
        i -> Concatenation(List(blocks, rows -> rows[i])));
  end;
  matrix := Concatenation(List(matrix, blockRow));
  if IsFFECollection(F) and Size(F) <= 256 and IsMatrix(matrix) then
    ConvertToMatrixRepNC(matrix, Size(F));
  fi;
  return matrix;
end);
