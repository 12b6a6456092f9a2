# Times calls on fresh groups, for bench/tables.py, which binds
#   task  the name of what to time,
#   mode  "call", or "record" and then "floor",
#   jobs  GAP expressions for the groups,
#   tape  a file for the kernel's answers,
# and has loaded one of the two packages.

# The least prime field over which the group algebra is semisimple.
smallField := G -> GF(First(Primes, p -> Size(G) mod p <> 0));

# Each task prepares what is not timed, and returns the call that is.
onAlgebra := {field, name} -> function(G)
  local FG;
  FG := GroupRing(field(G), G);
  return {} -> ValueGlobal(name)(FG);
end;
onGroup := name -> G -> ({} -> ValueGlobal(name)(G));
rationals := _ -> Rationals;

# The first representation of this degree, with the search for its position.
ofDegree := {F, degree} -> function(G)
  local FG;
  FG := GroupRing(F, G);
  return {} -> ValueGlobal("WedderburnRepresentation")(FG, PositionProperty(
      ValueGlobal("WedderburnDecompositionWithDivAlgParts")(FG),
      entry -> entry[1] = degree));
end;

allLayers := F -> function(G)
  local FG;
  FG := GroupRing(F, G);
  return {} -> List([1 .. Length(ValueGlobal("WedderburnQuotientInfo")(FG))],
      i -> ValueGlobal("LoewyLayersOfProjective")(FG, i));
end;

# Two groups of the lists. A Weyl group comes as matrices alone.
WeylMatrices := rank -> Group(GeneratorsOfGroup(
    WeylGroup(RootSystem(SimpleLieAlgebra("E", rank, Rationals)))));

# A facelet is twice the place of its cubie, plus its normal.
RubiksCube := function()
  local axes, facelets, turn;
  axes := Concatenation(IdentityMat(3), -IdentityMat(3));
  facelets := Union(List(axes, n -> List(Filtered(Tuples([-1 .. 1], 3),
      v -> v * n = 1 and v <> n), v -> 2 * v + n)));
  turn := function(v, n)
    if v * n < 2 then
      return v;
    fi;
    return (v * n) * n + List([1 .. 3], i -> n[i mod 3 + 1]
        * v[(i + 1) mod 3 + 1] - n[(i + 1) mod 3 + 1] * v[i mod 3 + 1]);
  end;
  return Group(List(axes,
      n -> PermList(List(facelets, v -> Position(facelets, turn(v, n))))));
end;

onSets := {G, k} -> Action(G, Combinations(MovedPoints(G), k), OnSets);
onTuples := {G, k} -> Action(G, Arrangements(MovedPoints(G), k), OnTuples);

# The natural module of the permutation group <G>, on a basis that eight random
# row operations for each point have made.
scrambled := function(G)
  local n, source, T, dual, i, rows, sign;
  n := LargestMovedPoint(G);
  source := RandomSource(IsMersenneTwister, 1);
  T := IdentityMat(n);
  dual := IdentityMat(n);
  for i in [1 .. 8 * n] do
    rows := OnTuples([1, 2], Random(source, SymmetricGroup(n)));
    sign := Random(source, [-1, 1]);
    T[rows[1]] := T[rows[1]] + sign * T[rows[2]];
    dual[rows[2]] := dual[rows[2]] - sign * dual[rows[1]];
  od;
  return GroupWithGenerators(List(GeneratorsOfGroup(G),
      g -> T * Permuted(TransposedMat(dual), g ^ -1)));
end;

# The signed permutations of <n> points, on the tensor square.
signedPairs := function(n)
  local matrices;
  matrices := List(Concatenation([()], GeneratorsOfGroup(SymmetricGroup(n))),
      g -> PermutationMat(g, n));
  matrices[1][1][1] := -1;
  return GroupWithGenerators(List(matrices, g -> KroneckerProduct(g, g)));
end;

# The time of the peers leaves out this homomorphism.
onMatrices := call -> function(G)
  local matrices, rho;
  G := Image(IsomorphismPermGroup(G));
  matrices := List(GeneratorsOfGroup(G),
      g -> PermutationMat(g, LargestMovedPoint(G)));
  rho := GroupHomomorphismByImagesNC(G, GroupWithGenerators(matrices),
      GeneratorsOfGroup(G), matrices);
  return {} -> call(rho);
