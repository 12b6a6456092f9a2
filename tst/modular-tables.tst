#@local bare, G, table, level
gap> START_TEST("modular-tables.tst");
gap> ReadPackage("wedderfast", "tst/support/modular.g");;
gap> bare := G -> Group(GeneratorsOfGroup(G));;

# The values are those of the matrices, in GAP's lift.
gap> Set([[AlternatingGroup(5), 2], [SL(2, 7), 3], [PSL(2, 8), 2],
>         [PSL(2, 11), 5], [MathieuGroup(11), 3], [GL(2, 4), 2]],
>        x -> TestBrauerCharacters(bare(x[1]), x[2]));
[ [  ] ]

# A published decomposition matrix, and its blocks.
gap> G := bare(SymmetricGroup(5));;
gap> table := CharacterTable(G) mod 2;;
gap> List(IBr(G, 2), ValuesOfClassFunction);
[ [ 1, 1, 1 ], [ 4, -2, -1 ], [ 4, 1, -1 ] ]
gap> Collected(DecompositionMatrix(table));
[ [ [ 0, 0, 1 ], 2 ], [ [ 1, 0, 0 ], 2 ], [ [ 1, 1, 0 ], 2 ], 
  [ [ 2, 1, 0 ], 1 ] ]
gap> List(BlocksInfo(table), block -> [block.defect, block.modchars]);
[ [ 3, [ 1, 2 ] ], [ 1, [ 3 ] ] ]

# The classes are the table's own, in whatever order the user gave them.
gap> G := bare(PSL(3, 2));;
gap> SetConjugacyClasses(G, List(
>        ConjugacyClasses(bare(G)){[1, 6, 5, 4, 3, 2]},
>        c -> ConjugacyClass(G, Representative(c))));
gap> TestBrauerCharacters(G, 2);
[  ]

# What GAP finds is left to it, and nothing of ours is computed.
gap> G := SymmetricGroup(4);;
gap> Length(Irr(CharacterTable(G) mod 3));
4
gap> Tester(WEDDERFAST.modular.StoreOf)(G);
false

# Out of reach is fail, as it is in GAP alone.
gap> level := InfoLevel(InfoWedderga);;
gap> SetInfoLevel(InfoWedderga, 1);
gap> SizeScreen([200]);;
gap> CharacterTable(SymmetricGroup(17)) mod 3;
#I  no Brauer table: a simple module of dimension 67213 or more is expected, beyond the limit of 2^14
fail
gap> SizeScreen([80]);;
gap> SetInfoLevel(InfoWedderga, level);
gap> STOP_TEST("modular-tables.tst");
