#@local threads, reply, G, R
gap> START_TEST("kernel.tst");

# The module has the calls of the product, and none of the probe's.
gap> WEDDERFAST.Call(1, fail);
Error, Wedderfast: the kernel expected a string
gap> reply := WEDDERFAST.kernel.Run("panic", 1, false);;
gap> StartsWith(reply.error, "no call is named panic; there are: policy, ");
true
gap> Intersection(SplitString(reply.error, "", " ,"),
>                 ["drill", "echo", "spin", "allocate", "hoard"]);
[  ]

# Each rule names a fact and an algorithm that GAP's side has.
gap> ForAll(RecNames(WEDDERFAST.kernel.Rules),
>      task -> ForAll(WEDDERFAST.kernel.Rules.(task), rule -> rule.fact = fail
>          or IsBound(WEDDERFAST.kernel.Facts.(rule.fact))));
true
gap> Set(WEDDERFAST.kernel.Rules.components, rule -> rule.algorithm)
>    = Set(RecNames(WEDDERFAST.decomposition.OutlineBy));
true

# An error names the function that the user has called, however deep it lies,
# and not one that called the user's own code.
gap> G := FreeGroup(1);;
gap> List([G], StrongShodaPairs);
Error, StrongShodaPairs: the group is infinite
gap> DisplayWedderburnDecomposition(GroupRing(Rationals, G));
Error, DisplayWedderburnDecomposition: the group is infinite
gap> R := CrossedProduct(Rationals, Group((1, 2)), {_, g} -> IdentityMapping(Rationals),
>      {_, g, h} -> StrongShodaPairs(G));;
gap> Sum(Basis(R)) ^ 2;
Error, StrongShodaPairs: the group is infinite

# The threads.
gap> threads := WedderfastThreads();;
gap> SetWedderfastThreads(3); WedderfastThreads();
3
gap> SetWedderfastThreads(0);
Error, SetWedderfastThreads: the number of threads must be between 1 and 1024
gap> SetWedderfastThreads("2");
Error, SetWedderfastThreads: <n> must be an integer
gap> SetWedderfastThreads(threads);
gap> STOP_TEST("kernel.tst");
