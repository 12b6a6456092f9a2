# Representations as group homomorphisms. GroupHomomorphismByImagesNC and Group
# take far longer than finding the matrices, so they wait until they are needed.

# The type of the representations of <G> with entries like <one>.
WEDDERFAST.representations.RepresentationType := {G, one} -> NewType(
    GeneralMappingsFamily(ElementsFamily(FamilyObj(G)),
        CollectionsFamily(CollectionsFamily(FamilyObj(one)))),
    WEDDERFAST.representations.IsRepresentation
    and IsGroupGeneralMappingByImages and IsMapping and IsSurjective
    and HasSource and HasMappingGeneratorsImages and IsAttributeStoringRep);

# The homomorphism that takes the generators of <G> to the <matrices>.
WEDDERFAST.representations.RepresentationOfType := {type, G, matrices, one} ->
    Objectify(type, rec(Source := G, one := one, MappingGeneratorsImages :=
        MakeImmutable([GeneratorsOfGroup(G), matrices])));

WEDDERFAST.representations.Representation := {G, matrices, one} ->
    WEDDERFAST.representations.RepresentationOfType(
        WEDDERFAST.representations.RepresentationType(G, one), G, matrices,
        one);

# GAP's own form of the same map.
WEDDERFAST.representations.PlainHomomorphism := function(rho)
  local images;
  if not IsBound(rho!.plain) then
    images := MappingGeneratorsImages(rho);
    rho!.plain := GroupHomomorphismByImagesNC(Source(rho), Range(rho),
        images[1], images[2]);
  fi;
  return rho!.plain;
end;

InstallMethod(Range,
    [IsGeneralMapping and WEDDERFAST.representations.IsRepresentation],
function(rho)
  local matrices, range;
  matrices := MappingGeneratorsImages(rho)[2];
  # Only a trivial group has no generators.
  if IsEmpty(matrices) then
    return GroupWithGenerators([], [[rho!.one]]);
  fi;
  range := GroupWithGenerators(matrices);
  SetIsFinite(range, true);
  return range;
end);

InstallMethod(ImagesSource,
    [IsGeneralMapping and WEDDERFAST.representations.IsRepresentation],
function(rho)
  SetSize(Range(rho),
      Index(Source(rho), KernelOfMultiplicativeGeneralMapping(rho)));
  return Range(rho);
end);

InstallMethod(ImagesRepresentative, FamSourceEqFamElm, [IsGeneralMapping
    and WEDDERFAST.representations.IsRepresentation, IsObject],
function(rho, g)
  local images, position;
  images := MappingGeneratorsImages(rho);
  position := PositionProperty(images[1], x -> IsIdenticalObj(x, g));
  if position <> fail then
    return images[2][position];
  fi;
  return ImagesRepresentative(WEDDERFAST.representations.PlainHomomorphism(rho),
      g);
end);

InstallMethod(PreImagesRepresentative, FamRangeEqFamElm,
    [IsGeneralMapping and WEDDERFAST.representations.IsRepresentation,
        IsObject], {rho, x} -> PreImagesRepresentative(
        WEDDERFAST.representations.PlainHomomorphism(rho), x));

# GAP would look for a permutation action of the matrices.
InstallMethod(KernelOfMultiplicativeGeneralMapping, [IsGroupHomomorphism
    and WEDDERFAST.representations.IsRepresentation], rho -> NormalClosure(
    Source(rho), SubgroupNC(Source(rho), Filtered(List(ConjugacyClasses(Source(
        rho)), Representative), g -> IsOne(ImagesRepresentative(rho, g))))));
