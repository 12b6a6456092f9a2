<Chapter Label="arithmetic">
<Heading>Arithmetic in group rings</Heading>

Once the package is loaded, some of &GAP;'s own operations on group rings run in
the kernel. There is nothing to call, and where &GAP; has a result ours is equal. The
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
So are <C>+</C>, <C>Intersection</C>, <C>IsSubset</C> and <C>=</C>, for ideals of any sides and for their sums and
intersections. A result is an ideal on the sides that both operands have, and else a vector space. Its dimension is
found when it is asked for, and needs no basis. Without the package, <C>+</C> of a left and a right ideal is their
outer direct sum as rings, which <C>DirectSum</C> still gives.
<Example><![CDATA[
gap> J := RightIdeal(FG, [One(FG) + (1, 2)]);;
gap> I + J;
<vector space of dimension 20 over GF(2)>
gap> Intersection(J, TwoSidedIdeal(FG, [y]));
<right ideal of dimension 11 over GF(2)>
]]></Example>
</Section>

<Section Label="arithmetic-matrices">
<Heading>Matrices over a group algebra</Heading>
<Index Key="NullspaceMat"><C>NullspaceMat</C></Index>
<Index Key="SolutionMat"><C>SolutionMat</C></Index>

A matrix is a list of rows whose entries lie in one group algebra, over a finite field of any characteristic or
over an abelian number field. Vectors are rows, so <M>v \mapsto vM</M> is a homomorphism of left modules. Products
of such matrices are fast, and these operations are new:
<List>
<Mark><C>NullspaceMat(M)</C></Mark>
<Item>Rows that generate the kernel as a left module. Over a semisimple algebra they are as few as possible.
Otherwise none can be left out. That makes them as few as possible if the algebra is local, as for a
<M>p</M>-group in characteristic <M>p</M>; else there may be a shorter list.</Item>
<Mark><C>SolutionMat(M, b)</C></Mark>
<Item>Some <M>x</M> with <M>xM = b</M>, or <K>fail</K>.</Item>
<Mark><C>Inverse(M)</C></Mark>
<Item>The inverse of a square matrix, or <K>fail</K>. No entry need be a unit.</Item>
</List>
<Example><![CDATA[
gap> FG := GroupRing(GF(2), SymmetricGroup(3));;
gap> e := One(FG) + (1, 2, 3) + (1, 3, 2);; f := One(FG) - e;;
gap> M := [[e, f * (1, 2)], [f, e]];;
gap> Inverse(M) = [[e, f], [f * (1, 2), e]];
true
gap> SolutionMat(M, [e + f, e]) = [e, One(FG)];
true
gap> K := NullspaceMat([[e], [e]]);;
gap> [Length(K), RankMat(ExpandedMatrix(FG, K))];
[ 2, 10 ]
]]></Example>
The entries must generate a group of order at most <M>2^{20}</M>, or <M>2^{12}</M> if it consists neither of
permutations nor of pc words; the ring's own group may be larger, or infinite. Only in that case can a semisimple
algebra get more generators than it needs: as many as the subgroup's. An element does not know its ring's field, so
a matrix over the integers is taken as one over the rationals. A ragged matrix, or one with entries from several
rings, is an error.

<ManSection>
<Func Name="ExpandedMatrix" Arg="FG, M[, side]"/>
<Returns>a matrix over <M>F</M>, compressed if <M>F</M> has at most 256 elements</Returns>
<Description>
The matrix of <M>v \mapsto vM</M>. It has a block of side <M>|G|</M> for each entry of <A>M</A>, and the
coordinates follow <C>AsSSortedList(G)</C>. If <A>side</A> is <C>"left"</C> and not <C>"right"</C>, the block of an
entry <M>a</M> stays in its place, and is the matrix of <M>x \mapsto ax</M>. Blocks of different sides commute, as
lifted products need.
<Example><![CDATA[
gap> Display(ExpandedMatrix(FG, [[One(FG) + (1, 2), e]]));
 1 . 1 . . . 1 . . 1 1 .
 . 1 . 1 . . . 1 1 . . 1
 1 . 1 . . . . 1 1 . . 1
 . 1 . 1 . . 1 . . 1 1 .
 . . . . 1 1 1 . . 1 1 .
 . . . . 1 1 . 1 1 . . 1
]]></Example>
</Description>
</ManSection>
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
<P/>
A sparse matrix first loses the rows that have a pivot of one term. The rest is treated in the ring of the subgroup
that its entries generate, by the method that is estimated to be cheapest. One is the expanded matrix, at the cube
of its side. The other is the isomorphism, if the algebra is semisimple. There a component with a strong Shoda pair
and a large centre becomes matrices of polynomials modulo a cyclotomic one, which is never factored. For small
degrees the time is then near linear in <M>|G|</M>, but for the inversion of each pivot, which is
quadratic. In characteristic 0 the coefficients of an answer may have as many digits as the expanded matrix has
rows, times those of the input.
</Section>
</Chapter>
