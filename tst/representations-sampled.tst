# Representations of groups that are neither listed nor solvable.
gap> START_TEST("representations-sampled.tst");
gap> ReadPackage("wedderfast", "tst/support/representations.g");;
gap> MatricesOf := rho -> MappingGeneratorsImages(rho)[2];;

# On a small group the method finds every character, with the least field.
gap> G := SL(IsPermGroup, 2, 5);;
gap> Sampled := {FG, i} ->
>     WEDDERFAST.representations.SampledTransform(FG, "least").matrices([i])[1];;
gap> QG := GroupRing(Rationals, G);;
gap> ForAll([1 .. 7], function(i)
>   local own, listed;
>   own := Sampled(QG, i);
>   listed := MatricesOf(WedderburnRepresentation(QG, i));
>   return IsHomomorphicImage(G, own) and Length(own[1]) = Length(listed[1])
>       and DegreeOfEntries(Rationals, Flat(own))
>           = DegreeOfEntries(Rationals, Flat(listed));
> end);
true
gap> FG := GroupRing(GF(61), G);;
gap> Set([1 .. 9], i -> CharacterOfRepresentation(WEDDERFAST.representations.Representation(G,
>         Sampled(FG, i), Z(61))))
>     = Set(WedderburnRepresentations(FG), CharacterOfRepresentation);
true
gap> ForAll(Irr(G), chi -> chi = List(ConjugacyClasses(G),
>     class -> BrauerCharacterValue(Representative(class)
>         ^ WEDDERFAST.representations.Representation(G,
>             WEDDERFAST.representations.SampledMatricesOverField(FG, chi).found, Z(61)))));
true

# The points less one, and a character that GAP supplies.
gap> G := MathieuGroup(23);;
gap> FG := GroupRing(GF(13), G);;
gap> List(MatricesOf(WedderburnRepresentation(FG, 2)), TraceMat)
>     = List(GeneratorsOfGroup(G), g -> (22 - NrMovedPoints(g)) * One(GF(13)));
true
gap> G := SymmetricGroup(11);;
gap> chi := First(Irr(G), chi -> chi[1] = 10);;
gap> rho := IrreducibleRepresentationOverField(Rationals, G, chi);;
gap> ForAll(Flat(MatricesOf(rho)), IsInt) and chi = List(ConjugacyClasses(G),
>     class -> TraceMat(Representative(class) ^ rho));
true

# Over GF(7), where few roots of unity lie, a linear character may occur several
# times. So it does for degree 20 of SU(4, 3) over GF(11).
gap> H := SL(IsPermGroup, 2, 5);;
gap> ForAll([1 .. 7], function(i)
>   local own;
>   own := Sampled(GroupRing(GF(7), H), i);
>   return IsHomomorphicImage(H, own) and MTX.IsAbsolutelyIrreducible(
>       GModuleByMats(own, DefaultFieldOfMatrixGroup(Group(own))));
> end);
true
gap> H := SU(4, 3);;
gap> own := MatricesOf(WedderburnRepresentation(GroupRing(GF(11), H), 2));;
gap> [Length(own[1]), MTX.IsAbsolutelyIrreducible(GModuleByMats(own, GF(11)))];
[ 20, true ]
gap> Length(Set([own, GeneratorsOfGroup(H)],
>        x -> List([1 .. 6], i -> Order((x[1] ^ i * x[2]) ^ 4))));
1

# A group that could be listed has its least representations sampled, and its
# isomorphism gives the same matrices. The two of degree 11 share their shape.
gap> H := MathieuGroup(12);; FH := fail;;
gap> for F in [GF(7), Rationals] do
>   FH := GroupRing(F, H);
>   own := List([2, 3], i -> MatricesOf(WedderburnRepresentation(FH, i)));
>   transform := WEDDERFAST.representations.Transform(FH, "least");
>   transform.prepare([2, 3]);
>   unit := transform.preimages(
>       [[rec(position := 3, places := [2], entries := [One(F)])]])[1];
>   Print(List([2, 3], i -> IsBound(WEDDERFAST.representations.StoreFor(FH,
>       "least").samples[i].found)), " ",
>       transform.image(H.2 * One(FH), [2, 3]) = List(own, list -> list[2]), " ",
>       List(transform.image(unit, [2, 3]), M -> PositionsProperty(Flat(M),
>           x -> not IsZero(x))), "\n");
> od;
[ true, true ] true [ [  ], [ 2 ] ]
[ true, true ] true [ [  ], [ 2 ] ]
gap> H := PrimitiveGroup(100, 1);;
gap> rho := IrreducibleRepresentationOverField(GF(11), H, 2);;
gap> List(ConjugacyClasses(H), class -> BrauerCharacterValue(
>        Representative(class) ^ rho)) = Irr(H)[2];
true

# Limits.
gap> WedderburnIsomorphism(FG);
Error, WedderburnIsomorphism: the order 
10200960
  exceeds the limit for listing a group, 2^26 if it is solvable and 2^22 if no\
t
gap> WedderburnRepresentation(GroupRing(GF(1153), G), 56);
Error, WedderburnRepresentation: the degree 2310 is too large for a group that\
 cannot be listed: it would take over 2^27 values of the character
gap> STOP_TEST("representations-sampled.tst");
