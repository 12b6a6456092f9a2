# Private attributes: how a group goes to the kernel, and a copy without memory.
WEDDERFAST.groups.EncodingOf := NewAttribute("WedderfastEncoding", IsGroup);
WEDDERFAST.groups.StrippedOf := NewAttribute("WedderfastStripped", IsGroup);
