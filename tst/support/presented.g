# The descent on a presentation, against that on a list of the elements.

# rec(unlisted, listed, element): two forms of <G> for the kernel, and the
# element with given coordinates in the first.
TestBothForms := function(G)
  local encoding, permutations;
  encoding := WEDDERFAST.groups.PcEncoding(Pcgs(G), "pc");
  if Size(G) <= 2 ^ 12 then
    permutations := encoding;
  else
    permutations := WEDDERFAST.groups.PermutationEncoding(G);
  fi;
  return rec(unlisted := rec(presented := encoding.data.pc),
      listed := permutations.data, element := encoding.element);
end;

TestStrengths := ["plain", "strong", "extremelyStrong"];

TestSameList := function(G)
  local forms, agree;
  forms := TestBothForms(G);
  agree := {name, request} -> 1 = Length(Set([forms.unlisted, forms.listed],
      data -> WEDDERFAST.Call(name, request(data))));
  return agree("components", IdFunc)
      and agree("outline by descent", IdFunc)
      and ForAll(TestStrengths, strength -> agree("has all pairs",
          data -> rec(group := data, strength := strength)));
end;

# Whether the pairs of each strength have it, induce characters of different
# components, and come with the kernels and degrees of the listed group's.
TestSoundPairs := function(G)
  local forms, pairs, induced, tests;
  forms := TestBothForms(G);
  pairs := function(data, strength)
    local found, elements, subgroups;
    found := WEDDERFAST.Call("pairs",
        rec(group := data, strength := TestStrengths[strength]));
    elements := List(found.elements, forms.element);
    subgroups := List(found.subgroups,
        U -> Subgroup(G, elements{U.generators}));
    subgroups[1] := G;
    if List(subgroups, U -> Index(G, U))
        <> List(found.subgroups, U -> U.index) then
      Error("a subgroup has another index than it is said to have");
    fi;
    return List(found.pairs, pair -> subgroups{pair});
  end;
  # The sum of the Galois conjugates.
  induced := function(pair)
    local chi;
    chi := InducedClassFunction(First(LinearCharacters(pair[1]),
        lambda -> KernelOfCharacter(lambda) = pair[2]), G);
    return [Size(KernelOfCharacter(chi)), chi[1], Sum(GaloisMat([chi]).mat)];
  end;
  tests := [IsShodaPair, IsStrongShodaPair, IsExtremelyStrongShodaPair];
  return ForAll([1 .. 3], function(strength)
    local own, found, expected;
    own := pairs(forms.unlisted, strength);
    found := List(own, induced);
    expected := List(pairs(forms.listed, strength), induced);
    return ForAll(own, pair -> tests[strength](G, pair[1], pair[2]))
        and SortedList(found) = SortedList(expected)
        and List(found, x -> x{[1, 2]}) = List(expected, x -> x{[1, 2]});
  end);
end;

# Whether the two forms of the small group <G> give each pair of subgroups, up
# to conjugacy, one strength, and a strong pair one algebra.
TestSameVerdicts := function(G)
  local forms, generators, verdict;
  forms := TestBothForms(G);
  generators := U -> List(GeneratorsOfGroup(U),
      x -> ExponentsOfPcElement(Pcgs(G), x));
  verdict := function(data, H, K)
    local pair, strength, found;
    pair := rec(group := data, subgroup := generators(H),
        kernel := generators(K));
    strength := WEDDERFAST.Call("pair strength", pair);
    if strength in [fail, "plain"] then
      return [strength];
    fi;
    found := WEDDERFAST.Call("pair algebra", rec(pair := pair,
        field := WEDDERFAST.kernel.EncodeField(Rationals)));
    found := WEDDERFAST.algebras.Entry(
        WEDDERFAST.algebras.DecodeAlgebra(found.degree, found.algebra));
    return [strength, found[1], found[2],
        LocalIndicesOfCyclotomicAlgebra(found)];
  end;
  return ForAll(List(ConjugacyClassesSubgroups(G), Representative),
      H -> ForAll(AllSubgroups(H),
          K -> verdict(forms.unlisted, H, K) = verdict(forms.listed, H, K)));
end;

# A copy of <G> on random generators along a random composition series.
TestScrambled := function(G)
  local generators, U, M, x;
  generators := [];
  U := G;
  while not IsTrivial(U) do
    M := Random(MaximalNormalSubgroups(U));
    repeat
      x := Random(U);
    until not x in M;
    Add(generators, x);
    U := M;
  od;
  return PcGroupWithPcgs(PcgsByPcSequence(FamilyObj(One(G)), generators));
end;
