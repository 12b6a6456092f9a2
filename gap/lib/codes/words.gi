# Cyclotomic classes and group codes.

# The most entries that a returned list of classes or of code words may hold in
# all. At eight bytes each they fill a gigabyte.
WEDDERFAST.codes.MaxListedEntries := 2 ^ 27;

WEDDERFAST.codes.CheckCoprimePair := function(q, n)
  if not (IsPosInt(q) and IsPosInt(n)) then
    WEDDERFAST.Error("<q> and <n> must be positive integers");
  elif GcdInt(q, n) <> 1 then
    WEDDERFAST.Error("<q> and <n> must be coprime");
  fi;
end;

InstallGlobalFunction(CyclotomicClasses, function(q, n)
  local seen, classes, start, class, i;
  WEDDERFAST.codes.CheckCoprimePair(q, n);
  if n > WEDDERFAST.codes.MaxListedEntries then
    WEDDERFAST.Error("the limit for <n> is ",
        WEDDERFAST.codes.MaxListedEntries);
  fi;
  q := q mod n;
  seen := BlistList([1 .. n], []);
  classes := [];
  for start in [0 .. n - 1] do
    if not seen[start + 1] then
      class := [];
      i := start;
      repeat
        Add(class, i);
        seen[i + 1] := true;
        i := i * q mod n;
      until i = start;
      Add(classes, class);
    fi;
  od;
  return classes;
end);

InstallGlobalFunction(IsCyclotomicClass, function(q, n, C)
  local i, length;
  WEDDERFAST.codes.CheckCoprimePair(q, n);
  if not (IsDenseList(C) and Length(C) <= WEDDERFAST.codes.MaxListedEntries
      and ForAll(C, IsInt)) then
    WEDDERFAST.Error("<C> must be a list of integers");
  elif IsEmpty(C) then
    return false;
  fi;
  C := Set(C);
  i := C[1];
  length := 0;
  repeat
    i := i * q mod n;
    length := length + 1;
  until i = C[1] or length > Length(C) or not i in C;
  return i = C[1] and length = Length(C);
end);

WEDDERFAST.codes.CheckCodeArguments := function(F, S)
  if not (IsField(F) and IsFFECollection(F)) then
    WEDDERFAST.Error("<F> must be a finite field");
  elif not (IsList(S) and IsMultiplicativeElementWithInverseCollection(S)
      and IsFinite(S) and IsDuplicateFreeList(S)) then
    WEDDERFAST.Error("<S> must list the group elements, each once");
  fi;
end;

WEDDERFAST.codes.CodeWord := function(F, S, a)
  local terms, word, positions;
  if not (IsElementOfFreeMagmaRing(a)
      and IsIdenticalObj(FamilyObj(a)!.familyMagma, FamilyObj(S))) then
    WEDDERFAST.Error(
        "expected an element of a group ring of the group that <S> lists");
  fi;
  terms := WEDDERFAST.kernel.Terms(a);
  if not WEDDERFAST.checks.IsElementOf(ZeroCoefficient(a), F)
      or not ForAll(terms.coefficients, c -> c in F) then
    WEDDERFAST.Error("the coefficients do not lie in <F>");
  fi;
  word := ListWithIdenticalEntries(Length(S), Zero(F));
  positions := List(terms.support, g -> Position(S, g));
  if fail in positions then
    WEDDERFAST.Error("<S> lacks the group element ",
        terms.support[Position(positions, fail)]);
  fi;
  word{positions} := terms.coefficients;
  return word;
end;

InstallGlobalFunction(CodeWordByGroupRingElement, function(F, S, a)
  WEDDERFAST.codes.CheckCodeArguments(F, S);
  return WEDDERFAST.codes.CodeWord(F, S, a);
end);

InstallGlobalFunction(CodeByLeftIdeal, function(F, G, S, I)
  local rows, words, row;
  WEDDERFAST.codes.CheckCodeArguments(F, S);
  WEDDERFAST.checks.Group(G);
  if Length(S) <> Size(G)
      or not ForAll(S, g -> WEDDERFAST.checks.IsElementOf(g, G)) then
    WEDDERFAST.Error("<S> must list the elements of <G>");
  elif not (IsElementOfFreeMagmaRingCollection(I) and IsLeftModule(I)
      and IsIdenticalObj(ElementsFamily(FamilyObj(I))!.familyMagma,
          FamilyObj(G)) and LeftActingDomain(I) = F) then
    WEDDERFAST.Error("<I> must be a left ideal of <F>[<G>]");
  elif Size(I) * Length(S) > WEDDERFAST.codes.MaxListedEntries then
    WEDDERFAST.Error(Size(F), "^", Dimension(I), " words of length ",
        Length(S), " pass the limit of ", WEDDERFAST.codes.MaxListedEntries,
        " letters; apply CodeWordByGroupRingElement to a basis of <I> ",
        "instead");
  fi;
  rows := List(Basis(I), a -> WEDDERFAST.codes.CodeWord(F, S, a));
  words := [ListWithIdenticalEntries(Length(S), Zero(F))];
  for row in Reversed(rows) do
    words := ListX(AsSSortedList(F), words, {c, word} -> word + c * row);
  od;
  return words;
end);
