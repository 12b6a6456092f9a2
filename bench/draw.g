# Draws groups of order 10^6 to 10^15 for bench/sweep.py, which binds `seed` and
# `count`. It prints a line for each: the family, and a GAP expression.

source := RandomSource(IsMersenneTwister, seed);
pick := list -> Random(source, list);
fits := order -> 10 ^ 6 <= order and order <= 10 ^ 15;
call := {name, arguments} -> Concatenation(name, "(",
    JoinStringsWithSeparator(List(arguments, String), ","), ")");

# A degree is drawn, and then groups of it until one fits.
fromLibrary := function(name, degrees, number)
  local n, i, make;
  n := pick(degrees);
  make := i -> call(name, [n, i]);
  i := First(List([1 .. Minimum(1000, 4 * number(n))],
      _ -> Random(source, 1, number(n))), i -> fits(Size(EvalString(make(i)))));
  if i = fail then
    return fail;
  fi;
  return make(i);
end;

# Each is [names, least dimension, step, leading arguments].
classicalSeries := [
  [["SL", "GL", "PSL", "PGL"], 2, 1, [[]]],
  [["SU", "GU", "PSU", "PGU"], 3, 1, [[]]],
  [["Sp", "PSp"], 4, 2, [[]]],
  [["SO", "Omega", "POmega"], 5, 2, [[]]],
  [["SO", "GO", "Omega", "POmega"], 4, 2, [[1], [-1]]]];

# Whether GAP has a formula for the number of classes, and that exceeds 2000.
hasManyClasses := function(name, n, q)
  name := Concatenation("NrConjugacyClasses", name);
  return IsBoundGlobal(name) and ValueGlobal(name)(n, q) > 2000;
end;

# A name and a dimension are drawn, and then one of the fields that fit.
classical := function()
  local series, name, n, sign, plain, fields, q;
  series := pick(classicalSeries);
  name := pick(series[1]);
  n := series[2] + series[3] * pick([0 .. QuoInt(10 - series[2], series[3])]);
  sign := pick(series[4]);
  plain := ReplacedString(name, "P", "");
  fields := [];
  for q in Filtered([2 .. 2000], IsPrimePowerInt) do
    # There are about q^rank classes. For a projective group GAP lists all
    # lines.
    if q ^ Maximum(1, QuoInt(n, 2)) > 8000 or (name <> plain
        and q ^ ((n - 1) * (1 + Number(name, c -> c = 'U'))) > 10 ^ 5) then
      break;
    elif fits(Size(EvalString(call(plain, Concatenation(sign, [n, q])))))
        and not hasManyClasses(name, n, q) then
      Add(fields, q);
    fi;
  od;
  if IsEmpty(fields) then
    return fail;
  fi;
  return call(name, Concatenation(sign, [n, pick(fields)]));
end;

wreath := function()
  local transitive, parts;
  transitive := function(degrees)
    local n;
    n := pick(degrees);
    return call("TransitiveGroup", [n, pick([1 .. NrTransitiveGroups(n)])]);
  end;
  parts := [transitive([2 .. 8]), transitive([2 .. 14])];
  if ForAll(parts, part -> IsSolvableGroup(EvalString(part)))
      or not fits(Size(CallFuncList(WreathProduct, List(parts, EvalString))))
      then
    return fail;
  fi;
  return call("WreathProduct", parts);
end;

families := rec(classical := classical, wreath := wreath,
  transitive := {} -> fromLibrary("TransitiveGroup",
      Filtered([10 .. 47], TransitiveGroupsAvailable), NrTransitiveGroups),
  primitive := {} -> fromLibrary("PrimitiveGroup", [10 .. 4095],
      NrPrimitiveGroups));

SetPrintFormattingStatus("*stdout*", false);
for family in SortedList(RecNames(families)) do
  drawn := [];
  while Length(drawn) < count do
    expression := families.(family)();
    if expression <> fail and not expression in drawn then
      Add(drawn, expression);
      Print(family, " ", expression, "\n");
    fi;
  od;
od;
