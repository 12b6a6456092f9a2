# Dimension, basis and membership for the ideals of a group algebra, and for
# their sums and intersections (sums.gi).
#
# What we know of one is a record with
#   listing, field  those of the algebra,
#   sides           from which the group acts on it: "left", "right", "both" or
#                   "neither",
#   summands        a list of rec(sides, generators), with the terms of the
#                   non-zero generators as from ListedTerms,
#   operands        for an intersection, two such records in place of summands,
# and with what has been computed since.

# The stored degree settles most cases; `in` takes milliseconds in large fields.
WEDDERFAST.arithmetic.AreInField := {values, F} -> ForAll(values,
    c -> IsFFE(c) and DegreeOverPrimeField(F)
        mod WEDDERFAST.kernel.StoredDegree(c) = 0 or c in F);

# How the ideal <I> is given: rec(algebra, sides, generators), without the zeros
# among the last; or fail.
WEDDERFAST.arithmetic.IdealDefinition := function(I)
  local FG, sides, generators;
  if HasGeneratorsOfTwoSidedIdeal(I) and HasLeftActingRingOfIdeal(I)
      and HasRightActingRingOfIdeal(I) then
    FG := LeftActingRingOfIdeal(I);
    sides := "both";
    generators := GeneratorsOfTwoSidedIdeal(I);
    if not IsIdenticalObj(FG, RightActingRingOfIdeal(I)) then
      return fail;
    fi;
  elif HasGeneratorsOfLeftIdeal(I) and HasLeftActingRingOfIdeal(I) then
    FG := LeftActingRingOfIdeal(I);
    sides := "left";
    generators := GeneratorsOfLeftIdeal(I);
  elif HasGeneratorsOfRightIdeal(I) and HasRightActingRingOfIdeal(I) then
    FG := RightActingRingOfIdeal(I);
    sides := "right";
    generators := GeneratorsOfRightIdeal(I);
  else
    return fail;
  fi;
  if not (IsFreeMagmaRing(FG) and LeftActingDomain(I) = LeftActingDomain(FG))
      then
    return fail;
  fi;
  return rec(algebra := FG, sides := sides,
      generators := Filtered(generators, x -> not IsZero(x)));
end;

# The record for the ideal with this <definition>, or fail.
WEDDERFAST.arithmetic.IdealData := function(definition)
  local FG, F, listing, terms;
  FG := definition.algebra;
  F := LeftActingDomain(FG);
  if not (WEDDERFAST.checks.IsGroupRing(FG) and IsField(F)
      and WEDDERFAST.arithmetic.HasExactCoefficients(Zero(FG))
      and (WEDDERFAST.checks.IsNumberField(F)
          or Characteristic(F) > 0 and HasIsFinite(F) and IsFinite(F))) then
    return fail;
  fi;
  WEDDERFAST.arithmetic.NoteGroupRing(FG);
  listing := WEDDERFAST.arithmetic.Listing([Zero(FG)],
      WEDDERFAST.arithmetic.ArithmeticCutoffs.ideals);
  if listing = fail then
    return fail;
  fi;
  terms := List(definition.generators,
      x -> WEDDERFAST.arithmetic.ListedTerms(listing, x));
  if fail in terms or not ForAll(terms,
      t -> WEDDERFAST.arithmetic.AreInField(t.values, F)) then
    return fail;
  fi;
  return rec(listing := listing, field := F, sides := definition.sides,
      summands := [rec(sides := definition.sides, generators := terms)]);
end;

# The zero ideal by itself is not worth a listing.
InstallMethod(WEDDERFAST.arithmetic.IdealDataOf, "for an ideal",
    [IsFreeLeftModule], function(I)
  local definition;
  definition := WEDDERFAST.arithmetic.IdealDefinition(I);
  if definition = fail or IsEmpty(definition.generators) then
    return fail;
  fi;
  return WEDDERFAST.arithmetic.IdealData(definition);
end);

