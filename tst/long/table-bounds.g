# The bounds from character tables, on the collection that WEDDERFAST_TABLES
# names: "rows" of components.g, "random" groups, "sporadic" groups and their
# covers, or the whole "library". Prints the share that is decided, and fails on
# any error.

ReadPackage("wedderfast", "gap/cli/common.g");
ReadPackage("wedderfast", "tst/support/rows.g");
ReadPackage("wedderfast", "tst/support/table-bounds.g");
SetPrintFormattingStatus("*stdout*", false);

CallFuncList(function(collection)
  local failures, Sweep, OfLibraryTable, Draw, OfGroup, covers;
  failures := 0;

  # <bounds> gives those of all characters of a case, or fail.
  Sweep := function(title, cases, name, bounds)
    local start, shares, case, before, outcome, total, Percent;
    start := Runtime();
    shares := [];
    for case in cases do
      before := Runtime();
      outcome := WEDDERFAST.cli.Try({} -> bounds(case));
      if IsBound(outcome.error) or outcome.value[1] = fail then
        Print("FAILED ", name(case), " ", outcome, "\n");
        failures := failures + 1;
        continue;
      fi;
      Add(shares, TestShare(outcome.value[1]));
      if Last(shares).places < Last(shares).characters
          or Runtime() - before > 1000 then
        Print("  ", name(case), ": ", Last(shares).index, " and ",
            Last(shares).places, " of ", Last(shares).characters, ", ",
            Runtime() - before, " ms\n");
      fi;
    od;
    total := Sum(shares, share -> share.characters);
    Percent := n -> WEDDERFAST.output.Fill("# (#.#%)", n, QuoInt(100 * n,
        total), String(100 + QuoInt(10 ^ 4 * n, total) mod 100){[2, 3]});
    Print(title, ": ", Length(cases), " tables, ",
        Number(shares, share -> share.places = share.characters),
        " of them decided in full; ", total, " characters, Schur index of ",
        Percent(Sum(shares, share -> share.index)), ", all local indices of ",
        Percent(Sum(shares, share -> share.places)), "; ",
        QuoInt(Runtime() - start, 100) / 10., " s\n");
  end;

  # Where all is decided, the kernel must also accept the invariants as those of
  # a Brauer class.
  OfLibraryTable := function(name)
    local table, bounds;
    table := CharacterTable(name);
    bounds := TestAllBounds(table);
    if ForAll(bounds, TestIsDecided) then
      Perform(WedderburnDecompositionWithDivAlgParts(table), SchurIndex);
    fi;
    return bounds;
  end;

  # Orders with room for indices 2, 3 and 4, and groups that have one.
  Draw := function(source)
    local order, G;
    repeat
      order := Random(source, [96, 144, 160, 189, 192, 240, 288, 320, 336, 384,
          400, 432, 480, 504, 520, 567, 576, 624, 672, 720, 819, 864, 1040]);
      G := SmallGroup(order, Random(source, 1, NrSmallGroups(order)));
    until not IsNilpotentGroup(G) and NrConjugacyClasses(G) <= 120
        and ForAny(WedderburnDecompositionInfo(GroupRing(Rationals, G)),
            entry -> Length(entry) > 2);
    return G;
  end;
  OfGroup := function(G)
    local found;
    found := TestGroupBounds(Rationals, G);
    if found = fail or not TestPartsHold(G) then
      return fail;
    fi;
    return found.bounds;
  end;

  if collection = "random" then
    Reset(GlobalMersenneTwister,
        Int(GAPInfo.SystemEnvironment.WEDDERFAST_SEED));
    Sweep("random groups", List([1 .. 100], _ -> Draw(GlobalMersenneTwister)),
        IdGroup, OfGroup);
  elif collection = "rows" then
    # GAP takes minutes to write down some of the larger tables.
    Sweep("rows of up to 320 classes", Filtered(TestRows("components.g"),
        row -> NrConjugacyClasses(EvalString(row[1])) <= 320),
        row -> row{[1, 2]}, TestRowBounds);
  elif collection = "sporadic" then
    covers := Filtered(ListX([2, 3, 4, 6, 12], TestSporadicNames,
        {n, name} -> Concatenation(String(n), ".", name)),
        name -> LibInfoCharacterTable(name) <> fail);
    Sweep("sporadic groups", TestSporadicNames, IdFunc, OfLibraryTable);
    Sweep("their covers", covers, IdFunc, OfLibraryTable);
  else
    Sweep("library", AllCharacterTableNames(), IdFunc, OfLibraryTable);
  fi;
  QuitGap(failures = 0);
end, [GAPInfo.SystemEnvironment.WEDDERFAST_TABLES]);
