# Elements of a group algebra that come from one pair of subgroups.

# rec(encoding, pair) for the subgroups <H> and <K> of <G>, and what is <wanted>
# of them (src/idempotents/pairs.rs). An epsilon lies in the algebra of <H>, so
# for that <G> need not be small enough to list.
WEDDERFAST.idempotents.PairForElements := function(G, H, K, wanted)
  WEDDERFAST.checks.Subgroup(G, H, "H");
  WEDDERFAST.checks.Subgroup(G, K, "K");
  if wanted <> "normalisedSum" and not (IsSubset(H, K) and IsNormal(H, K)) then
    WEDDERFAST.Error("<K> must be a normal subgroup of <H>");
  elif wanted = "epsilon" then
    G := H;
  fi;
  return rec(encoding := WEDDERFAST.groups.EncodingForListing(G), pair :=
      WEDDERFAST.groups.EncodePair(G, H, K, WEDDERFAST.groups.EncodingOf));
end;

# The element with rational coefficients that is <wanted>, or fail.
WEDDERFAST.idempotents.RationalPairElement := function(FG, H, K, wanted)
  local algebra, given, found;
  algebra := WEDDERFAST.checks.GroupAlgebra(FG);
  if IsFinite(algebra.field) then
    WEDDERFAST.Error("without a cyclotomic class the field must have ",
        "characteristic 0");
  fi;
  given := WEDDERFAST.idempotents.PairForElements(algebra.group, H, K, wanted);
  found := WEDDERFAST.Call("rational pair element",
      rec(pair := given.pair, wanted := wanted));
  if found = fail then
    return fail;
  fi;
  return WEDDERFAST.kernel.RingElements(FG, given.encoding,
      WEDDERFAST.kernel.CyclotomicValue, found)[1];
end;

# A member of <C>, a cyclotomic class of <F> modulo <m> or a member of one.
WEDDERFAST.idempotents.ClassMember := function(F, m, C)
  if IsInt(C) then
    return C mod m;
  elif not (IsDenseList(C) and IsFinite(C) and ForAll(C, IsInt)
      and IsCyclotomicClass(Size(F), m, List(C, c -> c mod m))) then
    WEDDERFAST.Error("<C> must be a cyclotomic class modulo ", m,
        ", or a member of one");
  fi;
  return C[1] mod m;
end;

# A class names an idempotent only once a root of unity of order <m> is chosen,
# and a set of primitive idempotents rests on a normal basis. Where GAP has the
# splitting field at hand, its own choices are passed on to the kernel, so that
# known codes come out as they are known: the first traces of the standard root,
# and for those of the <degrees> that occur a normal element, as a polynomial in
# the <c>-th power of the root.
WEDDERFAST.idempotents.StandardChoices := function(F, m, c, degrees)
  local p, q, degree, L, root, digits, normal;
  p := Characteristic(F);
  q := Size(F);
  degree := OrderMod(q, m);
  if m = 1 or not IsFFECollection(F) or q ^ degree > 2 ^ 32
      or not IsCheapConwayPolynomial(p, LogInt(q ^ degree, p)) then
    return rec(traces := [], normal := []);
  fi;
  L := GF(p, LogInt(q ^ degree, p));
  root := PrimitiveRoot(L) ^ ((Size(L) - 1) / m);
  digits := WEDDERFAST.kernel.FiniteScalars(F).digits;
  normal := function(d)
    local powers;
    powers := Basis(AsField(GF(q), L),
        List([0 .. degree - 1], i -> root ^ (c * i)));
    return rec(degree := d, polynomial := List(Coefficients(powers,
        NormalBase(AsField(GF(q ^ (degree / d)), L))[1]), digits));
  end;
  return rec(traces := List([0 .. 2 * degree - 1], j -> digits(
      Sum([0 .. degree - 1], i -> root ^ (j * q ^ i)))), normal := List(
      Filtered(degrees, d -> d > 1 and degree mod d = 0), normal));
end;

# The element of <H> that <quotient>, a list [epi, gq], singles out modulo <K>.
WEDDERFAST.idempotents.GeneratorInQuotient := function(H, K, quotient)
  local epi;
  if not (IsDenseList(quotient) and Length(quotient) = 2
      and IsGeneralMapping(quotient[1]) and IsGroup(Source(quotient[1]))
      and IsGroup(Range(quotient[1])) and IsGroupHomomorphism(quotient[1])) then
    WEDDERFAST.Error("<quotient> must be a list of a homomorphism and ",
        "an element of its image");
  fi;
  epi := quotient[1];
  if not (IsIdenticalObj(FamilyObj(Source(epi)), FamilyObj(H))
      and IsSubset(Source(epi), H) and Kernel(epi) = K) then
    WEDDERFAST.Error("the homomorphism must be defined on <H> and ",
        "have kernel <K>");
  elif not WEDDERFAST.checks.IsElementOf(quotient[2], Image(epi, H)) then
    WEDDERFAST.Error("the given element does not generate <H>/<K>");
  fi;
  return PreImagesRepresentative(epi, quotient[2]);
end;

