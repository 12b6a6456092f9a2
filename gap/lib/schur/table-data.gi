# The checks on a character table, and how it crosses into the kernel (see
# src/api/schur.rs).

WEDDERFAST.schur.HasPowerMap := {table, p} -> IsBound(ComputedPowerMaps(
    table)[p]) and ForAll(ComputedPowerMaps(table)[p], IsPosInt);

# Finds the characters for the table of a group, if it is the group's own.
WEDDERFAST.schur.FillTable := function(table)
  local G;
  G := UnderlyingGroup(table);
  if HasOrdinaryCharacterTable(G)
      and IsIdenticalObj(table, OrdinaryCharacterTable(G)) then
    WEDDERFAST.characters.Of(G);
  fi;
end;

# The indicator needs the 2nd power map. The others only sharpen the bounds,
# unless the element orders have to come from them.
WEDDERFAST.schur.CheckTable := function(table)
  local needed, p;
  if not IsCharacterTable(table) then
    WEDDERFAST.Error("<table> must be a character table");
  elif not IsOrdinaryTable(table) then
    WEDDERFAST.Error("the table is a Brauer table; Schur indices ",
        "belong to the characters of its OrdinaryCharacterTable");
  elif HasUnderlyingGroup(table) then
    WEDDERFAST.schur.FillTable(table);
    return;
  elif not (HasIrr(table) and (HasSizesCentralizers(table)
      or HasSizesConjugacyClasses(table))) then
    WEDDERFAST.Error(
        "the table must store its irreducible characters and class sizes");
  fi;
  needed := PrimeDivisors(Size(table));
  if HasOrdersClassRepresentatives(table) then
    needed := Intersection(needed, [2]);
  fi;
  for p in Filtered(needed, p -> not WEDDERFAST.schur.HasPowerMap(table, p)) do
    WEDDERFAST.Error("the table lacks the power map for the prime ", p);
  od;
  if not ForAll(OrdersClassRepresentatives(table), IsPosInt) then
    WEDDERFAST.Error("the table leaves an element order open");
  fi;
end;

# The position in Irr(<table>) of a character given as itself or by position.
WEDDERFAST.schur.PositionInTable := function(table, chi)
  local values, position;
  if IsInt(chi) then
    if chi < 1 or chi > Length(Irr(table)) then
      WEDDERFAST.Error("the table has no character number ", chi);
    fi;
    return chi;
  elif not IsClassFunction(chi) then
    WEDDERFAST.Error("<chi> must be a character or a position in Irr(<table>)");
  elif WEDDERFAST.schur.IsSameTable(UnderlyingCharacterTable(chi), table) then
    values := ValuesOfClassFunction(chi);
  elif HasUnderlyingGroup(table) then
    chi := WEDDERFAST.checks.Character(UnderlyingGroup(table), chi);
    values := List(ConjugacyClasses(table), c -> Representative(c) ^ chi);
  else
    WEDDERFAST.Error("<chi> is not a character of the table");
  fi;
  position := Position(List(Irr(table), ValuesOfClassFunction), values);
  if position = fail then
    WEDDERFAST.Error("the character is not irreducible");
  fi;
  return position;
end;

# The library may build one table twice.
WEDDERFAST.schur.IsSameTable := {a, b} -> IsIdenticalObj(a, b)
    or (IsLibraryCharacterTableRep(a) and IsLibraryCharacterTableRep(b)
        and ForAll([Identifier, ComputedPowerMaps,
            t -> List(Irr(t), ValuesOfClassFunction)], f -> f(a) = f(b)));

# The positions in Irr(<table>), in classes of Galois conjugates.
WEDDERFAST.schur.GaloisClassesOfTable := function(table)
  local values, families;
  values := List(Irr(table), ValuesOfClassFunction);
  if Length(Set(values)) = NrConjugacyClasses(table) and ForAll(values,
      row -> Length(row) = Length(values) and ForAll(row, IsCycInt))
      and Sum(values, row -> row[1] ^ 2) = Size(table) then
    families := GaloisMat(values).galoisfams;
    if Length(families) = Length(values) then
      return List(PositionsProperty(families, family -> family <> 0),
          function(i)
            if families[i] = 1 then
              return [i];
            fi;
            return Set(families[i][1]);
          end);
    fi;
  fi;
  WEDDERFAST.Error(
      "the table does not hold the irreducible characters of a group");
end;

# The table with these pairwise non-conjugate <characters>, which have these
# <numbers> and encoded <fields>, and with the power maps that it knows.
WEDDERFAST.schur.EncodeTable := function(table, characters, numbers, fields)
  local primes;
  primes := Filtered(PrimeDivisors(Size(table)),
      p -> WEDDERFAST.schur.HasPowerMap(table, p));
  return rec(sizes := PlainListCopy(SizesConjugacyClasses(table)),
      orders := PlainListCopy(OrdersClassRepresentatives(table)),
      primes := primes, powerMaps := List(primes, p -> PlainListCopy(
          PowerMap(table, p))), characters := ListN(numbers, fields, characters,
          {number, field, chi} -> rec(number := number, field := field,
              values := WEDDERFAST.groups.CharacterValues(chi))));
end;
