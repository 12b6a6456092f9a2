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

# GAP is slow to add cyclotomics of large conductors, so sums are taken modulo a
# prime that is far beyond the order.
rows := List(irr, ValuesOfClassFunction);
values := Union(rows);
n := Lcm(List(values, Conductor));
p := n * Size(G) * 2 ^ 20 + 1;
while not IsProbablyPrimeInt(p) do
  p := p + n;
od;
root := PowerModInt(First([2 .. 2 ^ 20], a -> ForAll(PrimeDivisors(n),
    q -> PowerModInt(a, (p - 1) / q, p) <> 1)), (p - 1) / n, p);
powers := MemoizePosIntFunction(
    m -> List([0 .. m - 1], i -> PowerModInt(root, i * n / m, p)));
residue := x -> CoeffsCyc(x, Conductor(x)) * powers(Conductor(x)) mod p;
places := List(rows, row -> List(row, x -> PositionSorted(values, x)));
matrix := residues -> List(places, row -> residues{row});
own := matrix(List(values, residue));
bar := matrix(List(values, x -> residue(ComplexConjugate(x))));
weights := List(SizesConjugacyClasses(table), size -> size / Size(G) mod p);
multiplicities := f -> bar * ListN(f, weights, \*) mod p;
degrees := List(irr, chi -> chi[1]);

shapes := Concatenation(List(TestShapes(Rationals, G), shape ->
    ListWithIdenticalEntries(Phi(shape[2]) / Length(shape[3]), shape)));
isReal := shape -> shape[2] = 1 or shape[2] - 1 in shape[3];
check("components", SortedList(List([1 .. Length(rows)],
    i -> [degrees[i], Conductor(rows[i]), own[i] = bar[i]]))
  = SortedList(List(shapes, shape -> [shape[1], shape[2], isReal(shape)])));
check("involutions", Sum(SizesConjugacyClasses(table){PositionsProperty(
    ConjugacyClasses(table), class -> IsOne(Representative(class) ^ 2))})
  = Sum(Filtered(shapes, isReal),
      shape -> shape[1] * (-1) ^ Number(shape[4], x -> x[1] = infinity)));
combination := List(irr, _ -> Random(source, 0, 2 ^ 20));
check("rows", multiplicities(combination * own) = combination);
check("columns", ListN(action.images(List(ConjugacyClasses(table){some},
    Representative)), some, {x, c} -> Size(Centralizer(action.group, x))
        = List(own, row -> row[c]) * List(bar, row -> row[c]) mod p)
    = List(some, ReturnTrue));
check("products", ForAll([some{[1, 2]}, some{[3, 4]}], pair -> degrees
    * multiplicities(ListN(own[pair[1]], own[pair[2]], \*))
    = Product(degrees{pair})));
if Length(irr) <= 300 then
  stripped := TestStripped(table);
  check("local indices", ForAll([1 .. Length(irr)], i -> TestBoundsHold(
      SchurIndexBounds(Rationals, stripped, i),
      WEDDERFAST.schur.LocalIndicesOfCharacter(Rationals, G, irr[i]))));
fi;
Print("all hold\n");
