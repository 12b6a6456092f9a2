# A group of permutations or matrices, or a homomorphism to one, as a record
# with
#   group    the group, or the source,
#   images   those of its generators; for no generator, that of the identity,
#   degree   the number of points, or of rows,
#   isFinite whether the images are known to generate a finite group.

WEDDERFAST.symmetry.IsActingGroup :=
    G -> IsGroup(G) and (IsPermGroup(G) or IsMatrixGroup(G));

WEDDERFAST.symmetry.PlainImage := function(x)
  x := StripMemory(x);
  if IsPerm(x) or IsMatrix(x) then
    return x;
  fi;
  return Unpack(x);
end;

# That of the homomorphism <rho>, as far as it differs from that of its range.
WEDDERFAST.symmetry.GivenByMap := function(rho, given)
  local generators, pairs;
  given.group := Source(rho);
  generators := GeneratorsOfGroup(given.group);
  if IsActionHomomorphism(rho) and IsPermGroup(Range(rho)) then
    given.degree := Length(HomeEnumerator(UnderlyingExternalSet(rho)));
  fi;
  if IsGroupGeneralMappingByImages(rho) then
    pairs := MappingGeneratorsImages(rho);
  else
    pairs := [generators, List(generators, g -> ImagesRepresentative(rho, g))];
  fi;
  if not (IsActionHomomorphism(rho) or IsEmpty(pairs[1])
      or WEDDERFAST.representations.IsRepresentation(rho)) then
    WEDDERFAST.symmetry.CheckHomomorphism(given.group, pairs[1],
        List(pairs[2], WEDDERFAST.symmetry.PlainImage));
  fi;
  if Length(pairs[1]) = Length(generators)
      and ForAll(ListN(pairs[1], generators, IsIdenticalObj), IdFunc) then
    given.images := pairs[2];
  elif IsSubset(SubgroupNC(given.group, pairs[1]), generators) then
    given.images := List(generators, g -> ImagesRepresentative(rho, g));
  else
    WEDDERFAST.Error("<rho> is not defined on all of its source");
  fi;
end;

WEDDERFAST.symmetry.Given := function(rho)
  local range, given;
  if WEDDERFAST.symmetry.IsActingGroup(rho) then
    range := rho;
  elif IsGeneralMapping(rho) and IsGroup(Source(rho))
      and WEDDERFAST.symmetry.IsActingGroup(Range(rho)) then
    range := Range(rho);
  else
    WEDDERFAST.Error("<rho> must be a group of permutations or matrices, or a ",
        "homomorphism to one");
  fi;
  given := rec(isFinite := HasIsFinite(range) and IsFinite(range));
  if IsPermGroup(range) then
    given.degree := Maximum(1, LargestMovedPoint(range));
  else
    given.degree := DimensionOfMatrixGroup(range);
  fi;
  if IsGroup(rho) then
    given.group := rho;
    given.images := GeneratorsOfGroup(rho);
  else
    WEDDERFAST.symmetry.GivenByMap(rho, given);
  fi;
  if IsEmpty(given.images) then
    given.images := [One(range)];
  fi;
  given.images := List(given.images, WEDDERFAST.symmetry.PlainImage);
  return given;
end;

WEDDERFAST.symmetry.Entries := matrices -> Union(List(matrices, Union));

# To sort fractions takes longer than to test them all.
WEDDERFAST.symmetry.CheckEntries := function(F, images)
  local isOver;
  isOver := matrix -> IsIdenticalObj(FamilyObj(matrix[1]), FamilyObj(F))
      and (ForAll(matrix, row -> ForAll(row, IsRat))
          or ForAll(Union(matrix), x -> WEDDERFAST.checks.IsElementOf(x, F)));
  if not IsPerm(images[1]) and not ForAll(images, isOver) then
    WEDDERFAST.Error("an entry of the matrices lies outside the field");
  fi;
end;

# The images satisfy the relators of a finitely presented group, or else the
# kernel finds a presentation (src/chain/graph.rs).
WEDDERFAST.symmetry.CheckHomomorphism := function(G, elements, images)
  local isMap, permutations, degree;
  if IsFpGroup(G) and List(elements, UnderlyingElement)
      = FreeGeneratorsOfFpGroup(G) then
    isMap := ForAll(RelatorsOfFpGroup(G),
        word -> IsOne(MappedWord(word, FreeGeneratorsOfFpGroup(G), images)));
  elif IsIdenticalObj(FamilyObj(elements[1]), FamilyObj(images[1]))
      and elements = images then
    isMap := true;
  else
    if IsPermGroup(G) then
      permutations := List(elements, StripMemory);
    else
      WEDDERFAST.checks.Group(G);
      permutations := WEDDERFAST.groups.ActionOf(G).images(elements);
    fi;
    degree := Maximum(1, LargestMovedPoint(permutations));
    isMap := WEDDERFAST.Call("is homomorphism",
        rec(source := List(permutations, g -> OnTuples([1 .. degree], g)),
            images := WEDDERFAST.symmetry.EncodeImages(images)));
  fi;
  if not isMap then
    WEDDERFAST.Error("<rho> is no homomorphism: the images violate a relation ",
        "of its source");
  fi;
end;
