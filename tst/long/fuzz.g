# Calls every function of the manual and of the kernel with junk, at least
# 10,000 times in all. Each name is tried in a child process, so that a crash or
# a hang is reported with the call that caused it.

LoadPackage("io", false);
ReadPackage("wedderfast", "gap/cli/common.g");
ReadPackage("wedderfast", "tst/long/fuzz-public.g");
ReadPackage("wedderfast", "tst/long/fuzz-kernel.g");

CallFuncList(function(seed)
  local current, Campaign, calls, faults, targets, target, outcome, fault;
  current := Filename(DirectoryTemporary(), "current");

  # A target is rec(name, Draw), and Draw(source) gives rec(text, Fault), where
  # Fault() makes the call and says what is wrong with its outcome, or fail.
  Campaign := function(target, count)
    local source, found, call, fault, i;
    source := RandomSource(IsMersenneTwister, [seed, target.name]);
    BreakOnError := false;
    # Some functions print.
    IO_dup2(IO_open("/dev/null", IO.O_WRONLY, 0), 1);
    found := [];
    for i in [1 .. count] do
      call := target.Draw(source);
      FileString(current, call.text);
      fault := call.Fault();
      if fault <> fail then
        AddSet(found, Concatenation(call.text, ": ", fault));
      fi;
    od;
    return found;
  end;

  calls := 0;
  faults := 0;
  for targets in [WEDDERFAST.tst.PublicTargets(),
      WEDDERFAST.tst.KernelTargets()] do
    for target in targets do
      outcome := IO_CallWithTimeout(rec(seconds := 60), Campaign, target,
                                    QuoInt(6000, Length(targets)) + 1);
      calls := calls + QuoInt(6000, Length(targets)) + 1;
      if outcome[1] <> true or Length(outcome) < 2 then
        outcome := [true,
            [Concatenation(StringFile(current), ": hangs or crashes")]];
      fi;
      faults := faults + Length(outcome[2]);
      for fault in outcome[2]{[1 .. Minimum(3, Length(outcome[2]))]} do
        Print(fault, "\n");
      od;
    od;
  od;
  Print(calls, " calls with seed ", seed, ", ", faults, " faults\n");
  QuitGap(faults = 0);
end, [Int(GAPInfo.SystemEnvironment.WEDDERFAST_SEED)]);
