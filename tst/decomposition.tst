#@local Entries, G, S4, F, forms, QG, H, K, pair, chi
gap> START_TEST("decomposition.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions take minutes here
gap> Entries := {F, G} -> WedderburnDecompositionInfo(GroupRing(F, G));;

# Every kind of group gives the same list, and pairs of its own subgroups.
gap> S4 := SymmetricGroup(4);;
gap> F := FreeGroup("a", "b");;
gap> forms := [SmallGroup(24, 12), S4, F / ParseRelators(F, "a^2, b^3, (ab)^4"),
>    Group(List(GeneratorsOfGroup(S4), g -> PermutationMat(g, 4, GF(5)))),
>    Group(List(GeneratorsOfGroup(S4), g -> PermutationMat(g, 4)
>        ^ DiagonalMat([1, E(3), 1, E(4)]))),
>    Stabilizer(SymmetricGroup(5), 2), GL(2, 3) / Centre(GL(2, 3)),
>    AutomorphismGroup(QuaternionGroup(8)),
>    Image(Embedding(DirectProduct(SmallGroup(6, 1), SmallGroup(24, 12)), 2)),
>    Group(AsList(S4))];;
gap> Set(forms, G -> Entries(Rationals, G) = Entries(Rationals, S4));
[ true ]
gap> ForAll(forms, G -> Length(StrongShodaPairs(G)) = 5 and ForAll(
>    StrongShodaPairs(G), p -> IsSubgroup(G, p[1]) and IsSubgroup(p[1], p[2])
>    and Size(Subgroup(G, GeneratorsOfGroup(p[2]))) = Size(p[2])
>    and IsStrongShodaPair(G, p[1], p[2])));
true
gap> List([Group(()), TrivialGroup(), TrivialSubgroup(SmallGroup(6, 1)),
>    FreeGroup(0), Group([[1]])], G -> Entries(CF(3), G)) = ListWithIdenticalEntries(
>    5, [[1, CF(3)]]);
true

# Composite relative orders, also for a subgroup.
gap> F := SingleCollector(FreeGroup(2), [12, 35]);;
gap> SetConjugate(F, 2, 1, F![SCP_RWS_GENERATORS][2] ^ 2);
gap> SetInfoLevel(InfoWarning, 0);
gap> G := GroupByRwsNC(F);;
gap> SetInfoLevel(InfoWarning, 1);
gap> Entries(Rationals, G) = Entries(Rationals, RefinedPcGroup(G));
true
gap> ForAll(StrongShodaPairs(G), p -> IsStrongShodaPair(G, p[1], p[2]));
true
gap> H := SubgroupNC(G, [G.1 ^ 3, G.2 ^ 7]);;
gap> Entries(Rationals, H) = Entries(Rationals, SmallGroup(20, 3));
true

# Every way to write a field.
gap> G := SmallGroup(120, 5);;
gap> Set([NF(5, [1, 4]), NF(20, [1, 9, 11, 19]), Field([Sqrt(5)]),
>    AsField(NF(5, [1, 4]), NF(5, [1, 4]))], F -> Entries(F, G) = Entries(NF(5, [4]), G));
[ true ]
gap> Entries(CF(2), G) = Entries(Field([1]), G);
true

# Conjugate factors over a larger field have conjugate invariants.
gap> List(Filtered(Entries(CF(3), SmallGroup(63, 1)), A -> Length(A) > 2),
>        A -> HasseInvariants(A)[1]);
[ [ 7, 1, 1/3 ], [ 7, 1, 2/3 ] ]

# An abelian group is not listed.
gap> List(Entries(Rationals, CyclicGroup(3 ^ 20)), entry -> Conductor(entry[2]))
>    = List([0 .. 20], k -> 3 ^ k);
true

# Finite fields, however large.
gap> Entries(GF(2), SmallGroup(21, 1));
[ [ 1, 2 ], [ 1, 4 ], [ 3, 2 ], [ 3, 2 ] ]
gap> Entries(GF(3), CyclicGroup(101)) = [[1, 3], [1, 3 ^ 100]];
true
gap> Set(Entries(GF(2 ^ 89 - 1), G), entry -> LogInt(entry[2], 2 ^ 89 - 1));
[ 1 ]
gap> SimpleAlgebraByCharacterInfo(GroupRing(GF(7), G),
>        First(Irr(G), chi -> chi[1] = 3));
[ 3, 49 ]

# The algorithms give the same lists; `make sweep` takes many more groups.
gap> ForAll([SL(2, 5), SL(2, 7), SymmetricGroup(6), MathieuGroup(11),
>    SmallGroup(240, 89), SmallGroup(1872, 7), SmallGroup(1029, 12),
>    SmallGroup(288, 69), WreathProduct(Group((1, 2, 3)), AlternatingGroup(5)),
>    DirectProduct(SL(IsPermGroup, 2, 5), Image(IsomorphismPermGroup(
>        SmallGroup(63, 1))))], TestAlgorithmsAgree);
true

# A table that is known is used.
gap> G := MathieuGroup(12);;
gap> WEDDERFAST.kernel.Algorithm("components", G);
"briefInduction"
gap> Irr(G);;
gap> WEDDERFAST.kernel.Algorithm("components", G) = "table"
>    and TestAlgorithmsAgree(G);
true
gap> TestAlgorithmsAgree(PerfectGroup(IsPermGroup, 190080, 1));
true

# A class function of norm 1 need not be a character, and Irr is not yet known.
gap> G := QuaternionGroup(16);;
gap> chi := Character(CharacterTable(G), [2, -1, -1, 0, -2, 0, 1]);;
gap> [ScalarProduct(chi, chi), HasIrr(CharacterTable(G))];
[ 1, false ]
gap> SchurIndexByCharacter(Rationals, G, chi);
Error, SchurIndexByCharacter: the character is not irreducible

# One character of a large group does not ask for the others.
gap> G := AlternatingGroup(13);;
gap> SchurIndexByCharacter(Rationals, G,
>        NaturalCharacter(G) - TrivialCharacter(G));
1
gap> HasIrr(G) or HasIrr(CharacterTable(G));
false

# The component of a pair.
gap> G := QuaternionGroup(16);;
gap> pair := Last(StrongShodaPairs(G));; H := pair[1];; K := pair[2];;
gap> SimpleAlgebraByStrongSPInfo(GroupRing(Rationals, G), H, K);
[ 1, NF(8,[ 1, 7 ]), 8, [ [ 2, 7, 4 ] ], [  ] ]
gap> SimpleAlgebraByStrongSPInfoNC(GroupRing(CF(4), G), H, K);
[ 2, CF(8) ]
gap> List([1, [1, 3]],
>        C -> SimpleAlgebraByStrongSPInfo(GroupRing(GF(3), G), H, K, C));
[ [ 2, 9 ], [ 2, 9 ] ]

# The four properties.
gap> List([Rationals, CF(3), GF(3), GF(2), Integers], F -> List([
>    IsSemisimpleZeroCharacteristicGroupAlgebra, IsSemisimpleANFGroupAlgebra,
>    IsSemisimpleRationalGroupAlgebra, IsSemisimpleFiniteGroupAlgebra],
>    test -> Number([GroupRing(F, G)], test)));
[ [ 1, 1, 1, 0 ], [ 1, 1, 0, 0 ], [ 0, 0, 0, 1 ], [ 0, 0, 0, 0 ], 
  [ 0, 0, 0, 0 ] ]

# Bad input.
gap> Entries(Integers, G);
Error, WedderburnDecompositionInfo: the coefficient ring is not a field
gap> Entries(GF(2), G);
Error, WedderburnDecompositionInfo: the characteristic 2 divides the order of \
the group; for this case see WedderburnQuotientInfo, WedderburnRepresentations\
 and BlocksOfGroupAlgebra
gap> Entries(Rationals, FreeGroup(1));
Error, WedderburnDecompositionInfo: the group is infinite
gap> QG := GroupRing(Rationals, G);;
gap> SimpleAlgebraByCharacterInfo(QG, Irr(G)[1] + Irr(G)[2]);
Error, SimpleAlgebraByCharacterInfo: the character is not irreducible
gap> SimpleAlgebraByCharacterInfo(QG, Irr(S4)[1]);
Error, SimpleAlgebraByCharacterInfo: <chi> is not an ordinary character of the\
 group
gap> SimpleAlgebraByStrongSPInfo(QG, G, K);
Error, SimpleAlgebraByStrongSPInfo: the subgroups are not a strong Shoda pair
gap> SimpleAlgebraByStrongSPInfo(GroupRing(GF(3), G), H, K, [1, 5]);
Error, SimpleAlgebraByStrongSPInfo: <C> must be a generating cyclotomic class \
modulo 8, or a member of one
gap> STOP_TEST("decomposition.tst");