# Those of the sum of some <ideals>. An intersection gives its basis.
WEDDERFAST.arithmetic.Summands := ideals -> Concatenation(List(ideals,
function(ideal)
  if not IsBound(ideal.summands) then
    ideal.summands := [rec(sides := "neither", generators := List(
        WEDDERFAST.arithmetic.IdealRows(ideal),
        row -> WEDDERFAST.arithmetic.RowTerms(row, Zero(ideal.field))))];
  fi;
  return ideal.summands;
end));

# The kernel's request for some <summands> in the algebra of an <ideal>.
WEDDERFAST.arithmetic.IdealRequest := function(ideal, summands)
  local generators, coding;
  generators := Concatenation(List(summands, x -> x.generators));
  if IsFinite(ideal.field) then
    coding := WEDDERFAST.arithmetic.FiniteCoding(
        WEDDERFAST.kernel.FiniteScalars(ideal.field));
  else
    coding := WEDDERFAST.arithmetic.CyclotomicCoding(Lcm(Integers,
        Concatenation([1], List(generators, x -> Conductor(x.values)))));
  fi;
  return rec(generators :=
      WEDDERFAST.arithmetic.EncodeTerms(ideal.listing, coding, generators),
      summands := List(summands,
          x -> rec(sides := x.sides, count := Length(x.generators))));
end;

# The dimension of the sum of some <ideals>, and a basis or fail.
WEDDERFAST.arithmetic.MeasuredSum := function(ideals)
  local summands;
  summands := WEDDERFAST.arithmetic.Summands(ideals);
  if ForAll(summands, x -> IsEmpty(x.generators)) then
    return rec(dimension := 0, basis := fail);
  fi;
  return WEDDERFAST.Call("ideal dimension",
      WEDDERFAST.arithmetic.IdealRequest(ideals[1], summands));
end;

WEDDERFAST.arithmetic.SumDimension :=
    ideals -> WEDDERFAST.arithmetic.MeasuredSum(ideals).dimension;

WEDDERFAST.arithmetic.IdealDimension := function(ideal)
  local found, own;
  if IsBound(ideal.dimension) then
    return ideal.dimension;
  elif IsBound(ideal.operands) then
    own := Sum(ideal.operands, WEDDERFAST.arithmetic.IdealDimension);
    ideal.dimension := own - WEDDERFAST.arithmetic.SumDimension(ideal.operands);
  else
    found := WEDDERFAST.arithmetic.MeasuredSum([ideal]);
    ideal.isSpun := found.basis <> fail;
    ideal.translates := found.basis;
    ideal.dimension := found.dimension;
  fi;
  return ideal.dimension;
end;

# A basis among the translates of the generators: rec(parts, places), as in
# src/ring/regular.rs.
WEDDERFAST.arithmetic.Translates := function(ideal)
  local dimension, request;
  dimension := WEDDERFAST.arithmetic.IdealDimension(ideal);
  if ideal.translates = fail then
    request := WEDDERFAST.arithmetic.IdealRequest(ideal, ideal.summands);
    request.dimension := dimension;
    ideal.translates := WEDDERFAST.Call("ideal basis", request);
  fi;
  return ideal.translates;
end;

# A basis as rows, with the sorted elements of the group for columns.
WEDDERFAST.arithmetic.IdealRows := function(ideal)
  local basis, numbers, positions, translates;
  if WEDDERFAST.arithmetic.IdealDimension(ideal) = 0 then
    return [];
  elif IsBound(ideal.operands) then
    return WEDDERFAST.arithmetic.CommonRows(ideal);
  fi;
  basis := WEDDERFAST.arithmetic.Translates(ideal);
  numbers := ideal.listing.numbers;
  positions := [];
  positions{numbers} := [1 .. Length(numbers)];
  translates := function(summand, part)
    local letters, rows, step;
    letters := List(part.letters, letter -> positions{letter{numbers}});
    rows := List(summand.generators{part.seeds}, terms ->
        WEDDERFAST.arithmetic.ListedRow(ideal.listing, terms,
            Zero(ideal.field)));
    for step in part.steps do
      Add(rows, rows[step[1]]{letters[step[2]]});
    od;
    return rows;
  end;
  return Concatenation(ListN(ideal.summands, basis.parts,
      translates)){basis.places};
