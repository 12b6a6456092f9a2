# Quaternion algebras over the rationals, by Hilbert symbols.

# [a, b] if A has a basis 1, i, j, k with i^2 = a, j^2 = b and ij = -ji = k as
# QuaternionAlgebra makes it; fail for any other algebra.
WEDDERFAST.algebras.QuaternionParameters := function(A)
  local basis, parameters;
  if not IsFLMLOR(A) then
    WEDDERFAST.Error("<A> must be an algebra");
  elif not (IsQuaternionCollection(A) and HasIsFullSCAlgebra(A)
      and IsFullSCAlgebra(A)
      and WEDDERFAST.checks.IsNumberField(LeftActingDomain(A))) then
    return fail;
  fi;
  basis := CanonicalBasis(A);
  parameters := List(basis{[2, 3]}, x -> ExtRepOfObj(x ^ 2)[1]);
  if 0 in parameters or not IsSubset(LeftActingDomain(A), parameters) then
    WEDDERFAST.Error("the parameters must be nonzero elements of the field");
  fi;
  return parameters;
end;

WEDDERFAST.algebras.IsRationalSquare := x -> x > 0
    and ForAll([NumeratorRat(x), DenominatorRat(x)], n -> RootInt(n) ^ 2 = n);

# The primes that occur to an odd power in one of the rationals. Common factors
# are split off first, and squares are never factored.
WEDDERFAST.algebras.OddPowerPrimes := function(rationals)
  local numbers, parts, primes, Rest, n, factors;
  numbers := Set(Concatenation(List(rationals,
      x -> [AbsInt(NumeratorRat(x)), DenominatorRat(x)])));
  parts := Union(List(numbers, n -> List(numbers, m -> Gcd(n, m))));
  primes := Filtered(Primes, p -> Product(numbers) mod p = 0);
  Rest := n -> n / Product(primes, p -> p ^ PValuation(n, p));
  for n in parts do
    if IsProbablyPrimeInt(SmallestRootInt(Rest(n))) then
      AddSet(primes, SmallestRootInt(Rest(n)));
    elif not WEDDERFAST.algebras.IsRationalSquare(Rest(n)) then
      # Pollard's method gives up after seconds, at factors near 10^11.
      factors := FactorsInt(Rest(n) : quiet, RhoTrials := 2 ^ 19);
      UniteSet(primes, Filtered(factors, IsProbablyPrimeInt));
    fi;
  od;
  n := First(List(numbers, Rest),
      n -> not WEDDERFAST.algebras.IsRationalSquare(n));
  if n <> fail then
    WEDDERFAST.Error("cannot factor a number of ", LogInt(n, 10) + 1,
        " digits");
  fi;
  return Filtered(primes, p -> ForAny(rationals,
                                      x -> IsOddInt(PValuation(x, p))));
end;

# Serre, A Course in Arithmetic, chapter III, Theorem 1.
WEDDERFAST.algebras.HilbertSymbol := function(a, b, p)
  local alpha, beta, u, v;
  if p = infinity then
    return SignInt(NumeratorRat(Maximum(a, b)));
  fi;
  alpha := PValuation(a, p);
  beta := PValuation(b, p);
  u := a / p ^ alpha;
  v := b / p ^ beta;
  if p = 2 then
    u := u mod 8;
    v := v mod 8;
    return (-1) ^ ((u - 1) * (v - 1) / 4
                   + alpha * (v ^ 2 - 1) / 8 + beta * (u ^ 2 - 1) / 8);
  fi;
  return (-1) ^ (alpha * beta * (p - 1) / 2 mod 2)
      * Jacobi(u mod p, p) ^ beta * Jacobi(v mod p, p) ^ alpha;
end;

WEDDERFAST.algebras.QuaternionLocalIndices := function(a, b)
  local places;
  if WEDDERFAST.algebras.IsRationalSquare(a)
      or WEDDERFAST.algebras.IsRationalSquare(b) then
    return [];
  fi;
  places := Union([2, infinity], WEDDERFAST.algebras.OddPowerPrimes([a, b]));
  return List(Filtered(places,
      p -> WEDDERFAST.algebras.HilbertSymbol(a, b, p) = -1), p -> [p, 2]);
end;

InstallGlobalFunction(LocalIndicesOfRationalQuaternionAlgebra, function(A)
  local parameters;
  parameters := WEDDERFAST.algebras.QuaternionParameters(A);
  if parameters = fail or LeftActingDomain(A) <> Rationals then
    return fail;
  fi;
  return WEDDERFAST.algebras.QuaternionLocalIndices(parameters[1],
                                           parameters[2]);
end);

# The places where a list of local indices, none above 2, has a 2.
WEDDERFAST.algebras.PlacesOfIndexTwo := function(indices)
  local IsPair;
  IsPair := pair -> IsDenseList(pair) and Length(pair) = 2
      and (IsInfinity(pair[1])
           or IsPosInt(pair[1]) and IsProbablyPrimeInt(pair[1]))
      and IsInt(pair[2]) and pair[2] in [1, 2];
  if not (IsList(indices) and IsSmallList(indices) and IsDenseList(indices)
      and ForAll(indices, IsPair)
      and IsDuplicateFreeList(List(indices, pair -> pair[1]))) then
    WEDDERFAST.Error("local indices must be pairs [p, m] with m at ",
        "most 2, for distinct primes p or infinity");
  fi;
  return Set(Filtered(indices, pair -> pair[2] = 2), pair -> pair[1]);
end;

InstallGlobalFunction(IsRationalQuaternionAlgebraADivisionRing, function(A)
  local indices;
  indices := LocalIndicesOfRationalQuaternionAlgebra(A);
  if indices = fail then
    return fail;
  fi;
  return not IsEmpty(indices);
end);

InstallGlobalFunction(LocalIndicesOfRationalSymbolAlgebra, function(a, b)
  if not (IsRat(a) and IsRat(b)) then
    WEDDERFAST.Error("<a> and <b> must be rationals");
  elif not ForAll([a, b],
      x -> x = -1 or IsPosInt(x) and IsProbablyPrimeInt(x)) then
    return fail;
  fi;
  return WEDDERFAST.algebras.QuaternionLocalIndices(a, b);
end);

InstallGlobalFunction(LocalIndicesOfTensorProductOfQuadraticAlgs, function(L, M)
  local places;
  places :=
      List([L, M], indices -> WEDDERFAST.algebras.PlacesOfIndexTwo(indices));
  return List(Difference(Union(places), Intersection(places)), p -> [p, 2]);
end);
