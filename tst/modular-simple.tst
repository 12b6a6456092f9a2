#@local matrices, algebras, G, FG, F, rho
gap> START_TEST("modular-simple.tst");
gap> ReadPackage("wedderfast", "tst/support/modular.g");;

# Against GAP's MeatAxe, for each kind of group, and each way to pack a row.
gap> algebras := [[2, SymmetricGroup(5)], [4, SmallGroup(84, 11)],
>      [3, SL(2, 5)], [9, SL(2, 9)], [5, PSL(2, 11)], [25, SmallGroup(75, 2)],
>      [8, DihedralGroup(IsFpGroup, 42)], [2, CyclicGroup(62)],
>      [3, Group([[E(12), 0], [0, E(12) ^ -1]], [[0, 1], [1, 0]])]];;
gap> Set(algebras, x -> TestSimplesAgainstGAP(GroupRing(GF(x[1]), x[2])));
[ [  ] ]
gap> G := Group([[Z(257) ^ 64, 0], [0, 1]] * Z(257) ^ 0,
>               [[1, 1], [0, 1]] * Z(257) ^ 0);;
gap> Set(WedderburnRepresentations(GroupRing(GF(257), G)),
>        rho -> Int((G.1 ^ rho)[1][1]));
[ 1, 16, 241, 256 ]

# Published degrees. The last two need tensor products that are condensed.
gap> WedderburnQuotientInfo(GroupRing(GF(2), MathieuGroup(11)));
[ [ 1, 2 ], [ 10, 2 ], [ 16, 4 ], [ 44, 2 ] ]
gap> List(WedderburnQuotientInfo(GroupRing(GF(13), SL(2, 13))), First);
[ 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13 ]
gap> WedderburnQuotientInfo(GroupRing(GF(3), MathieuGroup(22)));
[ [ 1, 3 ], [ 21, 3 ], [ 45, 9 ], [ 49, 3 ], [ 49, 3 ], [ 55, 3 ], [ 99, 3 ], 
  [ 210, 3 ], [ 231, 3 ] ]
gap> WedderburnQuotientInfo(GroupRing(GF(2), PrimitiveGroup(266, 1)));
[ [ 1, 2 ], [ 20, 2 ], [ 56, 4 ], [ 56, 4 ], [ 76, 2 ], [ 76, 2 ], [ 120, 8 ] 
 ]

# A large normal p-subgroup costs nothing.
gap> WedderburnQuotientInfo(GroupRing(GF(2),
>        WreathProduct(SylowSubgroup(SymmetricGroup(16), 2), SymmetricGroup(3))));
[ [ 1, 2 ], [ 2, 2 ] ]

# One representation is that of the list, whatever was asked before.
gap> matrices := rho -> MappingGeneratorsImages(rho)[2];;
gap> G := {} -> Group(GeneratorsOfGroup(AlternatingGroup(6)));;
gap> List(WedderburnRepresentations(GroupRing(GF(3), G())), matrices)
>    = List([1 .. 4],
>        i -> matrices(WedderburnRepresentation(GroupRing(GF(3), G()), i)));
true

# Fields that are not GAP's usual ones, and a centre with no Conway polynomial.
gap> F := AlgebraicExtension(GF(2), X(GF(2)) ^ 2 + X(GF(2)) + 1);;
gap> WedderburnQuotientInfo(GroupRing(F, AlternatingGroup(5)));
[ [ 1, 4 ], [ 2, 4 ], [ 2, 4 ], [ 4, 4 ] ]
gap> WedderburnQuotientInfo(GroupRing(GF(2, 70), AlternatingGroup(4)))
>    = List([1 .. 3], _ -> [1, 2 ^ 70]);
true
gap> G := CyclicGroup(IsPermGroup, 2 * 347);;
gap> rho := WedderburnRepresentation(GroupRing(GF(2), G), 2);;
gap> [IsOne(G.1 ^ rho), IsOne((G.1 ^ rho) ^ 347)];
[ false, true ]

# A semisimple algebra, and the units.
gap> WedderburnQuotientInfo(GroupRing(GF(5), SymmetricGroup(3)));
[ [ 1, 5 ], [ 1, 5 ], [ 2, 5 ] ]
gap> ForAll([[2, SymmetricGroup(3)], [3, SymmetricGroup(3)],
>            [4, CyclicGroup(3)], [5, TrivialGroup()]], function(x)
>      FG := GroupRing(GF(x[1]), x[2]);
>      return SizeOfUnitGroup(FG) = Number(FG, y -> Inverse(y) <> fail);
>    end);
true
gap> SizeOfUnitGroup(GroupRing(GF(2), SymmetricGroup(3)));
12

# Bad input, and work beyond the limits.
gap> WedderburnQuotientInfo(GroupRing(Rationals, SymmetricGroup(3)));
Error, WedderburnQuotientInfo: the field must be finite
gap> SizeOfUnitGroup(GroupRing(GF(2), FreeGroup(1)));
Error, SizeOfUnitGroup: the group is infinite
gap> WedderburnRepresentation(GroupRing(GF(2), SymmetricGroup(3)), 3);
Error, WedderburnRepresentation: <i> must be the position of a component, from\
 1 to 2
gap> WedderburnQuotientInfo(GroupRing(GF(3), AlternatingGroup(18)));
Error, WedderburnQuotientInfo: a simple module of dimension 82319 or more is e\
xpected, beyond the limit of 2^14
gap> STOP_TEST("modular-simple.tst");
