#@local cause, source, Q, S, adapted, G, H, rho, rows, matrices, F, M, B
gap> START_TEST("symmetry.tst");
gap> SetAssertionLevel(0);
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> Q := Rationals;;
gap> S := SymmetricGroup;;
gap> cause := function(action)
>   Print(SplitString(TestMessageOf(action), ":;")[2], "\n");
> end;;

# Sums of known simple modules on a random basis. The Schur indices are 2 at a
# real place, 3 at the prime 7, and 2 at the prime 2 alone; then there are fields
# that do not split, and norm equations.
gap> for rows in [[Q, QuaternionGroup(8), 16], [Q, SL(IsPermGroup, 2, 5), 24],
>     [Q, SmallGroup(63, 1), 40], [CF(3), SmallGroup(63, 1), 18],
>     [NF(7, [1, 2, 4]), QuaternionGroup(8), 8], [Q, AlternatingGroup(5), 20],
>     [NF(5, [1, 4]), SmallGroup(21, 1), 14], [Q, SmallGroup(24, 11), 12],
>     [NF(8, [1, 3]), QuaternionGroup(8), 8], [CF(4), SL(2, 3), 10],
>     [GF(2), SmallGroup(63, 1), 40], [GF(7), SL(IsPermGroup, 2, 5), 30],
>     [GF(9), SmallGroup(80, 3), 30], [GF(65537), S(5), 20]] do
>   Print(TestSumFaults(rows[1], rows[2], rows[3], source), "\c");
> od; Print("\n");
[  ][  ][  ][  ][  ][  ][  ][  ][  ][  ][  ][  ][  ][  ]

# The faithful module of SmallGroup(63, 1), twice.
gap> G := SmallGroup(63, 1);;
gap> matrices := MappingGeneratorsImages(IrreducibleRepresentationOverField(Q, G,
>     First(Irr(G), chi -> SchurIndexByCharacter(Q, G, chi) = 3)))[2];;
gap> M := IdentityMat(72);;
gap> M{[1 .. 36]}{[37 .. 72]} := TestRandomChange(Q, 36, source);;
gap> rho := TestMapTo(G, List(matrices, g -> TestDirectSum([g, g]) ^ M));;
gap> TestPartShapes(SymmetryAdaptedBasis(Q, rho));
[ [ 36, 2 ] ]

# Monomial representations: intransitive, unfaithful, with signs and other roots.
gap> for rows in [[Q, S(4)], [Q, SmallGroup(48, 28)], [CF(3), SL(2, 3)],
>     [CF(4), SmallGroup(32, 8)], [Q, SmallGroup(63, 1)], [Q, PSL(2, 7)],
>     [CF(12), SmallGroup(72, 3)], [GF(5), SmallGroup(54, 8)]] do
>   Print(TestAdaptedFaults(rows[1], TestRandomMonomial(rows[1], rows[2], 48,
>       source), fail, source), "\c");
> od; Print("\n");
[  ][  ][  ][  ][  ][  ][  ][  ]

# Regular representations fall into simple modules.
gap> ForAll([[16, 9], [24, 3], [40, 11], [56, 10], [63, 1]], function(id)
>   G := SmallGroup(id);
>   return TestAdaptedFaults(Q, TestMapTo(G, GeneratorsOfGroup(Action(G,
>       AsList(G), OnRight))), fail, source) = [];
> end);
true

# Permutation modules have small bases, in any order of the points.
gap> for G in [TestOnTuples(S(5), 2), TestOnSets(S(7), 3),
>     TestOnSets(MathieuGroup(11), 2), TestOnTuples(S(6), 3),
>     TestOnSets(MathieuGroup(12), 3), TestOnSets(S(12), 4)] do
>   G := G ^ Random(source, S(LargestMovedPoint(G)));
>   adapted := SymmetryAdaptedBasis(Q, G);
>   Print(Flat(TestPartShapes(adapted)), " ",
>       ForAll(Union(adapted.basis), n -> AbsInt(n) < 1000) and
>       (NrMovedPoints(G) > 60 or TestIsAdapted(Q, GeneratorsOfGroup(G), adapted)),
>       "\n");
> od;
[ 1, 1, 4, 2, 5, 1, 6, 1 ] true
[ 1, 1, 6, 1, 14, 1, 14, 1 ] true
[ 1, 1, 10, 1, 44, 1 ] true
[ 1, 1, 5, 1, 5, 3, 9, 3, 10, 1, 10, 3, 16, 2 ] true
[ 1, 1, 11, 1, 54, 1, 55, 1, 99, 1 ] true
[ 1, 1, 11, 1, 54, 1, 154, 1, 275, 1 ] true

