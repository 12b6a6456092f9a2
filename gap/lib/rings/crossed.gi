# A crossed product as a GAP ring: a free module over its coefficient ring, with
# one basis element u_g for each element of the group.

WEDDERFAST.rings.TakesArguments := {f, count} ->
    IsFunction(f) and (NumberArgumentsFunction(f) = count
    or NumberArgumentsFunction(f) in [-count - 1 .. -1]);

InstallGlobalFunction(CrossedProduct, function(R, G, act, twist)
  local family, RG;
  if not (IsDomain(R) and IsRing(R)
      and (IsRingWithOne(R) or (IsFLMLOR(R) and One(R) <> fail))) then
    WEDDERFAST.Error("<R> must be an associative ring with one");
  elif not IsGroup(G) then
    WEDDERFAST.Error("<G> must be a group");
  elif not WEDDERFAST.rings.TakesArguments(act, 2) then
    WEDDERFAST.Error("<act> must be a function of two arguments");
  elif not WEDDERFAST.rings.TakesArguments(twist, 3) then
    WEDDERFAST.Error("<twist> must be a function of three arguments");
  fi;

  family := NewFamily("CrossedProductElementsFamily", IsElementOfCrossedProduct,
      IsAssociativeElement and IsAdditivelyCommutativeElement);
  family!.defaultType := NewType(family, IsCrossedProductObjDefaultRep);
  family!.ringFamily := ElementsFamily(FamilyObj(R));
  family!.groupFamily := ElementsFamily(FamilyObj(G));
  family!.zero := Zero(R);
  if HasCharacteristic(R) or HasCharacteristic(FamilyObj(R)) then
    SetCharacteristic(family, Characteristic(R));
  fi;
  RG := Objectify(NewType(CollectionsFamily(family),
      IsCrossedProduct and IsAttributeStoringRep), rec());
  family!.crossedProduct := RG;
  SetLeftActingDomain(RG, R);
  SetUnderlyingMagma(RG, G);
  SetActionForCrossedProduct(RG, act);
  SetTwistingForCrossedProduct(RG, twist);
  SetGeneratorsOfLeftOperatorRingWithOne(RG,
      List(GeneratorsOfGroup(G), g -> WEDDERFAST.rings.CrossedUnit(family, g)));
  return RG;
end);

# The identity is u_1 / t(1, 1), whether or not the twisting is normalised. The
# user's functions are not called before this, since they may read an
# OperationRecord that is set after the ring is made.
InstallOtherMethod(One, "for a crossed product", [IsCrossedProduct], SUM_FLAGS,
WEDDERFAST.checks.Named("CrossedProduct", function(RG)
  local one, t;
  one := One(UnderlyingMagma(RG));
  t := TwistingForCrossedProduct(RG)(RG, one, one);
  if not WEDDERFAST.checks.IsElementOf(t, LeftActingDomain(RG))
      or Inverse(t) = fail then
    WEDDERFAST.Error("<twist> must return a unit of the coefficient ring");
  fi;
  return WEDDERFAST.rings.CrossedSum(ElementsFamily(FamilyObj(RG)),
      [[one, t ^ -1]]);
end));

InstallOtherMethod(Zero, "for a crossed product", [IsCrossedProduct], SUM_FLAGS,
RG -> WEDDERFAST.rings.CrossedSum(ElementsFamily(FamilyObj(RG)), []));

InstallMethod(Representative, "for a crossed product", [IsCrossedProduct],
SUM_FLAGS, Zero);

Perform([ActionForCrossedProduct, TwistingForCrossedProduct, OperationRecord],
function(attribute)
  InstallMethod(attribute, "for an object that does not store it", [IsObject],
  function(RG)
    if IsCrossedProduct(RG) then
      WEDDERFAST.Error("<RG> stores none");
    fi;
    WEDDERFAST.Error("<RG> must be a crossed product");
  end);
end);

# The methods below outrank GAP's for algebras, which assume that coefficients
# are central.

