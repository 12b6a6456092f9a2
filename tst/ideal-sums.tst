gap> START_TEST("ideal-sums.tst");
gap> SetAssertionLevel(0);
gap> ReadPackage("wedderfast", "tst/support/arithmetic.g");;

# Each mixture of sides, against the same on plain vector spaces.
gap> plain := V -> VectorSpace(LeftActingDomain(V),
>      BasisVectors(Basis(V)), Zero(V));;
gap> agree := function(I, J)
>      local sum, meet, basis;
>      sum := plain(I) + plain(J);
>      meet := Intersection(I, J);
>      basis := Basis(meet);
>      return Dimension(I + J) = Dimension(sum) and plain(I + J) = sum
>          and Length(basis) = Dimension(I) + Dimension(J) - Dimension(sum)
>          and Dimension(meet) = Dimension(plain(meet))
>          and ForAll(basis, x -> x in I and x in J and x in meet)
>          and ForAll(Basis(I), x -> x in I + J and (x in meet) = (x in J))
>          and IsSubset(I, J) = (Dimension(I) = Dimension(sum))
>          and (I = J) = (plain(I) = plain(J)) and (meet = I) = IsSubset(J, I)
>          and meet + I = I and Intersection(I + J, J) = J;
>    end;;
gap> kinds := [LeftIdeal, RightIdeal, TwoSidedIdeal];;
gap> check := function(G, F, values)
>      local FG, x, y;
>      FG := GroupRing(F, G);
>      x := drawn(FG, values) * Sum(AsList(Group(G.1)), h -> h * One(FG));
>      y := (One(FG) - G.2) * drawn(FG, values) * (One(FG) - G.1);
>      if not ForAll(Cartesian(kinds, kinds, [x, y, Zero(FG)]),
>          c -> agree(c[1](FG, [x]), c[2](FG, [c[3]]))) then
>        Print(G, " ", F, "\n");
>      fi;
>    end;;
gap> for F in [GF(2), GF(9), GF(5)] do
>      check(SymmetricGroup(3), F, AsList(F));
>    od;
gap> check(QuaternionGroup(8), GF(2), AsList(GF(2)));
gap> check(SymmetricGroup(3), CF(3), [E(3), 1, -1 / 2]);
gap> check(AlternatingGroup(4), Rationals, [-2 .. 2]);

# A sum of mixed sides is a vector space, and the others are ideals.
gap> G := GL(2, 3);; FG := GroupRing(GF(2), G);;
gap> a := One(FG) + G.1;; b := One(FG) + G.2 + G.2 ^ 2;;
gap> I := RightIdeal(FG, [a]);; J := LeftIdeal(FG, [b]);;
gap> I + J;
<vector space of dimension 32 over GF(2)>
gap> RankMat(Concatenation(ExpandedMatrix(FG, [[a]], "left"),
>        ExpandedMatrix(FG, [[b]])));
32
gap> K := TwoSidedIdeal(FG, [a * b * a]);;
gap> [IsLeftIdeal(FG, J + K), IsRightIdeal(FG, Intersection(K, I)),
>     IsRing(I + J)];
[ true, true, false ]
gap> LeftIdeal(FG, GeneratorsOfLeftIdeal(J + K)) = J + K;
true
gap> agree(RadicalOfAlgebra(FG), J);
true

# Through the isomorphism. The left ideal of a subgroup's sum and the right ideal
# of another meet in a space with a basis of double cosets.
gap> G := SymmetricGroup(6);;
gap> H := SylowSubgroup(G, 3);; K := SylowSubgroup(G, 5);;
gap> List([GF(7), Rationals], function(F)
>      local FG, sum;
>      FG := GroupRing(F, G);
>      sum := U -> [Sum(AsList(U), g -> g * One(FG))];
>      return Dimension(Intersection(LeftIdeal(FG, sum(H)),
>          RightIdeal(FG, sum(K))));
>    end) - Length(DoubleCosets(G, K, H));
[ 0, 0 ]
gap> STOP_TEST("ideal-sums.tst");
