#@local entries, Keeps, Zeros, NrGenerators, A, reduced
gap> START_TEST("splitting.tst");
gap> entries := RandomEntries(1, 200, [8, 12, 20, 21, 24, 40, 48, 60, 63, 65],
>                             [1, 2, 2, 3, 3, 3]);;
gap> Set(entries, SchurIndex);
[ 1, 2, 3, 4 ]
gap> Keeps := f -> ForAll(entries, A -> f(A) = fail
>        or IsomorphismTypeOfEntry(f(A)) = IsomorphismTypeOfEntry(A));;
gap> List([KillingCocycle, ReducingCyclotomicAlgebra,
>          GlobalSplittingOfCyclotomicAlgebra], Keeps);
[ true, true, true ]

# Rescaling never loses a zero, and finds a coboundary.
gap> Zeros := A -> Number(Flat(A{[4 .. Length(A)]}), x -> x = 0);;
gap> ForAll(entries, A -> Zeros(KillingCocycle(A)) >= Zeros(A));
true
gap> KillingCocycle([1, Rationals, 12, [[2, 5, 6], [2, 7, 0]], [[6]]]);
[ 1, Rationals, 12, [ [ 2, 5, 0 ], [ 2, 7, 0 ] ], [ [ 0 ] ] ]

# A reduction drops a generator; a split algebra loses them all.
gap> NrGenerators := A -> Length(WEDDERFAST.algebras.Presentation(A).relations);;
gap> reduced := Filtered(entries, A -> ReducingCyclotomicAlgebra(A) <> fail);;
gap> Set(reduced, NrGenerators);
[ 1, 2, 3 ]
gap> ForAll(reduced,
>           A -> NrGenerators(ReducingCyclotomicAlgebra(A)) < NrGenerators(A));
true
gap> ForAll(entries, A -> (SchurIndex(A) = 1)
>                       = (Length(GlobalSplittingOfCyclotomicAlgebra(A)) = 2));
true

# No cyclic cyclotomic algebra over Q ramifies at 2 and 3 alone.
gap> A := [1, Rationals, 60, [[2, 41, 15], [2, 31, 0], [4, 37, 0]],
>          [[15, 0], [0]]];;
gap> LocalIndicesOfCyclotomicAlgebra(A);
[ [ 2, 2 ], [ 3, 2 ] ]
gap> A := ReducingCyclotomicAlgebra(A);
[ 4, Rationals, 12, [ [ 2, 5, 3 ], [ 2, 7, 0 ] ], [ [ 3 ] ] ]
gap> ReducingCyclotomicAlgebra(A);
fail
gap> [KillingCocycle([2, CF(3)]), GlobalSplittingOfCyclotomicAlgebra([2, CF(3)])];
[ [ 2, CF(3) ], [ 2, CF(3) ] ]

#
gap> AntiSymMatUpMat([[1, 2], [3]]);
[ [ 0, 1, 2 ], [ -1, 0, 3 ], [ -2, -3, 0 ] ]
gap> AntiSymMatUpMat([]);
[ [ 0 ] ]
gap> AntiSymMatUpMat([[1], [2]]);
Error, AntiSymMatUpMat: <x> must be lists of numbers, of lengths n, n - 1, ...\
, 1
gap> STOP_TEST("splitting.tst");
