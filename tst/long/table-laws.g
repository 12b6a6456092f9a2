# Holds the table and the components of a large group `G` against laws, against
# GAP's centralisers, and against the bounds that a table alone gives. With
# `counting`, it only prints the number of classes. bench/sweep.py binds both.

ReadPackage("wedderfast", "tst/support/rows.g");
ReadPackage("wedderfast", "tst/support/tables.g");
SetPrintFormattingStatus("*errout*", false);
Print("classes ", TestCountCharacters(G), "\n");
if counting then
  QuitGap(true);
fi;
ReadPackage("wedderfast", "tst/support/table-bounds.g");

check := function(name, holds)
  if not holds then
    Print("FAILED ", name, "\n");
    QuitGap(false);
  fi;
end;
irr := IrrWedderburn(G);
table := CharacterTable(G);
source := RandomSource(IsMersenneTwister, 1);
some := List([1 .. 4], _ -> Random(source, 1, Length(irr)));
action := WEDDERFAST.groups.ActionOf(G);

check("components", TestAgreesWithTable(G, table));
check("columns", ListN(action.images(List(ConjugacyClasses(table){some},
    Representative)), some, {x, c} -> Size(Centralizer(action.group, x))
        = Sum(irr, chi -> chi[c] * ComplexConjugate(chi[c])))
    = List(some, ReturnTrue));
check("products", ForAll([1, 3], i -> ForAll(MatScalarProducts(table, irr,
    [irr[some[i]] * irr[some[i + 1]]])[1], n -> IsInt(n) and n >= 0)));
if Length(irr) <= 300 then
  stripped := TestStripped(table);
  check("local indices", ForAll([1 .. Length(irr)], i -> TestBoundsHold(
      SchurIndexBounds(Rationals, stripped, i),
      WEDDERFAST.schur.LocalIndicesOfCharacter(Rationals, G, irr[i]))));
fi;
Print("all hold\n");
