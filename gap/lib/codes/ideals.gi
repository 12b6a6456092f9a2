# Left ideals as codes of the package GUAVA.

# Checks that <FG> is a group algebra over a field that GUAVA can take.
WEDDERFAST.codes.CheckCodeAlgebra := function(FG)
  local F;
  if not WEDDERFAST.checks.IsGroupRing(FG) then
    WEDDERFAST.Error("<FG> must be a group algebra");
  fi;
  F := LeftActingDomain(FG);
  if not (IsField(F) and IsFFECollection(F)) then
    WEDDERFAST.Error("the coefficients must be a finite field GF(q)");
  fi;
  WEDDERFAST.checks.Group(UnderlyingMagma(FG));
  if Size(UnderlyingMagma(FG)) >
      WEDDERFAST.arithmetic.ArithmeticCutoffs.ideals then
    WEDDERFAST.Error("the limit for the length of a code is ",
        WEDDERFAST.arithmetic.ArithmeticCutoffs.ideals);
  elif not IsPackageLoaded("guava") and (TestPackageAvailability("guava") = fail
      or LoadPackage("guava", false) <> true) then
    WEDDERFAST.Error("codes need the package GUAVA, which cannot be ",
        "loaded; on Debian, install gap-guava");
  fi;
end;

WEDDERFAST.codes.GroupCode := function(FG, x)
  local F, listing, terms, rows;
  F := LeftActingDomain(FG);
  listing := WEDDERFAST.arithmetic.ListingOf(UnderlyingMagma(FG));
  terms := WEDDERFAST.arithmetic.ListedTerms(listing, x);
  if terms = fail or not ForAll(terms.values, c -> c in F) then
    WEDDERFAST.Error("<x> must be an element of <FG>");
  elif IsZero(x) then
    return ValueGlobal("NullCode")(Length(listing.elements), F);
  fi;
  rows := WEDDERFAST.arithmetic.IdealRows(rec(listing := listing, field := F,
      summands := [rec(sides := "left", generators := [terms])]));
  Perform(rows, row -> ConvertToVectorRep(row, Size(F)));
  return ValueGlobal("GeneratorMatCode")(rows, "group code", F);
end;

InstallGlobalFunction(GroupCode, function(FG, x)
  WEDDERFAST.codes.CheckCodeAlgebra(FG);
  if not IsCollsElms(FamilyObj(FG), FamilyObj(x)) then
    WEDDERFAST.Error("<x> must be an element of <FG>");
  fi;
  return WEDDERFAST.codes.GroupCode(FG, x);
end);

InstallGlobalFunction(MinimalGroupCodes, function(FG)
  WEDDERFAST.codes.CheckCodeAlgebra(FG);
  WEDDERFAST.checks.GroupAlgebra(FG);
  return List([1 .. Length(WEDDERFAST.representations.Shapes(FG))], i ->
      WEDDERFAST.codes.GroupCode(FG,
          PrimitiveIdempotentsOfGroupAlgebra(FG, i)[1]));
end);
