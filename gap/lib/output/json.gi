# As much JSON as the census needs. GAP's json package is not in Debian.

# Anything but printable ASCII becomes a question mark.
WEDDERFAST.output.JsonString := function(text)
  local json, letter;
  json := "\"";
  for letter in text do
    if letter in "\"\\" then
      Add(json, '\\');
    elif letter < ' ' or letter > '~' then
      letter := '?';
    fi;
    Add(json, letter);
  od;
  Add(json, '"');
  return json;
end;

WEDDERFAST.output.JsonList := items ->
    Concatenation("[", JoinStringsWithSeparator(items, ","), "]");

WEDDERFAST.output.JsonObject := members ->
    Concatenation("{", JoinStringsWithSeparator(List(members, member ->
        Concatenation("\"", member[1], "\":", String(member[2]))), ","), "}");

# Integers, and lists and records of them, with the names in sorted order. Any
# string is not empty, and fail is null.
WEDDERFAST.output.Json := function(x)
  if IsInt(x) then
    return String(x);
  elif IsRecord(x) then
    return WEDDERFAST.output.JsonObject(List(Set(RecNames(x)),
        name -> [name, WEDDERFAST.output.Json(x.(name))]));
  elif IsBool(x) then
    return "null";
  elif IsList(x) and not (IsString(x) and x <> "") then
    return WEDDERFAST.output.JsonList(List(x, WEDDERFAST.output.Json));
  fi;
  return WEDDERFAST.output.JsonString(String(x));
end;

# The value of JSON text as the census writes it (no blanks between tokens,
# whole numbers, no escapes but those of JsonString), or fail.
WEDDERFAST.output.ParseJson := function(text)
  local at, Skip, Quoted, Sequence, Member, Parse, value;
  # The last character stops every scan that would run off the end.
  text := Concatenation(text, "\n");
  at := 1;

  Skip := function(letter)
    if text[at] <> letter then
      return false;
    fi;
    at := at + 1;
    return true;
  end;

  Quoted := function()
    local string;
    string := "";
    while not Skip('"') do
      Skip('\\');
      if text[at] = '\n' then
        return fail;
      fi;
      Add(string, text[at]);
      at := at + 1;
    od;
    return string;
  end;

  Sequence := function(Item, closer)
    local items;
    items := [];
    while not Skip(closer) do
      if not (IsEmpty(items) or Skip(',')) then
        return fail;
      fi;
      Add(items, Item());
      if IsIdenticalObj(Last(items), fail) then
        return fail;
      fi;
    od;
    return items;
  end;

  Member := function(object)
    local name;
    name := Parse();
    if not (IsStringRep(name) and Skip(':')) then
      return fail;
    fi;
    object.(name) := Parse();
    return object.(name);
  end;

  Parse := function()
    local object, start, word;
    if Skip('"') then
      return Quoted();
    elif Skip('[') then
      return Sequence(Parse, ']');
    elif Skip('{') then
      object := rec();
      if Sequence({} -> Member(object), '}') = fail then
        return fail;
      fi;
      return object;
    fi;
    start := at;
    while not text[at] in ",:]}\n" do
      at := at + 1;
    od;
    word := text{[start .. at - 1]};
    if word = "true" or word = "false" then
      return word = "true";
    elif IsEmpty(word) then
      return fail;
    fi;
    return Int(word);
  end;

  value := Parse();
  if at < Length(text) then
    return fail;
  fi;
  return value;
end;
