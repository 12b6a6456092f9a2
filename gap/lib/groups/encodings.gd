# Private attributes: how a group goes to the kernel, a copy without memory, and
# an action of small degree.
WEDDERFAST.groups.EncodingOf := NewAttribute("WedderfastEncoding", IsGroup);
WEDDERFAST.groups.StrippedOf := NewAttribute("WedderfastStripped", IsGroup);
WEDDERFAST.groups.ActionOf := NewAttribute("WedderfastAction", IsGroup);
