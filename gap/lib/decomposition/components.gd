# The simple components of a semisimple group algebra, as lists of numbers.

DeclareProperty("IsSemisimpleZeroCharacteristicGroupAlgebra", IsObject);
DeclareProperty("IsSemisimpleRationalGroupAlgebra", IsObject);
DeclareProperty("IsSemisimpleANFGroupAlgebra", IsObject);
DeclareProperty("IsSemisimpleFiniteGroupAlgebra", IsObject);

DeclareAttribute("WedderburnDecompositionInfo", IsObject);
DeclareGlobalFunction("WedderburnDecompositionWithDivAlgParts");
DeclareGlobalFunction("IsIsomorphicGroupAlgebra");

DeclareOperation("SimpleAlgebraByCharacterInfo", [IsObject, IsObject]);
DeclareGlobalFunction("SimpleAlgebraByStrongSPInfo");
DeclareGlobalFunction("SimpleAlgebraByStrongSPInfoNC");

WEDDERFAST.decomposition.SummaryOf :=
    NewAttribute("WedderfastSummary", IsGroup);
