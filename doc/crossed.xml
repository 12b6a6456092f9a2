<Chapter Label="crossed">
<Heading>Components as rings</Heading>

The functions of Chapter <Ref Chap="decomposition"/> describe each simple
component by a list of numbers. Those of this chapter build a ring from that
list, in which you can compute: a crossed product, or an algebra with structure
constants. <C>IsCommutative</C> and <Ref Func="SchurIndex"/> accept these rings.

<Section Label="component-rings">
<Heading>The rings of a decomposition</Heading>

<Table Align="ll">
<Row><Item><E>entry</E></Item><Item><E>ring</E></Item></Row>
<HorLine/>
<Row><Item><C>[1, F]</C></Item><Item>the field <C>F</C></Item></Row>
<Row><Item><C>[n, F]</C></Item><Item><C>F^[n, n]</C></Item></Row>
<Row><Item><C>[n, q]</C></Item>
  <Item><C>GF(q)^[n, n]</C>, also for <M>n = 1</M></Item></Row>
<Row><Item><C>[1, F, k, ...]</C></Item>
  <Item>a crossed product <C>R</C> with centre <C>F</C></Item></Row>
<Row><Item><C>[n, F, k, ...]</C></Item>
  <Item><C>R^[n, n]</C>; the list <C>[n, R]</C> if <M>n</M> is a
  fraction</Item></Row>
</Table>

The coefficient field of <C>R</C> is <M>F(\zeta)</M>, for <M>\zeta</M> =
<C>E(k)</C>. Its group consists of the residues <C>ZmodnZObj(a, k)</C> for which
<M>\zeta \mapsto \zeta^a</M> fixes <M>F</M>.
<P/>
Where &GAP; has no Conway polynomial at hand, the field with <M>q</M> elements
is an <C>AlgebraicExtension</C> of the prime field, of degree at most 2000.

