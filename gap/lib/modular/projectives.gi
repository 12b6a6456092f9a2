# The projective indecomposable modules and their radical layers
# (src/modular/projective.rs and loewy.rs).

WEDDERFAST.modular.CheckDimension := function(what, dimension)
  if dimension > WEDDERFAST.kernel.Limits.module then
    WEDDERFAST.Error(what, " has dimension ", dimension,
        ", beyond the limit of ", WEDDERFAST.kernel.LimitAsText("module"));
  fi;
end;

# Whether the cover of simple module <i> of the modular algebra is that module.
WEDDERFAST.modular.IsProjective := {FG, i} ->
    Sum(CartanMatrixOfGroupAlgebra(FG)[i]) = 1;

# The kernel's matrices for the cover of simple module <i>.
WEDDERFAST.modular.Projective := function(FG, i)
  local algebra, component, request;
  algebra := WEDDERFAST.modular.Algebra(FG);
  component := algebra.components[i];
  if not IsBound(component.projective) then
    request := rec(algebra := WEDDERFAST.modular.EncodeAll(algebra),
        dimension := CartanMatrixOfGroupAlgebra(FG)[i]
            * List(algebra.components, x -> x.degree * x.centreDegree),
        target := i, action := []);
    WEDDERFAST.modular.CheckDimension("the module", request.dimension);
    if not WEDDERFAST.modular.IsProjective(FG, i) then
      request.action := WEDDERFAST.modular.CosetAction(algebra.group,
          algebra.p);
    fi;
    component.projective := WEDDERFAST.Call("projective module", request);
  fi;
  return component.projective;
end;

# The matrices over F of the simple module <i> of a semisimple algebra. Each
# entry of its representation acts on the centre.
WEDDERFAST.modular.SemisimpleMatrices := function(FG, i)
  local shape, matrices, centre, basis;
  shape := WEDDERFAST.representations.Shapes(FG)[i];
  WEDDERFAST.modular.CheckDimension("the module",
      shape.degree * shape.centreDegree);
  matrices := MappingGeneratorsImages(WedderburnRepresentation(FG, i))[2];
  if shape.centreDegree = 1 then
    return matrices;
  fi;
  centre := WEDDERFAST.representations.StoredCentre(FG, shape.centreDegree);
  basis := List(IdentityMat(shape.centreDegree), unit -> centre.value(
      Concatenation(List(unit, c -> WEDDERFAST.kernel.Padded([c],
          WEDDERFAST.representations.StoreOf(FG).scalars.degree)))));
  return List(matrices, matrix -> ListX(matrix, basis, {row, b} ->
      Concatenation(List(row, x -> WEDDERFAST.modular.OverField(FG, centre,
          b * x)))));
end;

# The coordinates of <x> on the basis of a <centre> of <FG> over its field.
WEDDERFAST.modular.OverField := function(FG, centre, x)
  local scalars, k, f, digits;
  scalars := WEDDERFAST.representations.StoreOf(FG).scalars;
  k := scalars.degree;
  f := Length(centre.modulus) - 1;
  digits := WEDDERFAST.kernel.Padded(centre.digits(x), k * f);
  return List([0 .. f - 1], j -> scalars.value(digits{k * j + [1 .. k]}));
end;

InstallGlobalFunction(ProjectiveIndecomposableModule, function(FG, i)
  local isSemisimple, F, matrices;
  isSemisimple := WEDDERFAST.modular.IsSemisimple(FG);
  WEDDERFAST.representations.CheckPosition(WEDDERFAST.modular.Shapes(FG), i);
  F := LeftActingDomain(FG);
  if isSemisimple then
    matrices := WEDDERFAST.modular.SemisimpleMatrices(FG, i);
  else
    matrices := List(WEDDERFAST.modular.Projective(FG, i),
        WEDDERFAST.modular.Algebra(FG).subfield.matrix);
  fi;
  if IsEmpty(matrices) then
    return GModuleByMats([], 1, F);
  fi;
  return GModuleByMats(matrices, F);
end);

InstallGlobalFunction(LoewyLayersOfProjective, function(FG, i)
  local isSemisimple, count, spread, algebra, row, factors, layers;
  isSemisimple := WEDDERFAST.modular.IsSemisimple(FG);
  WEDDERFAST.representations.CheckPosition(WEDDERFAST.modular.Shapes(FG), i);
  count := Length(WEDDERFAST.modular.Shapes(FG));
  spread := function(positions, multiplicities)
    local layer;
    layer := ListWithIdenticalEntries(count, 0);
    layer{positions} := multiplicities;
    return layer;
  end;
  if isSemisimple or WEDDERFAST.modular.IsProjective(FG, i) then
    return [spread([i], [1])];
  fi;
  algebra := WEDDERFAST.modular.Algebra(FG);
  if not IsBound(algebra.components[i].layers) then
    row := CartanMatrixOfGroupAlgebra(FG)[i];
    factors := PositionsProperty(row, IsPosInt);
    layers := List(WEDDERFAST.Call("radical layers",
        rec(module := WEDDERFAST.modular.Projective(FG, i),
            algebra := WEDDERFAST.modular.Encode(algebra, factors))),
        layer -> spread(factors, layer));
    if Sum(layers) <> row or layers[1] <> spread([i], [1]) then
      WEDDERFAST.Error("internal error, please report it: the layers do not ",
          "fit the Cartan matrix");
    fi;
    algebra.components[i].layers := layers;
  fi;
  return List(algebra.components[i].layers, ShallowCopy);
end);
