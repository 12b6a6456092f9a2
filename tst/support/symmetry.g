# Symmetry-adapted bases, held against characters and GAP's MeatAxe.

TestDirectSum := matrices -> List(CallFuncList(DirectSumMat, matrices),
    PlainListCopy);

TestShuffled := {list, source} -> Permuted(ShallowCopy(list),
    Random(source, SymmetricGroup(Length(list))));

TestMapTo := {G, images} -> GroupHomomorphismByImagesNC(G,
    GroupWithGenerators(images), GeneratorsOfGroup(G), images);

TestOnSets := {G, k} -> Action(G, Combinations(MovedPoints(G), k), OnSets);

TestOnTuples :=
    {G, k} -> Action(G, Arrangements(MovedPoints(G), k), OnTuples);

# The degree and the multiplicity of each part.
TestPartShapes := adapted -> SortedList(List(adapted.parts,
    part -> [Length(part.matrices[1]), part.multiplicity]));

TestAsMatrix := function(F, x, degree)
  if IsPerm(x) then
    return PermutationMat(x, degree, F);
  fi;
  return x;
end;

# Whether the basis of <adapted> takes the <images> to the parts over <F>.
TestIsAdapted := function(F, images, adapted)
  local B, isOver;
  B := adapted.basis;
  isOver := matrix -> IsSubset(F, Union(matrix));
  return isOver(B) and RankMat(B) = Length(B[1]) and Length(B) = Length(B[1])
      and ForAll(adapted.parts, part -> ForAll(part.matrices, isOver))
      and ForAll([1 .. Length(images)], i ->
          B * TestAsMatrix(F, images[i], Length(B)) = TestDirectSum(
              Concatenation(List(adapted.parts, part ->
                  ListWithIdenticalEntries(part.multiplicity,
                      part.matrices[i])))) * B);
end;

TestConjugates := function(F, chi)
  local n, units;
  n := Conductor(ValuesOfClassFunction(chi));
  if IsFinite(F) then
    units := List([1 .. n], i -> PowerModInt(Size(F), i, n));
  else
    units := WEDDERFAST.kernel.GaloisResidues(F, n);
  fi;
  return Set(units, t -> GaloisCyc(ValuesOfClassFunction(chi), t));
end;

# For a small group: whether the <parts> are irreducible and distinct.
TestAreSimple := function(F, G, parts)
  local modules, free, words, characters, isSimple;
  if IsFinite(F) then
    modules := List(parts, part -> GModuleByMats(part.matrices, F));
    return ForAll(modules, MTX.IsIrreducible) and ForAll(
        Combinations([1 .. Length(parts)], 2),
        pair -> not CallFuncList(TestAreIsomorphic, modules{pair}));
  fi;
  free := EpimorphismFromFreeGroup(G);
  words := List(ConjugacyClasses(G),
      class -> PreImagesRepresentative(free, Representative(class)));
  characters := List(parts, part -> ClassFunction(G, List(words,
      word -> TraceMat(MappedWord(word, GeneratorsOfGroup(Source(free)),
          part.matrices)))));
  isSimple := function(psi)
    local chi;
    chi := First(IrrWedderburn(G), chi -> ScalarProduct(chi, psi) > 0);
    return psi[1] = chi[1] * SchurIndexByCharacter(F, G, chi)
        * Length(TestConjugates(F, chi));
  end;
  return IsDuplicateFree(characters) and ForAll(characters, isSimple);
end;

# The sum of all g u v / g in the small group <G>, for a random column and row.
TestCommutingMatrix := function(F, G, images, source)
  local vector, inverses, elements, columns, rows, i, j, g;
  vector := {} -> List(images[1], _ -> Random(source, -2, 2) * One(F));
  inverses := List(images, Inverse);
  elements := [One(G)];
  columns := [vector()];
  rows := [vector()];
  for i in [1 .. Size(G)] do
    for j in [1 .. Length(images)] do
      g := GeneratorsOfGroup(G)[j] * elements[i];
      if not g in elements then
        Add(elements, g);
        Add(columns, images[j] * columns[i]);
        Add(rows, rows[i] * inverses[j]);
      fi;
    od;
  od;
  return TransposedMat(columns) * rows;
end;

# Whether the blocks of two such <sums> multiply as these do, and give a rank
# and a trace.
TestHasRightBlocks := function(adapted, sums)
  local blocks, ranks;
  blocks := List([sums[1], sums[2], sums[1] * sums[2] + 2 * sums[1]],
      M -> CommutantBlocks(adapted, M));
  ranks := ListN(blocks[1], adapted.parts, {block, part} -> [RankMat(block),
      TraceMat(block)] * (part.multiplicity * Length(part.matrices[1]) /
          Length(block)));
  return blocks[3] = ListN(blocks[1], blocks[2], {a, b} -> a * b + 2 * a)
      and Sum(ranks) = [RankMat(sums[1]), TraceMat(sums[1])];
end;

