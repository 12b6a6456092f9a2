# The components of FG/J, and their representations. A modular algebra is a
# record with
#   group, field, p
#   simples     as in simples.gi,
#   subfield    a subfield over which all simple FG-modules are written, coded
#               as in kernel/vectors.gi,
#   components  for each, rec(simple, factor): the position of a simple module
#               over the prime field, and the digits of a factor of its
#               polynomial over the subfield,
# and with what has been computed since.

# Whether <FG> is a group algebra of a finite group over a finite field whose
# characteristic divides the order. Any other argument may raise an error.
WEDDERFAST.modular.IsModular := function(FG)
  local F;
  if not WEDDERFAST.checks.IsGroupRing(FG) then
    return false;
  fi;
  F := LeftActingDomain(FG);
  WEDDERFAST.checks.Group(UnderlyingMagma(FG));
  return IsField(F) and Characteristic(F) > 0 and IsFinite(F)
      and Size(UnderlyingMagma(FG)) mod Characteristic(F) = 0;
end;

# Whether the checked algebra <FG> over a finite field is semisimple.
WEDDERFAST.modular.IsSemisimple := function(FG)
  if WEDDERFAST.modular.IsModular(FG) then
    return false;
  elif not IsFinite(WEDDERFAST.checks.GroupAlgebra(FG).field) then
    WEDDERFAST.Error("the field must be finite");
  fi;
  return true;
end;

# The factors of the polynomial of a simple <module> over a coded <field>, as
# sorted lists of digits.
WEDDERFAST.modular.Factors := function(field, module)
  if field.scalars.degree = 1 or Length(module.polynomial) = 2 then
    return [List(module.polynomial, c -> [c])];
  fi;
  return Set(WEDDERFAST.Call("polynomial factors",
      rec(field := field.data, polynomial := module.polynomial)));
end;

WEDDERFAST.modular.NewAlgebra := function(F, G)
  local p, simples, subfield, components, i, factor;
  p := Characteristic(F);
  simples := WEDDERFAST.modular.Simples(G, p);
  subfield := F;
  if IsFFECollection(F) then
    subfield := GF(p, Gcd(DegreeOverPrimeField(F),
        Lcm(List(simples.modules, WEDDERFAST.modular.CentreDegree))));
  fi;
  subfield := WEDDERFAST.kernel.CodedField(subfield);
  components := [];
  for i in [1 .. Length(simples.modules)] do
    for factor in WEDDERFAST.modular.Factors(subfield, simples.modules[i]) do
      Add(components, rec(simple := i, factor := factor,
          degree := WEDDERFAST.modular.Degree(simples.modules[i]),
          centreDegree := Length(factor) - 1));
    od;
  od;
  StableSortBy(components, x -> [x.degree, x.centreDegree]);
  return rec(group := G, field := F, p := p, simples := simples,
      subfield := subfield, components := components);
end;

WEDDERFAST.modular.Algebra := function(FG)
  local store;
  store := WEDDERFAST.representations.StoreOf(FG);
  if not IsBound(store.modular) then
    store.modular := WEDDERFAST.modular.NewAlgebra(LeftActingDomain(FG),
        UnderlyingMagma(FG));
  fi;
  return store.modular;
end;

# The kernel's form of the components at these <positions>.
WEDDERFAST.modular.Encode := function(algebra, positions)
  local components, used;
  components := algebra.components{positions};
  used := Set(components, x -> x.simple);
  return rec(simples := WEDDERFAST.modular.EncodeSimples(algebra.simples, used),
      field := algebra.subfield.data, components := List(components, x ->
          rec(simple := PositionSorted(used, x.simple), factor := x.factor)));
end;

WEDDERFAST.modular.EncodeAll := algebra ->
    WEDDERFAST.modular.Encode(algebra, [1 .. Length(algebra.components)]);

# For each component of any algebra that is allowed, rec(degree, centreDegree).
WEDDERFAST.modular.Shapes := function(FG)
  if WEDDERFAST.modular.IsModular(FG) then
    return WEDDERFAST.modular.Algebra(FG).components;
  fi;
  return WEDDERFAST.representations.Shapes(FG);
