# Seeded calls of those of GAP's operations for which the package has methods.
# Nothing here needs the package, so that a GAP with it and one without can be
# compared. Each call gets a new group and a new ring, and is so a first call.

source := RandomSource(IsMersenneTwister, 1);

pick := list -> list[Random(source, 1, Length(list))];

groups := rec(
  tiny := ["SymmetricGroup(3)", "QuaternionGroup(8)", "CyclicGroup(7)",
      "SL(2,2)", "DihedralGroup(IsFpGroup,6)", "AbelianGroup([2,4])"],
  middle := ["SymmetricGroup(4)", "SmallGroup(39,1)", "GL(2,3)", "SL(2,5)",
      "DihedralGroup(IsFpGroup,24)", "CyclicGroup(101)", "SmallGroup(171,3)",
      "Group([[E(12),0],[0,E(12)^-1]],[[0,1],[1,0]])", "SmallGroup(300,22)"],
  large := ["PSL(2,17)", "SymmetricGroup(7)", "DihedralGroup(2000)",
      "SmallGroup(1458,1700)", "SymmetricGroup(6)", "SL(2,7)", "GL(3,3)",
      "MathieuGroup(12)", "SymmetricGroup(12)",
      "DihedralGroup(IsPermGroup,600)"]);

# The kernel's first primes lie just above 2^61.
heights := rec(
  small := {} -> Random(source, -3, 9),
  word := {} -> Random(source, -2 ^ 40, 2 ^ 40),
  primes := {} -> (2 ^ 61 - 1) * (2 ^ 61 + 65) * pick([0, 1, 2]) + pick([0, 1]),
  long := {} -> Random(source, -10 ^ 100, 10 ^ 100),
  huge := {} -> Random(source, -10 ^ 1000, 10 ^ 1000));

# Each has its name, a function that draws a coefficient from an integer's, and
# whether GAP alone can invert and can span ideals over it.
cyclotomic := {name, roots} -> rec(name := name, roots := roots,
    inverts := Conductor(roots) < 100, spans := Conductor(roots) < 100,
    draw := n -> n() + n() * pick(roots));
finite := function(name, inverts)
  return rec(name := name, inverts := inverts, spans := true,
      draw := {F} -> Sum(Basis(F),
          b -> Random(source, 0, Characteristic(F) - 1) * b));
end;
rings := [
  rec(name := "Integers", inverts := true, spans := false, draw := n -> n()),
  rec(name := "Rationals", inverts := true, spans := true, draw := n -> n()),
  rec(name := "Rationals", inverts := true, spans := true,
      draw := n -> n() / Random(source, 1, 1000)),
  cyclotomic("CF(3)", [E(3)]), cyclotomic("CF(12)", [E(3), E(4), E(12)]),
  cyclotomic("NF(13,[3,4])", [Sqrt(13)]),
  cyclotomic("CF(105)", [E(3), E(5), E(7)]),
  cyclotomic("Cyclotomics", List([5, 7, 8, 9, 11], E)),
  finite("GF(2)", true), finite("GF(3)", true), finite("GF(4)", true),
  finite("GF(49)", true), finite("GF(257)", true), finite("GF(65537)", false),
  finite("GF(2^70+25)", false), finite("GF(5,9)", false),
  finite("GF(3,40)", false), finite("GF(2,120)", false),
  finite("AlgebraicExtension(GF(3),X(GF(3))^2+1)", false),
  rec(name := "ZmodnZ(4)", inverts := false, spans := false,
      draw := R -> Random(source, 0, 3) * One(R))];

randomElement := G -> Product([1 .. Random(source, 20, 21)],
    _ -> pick(GeneratorsOfGroup(G)));

# The powers of an element of order from 2 to <bound>, or else of the identity.
smallCycle := function(G, bound)
  local g, order;
  g := randomElement(G);
  order := Last(DivisorsInt(Order(g)), d -> d <= bound);
  g := g ^ (Order(g) / order);
  return List([1 .. order], i -> g ^ i);
