# The calls that bench/representations.py times. It types Measure(task, group)
# into a GAP that has loaded Wedderfast, or Repsn, or neither.

# The least prime field over which the group algebra is semisimple.
smallField := G -> GF(First(Primes, p -> Size(G) mod p <> 0));

# The same element in every process, whatever GAP has cached.
randomElement := function(FG, coefficients)
  local source, elements;
  source := RandomSource(IsMersenneTwister, 1);
  elements := AsSSortedList(UnderlyingMagma(FG));
  return ElementOfMagmaRing(FamilyObj(One(FG)), Zero(coefficients[1]),
      List(elements, _ -> Random(source, coefficients)), elements);
end;

# Each task prepares what is not timed, and returns the call that is.
representations := field -> function(G)
  local FG;
  FG := GroupRing(field(G), G);
  return {} -> ValueGlobal("WedderburnRepresentations")(FG);
end;

product := {F, coefficients, again} -> function(G)
  local x, y;
  x := randomElement(GroupRing(F, G), coefficients);
  y := x * GeneratorsOfGroup(G)[1];
  if again then
    IsZero(y * x);
  fi;
  return {} -> x * y;
end;

transform := F -> function(G)
  local FG, x;
  FG := GroupRing(F, G);
  x := randomElement(FG, AsSSortedList(F));
  return function()
    local iso;
    iso := ValueGlobal("WedderburnIsomorphism")(FG);
    if PreImagesRepresentative(iso, Image(iso, x)) <> x then
      Error("the way back gives another element");
    fi;
  end;
end;

# A kernel, a solution and an inverse, with dense entries.
matrices := F -> function(G)
  local source, elements, FG, M;
  source := RandomSource(IsMersenneTwister, 1);
  elements := AsSSortedList(G);
  FG := GroupRing(F, G);
  M := List([1 .. 3], _ -> List([1, 2], _ -> ElementOfMagmaRing(
      FamilyObj(One(FG)), Zero(F), List(elements, _ -> Random(source, F)),
      elements)));
  return {} -> [NullspaceMat(M), SolutionMat(M, M[1] + M[2]),
      Inverse(M{[1, 2]})];
end;

tasks := rec(
  finite := representations(smallField),
  rational := representations(_ -> Rationals),
  IrreducibleModules :=
      G -> ({} -> IrreducibleModules(G, smallField(G), 0)),
  IrreducibleRepresentations := G -> ({} -> IrreducibleRepresentations(G)),
  Repsn := G -> ({} ->
      List(Irr(G), ValueGlobal("IrreducibleAffordingRepresentation"))),
  finiteProduct := product(GF(7), [1 .. 6] * One(GF(7)), false),
  finiteProductAgain := product(GF(7), [1 .. 6] * One(GF(7)), true),
  rationalProduct := product(Rationals, [1 .. 99] / 6, false),
  rationalProductAgain := product(Rationals, [1 .. 99] / 6, true),
  dimension := function(G)
    local FG, ideal;
    FG := GroupRing(GF(2), G);
    ideal := LeftIdeal(FG, [randomElement(FG, AsSSortedList(GF(2)))]);
    return {} -> Dimension(ideal);
  end,
  binaryTransform := transform(GF(2)),
  splitTransform := transform(GF(25601)),
  splitMatrices := matrices(GF(55001)),
  ternaryMatrices := matrices(GF(3)));

# A figure of this process in kB.
memory := function(name)
  local stream, line;
  stream := InputTextFile("/proc/self/status");
  repeat
    line := ReadLine(stream);
  until StartsWith(line, name);
  CloseStream(stream);
  return Int(Filtered(line, IsDigitChar));
end;

Measure := function(task, G)
  local call, resident, allocated, cpu, start, elapsed;
  call := tasks.(task)(G);
  CollectGarbage(false);
  PrintTo("/proc/self/clear_refs", "5");  # resets the peak
  resident := memory("VmRSS");
  Print("@start\n\c");
  allocated := TotalMemoryAllocated();
  cpu := Runtime();
  start := NanosecondsSinceEpoch();
  call();
  elapsed := NanosecondsSinceEpoch() - start;
  cpu := Runtime() - cpu;
  allocated := TotalMemoryAllocated() - allocated;
  Print("@done ", elapsed, " ", cpu, " ", memory("VmHWM") - resident, " ",
      allocated, "\n\c");
end;
