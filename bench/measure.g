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

tasks := rec(
  pairs := onGroup("StrongShodaPairs"),
  info := onAlgebra(rationals, "WedderburnDecompositionInfo"),
  division := onAlgebra(rationals, "WedderburnDecompositionWithDivAlgParts"),
  idempotents := onAlgebra(rationals, "PrimitiveCentralIdempotentsByStrongSP"),
  finiteIdempotents :=
      onAlgebra(smallField, "PrimitiveCentralIdempotentsByCharacterTable"),
  finiteInfo := onAlgebra(smallField, "WedderburnDecompositionInfo"),
  irr := onGroup("Irr"),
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
prepare(SmallGroup(48, 15))();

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
