#@local FG, G, D
gap> START_TEST("modular-blocks.tst");
gap> ReadPackage("wedderfast", "tst/support/modular.g");;
gap> ReadPackage("wedderfast", "tst/support/messages.g");;

# The laws, with semisimple algebras and the trivial group.
gap> Set([[2, SymmetricGroup(5)], [4, SmallGroup(84, 11)], [3, SL(2, 5)],
>         [25, SmallGroup(75, 2)], [2, DihedralGroup(IsFpGroup, 30)],
>         [3, CyclicGroup(39)], [2, SmallGroup(32, 7)], [7, PSL(3, 2)],
>         [2, SmallGroup(21, 1)], [7, AlternatingGroup(5)], [3, Group(())]],
>        x -> TestModularLaws(GroupRing(GF(x[1]), x[2])));
[ [  ] ]

# The Cartan matrix of a splitting field is that of the decomposition matrix.
gap> G := MathieuGroup(11);;
gap> D := DecompositionMatrix(CharacterTable(G) mod 2);;
gap> CartanMatrixOfGroupAlgebra(GroupRing(GF(4), G)) = TransposedMat(D) * D;
true
gap> Display(CartanMatrixOfGroupAlgebra(GroupRing(GF(2), G)));
[ [  4,  2,  0,  2 ],
  [  2,  5,  0,  1 ],
  [  0,  0,  1,  0 ],
  [  2,  1,  0,  3 ] ]

# Defect groups of one order that are not conjugate, and of several orders.
gap> G := DirectProduct(SymmetricGroup(3), SymmetricGroup(3));;
gap> D := List(BlocksOfGroupAlgebra(GroupRing(GF(2), G)), b -> b.defectGroup);;
gap> [List(D, Size), IsConjugate(G, D[2], D[3])];
[ [ 4, 2, 2, 1 ], false ]
gap> List(BlocksOfGroupAlgebra(GroupRing(GF(3), SymmetricGroup(7))),
>        b -> [b.dimension, Size(b.defectGroup)]);
[ [ 3636, 9 ], [ 702, 3 ], [ 702, 3 ] ]

# The Cartan matrix needs no list of the group, and the idempotents do.
gap> FG := GroupRing(GF(2), WreathProduct(CyclicGroup(IsPermGroup, 2 ^ 6),
>        AlternatingGroup(5)));;
gap> Length(CartanMatrixOfGroupAlgebra(FG));
3
gap> StartsWith(TestMessageOf({} -> BlocksOfGroupAlgebra(FG)),
>        "Error, BlocksOfGroupAlgebra: the order 64424509440 exceeds the limit");
true
gap> BlocksOfGroupAlgebra(GF(2));
Error, BlocksOfGroupAlgebra: <FG> must be a group algebra
gap> STOP_TEST("modular-blocks.tst");
