gap> START_TEST("ideals.tst");
gap> ReadPackage("wedderfast", "tst/support/arithmetic.g");;

# Proper ideals on one and on two generators, semisimple and modular.
gap> check := function(G, F, values)
>      local FG, cut, x, y, others;
>      FG := GroupRing(F, G);
>      cut := g -> Sum(AsList(Group(g)), h -> h * One(FG));
>      repeat
>        x := drawn(FG, values) * cut(G.1) * drawn(FG, values);
>        y := cut(G.2) * drawn(FG, values);
>      until not (IsZero(x) or IsZero(y));
>      others := [x * G.2, G.1 * y, G.2 * x * G.1, One(FG), Zero(FG), x + y];
>      if not (spansAlike(FG, [x], others)
>          and spansAlike(FG, [y, Zero(FG), x, y], others)) then
>        Print(G, " ", F, "\n");
>      fi;
>    end;;
gap> K := AlgebraicExtension(GF(5), UnivariatePolynomial(GF(5),
>      [2, 0, 1] * Z(5) ^ 0));;
gap> cutoffs := WEDDERFAST.arithmetic.ArithmeticCutoffs;; usual := cutoffs.spinning;;
gap> never := rec(bits := 0, bytes := 0, words := 0);;
gap> for G in [SymmetricGroup(3), SmallGroup(12, 1), AlternatingGroup(4)] do
>      for F in [GF(2), GF(3), GF(4), GF(5), GF(49), GF(257), K] do
>        for spinning in [never, usual] do
>          cutoffs.spinning := spinning;
>          check(G, F, AsList(F));
>        od;
>      od;
>      check(G, Rationals, [-2 .. 2] / 3);
>      check(G, CF(3), [E(3), 1, -1 / 2]);
>    od;
gap> check(QuaternionGroup(16), NF(8, [7]), [ER(2), 1, 0]);
gap> for spinning in [never, usual] do
>      cutoffs.spinning := spinning;
>      check(SL(2, 2), GF(5), AsList(GF(5)));
>      check(SmallGroup(21, 1), GF(2), AsList(GF(2)));
>    od;

# Rows of more than one word. The multiples of a subgroup's sum have the
# dimension of its index.
gap> G := SymmetricGroup(6);; H := SylowSubgroup(G, 3);;
gap> List([GF(2), GF(3), GF(7), Rationals], function(F)
>      local FG, x;
>      FG := GroupRing(F, G);
>      x := Sum(AsList(H), h -> h * One(FG));
>      return [Dimension(LeftIdeal(FG, [x])), Length(Basis(x * FG))];
>    end);
[ [ 80, 80 ], [ 80, 80 ], [ 80, 80 ], [ 80, 80 ] ]

# Members must lie in the algebra, not just in its family.
gap> G := SymmetricGroup(3);;
gap> List([[GF(2), Z(4)], [GF(5), Z(25)], [Rationals, E(4)]], function(pair)
>      local one, I;
>      I := GroupRing(pair[1], G);
>      one := One(I);
>      I := LeftIdeal(I, [one]);
>      return [one * (1, 2) in I, one * pair[2] in I, one * (1, 4) in I];
>    end);
[ [ true, false, false ], [ true, false, false ], [ true, false, false ] ]

# What is built on these operations, and ideals that are not ours.
gap> FG := GroupRing(GF(3), G);; A := AugmentationIdeal(FG);;
gap> [Dimension(A), Size(A), Dimension(FG / A), Dimension(ProductSpace(A, A))];
[ 5, 243, 1, 5 ]
gap> A = LeftIdeal(FG, [One(FG) - (1, 2), One(FG) - (1, 3)]);
true
gap> Dimension(LeftIdeal(FG, [Zero(FG)]));
0
gap> S := Subalgebra(FG, [One(FG) * (1, 2, 3)]);;
gap> Dimension(LeftIdeal(S, [One(FG) - (1, 2, 3)]));
2
gap> QF := GroupRing(Rationals, FreeGroup(1));;
gap> WEDDERFAST.arithmetic.IdealDataOf(LeftIdeal(QF, [One(QF)]));
fail
gap> STOP_TEST("ideals.tst");
