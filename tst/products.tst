gap> START_TEST("products.tst");
gap> ReadPackage("wedderfast", "tst/support/arithmetic.g");;

# Every kind of coefficient, on every kind of group.
gap> K := AlgebraicExtension(GF(3), UnivariatePolynomial(GF(3),
>      [1, 0, 1] * Z(3) ^ 0));;
gap> p := NextPrimeInt(2 ^ 70);;
gap> kinds := Concatenation(
> [[Integers, [-3 .. 9]], [Integers, [1, -7 ^ 9]], [Integers, [3 ^ 30, -1]],
>  [Rationals, [-9 .. 9] / 6], [Rationals, [2 ^ 99 / 7, 1 / 3 ^ 50]],
>  [CF(12), [E(3), E(4) / 5, 2, E(12) - 1 / 2]], [NF(5, [4]), [ER(5), 1 / 2]],
>  [GF(p), [p - 1, 2 ^ 69, 1] * One(GF(p))], [GF(5, 9), [Z(5, 9), Z(5, 3)]],
>  [GF(65537), [2, 65000] * One(GF(65537))], [K, Filtered(K, x -> x <> 0 * x)]],
> List([GF(3), GF(8), GF(49), AsField(GF(4), GF(16))],
>      F -> [F, Difference(F, [Zero(F)])]));;
gap> check := function(G, kind)
>      local RG;
>      RG := GroupRing(kind[1], G);
>      if not multipliesAlike(drawn(RG, kind[2]), drawn(RG, kind[2])) then
>        Print(G, " ", kind[1], "\n");
>      fi;
>    end;;
gap> kinds := List(kinds, k -> [k[1], Filtered(k[2], c -> not IsZero(c))]);;
gap> for G in [SymmetricGroup(4), SmallGroup(39, 1)] do
>      Perform(kinds, function(kind) check(G, kind); end);
>    od;
gap> for G in [SL(2, 3), DerivedSubgroup(SmallGroup(48, 28)),
>        DihedralGroup(IsFpGroup, 24),
>        Group([[E(12), 0], [0, E(12) ^ -1]], [[0, 1], [1, 0]]),
>        DirectProduct(SymmetricGroup(3), CyclicGroup(4))] do
>      check(G, kinds[4]);
>    od;

# Sparse and central factors, a zero product, powers, and the printed form.
gap> G := SymmetricGroup(5);; FG := GroupRing(GF(2), G);;
gap> x := drawn(FG, [0, 0, 0, 1] * Z(2));; y := drawn(FG, [0, 1] * Z(2));;
gap> all := drawn(FG, [Z(2)]);;
gap> ForAll([[x, y], [y, x], [all, x], [all, all]],
>           pair -> CallFuncList(multipliesAlike, pair));
true
gap> all * all;
<zero> of ...
gap> String(y ^ 11) = withoutUs({} -> String(y ^ 11));
true

# Scalars from outside the field, and terms from outside the group.
gap> multipliesAlike(x * Z(4), y * Z(8));
true
gap> z := y * (5, 6);;
gap> kernelCalls({} -> z * y);
[  ]
gap> z * y = y * ((5, 6) * y);
true

# Short elements, other rings, and infinite or large groups stay with GAP.
gap> staysWithGap := x -> IsEmpty(kernelCalls({} -> x * x));;
gap> staysWithGap(One(FG) + (1, 2) + (1, 2, 3));
true
gap> t := Indeterminate(Rationals);;
gap> ForAll([Integers mod 4, PolynomialRing(Rationals, [t])],
>      R -> staysWithGap(drawn(GroupRing(R, SymmetricGroup(4)), [One(R)])));
true
gap> ForAll([FreeGroup(2), Group([[1, 1], [0, 1]], [[1, 0], [2, 1]]),
>            SymmetricGroup(30), GL(6, 7)], function(G)
>      local one;
>      one := One(GroupRing(Rationals, G));
>      return staysWithGap(Sum([1 .. 6], i -> Sum([1 .. 6],
>          j -> one * (G.1 ^ i * G.2 * G.1 ^ j))));
>    end);
true

# A ring that was made before the package was loaded.
gap> for G in [SymmetricGroup(4), SmallGroup(24, 3)] do
>      QG := GroupRing(Rationals, G);
>      Unbind(FamilyObj(One(QG))!.wedderfast);
>      Print(multipliesAlike(drawn(QG, [1, 2]), drawn(QG, [1, 3])), "\n");
>    od;
true
true

