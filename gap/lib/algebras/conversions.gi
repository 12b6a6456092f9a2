# Between cyclotomic, cyclic and quaternion algebras.
#
# The cyclic algebra [F, K, [c]] is K<u> with u^[K:F] = c. The list names no
# automorphism, so we fix one: u^-1 x u = GaloisCyc(x, s), where s is the least
# residue modulo the conductor of K that generates Gal(K/F).

# The order of the automorphism t in the Galois group of an extension.
WEDDERFAST.algebras.RelativeOrder := {extension, t} ->
    First(DivisorsInt(Length(extension.lower)), d -> PowerModInt(t, d,
        extension.modulus) mod extension.modulus in extension.upper);

# The extension K/F with its degree and its generator s, which is fail unless
# the extension is cyclic.
WEDDERFAST.algebras.CyclicExtension := function(F, K)
  local extension;
  extension := WEDDERFAST.algebras.AbelianExtension(F, K);
  extension.degree := Length(extension.lower) / Length(extension.upper);
  extension.generator := First(extension.lower,
      t -> WEDDERFAST.algebras.RelativeOrder(extension, t) = extension.degree);
  return extension;
end;

WEDDERFAST.algebras.CheckedCyclicAlgebra := function(A)
  local extension;
  if not (IsDenseList(A) and Length(A) = 3
      and ForAll(A{[1, 2]}, WEDDERFAST.checks.IsNumberField)
      and IsDenseList(A[3]) and Length(A[3]) = 1) then
    WEDDERFAST.Error(
        "<A> must be a list [F, K, [c]] with abelian number fields F and K");
  elif not IsSubset(A[2], A[1]) then
    WEDDERFAST.Error("K does not contain F");
  elif not (IsCyc(A[3][1]) and A[3][1] <> 0 and A[3][1] in A[1]) then
    WEDDERFAST.Error("c must be a nonzero element of F");
  fi;
  extension := WEDDERFAST.algebras.CyclicExtension(A[1], A[2]);
  if extension.generator = fail then
    WEDDERFAST.Error("the extension K/F is not cyclic");
  fi;
  return extension;
end;

# K<u> with u^[K:F] = c, where u acts on K as the residue t. The power of u
# that acts as s takes its place.
WEDDERFAST.algebras.CyclicAlgebra := function(F, K, t, c)
  local extension, m, e;
  extension := WEDDERFAST.algebras.CyclicExtension(F, K);
  m := extension.modulus;
  e := First([1 .. extension.degree], e -> extension.degree = 1
      or PowerModInt(t, e, m) / extension.generator mod m in extension.upper);
  return [F, K, [c ^ e]];
end;

# The factor of a presentation that belongs to its generator i, once that has
# been made to commute with the others and has the power c.
WEDDERFAST.algebras.CyclicFactor := function(presentation, i, c)
  local k, extension, lifts, K;
  k := presentation.order;
  extension := WEDDERFAST.algebras.RootExtension(presentation.centre, k);
  lifts := List(presentation.relations,
                r -> First(extension.lower, t -> (t - r[2]) mod k = 0));
  K := WEDDERFAST.algebras.FieldFixedBy(extension.modulus,
      Union(extension.upper, lifts{Difference([1 .. Length(lifts)], [i])}));
  return WEDDERFAST.algebras.CyclicAlgebra(presentation.centre, K, lifts[i], c);
end;

# x x^u ... x^(u^(n - 1)), where u acts as the residue a.
WEDDERFAST.algebras.PartialNorm := {x, a, n} ->
    Product([0 .. n - 1], e -> GaloisCyc(x, a ^ e));

# An x in CF(k) with x^u = alpha x, where u acts by the relation and alpha has
# norm 1 (Hilbert's Theorem 90).
WEDDERFAST.algebras.Hilbert90 := function(k, relation, alpha)
  local weights, j, x;
  weights := List([0 .. relation[1] - 1],
      e -> 1 / WEDDERFAST.algebras.PartialNorm(alpha, relation[2], e));
  for j in [0 .. k - 1] do
    x := weights * List([0 .. relation[1] - 1],
                        e -> E(k) ^ (j * PowerModInt(relation[2], e, k)));
    if x <> 0 then
      return x;
    fi;
  od;
end;

# For generators u and v with the given relations and v u = u v E(k)^c: the
# powers of commuting multiples u x and v y, or fail. By Theorem 90 there is an
# x as soon as the power of v y is central.
WEDDERFAST.algebras.CommutingPowers := function(k, u, v, c, y)
  local Power, x;
  Power := {w, x} ->
      E(k) ^ w[3] * WEDDERFAST.algebras.PartialNorm(x, w[2], w[1]);
  if y = 0 or GaloisCyc(Power(v, y), u[2]) <> Power(v, y) then
    return fail;
  fi;
  x := WEDDERFAST.algebras.Hilbert90(k, v, E(k) ^ c * GaloisCyc(y, u[2]) / y);
  return [Power(u, x), Power(v, y)];
end;

# Finding y is a norm equation; only roots of unity and their sums with 1 are
# tried.
WEDDERFAST.algebras.SeparatedPowers := function(presentation)
  local k, u, v, c, roots, y, powers;
  k := presentation.order;
  u := presentation.relations[1];
  v := presentation.relations[2];
  c := presentation.commutators[1][1];
  roots := List([0 .. k - 1], j -> E(k) ^ j);
  for y in Concatenation(roots, 1 + roots, 1 - roots) do
    powers := WEDDERFAST.algebras.CommutingPowers(k, u, v, c, y);
    if powers <> fail then
      return powers;
    fi;
    powers := WEDDERFAST.algebras.CommutingPowers(k, v, u, -c, y);
    if powers <> fail then
      return Reversed(powers);
    fi;
  od;
  WEDDERFAST.Error("found no multiples of the generators that commute");
