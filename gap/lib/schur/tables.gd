# Schur indices from a character table alone.

DeclareGlobalFunction("SchurIndexBounds");
DeclareGlobalFunction("RationalIrreducibleCharacters");

WEDDERFAST.schur.BoundsOf :=
    NewAttribute("WedderfastBounds", IsOrdinaryTable, "mutable");
