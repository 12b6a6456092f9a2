# Errors. Each starts with the name of the function that the user has called,
# which is read off the stack when the error happens. GAP has named a global
# function or a method there after what it is installed for.

# Gives errors under <f> this <name>, where GAP's would be none or misleading.
WEDDERFAST.checks.Named := function(name, f)
  SetNameFunction(f, name);
  return f;
end;

# The calls in progress from <context> outwards, as their local variables.
WEDDERFAST.checks.Stack := function(context)
  local stack;
  stack := [];
  while context <> fail and IsRecord(ContentsLVars(context)) do
    Add(stack, context);
    context := ParentLVars(context);
  od;
  return stack;
end;

# The name of our outermost function that has one. GAP's library may lie between
# our functions, but no other code. What a break loop has suspended is not ours,
# nor the calls that led to an earlier error, which libgap leaves on the stack.
WEDDERFAST.checks.Caller := function()
  local library, suspended, name, context, f, file;
  library := ReplacedString(FilenameFunc(List), "coll.gi", "");
  suspended := WEDDERFAST.checks.Stack(ErrorLVars);
  name := "Wedderfast";
  for context in WEDDERFAST.checks.Stack(GetCurrentLVars()) do
    f := ContentsLVars(context).func;
    file := FilenameFunc(f);
    if file = fail or IsIdenticalObj(f, ErrorInner)
        or ForAny(suspended, x -> IsIdenticalObj(x, context)) then
      break;
    elif StartsWith(file, WEDDERFAST.loading.Folder) then
      if NameFunction(f) <> "unknown" then
        name := SplitString(NameFunction(f), " ")[1];
      fi;
    elif not StartsWith(file, library) then
      break;
    fi;
  od;
  return name;
end;

WEDDERFAST.Error := function(cause...)
  CallFuncList(ErrorNoReturn,
      Concatenation([WEDDERFAST.checks.Caller(), ": "], cause));
end;
