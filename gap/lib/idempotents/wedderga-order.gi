# Wedderga's order of the primitive central idempotents, which follows Irr(G).
# It was found by comparing outputs. The entry that belongs to a character chi
# has the traces of chi(g) as coefficients, so it is that of chi's complex
# conjugate.

# The values of the irreducible characters, in the order in which they are met
# over a number field: Galois conjugates together, under the automorphisms in
# GAP's transversal of their stabiliser, ascending.
WEDDERFAST.idempotents.CharactersByGaloisClass := function(G)
  local n, galois, seen, list, chi, stabiliser, conjugates;
  n := Exponent(G);
  galois := GaloisGroup(CyclotomicField(n));
  seen := [];
  list := [];
  for chi in List(Irr(G), ValuesOfClassFunction) do
    if ForAll(chi, IsRat) then
      Add(list, chi);
    elif not chi in seen then
      stabiliser := Stabilizer(galois, chi, OnTuples);
      conjugates := List(Set(AsList(RightTransversal(galois, stabiliser))),
          sigma -> OnTuples(chi, sigma));
      UniteSet(seen, conjugates);
      Append(list, conjugates);
    fi;
  od;
  return list;
end;

# For each class of <characters> that are conjugate over <F>, in the order of
# their first members, the sum of the chi(1) chi.
WEDDERFAST.idempotents.CharacterTraces := function(F, characters)
  local seen, traces, chi, n, units, orbit;
  seen := [];
  traces := [];
  for chi in characters do
    if not chi in seen then
      n := Conductor(chi);
      if IsFinite(F) then
        units := List([1 .. Maximum(1, OrderMod(Size(F), n))],
            i -> PowerModInt(Size(F), i, n));
      else
        units := WEDDERFAST.kernel.GaloisResidues(F, n);
      fi;
      orbit := Set(units, t -> GaloisCyc(chi, Maximum(t, 1)));
      UniteSet(seen, orbit);
      Add(traces, chi[1] * Sum(orbit));
    fi;
  od;
  return traces;
end;

# The cyclotomic integers <values>, reduced into the finite field <F>, whose
# Frobenius fixes them. The results are known to lie among the <residues>.
WEDDERFAST.idempotents.ReducedValues := function(F, values, residues)
  local p, n, ideal, reduced, x;
  p := Characteristic(F);
  if IsFFECollection(F) and ForAll(Set(values, Conductor),
      m -> m = 1 or IsCheapConwayPolynomial(p, OrderMod(p, m))) then
    # The prime of GAP's Brauer characters.
    return List(values, x -> FrobeniusCharacterValue(x, p));
  fi;
  # Any prime will do. GAP cannot factor over every field, so the ideal grows
  # by the first residue that each value can have.
  n := Conductor(values);
  ideal := UnivariatePolynomial(F, CyclotomicPol(n) * One(F));
  reduced := [];
  for x in values do
    x := UnivariatePolynomial(F, CoeffsCyc(x, n) * One(F)) mod ideal;
    if Degree(x) > 0 then
      ideal := Gcd(ideal,
          x - First(residues, c -> Degree(Gcd(ideal, x - c)) > 0));
    fi;
    Add(reduced, Value(x mod ideal, Zero(F)));
  od;
  return reduced;
end;

# The primitive central <idempotents> of <FG>, rearranged.
WEDDERFAST.idempotents.InWeddergasOrder := function(FG, idempotents)
  local G, F, wanted, values, reduced, representatives, found, positions;
  G := UnderlyingMagma(FG);
  F := LeftActingDomain(FG);
  representatives := List(ConjugacyClasses(CharacterTable(G)), Representative);
  found := List(List(idempotents, WEDDERFAST.kernel.Terms), terms ->
      List(representatives, function(g)
        local i;
        i := PositionSet(terms.support, g);
        if i = fail then
          return Zero(F);
        fi;
        return Size(G) * terms.coefficients[i];
      end));
  if IsFinite(F) then
    wanted := WEDDERFAST.idempotents.CharacterTraces(F,
        List(Irr(G), ValuesOfClassFunction));
    values := Union(wanted);
    reduced := WEDDERFAST.idempotents.ReducedValues(F, values, Union(found));
    wanted := List(wanted,
        row -> List(row, x -> reduced[PositionSorted(values, x)]));
  else
    wanted := WEDDERFAST.idempotents.CharacterTraces(F,
        WEDDERFAST.idempotents.CharactersByGaloisClass(G));
  fi;
  positions := List(wanted, row -> Position(found, row));
  if SortedList(positions) <> [1 .. Length(found)] then
    WEDDERFAST.Error("internal error, please report it: ",
        "the idempotents are not those of the character table");
  fi;
  return idempotents{positions};
end;
