# Fuzz targets for the kernel functions. Random lists would all fail the first
# check, so these spoil the requests of calls that the manual's examples make.

# Reaches the kernel functions that no example of the manual needs.
WEDDERFAST.tst.MakeRareCalls := function()
  WEDDERFAST.tst.PassesTest("tst/arguments.tst");
  Perform(["table", "induction", "product"],
      name -> WEDDERFAST.decomposition.OutlineBy.(name)(
          DirectProduct(SL(IsPermGroup, 2, 3), SymmetricGroup(3))));
  WEDDERFAST.decomposition.SummaryOfOutline(SymmetricGroup(3),
      WEDDERFAST.decomposition.OutlineByTable(SymmetricGroup(3)));
  WEDDERFAST.decomposition.Runs(DirectProduct(SL(2, 5), AlternatingGroup(9)));
  WedderburnRepresentation(GroupRing(GF(5), DihedralGroup(2 ^ 23)), 5);
  WedderburnRepresentation(GroupRing(GF(13), MathieuGroup(23)), 1);
  WedderburnRepresentation(GroupRing(Rationals, MathieuGroup(12)), 1);
  IrreducibleRepresentationOverField(GF(7), MathieuGroup(12), 1);
  Perform([SL(2, 5), Group([[0, 1], [-1, -1]]), SymmetricGroup(3)], function(G)
    WEDDERFAST.groups.ActionOf(G);
    SchurIndexByCharacter(Rationals, G, Last(IrrWedderburn(G)));
  end);
  WEDDERFAST.Call("is faithful", rec(generators := [[2, 1]], order := 2));
  WEDDERFAST.decomposition.IsMonomial(SmallGroup(48, 28));
  WedderburnRepresentations(GroupRing(GF(2), CyclicGroup(421)));
  BrauerTable(PSL(2, 53), 2);
  Perform([[Rationals, 1], [GF(5), Z(5) ^ 0]], function(pair)
    local matrices, adapted;
    matrices := [[[0, 1], [-1, -1]]] * pair[2];
    adapted := SymmetryAdaptedBasis(pair[1], GroupHomomorphismByImagesNC(
        Group((1, 2, 3)), Group(matrices), [(1, 2, 3)], matrices));
    CommutantBlocks(adapted, matrices[1]);
  end);
  WEDDERFAST.output.Python.orthonormal(
      SymmetryAdaptedBasis(Rationals, Group((1, 2, 3))));
  Perform([Z(4), E(3) / 2], function(c)
    local RG, x;
    RG := GroupRing(Field(c), SymmetricGroup(4));
    x := Sum(AsList(UnderlyingMagma(RG)), g -> One(RG) * g * c ^ Order(g));
    Basis(LeftIdeal(RG, [x * x]));
    Basis(LeftIdeal(RG, [One(RG)]));
    NullspaceMat([[x], [x * x]]);
    RG := GroupRing(Field(c), SL(2, 2));
    Inverse(Sum(SL(2, 2), g -> One(RG) * g) + One(RG) * c);
  end);
end;

# For each kernel function, some requests.
WEDDERFAST.tst.RecordedCalls := function()
  local kernel, calls, file;
  kernel := WEDDERFAST.kernel.Run;
  calls := rec();
  WEDDERFAST.kernel.Run := function(name, args, progress)
    if IsString(name)  then
      if not IsBound(calls.(name)) then
        calls.(name) := [];
      fi;
      if Length(calls.(name)) < 200 and MemoryUsage(args) < 5000 then
        if not ForAny(calls.(name), old -> String(old) = String(args)) then
          Add(calls.(name), StructuralCopy(args));
        fi;
      fi;
    fi;
    return kernel(name, args, progress);
  end;
  ReadPackage("wedderfast", "tst/suite.g");
  for file in WEDDERFAST.tst.TestFiles("doc") do
    WEDDERFAST.tst.PassesTest(file);
  od;
  WEDDERFAST.tst.MakeRareCalls();
  WEDDERFAST.kernel.Run := kernel;
  return calls;
end;

# <value> with one change somewhere in it.
WEDDERFAST.tst.Spoiled := function(source, value)
  local choice, position;
  choice := Random(source, 1, 20);
  if choice = 1 or value = [] then
    return Random(source, [0, [], [[]], [1,, 2], 1 / 2, "x", fail, (1, 2),
        rec(), true, infinity, E(7)]);
  elif IsRecord(value) and value <> rec() then
    value := ShallowCopy(value);
    position := Random(source, SortedList(RecNames(value)));
    if choice = 2 then
      Unbind(value.(position));
    else
      value.(position) := WEDDERFAST.tst.Spoiled(source, value.(position));
    fi;
    return value;
  elif not IsList(value) or not IsDenseList(value) then
    if choice > 8 and IsInt(value) then
      return value + Random(source, [-2, -1, 1, 2]);
    fi;
    return Random(source,
        [0, 1, -1, 2 ^ 31 - 1, 2 ^ 32, 2 ^ 59, -2 ^ 60, 2 ^ 64, -3 ^ 99]);
  fi;
  value := List(value, IdFunc);
  position := Random(source, 1, Length(value));
  if choice = 2 then
    Remove(value, position);
  elif choice = 3 then
    Add(value, value[position]);
  elif choice = 4 then
    value := Reversed(value);
  else
    value[position] := WEDDERFAST.tst.Spoiled(source, value[position]);
  fi;
  return value;
end;

# A change may leave a valid call, so an answer is no fault; nor is a self-check
# that catches the nonsense.
WEDDERFAST.tst.KernelTarget := {name, samples} -> rec(
  name := name,
  Draw := function(source)
    local args;
    args := WEDDERFAST.tst.Spoiled(source, Random(source, samples));
    if Random(source, 1, 3) = 1 then
      args := WEDDERFAST.tst.Spoiled(source, args);
    fi;
    return rec(text := Concatenation("kernel ", name, " ", String(args)),
      Fault := function()
        local result;
        result := WEDDERFAST.kernel.Run(name, args, false);
        if IsRecord(result) and Length(RecNames(result)) = 1 then
          return fail;
        fi;
        return "neither an answer nor an error";
      end);
  end);

WEDDERFAST.tst.KernelTargets := function()
  local calls, all, names;
  calls := WEDDERFAST.tst.RecordedCalls();
  all := Concatenation(List(Set(RecNames(calls)), name -> calls.(name)));
  names := SplitString(WEDDERFAST.kernel.Run("?", fail, false).error, ":")[2];
  return List(SplitString(names, ","), function(name)
    name := NormalizedWhitespace(name);
    if IsBound(calls.(name)) and not IsEmpty(calls.(name)) then
      return WEDDERFAST.tst.KernelTarget(name, calls.(name));
    fi;
    return WEDDERFAST.tst.KernelTarget(name, all);
  end);
end;
