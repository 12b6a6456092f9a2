# Private attributes: of a group ring, of its group, and of an ideal.
WEDDERFAST.arithmetic.NoteInFamily :=
    NewAttribute("WedderfastNote", IsFreeMagmaRing);
WEDDERFAST.arithmetic.ListingOf :=
    NewAttribute("WedderfastListing", IsGroup, "mutable");
WEDDERFAST.arithmetic.IdealDataOf :=
    NewAttribute("WedderfastIdeal", IsFreeLeftModule, "mutable");

# A sum or an intersection of ideals.
WEDDERFAST.arithmetic.IsMadeOfIdeals :=
    NewFilter("WedderfastIsMadeOfIdeals", 100);

# A list of lists of elements of one magma ring.
WEDDERFAST.arithmetic.IsRingTable :=
    CategoryCollections(IsElementOfFreeMagmaRingCollection);

DeclareGlobalFunction("ExpandedMatrix");
