# Dimension, basis and membership for the ideals of a group algebra.
#
# What we know of an ideal is a record with
#   listing, field  those of the algebra,
#   sides           "left", "right" or "both",
#   generators      the terms of the non-zero ones, as from ListedTerms,
# and with what has been computed since.

# The stored degree settles most cases; `in` takes milliseconds in large fields.
WEDDERFAST.arithmetic.AreInField := {values, F} -> ForAll(values,
    c -> IsFFE(c) and DegreeOverPrimeField(F)
        mod WEDDERFAST.kernel.StoredDegree(c) = 0 or c in F);

# That record for the ideal of <FG> with these <generators>, or fail.
WEDDERFAST.arithmetic.IdealData := function(FG, sides, generators)
  local F, listing, terms;
  F := LeftActingDomain(FG);
  generators := Filtered(generators, x -> not IsZero(x));
  if IsEmpty(generators) or not (WEDDERFAST.checks.IsGroupRing(FG)
      and IsField(F) and WEDDERFAST.arithmetic.HasExactCoefficients(
          generators[1]) and (WEDDERFAST.checks.IsNumberField(F)
          or Characteristic(F) > 0 and HasIsFinite(F) and IsFinite(F))) then
    return fail;
  fi;
  WEDDERFAST.arithmetic.NoteGroupRing(FG);
  listing := WEDDERFAST.arithmetic.Listing(generators,
      WEDDERFAST.arithmetic.ArithmeticCutoffs.ideals);
  if listing = fail then
    return fail;
  fi;
  terms := List(generators, x -> WEDDERFAST.arithmetic.ListedTerms(listing, x));
  if fail in terms or not ForAll(terms,
      t -> WEDDERFAST.arithmetic.AreInField(t.values, F)) then
    return fail;
  fi;
  return rec(listing := listing, field := F, sides := sides,
      generators := terms);
end;

InstallMethod(WEDDERFAST.arithmetic.IdealDataOf, "for an ideal", [IsFLMLOR],
    function(I)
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
  return WEDDERFAST.arithmetic.IdealData(FG, sides, generators);
end);

# The kernel's request for the <ideal>, with some <more> generators.
WEDDERFAST.arithmetic.IdealRequest := function(ideal, more)
  local generators, coding;
  generators := Concatenation(ideal.generators, more);
  if IsFinite(ideal.field) then
    coding := WEDDERFAST.arithmetic.FiniteCoding(
        WEDDERFAST.kernel.FiniteScalars(ideal.field));
  else
    coding := WEDDERFAST.arithmetic.CyclotomicCoding(
        Lcm(List(generators, terms -> Conductor(terms.values))));
  fi;
  return rec(sides := ideal.sides, generators :=
      WEDDERFAST.arithmetic.EncodeTerms(ideal.listing, coding, generators));
end;

WEDDERFAST.arithmetic.IdealDimension := function(ideal)
  local found;
  if not IsBound(ideal.dimension) then
    found := WEDDERFAST.Call("ideal dimension",
        WEDDERFAST.arithmetic.IdealRequest(ideal, []));
    ideal.isSpun := found.basis <> fail;
    ideal.translates := found.basis;
    ideal.dimension := found.dimension;
  fi;
  return ideal.dimension;
end;

# A basis among the translates of the generators: rec(letters, seeds, steps), as
# in src/ring/regular.rs.
WEDDERFAST.arithmetic.Translates := function(ideal)
  local dimension, request;
  dimension := WEDDERFAST.arithmetic.IdealDimension(ideal);
  if ideal.translates = fail then
    request := WEDDERFAST.arithmetic.IdealRequest(ideal, []);
    request.dimension := dimension;
    ideal.translates := WEDDERFAST.Call("ideal basis", request);
  fi;
  return ideal.translates;
end;

# That basis as rows, with the sorted elements of the group for columns.
WEDDERFAST.arithmetic.IdealRows := function(ideal)
  local basis, numbers, positions, letters, rows, step;
  basis := WEDDERFAST.arithmetic.Translates(ideal);
  numbers := ideal.listing.numbers;
  positions := [];
  positions{numbers} := [1 .. Length(numbers)];
  letters := List(basis.letters, letter -> positions{letter{numbers}});
  rows := List(ideal.generators{basis.seeds}, terms ->
      WEDDERFAST.arithmetic.ListedRow(ideal.listing, terms, Zero(ideal.field)));
  for step in basis.steps do
    Add(rows, rows[step[1]]{letters[step[2]]});
  od;
  return rows;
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
  elif not ideal.isSpun then
    return dimension = WEDDERFAST.Call("ideal dimension",
        WEDDERFAST.arithmetic.IdealRequest(ideal, [terms])).dimension;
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
    filter := filter and IsFLMLOR and IsElementOfFreeMagmaRingCollection;
    install(Dimension, filter,
        {_, ideal} -> WEDDERFAST.arithmetic.IdealDimension(ideal));
    install(GeneratorsOfLeftModule, filter, basisVectors);
    install(GeneratorsOfLeftOperatorRing, filter, basisVectors);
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
end, [[HasGeneratorsOfLeftIdeal, HasGeneratorsOfRightIdeal,
       HasGeneratorsOfTwoSidedIdeal]]);
