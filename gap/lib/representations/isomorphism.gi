# The isomorphism from a group algebra onto its tuples of matrices.

# The sparse matrices (see transforms.gi) of the list <tuple>, or fail if an
# entry lies outside its field.
WEDDERFAST.representations.SparseTuple := function(iso, tuple)
  local shapes, sparse, i, n, matrix;
  shapes := WEDDERFAST.representations.Shapes(Source(iso));
  if not (IsDenseList(tuple) and Length(tuple) = Length(shapes)) then
    WEDDERFAST.Error("expected a list of ", Length(shapes),
        " matrices, one for each component");
  fi;
  sparse := [];
  for i in [1 .. Length(shapes)] do
    n := shapes[i].degree;
    if not (IsDenseList(tuple[i]) and Length(tuple[i]) = n
        and ForAll(tuple[i], row -> IsDenseList(row) and Length(row) = n
            and ForAll(row, IsScalar))) then
      WEDDERFAST.Error("entry ", i, " must be a ", n, " by ", n, " matrix");
    fi;
    matrix := WEDDERFAST.representations.SparseMatrix(i, tuple[i]);
    if not ForAll(matrix.entries, x -> x in iso!.transform.field(i)) then
      return fail;
    elif not IsEmpty(matrix.places) then
      Add(sparse, matrix);
    fi;
  od;
  return sparse;
end;

WEDDERFAST.representations.PreimageOfTuple := function(iso, tuple)
  local transform, sparse, x, open;
  transform := iso!.transform;
  sparse := WEDDERFAST.representations.SparseTuple(iso, tuple);
  if sparse = fail then
    return fail;
  fi;
  x := transform.preimages([sparse])[1];
  open := Filtered(List(sparse, matrix -> matrix.position),
      i -> transform.index(i) > 1);
  if not IsEmpty(open)
      and transform.image(x, open) <> List(open, i -> tuple[i]) then
    return fail;
  fi;
  return x;
end;

WEDDERFAST.representations.Isomorphism := function(FG, transform)
  local all, families, family, range, iso;
  all := [1 .. Length(WEDDERFAST.representations.Shapes(FG))];
  transform.prepare(all);
  families := List(all, i -> CollectionsFamily(FamilyObj(transform.field(i))));
  family := DirectProductElementsFamily(families);
  range := Objectify(NewType(CollectionsFamily(family),
      WEDDERFAST.representations.IsSumOfComponents and IsAlgebraWithOne
      and IsAssociative and IsFiniteDimensional and IsAttributeStoringRep),
      rec());
  SetLeftActingDomain(range, LeftActingDomain(FG));
  SetDimension(range, Size(UnderlyingMagma(FG)));
  iso := Objectify(NewType(GeneralMappingsFamily(ElementsFamily(FamilyObj(FG)),
      family), WEDDERFAST.representations.IsIsomorphism
      and IsSPGeneralMapping and IsBijective
      and IsAlgebraWithOneHomomorphism and IsAttributeStoringRep),
      rec(transform := transform, positions := all));
  SetSource(iso, FG);
  SetRange(iso, range);
  range!.isomorphism := iso;
  return iso;
end;

InstallGlobalFunction(WedderburnIsomorphism, function(FG)
  local target, store;
  target := WEDDERFAST.representations.TargetOfOptions(
      WEDDERFAST.checks.GroupAlgebra(FG).field);
  store := WEDDERFAST.representations.StoreFor(FG, target);
  if not IsBound(store.isomorphism) then
    store.isomorphism := WEDDERFAST.representations.Isomorphism(FG,
        WEDDERFAST.representations.Transform(FG, target));
  fi;
  WEDDERFAST.representations.CheckUnitary({} -> Concatenation(
      store.isomorphism!.transform.matrices(store.isomorphism!.positions)));
  return store.isomorphism;
end);

InstallMethod(ImagesRepresentative, FamSourceEqFamElm,
    [IsGeneralMapping and WEDDERFAST.representations.IsIsomorphism, IsObject],
    {iso, x} -> DirectProductElementNC(FamilyRange(FamilyObj(iso)),
        MakeImmutable(iso!.transform.image(x, iso!.positions))));

InstallMethod(ImagesElm, FamSourceEqFamElm,
    [IsGeneralMapping and WEDDERFAST.representations.IsIsomorphism, IsObject],
    {iso, x} -> [ImagesRepresentative(iso, x)]);

InstallMethod(PreImagesRepresentative,
    [IsGeneralMapping and WEDDERFAST.representations.IsIsomorphism, IsObject],
    WEDDERFAST.representations.PreimageOfTuple);

InstallMethod(PreImagesElm,
    [IsGeneralMapping and WEDDERFAST.representations.IsIsomorphism, IsObject],
    {iso, tuple} -> Filtered([WEDDERFAST.representations.PreimageOfTuple(iso,
        tuple)], x -> x <> fail));

InstallMethod(ViewObj,
    [IsGeneralMapping and WEDDERFAST.representations.IsIsomorphism],
function(iso)
  Print("<Wedderburn isomorphism onto ", Length(iso!.positions),
      " components>");
end);

InstallMethod(PrintObj,
    [IsGeneralMapping and WEDDERFAST.representations.IsIsomorphism],
function(iso)
  Print("WedderburnIsomorphism( ", Source(iso), " )");
end);

# The range is an algebra that knows its members through the isomorphism.

InstallMethod(GeneratorsOfAlgebraWithOne,
    [IsAlgebraWithOne and WEDDERFAST.representations.IsSumOfComponents],
    range -> List(GeneratorsOfAlgebraWithOne(Source(range!.isomorphism)),
        x -> ImagesRepresentative(range!.isomorphism, x)));

InstallMethod(One, [IsAlgebraWithOne
    and WEDDERFAST.representations.IsSumOfComponents], range ->
    ImagesRepresentative(range!.isomorphism, One(Source(range!.isomorphism))));

InstallMethod(Zero, [IsAlgebraWithOne
    and WEDDERFAST.representations.IsSumOfComponents], range -> 0 * One(range));

InstallMethod(Representative,
    [IsAlgebraWithOne and WEDDERFAST.representations.IsSumOfComponents], One);

InstallMethod(\in, IsElmsColls, [IsObject, IsAlgebraWithOne
    and WEDDERFAST.representations.IsSumOfComponents],
function(tuple, range)
  local shapes;
  shapes := WEDDERFAST.representations.Shapes(Source(range!.isomorphism));
  return ForAll([1 .. Length(shapes)], i -> DimensionsMat(tuple[i]) = [1, 1]
      * shapes[i].degree) and WEDDERFAST.representations.PreimageOfTuple(
      range!.isomorphism, tuple) <> fail;
end);
