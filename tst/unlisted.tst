#@local By, Runs, Agree, Tidy, Perm, G, H, S, threads
gap> START_TEST("unlisted.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions take minutes here
gap> Runs := {G, outline} ->
>        WEDDERFAST.decomposition.SummaryOfOutline(G, outline).runs;;
gap> By := WEDDERFAST.decomposition.OutlineBy;;
gap> Tidy := outline -> WEDDERFAST.Call("outline of product", [outline]);;
gap> Agree := {G, names} -> Length(Set(names, name -> Tidy(By.(name)(G)))) = 1;;
gap> Perm := G -> Image(IsomorphismPermGroup(G));;

# Structure is seen whether or not GAP was told of it.
gap> S := Group((3, 5), (3, 5, 7, 9, 11, 13, 15, 17, 19, 1000));;
gap> List([S, DerivedSubgroup(S), MathieuGroup(23), MathieuGroup(11),
>    Group((1, 2, 3, 4, 5, 6, 7), (8, 9), (1, 2), (8, 9, 10, 11)),
>    DirectProduct(SL(2, 5), SmallGroup(512, 1))],
>    G -> WEDDERFAST.kernel.Algorithm("components", G));
[ "partitions", "partitions", "induction", "descent", "product", "product" ]

# Wherever two algorithms apply they give the same outline.
gap> ForAll([SymmetricGroup(5), AlternatingGroup(6), AlternatingGroup(8)],
>        G -> Agree(G, ["partitions", "descent", "table"]));
true
gap> ForAll([S, AlternatingGroup(13)], G -> Agree(G, ["partitions", "induction"]));
true
gap> ForAll([[[63, 1], [63, 1]], [[24, 3], [8, 4]], [[40, 1], [20, 1]],
>    [[120, 5], [12, 1]], [[27, 3], [3, 1], [21, 1]], [[1, 1], [32, 8]]],
>    ids -> Agree(DirectProduct(List(ids, id -> Perm(SmallGroup(id)))),
>        ["product", "descent"]));
true
gap> G := DirectProduct(SL(IsPermGroup, 2, 5), SL(IsPermGroup, 2, 7));;
gap> Agree(G, ["product", "descent"]) and By.product(G) = By.induction(G);
true

# Characters of a non-solvable group that are induced from a normal subgroup.
gap> G := WreathProduct(Group((1, 2, 3, 4, 5)), AlternatingGroup(5));;
gap> H := By.induction(G);;
gap> Set(Filtered(H.shapes, shape -> not shape.late), shape -> shape.degree);
[ 1, 60 ]
gap> H = By.descent(G);
true

# A group of four million elements is not listed for the sake of 506 classes.
gap> G := WreathProduct(DihedralGroup(IsPermGroup, 8), SymmetricGroup(5));;
gap> By.briefInduction(G) <> fail and TestCountCharacters(G) = 506;
true

# With many classes for its order a group is listed after all.
gap> G := Group((1, 2, 3, 4, 5), (1, 2) * PermList(Concatenation([1 .. 5],
>    [7 .. 285], [6])));;
gap> [Size(G), By.briefInduction(G)];
[ 16800, fail ]
gap> H := By.induction(G);;
gap> H = By.descent(G) and WEDDERFAST.decomposition.Runs(G) = Runs(G, H);
true

# Against GAP's formulas; `make library-tables` takes many more groups.
gap> TestAgreesWithTable(SymmetricGroup(12), CharacterTable(SymmetricGroup(12)));
true
gap> TestCountCharacters(GL(4, 3)) = NrConjugacyClassesGL(4, 3);
true

# A large Sylow subgroup, many classes, and a large abelian normal subgroup. The
# hyperoctahedral group has a rational character for each pair of partitions.
gap> TestCountCharacters(GL(7, 2)) = NrConjugacyClassesGL(7, 2);
true
gap> TestCountCharacters(GL(2, 23)) = NrConjugacyClassesGL(2, 23);
true
gap> TestAgreesWithTable(WreathProduct(Group((1, 2)), SymmetricGroup(9)),
>        CharacterTableWreathSymmetric(CharacterTable(Group((1, 2))), 9));
true
gap> Agree(WreathProduct(QuaternionGroup(IsPermGroup, 8), SymmetricGroup(4)),
>        ["induction", "descent"]);
true

# A generator whose one cycle misses a single point.
gap> TestCountCharacters(PrimitiveGroup(1610, 2));
1611

# The answer does not depend on the number of threads.
gap> threads := WedderfastThreads();;
gap> Length(Set([1, 3], function(n)
>      SetWedderfastThreads(n);
>      return TestShapes(Rationals, SL(IsPermGroup, 3, 7));
>    end));
1
gap> SetWedderfastThreads(threads);

# Pairs that the sieve lets through: their indices, and the orders of H/K.
gap> List([MathieuGroup(11), MathieuGroup(12), AlternatingGroup(9),
>    DirectProduct(SL(IsPermGroup, 2, 7), AlternatingGroup(5))],
>    G -> List(StrongShodaPairs(G), p -> [Index(G, p[1]), Index(p[1], p[2])]));
[ [ [ 1, 1 ], [ 11, 2 ], [ 55, 2 ] ], [ [ 1, 1 ], [ 66, 2 ] ], [ [ 1, 1 ] ], 
  [ [ 1, 1 ], [ 7, 2 ] ] ]

# Degrees need not fit a word.
gap> H := WedderburnDecompositionInfo(GroupRing(Rationals, SymmetricGroup(37)));;
gap> [Length(H), Sum(H, entry -> entry[1] ^ 2), Last(H)[1] > 2 ^ 64]
>    = [NrPartitions(37), Factorial(37), true];
true

# Too many components are refused before any is made.
gap> WedderburnDecompositionInfo(GroupRing(Rationals, SymmetricGroup(100)));
Error, WedderburnDecompositionInfo: the number of components, at least 1905692\
92, exceeds the limit of 2^24
gap> WedderburnDecompositionInfo(GroupRing(Rationals, TransitiveGroup(30, 5600)));
Error, WedderburnDecompositionInfo: the group has at least 4097 conjugacy clas\
ses, and the limit is 4096
gap> STOP_TEST("unlisted.tst");
