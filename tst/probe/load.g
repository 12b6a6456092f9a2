# Loads the module that `make probe` builds from lib.rs, and sends the calls
# whose names start with "probe " there.

LoadDynamicModule(ReplacedString(INPUT_FILENAME(), "tst/probe/load.g",
    "target/probe.so"));

WEDDERFAST.kernel.Run := CallFuncList({kernel, probe} ->
    function(name, request, progress)
      if IsString(name) and StartsWith(name, "probe ") then
        return probe(name{[7 .. Length(name)]}, request, progress);
      fi;
      return kernel(name, request, progress);
    end, [WEDDERFAST.kernel.Run, ValueGlobal("WEDDERFAST_PROBE")]);
