# Coefficients that are multiples of the kernel's own primes change no answer.
gap> START_TEST("proofs.tst");
gap> ReadPackage("wedderfast", "tst/support/arithmetic.g");;
gap> R := GroupRing(Rationals, SymmetricGroup(3));; o := One(R);;
gap> N := (2 ^ 61 - 1) * (2 ^ 61 + 65);;
gap> Dimension(LeftIdeal(R, [N * o]));
6
gap> x := o + N * o * (1, 2) + N * o * (1, 2, 3);;
gap> [IsOne(Inverse(x)), IsOne(x * Inverse(x))];
[ false, true ]

# The product of the first primes for the roots of unity of each order.
gap> primes := function(orders, count)
>      local product, order, p, i;
>      product := 1;
>      for order in orders do
>        p := QuoInt(2 ^ 61, order) * order + 1 - order;
>        for i in [1 .. count] do
>          repeat
>            p := p + order;
>          until IsPrimeInt(p);
>          product := product * p;
>        od;
>      od;
>      return product;
>    end;;
gap> Reset(GlobalMersenneTwister, 24);;
gap> faults := function(F, G, count)
>      local FG, N, values, x, y, iso, sum;
>      FG := GroupRing(F, G);
>      N := primes(Set([1, 3, 4, Conductor(F), Lcm(Size(G), Conductor(F))]), count);
>      values := [N, 0, 0, -2 * N * PrimitiveElement(F), 1 / N];
>      x := One(FG) + drawn(FG, values{[1 .. 4]});
>      y := (One(FG) - G.1) * drawn(FG, values) + N * One(FG) * Random([0, 1]);
>      iso := WedderburnIsomorphism(FG);
>      sum := rho -> Sum(G, g -> Coefficients(Basis(FG), y)[Position(
>          BasisVectors(Basis(FG)), g * One(FG))] * g ^ rho);
>      return Positions([
>        AsList(Image(iso, y)) = List(WedderburnRepresentations(FG), sum),
>        PreImagesRepresentative(iso, Image(iso, y)) = y,
>        IsOne(x * Inverse(x)),
>        Dimension(LeftIdeal(FG, [y])) = RankMat(List(AsList(G),
>            g -> Coefficients(Basis(FG), g * y))),
>        (Inverse(y) <> fail) = (One(FG) in RightIdeal(FG, [y]))], false);
>    end;;
gap> Union(ListX([Rationals, CF(3)], [SymmetricGroup(3), QuaternionGroup(8)],
>        [1, 3], faults));
[  ]

# The same through the isomorphism, which small groups do without. Modulo the
# primes the first element is 1, and the second is a zero divisor.
gap> G := SymmetricGroup(5);; QG := GroupRing(Rationals, G);; o := One(QG);;
gap> N := primes([1, 120], 2);;
gap> x := o + N * drawn(QG, [0, 1, 2]);;
gap> IsOne(x * Inverse(x));
true
gap> x := (o - (1, 2)) * drawn(QG, [1 .. 9]) + N * o;;
gap> [IsOne(x * Inverse(x)), Dimension(LeftIdeal(QG, [x]))];
[ true, 120 ]
gap> I := LeftIdeal(QG, [N * (o + (1, 2))]);;
gap> [Dimension(I), Length(Basis(I)), o + (1, 2) in I, o + (1, 2) + N * o in I];
[ 60, 60, true, false ]
gap> STOP_TEST("proofs.tst");
