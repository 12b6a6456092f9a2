# Lists of primitive central idempotents.

# The idempotents of the components of <FG> that have a pair of this <strength>,
# or of all if that is fail.
WEDDERFAST.idempotents.CentralIdempotents := function(FG, strength)
  local F, encoding, field, value, found;
  F := WEDDERFAST.checks.GroupAlgebra(FG).field;
  encoding := WEDDERFAST.groups.EncodingForListing(UnderlyingMagma(FG));
  if IsFinite(F) then
    field := WEDDERFAST.kernel.FiniteScalars(F);
    value := field.value;
    field := rec(finite := field.data);
  else
    value := WEDDERFAST.kernel.CyclotomicValue;
    field := rec(number := WEDDERFAST.kernel.EncodeField(F));
  fi;
  found := WEDDERFAST.Call("central idempotents",
      rec(group := encoding.data, field := field, strength := strength));
  if not found.complete then
    Info(InfoWedderga, 1, "the list of primitive central idempotents is not ",
        "complete");
  fi;
  return WEDDERFAST.kernel.RingElements(FG, encoding, value, found.elements);
end;

InstallMethod(PrimitiveCentralIdempotentsByCharacterTable, [IsObject],
function(FG)
  local idempotents;
  idempotents := WEDDERFAST.idempotents.CentralIdempotents(FG, fail);
  if UserPreference("wedderfast", "FollowWedderga") = true then
    return WEDDERFAST.idempotents.InWeddergasOrder(FG, idempotents);
  fi;
  return idempotents;
end);

InstallGlobalFunction(PrimitiveCentralIdempotentsByESSP,
    FG -> WEDDERFAST.idempotents.CentralIdempotents(FG, "extremelyStrong"));

InstallMethod(PrimitiveCentralIdempotentsByStrongSP, [IsObject],
    FG -> WEDDERFAST.idempotents.CentralIdempotents(FG, "strong"));

InstallGlobalFunction(PrimitiveCentralIdempotentsBySP,
    FG -> WEDDERFAST.idempotents.CentralIdempotents(FG, "plain"));

WEDDERFAST.idempotents.RationalGroupAlgebra := function(QG)
  local algebra;
  algebra := WEDDERFAST.checks.GroupAlgebra(QG);
  if not IsSemisimpleRationalGroupAlgebra(QG) then
    WEDDERFAST.Error("the field must be the rationals");
  fi;
  return algebra;
end;

InstallMethod(ShodaPairsAndIdempotents, [IsObject], function(QG)
  local G;
  G := WEDDERFAST.idempotents.RationalGroupAlgebra(QG).group;
  return rec(PCIsBySP := WEDDERFAST.idempotents.CentralIdempotents(QG, "plain"),
      ShodaPairs := WEDDERFAST.decomposition.Pairs(G, "plain").pairs);
end);

# [H, K, classes], with one generating cyclotomic class for each of the
# <idempotents> of <FG> that the strong <pair> gives, in their order.
WEDDERFAST.idempotents.PairWithClasses := function(FG, idempotents, pair)
  local m, classes, class, e;
  m := Index(pair[1], pair[2]);
  classes := [];
  for class in CyclotomicClasses(Size(LeftActingDomain(FG)), m) do
    if Gcd(class[1], m) = 1 then
      e := Position(idempotents,
          CentralElementBySubgroups(FG, pair[1], pair[2], class));
      if not IsBound(classes[e]) then
        classes[e] := class;
      fi;
    fi;
  od;
  return [pair[1], pair[2], Compacted(classes)];
end;

InstallMethod(StrongShodaPairsAndIdempotents, [IsObject], function(FG)
  local algebra, idempotents, pairs;
  algebra := WEDDERFAST.checks.GroupAlgebra(FG);
  if not (IsFinite(algebra.field) or IsSemisimpleRationalGroupAlgebra(FG)) then
    WEDDERFAST.Error("the field must be finite or the rationals");
  fi;
  idempotents := WEDDERFAST.idempotents.CentralIdempotents(FG, "strong");
  pairs := StrongShodaPairs(algebra.group);
  if IsFinite(algebra.field) then
    pairs := List(pairs,
        pair -> WEDDERFAST.idempotents.PairWithClasses(FG, idempotents, pair));
  fi;
  return rec(PrimitiveCentralIdempotents := idempotents,
      StrongShodaPairs := pairs);
end);

InstallMethod(ExtSSPAndDim, [IsObject], function(G)
  local pairs, left, dimension, run;
  pairs := WEDDERFAST.decomposition.Pairs(G, "extremelyStrong").pairs;
  # The components of these pairs come first.
  left := Length(pairs);
  dimension := 0;
  for run in WEDDERFAST.decomposition.Runs(G) do
    dimension := dimension + Minimum(left, run.count) * run.degree ^ 2
        * WEDDERFAST.kernel.FieldDegree(run.class.centre);
    left := Maximum(0, left - run.count);
  od;
  return rec(ExtremelyStrongShodaPairs := pairs, SumDimension := dimension);
end);
