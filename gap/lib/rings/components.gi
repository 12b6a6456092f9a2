# The simple components as GAP rings, each built from its numerical entry.

# The search for an irreducible polynomial grows as the cube of the degree.
WEDDERFAST.rings.MaxFieldDegree := 2000;

# Ben-Or's test: a factor of degree i divides x^(p^i) - x. Most polynomials
# have a small factor and are rejected early.
WEDDERFAST.rings.IsIrreducibleModP := function(f, p)
  local x, power, difference, _;
  x := ImmutableVector(GF(p), [0, 1] * One(f[1]));
  power := x;
  for _ in [1 .. QuoInt(Length(f) - 1, 2)] do
    power := PowerModCoeffs(power, p, f);
    difference := power - x;
    ShrinkRowVector(difference);
    if Length(GcdCoeffs(f, difference)) > 1 then
      return false;
    fi;
  od;
  return true;
end;

WEDDERFAST.rings.CheckFieldDegree := function(p, degree)
  if degree > WEDDERFAST.rings.MaxFieldDegree
      and not IsCheapConwayPolynomial(p, degree) then
    WEDDERFAST.Error("a centre has degree ", degree, " over GF(", p,
        "), and the limit is ", WEDDERFAST.rings.MaxFieldDegree);
  fi;
end;

# The entries of <FG>, unless a centre is too large to be built.
WEDDERFAST.rings.EntriesForRings := function(FG)
  local algebra, F, p, part;
  algebra := WEDDERFAST.checks.GroupAlgebra(FG);
  F := algebra.field;
  if IsFinite(F) then
    p := Characteristic(F);
    for part in WEDDERFAST.decomposition.FiniteCounts(
        WEDDERFAST.decomposition.Runs(algebra.group), F) do
      WEDDERFAST.rings.CheckFieldDegree(p,
          part.centreDegree * LogInt(Size(F), p));
    od;
  fi;
  return WedderburnDecompositionInfo(FG);
end;

# A field with q elements. GF needs a Conway polynomial, which may take for ever
# to find; then any irreducible polynomial will do, from a seeded search.
WEDDERFAST.rings.FiniteField := function(q)
  local p, degree, source, f;
  p := SmallestRootInt(q);
  degree := LogInt(q, p);
  if degree = 1 or IsCheapConwayPolynomial(p, degree) then
    return GF(p, degree);
  fi;
  WEDDERFAST.rings.CheckFieldDegree(p, degree);
  source := RandomSource(IsMersenneTwister, 1);
  repeat
    f := List([1 .. degree], _ -> Random(source, 0, p - 1));
    f := ImmutableVector(GF(p), Concatenation(f, [1]) * One(GF(p)));
  until WEDDERFAST.rings.IsIrreducibleModP(f, p);
  return AlgebraicExtensionNC(GF(p), UnivariatePolynomial(GF(p), f));
end;

WEDDERFAST.rings.MatrixRing := function(R, entry)
  local M;
  M := FullMatrixAlgebra(R, entry[1]);
  SetIsCommutative(M, entry[1] = 1 and IsCommutative(R));
  WEDDERFAST.algebras.SetEntryOf(M, entry);
  return M;
end;

# The ring of an entry that the package made: the matrices over a field, or
# over the ring that `build` makes from a presentation. A fractional size has no
# ring, and stays in front: [size, ring].
WEDDERFAST.rings.RingOfEntry := function(entry, build)
  local R;
  if IsInt(entry[2]) then
    return WEDDERFAST.rings.MatrixRing(WEDDERFAST.rings.FiniteField(entry[2]),
        entry);
  elif Length(entry) = 2 or IsEmpty(entry[4]) then
    R := entry[2];
  else
    R := build(WEDDERFAST.algebras.ReadEntry(entry));
    WEDDERFAST.algebras.SetEntryOf(R,
        Concatenation([1], entry{[2 .. Length(entry)]}));
  fi;
  if entry[1] = 1 then
    return R;
  elif IsInt(entry[1]) then
    return WEDDERFAST.rings.MatrixRing(R, entry);
  fi;
  return [entry[1], R];
end;

WEDDERFAST.rings.ComponentRing := function(entry)
  return WEDDERFAST.rings.RingOfEntry(entry, function(presentation)
    local R;
    R := WEDDERFAST.rings.CyclotomicCrossedProduct(presentation,
        presentation.centre);
    SetCenterOfCrossedProduct(R, presentation.centre);
    return R;
  end);
end;

# One ring for each entry. Equal neighbours over a finite field share theirs,
# since the field may have cost a search.
WEDDERFAST.rings.RingsOfEntries := function(entries, convert)
  local rings, i;
  rings := [];
  for i in [1 .. Length(entries)] do
    if i > 1 and IsInt(entries[i][2]) and entries[i] = entries[i - 1] then
      rings[i] := rings[i - 1];
    else
      rings[i] := convert(entries[i]);
    fi;
  od;
  return rings;
end;

InstallMethod(WedderburnDecomposition, "for a group algebra", [IsObject],
function(FG)
  local entries;
  entries := WEDDERFAST.rings.EntriesForRings(FG);
  Info(InfoWedderga, 2, "Info version : ", entries);
  SetWedderburnDecomposition(FG,
      WEDDERFAST.rings.RingsOfEntries(entries, WEDDERFAST.rings.ComponentRing));
  return WedderburnDecomposition(FG);
end);

# Over a finite field every call returns a new mutable list, as in Wedderga. So
# the attribute is declared mutable, and these two guard the stored list.
InstallMethod(SetWedderburnDecomposition, "for a group algebra",
[IsFreeMagmaRing and IsAttributeStoringRep, IsObject], function(FG, rings)
  if not HasWedderburnDecomposition(FG) then
    FG!.WedderburnDecomposition := Immutable(rings);
    SetFilterObj(FG, HasWedderburnDecomposition);
  fi;
end);

InstallMethod(WedderburnDecomposition, "for a decomposed group algebra",
[IsFreeMagmaRing and IsAttributeStoringRep and HasWedderburnDecomposition],
GETTER_FLAGS, function(FG)
  if IsFinite(LeftActingDomain(FG)) then
    return ShallowCopy(FG!.WedderburnDecomposition);
  fi;
  return FG!.WedderburnDecomposition;
end);

InstallGlobalFunction(SimpleAlgebraByCharacter, {FG, chi} ->
    WEDDERFAST.rings.ComponentRing(SimpleAlgebraByCharacterInfo(FG, chi)));

# The crossed product of a pair lies over the plain cyclotomic field and does
# not show its centre, as in Wedderga.
WEDDERFAST.rings.RingOfPair := arguments -> WEDDERFAST.rings.RingOfEntry(
    WEDDERFAST.decomposition.EntryOfPair(arguments), presentation ->
    WEDDERFAST.rings.CyclotomicCrossedProduct(presentation, Rationals));

InstallGlobalFunction(SimpleAlgebraByStrongSP, {arguments...} ->
    WEDDERFAST.rings.RingOfPair(arguments));

InstallGlobalFunction(SimpleAlgebraByStrongSPNC, {arguments...} ->
    WEDDERFAST.rings.RingOfPair(arguments));
