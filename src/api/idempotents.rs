//! Idempotents and centralisers.

use serde::{Deserialize, Serialize};

use super::groups::{ElementCode, ListedGroup};
use super::pairs::GivenPair;
use super::ring_elements::RingElements;
use crate::arithmetic::field::any::{AnyField, Digits};
use crate::arithmetic::labels::Label;
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::error::Result;
use crate::idempotents::pairs::{CyclotomicClass, FiniteElements, RationalElement, cyclic_pair};
use crate::idempotents::{self, central};
use crate::runtime;
use crate::shoda::Strength;
use crate::wire::Packed;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum BaseField {
    Number(AbelianField),
    Finite(AnyField),
}

#[derive(Serialize)]
#[serde(untagged)]
enum Scalar {
    Number(Cyclotomic),
    Finite(Digits),
}

/// Those of the components that have a pair of this strength, or of all.
#[derive(Deserialize)]
pub struct WantedIdempotents {
    group: ListedGroup,
    field: BaseField,
    strength: Option<Strength>,
}

#[derive(Serialize)]
pub struct CentralIdempotents {
    elements: RingElements<Scalar>,
    complete: bool,
}

pub fn central(
    WantedIdempotents {
        group: listed,
        field,
        strength,
    }: WantedIdempotents,
) -> Result<CentralIdempotents> {
    let group = listed.group();
    central::check_size(group, listed.component_count().unwrap_or(0))?;
    let all = listed.components(strength)?;
    let wanted = Vec::from_iter(
        all.iter()
            .filter(|component| component.strength() >= strength),
    );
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

#[derive(Deserialize)]
pub struct OfRationalPair {
    pair: GivenPair<ListedGroup>,
    wanted: RationalElement,
}

pub fn of_rational_pair(
    OfRationalPair { pair, wanted }: OfRationalPair,
) -> Result<Option<RingElements<Cyclotomic>>> {
    let group = &pair.group;
    let found = wanted.of(
        group.group(),
        &group.elements(&pair.subgroup)?,
        &group.elements(&pair.kernel)?,
    )?;
    Ok(found.map(|elements| RingElements::new(group, elements)))
}

#[derive(Deserialize)]
pub struct OfFinitePair {
    pair: GivenPair<ListedGroup>,
    /// Of `H/K`.
    generator: Option<ElementCode>,
    field: AnyField,
    class: CyclotomicClass,
    wanted: FiniteElements,
}

pub fn of_finite_pair(request: OfFinitePair) -> Result<RingElements<Digits>> {
    let GivenPair {
        group,
        subgroup,
        kernel,
    } = &request.pair;
    let generator = group.elements(request.generator.as_slice())?.pop();
    let pair = cyclic_pair(
        group.group(),
        &group.elements(subgroup)?,
        &group.elements(kernel)?,
        generator,
    )?;
    let elements = (request.wanted).of(group.group(), &pair, &request.field, &request.class)?;
    Ok(RingElements::new(group, elements))
}

/// A ring element, with a positive number in place of each coefficient.
#[derive(Deserialize)]
pub struct Colouring {
    group: ListedGroup,
    support: Vec<ElementCode>,
    colours: Vec<u32>,
}

#[derive(Serialize)]
pub struct Centraliser {
    order: u64,
    generators: Packed,
}

pub fn centraliser(
    Colouring {
        group,
        support,
        colours,
    }: Colouring,
) -> Result<Centraliser> {
    let mut labels = runtime::filled(Label::ZERO, group.group().order() as usize);
    for (x, colour) in group.elements(&support)?.into_iter().zip(colours) {
        labels[x.index()] = Label(colour);
    }
    let found = idempotents::centraliser(group.group(), &labels);
    Ok(Centraliser {
        order: found.order(),
        generators: group.codes(found.generators().iter().copied()),
    })
}
