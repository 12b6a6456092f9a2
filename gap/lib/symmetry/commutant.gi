# The blocks of a matrix that commutes with a representation. The seeds of a
# part (see adapted.gi) span a subspace that every such matrix keeps, and its
# action there determines that on all copies.

WEDDERFAST.symmetry.Seeds := function(adapted, i)
  local origin, part, start, degree, seeds;
  origin := adapted.origin;
  if IsBound(origin.seeds[i]) then
    return origin.seeds[i];
  fi;
  part := adapted.parts[i];
  degree := Length(part.matrices[1]);
  start := Sum(adapted.parts{[1 .. i - 1]},
      part -> part.multiplicity * Length(part.matrices[1]));
  seeds := WEDDERFAST.symmetry.DecodeScaled(WEDDERFAST.Call("seeds", rec(
      field := WEDDERFAST.kernel.EncodeField(origin.field),
      matrices := WEDDERFAST.symmetry.EncodeScaled(part.matrices),
      copies := WEDDERFAST.symmetry.EncodeScaled(List([1 .. part.multiplicity],
          k -> adapted.basis{start + (k - 1) * degree + [1 .. degree]})))))[1];
  if IsMutable(origin.seeds) then
    origin.seeds[i] := seeds;
  fi;
  return seeds;
end;

# A product takes no time for the zeros of its left factor.
WEDDERFAST.symmetry.Commutes := function(M, g)
  if IsPerm(g) then
    return Permuted(List(M, row -> Permuted(row, g)), g) = M;
  elif IsCyclotomicCollColl(g) then
    g := WEDDERFAST.symmetry.EncodeScaled([g]).numerators[1];
  fi;
  return g * M = TransposedMat(TransposedMat(g) * TransposedMat(M));
end;

# The matrix of <M> on some independent <vectors>, whose span it keeps.
WEDDERFAST.symmetry.Restricted := function(M, vectors)
  local all, pivots, images, block;
  all := [1 .. Length(vectors)];
  pivots := PositionsProperty(SemiEchelonMat(vectors).heads, IsPosInt);
  images := vectors * M;
  block := images{all}{pivots} / vectors{all}{pivots};
  if block * vectors <> images then
    WEDDERFAST.Error("internal error, please report it: the matrix does not ",
        "keep the seeds of a part");
  fi;
  return block;
end;

InstallGlobalFunction(CommutantBlocks, function(adapted, M)
  local n, F;
  if not (IsRecord(adapted)
      and IsSubset(RecNames(adapted), ["basis", "origin", "parts"])) then
    WEDDERFAST.Error("<adapted> must be a result of SymmetryAdaptedBasis");
  fi;
  n := Length(adapted.basis);
  F := adapted.origin.field;
  if IsMatrixObj(M) and not IsMatrix(M) then
    M := Unpack(M);
  fi;
  if not (IsMatrix(M) and Length(M) = n and ForAll(M, row -> Length(row) = n))
      then
    WEDDERFAST.Error("<M> must be a ", n, " by ", n, " matrix");
  elif not IsIdenticalObj(FamilyObj(M[1]), FamilyObj(F))
      or not (IsFinite(F) or ForAll(M, row -> ForAll(row, IsCyc))) then
    WEDDERFAST.Error("<M> must lie over the field or an extension");
  elif not ForAll(adapted.origin.images,
      g -> WEDDERFAST.symmetry.Commutes(M, g)) then
    WEDDERFAST.Error("<M> does not commute with the representation");
  fi;
  return List([1 .. Length(adapted.parts)], i ->
      WEDDERFAST.symmetry.Restricted(M, WEDDERFAST.symmetry.Seeds(adapted, i)));
end);
