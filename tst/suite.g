# Finds and runs the GAP tests: tst/*.tst, and the examples in doc/*.xml. File
# names are relative to the package's folder.

WEDDERFAST.tst.InPackage := name ->
    Filename(DirectoriesPackageLibrary("wedderfast", "")[1], name);

WEDDERFAST.tst.FilesIn := {folder, ending} -> List(
    Filtered(SortedList(DirectoryContents(WEDDERFAST.tst.InPackage(folder))),
             name -> EndsWith(name, ending)),
    name -> Concatenation(folder, "/", name));

# The examples of a chapter, as the text of one test file.
WEDDERFAST.tst.ExamplesIn := function(file)
  local xml, text, from, upto, example, pair;
  xml := StringFile(WEDDERFAST.tst.InPackage(file));
  text := "";
  from := PositionSublist(xml, "<Example>");
  while from <> fail do
    upto := PositionSublist(xml, "</Example>", from);
    example := xml{[PositionSublist(xml, "gap", from) .. upto - 1]};
    if PositionSublist(example, "]]>") = fail then
      for pair in [["&gt;", ">"], ["&lt;", "<"], ["&amp;", "&"]] do
        example := ReplacedString(example, pair[1], pair[2]);
      od;
    fi;
    text := Concatenation(text, ReplacedString(example, "]]>", ""), "\n");
    from := PositionSublist(xml, "<Example>", upto);
  od;
  return text;
end;

# The tests in "tst" or in "doc".
WEDDERFAST.tst.TestFiles := folder -> Concatenation(
    WEDDERFAST.tst.FilesIn(folder, ".tst"),
    Filtered(WEDDERFAST.tst.FilesIn(folder, ".xml"),
             file -> WEDDERFAST.tst.ExamplesIn(file) <> ""));

WEDDERFAST.tst.PassesTest := function(file)
  Reset(GlobalMersenneTwister, 1);
  if EndsWith(file, ".tst") then
    return Test(WEDDERFAST.tst.InPackage(file), rec(width := 80));
  fi;
  # The manual does not keep the blanks that GAP leaves at line breaks.
  return Test(InputTextString(WEDDERFAST.tst.ExamplesIn(file)),
              rec(width := 80, compareFunction := "uptowhitespace"));
end;
