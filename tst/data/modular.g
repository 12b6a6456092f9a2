# Permutation groups, by their generators alone, with the names of their tables
# in GAP's library.
TestModularGroups := {} -> List(Concatenation(
    List([5 .. 8], n -> [Concatenation("A", String(n)), AlternatingGroup(n)]),
    List([5 .. 8], n -> [Concatenation("S", String(n)), SymmetricGroup(n)]),
    [["2.L2(7)", SL(IsPermGroup, 2, 7)], ["L3(4)", PSL(3, 4)],
     ["M11", MathieuGroup(11)], ["M12", MathieuGroup(12)],
     ["M22", MathieuGroup(22)], ["J1", PrimitiveGroup(266, 1)],
     ["J2", PrimitiveGroup(100, 1)]]),
    pair -> rec(name := pair[1], generators := GeneratorsOfGroup(pair[2])));
