# Times all representations over Q for whole families of groups, and measures
# their entries. WEDDERFAST_FAMILIES names some of the families, and
# WEDDERFAST_SEED draws other samples. The exit status is 1 if a group is
# refused.

settings := GAPInfo.SystemEnvironment;
source := RandomSource(IsMersenneTwister, Int(settings.WEDDERFAST_SEED));
smallGroup := {n, i} -> StringFormatted("SmallGroup({},{})", n, i);
drawn := n -> smallGroup(n, Random(source, 1, NrSmallGroups(n)));

ofOrder := function(n)
  if n in [128, 256, 384] then
    return List([1 .. 500], _ -> drawn(n));
  fi;
  return List([1 .. NrSmallGroups(n)], i -> smallGroup(n, i));
end;

perfect := n -> List([1 .. NumberPerfectGroups(n)],
    i -> StringFormatted("PerfectGroup(IsPermGroup,{},{})", n, i));

# Each has the seconds that a group should stay below.
families := [
  rec(name := "small", seconds := 1,
      groups := {} -> Concatenation(List([1 .. 500], ofOrder))),
  rec(name := "random", seconds := 10, groups := {} -> List([1 .. 500],
      _ -> drawn(Random(source, Difference([501 .. 2000], [1024]))))),
  rec(name := "linear", seconds := 10, groups := {} -> Concatenation(
      List(Filtered([2 .. 31], IsPrimePowerInt),
          q -> StringFormatted("SL(IsPermGroup,2,{})", q)), ["PSU(3,3)"])),
  rec(name := "perfect", seconds := 10,
      groups := {} -> Concatenation(List([2 .. 20000], perfect))),
  rec(name := "hard", seconds := 10, groups := {} -> Concatenation(
      ListN([904, 1552, 1864, 1998], [1, 12, 6, 23], smallGroup),
      ["PSL(2,53)", "PerfectGroup(IsPermGroup,58320,1)"]))];

# The most digits in a numerator or a denominator of a coefficient.
digits := function(representations)
  local entries;
  entries := Union(List(representations,
      rho -> Flat(MappingGeneratorsImages(rho)[2])));
  return MaximumList(List(Union(List(entries, COEFFS_CYC)),
      c -> LogInt(Maximum(AbsInt(NumeratorRat(c)), DenominatorRat(c)), 10)
          + 1), 0);
end;

measure := function(name)
  local QG, start, found, result;
  QG := GroupRing(Rationals, EvalString(name));
  start := NanosecondsSinceEpoch();
  found := CALL_WITH_CATCH(WedderburnRepresentations, [QG]);
  result := rec(name := name, isRefused := not found[1], digits := 0,
      milliseconds := QuoInt(NanosecondsSinceEpoch() - start, 10 ^ 6));
  if found[1] then
    result.digits := digits(found[2]);
  fi;
  return result;
end;

BreakOnError := false;
SetPrintFormattingStatus("*stdout*", false);
refused := 0;
Print("| family | groups | refused | too slow | slowest | ms | most digits | ",
    "in |\n| --- | --: | --: | --: | --- | --: | --: | --- |\n");
for family in families do
  if IsBound(settings.WEDDERFAST_FAMILIES)
      and PositionSublist(settings.WEDDERFAST_FAMILIES, family.name) = fail then
    continue;
  fi;
  results := [];
  for name in family.groups() do
    result := measure(name);
    Add(results, result);
    if result.isRefused or result.milliseconds > 250 * family.seconds
        or result.digits > 10 then
      PrintTo("*errout*", name, " ", result.milliseconds, " ms, ",
          result.digits, " digits\n");
    fi;
  od;
  slowest := results[PositionMaximum(results, x -> x.milliseconds)];
  longest := results[PositionMaximum(results, x -> x.digits)];
  refused := refused + Number(results, x -> x.isRefused);
  PrintFormatted("| {} | {} | {} | {} | `{}` | {} | {} | `{}` |\n", family.name,
      Length(results), Number(results, x -> x.isRefused),
      Number(results, x -> x.milliseconds > 1000 * family.seconds),
      slowest.name, slowest.milliseconds, longest.digits, longest.name);
od;
QuitGap(refused = 0);
