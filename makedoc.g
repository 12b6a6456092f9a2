# Builds the manual as text, HTML and LaTeX. Run it in the package's folder.

LoadPackage("gapdoc", false);

CallFuncList(function()
  local folder, order, files, includes;
  folder := Directory("doc");
  # A chapter that is not named here comes last.
  order := List(["tutorial", "decomposition", "pairs", "idempotents",
                 "representations", "symmetry", "modular", "schur", "tables",
                 "algebras", "characters", "crossed", "arithmetic", "codes",
                 "display",
                 "running", "census", "theory"],
                name -> Concatenation(name, ".xml"));
  files := Filtered(DirectoryContents(folder),
      name -> EndsWith(name, ".xml") and name <> "main.xml" and name[1] <> '_');
  includes := List(Concatenation(Filtered(order, name -> name in files),
                                 Difference(files, order)),
                   name -> Concatenation("<#Include SYSTEM \"", name, "\">\n"));
  FileString(Filename(folder, "_chapters.xml"), Concatenation(includes));

  MakeGAPDocDoc(folder, "main", [], "Wedderfast", "nopdf");
  CopyHTMLStyleFiles(folder);
end, []);
