# bin/wedderfast --table NAME

CallFuncList(function(name)
  local table;
  if LoadPackage("ctbllib", false) = fail then
    WEDDERFAST.cli.Die(
        "--table needs GAP's library of character tables, CTblLib");
  fi;
  table := WEDDERFAST.cli.Try({} -> CharacterTable(name));
  if IsBound(table.error) or table.value[1] = fail then
    WEDDERFAST.cli.Die("the library has no character table '", name, "'");
  fi;
  WEDDERFAST.cli.EmitDecomposition({F, distinct} ->
      WEDDERFAST.output.TableInventory(F, table.value[1], distinct));
end, [GAPInfo.SystemEnvironment.WEDDERFAST_INPUT]);
