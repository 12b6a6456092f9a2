//! Inverses, ideals and matrices in a group algebra, each by the cheapest method.
//!
//! The powers of an element, and the translates of the generators of an ideal, often span a small
//! space. So each is followed first, for as long as that costs less than the general method: the
//! isomorphism if the algebra is semisimple, and else spinning in the regular module.

mod ideal;
mod inverse;
pub mod matrices;
mod ranks;
#[cfg(test)]
mod tests;

pub use ideal::{ideal_basis, ideal_dimension};
pub use inverse::inverse;

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::Zero;

use crate::arithmetic::AnyField;
use crate::decomposition::Component;
use crate::error::Result;
use crate::ring::GroupRing;

/// Finds the components of the rational group algebra, if they turn out to be needed.
pub type ComponentSource<'a> = &'a dyn Fn() -> Result<Arc<Vec<Component>>>;

/// Without a finite `field` the characteristic is 0.
fn is_semisimple(field: Option<&AnyField>, order: u64) -> bool {
    field.is_none_or(|field| field.prime_to(order).is_ok())
}

/// That of the coefficients; `None` in characteristic 0.
fn finite_field(ring: &GroupRing) -> Result<Option<AnyField>> {
    let coefficients = ring.coefficients();
    (!coefficients.characteristic.is_zero())
        .then(|| coefficients.finite_field())
        .transpose()
}

/// Whether the isomorphism exists for a group of this `order`, and costs less than spinning, as it
/// does without a finite `field`. Over GF(5) they take 8 and 2 ms at order 171, and 60 and 380 ms at
/// order 1539.
fn pays_to_split(field: Option<&AnyField>, order: u64) -> bool {
    let Some(field) = field else {
        return true;
    };
    let spinning = match field {
        AnyField::Small(_) if field.size() == BigUint::from(2u8) => 1 << 10,
        AnyField::Small(_) => 1 << 8,
        _ => 1 << 7,
    };
    order > spinning && is_semisimple(Some(field), order)
}
