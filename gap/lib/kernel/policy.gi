# The limits, and the rules that choose an algorithm, from src/policy.rs.

CallFuncList(function(policy)
  WEDDERFAST.kernel.Limits := policy.limits;
  WEDDERFAST.kernel.Rules := policy.rules;
end, [Immutable(WEDDERFAST.kernel.Run("policy", fail, false).value)]);

WEDDERFAST.kernel.LimitAsText := name ->
    Concatenation("2^", String(LogInt(WEDDERFAST.kernel.Limits.(name), 2)));

WEDDERFAST.kernel.Facts := rec(
  abelian := IsAbelian,
  solvable := G -> IsSolvableGroup(WEDDERFAST.groups.Handiest(G)),
  product := G -> Length(WEDDERFAST.decomposition.DirectFactors(G)) > 1,
  symmetricOrAlternating := G ->
      WEDDERFAST.decomposition.IndexInSymmetricGroup(G) <> fail,
  symmetric := G -> WEDDERFAST.decomposition.IndexInSymmetricGroup(G) = 1,
  knownCharacters := G -> WEDDERFAST.characters.AreGiven(G),
  pc := IsPcGroup,
  composite := G -> IsPcGroup(G) and not IsPrimeOrdersPcgs(FamilyPcgs(G))
      and Size(G) = Product(RelativeOrders(FamilyPcgs(G))));

WEDDERFAST.kernel.Applies := {rule, G} -> (rule.above = fail
    or Size(G) > rule.above) and (rule.within = fail or Size(G) <= rule.within)
    and (rule.fact = fail or WEDDERFAST.kernel.Facts.(rule.fact)(G));

# The name of the algorithm for this <task>, or fail if <G> is beyond them all.
WEDDERFAST.kernel.Algorithm := function(task, G)
  local rule;
  for rule in WEDDERFAST.kernel.Rules.(task) do
    if WEDDERFAST.kernel.Applies(rule, G) then
      return rule.algorithm;
    fi;
  od;
  return fail;
end;

WEDDERFAST.kernel.IsListable := G ->
    WEDDERFAST.kernel.Algorithm("elements", G) <> fail;