InstallMethod(ViewObj, "for a crossed product", [IsCrossedProduct], SUM_FLAGS,
function(RG)
  local G;
  G := UnderlyingMagma(RG);
  Print("<crossed product ");
  if HasCenterOfCrossedProduct(RG) then
    Print("with center ", CenterOfCrossedProduct(RG), " ");
  fi;
  Print("over ", LeftActingDomain(RG), " of a group");
  # The size of a finitely presented group may be out of reach.
  if HasSize(G) or not IsSubgroupFpGroup(G) then
    Print(" of size ", Size(G));
  fi;
  Print(">");
end);

InstallMethod(PrintObj, "for a crossed product", [IsCrossedProduct], SUM_FLAGS,
function(RG)
  Print("CrossedProduct( ", LeftActingDomain(RG), ", ", UnderlyingMagma(RG),
      " )");
end);

InstallMethod(\in, "for a crossed product", IsElmsColls,
[IsElementOfCrossedProduct, IsCrossedProduct], SUM_FLAGS,
{x, RG} -> ForAll(WEDDERFAST.rings.CrossedTerms(x), term -> term[1] in
    UnderlyingMagma(RG) and term[2] in LeftActingDomain(RG)));

InstallMethod(IsFiniteDimensional, "for a crossed product", [IsCrossedProduct],
SUM_FLAGS, RG -> IsFinite(UnderlyingMagma(RG)));

InstallMethod(Dimension, "for a crossed product", [IsCrossedProduct],
SUM_FLAGS, RG -> Size(UnderlyingMagma(RG)));

InstallMethod(IsFinite, "for a crossed product", [IsCrossedProduct], SUM_FLAGS,
RG -> IsFinite(LeftActingDomain(RG)) and IsFiniteDimensional(RG));

# Elements of R such that an automorphism that fixes them is the identity.
WEDDERFAST.rings.RingGenerators := function(R)
  if IsField(R) then
    return GeneratorsOfField(R);
  elif IsFLMLOR(R) and not IsIdenticalObj(LeftActingDomain(R), R) then
    return Concatenation(GeneratorsOfLeftOperatorRing(R), List(
        WEDDERFAST.rings.RingGenerators(LeftActingDomain(R)), r -> r * One(R)));
  fi;
  return GeneratorsOfRing(R);
end;

# Whether the subring S of the coefficient ring commutes with every u_g.
WEDDERFAST.rings.IsFixedSubring := {RG, S} ->
    ForAll(GeneratorsOfLeftOperatorRingWithOne(RG),
    u -> ForAll(WEDDERFAST.rings.RingGenerators(S), r -> r * u = u * r));

InstallMethod(IsCommutative, "for a crossed product", [IsCrossedProduct],
SUM_FLAGS,
function(RG)
  local R, units;
  R := LeftActingDomain(RG);
  units := GeneratorsOfLeftOperatorRingWithOne(RG);
  return IsCommutative(R) and WEDDERFAST.rings.IsFixedSubring(RG, R)
      and ForAll(units, u -> ForAll(units, v -> u * v = v * u));
end);

InstallMethod(Embedding, "for the group or the ring of a crossed product",
[IsDomain, IsCrossedProduct], SUM_FLAGS,
function(D, RG)
  local family, within, embed, extract, embedding;
  family := ElementsFamily(FamilyObj(RG));
  within := C -> IsIdenticalObj(FamilyObj(C), FamilyObj(D)) and IsSubset(C, D);
  if IsRing(D) and within(LeftActingDomain(RG)) then
    embed := r -> One(RG) * r;
    extract := term -> LeftQuotient(One(RG)![1][2], term[2]);
  elif IsMagma(D) and within(UnderlyingMagma(RG)) then
    embed := g -> WEDDERFAST.rings.CrossedUnit(family, g);
    extract := term -> term[1];
  else
    WEDDERFAST.Error("<D> must lie in the group or in the ",
        "coefficient ring of the crossed product");
  fi;
  embedding := MappingByFunction(D, RG, embed, false, function(x)
    local candidates;
    candidates := List(WEDDERFAST.rings.CrossedTerms(x), extract);
    if IsZero(x) and IsRing(D) then
      return Zero(D);
    fi;
    return First(candidates, d -> d in D and embed(d) = x);
  end);
  SetIsInjective(embedding, true);
  return embedding;
end);