end;

# rec(field, root): the centre of component <i>, and a root of its factor.
WEDDERFAST.modular.Centre := function(algebra, i)
  local F, component, factor, degree, module, field, root;
  F := algebra.field;
  component := algebra.components[i];
  if IsBound(component.centre) then
    return component.centre;
  fi;
  factor := List(component.factor, algebra.subfield.scalars.value);
  degree := LogInt(Size(F), algebra.p) * component.centreDegree;
  if component.centreDegree = 1 then
    component.centre := rec(field := F, root := -factor[1]);
  elif IsFFECollection(F)
      and WEDDERFAST.representations.HasConwayPolynomial(algebra.p, degree) then
    module := algebra.simples.modules[component.simple];
    field := WEDDERFAST.kernel.CodedField(GF(algebra.p,
        WEDDERFAST.modular.CentreDegree(module)));
    root := -field.scalars.value(
        WEDDERFAST.modular.Factors(field, module)[1][1]);
    while not IsZero(ValuePol(factor, root)) do
      root := root ^ algebra.p;
    od;
    component.centre := rec(field := GF(algebra.p, degree), root := root);
  else
    field := AlgebraicExtensionNC(F, UnivariatePolynomial(F, factor));
    component.centre := rec(field := field,
        root := RootOfDefiningPolynomial(field));
  fi;
  return component.centre;
end;

# An absolutely irreducible representation for component <i>. Each entry is a
# polynomial in the root, whose coefficients are neighbours in a row.
WEDDERFAST.modular.Representation := function(algebra, i)
  local module, e, centre, powers, places, matrix;
  module := algebra.simples.modules[algebra.components[i].simple];
  e := WEDDERFAST.modular.CentreDegree(module);
  centre := WEDDERFAST.modular.Centre(algebra, i);
  powers := List([0 .. e - 1], j -> centre.root ^ j);
  places := [1, 1 + e .. Length(module.matrices[1]) - e + 1];
  matrix := function(rows)
    rows := algebra.simples.prime.matrix(rows{places});
    if not IsFFECollection(centre.field) then
      return Immutable(List(rows, row -> List(places, j -> Sum([1 .. e],
          k -> Int(row[j + k - 1]) * powers[k]))));
    elif e = 1 then
      return rows;
    fi;
    return ImmutableMatrix(centre.field, List(rows,
        row -> Sum([1 .. e], k -> powers[k] * row{places + k - 1})));
  end;
  return WEDDERFAST.representations.Representation(algebra.group,
      List(module.matrices, matrix), One(centre.field));
end;

InstallMethod(WedderburnQuotientInfo, [IsObject], function(FG)
  if WEDDERFAST.modular.IsSemisimple(FG) then
    return WedderburnDecompositionInfo(FG);
  fi;
  return List(WEDDERFAST.modular.Shapes(FG),
      x -> [x.degree, Size(LeftActingDomain(FG)) ^ x.centreDegree]);
end);

WEDDERFAST.modular.RadicalDimension := FG -> Size(UnderlyingMagma(FG)) - Sum(
    WEDDERFAST.modular.Shapes(FG), x -> x.degree ^ 2 * x.centreDegree);

# An element is a unit if and only if it is one modulo the radical.
InstallGlobalFunction(SizeOfUnitGroup, function(FG)
  local q, linear;
  WEDDERFAST.modular.IsSemisimple(FG);
  q := Size(LeftActingDomain(FG));
  if Size(UnderlyingMagma(FG)) * LogInt(q, 2) > WEDDERFAST.kernel.Limits.entries
      then
    WEDDERFAST.Error("the answer would exceed the limit of ",
        WEDDERFAST.kernel.LimitAsText("entries"), " bits");
  fi;
  linear := {n, size} -> size ^ Binomial(n, 2)
      * Product([1 .. n], i -> size ^ i - 1);
  return q ^ WEDDERFAST.modular.RadicalDimension(FG)
      * Product(Collected(WedderburnQuotientInfo(FG)),
          pair -> CallFuncList(linear, pair[1]) ^ pair[2]);
end);
