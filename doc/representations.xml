<Chapter Label="representations">
<Heading>Representations and the isomorphism</Heading>

The functions of this chapter give the map from a semisimple group algebra
<M>FG</M> onto its components. Position <M>i</M> is that of
<Ref Attr="WedderburnDecompositionInfo"/>, and matrices act on row vectors. The first
two also take an algebra of Chapter&nbsp;<Ref Chap="modular"/>.

<Section Label="irreducible-representations">
<Heading>Irreducible representations</Heading>

<ManSection>
<Func Name="WedderburnRepresentation" Arg="FG, i"/>
<Func Name="WedderburnRepresentations" Arg="FG"/>
<Returns>a group homomorphism, or a list of them</Returns>
<Description>
An absolutely irreducible representation of <M>G</M> that belongs to component
<A>i</A>, and one for each component. Asking for one costs the decomposition and
the work on that component, and gives the same matrices as asking for all.
<P/>
Over a finite field the entries lie in the centre of the component. That is
<C>GF(q)</C> if GAP has its Conway polynomial, and otherwise an
<C>AlgebraicExtension</C> of <M>F</M>. Its degree over the prime field may be at
most 2048, and one answer may hold at most <M>2^{28}</M> numbers.
<Example><![CDATA[
gap> G := Group((1, 2, 3, 4, 5, 6, 7), (2, 3, 5)(4, 7, 6));;
gap> FG := GroupRing(GF(2), G);;
gap> WedderburnDecompositionInfo(FG);
[ [ 1, 2 ], [ 1, 4 ], [ 3, 2 ], [ 3, 2 ] ]
gap> rho := WedderburnRepresentation(FG, 3);;
gap> Order((1, 2, 3, 4, 5, 6, 7) ^ rho);
7
gap> Size(Image(rho));
21
gap> List(WedderburnRepresentations(FG), rho -> Size(Kernel(rho)));
[ 21, 7, 1, 1 ]
]]></Example>
Over a number field the entries are cyclotomics. With <M>F</M> they generate a
field of the least possible degree: the centre if the component is split, and
otherwise an extension of it whose degree is the Schur index. If that field is
the rationals, the matrices are integral. Each result is proved
(Section&nbsp;<Ref Sect="theory-proofs"/>). Which basis it has may change from one
release to the next. The conductor of <M>F</M> may be at most <M>2^{20}</M>.
<Example><![CDATA[
gap> QG := GroupRing(Rationals, SmallGroup(24, 11));;
gap> Last(WedderburnDecompositionWithDivAlgParts(QG));
[ 2, CF(3) ]
gap> List(WedderburnRepresentations(QG){[9, 10]},
>        rho -> Field(Flat(GeneratorsOfGroup(Image(rho)))));
[ GaussianRationals, CF(3) ]
]]></Example>
For the option <C>unitary</C> see <Ref Func="InvariantFormOfRepresentation"/>. Two others choose other fields.
<List>
<Mark><C>field := K</C></Mark>
<Item>The entries lie in the abelian number field <M>K</M>, which must contain the
centre. If it does not split the component, the error names a place where it
fails.</Item>
<Mark><C>minimal := false</C></Mark>
<Item>Any splitting field will do. This spares a strong Shoda pair its norm
equations.</Item>
</List>
<Example><![CDATA[
gap> QG := GroupRing(Rationals, QuaternionGroup(8));;
gap> rho := WedderburnRepresentation(QG, 5 : field := CF(3));;
gap> Field(Flat(GeneratorsOfGroup(Image(rho))));
CF(3)
]]></Example>
<Log><![CDATA[
gap> WedderburnRepresentation(QG, 5 : field := CF(7));
Error, WedderburnRepresentation: the field does not split the component: the
local index above 2 is 2
]]></Log>
A few components take a norm equation
(Section&nbsp;<Ref Sect="theory-representations"/>), whose solution may have some dozens of
digits. One is out of reach if it lives in no field of degree up to 128, if its right side
cannot be factored, or if it takes too long. That is an error: a larger field is never returned unasked.
<P/>
<Index Key="PariSeconds"><C>PariSeconds</C></Index>
An equation gets 60 seconds. To change that, call
<C>SetUserPreference("wedderfast", "PariSeconds", 300)</C>, or give
<C>--pari-seconds 300</C> in the shell. In spite of the name, PARI is not needed.
</Description>
</ManSection>

