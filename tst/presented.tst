#@local Sample, groups, Wreath, S, T, G, QG, pairs, Characters, Affine, found, info, normal, idempotents, Words
gap> START_TEST("presented.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions are slow here
gap> ReadPackage("wedderfast", "tst/support/presented.g");;

# The descent on the presentation gives the list, the exponent, the monomiality
# and the outline that the descent on the elements gives.
gap> Sample := {order, count} -> List([1 .. count],
>      i -> SmallGroup(order, QuoInt(i * NrSmallGroups(order), count)));;
gap> Filtered(AllSmallGroups([1 .. 64], IsSolvableGroup), G -> not TestSameList(G));
[  ]
gap> groups := Concatenation(Sample(128, 60), Sample(192, 40), Sample(256, 60),
>      Sample(648, 30), Sample(729, 30), Sample(1000, 10),
>      List([[1000, 86], [1296, 2891], [1944, 2293]], SmallGroup));;
gap> Filtered(groups, G -> not TestSameList(G));
[  ]
gap> Filtered(Concatenation(List([108, 252, 324, 540, 756], n -> Sample(n, 10))),
>      G -> not TestSameList(TestScrambled(G)));
[  ]

# Its pairs are of the kind asked for, and each belongs to its own component.
gap> Filtered(List([[24, 3], [24, 12], [32, 6], [32, 11], [48, 28], [48, 29], [54, 5],
>      [63, 1], [64, 32], [64, 138], [72, 41], [81, 7], [96, 204], [128, 928]],
>      SmallGroup), G -> not TestSoundPairs(G));
[  ]

# Both judge every pair of subgroups alike, and give a strong one the same algebra.
gap> Filtered(List([[16, 7], [24, 3], [24, 12], [32, 7], [40, 3], [48, 15], [48, 29],
>      [54, 8], [63, 1], [72, 41]], SmallGroup), G -> not TestSameVerdicts(G));
[  ]

# Larger groups, whose permutations the kernel can list as well.
gap> Wreath := {A, B} -> WreathProduct(Image(IsomorphismPermGroup(A)), B);;
gap> S := SymmetricGroup;;
gap> ForAll([Wreath(S(4), S(3)), Wreath(QuaternionGroup(8), S(3)),
>      Wreath(SmallGroup(63, 1), S(2)), Wreath(CyclicGroup(5), S(4))], TestSameList);
true

# As many characters as classes. A wreath product with C_p has (k^p - k)/p + kp
# classes if the base has k; the unitriangular groups have Higman's polynomials.
gap> Characters := G -> Sum(
>      WedderburnDecompositionWithDivAlgParts(GroupRing(Rationals, G)),
>      entry -> DegreeOverPrimeField(entry[2]));;
gap> T := SylowSubgroup(S(32), 2);;
gap> List([SylowSubgroup(S(27), 3), SylowSubgroup(GL(7, 2), 2), Wreath(S(4), S(4)),
>      SylowSubgroup(GL(6, 3), 3), T], Characters);
[ 1683, 1430, 190, 2891, 26795 ]

# Past 2^64, against the product of the factors.
gap> Affine := q -> Group(Permutation(Z(q), AsSSortedList(GF(q)), OnRight),
>      Permutation(Z(q) ^ 0, AsSSortedList(GF(q)), {x, y} -> x + y));;
gap> G := DirectProduct(Concatenation(List([16, 32, 128, 256], Affine),
>      [Wreath(S(4), S(3))]));;
gap> [Size(G) > 2 ^ 64, WEDDERFAST.kernel.Algorithm("components", G)];
[ true, "product" ]
gap> found := WEDDERFAST.Call("components",
>      WEDDERFAST.groups.EncodingOf(G).data);;
gap> found.runs = WEDDERFAST.decomposition.Runs(G);
true

# The pairs of a group beyond any list.
gap> pairs := StrongShodaPairs(T);;
gap> info := WedderburnDecompositionInfo(GroupRing(Rationals, T));;
gap> List(pairs, pair -> Index(T, pair[1])) = List(info, entry -> entry[1]);
true
gap> normal := Length(ExtremelyStrongShodaPairs(T));;
gap> [IsStronglyMonomial(T), IsNormallyMonomial(T)];
[ true, false ]
gap> ForAll([2, 500, normal, normal + 1, 9000, 26795], i ->
>      IsStrongShodaPair(T, pairs[i][1], pairs[i][2])
>      and IsNormal(T, pairs[i][1]) = (i <= normal)
>      and SimpleAlgebraByStrongSPInfo(GroupRing(Rationals, T), pairs[i][1],
>          pairs[i][2])[2] = Rationals
>      and ForAll(pairs[i], U -> Size(U) = Size(Group(GeneratorsOfGroup(U), ()))));
true
gap> IsSortedList(List(pairs{[normal + 1, normal + 3001 .. normal + 15001]},
>      pair -> -Size(Core(T, pair[2]))));
true
gap> IsShodaPair(T, Centre(T), TrivialSubgroup(T));
false

# A large solvable factor beside one that is not solvable.
gap> Characters(DirectProduct(T, AlternatingGroup(5))) = 5 * 26795;
true

# Pairs and idempotents match place by place, also where ranks are equal.
gap> G := DirectProduct(SmallGroup(39, 1), SmallGroup(128, 928));;
gap> QG := GroupRing(Rationals, G);;
gap> pairs := StrongShodaPairs(G);;
gap> idempotents := PrimitiveCentralIdempotentsByStrongSP(QG);;
gap> ForAll([1, 6 .. 56],
>      i -> idempotents[i] = Idempotent_eGsum(QG, pairs[i][1], pairs[i][2])[2]);
true

# The pairs depend neither on what GAP knows, nor on its random state.
gap> Words := G -> List(StrongShodaPairs(G), p -> List(p, GeneratorsOfGroup));;
gap> G := Wreath(S(4), S(3));;
gap> SpecialPcgs(G);; ConjugacyClasses(G);;
gap> Words(G) = Words(Wreath(S(4), S(3)));
true

# The limits.
gap> SizeScreen([200]);;
gap> StrongShodaPairs(SylowSubgroup(S(64), 2));
Error, StrongShodaPairs: the number of components, at least 4702344, exceeds the limit of 2^22
gap> Characters(Wreath(CyclicGroup(2), CyclicGroup(IsPermGroup, 41)));
Error, WedderburnDecompositionWithDivAlgParts: the number of components, at least 26817356775, exceeds the limit of 2^24
gap> StrongShodaPairs(SylowSubgroup(S(128), 2));
Error, StrongShodaPairs: the order 170141183460469231731687303715884105728 exceeds the limit, 2^96 if the group is solvable and 2^22 if not
gap> IsTwistingTrivial(T, T, T);
Error, IsTwistingTrivial: the order 2147483648 exceeds the limit for listing a group, 2^26 if it is solvable and 2^22 if not
gap> SizeScreen([80]);;
gap> STOP_TEST("presented.tst");
