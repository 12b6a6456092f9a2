<Chapter Label="modular">
<Heading>The modular case</Heading>

If the characteristic <M>p</M> of a finite field <M>F</M> divides <M>|G|</M>, the algebra <M>FG</M> has a
radical <M>J</M>, and only <M>FG/J</M> is a sum of matrix algebras. The functions of &Wedderga; then raise an
error. Those of this chapter take any finite field, whether or not it splits the group, and a semisimple
algebra too. Position <M>i</M> is that of <Ref Attr="WedderburnQuotientInfo"/>.

<Section Label="modular-simple">
<Heading>Simple modules</Heading>

<ManSection>
<Attr Name="WedderburnQuotientInfo" Arg="FG"/>
<Returns>a sorted list of pairs <C>[n, q]</C></Returns>
<Description>
The components of <M>FG/J</M>, as the <M>n \times n</M> matrices over the field with <M>q</M> elements. Each
has one simple <M>FG</M>-module, of dimension <M>n \log_{|F|} q</M>, and the trivial one comes first. If
<M>J</M> is zero, this is <Ref Attr="WedderburnDecompositionInfo"/>.
<P/>
<Ref Func="WedderburnRepresentations"/> gives an absolutely irreducible representation for each, over the
field with <M>q</M> elements.
<Example><![CDATA[
gap> FG := GroupRing(GF(3), MathieuGroup(12));;
gap> WedderburnQuotientInfo(FG);
[ [ 1, 3 ], [ 10, 3 ], [ 10, 3 ], [ 15, 3 ], [ 15, 3 ], [ 34, 3 ],
  [ 45, 3 ], [ 45, 3 ], [ 45, 3 ], [ 54, 3 ], [ 99, 3 ] ]
gap> rho := WedderburnRepresentation(FG, 6);;
gap> MTX.IsAbsolutelyIrreducible(
>      GModuleByMats(MappingGeneratorsImages(rho)[2], GF(3)));
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SizeOfUnitGroup" Arg="FG"/>
<Returns>an integer</Returns>
<Description>
The number of invertible elements: <M>|J|</M> times the orders of the groups <M>GL(n, q)</M>. It may have at
most <M>2^{28}</M> bits.
<Example><![CDATA[
gap> SizeOfUnitGroup(GroupRing(GF(2), SymmetricGroup(3)));
12
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="modular-tables">
<Heading>Brauer tables</Heading>
<Index>Brauer table</Index>
<Index Key="IBr"><C>IBr</C></Index>

<C>CharacterTable(G) mod p</C> and <C>IBr(G, p)</C> work for a group that &GAP; knows only by its generators,
and so do <C>DecompositionMatrix</C> and <C>BlocksInfo</C>. A table that &GAP; finds by itself, as for a
<M>p</M>-solvable group, is left to it. In ours the characters ascend by degree, the trivial one first.
Eigenvalues are lifted as by <C>BrauerCharacterValue</C>; where &GAP; lacks the Conway polynomial for that,
the lift is some consistent one.
<Example><![CDATA[
gap> table := CharacterTable(Group((1,2,3,4,5,6,7), (1,2)(3,6))) mod 7;;
gap> List(Irr(table), DegreeOfCharacter);
[ 1, 3, 5, 7 ]
gap> List(BlocksInfo(table), block -> block.defect);
[ 1, 0 ]
gap> Sum(DecompositionMatrix(table));
[ 2, 3, 2, 1 ]
]]></Example>
The result is <K>fail</K>, as it is without the package, if the simple modules are beyond the limits below, or
if &GAP; has no Conway polynomial for the field of one of them. <Ref InfoClass="InfoWedderga"/> then says why.
</Section>

<Section Label="modular-blocks">
<Heading>Blocks and the Cartan matrix</Heading>

<ManSection>
<Attr Name="BlocksOfGroupAlgebra" Arg="FG"/>
<Returns>a list of records</Returns>
<Description>
The indecomposable two-sided summands of <A>FG</A>, in the order of their first components, so that the
principal block comes first. Each has its central <C>idempotent</C>, its <C>dimension</C> over <M>F</M>, the
positions of its <C>components</C>, and a <C>defectGroup</C>, which is fixed only up to conjugacy. The
idempotents need a list of the group, within the limits of Chapter&nbsp;<Ref Chap="idempotents"/>.
<Example><![CDATA[
gap> blocks := BlocksOfGroupAlgebra(GroupRing(GF(2), AlternatingGroup(7)));;
gap> List(blocks, b -> [b.components, b.dimension, IdGroup(b.defectGroup)]);
[ [ [ 1, 5, 6 ], 2088, [ 8, 3 ] ], [ [ 2, 3, 4 ], 432, [ 4, 2 ] ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Attr Name="CartanMatrixOfGroupAlgebra" Arg="FG"/>
<Returns>a matrix of integers</Returns>
<Description>
Entry <M>(i, j)</M> counts simple module <M>j</M> among the composition factors of the projective cover of
simple module <M>i</M>. Over a field that does not split, the matrix need not be symmetric. It needs neither a
projective module nor a list of the group.
<Example><![CDATA[
gap> CartanMatrixOfGroupAlgebra(GroupRing(GF(2), AlternatingGroup(4)));
[ [ 2, 1 ], [ 2, 3 ] ]
gap> CartanMatrixOfGroupAlgebra(GroupRing(GF(4), AlternatingGroup(4)));
[ [ 2, 1, 1 ], [ 1, 2, 1 ], [ 1, 1, 2 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="modular-projectives">
<Heading>Projective modules</Heading>

<ManSection>
<Func Name="ProjectiveIndecomposableModule" Arg="FG, i"/>
<Returns>a module for &GAP;'s MeatAxe</Returns>
<Description>
The projective cover of simple module <A>i</A>, over <M>F</M>, with a matrix for each of
<C>GeneratorsOfGroup(G)</C>.
</Description>
</ManSection>

<ManSection>
<Func Name="LoewyLayersOfProjective" Arg="FG, i"/>
<Returns>a list of lists of integers</Returns>
<Description>
For that module <M>P</M>, the multiplicities of the simple modules in <M>P/PJ</M>, in <M>PJ/PJ^2</M>, and so
on. They sum to row <A>i</A> of the Cartan matrix.
<Example><![CDATA[
gap> FG := GroupRing(GF(2), SymmetricGroup(4));;
gap> ProjectiveIndecomposableModule(FG, 2).dimension;
8
gap> LoewyLayersOfProjective(FG, 2);
[ [ 0, 1 ], [ 1, 1 ], [ 1, 0 ], [ 0, 1 ] ]
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="modular-limits">
<Heading>Limits</Heading>

No module of dimension above <M>2^{14}</M> is built; the error names the dimension that would be needed. Such
modules are
<List>
<Item>a permutation module, or the natural one of a matrix group;</Item>
<Item>the least tensor product of two simple modules that holds a new one;</Item>
<Item>a projective cover, and the module that it is cut from, which is induced from a large subgroup of order
prime to <M>p</M>.</Item>
</List>
A group is refused at once if its order and its number of classes let one expect too large a simple module.
The limits of <Ref Attr="IrrWedderburn"/> on order and classes hold for <M>G</M> modulo its largest normal
<M>p</M>-subgroup. The characteristic must be below <M>2^{63}</M>, and for projective modules so must the size
of the part of <M>F</M> that the simple modules need. Each Loewy layer costs up to the cube of the dimension, so
a module with a thousand layers takes minutes.
</Section>
</Chapter>
