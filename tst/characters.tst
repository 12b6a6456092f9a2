#@local Same, Fresh, source, G, H, irr, threads, Values
gap> START_TEST("characters.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions take minutes here
gap> Values := characters -> List(characters, ValuesOfClassFunction);;
gap> Fresh := G -> GroupWithGenerators(GeneratorsOfGroup(G), One(G));;

# Whether the characters are GAP's, and stand in the documented order.
gap> Same := function(G)
>   local own, copy;
>   own := IrrWedderburn(G);
>   copy := Fresh(G);
>   SetConjugacyClasses(copy, List(ConjugacyClasses(G),
>       class -> ConjugacyClass(copy, Representative(class))));
>   return IsIdenticalObj(own, Irr(G)) and ForAll(own[1], IsOne)
>       and IsSortedList(List(own, chi -> chi[1]))
>       and List(ConjugacyClasses(G), Size) = List(ConjugacyClasses(copy), Size)
>       and Set(Values(own)) = Set(Values(Irr(copy)))
>       and ForAll(PrimeDivisors(Size(G)), p ->
>           PowerMap(CharacterTable(G), p) = PowerMap(CharacterTable(copy), p));
> end;;

# Solvable groups of every kind.
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> ForAll([48, 54, 63, 64, 72, 96, 120, 216, 243, 600, 648], n ->
>        Same(SmallGroup(n, Random(source, 1, NrSmallGroups(n)))));
true
gap> H := FreeGroup(2);;
gap> ForAll([TrivialGroup(), CyclicGroup(60), AbelianGroup([4, 6]), GL(2, 3),
>    SymmetricGroup(4), H / [H.1 ^ 4, H.2 ^ 2 / H.1 ^ 2, H.1 ^ H.2 * H.1],
>    DerivedSubgroup(SmallGroup(648, 533)), Group([[0, 1], [-1, 0]],
>        [[E(8), 0], [0, E(8) ^ 7]]),
>    WreathProduct(SL(IsPermGroup, 2, 3), Group((1, 2)))], Same);
true

# Other groups, on the kernel's classes and on GAP's.
gap> ForAll([SL(2, 5), GL(2, 7), SU(3, 3), PSL(2, 16), AlternatingGroup(7),
>    MathieuGroup(12), PerfectGroup(IsPermGroup, 1920, 2), PerfectGroup(120, 1),
>    Group((3, 5, 7, 9, 11), (3, 5, 7)(20, 21)),
>    DirectProduct(SL(2, 5), SmallGroup(6, 1)),
>    WreathProduct(Group((1, 2, 3)), AlternatingGroup(5))], Same);
true
gap> ForAll([SL(2, 7), MathieuGroup(11)], function(G)
>      ConjugacyClasses(G);
>      return Same(G);
>    end);
true

# The table need not add up cyclotomics for the sizes of its classes.
gap> ForAll([PSL(2, 13), SmallGroup(21, 1)], G -> HasSizesConjugacyClasses(
>        UnderlyingCharacterTable(IrrWedderburn(G)[1])));
true

# A table that GAP has stays as it is; a symmetric group gets GAP's.
gap> G := SL(2, 5);; irr := Irr(G);;
gap> Set(IrrWedderburn(G)) = Set(irr) and IsIdenticalObj(Irr(G), irr);
true
gap> G := SymmetricGroup(9);;
gap> Set(IrrWedderburn(G)) = Set(Irr(G)) and ForAll(IrrWedderburn(G)[1], IsOne);
true
gap> Values(Irr(G)) = Values(Irr(SymmetricGroup(9)));
true

# The result does not depend on the number of threads.
gap> threads := WedderfastThreads();;
gap> Length(Set([1, 3], function(n)
>      SetWedderfastThreads(n);
>      Perform([5, 7, 11, 13], q -> IrrWedderburn(PSL(2, q)));  # fills the cache
>      return Values(IrrWedderburn(
>          WreathProduct(SymmetricGroup(3), AlternatingGroup(5))));
>    end));
1
gap> SetWedderfastThreads(threads);

# Positions in a large group are those of the kernel's table. The indices of
# McL and J2 are Feit's (1983).
gap> G := PrimitiveGroup(275, 1);;
gap> Collected(List([1 .. 24], i -> SchurIndexByCharacter(Rationals, G, i)));
[ [ 1, 22 ], [ 2, 2 ] ]
gap> HasIrrWedderburn(G);
true
gap> G := Fresh(PrimitiveGroup(100, 1));;
gap> List(RationalIrreducibleCharacters(G), chi -> chi[1]){[13 .. 16]};
[ 225, 288, 300, 672 ]
gap> List([2, 3], p -> LocalIndexAtOddPByCharacter(Rationals, G, 21, 2 * p - 1));
[ 2, 1 ]

# The classes that come with the characters are those of one character alone,
# also where conjugates differ.
gap> ForAll([SmallGroup(63, 1), DirectProduct(SL(IsPermGroup, 2, 5),
>    Image(IsomorphismPermGroup(SmallGroup(63, 1))))], G -> ForAll(
>    IrrWedderburn(G), chi -> WEDDERFAST.characters.StoredClass(G, chi)
>        = WEDDERFAST.Call("character class",
>            WEDDERFAST.groups.EncodeCharacter(G, chi))));
true

# A large solvable group, whose characters need not be monomial.
gap> G := WreathProduct(SL(IsPermGroup, 2, 3), SymmetricGroup(3));;
gap> Length(GaloisRepsOfCharacters(Rationals, G)) = Length(TestShapes(Rationals, G));
true
gap> irr := IrrWedderburn(G);;
gap> MatScalarProducts(irr{[1, 5 .. 137]}, irr{[1, 5 .. 137]}) = IdentityMat(35);
true

# A small group keeps the positions of GAP's own table.
gap> G := QuaternionGroup(8);; SchurIndexByCharacter(Rationals, G, 5);
2
gap> HasIrrWedderburn(G);
false

# GAP's table steps in with a notice.
gap> WEDDERFAST.characters.FoundOrRefused(SL(2, 5), rec(outOfReach := "why"));
#I  GAP computes the character table, which may take very long: why
fail

# Refusals store nothing.
gap> IrrWedderburn(1);
Error, IrrWedderburn: <G> must be a group
gap> IrrWedderburn(Group([[1, 1], [0, 1]]));
Error, IrrWedderburn: the group is infinite
gap> IrrWedderburn(SylowSubgroup(SymmetricGroup(32), 2));
Error, IrrWedderburn: the group has 26795 conjugacy classes, and the limit is \
16384
gap> IrrWedderburn(SymmetricGroup(40));
Error, IrrWedderburn: the group has 37338 conjugacy classes, and the limit is \
16384
gap> G := WreathProduct(SymmetricGroup(5), SymmetricGroup(8));;
gap> IrrWedderburn(G);
Error, IrrWedderburn: the group has at least 4097 conjugacy classes, and the l\
imit is 4096
gap> [HasConjugacyClasses(G), HasIrr(G)];
[ false, false ]
gap> IrrWedderburn(GL(11, 2));
Error, IrrWedderburn: the order exceeds the limit of 2^112 for a character tab\
le
gap> STOP_TEST("characters.tst");