<ManSection>
<Func Name="IrreducibleRepresentationOverField" Arg="F, G, chi"/>
<Returns>a group homomorphism</Returns>
<Description>
The irreducible representation over <A>F</A> whose character contains the
irreducible character <A>chi</A>, which may be given by its position in
<C>Irr(<A>G</A>)</C>. Over a finite field that means its Brauer character, in the
convention of <C>BrauerCharacterValue</C>. Over the rationals the matrices are
integral, on a reduced basis of an invariant lattice.
<Example><![CDATA[
gap> G := AlternatingGroup(5);;
gap> chi := First(Irr(G), chi -> chi[1] = 3);;
gap> rho := IrreducibleRepresentationOverField(GF(11), G, chi);;
gap> List(ConjugacyClasses(G),
>        c -> BrauerCharacterValue(Representative(c) ^ rho)) = chi;
true
gap> Length((1, 2, 3) ^ IrreducibleRepresentationOverField(GF(7), G, chi));
6
gap> rho := IrreducibleRepresentationOverField(Rationals, G, chi);;
gap> ForAll(Flat(GeneratorsOfGroup(Image(rho))), IsInt);
true
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="large-representations">
<Heading>Large groups</Heading>

Above order <M>2^{22}</M> a group that is not abelian is not listed. It still has its
representations, but no matrix units, and no way back from matrices to the group algebra.
<P/>
For a solvable group the representation is found in a section of order at
most <M>2^{26}</M>, and induced from there. Its degree may be at most <M>2^{13}</M>.
<P/>
For any other group, up to order <M>2^{96}</M> and 4096 classes, it comes from values of its
character. That needs a small subgroup with a linear character over the right field that
occurs in it, and is an error if none is found. Over a number field it must occur just once.
The work is the order of that subgroup times the square of the degree, so degrees beyond a few
hundred are out of reach. Such a group has no isomorphism.
<P/>
Between the orders <M>2^{16}</M> and <M>2^{22}</M>, the least representations of a group that is not solvable
are found in this way too, as far as that is estimated to cost less than the list. They fit the
isomorphism like all others.
<Example><![CDATA[
gap> QG := GroupRing(Rationals, MathieuGroup(23));;
gap> rho := WedderburnRepresentation(QG, 2);;
gap> List(MappingGeneratorsImages(rho)[2], M -> [Length(M), Order(M)]);
[ [ 22, 23 ], [ 22, 5 ] ]
]]></Example>
</Section>

<Section Label="isomorphism">
<Heading>The isomorphism</Heading>

<ManSection>
<Func Name="WedderburnIsomorphism" Arg="FG"/>
<Returns>an isomorphism of algebras over <M>F</M></Returns>
<Description>
The Fourier transform of the group. <C>Image(iso, x)</C> is a
<C>DirectProductElement</C>, whose <M>i</M>-th matrix is <M>x</M> under the
<M>i</M>-th representation. <C>PreImagesRepresentative</C> takes such a tuple or a
plain list of matrices, and returns <K>fail</K> if it is not an image. The
images of a component that is not split are only some of the matrices over its
splitting field. The options are those of <Ref Func="WedderburnRepresentation"/>.
<P/>
Either way takes about <M>|G|^2</M> operations in the field, and never a matrix
of side <M>|G|</M>. Over a finite field, monomial representations that are Galois
conjugates share one cyclic transform, so that a dihedral group over a field with
its roots of unity takes time near linear in its order.
<Example><![CDATA[
gap> G := SymmetricGroup(3);;
gap> FG := GroupRing(GF(5), G);;
gap> iso := WedderburnIsomorphism(FG);
<Wedderburn isomorphism onto 3 components>
gap> x := One(FG) + (1, 2) * One(FG);;
gap> List(Image(iso, x), RankMat);
[ 1, 0, 1 ]
gap> PreImagesRepresentative(iso, Image(iso, x) ^ 2) = x ^ 2;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MatrixUnitsOfComponent" Arg="FG, i"/>
<Returns>a square array of elements of <A>FG</A></Returns>
<Description>
For a component <M>M_r(D)</M>, elements <C>e[a][b]</C> for which
<C>e[a][b] * e[c][d]</C> is <C>e[a][d]</C> if <M>b = c</M> and zero if not. The
diagonal sums to the central idempotent. If <M>D</M> is a field, the isomorphism
takes <C>e[a][b]</C> to the matrix whose only entry is a 1 in row <M>a</M> and
column <M>b</M>. Over a number field that is the isomorphism without options. The
answer may have at most <M>2^{28}</M> terms.
<Example><![CDATA[
gap> FG := GroupRing(GF(5), SymmetricGroup(3));;
gap> e := MatrixUnitsOfComponent(FG, 3);;
gap> e[1][2] * e[2][1] = e[1][1];
true
gap> Display(Image(WedderburnIsomorphism(FG), e[1][2])[3]);
 . 1
 . .
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="PrimitiveIdempotentsOfGroupAlgebra" Arg="FG[, i]"/>
<Returns>a list of elements of <A>FG</A></Returns>
<Description>
The diagonal matrix units of all components in turn, or of component <A>i</A>:
orthogonal primitive idempotents that sum to 1, or to the central idempotent.
<Example><![CDATA[
gap> FG := GroupRing(GF(7), AlternatingGroup(5));;
gap> idempotents := PrimitiveIdempotentsOfGroupAlgebra(FG);;
gap> Length(idempotents);
13
gap> IsCompleteSetOfOrthogonalIdempotents(FG, idempotents);
true
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
