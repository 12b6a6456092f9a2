<Chapter Label="decomposition">
<Heading>The Wedderburn decomposition</Heading>

The group may be finite of any kind that &GAP; can compute with, and the field an
abelian number field or a finite field whose characteristic does not divide the
order. Finiteness of a finitely presented group cannot be decided in general: the
common infinite ones are recognised, and others keep &GAP;'s coset enumeration busy
until you interrupt it.

<Section Label="entries">
<Heading>Entries</Heading>

A simple algebra is described by a list, in which <M>\zeta</M> is <C>E(k)</C>.
<List>
<Mark><C>[n, F]</C></Mark>
<Item>The <M>n \times n</M> matrices over the number field <M>F</M>.</Item>
<Mark><C>[n, F, k, [d, a, b]]</C></Mark>
<Item>The matrices over the algebra that <M>F(\zeta)</M> and a unit <M>u</M>
generate, with <M>u^{-1} \zeta u = \zeta^a</M> and <M>u^d = \zeta^b</M>.</Item>
<Mark><C>[n, F, k, [[d1, a1, b1], ...], [[c12, c13, ...], [c23, ...], ...]]</C></Mark>
<Item>The same with several units, and
<M>u_j u_i = u_i u_j \zeta^{{c_{ij}}}</M> for <M>i &lt; j</M>.</Item>
<Mark><C>[n, q]</C></Mark>
<Item>The matrices over the field with <M>q</M> elements.</Item>
</List>
The automorphisms <M>\zeta \mapsto \zeta^{{a_i}}</M>, of orders <M>d_i</M>, are a
basis of the Galois group of <M>F(\zeta)</M> over the centre <M>F</M>. A fraction
<M>n</M> stands for the algebra of degree <M>n d_1 d_2 \cdots</M> in the same Brauer
class.
</Section>

<Section Label="all-components">
<Heading>All components</Heading>