end;

# A setting is rec(group, ring, coefficient, sum), where the last makes an
# element from its support and a function for its coefficients.
setting := function(groupName, ring, height)
  local G, R, RG, coefficient;
  R := EvalString(ring.name);

  RG := GroupRing(R, EvalString(groupName));
  G := GroupWithGenerators(GeneratorsOfGroup(UnderlyingMagma(RG)));
  coefficient := {} -> ring.draw(R);
  if Characteristic(R) = 0 then
    coefficient := {} -> ring.draw(heights.(height));
  fi;
  return rec(group := G, ring := RG, coefficient := coefficient,
      one := {} -> One(R), sum := {support, draw} -> ElementOfMagmaRing(
          FamilyObj(Zero(RG)), Zero(R), List(support, _ -> draw()), support));
end;

drawnTerms := {s, count} -> s.sum(
    Set([1 .. count], _ -> randomElement(s.group)), s.coefficient);

# Elements whose powers span a small space, as GAP alone needs in large groups.
unitShapes := rec(
  cyclic := s -> s.sum(smallCycle(s.group, 5), s.coefficient),
  normSum := s -> One(s.ring)
      + s.coefficient() * s.sum(smallCycle(s.group, 17), s.one),
  bicyclic := function(s)
    local cycle;
    cycle := smallCycle(s.group, 17);
    return One(s.ring) + s.coefficient() * (One(s.ring) - cycle[1])
        * randomElement(s.group) * s.sum(cycle, s.one);
  end);

# A generator of ideals of small dimension.
idealGenerator := function(s)
  local N;
  N := TrivialSubgroup(s.group);
  while Index(s.group, N) > 8 do
    N := NormalClosure(s.group, ClosureGroup(N, randomElement(s.group)));
  od;
  return s.sum(AsSSortedList(N), s.one) * drawnTerms(s, pick([1, 3]));
end;

# Each prepares a call, in a group of this <size>.
product := function(s, _)
  local counts, x, y;
  counts := pick([[2, 3], [8, 64], [24, 24], [30, 40], [90, 90], [9, 300]]);
  x := drawnTerms(s, counts[1]);
  y := drawnTerms(s, counts[2]);
  return {} -> x * y;
end;

power := function(s, _)
  local x;
  x := drawnTerms(s, 9);
  return {} -> x ^ 4;
end;

inverse := function(s, size)
  local x;
  if size = "tiny" then
    x := drawnTerms(s, pick([3, 12]));
  else
    x := unitShapes.(pick(["cyclic", "normSum", "bicyclic"]))(s);
  fi;
  return {} -> Inverse(x);
end;

onIdeal := question -> function(s, _)
  local x, I, members;
  x := idealGenerator(s);
  I := pick([LeftIdealByGenerators, RightIdealByGenerators,
      TwoSidedIdealByGenerators])(s.ring, [x]);
  members := [x, x * randomElement(s.group), randomElement(s.group) * x,
      drawnTerms(s, 2)];
  return {} -> question(I, members);
end;

operations := [
  rec(name := "product", prepare := product,
      sizes := ["middle", "middle", "large"]),
  rec(name := "power", prepare := power, sizes := ["tiny", "middle"]),
  rec(name := "Inverse", prepare := inverse, needs := "inverts",
      sizes := ["tiny", "middle", "large", "large"]),
  rec(name := "Dimension", prepare := onIdeal({I, _} -> Dimension(I)),
      needs := "spans", sizes := ["tiny", "middle"]),
  rec(name := "Basis", prepare := onIdeal({I, _} -> Basis(I)),
      needs := "spans", sizes := ["tiny", "middle"]),
  rec(name := "in", prepare := onIdeal({I, list} -> List(list, x -> x in I)),
      needs := "spans", sizes := ["tiny", "middle"])];

