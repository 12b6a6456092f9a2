# Matrices and their fields as JSON and as text. The manual has the format.

# A writer is a record with
#   field       the field as JSON,
#   polynomial  the coefficients of its defining polynomial,
#   entry       a function from its elements to JSON.

# The writer for the finite field <K>, which extends <F>.
WEDDERFAST.output.FiniteWriter := function(F, K)
  local scalars, p, polynomial, weights, entry;
  scalars := WEDDERFAST.kernel.FiniteScalars(K);
  p := scalars.data.characteristic;
  polynomial := scalars.data.polynomial;
  if Length(polynomial) = 2 then
    polynomial := [Int(-Z(p)), 1];
  fi;
  weights := List([0 .. Length(polynomial) - 2], i -> p ^ i);
  entry := x -> String(scalars.digits(x) * weights);
  return rec(polynomial := polynomial, entry := entry,
      field := WEDDERFAST.output.JsonObject([["characteristic", p],
          ["degree", Length(weights)],
          ["polynomial", WEDDERFAST.output.JsonList(polynomial)],
          ["base_root", entry(One(K) * Z(p, DegreeOverPrimeField(F)))]]));
end;

# The writer for the cyclotomic field of conductor <n>.
WEDDERFAST.output.CyclotomicWriter := function(n)
  local polynomial;
  polynomial := CyclotomicPol(n);
  return rec(polynomial := polynomial, field := WEDDERFAST.output.JsonObject(
      [["characteristic", 0], ["conductor", n], ["polynomial",
          WEDDERFAST.output.JsonList(polynomial)]]), entry := function(x)
        local c;
        c := COEFFS_CYC(x);
        return WEDDERFAST.output.JsonList(List(PositionsProperty(c, a -> a
            <> 0), i -> WEDDERFAST.output.JsonList([(i - 1) * n / Length(c),
            NumeratorRat(c[i]), DenominatorRat(c[i])])));
      end);
end;

WEDDERFAST.output.MatrixAsJson := function(writer, matrix)
  local zero, text;
  zero := Zero(matrix[1][1]);
  text := writer.entry(zero);
  return WEDDERFAST.output.JsonList(
      List(matrix, row -> WEDDERFAST.output.JsonList(List(row, function(x)
        if x = zero then
          return text;
        fi;
        return writer.entry(x);
      end))));
end;

# For each component of <FG>, rec(degree, matrices, writer), with the matrices
# of the generators of the group.
WEDDERFAST.output.WrittenRepresentations := function(FG)
  local F, shapes, all, lists, writers, writer;
  shapes := WEDDERFAST.modular.Shapes(FG);
  F := LeftActingDomain(FG);
  all := [1 .. Length(shapes)];
  lists := List(WEDDERFAST.representations.Representations(FG, all),
      rho -> MappingGeneratorsImages(rho)[2]);
  writers := [];
  writer := function(i)
    local key;
    if WEDDERFAST.modular.IsModular(FG) then
      return WEDDERFAST.output.FiniteWriter(F,
          WEDDERFAST.modular.Centre(WEDDERFAST.modular.Algebra(FG), i).field);
    elif IsFinite(F) then
      key := shapes[i].centreDegree;
    else
      key := Conductor(Concatenation([1], Flat(lists[i])));
    fi;
    if IsBound(writers[key]) then
      return writers[key];
    elif IsFinite(F) then
      writers[key] := WEDDERFAST.output.FiniteWriter(F,
          WEDDERFAST.representations.StoreOf(FG).centres[key].field);
    else
      writers[key] := WEDDERFAST.output.CyclotomicWriter(key);
    fi;
    return writers[key];
  end;
  return List(all, i -> rec(degree := shapes[i].degree, matrices := lists[i],
      writer := writer(i)));
end;

WEDDERFAST.output.RepresentationsAsJson := function(FG)
  local written, G, members;
  written := WEDDERFAST.output.WrittenRepresentations(FG);
  G := UnderlyingMagma(FG);
  members := [["generators", WEDDERFAST.output.JsonList(List(
      GeneratorsOfGroup(G), g -> WEDDERFAST.output.JsonString(String(g))))]];
  if IsPermGroup(G) then
    Add(members, ["permutations", WEDDERFAST.output.JsonList(
        List(GeneratorsOfGroup(G), g -> WEDDERFAST.output.JsonList(
            ListPerm(g, LargestMovedPoint(G)) - 1)))]);
  fi;
  Add(members, ["representations", WEDDERFAST.output.JsonList(
      List(written, rho -> WEDDERFAST.output.JsonObject([["degree", rho.degree],
          ["field", rho.writer.field],
          ["matrices", WEDDERFAST.output.JsonList(List(rho.matrices, matrix ->
              WEDDERFAST.output.MatrixAsJson(rho.writer, matrix)))]])))]);
  return WEDDERFAST.output.JsonObject(members);
end;

# The field of the entries of a written representation, in GAP's notation.
WEDDERFAST.output.EntryFieldName := function(F, rho)
  local p, degree, root, polynomial;
  if not IsFinite(F) then
    return String(Field(Concatenation([1], Set(Flat(rho.matrices)))));
  fi;
  p := Characteristic(F);
  degree := Length(rho.writer.polynomial) - 1;
  if degree = 1 then
    return WEDDERFAST.output.Fill("GF(#)", p);
  elif IsEmpty(rho.matrices) or IsFFE(rho.matrices[1][1][1]) then
    root := WEDDERFAST.output.Fill("Z(#^#)", p, degree);
    polynomial := UnivariatePolynomial(Rationals, rho.writer.polynomial);
  else
    root := "a";
    polynomial := DefiningPolynomial(DefaultField(rho.matrices[1][1][1]));
  fi;
  return WEDDERFAST.output.Fill("GF(#^#), where # is a root of #", p, degree,
      root, ReplacedString(String(polynomial), "x_1", "x"));
end;

WEDDERFAST.output.RepresentationsAsText := function(FG)
  local written, generators, lines, i, j;
  written := WEDDERFAST.output.WrittenRepresentations(FG);
  generators := GeneratorsOfGroup(UnderlyingMagma(FG));
  lines := [];
  for i in [1 .. Length(written)] do
    Add(lines, WEDDERFAST.output.Fill("representation # of degree # over #", i,
        written[i].degree,
        WEDDERFAST.output.EntryFieldName(LeftActingDomain(FG), written[i])));
    for j in [1 .. Length(generators)] do
      Add(lines, Concatenation("  ", String(generators[j]), " ->"));
      Append(lines, List(written[i].matrices[j], row -> Concatenation("    [",
          JoinStringsWithSeparator(List(row, String), ", "), "]")));
    od;
  od;
  return JoinStringsWithSeparator(lines, "\n");
end;
