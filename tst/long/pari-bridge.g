# Questions to PARI/GP about an algebra. Of the package, only the defining
# relations and characters go into them, and none of its answers.

# The value of a function of pari.gp, with the place 0 read as infinity; fail if
# PARI reports an error.
AskPari := function(name, arguments)
  local gp, input, output, answer, entry;
  gp := Filename(DirectoriesSystemPrograms(), "gp");
  if gp = fail then
    ErrorNoReturn("this check needs gp (Debian: pari-gp)");
  fi;
  input := Concatenation("print(", name, "(",
      JoinStringsWithSeparator(List(arguments, String)), "))\n");
  output := "";
  Process(DirectoriesPackageLibrary("wedderfast", "tst/long")[1], gp,
      InputTextString(input), OutputTextString(output, true),
      ["-q", "-f", "-D", "parisizemax=2G", "-D", "debugmem=0", "pari.gp"]);
  if not StartsWith(output, "[") then
    return fail;
  fi;
  answer := EvalString(output);
  for entry in Filtered(answer, entry -> entry[1] = 0) do
    entry[1] := infinity;
  od;
  return SortedList(answer);
end;

# The minimal polynomial of an integral generator of F, and the coordinates of
# an element on its powers.
PowerBasis := function(F)
  local y, r, basis;
  y := PrimitiveElement(F);
  y := y * DenominatorCyc(y);
  r := DegreeOverPrimeField(F);
  basis := Basis(F, List([0 .. r - 1], e -> y ^ e));
  return rec(minimal := Concatenation(-Coefficients(basis, y ^ r), [1]),
             code := x -> Coefficients(basis, x));
end;

# Let A be the component of chi, and e the average of a subgroup H. If chi has
# n > 0 trivial constituents on H, then eAe has degree n and the Brauer class of
# A. This gives rec(degree, subgroup) for the cyclic H with the least n > 1, so
# that PARI can reach larger components and still has something to decide.
SmallCorner := function(chi)
  local table, degrees, n;
  table := UnderlyingCharacterTable(chi);
  degrees := List([1 .. Length(chi)], c -> Last(EigenvaluesChar(chi, c)));
  n := Minimum(Filtered(degrees, n -> n > 1));
  return rec(degree := n, subgroup := Group(
      Representative(ConjugacyClasses(table)[Position(degrees, n)])));
end;

# The multiplication table of eAe on a basis of elements ege, the first being e.
# The form chi(xy) is nondegenerate there, and so gives the coordinates.
CornerTable := function(chi, corner, coordinates)
  local elements, H, classes, values, Form, source, rows, basis, g, inverse;
  elements := AsSortedList(UnderlyingGroup(chi));
  H := AsList(corner.subgroup);
  classes := List(ConjugacyClasses(UnderlyingCharacterTable(chi)), AsSet);
  values := List(elements, g -> chi[PositionProperty(classes, c -> g in c)]);
  values := List(elements,
      g -> Sum(H, h -> values[PositionSorted(elements, h * g)]));
  Form := {x, y} -> Sum(H, h -> values[PositionSorted(elements, x * h * y)]);

  source := RandomSource(IsMersenneTwister, 1);
  rows := [];
  basis := [];
  g := H[1] ^ 0;
  while Length(basis) < corner.degree ^ 2 do
    Add(rows, List(elements, y -> Form(g, y)));
    rows := ShallowCopy(SemiEchelonMat(rows).vectors);
    if Length(rows) > Length(basis) then
      Add(basis, g);
    fi;
    g := Random(source, elements);
  od;

  inverse := (Length(H) * List(basis, x -> List(basis, y -> Form(x, y)))) ^ -1;
  return List(basis, x -> List(basis, y -> List(
      List(basis, z -> Sum(H, h -> Form(x * h * y, z))) * inverse,
      coordinates)));
end;

# The local indices of a nonlinear character over a field that holds its values,
# or "too large".
PariLocalIndices := function(centre, chi)
  local corner, field;
  corner := SmallCorner(chi);
  if corner.degree ^ 2 * DegreeOverPrimeField(centre) > 48 then
    return "too large";
  fi;
  field := PowerBasis(centre);
  return AskPari("localindices",
      [field.minimal, CornerTable(chi, corner, field.code)]);
end;

# The invariants of a product of algebras F(z)<u>, each given as [z, a, c] with
# u^-1 z u = GaloisCyc(z, a) and u^[F(z):F] = c.
PariInvariants := function(F, factors)
  local field, count, Describe;
  field := PowerBasis(F);
  count := CyclotomicExtensionGenerator(F, F);
  Describe := function(z, a, c)
    local relative, d, Coordinates;
    d := Degree(MinimalPolynomial(F, z));
    relative := Basis(AsField(F, Field(Union(GeneratorsOfField(F), [z]))),
                      List([0 .. d - 1], e -> z ^ e));
    Coordinates := x -> List(Coefficients(relative, x), field.code);
    return [Concatenation(Coordinates(-z ^ d), [field.code(1)]),
            Coordinates(GaloisCyc(z, a)), field.code(c)];
  end;
  return AskPari("invariants", [field.minimal, field.code(E(count)),
      count, List(factors, f -> CallFuncList(Describe, f))]);
end;
