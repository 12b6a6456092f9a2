#@local Sound, Traces, G, T, FG, rho, i, info, x, pair, sum
gap> START_TEST("induced-representations.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions are slow here

# In a group that can be listed too: the induced representations satisfy the
# relations, and have the shapes and, up to conjugacy, the characters of those
# from the list.
gap> Traces := function(F, G, matrices)
>      local pcgs, image, values;
>      pcgs := FamilyPcgs(G);
>      image := x -> WEDDERFAST.groups.NormalWord(matrices,
>          ExponentsOfPcElement(pcgs, x), One(matrices[1]));
>      values := List(ConjugacyClasses(G), c -> TraceMat(image(Representative(c))));
>      if IsFinite(F) then
>        values := Orbit(Group(FrobeniusAutomorphism(Field(values))), values, OnTuples);
>      else
>        values := GaloisMat([values]).mat;
>      fi;
>      return [ForAll([1 .. Length(pcgs)], i -> ForAll([1 .. i],
>          j -> image(pcgs[i] * pcgs[j]) = matrices[i] * matrices[j])),
>        Set(values)];
>    end;;
gap> Sound := function(F, G)
>      local FG, all, induced, listed;
>      FG := GroupRing(F, G);
>      all := [1 .. Length(WedderburnDecompositionInfo(FG))];
>      induced := WEDDERFAST.representations.InducedTransform(FG, "least").matrices(all);
>      listed := List(WedderburnRepresentations(FG),
>          rho -> MappingGeneratorsImages(rho)[2]);
>      return List(induced, m -> Length(m[1])) = List(listed, m -> Length(m[1]))
>        and SortedList(List(induced, m -> Traces(F, G, m)))
>          = SortedList(List(listed, m -> Traces(F, G, m)));
>    end;;
gap> G := PcGroupWithPcgs(Pcgs(WreathProduct(GL(IsPermGroup, 2, 3),
>      SymmetricGroup(2))));;
gap> List([GF(5), GF(73), Rationals], F -> Sound(F, G));
[ true, true, true ]
gap> G := PcGroupWithPcgs(Pcgs(DirectProduct(SmallGroup(63, 1), SmallGroup(72, 3))));;
gap> List([GF(5), CF(3)], F -> Sound(F, G));
[ true, true ]

# Beyond any list.
gap> T := SylowSubgroup(SymmetricGroup(32), 2);;
gap> FG := GroupRing(GF(3), T);;
gap> i := Position(WedderburnDecompositionInfo(FG), [16, 3]);;
gap> rho := WedderburnRepresentation(FG, i);;
gap> MTX.IsAbsolutelyIrreducible(GModuleByMats(
>      List(GeneratorsOfGroup(T), g -> g ^ rho), GF(3)));
true
gap> x := Product(GeneratorsOfGroup(T));;
gap> x ^ rho = Product(GeneratorsOfGroup(T), g -> g ^ rho);
true
gap> FG := GroupRing(Rationals, T);;
gap> GeneratorsOfGroup(Range(WedderburnRepresentation(FG, 1)))[1];
[ [ 1 ] ]
gap> info := WedderburnDecompositionInfo(FG);;
gap> i := Position(info, [32, Rationals]);;
gap> rho := WedderburnRepresentation(FG, i);;
gap> pair := StrongShodaPairs(T)[i];;
gap> sum := Sum(GeneratorsOfGroup(pair[2]), g -> (g ^ rho - One(x ^ rho)) *
>      TransposedMat(g ^ rho - One(x ^ rho)));;
gap> [Length(sum), RankMat(sum) < 32];  # the pair's K fixes a vector
[ 32, true ]
gap> STOP_TEST("induced-representations.tst");
