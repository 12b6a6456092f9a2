# What the commands of bin/wedderfast share. GAP runs them without a break loop.
# Results go through WEDDERFAST.cli.Emit; all that is printed ends up on stderr.

SetDefaultInfoOutput("*errout*");

WEDDERFAST.cli.Die := function(message...)
  SetPrintFormattingStatus("*errout*", false);
  PrintTo("*errout*", "wedderfast: ", Concatenation(message), "\n");
  QuitGap(2);
end;

# Writes the strings to the data channel, descriptor 3. GAP can only open files
# by name, and /dev/fd/3 fails for a socket and loses the place in a file. So a
# shell does the writing: emit whole results, not single words.
WEDDERFAST.cli.Emit := function(strings...)
  local text, step, from, piece;
  text := Concatenation(strings);
  # Linux limits one argument to 128 KiB.
  step := 2 ^ 16;
  for from in step * [0 .. QuoInt(Length(text), step)] do
    piece := text{[from + 1 .. Minimum(from + step, Length(text))]};
    if Process(Directory("/"), "/bin/sh", InputTextNone(), OutputTextNone(),
        ["-c", "printf %s \"$1\" 2>/dev/null >&3", "sh",
         CopyToStringRep(piece)]) <> 0 then
      WEDDERFAST.cli.Die("cannot write the output");
    fi;
  od;
end;

# rec(value), a list of what <action> returns, or rec(error), a message of one
# line. GAP reports a syntax error without raising it, so any message counts.
WEDDERFAST.cli.Try := function(action)
  local message, stream, saved, outcome;
  message := "";
  stream := OutputTextString(message, false);
  SetPrintFormattingStatus(stream, false);
  saved := ERROR_OUTPUT;
  MakeReadWriteGlobal("ERROR_OUTPUT");
  ERROR_OUTPUT := stream;
  outcome := CALL_WITH_CATCH(action, []);
  ERROR_OUTPUT := saved;
  MakeReadOnlyGlobal("ERROR_OUTPUT");
  CloseStream(stream);
  if outcome[1] and PositionSublist(message, "Syntax error") = fail then
    return rec(value := outcome{[2 .. Length(outcome)]});
  elif PositionSublist(message, "user interrupt") <> fail then
    QuitGap(130);
  fi;
  # GAP puts an apology before the line that says which method is missing.
  message := First(SplitString(message, "", "\n"),
                   line -> not StartsWith(line, "Error, no method found!")
                       and not StartsWith(line, "Syntax warning"));
  if message = fail then
    message := "GAP gave no reason";
  elif StartsWith(message, "Error, ") then
    message := message{[Length("Error, ") + 1 .. Length(message)]};
  fi;
  return rec(error := message);
end;

# The value of the expression <text>, which must pass <test>.
WEDDERFAST.cli.Evaluate := function(text, test, kind)
  local outcome;
  outcome := WEDDERFAST.cli.Try({} -> EvalString(text));
  text := NormalizedWhitespace(text);
  if IsBound(outcome.error) then
    WEDDERFAST.cli.Die("cannot evaluate '", text, "': ", outcome.error);
  elif IsEmpty(outcome.value) or not test(outcome.value[1]) then
    WEDDERFAST.cli.Die("'", text, "' is not ", kind);
  fi;
  return outcome.value[1];
end;

# Emits what <action> prints. If it fails, that is the end, with its message
# less the name of the function, which the user has not typed.
WEDDERFAST.cli.EmitPrinted := function(action)
  local text, stream, outcome, name;
  text := "";
  stream := OutputTextString(text, false);
  SetPrintFormattingStatus(stream, false);
  CALL_WITH_STREAM(stream, function()
    outcome := WEDDERFAST.cli.Try(action);
  end, []);
  CloseStream(stream);
  if IsBound(outcome.error) then
    text := outcome.error;
    name := SplitString(text, " ")[1];
    if EndsWith(name, ":") then
      text := text{[Length(name) + 2 .. Length(text)]};
    fi;
    text := ReplacedString(text, "minimal := false", "--any-splitting-field");
    WEDDERFAST.cli.Die(ReplacedString(text, WEDDERFAST.checks.ModularFunctions,
        "--blocks and --representations"));
  fi;
  WEDDERFAST.cli.Emit(text);
end;

WEDDERFAST.cli.GroupArgument := {} -> WEDDERFAST.cli.Evaluate(
    WEDDERFAST.output.SpeltGroup(GAPInfo.SystemEnvironment.WEDDERFAST_INPUT),
    IsGroup, "a group");

# Whether the field is R or C, and that is no variable of the user's.
WEDDERFAST.cli.IsArchimedean := text ->
    text in ["R", "C"] and not IsBoundGlobal(text);

WEDDERFAST.cli.FieldArgument := function()
  local text;
  text := GAPInfo.SystemEnvironment.WEDDERFAST_FIELD;
  if WEDDERFAST.cli.IsArchimedean(text) then
    WEDDERFAST.cli.Die("--field ", text, " goes only with one decomposition");
  fi;
  return WEDDERFAST.cli.Evaluate(WEDDERFAST.output.SpeltField(text),
      WEDDERFAST.output.IsCoefficientField,
      "an abelian number field or a finite field");
end;

# Emits the components that inventory(F, distinct) gives over the user's field,
# where <distinct> asks to keep apart all that are not isomorphic.
WEDDERFAST.cli.EmitDecomposition := function(inventory)
  local field, format, F, components;
  field := GAPInfo.SystemEnvironment.WEDDERFAST_FIELD;
  format := GAPInfo.SystemEnvironment.WEDDERFAST_FORMAT;
  if WEDDERFAST.cli.IsArchimedean(field) then
    components := {} -> WEDDERFAST.output.ArchimedeanInventory(field,
        inventory(Rationals, false));
  else
    F := WEDDERFAST.cli.FieldArgument();
    components := {} -> inventory(F, format <> "json");
  fi;
  WEDDERFAST.cli.EmitPrinted(function()
    WEDDERFAST.output.PrintComponents(components(), format);
  end);
end;
