# The outline from induced characters against that from the descent, which lists
# the group or has its presentation. The groups are seeded: subgroups of wreath
# products, perfect and transitive groups, and products with division algebras.

seed := Int(GAPInfo.SystemEnvironment.WEDDERFAST_SEED);
source := RandomSource(IsMersenneTwister, seed);
Reset(GlobalMersenneTwister, seed);
pick := list -> Random(source, list);
asPermutations := G -> Image(SmallerDegreePermutationRepresentation(
    Image(IsomorphismPermGroup(G))));
small := orders -> CallFuncList(n ->
    asPermutations(SmallGroup(n, pick([1 .. NrSmallGroups(n)]))),
    [pick(orders)]);
transitive := degrees -> CallFuncList(n ->
    TransitiveGroup(n, pick([1 .. NrTransitiveGroups(n)])), [pick(degrees)]);
perfect := bound -> CallFuncList(n ->
    PerfectGroup(IsPermGroup, n, pick([1 .. NrPerfectLibraryGroups(n)])),
    [pick(Filtered(SizesPerfectGroups(), n -> 1 < n and n <= bound))]);
twoGenerated := G -> Group(Random(G), Random(G));

makers := [
  {} -> transitive([8 .. 30]),
  {} -> perfect(60000),
  {} -> small([63, 80, 96, 120, 144, 171, 189, 240, 275, 320, 336, 441, 480]),
  {} -> twoGenerated(WreathProduct(small([2 .. 24]), transitive([2 .. 6]))),
  {} -> twoGenerated(DirectProduct(perfect(2000),
      small([12, 20, 63, 80, 117]))),
  {} -> twoGenerated(GL(IsPermGroup, 3, pick([3, 4])))];

tidy := outline -> WEDDERFAST.Call("outline of product", [outline]);
failed := 0;
compared := 0;
while compared < 600 do
  G := makers[1 + compared mod Length(makers)]();
  if 1 < Size(G) and Size(G) <= 200000 and NrConjugacyClasses(G) <= 400 then
    compared := compared + 1;
    if tidy(WEDDERFAST.decomposition.OutlineBy.induction(G))
        <> tidy(WEDDERFAST.decomposition.OutlineBy.descent(G)) then
      Print("FAILED  ", GeneratorsOfGroup(G), "\n");
      failed := failed + 1;
    fi;
  fi;
od;
Print(compared, " groups, ", failed, " failed\n");
QuitGap(failed = 0);