<ManSection>
<Attr Name="WedderburnDecompositionInfo" Arg="FG"/>
<Returns>a list of entries</Returns>
<Description>
Over the rationals the components of extremely strong pairs come first, and within
each part those of larger kernel. Over a larger number field, the components into
which each of these splits follow one another. Over a finite field the list is
sorted. The list depends only on the isomorphism type of the group.
<P/>
A split component is always <C>[n, F]</C>. For any other, all roots of unity of order
dividing <M>{\rm lcm}(4, {\rm exponent})</M> are tried. A whole <M>n</M> is
preferred, then a single unit, a small degree and a small <M>k</M>. If <M>n</M> has
to be a fraction, <Ref InfoClass="InfoWedderga"/> says so at level 1.
<P/>
There is no limit on the order. A group too large to list is decomposed from its
presentation if it is solvable (Section&nbsp;<Ref Sect="solvable-limits"/>), and else from
its characters (Section&nbsp;<Ref Sect="non-solvable-limits"/>). The list may have up to
<M>2^{24}</M> entries, and an abelian group up to <M>2^{22}</M> rational components.
The size <M>q^f</M> of a finite centre is written out, and refused if
<M>f \lfloor \log_2 q \rfloor</M> exceeds <M>2^{28}</M>.
<Example><![CDATA[
gap> WedderburnDecompositionInfo(GroupRing(Rationals, QuaternionGroup(8)));
[ [ 1, Rationals ], [ 1, Rationals ], [ 1, Rationals ], [ 1, Rationals ],
  [ 1, Rationals, 4, [ 2, 3, 2 ] ] ]
gap> WedderburnDecompositionInfo(GroupRing(CF(5), AlternatingGroup(5)));
[ [ 1, CF(5) ], [ 3, CF(5) ], [ 3, CF(5) ], [ 4, CF(5) ], [ 5, CF(5) ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="WedderburnDecompositionWithDivAlgParts" Arg="FG"/>
<Returns>a list of pairs</Returns>
<Description>
The same components in the same order, each as
<Ref Func="CyclotomicAlgebraWithDivAlgPart"/> gives it.
<Example><![CDATA[
gap> Last(WedderburnDecompositionWithDivAlgParts(
>      GroupRing(Rationals, SmallGroup(48, 15))));
[ 2, rec( Center := Rationals, DivAlg := true,
      LocalIndices := [ [ 2, 2 ], [ 3, 2 ] ], SchurIndex := 2 ) ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="IsIsomorphicGroupAlgebra" Arg="FG, FH"/>
<Returns><K>true</K> or <K>false</K></Returns>
<Description>
Whether two semisimple group algebras over one field are isomorphic as algebras over
it. Components are compared by their Hasse invariants, up to those automorphisms of
the centre that fix the field.
<Example><![CDATA[
gap> List([Rationals, CF(4)], F -> IsIsomorphicGroupAlgebra(
>      GroupRing(F, DihedralGroup(8)), GroupRing(F, QuaternionGroup(8))));
[ false, true ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="solvable-limits">
<Heading>Large solvable groups</Heading>

A solvable group of order up to <M>2^{96}</M> is decomposed from a polycyclic
presentation, with no list of its elements and no character table
(Section&nbsp;<Ref Sect="theory-presented"/>). Time and memory follow the number of
components. Each of these is refused with an error:
<List>
<Item>more than <M>2^{24}</M> rational components; the error gives a lower bound;</Item>
<Item>a prime divisor of the order above <M>2^{32}</M>, or an elementary abelian factor,
as a rule a chief factor, with more than <M>2^{26}</M> cyclic subgroups;</Item>
<Item>a section of order above <M>2^{26}</M> in which the descent is stuck, because all its
abelian normal subgroups are cyclic and none is its own centraliser;</Item>
<Item>a linear character of order above <M>2^{40}</M>, or above <M>2^{27}</M> if it enters
a crossed product.</Item>
</List>
<Example><![CDATA[
gap> G := SylowSubgroup(SymmetricGroup(32), 2);; Size(G);
2147483648
gap> info := WedderburnDecompositionInfo(GroupRing(Rationals, G));;
gap> [Length(info), Maximum(List(info, entry -> entry[1]))];
[ 26795, 2048 ]
]]></Example>
</Section>

<Section Label="non-solvable-limits">
<Heading>Large non-solvable groups</Heading>

Above order <M>2^{15}</M> the first of these that applies is used
(Section&nbsp;<Ref Sect="theory-induction"/>). All give the same list.
<List>
<Item>A direct product goes factor by factor, if it was made by <C>DirectProduct</C> or its
generators fall into sets that move disjoint points.</Item>
<Item>The symmetric or alternating group on its moved points goes by partitions.</Item>
<Item>If &GAP; has computed <C>Irr(G)</C>, it is used.</Item>
<Item>A group of order up to <M>2^{22}</M> with more than <M>2 |G|^{{1/2}}</M> classes, as a
large solvable radical brings about, is listed for the descent.</Item>
<Item>The kernel finds the classes and the characters of a permutation action, for an order up to
<M>2^{96}</M>. It refuses a group as soon as it has seen 4097 classes.</Item>
<Item>Where the kernel gives up, and for an order up to <M>2^{112}</M>, &GAP; computes the table.
That can take very long, and <Ref InfoClass="InfoWedderga"/> announces it with the cause. The kernel
gives up if it needs a subgroup with more than <M>2^{20}</M> classes; the largest are Sylow subgroups or a
little more.</Item>
</List>
The first two refuse more than <M>2^{24}</M> components with a lower bound on their number.
<Ref Attr="WedderburnDecompositionInfo"/> presents an algebra that is not split only if its degree
and <M>{\rm lcm}(4, {\rm exponent})</M> are below <M>2^{60}</M>;
<Ref Func="WedderburnDecompositionWithDivAlgParts"/> has no such limit.
<P/>
The kernel's time grows with the number of classes and with the degree of the action. For a matrix group
of dimension up to 64, over a finite field or the rationals, it seeks short orbits itself; a number field
counts with its degree. A group with no action on fewer than about 50,000 points, such as
<C>Sp(4, 31)</C>, is slow, and so is its refusal.
<Example><![CDATA[
gap> info := WedderburnDecompositionInfo(GroupRing(Rationals, MathieuGroup(23)));;
gap> List(info, entry -> entry[1]);
[ 1, 22, 45, 230, 231, 231, 253, 770, 896, 990, 1035, 2024 ]
gap> G := DirectProduct(SL(2, 5), AlternatingGroup(16));;
gap> Length(WedderburnDecompositionWithDivAlgParts(GroupRing(Rationals, G)));
826
]]></Example>
</Section>

<Section Label="one-component">
<Heading>One component</Heading>

Wherever a function takes a character of a pc group <M>G</M>, it may belong to a second copy
of <M>G</M> with the same presentation, as when <C>SmallGroup</C> is called twice. Characters of
other groups are refused.
<P/>
A class function that is not an irreducible character is an error. The test is complete if
<C>Irr(G)</C> is known, if the degree is 1, or if <M>|G| \leq 2^{15}</M>.
Larger groups that the kernel lists get that test too,
unless it needs over <M>2^{30}</M> products. Otherwise the function must have norm 1, an integral
central character, and values that fit the element orders and the power maps.

<ManSection>
<Oper Name="SimpleAlgebraByCharacterInfo" Arg="FG, chi"/>
<Returns>an entry</Returns>
<Description>
The component on which the irreducible character <A>chi</A> does not vanish, presented
as in <Ref Attr="WedderburnDecompositionInfo"/>. <A>chi</A> may be a position in
<C>Irr(G)</C>; if it is a character, no other character is computed.
<Example><![CDATA[
gap> G := SL(2, 5);;
gap> SimpleAlgebraByCharacterInfo(GroupRing(Rationals, G),
>        First(Irr(G), chi -> chi[1] = 6));
[ 3, Rationals, 4, [ 2, 3, 2 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SimpleAlgebraByStrongSPInfo" Arg="FG, H, K[, C]"/>
<Func Name="SimpleAlgebraByStrongSPInfoNC" Arg="FG, H, K[, C]"/>
<Returns>an entry</Returns>
<Description>
The component of the strong Shoda pair <M>(H, K)</M>, as the pair presents it:
<M>k = [H : K]</M>, and the units come from the normaliser of <M>K</M>. It is not
simplified, and over the rationals even one unit is given in the form with five
items. Over a finite field, <A>C</A> is a generating cyclotomic class modulo
<M>k</M>, or a member of one. Both functions check the pair, since that costs no more
than the answer.
<Example><![CDATA[
gap> G := DihedralGroup(IsPermGroup, 10);;
gap> H := DerivedSubgroup(G);; K := TrivialSubgroup(G);;
gap> SimpleAlgebraByStrongSPInfo(GroupRing(Rationals, G), H, K);
[ 1, NF(5,[ 1, 4 ]), 5, [ [ 2, 4, 0 ] ], [  ] ]
gap> SimpleAlgebraByStrongSPInfoNC(GroupRing(GF(3), G), H, K, 1);
[ 2, 9 ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="semisimplicity">
<Heading>Kinds of group algebra</Heading>

<ManSection>
<Prop Name="IsSemisimpleZeroCharacteristicGroupAlgebra" Arg="FG"/>
<Prop Name="IsSemisimpleANFGroupAlgebra" Arg="FG"/>
<Prop Name="IsSemisimpleRationalGroupAlgebra" Arg="FG"/>
<Prop Name="IsSemisimpleFiniteGroupAlgebra" Arg="FG"/>
<Description>
Whether the group ring <A>FG</A> belongs to a finite group and, in turn, to a field of
characteristic zero, to an abelian number field, to the rationals, or to a finite field
whose characteristic does not divide the order.
<Example><![CDATA[
gap> FG := GroupRing(CF(3), SymmetricGroup(3));;
gap> [IsSemisimpleZeroCharacteristicGroupAlgebra(FG),
>     IsSemisimpleANFGroupAlgebra(FG), IsSemisimpleRationalGroupAlgebra(FG),
>     IsSemisimpleFiniteGroupAlgebra(FG)];
[ true, true, false, false ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="notices">
<Heading>Notices</Heading>

<ManSection>
<InfoClass Name="InfoWedderga"/>
<Description>
At level 1, the default, it tells of a fractional matrix size, of an incomplete list of
idempotents, and of a character table that is left to &GAP;. At level 2 long work also shows its progress.
<Example><![CDATA[
gap> InfoLevel(InfoWedderga);
1
]]></Example>
</Description>
</ManSection>
</Section>

</Chapter>
