# The irreducible representations of a group, one for each component.

# GAP's option `unitary` is met if the matrices that <found>() lists are so.
WEDDERFAST.representations.CheckUnitary := function(found)
  local option, matrices;
  option := ValueOption("unitary");
  if option = fail or option = false then
    return;
  elif option <> true then
    WEDDERFAST.Error("the option unitary must be true or false");
  fi;
  matrices := found();
  if not ForAll(matrices, IsCyclotomicCollColl) then
    WEDDERFAST.Error("the option unitary needs a number field");
  elif not ForAll(matrices,
      g -> IsOne(g * TransposedMat(ComplexConjugate(g)))) then
    WEDDERFAST.Error("the option unitary cannot be met exactly: an ",
        "orthonormal basis takes square roots, which may lie outside the ",
        "field and need not be cyclotomic; see InvariantFormOfRepresentation");
  fi;
end;

WEDDERFAST.representations.Representations := function(FG, positions)
  local target, transform, G, last, type;
  target := WEDDERFAST.representations.TargetOfOptions(LeftActingDomain(FG));
  if WEDDERFAST.modular.IsModular(FG) then
    return List(positions, i -> WEDDERFAST.modular.Representation(
        WEDDERFAST.modular.Algebra(FG), i));
  fi;
  transform := WEDDERFAST.representations.Transform(FG, target);
  G := UnderlyingMagma(FG);
  last := fail;
  return ListN(transform.matrices(positions), positions, function(matrices, i)
    local one;
    if IsEmpty(matrices) then
      one := One(transform.field(i));
    else
      one := matrices[1][1][1];
    fi;
    if not IsIdenticalObj(FamilyObj(one), last) then
      last := FamilyObj(one);
      type := WEDDERFAST.representations.RepresentationType(G, one);
    fi;
    return WEDDERFAST.representations.RepresentationOfType(type, G, matrices,
        one);
  end);
end;

# The same, as a public function returns them.
WEDDERFAST.representations.CheckedRepresentations := function(FG, positions)
  local all;
  all := WEDDERFAST.representations.Representations(FG, positions);
  WEDDERFAST.representations.CheckUnitary(
      {} -> Concatenation(List(all, rho -> MappingGeneratorsImages(rho)[2])));
  return all;
end;

InstallGlobalFunction(WedderburnRepresentation, function(FG, i)
  WEDDERFAST.representations.CheckPosition(WEDDERFAST.modular.Shapes(FG), i);
  return WEDDERFAST.representations.CheckedRepresentations(FG, [i])[1];
end);

InstallGlobalFunction(WedderburnRepresentations,
    FG -> WEDDERFAST.representations.CheckedRepresentations(FG,
        [1 .. WEDDERFAST.representations.NrComponents(FG)]));

InstallGlobalFunction(IrreducibleRepresentationOverField, function(F, G, chi)
  local FG, matrices;
  FG := WEDDERFAST.checks.GroupRing(F, G);
  chi := WEDDERFAST.checks.Character(G, chi);
  matrices := fail;
  if not WEDDERFAST.kernel.IsListable(G) then
    matrices := WEDDERFAST.characters.Demanded(
        WEDDERFAST.representations.SampledMatricesOverField(FG, chi));
  elif WEDDERFAST.kernel.Algorithm("representations", G) = "cheaper"
      and WEDDERFAST.Call("is sampling cheaper", rec(degree := chi[1],
          group := WEDDERFAST.decomposition.AsPermutations(G).data)) then
    matrices := WEDDERFAST.characters.Found(
        WEDDERFAST.representations.SampledMatricesOverField(FG, chi));
  fi;
  if matrices = fail and IsFinite(F) then
    matrices := WEDDERFAST.representations.FiniteMatricesOverField(FG, chi);
  elif matrices = fail then
    matrices := WEDDERFAST.representations.NumberFieldMatricesOverField(F, G,
        chi);
  fi;
  WEDDERFAST.representations.CheckUnitary({} -> matrices);
  return WEDDERFAST.representations.Representation(G, matrices, One(F));
end);