# A text that equal values share. A basis stands for its span, and a list of
# them for the set of their spans.
describe := function(value)
  local terms, support;
  if IsBasis(value) and not IsEmpty(value) then
    terms := List(value, CoefficientsAndMagmaElements);
    support := Union(List(terms, t -> t{[1, 3 .. Length(t) - 1]}));
    return describe(TriangulizedMat(List(value, x -> List(support, function(g)
      local own, i;
      own := CoefficientsAndMagmaElements(x);
      i := First([1, 3 .. Length(own) - 1], i -> own[i] = g);
      if i = fail then
        return ZeroCoefficient(x);
      fi;
      return own[i + 1];
    end))));
  elif IsList(value) and ForAll(value, IsBasis) then
    return JoinStringsWithSeparator(SortedList(List(value, describe)));
  elif IsElementOfFreeMagmaRing(value) then
    return describe(CoefficientsAndMagmaElements(value));
  elif IsList(value) then
    return JoinStringsWithSeparator(List(value, describe));
  elif IsElementOfFpGroup(value) then
    return String(PositionSorted(
        AsSSortedList(CollectionsFamily(FamilyObj(value))!.wholeGroup), value));
  elif IsCoeffsModConwayPolRep(value) then
    return String(FFECONWAY.WriteOverSmallestField(value));
  fi;
  return String(value);
end;

# Prints a line with the name, the nanoseconds and a checksum of the value. GAP
# alone has no method for a few of the calls.
report := function(name, call)
  local start, value;
  start := NanosecondsSinceEpoch();
  value := CALL_WITH_CATCH(call, []);
  Print("@", name, "\t", NanosecondsSinceEpoch() - start, "\t");
  if value[1] then
    Print(CrcString(describe(value[2])), "\n");
  else
    Print("error\n");
  fi;
end;

# Five calls that are easy for GAP alone and easy to make hard.
fixedCalls := function()
  local G, g, one, x, dense, y;
  G := PSL(2, 17);
  g := First(List([1 .. 99], _ -> randomElement(G)), g -> Order(g) = 17);
  one := One(GroupRing(Integers, PSL(2, 17)));
  x := one + (one - g) * G.1 * G.2 * Sum([1 .. 17], i -> one * g ^ i);
  report("0 Inverse of a bicyclic unit", {} -> Inverse(x));
  one := One(GroupRing(Rationals, PSL(2, 17)));
  x := one + Sum([1 .. 17], i -> one * g ^ i);
  report("0 Inverse of 1 plus a Sylow sum", {} -> Inverse(x));
  one := One(GroupRing(Rationals, SymmetricGroup(3)));
  x := 10 ^ 1000 * one + one * (1, 2) + one * (1, 2, 3);
  report("0 Inverse with 10^1000", {} -> Inverse(x));
  for dense in Filtered(rings, r -> r.name in ["GF(2,120)", "Cyclotomics"]) do
    G := setting("SymmetricGroup(4)", dense, "small");
    x := G.sum(AsSSortedList(G.group), G.coefficient);
    y := G.sum(AsSSortedList(G.group), G.coefficient);
    report(Concatenation("0 product over ", dense.name), {} -> x * y);
  od;
end;

# Each gives a value that does not depend on a basis or on the order of blocks.
structures := rec(
  RadicalOfAlgebra := FG -> Basis(RadicalOfAlgebra(FG)),
  CentralIdempotentsOfAlgebra := FG -> Set(CentralIdempotentsOfAlgebra(FG)),
  DirectSumDecomposition := FG -> List(DirectSumDecomposition(FG), Basis));

structureCalls := function()
  local number, name, F, group, FG, call;
  for number in [1 .. 45] do
    Reset(source, number);
    name := SortedList(RecNames(structures))[number mod 3 + 1];
    repeat
      F := pick(["Rationals", "CF(3)", "GF(2)", "GF(3)", "GF(4)", "GF(5)",
          "GF(49)", "GF(257)"]);
      group := pick(Concatenation(groups.tiny,
          ["AlternatingGroup(4)", "DihedralGroup(10)", "CyclicGroup(6)"]));
      FG := GroupRing(EvalString(F), EvalString(group));
      # GAP alone decomposes only a semisimple algebra.
    until name <> "DirectSumDecomposition" or Characteristic(FG) = 0
        or Size(EvalString(group)) mod Characteristic(FG) <> 0;
    call := {} -> structures.(name)(FG);
    report(JoinStringsWithSeparator([0, name, F, group, number], " "), call);
  od;
