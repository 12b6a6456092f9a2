# The components of a group algebra, from the character table alone.

# For each Galois class of characters, its bounds over the number field <F> with
# its `number` in Irr, its `degree` and the number of `copies` into which it
# splits. The linear ones come first, and in each part those of larger kernel.
WEDDERFAST.decomposition.BoundsOfComponents := function(F, table)
  local classes, components;
  WEDDERFAST.schur.CheckTable(table);
  classes := WEDDERFAST.schur.TableBounds(table).classes;
  components := List([1 .. Length(classes)], function(i)
    local bounds;
    bounds := WEDDERFAST.schur.BoundsOfClass(F, table, i);
    bounds.number := classes[i][1];
    bounds.degree := Irr(table)[bounds.number][1];
    bounds.copies := Length(classes[i]) * DegreeOverPrimeField(F) /
        WEDDERFAST.kernel.FieldDegree(bounds.centre);
    return bounds;
  end);
  SortBy(components, c -> [Minimum(c.degree, 2),
      Size(table) / Sum(SizesConjugacyClasses(table){
          ClassPositionsOfKernel(Irr(table)[c.number])}), c.degree, c.number]);
  return components;
end;

WEDDERFAST.decomposition.DecidedIndices := function(component)
  if not WEDDERFAST.schur.IsDecided(component.places) then
    WEDDERFAST.schur.Undecided(component.number, component);
  fi;
  return List(WEDDERFAST.schur.RamifiedPlaces(component),
      place -> [place.prime, place.index.upper]);
end;

# Whether just one Galois class of algebras has these local indices. Each
# invariant is a fraction with its denominator, and conjugation multiplies all
# by one unit, which may be any (Benard and Schacher).
WEDDERFAST.decomposition.DeterminesAlgebra := indices -> Product(indices,
    pair -> Phi(pair[2])) = Phi(WEDDERFAST.algebras.IndexFromLocal(indices));

WEDDERFAST.decomposition.EntryOfComponent := function(component, exponent)
  local indices, class, spare, degree, entry;
  indices := WEDDERFAST.decomposition.DecidedIndices(component);
  if not WEDDERFAST.decomposition.DeterminesAlgebra(indices) then
    WEDDERFAST.Error(WEDDERFAST.output.Fill(
        "undecided: several algebras have the local indices # of X.#", indices,
        component.number));
  fi;
  # Numerators 1 make the least conjugate, which a group's list holds too.
  class := WEDDERFAST.algebras.ClassOfIndices(component.centre, indices);
  # The kernel takes no larger bound, and the largest primes are needed last.
  spare := Difference(PrimeDivisors(exponent), List(indices, pair -> pair[1]));
  while exponent >= 2 ^ 59 and not IsEmpty(spare) do
    exponent := PDashPartOfN(exponent, Remove(spare));
  od;
  # Nor a larger degree. That of a presentation divides Phi(exponent).
  degree := Gcd(component.degree, Phi(exponent));
  entry := WEDDERFAST.algebras.EntryOfClass(degree, class, exponent);
  entry[1] := entry[1] * component.degree / degree;
  return entry;
end;

InstallMethod(WedderburnDecompositionInfo, "for a character table",
[IsCharacterTable], function(table)
  local components, exponent, entries;
  if WEDDERFAST.schur.HasGroup(table) then
    return WedderburnDecompositionInfo(
        GroupRing(Rationals, UnderlyingGroup(table)));
  fi;
  components := WEDDERFAST.decomposition.BoundsOfComponents(Rationals, table);
  exponent := Lcm(4, Lcm(OrdersClassRepresentatives(table)));
  entries := List(components, component ->
      WEDDERFAST.decomposition.EntryOfComponent(component, exponent));
  WEDDERFAST.decomposition.NoteFractions(entries);
  return entries;
end);

WEDDERFAST.decomposition.DivisionPartsOfTable := function(table)
  if WEDDERFAST.schur.HasGroup(table) then
    return WedderburnDecompositionWithDivAlgParts(
        GroupRing(Rationals, UnderlyingGroup(table)));
  fi;
  return List(WEDDERFAST.decomposition.BoundsOfComponents(Rationals, table),
      component -> WEDDERFAST.algebras.DivisionEntry(component.degree,
          WEDDERFAST.kernel.DecodeField(component.centre),
          WEDDERFAST.decomposition.DecidedIndices(component)));
end;