# Huge groups: signed permutations on the tensor square, and quaternions.
gap> matrices := List([(1, 2), PermList(Concatenation([2 .. 14], [1])), ()],
>     g -> PermutationMat(g, 14));;
gap> matrices[3][1][1] := -1;;
gap> G := GroupWithGenerators(List(matrices, g -> KroneckerProduct(g, g)));;
gap> TestPartShapes(SymmetryAdaptedBasis(Q, G));
[ [ 1, 1 ], [ 13, 1 ], [ 91, 1 ], [ 91, 1 ] ]
gap> matrices := Concatenation(List(matrices{[1, 2]},
>     g -> KroneckerProduct(g, IdentityMat(4))), List(BasisVectors(Basis(
>     QuaternionAlgebra(Q))){[2, 3]}, x -> KroneckerProduct(IdentityMat(14),
>     AdjointMatrix(Basis(QuaternionAlgebra(Q)), x))));;
gap> TestPartShapes(SymmetryAdaptedBasis(Q, GroupWithGenerators(matrices)));
[ [ 4, 1 ], [ 52, 1 ] ]
gap> Length(SymmetryAdaptedBasis(Q, DirectProduct(List(Primes{[1 .. 16]},
>     p -> CyclicGroup(IsPermGroup, p)))).parts);
17

# Two characters that differ on the centre alone.
gap> G := ExtraspecialGroup(2 ^ 7, "+");;
gap> matrices := MappingGeneratorsImages(
>     IrreducibleRepresentationOverField(Q, G, Last(Irr(G))))[2];;
gap> matrices := List(matrices, g -> TestDirectSum([g, g]));;
gap> matrices[8] := matrices[1] * DiagonalMat(List([1 .. 16], i -> SignInt(i - 17 / 2)));;
gap> M := TestRandomChange(Q, 16, source);;
gap> TestPartShapes(SymmetryAdaptedBasis(Q,
>     GroupWithGenerators(List(matrices, g -> g ^ M))));
[ [ 8, 1 ], [ 8, 1 ] ]

# The trivial group, fixed points, and a map on other generators.
gap> adapted := SymmetryAdaptedBasis(Q, Group([], IdentityMat(2)));;
gap> [adapted.basis, adapted.parts, CommutantBlocks(adapted, [[1, 2], [3, 4]])];
[ [ [ 1, 0 ], [ 0, 1 ] ], [ rec( matrices := [  ], multiplicity := 2 ) ], 
  [ [ [ 1, 2 ], [ 3, 4 ] ] ] ]
gap> SymmetryAdaptedBasis(GF(2), Group(())).basis = [[Z(2)]];
true
gap> TestPartShapes(SymmetryAdaptedBasis(Q,
>     ActionHomomorphism(S(3), [1 .. 5], OnPoints, "surjective")));
[ [ 1, 3 ], [ 2, 1 ] ]
gap> rho := GroupHomomorphismByImages(S(3), Group([[-1]]), [(2, 3), (1, 3)],
>     [[[-1]], [[-1]]]);;
gap> SymmetryAdaptedBasis(Q, rho).parts[1].matrices;
[ [ [ 1 ] ], [ [ -1 ] ] ]
gap> TestPartShapes(SymmetryAdaptedBasis(Q,
>     TestMapTo(FreeGroup(2), [(1, 2), (2, 3)])));
[ [ 1, 1 ], [ 2, 1 ] ]

# The blocks of absolutely irreducible parts are those on the basis.
gap> G := TestOnTuples(S(4), 2);;
gap> adapted := SymmetryAdaptedBasis(Q, G);;
gap> M := TestCommutingMatrix(Q, G, List(GeneratorsOfGroup(G),
>     g -> PermutationMat(g, 12)), source) * (1 + E(3));;
gap> adapted.basis * M / adapted.basis = TestDirectSum(ListN(adapted.parts,
>     CommutantBlocks(adapted, M), {part, block} ->
>         KroneckerProduct(block, One(part.matrices[1]))));
true
gap> M[1][2] := M[1][2] + 1;;
gap> for B in [M, [[1]], M * 0 * Z(5), 1] do
>   cause({} -> CommutantBlocks(adapted, B));
> od;
 <M> does not commute with the representation
 <M> must be a 12 by 12 matrix
 <M> must lie over the field or an extension
 <M> must be a 12 by 12 matrix

