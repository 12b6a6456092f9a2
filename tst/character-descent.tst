#@local Descends, G, S4, chi, Types, F
gap> START_TEST("character-descent.tst");

# GAP 4.16 spends minutes on its own assertions about character tables.
gap> SetAssertionLevel(0);

# The descent keeps the algebra, sign of the invariants included.
gap> Descends := {F, G} -> ForAll(GaloisRepsOfCharacters(F, G), function(n)
>      local descent, below;
>      descent := GlobalCharacterDescent(F, G, n);
>      below := CallFuncList(SimpleComponentOfGroupRingByCharacter,
>                            descent{[2 .. 4]});
>      return IsomorphismTypeOfEntry(SimpleComponentByCharacterDescent(F, G, n))
>          = [descent[1] * RootOfDimensionOfCyclotomicAlgebra(below), below[2],
>             HasseInvariants(below)];
>    end);;
gap> ForAll([[8, 4], [24, 3], [48, 15], [48, 28], [120, 5], [126, 1], [160, 82]],
>           id -> Descends(Rationals, SmallGroup(id)));
true
gap> Descends(CF(4), SmallGroup(160, 68)) and Descends(CF(7), SmallGroup(48, 28));
true
gap> G := SmallGroup(120, 5);;
gap> List([4, 5, 6], d -> Size(GlobalCharacterDescent(Rationals, G,
>                                Last(Irr(G), chi -> chi[1] = d))[3]));
[ 12, 1, 8 ]

# One step: the multiplicity must be prime to e, and the values in F(chi).
gap> S4 := SymmetricGroup(4);; chi := First(Irr(S4), chi -> chi[1] = 2);;
gap> CharacterDescent(Rationals, S4, chi, 3, TrivialSubgroup(S4));
[ 2, Rationals, Group(()), 1 ]
gap> CharacterDescent(Rationals, S4, chi, 2, TrivialSubgroup(S4))
>    = [1, Rationals, S4, Position(Irr(S4), chi)];
true
gap> List([Rationals, CF(3)],
>         F -> Size(CharacterDescent(F, S4, chi, 6, AlternatingGroup(4))[3]));
[ 24, 12 ]

# A character may come from another table of the group.
gap> G := Group((1, 2, 3, 4), (1, 2));;
gap> ForAll(Irr(G), chi -> ForAll(S4, g -> g ^ chi = g ^ Irr(S4)[
>      WEDDERFAST.schur.CharacterPosition(S4, chi)]));
true

# Character by character, the whole decomposition comes out.
gap> Types := entries -> Collected(List(entries, A -> String([
>      RootOfDimensionOfCyclotomicAlgebra(A), Conductor(A[2]),
>      GaloisStabilizer(A[2]), LocalIndicesOfCyclotomicAlgebra(A)])));;
gap> ForAll(Cartesian([Rationals, CF(3), NF(7, [2]), NF(8, [7])],
>                     List([[1, 1], [63, 1], [48, 28]], SmallGroup)), pair ->
>      Types(CallFuncList(WedderburnDecompositionByCharacterDescent, pair))
>      = Types(WedderburnDecompositionInfo(CallFuncList(GroupRing, pair))));
true
gap> G := QuaternionGroup(8);;
gap> SimpleComponentOfGroupRingByCharacter(GF(5), G, 5);
[ 2, 5 ]

# Bad input
gap> CharacterDescent(Rationals, S4, 1, 0, S4);
Error, CharacterDescent: <e> must be a positive integer
gap> CharacterDescent(Rationals, S4, 1, 2, G);
Error, CharacterDescent: <H> is not a subgroup of the group
gap> GlobalCharacterDescent(Rationals, S4, 6);
Error, GlobalCharacterDescent: the group has no character number 6
gap> GaloisRepsOfCharacters(GF(5), S4);
Error, GaloisRepsOfCharacters: the field must be an abelian number field
gap> SimpleComponentByCharacterDescent(Integers, S4, 1);
Error, SimpleComponentByCharacterDescent: <F> must be a field
gap> STOP_TEST("character-descent.tst");
