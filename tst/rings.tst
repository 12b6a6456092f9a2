#@local ringOf, dimensionOf, presents, isCentralSimple, QG, W, R, G, H, K, A
#@local entry, record, a, b, F
gap> START_TEST("rings.tst");
gap> Reset(GlobalMersenneTwister, 1);;
gap> ringOf := entry -> WEDDERFAST.rings.ComponentRing(entry);;

# The dimension over the prime field.
gap> dimensionOf := function(R)
>   if IsField(R) then
>     return DegreeOverPrimeField(R);
>   fi;
>   return Dimension(R) * dimensionOf(LeftActingDomain(R));
> end;;

# Whether the ring of an entry is associative and has the stated relations.
gap> presents := function(entry)
>   local R, z, u, m;
>   R := ringOf(entry);
>   z := One(R) * E(entry[3]);
>   u := List(entry[4], r -> One(R) * ZmodnZObj(r[2], entry[3]));
>   m := Length(u);
>   return ForAll([1 .. m], i -> z ^ u[i] = z ^ entry[4][i][2]
>           and u[i] ^ entry[4][i][1] = z ^ entry[4][i][3]
>           and ForAll([i + 1 .. m],
>               j -> u[j] * u[i] = u[i] * u[j] * z ^ entry[5][i][j - i]))
>       and ForAll(Basis(R), x -> ForAll(Basis(R), y -> ForAll(u,
>           v -> (x * v) * (z * y) = x * ((v * z) * y)
>               and x * (v + y) = x * v + x * y)));
> end;;
gap> List([[1, Rationals, 12, [[2, 5, 3], [2, 7, 0]], [[3]]],
>          [1, Rationals, 10, [[4, 3, 5]], []],
>          [1, NF(21, [1, 4, 16]), 21, [[3, 4, 7]], []],
>          [1, NF(8, [1, 7]), 10, [[4, 3, 5]], []]], presents);
[ true, true, true, true ]

# Three generators that do not commute, and two of unequal orders.
gap> ForAll([[24, [5, 7, 13]], [20, [13, 11]]],
>   function(case)
>     local k, c, a, m, shifted;
>     k := case[1];
>     a := case[2];
>     m := Length(a);
>     # Replacing u_i by u_i z^i in the split algebra changes every relation.
>     shifted := List([1 .. m], i -> [OrderMod(a[i], k), a[i],
>         i * Sum([1 .. OrderMod(a[i], k)], e -> a[i] ^ e) mod k]);
>     c := List([1 .. m - 1], i -> List([i + 1 .. m],
>         j -> (j * (a[i] - 1) - i * (a[j] - 1)) mod k));
>     return presents([1, Rationals, k, shifted, c]);
>   end);
true

# The components of Q[SL(2, 3)].
gap> QG := GroupRing(Rationals, SmallGroup(24, 3));;
gap> W := WedderburnDecomposition(QG);;
gap> W{[1 .. 3]};
[ Rationals, CF(3), ( Rationals^[ 3, 3 ] ) ]
gap> R := First(W, IsCrossedProduct);;
gap> [CenterOfCrossedProduct(R), Dimension(R)];
[ Rationals, 2 ]
gap> Collected(List(W, R -> [IsCommutative(R), SchurIndex(R)]));
[ [ [ true, 1 ], 2 ], [ [ false, 1 ], 2 ], [ [ false, 2 ], 1 ] ]
gap> IsIdenticalObj(W, WedderburnDecomposition(QG));
true
gap> R := ringOf([1, NF(8, [1, 7]), 8, [2, 7, 4]]);
<crossed product with center NF(8,[ 1, 7 ]) over AsField( NF(8,[ 1, 7 ]), CF(
8) ) of a group of size 2>
gap> record := OperationRecord(R);;
gap> a := ZmodnZObj(7, 8);;
gap> [record.cond, record.orderroot, record.cocycle(a, a), a ^ record.redu];
[ 8, 8, ZmodnZObj( 4, 8 ), ZmodnZObj( 7, 8 ) ]

# Dimensions add up, and each ring has the Schur index of its entry.
gap> ForAll(Cartesian([[12, 1], [32, 50], [48, 15], [63, 1], [240, 89]],
>                     [Rationals, CF(3), NF(5, [1, 4]), GF(11), GF(13 ^ 2)]),
>   function(case)
>     local FG, rings;
>     FG := GroupRing(case[2], SmallGroup(case[1]));
>     rings := WedderburnDecomposition(FG);
>     return Sum(rings, dimensionOf) = case[1][1] * dimensionOf(case[2])
>         and (IsFinite(case[2]) or List(rings, SchurIndex)
>             = List(WedderburnDecompositionInfo(FG), SchurIndex));
>   end);
true

# The entry that is read back from a ring has the invariants it was built from.
gap> ForAll([[1, Rationals, 12, [[2, 5, 3], [2, 7, 0]], [[3]]],
>            [1, NF(21, [1, 4, 16]), 21, [3, 4, 7]],
>            [1, NF(21, [1, 4, 16]), 21, [3, 4, 14]],
>            [1, NF(8, [1, 7]), 10, [4, 3, 5]]],
>   entry -> HasseInvariants(entry) = HasseInvariants(
>       WEDDERFAST.rings.EntryOfCrossedProduct(ringOf(entry))));
true

# Matrices over a crossed product, and a fractional size.
gap> A := ringOf([2, Rationals, 4, [2, 3, 2]]);;
gap> [IsCrossedProduct(LeftActingDomain(A)), IsCommutative(A), SchurIndex(A)];
[ true, false, 2 ]
gap> a := Random(A);;
gap> b := Random(A);;
gap> (a * b) * a = a * (b * a) and a * b in A;
true
gap> A := ringOf([3 / 2, NF(8, [1, 7]), 10, [4, 3, 5]]);;
gap> [A[1], IsCrossedProduct(A[2]), SchurIndex(A[2])];
[ 3/2, true, 2 ]

