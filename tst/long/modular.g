# The modular case against GAP: for the groups up to order 100 over GF(p) and
# GF(p^2), with a seeded sample of the orders 64 and 96; and for seeded groups
# of other kinds over other fields.

ReadPackage("wedderfast", "tst/support/modular.g");

CallFuncList(function(seed)
  local source, count, failed, check, order, numbers, number, G, p, F, kinds,
      name, i, checks;
  source := RandomSource(IsMersenneTwister, seed);
  count := 0;
  failed := 0;
  check := function(name, F, G, tests)
    local FG, faults;
    FG := GroupRing(F, G);
    faults := Concatenation(List(tests, test -> test(FG)));
    count := count + 1;
    if not IsEmpty(faults) then
      failed := failed + 1;
      Print(name, " over ", F, ": ", faults, "\n");
    fi;
  end;

  for order in [2 .. 100] do
    numbers := [1 .. NrSmallGroups(order)];
    if order in [64, 96] then
      numbers := Set([1 .. 40], _ -> Random(source, numbers));
    fi;
    for number in numbers do
      G := SmallGroup(order, number);
      for p in PrimeDivisors(order) do
        for F in [GF(p), GF(p ^ 2)] do
          checks := [TestSimplesAgainstGAP, TestModularLaws];
          if Random(source, 1, 8) = 1 then
            Add(checks, TestAgainstMeatAxe);
          fi;
          check([order, number], F, G, checks);
        od;
      od;
    od;
  od;
  Print(count, " small algebras, ", failed, " failed\n");

  kinds := [
    {} -> ["SmallGroup(#,#)", Random(source, [120, 168, 216, 240, 336, 360]),
        Random(source, 1, 40)],
    {} -> ["TransitiveGroup(#,#)", Random(source, [8, 9, 10, 12]),
        Random(source, 1, 33)],
    {} -> ["#(2,#)", Random(source, ["SL", "GL", "PSL", "PGL"]),
        Random(source, [3, 4, 5, 7, 8, 9])],
    {} -> ["DihedralGroup(#,#)", Random(source, ["IsFpGroup", "IsPermGroup"]),
        2 * Random(source, 3, 130)],
    {} -> ["DirectProduct(AlternatingGroup(5),SmallGroup(#,1))",
        Random(source, 2, 12)],
    {} -> ["PrimitiveGroup(#,#)", Random(source, [8, 9, 16, 25, 27, 32]),
        Random(source, 1, 3)],
    {} -> ["WreathProduct(CyclicGroup(IsPermGroup,#),#Group(3))",
        Random(source, 2, 6), Random(source, ["Symmetric", "Alternating"])]];
  for i in [1 .. 70] do
    name := CallFuncList(WEDDERFAST.output.Fill, Random(source, kinds)());
    G := EvalString(name);
    p := Random(source, PrimeDivisors(Size(G)));
    F := GF(p, Random(source, Filtered([1 .. 6], d -> p ^ d <= 2 ^ 16)));
    check(name, F, G, [TestModularLaws]);
    if Size(G) <= 400 and ForAll(WedderburnQuotientInfo(GroupRing(F, G)),
        entry -> entry[2] <= 256) then
      check(name, F, G, [TestAgainstMeatAxe, _ -> TestBrauerCharacters(G, p)]);
    fi;
  od;
  Print(count, " algebras with seed ", seed, ", ", failed, " failed\n");
  QuitGap(failed = 0);
end, [Int(GAPInfo.SystemEnvironment.WEDDERFAST_SEED)]);
