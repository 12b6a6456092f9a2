# Private attributes: of a group ring, of its group, and of an ideal.
WEDDERFAST.arithmetic.NoteInFamily :=
    NewAttribute("WedderfastNote", IsFreeMagmaRing);
WEDDERFAST.arithmetic.ListingOf :=
    NewAttribute("WedderfastListing", IsGroup, "mutable");
WEDDERFAST.arithmetic.IdealDataOf :=
    NewAttribute("WedderfastIdeal", IsFLMLOR, "mutable");
