# Group algebras over a finite field of any characteristic.

DeclareAttribute("WedderburnQuotientInfo", IsObject);
DeclareAttribute("BlocksOfGroupAlgebra", IsObject);
DeclareAttribute("CartanMatrixOfGroupAlgebra", IsObject);
DeclareGlobalFunction("ProjectiveIndecomposableModule");
DeclareGlobalFunction("LoewyLayersOfProjective");
DeclareGlobalFunction("SizeOfUnitGroup");

# What a group keeps: for each prime, what simples.gi and subgroups.gi find.
WEDDERFAST.modular.StoreOf :=
    NewAttribute("WedderfastModular", IsGroup, "mutable");

WEDDERFAST.modular.IsRadical := NewFilter("WedderfastIsRadical", 100);
WEDDERFAST.modular.IsRadicalBasis := NewFilter("WedderfastIsRadicalBasis", 100);
