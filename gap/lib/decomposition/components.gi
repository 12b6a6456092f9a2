# The simple components of a semisimple group algebra, as lists of numbers.

# Installs a property of group rings that <holds>(F, G) decides for a field F
# and a finite group G.
WEDDERFAST.decomposition.InstallSemisimplicity := function(property, holds)
  InstallMethod(property, [IsObject], function(FG)
    if not WEDDERFAST.checks.IsGroupRing(FG) then
      WEDDERFAST.Error("<FG> must be a group ring");
    fi;
    return IsField(LeftActingDomain(FG))
        and WEDDERFAST.checks.IsFiniteGroup(UnderlyingMagma(FG))
        and holds(LeftActingDomain(FG), UnderlyingMagma(FG));
  end);
end;

WEDDERFAST.decomposition.InstallSemisimplicity(
    IsSemisimpleZeroCharacteristicGroupAlgebra,
    {F, _} -> Characteristic(F) = 0);
WEDDERFAST.decomposition.InstallSemisimplicity(IsSemisimpleRationalGroupAlgebra,
    {F, _} -> WEDDERFAST.checks.IsNumberField(F) and Conductor(F) = 1);
WEDDERFAST.decomposition.InstallSemisimplicity(IsSemisimpleANFGroupAlgebra,
    {F, _} -> WEDDERFAST.checks.IsNumberField(F));
WEDDERFAST.decomposition.InstallSemisimplicity(IsSemisimpleFiniteGroupAlgebra,
    {F, G} -> IsFinite(F) and Size(G) mod Characteristic(F) <> 0);

WEDDERFAST.decomposition.CheckComponentCount := function(count)
  if count > WEDDERFAST.kernel.Limits.components then
    WEDDERFAST.Error("the number of components, ", count,
        ", exceeds the limit of ", WEDDERFAST.kernel.LimitAsText("components"));
  fi;
end;

# The size of the extension of this <degree> of the finite field <F>.
WEDDERFAST.decomposition.ExtensionSize := function(F, degree)
  if degree * LogInt(Size(F), 2) > 2 ^ 28 then
    WEDDERFAST.Error("a centre has degree ", degree, " over the ",
        "field, and its size exceeds the limit of 2^28 bits");
  fi;
  return Size(F) ^ degree;
end;

# The sorted rec(degree, centreDegree, count) of the components over the finite
# field <F> into which these <runs> split.
WEDDERFAST.decomposition.FiniteCounts := {runs, F} ->
    WEDDERFAST.Call("over finite field", rec(runs := runs, size := Size(F)));

# The same for the one component with this degree and centre.
WEDDERFAST.decomposition.FiniteCount := {degree, centre, F} ->
    WEDDERFAST.decomposition.FiniteCounts([rec(count := 1, degree := degree,
        class := WEDDERFAST.decomposition.SplitClass(centre))], F)[1];

# The list with <entry>(part) once for each component in these <parts>.
WEDDERFAST.decomposition.Repeated := function(parts, entry)
  WEDDERFAST.decomposition.CheckComponentCount(Sum(parts, part -> part.count));
  return Concatenation(
      List(parts, part -> ListWithIdenticalEntries(part.count, entry(part))));
end;

# The sorted list of the [n, q] for these <parts> over <F>.
WEDDERFAST.decomposition.FiniteEntries := function(parts, F)
  local degrees, sizes;
  # The largest field comes first, so that a refusal does.
  degrees := Reversed(Set(parts, part -> part.centreDegree));
  sizes := List(degrees, f -> WEDDERFAST.decomposition.ExtensionSize(F, f));
  return WEDDERFAST.decomposition.Repeated(parts,
      part -> [part.degree, sizes[Position(degrees, part.centreDegree)]]);
end;

WEDDERFAST.decomposition.OverNumberField := {runs, F} ->
    WEDDERFAST.Call("over number field",
        rec(runs := runs, field := WEDDERFAST.kernel.EncodeField(F)));

