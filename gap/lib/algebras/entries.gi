# Entries: the lists that describe simple algebras. A presentation is the same
# as rec(size, centre, order, relations, commutators), with the commutators in
# the rows of a triangle. A class is a Brauer class as in
# src/cyclotomic/codec.rs.

WEDDERFAST.algebras.IsIntegerList := list -> IsDenseList(list)
    and not IsStringRep(list) and Length(list) < 2 ^ 16 and ForAll(list, IsInt);

# The presentation that <A> spells, with its shape alone checked.
WEDDERFAST.algebras.ReadEntry := function(A)
  local read, rank;
  if not (IsDenseList(A) and Length(A) in [2, 4, 5]) then
    WEDDERFAST.Error("<A> must be a list [n, F], [n, F, k, [d, a, b]] ",
        "or [n, F, k, relations, commutators]");
  elif not IsPosRat(A[1]) then
    WEDDERFAST.Error("the matrix size must be a positive rational");
  fi;
  WEDDERFAST.checks.NumberField(A[2]);
  read := rec(size := A[1], centre := A[2], order := 1, relations := [],
      commutators := []);
  if Length(A) = 2 then
    return read;
  elif not IsPosInt(A[3]) then
    WEDDERFAST.Error(
        "the order of the root of unity must be a positive integer");
  elif Length(A) = 4 then
    A := [A[1], A[2], A[3], [A[4]], []];
  fi;
  if not (IsDenseList(A[4]) and ForAll(A[4], r ->
      WEDDERFAST.algebras.IsIntegerList(r) and Length(r) = 3 and r[1] > 0)) then
    WEDDERFAST.Error(
        "a relation must be three integers [d, a, b] with d positive");
  fi;
  rank := Length(A[4]);
  if not (IsDenseList(A[5]) and ForAll(A[5], WEDDERFAST.algebras.IsIntegerList)
      and Filtered(List(A[5], Length), n -> n > 0) = [rank - 1, rank - 2 .. 1])
      then
    WEDDERFAST.Error("the commutators must be a triangle of integers, ",
        "one for each pair of generators");
  fi;
  read.order := A[3];
  read.relations := List(A[4], r -> [r[1], r[2] mod A[3], r[3] mod A[3]]);
  read.commutators := List(Filtered(A[5], row -> not IsEmpty(row)),
      row -> List(row, c -> c mod A[3]));
  return read;
end;

WEDDERFAST.algebras.EncodeAlgebra := presentation ->
    rec(centre := WEDDERFAST.kernel.EncodeField(presentation.centre),
        order := presentation.order, relations := presentation.relations,
        commutators := presentation.commutators);

# The basis u_a = u_1^e_1 ... u_m^e_m of a presentation, indexed by the residue
# a with z^(u_a) = z^a, z the root of unity: rec(residues, cocycle), where
# u_a u_b = u_ab z^cocycle(a, b). A row is fetched when it is first needed.
WEDDERFAST.algebras.FactorSet := function(presentation)
  local code, residues, rows;
  code := WEDDERFAST.algebras.EncodeAlgebra(presentation);
  residues := WEDDERFAST.kernel.GaloisResidues(presentation.centre,
      presentation.order);
  rows := [];
  return rec(residues := residues, cocycle := function(a, b)
    local i;
    i := PositionSorted(residues, a);
    if not IsBound(rows[i]) then
      rows[i] := WEDDERFAST.Call("factor set",
          rec(algebra := code, action := a));
    fi;
    return rows[i][PositionSorted(residues, b)];
  end);
end;

# The checked presentation of an entry, with its `class`, `degree` and local
# `indices`.
WEDDERFAST.algebras.Presentation := function(A)
  local read;
  read := WEDDERFAST.algebras.ReadEntry(A);
  read.class := WEDDERFAST.Call("algebra class",
      WEDDERFAST.algebras.EncodeAlgebra(read));
  read.degree := read.size * Product(read.relations, relation -> relation[1]);
  read.indices := WEDDERFAST.algebras.LocalIndicesOfClass(read.class);
  if not IsInt(
      read.degree / WEDDERFAST.algebras.IndexFromLocal(read.indices)) then
    WEDDERFAST.Error("the matrix size ", read.size,
        " gives a degree that the Schur index does not divide");
  fi;
  return read;
end;

WEDDERFAST.algebras.Entry := function(presentation)
  local head;
  head := [presentation.size, presentation.centre];
  if IsEmpty(presentation.relations) then
    return head;
  elif Length(presentation.relations) = 1 then
    return Concatenation(head, [presentation.order, presentation.relations[1]]);
  fi;
  return Concatenation(head,
      [presentation.order, presentation.relations, presentation.commutators]);
end;

# The presentation of the matrices of this degree over an algebra of the kernel.
WEDDERFAST.algebras.DecodeAlgebra := {degree, code} ->
    rec(size := degree / Product(code.relations, relation -> relation[1]),
    centre := WEDDERFAST.kernel.DecodeField(code.centre), order := code.order,
    relations := code.relations, commutators := code.commutators);

# A small entry for the algebra of this degree and class, on a root of unity of
# order dividing <bound>.
WEDDERFAST.algebras.EntryOfClass := function(degree, class, bound)
  if IsEmpty(class.invariants) then
    return [degree, WEDDERFAST.kernel.DecodeField(class.centre)];
  fi;
  return WEDDERFAST.algebras.Entry(
      WEDDERFAST.algebras.DecodeAlgebra(degree, WEDDERFAST.Call("presentation",
          rec(class := class, degree := degree, bound := bound))));
end;

WEDDERFAST.algebras.SmallEntry := function(A)
  local read;
  read := WEDDERFAST.algebras.Presentation(A);
  return WEDDERFAST.algebras.EntryOfClass(read.degree, read.class,
      Lcm(4, read.order));
end;

WEDDERFAST.algebras.LocalIndicesOfClass := class ->
    List(class.invariants, x -> [x.prime, x.index]);

# The class over the field with this code whose invariants have these local
# <indices> and the numerator 1.
WEDDERFAST.algebras.ClassOfIndices := {centre, indices} ->
    rec(centre := centre, invariants := List(indices,
        pair -> rec(prime := pair[1], numerator := 1, index := pair[2])));

WEDDERFAST.algebras.IndexFromLocal := indices ->
    Iterated(Concatenation([1], List(indices, pair -> pair[2])), LcmInt);

# [n, F] or [n, division algebra] for an algebra with these local indices.
WEDDERFAST.algebras.DivisionEntry := function(degree, centre, indices)
  local index;
  if IsEmpty(indices) then
    return [degree, centre];
  fi;
  index := WEDDERFAST.algebras.IndexFromLocal(indices);
  return [degree / index, rec(DivAlg := true, Center := centre,
      SchurIndex := index, LocalIndices := indices)];
end;
