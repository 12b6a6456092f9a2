#@local Findings, dir, line
gap> START_TEST("census.tst");

# The four kinds of group: not monomial; monomial only (Olteanu 2007); strongly
# but not normally monomial; normally monomial.
gap> Findings := id -> WEDDERFAST.output.ParseJson(Concatenation(
>        "{", WEDDERFAST.output.CensusFindings(Rationals, SmallGroup(id)), "}"));;
gap> List(List([[24, 3], [1000, 86], [24, 12], [8, 4]], Findings),
>         G -> Number([G.monomial, G.strongly_monomial, G.normally_monomial], IdFunc));
[ 0, 1, 2, 3 ]

# JSON is read back, and anything cut short is refused.
gap> WEDDERFAST.output.ParseJson(WEDDERFAST.output.JsonString("a \"b\" \\")) = "a \"b\" \\";
true
gap> line := "{\"format\":1,\"id\":[8,4],\"error\":\"x\",\"more\":[[],{},true]}";;
gap> WEDDERFAST.output.ParseJson(line)
>    = rec(format := 1, id := [8, 4], error := "x", more := [[], rec(), true]);
true
gap> Set([0 .. Length(line) - 1], n -> WEDDERFAST.output.ParseJson(line{[1 .. n]}));
[ fail ]

# Folders that hold no census, or one of another format.
gap> ReadWedderfastCensus("absent");
Error, ReadWedderfastCensus: there is no census in absent
gap> dir := DirectoryTemporary();;
gap> FileString(Filename(dir, "census.json"), "{}");;
gap> FileString(Filename(dir, "a.jsonl"), line);;
gap> ReadWedderfastCensus(dir)[1].error;
"x"
gap> FileString(Filename(dir, "a.jsonl"), ReplacedString(line, ":1", ":2"));;
gap> ReadWedderfastCensus(dir);
Error, ReadWedderfastCensus: a.jsonl is not in census format 1
gap> STOP_TEST("census.tst");
