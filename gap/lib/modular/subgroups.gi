# A large subgroup of order prime to p, from which projective modules are
# induced. Which one it is changes no result, only the work.

# That of a solvable group is a Hall subgroup. In another it is sought in the
# stabiliser of a point and in the normalisers of the Sylow subgroups.
WEDDERFAST.modular.CoprimeSubgroup := function(G, p)
  local primes, best, consider, q;
  primes := Difference(PrimeDivisors(Size(G)), [p]);
  if Size(G) mod p <> 0 then
    return G;
  elif IsSolvableGroup(G) then
    return HallSubgroup(G, primes);
  fi;
  best := TrivialSubgroup(G);
  consider := function(U)
    if Size(U) < Size(G) and PDashPartOfN(Size(U), p) > Size(best) then
      U := WEDDERFAST.modular.CoprimeSubgroup(U, p);
      if Size(U) > Size(best) then
        best := U;
      fi;
    fi;
  end;
  consider(Stabilizer(G, SmallestMovedPoint(G)));
  for q in primes do
    consider(SylowSubgroup(G, q));
    consider(Normalizer(G, SylowSubgroup(G, q)));
  od;
  return WEDDERFAST.modular.WithRadical(G, p, best);
end;

# The subgroup <H> of <G>, made larger by the solvable radical if that helps.
WEDDERFAST.modular.WithRadical := function(G, p, H)
  local radical;
  radical := SolvableRadical(G);
  if PDashPartOfN(Size(radical), p) > 1 and IsSolvableGroup(H) then
    return WEDDERFAST.modular.CoprimeSubgroup(ClosureGroup(radical, H), p);
  fi;
  return H;
end;

# The images of the cosets of such a subgroup under each generator of <G>. The
# first coset is the subgroup.
WEDDERFAST.modular.CosetAction := function(G, p)
  local store, copy, H, index, cosets;
  store := WEDDERFAST.modular.StoreAt(G, p);
  if not IsBound(store.action) then
    copy := WEDDERFAST.modular.WorkingCopy(G);
    H := WEDDERFAST.modular.CoprimeSubgroup(copy.group, p);
    index := IndexNC(copy.group, H);
    WEDDERFAST.modular.CheckDimension("the induced module that holds it",
        index);
    cosets := RightTransversal(copy.group, H);
    store.action := List(copy.images(WEDDERFAST.modular.Generators(G)),
        g -> List([1 .. index], i -> PositionCanonical(cosets, cosets[i] * g)));
  fi;
  return store.action;
end;
