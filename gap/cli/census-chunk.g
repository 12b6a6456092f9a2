# Emits one chunk of a census. The input is `number=order:from..to,…`. The
# first and the last line tell the driver that it has the chunk whole.

LoadPackage("smallgrp", false);

CallFuncList(function()
  local F, input, lines, range, number, outcome;
  F := WEDDERFAST.cli.FieldArgument();
  input := SplitString(GAPInfo.SystemEnvironment.WEDDERFAST_INPUT, "=,");
  lines := [];
  for range in input{[2 .. Length(input)]} do
    range := List(SplitString(range, "", ":."), Int);
    for number in [range[2] .. range[3]] do
      outcome := WEDDERFAST.cli.Try({} -> WEDDERFAST.output.CensusFindings(F,
          SmallGroup(range[1], number)));
      if IsBound(outcome.error) then
        outcome.value := [Concatenation("\"error\":",
            WEDDERFAST.output.JsonString(outcome.error))];
      fi;
      Add(lines, Concatenation("{\"format\":",
          String(WEDDERFAST.output.CensusFormat), ",\"id\":[", String(range[1]),
          ",", String(number), "],", outcome.value[1], "}\n"));
    od;
  od;
  WEDDERFAST.cli.Emit("begin ", input[1], "\n", Concatenation(lines),
                  "end ", input[1], "\n");
end, []);