TestHasRightForm := function(rho, images)
  local H, adjoint;
  H := InvariantFormOfRepresentation(rho);
  adjoint := x -> TransposedMat(ComplexConjugate(x));
  return H = adjoint(H) and ForAll(images, g -> g * H * adjoint(g) = H)
      and ForAll([1 .. Minimum(Length(H), 6)], k -> Trace(CF(Conductor(
          Flat(H))), Rationals, DeterminantMat(H{[1 .. k]}{[1 .. k]})) > 0);
end;

# What is wrong with the answers on a representation <rho> of a small group,
# whose parts have these <shapes> unless that is fail.
TestAdaptedFaults := function(F, rho, shapes, source)
  local G, adapted, images;
  G := Source(rho);
  adapted := SymmetryAdaptedBasis(F, rho);
  images := List(MappingGeneratorsImages(rho)[2],
      x -> TestAsMatrix(F, x, Length(adapted.basis)));
  return TestFailed([["conjugation", TestIsAdapted(F, images, adapted)],
      ["parts", TestPartShapes(adapted) = shapes
          or shapes = fail and TestAreSimple(F, G, adapted.parts)],
      ["blocks", Size(G) * Length(images[1]) > 4000 or
          TestHasRightBlocks(adapted,
              List([1, 2], _ -> TestCommutingMatrix(F, G, images, source)))],
      ["form", IsFinite(F) or TestHasRightForm(rho, images)]]);
end;

# A dense matrix with roots of unity of <F>, whose inverse may have fractions.
TestRandomChange := function(F, n, source)
  local scalars, T;
  scalars := [-2, -1, 0, 1, 1, 2] * One(F);
  if n <= 12 then
    Append(scalars, GeneratorsOfField(F));
  fi;
  repeat
    T := List([1 .. n], _ -> List([1 .. n], _ -> Random(source, scalars)));
  until RankMat(T) = n;
  return T;
end;

# rec(rho, shapes): a sum of simple modules of <G> over <F> of a degree near
# <room>, on a random basis. It includes the largest character that fits.
TestRandomSum := function(F, G, room, source)
  local characters, met, summands, shapes, chi, matrices, count, T;
  characters := TestShuffled(IrrWedderburn(G), source);
  characters := Filtered(characters,
      chi -> chi[1] * Length(TestConjugates(F, chi)) <= room);
  Add(characters, Last(IrrWedderburn(G), chi -> chi in characters), 1);
  met := [];
  summands := [];
  shapes := [];
  for chi in characters do
    if not chi in met and chi[1] <= room then
      Append(met, TestConjugates(F, chi));
      matrices := MappingGeneratorsImages(
          IrreducibleRepresentationOverField(F, G, chi))[2];
      count := Minimum(Random(source, 1, 3), QuoInt(room, Length(matrices[1])));
      if count > 0 or IsEmpty(shapes) then
        count := Maximum(count, 1);
        room := room - count * Length(matrices[1]);
        Append(summands, ListWithIdenticalEntries(count, matrices));
        Add(shapes, [Length(matrices[1]), count]);
      fi;
    fi;
  od;
  summands := TestShuffled(summands, source);
  T := TestRandomChange(F, Sum(shapes, Product), source);
  matrices := List([1 .. Length(summands[1])],
      i -> TestDirectSum(List(summands, x -> x[i])) ^ T);
  return rec(shapes := SortedList(shapes), rho := TestMapTo(G, matrices));
end;

TestSumFaults := function(F, G, room, source)
  local sum;
  sum := TestRandomSum(F, G, room, source);
  return TestAdaptedFaults(F, sum.rho, sum.shapes, source);
end;

# A sum of representations of <G> that linear characters of random subgroups
# induce, with values in <F>, on shuffled points.
TestRandomMonomial := function(F, G, room, source)
  local summands, H, lambda, cosets, matrices, P;
  summands := [];
  repeat
    H := TrivialSubgroup(G);
    while Index(G, H) > room or Random(source, 1, 3) = 1 do
      H := ClosureGroup(H, Random(source, G));
    od;
    lambda := Random(source, Filtered(LinearCharacters(H),
        chi -> ForAll(ValuesOfClassFunction(chi),
            x -> IsRat(x) or not IsFinite(F) and x in F)));
    cosets := RightTransversal(G, H);
    Add(summands, List(GeneratorsOfGroup(G), g -> List(cosets, function(t)
      local row, j;
      row := ListWithIdenticalEntries(Length(cosets), 0);
      j := PositionCanonical(cosets, t * g);
      row[j] := (t * g / cosets[j]) ^ lambda;
      return row;
    end)));
    room := room - Length(cosets);
  until room < 1 or Random(source, 1, 3) = 1;
  P := Random(source, SymmetricGroup(Sum(summands, x -> Length(x[1]))));
  matrices := List([1 .. Length(summands[1])], i -> Permuted(List(TestDirectSum(
      List(summands, x -> x[i])), row -> Permuted(row, P)), P));
  return TestMapTo(G, matrices * One(F));
end;
