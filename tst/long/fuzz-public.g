# Fuzz targets for the functions that the manual describes.

# No function takes one of these, in any position.
WEDDERFAST.tst.Junk := [
  "1.5", "'x'", "\"junk\"", "rec(junk := 1)", "[1,, 3]", "[[1.5], fail]",
  "Transformation([1, 1])", "Indeterminate(Rationals)", "FreeMonoid(1)"];

# These are right somewhere, or nearly so, and lead past the first check.
WEDDERFAST.tst.Plausible := rec(
  numbers := ["0", "1", "2", "3", "4", "12", "-1", "1 / 2", "2 ^ 70",
              "infinity"],
  groups := ["G", "G", "Centre(G)", "DerivedSubgroup(G)", "SylowSubgroup(G, 3)",
             "TrivialSubgroup(G)", "SymmetricGroup(3)", "FreeGroup(2)"],
  fields := ["Rationals", "Rationals", "CF(3)", "NF(5, [4])", "GF(5)", "GF(2)",
             "Integers", "Cyclotomics"],
  rings := ["QG", "QG", "GroupRing(GF(5), G)", "GroupRing(GF(2), G)",
            "GroupRing(CF(4), G)", "GroupRing(Integers, G)",
            "GroupRing(Rationals, FreeGroup(1))",
            "FullMatrixAlgebra(GF(2), 2)"],
  characters := ["Irr(G)[4]", "Irr(G)[7]", "Irr(G)[2] + Irr(G)[3]",
                 "-Irr(G)[4]", "Irr(SymmetricGroup(3))[2]", "4", "99"],
  tables := ["CharacterTable(G)", "CharacterTable(\"2.A5\")",
             "CharacterTable(\"A5\") mod 2", "CharacterTable(G) mod 3"],
  algebras := ["[1, Rationals]", "[1, Rationals, 4, [2, 3, 2]]", "[0, CF(3)]",
               "[1, Rationals, 6, [2, 4, 1]]", "[1, Rationals, 4, [2, 3]]",
               "[1, Rationals, 0, [0, 0, 0]]", "[1, GF(3), 4, [2, 3, 2]]",
               "[1, Rationals, 12, [[2, 5, 9], [2, 7, 0]], [[9]]]",
               "[1, Rationals, 12, [[2, 5, 9], [2, 7, 0]], [[]]]",
               "[1, Rationals, 2 ^ 70, [2, -1, 0]]", "[1, rec()]", "[2, 9]",
               "[Rationals, CF(4), [-1]]", "[Rationals, CF(4), [0]]",
               "QuaternionAlgebra(Rationals, -1, 3)"],
  actions := ["SymmetricGroup(3)", "RegularActionHomomorphism(G)", "SL(2, 3)",
              "WedderburnRepresentation(QG, 3)", "Group([[0, 1], [-1, -1]])",
              "Group([[1, 1], [0, 1]])", "Group([[E(3)]])", "Group(())",
              "IdentityMapping(G)"],
  bases := ["SymmetryAdaptedBasis(Rationals, Group((1, 2)))",
            "SymmetryAdaptedBasis(GF(2), Group([[Z(2)]]))",
            "SymmetryAdaptedBasis(Rationals, Group([[0, 1], [-1, 0]]))"],
  others := ["[[1, 0], [0, 1]]", "[[Z(4)]]", "[[1, infinity], [0, 1]]",
             "[]", "[[]]", "[1, 2]", "[[2, 2], [infinity, 2]]", "fail", "true",
             "One(QG)", "[One(QG)]", "Zero(QG)", "G.1", "(1, 2)", "Z(5)",
             "E(3)", "IdFunc", "[[One(QG), Zero(QG)]]", "[[One(QG)], []]"]);

# The kind of value that the manual's name for an argument suggests.
WEDDERFAST.tst.KindOf := function(argument)
  if argument in ["G", "H", "K", "N", "U"] then
    return "groups";
  elif argument in ["F", "L"] then
    return "fields";
  elif Length(argument) = 2 and argument[2] in "GH" then
    return "rings";
  elif argument in ["A", "B"] then
    return "algebras";
  elif argument = "table" then
    return "tables";
  elif argument = "rho" then
    return "actions";
  elif argument = "adapted" then
    return "bases";
  elif argument = "chi" then
    return "characters";
  elif Length(argument) = 1 and argument <> "M" then
    return "numbers";
  fi;
  return "others";
end;

WEDDERFAST.tst.PublicFault := function(name, arguments)
  local outcome;
  outcome := WEDDERFAST.cli.Try({} -> CallFuncList(EvalString(Concatenation(
      "function(G) local QG; QG := GroupRing(Rationals, G); ",
      "return CallFuncListWrap(", name, ", [",
      JoinStringsWithSeparator(arguments), "]); end")), [SmallGroup(24, 3)]));
  if not IsBound(outcome.error) then
    # A predicate may say false, and the NC forms promise no checks.
    if ForAny(arguments, x -> x in WEDDERFAST.tst.Junk)
        and not (StartsWith(name, "Is") or EndsWith(name, "NC")) then
      return "no error";
    fi;
  elif not StartsWith(outcome.error, Concatenation(name, ": "))
      or PositionSublist(outcome.error, "internal error") <> fail then
    return outcome.error;
  fi;
  return fail;
end;

WEDDERFAST.tst.PublicTarget := function(name, signature)
  local required, all;
  required := SplitString(SplitString(Concatenation(signature, "["), "[")[1],
                          "", ", ");
  all := SplitString(signature, "", ", []");
  return rec(name := name, Draw := function(source)
    local arguments;
    arguments := List(Random(source, [required, all]), function(argument)
      local kind;
      kind := Random(source, 1, 6);
      if kind = 1 then
        return Random(source, WEDDERFAST.tst.Junk);
      elif kind = 2 then
        kind := Random(source, Set(RecNames(WEDDERFAST.tst.Plausible)));
      else
        kind := WEDDERFAST.tst.KindOf(argument);
      fi;
      return Random(source, WEDDERFAST.tst.Plausible.(kind));
    end);
    return rec(text := Concatenation(
                   name, "(", JoinStringsWithSeparator(arguments, ", "), ")"),
               Fault := {} -> WEDDERFAST.tst.PublicFault(name, arguments));
  end);
end;

WEDDERFAST.tst.PublicTargets := function()
  local folder, tree, entries;
  folder := DirectoriesPackageLibrary("wedderfast", "doc")[1];
  tree := ParseTreeXMLString(
      ComposedDocument("GAPDoc", folder, "main.xml", []));
  entries := List(XMLElements(tree, ["Func", "Oper", "Attr", "Prop"]),
                  entry -> entry.attributes);
  # Operations of GAP's library, which only get methods here, are not ours.
  entries := Filtered(entries, entry -> IsBoundGlobal(entry.Name)
      and not entry.Name in WEDDERFAST_EARLIER_NAMES);
  return List(entries,
      entry -> WEDDERFAST.tst.PublicTarget(entry.Name, entry.Arg));
end;
