#@local FG, G, J, x, F
gap> START_TEST("modular-projectives.tst");
gap> ReadPackage("wedderfast", "tst/support/modular.g");;

# Modules, layers and radicals against GAP's MeatAxe.
gap> Set([[2, AlternatingGroup(5)], [4, SL(2, 3)], [3, SmallGroup(36, 9)],
>         [2, DihedralGroup(IsFpGroup, 28)], [5, SmallGroup(20, 3)],
>         [2, SmallGroup(21, 1)]],
>        x -> TestAgainstMeatAxe(GroupRing(GF(x[1]), x[2])));
[ [  ] ]

# The layers of a p-group are those of Jennings' theorem.
gap> Flat(LoewyLayersOfProjective(GroupRing(GF(3), ExtraspecialGroup(27, 3)), 1));
[ 1, 2, 4, 4, 5, 4, 4, 2, 1 ]
gap> Set(LoewyLayersOfProjective(GroupRing(GF(257), CyclicGroup(257)), 1));
[ [ 1 ] ]
gap> FG := GroupRing(GF(2), MathieuGroup(11));;
gap> List([1 .. 4], i -> ProjectiveIndecomposableModule(FG, i).dimension);
[ 112, 96, 32, 144 ]

# Known dimensions of radicals.
gap> List([AlternatingGroup(5), SymmetricGroup(6),
>          WreathProduct(SymmetricGroup(4), SymmetricGroup(2))], function(G)
>      J := RadicalOfAlgebra(GroupRing(GF(2), G));
>      return [Dimension(J), Length(Basis(J))];
>    end);
[ [ 35, 35 ], [ 431, 431 ], [ 1119, 1119 ] ]

# The radical is an ideal like any other of GAP's.
gap> G := SymmetricGroup(3);;
gap> FG := GroupRing(GF(9), G);;
gap> J := RadicalOfAlgebra(FG);;
gap> x := Z(9) * (One(FG) - (1, 2, 3));;
gap> [x in J, One(FG) in J, Z(81) * x in J, x * (3, 4) in J];
[ true, false, false, false ]
gap> LinearCombination(Basis(J), Coefficients(Basis(J), x)) = x;
true
gap> [J = TwoSidedIdeal(FG, [x]), IsIdeal(FG, J), Size(J), Dimension(FG / J)];
[ true, true, 6561, 2 ]
gap> [Dimension(ProductSpace(J, J)), Random(J) in J];
[ 2, true ]
gap> F := AlgebraicExtension(GF(3), X(GF(3)) ^ 2 + 1);;
gap> J := RadicalOfAlgebra(GroupRing(F, G));;
gap> ForAll(Basis(J), x -> IsZero(x ^ 3) and RootOfDefiningPolynomial(F) * x in J);
true

# Bad input, and a module beyond the limit.
gap> ProjectiveIndecomposableModule(FG, 0);
Error, ProjectiveIndecomposableModule: <i> must be the position of a component\
, from 1 to 2
gap> LoewyLayersOfProjective(GroupRing(CF(3), G), 1);
Error, LoewyLayersOfProjective: the field must be finite
gap> LoewyLayersOfProjective(GroupRing(GF(2), DihedralGroup(2 ^ 20)), 1);
Error, LoewyLayersOfProjective: the module has dimension 
1048576, beyond the limit of 2^14
gap> STOP_TEST("modular-projectives.tst");
