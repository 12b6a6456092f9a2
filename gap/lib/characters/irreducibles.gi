# The irreducible characters of a group, from the kernel.

# The characters of <G> that the kernel has <found>, in its <columns>. They
# become Irr(<G>) if there is none.
WEDDERFAST.characters.Store := function(G, found, columns)
  local table, values, characters, isNew;
  table := CharacterTable(G);
  # Once it has characters GAP would find the sizes from them, which takes
  # minutes where the conductors are large.
  SetSizesConjugacyClasses(table, List(ConjugacyClasses(table), Size));
  values := List(found.values, WEDDERFAST.kernel.CyclotomicValue);
  characters := MakeImmutable(List(found.rows, function(row)
    local chi;
    chi := Character(table, values{row{columns}});
    SetIsIrreducibleCharacter(chi, true);
    return chi;
  end));
  isNew := not HasIrr(table);
  Setter(WEDDERFAST.characters.IsStoredAsIrr)(G, isNew);
  if isNew then
    SetIrr(table, characters);
    SetIrr(G, characters);
  fi;
  return characters;
end;

# A table of this side fits the limit on the numbers in one answer.
WEDDERFAST.characters.CheckSide := function(count)
  local limit;
  limit := RootInt(WEDDERFAST.kernel.Limits.entries);
  if count > limit then
    WEDDERFAST.characters.RefuseClasses(count, limit);
  fi;
end;

WEDDERFAST.characters.ByDescent := function(G)
  local classes, encoding, found, characters;
  WEDDERFAST.characters.CheckSide(Sum(WEDDERFAST.decomposition.Runs(G),
      run -> run.count * WEDDERFAST.kernel.FieldDegree(run.class.centre)));
  classes := ConjugacyClasses(CharacterTable(G));
  encoding := WEDDERFAST.groups.PresentedEncoding(G);
  found := WEDDERFAST.Call("presented characters", rec(group := encoding.data,
      representatives := List(classes, c -> encoding.code(Representative(c))),
      sizes := List(classes, Size)));
  characters := WEDDERFAST.characters.Store(G, found.characters,
      [1 .. Length(classes)]);
  Setter(WEDDERFAST.characters.ClassesOf)(G, found.classes);
  return characters;
end;

# GAP lists the classes of these groups at once, and in an order that its manual
# states.
WEDDERFAST.characters.HasListedClasses := G -> HasConjugacyClasses(G)
    or (HasOrdinaryCharacterTable(G)
        and HasConjugacyClasses(OrdinaryCharacterTable(G)))
    or WEDDERFAST.decomposition.IndexInSymmetricGroup(G) <> fail;

# Gives <G> the classes that the kernel has <found>.
WEDDERFAST.characters.StoreClasses := function(G, found, decode)
  SetConjugacyClasses(G, ListN(found.representatives, found.sizes,
      function(images, size)
    local class;
    class := ConjugacyClass(G, decode(images));
    SetSize(class, size);
    return class;
  end));
end;

WEDDERFAST.characters.ByInduction := function(G)
  local permutations, given, found, table, columns, back, map;
  permutations := WEDDERFAST.decomposition.AsPermutations(G);
  given := [];
  if WEDDERFAST.characters.HasListedClasses(G) then
    given := permutations.encode(
        List(ConjugacyClasses(CharacterTable(G)), Representative));
  fi;
  found := WEDDERFAST.characters.FoundOrRefused(G,
      WEDDERFAST.Call("induced characters",
          rec(group := permutations.data, representatives := given)));
  if found = fail then
    return WEDDERFAST.characters.ByGAP(G);
  fi;
  columns := found.places;
  if IsEmpty(given) then
    WEDDERFAST.characters.StoreClasses(G, found, permutations.decode);
    columns := [1 .. Length(found.sizes)];
  fi;
  table := CharacterTable(G);
  SetOrdersClassRepresentatives(table, found.orders{columns});
  back := PermList(columns) ^ -1;
  for map in found.powerMaps do
    ComputedPowerMaps(table)[map.prime] :=
        MakeImmutable(OnTuples(map.images{columns}, back));
  od;
  return WEDDERFAST.characters.Store(G, found.characters, columns);
end;

WEDDERFAST.characters.ByGAP := function(G)
  local characters;
  characters := ShallowCopy(Irr(G));
  StableSortBy(characters,
      chi -> [chi[1], Minimum(1, Number(chi, x -> x <> 1))]);
  return characters;
end;

InstallMethod(IrrWedderburn, [IsObject], function(G)
  local algorithm;
  WEDDERFAST.checks.Group(G);
  algorithm := WEDDERFAST.kernel.Algorithm("characters", G);
  if algorithm = "descent" then
    return WEDDERFAST.characters.ByDescent(G);
  elif algorithm = "induction" then
    return WEDDERFAST.characters.ByInduction(G);
  elif algorithm = "formula" then
    WEDDERFAST.characters.CheckSide(NrPartitions(NrMovedPoints(G)));
    SetIsNaturalSymmetricGroup(G, true);
  elif algorithm = fail then
    WEDDERFAST.characters.RefuseOrder();
  fi;
  return WEDDERFAST.characters.ByGAP(G);
end);

# Irr(<G>). A small group gets GAP's own, since scripts name its characters by
# their positions there.
WEDDERFAST.characters.Of := function(G)
  if not WEDDERFAST.characters.AreKnown(G)
      and Size(G) > WEDDERFAST.kernel.Limits.small
      and not WEDDERFAST.characters.KeepsOrderOfGAP(G) then
    IrrWedderburn(G);
  fi;
  return Irr(G);
end;

InstallMethod(WEDDERFAST.characters.ClassesOf, [IsGroup],
    G -> WEDDERFAST.characters.Found(WEDDERFAST.Call("induced classes",
        WEDDERFAST.decomposition.AsPermutations(G).data)));

# The Brauer class of the character <chi> of <G> if the kernel has found all of
# them, or else fail.
WEDDERFAST.characters.StoredClass := function(G, chi)
  if not (HasIrrWedderburn(G) and Tester(WEDDERFAST.characters.IsStoredAsIrr)(G)
      and IsIdenticalObj(UnderlyingCharacterTable(chi), CharacterTable(G)))
      or WEDDERFAST.characters.ClassesOf(G) = fail then
    return fail;
  fi;
  return WEDDERFAST.characters.ClassesOf(G)[Position(IrrWedderburn(G), chi)];
end;
