# How a group crosses into the kernel. An encoding is a record with
#   data     the group, as in src/api/encoding.rs,
#   element  a function from the kernel's codes to the elements of the group,
#   code     its inverse.
# The kernel's numbering of the elements depends on the generators or the
# family of the group alone, never on what GAP has found out about it.

# The <kind> is "pc" or "presented".
WEDDERFAST.groups.PcEncoding := function(pcgs, kind)
  local orders, n, weights, relations, data, i;
  orders := RelativeOrders(pcgs);
  n := Length(pcgs);
  weights := ListWithIdenticalEntries(n, 1);
  for i in [n, n - 1 .. 2] do
    weights[i - 1] := weights[i] * orders[i];
  od;
  relations := List([1 .. n], i -> Concatenation(
      [ExponentsOfRelativePower(pcgs, i)],
      List([i + 1 .. n], j -> ExponentsOfConjugate(pcgs, j, i))) * weights);
  data := rec();
  data.(kind) := rec(relativeOrders := orders, relations := relations);
  return rec(data := data,
      element := exponents -> PcElementByExponentsNC(pcgs, exponents),
      code := x -> ExponentsOfPcElement(pcgs, x));
end;

WEDDERFAST.groups.PermutationEncoding := function(G)
  local generators, chain, base, degree, element;
  generators := Concatenation(GeneratorsOfGroup(G), [()]);
  # The group's own chain may later be rebuilt in place on another base.
  chain := CopyStabChain(StabChainMutable(G));
  ReduceStabChain(chain);
  base := BaseStabChain(chain);
  degree := Maximum(LargestMovedPoint(G), MaximumList(base, 0));
  element := function(images)
    local inverse, level, point;
    inverse := ();
    level := chain;
    for point in images do
      inverse := inverse * InverseRepresentative(level, point ^ inverse);
      level := level.stabilizer;
    od;
    return inverse ^ -1;
  end;
  return rec(element := element, code := x -> OnTuples(base, x),
      data := rec(permutations := rec(base := base, order := Size(G),
          generators := List(generators, g -> OnTuples([1 .. degree], g)))));
end;

WEDDERFAST.groups.NormalWord := function(basis, exponents, one)
  local word, i;
  word := one;
  for i in [1 .. Length(basis)] do
    if exponents[i] = 1 then
      word := word * basis[i];
    elif exponents[i] > 1 then
      word := word * basis[i] ^ exponents[i];
    fi;
  od;
  return word;
end;

WEDDERFAST.groups.AbelianEncoding := function(G)
  local basis, orders, byPrime;
  basis := IndependentGeneratorsOfAbelianGroup(G);
  orders := List(basis, Order);
  byPrime := Sortex(List(orders, n -> [SmallestRootInt(n), n]));
  basis := Permuted(basis, byPrime);
  return rec(data := rec(invariants := Permuted(orders, byPrime)), element :=
      exponents -> WEDDERFAST.groups.NormalWord(basis, exponents, One(G)),
      code := x -> Permuted(IndependentGeneratorExponents(G, x), byPrime));
end;

# The image of <G>, on the images of its generators. The source of <iso> may be
# a larger group, as it is for the nice monomorphism of a matrix group.
WEDDERFAST.groups.ImageOf := function(G, iso)
  local image;
  image := GroupWithGenerators(List(GeneratorsOfGroup(G),
      x -> ImagesRepresentative(iso, x)), One(Range(iso)));
  if HasSize(G) then
    SetSize(image, Size(G));
  fi;
  return image;
end;

# An isomorphism from the whole family of a pc group to one of prime relative
# orders, without which GAP cannot compute with subgroups.
WEDDERFAST.groups.Refinement := G -> IsomorphismRefinedPcGroup(
    GroupOfPcgs(FamilyPcgs(G)));

# The encoding of a copy of a group (see permutations.gi), as one of the group.
WEDDERFAST.groups.PulledBack := function(encode, copy)
  local encoding;
  encoding := encode(copy.group);
  return rec(data := encoding.data,
      element := c -> copy.preimage(encoding.element(c)),
      code := x -> encoding.code(copy.image(x)));
end;

WEDDERFAST.groups.EncodingOfPcGroup := function(G, kind)
  local family;
  family := FamilyPcgs(G);
  if Size(G) = Product(RelativeOrders(family))
      and (kind = "pc" or IsPrimeOrdersPcgs(family)) then
    return WEDDERFAST.groups.PcEncoding(family, kind);
  elif IsPrimeOrdersPcgs(family) then
    return WEDDERFAST.groups.PcEncoding(CanonicalPcgs(InducedPcgs(family, G)),
        kind);
  fi;
  return WEDDERFAST.groups.PulledBack(
      H -> WEDDERFAST.groups.EncodingOfPcGroup(H, kind),
      WEDDERFAST.groups.CopyByIsomorphism(G, WEDDERFAST.groups.Refinement(G)));
end;

