# Brauer tables of bare permutation groups against GAP's library of character
# tables, at every prime. It prints the seconds that each has taken.

LoadPackage("ctbllib", false);
ReadPackage("wedderfast", "tst/support/modular.g");
ReadPackage("wedderfast", "tst/data/modular.g");

CallFuncList(function()
  local failed, row, p, G, start, seconds;
  failed := 0;
  for row in TestModularGroups() do
    Print(row.name, ":");
    for p in PrimeDivisors(Size(Group(row.generators))) do
      G := Group(row.generators);
      start := NanosecondsSinceEpoch();
      IBr(G, p);
      DecompositionMatrix(CharacterTable(G) mod p);
      seconds := Float(QuoInt(NanosecondsSinceEpoch() - start, 10 ^ 7) / 100);
      Print(" mod ", p, " ", ViewString(seconds));
      if not TestIsLibraryBrauerTable(G, row.name, p) then
        Print(" DIFFERS");
        failed := failed + 1;
      fi;
    od;
    Print("\n");
  od;
  Print(failed, " failed\n");
  QuitGap(failed = 0);
end, []);
