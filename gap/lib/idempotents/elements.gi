# Averages, conjugates and centralisers in group rings, and tests of lists of
# idempotents.

InstallMethod(AverageSum, [IsObject, IsObject], function(RG, X)
  local G, R, scale;
  if not WEDDERFAST.checks.IsGroupRing(RG) then
    WEDDERFAST.Error("<RG> must be a group ring");
  fi;
  G := UnderlyingMagma(RG);
  R := LeftActingDomain(RG);
  if not (IsIdenticalObj(FamilyObj(X), FamilyObj(G)) and IsSubset(G, X)) then
    WEDDERFAST.Error("<X> must be a non-empty subset of the group");
  elif IsGroup(X) and not WEDDERFAST.checks.IsFiniteGroup(X)
      or not IsFinite(X) then
    WEDDERFAST.Error("<X> is infinite");
  elif Size(X) > WEDDERFAST.kernel.Limits.listedSolvable then
    WEDDERFAST.Error("<X> exceeds the limit of ",
        WEDDERFAST.kernel.LimitAsText("listedSolvable"), " elements");
  fi;
  scale := Size(X) * One(R);
  if IsZero(scale) or Inverse(scale) = fail or not Inverse(scale) in R then
    WEDDERFAST.Error("the size of <X>, ", Size(X), ", is not ",
        "invertible in the coefficient ring");
  fi;
  return ElementOfMagmaRing(ElementsFamily(FamilyObj(RG)), Zero(R),
      ListWithIdenticalEntries(Size(X), Inverse(scale)), AsList(X));
end);

# Conjugation only renames the terms, so nothing is multiplied in the ring. The
# rank puts this method, and the next, before Wedderga's if that is loaded.
InstallOtherMethod(\^, "for an element of a group ring and one of the group",
    {x, g} -> IsBound(x!.familyMagma) and IsCollsElms(x!.familyMagma, g),
    [IsElementOfFreeMagmaRing, IsMultiplicativeElementWithInverse], 10,
function(x, g)
  local terms;
  terms := WEDDERFAST.kernel.Terms(x);
  return ElementOfMagmaRing(FamilyObj(x), ZeroCoefficient(x),
      terms.coefficients, List(terms.support, h -> h ^ g));
end);

# rec(centraliser, moves): the centraliser in <U> of the first term of <x> that
# <U> moves, and for each term of <y> to which <U> can take it one element that
# does so. Or fail, if <U> moves no term.
WEDDERFAST.idempotents.BranchOnTerm := function(U, x, y)
  local i, moved, images;
  x := WEDDERFAST.kernel.Terms(x);
  y := WEDDERFAST.kernel.Terms(y);
  i := PositionProperty(x.support,
      h -> ForAny(GeneratorsOfGroup(U), u -> h ^ u <> h));
  if i = fail then
    return fail;
  fi;
  moved := x.support[i];
  images := y.support{Positions(y.coefficients, x.coefficients[i])};
  return rec(centraliser := Centralizer(U, moved), moves := Filtered(
      List(images, h -> RepresentativeAction(U, moved, h)), g -> g <> fail));
end;

# An element of <U> that conjugates <x> to <y>, or fail.
WEDDERFAST.idempotents.Conjugator := function(U, x, y)
  local branch, g, rest;
  if x = y then
    return One(U);
  fi;
  branch := WEDDERFAST.idempotents.BranchOnTerm(U, x, y);
  if branch <> fail then
    for g in branch.moves do
      rest := WEDDERFAST.idempotents.Conjugator(branch.centraliser, x,
          y ^ (g ^ -1));
      if rest <> fail then
        return rest * g;
      fi;
    od;
  fi;
  return fail;
end;

# The centraliser, by a backtrack search that never lists the group.
WEDDERFAST.idempotents.CentraliserByTerms := function(U, x)
  local branch, centraliser, g, rest;
  if ForAll(GeneratorsOfGroup(U), u -> x ^ u = x) then
    return U;
  fi;
  branch := WEDDERFAST.idempotents.BranchOnTerm(U, x, x);
  centraliser := WEDDERFAST.idempotents.CentraliserByTerms(branch.centraliser,
      x);
  for g in branch.moves do
    rest := WEDDERFAST.idempotents.Conjugator(branch.centraliser, x,
        x ^ (g ^ -1));
    if rest <> fail then
      centraliser := ClosureGroup(centraliser, rest * g);
    fi;
  od;
  return centraliser;
end;

# Whether listing <G> costs the kernel less than <steps> steps of about 1 ms
# cost GAP.
WEDDERFAST.idempotents.PaysToList := {G, steps} ->
    WEDDERFAST.checks.IsFiniteGroup(G)
    and Size(G) <= Minimum(WEDDERFAST.kernel.Limits.listed, 2 ^ 12 * steps);

