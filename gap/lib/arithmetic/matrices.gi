# Inverses and ideals in a semisimple group algebra, from the small matrices of
# the isomorphism. Their entries may lie in any splitting field: that changes
# no rank, and the inverse of an image is an image.

# The record of the algebra over <F> in the <listing>, with its `isomorphism`
# and the `shapes` of its components; or fail, if spinning is the way to go.
WEDDERFAST.arithmetic.SplitAlgebra := function(listing, F)
  local order, algebra;
  order := Length(listing.elements);
  if IsFinite(F) and (order mod Characteristic(F) = 0
      or order <= WEDDERFAST.arithmetic.SpinningOrder(F)) then
    return fail;
  fi;
  algebra := WEDDERFAST.arithmetic.ListedAlgebra(listing, F);
  if not IsBound(algebra.shapes) then
    # A ring of our own, as the caller's may have other coefficients.
    algebra.ring := GroupRing(F, listing.group);
    algebra.shapes := WEDDERFAST.representations.Shapes(algebra.ring);
  fi;
  if IsFinite(F)
      and ForAny(algebra.shapes, shape -> shape.centreDegree * LogInt(Size(F),
          Characteristic(F)) > WEDDERFAST.representations.MaxCentreDegree) then
    return fail;
  elif not IsBound(algebra.isomorphism) then
    algebra.isomorphism :=
        WedderburnIsomorphism(algebra.ring : minimal := false, field := fail);
  fi;
  return algebra;
end;

# The matrices of the element with these <terms>.
WEDDERFAST.arithmetic.MatricesOfTerms := function(listing, algebra, terms)
  local x;
  x :=
      WEDDERFAST.arithmetic.ListedElement(listing, FamilyObj(One(algebra.ring)),
          WEDDERFAST.arithmetic.ListedRow(listing, terms, Zero(algebra.field)));
  return List(ImagesRepresentative(algebra.isomorphism, x), IdFunc);
end;

# The inverse of that element, in the <family>, or fail.
WEDDERFAST.arithmetic.InverseByMatrices :=
    function(listing, algebra, family, terms)
  local inverses, matrix;
  inverses := [];
  for matrix in WEDDERFAST.arithmetic.MatricesOfTerms(listing, algebra,
      terms) do
    Add(inverses, Inverse(matrix));
    if Last(inverses) = fail then
      return fail;
    fi;
  od;
  return Objectify(family!.defaultType, [family!.zeroRing,
      CoefficientsAndMagmaElements(
          PreImagesRepresentative(algebra.isomorphism, inverses))]);
end;

# The matrices of an element, turned so that the <ideal> acts on their rows.
WEDDERFAST.arithmetic.TurnedMatrices := function(ideal, algebra, terms)
  local matrices;
  matrices := WEDDERFAST.arithmetic.MatricesOfTerms(ideal.listing, algebra,
      terms);
  if ideal.sides = "right" then
    return List(matrices, TransposedMat);
  fi;
  return matrices;
end;

# A left ideal of a matrix algebra is all matrices with rows in one subspace,
# which for a two-sided ideal is zero or everything. This gives a basis of that
# subspace for each component, in semi-echelon form.
WEDDERFAST.arithmetic.RowBases := function(ideal, algebra)
  local images, basis;
  if not IsBound(ideal.rowBases) then
    images := List(ideal.generators,
        terms -> WEDDERFAST.arithmetic.TurnedMatrices(ideal, algebra, terms));
    basis := function(rows)
      if ForAll(rows, IsZero) then
        return [];
      elif ideal.sides = "both" then
        return IdentityMat(Length(rows[1]), One(rows[1][1]));
      fi;
      return SemiEchelonMat(rows).vectors;
    end;
    ideal.rowBases := List([1 .. Length(algebra.shapes)],
        i -> basis(Concatenation(List(images, matrices -> matrices[i]))));
  fi;
  return ideal.rowBases;
end;

WEDDERFAST.arithmetic.DimensionByMatrices := {ideal, algebra} -> Sum(ListN(
    WEDDERFAST.arithmetic.RowBases(ideal, algebra), algebra.shapes,
    {basis, shape} -> Length(basis) * shape.degree * shape.centreDegree));

# This needs no division, which in a cyclotomic field costs many products.
WEDDERFAST.arithmetic.IsInRowSpace := function(row, basis)
  local vector;
  for vector in basis do
    row := row - row[PositionNonZero(vector)] * vector;
  od;
  return IsZero(row);
end;

WEDDERFAST.arithmetic.IsInIdealByMatrices := function(ideal, algebra, terms)
  local bases, matrices;
  bases := WEDDERFAST.arithmetic.RowBases(ideal, algebra);
  matrices := WEDDERFAST.arithmetic.TurnedMatrices(ideal, algebra, terms);
  return ForAll([1 .. Length(bases)],
      i -> Length(bases[i]) = algebra.shapes[i].degree or ForAll(matrices[i],
          row -> WEDDERFAST.arithmetic.IsInRowSpace(row, bases[i])));
end;
