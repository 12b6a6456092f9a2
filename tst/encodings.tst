#@local Parts, Sound, G, diagonal, groups, QG, F, Make, Words
gap> START_TEST("encodings.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions are slow here

# These groups reach the kernel through a copy as permutations.
gap> Parts := G -> Collected(WedderburnDecompositionInfo(GroupRing(Rationals, G)));;
gap> Sound := G -> Parts(G) = Parts(Image(IsomorphismPermGroup(G)))
>    and ForAll(StrongShodaPairs(G), p -> IsSubgroup(G, p[1])
>    and Size(Subgroup(G, GeneratorsOfGroup(p[2]))) = Size(p[2])
>    and IsStrongShodaPair(G, p[1], p[2]));;

# Tuples: a product, a subgroup that is none, and nested and trivial factors.
gap> G := DirectProduct(QuaternionGroup(8), SL(2, 3));;
gap> diagonal := Group(G.1 * G.4, G.2 * G.5);;
gap> groups := [G, diagonal, DirectProduct(diagonal, Group(())),
>    DirectProduct(DihedralGroup(IsFpGroup, 6), SymmetricGroup(3), TrivialGroup())];;
gap> ForAll(groups, G -> IsDirectProductElement(One(G)) and Sound(G));
true
gap> QG := GroupRing(Rationals, groups[4]);;
gap> ForAll(PrimitiveCentralIdempotentsByStrongSP(QG), e -> e * e = e);
true

# Too large for GAP's own action of a group of tuples, on its elements.
gap> Parts(DirectProduct(SL(2, 5), AlternatingGroup(5), SmallGroup(21, 1))) = Parts(
>    DirectProduct(SL(IsPermGroup, 2, 5), AlternatingGroup(5),
>    Group((1, 2, 3, 4, 5, 6, 7), (2, 3, 5)(4, 7, 6))));
true

# Presentations: with a trivial generator, of the trivial group, of a subgroup.
gap> F := FreeGroup(3);;
gap> Make := {} -> F / [F.1 ^ 2 / F.2 ^ 3, F.1 ^ 2 / (F.1 * F.2) ^ 4, F.3];;
gap> ForAll([Make(), DerivedSubgroup(Make())], Sound);
true
gap> List([F / [F.1, F.2, F.3], TrivialSubgroup(Make())],
>    G -> [Parts(G), List(StrongShodaPairs(G)[1], Size)]);
[ [ [ [ [ 1, Rationals ], 1 ] ], [ 1, 1 ] ], 
  [ [ [ [ 1, Rationals ], 1 ] ], [ 1, 1 ] ] ]

# Elements with memory. Those of the pairs remember a word in the generators.
gap> ForAll([SymmetricGroup(3), SL(2, 3), QuaternionGroup(8)], function(plain)
>      local G;
>      G := GroupWithMemory(plain);
>      return Parts(G) = Parts(plain)
>        and Length(StrongShodaPairs(G)) = Length(StrongShodaPairs(plain))
>        and ForAll(StrongShodaPairs(G), p -> IsStrongShodaPair(G, p[1], p[2])
>          and ForAll(GeneratorsOfGroup(p[1]), x -> StripMemory(x) =
>            ResultOfStraightLineProgram(SLPOfElm(x), GeneratorsOfGroup(plain))));
>    end);
true

# The words do not depend on the permutations that GAP happens to know.
gap> Words := G -> List(StrongShodaPairs(G), p -> List(p,
>    U -> List(GeneratorsOfGroup(U), UnderlyingElement)));;
gap> G := Make();;
gap> IsomorphismPermGroup(G);;
gap> Words(G) = Words(Make());
true

# Long words. A dihedral group of order 2n has a pair for each divisor of n, and
# two more if n is even.
gap> G := F / [F.1 ^ 2000, F.2 ^ 2, (F.1 * F.2) ^ 2, F.3];;
gap> Length(StrongShodaPairs(G)) = Tau(2000) + 2;
true
gap> STOP_TEST("encodings.tst");
