# The primitive idempotents of every component of every nilpotent group of order
# up to 64, over two fields. Between them the groups reach each case.

ReadPackage("wedderfast", "tst/support/idempotents.g");

CallFuncList(function()
  local met, order;
  met := [];
  for order in [1 .. 64] do
    UniteSet(met, WEDDERFAST.tst.SweepNilpotent(
        AllSmallGroups(order, IsNilpotentGroup),
        Filtered([2, 3, 5, 7, 11], p -> order mod p <> 0){[1, 2]}));
  od;
  Print("Cases met, and failures: ", met, "\n");
  QuitGap(met = ["fourth root fixed", "fourth root inverted", "no action",
      "no complement", "odd action"]);
end, []);
