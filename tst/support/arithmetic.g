# Our arithmetic in group rings against GAP's own.

# What <action> returns when no group is small enough for us.
withoutUs := function(action)
  local cutoffs, saved, result;
  cutoffs := WEDDERFAST.arithmetic.ArithmeticCutoffs;
  saved := cutoffs.order;
  cutoffs.order := 0;
  result := action();
  cutoffs.order := saved;
  return result;
end;

# The names of the kernel functions that <action> calls.
kernelCalls := function(action)
  local kernel, names;
  kernel := WEDDERFAST.kernel.Run;
  names := [];
  WEDDERFAST.kernel.Run := function(name, args...)
    AddSet(names, name);
    return CallFuncList(kernel, Concatenation([name], args));
  end;
  action();
  WEDDERFAST.kernel.Run := kernel;
  return names;
end;

# An element of <RG> with coefficients drawn from <values>.
drawn := function(RG, values)
  local elements;
  elements := AsSSortedList(UnderlyingMagma(RG));
  return ElementOfMagmaRing(FamilyObj(One(RG)), Zero(LeftActingDomain(RG)),
      List(elements, _ -> Random(values)), elements);
end;

# Whether the kernel multiplies <x> and <y>, and as GAP does.
multipliesAlike := function(x, y)
  local product;
  return "ring product" in kernelCalls(function()
        product := x * y;
      end) and product = withoutUs({} -> x * y);
end;

# Whether the three ideals with these <generators> are those that GAP finds.
spansAlike := function(FG, generators, others)
  return ForAll([LeftIdeal, RightIdeal, TwoSidedIdeal], function(make)
    local ours, theirs, vectors, member;
    theirs := make(FG, generators);
    vectors := withoutUs({} -> BasisVectors(Basis(theirs)));
    ours := make(FG, generators);
    member := Random(theirs);
    return Dimension(ours) = Length(vectors)
        and not HasGeneratorsOfLeftModule(ours)
        and ForAll(vectors, x -> x in ours)
        and ForAll(others, x -> (x in ours) = (x in theirs))
        and Length(Basis(ours)) = Length(vectors)
        and VectorSpace(LeftActingDomain(FG), Basis(ours)) = theirs
        and member = LinearCombination(Basis(ours),
            Coefficients(Basis(ours), member));
  end);
end;
