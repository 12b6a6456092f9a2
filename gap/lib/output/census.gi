# The lines of a census, written and read. doc/census.xml defines the format.

WEDDERFAST.output.CensusFormat := 1;

# What a census line says about the group G, as members of a JSON object.
WEDDERFAST.output.CensusFindings :=
    WEDDERFAST.checks.Named("census", function(F, G)
  local components, normally, strongly, monomial;
  components := WEDDERFAST.output.GroupInventory(GroupRing(F, G), false);
  # Each of the three properties implies the next.
  normally := IsNormallyMonomial(G);
  strongly := normally or IsStronglyMonomial(G);
  monomial := strongly or WEDDERFAST.decomposition.IsMonomial(G);
  return Concatenation("\"monomial\":", String(monomial),
      ",\"strongly_monomial\":", String(strongly),
      ",\"normally_monomial\":", String(normally), ",\"components\":",
      WEDDERFAST.output.ComponentsAsJson(components));
end);

# The record of a census line, or fail.
WEDDERFAST.output.CensusRecord := function(line)
  local group, component, place;
  group := WEDDERFAST.output.ParseJson(line);
  if not (IsRecord(group) and IsBound(group.id) and IsBound(group.format)
      and group.format = WEDDERFAST.output.CensusFormat) then
    return fail;
  elif IsBound(group.components) then
    for component in group.components do
      for place in component.local_indices do
        if place[1] = "infinity" then
          place[1] := infinity;
        fi;
      od;
    od;
  fi;
  return group;
end;

InstallGlobalFunction(ReadWedderfastCensus, function(folder, wanted...)
  local groups, name, line, group;
  if IsDirectory(folder) then
    folder := Filename(folder, "");
  fi;
  if not IsString(folder) or IsEmpty(folder) then
    WEDDERFAST.Error("<dir> must be a directory or its name");
  elif Length(wanted) > 1 or not ForAll(wanted, IsFunction) then
    WEDDERFAST.Error("<wanted> must be one function");
  elif not IsReadableFile(Filename(Directory(folder), "census.json")) then
    WEDDERFAST.Error("there is no census in ", folder);
  fi;
  groups := [];
  for name in Filtered(DirectoryContents(folder), x -> EndsWith(x, ".jsonl")) do
    for line in SplitString(
        StringFile(Filename(Directory(folder), name)), "\n") do
      group := WEDDERFAST.output.CensusRecord(line);
      if group = fail then
        WEDDERFAST.Error(name, " is not in census format ",
                         WEDDERFAST.output.CensusFormat);
      elif ForAll(wanted, test -> test(group)) then
        Add(groups, group);
      fi;
    od;
  od;
  SortBy(groups, group -> group.id);
  return groups;
end);
