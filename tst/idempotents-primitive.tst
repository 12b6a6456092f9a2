# Primitive idempotents. tst/long/primitive.g has the whole sweep.
gap> START_TEST("idempotents-primitive.tst");

# Each case of the construction for nilpotent groups is met, and none fails.
gap> WEDDERFAST.tst.SweepNilpotent(List([[16, 6], [16, 8], [16, 9], [24, 11],
>      [27, 4], [32, 19]], SmallGroup), [2, 3, 5, 7]);
[ "fourth root fixed", "fourth root inverted", "no action", "no complement", 
  "odd action" ]

# The twisting is trivial when H/K has a complement in N/K.
gap> hasComplement := function(G, H, K)
>      local epi;
>      epi := NaturalHomomorphismByNormalSubgroup(Normalizer(G, K), K);
>      return not IsEmpty(
>        ComplementClassesRepresentatives(Image(epi), Image(epi, H)));
>    end;;
gap> Set(Concatenation(List([[32, 43], [32, 44], [48, 15], [48, 18], [63, 1]],
>      id -> List(StrongShodaPairs(SmallGroup(id)), function(pair)
>        local args;
>        args := [Parent(pair[1]), pair[1], pair[2]];
>        return List([IsTwistingTrivial, hasComplement],
>          f -> CallFuncList(f, args));
>      end))));
[ [ true, true ], [ false, false ] ]

# Trivial twisting, also where the stabiliser is a proper part of N.
gap> lastArguments := {G, F} -> WEDDERFAST.tst.ClassArguments(GroupRing(F, G),
>      Last(StrongShodaPairs(G)))[1];;
gap> ForAll([[20, 3, 3], [20, 3, 9], [21, 1, 2], [24, 12, 5], [42, 1, 11],
>      [55, 1, 4], [20, 3, NextPrimeInt(2 ^ 70)]],
>      t -> WEDDERFAST.tst.GivesPrimitiveIdempotents(
>        PrimitiveIdempotentsTrivialTwisting,
>        lastArguments(SmallGroup(t[1], t[2]), GF(t[3]))));
true

# Length, dimension and distance of each code, as Wedderga 4.12.1 has them.
gap> parameters := function(construction, G, F)
>      local args;
>      args := lastArguments(G, F);
>      return List(CallFuncList(construction, args), function(e)
>        local code;
>        code := VectorSpace(F, WEDDERFAST.tst.IdealBasis(args[1], e));
>        return [Size(G), Dimension(code), Set(AsList(code), WeightVecFFE)[2]];
>      end);
>    end;;
gap> parameters(PrimitiveIdempotentsNilpotent, DihedralGroup(8), GF(3));
[ [ 8, 2, 4 ], [ 8, 2, 4 ] ]
gap> parameters(PrimitiveIdempotentsTrivialTwisting, DihedralGroup(8), GF(3));
[ [ 8, 2, 4 ], [ 8, 2, 4 ] ]
gap> parameters(PrimitiveIdempotentsTrivialTwisting, SmallGroup(21, 1), GF(2));
[ [ 21, 3, 12 ], [ 21, 3, 12 ], [ 21, 3, 12 ] ]
gap> parameters(PrimitiveIdempotentsTrivialTwisting, SmallGroup(20, 3), GF(3));
[ [ 20, 4, 8 ], [ 20, 4, 12 ], [ 20, 4, 8 ], [ 20, 4, 12 ] ]

# Bad input.
gap> SizeScreen([200]);;
gap> CallFuncList(PrimitiveIdempotentsTrivialTwisting,
>      lastArguments(QuaternionGroup(8), GF(3)));
Error, PrimitiveIdempotentsTrivialTwisting: the twisting of the component is not trivial
gap> CallFuncList(PrimitiveIdempotentsNilpotent,
>      lastArguments(SymmetricGroup(3), GF(5)));
Error, PrimitiveIdempotentsNilpotent: the group is not nilpotent
gap> args := lastArguments(QuaternionGroup(8), GF(3));;
gap> PrimitiveIdempotentsNilpotent(args[1], args[2], args[3], [2], args[5]);
Error, PrimitiveIdempotentsNilpotent: <C> must be a generating cyclotomic class
gap> IsTwistingTrivial(SymmetricGroup(3), Group((1, 2)), Group(()));
Error, IsTwistingTrivial: the subgroups are not a strong Shoda pair
gap> STOP_TEST("idempotents-primitive.tst");
