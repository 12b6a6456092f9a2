# bin/wedderfast GROUP

CallFuncList(function(G)
  WEDDERFAST.cli.EmitDecomposition({F, distinct} ->
      WEDDERFAST.output.GroupInventory(GroupRing(F, G), distinct));
end, [WEDDERFAST.cli.GroupArgument()]);
