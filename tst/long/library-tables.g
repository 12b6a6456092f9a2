# Large non-solvable groups against GAP's library of character tables, with
# their power maps, or else against the number of their classes.
# The package itself never reads a table.

LoadPackage("ctbllib", false);
ReadPackage("wedderfast", "tst/support/rows.g");
ReadPackage("wedderfast", "tst/support/tables.g");

failed := 0;
check := function(name, agrees)
  if agrees then
    Print("ok      ", name, "\n");
  else
    Print("FAILED  ", name, "\n");
    failed := failed + 1;
  fi;
end;

for row in [
    ["SL(IsPermGroup,3,7)", "3.L3(7)"], ["Sp(IsPermGroup,4,5)", "2.S4(5)"],
    ["MathieuGroup(23)", "M23"], ["MathieuGroup(24)", "M24"],
    ["AlternatingGroup(16)", "A16"], ["SuzukiGroup(IsPermGroup,32)", "Sz(32)"],
    ["PSL(5,3)", "L5(3)"], ["PSL(6,2)", "L6(2)"], ["PSU(3,8)", "U3(8)"],
    ["PSU(4,3)", "U4(3)"], ["PSp(8,2)", "S8(2)"], ["POmega(1,8,2)", "O8+(2)"],
    ["PrimitiveGroup(100,3)", "HS"], ["PrimitiveGroup(275,1)", "McL"],
    ["PrimitiveGroup(276,3)", "Co3"], ["MathieuGroup(11)", "M11"],
    ["MathieuGroup(12)", "M12"], ["MathieuGroup(22)", "M22"],
    ["PrimitiveGroup(266,1)", "J1"], ["PrimitiveGroup(100,1)", "J2"],
    ["PrimitiveGroup(1782,1)", "Suz"], ["PSL(2,49)", "L2(49)"],
    ["PSL(3,7)", "L3(7)"], ["PSL(4,3)", "L4(3)"], ["PSp(4,5)", "S4(5)"],
    ["GL(7,2)", "L7(2)"], ["GL(8,2)", "L8(2)"], ["Sp(10,2)", "S10(2)"],
    ["SU(3,11)", "3.U3(11)"]] do
  G := EvalString(row[1]);
  table := CharacterTable(row[2]);
  IrrWedderburn(G);
  check(row[1], TestAgreesWithTable(G, table) and fail
      <> TransformingPermutationsCharacterTables(CharacterTable(G), table));
od;

check("SymmetricGroup(20)",
    TestAgreesWithTable(SymmetricGroup(20), CharacterTable("Symmetric", 20)));
check("SL(IsPermGroup,2,101)", TestAgreesWithTable(SL(IsPermGroup, 2, 101),
    CharacterTable("SL2odd", 101)));
check("PSL(2,256)",
    TestAgreesWithTable(PSL(2, 256), CharacterTable("SL2even", 256)));
check("SL(2,5) x SL(2,7) x SL(2,11)", TestAgreesWithTable(
    DirectProduct(List([5, 7, 11], q -> SL(IsPermGroup, 2, q))),
    Product(["2.A5", "2.L3(2)", "2.L2(11)"], CharacterTable)));
check("GL(IsPermGroup,4,3)",
    TestCountCharacters(GL(IsPermGroup, 4, 3)) = NrConjugacyClassesGL(4, 3));
QuitGap(failed = 0);
