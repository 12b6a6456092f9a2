# Crossed products of a Galois group over its field, which are central simple:
# from a presentation to the ring, and back.

# The crossed product of a presentation, without its matrix size. The group
# consists of the residues modulo k by which it acts on E(k). The coefficient
# field is a vector space over `base`, a subfield of the centre.
WEDDERFAST.rings.CyclotomicCrossedProduct := function(presentation, base)
  local k, factors, G, modulus, galois, field, lifts, t, RG;
  k := presentation.order;
  factors := WEDDERFAST.algebras.FactorSet(presentation);
  G := GroupWithGenerators(List(factors.residues, a -> ZmodnZObj(a, k)));
  SetSize(G, Length(factors.residues));
  SetAsSSortedList(G, Set(GeneratorsOfGroup(G)));

  modulus := Lcm(k, Conductor(presentation.centre));
  galois := WEDDERFAST.kernel.GaloisResidues(presentation.centre, modulus);
  field := AsField(base,
      AbelianNumberField(modulus, Filtered(galois, t -> t mod k = 1)));
  lifts := [];
  for t in Reversed(galois) do
    lifts[t mod k] := t;
  od;

  RG := CrossedProduct(field, G,
      {RG, a} -> ANFAutomorphism(field, lifts[Int(a)]),
      {RG, a, b} -> E(k) ^ factors.cocycle(Int(a), Int(b)));
  SetOperationRecord(RG, rec(cond := modulus, orderroot := k,
      cocycle := {a, b} -> ZmodnZObj(factors.cocycle(Int(a), Int(b)), k),
      redu := GroupHomomorphismByFunction(
          GroupWithGenerators(List(galois, t -> ZmodnZObj(t, modulus))), G,
          t -> ZmodnZObj(Int(t), k), false,
          a -> ZmodnZObj(lifts[Int(a)], modulus))));
  SetIsCommutative(RG, false);
  return RG;
end;

# For each element of the group, in sorted order, the images of the generators
# of the coefficient field. The action must be faithful.
WEDDERFAST.rings.FaithfulAction := function(RG)
  local L, images;
  L := LeftActingDomain(RG);
  if not (WEDDERFAST.checks.IsNumberField(L)
      or (IsField(L) and IsFFECollection(L))) then
    WEDDERFAST.Error("the coefficient ring of the crossed product is ",
        "neither an abelian number field nor a finite field");
  fi;
  WEDDERFAST.checks.Group(UnderlyingMagma(RG));
  images := List(AsSSortedList(UnderlyingMagma(RG)),
      g -> OnTuples(GeneratorsOfField(L), ActionForCrossedProduct(RG)(RG, g)));
  if not IsDuplicateFree(images) then
    WEDDERFAST.Error("the action on the field is not faithful");
  fi;
  return images;
end;

# Under a faithful action the centre is the fixed field.
WEDDERFAST.rings.CrossedCentre := function(RG)
  local L, images;
  if not IsCrossedProduct(RG) then
    WEDDERFAST.Error("<RG> must be a crossed product");
  fi;
  L := LeftActingDomain(RG);
  images := Set(WEDDERFAST.rings.FaithfulAction(RG));
  if IsFinite(L) then
    return GF(Characteristic(L), DegreeOverPrimeField(L) / Length(images));
  elif Conductor(L) = 1 then
    return Rationals;
  fi;
  return AbelianNumberField(Conductor(L), Filtered(PrimeResidues(Conductor(L)),
      t -> GaloisCyc(GeneratorsOfField(L), t) in images));
end;

InstallMethod(CenterOfCrossedProduct, "for a faithful action on a field",
[IsObject], RG -> WEDDERFAST.rings.CrossedCentre(RG));

# Light's test: the elements y with (x y) z = x (y z) for all x and z form a
# subring, so generators suffice in the middle.
WEDDERFAST.rings.CheckCrossedAssociative := function(RG)
  local lefts, v;
  lefts := Concatenation(BasisVectors(Basis(RG)),
      List(GeneratorsOfField(LeftActingDomain(RG)), r -> One(RG) * r));
  for v in Concatenation([Basis(RG)[1]],
      GeneratorsOfLeftOperatorRingWithOne(RG)) do
    if not ForAll(lefts,
        u -> ForAll(Basis(RG), w -> (u * v) * w = u * (v * w))) then
      WEDDERFAST.Error("the crossed product is not associative");
    fi;
  od;
end;

# The exponent e with x = E(k)^e, for x in a crossed product.
WEDDERFAST.rings.CrossedLogarithm := function(x, k)
  local root, description;
  root := CoefficientsAndMagmaElements(x)[2] /
      CoefficientsAndMagmaElements(One(x))[2];
  if root ^ k <> 1 then
    WEDDERFAST.Error("the twisting takes values that are not roots of unity");
  fi;
  description := DescriptionOfRootOfUnity(root);
  return k / description[1] * description[2] mod k;
end;

# The entry of a user's crossed product. Its factor set is inflated to the
# cyclotomic field that contains the coefficients. That keeps the Brauer class
# (the inflation theorem); the matrix size makes up for the larger degree.
WEDDERFAST.rings.EntryOfCrossedProduct := function(RG)
  local L, centre, images, k, generators, units, log, m;
  L := LeftActingDomain(RG);
  centre := WEDDERFAST.rings.CrossedCentre(RG);
  WEDDERFAST.rings.CheckCrossedAssociative(RG);
  if IsFinite(L) then
    return [Dimension(RG), Size(centre)];
  elif Dimension(RG) = 1 then
    return [1, centre];
  fi;
  images := WEDDERFAST.rings.FaithfulAction(RG);
  k := Lcm(2, Conductor(L));
  generators := IndependentGeneratorsOfAbelianGroup(GroupWithGenerators(
      List(WEDDERFAST.kernel.GaloisResidues(centre, k), t -> ZmodnZObj(t, k))));
  units := List(generators, t -> Basis(RG)[
      Position(images, GaloisCyc(GeneratorsOfField(L), Int(t)))]);
  log := x -> WEDDERFAST.rings.CrossedLogarithm(x, k);
  m := Length(units);
  return WEDDERFAST.algebras.Entry(rec(centre := centre, order := k,
      size := Dimension(RG) / Product(generators, Order), relations := ListN(
          generators, units, {t, u} -> [Order(t), Int(t), log(u ^ Order(t))]),
      commutators := List([1 .. m - 1],
          i -> List([i + 1 .. m], j -> log(Comm(units[j], units[i]))))));
end;
