//! Idempotents and centralisers.

use serde::{Deserialize, Serialize};

use super::groups::{ElementCode, ListedGroup};
use super::pairs::GivenPair;
use super::ring_elements::RingElements;
use crate::arithmetic::{AnyField, Digits, Label};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::error::Result;
use crate::idempotents::pairs::{CyclotomicClass, FiniteElements, RationalElement};
use crate::idempotents::{self, central};
use crate::runtime;
use crate::shoda::Strength;
use crate::wire::Packed;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum BaseField {
    Number(AbelianField),
    Finite(AnyField),
}

#[derive(Serialize)]
#[serde(untagged)]
enum Scalar {
    Number(Cyclotomic),
    Finite(Digits),
}

#[derive(Serialize)]
pub struct CentralIdempotents {
    elements: RingElements<Scalar>,
    complete: bool,
}

/// Those of the components that have a pair of this strength, or of all.
pub fn central(
    listed: ListedGroup,
    field: BaseField,
    strength: Option<Strength>,
) -> Result<CentralIdempotents> {
    let group = listed.group();
    central::check_size(group, listed.component_count().unwrap_or(0))?;
    let all = listed.components(strength)?;
    let wanted = Vec::from_iter(all.iter().filter(|x| x.strength() >= strength));
    let elements = match field {
        BaseField::Number(field) => {
            central::idempotents(group, &wanted, &field)?.map(Scalar::Number)
        }
        BaseField::Finite(field) => {
            central::finite_idempotents(group, &wanted, &field)?.map(Scalar::Finite)
        }
    };
    Ok(CentralIdempotents {
        elements: RingElements::new(&listed, elements),
        complete: wanted.len() == all.len(),
    })
}

pub fn of_rational_pair(
    pair: GivenPair<ListedGroup>,
    wanted: RationalElement,
) -> Result<Option<RingElements<Cyclotomic>>> {
    let (group, [subgroup, kernel]) = (&pair.group, pair.elements(&pair.group)?);
    let found = wanted.of(group.group(), &subgroup, &kernel)?;
    Ok(found.map(|elements| RingElements::new(group, elements)))
}

/// The `generator` is one of `H/K`.
pub fn of_finite_pair(
    pair: GivenPair<ListedGroup>,
    generator: Option<ElementCode>,
    field: AnyField,
    class: CyclotomicClass,
    wanted: FiniteElements,
) -> Result<RingElements<Digits>> {
    let group = &pair.group;
    let pair = pair.cyclic(group.elements(generator.as_slice())?.pop())?;
    let elements = (wanted).of(group.group(), &pair, &field, &class)?;
    Ok(RingElements::new(group, elements))
}

#[derive(Serialize)]
pub struct GeneratedSubgroup {
    order: u64,
    generators: Packed,
}

/// That of a ring element, which has a positive number in place of each coefficient.
pub fn centraliser(
    group: ListedGroup,
    support: Vec<ElementCode>,
    colours: Vec<u32>,
) -> Result<GeneratedSubgroup> {
    let mut labels = runtime::filled(Label::ZERO, group.group().order() as usize);
    for (x, colour) in group.elements(&support)?.into_iter().zip(colours) {
        labels[x.index()] = Label(colour);
    }
    let found = idempotents::centraliser(group.group(), &labels);
    Ok(GeneratedSubgroup {
        order: found.order(),
        generators: group.codes(found.generators().iter().copied()),
    })
}
