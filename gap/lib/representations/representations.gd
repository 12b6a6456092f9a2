# Irreducible representations, and the isomorphism that they make up.

DeclareGlobalFunction("WedderburnRepresentation");
DeclareGlobalFunction("WedderburnRepresentations");
DeclareGlobalFunction("IrreducibleRepresentationOverField");
DeclareGlobalFunction("WedderburnIsomorphism");
DeclareGlobalFunction("MatrixUnitsOfComponent");
DeclareGlobalFunction("PrimitiveIdempotentsOfGroupAlgebra");

DeclareUserPreference(rec(package := "wedderfast", name := "PariSeconds",
    description := ["The time for one norm equation, in seconds."],
    default := 60, check := IsPosInt));

# What a group algebra keeps: its centres and its isomorphisms.
WEDDERFAST.representations.StoreOf :=
    NewAttribute("WedderfastStore", IsFreeMagmaRing, "mutable");

WEDDERFAST.representations.IsRepresentation :=
    NewFilter("WedderfastIsRepresentation", 100);
WEDDERFAST.representations.IsIsomorphism :=
    NewFilter("WedderfastIsIsomorphism", 100);
WEDDERFAST.representations.IsSumOfComponents :=
    NewFilter("WedderfastIsSumOfComponents", 100);