# The list of the <entry>(degree, class) for the components over a number field
# into which these <runs> split. Equal components share one entry.
WEDDERFAST.decomposition.NumberFieldEntries := function(runs, F, entry)
  local found, distinct, entries, i, copies;
  found := WEDDERFAST.decomposition.OverNumberField(runs, F);
  distinct := List(found.distinct, run -> entry(run.degree, run.class));
  entries := [];
  for i in [1 .. Length(runs)] do
    copies := distinct{found.factors[i]};
    if runs[i].count > 1 then
      WEDDERFAST.decomposition.CheckComponentCount(
          Length(entries) + runs[i].count * Length(copies));
      copies := Concatenation(ListWithIdenticalEntries(runs[i].count, copies));
    fi;
    Append(entries, copies);
  od;
  return entries;
end;

WEDDERFAST.decomposition.NoteFractions := function(entries)
  if ForAny(entries, entry -> not IsInt(entry[1])) then
    Info(InfoWedderga, 1, "a component has a fractional matrix size");
  fi;
end;

InstallMethod(WedderburnDecompositionInfo, [IsObject], function(FG)
  local F, summary, bound, entries;
  F := WEDDERFAST.checks.GroupAlgebra(FG).field;
  summary := WEDDERFAST.decomposition.Summary(UnderlyingMagma(FG));
  if IsFinite(F) then
    return WEDDERFAST.decomposition.FiniteEntries(
        WEDDERFAST.decomposition.FiniteCounts(summary.runs, F), F);
  fi;
  bound := LcmInt(4, summary.exponent);
  entries := WEDDERFAST.decomposition.NumberFieldEntries(summary.runs, F,
      {degree, class} -> WEDDERFAST.algebras.EntryOfClass(degree, class,
          bound));
  WEDDERFAST.decomposition.NoteFractions(entries);
  return entries;
end);

InstallGlobalFunction(WedderburnDecompositionWithDivAlgParts, function(FG)
  local F, runs;
  if IsCharacterTable(FG) then
    return WEDDERFAST.decomposition.DivisionPartsOfTable(FG);
  fi;
  F := WEDDERFAST.checks.GroupAlgebra(FG).field;
  runs := WEDDERFAST.decomposition.Runs(UnderlyingMagma(FG));
  if IsFinite(F) then
    return List(WEDDERFAST.decomposition.FiniteEntries(
        WEDDERFAST.decomposition.FiniteCounts(runs, F), F), ShallowCopy);
  fi;
  return List(WEDDERFAST.decomposition.NumberFieldEntries(runs, F,
      {degree, class} -> WEDDERFAST.algebras.DivisionEntry(degree,
          WEDDERFAST.kernel.DecodeField(class.centre),
          WEDDERFAST.algebras.LocalIndicesOfClass(class))), StructuralCopy);
end);

InstallGlobalFunction(IsIsomorphicGroupAlgebra, function(FG, FH)
  local algebras, F, runs;
  algebras := List([FG, FH], A -> WEDDERFAST.checks.GroupAlgebra(A));
  F := algebras[1].field;
  if Characteristic(F) <> Characteristic(algebras[2].field)
      or Size(F) <> Size(algebras[2].field)
      or (not IsFinite(F) and F <> algebras[2].field) then
    WEDDERFAST.Error("the group algebras must be over the same field");
  elif Size(algebras[1].group) <> Size(algebras[2].group) then
    return false;
  fi;
  runs :=
      List(algebras, algebra -> WEDDERFAST.decomposition.Runs(algebra.group));
  if IsFinite(F) then
    return WEDDERFAST.decomposition.FiniteCounts(runs[1],
        F) = WEDDERFAST.decomposition.FiniteCounts(runs[2], F);
  fi;
  return WEDDERFAST.Call("are isomorphic", rec(first := runs[1],
      second := runs[2], field := WEDDERFAST.kernel.EncodeField(F)));
end);

