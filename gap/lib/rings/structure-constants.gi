# The simple components as algebras with structure constants over their centres.

# GAP's table has degree^4 entries: five million at this degree.
WEDDERFAST.rings.MaxSCDegree := 48;

# A full matrix algebra holds its generators, of a million entries each here.
WEDDERFAST.rings.MaxMatrixSize := 1000;

# For each e in [0 .. k - 1], the coordinates of z^e on 1, z, ..., z^(d - 1),
# where z = E(k) has the d conjugates z^a for the given residues a.
WEDDERFAST.rings.PowerCoordinates := function(k, residues)
  local minimal, a, powers, shifted, e;
  minimal := [1];
  for a in residues do
    minimal := ProductCoeffs(minimal, [-E(k) ^ a, 1]);
  od;
  powers := [IdentityMat(Length(residues))[1]];
  for e in [1 .. k - 1] do
    shifted := Concatenation([0], powers[e]);
    powers[e + 1] := shifted - Last(shifted) * minimal;
    Remove(powers[e + 1]);
  od;
  return powers;
end;

# The products of the d^2 elements u_a z^i, i < d: (u_a z^i)(u_b z^j) is
# u_ab z^(f(a, b) + i b + j). Each is recorded as its position in `values`,
# which holds the sparse coordinates of every u_c z^e that occurs.
WEDDERFAST.rings.CyclotomicProducts := function(presentation)
  local k, factors, d, powers, values, known, position, rows, row, a, b, c, f,
      i;
  k := presentation.order;
  factors := WEDDERFAST.algebras.FactorSet(presentation);
  d := Length(factors.residues);
  powers := WEDDERFAST.rings.PowerCoordinates(k, factors.residues);
  values := [];
  known := List([1 .. d], _ -> []);
  position := function(c, e)
    local support;
    if not IsBound(known[c][e + 1]) then
      support := PositionsProperty(powers[e + 1], x -> x <> 0);
      Add(values, [(c - 1) * d + support, powers[e + 1]{support}]);
      known[c][e + 1] := Length(values);
    fi;
    return known[c][e + 1];
  end;

  rows := [];
  for a in factors.residues do
    row := List([1 .. d], _ -> []);
    for b in factors.residues do
      c := PositionSorted(factors.residues, a * b mod k);
      f := factors.cocycle(a, b);
      for i in [0 .. d - 1] do
        Append(row[i + 1],
            List([0 .. d - 1], j -> position(c, (f + i * b + j) mod k)));
      od;
    od;
    Append(rows, row);
  od;
  return rec(rows := rows, values := values);
end;

# The algebra with basis e_rs u_a z^i, in lexicographic order, the e_rs being
# matrix units. The size must be whole.
WEDDERFAST.rings.SCAlgebra := function(presentation)
  local n, products, block, table, one, r, s, t, shifted, i, A;
  n := presentation.size;
  products := WEDDERFAST.rings.CyclotomicProducts(presentation);
  block := {r, s} -> Length(products.rows) * (n * (r - 1) + s - 1)
      + [1 .. Length(products.rows)];
  table := EmptySCTable(n ^ 2 * Length(products.rows), 0);
  one := ListWithIdenticalEntries(Length(table[1]), 0);
  for r in [1 .. n] do
    one[block(r, r)[1]] := 1;
    for t in [1 .. n] do
      shifted := List(products.values,
          value -> [block(r, t){value[1]}, value[2]]);
      for s in [1 .. n] do
        for i in [1 .. Length(products.rows)] do
          table[block(r, s)[i]]{block(s, t)} := shifted{products.rows[i]};
        od;
      od;
    od;
  od;
  A := AlgebraByStructureConstants(presentation.centre, MakeImmutable(table));
  one := ObjByExtRep(ElementsFamily(FamilyObj(A)), one);
  SetOne(FamilyObj(one), one);
  SetOne(A, one);
  SetIsAssociative(A, true);
  SetIsCommutative(A, Dimension(A) = 1);
  WEDDERFAST.algebras.SetEntryOf(A, WEDDERFAST.algebras.Entry(presentation));
  return A;
end;

# rec(factor, presentation): the algebra consists of the matrices of size
# `factor` over the presented one, which has a whole size and fits the limit.
WEDDERFAST.rings.SCPlan := function(entry)
  local presentation, factor;
  presentation := WEDDERFAST.algebras.Presentation(entry);
  if not IsInt(presentation.size) or presentation.degree / presentation.size >
      WEDDERFAST.rings.MaxSCDegree then
    presentation :=
        WEDDERFAST.algebras.Presentation(WEDDERFAST.algebras.SmallEntry(entry));
  fi;
  factor := 1;
  if not IsInt(presentation.size)
      or presentation.degree > WEDDERFAST.rings.MaxSCDegree then
    factor := presentation.size;
    presentation.size := 1;
    presentation.degree := presentation.degree / factor;
  fi;
  if presentation.degree > WEDDERFAST.rings.MaxSCDegree then
    WEDDERFAST.Error("the degree is ", presentation.degree,
        ", the limit ", WEDDERFAST.rings.MaxSCDegree);
  elif IsInt(factor) and factor > WEDDERFAST.rings.MaxMatrixSize then
    WEDDERFAST.Error("the size is ", factor, ", the limit ",
        WEDDERFAST.rings.MaxMatrixSize);
  fi;
  return rec(factor := factor, presentation := presentation);
end;

InstallGlobalFunction(CyclotomicAlgebraAsSCAlgebra, function(entry)
  local plan, A;
  plan := WEDDERFAST.rings.SCPlan(entry);
  A := WEDDERFAST.rings.SCAlgebra(plan.presentation);
  if plan.factor = 1 then
    return A;
  elif not IsInt(plan.factor) then
    return [plan.factor, A];
  fi;
  plan.presentation.size := plan.factor;
  entry := WEDDERFAST.algebras.Entry(plan.presentation);
  if Dimension(A) = 1 then
    return WEDDERFAST.rings.MatrixRing(plan.presentation.centre, entry);
  fi;
  A := WEDDERFAST.rings.MatrixAlgebra(A, plan.factor);
  WEDDERFAST.algebras.SetEntryOf(A, entry);
  return A;
end);

# A split component stays a field or a full matrix algebra, as in Wedderga.
WEDDERFAST.rings.SCComponent := function(entry)
  if Length(entry) = 2 then
    return WEDDERFAST.rings.ComponentRing(entry);
  fi;
  return CyclotomicAlgebraAsSCAlgebra(entry);
end;

InstallGlobalFunction(WedderburnDecompositionAsSCAlgebras, function(FG)
  local entries, entry;
  entries := WEDDERFAST.rings.EntriesForRings(FG);
  # Refuse a component that is too large before any other is built.
  for entry in Filtered(entries, entry -> Length(entry) > 2) do
    WEDDERFAST.rings.SCPlan(entry);
  od;
  return WEDDERFAST.rings.RingsOfEntries(entries, WEDDERFAST.rings.SCComponent);
end);

InstallGlobalFunction(SimpleComponentByCharacterAsSCAlgebra,
    {F, G, chi} -> WEDDERFAST.rings.SCComponent(
        SimpleComponentOfGroupRingByCharacter(F, G, chi)));
