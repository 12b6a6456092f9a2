# The inventory of a group algebra, from the character table alone.

WEDDERFAST.output.InventoryItemOfBounds := function(bounds)
  local open, item;
  open := WEDDERFAST.schur.RamifiedPlaces(bounds);
  item := rec(count := 1, degree := bounds.degree,
      index := bounds.index.upper, centre := bounds.centre,
      places := List(open, place -> [place.prime, place.index.upper]));
  if not WEDDERFAST.schur.IsDecided(open) then
    item.bounds := rec(index := bounds.index, places := open);
  fi;
  return item;
end;

# Over a finite field every component is split.
WEDDERFAST.output.FiniteItemsOfTable := function(F, table)
  WEDDERFAST.schur.CheckTable(table);
  WEDDERFAST.checks.Semisimple(F, Size(table));
  return Concatenation(List(WEDDERFAST.schur.GaloisClassesOfTable(table),
      function(class)
        local chi;
        chi := Irr(table)[class[1]];
        return List(WEDDERFAST.decomposition.FiniteEntries(
            [WEDDERFAST.decomposition.FiniteCount(chi[1],
                WEDDERFAST.kernel.EncodeFieldOf(chi), F)], F),
            WEDDERFAST.output.InventoryItem);
      end));
end;

# The collected components over the field <F>. An undecided one stays apart from
# those of other characters. If <distinct>, so do all that may not be isomorphic
# over F although their local indices agree.
WEDDERFAST.output.TableInventory := function(F, table, distinct)
  local all, labels, bounds, item, copy;
  if IsFinite(F) then
    all := WEDDERFAST.output.FiniteItemsOfTable(F, table);
    labels := List(all, _ -> []);
  else
    all := [];
    labels := [];
    for bounds in WEDDERFAST.decomposition.BoundsOfComponents(F, table) do
      for copy in [1 .. bounds.copies] do
        item := WEDDERFAST.output.InventoryItemOfBounds(bounds);
        Add(all, item);
        if distinct and item.index > 2 and not (Conductor(F) = 1
            and WEDDERFAST.decomposition.DeterminesAlgebra(item.places)) then
          Add(labels, [bounds.number, copy]);
        elif IsBound(item.bounds) then
          Add(labels, [bounds.number]);
        else
          Add(labels, []);
        fi;
      od;
    od;
  fi;
  return WEDDERFAST.output.Collected(all, labels,
      Size(table) * DegreeOverPrimeField(F));
end;
