# Names for centres and division algebras, in plain text and in LaTeX.

# A # stands for the next argument of WEDDERFAST.output.Fill.
WEDDERFAST.output.Notation := rec(
  text := rec(
    standard := "#", gaussian := "Q(i)", quadratic := "Q(sqrt #)",
    cyclotomic := "Q(zeta #)", real := "Q(zeta #)+", fixed := "Q(zeta #)^<#>",
    finite := "GF(#)", hamilton := "H(#)", symbol := "(#,#)/#",
    division := "D#", undecided := "U#", matrices := "M#(#)", power := "#^#",
    sum := " + "),
  latex := rec(
    standard := "\\mathbb{#}", gaussian := "\\mathbb{Q}(i)",
    quadratic := "\\mathbb{Q}(\\sqrt{#})",
    cyclotomic := "\\mathbb{Q}(\\zeta_{#})",
    real := "\\mathbb{Q}(\\zeta_{#})^{+}",
    fixed := "\\mathbb{Q}(\\zeta_{#})^{\\langle # \\rangle}",
    finite := "\\mathbb{F}_{#}", hamilton := "\\mathbb{H}(#)",
    symbol := "\\left(\\frac{#,#}{#}\\right)", division := "D_{#}",
    undecided := "U_{#}", matrices := "M_{#}(#)", power := "#^{#}",
    sum := " \\oplus "));

WEDDERFAST.output.Fill := function(template, arguments...)
  local pieces, text, i;
  pieces := SplitString(Concatenation(template, "#"), "#");
  text := pieces[1];
  for i in [2 .. Length(pieces)] do
    text := Concatenation(text, String(arguments[i - 1]), pieces[i]);
  od;
  return text;
end;

# The centre as GAP input.
WEDDERFAST.output.FieldExpression := function(centre)
  if centre.conductor = 1 then
    return "Rationals";
  elif Length(centre.stabiliser) = 1 then
    return WEDDERFAST.output.Fill("CF(#)", centre.conductor);
  fi;
  return WEDDERFAST.output.Fill("NF(#,[#])", centre.conductor,
                         JoinStringsWithSeparator(centre.stabiliser));
end;

WEDDERFAST.output.CentreName := function(notation, centre)
  local n, fixing, generators, span, s;
  if IsBound(centre.name) then
    return WEDDERFAST.output.Fill(notation.standard, centre.name);
  elif IsBound(centre.size) and IsPrimeInt(centre.size) then
    return WEDDERFAST.output.Fill(notation.finite, centre.size);
  elif IsBound(centre.size) then
    return WEDDERFAST.output.Fill(notation.finite, WEDDERFAST.output.Fill(
        notation.power, SmallestRootInt(centre.size),
        WEDDERFAST.output.CentreDegree(centre)));
  fi;
  n := centre.conductor;
  fixing := centre.stabiliser;
  if n = 1 then
    return WEDDERFAST.output.Fill(notation.standard, "Q");
  elif n = 4 then
    return notation.gaussian;
  elif Length(fixing) = 1 then
    return WEDDERFAST.output.Fill(notation.cyclotomic, n);
  elif WEDDERFAST.output.CentreDegree(centre) = 2 then
    # The conductor of a quadratic field is the size of its discriminant.
    if n - 1 in fixing then
      return WEDDERFAST.output.Fill(notation.quadratic, n / Gcd(n, 4));
    fi;
    return WEDDERFAST.output.Fill(notation.quadratic, -n / Gcd(n, 4));
  elif fixing = [1, n - 1] then
    return WEDDERFAST.output.Fill(notation.real, n);
  fi;
  generators := [];
  span := [1];
  for s in fixing do
    if not s in span then
      Add(generators, s);
      span := SetX(span, [1 .. OrderMod(s, n)],
                   {t, e} -> t * PowerModInt(s, e, n) mod n);
    fi;
  od;
  return WEDDERFAST.output.Fill(notation.fixed, n,
                         JoinStringsWithSeparator(generators));
end;

# Whether the completions of the centre above the place p of Q have odd degree.
WEDDERFAST.output.HasOddLocalDegree := {centre, p} ->
    IsOddInt(WEDDERFAST.kernel.Ramification(WEDDERFAST.kernel.CyclotomicCode(1),
        centre, p).degree);

WEDDERFAST.output.SymbolRamification := {a, b} -> Filtered(
    Concatenation(PrimeDivisors(2 * a * b), [infinity]),
    p -> WEDDERFAST.algebras.HilbertSymbol(a, b, p) = -1);

# Small integers [a, b] such that a component of index 2 is a matrix algebra
# over the quaternions (a,b) over its centre, or fail. Conjugate places ramify
# together, so the places of Q below them determine the algebra.
WEDDERFAST.output.QuaternionSymbol := function(component)
  local places, Survives, odd, a, b;
  places := List(component.places, place -> place[1]);
  Survives := p -> WEDDERFAST.output.HasOddLocalDegree(component.centre, p);
  if component.index <> 2 or not ForAll(places, Survives) then
    return fail;
  fi;
  odd := Product(Difference(places, [2, infinity]));
  for a in Concatenation(List([1 .. 100], k -> [-k, k])) do
    for b in odd * [-1, 1, -2, 2] do
      if Filtered(WEDDERFAST.output.SymbolRamification(a, b),
          Survives) = places then
        return [a, b];
      fi;
    od;
  od;
  return fail;
end;
