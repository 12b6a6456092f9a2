<Chapter Label="symmetry">
<Heading>A given representation</Heading>

A matrix that commutes with a representation falls into small blocks on the right basis. That shrinks
semidefinite programs, sums of squares and Hamiltonians. The functions here find that basis exactly.
Matrices act on row vectors.
<P/>
The argument <A>rho</A> is a group of permutations or of matrices, or a homomorphism to one. The action may be
intransitive or unfaithful. Permutations act on the points up to the largest that the group, or the range, moves;
those of an <C>ActionHomomorphism</C> on all of its domain. It is an error if matrices do not generate a finite
group, or if the images of the generators violate a relation of the source, which must be finite or finitely
presented. Both are decided exactly.

<Section Label="adapted-bases">
<Heading>Symmetry-adapted bases</Heading>

<ManSection>
<Func Name="SymmetryAdaptedBasis" Arg="F, rho"/>
<Returns>a record</Returns>
<Description>
Its component <C>basis</C> is an invertible matrix <M>B</M> over <A>F</A>. Each of its <C>parts</C> is a record with the
<C>matrices</C> of an irreducible representation over <A>F</A>, one for each generator of the group, and a
<C>multiplicity</C>. For each generator <M>g</M>, the matrix <M>B \rho(g) B^{-1}</M> has that of each part down the diagonal,
so many times. No two parts are isomorphic. Their degrees ascend, and a trivial one comes first. The
conjugation is checked exactly. The component <C>origin</C> is for <Ref Func="CommutantBlocks"/>.
<Example><![CDATA[
gap> G := Action(SymmetricGroup(5), Arrangements([1 .. 5], 2), OnTuples);;
gap> adapted := SymmetryAdaptedBasis(Rationals, G);;
gap> List(adapted.parts, p -> [Length(p.matrices[1]), p.multiplicity]);
[ [ 1, 1 ], [ 4, 2 ], [ 5, 1 ], [ 6, 1 ] ]
gap> M := adapted.basis * PermutationMat(G.1, 20) / adapted.basis;;
gap> M{[6 .. 9]}{[6 .. 9]} = adapted.parts[2].matrices[1];
true
]]></Example>
The field is an abelian number field, and then <M>B</M> is integral; or it has fewer than <M>2^{63}</M> elements, and a
characteristic that does not divide the order of the group. That order is not sought for a matrix group,
which may so get an answer in spite of the characteristic if its module is completely reducible.
The parts are irreducible over <A>F</A>, whatever their Schur indices.
<Example><![CDATA[
gap> G := Group((1, 2, 3, 4)(5, 6, 7, 8), (1, 5, 3, 7)(2, 8, 4, 6));;
gap> for F in [Rationals, CF(3), CF(7), GF(3)] do
>   p := Last(SymmetryAdaptedBasis(F, G).parts);
>   Print(F, ": degree ", Length(p.matrices[1]), ", ", p.multiplicity, "\n");
> od;
Rationals: degree 4, 1
CF(3): degree 2, 2
CF(7): degree 4, 1
GF(3): degree 2, 2
]]></Example>
The time does not follow the order of the group. For permutations, signed ones, and other monomial matrices of
roots of unity over a number field, it follows the degree and the number of orbits on pairs of points. The entries of
<M>B</M> are then small, while those of the parts may be long fractions. For other matrices it follows the cube of the
degree, and the length of the entries. The degree may be at most <M>2^{14}</M>.
<P/>
There is one exception (Section&nbsp;<Ref Sect="theory-symmetry"/>). If a character occurs several times, and the
matrices neither split its copies nor show that they cannot be split, then the group that acts on those copies is
handed to <Ref Func="SchurIndexByCharacter"/> and <Ref Func="IrreducibleRepresentationOverField"/>. These list a small
group, and have their limits for a large one. That happens for Schur indices that no real place explains, as in the
field <C>CF(7)</C> above, and for norm equations, as in <C>CF(3)</C>.
</Description>
</ManSection>

<ManSection>
<Func Name="CommutantBlocks" Arg="adapted, M"/>
<Returns>a list of matrices</Returns>
<Description>
One for each part of <A>adapted</A>, for a matrix <A>M</A> that commutes with the representation; any other is an error.
Its entries may lie in a larger field. The map is an injective homomorphism of algebras, and keeps the eigenvalues.
<P/>
For an absolutely irreducible part the side of the block <M>X</M> is the multiplicity, and <M>B M B^{-1}</M> has there the
Kronecker product of <M>X</M> with an identity matrix. For another part the side is that times the dimension of its
endomorphisms, and the first call takes longer.
<Example><![CDATA[
gap> pairs := Combinations([1 .. 5], 2);;
gap> rho := ActionHomomorphism(SymmetricGroup(5), pairs, OnSets);;
gap> petersen := List(pairs, x -> List(pairs,
>        y -> Number([Intersection(x, y)], IsEmpty)));;
gap> CommutantBlocks(SymmetryAdaptedBasis(Rationals, rho), petersen);
[ [ [ 3 ] ], [ [ -2 ] ], [ [ 1 ] ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="invariant-forms">
<Heading>Invariant forms</Heading>

<ManSection>
<Func Name="InvariantFormOfRepresentation" Arg="rho"/>
<Returns>a matrix</Returns>
<Description>
A positive definite Hermitian matrix <M>H</M> with <M>\rho(g) H \rho(g)^* = H</M>, for permutations or cyclotomic
matrices. It is the least integral multiple of the mean of all <M>\rho(g) \rho(g)^*</M>, and so the identity for a
unitary representation.
<Example><![CDATA[
gap> InvariantFormOfRepresentation(Group([[0, 1], [-1, -1]]));
[ [ 2, -1 ], [ -1, 2 ] ]
]]></Example>
<Index Key="unitary"><C>unitary</C></Index>
An orthonormal basis for <M>H</M> takes square roots, which may lie outside the field and need not be cyclotomic. So with
&GAP;'s option <C>unitary</C>, <Ref Func="SymmetryAdaptedBasis"/> and the functions of
Chapter&nbsp;<Ref Chap="representations"/> that return representations raise an error, unless their matrices are unitary
as they stand. The Python interface has orthonormal bases in floating point.
</Description>
</ManSection>
</Section>
</Chapter>