# Finite fields, with and without a Conway polynomial.
gap> WedderburnDecomposition(GroupRing(GF(2), SmallGroup(21, 1)));
[ ( GF(2)^[ 1, 1 ] ), ( GF(2^2)^[ 1, 1 ] ), ( GF(2)^[ 3, 3 ] ), 
  ( GF(2)^[ 3, 3 ] ) ]
gap> W := WedderburnDecomposition(GroupRing(GF(2), CyclicGroup(419)));;
gap> F := LeftActingDomain(W[2]);;
gap> [Size(F) = 2 ^ 418, Length(Factors(DefiningPolynomial(F))) = 1];
[ true, true ]
gap> List(W, IsCommutative);
[ true, true ]

# One component.
gap> G := AlternatingGroup(5);;
gap> a := PositionProperty(Irr(G), chi -> chi[1] = 3);;
gap> SimpleAlgebraByCharacter(GroupRing(Rationals, G), a);
( NF(5,[ 1, 4 ])^[ 3, 3 ] )
gap> SimpleAlgebraByCharacter(GroupRing(GF(7), G), Irr(G)[a]);
( GF(7^2)^[ 3, 3 ] )
gap> G := SmallGroup(16, 9);;
gap> H := First(MaximalSubgroups(G), IsCyclic);;
gap> K := TrivialSubgroup(G);;
gap> R := SimpleAlgebraByStrongSP(GroupRing(Rationals, G), H, K);
<crossed product over CF(8) of a group of size 2>
gap> [SchurIndex(R), CenterOfCrossedProduct(R)];
[ 2, NF(8,[ 1, 7 ]) ]
gap> SimpleAlgebraByStrongSPNC(GroupRing(Rationals, G), G, G);
Rationals
gap> SimpleAlgebraByStrongSP(GroupRing(GF(7), G), H, K, [1, 7]);
( GF(7)^[ 2, 2 ] )
gap> SimpleAlgebraByStrongSPNC(GroupRing(GF(3), G), H, K, 1);
( GF(3^2)^[ 2, 2 ] )

# Structure constants. The table is copied, so that GAP takes nothing on trust.
gap> isCentralSimple := function(A)
>   local B;
>   B := AlgebraByStructureConstants(LeftActingDomain(A),
>       StructureConstantsTable(Basis(A)));
>   return IsAssociative(B) and Dimension(Centre(B)) = 1
>       and Dimension(RadicalOfAlgebra(B)) = 0
>       and ExtRepOfObj(One(B)) = ExtRepOfObj(One(A));
> end;;
gap> for entry in [[2, CF(3)], [2, Rationals, 4, [2, 3, 2]],
>       [1, Rationals, 12, [[2, 5, 3], [2, 7, 0]], [[3]]],
>       [1, NF(21, [1, 4, 16]), 21, [3, 4, 7]]] do
>   A := CyclotomicAlgebraAsSCAlgebra(entry);
>   Print(Dimension(A), " ", LeftActingDomain(A), " ", isCentralSimple(A), " ",
>       SchurIndex(A) = SchurIndex(entry), "\n");
> od;
4 CF(3) true true
16 Rationals true true
16 Rationals true true
9 NF(21,[ 1, 4, 16 ]) true true

# The table is that of the crossed product, not of its opposite.
gap> entry := [1, NF(21, [1, 4, 16]), 21, [3, 4, 7]];;
gap> A := Basis(CyclotomicAlgebraAsSCAlgebra(entry));;
gap> [A[2] * A[4] = A[4] * A[2] ^ 4, A[4] ^ 3 = A[2] ^ 7];
[ true, true ]
gap> A[2] ^ 7 = E(3) * A[1];
true
gap> A := CyclotomicAlgebraAsSCAlgebra([3 / 2, NF(8, [1, 7]), 10, [4, 3, 5]]);
<algebra of dimension 36 over NF(8,[ 1, 7 ])>
gap> G := SmallGroup(32, 50);;
gap> W := WedderburnDecompositionAsSCAlgebras(GroupRing(Rationals, G));;
gap> W{[16, 17]};
[ Rationals, <algebra of dimension 16 over Rationals> ]
gap> SimpleComponentByCharacterAsSCAlgebra(Rationals, G, 17);
<algebra of dimension 16 over Rationals>
gap> SimpleComponentByCharacterAsSCAlgebra(CF(4), G, Irr(G)[17]);
( GaussianRationals^[ 4, 4 ] )

# Bad input.
gap> CyclotomicAlgebraAsSCAlgebra([10 ^ 9, Rationals, 4, [2, 3, 2]]);
Error, CyclotomicAlgebraAsSCAlgebra: the size is 1000000000, the limit 1000
gap> WedderburnDecomposition(G);
Error, WedderburnDecomposition: <FG> must be a group algebra
gap> WedderburnDecompositionAsSCAlgebras(1);
Error, WedderburnDecompositionAsSCAlgebras: <FG> must be a group algebra
gap> SimpleAlgebraByCharacter(QG, 8);
Error, SimpleAlgebraByCharacter: the group has no character number 8
gap> SimpleAlgebraByStrongSPNC(QG, H, K);
Error, SimpleAlgebraByStrongSPNC: <H> is not a subgroup of the group
gap> SimpleComponentByCharacterAsSCAlgebra(Integers, G, 1);
Error, SimpleComponentByCharacterAsSCAlgebra: <F> must be a field
gap> STOP_TEST("rings.tst");
