#@local groups, Proper, G, H, pairs, threads, Generators, U
gap> START_TEST("pairs.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions take minutes here

# The slow twin; `make sweep` takes all groups of order up to 63.
gap> groups := Concatenation(AllSmallGroups([1 .. 15]), AllSmallGroups(24),
>    List([[16, 9], [27, 3], [32, 8], [36, 9], [48, 28], [60, 5]], SmallGroup));;
gap> List(Filtered(groups, G -> not TestTwinAgrees(G)), IdGroup);
[  ]

# Monomiality against GAP's own test.
gap> groups := AllSmallGroups([48, 72, 96, 120, 216],
>        IsSupersolvableGroup, false);;
gap> ForAll(groups, G -> WEDDERFAST.decomposition.IsMonomial(G) = IsMonomial(G));
true

# The subgroups are sound: their orders are right, and GAP can work with them.
gap> Proper := function(G, U)
>      local V;
>      V := Subgroup(G, GeneratorsOfGroup(U));
>      return (IsIdenticalObj(U, G) or IsIdenticalObj(Parent(U), G))
>          and Size(V) = Size(U) and U = V and IdGroup(U) = IdGroup(V)
>          and Normalizer(G, U) = Normalizer(G, V)
>          and Length(Irr(U)) = NrConjugacyClasses(V);
>    end;;
gap> ForAll([SmallGroup(96, 64), SmallGroup(192, 1023), SymmetricGroup(5),
>    GL(2, 3), SmallGroup(21, 1), DihedralGroup(IsPermGroup, 16),
>    QuaternionGroup(IsMatrixGroup, 8)], G -> ForAll(StrongShodaPairs(G),
>    p -> IsStrongShodaPair(G, p[1], p[2]) and ForAll(p, U -> Proper(G, U))));
true

# Extremely strong pairs first, then larger kernels, in step with the components.
gap> G := SmallGroup(1029, 12);;
gap> pairs := StrongShodaPairs(G);;
gap> IsSortedList(List(pairs,
>    p -> [Index(G, Normalizer(G, p[1])) = 1, -Size(Core(G, p[2]))]));
true
gap> ForAll([G, SmallGroup(192, 1023), SylowSubgroup(SymmetricGroup(8), 2)],
>    G -> List(StrongShodaPairs(G), p -> TestShape(CyclotomicAlgebraWithDivAlgPart(
>    SimpleAlgebraByStrongSPInfo(GroupRing(Rationals, G), p[1], p[2]))))
>    = TestShapes(Rationals, G));
true

# The choice depends on neither threads, the random state nor GAP's caches.
gap> Generators := G -> List(StrongShodaPairs(G),
>        p -> List(p, GeneratorsOfGroup));;
gap> threads := WedderfastThreads();;
gap> U := GeneratorsOfGroup(WreathProduct(SymmetricGroup(4), Group((1, 2, 3))));;
gap> SetWedderfastThreads(1);
gap> pairs := Generators(Group(U));;
gap> SetWedderfastThreads(3);
gap> H := Group(U);;
gap> StabChain(H, [12, 7, 3]);; Pcgs(H);; Irr(H);;
gap> Generators(H) = pairs;
true
gap> SetWedderfastThreads(threads);

# Abelian groups are not listed.
gap> G := CyclicGroup(2 ^ 30 * 3 ^ 5);;
gap> List(StrongShodaPairs(G), p -> Size(G) / Size(p[2])) = DivisorsInt(Size(G));
true
gap> G := AbelianGroup(IsPermGroup, [4, 6, 30, 25]);;
gap> pairs := StrongShodaPairs(G);;
gap> Sum(pairs, p -> Phi(Index(G, Group(GeneratorsOfGroup(p[2]), ()))));
18000
gap> IsDuplicateFree(pairs{[1 .. 40]}) and IsShodaPair(G, G, Last(pairs)[2]);
true
gap> IsNormallyMonomial(ElementaryAbelianGroup(2 ^ 40));
true
gap> IsStronglyMonomial(SymmetricGroup(30));
false

# Bad input.
gap> StrongShodaPairs(FreeGroup(2));
Error, StrongShodaPairs: the group is infinite
gap> G := FreeGroup("a", "b");;
gap> StrongShodaPairs(G / ParseRelators(G, "a^2, b^2"));
Error, StrongShodaPairs: the group is infinite
gap> StrongShodaPairs(G / ParseRelators(G, "a^2, b^3, (ab)^7"));
Error, StrongShodaPairs: the group is infinite
gap> IsStronglyMonomial(GL(2, Integers));
Error, IsStronglyMonomial: the group is infinite
gap> IsNormallyMonomial(5);
Error, IsNormallyMonomial: <G> must be a group
gap> IsShodaPair(AlternatingGroup(4), Group((1, 2)), Group(()));
Error, IsShodaPair: <H> is not a subgroup of the group
gap> IsStrongShodaPair(SmallGroup(8, 3), SmallGroup(8, 3), SmallGroup(1, 1));
Error, IsStrongShodaPair: <H> is not a subgroup of the group
gap> StrongShodaPairs(ElementaryAbelianGroup(2 ^ 40));
Error, StrongShodaPairs: the number of components, at least 8388608, exceeds t\
he limit of 2^22
gap> STOP_TEST("pairs.tst");
