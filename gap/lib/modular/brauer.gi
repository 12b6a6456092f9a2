# Brauer tables, from the simple modules (src/modular/brauer.rs).
#
# GAP lifts Z(q) to E(q - 1). So the root of unity that stands for E(n) is a
# power of Z(p, d), if GAP has the Conway polynomial for that. It matters only
# for classes that are not rational, and orders without a common divisor do not
# depend on each other.

# The classes of the <orders> that common divisors link.
WEDDERFAST.modular.LinkedOrders := function(orders)
  local parts, n, meets;
  parts := [];
  for n in orders do
    meets := part -> Gcd(n, Lcm(part)) > 1;
    parts := Concatenation(Filtered(parts, part -> not meets(part)),
        [Union(Union(Filtered(parts, meets)), [n])]);
  od;
  return parts;
end;

# For each of the linked <orders> the coefficients of an irreducible polynomial
# over some field, one of whose roots stands for E(order). The choice holds over
# the field of this <degree>. The result is fail if no field of GAP's will do.
WEDDERFAST.modular.RootPolynomials := function(p, orders, degree)
  local scalars;
  if ForAll(orders, n ->
      WEDDERFAST.representations.HasConwayPolynomial(p, OrderMod(p, n))) then
    return List(orders, n ->
        [-Z(p, OrderMod(p, n)) ^ ((p ^ OrderMod(p, n) - 1) / n), Z(p) ^ 0]);
  fi;
  degree := Gcd(degree, OrderMod(p, Lcm(orders)));
  if not WEDDERFAST.representations.HasConwayPolynomial(p, degree) then
    return fail;
  fi;
  scalars := WEDDERFAST.kernel.ConwayScalars(p, degree);
  return List(WEDDERFAST.Call("compatible roots", rec(field := scalars.data,
      orders := orders)), polynomial -> List(polynomial, scalars.value));
end;

# The least multiple of an irreducible <polynomial> that lies over GF(<q>).
WEDDERFAST.modular.NormOver := function(polynomial, q)
  local norm, conjugate;
  norm := polynomial;
  conjugate := List(polynomial, c -> c ^ q);
  while conjugate <> polynomial do
    norm := ProductCoeffs(norm, conjugate);
    conjugate := List(conjugate, c -> c ^ q);
  od;
  # GAP would multiply in the field where it keeps them, and then in a larger.
  return List(norm, function(c)
    if IsCoeffsModConwayPolRep(c) then
      return FFECONWAY.WriteOverSmallestField(c);
    fi;
    return c;
  end);
end;

# The values of the Brauer characters of the <simples> on the kernel's classes,
# or fail if GAP lacks a field.
WEDDERFAST.modular.BrauerValues := function(simples, p)
  local degrees, orders, polynomials, all, e, field, row, _;
  degrees := List(simples.modules, WEDDERFAST.modular.CentreDegree);
  orders := WEDDERFAST.modular.LinkedOrders(List(Filtered(
      simples.classes.cycles, x -> not x.isRational), x -> x.order));
  polynomials := List(orders,
      part -> WEDDERFAST.modular.RootPolynomials(p, part, Lcm(degrees)));
  if fail in polynomials or not ForAll(Set(degrees),
      e -> WEDDERFAST.representations.HasConwayPolynomial(p, e)) then
    return fail;
  fi;
  all := [];
  for e in Set(degrees) do
    field := WEDDERFAST.kernel.CodedField(GF(p, e));
    for row in WEDDERFAST.Call("brauer characters", rec(field := field.data,
        simples := WEDDERFAST.modular.EncodeSimples(simples,
            Positions(degrees, e)),
        classes := simples.classes, roots := ListN(Concatenation(orders),
            Concatenation(polynomials), {n, f} -> rec(order := n,
                polynomial := List(WEDDERFAST.modular.NormOver(f, p ^ e),
                    field.scalars.digits))))) do
      row := List(row, WEDDERFAST.kernel.CyclotomicValue);
      for _ in [1 .. e] do
        Add(all, row);
        row := List(row, x -> GaloisCyc(x, p));
      od;
    od;
  od;
  return all;
end;

# The Brauer table of the group of an ordinary <table>, or fail and a notice.
WEDDERFAST.modular.BrauerTable := function(table, p)
  local attempt, simples, rows, regular, places;
  attempt := WEDDERFAST.modular.Attempt(UnderlyingGroup(table), p);
  simples := WEDDERFAST.characters.Found(attempt);
  if simples = fail then
    Info(InfoWedderga, 1, "no Brauer table: ",
        WEDDERFAST.characters.Obstacle(attempt));
    return fail;
  fi;
  rows := WEDDERFAST.modular.BrauerValues(simples, p);
  if rows = fail then
    Info(InfoWedderga, 1, "no Brauer table: GAP has no Conway polynomial for ",
        "the field of a simple module");
    return fail;
  fi;
  regular := CharacterTableRegular(table, p);
  places := WEDDERFAST.Call("regular places", rec(group := simples.group,
      prime := simples.prime.data, representatives := simples.encode(List(
          ConjugacyClasses(table){GetFusionMap(regular, table)},
          Representative)))).found;
  rows := List(rows, row -> row{places});
  SortBy(rows, row -> [row[1], ForAny(row, x -> x <> 1), row]);
  SetIrr(regular, List(rows, row -> Character(regular, MakeImmutable(row))));
  return regular;
end;

# GAP's own methods come first: with the option, this one stands aside.
InstallMethod(BrauerTableOp, "for the table of a group, by its simple modules",
    [IsOrdinaryTable and HasUnderlyingGroup, IsPosInt], SUM_FLAGS,
function(table, p)
  local G, own;
  if IsIdenticalObj(ValueOption("WedderfastAsksGAP"), table) then
    TryNextMethod();
  fi;
  G := UnderlyingGroup(table);
  # GAP would find the ordinary characters of a large group slowly.
  if not HasIrr(table) and IsIdenticalObj(table, CharacterTable(G))
      and Size(G) > WEDDERFAST.kernel.Limits.small
      and not IsPSolvable(G, p) then
    WEDDERFAST.characters.Of(G);
  fi;
  own := BrauerTableOp(table, p : WedderfastAsksGAP := table);
  if own <> fail then
    return own;
  fi;
  return WEDDERFAST.modular.BrauerTable(table, p);
end);
