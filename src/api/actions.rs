//! Permutation actions of small degree.

use serde::Deserialize;

use super::encoding::LargeGroup;
use crate::arithmetic::{AnyField, Digits, FiniteField, Label, Matrix, with_field};
use crate::chain::{Chain, Permutation, matrices};
use crate::cyclotomic::Cyclotomic;
use crate::error::Result;
use crate::wire::{Packed, expected};

/// The `generators` of a matrix group and some more of its `elements`. Entries are positions among the `values`.
#[derive(Deserialize)]
pub struct GroupMatrices<V> {
    values: Vec<V>,
    generators: Vec<Matrix<Label>>,
    elements: Vec<Matrix<Label>>,
}

impl<V> GroupMatrices<V> {
    fn decode<T: Clone + PartialEq>(&self, value: impl Fn(&V) -> T) -> Result<Vec<Matrix<T>>> {
        let values = Vec::from_iter(self.values.iter().map(value));
        let side = self.generators.first().map(Matrix::side);
        let decode = |g: &Matrix<Label>| {
            let fits =
                Some(g.side()) == side && g.entries().iter().all(|x| x.index() < values.len());
            fits.then(|| g.map(|x| values[x.index()].clone()))
        };
        let all: Option<Vec<_>> = self
            .generators
            .iter()
            .chain(&self.elements)
            .map(decode)
            .collect();
        (all.filter(|all| !all.is_empty())).ok_or_else(|| expected("matrices of one size"))
    }
}

pub fn of_finite_matrices(
    field: AnyField,
    given: GroupMatrices<Digits>,
    order: Option<u128>,
) -> Result<Option<Packed>> {
    let action = with_field!(&field, |field| {
        let all = given.decode(|digits| field.with_digits(&digits.0))?;
        matrices::finite_action(field, &all, given.generators.len(), order)
    });
    Ok(action.map(Permutation::packed))
}

pub fn of_rational_matrices(given: GroupMatrices<Cyclotomic>) -> Result<Option<Packed>> {
    if given.values.iter().any(|x| x.order() > 2) {
        return Err(expected("rational matrices"));
    }
    let action =
        matrices::rational_action(&given.decode(Cyclotomic::clone)?, given.generators.len());
    Ok(action.map(Permutation::packed))
}

/// Whether an action of a group of this order is shown to be faithful.
pub fn is_faithful(action: LargeGroup) -> Result<bool> {
    let degree = action.generators.first().map(Permutation::degree);
    if action.generators.iter().any(|x| Some(x.degree()) != degree) {
        return Err(expected("permutations of one degree"));
    }
    Ok(Chain::seems_to_reach(&action.generators, action.order))
}