end;

# A square root of x, if x is a rational multiple of a root of unity and the
# root lies in a field that GAP can build; otherwise fail.
WEDDERFAST.algebras.CyclotomicSqrt := function(x)
  local root, q, limit, d;
  root := First(List([0 .. Conductor(x) - 1], j -> E(2 * Conductor(x)) ^ j),
                root -> IsRat(x / root ^ 2));
  if root = fail then
    return fail;
  fi;
  q := x / root ^ 2;
  limit := WEDDERFAST.algebras.MaxBuiltConductor / 4;
  d := First([1 .. limit],
             d -> WEDDERFAST.algebras.IsRationalSquare(AbsoluteValue(q) / d));
  if d = fail then
    return fail;
  fi;
  d := d * SignInt(NumeratorRat(q));
  q := q / d;
  return root * Sqrt(d) * RootInt(NumeratorRat(q)) / RootInt(DenominatorRat(q));
end;

InstallGlobalFunction(ConvertCyclicCyclotomicAlgToCyclicAlg, function(A)
  local presentation, relations;
  presentation := WEDDERFAST.algebras.Presentation(A);
  relations := presentation.relations;
  if Length(relations) > 1 then
    WEDDERFAST.Error("the algebra has more than one generator");
  elif IsEmpty(relations) then
    return [presentation.size, [presentation.centre, presentation.centre, [1]]];
  fi;
  return [presentation.size, WEDDERFAST.algebras.CyclicFactor(presentation, 1,
      E(presentation.order) ^ relations[1][3])];
end);

InstallGlobalFunction(ConvertCyclicAlgToCyclicCyclotomicAlg, function(A)
  local extension, k, b, a;
  extension := WEDDERFAST.algebras.CheckedCyclicAlgebra(A);
  if extension.degree = 1 then
    return [1, A[1]];
  fi;
  k := CyclotomicExtensionGenerator(A[2], A[1]);
  if k = fail then
    WEDDERFAST.Error("no root of unity generates K over F");
  fi;
  b := First([0 .. k - 1], b -> E(k) ^ b = A[3][1]);
  if b = fail then
    WEDDERFAST.Error("c is not a root of unity");
  fi;
  # An even generator comes from an odd conductor, which k may double.
  a := First(extension.generator + [0, extension.modulus], IsOddInt);
  return [1, A[1], k, [extension.degree, a mod k, b]];
end);

InstallGlobalFunction(ConvertQuadraticAlgToQuaternionAlg, function(A)
  local extension, s, d, x;
  extension := WEDDERFAST.algebras.CheckedCyclicAlgebra(A);
  if extension.degree <> 2 then
    WEDDERFAST.Error("the extension K/F is not quadratic");
  fi;
  s := extension.generator;
  d := First(Concatenation(List(DivisorsInt(extension.modulus), d -> [-d, d])),
             d -> Sqrt(d) in A[2] and not Sqrt(d) in A[1]);
  if d = fail then
    x := First(GeneratorsOfField(A[2]), x -> not x in A[1]);
    d := (x - GaloisCyc(x, s)) ^ 2;
  fi;
  return QuaternionAlgebra(A[1], d, A[3][1]);
end);

InstallGlobalFunction(ConvertQuaternionAlgToQuadraticAlg, function(A)
  local parameters, F, a, b, pair, root, p;
  parameters := WEDDERFAST.algebras.QuaternionParameters(A);
  if parameters = fail then
    WEDDERFAST.Error(
        "<A> must be a quaternion algebra over an abelian number field");
  fi;
  F := LeftActingDomain(A);
  a := parameters[1];
  b := parameters[2];
  # Any one of i, j and k can generate K.
  for pair in [[a, b], [b, a], [-a * b, a]] do
    root := WEDDERFAST.algebras.CyclotomicSqrt(pair[1]);
    if root <> fail and root in F then
      # The algebra is split, and so contains every quadratic extension.
      p := First(Primes, p -> not Sqrt(-p) in F);
      return [F, WEDDERFAST.algebras.Adjoin(F, [Sqrt(-p)]), [1]];
    elif root <> fail and Lcm(Conductor(root),
        Conductor(F)) <= WEDDERFAST.algebras.MaxBuiltConductor then
      return [F, WEDDERFAST.algebras.Adjoin(F, [root]), [pair[2]]];
    fi;
  od;
  WEDDERFAST.Error("found no square root of a, b or -ab in a ",
      "cyclotomic field of conductor at most ",
      WEDDERFAST.algebras.MaxBuiltConductor);
end);

InstallGlobalFunction(DecomposeCyclotomicAlgebra, function(A)
  local presentation, powers;
  presentation := WEDDERFAST.algebras.Presentation(A);
  if Length(presentation.relations) = 1 then
    return ConvertCyclicCyclotomicAlgToCyclicAlg(A)[2];
  elif Length(presentation.relations) <> 2 then
    return fail;
  fi;
  powers := WEDDERFAST.algebras.SeparatedPowers(presentation);
  return List([1, 2],
      i -> WEDDERFAST.algebras.CyclicFactor(presentation, i, powers[i]));
end);
