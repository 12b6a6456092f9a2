# Tells the census driver the field's own name, and then for each order its
# number of groups, or why it is skipped. The input is ranges `from..to`,
# separated by commas.

LoadPackage("smallgrp", false);

CallFuncList(function()
  local F, p, lines, range, order, count;
  F := WEDDERFAST.cli.FieldArgument();
  p := Characteristic(F);
  if p > 0 then
    lines := [Concatenation("GF(", String(Size(F)), ")")];
  else
    lines := [WEDDERFAST.output.FieldExpression(
        rec(conductor := Conductor(F), stabiliser := GaloisStabilizer(F)))];
  fi;
  for range in SplitString(GAPInfo.SystemEnvironment.WEDDERFAST_INPUT, ",") do
    range := List(SplitString(range, "", "."), Int);
    for order in [range[1] .. range[2]] do
      if not SmallGroupsAvailable(order) then
        count := "not in the Small Groups library";
      elif p > 0 and order mod p = 0 then
        count := "divisible by the characteristic";
      else
        count := String(NumberSmallGroups(order));
      fi;
      Add(lines, Concatenation(String(order), " ", count));
    od;
  od;
  WEDDERFAST.cli.Emit(JoinStringsWithSeparator(lines, "\n"), "\n");
end, []);