# A pcgs of a solvable permutation group that depends on its generators alone.
# GAP's search for one draws random elements, and uses what the group knows.
WEDDERFAST.groups.ReproduciblePcgs := function(G)
  local sources, states, copy, pcgs;
  sources := [GlobalMersenneTwister, GlobalRandomSource];
  states := List(sources, source -> Reset(source, 1));
  copy := GroupWithGenerators(GeneratorsOfGroup(G));
  SetSize(copy, Size(G));
  pcgs := Pcgs(copy);
  ListN(sources, states, Reset);
  return pcgs;
end;

# Only the pcgs is pulled back from the permutations: a preimage costs as much
# as dozens of products.
WEDDERFAST.groups.EncodingOfSolvableGroup := function(G)
  local copy, pcgs, encoding, basis;
  copy := WEDDERFAST.groups.PermutationCopy(G);
  pcgs := WEDDERFAST.groups.ReproduciblePcgs(copy.group);
  encoding := WEDDERFAST.groups.PcEncoding(pcgs, "presented");
  basis := List(pcgs, copy.preimage);
  return rec(data := encoding.data,
      element := exponents -> WEDDERFAST.groups.NormalWord(basis, exponents,
          One(G)), code := x -> encoding.code(copy.image(x)));
end;

# That of a solvable group as a presentation, whatever its size.
WEDDERFAST.groups.PresentedEncoding := function(G)
  if IsBound(WEDDERFAST.groups.EncodingOf(G).data.presented) then
    return WEDDERFAST.groups.EncodingOf(G);
  elif IsPcGroup(G) and not WEDDERFAST.groups.HasMemory(G) then
    return WEDDERFAST.groups.EncodingOfPcGroup(G, "presented");
  fi;
  return WEDDERFAST.groups.EncodingOfSolvableGroup(G);
end;

InstallMethod(WEDDERFAST.groups.EncodingOf, "for a finite group", [IsGroup],
function(G)
  local kind;
  if WEDDERFAST.groups.HasMemory(G) then
    return WEDDERFAST.groups.PulledBack(WEDDERFAST.groups.EncodingOf,
        WEDDERFAST.groups.CopyWithoutMemory(G));
  fi;
  kind := WEDDERFAST.kernel.Algorithm("encoding", G);
  if kind = "invariants" then
    return WEDDERFAST.groups.AbelianEncoding(G);
  elif IsPcGroup(G) then
    return WEDDERFAST.groups.EncodingOfPcGroup(G, kind);
  elif kind = "presented" then
    return WEDDERFAST.groups.EncodingOfSolvableGroup(G);
  fi;
  return WEDDERFAST.groups.PulledBack(WEDDERFAST.groups.PermutationEncoding,
      WEDDERFAST.groups.PermutationCopy(G));
end);

# For the calls that list the elements.
WEDDERFAST.groups.EncodingForListing := function(G)
  if not WEDDERFAST.kernel.IsListable(G) then
    WEDDERFAST.Error("the order ", Size(G),
        " exceeds the limit for listing a group, ",
        WEDDERFAST.kernel.LimitAsText("listedSolvable"),
        " if it is solvable and ", WEDDERFAST.kernel.LimitAsText("listed"),
        " if not");
  fi;
  return WEDDERFAST.groups.EncodingOf(G);
end;

WEDDERFAST.groups.EncodingForPairs := function(G)
  if WEDDERFAST.kernel.Algorithm("pairs", G) = fail then
    WEDDERFAST.Error("the order ", Size(G), " exceeds the limit, ",
        WEDDERFAST.kernel.LimitAsText("presented"),
        " if the group is solvable and ",
        WEDDERFAST.kernel.LimitAsText("listed"), " if not");
  fi;
  return WEDDERFAST.groups.EncodingOf(G);
end;

# The checked subgroups <H> and <K> of <G>, in the <encoding>(<G>).
WEDDERFAST.groups.EncodePair := function(G, H, K, encoding)
  WEDDERFAST.checks.Group(G);
  WEDDERFAST.checks.Subgroup(G, H, "H");
  WEDDERFAST.checks.Subgroup(G, K, "K");
  encoding := encoding(G);
  return rec(group := encoding.data, subgroup := List(GeneratorsOfGroup(H),
      encoding.code), kernel := List(GeneratorsOfGroup(K), encoding.code));
end;

WEDDERFAST.groups.CharacterValues := chi ->
    PlainListCopy(ValuesOfClassFunction(chi));

# A class function of <G>, as in src/api/characters.rs.
WEDDERFAST.groups.EncodeCharacter := function(G, chi)
  local encoding;
  encoding := WEDDERFAST.groups.EncodingForListing(G);
  return rec(group := encoding.data,
      representatives := List(ConjugacyClasses(UnderlyingCharacterTable(chi)),
          class -> encoding.code(Representative(class))),
      characters := [rec(values := WEDDERFAST.groups.CharacterValues(chi),
          field := WEDDERFAST.kernel.EncodeFieldOf(chi))]);
end;
