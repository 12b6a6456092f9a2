# Where the factors of the components of QG stand among those of FG.

# The components of <FG> in their order, in stretches rec(first, count,
# factors): <count> components of QG from the number <first> on split into
# <factors> each.
WEDDERFAST.representations.Stretches := function(FG)
  local F, runs, parts, stretches, first, i;
  F := LeftActingDomain(FG);
  runs := WEDDERFAST.decomposition.Runs(UnderlyingMagma(FG));
  if IsFinite(F) then
    parts := WEDDERFAST.Call("finite factors",
        rec(runs := runs, size := Size(F)));
  else
    parts := List(WEDDERFAST.decomposition.OverNumberField(runs, F).factors,
        factors -> rec(count := Length(factors), degree := 0,
            centreDegree := 0));
  fi;
  stretches := [];
  first := 1;
  for i in [1 .. Length(runs)] do
    Add(stretches,
        rec(first := first, count := runs[i].count, factors := parts[i].count,
            rank := [parts[i].degree, parts[i].centreDegree, first]));
    first := first + runs[i].count;
  od;
  SortBy(stretches, stretch -> stretch.rank);
  return stretches;
end;

# rec(component, factor): the <position> holds that factor of that one of QG.
WEDDERFAST.representations.FactorAt := function(stretches, position)
  local stretch;
  position := position - 1;
  for stretch in stretches do
    if position < stretch.count * stretch.factors then
      return rec(component := stretch.first + QuoInt(position, stretch.factors),
          factor := 1 + position mod stretch.factors);
    fi;
    position := position - stretch.count * stretch.factors;
  od;
end;

# The positions of all factors of this <component> of QG.
WEDDERFAST.representations.PositionsOfFactors := function(stretches, component)
  local before, stretch;
  before := 0;
  for stretch in stretches do
    if component - stretch.first in [0 .. stretch.count - 1] then
      return before + (component - stretch.first) * stretch.factors
          + [1 .. stretch.factors];
    fi;
    before := before + stretch.count * stretch.factors;
  od;
end;
