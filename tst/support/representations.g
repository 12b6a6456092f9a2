# Checks on representations and on the isomorphism. Each returns the list of
# what is wrong.

RandomRingElement := function(FG, source)
  local F, elements, basis;
  F := LeftActingDomain(FG);
  elements := AsSSortedList(UnderlyingMagma(FG));
  basis := BasisVectors(Basis(F));
  return ElementOfMagmaRing(ElementsFamily(FamilyObj(FG)), Zero(F),
      List(elements, _ -> Sum(basis, b -> Random(source, -3, 3) * b)),
      elements);
end;

# The relators of a presentation on the generators of <G>.
RelatorsOnGenerators := function(G)
  local generators, presented;
  generators := GeneratorsOfGroup(G);
  if IsPcGroup(G) and generators = FamilyPcgs(G) then
    presented := Range(IsomorphismFpGroupByPcgs(FamilyPcgs(G), "f"));
  else
    generators := List(generators, g -> g ^ IsomorphismPermGroup(G));
    presented := Range(
        IsomorphismFpGroupByGenerators(Group(generators), generators));
  fi;
  return RelatorsOfFpGroup(presented);
end;

# An inverse is taken as a power, since GAP divides long cyclotomics slowly.
IsHomomorphicImage := function(G, matrices)
  local inverses, letter;
  if IsEmpty(matrices) then
    return IsTrivial(G);
  elif not IsBound(G!.testRelators) then
    G!.testRelators := RelatorsOnGenerators(G);
  fi;
  inverses := ListN(matrices, GeneratorsOfGroup(G),
      {M, g} -> M ^ (Order(g) - 1));
  letter := function(i)
    if i < 0 then
      return inverses[-i];
    fi;
    return matrices[i];
  end;
  return ForAll(ListN(matrices, inverses, \*), IsOne)
      and ForAll(G!.testRelators, word ->
          IsOne(Product(LetterRepAssocWord(word), letter, One(matrices[1]))));
end;

# The way there and back, and a product with a short element, which GAP's own
# arithmetic can afford in any of these groups.
IsomorphismFaults := function(FG, source)
  local iso, x, g, image, faults;
  iso := WedderburnIsomorphism(FG);
  x := RandomRingElement(FG, source);
  g := Random(source, UnderlyingMagma(FG));
  image := Image(iso, x);
  faults := [];
  if PreImagesRepresentative(iso, image) <> x then
    Add(faults, "way back");
  fi;
  if Image(iso, x * (g * One(FG))) <> image * Image(iso, g * One(FG)) then
    Add(faults, "product");
  fi;
  if AsList(Image(iso, g * One(FG)))
      <> List(WedderburnRepresentations(FG), rho -> g ^ rho) then
    Add(faults, "agreement");
  fi;
  return faults;
end;

# A few products of the matrix units of component <i>, and their sum.
UnitFaults := function(FG, i, source)
  local units, r, faults, a, b, c, d;
  units := MatrixUnitsOfComponent(FG, i);
  r := Length(units);
  faults := [];
  for b in Set([1, r]) do
    a := Random(source, 1, r);
    d := Random(source, 1, r);
    for c in Set([1, r]) do
      if units[a][b] * units[c][d] <> Number([b], x -> x = c) * units[a][d] then
        Add(faults, "product of units");
      fi;
    od;
  od;
  if List([1 .. r], a -> units[a][a])
      <> PrimitiveIdempotentsOfGroupAlgebra(FG, i) then
    Add(faults, "primitive idempotents");
  fi;
  if not Sum([1 .. r], a -> units[a][a])
      in PrimitiveCentralIdempotentsByCharacterTable(FG) then
    Add(faults, "sum of units");
  fi;
  return faults;
end;

