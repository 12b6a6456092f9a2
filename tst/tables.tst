#@local Q, rows, source, found, Ranges, Ramified, ByBrauerTable, table, G, chi
#@local Shapes, Without, open, format, copy
gap> START_TEST("tables.tst");
gap> SetAssertionLevel(0);  # GAP's own assertions are slow here
gap> Q := Rationals;;
gap> Ranges := bounds -> List(bounds.places, place -> place{[1 .. 3]});;

# Stripped tables hold the known answers; `make check-table-rows` takes them all.
gap> source := RandomSource(IsMersenneTwister, 19);;
gap> rows := Filtered(TestRows("components.g"), row -> StartsWith(row[1], "Small")
>      and Sum(row[4], c -> c[2] * Phi(c[1][2]) / Length(c[1][3])) <= 40
>      and ForAny(row[4], c -> not IsEmpty(c[1][4])));;
gap> found := List([1 .. 60], _ -> TestRowBounds(Random(source, rows)));;
gap> fail in found;
false
gap> found := TestShare(Concatenation(found));;
gap> found.places > 99 / 100 * found.characters;
true

# The sporadic groups. Each of these indices is exact by its own proof.
gap> found := List(TestSporadicNames, name -> TestAllBounds(CharacterTable(name)));;
gap> Display(TestShare(Concatenation(found)));
rec(
  characters := 1396,
  index := 1396,
  places := 1396 )
gap> for Ramified in ListN(TestSporadicNames, found, {name, all} -> List(
>      PositionsProperty(all, b -> b.upper > 1), i -> [name,
>      Irr(CharacterTable(name))[i][1], all[i].upper, List(all[i].places, First)])) do
>      Perform(Ramified, Display);
>    od;
[ "J2", 336, 2, [ 2, 3 ] ]
[ "J3", 816, 2, [ 2, 3 ] ]
[ "J4", 1579061136, 2, [ 3, 5 ] ]
[ "McL", 3520, 2, [ 5, infinity ] ]
[ "McL", 4752, 2, [ 3, infinity ] ]
[ "Suz", 197120, 2, [ 2, 5 ] ]
[ "HN", 2661120, 2, [ 2, 3 ] ]
[ "Ly", 36887520, 2, [ 2, 7 ] ]

# Tables with fusions give what their groups give.
gap> Shapes := X -> Collected(List(WedderburnDecompositionWithDivAlgParts(X), TestShape));;
gap> Shapes(CharacterTable("2.A7")) = Shapes(GroupRing(Q, DoubleCoverOfAlternatingGroup(7)));
true
gap> Collected(WedderburnDecompositionInfo(CharacterTable("2.L2(13)")))
>    = Collected(WedderburnDecompositionInfo(GroupRing(Q, SL(IsPermGroup, 2, 13))));
true

# No Brauer table gives a better bound.
gap> ByBrauerTable := function(table, p, i)
>      local row, K;
>      row := DecompositionMatrix(table mod p)[i];
>      K := WEDDERFAST.kernel.EncodeFieldOf(Irr(table)[i]);
>      return Gcd(List(PositionsProperty(row, d -> d > 0), j -> row[j]
>        * WEDDERFAST.kernel.Ramification(K, WEDDERFAST.kernel.EncodeFieldOf(Irr(table mod p)[j]), p).degree));
>    end;;
gap> ForAll(List(["J2", "2.J2", "6.A7", "U3(3)", "2.Sz(8)", "3.J3", "2.M12.2"], CharacterTable),
>      function(table)
>        local stripped;
>        stripped := TestStripped(table);
>        return ForAll([1 .. Length(Irr(table))], i -> ForAll(
>          SchurIndexBounds(Q, stripped, i).places, place -> place[1] = infinity
>          or ByBrauerTable(table, place[1], i) mod place[3] = 0));
>      end);
true

# Indices 3 and 4, and larger fields.
gap> table := TestStripped(CharacterTable(SmallGroup(63, 1)));;
gap> Set(TestAllBounds(table), Ranges);
[ [  ], [ [ 7, 3, 3 ] ] ]
gap> G := SmallGroup(80, 3);;
gap> table := TestStripped(UnderlyingCharacterTable(Irr(G)[1]));;
gap> chi := First(Irr(table), chi -> SchurIndexByCharacter(Q, table, chi) = 4);;
gap> List([CF(4), CF(3), CF(5), CF(11)], F -> SchurIndexByCharacter(F, table, chi));
[ 4, 2, 1, 4 ]
gap> [LocalIndexAtOddPByCharacter(Q, table, chi, 5), LocalIndexAtOddPByCharacter(Q, table, chi, 7),
>      LocalIndexAtTwoByCharacter(Q, table, chi), LocalIndexAtInftyByCharacter(Q, table, chi)];
[ 4, 1, 1, 1 ]
gap> Collected(WedderburnDecompositionInfo(table))
>    = Collected(WedderburnDecompositionInfo(GroupRing(Q, G)));
true

