#@local Fp, Shapes, Q, K3, R9, G, H, K, chi, QG, W, ids
gap> START_TEST("papers.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions take minutes here
gap> Fp := function(names, relations)
>      local F;
>      F := FreeGroup(SplitString(names, " "));
>      return F / ParseRelators(F, relations);
>    end;;
gap> Shapes := G -> Collected(TestShapes(Rationals, G));;
gap> Q := n -> [n, 1, [1], []];;
gap> K3 := n -> [n, 3, [1], []];;
gap> R9 := [2, 9, [1, 8], []];;

# Olivieri and del Rio 2003: the indecomposable groups of order 54.
gap> Shapes(Fp("a b", "a^27, b^2, a^b = A"))
>    = [[Q(1), 2], [Q(2), 1], [R9, 1], [[2, 27, [1, 26], []], 1]];
true
gap> Shapes(Fp("a b", "a^9, b^6, a^b = a^5"))
>    = [[Q(1), 2], [K3(1), 2], [Q(2), 1], [K3(2), 1], [Q(6), 1]];
true
gap> Shapes(Fp("x y b", "x^9, y^3, b^2, [x,y], x^b = X, y^b = Y"))
>    = [[Q(1), 2], [Q(2), 4], [R9, 3]];
true
gap> Shapes(Fp("x y b", "x^3, y^3, b^6, [x,y], x^b = X, y^b = xY"))
>    = [[Q(1), 2], [K3(1), 2], [Q(2), 1], [K3(2), 1], [Q(6), 1]];
true
gap> Shapes(Fp("x y z b",
>    "x^3, y^3, z^3, b^2, [x,y], [x,z], [y,z], x^b = X, y^b = Y, z^b = Z"))
>    = [[Q(1), 2], [Q(2), 13]];
true
gap> Shapes(Fp("x y z b",
>    "x^3, y^3, z^3, b^2, [x,y], [x,z], [x,b], y^z = xy, y^b = Y, z^b = Z"))
>    = [[Q(1), 2], [Q(2), 4], [K3(3), 2]];
true

# Their group of order 48, whose last component needs two generators.
gap> G := Fp("a b c", "a^12, b^2a^6, c^2a^6, a^b = A, a^c = a^7, b^c = ba^9");;
gap> QG := GroupRing(Rationals, G);;
gap> W := List(StrongShodaPairs(G),
>        p -> SimpleAlgebraByStrongSPInfo(QG, p[1], p[2]));;
gap> Shapes(G) = Collected(List([[1, Rationals], [1, Rationals], [1, Rationals],
>    [1, Rationals], [2, Rationals], [2, Rationals], [2, Rationals], [2, CF(3)],
>    [1, NF(8, [1, 7]), 8, [2, 7, 4]],
>    [1, Rationals, 12, [[2, 11, 6], [2, 7, 6]], [[3]]]],
>    A -> TestShape(CyclotomicAlgebraWithDivAlgPart(A))));
true
gap> List(W, CyclotomicAlgebraWithDivAlgPart)
>    = WedderburnDecompositionWithDivAlgParts(QG);
true
gap> Length(Last(W)[4]);
2

# Olteanu 2007, Example 10: a monomial character that is not strongly monomial.
gap> G := SmallGroup(48, 28);;
gap> Shapes(G) = [[Q(1), 2], [Q(2), 1], [[2, 8, [1, 7], [[infinity, 2]]], 1],
>    [Q(3), 2], [[4, 1, [1], [[3, 2], [infinity, 2]]], 1]];
true
gap> H := Normalizer(G, SylowSubgroup(G, 3));;
gap> K := SylowSubgroup(G, 3);;
gap> [IsShodaPair(G, H, K), IsStrongShodaPair(G, H, K)];
[ true, false ]
gap> Length(StrongShodaPairs(G));
5

# Example 11: M3(H(Q(sqrt -7))), from witnesses at two primes.
gap> G := Fp("x y b a", Concatenation("x^4, x^2 = y^2, x^y = X, b^7, a^3, ",
>    "[x,b], [y,b], x^a = y, y^a = xy, b^a = b^2"));;
gap> chi := First(Irr(G), chi -> chi[1] = 6);;
gap> W := SimpleAlgebraByCharacterInfo(GroupRing(Rationals, G), chi);
[ 3, NF(7,[ 1, 2, 4 ]), 4, [ 2, 3, 2 ] ]
gap> HasseInvariants(W);
[ [ 2, 1, 1/2 ], [ 2, 3, 1/2 ] ]

# Remark 12 has a fractional size here; there is a presentation without.
gap> W := WedderburnDecompositionInfo(GroupRing(Rationals,
>        SmallGroup(240, 89)));;
gap> ForAll(W, A -> IsInt(A[1]) and Length(A) <= 4);
true

# The least monomial group that is not strongly monomial.
gap> G := SmallGroup(1000, 86);;
gap> [WEDDERFAST.decomposition.IsMonomial(G), IsStronglyMonomial(G)];
[ true, false ]

# Bakshi and Maheshwary 2016: the eight of odd order, among all of their orders.
gap> ids := Concatenation(List([375, 1029, 1053, 1125, 1215, 1875],
>        n -> List([1 .. NrSmallGroups(n)], i -> [n, i])));;
gap> Filtered(ids, id -> not IsNormallyMonomial(SmallGroup(id)))
>    = [[375, 2], [1029, 12], [1053, 51], [1125, 3], [1125, 7], [1215, 68],
>       [1875, 18], [1875, 19]];
true
gap> STOP_TEST("papers.tst");
