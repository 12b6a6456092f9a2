#@local Degree, IsSound, Reflections, G, source
gap> START_TEST("actions.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions take minutes here
gap> Degree := G -> NrMovedPoints(WEDDERFAST.groups.ActionOf(G).group);;

# Whether the action is faithful, and its two maps are inverse homomorphisms.
gap> IsSound := function(G)
>   local action, x, images;
>   action := WEDDERFAST.groups.ActionOf(G);
>   x := Product(GeneratorsOfGroup(G));
>   images := action.images([x, x ^ 2]);
>   return Size(Group(GeneratorsOfGroup(action.group), ())) = Size(G)
>       and images[1] = Product(GeneratorsOfGroup(action.group))
>       and images[2] = images[1] ^ 2
>       and action.preimage(images[2]) = x ^ 2;
> end;;

# Isotropic lines, with as few scalars as are needed.
gap> List([SU(3, 4), SU(3, 5), SL(2, 31), SL(3, 7), GL(2, 49), Sp(4, 3),
>    Omega(5, 7), GL(7, 2), SU(3, 17)], Degree);
[ 65, 378, 64, 171, 803, 80, 400, 127, 44226 ]
gap> ForAll([SU(3, 5), GL(2, 49), GL(3, 4), GU(3, 3), GO(-1, 4, 5), GL(1, 9),
>    SL(2, 9), Group([[Z(5), 0 * Z(5)], [0 * Z(5), Z(5) ^ 0]],
>        [[1, 1], [0, 1]] * Z(5) ^ 0), Group([[Z(65537) ^ 4096]])], IsSound);
true

# The order of a large group is found on those orbits too, in any basis.
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> ForAll([SU(3, 7), GL(3, 16), GU(3, 4), SO(1, 4, 7),
>    SylowSubgroup(GL(5, 5), 5), DirectProduct(SL(2, 7), GL(2, 7))], function(G)
>      local change, copy;
>      change := Random(source,
>          GL(DimensionOfMatrixGroup(G), Size(FieldOfMatrixGroup(G))));
>      copy := Group(OnTuples(GeneratorsOfGroup(G), change));
>      WEDDERFAST.checks.Group(copy);
>      return Size(copy) = Size(G) and not HasNiceMonomorphism(copy);
>    end);
true

# A Weyl group acts on its roots. The characters come first, since with LAGUNA
# loaded GroupRing has GAP find out whether the group is finite.
gap> Reflections := function(type, rank)
>   return GeneratorsOfGroup(WeylGroup(RootSystem(
>       SimpleLieAlgebra(type, rank, Rationals))));
> end;;
gap> G := Group(Reflections("E", 8));;
gap> [Length(IrrWedderburn(G)), Length(TestShapes(Rationals, G))];
[ 112, 112 ]
gap> [Size(G), Degree(G), HasNiceMonomorphism(G)];
[ 696729600, 240, false ]
gap> G := Group(OnTuples(Reflections("F", 4),
>        [[1, 2, 0, 0], [0, 3, 0, 1], [0, 0, 5, 0], [1, 0, 0, 7]]));;
gap> [Degree(G), IsSound(G)];
[ 24, true ]
gap> IsSound(Group([[E(5), 0], [0, E(5) ^ 4]], [[0, E(4)], [E(4), 0]]));
true

# An infinite group has no action, even if it is finite modulo the prime.
gap> List([Group([[1, 1], [0, 1]]), Group([[2]]),
>    Group([[0, 1], [-1, 0]], [[0, 1], [-1, 1]]), Group([[2 ^ 61 + 14]]),
>    Group([[1, 2 ^ 61 + 15], [0, 1]])],
>    G -> WEDDERFAST.groups.ActionOfMatrices(G, fail));
[ fail, fail, fail, fail, fail ]

# Of a permutation group, only enough orbits are kept.
gap> G := PSU(3, 5);; [NrMovedPoints(G), Degree(G), IsSound(G)];
[ 651, 126, true ]
gap> G := DirectProduct(SymmetricGroup(3), PSL(2, 307));; Degree(G);
311
gap> STOP_TEST("actions.tst");
