#@local List1, At, F, FG
gap> START_TEST("wedderga-order.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions are slow here
gap> List1 := {F, G} -> PrimitiveCentralIdempotentsByCharacterTable(GroupRing(F, G));;
gap> At := function(F, G, g)
>      return List(List(List1(F, G), WEDDERFAST.kernel.Terms),
>        terms -> Size(G) * terms.coefficients[Position(terms.support, g)]);
>    end;;
gap> At(Rationals, SymmetricGroup(3), ());
[ 1, 1, 4 ]
gap> SetUserPreference("wedderfast", "FollowWedderga", true);
gap> At(Rationals, SymmetricGroup(3), ());
[ 1, 4, 1 ]
gap> At(GF(7), SymmetricGroup(3), ()) = [1, 4, 1] * Z(7) ^ 0;
true

# Where the field holds all values, a finite field has the order of Irr, and a
# number field brings conjugates together.
gap> FG := CyclicGroup(15);;
gap> At(GF(16), FG, FG.1) = List(Irr(FG), chi -> FrobeniusCharacterValue(FG.1 ^ chi, 2));
true
gap> List(At(CF(15), FG, FG.1), Conductor);
[ 1, 3, 3, 5, 5, 5, 5, 15, 15, 15, 15, 15, 15, 15, 15 ]

# Fields without a Conway polynomial.
gap> List([[GF(2), 503], [AlgebraicExtension(GF(2), CyclotomicPolynomial(GF(2), 3)), 9]],
>      x -> Length(List1(x[1], CyclicGroup(x[2]))));
[ 3, 5 ]
gap> F := AlgebraicExtension(GF(2), CyclotomicPolynomial(GF(2), 5));;
gap> FG := CyclicGroup(15);;
gap> List(At(F, FG, FG.1), Order) = List(Irr(FG), chi -> Order(FG.1 ^ chi));
true
gap> SetUserPreference("wedderfast", "FollowWedderga", false);
gap> STOP_TEST("wedderga-order.tst");
