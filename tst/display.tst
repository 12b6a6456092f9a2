#@local Formula, G, NameOf
gap> START_TEST("display.tst");
gap> Formula := function(F, G)
>   DisplayWedderburnDecomposition(GroupRing(F, G), "latex");
> end;;

# Names of centres.
gap> NameOf := F -> WEDDERFAST.output.CentreName(WEDDERFAST.output.Notation.text,
>                                         WEDDERFAST.output.InventoryItem([1, F]).centre);;
gap> List([-1, 2, -2, 3, -3, 5, -5, -7, 6], d -> NameOf(Field([Sqrt(d)])));
[ "Q(i)", "Q(sqrt 2)", "Q(sqrt -2)", "Q(sqrt 3)", "Q(zeta 3)", "Q(sqrt 5)", 
  "Q(sqrt -5)", "Q(sqrt -7)", "Q(sqrt 6)" ]
gap> List([NF(9, [8]), NF(21, [4]), NF(35, [6, 34]), 64], NameOf);
[ "Q(zeta 9)+", "Q(zeta 21)^<4>", "Q(zeta 35)^<6,29>", "GF(2^6)" ]

# Hamilton's quaternions ramify at 2, and Q(sqrt -7) does not split them.
gap> Formula(Field([Sqrt(-7)]), QuaternionGroup(8));
4 \mathbb{Q}(\sqrt{-7}) \oplus \mathbb{H}(\mathbb{Q}(\sqrt{-7}))
gap> Formula(GF(2), CyclicGroup(7));
\mathbb{F}_{2} \oplus 2 \mathbb{F}_{2^{3}}

# The symbol that is found has the local indices that it stands for.
gap> ForAll(Combinations([2, 3, 5, 7, 17, infinity], 2), function(places)
>   local symbol;
>   symbol := WEDDERFAST.output.QuaternionSymbol(rec(index := 2,
>       centre := rec(conductor := 1, stabiliser := [1]),
>       places := List(places, p -> [p, 2])));
>   return List(places, p -> [p, 2]) = LocalIndicesOfRationalQuaternionAlgebra(
>       QuaternionAlgebra(Rationals, symbol[1], symbol[2]));
> end);
true

# Over Q(zeta 3) the division algebra of C7 : C9 falls into itself and its
# opposite, which share their local indices and must not be collected.
gap> G := SmallGroup(63, 1);;
gap> DisplayWedderburnDecomposition(GroupRing(CF(3), G));
3 Q(zeta 3) + 2 Q(zeta 9) + M3(Q(zeta 21)^<4>) + D1 + D2
  count  component           degree  centre          index  ramified at
      3  Q(zeta 3)                1  Q(zeta 3)           1
      2  Q(zeta 9)                1  Q(zeta 9)           1
      1  M3(Q(zeta 21)^<4>)       3  Q(zeta 21)^<4>      1
      1  D1                       3  Q(zeta 21)^<4>      3  7
      1  D2                       3  Q(zeta 21)^<4>      3  7

# Over Q all three copies for the product with C3 are isomorphic. No line is
# broken, however long.
gap> Formula(Rationals, DirectProduct(G, CyclicGroup(3)));
\mathbb{Q} \oplus 4 \mathbb{Q}(\zeta_{3}) \oplus 3 \mathbb{Q}(\zeta_{9}) \oplus M_{3}(\mathbb{Q}(\sqrt{-7})) \oplus M_{3}(\mathbb{Q}(\zeta_{21})^{\langle 4 \rangle}) \oplus 3 D_{1}
% D_{1}: centre \mathbb{Q}(\zeta_{21})^{\langle 4 \rangle}, index 3, ramified at 7

# Mistakes.
gap> DisplayWedderburnDecomposition(G);
Error, DisplayWedderburnDecomposition: <FG> must be a group algebra
gap> DisplayWedderburnDecomposition(GroupRing(Rationals, G), "html");
Error, DisplayWedderburnDecomposition: <format> must be "text", "latex" or "js\
on"
gap> STOP_TEST("display.tst");
