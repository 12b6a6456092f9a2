# Symmetry-adapted bases of seeded representations: conjugated sums of simple
# modules, and monomial ones, of small groups over fields of every kind.

Perform(["messages", "modular", "symmetry"], name -> ReadPackage("wedderfast",
    Concatenation("tst/support/", name, ".g")));

CallFuncList(function(seed)
  local source, named, fields, failed, i, name, G, F, room, faults;
  source := RandomSource(IsMersenneTwister, seed);
  named := ["SL(IsPermGroup,2,5)", "SL(IsPermGroup,2,7)", "SL(2,3)", "PSL(2,8)",
      "SL(IsPermGroup,2,9)", "PSL(2,11)", "SymmetricGroup(6)", "PSL(3,3)",
      "AlternatingGroup(7)", "SmallGroup(63,1)", "SmallGroup(48,15)",
      "DirectProduct(QuaternionGroup(8),CyclicGroup(7))", "SmallGroup(189,4)",
      "DirectProduct(QuaternionGroup(8),CyclicGroup(11))", "SmallGroup(80,3)",
      "ExtraspecialGroup(128,'-')", "ExtraspecialGroup(243,3)",
      "DicyclicGroup(IsPermGroup,60)",
      "WreathProduct(Group((1,2,3)),Group((1,2,3),(1,2)))"];
  fields := [Rationals, Rationals, Rationals, CF(3), CF(4), CF(5), CF(12),
      NF(5, [1, 4]), NF(8, [1, 3]), NF(8, [1, 7]), NF(7, [1, 2, 4]), GF(2),
      GF(3), GF(4), GF(5), GF(9), GF(13), GF(49), GF(251), GF(65537)];
  failed := 0;
  for i in [1 .. 200] do
    room := Random(source, Difference([2 .. 200], [128, 192]));
    name := Random(source, [Random(source, named), Concatenation("SmallGroup(",
        String([room, Random(source, 1, NrSmallGroups(room))]), ")")]);
    G := EvalString(name);
    F := Random(source, Filtered(fields,
        F -> not IsFinite(F) or Size(G) mod Characteristic(F) <> 0));
    # The simple modules of a sum need Conway polynomials.
    if IsOddInt(i) and Characteristic(F) <= 13 then
      room := 8 + QuoInt(16, DegreeOverPrimeField(F));
      faults := TestSumFaults(F, G, room, source);
    else
      faults := TestAdaptedFaults(F, TestRandomMonomial(F, G, 64, source), fail,
          source);
    fi;
    if not IsEmpty(faults) then
      failed := failed + 1;
      Print(i, ": ", name, " over ", F, ": ", faults, "\n");
    fi;
  od;
  Print("200 representations with seed ", seed, ", ", failed, " failed\n");
  QuitGap(failed = 0);
end, [Int(GAPInfo.SystemEnvironment.WEDDERFAST_SEED)]);
