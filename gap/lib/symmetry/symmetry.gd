# The decomposition of a representation that the user gives.

DeclareGlobalFunction("SymmetryAdaptedBasis");
DeclareGlobalFunction("CommutantBlocks");
DeclareGlobalFunction("InvariantFormOfRepresentation");
