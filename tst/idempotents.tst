# Central idempotents, and the elements of one pair.
gap> START_TEST("idempotents.tst");
gap> byTable := PrimitiveCentralIdempotentsByCharacterTable;;

# Over number fields: the formula in GAP's table, for each kind of group.
gap> groups := [TrivialGroup(), CyclicGroup(12), SmallGroup(48, 28),
>      SmallGroup(63, 1), AlternatingGroup(5), SL(2, 3),
>      QuaternionGroup(IsFpGroup, 8), DerivedSubgroup(SmallGroup(48, 29))];;
gap> ForAll(groups, G -> ForAll([Rationals, CF(3), NF(5, [4]), CF(28)],
>      function(F)
>        local FG;
>        FG := GroupRing(F, G);
>        return Set(byTable(FG)) = WEDDERFAST.tst.IdempotentsByIrr(FG);
>      end));
true

# Over finite fields, however they are written.
gap> x := Indeterminate(GF(25));;
gap> fields := [GF(5), GF(11 ^ 2), GF(5 ^ 9), GF(NextPrimeInt(2 ^ 80)),
>      GF(65537, 2), AsField(GF(25), GF(625)),
>      AlgebraicExtension(GF(25), x ^ 3 + x + 1)];;
gap> ForAll(fields, F -> ForAll(groups{[1 .. 4]}, function(G)
>      local FG;
>      FG := GroupRing(F, G);
>      return IsCompleteSetOfPCIs(FG, byTable(FG));
>    end));
true
gap> FG := GroupRing(GF(11 ^ 2), SL(2, 3));;
gap> WEDDERFAST.idempotents.IsCompleteInRing(FG, byTable(FG), true);
true

# The splitting field is GF(2^380).
gap> FG := GroupRing(GF(2), CyclicGroup(761));;
gap> List(byTable(FG), e -> Length(CoefficientsAndMagmaElements(e)) / 2);
[ 761, 380, 380 ]
gap> IsCompleteSetOfPCIs(FG, byTable(FG));
true
gap> FG := GroupRing(GF(NextPrimeInt(2 ^ 127)), CyclicGroup(385));;
gap> IsCompleteSetOfPCIs(FG, byTable(FG));
true

# One position means one component in all lists.
gap> G := SmallGroup(54, 5);;
gap> QG := GroupRing(Rationals, G);;
gap> list := List(StrongShodaPairs(G),
>      pair -> CentralElementBySubgroups(QG, pair[1], pair[2]));;
gap> ForAll([byTable, PrimitiveCentralIdempotentsByStrongSP,
>      PrimitiveCentralIdempotentsBySP], f -> f(QG) = list);
true
gap> HasPrimitiveCentralIdempotentsByStrongSP(QG);
true
gap> FG := GroupRing(CF(3), G);;
gap> List(byTable(FG), e -> 54 * CoefficientsAndMagmaElements(e)[2])
>    = List(WedderburnDecompositionWithDivAlgParts(FG), A -> A[1] ^ 2);
true

# Lists that are not complete.
gap> QG := GroupRing(Rationals, SmallGroup(48, 28));;
gap> list := PrimitiveCentralIdempotentsByESSP(QG);;
#I  the list of primitive central idempotents is not complete
gap> list = byTable(QG){[1 .. 3]};
true
gap> ExtSSPAndDim(UnderlyingMagma(QG)).SumDimension;
6
gap> list := PrimitiveCentralIdempotentsByStrongSP(QG);;
#I  the list of primitive central idempotents is not complete
gap> found := ShodaPairsAndIdempotents(QG);;
#I  the list of primitive central idempotents is not complete
gap> [Length(list), Length(found.PCIsBySP), IsSubset(found.PCIsBySP, list)];
[ 5, 6, true ]
gap> found.PCIsBySP = List(found.ShodaPairs,
>      pair -> PrimitiveCentralIdempotentBySP(QG, pair[1], pair[2]));
true

# Pairs with their classes.
gap> FG := GroupRing(GF(4), SmallGroup(63, 3));;
gap> found := StrongShodaPairsAndIdempotents(FG);;
gap> found.PrimitiveCentralIdempotents = Concatenation(
>      List(found.StrongShodaPairs, t -> List(t[3],
>        C -> CentralElementBySubgroups(FG, t[1], t[2], C))));
true
gap> found.PrimitiveCentralIdempotents = byTable(FG);
true

