# The sweeps of which tst/*.tst run a part.

ReadPackage("wedderfast", "tst/support/rows.g");
ReadPackage("wedderfast", "tst/support/twin.g");

failures := 0;
sweep := function(what, cases, holds)
  local wrong;
  wrong := Filtered(cases, case -> not holds(case));
  Print(what, ": ", Length(cases) - Length(wrong), " of ", Length(cases), "\n");
  Perform(wrong, Display);
  failures := failures + Length(wrong);
end;
ids := orders -> Concatenation(List(orders,
    n -> List([1 .. NrSmallGroups(n)], i -> [n, i])));

sweep("the twin finds the same idempotents", ids([1 .. 63]),
    id -> TestTwinAgrees(SmallGroup(id)));

sweep("rows agree character by character",
    Filtered(TestRows("components.g"), row -> Size(EvalString(row[1])) <= 200),
    TestRowAgreesByCharacter);

# Only groups that are not metabelian need characters, searches or witnesses.
deep := Filtered(ids([24, 48 .. 360]),
    id -> not IsAbelian(DerivedSubgroup(SmallGroup(id))));
sweep("the algorithms agree", deep, id -> TestAlgorithmsAgree(SmallGroup(id)));
sweep("monomiality agrees with GAP's test", deep,
    id -> WEDDERFAST.decomposition.IsMonomial(SmallGroup(id))
    = IsMonomial(SmallGroup(id)));

QuitGap(failures = 0);
