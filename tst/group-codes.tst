gap> START_TEST("group-codes.tst");
gap> ReadPackage("wedderfast", "tst/support/arithmetic.g");;
gap> LoadPackage("guava", false);
true

# The words are those of the left ideal as GAP finds it, in the sorted order.
gap> agrees := function(F, G)
>      local FG, x, words;
>      FG := GroupRing(F, G);
>      x := drawn(FG, AsList(F)) * Sum(AsList(Group(G.2)), g -> g * One(FG));
>      words := withoutUs({} -> List(Basis(LeftIdeal(FG, [x])),
>          b -> CodeWordByGroupRingElement(F, AsSSortedList(G), b)));
>      return VectorSpace(F, GeneratorMat(GroupCode(FG, x)))
>          = VectorSpace(F, words);
>    end;;
gap> ListX([GF(2), GF(3), GF(4), GF(257)],
>          [SymmetricGroup(4), SmallGroup(20, 3)], agrees);
[ true, true, true, true, true, true, true, true ]

# Codes with no word but zero, and with too many to list.
gap> FG := GroupRing(GF(3), SymmetricGroup(5));;
gap> List([Zero(FG), One(FG) + (1, 2)], x -> Dimension(GroupCode(FG, x)));
[ 0, 60 ]

# Minimal codes are simple modules, one for each component.
gap> areMinimal := function(F, G)
>      local FG, action, modules;
>      FG := GroupRing(F, G);
>      action := C -> List(GeneratorsOfGroup(G), g -> List(GeneratorMat(C),
>          row -> SolutionMat(GeneratorMat(C), Permuted(row,
>              Permutation(g, AsSSortedList(G), OnLeftInverse)))));
>      modules := List(MinimalGroupCodes(FG), C -> GModuleByMats(action(C), F));
>      return ForAll(modules, MTX.IsIrreducible)
>          and List(modules, MTX.Dimension) = List(
>              WedderburnDecompositionInfo(FG), A -> A[1] * LogInt(A[2], Size(F)))
>          and ForAll(Combinations([1 .. Length(modules)], 2), pair -> fail =
>              MTX.IsomorphismModules(modules[pair[1]], modules[pair[2]]));
>    end;;
gap> [areMinimal(GF(2), SmallGroup(21, 1)), areMinimal(GF(4), SmallGroup(55, 1)),
>     areMinimal(GF(7), SL(2, 3)), areMinimal(GF(7), AlternatingGroup(5))];
[ true, true, true, true ]

# Bad input.
gap> MinimalGroupCodes(FG);
Error, MinimalGroupCodes: the characteristic 3 divides the order of the group;\
 for this case see WedderburnQuotientInfo, WedderburnRepresentations and Block\
sOfGroupAlgebra
gap> GroupCode(GroupRing(GF(2), Group(())), 0);
Error, GroupCode: <x> must be an element of <FG>
gap> GroupCode(FG, One(FG) * (1, 6));
Error, GroupCode: <x> must be an element of <FG>
gap> GroupCode(FG, One(FG) * Z(9));
Error, GroupCode: <x> must be an element of <FG>
gap> GroupCode(GF(3), 1);
Error, GroupCode: <FG> must be a group algebra
gap> GroupCode(GroupRing(Rationals, Group(())), 1);
Error, GroupCode: the coefficients must be a finite field GF(q)
gap> GroupCode(GroupRing(GF(2), SymmetricGroup(9)), 1);
Error, GroupCode: the limit for the length of a code is 65536

# Without GUAVA.
gap> missing := function(action)
>      local loaded, info;
>      loaded := GAPInfo.PackagesLoaded;
>      info := GAPInfo.PackagesInfo;
>      GAPInfo.PackagesLoaded := ShallowCopy(loaded);
>      GAPInfo.PackagesInfo := ShallowCopy(info);
>      Unbind(GAPInfo.PackagesLoaded.guava);
>      Unbind(GAPInfo.PackagesInfo.guava);
>      CALL_WITH_CATCH(action, []);
>      GAPInfo.PackagesLoaded := loaded;
>      GAPInfo.PackagesInfo := info;
>    end;;
gap> missing({} -> GroupCode(FG, One(FG)));
Error, GroupCode: codes need the package GUAVA, which cannot be loaded; on Deb\
ian, install gap-guava
gap> STOP_TEST("group-codes.tst");
