//! What needs a list of the group: the idempotents of blocks, and the radical.

use serde::Serialize;

use super::records::Simples;
use crate::api::groups::{ElementCode, ListedGroup};
use crate::api::ring_elements::RingElements;
use crate::arithmetic::{Label, ValueTable};
use crate::error::Result;
use crate::group::{Classes, Element, Subgroup};
use crate::idempotents::ElementList;
use crate::modular::radical::Radical;
use crate::wire::{FieldRow, FromOne, Positions, require};

/// Central elements, each by its coefficients on the classes of the `representatives`. Those are labels, and the
/// first stands for zero.
pub fn class_sums(
    group: ListedGroup,
    representatives: Vec<ElementCode>,
    coefficients: Vec<Vec<Label>>,
) -> Result<RingElements<Label>> {
    let classes = Classes::of_subgroup(&Subgroup::whole(group.group()));
    let representatives = group.elements(&representatives)?;
    let mut values = ValueTable::new(Label::ZERO);
    let row = |coefficients: &Vec<Label>| {
        let mut row = vec![Label::ZERO; classes.count()];
        for (&x, label) in representatives.iter().zip(coefficients) {
            row[classes.of(x).index()] = values.label(label);
        }
        row
    };
    let rows = coefficients.iter().map(row).collect();
    let elements = ElementList::by_classes(&classes, values, rows);
    Ok(RingElements::new(&group, elements))
}

#[derive(Serialize)]
pub struct RadicalRows {
    #[serde(with = "Positions")]
    independent: Vec<usize>,
    complements: Vec<FieldRow>,
}

/// The `generators` and the `elements` go by their numbers.
pub fn radical(
    simples: Simples,
    group: ListedGroup,
    FromOne(generators): FromOne,
    FromOne(elements): FromOne,
) -> Result<RadicalRows> {
    let order = group.group().order() as usize;
    let is_inside = generators.iter().chain(&elements).all(|&n| n < order);
    let fits = is_inside && generators.len() == simples.generators && elements.len() == order;
    require(fits, "the generators and the elements")?;
    let [generators, elements] = [generators, elements]
        .map(|list| Vec::from_iter(list.into_iter().map(|n| Element(n as u32))));
    let (field, lists) = (simples.prime.packed()?, (&generators[..], &elements[..]));
    let radical = Radical::new(field, group.group(), lists, &simples.modules)?;
    Ok(RadicalRows {
        complements: simples.prime.write(&radical.complements)?,
        independent: radical.independent,
    })
}
