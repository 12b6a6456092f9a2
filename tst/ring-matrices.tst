gap> START_TEST("ring-matrices.tst");
gap> SetAssertionLevel(0);
gap> ReadPackage("wedderfast", "tst/support/ring-matrices.g");;

# The expanded matrix is that of the map, on the sorted elements.
gap> G := SmallGroup(12, 1);;
gap> coordinates := {FG, v} -> Concatenation(List(v, x -> Coefficients(
>      Basis(FG, List(AsSSortedList(G), g -> g * One(FG))), x)));;
gap> List([GF(2), GF(9), GF(257), CF(3)], function(F)
>      local FG, M, v;
>      FG := GroupRing(F, G);
>      M := drawnMatrix(FG, [One(F), PrimitiveElement(F)], [2, 3], 7);
>      v := drawnMatrix(FG, [One(F)], [1, 2], 5)[1];
>      return coordinates(FG, v) * ExpandedMatrix(FG, M)
>              = coordinates(FG, plainProduct([v], M)[1])
>          and coordinates(FG, v) * ExpandedMatrix(FG, M, "left") = coordinates(
>              FG, List([1 .. 3], j -> M[1][j] * v[1] + M[2][j] * v[2]));
>    end);
[ true, true, true, true ]
gap> ExpandedMatrix(GroupRing(GF(2), G), []);
[  ]
gap> List([2, 9], function(q)
>      local FG, E;
>      FG := GroupRing(GF(q), G);
>      E := ExpandedMatrix(FG, [[One(FG), Zero(FG)]]);
>      return [IsGF2MatrixRep(E), Is8BitMatrixRep(E), DimensionsMat(E)];
>    end);
[ [ true, false, [ 12, 24 ] ], [ false, true, [ 12, 24 ] ] ]

# Seeded matrices over fields of every kind.
gap> check := function(G, F, values, count)
>      local FG, faults;
>      FG := GroupRing(F, G);
>      faults := Union(List([1 .. count], _ -> faultsOnDrawnMatrix(FG, values)));
>      if not IsEmpty(faults) then
>        Print(G, " ", F, " ", faults, "\n");
>      fi;
>    end;;
gap> for G in [SymmetricGroup(3), QuaternionGroup(8), AlternatingGroup(4),
>        SmallGroup(21, 1), CyclicGroup(6), SL(2, 2), TrivialGroup()] do
>      for F in [GF(2), GF(3), GF(4), GF(5), GF(49), GF(257)] do
>        check(G, F, AsList(F), 3);
>      od;
>    od;
gap> for G in [SymmetricGroup(3), QuaternionGroup(8), CyclicGroup(5)] do
>      check(G, Rationals, [-2 .. 2] / 3, 8);
>      check(G, CF(3), [E(3), 1, -1 / 2], 2);
>      check(G, GF(2 ^ 70 + 25), [1, 2, 3 ^ 40] * One(GF(2 ^ 70 + 25)), 2);
>    od;
gap> check(DihedralGroup(IsFpGroup, 6), GF(3), AsList(GF(3)), 3);
gap> check(SmallGroup(273, 3), GF(4), AsList(GF(4)), 1);

# Large centres, where the kernel takes polynomials.
gap> G := DihedralGroup(1000);; FG := GroupRing(GF(3), G);;
gap> g := First(G, g -> Order(g) = 500);;
gap> cut := Sum([1 .. 4], i -> One(FG) * g ^ (125 * i)) + G.1 * g;;
gap> M := drawnMatrix(FG, AsList(GF(3)), [3, 1], 1000) * [[cut, cut ^ 2]];;
gap> K := NullspaceMat(M);;
gap> [IsZero(K * M), moduleDimension(FG, K) + moduleDimension(FG, M),
>     hasRightSolution(FG, M, M[1] + M[2])];
[ true, 3000, true ]
gap> FG := GroupRing(GF(2), CyclicGroup(1023));;
gap> M := drawnMatrix(FG, [Z(2)], [3, 2], 1023);;
gap> hasRightSolution(FG, M, M[1] + M[2]);
true

# A kernel, and an inverse where no entry is a unit.
gap> G := AbelianGroup([4, 2]);; FG := GroupRing(GF(5), G);;
gap> a := One(FG) - G.1;; b := One(FG) + G.2;;
gap> M := [[a, a * b], [b, b * b]];;
gap> [Length(NullspaceMat(M)), hasRightKernel(FG, M)];
[ 2, true ]
gap> FG := GroupRing(GF(2), SymmetricGroup(3));;
gap> e := One(FG) + (1, 2, 3) + (1, 3, 2);; f := One(FG) - e;;
gap> M := [[e, f * (1, 2)], [f, e]];;
gap> [Set(Concatenation(M), Inverse), IsOne(M * Inverse(M)), IsOne(M ^ -1 * M)];
[ [ fail ], true, true ]
gap> [Inverse([[e, f], [e, f]]), SolutionMat([[e, f]], [f, f])];
[ fail, fail ]

