# The Cartan matrix and the blocks (src/modular/blocks.rs).

WEDDERFAST.modular.CallOnCharacters := {name, algebra} -> WEDDERFAST.Call(name,
    rec(algebra := WEDDERFAST.modular.EncodeAll(algebra),
        classes := WEDDERFAST.modular.ClassesInGroup(algebra.group, algebra.p),
        order := Size(algebra.group)));

InstallMethod(CartanMatrixOfGroupAlgebra, [IsObject], function(FG)
  local count;
  if not WEDDERFAST.modular.IsSemisimple(FG) then
    return WEDDERFAST.modular.CallOnCharacters("cartan matrix",
        WEDDERFAST.modular.Algebra(FG));
  fi;
  count := Length(WEDDERFAST.modular.Shapes(FG));
  if count ^ 2 > WEDDERFAST.kernel.Limits.entries then
    WEDDERFAST.Error("a matrix of side ", count, " exceeds the limit of ",
        WEDDERFAST.kernel.LimitAsText("entries"), " entries");
  fi;
  return IdentityMat(count);
end);

# The kernel's records for the blocks of the modular algebra <FG>. They need no
# list of the elements.
WEDDERFAST.modular.Blocks := function(FG)
  local algebra;
  algebra := WEDDERFAST.modular.Algebra(FG);
  if not IsBound(algebra.blocks) then
    algebra.blocks := WEDDERFAST.modular.CallOnCharacters("blocks", algebra);
  fi;
  return algebra.blocks;
end;

# Their idempotents.
WEDDERFAST.modular.BlockIdempotents := function(FG)
  local G, encoding, algebra, lists, digits, copy, value;
  G := UnderlyingMagma(FG);
  encoding := WEDDERFAST.groups.EncodingForListing(G);
  algebra := WEDDERFAST.modular.Algebra(FG);
  lists := List(WEDDERFAST.modular.Blocks(FG), block -> List(block.coefficients,
      c -> WEDDERFAST.kernel.Padded(c, algebra.subfield.scalars.degree)));
  WEDDERFAST.representations.CheckTerms(FG, Length(lists));
  digits := Union(Concatenation(lists), [0 * lists[1][1]]);
  copy := WEDDERFAST.modular.WorkingCopy(G);
  value := label -> algebra.subfield.scalars.value(digits[label]);
  return WEDDERFAST.kernel.RingElements(FG, encoding, value,
      WEDDERFAST.Call("class sums", rec(group := encoding.data,
          representatives := List(WEDDERFAST.modular.Representatives(G,
              algebra.p), x -> encoding.code(copy.preimage(x))),
          coefficients := List(lists,
              list -> List(list, c -> PositionSorted(digits, c))))));
end;

# A defect group for each.
WEDDERFAST.modular.DefectGroups := function(FG)
  local G, p, copy, representatives, known;
  G := UnderlyingMagma(FG);
  p := Characteristic(FG);
  copy := WEDDERFAST.modular.WorkingCopy(G);
  representatives := WEDDERFAST.modular.Representatives(G, p);
  known := rec(1 := TrivialSubgroup(G));
  return List(WEDDERFAST.modular.Blocks(FG), function(block)
    local key, sylow;
    # Sylow subgroups are conjugate, and one serves all blocks of full defect.
    key := block.defectOrder;
    if not key in [1, PPartOfN(Size(G), p)] then
      key := -block.defectClass;
    fi;
    key := String(key);
    if not IsBound(known.(key)) then
      sylow := SylowSubgroup(Centralizer(copy.group,
          representatives[block.defectClass]), p);
      sylow := SubgroupNC(G, List(GeneratorsOfGroup(sylow), copy.preimage));
      SetSize(sylow, block.defectOrder);
      known.(key) := sylow;
    fi;
    return known.(key);
  end);
end;

# Each component is a block, and its idempotent the preimage of its identity.
WEDDERFAST.modular.SemisimpleBlocks := function(FG)
  local shapes, all, transform, identity;
  shapes := WEDDERFAST.representations.Shapes(FG);
  all := [1 .. Length(shapes)];
  WEDDERFAST.groups.EncodingForListing(UnderlyingMagma(FG));
  WEDDERFAST.representations.CheckTerms(FG, Length(all));
  transform := WEDDERFAST.representations.ListedTransform(FG, "least");
  transform.prepare(all);
  identity := i -> [WEDDERFAST.representations.SparseMatrix(i,
      IdentityMat(shapes[i].degree) * One(transform.field(i)))];
  return ListN(all, transform.preimages(List(all, identity)), {i, e} ->
      rec(idempotent := e, components := [i],
          dimension := shapes[i].degree ^ 2 * shapes[i].centreDegree,
          defectGroup := TrivialSubgroup(UnderlyingMagma(FG))));
end;

InstallMethod(BlocksOfGroupAlgebra, [IsObject], function(FG)
  if WEDDERFAST.modular.IsSemisimple(FG) then
    return WEDDERFAST.modular.SemisimpleBlocks(FG);
  fi;
  return ListN(WEDDERFAST.modular.BlockIdempotents(FG),
      WEDDERFAST.modular.Blocks(FG), WEDDERFAST.modular.DefectGroups(FG),
      {e, block, D} -> rec(idempotent := e, dimension := block.dimension,
          defectGroup := D, components := block.components));
end);
