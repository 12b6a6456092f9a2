# Symmetry-adapted bases. A part from the kernel is a record with
#   matrices  the images of the generators,
#   copies    a basis of each copy,
#   isSplit   whether it is absolutely irreducible,
#   seeds     if they are known, the images of its first basis vector under all
#             homomorphisms into the representation.

WEDDERFAST.symmetry.PartsOverNumberField := function(F, given)
  local request, found;
  request := rec(field := WEDDERFAST.kernel.EncodeField(F), answers := [],
      isFinite := given.isFinite,
      action := WEDDERFAST.symmetry.EncodeAction(given.images, given.degree));
  found := WEDDERFAST.Call("adapted basis", request);
  if IsBound(found.questions) then
    request.answers := List(found.questions,
        question -> WEDDERFAST.symmetry.Answer(F, given.group, question));
    found := WEDDERFAST.Call("adapted basis", request);
  fi;
  return List(found.parts, part -> rec(isSplit := part.endomorphisms = 1,
      matrices := WEDDERFAST.symmetry.DecodeScaled(part.action), copies :=
          Concatenation(List(part.copies, WEDDERFAST.symmetry.DecodeScaled))));
end;

# The order of a matrix group may be hard to find, and the kernel does without.
WEDDERFAST.symmetry.CheckCharacteristic := function(F, G)
  if (HasSize(G) and IsFinite(G))
      or (IsPermGroup(G) and Characteristic(F) <= NrMovedPoints(G)) then
    if Size(G) mod Characteristic(F) = 0 then
      WEDDERFAST.Error("the characteristic ", Characteristic(F),
          " divides the order of the group");
    fi;
  fi;
end;

WEDDERFAST.symmetry.PartsOverFiniteField := function(F, given)
  local coded;
  WEDDERFAST.symmetry.CheckCharacteristic(F, given.group);
  if Size(F) >= 2 ^ 63 then
    WEDDERFAST.Error("the field exceeds the limit of 2^63 elements");
  fi;
  coded := WEDDERFAST.kernel.CodedField(F);
  return List(WEDDERFAST.Call("finite adapted basis", rec(field := coded.data,
      matrices :=
          WEDDERFAST.symmetry.EncodeFinite(coded, given.images, given.degree))),
      part -> rec(isSplit := Length(part.seeds) = Length(part.copies),
          matrices := List(part.matrices, coded.matrix),
          copies := List(part.copies, coded.matrix),
          seeds := coded.matrix(part.seeds)));
end;

# The result for a <given> representation, as in given.gi. Its component
# `origin` is for commutant.gi.
WEDDERFAST.symmetry.Adapted := function(F, given)
  local parts, basis, count, origin, i;
  if not (WEDDERFAST.checks.IsNumberField(F) or IsField(F) and IsFinite(F)) then
    WEDDERFAST.Error("<F> must be a finite field or an abelian number field");
  fi;
  WEDDERFAST.symmetry.CheckEntries(F, given.images);
  if IsFinite(F) then
    parts := WEDDERFAST.symmetry.PartsOverFiniteField(F, given);
  else
    parts := WEDDERFAST.symmetry.PartsOverNumberField(F, given);
  fi;
  WEDDERFAST.representations.CheckUnitary({} ->
      Concatenation(List(parts, part -> part.matrices)));
  basis := Concatenation(Concatenation(List(parts, part -> part.copies)));
  origin := rec(field := F, images := given.images, seeds := [],
      areSplit := List(parts, part -> part.isSplit));
  for i in [1 .. Length(parts)] do
    if parts[i].isSplit then
      origin.seeds[i] := List(parts[i].copies, copy -> copy[1]);
    elif IsBound(parts[i].seeds) then
      origin.seeds[i] := parts[i].seeds;
    fi;
  od;
  count := Length(GeneratorsOfGroup(given.group));
  return rec(basis := ImmutableMatrix(F, basis), origin := origin,
      parts := List(parts, part -> rec(matrices := part.matrices{[1 .. count]},
          multiplicity := Length(part.copies))));
end;

InstallGlobalFunction(SymmetryAdaptedBasis,
    {F, rho} -> WEDDERFAST.symmetry.Adapted(F, WEDDERFAST.symmetry.Given(rho)));