# Undecided: without its fusions, J2 leaves one character open.
gap> table := TestStripped(CharacterTable("J2"));;
gap> Ranges(SchurIndexBounds(Q, table, 21));
[ [ 2, 1, 2 ], [ 3, 1, 2 ] ]
gap> SchurIndexByCharacter(Q, table, 21);
Error, SchurIndexByCharacter: undecided: X.21 has Schur index 1 or 2, and loca\
l index 1 or 2 at 2; 1 or 2 at 3
gap> [SchurIndexByCharacter(CF(3), table, 21), LocalIndexAtOddPByCharacter(Q, table, 21, 5)];
[ 1, 1 ]
gap> LocalIndexAtTwoByCharacter(Q, table, 21);
Error, LocalIndexAtTwoByCharacter: undecided: X.21 has Schur index 1 or 2, and\
 local index 1 or 2 at 2; 1 or 2 at 3
gap> WedderburnDecompositionInfo(table);
Error, WedderburnDecompositionInfo: undecided: X.21 has Schur index 1 or 2, an\
d local index 1 or 2 at 2; 1 or 2 at 3
gap> WedderburnDecompositionWithDivAlgParts(table);
Error, WedderburnDecompositionWithDivAlgParts: undecided: X.21 has Schur index\
 1 or 2, and local index 1 or 2 at 2; 1 or 2 at 3
gap> DisplayWedderburnDecomposition(table);
Error, DisplayWedderburnDecomposition: undecided: X.21 has Schur index 1 or 2,\
 and local index 1 or 2 at 2; 1 or 2 at 3
gap> RationalIrreducibleCharacters(table);
Error, RationalIrreducibleCharacters: undecided: X.21 has Schur index 1 or 2, \
and local index 1 or 2 at 2; 1 or 2 at 3
gap> open := [Last(WEDDERFAST.output.TableInventory(Q, table, true))];;
gap> for format in ["text", "latex", "json"] do
>      WEDDERFAST.output.PrintComponents(open, format);
>    od;
U1
  count  component  degree  centre   index  ramified at
      1  U1            336  Q       1 or 2  2 (undecided: 1 or 2), 3 (undecided: 1 or 2)
U_{1}
% U_{1}: centre \mathbb{Q}, index 1 or 2, ramified at 2 (undecided: 1 or 2), 3 (undecided: 1 or 2)
{"components":[{"count":1,"degree":336,"centre":{"conductor":1,"stabiliser":[1]},"schur_index":null,"local_indices":null,"bounds":[[2,1,2],[3,1,2]]}]}

# Reciprocity may decide the Schur index and no place.
gap> table := TestStripped(CharacterTable(SmallGroup(864, 1122)));;
gap> List(Filtered(TestAllBounds(table), b -> not TestIsDecided(b)), b -> [b.lower, b.upper, Ranges(b)]);
[ [ 2, 2, [ [ 2, 1, 2 ], [ 3, 1, 2 ], [ infinity, 2, 2 ] ] ] ]

# Index 3 at both 7 and 13 belongs to two algebras.
gap> G := [SmallGroup(63, 1), SmallGroup(117, 1)];;
gap> table := Product(G, H -> TestStripped(CharacterTable(H)));;
gap> Shapes(table) = Shapes(GroupRing(Q, DirectProduct(G)));
true

# The number of the character depends on the version of GAP.
gap> Print(SplitString(TestMessageOf({} -> WedderburnDecompositionInfo(table)), ".")[1], "\n");
Error, WedderburnDecompositionInfo: undecided: several algebras have the local\
 indices [ [ 7, 3 ], [ 13, 3 ] ] of X

# A table that has its group is never undecided.
gap> G := SmallGroup(288, 582);;
gap> table := CharacterTable(G);;
gap> TestShare(TestAllBounds(table)).index < NrConjugacyClasses(G);
true
gap> List(Irr(table), chi -> SchurIndexByCharacter(Q, table, chi))
>    = List([1 .. NrConjugacyClasses(G)], i -> SchurIndexByCharacter(Q, G, i));
true
gap> WedderburnDecompositionInfo(table) = WedderburnDecompositionInfo(GroupRing(Q, G));
true