InstallOtherMethod(Centralizer, "for a group and an element of a group ring",
    {G, x} -> not IsCollsElms(G, x), [IsGroup, IsElementOfFreeMagmaRing], 10,
function(G, x)
  local terms, encoding, values, found;
  WEDDERFAST.checks.Group(G);
  if not IsIdenticalObj(FamilyObj(x)!.familyMagma, FamilyObj(G)) then
    WEDDERFAST.Error("<G> is not a subgroup of the group of <x>");
  fi;
  terms := WEDDERFAST.kernel.Terms(x);
  if not (WEDDERFAST.idempotents.PaysToList(G, Length(terms.support))
      and IsSubset(G, terms.support)) then
    return WEDDERFAST.idempotents.CentraliserByTerms(G, x);
  fi;
  encoding := WEDDERFAST.groups.EncodingForListing(G);
  values := Set(terms.coefficients);
  found := WEDDERFAST.Call("centraliser",
      rec(group := encoding.data, support := List(terms.support, encoding.code),
          colours := List(terms.coefficients, c -> PositionSorted(values, c))));
  return WEDDERFAST.groups.SubgroupMaker(G)(
      List(found.generators, encoding.element), found.order);
end);

# The test in the arithmetic of any ring. An idempotent that is orthogonal to
# the sum of those before it is so to each of them.
WEDDERFAST.idempotents.IsCompleteInRing := function(R, list, central)
  local sum, e;
  sum := Zero(R);
  for e in list do
    if e * e <> e or not IsZero(e * sum) or not IsZero(sum * e) or (central
        and ForAny(GeneratorsOfGroup(UnderlyingMagma(R)), g -> e ^ g <> e)) then
      return false;
    fi;
    sum := sum + e;
  od;
  return sum = One(R);
end;

# The same by the kernel's products, for the <terms> of elements of <RG>.
WEDDERFAST.idempotents.IsCompleteInKernel := function(RG, terms, central)
  local elements, values, encoding, request;
  elements := Union(List(terms, t -> t.support));
  values := Union(List(terms, t -> Set(t.coefficients)));
  if not (IsSubset(UnderlyingMagma(RG), elements)
      and IsSubset(LeftActingDomain(RG), values)) then
    WEDDERFAST.Error("<list> must be a list of elements of the ring");
  fi;
  encoding := WEDDERFAST.groups.EncodingForListing(UnderlyingMagma(RG));
  request := WEDDERFAST.kernel.EncodeValues(LeftActingDomain(RG), values);
  request.group := encoding.data;
  request.elements := List(elements, encoding.code);
  request.list := List(terms, t -> rec(support := ListBlist(
      [1 .. Length(elements)], BlistList(elements, t.support)),
      coefficients := List(t.coefficients, c -> PositionSorted(values, c))));
  request.central := central;
  return WEDDERFAST.Call("are complete idempotents", request);
end;

WEDDERFAST.idempotents.IsCompleteSet := function(R, list, central)
  local F, terms;
  if not (IsDenseList(list) and IsFinite(list)
      and ForAll(list, e -> IsCollsElms(FamilyObj(R), FamilyObj(e)))) then
    WEDDERFAST.Error("<list> must be a list of elements of the ring");
  elif ForAny(list, IsZero) then
    WEDDERFAST.Error("<list> must not contain zero");
  elif WEDDERFAST.checks.IsGroupRing(R) and not IsEmpty(list) then
    F := LeftActingDomain(R);
    terms := List(list, WEDDERFAST.kernel.Terms);
    # GAP multiplies some thousand terms in a millisecond.
    if (IsCyclotomicCollection(F) or (IsField(F) and IsFinite(F)))
        and WEDDERFAST.idempotents.PaysToList(UnderlyingMagma(R),
            Sum(terms, t -> Length(t.support) ^ 2) / 1000) then
      return WEDDERFAST.idempotents.IsCompleteInKernel(R, terms, central);
    fi;
  fi;
  if not ForAll(list, e -> e in R) then
    WEDDERFAST.Error("<list> must be a list of elements of the ring");
  fi;
  return WEDDERFAST.idempotents.IsCompleteInRing(R, list, central);
end;

InstallMethod(IsCompleteSetOfOrthogonalIdempotents, [IsObject, IsObject],
function(R, list)
  if not IsRing(R) or One(R) = fail then
    WEDDERFAST.Error("<R> must be a ring with one");
  fi;
  return WEDDERFAST.idempotents.IsCompleteSet(R, list, false);
end);

# Orthogonal central idempotents are primitive when there are as many as there
# are components.
InstallMethod(IsCompleteSetOfPCIs, [IsObject, IsObject], function(FG, list)
  WEDDERFAST.checks.GroupAlgebra(FG);
  return WEDDERFAST.idempotents.IsCompleteSet(FG, list, true)
      and Length(list) = Length(WEDDERFAST.representations.Shapes(FG));
end);