# Inverses, of units and of others. GAP alone is slow, so the groups are small.
gap> invertsAlike := function(RG, values)
>      local list, ours;
>      list := [drawn(RG, [One(values[1])])];
>      repeat
>        Add(list, drawn(RG, values));
>        ours := List(list, Inverse);
>      until Length(list) > 8 and ForAny(ours, x -> x <> fail)
>          or Length(list) > 200;
>      return ours = withoutUs({} -> List(list, Inverse)) and ours[1] = fail
>          and ForAny(ours, x -> x <> fail);
>    end;;
gap> for G in [SymmetricGroup(3), QuaternionGroup(8)] do
>      for kind in [[GF(2), [0, 1] * Z(2)], [GF(3), AsList(GF(3))],
>          [GF(4), AsList(GF(4))], [GF(25), AsList(GF(25))],
>          [GF(5), AsList(GF(25))]] do
>        if not invertsAlike(GroupRing(kind[1], G), kind[2]) then
>          Print(G, " ", kind[1], "\n");
>        fi;
>      od;
>    od;
gap> for F in [GF(2), GF(5), GF(7), GF(9)] do
>      FG := GroupRing(F, SL(IsPermGroup, 2, 5));
>      repeat
>        x := drawn(FG, [0 .. 3] * One(F));
>        y := Inverse(x);
>      until y <> fail;
>      Print(IsOne(x * y) and IsOne(x ^ -2 * x ^ 2), " ");
>    od; Print("\n");
true true true true 

# The same through the isomorphism, which small groups do without.
gap> ListN([GF(2), GF(5), GF(9), GF(257)], [SmallGroup(1029, 9), PSL(2, 8),
>          DihedralGroup(280), SmallGroup(171, 3)], function(F, G)
>      local FG, x, y;
>      FG := GroupRing(F, G);
>      repeat
>        x := drawn(FG, AsList(F));
>        y := Inverse(x);
>      until y <> fail;
>      return IsOne(x * y) and Inverse(x * (One(FG) - G.1)) = fail;
>    end);
[ true, true, true, true ]

# An element of a small subgroup is inverted there, whatever the group.
gap> ForAll([[SymmetricGroup(30), (1, 2, 3, 4, 5)],
>            [SL(2, Integers), [[0, 1], [-1, 1]]]], function(pair)
>      local one, x, y;
>      one := One(GroupRing(Rationals, pair[1]));
>      x := Sum([1 .. 3], i -> i * (one * pair[2]) ^ i);
>      return "ring inverse" in kernelCalls(function() y := Inverse(x); end)
>          and IsOne(x * y);
>    end);
true

# In characteristic 0, with split components and others. GAP inverts an element
# of an integral group ring over the rationals.
gap> ListX([SymmetricGroup(3), QuaternionGroup(8)],
>          [[Rationals, [-2 .. 3] / 2], [Integers, [-1 .. 2]],
>           [CF(3), [E(3), 1, 0, -1]]],
>          {G, kind} -> invertsAlike(GroupRing(kind[1], G), kind[2]));
[ true, true, true, true, true, true ]
gap> List([SmallGroup(63, 1), SL(IsPermGroup, 2, 5)], function(G)
>      local x;
>      x := drawn(GroupRing(Rationals, G), [-9 .. 9]);
>      return IsOne(x * Inverse(x));
>    end);
[ true, true ]

# Here GAP alone has no method, or does not finish.
gap> List([K, GF(p)], function(F)
>      local x;
>      x := One(GroupRing(F, SymmetricGroup(3)));
>      x := x * 4 + (1, 2, 3) * x * 2 + (1, 3, 2) * x;
>      return IsOne(x * Inverse(x));
>    end);
[ true, true ]

# Coefficients in a large field are seen to lie in its subfields.
gap> List([GF(3, 12), GF(65537, 2)], function(F)
>      local FG, x, y;
>      FG := GroupRing(F, SymmetricGroup(4));
>      x := drawn(FG, [1, 2] * PrimitiveRoot(F));
>      y := drawn(FG, [1, 2] / PrimitiveRoot(F));
>      return [multipliesAlike(x, y),
>          DegreeFFE(CoefficientsAndMagmaElements(x * y)[2])];
>    end);
[ [ true, 1 ], [ true, 1 ] ]

# LAGUNA keeps the modular group algebras of p-groups.
gap> LoadPackage("laguna", false);
true
gap> x := drawn(GroupRing(GF(2), DihedralGroup(32)), [Z(2)]);; x := x + x ^ 0;;
gap> "ring inverse" in kernelCalls({} -> Inverse(x));
false
gap> IsOne(x * Inverse(x));
true
gap> STOP_TEST("products.tst");
