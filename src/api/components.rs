//! Lists of components.

use num_bigint::BigUint;

use super::groups::AnyGroup;
use crate::cyclotomic::AbelianField;
use crate::decomposition::runs::{self, Extended, Factorisation};
use crate::decomposition::{Run, Summary};
use crate::error::Result;
use crate::wire::Whole;

pub fn rational(group: AnyGroup) -> Result<Summary> {
    match group {
        AnyGroup::Listed(group) => group.summary(),
        AnyGroup::Unlisted(group) => group.summary(),
    }
}

pub fn over_number_field(runs: Vec<Run>, field: AbelianField) -> Result<Extended> {
    runs::over_number_field(&runs, &field)
}

pub fn over_finite_field(
    runs: Vec<Run>,
    Whole(size): Whole<BigUint>,
) -> Result<Vec<Factorisation>> {
    runs::over_finite_field(&runs, &size)
}

/// What one member of each run splits into.
pub fn finite_factors(runs: Vec<Run>, Whole(size): Whole<BigUint>) -> Result<Vec<Factorisation>> {
    runs.iter().map(|run| run.factorisation(&size)).collect()
}

pub fn are_isomorphic(first: Vec<Run>, second: Vec<Run>, field: AbelianField) -> Result<bool> {
    runs::are_isomorphic([&first, &second], &field)
}
