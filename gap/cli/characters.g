# bin/wedderfast --characters GROUP

CallFuncList(function(G, format)
  local write;
  write := rec(json := WEDDERFAST.output.CharactersAsJson,
               text := WEDDERFAST.output.CharactersAsText);
  if not IsBound(write.(format)) then
    WEDDERFAST.cli.Die("--characters goes with --json, but not --", format);
  fi;
  WEDDERFAST.cli.EmitPrinted(function()
    Print(write.(format)(G), "\n");
  end);
end, [WEDDERFAST.cli.GroupArgument(),
      GAPInfo.SystemEnvironment.WEDDERFAST_FORMAT]);
