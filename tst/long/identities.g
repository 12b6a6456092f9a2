# `make check-identities`: laws that the Brauer classes of characters must obey,
# on random groups for which there is no table of answers. WEDDERFAST_SEED picks
# the groups, and with WEDDERFAST_PART only the first few are taken.

SetInfoLevel(InfoWedderga, 0);

Failures := 0;
Indices := [];

Require := function(holds, what...)
  if not holds then
    Print("FAILED: ", what, "\n");
    Failures := Failures + 1;
  fi;
end;

# The invariants of m times the class of an entry.
Multiple := {m, A} -> Filtered(List(HasseInvariants(A),
    x -> [x[1], x[2], m * x[3] - Int(m * x[3])]), x -> x[3] <> 0);

# The same for entries that are isomorphic over the subfield F of their centre,
# whose automorphisms multiply the invariants by units.
TypeOver := {F, A} -> [RootOfDimensionOfCyclotomicAlgebra(A), Conductor(A[2]),
    Set(GaloisStabilizer(A[2])), Set(WEDDERFAST.algebras.RootExtension(F,
        SchurIndex(A)).lower, t -> Multiple(Maximum(t, 1), A))];

CheckCharacter := function(name, G, chi, A, permutations)
  local table, n;
  table := CharacterTable(G);
  n := Position(Irr(G), chi);
  Add(Indices, SchurIndex(A));
  Require(IsInt(Sum(HasseInvariants(A), x -> x[3])), name, n, "reciprocity");
  Require((LocalIndexAtInfty(A) = 2) = (Indicator(table, [chi], 2) = [-1]),
          name, n, "indicator");
  Require(ForAll(permutations,
                 pi -> ScalarProduct(table, pi, chi) mod SchurIndex(A) = 0),
          name, n, "multiplicity in a permutation character");
end;

# If psi occurs m times in the restriction of chi, then m kills the difference
# of their classes over Q(chi, psi).
CheckRestriction := function(name, G, chi, H)
  local restricted, psi, m, F;
  restricted := RestrictedClassFunction(chi, H);
  for psi in Irr(H) do
    m := ScalarProduct(restricted, psi);
    if m > 0 and m mod Gcd(24, chi[1] * psi[1]) <> 0 then
      F := Field(Union(Set(chi), Set(psi)));
      Require(Multiple(m, SimpleComponentOfGroupRingByCharacter(F, G, chi))
            = Multiple(m, SimpleComponentOfGroupRingByCharacter(F, H, psi)),
          name, Position(Irr(G), chi), "restriction to", H);
    fi;
  od;
end;

CheckGroup := function(source, name, G)
  local characters, entries, permutations, F, i, H;
  characters := Irr(G){GaloisRepsOfCharacters(Rationals, G)};
  entries := WedderburnDecompositionByCharacterDescent(Rationals, G);
  permutations := InducedCyclic(CharacterTable(G));
  for i in [1 .. Length(entries)] do
    CheckCharacter(name, G, characters[i], entries[i], permutations);
  od;
  for F in [Rationals, Random(source, [CF(3), CF(4), CF(12), NF(7, [2])])] do
    Require(SortedList(List(WedderburnDecompositionInfo(GroupRing(F, G)),
                            A -> TypeOver(F, A)))
          = SortedList(List(WedderburnDecompositionByCharacterDescent(F, G),
                            A -> TypeOver(F, A))),
        name, F, "decomposition against characters");
  od;
  StableSortParallel(List(entries, A -> [-SchurIndex(A), -A[1]]), characters);
  for i in [1 .. Minimum(3, Length(characters))] do
    H := Subgroup(G, [Random(source, G), Random(source, G)]);
    if H = G then
      H := Normalizer(G, SylowSubgroup(G, Random(source, Factors(Size(G)))));
    fi;
    CheckRestriction(name, G, characters[i], H);
  od;
end;

Sweep := function(seed, whole)
  local source, count, products, i, n, id, ids;
  source := RandomSource(IsMersenneTwister, seed);
  count := 40;
  # Indices 3 and 4 on characters that are not strongly monomial.
  products := Cartesian([[63, 1], [80, 3]], [[24, 3], [60, 5]]);
  if not whole then
    count := 6;
    products := products{[1]};
  fi;
  for i in [1 .. count] do
    n := Random(source, [144, 240, 336, 432, 480, 504, 624, 672, 720, 756, 960,
                         1008, 1200, 1296, 1344, 1440, 1512, 1680, 1872]);
    id := [n, Random(source, 1, NrSmallGroups(n))];
    if NrConjugacyClasses(SmallGroup(id)) <= 150 then
      CheckGroup(source, id, SmallGroup(id));
    fi;
  od;
  for ids in products do
    CheckGroup(source, ids, DirectProduct(List(ids,
        id -> Image(IsomorphismPermGroup(SmallGroup(id))))));
  od;
  Print("[Schur index, characters]: ", Collected(Indices), "\n",
        Failures, " failures\n");
  QuitGap(Failures = 0);
end;

Sweep(Int(GAPInfo.SystemEnvironment.WEDDERFAST_SEED),
      not IsBound(GAPInfo.SystemEnvironment.WEDDERFAST_PART));
