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
gap> for G in [SymmetricGroup(3), SmallGroup(12, 1), AlternatingGroup(4)] do
>      for F in [GF(2), GF(3), GF(4), GF(5), GF(49), GF(257), K] do
>        check(G, F, AsList(F));
>      od;
>      check(G, Rationals, [-2 .. 2] / 3);
>      check(G, CF(3), [E(3), 1, -1 / 2]);
>    od;
gap> check(QuaternionGroup(16), NF(8, [7]), [ER(2), 1, 0]);
gap> check(SL(2, 2), GF(5), AsList(GF(5)));
gap> check(SmallGroup(21, 1), GF(2), AsList(GF(2)));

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

# Ideals that go through the isomorphism, where conjugate characters differ.
gap> G := SmallGroup(273, 3);; g := First(G, g -> Order(g) = 7);;
gap> ListN([CF(7), GF(29), GF(8)], [E(7), Z(29) ^ 4, Z(8)], function(F, root)
>      local FG, x, I;
>      FG := GroupRing(F, G);
>      x := Sum([1 .. 7], i -> root ^ i * One(FG) * g ^ i);
>      I := LeftIdeal(FG, [x]);
>      return [Dimension(I), Dimension(TwoSidedIdeal(FG, [x])), G.1 * x in I,
>          x * G.1 in I];
>    end);
[ [ 39, 117, true, false ], [ 39, 117, true, false ], 
  [ 39, 117, true, false ] ]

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
