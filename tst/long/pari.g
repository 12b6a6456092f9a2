# `make check-pari`: PARI/GP recomputes what we say about a list of algebras, or
# about the group algebra in the environment variable ALGEBRA, or about
# the few that the seed in WEDDERFAST_PART picks.

ReadPackage("wedderfast", "tst/support/random-entries.g");
ReadPackage("wedderfast", "tst/long/pari-bridge.g");

Failures := 0;

Compare := function(what, ours, theirs)
  if ours <> theirs then
    Print("DIFFERENT: ", what, "\n  ours: ", ours, "\n  PARI: ", theirs, "\n");
    Failures := Failures + 1;
  fi;
end;

# Local indices, through the discriminant of a maximal order.

Checked := [];

# A is our entry for the component of chi. Returns PARI's answer.
CheckLocalIndices := function(what, A, chi)
  local theirs;
  theirs := PariLocalIndices(A[2], chi);
  if theirs <> "too large" then
    Compare(what, LocalIndicesOfCyclotomicAlgebra(A), theirs);
    Add(Checked, IsomorphismTypeOfEntry(A));
  fi;
  return theirs;
end;

# The table comes from the group, so this tests the way to the entry as well.
# Returns [degree, centre, PARI's answer] for each character that is wanted.
CheckGroupAlgebra := {F, G, IsWanted} -> List(
    Filtered(Irr(G){GaloisRepsOfCharacters(F, G)}, IsWanted), function(chi)
  local A;
  A := SimpleComponentOfGroupRingByCharacter(F, G, chi);
  return [chi[1], A[2], CheckLocalIndices([F, G, chi], A, chi)];
end);

CheckComponents := function()
  local IsWanted, fields, id, F;
  IsWanted := chi -> chi[1] > 3 or Length(ClassPositionsOfKernel(chi)) = 1;
  for id in [[48, 15], [48, 16], [48, 28], [63, 1], [80, 15], [80, 16],
      [80, 17], [80, 18], [80, 28], [96, 33], [96, 34], [96, 35], [96, 36],
      [96, 67], [96, 190], [96, 191], [112, 16], [112, 17], [120, 5],
      [160, 82], [240, 89], [240, 90], [240, 146], [288, 69], [288, 454],
      [288, 686], [480, 410], [480, 600], [672, 622]] do
    CheckGroupAlgebra(Rationals, SmallGroup(id), IsWanted);
  od;
  fields := List([1, -1, 2, -2, 3, -3, 5, -7, 13, -15, 17, -23, 33, -39, 41],
                 d -> Field([Sqrt(d)]));
  Append(fields, [NF(7, [6]), NF(9, [8]), NF(13, [5]), CF(7)]);
  for id in [[8, 4], [12, 1], [16, 9], [20, 1], [24, 4], [40, 3], [48, 15],
      [48, 16]] do
    for F in fields do
      CheckGroupAlgebra(F, SmallGroup(id), IsWanted);
    od;
  od;
end;

CheckEntries := function(seed, count)
  local A;
  for A in RandomEntries(seed, count, [3 .. 120], [1, 2, 2, 3]) do
    if RootOfDimensionOfCyclotomicAlgebra(A) <= 8
        and DegreeOverPrimeField(A[2]) <= 8
        and (Length(A) = 5 or SchurIndex(A) > 1)
        and not IsomorphismTypeOfEntry(A) in Checked then
      CheckLocalIndices(A, A, DefiningGroupAndCharacterOfCyclotAlg(A)[2]);
    fi;
  od;
end;

# Hasse invariants, place by place.

# Ours, with the labels as far as the roots of unity tell the places apart.
OurInvariants := A -> SortedList(List(HasseInvariants(A), function(entry)
  local w;
  if entry[1] = infinity then
    return [infinity, 0, entry[3]];
  fi;
  w := Gcd(entry[1] - 1, CyclotomicExtensionGenerator(A[2], A[2]));
  return [entry[1],
      First([0 .. w - 1], t -> E(w) ^ t = GaloisCyc(E(w), entry[2])), entry[3]];
end));

