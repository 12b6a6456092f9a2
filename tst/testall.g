# Runs tst/*.tst and the examples in doc/*.xml, or only the files named in the
# environment variable WEDDERFAST_TESTS. tst/support/*.g is read first.

LoadPackage("wedderfast", false);
ReadPackage("wedderfast", "tst/suite.g");
# No test may depend on the network.
SetUserPreference("AtlasRep", "AtlasRepAccessRemoteFiles", false);
SetUserPreference("UseColorsInTerminal", false);
Perform(WEDDERFAST.tst.FilesIn("tst/support", ".g"),
        function(file)
          Read(WEDDERFAST.tst.InPackage(file));
        end);

CallFuncList(function(environment)
  local files, file, failed, start;
  files := [];
  if IsBound(environment.WEDDERFAST_TESTS) then
    files := SplitString(environment.WEDDERFAST_TESTS, "", " ");
  fi;
  if IsEmpty(files) then
    files := Concatenation(List(["tst", "doc"], WEDDERFAST.tst.TestFiles));
    # `make test` builds the probe, and an installed package has none.
    if IsExistingFile(WEDDERFAST.tst.InPackage("target/probe.so")) then
      Append(files, WEDDERFAST.tst.TestFiles("tst/probe"));
    fi;
  fi;

  failed := 0;
  for file in files do
    start := Runtime();
    if WEDDERFAST.tst.PassesTest(file) then
      Print("ok      ", file, " (", Runtime() - start, " ms)\n");
    else
      Print("FAILED  ", file, "\n");
      failed := failed + 1;
    fi;
  od;
  Print("GAP tests: ", Length(files) - failed, " passed, ", failed,
        " failed\n");
  QuitGap(failed = 0);
end, [GAPInfo.SystemEnvironment]);
