# Representations and the isomorphism over number fields.
gap> START_TEST("representations-number-fields.tst");
gap> ReadPackage("wedderfast", "tst/support/representations.g");;
gap> source := RandomSource(IsMersenneTwister, 18);;
gap> Faults := function(F, G)
>   local FG;
>   FG := GroupRing(F, G);
>   return Concatenation(NumberFieldFaults(FG), IsomorphismFaults(FG, source),
>       UnitFaults(FG, Length(WedderburnDecompositionInfo(FG)), source));
> end;;

# Roots of unity; short sums, where no linear character occurs once; index 3;
# Q8 x C7; and characters without a pair.
gap> Filtered([[1, 1], [8, 4], [20, 3], [32, 50], [24, 1], [24, 11], [40, 11],
>     [63, 1], [56, 10], [24, 3], [48, 28], [120, 5]],
>     id -> Faults(Rationals, SmallGroup(id)) <> []);
[  ]
gap> Filtered([CF(3), CF(7), NF(5, [1, 4]), NF(7, [1, 2, 4])],
>     F -> ForAny([[8, 4], [24, 3], [63, 1]],
>         id -> Faults(F, SmallGroup(id)) <> []));
[  ]

# Norm equations that no short sum solves: of degree 2 and 3, and two in turn
# with Hilbert's Theorem 90 between. Then split components without a pair.
gap> Filtered([[88, 10], [136, 1], [328, 1], [336, 141], [480, 700], [120, 15],
>     [216, 39]],
>     id -> NumberFieldFaults(GroupRing(Rationals, SmallGroup(id))) <> []);
[  ]
gap> List([[904, 1], [1552, 12], [1864, 6], [1998, 23], [1904, 19]], id ->
>     Length(WedderburnRepresentations(GroupRing(Rationals, SmallGroup(id)))));
[ 7, 20, 7, 13, 17 ]

# Equations whose symbols or roots are easily mistaken, also over other fields.
gap> ListN([Rationals, Field(Sqrt(-23)), Field(Sqrt(3))],
>     [[440, 16], [192, 39], [184, 10]],
>     {F, id} -> NumberFieldFaults(GroupRing(F, SmallGroup(id))));
[ [  ], [  ], [  ] ]

# Entries are small over any field. Those of degree 12 need no more than CF(3).
gap> Entries := rho -> Set(Flat(MappingGeneratorsImages(rho)[2]));;
gap> Longest := list -> Maximum(List(Union(List(Union(List(list, Entries)),
>     COEFFS_CYC)), c -> Maximum(AbsInt(NumeratorRat(c)), DenominatorRat(c))));;
gap> List([PSU(3, 3), SL(IsPermGroup, 2, 27), SL(IsPermGroup, 2, 29)],
>     G -> Longest(WedderburnRepresentations(GroupRing(Rationals, G))) < 10 ^ 10);
[ true, true, true ]
gap> QG := GroupRing(Rationals, SL(IsPermGroup, 2, 25));;
gap> List(PositionsProperty(WEDDERFAST.representations.Shapes(QG),
>     shape -> shape.degree = 12), i -> Conductor(
>     Entries(WedderburnRepresentation(QG, i : field := CF(3)))));
[ 3, 3 ]
gap> NumberFieldFaults(GroupRing(Rationals, SL(IsPermGroup, 2, 9)));
[  ]

# Integral matrices, also where the first basis has large denominators.
gap> List([SmallGroup(21, 1), SmallGroup(63, 1), SL(IsPermGroup, 2, 7)],
>     G -> LargestIntegralEntry(G) in [1 .. 9]);
[ true, true, true ]

# The character is the one asked for, not a conjugate.
gap> G := SmallGroup(21, 1);;
gap> ForAll(Filtered(Irr(G), chi -> chi[1] = 3), chi -> chi
>     = CharacterOfRepresentation(
>         IrreducibleRepresentationOverField(CF(7), G, chi)));
true

# Options.
gap> QG := GroupRing(Rationals, SmallGroup(8, 4));;
gap> EntriesOf := rho -> Flat(MappingGeneratorsImages(rho)[2]);;
gap> List([CF(3), CF(5), Field(Sqrt(-2)), Field(Sqrt(-11))], K -> IsSubset(K,
>     EntriesOf(WedderburnRepresentation(QG, 5 : field := K))));
[ true, true, true, true ]
gap> WedderburnRepresentation(QG, 5 : field := Field(Sqrt(5)));
Error, WedderburnRepresentation: the field does not split the component: the l\
ocal index above infinity is 2
gap> WedderburnRepresentations(GroupRing(Rationals, CyclicGroup(5))
>     : field := CF(4));
Error, WedderburnRepresentations: the field does not contain the centre of the\
 component
gap> WedderburnRepresentation(QG, 5 : field := 4);
Error, WedderburnRepresentation: the option field must be an abelian number fi\
eld, for a group algebra over one
gap> WedderburnIsomorphism(QG : minimal := 0);
Error, WedderburnIsomorphism: the option minimal must be true or false
gap> if not IsEmpty(OptionsStack) then
>   ResetOptionsStack();
> fi;
gap> QS := GroupRing(Rationals, SymmetricGroup(3));;
gap> iso := WedderburnIsomorphism(QS : minimal := false);;
gap> x := RandomRingElement(QS, source);;
gap> PreImagesRepresentative(iso, Image(iso, x)) = x;
true

# Large coefficients, and tuples that are no images.
gap> iso := WedderburnIsomorphism(QG);;
gap> x := (3 ^ 200 / 7 ^ 90) * RandomRingElement(QG, source) + One(QG);;
gap> PreImagesRepresentative(iso, Image(iso, x)) = x;
true
gap> List([E(4), E(3), 2], c -> PreImagesRepresentative(iso,
>     [[[0]], [[0]], [[0]], [[0]], c * IdentityMat(2)]) = fail);
[ true, true, false ]
gap> STOP_TEST("representations-number-fields.tst");