# Results are as mutable as GAP's.
gap> List([Inverse(M), InverseOp(M), M ^ -1, Immutable(M) ^ -1], IsMutable);
[ false, true, true, false ]

# Entries from a subgroup need no list of the group.
gap> FG := GroupRing(GF(2), SymmetricGroup(30));;
gap> e := One(FG) + (1, 2, 3) + (1, 3, 2);; f := One(FG) - e;;
gap> M := [[e, f * (1, 2)], [f, e]];;
gap> [IsOne(M * Inverse(M)), NullspaceMat([[e]]) * [[e]] = [[Zero(FG)]]];
[ true, true ]

# A larger semisimple algebra may need fewer generators than a subgroup's.
gap> G := SymmetricGroup(4);; FG := GroupRing(Rationals, G);;
gap> b := One(FG) + (1, 2)(3, 4) - (1, 3)(2, 4) - (1, 4)(2, 3);;
gap> M := [[4 * One(FG) - b, Zero(FG)], [Zero(FG), 4 * One(FG) - b]];;
gap> [Length(NullspaceMat(M)), hasRightKernel(FG, M)];
[ 1, true ]

# The bivariate bicycle codes of Bravyi et al. (2024) have 12 logical qubits.
gap> List([[6, 6, 1, 2], [12, 6, 1, 2], [12, 12, 2, 7]], function(code)
>      local G, FG, x, y, a, b;
>      G := AbelianGroup(code{[1, 2]});
>      FG := GroupRing(GF(2), G);
>      x := One(FG) * G.1;
>      y := One(FG) * G.2;
>      a := x ^ 3 + y ^ code[3] + y ^ code[4];
>      b := y ^ 3 + x + x ^ 2;
>      return [2 * Size(G), twoBlockDimension(FG, a, b),
>          2 * moduleDimension(FG, NullspaceMat([[a, b]])),
>          2 * (Size(G) - Dimension(RightIdeal(FG, [a]) + LeftIdeal(FG, [b])))];
>    end);
[ [ 72, 12, 12, 12 ], [ 144, 12, 12, 12 ], [ 288, 12, 12, 12 ] ]

# Bad input.
gap> G := SymmetricGroup(3);; FG := GroupRing(GF(2), G);; a := One(FG);;
gap> b := One(GroupRing(GF(3), G));;
gap> for action in [{} -> NullspaceMat([[a, a], [a]]),
>        {} -> NullspaceMat([[a, b]]), {} -> NullspaceMat([[a], [b]]),
>        {} -> NullspaceMat([[a, 1]]), {} -> Inverse([[a, a], [a]]),
>        {} -> Inverse([[a, a]]), {} -> Inverse([[a, a], [b, b]]),
>        {} -> SolutionMat([[a, a]], [a]), {} -> SolutionMat([[a]], [b]),
>        {} -> ExpandedMatrix(FG, [[a], []]), {} -> ExpandedMatrix(FG, [[b]]),
>        {} -> ExpandedMatrix(FG, [[a * Z(4)]]), {} -> ExpandedMatrix(FG, a),
>        {} -> ExpandedMatrix(FG, [[a]], "up")] do
>      Print(TestMessageOf(action), "\n");
>    od;
Error, NullspaceMat: the matrix is ragged: its rows must have one length
Error, NullspaceMat: the entries lie in different rings
Error, NullspaceMat: the entries lie in different rings
Error, NullspaceMat: the entries lie in different rings
Error, Inverse: the matrix is ragged: its rows must have one length
Error, Inverse: the matrix must be square
Error, Inverse: the entries lie in different rings
Error, SolutionMat: the vector must be as long as a row of the matrix
Error, SolutionMat: the entries lie in different rings
Error, ExpandedMatrix: the matrix is ragged: its rows must have one length
Error, ExpandedMatrix: the entries must lie in <FG>, not in a different ring
Error, ExpandedMatrix: the entries must lie in <FG>, not in a different ring
Error, ExpandedMatrix: <M> must be a list of rows
Error, ExpandedMatrix: <side> must be "left" or "right"

# Other matrices never reach our methods.
gap> ours := method -> not ForAny(GAPInfo.RootPaths, root ->
>      StartsWith(FilenameFunc(method), Concatenation(root, "lib/")));;
gap> List([[[a]], [[1, 2], [3, 4]], [[Z(5)]], [[X(Rationals)]]],
>        M -> ours(ApplicableMethod(NullspaceMat, [M])));
[ true, false, false, false ]
gap> STOP_TEST("ring-matrices.tst");
