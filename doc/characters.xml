<Chapter Label="characters">
<Heading>Characters, descent and blocks</Heading>

Throughout, <A>G</A> is a finite group, <A>F</A> an abelian number field,
<A>p</A> a prime, and <A>chi</A> an irreducible character of <A>G</A> or its
position in <C>Irr(<A>G</A>)</C>.

<Section Label="irreducible-characters">
<Heading>The character table</Heading>

<ManSection>
<Attr Name="IrrWedderburn" Arg="G"/>
<Returns>a list of characters</Returns>
<Description>
The irreducible characters on <C>ConjugacyClasses(<A>G</A>)</C>, by ascending degree and the
trivial one first. They become <C>Irr(<A>G</A>)</C> if the group has none yet. Their order within
one degree may change from one release to the next.
<Example><![CDATA[
gap> G := MathieuGroup(23);;
gap> List(IrrWedderburn(G), chi -> chi[1]);
[ 1, 22, 45, 45, 230, 231, 231, 231, 253, 770, 770, 896, 896, 990, 990, 1035,
  2024 ]
gap> Irr(G) = IrrWedderburn(G);
true
gap> SchurIndexByCharacter(Rationals, G, 17);
1
]]></Example>
<List>
<Item>A solvable group gets them from the descent, on &GAP;'s classes, within the limits of
Section&nbsp;<Ref Sect="solvable-limits"/>. It may have <M>2^{14}</M> classes.</Item>
<Item>So may the symmetric group on its moved points, which gets them from &GAP;'s formula.</Item>
<Item>Any other group gets them by induction, within the limits of
Section&nbsp;<Ref Sect="non-solvable-limits"/>. If it has no conjugacy classes yet, it gets the
kernel's.</Item>
</List>
A function of this package that needs <C>Irr(<A>G</A>)</C>, as it does for a position, calls
<C>IrrWedderburn</C> if the order exceeds <M>2^{15}</M> and no table is known. Smaller groups
get &GAP;'s own table, so that positions are the same as without the package. For a large group, call
<C>Irr</C> first to have &GAP;'s positions.
</Description>
</ManSection>

</Section>

<Section Label="bycharacter">
<Heading>Components by character</Heading>

