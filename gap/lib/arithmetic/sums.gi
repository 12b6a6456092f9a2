# Sums, intersections and comparisons of the ideals of a group algebra, of any
# sides. The records are those of ideals.gi, and all work waits until it is
# needed.

# The record of the subspace <V>, which may be zero, or fail.
WEDDERFAST.arithmetic.Operand := function(V)
  local definition;
  if WEDDERFAST.arithmetic.IsMadeOfIdeals(V) then
    return WEDDERFAST.arithmetic.IdealDataOf(V);
  elif WEDDERFAST.modular.IsRadical(V) then
    GeneratorsOfTwoSidedIdeal(V);
  fi;
  definition := WEDDERFAST.arithmetic.IdealDefinition(V);
  if definition = fail then
    return fail;
  elif IsEmpty(definition.generators) then
    return WEDDERFAST.arithmetic.IdealData(definition);
  fi;
  return WEDDERFAST.arithmetic.IdealDataOf(V);
end;

# The records of <I> and <J> if they have some in one algebra, or else fail.
WEDDERFAST.arithmetic.Operands := function(I, J)
  local operands;
  if not ForAll([I, J], V -> WEDDERFAST.arithmetic.IsMadeOfIdeals(V)
      or HasLeftActingRingOfIdeal(V) or HasRightActingRingOfIdeal(V)) then
    return fail;
  fi;
  operands := List([I, J], WEDDERFAST.arithmetic.Operand);
  if fail in operands or operands[1].field <> operands[2].field
      or not IsIdenticalObj(operands[1].listing, operands[2].listing) then
    return fail;
  fi;
  return operands;
end;

# The record for their sum or intersection, so far without its parts.
WEDDERFAST.arithmetic.CombinedData := function(operands)
  local sides;
  sides := Difference(List(operands, x -> x.sides), ["both"]);
  if IsEmpty(sides) then
    sides := ["both"];
  elif Length(sides) > 1 then
    sides := ["neither"];
  fi;
  return rec(listing := operands[1].listing, field := operands[1].field,
      sides := sides[1]);
end;

# The subspace with the record <data>, which is made of <I> and another.
WEDDERFAST.arithmetic.CombinedSpace := function(I, data, isAlgebra)
  local filter, V, FG;
  filter := WEDDERFAST.arithmetic.IsMadeOfIdeals and IsVectorSpace
      and IsFreeLeftModule and IsFiniteDimensional and IsAttributeStoringRep;
  if isAlgebra then
    filter := filter and IsAlgebra and IsAssociative;
  fi;
  V := Objectify(NewType(FamilyObj(I), filter), rec());
  SetLeftActingDomain(V, data.field);
  SetZero(V, Zero(I));
  CheckForHandlingByNiceBasis(data.field, [Zero(I)], V, Zero(I));
  Setter(WEDDERFAST.arithmetic.IdealDataOf)(V, data);
  if data.sides in ["left", "both"] then
    FG := LeftActingRingOfIdeal(I);
    SetLeftActingRingOfIdeal(V, FG);
    SetParent(V, FG);
  fi;
  if data.sides in ["right", "both"] then
    FG := RightActingRingOfIdeal(I);
    SetRightActingRingOfIdeal(V, FG);
    SetParent(V, FG);
  fi;
  return V;
end;

# A basis of an intersection that is not zero, as rows.
WEDDERFAST.arithmetic.CommonRows := function(ideal)
  local matrices;
  if not IsBound(ideal.rows) then
    matrices := List(ideal.operands, operand -> ImmutableMatrix(ideal.field,
        WEDDERFAST.arithmetic.IdealRows(operand)));
    ideal.rows := List(SumIntersectionMat(matrices[1], matrices[2])[2],
        PlainListCopy);
    if Length(ideal.rows) <> ideal.dimension then
      WEDDERFAST.Error("internal error, please report it: an intersection ",
          "has the wrong dimension");
    fi;
  fi;
  return ideal.rows;
end;

# Whether the space with the record <large> holds the <small> one.
WEDDERFAST.arithmetic.Holds := function(large, small)
  if IsBound(large.operands) then
    return ForAll(large.operands, x -> WEDDERFAST.arithmetic.Holds(x, small));
  fi;
  return WEDDERFAST.arithmetic.IdealDimension(large)
      = WEDDERFAST.arithmetic.SumDimension([large, small]);
end;

CallFuncList(function()
  local install;
  # The <method> gets the two spaces and their records.
  install := function(operation, method)
    local filter;
    filter := IsFreeLeftModule and IsElementOfFreeMagmaRingCollection;
    InstallOtherMethod(operation, "for two ideals of a group algebra",
        IsIdenticalObj, [filter, filter], SUM_FLAGS, function(I, J)
      local operands;
      operands := WEDDERFAST.arithmetic.Operands(I, J);
      if operands = fail then
        TryNextMethod();
      fi;
      return method([I, J], operands);
    end);
  end;

  install(\+, function(spaces, operands)  # gaplint: disable=W020
    local data;
    # GAP joins the generators of two ideals of one kind.
    if operands[1].sides = operands[2].sides
        and not ForAny(spaces, WEDDERFAST.arithmetic.IsMadeOfIdeals) then
      return TRY_NEXT_METHOD;
    fi;
    data := WEDDERFAST.arithmetic.CombinedData(operands);
    data.summands := WEDDERFAST.arithmetic.Summands(operands);
    return WEDDERFAST.arithmetic.CombinedSpace(spaces[1], data,
        data.sides <> "neither");
  end);

  install(Intersection2, function(spaces, operands)
    local data;
    data := WEDDERFAST.arithmetic.CombinedData(operands);
    data.operands := operands;
    return WEDDERFAST.arithmetic.CombinedSpace(spaces[1], data,
        ForAll(spaces, IsAlgebra));
  end);

  install(IsSubset, {spaces, operands} ->
      Dimension(spaces[1]) >= Dimension(spaces[2])
      and WEDDERFAST.arithmetic.Holds(operands[1], operands[2]));

  # An intersection needs no basis to be the larger one.
  install(\=, function(spaces, operands)
    if IsBound(operands[2].operands) then
      operands := Reversed(operands);
    fi;
    return Dimension(spaces[1]) = Dimension(spaces[2])
        and WEDDERFAST.arithmetic.Holds(operands[1], operands[2]);
  end);
end, []);

Perform([[GeneratorsOfLeftIdeal, HasLeftActingRingOfIdeal],
         [GeneratorsOfRightIdeal, HasRightActingRingOfIdeal],
         [GeneratorsOfTwoSidedIdeal,
          HasLeftActingRingOfIdeal and HasRightActingRingOfIdeal]],
function(pair)
  InstallMethod(pair[1], "for a sum or an intersection of ideals",
      [IsRing and WEDDERFAST.arithmetic.IsMadeOfIdeals and pair[2]],
      GeneratorsOfLeftModule);
end);

InstallMethod(ViewObj, "for a sum or an intersection of ideals",
    [IsFreeLeftModule and WEDDERFAST.arithmetic.IsMadeOfIdeals], SUM_FLAGS,
function(V)
  local names;
  names := rec(left := "left ideal", right := "right ideal",
      both := "two-sided ideal", neither := "vector space");
  Print("<", names.(WEDDERFAST.arithmetic.IdealDataOf(V).sides),
      " of dimension ", Dimension(V), " over ", LeftActingDomain(V), ">");
end);
