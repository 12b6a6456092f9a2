#@local FG, blocks
gap> START_TEST("structure.tst");

# The blocks are ideals with their own identities, semisimple or not. The values
# are held against GAP's own in tst/system/test_operations.py.
gap> for FG in [GroupRing(GF(7), SymmetricGroup(5)),
>               GroupRing(GF(3), SymmetricGroup(5)),
>               GroupRing(Rationals, SL(2, 3)), GroupRing(CF(3), SL(2, 3))] do
>      blocks := DirectSumDecomposition(FG);
>      Print(List(blocks, Dimension), " ", Dimension(RadicalOfAlgebra(FG)), " ",
>          List(blocks, MultiplicativeNeutralElement)
>              = CentralIdempotentsOfAlgebra(FG), "\n");
>    od;
[ 1, 1, 16, 16, 25, 25, 36 ] 0 true
[ 42, 42, 36 ] 50 true
[ 1, 2, 9, 4, 8 ] 0 true
[ 1, 1, 1, 9, 4, 4, 4 ] 0 true
gap> Length(CentralIdempotentsOfAlgebra(GroupRing(GF(2), AlternatingGroup(7))));
2

# The algebra of a monoid stays with GAP.
gap> FG := FreeMagmaRing(GF(2), FullTransformationMonoid(2));;
gap> Dimension(RadicalOfAlgebra(FG));
2
gap> STOP_TEST("structure.tst");