# The list of elements that is <wanted> for <args>: [FG, H, K, C], perhaps with
# a <quotient>.
WEDDERFAST.idempotents.FinitePairElements := function(args, wanted)
  local algebra, F, given, m, c, generator, degrees, class, scalars;
  algebra := WEDDERFAST.checks.GroupAlgebra(args[1]);
  F := algebra.field;
  if not IsFinite(F) then
    WEDDERFAST.Error("with a cyclotomic class the field must be finite");
  fi;
  given := WEDDERFAST.idempotents.PairForElements(algebra.group, args[2],
      args[3], wanted);
  m := Size(args[2]) / Size(args[3]);
  c := WEDDERFAST.idempotents.ClassMember(F, m, args[4]);
  generator := fail;
  if Length(args) = 5 then
    generator := given.encoding.code(
        WEDDERFAST.idempotents.GeneratorInQuotient(args[2], args[3], args[5]));
  fi;
  scalars := WEDDERFAST.kernel.FiniteScalars(F);
  degrees := [];
  if wanted = "trivialTwisting" then
    degrees := DivisorsInt(Size(algebra.group) / Size(args[2]));
  fi;
  class := WEDDERFAST.idempotents.StandardChoices(F, m / Gcd(m, c),
      c / Gcd(m, c), degrees);
  class.member := c;
  return WEDDERFAST.kernel.RingElements(args[1], given.encoding,
      scalars.value, WEDDERFAST.Call("finite pair elements",
          rec(pair := given.pair, generator := generator, field := scalars.data,
              class := class, wanted := wanted)));
end;

WEDDERFAST.idempotents.PairElement := function(args, wanted)
  if Length(args) = 3 then
    return WEDDERFAST.idempotents.RationalPairElement(args[1], args[2], args[3],
        wanted);
  elif not Length(args) in [4, 5] then
    WEDDERFAST.Error("the arguments are <FG>, <H>, <K> and, over a ",
        "finite field, <C> and perhaps <quotient>");
  fi;
  return WEDDERFAST.idempotents.FinitePairElements(args, wanted)[1];
end;

InstallGlobalFunction(IdempotentBySubgroups,
    {args...} -> WEDDERFAST.idempotents.PairElement(args, "epsilon"));

InstallGlobalFunction(CentralElementBySubgroups,
    {args...} -> WEDDERFAST.idempotents.PairElement(args, "sum"));

InstallMethod(PrimitiveCentralIdempotentBySP, [IsObject, IsObject, IsObject],
function(QG, H, K)
  WEDDERFAST.idempotents.RationalGroupAlgebra(QG);
  return WEDDERFAST.idempotents.RationalPairElement(QG, H, K, "normalisedSum");
end);

InstallMethod(Idempotent_eGsum, [IsObject, IsObject, IsObject],
function(QG, H, K)
  local e;
  WEDDERFAST.idempotents.RationalGroupAlgebra(QG);
  e := WEDDERFAST.idempotents.RationalPairElement(QG, H, K, "orthogonalSum");
  if e = fail then
    return fail;
  fi;
  return [[H, K], e];
end);

InstallMethod(PrimitiveIdempotentsNilpotent,
    [IsObject, IsObject, IsObject, IsObject, IsObject],
function(FG, H, K, C, quotient)
  if not IsNilpotentGroup(WEDDERFAST.checks.GroupAlgebra(FG).group) then
    WEDDERFAST.Error("the group is not nilpotent");
  fi;
  return WEDDERFAST.idempotents.FinitePairElements([FG, H, K, C, quotient],
      "nilpotent");
end);

InstallMethod(PrimitiveIdempotentsTrivialTwisting,
    [IsObject, IsObject, IsObject, IsObject, IsObject],
    {FG, H, K, C, quotient} -> WEDDERFAST.idempotents.FinitePairElements(
        [FG, H, K, C, quotient], "trivialTwisting"));

InstallMethod(IsTwistingTrivial, [IsObject, IsObject, IsObject], {G, H,
    K} -> WEDDERFAST.Call("has trivial twisting", WEDDERFAST.groups.EncodePair(
    G, H, K, WEDDERFAST.groups.EncodingForListing)));

InstallMethod(LinCharByKernel, [IsObject, IsObject], function(H, K)
  local epi, m, generator, powers, exponents;
  WEDDERFAST.checks.Group(H);
  WEDDERFAST.checks.Subgroup(H, K, "K");
  if IsNormal(H, K) and HasAbelianFactorGroup(H, K) then
    epi := NaturalHomomorphismByNormalSubgroupNC(H, K);
  fi;
  if not (IsBound(epi) and IsCyclic(Image(epi))) then
    WEDDERFAST.Error("<K> must be a normal subgroup of <H> ",
        "with cyclic quotient");
  fi;
  m := Size(Image(epi));
  generator := Product(MinimalGeneratingSet(Image(epi)), One(Image(epi)));
  exponents := [0 .. m - 1];
  powers := List(exponents, i -> generator ^ i);
  SortParallel(powers, exponents);
  return Character(H, List(ConjugacyClasses(CharacterTable(H)), class -> E(m)
      ^ exponents[PositionSorted(powers, Image(epi, Representative(class)))]));
end);