FiniteFaults := function(F, G, source)
  local FG, info, all, faults, i, matrices, field;
  FG := GroupRing(F, G);
  info := WedderburnDecompositionInfo(FG);
  all := WedderburnRepresentations(FG);
  faults := IsomorphismFaults(FG, source);
  for i in [1 .. Length(info)] do
    matrices := MappingGeneratorsImages(all[i])[2];
    if not IsHomomorphicImage(G, matrices) then
      Add(faults, [i, "relations"]);
    elif not IsEmpty(matrices) then
      field := WEDDERFAST.representations.FiniteTransform(FG).field(i);
      if [Length(matrices[1]), Size(field)] <> info[i]
          or not ForAll(Flat(matrices), x -> x in field) then
        Add(faults, [i, "shape"]);
      elif info[i][1] > 1
          and not MTX.IsAbsolutelyIrreducible(GModuleByMats(matrices, field))
          then
        Add(faults, [i, "reducible"]);
      fi;
    fi;
  od;
  i := Random(source, 1, Length(info));
  if MappingGeneratorsImages(WedderburnRepresentation(FG, i))
      <> MappingGeneratorsImages(all[i]) then
    Add(faults, [i, "alone"]);
  fi;
  return Concatenation(faults, UnitFaults(FG, i, source));
end;

# The two least prime fields that fit <G>, and the square of the least.
FittingFields := function(G)
  local primes;
  primes := Filtered(Primes, p -> Size(G) mod p <> 0){[1, 2]};
  return List(Concatenation(primes, [primes[1] ^ 2]), GF);
end;

# The degree over the rationals of the field that these numbers generate.
DegreeOfEntries := function(F, numbers)
  local n;
  numbers := Set(Concatenation(numbers, GeneratorsOfField(F)));
  n := Conductor(numbers);
  return Phi(n) / Number(PrimeResidues(n),
      k -> ForAll(numbers, x -> GaloisCyc(x, k) = x));
end;

CharacterOfRepresentation := rho -> List(ConjugacyClasses(Source(rho)),
    class -> TraceMat(Representative(class) ^ rho));

# A test file turns GAP's assertions on. From GAP 4.15 on, those in Irr can take
# minutes for a group of order 88.
IrrWithoutAssertions := function(G)
  local level, characters;
  level := AssertionLevel();
  SetAssertionLevel(0);
  characters := Irr(G);
  SetAssertionLevel(level);
  return characters;
end;

# Whether each representation of FG has a character of its own component, and a
# field of the least degree. GAP's table is the judge of the characters.
NumberFieldFaults := function(FG)
  local G, F, parts, all, faults, orbits, i, matrices, chi, centre, index;
  G := UnderlyingMagma(FG);
  F := LeftActingDomain(FG);
  parts := WedderburnDecompositionWithDivAlgParts(FG);
  all := WedderburnRepresentations(FG);
  faults := [];
  orbits := [];
  for i in [1 .. Length(parts)] do
    matrices := MappingGeneratorsImages(all[i])[2];
    chi := CharacterOfRepresentation(all[i]);
    if IsField(parts[i][2]) then
      centre := parts[i][2];
      index := 1;
    else
      centre := parts[i][2].Center;
      index := parts[i][2].SchurIndex;
    fi;
    if not IsHomomorphicImage(G, matrices) then
      Add(faults, [i, "relations"]);
    elif not chi in IrrWithoutAssertions(G) or chi[1] <> parts[i][1] * index
        or not IsSubset(centre, chi) then
      Add(faults, [i, "character"]);
    elif DegreeOfEntries(F, Flat(matrices))
        <> DegreeOverPrimeField(centre) * index then
      Add(faults, [i, "field"]);
    fi;
    AddSet(orbits, Set(Filtered(PrimeResidues(Lcm(Size(G), Conductor(F))),
        k -> ForAll(GeneratorsOfField(F), x -> GaloisCyc(x, k) = x)),
        k -> GaloisCyc(chi, k)));
  od;
  if Length(orbits) <> Length(parts) then
    Add(faults, "repeated");
  fi;
  return faults;
end;

# The largest entry of the irreducible rational representations of <G>, or fail
# if one is not integral or has a wrong character.
LargestIntegralEntry := function(G)
  local largest, chi, rho, matrices;
  largest := 1;
  for chi in Irr(G){GaloisRepsOfCharacters(Rationals, G)} do
    rho := IrreducibleRepresentationOverField(Rationals, G, chi);
    matrices := MappingGeneratorsImages(rho)[2];
    if not (ForAll(Flat(matrices), IsInt) and IsHomomorphicImage(G, matrices)
        and CharacterOfRepresentation(rho) = SchurIndexByCharacter(Rationals, G,
            chi) * RationalizedMat([ValuesOfClassFunction(chi)])[1]) then
      return fail;
    fi;
    largest := MaximumList(List(Flat(matrices), AbsInt), largest);
  od;
  return largest;
end;
