#@local Q, G, H, chi, Try, Record, W, FG, A, values, Fresh, ValuesOn
gap> START_TEST("arguments.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions are slow here
gap> Q := G -> GroupRing(Rationals, G);;

# A bare record, and records that describe no component.
gap> SchurIndex(WedderburnDecompositionWithDivAlgParts(Q(SmallGroup(8, 4)))[5][2]);
2
gap> Record := {F, indices} -> rec(DivAlg := true, Center := F,
>      SchurIndex := Lcm(List(indices, Last)), LocalIndices := indices);;
gap> HasseInvariants([1, Record(Rationals, [[3, 2]])]);
Error, HasseInvariants: the local indices contradict reciprocity
gap> SchurIndex(Record(Rationals, [[7, 3], [13, 3]]));
Error, SchurIndex: over this centre the local index at 7 must divide 2
gap> SchurIndex(Record(CF(4), [[infinity, 2]]));
Error, SchurIndex: over this centre the local index at infinity must divide 1
gap> SchurIndex(Record(CF(4), [[5, 2], [5, 4]]));
Error, SchurIndex: a prime has two local indices
gap> List([Record(CF(3), [[7, 3]]), Record(Rationals, [[2, 2], [2 ^ 127 - 1, 2]])],
>      SchurIndex);
[ 3, 2 ]
gap> ResidueDegreeAtP(Rationals, 35, 2 ^ 107 - 1) = OrderMod(2 ^ 107 - 1, 35);
true

# Characters of a copy, also with its classes in another order.
gap> SchurIndexByCharacter(Rationals, SmallGroup(8, 4), Irr(SmallGroup(8, 4))[5]);
2
gap> G := SmallGroup(24, 3);; H := SmallGroup(24, 3);;
gap> SetConjugacyClasses(H, List(ConjugacyClasses(G){[1, 7, 6, 5, 4, 3, 2]},
>      c -> ConjugacyClass(H, PcElementByExponents(Pcgs(H),
>        ExponentsOfPcElement(Pcgs(G), Representative(c) ^ G.2)))));
gap> ForAll(Irr(H), chi -> List(Pcgs(H), x -> x ^ chi)
>      = List(Pcgs(G), x -> x ^ Irr(G)[WEDDERFAST.schur.CharacterPosition(G, chi)]));
true
gap> Set(Irr(H), chi -> DefectOfCharacterAtP(G, chi, 3));
[ 0, 1 ]
gap> Set(Irr(CharacterTable(H) mod 2), phi -> FinFieldExt(Rationals, G, 2, 1, phi));
[ 1, 2 ]
gap> SchurIndexByCharacter(Rationals, SmallGroup(8, 4), Irr(SmallGroup(8, 3))[5]);
Error, SchurIndexByCharacter: <chi> is not an ordinary character of the group

# Class functions on a table whose characters are unknown.
gap> G := SymmetricGroup(3);;
gap> SchurIndexByCharacter(Rationals, G, Character(G, [1, E(7), 1]));
Error, SchurIndexByCharacter: the character is not irreducible
gap> SimpleAlgebraByCharacterInfo(Q(G), Character(G, [1, -1, -1]));
Error, SimpleAlgebraByCharacterInfo: the character is not irreducible

# Of the characters with the sign of one value changed, just the characters pass.
gap> ValuesOn := {table, chi} ->
>      List(ConjugacyClasses(table), class -> Representative(class) ^ chi);;
gap> Try := function(G)
>      local table, all;
>      table := CharacterTable(Group(GeneratorsOfGroup(G)));
>      values := List(Irr(G), chi -> ValuesOn(table, chi));
>      all := SetX(values, [0 .. Length(values)], {v, c} ->
>        List([1 .. Length(v)], i -> v[i] * (-1) ^ Number([c], j -> j = i)));
>      return Set(values) = Filtered(all,
>        v -> WEDDERFAST.checks.PassesAsIrreducible(Character(table, v)))
>        and ForAll(Irr(G), chi -> WEDDERFAST.checks.FitsPowerMaps(CharacterTable(G), chi))
>        and not HasIrr(table);
>    end;;
gap> ForAll([SL(2, 3), AlternatingGroup(5), SmallGroup(48, 28), SmallGroup(32, 9),
>      CyclicGroup(12), DihedralGroup(IsFpGroup, 12)], Try);
true

# Half the sum of four characters has norm 1 and the right value on the centre.
gap> G := DirectProduct(SmallGroup(8, 3), SmallGroup(8, 3));;
gap> H := Image(Embedding(G, 1));;
gap> chi := First(LinearCharacters(G), chi -> not IsSubset(KernelOfCharacter(chi), H));;
gap> chi := chi * Sum(Filtered(LinearCharacters(G),
>      psi -> IsSubset(KernelOfCharacter(psi), H))) / 2;;
gap> Fresh := CharacterTable(Group(GeneratorsOfGroup(G)));;
gap> chi := Character(Fresh, ValuesOn(Fresh, chi));;
gap> WEDDERFAST.checks.FitsClasses(Fresh, chi);
true
gap> SimpleAlgebraByCharacterInfo(GroupRing(GF(3), G), chi);
Error, SimpleAlgebraByCharacterInfo: the character is not irreducible

# Over a finite field the list of rings is the caller's own.
gap> FG := GroupRing(GF(5), SymmetricGroup(3));;
gap> W := WedderburnDecomposition(FG);; Remove(W);;
gap> W := WedderburnDecomposition(FG);; Remove(W);;
gap> [Length(WedderburnDecomposition(FG)), HasWedderburnDecomposition(FG),
>      IsMutable(WedderburnDecomposition(Q(G)))];
[ 3, true, false ]

# Past the limits.
gap> A := CyclotomicAlgebraAsSCAlgebra([25, Rationals, 4, [2, 3, 2]]);;
gap> [IsAlgebraWithOne(A), DimensionOfVectors(A), Dimension(A),
>      LeftActingDomain(A), SchurIndex(A), RootOfDimensionOfCyclotomicAlgebra(A)];
[ true, [ 25, 25 ], 2500, Rationals, 2, 50 ]
gap> CallFuncList(function(B, x)
>   return [Length(BasisVectors(B)), Coefficients(B, x) = [1 .. 2500] / 7,
>     B[2] ^ 2 = -B[1], x * One(A) = x, 2 * x in A, x[1] in A, Random(A) in A];
> end, [Basis(A), LinearCombination(Basis(A), [1 .. 2500] / 7)]);
[ 2500, true, true, true, true, false, true ]
gap> A := CyclotomicAlgebraAsSCAlgebra([17, NF(21, [1, 4, 16]), 21, [3, 4, 7]]);
<algebra-with-one of dimension 2601 over NF(21,[ 1, 4, 16 ])>
gap> E(3) * One(A) in A;
true
gap> CyclotomicAlgebraAsSCAlgebra([1, Rationals, 53, [52, 2, 0]]);
( Rationals^[ 52, 52 ] )
gap> FG := GroupRing(GF(2), CyclicGroup(3 ^ 20));;
gap> WedderburnDecompositionInfo(FG);
Error, WedderburnDecompositionInfo: a centre has degree 
2324522934 over the field, and its size exceeds the limit of 2^28 bits
gap> WedderburnDecomposition(FG);
Error, WedderburnDecomposition: a centre has degree 4374 over GF(
2), and the limit is 2000
gap> STOP_TEST("arguments.tst");
