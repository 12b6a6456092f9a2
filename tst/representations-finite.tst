# Representations and the isomorphism over finite fields.
gap> START_TEST("representations-finite.tst");
gap> ReadPackage("wedderfast", "tst/support/representations.g");;
gap> source := RandomSource(IsMersenneTwister, 16);;
gap> Faults := {F, G} -> FiniteFaults(F, G, source);;

# Monomial, with a norm equation, not monomial, and not solvable.
gap> Filtered([[1, 1], [7, 1], [8, 4], [21, 1], [24, 1], [24, 3], [39, 1],
>     [48, 28], [60, 5], [63, 1]], id -> ForAny(FittingFields(SmallGroup(id)),
>         F -> Faults(F, SmallGroup(id)) <> []));
[  ]

# Some of its largest subgroups are perfect.
gap> IsomorphismFaults(GroupRing(GF(13), AlternatingGroup(7)), source);
[  ]

# Groups of matrices and of words, and one without generators.
gap> Faults(GF(7), SL(2, 5));
[  ]
gap> Faults(GF(3), QuaternionGroup(IsFpGroup, 16));
[  ]
gap> Faults(GF(3), Group([], ()));
[  ]

# Fields of every kind that the kernel tells apart.
gap> y := Indeterminate(GF(5));;
gap> Filtered([GF(251), GF(257), GF(5 ^ 4), GF(5 ^ 8), GF(2 ^ 61 - 1),
>     GF(2 ^ 89 - 1), AlgebraicExtension(GF(5), y ^ 2 - 2)],
>     F -> ForAny([SmallGroup(24, 3), SmallGroup(28, 1)],
>         G -> IsomorphismFaults(GroupRing(F, G), source) <> []));
[  ]

# Large families go through one cyclic transform, also of a long prime length.
gap> IsomorphismFaults(GroupRing(GF(101), DihedralGroup(200)), source);
[  ]
gap> IsomorphismFaults(GroupRing(GF(839), DihedralGroup(838)), source);
[  ]
gap> UnitFaults(GroupRing(GF(7), CyclicGroup(48)), 20, source);
[  ]

# Centres with a large Conway polynomial, with none, and beyond the limit.
gap> Faults(GF(2), SmallGroup(201, 1));
[  ]
gap> FG := GroupRing(GF(2), CyclicGroup(421));;
gap> rho := WedderburnRepresentation(FG, 2);;
gap> z := MappingGeneratorsImages(rho)[2][1][1][1];;
gap> [IsAlgebraicElement(z), IsOne(z), IsOne(z ^ 421)];
[ true, false, true ]
gap> IsomorphismFaults(FG, source);
[  ]
gap> WedderburnRepresentations(GroupRing(GF(2), CyclicGroup(3 ^ 9)));
Error, WedderburnRepresentations: the centre GF(2^
13122) exceeds the limit of degree 2048

# The Brauer character of a representation over the field holds the character.
gap> HoldsCharacter := function(F, G, chi)
>   local rho, phi, orbit;
>   rho := IrreducibleRepresentationOverField(F, G, chi);
>   phi := List(ConjugacyClasses(G),
>       class -> BrauerCharacterValue(Representative(class) ^ rho));
>   orbit := Set([1 .. Size(G)],
>       i -> GaloisCyc(chi, PowerMod(Size(F), i, Size(G))));
>   return phi = Sum(orbit) and ForAll(Flat(MappingGeneratorsImages(rho)[2]),
>       x -> x in F);
> end;;
gap> Filtered([[2, 21, 1], [4, 21, 1], [4, 15, 1], [29, 28, 1], [13, 24, 3],
>     [5, 24, 3], [11, 60, 5], [9, 20, 1]], function(case)
>       local G;
>       G := SmallGroup(case{[2, 3]});
>       return not ForAll(Irr(G), chi -> HoldsCharacter(GF(case[1]), G, chi));
>     end);
[  ]

# The range is an algebra, and what lies outside it has no preimage.
gap> FG := GroupRing(GF(2), CyclicGroup(3));;
gap> iso := WedderburnIsomorphism(FG);;
gap> [IsBijective(iso), Dimension(Range(iso)), One(Range(iso)) in Range(iso)];
[ true, 3, true ]
gap> PreImage(iso, One(Range(iso))) = One(FG);
true
gap> IsOne(Image(iso, PreImagesRepresentative(iso, [[[Z(2)]], [[Z(4)]]])) ^ 3);
true
gap> PreImagesRepresentative(iso, [[[Z(4)]], [[Z(4)]]]);
fail

# Bad input.
gap> PreImagesRepresentative(iso, [[[Z(2)]]]);
Error, PreImagesRepresentative: expected a list of 
2 matrices, one for each component
gap> PreImagesRepresentative(iso, [[[Z(2)]], IdentityMat(2, GF(2))]);
Error, PreImagesRepresentative: entry 2 must be a 1 by 1 matrix
gap> WedderburnRepresentation(FG, 3);
Error, WedderburnRepresentation: <i> must be the position of a component, from\
 1 to 2
gap> WedderburnIsomorphism(GroupRing(GF(3), SymmetricGroup(3)));
Error, WedderburnIsomorphism: the characteristic 3 divides the order of the gr\
oup; for this case see WedderburnQuotientInfo, WedderburnRepresentations and B\
locksOfGroupAlgebra
gap> PrimitiveIdempotentsOfGroupAlgebra(GroupRing(GF(11), SymmetricGroup(9)));
Error, PrimitiveIdempotentsOfGroupAlgebra: 
2620 elements of the group algebra exceed the limit of 2^28 terms
gap> STOP_TEST("representations-finite.tst");
