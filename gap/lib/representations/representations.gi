# The irreducible representations of a group, one for each component.

WEDDERFAST.representations.Representations := function(FG, positions)
  local transform, G;
  transform := WEDDERFAST.representations.Transform(FG,
      WEDDERFAST.representations.TargetOfOptions(LeftActingDomain(FG)));
  G := UnderlyingMagma(FG);
  return ListN(transform.matrices(positions), positions, function(matrices, i)
    if IsEmpty(matrices) then
      return WEDDERFAST.representations.Representation(G, [],
          One(transform.field(i)));
    fi;
    return WEDDERFAST.representations.Representation(G, matrices,
        matrices[1][1][1]);
  end);
end;

InstallGlobalFunction(WedderburnRepresentation, function(FG, i)
  WEDDERFAST.representations.CheckPosition(FG, i);
  return WEDDERFAST.representations.Representations(FG, [i])[1];
end);

InstallGlobalFunction(WedderburnRepresentations,
    FG -> WEDDERFAST.representations.Representations(FG,
        [1 .. Length(WEDDERFAST.representations.Shapes(FG))]));

InstallGlobalFunction(IrreducibleRepresentationOverField, function(F, G, chi)
  local FG, matrices;
  FG := WEDDERFAST.checks.GroupRing(F, G);
  chi := WEDDERFAST.checks.Character(G, chi);
  if not WEDDERFAST.kernel.IsListable(G) then
    matrices := WEDDERFAST.representations.SampledMatricesOverField(FG, chi);
  elif IsFinite(F) then
    matrices := WEDDERFAST.representations.FiniteMatricesOverField(FG, chi);
  else
    matrices := WEDDERFAST.representations.NumberFieldMatricesOverField(F, G,
        chi);
  fi;
  return WEDDERFAST.representations.Representation(G, matrices, One(F));
end);
