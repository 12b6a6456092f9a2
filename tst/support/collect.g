# With WEDDERFAST_COLLECT set, garbage is collected around every kernel call.
# A handle that the kernel kept, or one that it hid from GAP, then goes stale.

if IsBound(GAPInfo.SystemEnvironment.WEDDERFAST_COLLECT) then
  # After a partial collection that finds under 512 bags, GAP asks for more
  # room, and soon makes every collection a full one. So give it some garbage.
  WEDDERFAST.tst.Collect := function()
    List([1 .. 600], i -> [i]);
    CollectGarbage(false);
  end;

  WEDDERFAST.kernel.Run := CallFuncList(kernel -> function(name, args, progress)
    local result;
    WEDDERFAST.tst.Collect();
    result := kernel(name, args, progress);
    WEDDERFAST.tst.Collect();
    return result;
  end, [WEDDERFAST.kernel.Run]);
fi;