# All cyclic algebras of degree d on roots of unity of the given orders, but
# those with u^d = 1. Returns their Schur indices.
CheckCyclicAlgebras := function(d, orders)
  local indices, k, a, b, A;
  indices := [];
  for k in orders do
    for a in Filtered(PrimeResidues(k), a -> OrderMod(a, k) = d) do
      for b in Filtered([1 .. k - 1], b -> b * (a - 1) mod k = 0) do
        A := [1, NF(k, [a]), k, [d, a, b]];
        Compare(A, OurInvariants(A),
                PariInvariants(A[2], [[E(k), a, E(k) ^ b]]));
        Add(indices, SchurIndex(A));
      od;
    od;
  od;
  return indices;
end;

# Algebras on two generators, as products of two cyclic algebras.
CheckProducts := function(entries)
  local Factor, A;
  Factor := function(B)
    local z, s;
    z := PrimitiveElement(B[2]);
    s := WEDDERFAST.algebras.CyclicExtension(B[1], B[2]).generator;
    z := z * DenominatorCyc(z);
    # PARI 2.15 fails at the real places of some even minimal polynomials.
    return [z ^ 2 + 3 * z, s, B[3][1]];
  end;
  for A in entries do
    Compare(A, OurInvariants(A),
            PariInvariants(A[2], List(DecomposeCyclotomicAlgebra(A), Factor)));
  od;
  return List(entries, SchurIndex);
end;

CheckAll := function()
  local Count, Tally;
  CheckComponents();
  Print("Local indices of components of group algebras: ", Length(Checked));
  CheckEntries(1, 1500);
  Count := condition -> Number(Checked, type -> ForAny(type[3], condition));
  Print("\nWith random cyclotomic algebras: ", Length(Checked),
      "\n  up to isomorphism: ", Length(Unique(Checked)),
      "\n  not split: ", Count(ReturnTrue),
      "\n  ramified at 2: ", Count(place -> place[1] = 2),
      "\n  of index above 2: ", Count(place -> place[3] <> 1 / 2),
      "\nHasse invariants, as [index, number of algebras]\n");
  Tally := function(title, indices)
    Print("  ", title, ": ", Collected(indices), "\n");
  end;
  Tally("cyclic of degree 3", CheckCyclicAlgebras(3, [9, 21, 39, 42, 78]));
  Tally("cyclic of degree 4",
        CheckCyclicAlgebras(4, [10, 16, 20, 26, 30, 40, 52, 60]));
  Tally("on two generators",
        CheckProducts(RandomEntries(2, 100, [12, 20, 24, 40, 48, 60], [2])));
  return Length(Unique(Checked)) >= 200;
end;

CheckPart := function(seed)
  local id, indices;
  for id in [[48, 15], [48, 16], [48, 28], [63, 1]] do
    CheckGroupAlgebra(Rationals, SmallGroup(id), chi -> chi[1] > 1);
  od;
  CheckEntries(seed, 60);
  indices := Concatenation(CheckCyclicAlgebras(3, [21]),
      CheckCyclicAlgebras(4, [20]),
      CheckProducts(RandomEntries(seed, 8, [12, 20, 24], [2])));
  Print("Local indices of ", Length(Checked), " algebras; Hasse invariants, ",
        "as [index, number of algebras]: ", Collected(indices), "\n");
  return Length(Checked) >= 10 and IsSubset(indices, [2, 3, 4]);
end;

CheckOne := function(FG)
  local row;
  for row in Collected(List(CheckGroupAlgebra(LeftActingDomain(FG),
      UnderlyingMagma(FG), chi -> chi[1] > 1), String)) do
    Print(row[2], " x ", row[1], "\n");
  od;
  return true;
end;

if IsBound(GAPInfo.SystemEnvironment.ALGEBRA) then
  Enough := CheckOne(EvalString(GAPInfo.SystemEnvironment.ALGEBRA));
elif IsBound(GAPInfo.SystemEnvironment.WEDDERFAST_PART) then
  Enough := CheckPart(Int(GAPInfo.SystemEnvironment.WEDDERFAST_PART));
else
  Enough := CheckAll();
fi;
Print(Failures, " differences\n");
QuitGap(Enough and Failures = 0);
