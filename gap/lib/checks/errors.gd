# Errors. Each starts with the name of the function that the user has called,
# which is read off the stack when the error happens. GAP has named a global
# function or a method there after what it is installed for.

# Gives errors under <f> this <name>, where GAP's would be none or misleading.
WEDDERFAST.checks.Named := function(name, f)
  SetNameFunction(f, name);
  return f;
end;

# The name of our outermost function that has one. GAP's library may lie between
# our functions, but no other code, and no break loop.
WEDDERFAST.checks.Caller := function()
  local library, frame, name, f, file;
  library := ReplacedString(FilenameFunc(List), "coll.gi", "");
  frame := GetCurrentLVars();
  name := "Wedderfast";
  while frame <> fail and IsRecord(ContentsLVars(frame)) do
    f := ContentsLVars(frame).func;
    file := FilenameFunc(f);
    if file <> fail and StartsWith(file, WEDDERFAST.loading.Folder) then
      if NameFunction(f) <> "unknown" then
        name := SplitString(NameFunction(f), " ")[1];
      fi;
    elif file = fail or not StartsWith(file, library)
        or EndsWith(file, "/error.g") then
      break;
    fi;
    frame := ParentLVars(frame);
  od;
  return name;
end;

WEDDERFAST.Error := function(cause...)
  CallFuncList(ErrorNoReturn,
      Concatenation([WEDDERFAST.checks.Caller(), ": "], cause));
end;