# The [n, q] over the finite field <F> for a character with this centre.
WEDDERFAST.decomposition.FiniteEntry := {degree, centre, F} ->
    [degree, WEDDERFAST.decomposition.ExtensionSize(F,
        WEDDERFAST.decomposition.FiniteCount(degree, centre, F).centreDegree)];

# The class of the component of FG that belongs to the checked character <chi>.
WEDDERFAST.decomposition.ClassOverField := {F, G, chi} -> WEDDERFAST.Call(
    "class over", rec(class := WEDDERFAST.decomposition.ClassOfCharacter(G,
        chi), field := WEDDERFAST.kernel.EncodeField(F)));

InstallMethod(SimpleAlgebraByCharacterInfo, [IsObject, IsObject],
function(FG, chi)
  local F, G, entry;
  F := WEDDERFAST.checks.GroupAlgebra(FG).field;
  G := UnderlyingMagma(FG);
  chi := WEDDERFAST.checks.Character(G, chi);
  if IsFinite(F) then
    return WEDDERFAST.decomposition.FiniteEntry(chi[1],
        WEDDERFAST.kernel.EncodeFieldOf(chi), F);
  fi;
  entry := WEDDERFAST.algebras.EntryOfClass(chi[1],
      WEDDERFAST.decomposition.ClassOverField(F, G, chi),
      Lcm(4, Lcm(OrdersClassRepresentatives(UnderlyingCharacterTable(chi)))));
  WEDDERFAST.decomposition.NoteFractions([entry]);
  return entry;
end);

# Checks that <C> is a generating cyclotomic class of <F> modulo <m>, or a unit.
WEDDERFAST.decomposition.CheckGeneratingClass := function(F, m, C)
  if IsInt(C) and Gcd(C, m) = 1 then
    return;
  elif not (IsDenseList(C) and not IsEmpty(C) and ForAll(C, IsInt)
      and Gcd(C[1], m) = 1 and Set(C mod m) = Set(Size(F) * C mod m)
      and Length(Set(C mod m)) = Maximum(1, OrderMod(Size(F), m))) then
    WEDDERFAST.Error("<C> must be a generating cyclotomic class ",
        "modulo ", m, ", or a member of one");
  fi;
end;

# The pair is checked under either name: that costs no more than the answer.
WEDDERFAST.decomposition.EntryOfPair := function(args)
  local algebra, F, pair, centre, found, read;
  if not Length(args) in [3, 4] then
    WEDDERFAST.Error("the arguments are <FG>, <H>, <K> and, ",
        "over a finite field, a cyclotomic class");
  fi;
  algebra := WEDDERFAST.checks.GroupAlgebra(args[1]);
  F := algebra.field;
  pair := WEDDERFAST.groups.EncodePair(algebra.group, args[2], args[3],
      WEDDERFAST.groups.EncodingForPairs);
  if IsFinite(F) <> (Length(args) = 4) then
    WEDDERFAST.Error("a cyclotomic class <C> is needed over a finite ",
        "field, and only there");
  elif IsFinite(F) then
    centre := Rationals;
  else
    centre := F;
  fi;
  found := WEDDERFAST.Call("pair algebra",
      rec(pair := pair, field := WEDDERFAST.kernel.EncodeField(centre)));
  if IsFinite(F) then
    WEDDERFAST.decomposition.CheckGeneratingClass(F, found.algebra.order,
        args[4]);
    return WEDDERFAST.decomposition.FiniteEntry(found.degree,
        found.algebra.centre, F);
  fi;
  read := WEDDERFAST.algebras.DecodeAlgebra(found.degree, found.algebra);
  if Conductor(F) = 1 and Length(read.relations) = 1 then
    return [read.size, read.centre, read.order, read.relations, []];
  fi;
  return WEDDERFAST.algebras.Entry(read);
end;

InstallGlobalFunction(SimpleAlgebraByStrongSPInfo,
    {args...} -> WEDDERFAST.decomposition.EntryOfPair(args));

InstallGlobalFunction(SimpleAlgebraByStrongSPInfoNC,
    {args...} -> WEDDERFAST.decomposition.EntryOfPair(args));
