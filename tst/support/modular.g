# Checks of the modular case that use only GAP's own algebra and its MeatAxe.
# Each returns a list of the names of those that fail.

TestFailed := checks -> List(Filtered(checks, pair -> not pair[2]),
    pair -> pair[1]);

# The matrices of a representation, written over the subfield <F> of the field
# of this <size>.
TestModuleOver := function(F, size, rho)
  local basis;
  basis := Basis(AsField(F, GF(size)));
  return GModuleByMats(List(MappingGeneratorsImages(rho)[2],
      g -> BlownUpMat(basis, g)), F);
end;

TestSimpleModules := FG -> ListN(WedderburnQuotientInfo(FG),
    WedderburnRepresentations(FG),
    {entry, rho} -> TestModuleOver(LeftActingDomain(FG), entry[2], rho));

# Whether all paths to an element of <G> give it the same matrix.
TestIsRepresentation := function(G, matrices)
  local elements, images, met, i, k, j, image;
  elements := AsSSortedList(G);
  met := [PositionSorted(elements, One(G))];
  images := [];
  images[met[1]] := One(matrices[1]);
  for i in met do
    for k in [1 .. Length(matrices)] do
      j := PositionSorted(elements, elements[i] * GeneratorsOfGroup(G)[k]);
      image := images[i] * matrices[k];
      if not IsBound(images[j]) then
        images[j] := image;
        Add(met, j);
      elif images[j] <> image then
        return false;
      fi;
    od;
  od;
  return true;
end;

TestAreIsomorphic := {S, T} -> S.dimension = T.dimension
    and MTX.IsIrreducible(S) and MTX.IsIrreducible(T)
    and MTX.Isomorphism(S, T) <> fail;

# The simple modules, one to one against GAP's. Its method for pc groups fails
# over some fields that are not prime, so it gets permutations.
TestSimplesAgainstGAP := function(FG)
  local G, generators, found, matches;
  G := UnderlyingMagma(FG);
  generators := List(GeneratorsOfGroup(G), g -> g ^ IsomorphismPermGroup(G));
  found := IrreducibleModules(GroupWithGenerators(generators),
      LeftActingDomain(FG), 0);
  matches := List(TestSimpleModules(FG), S -> PositionProperty(found[2],
      T -> TestAreIsomorphic(S, T)));
  return TestFailed([["simple modules", found[1] = generators
      and SortedList(matches) = [1 .. Length(found[2])]]]);
end;

# What holds in any group algebra.
TestModularLaws := function(FG)
  local F, G, info, degrees, dimensions, cartan, blocks, e, all, layers;
  F := LeftActingDomain(FG);
  G := UnderlyingMagma(FG);
  info := WedderburnQuotientInfo(FG);
  degrees := List(info, entry -> entry[1]);
  dimensions := List(info, entry -> entry[1] * LogInt(entry[2], Size(F)));
  cartan := CartanMatrixOfGroupAlgebra(FG);
  blocks := BlocksOfGroupAlgebra(FG);
  e := List(blocks, block -> block.idempotent);
  all := [1 .. Length(info)];
  layers := List(all, i -> LoewyLayersOfProjective(FG, i));
  return TestFailed([
    ["sorted", IsSortedList(info)],
    ["trivial first", ForAll(MappingGeneratorsImages(
        WedderburnRepresentation(FG, 1))[2], IsOne)],
    ["order", degrees * cartan * dimensions = Size(G)],
    ["layers", List(layers, Sum) = cartan],
    ["heads and socles", List(layers, First) = IdentityMat(Length(all))
        and List(layers, Last) = IdentityMat(Length(all))],
    ["projectives", cartan * dimensions = List(all,
        i -> ProjectiveIndecomposableModule(FG, i).dimension)],
    ["partition", blocks[1].components[1] = 1 and all
        = SortedList(Concatenation(List(blocks, block -> block.components)))],
    ["idempotents", Sum(e) = One(FG) and ForAll(e, x -> x * x = x
        and ForAll(GeneratorsOfAlgebraWithOne(FG), g -> x * g = g * x))],
    ["block dimensions", List(blocks, block -> block.dimension)
        = List(e, x -> Dimension(TwoSidedIdeal(FG, [x])))],
    ["defect groups", ForAll(blocks, block -> IsSubgroup(G, block.defectGroup)
        and Size(Group(GeneratorsOfGroup(block.defectGroup), One(G)))
            = PPartOfN(Size(G) / Gcd(degrees{block.components}),
                Characteristic(F)))]]);
