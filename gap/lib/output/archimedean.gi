# The real and the complex group algebra, from the rational one.

# The inventory over the <field> "R" or "C", from the <components> over the
# rationals. Each embedding of a centre gives a summand, but over the reals two
# complex conjugate ones give one. A table always decides the real places.
WEDDERFAST.output.ArchimedeanInventory := function(field, components)
  local all;
  all := List(components, function(component)
    local centre, item;
    centre := component.centre;
    item := rec(degree := component.degree, centre := rec(name := field),
        count := component.count * WEDDERFAST.kernel.FieldDegree(centre),
        places := Filtered(component.places,
            place -> field = "R" and place[1] = infinity));
    item.index := 2 ^ Length(item.places);
    if field = "R" and centre.conductor > 1
        and not centre.conductor - 1 in centre.stabiliser then
      item.centre.name := "C";
      item.count := item.count / 2;
    fi;
    return item;
  end);
  return WEDDERFAST.output.Collected(all, List(all, _ -> []),
      WEDDERFAST.output.Dimension(components) * Position(["R", "C"], field));
end;
