# The numerical description of an algebra that was built from one.
WEDDERFAST.algebras.EntryOf := NewAttribute("WedderfastEntry", IsObject);
WEDDERFAST.algebras.HasEntryOf := Tester(WEDDERFAST.algebras.EntryOf);
WEDDERFAST.algebras.SetEntryOf := Setter(WEDDERFAST.algebras.EntryOf);
