# What follows when the kernel's search for characters ends (see
# src/api/tables.rs): its result, a refusal, or GAP's own search.

WEDDERFAST.characters.Found := function(attempt)
  if IsBound(attempt.found) then
    return attempt.found;
  fi;
  return fail;
end;

WEDDERFAST.characters.AreKnown := G -> HasOrdinaryCharacterTable(G)
    and HasIrr(OrdinaryCharacterTable(G));

# Whether they are known, and not from the kernel.
WEDDERFAST.characters.AreGiven := G -> WEDDERFAST.characters.AreKnown(G)
    and not (Tester(WEDDERFAST.characters.IsStoredAsIrr)(G)
        and WEDDERFAST.characters.IsStoredAsIrr(G));

WEDDERFAST.characters.TooManyClasses := {count, limit} ->
    WEDDERFAST.output.Fill(
        "the group has # conjugacy classes, and the limit is #", count, limit);

WEDDERFAST.characters.RefuseClasses := function(count, limit)
  WEDDERFAST.Error(WEDDERFAST.characters.TooManyClasses(count, limit));
end;

# Why an <attempt> has found nothing.
WEDDERFAST.characters.Obstacle := function(attempt)
  local limit;
  if IsBound(attempt.outOfReach) then
    return attempt.outOfReach;
  fi;
  limit := WEDDERFAST.kernel.Limits.classes;
  return WEDDERFAST.characters.TooManyClasses(
      Concatenation("at least ", String(limit + 1)), limit);
end;

# As Found, where there is no other way.
WEDDERFAST.characters.Demanded := function(attempt)
  if not IsBound(attempt.found) then
    WEDDERFAST.Error(WEDDERFAST.characters.Obstacle(attempt));
  fi;
  return attempt.found;
end;

# As Found, where GAP's table is the only other way for <G>. That is no way for
# a group with too many classes, unless it is known.
WEDDERFAST.characters.FoundOrRefused := function(G, attempt)
  if WEDDERFAST.characters.AreKnown(G) then
    return WEDDERFAST.characters.Found(attempt);
  elif not IsBound(attempt.outOfReach) then
    return WEDDERFAST.characters.Demanded(attempt);
  fi;
  Info(InfoWedderga, 1, "GAP computes the character table, which may take ",
      "very long: ", attempt.outOfReach);
  return fail;
end;

WEDDERFAST.characters.RefuseOrder := function()
  WEDDERFAST.Error("the order exceeds the limit of ",
      WEDDERFAST.kernel.LimitAsText("tabled"), " for a character table");
end;