# Infinite groups. In the last two, all elements outside a normal subgroup of
# index 37 have finite order; one keeps no lattice, and the other no form.
gap> rows := [[[[1, 1], [0, 1]]], [[[0, 1], [1, 0]], [[-1, 0], [1, 1]],
>     [[1, 0], [4, -1]]], [[[3, 4], [-4, 3]] / 5], [[[2]]], [[[1, 1], [1, 1]]],
>     [[[0, 2], [1 / 2, 0]], [[0, 1], [1, 0]]], [[[E(5) + E(5) ^ 4]]]];;
gap> M := PermutationMat(PermList(Concatenation([2 .. 37], [1])), 37);;
gap> Append(rows, List([2, E(5) + E(5) ^ 4], x -> [M,
>     M ^ DiagonalMat(Concatenation([x], ListWithIdenticalEntries(36, 1)))]));
gap> List(rows, matrices -> StartsWith(TestMessageOf({} ->
>     SymmetryAdaptedBasis(CF(5), GroupWithGenerators(matrices))),
>     "Error, SymmetryAdaptedBasis: the matrices do not generate a finite group"));
[ true, true, true, true, true, true, true, true, true ]
gap> cause({} -> InvariantFormOfRepresentation(Group(rows[3])));
 the matrices do not generate a finite group

# No homomorphisms. In the first two, the order of each word divides its own.
gap> G := ExtraspecialGroup(27, 3);;
gap> matrices := MappingGeneratorsImages(
>     IrreducibleRepresentationOverField(Q, G, 11))[2];;
gap> H := ElementaryAbelianGroup(27);;
gap> G := FreeGroup(1);;
gap> for rows in [[Q, H, matrices], [GF(2), H, matrices * Z(2)],
>     [Q, S(4), [(1, 2, 3, 4), (1, 3)(2, 4)]], [Q, S(3), [[[-1]], [[-1]]]],
>     [Q, G / [G.1 ^ 2], [(1, 2, 3)]]] do
>   cause({} -> SymmetryAdaptedBasis(rows[1], TestMapTo(rows[2], rows[3])));
> od;
 <rho> is no homomorphism
 <rho> is no homomorphism
 <rho> is no homomorphism
 <rho> is no homomorphism
 <rho> is no homomorphism

# Other refusals.
gap> for rows in [[GF(2), S(3)], [GF(3), Group([[1, 1], [0, 1]] * Z(3) ^ 0)],
>     [Q, Group([[E(3)]])], [GF(2), Group([[Z(4)]])], [GF(3), Group([[-1]])],
>     [Integers, S(3)], [Q, SmallGroup(6, 1)], [GF(2, 64), Group((1, 2, 3))]] do
>   cause({} -> CallFuncList(SymmetryAdaptedBasis, rows));
> od;
 the characteristic 2 divides the order of the group
 the characteristic 3 divides the order of the group
 an entry of the matrices lies outside the field
 an entry of the matrices lies outside the field
 an entry of the matrices lies outside the field
 <F> must be a finite field or an abelian number field
 <rho> must be a group of permutations or matrices, or a homomorphism to one
 the field exceeds the limit of 2^63 elements
gap> cause({} -> InvariantFormOfRepresentation(SL(2, 3)));
 a definite form needs matrices of cyclotomics

# The option unitary is met, or refused. After a caught error an older GAP
# leaves it on the stack.
gap> G := S(3);;
gap> Size(Image(WedderburnRepresentation(GroupRing(Q, G), 2 : unitary)));
2
gap> for F in [{} -> WedderburnRepresentations(GroupRing(Q, G) : unitary),
>     {} -> IrreducibleRepresentationOverField(Q, G, First(Irr(G),
>         chi -> chi[1] = 2) : unitary),
>     {} -> WedderburnIsomorphism(GroupRing(Q, G) : unitary),
>     {} -> SymmetryAdaptedBasis(Q, G : unitary),
>     {} -> WedderburnRepresentations(GroupRing(GF(5), G) : unitary)] do
>   cause(F);
>   if ValueOption("unitary") <> fail then
>     PopOptions();
>   fi;
> od;
 the option unitary cannot be met exactly
 the option unitary cannot be met exactly
 the option unitary cannot be met exactly
 the option unitary cannot be met exactly
 the option unitary needs a number field
gap> STOP_TEST("symmetry.tst");
