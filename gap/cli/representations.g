# bin/wedderfast --representations GROUP

CallFuncList(function(G, F, format)
  local write;
  write := rec(json := WEDDERFAST.output.RepresentationsAsJson,
               text := WEDDERFAST.output.RepresentationsAsText);
  if not IsBound(write.(format)) then
    WEDDERFAST.cli.Die("--representations goes with --json, but not --",
        format);
  fi;
  WEDDERFAST.cli.EmitPrinted(function()
    Print(write.(format)(GroupRing(F, G)), "\n");
  end);
end, [WEDDERFAST.cli.GroupArgument(), WEDDERFAST.cli.FieldArgument(),
      GAPInfo.SystemEnvironment.WEDDERFAST_FORMAT]);
