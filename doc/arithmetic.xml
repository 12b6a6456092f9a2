<Chapter Label="arithmetic">
<Heading>Arithmetic in group rings</Heading>

Once the package is loaded, some of &GAP;'s own operations on group rings run in
the kernel. There is nothing to call, and the results are equal to &GAP;'s. The
coefficients may be cyclotomic numbers, integers and rationals among them, or lie
in a finite field of any characteristic. Other rings stay with &GAP;, and so does
work that needs a list of more than <M>2^{20}</M> elements, or that &GAP; does faster.

<Section Label="arithmetic-products">
<Heading>Products, powers and inverses</Heading>
<Index>product of group ring elements</Index>
<Index>inverse of a group ring element</Index>

A product <C>x * y</C> goes to the kernel if both factors have at least 8 terms,
and the number of pairs of terms is at least 512 and at least 8 times the order of
the group. Coefficients of over 2048 bits stay with &GAP;, and so do cyclotomics
whose conductor is large for so few pairs. Powers are made of such products. The
first one lists the group.
<Example><![CDATA[
gap> G := SymmetricGroup(6);;
gap> QG := GroupRing(Rationals, G);;
gap> x := Sum(AsList(G), g -> NrMovedPoints(g) * One(QG) * g);;
gap> x ^ 3 - 3456 * x ^ 2 = 518400 * x;
true
]]></Example>

<C>Inverse</C> goes to the kernel for an element with three terms or more, once
the supports of its powers have grown enough to pay for a list of the group, or if
they stay in a small subgroup. Very long coefficients on few terms stay with
&GAP;. The result is <K>fail</K> for an element that is not a unit. If <Package>LAGUNA</Package> is loaded, it keeps the group
algebras of <M>p</M>-groups in characteristic <M>p</M>.
<Example><![CDATA[
gap> FG := GroupRing(GF(2), SymmetricGroup(4));;
gap> u := One(FG) + (1, 2) + (3, 4);;
gap> IsOne(u * Inverse(u));
true
gap> Inverse(u + (1, 3));
fail
]]></Example>
In a finitely presented group, the terms of a result are written as shortest
words, which may differ from the words that &GAP; would reach.
</Section>

<Section Label="arithmetic-ideals">
<Heading>Ideals</Heading>
<Index>ideal of a group algebra</Index>

<C>Dimension</C>, <C>Basis</C> and <K>in</K> are fast for the left, right and
two-sided ideals of a group algebra whose group has order up to <M>2^{16}</M>. The
basis consists of multiples of the generators by elements of the group, so its
coefficients are theirs. It need not be the basis that &GAP; would choose.
<Example><![CDATA[
gap> y := One(FG) + (1, 2) + (1, 2, 3) + (3, 4);;
gap> I := LeftIdeal(FG, [y]);;
gap> [Dimension(I), Dimension(TwoSidedIdeal(FG, [y]))];
[ 17, 22 ]
gap> [(1, 4) * y in I, y * (1, 4) in I];
[ true, false ]
gap> Set(Basis(I), b -> Length(CoefficientsAndMagmaElements(b)) / 2);
[ 4 ]
]]></Example>
</Section>

<Section Label="arithmetic-structure">
<Heading>The radical and the blocks</Heading>
<Index Key="RadicalOfAlgebra"><C>RadicalOfAlgebra</C></Index>
<Index Key="CentralIdempotentsOfAlgebra"><C>CentralIdempotentsOfAlgebra</C></Index>
<Index Key="DirectSumDecomposition"><C>DirectSumDecomposition</C></Index>

<C>RadicalOfAlgebra</C>, <C>CentralIdempotentsOfAlgebra</C> and <C>DirectSumDecomposition</C> are fast for
the algebra of a finite group over a finite field or an abelian number field. The last two have one entry for each
block, in the order of <Ref Attr="BlocksOfGroupAlgebra"/> or of the components, which need not be &GAP;'s.
Unlike &GAP;'s own method, the last also takes an algebra that is not semisimple.
<P/>
The dimension of the radical needs only the simple modules. Its basis is found when it is asked for, and may have
<M>2^{28}</M> terms.
<Example><![CDATA[
gap> FG := GroupRing(GF(2), AlternatingGroup(5));;
gap> J := RadicalOfAlgebra(FG);;
gap> [Dimension(J), Sum(AlternatingGroup(5), g -> g * One(FG)) in J];
[ 35, true ]
gap> List(DirectSumDecomposition(FG), Dimension);
[ 44, 16 ]
]]></Example>
</Section>

<Section Label="arithmetic-methods">
<Heading>The methods</Heading>

For a product <M>ab</M>, each group element in <M>a</M> is written as <M>uv</M>,
with about <M>\sqrt{|G|}</M> values each of <M>u</M> and <M>v</M>. What is left
is to combine the few rows <M>vb</M>. That takes <M>|G|^2</M> operations on machine
numbers, where these are exact, and only <M>|G|^{3/2}</M> in the group.
<P/>
An inverse is sought in the ring of the subgroup that the support generates. The
powers of an element, or the translates of the generators of an ideal, are followed
first, as they often span a small space. If they do not, and the algebra is
semisimple, inverses, dimensions and membership are read off the small matrices of
the isomorphism. In the modular case, and for small groups over a finite field, the
generators are spun in the regular module, at a cost of <M>|G|^3</M> operations and
<M>|G|^2</M> entries, which over <C>GF(2)</C> are single bits. A basis always comes
from spinning. In characteristic 0 all this is done modulo primes, and proved
(Section&nbsp;<Ref Sect="theory-proofs"/>).
</Section>
</Chapter>
