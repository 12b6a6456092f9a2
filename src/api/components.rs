//! Lists of components.

use num_bigint::BigUint;
use serde::Deserialize;

use super::groups::AnyGroup;
use crate::cyclotomic::AbelianField;
use crate::decomposition::runs::{self, Extended, Factorisation};
use crate::decomposition::{Run, Summary};
use crate::error::Result;
use crate::wire::Integers;

#[derive(Deserialize)]
pub struct RationalAlgebra {
    group: AnyGroup,
    /// Whether a call will follow that needs the characters.
    keep: bool,
}

pub fn rational(RationalAlgebra { group, keep }: RationalAlgebra) -> Result<Summary> {
    match group {
        AnyGroup::Listed(group) => group.summary(keep),
        AnyGroup::Unlisted(group) => group.summary(),
    }
}

#[derive(Deserialize)]
pub struct OverNumberField {
    runs: Vec<Run>,
    field: AbelianField,
}

pub fn over_number_field(request: OverNumberField) -> Result<Extended> {
    runs::over_number_field(&request.runs, &request.field)
}

#[derive(Deserialize)]
pub struct OverFiniteField {
    runs: Vec<Run>,
    #[serde(with = "Integers")]
    size: BigUint,
}

pub fn over_finite_field(request: OverFiniteField) -> Result<Vec<Factorisation>> {
    runs::over_finite_field(&request.runs, &request.size)
}

/// What one member of each run splits into.
pub fn finite_factors(request: OverFiniteField) -> Result<Vec<Factorisation>> {
    request
        .runs
        .iter()
        .map(|run| run.factorisation(&request.size))
        .collect()
}

#[derive(Deserialize)]
pub struct TwoAlgebras {
    first: Vec<Run>,
    second: Vec<Run>,
    field: AbelianField,
}

pub fn are_isomorphic(
    TwoAlgebras {
        first,
        second,
        field,
    }: TwoAlgebras,
) -> Result<bool> {
    runs::are_isomorphic([&first, &second], &field)
}