<ManSection>
<Attr Name="WedderburnDecomposition" Arg="FG"/>
<Returns>a list of rings</Returns>
<Description>
One ring for each entry of <Ref Attr="WedderburnDecompositionInfo"/>, in the
same order. Over a finite field every call returns a new mutable list.
<Example><![CDATA[
gap> G := QuaternionGroup(8);;
gap> W := WedderburnDecomposition(GroupRing(Rationals, G));;
gap> List(W, IsCommutative);
[ true, true, true, true, false ]
gap> [IsCrossedProduct(W[5]), SchurIndex(W[5])];
[ true, 2 ]
gap> WedderburnDecomposition(GroupRing(GF(5), SymmetricGroup(3)));
[ ( GF(5)^[ 1, 1 ] ), ( GF(5)^[ 1, 1 ] ), ( GF(5)^[ 2, 2 ] ) ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SimpleAlgebraByCharacter" Arg="FG, chi"/>
<Returns>a ring</Returns>
<Description>
The component on which the irreducible character <A>chi</A> does not vanish.
<A>chi</A> may also be a position in <C>Irr(G)</C>.
<Example><![CDATA[
gap> G := PSL(2, 7);;
gap> chi := First(Irr(G), chi -> chi[1] = 3);;
gap> SimpleAlgebraByCharacter(GroupRing(Rationals, G), chi);
( NF(7,[ 1, 2, 4 ])^[ 3, 3 ] )
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SimpleAlgebraByStrongSP" Arg="FG, H, K[, C]"/>
<Func Name="SimpleAlgebraByStrongSPNC" Arg="FG, H, K[, C]"/>
<Returns>a ring</Returns>
<Description>
The component of the strong Shoda pair (<A>H</A>, <A>K</A>). Over a finite field
<A>C</A> is a cyclotomic class of generators modulo the index of <A>K</A> in
<A>H</A>, or one of its members. The <C>NC</C> form does not test the pair.
<Example><![CDATA[
gap> H := Group((1, 2, 3, 4, 5));;
gap> G := ClosureGroup(H, (2, 3, 5, 4));;
gap> K := TrivialSubgroup(G);;
gap> SimpleAlgebraByStrongSP(GroupRing(Rationals, G), H, K);
<crossed product over CF(5) of a group of size 4>
gap> SimpleAlgebraByStrongSPNC(GroupRing(GF(3), G), H, K, 1);
( GF(3)^[ 4, 4 ] )
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="crossed-products">
<Heading>Crossed products</Heading>

A crossed product of a group <M>G</M> over a ring <M>R</M> consists of the finite
sums of terms <M>u_g r</M>, with
<Display>(u_g r)(u_h s) = u_{gh}\, t(g,h)\, r^h s.</Display>
Here <M>r \mapsto r^h</M> is the <E>action</E> of <M>h</M> and <M>t</M> is the
<E>twisting</E>. Coefficients stand on the right, and <M>u_g r</M> prints as
<C>(g)*(r)</C>.

<ManSection>
<Func Name="CrossedProduct" Arg="R, G, act, twist"/>
<Filt Name="IsCrossedProduct" Arg="RG" Type="Category"/>
<Description>
<A>R</A> is an associative ring with one. With <C>RG</C> the result,
<C>act(RG, h)</C> returns an automorphism of <A>R</A> and
<C>twist(RG, g, h)</C> a unit of <A>R</A>.
<P/>
The product is taken to be associative, without a test. It is so when
<M>t(gh,k)\,t(g,h)^k = t(g,hk)\,t(h,k)</M> and
<M>(r^g)^h = t(g,h)^{-1} r^{gh}\, t(g,h)</M> throughout.
<P/>
<Ref Func="SchurIndex"/> accepts the result if <A>G</A> acts faithfully on an
abelian number field or a finite field <A>R</A>, and the twisting consists of
roots of unity. It tests associativity first.
<Example><![CDATA[
gap> G := Units(Integers mod 6);;
gap> act := {RG, g} -> ANFAutomorphism(CF(3), Int(g));;
gap> twist := {RG, g, h} -> (-1) ^ ((Int(g) - 1) * (Int(h) - 1) / 16);;
gap> RG := CrossedProduct(CF(3), G, act, twist);
<crossed product over CF(3) of a group of size 2>
gap> [IsCrossedProduct(RG), IsCommutative(RG), SchurIndex(RG)];
[ true, false, 2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="ActionForCrossedProduct" Arg="RG"/>
<Attr Name="TwistingForCrossedProduct" Arg="RG"/>
<Attr Name="UnderlyingMagma" Arg="RG" Label="for a crossed product"/>
<Description>
The functions and the group that <A>RG</A> was made from.
<C>LeftActingDomain</C> gives the coefficient ring.
<Example><![CDATA[
gap> g := ZmodnZObj(5, 6);;
gap> E(3) ^ ActionForCrossedProduct(RG)(RG, g);
E(3)^2
gap> TwistingForCrossedProduct(RG)(RG, g, g);
-1
gap> UnderlyingMagma(RG) = G;
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="CenterOfCrossedProduct" Arg="RG"/>
<Returns>a field</Returns>
<Description>
The centre, as a subfield of the coefficients. The group must act faithfully on
an abelian number field or a finite field. <C>Centre</C> gives the same as a
subring of <A>RG</A>.
<Example><![CDATA[
gap> CenterOfCrossedProduct(RG);
Rationals
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="OperationRecord" Arg="RG"/>
<Description>
A record of data for the action and the twisting. You may set one on a crossed
product of your own. For a component, the twisting is
<C>E(orderroot)^Int(cocycle(g, h))</C>, and <C>redu</C> maps the residues modulo
<C>cond</C> that fix the centre onto the group.
<Example><![CDATA[
gap> Set(RecNames(OperationRecord(W[5])));
[ "cocycle", "cond", "orderroot", "redu" ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ElementOfCrossedProduct" Arg="Fam, zero, coeffs, elts"/>
<Filt Name="IsElementOfCrossedProduct" Arg="x" Type="Category"/>
<Filt Name="IsCrossedProductObjDefaultRep" Arg="x" Type="Representation"/>
<Attr Name="CoefficientsAndMagmaElements" Arg="x"
  Label="for an element of a crossed product"/>
<Attr Name="ZeroCoefficient" Arg="x"
  Label="for an element of a crossed product"/>
<Description>
The sum of the terms with group elements <A>elts</A> and coefficients
<A>coeffs</A>, in the crossed product whose elements have the family <A>Fam</A>.
<A>zero</A> is the zero of the coefficient ring. The two attributes take an
element apart, as they do in a group ring.
<Example><![CDATA[
gap> Fam := ElementsFamily(FamilyObj(RG));;
gap> x := ElementOfCrossedProduct(Fam, 0, [2, E(3)], [One(G), g]);
(ZmodnZObj( 1, 6 ))*(2)+(ZmodnZObj( 5, 6 ))*(E(3))
gap> [IsElementOfCrossedProduct(x), ZeroCoefficient(x)];
[ true, 0 ]
gap> CoefficientsAndMagmaElements(x);
[ ZmodnZObj( 1, 6 ), 2, ZmodnZObj( 5, 6 ), E(3) ]
]]></Example>
</Description>
</ManSection>

<Subsection Label="crossed-arithmetic">
<Heading>Arithmetic</Heading>
<C>Embedding</C> takes the group or the coefficient ring into the crossed
product. An element may be multiplied by a coefficient on either side, and a
group element <M>g</M> in a sum or a product stands for <M>u_g</M>.
<C>Inverse</C> works for a single term, and for any element if the group is
finite and the coefficients form a field or a ring of cyclotomics.
<P/>
<C>Basis</C> lists the <M>u_g</M>. <C>Coefficients</C> and
<C>LinearCombination</C> put the coefficients on their right. &GAP;'s subspaces
and subalgebras need central scalars: write <C>Algebra(F, generators)</C> with
<C>F</C> in the centre. For ideals, use structure constants.
<Example><![CDATA[
gap> u := g ^ Embedding(G, RG);;
gap> E(3) * u;
(ZmodnZObj( 5, 6 ))*(E(3)^2)
gap> Coefficients(Basis(RG), x ^ -1);
[ 2/5, -1/5*E(3) ]
gap> Dimension(Algebra(Rationals, [x]));
2
]]></Example>
</Subsection>
</Section>

<Section Label="structure-constants">
<Heading>Structure constants</Heading>

<ManSection>
<Func Name="CyclotomicAlgebraAsSCAlgebra" Arg="A"/>
<Returns>an algebra with structure constants</Returns>
<Description>
The algebra that the entry <A>A</A> describes, matrix size included. Its
dimension over the centre is the square of its degree. The basis consists of the products <M>e_{rs} u_a \zeta^i</M> of a matrix
unit, a basis element of the crossed product and a power of <C>E(k)</C>, in
lexicographic order.
<P/>
For a fractional size <M>n</M>, an isomorphic entry of whole size is used. If
none is found, the result is the list of <M>n</M> and the algebra of size 1.
<P/>
A table is built up to degree 48. Beyond, the elements are matrices of size at most
1000 with entries in the algebra of size 1; the scalars, the dimension and the basis
are as above. If the algebra of size 1 is too large as well, the least entry in its Brauer class takes its place.
<Example><![CDATA[
gap> A := CyclotomicAlgebraAsSCAlgebra([1, Rationals, 4, [2, 3, 2]]);
<algebra of dimension 4 over Rationals>
gap> List(Basis(A), v -> v ^ 2);
[ v.1, (-1)*v.1, (-1)*v.1, (-1)*v.1 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="WedderburnDecompositionAsSCAlgebras" Arg="FG"/>
<Func Name="SimpleComponentByCharacterAsSCAlgebra" Arg="F, G, chi"/>
<Description>
All components of <A>FG</A>, or that of one character. A split component is a
field or a full matrix algebra, and any other has structure constants.
<Example><![CDATA[
gap> G := SL(2, 3);;
gap> W := WedderburnDecompositionAsSCAlgebras(GroupRing(Rationals, G));;
gap> Filtered(W, A -> SchurIndex(A) > 1);
[ <algebra of dimension 4 over Rationals> ]
gap> chi := First(Irr(G), chi -> chi[1] = 3);;
gap> SimpleComponentByCharacterAsSCAlgebra(Rationals, G, chi);
( Rationals^[ 3, 3 ] )
]]></Example>
</Description>
</ManSection>
</Section>
</Chapter>
