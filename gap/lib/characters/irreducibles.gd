DeclareAttribute("IrrWedderburn", IsObject);

# Private attributes of a group whose IrrWedderburn the kernel has found:
# whether those became its Irr, and their Brauer classes or fail.
WEDDERFAST.characters.IsStoredAsIrr :=
    NewAttribute("WedderfastStored", IsGroup);
WEDDERFAST.characters.ClassesOf := NewAttribute("WedderfastClasses", IsGroup);

# Marks a group for which positions in GAP's own Irr have been promised.
WEDDERFAST.characters.KeepsOrderOfGAP := NewFilter("WedderfastKeepsOrder");
