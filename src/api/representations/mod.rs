//! Representations, and which component a character belongs to.

mod finite;
mod number_field;
mod unlisted;

use std::sync::Arc;

use super::codec::{Arguments, Encode, malformed};
use super::handover::Listed;
use crate::arithmetic::integers::lift_unit;
use crate::arithmetic::residues::roots::ReducedRoots;
use crate::cyclotomic::{AbelianField, CyclotomicInteger};
use crate::decomposition::Component;
use crate::error::{Error, Result};
use crate::group::Element;
use crate::value::Value;

pub const FUNCTIONS: super::Functions = &[
    ("component of character", component_of_character),
    (
        "number field representations",
        number_field::representations,
    ),
    ("representation over number field", number_field::over_field),
    ("number field images", number_field::images),
    ("number field preimages", number_field::preimages),
    ("centre polynomial", finite::centre_polynomial),
    ("finite representations", finite::representations),
    ("finite images", finite::images),
    ("finite preimages", finite::preimages),
    ("finite positions", finite::positions),
    ("unlisted over number field", unlisted::over_number_field),
    ("unlisted over finite field", unlisted::over_finite),
];

/// `(group, class representatives, values, field)` to `[number, t]`: the character belongs to this
/// component of `QG`, whose own character is its image under `ζ ↦ ζ^t`.
fn component_of_character(args: &[Value]) -> Result<Value> {
    let (listed, representatives, values, field): (
        Arc<Listed>,
        Vec<Vec<u32>>,
        Vec<CyclotomicInteger>,
        AbelianField,
    ) = Arguments::from_arguments(args)?;
    let (group, representatives) = (listed.group(), listed.elements(&representatives)?);
    if !values
        .iter()
        .all(|value| group.order().is_multiple_of(value.order))
    {
        return Err(malformed("the values of a character"));
    }
    let roots = ReducedRoots::new(group.order());
    let points = Vec::from_iter(representatives.into_iter().zip(values));
    let degree = points
        .iter()
        .find(|point| point.0 == Element::IDENTITY)
        .map(|point| point.1.reduce(&roots).lift());
    let exponent = |component: &Component| {
        if Some(component.degree) != degree || *component.class.centre() != field {
            return None;
        }
        let own = component.character().reduce(group, group.classes(), &roots);
        let fits = |&t: &u64| {
            let roots = roots.conjugate(t);
            points
                .iter()
                .all(|(x, value)| value.reduce(&roots) == own.at(*x))
        };
        let units = field.automorphisms().into_iter();
        units
            .map(|t| lift_unit(t, field.conductor(), group.order()))
            .find(fits)
    };
    let components = listed.components(None)?;
    let found = (1usize..)
        .zip(&components)
        .find_map(|(number, component)| Some((number, exponent(component)?)));
    Ok(found
        .ok_or_else(|| Error::input("the character is not irreducible"))?
        .encode())
}