end;

# The multiplicities of the <simples> in each radical layer of a <module>.
TestLayersByMeatAxe := function(module, simples)
  local layers, radical, head;
  layers := [];
  repeat
    radical := MTX.BasisRadical(module);
    head := module;
    if not IsEmpty(radical) then
      head := MTX.InducedActionFactorModule(module, radical);
      module := MTX.InducedActionSubmodule(module, radical);
    fi;
    head := MTX.CompositionFactors(head);
    Add(layers, List(simples, S -> Number(head, T -> TestAreIsomorphic(S, T))));
  until IsEmpty(radical);
  return layers;
end;

# The projective modules, their layers, the blocks and the radical.
TestAgainstMeatAxe := function(FG)
  local F, G, simples, all, covers, elements, regular, basis, J, acts;
  F := LeftActingDomain(FG);
  G := UnderlyingMagma(FG);
  simples := TestSimpleModules(FG);
  all := [1 .. Length(simples)];
  covers := List(all, i -> ProjectiveIndecomposableModule(FG, i));
  elements := AsSSortedList(G);
  regular := GModuleByMats(List(GeneratorsOfGroup(G), g -> PermutationMat(
      Permutation(g, elements, OnRight), Size(G), F)), F);
  basis := BasisNC(FG, List(elements, g -> g ^ Embedding(G, FG)));
  J := RadicalOfAlgebra(FG);
  acts := function(x, i)
    local rho;
    rho := WedderburnRepresentation(FG, i);
    return not IsZero(Coefficients(basis, x) * List(elements, g -> g ^ rho));
  end;
  return TestFailed([
    ["modules", ForAll(covers, P -> TestIsRepresentation(G, P.generators))],
    ["layers by the MeatAxe", List(all, i -> LoewyLayersOfProjective(FG, i))
        = List(covers, P -> TestLayersByMeatAxe(P, simples))],
    ["components of blocks", ForAll(BlocksOfGroupAlgebra(FG), block ->
        block.components = Filtered(all, i -> acts(block.idempotent, i)))],
    ["radical", Subspace(F ^ Size(G), MTX.BasisRadical(regular)) = Subspace(
        F ^ Size(G), List(Basis(J), x -> Coefficients(basis, x)))]]);
end;

# Whether the Brauer table of <G> is the library's with this <name>, for some
# matching of the ordinary tables.
TestIsLibraryBrauerTable := function(G, name, p)
  local own, stored, match, places;
  own := CharacterTable(G) mod p;
  stored := CharacterTable(name) mod p;
  match := TransformingPermutationsCharacterTables(CharacterTable(G),
      CharacterTable(name));
  places := table -> GetFusionMap(table, OrdinaryCharacterTable(table));
  return ForAny(AutomorphismsOfTable(CharacterTable(name)), function(symmetry)
    local columns;
    columns := List(OnTuples(places(own), match.columns * symmetry),
        c -> Position(places(stored), c));
    return Set(Irr(own), ValuesOfClassFunction)
        = Set(Irr(stored), phi -> phi{columns});
  end);
end;

# The Brauer characters against those of the simple modules, in GAP's lift.
TestBrauerCharacters := function(G, p)
  local table, FG, classes, values;
  table := CharacterTable(G) mod p;
  FG := GroupRing(GF(p), G);
  classes := ConjugacyClasses(CharacterTable(G)){GetFusionMap(table,
      CharacterTable(G))};
  values := List(WedderburnRepresentations(FG), rho -> List(classes,
      c -> BrauerCharacterValue(Representative(c) ^ rho)));
  return TestFailed([
    ["Brauer characters", IsSubset(Set(Irr(table), ValuesOfClassFunction),
        values) and Length(Set(Irr(table))) = Length(classes)],
    ["decomposition", Size(G) = Sum(DecompositionMatrix(table) * List(Irr(
        table), DegreeOfCharacter), degree -> degree ^ 2)]]);
end;