end;

tasks := rec(
  pairs := onGroup("StrongShodaPairs"),
  info := onAlgebra(rationals, "WedderburnDecompositionInfo"),
  division := onAlgebra(rationals, "WedderburnDecompositionWithDivAlgParts"),
  idempotents := onAlgebra(rationals, "PrimitiveCentralIdempotentsByStrongSP"),
  finiteIdempotents :=
      onAlgebra(smallField, "PrimitiveCentralIdempotentsByCharacterTable"),
  finiteInfo := onAlgebra(smallField, "WedderburnDecompositionInfo"),
  irr := onGroup("Irr"),
  characters := onGroup("IrrWedderburn"),
  degree7 := ofDegree(Rationals, 7),
  degree14 := ofDegree(GF(11), 14),
  degree20 := ofDegree(GF(11), 20),
  simple2 := onAlgebra(_ -> GF(2), "WedderburnRepresentations"),
  simple3 := onAlgebra(_ -> GF(3), "WedderburnRepresentations"),
  gapSimple2 := G -> ({} -> IrreducibleModules(G, GF(2), 0)),
  gapSimple3 := G -> ({} -> IrreducibleModules(G, GF(3), 0)),
  layers2 := allLayers(GF(2)),
  layers3 := allLayers(GF(3)),
  # The basis as a matrix, before GAP makes ring elements of its rows.
  radical := function(G)
    local FG;
    FG := GroupRing(GF(2), G);
    return {} -> ValueGlobal("WEDDERFAST").modular.RadicalRows(FG);
  end,
  gapRadical := function(G)
    local elements, module;
    elements := AsSSortedList(G);
    module := GModuleByMats(List(GeneratorsOfGroup(G), g -> PermutationMat(
        Permutation(g, elements, OnRight), Size(G), GF(2))), GF(2));
    return {} -> MTX.BasisRadical(module);
  end,
  adapted := function(G)
    if IsPcGroup(G) then
      G := Image(IsomorphismPermGroup(G));
    fi;
    return {} -> ValueGlobal("SymmetryAdaptedBasis")(Rationals, G);
  end,
  # That of RepnDecomp if it is loaded, and else that of Repsn.
  peerAdapted := onMatrices(function(rho)
    if IsBoundGlobal("BlockDiagonalBasisOfRepresentation") then
      return ValueGlobal("BlockDiagonalBasisOfRepresentation")(rho);
    fi;
    return ValueGlobal("ConstituentsOfRepresentation")(rho);
  end),
  kernel := function(G)
    local private, data;
    private := ValueGlobal("WEDDERFAST");
    data := private.groups.EncodingOf(G).data;
    return {} -> private.Call("components",
        data);
  end);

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

# For the floor, one process writes down the kernel's answers, and another plays
# them back, with the group encoded beforehand.
answers := [];
prepare := tasks.(task);
if mode <> "call" then
  private := ValueGlobal("WEDDERFAST");
  kernel := private.kernel.Run;
  if mode = "record" then
    private.kernel.Run := function(args...)
      Add(answers, CallFuncList(kernel, args));
      return StructuralCopy(Last(answers));
    end;
  else
    answers := Reversed(ReadAsFunction(tape)());
    private.kernel.Run := {_...} -> Remove(answers);
    prepare := function(G)
      private.groups.EncodingOf(G);
      return tasks.(task)(G);
    end;
  fi;
fi;

# Either package first meets a group outside the lists, to fill method caches.
if not StartsWith(task, "degree") then
  prepare(SmallGroup(48, 15))();
fi;

for job in jobs do
  call := prepare(EvalString(job));
  CollectGarbage(false);
  PrintTo("/proc/self/clear_refs", "5");  # resets the peak
  before := memory("VmRSS");
  Print("start\n\c");
  start := NanosecondsSinceEpoch();
  call();
  elapsed := NanosecondsSinceEpoch() - start;
  Print("done ", elapsed, " ", memory("VmHWM") - before, "\n\c");
od;
if mode = "record" then
  PrintTo(tape, "return ", answers, ";");
fi;