# Single characters, as a large group may ask, and the fusions of a group.
gap> ForAll([SmallGroup(48, 15), SmallGroup(240, 146), SmallGroup(272, 15), G], TestPartsHold);
true
gap> ForAll(TestAllBounds(table), TestIsDecided);
true
gap> SchurIndexBounds(Q, CharacterTable(SmallGroup(8, 4)), Irr(SmallGroup(8, 4))[5]).lower;
2

# The regular module holds each rational module as often as the matrix size.
gap> ForAll([G, SL(2, 5), SmallGroup(63, 1), TrivialGroup()], G ->
>      Collected(List(RationalIrreducibleCharacters(G), psi -> psi[1] / Norm(psi)))
>      = Collected(List(WedderburnDecompositionWithDivAlgParts(GroupRing(Q, G)), First)));
true
gap> RationalIrreducibleCharacters(CharacterTable(G)) = RationalIrreducibleCharacters(G);
true

# A degree and an exponent beyond a word, as in the product of M and Q8.
gap> table := CharacterTable("M");;
gap> WEDDERFAST.decomposition.EntryOfComponent(rec(degree := 2 * Last(Irr(table))[1],
>      centre := WEDDERFAST.kernel.EncodeField(Q), places := List([2, infinity],
>          p -> rec(prime := p, index := rec(lower := 2, upper := 2)))), Exponent(table));
[ 258823477531055064045234375, Rationals, 4, [ 2, 3, 2 ] ]

# Refusals.
gap> table := CharacterTable("A5");;
gap> SchurIndexBounds(Q, table mod 2, 1);
Error, SchurIndexBounds: the table is a Brauer table; Schur indices belong to \
the characters of its OrdinaryCharacterTable
gap> WedderburnDecompositionInfo(table mod 2);
Error, WedderburnDecompositionInfo: the table is a Brauer table; Schur indices\
 belong to the characters of its OrdinaryCharacterTable
gap> SchurIndexBounds(Q, CharacterTable("no such table"), 1);
Error, SchurIndexBounds: <table> must be a character table
gap> SchurIndexBounds(GF(7), table, 1);
Error, SchurIndexBounds: the field must be an abelian number field
gap> SchurIndexByCharacter(Q, table, Irr(table)[2] + Irr(table)[3]);
Error, SchurIndexByCharacter: the character is not irreducible
gap> SchurIndexByCharacter(Q, table, Irr(CharacterTable("A6"))[2]);
Error, SchurIndexByCharacter: <chi> is not a character of the table
gap> SchurIndexByCharacter(Q, table, Irr(table mod 2)[2]);
Error, SchurIndexByCharacter: <chi> is not a character of the table
gap> SchurIndexByCharacter(Q, table, 6);
Error, SchurIndexByCharacter: the table has no character number 6
gap> Without := function(change)
>      local data;
>      table := CharacterTable("Q8");
>      data := rec(UnderlyingCharacteristic := 0, Identifier := "changed",
>        SizesCentralizers := SizesCentralizers(table),
>        OrdersClassRepresentatives := OrdersClassRepresentatives(table),
>        ComputedPowerMaps := [, ShallowCopy(PowerMap(table, 2))],
>        Irr := List(Irr(table), chi -> ShallowCopy(ValuesOfClassFunction(chi))));
>      change(data);
>      return Ranges(SchurIndexBounds(Q, ConvertToCharacterTable(data), 5));
>    end;;
gap> Without(Ignore);
[ [ 2, 2, 2 ], [ infinity, 2, 2 ] ]
gap> Without(function(data) Unbind(data.ComputedPowerMaps); end);
Error, SchurIndexBounds: the table lacks the power map for the prime 2
gap> Without(function(data) Unbind(data.Irr); end);
Error, SchurIndexBounds: the table must store its irreducible characters and c\
lass sizes
gap> Without(function(data) data.Irr[2] := data.Irr[3]; end);
Error, SchurIndexBounds: the table does not hold the irreducible characters of\
 a group
gap> Without(function(data) data.Irr[5][3] := 2; end);
Error, SchurIndexBounds: two bounds on a Schur index contradict each other, so\
 the table or a fusion is wrong
gap> Without(function(data) data.ComputedPowerMaps[2][3] := 1; end);
Error, SchurIndexBounds: the table is not that of a group: its class sizes, el\
ement orders and power maps do not fit

# A fusion that no homomorphism has.
gap> copy := TestStripped(CharacterTable("J2"));;
gap> StoreFusion(copy, Concatenation([1], List([2 .. 21], _ -> 2)), CharacterTable("A5"));
gap> SchurIndexBounds(Q, copy, 21);
Error, SchurIndexBounds: the stored fusion with A5 is wrong
gap> STOP_TEST("tables.tst");