end;

# GAP alone intersects ideals as sets, so the algebras are tiny. For a left and
# a right ideal its sum is the outer direct one. It solves equations only if
# they commute, and if its pivots are units.
kinds := [LeftIdealByGenerators, TwoSidedIdealByGenerators,
    RightIdealByGenerators];
drawnRows := {s, height, width, terms} -> List([1 .. height],
    _ -> List([1 .. width], _ -> drawnTerms(s, terms)));
onPair := {kinds, question} -> function(s)
  local pair;
  pair := List([1, 2], _ -> pick(kinds)(s.ring,
      [s.sum(smallCycle(s.group, 7), s.one) * randomElement(s.group)]));
  return {} -> question(pair[1], pair[2]);
end;
binary := ["GF(2)"];
linear := [
  rec(name := "sum", rings := binary, groups := groups.tiny,
      prepare := onPair(kinds{[1, 2]}, {I, J} -> Set(AsList(I + J)))),
  rec(name := "Intersection", rings := binary, groups := groups.tiny,
      prepare := onPair(kinds, {I, J} -> Set(AsList(Intersection(I, J))))),
  rec(name := "IsSubset", rings := ["GF(2)", "GF(3)", "Rationals"],
      groups := groups.tiny,
      prepare := onPair(kinds, {I, J} -> [IsSubset(I, J), I = J])),
  rec(name := "matrices", rings := List(rings, ring -> ring.name),
      groups := groups.middle, prepare := function(s)
    local terms, A, B;
    terms := pick([1, 5, 40]);
    A := drawnRows(s, 2, 3, terms);
    B := drawnRows(s, 3, 2, terms);
    return {} -> [A * B, A[1] * B];
  end),
  rec(name := "SolutionMat", rings := ["GF(2)", "GF(49)", "Rationals"],
      groups := ["CyclicGroup(7)", "CyclicGroup(101)", "AbelianGroup([2,4])"],
      prepare := function(s)
    local M, b;
    M := [[One(s.ring), drawnTerms(s, 3)], [Zero(s.ring), One(s.ring)]];
    b := drawnRows(s, 1, 2, 3)[1];
    return {} -> SolutionMat(M, b);
  end)];

linearCalls := function()
  local number, operation, ring, group, call;
  for number in [1 .. 50] do
    Reset(source, number);
    operation := linear[number mod Length(linear) + 1];
    ring := pick(Filtered(rings, ring -> ring.name in operation.rings));
    group := pick(operation.groups);
    call := operation.prepare(setting(group, ring, "small"));
    report(JoinStringsWithSeparator(
        [0, operation.name, ring.name, group, number], " "), call);
  od;
end;

RunOperations := function(first, last)
  local number, operation, ring, size, group, height, call;
  SetPrintFormattingStatus("*stdout*", false);
  BreakOnError := false;
  fixedCalls();
  structureCalls();
  linearCalls();
  for number in [first .. last] do
    Reset(source, number);
    operation := pick(operations);
    ring := pick(Filtered(rings,
        ring -> not IsBound(operation.needs) or ring.(operation.needs)));
    size := pick(operation.sizes);
    group := pick(groups.(size));
    height := pick(["small", "small", "word", "primes", "long", "huge"]);
    # GAP alone takes minutes to divide by long cyclotomics.
    if operation.name <> "product" and IsBound(ring.roots) then
      height := "small";
    fi;
    call := operation.prepare(setting(group, ring, height), size);
    report(JoinStringsWithSeparator(
        [number, operation.name, ring.name, group, height], " "), call);
  od;
end;
