# What the table of a group shows of Schur indices before witnesses are sought.

# A multiple of the Schur index of each of the irreducible <characters> of <G>,
# no two of them conjugate, by the criteria for a table. No other character is
# computed, and the odd power maps only if the rest leaves something open.
WEDDERFAST.schur.IndexBounds := function(G, table, characters, fields)
  local permutation, Multiples, bounds, missing;
  permutation := [];
  if IsPermGroup(G) then
    permutation := [List(ConjugacyClasses(table),
        c -> NrMovedPoints(G) - NrMovedPoints(Representative(c)))];
    if NrMovedPoints(G) < 2 ^ 16 then
      Add(permutation, List(permutation[1], x -> x ^ 2));
    fi;
  fi;
  Multiples := {} -> WEDDERFAST.Call("index multiples",
      rec(characters := permutation, table := WEDDERFAST.schur.EncodeTable(
          table, characters, [1 .. Length(fields)], fields)));
  PowerMap(table, 2);
  bounds := Multiples();
  missing := Filtered(PrimeDivisors(Size(G)),
      p -> not WEDDERFAST.schur.HasPowerMap(table, p));
  if IsEmpty(missing) or ForAll(bounds, IsOne) then
    return bounds;
  fi;
  Perform(missing, p -> PowerMap(table, p));
  return Multiples();
end;
