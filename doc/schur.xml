<Chapter Label="schur">
<Heading>Schur indices and Hasse invariants</Heading>

<Section Label="indices-of-algebras">
<Heading>Of an algebra</Heading>

The argument <A>A</A> may be a component in any form that the package returns, an entry
(see&nbsp;<Ref Sect="entries"/>) of your own with <M>k \leq 2^{27}</M>, or a quaternion algebra
over the rationals. The record of a division algebra may stand alone. A list that presents no
algebra is an error, and the message says which condition fails. So is a record whose local
indices contradict reciprocity, or the bounds that hold in group algebras: the index at an odd
<M>p</M> divides <M>p - 1</M> and the number of roots of unity in the centre, and any other
divides 2.

<ManSection>
<Func Name="SchurIndex" Arg="A"/>
<Returns>a positive integer</Returns>
<Description>
The degree of the division algebra of which <A>A</A> is a matrix algebra. For a quaternion
algebra over a field other than the rationals the result is <K>fail</K>.
<Example><![CDATA[
gap> SchurIndex([1, CF(4), 20, [4, 13, 15]]);
4
gap> SchurIndex(QuaternionAlgebra(Rationals, 2, 7));
1
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="HasseInvariants" Arg="A"/>
<Returns>a list of triples <C>[p, t, invariant]</C></Returns>
<Description>
One triple for each place of the centre <M>F</M> at which <A>A</A> ramifies, by ascending
<M>p</M>, with <K>infinity</K> last. The invariant is a fraction between 0 and 1. Two
algebras of one degree are isomorphic over <M>F</M> exactly when these lists are equal.
<P/>
The place <M>(p, t)</M> is the image of the place <M>(p, 1)</M> under
<C>GaloisCyc(x, t)</C>, and <M>t</M> is the least positive integer prime to the conductor
that gives it. For odd <M>p</M>, the place <M>(p, 1)</M> is a prime of <M>F</M> that contains
<C>E(w) - g^((p-1)/w)</C>, where <M>g</M> is the least primitive root modulo <M>p</M> and
<M>w</M> the greatest common divisor of <M>p - 1</M> and the number of roots of unity in
<M>F</M>. All such primes give the same list, as do all choices above 2 and infinity. The
sign is the usual one: a unit that acts on an unramified extension of degree <M>n</M> by
<M>u x u^{-1} = {\rm Frobenius}(x)</M>, and whose <M>n</M>-th power is a uniformiser, gives
<M>1/n</M>.
<P/>
A record of local indices above 2 does not determine the invariants, and is an error.
<Example><![CDATA[
gap> HasseInvariants([1, CF(3), 21, [6, 10, 7]]);
[ [ 7, 1, 1/3 ], [ 7, 2, 2/3 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LocalIndicesOfCyclotomicAlgebra" Arg="A"/>
<Func Name="LocalIndicesOfCyclicCyclotomicAlgebra" Arg="A"/>
<Func Name="LocalIndexAtInfty" Arg="A"/>
<Func Name="LocalIndexAtTwo" Arg="A"/>
<Func Name="LocalIndexAtOddP" Arg="A, p"/>
<Description>
The local index at <M>p</M> is the denominator that the invariants above <M>p</M> share.
The first two functions are the same: they list the pairs <C>[p, m]</C> with
<M>m > 1</M>. The others give one index.
<Example><![CDATA[
gap> A := [1, Rationals, 6, [2, 5, 3]];;
gap> LocalIndicesOfCyclotomicAlgebra(A);
[ [ 3, 2 ], [ infinity, 2 ] ]
gap> LocalIndicesOfCyclicCyclotomicAlgebra([1, CF(7), 4, [2, 3, 2]]);
[ [ 2, 2 ] ]
gap> [LocalIndexAtTwo(A), LocalIndexAtOddP(A, 3), LocalIndexAtInfty(A)];
[ 1, 2, 2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="GlobalSchurIndexFromLocalIndices" Arg="indices"/>
<Description>
The least common multiple of the <M>m</M> in a list of pairs <C>[p, m]</C>.
<Example><![CDATA[
gap> GlobalSchurIndexFromLocalIndices([[5, 4], [7, 3]]);
12
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="CyclotomicAlgebraWithDivAlgPart" Arg="A"/>
<Func Name="RootOfDimensionOfCyclotomicAlgebra" Arg="A"/>
<Description>
The first writes <A>A</A> as <C>[n, D]</C>, the matrices over <M>D</M>, where <M>D</M> is
the centre if <A>A</A> is split and otherwise a record as below. The second gives the
degree, the square root of the dimension over the centre.
<Example><![CDATA[
gap> A := [1, Rationals, 10, [4, 3, 5]];;
gap> CyclotomicAlgebraWithDivAlgPart(A);
[ 2, rec( Center := Rationals, DivAlg := true,
      LocalIndices := [ [ 5, 2 ], [ infinity, 2 ] ], SchurIndex := 2 ) ]
gap> RootOfDimensionOfCyclotomicAlgebra(A);
4
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="indices-of-characters">
<Heading>Of a character</Heading>

<ManSection>
<Func Name="SchurIndexByCharacter" Arg="F, G, chi"/>
<Func Name="LocalIndexAtInftyByCharacter" Arg="F, G, chi"/>
<Func Name="LocalIndexAtTwoByCharacter" Arg="F, G, chi"/>
<Func Name="LocalIndexAtOddPByCharacter" Arg="F, G, chi, p"/>
<Returns>a positive integer</Returns>
<Description>
The indices over the abelian number field <A>F</A> of the irreducible character <A>chi</A>,
which may be given by its position in <C>Irr(G)</C>. The group may be large: it is then
searched only in subgroups that extend a cyclic group by a group of prime power
order. Those must have at most <M>2^{26}</M> elements, unless the character is one of
<Ref Attr="IrrWedderburn"/>. See
Section&nbsp;<Ref Sect="one-component"/> for the characters that are accepted. <A>G</A> may be a
character table; see Chapter&nbsp;<Ref Chap="tables"/>.
<Example><![CDATA[
gap> G := SmallGroup(48, 15);;
gap> chi := First(Irr(G), chi -> chi[1] = 4);;
gap> SchurIndexByCharacter(NF(7, [1, 2, 4]), G, chi);
2
gap> [LocalIndexAtTwoByCharacter(Rationals, G, chi),
>     LocalIndexAtOddPByCharacter(Rationals, G, chi, 3),
>     LocalIndexAtInftyByCharacter(Rationals, G, chi)];
[ 2, 2, 1 ]
]]></Example>
</Description>
</ManSection>
</Section>

</Chapter>
