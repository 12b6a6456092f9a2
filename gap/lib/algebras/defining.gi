# The finite group that the root of unity z and the u_i generate in a cyclotomic
# algebra, and the character that gives the algebra back.

# GAP wants prime relative orders, so the pc generators are powers of u_1, ...,
# u_n and z: rec(base, power, order) for each, where z has the base n + 1.
WEDDERFAST.algebras.PrimeSteps := function(orders)
  local steps, i, power, p;
  steps := [];
  for i in Filtered([1 .. Length(orders)], i -> orders[i] > 1) do
    power := 1;
    for p in FactorsInt(orders[i]) do
      Add(steps, rec(base := i, power := power, order := p));
      power := power * p;
    od;
  od;
  return steps;
end;

# A pc group with the generators z, u_1, u_2, ...
WEDDERFAST.algebras.DefiningGroup := function(presentation)
  local k, relations, z, orders, steps, free, Word, cocycle, action, Conjugate,
        collector, i, j, G;
  k := presentation.order;
  if k = 1 then
    return GroupWithGenerators([One(TrivialGroup(IsPcGroup))]);
  fi;
  relations := Concatenation(presentation.relations, [[k, 1, 0]]);
  z := Length(relations);
  orders := List(relations, r -> r[1]);
  steps := WEDDERFAST.algebras.PrimeSteps(orders);
  free := FreeGroup(IsSyllableWordsFamily, Length(steps));

  # The normal form of a power of a base, in the generators of a group.
  Word := function(group, base, e)
    if base <> z and e = orders[base] then
      return Word(group, z, relations[base][3]);
    fi;
    return Product(PositionsProperty(steps, s -> s.base = base), i ->
        group.(i) ^ (QuoInt(e mod orders[base], steps[i].power)
                     mod steps[i].order), One(group));
  end;

  cocycle := WEDDERFAST.algebras.FactorSet(presentation).cocycle;
  action := s -> PowerModInt(relations[s.base][2], s.power, k);
  Conjugate := function(s, t)
    if s.base = t.base then
      return Word(free, s.base, s.power);
    elif s.base = z then
      return Word(free, z, s.power * action(t));
    fi;
    return Word(free, s.base, s.power)
        * Word(free, z, cocycle(action(s), action(t)));
  end;

  collector := SingleCollector(free, List(steps, s -> s.order));
  for i in [1 .. Length(steps)] do
    SetPower(collector, i,
             Word(free, steps[i].base, steps[i].power * steps[i].order));
    for j in [i + 1 .. Length(steps)] do
      SetConjugate(collector, j, i, Conjugate(steps[j], steps[i]));
    od;
  od;
  G := GroupByRws(collector);
  G := GroupWithGenerators(List(Concatenation([z], [1 .. z - 1]),
                                base -> Word(G, base, 1)));
  # With this known Irr makes no random choice, so that a position in it holds
  # for every copy of the group.
  SetIsSupersolvableGroup(G, true);
  SetFilterObj(G, WEDDERFAST.characters.KeepsOrderOfGAP);
  return G;
end;

# The character induced from z -> E(k).
InstallGlobalFunction(DefiningGroupAndCharacterOfCyclotAlg, function(A)
  local presentation, k, G, powers, actions, values;
  presentation := WEDDERFAST.algebras.Presentation(A);
  k := presentation.order;
  G := WEDDERFAST.algebras.DefiningGroup(presentation);
  powers := List([1 .. k], e -> G.1 ^ e);
  actions := WEDDERFAST.kernel.GaloisResidues(presentation.centre, k);
  values := List(ConjugacyClasses(CharacterTable(G)), function(class)
    local e;
    e := Position(powers, Representative(class));
    if e = fail then
      return 0;
    fi;
    return Sum(actions, a -> E(k) ^ (a * e));
  end);
  return [G, Character(CharacterTable(G), values)];
end);

InstallGlobalFunction(DefiningGroupOfCyclotomicAlgebra, A ->
    WEDDERFAST.algebras.DefiningGroup(WEDDERFAST.algebras.Presentation(A)));

InstallGlobalFunction(DefiningCharacterOfCyclotomicAlgebra, function(A)
  local pair;
  pair := DefiningGroupAndCharacterOfCyclotAlg(A);
  return Position(Irr(pair[1]), pair[2]);
end);
