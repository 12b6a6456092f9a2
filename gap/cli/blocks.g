# bin/wedderfast --blocks --field F GROUP

CallFuncList(function(G, F, format)
  local write;
  write := rec(json := WEDDERFAST.output.Json,
               text := WEDDERFAST.output.BlockReportAsText);
  if not IsBound(write.(format)) then
    WEDDERFAST.cli.Die("--blocks goes with --json, but not --", format);
  fi;
  WEDDERFAST.cli.EmitPrinted(function()
    Print(write.(format)(WEDDERFAST.output.BlockReport(GroupRing(F, G),
        GAPInfo.SystemEnvironment.WEDDERFAST_LAYERS = "yes")), "\n");
  end);
end, [WEDDERFAST.cli.GroupArgument(), WEDDERFAST.cli.FieldArgument(),
      GAPInfo.SystemEnvironment.WEDDERFAST_FORMAT]);