# Epsilon and e by their definitions, for all pairs in S4.
gap> G := SymmetricGroup(4);;
gap> QG := GroupRing(Rationals, G);;
gap> FG := GroupRing(GF(7), G);;
gap> conjugates := e -> Set(AsList(G), g -> g ^ -1 * e * g);;
gap> agrees := function(H, K)
>      local epsilon, e, found, classes;
>      epsilon := WEDDERFAST.tst.EpsilonByProducts(QG, H, K);
>      e := Sum(conjugates(epsilon));
>      found := fail;
>      if e * e = e then
>        found := [[H, K], e];
>      fi;
>      classes := [];
>      if IsCyclic(H / K) then
>        classes := CyclotomicClasses(7, Index(H, K));
>      fi;
>      return IdempotentBySubgroups(QG, H, K) = epsilon
>        and CentralElementBySubgroups(QG, H, K) = e
>        and Idempotent_eGsum(QG, H, K) = found
>        and (PrimitiveCentralIdempotentBySP(QG, H, K) in byTable(QG))
>          = IsShodaPair(G, H, K)
>        and ForAll(classes, C -> CentralElementBySubgroups(FG, H, K, C)
>          = Sum(conjugates(IdempotentBySubgroups(FG, H, K, C))))
>        and (IsEmpty(classes) or AverageSum(FG, K)
>          = Sum(classes, C -> IdempotentBySubgroups(FG, H, K, C)));
>    end;;
gap> ForAll(List(ConjugacyClassesSubgroups(G), Representative),
>      H -> ForAll(NormalSubgroups(H), K -> agrees(H, K)));
true

# The generator acts on epsilon as the standard root of unity.
gap> H := Group((1, 2, 3));;
gap> epi := IdentityMapping(H);;
gap> e := IdempotentBySubgroups(FG, H, Group(()), 1, [epi, (1, 3, 2)]);;
gap> e * (1, 3, 2) = Z(7) ^ 2 * e;
true
gap> chi := LinCharByKernel(SymmetricGroup(3), H);;
gap> [(1, 2) ^ chi, KernelOfCharacter(chi) = H];
[ -1, true ]

# Bad input, and the limits.
gap> SizeScreen([200]);;
gap> QS15 := GroupRing(Rationals, SymmetricGroup(15));;
gap> IdempotentBySubgroups(QS15, Group((1, 9)), Group(()));
(1/2)*()+(-1/2)*(1,9)
gap> byTable(QS15);
Error, PrimitiveCentralIdempotentsByCharacterTable: the order 1307674368000 exceeds the limit for listing a group, 2^26 if it is solvable and 2^22 if not
gap> byTable(GroupRing(Rationals, ElementaryAbelianGroup(2 ^ 16)));
Error, PrimitiveCentralIdempotentsByCharacterTable: 65536 idempotents in a group of order 65536 exceed the limit of 2^30 terms
gap> PrimitiveCentralIdempotentsBySP(GroupRing(GF(2), G));
Error, PrimitiveCentralIdempotentsBySP: the characteristic 2 divides the order of the group; for this case see WedderburnQuotientInfo, WedderburnRepresentations and BlocksOfGroupAlgebra
gap> IdempotentBySubgroups(QG, G, H);
Error, IdempotentBySubgroups: <K> must be a normal subgroup of <H>
gap> IdempotentBySubgroups(FG, G, Group(()), 1);
Error, IdempotentBySubgroups: <K> must be a normal subgroup of <H> with cyclic quotient
gap> IdempotentBySubgroups(FG, H, Group(()), [1, 2]);
Error, IdempotentBySubgroups: <C> must be a cyclotomic class modulo 3, or a member of one
gap> IdempotentBySubgroups(FG, H, Group(()), 1, [epi, ()]);
Error, IdempotentBySubgroups: the given element does not generate <H>/<K>
gap> LinCharByKernel(G, Group(()));
Error, LinCharByKernel: <K> must be a normal subgroup of <H> with cyclic quotient

# The factors of a component without a pair keep the places that the releases
# gave them, since a representation is asked for by its number.
gap> FG := GroupRing(GF(49), Group((1, 2, 3, 4, 5), (1, 2, 3), (6, 7, 8)));;
gap> List(List(byTable(FG){[8 .. 11]}, CoefficientsAndMagmaElements),
>      terms -> terms[Position(terms, (1, 2, 3, 4, 5)(6, 7, 8)) + 1]);
[ Z(7^2)^27, Z(7^2)^29, Z(7^2)^45, Z(7^2)^11 ]
gap> STOP_TEST("idempotents.tst");
