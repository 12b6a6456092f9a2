# Comparisons with the tables in tst/data.

TestRows := name -> ReadAsFunction(Filename(
    DirectoriesPackageLibrary("wedderfast", "tst/data"), name))();

# [degree, conductor, stabiliser, local indices] for [n, F] or [n, rec(...)].
TestShape := function(entry)
  local D;
  D := entry[2];
  if not IsRecord(D) then
    D := rec(Center := D, SchurIndex := 1, LocalIndices := []);
  fi;
  return [entry[1] * D.SchurIndex, Conductor(D.Center),
      Set(GaloisStabilizer(D.Center)), D.LocalIndices];
end;

TestShapes := {F, G} ->
    List(WedderburnDecompositionWithDivAlgParts(GroupRing(F, G)), TestShape);

# Whether everything that a row of a table states is what the package finds. The
# entries of WedderburnDecompositionInfo are checked as any user's would be.
TestRowAgrees := function(row)
  local G, F, shapes, info;
  G := EvalString(row[1]);
  F := EvalString(row[2]);
  shapes := TestShapes(F, G);
  info := WedderburnDecompositionInfo(GroupRing(F, G));
  return Collected(shapes) = row[4]
      and List(List(info, CyclotomicAlgebraWithDivAlgPart), TestShape) = shapes
      and ForAll(info, A -> IsInt(A[1])
          and (Length(A) = 2 or SchurIndex(A) > 1))
      and (row[3] = fail or row[3] = List([ExtremelyStrongShodaPairs,
          StrongShodaPairs], pairs -> Length(pairs(G))));
end;

# Whether the functions of one character give each component of the row once for
# each of its characters.
TestRowAgreesByCharacter := function(row)
  local G, F, shape, expected;
  G := EvalString(row[1]);
  F := EvalString(row[2]);
  shape := function(chi)
    local found, indices;
    found := TestShape(CyclotomicAlgebraWithDivAlgPart(
        SimpleAlgebraByCharacterInfo(GroupRing(F, G), chi)));
    indices := Concatenation([[2, LocalIndexAtTwoByCharacter(F, G, chi)]],
        List(Difference(PrimeDivisors(Size(G)), [2]),
            p -> [p, LocalIndexAtOddPByCharacter(F, G, chi, p)]),
        [[infinity, LocalIndexAtInftyByCharacter(F, G, chi)]]);
    return [found, Filtered(indices, pair -> pair[2] > 1),
        SchurIndexByCharacter(F, G, chi)];
  end;
  expected := List(row[4], c -> [
      [c[1], c[1][4], GlobalSchurIndexFromLocalIndices(c[1][4])],
      c[2] * Phi(c[1][2]) / Length(c[1][3]) / DegreeOverPrimeField(F)]);
  return Collected(List(Irr(G), shape)) = expected;
end;

# Whether the table and induction give the very list that the descent gives.
TestAlgorithmsAgree := function(G)
  local listed;
  listed := WEDDERFAST.Call("components", WEDDERFAST.groups.EncodingOf(G).data);
  return ForAll(["table", "induction"], function(algorithm)
    local found;
    found := WEDDERFAST.decomposition.SummaryOfOutline(G,
        WEDDERFAST.decomposition.OutlineBy.(algorithm)(G));
    return listed.runs = found.runs and (listed.strength = "extremelyStrong")
        = (found.strength = "extremelyStrong");
  end);
end;
