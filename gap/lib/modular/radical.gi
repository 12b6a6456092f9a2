# The radical of a modular group algebra, as an ideal. Its dimension comes from
# the simple modules, and its basis is found when it is needed.

# The kernel's rec(independent, complements) (src/modular/radical.rs), with the
# `listing` of the group and the places of the `dependent` elements.
WEDDERFAST.modular.RadicalRows := function(FG)
  local algebra, G, listing, rows;
  algebra := WEDDERFAST.modular.Algebra(FG);
  if not IsBound(algebra.radical) then
    G := algebra.group;
    WEDDERFAST.representations.CheckTerms(FG,
        Size(G) - WEDDERFAST.modular.RadicalDimension(FG));
    WEDDERFAST.groups.EncodingForListing(G);
    listing := WEDDERFAST.arithmetic.ListingOf(G);
    rows := WEDDERFAST.Call("radical", rec(group := listing.data,
        simples := WEDDERFAST.modular.EncodeSimples(algebra.simples,
            [1 .. Length(algebra.simples.modules)]),
        generators := listing.numbers{List(GeneratorsOfGroup(G),
            g -> PositionSorted(listing.elements, g))},
        elements := listing.numbers));
    algebra.radical := rec(listing := listing, independent := rows.independent,
        dependent := Difference([1 .. Size(G)], rows.independent),
        complements := WEDDERFAST.modular.InField(algebra.field,
            algebra.simples.prime.matrix(rows.complements)));
  fi;
  return algebra.radical;
end;

# A <matrix> over the prime field, with its entries in the family of <F>.
WEDDERFAST.modular.InField := function(F, matrix)
  if IsFFECollection(F) then
    return matrix;
  fi;
  return List(matrix, row -> List(row, x -> Int(x) * One(F)));
end;

# Each vector is an element of the group, plus earlier ones.
WEDDERFAST.modular.RadicalBasis := function(J)
  local rows, family, elements, zero, one;
  rows := WEDDERFAST.modular.RadicalRows(J!.algebra);
  family := FamilyObj(Zero(J));
  elements := rows.listing.elements;
  zero := Zero(LeftActingDomain(J));
  one := One(LeftActingDomain(J));
  return ListN(rows.dependent, rows.complements, function(place, row)
    local mask, length, terms;
    row := PlainListCopy(row);
    mask := WEDDERFAST.arithmetic.SupportMask(row, zero);
    length := 2 * SizeBlist(mask);
    terms := ListWithIdenticalEntries(length + 2, one);
    terms{[1, 3 .. length - 1]} := elements{ListBlist(rows.independent, mask)};
    terms{[2, 4 .. length]} := ListBlist(row, mask);
    terms[length + 1] := elements[place];
    return Objectify(family!.defaultType, [zero, MakeImmutable(terms)]);
  end);
end;

WEDDERFAST.modular.Radical := function(FG)
  local J;
  J := Objectify(NewType(FamilyObj(FG), WEDDERFAST.modular.IsRadical
      and IsAlgebra and IsAssociative and IsFiniteDimensional
      and IsAttributeStoringRep), rec(algebra := FG));
  SetLeftActingDomain(J, LeftActingDomain(FG));
  SetZero(J, Zero(FG));
  SetDimension(J, WEDDERFAST.modular.RadicalDimension(FG));
  SetParent(J, FG);
  SetLeftActingRingOfIdeal(J, FG);
  SetRightActingRingOfIdeal(J, FG);
  SetIsTwoSidedIdealInParent(J, true);
  return J;
end;

InstallMethod(GeneratorsOfLeftModule,
    [IsLeftModule and WEDDERFAST.modular.IsRadical],
    J -> WEDDERFAST.modular.RadicalBasis(J));

InstallMethod(GeneratorsOfLeftOperatorRing,
    [IsFLMLOR and WEDDERFAST.modular.IsRadical], GeneratorsOfLeftModule);

InstallMethod(GeneratorsOfTwoSidedIdeal,
    [IsFLMLOR and WEDDERFAST.modular.IsRadical], GeneratorsOfLeftModule);

InstallMethod(Basis, [IsFreeLeftModule and WEDDERFAST.modular.IsRadical],
function(J)
  local basis;
  basis := Objectify(NewType(FamilyObj(J), WEDDERFAST.modular.IsRadicalBasis
      and IsFiniteBasisDefault and IsAttributeStoringRep), rec());
  SetUnderlyingLeftModule(basis, J);
  SetBasisVectors(basis, GeneratorsOfLeftModule(J));
  return basis;
end);

# The coordinates of <x> on that basis of <J>, or fail if it is no member.
WEDDERFAST.modular.RadicalCoordinates := function(J, x)
  local F, rows, terms, row;
  F := LeftActingDomain(J);
  rows := WEDDERFAST.modular.RadicalRows(J!.algebra);
  terms := WEDDERFAST.arithmetic.ListedTerms(rows.listing, x);
  if terms = fail or not WEDDERFAST.arithmetic.AreInField(terms.values, F) then
    return fail;
  fi;
  row := WEDDERFAST.arithmetic.ListedRow(rows.listing, terms, Zero(F));
  if row{rows.independent} <> row{rows.dependent} * rows.complements then
    return fail;
  fi;
  return row{rows.dependent};
end;

InstallMethod(Coefficients, IsCollsElms,
    [IsBasis and WEDDERFAST.modular.IsRadicalBasis, IsVector], {basis, x} ->
    WEDDERFAST.modular.RadicalCoordinates(UnderlyingLeftModule(basis), x));

InstallMethod(\in, IsElmsColls,
    [IsElementOfFreeMagmaRing, IsFLMLOR and WEDDERFAST.modular.IsRadical],
    {x, J} -> WEDDERFAST.modular.RadicalCoordinates(J, x) <> fail);
