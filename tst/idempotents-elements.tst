# Averages, conjugates, centralisers, and the tests of lists.
gap> START_TEST("idempotents-elements.tst");
gap> G := SymmetricGroup(4);;
gap> QG := GroupRing(Rationals, G);;
gap> AverageSum(QG, [(1, 2), (), (1, 2)]);
(1/3)*()+(2/3)*(1,2)
gap> e := AverageSum(GroupRing(Integers mod 9, G), Group((1, 2)));;
gap> e * e = e;
true

# Both ways to a centraliser agree with the definition, also in a subgroup.
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> agrees := function(G)
>      local QG, U, x, expected;
>      QG := GroupRing(Rationals, G);
>      U := Random(source, [G, SylowSubgroup(G, 2)]);
>      x := Sum([1, 1, 2], c -> c * AverageSum(QG,
>        Orbit(Group(Random(source, AsList(G))), Random(source, AsList(G)))));
>      expected := Filtered(AsSet(U), g -> g * x = x * g);
>      return ForAll(GeneratorsOfGroup(G),
>          g -> x ^ g = g ^ -1 * x * g and OnPoints(x, g) = x ^ g)
>        and AsSet(Centralizer(U, x)) = expected
>        and AsSet(WEDDERFAST.idempotents.CentraliserByTerms(U, x)) = expected;
>    end;;
gap> ForAll([G, SmallGroup(48, 28), SL(2, 3)],
>      G -> ForAll([1 .. 10], _ -> agrees(G)));
true
gap> S15 := SymmetricGroup(15);;
gap> Size(Centralizer(S15, AverageSum(GroupRing(Rationals, S15),
>      Group(MappingPermListList([1 .. 15], Concatenation([2 .. 15], [1]))))));
120

# Idempotents whose coefficients are far beyond a machine word.
gap> e := AverageSum(QG, Group((1, 2)));;
gap> f := e + 7 ^ 90 / 11 ^ 80 * e * (2, 3, 4) * (One(QG) - e);;
gap> IsCompleteSetOfOrthogonalIdempotents(QG, [f, One(QG) - f]);
true
gap> f := f + One(QG) / 13 ^ 70;;
gap> IsCompleteSetOfOrthogonalIdempotents(QG, [f, One(QG) - f]);
false

# Complete, but not central, and not primitive.
gap> list := PrimitiveCentralIdempotentsByCharacterTable(QG);;
gap> IsCompleteSetOfPCIs(QG, list);
true
gap> list := [list[1] + list[2], list[3], list[4], e * list[5],
>      list[5] - e * list[5]];;
gap> [IsCompleteSetOfOrthogonalIdempotents(QG, list),
>      IsCompleteSetOfPCIs(QG, list), IsCompleteSetOfPCIs(QG, [One(QG)])];
[ true, false, false ]

# In characteristic p, idempotents with sum 1 need not be orthogonal.
gap> FG := GroupRing(GF(2), G);;
gap> e := AverageSum(FG, Group((1, 2, 3)));;
gap> IsCompleteSetOfOrthogonalIdempotents(FG, [e, One(FG) - e]);
true
gap> IsCompleteSetOfOrthogonalIdempotents(FG, [e, e, One(FG)]);
false

# Other rings.
gap> R := Integers mod 6;;
gap> List([[3, 4], [3, 3, 1], []],
>      list -> IsCompleteSetOfOrthogonalIdempotents(R, list * One(R)));
[ true, false, false ]

# Bad input.
gap> SizeScreen([200]);;
gap> IsCompleteSetOfOrthogonalIdempotents(QG, [One(QG), Zero(QG)]);
Error, IsCompleteSetOfOrthogonalIdempotents: <list> must not contain zero
gap> IsCompleteSetOfPCIs(QG, [One(FG)]);
Error, IsCompleteSetOfPCIs: <list> must be a list of elements of the ring
gap> AverageSum(FG, G);
Error, AverageSum: the size of <X>, 24, is not invertible in the coefficient ring
gap> AverageSum(QG, [(1, 5)]);
Error, AverageSum: <X> must be a non-empty subset of the group
gap> Centralizer(CyclicGroup(2), e);
Error, Centralizer: <G> is not a subgroup of the group of <x>
gap> STOP_TEST("idempotents-elements.tst");