end;

# An ideal that was worth spinning is worth an echelon form.
WEDDERFAST.arithmetic.IsInIdeal := function(x, ideal)
  local F, terms, dimension, row;
  F := ideal.field;
  terms := WEDDERFAST.arithmetic.ListedTerms(ideal.listing, x);
  dimension := WEDDERFAST.arithmetic.IdealDimension(ideal);
  if terms = fail or not WEDDERFAST.arithmetic.AreInField(terms.values, F) then
    return false;
  elif IsZero(x) or dimension = Length(ideal.listing.elements) then
    return true;
  elif IsBound(ideal.operands) then
    return ForAll(ideal.operands, y -> WEDDERFAST.arithmetic.IsInIdeal(x, y));
  elif dimension = 0 then
    return false;
  elif not ideal.isSpun and ideal.sides <> "neither" then
    return dimension = WEDDERFAST.arithmetic.SumDimension([ideal,
        rec(summands := [rec(sides := ideal.sides, generators := [terms])])]);
  elif not IsBound(ideal.rowSpace) then
    ideal.rowSpace := VectorSpace(F,
        ImmutableMatrix(F, WEDDERFAST.arithmetic.IdealRows(ideal)), "basis");
  fi;
  row := WEDDERFAST.arithmetic.ListedRow(ideal.listing, terms, Zero(F));
  return ImmutableVector(F, row) in ideal.rowSpace;
end;

# Installs the methods for the ideals with one of the <filter>s. A basis that
# GAP or LAGUNA has already found is left in charge. The rank puts them before
# GAP's methods for ideals, and after those for trivial ones.
CallFuncList(function(filters)
  local rank, install, basisVectors, filter;
  rank := {} -> RankFilter(HasGeneratorsOfTwoSidedIdeal);

  install := function(operation, filter, method)
    InstallMethod(operation, "for an ideal of a group algebra", [filter], rank,
    function(I)
      if HasGeneratorsOfLeftModule(I)
          or WEDDERFAST.arithmetic.IdealDataOf(I) = fail then
        TryNextMethod();
      fi;
      return method(I, WEDDERFAST.arithmetic.IdealDataOf(I));
    end);
  end;

  basisVectors := function(I, ideal)
    local vectors;
    vectors := List(WEDDERFAST.arithmetic.IdealRows(ideal),
        row -> WEDDERFAST.arithmetic.ListedElement(ideal.listing,
            FamilyObj(Zero(I)), row));
    UseBasis(I, vectors);
    return vectors;
  end;

  for filter in filters do
    filter := filter and IsElementOfFreeMagmaRingCollection;
    install(Dimension, filter,
        {_, ideal} -> WEDDERFAST.arithmetic.IdealDimension(ideal));
    install(GeneratorsOfLeftModule, filter, basisVectors);
    install(GeneratorsOfLeftOperatorRing, filter and IsFLMLOR, basisVectors);
    install(Basis, filter, {I, ideal} -> BasisNC(I, basisVectors(I, ideal)));

    InstallMethod(\in, "for an element and an ideal of a group algebra",
        IsElmsColls, [IsElementOfFreeMagmaRing, filter], rank,
    function(x, I)
      if WEDDERFAST.arithmetic.IdealDataOf(I) = fail then
        TryNextMethod();
      fi;
      # GAP's method leaves the dimension known, and an ideal shows it.
      Dimension(I);
      return WEDDERFAST.arithmetic.IsInIdeal(x,
          WEDDERFAST.arithmetic.IdealDataOf(I));
    end);
  od;
end, [[IsFLMLOR and HasGeneratorsOfLeftIdeal,
       IsFLMLOR and HasGeneratorsOfRightIdeal,
       IsFLMLOR and HasGeneratorsOfTwoSidedIdeal,
       IsFreeLeftModule and WEDDERFAST.arithmetic.IsMadeOfIdeals]]);
