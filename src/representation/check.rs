//! A cheap test that matrices represent a group.

use super::Images;
use crate::arithmetic::{Field, Matrix, Random, power};
use crate::error::{Result, fault};
use crate::group::{Element, Group};

/// The letters of the word, beyond one of each generator.
const LETTERS: usize = 6;

/// A random word in some generators, which is built from the right.
pub struct TestWord<G> {
    /// Each letter, with the element that it completes.
    steps: Vec<(usize, G)>,
    /// That of the last.
    order: u64,
}

impl TestWord<Element> {
    pub fn listed(group: &dyn Group, generators: &[Element]) -> Self {
        Self::new(generators, |&x, &y| group.mul(x, y), |&x| group.order_of(x))
    }
}

impl<G: Clone> TestWord<G> {
    pub fn new(generators: &[G], mul: impl Fn(&G, &G) -> G, order_of: impl Fn(&G) -> u64) -> Self {
        let count = generators.len();
        let mut random = Random::default();
        let mut steps = Vec::<(usize, G)>::new();
        let letters = (0..LETTERS * count.min(1)).map(|_| random.below(count as u64) as usize);
        for i in (0..count).chain(letters) {
            let last = steps.last().map(|step| mul(&generators[i], &step.1));
            steps.push((i, last.unwrap_or_else(|| generators[i].clone())));
        }
        let order = steps.last().map_or(1, |step| order_of(&step.1));
        Self { steps, order }
    }

    /// The matrix of each element on the way must have its `trace`, where that is known, and the matrix of
    /// the last must have the order that its element allows.
    pub fn check<F: Field>(
        &self,
        field: &F,
        images: &Images<F::Element>,
        trace: &dyn Fn(&G) -> Option<F::Element>,
    ) -> Result<()> {
        let Some(side) = images.first().map(Matrix::side) else {
            return Ok(());
        };
        let one = Matrix::identity(field, side);
        let end = self.steps.iter().try_fold(one.clone(), |matrix, (i, g)| {
            let matrix = images[*i].mul(field, &matrix);
            trace(g)
                .is_none_or(|trace| matrix.trace(field) == trace)
                .then_some(matrix)
        });
        match end.map(|matrix| power(one.clone(), matrix, self.order, |a, b| a.mul(field, b))) {
            Some(matrix) if matrix == one => Ok(()),
            _ => Err(fault(
                "the matrices do not represent the group with its character",
            )),
        }
    }
}
