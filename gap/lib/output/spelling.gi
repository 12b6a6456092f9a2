# Groups and fields as people type them, on the command line and in Python.

WEDDERFAST.output.IsVariable := name ->
    IsValidIdentifier(name) and IsBoundGlobal(name);

# GAP's spelling of <text>, if that is one of the short <forms>, in which each #
# stands for a number. A variable of the user's keeps its meaning.
WEDDERFAST.output.SpeltOut := function(text, forms)
  local word, shape, numbers, i, form;
  word := Filtered(text, letter -> letter <> ' ');
  numbers := SplitString(text, "", Filtered(text, x -> not IsDigitChar(x)));
  shape := "";
  for i in [1 .. Length(word)] do
    if not IsDigitChar(word[i]) then
      Add(shape, word[i]);
    elif not EndsWith(shape, "#") then
      Add(shape, '#');
    fi;
  od;
  form := First(forms, form -> form[1] = shape);
  if form = fail or Length(numbers) <> Number(shape, letter -> letter = '#')
      or WEDDERFAST.output.IsVariable(SplitString(word, "(^")[1]) then
    return text;
  fi;
  return CallFuncList(WEDDERFAST.output.Fill,
      Concatenation([form[2]], numbers));
end;

WEDDERFAST.output.GroupForms := [["#,#", "SmallGroup(#,#)"],
    ["[#,#]", "SmallGroup(#,#)"], ["(#,#)", "SmallGroup(#,#)"],
    ["S#", "SymmetricGroup(#)"], ["A#", "AlternatingGroup(#)"],
    ["C#", "CyclicGroup(#)"], ["C#^#", "AbelianGroup(# + 0 * [1 .. #])"],
    ["D#", "DihedralGroup(#)"], ["Q#", "QuaternionGroup(#)"],
    ["M#", "MathieuGroup(#)"], ["L#(#)", "PSL(#,#)"], ["U#(#)", "PSU(#,#)"]];

# The factors in <text>. An x parts two of them if it stands outside brackets,
# after a digit, a bracket or a blank.
WEDDERFAST.output.SpeltFactors := function(text)
  local factors, depth, i;
  text := Concatenation(" ", ReplacedString(text, "\303\227", " x "));
  factors := [""];
  depth := 0;
  for i in [2 .. Length(text)] do
    depth := depth + Number("([", x -> x = text[i]) -
        Number(")]", x -> x = text[i]);
    if text[i] = 'x' and depth = 0 and text[i - 1] in " )]0123456789" then
      Add(factors, "");
    else
      Add(Last(factors), text[i]);
    fi;
  od;
  return factors;
end;

WEDDERFAST.output.SpeltGroup := function(text)
  local factors, name;
  name := First(SplitString(text, "(.["));
  factors := WEDDERFAST.output.SpeltFactors(text);
  # The x may belong to the name of a variable.
  if Length(factors) = 1 or "" in List(factors, NormalizedWhitespace) or Length(
      name) > Length(factors[1]) and WEDDERFAST.output.IsVariable(name) then
    return WEDDERFAST.output.SpeltOut(text, WEDDERFAST.output.GroupForms);
  fi;
  return Concatenation("DirectProduct(", JoinStringsWithSeparator(
      List(factors, WEDDERFAST.output.SpeltGroup)), ")");
end;

WEDDERFAST.output.SpeltField := text -> WEDDERFAST.output.SpeltOut(text,
    [["Q", "Rationals"], ["QQ", "Rationals"], ["F#", "GF(#)"]]);

WEDDERFAST.output.IsCoefficientField := F ->
    WEDDERFAST.checks.IsNumberField(F) or (IsField(F) and IsFFECollection(F));