<ManSection>
<Func Name="GaloisRepsOfCharacters" Arg="F, G"/>
<Returns>the first position in <C>Irr(<A>G</A>)</C> of each class of characters
that are Galois conjugate over <A>F</A></Returns>
<Description>
These classes correspond to the simple components of <M>FG</M>.
<Example><![CDATA[
gap> List([Rationals, CF(5)],
>         F -> Length(GaloisRepsOfCharacters(F, AlternatingGroup(5))));
[ 4, 5 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SimpleComponentOfGroupRingByCharacter" Arg="F, G, chi"/>
<Func Name="SimpleComponentByCharacterDescent" Arg="F, G, chi"/>
<Func Name="WedderburnDecompositionByCharacterDescent" Arg="F, G"/>
<Returns>the entry of the component of <A>chi</A> in <M>FG</M>; for the third
function, the list of all entries</Returns>
<Description>
The first two are <Ref Oper="SimpleAlgebraByCharacterInfo"/> for
<C>GroupRing(<A>F</A>, <A>G</A>)</C>, which makes its own descent to subgroups.
The third lists the components in the order of
<Ref Func="GaloisRepsOfCharacters"/>. It needs the character table, so
<Ref Attr="WedderburnDecompositionInfo"/> is the better choice when the order
does not matter.
<Example><![CDATA[
gap> G := QuaternionGroup(8);;
gap> SimpleComponentOfGroupRingByCharacter(CF(3), G, 5);
[ 2, CF(3) ]
gap> SchurIndex(SimpleComponentByCharacterDescent(CF(7), G, 5));
2
gap> List(WedderburnDecompositionByCharacterDescent(Rationals, G), SchurIndex);
[ 1, 1, 1, 1, 2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="CharacterDescent" Arg="F, G, chi, e, H"/>
<Func Name="GlobalCharacterDescent" Arg="F, G, chi"/>
<Returns>a list <C>[r, K, H, k]</C></Returns>
<Description>
Here <M>K = F(\chi)</M>, and <M>\psi</M> = <C>Irr(H)[k]</C> is a character with
values in <M>K</M> and of degree <M>\chi(1)/r</M>. The first function looks for
such a <M>\psi</M> whose multiplicity in the restriction of <M>\chi</M> to the
subgroup <A>H</A> is positive and prime to the integer <A>e</A>. The Brauer
classes of <M>\chi</M> and <M>\psi</M> over <M>K</M> then have the same
<M>q</M>-part for every prime <M>q</M> that divides <A>e</A>. If there is none,
the result has <M>r = 1</M>, <M>H = G</M> and <M>\psi = \chi</M>.
<P/>
The second descends through maximal subgroups for as long as it can, with an
<A>e</A> that keeps the whole Brauer class.
<Example><![CDATA[
gap> G := SmallGroup(24, 3);;
gap> chi := First(Irr(G), chi -> chi[1] = 2 and Conductor(chi) = 1);;
gap> descent := CharacterDescent(Rationals, G, chi, 6, DerivedSubgroup(G));;
gap> [descent[1], descent[2], Size(descent[3])];
[ 1, Rationals, 8 ]
gap> Size(GlobalCharacterDescent(CF(4), G, chi)[3]) <= 4;
true
]]></Example>
</Description>
</ManSection>

</Section>

<Section Label="blocks">
<Heading>Blocks and dyadic Schur groups</Heading>

These are the tools with which Herman's <E>Schur indices in GAP</E> (2023)
computes local indices. The index functions of this package do not depend on
them.

<ManSection>
<Func Name="DefectGroupOfConjugacyClassAtP" Arg="G, c, p"/>
<Returns>a Sylow <A>p</A>-subgroup of the centraliser of an element of
<C>ConjugacyClasses(<A>G</A>)[<A>c</A>]</C></Returns>
<Description>
<Example><![CDATA[
gap> G := SymmetricGroup(4);;
gap> c := PositionProperty(ConjugacyClasses(G), class -> (1, 2) in class);;
gap> Size(DefectGroupOfConjugacyClassAtP(G, c, 2));
4
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="DefectGroupsOfPBlock" Arg="G, chi, p"/>
<Func Name="DefectOfCharacterAtP" Arg="G, chi, p"/>
<Returns>the conjugacy class of defect groups of the <A>p</A>-block of
<A>chi</A>, and the <M>d</M> for which they have order <M>p^d</M></Returns>
<Description>
Both need only the ordinary character table.
<Example><![CDATA[
gap> G := SymmetricGroup(5);;
gap> chi := First(Irr(G), chi -> chi[1] = 4);;
gap> Group((1, 2)) in DefectGroupsOfPBlock(G, chi, 2);
true
gap> DefectOfCharacterAtP(G, chi, 2);
1
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="LocalIndexAtPByBrauerCharacter" Arg="F, G, chi, p"/>
<Returns>the local index <M>m</M> of <A>chi</A> over <A>F</A> at <A>p</A>, or
<C>[m, "DGnotCyclic"]</C> if its defect groups are not cyclic</Returns>
<Description>
For a cyclic defect group in a <A>p</A>-solvable group, <M>m</M> comes from the
field of values of a Brauer constituent, by a theorem of Benard. In all other
cases it comes from the invariants of the component, and is just as exact.
<Example><![CDATA[
gap> G := SmallGroup(63, 1);;
gap> chi := First(Irr(G), chi -> Conductor(chi) = 21);;
gap> LocalIndexAtPByBrauerCharacter(Rationals, G, chi, 7);
3
gap> LocalIndexAtPByBrauerCharacter(Rationals, QuaternionGroup(8), 5, 2);
[ 2, "DGnotCyclic" ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="FinFieldExt" Arg="F, G, p, chi, phi"/>
<Returns>the residue degree at <A>p</A> of <M>F(\chi, \varphi)</M> over
<M>F(\chi)</M></Returns>
<Description>
<A>phi</A> is an element of <C>Irr(CharacterTable(<A>G</A>) mod <A>p</A>)</C>,
or its position there.
<Example><![CDATA[
gap> G := SmallGroup(63, 1);;
gap> chi := First(Irr(G), chi -> Conductor(chi) = 21);;
gap> phi := First(Irr(CharacterTable(G) mod 7), phi -> Conductor(phi) = 9);;
gap> FinFieldExt(Rationals, G, 7, chi, phi);
3
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="IsDyadicSchurGroup" Arg="G"/>
<Returns><K>true</K> or <K>false</K></Returns>
<Description>
The result is <K>true</K> for the quaternion group of order 8, and for an
extension of a group <M>U</M> of odd prime order by a 2-group such that
<M>G</M> acts on <M>U</M> nontrivially and by powers of <M>x \mapsto x^2</M>,
and some faithful irreducible character has local index 2 at the prime 2.
<Example><![CDATA[
gap> Filtered([1 .. 52], i -> IsDyadicSchurGroup(SmallGroup(48, i)));
[ 15, 16, 40, 41 ]
]]></Example>
</Description>
</ManSection>

</Section>
</Chapter>
