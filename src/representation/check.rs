//! A cheap test that matrices represent a group.

use super::Images;
use crate::arithmetic::field::Field;
use crate::arithmetic::integers::power;
use crate::arithmetic::linear::matrix::Matrix;
use crate::arithmetic::random::Random;
use crate::error::{Error, Result};
use crate::group::{Element, Group};

/// The letters of the random word, beyond one of each generator.
const LETTERS: usize = 6;

/// Builds a random word in the `generators` letter by letter. Each element on the way must be `plausible`
/// with its matrix, and the matrix of the last must have the order that its element allows.
pub fn check_words<F: Field>(
    group: &dyn Group,
    generators: &[Element],
    field: &F,
    images: &Images<F::Element>,
    plausible: impl Fn(Element, &Matrix<F::Element>) -> bool,
) -> Result<()> {
    let Some(side) = images.first().map(Matrix::side) else {
        return Ok(());
    };
    let (one, mut random) = (Matrix::identity(field, side), Random::default());
    let letters = (0..LETTERS).map(|_| random.below(generators.len() as u64) as usize);
    let mut word = (0..generators.len()).chain(letters);
    let end = word.try_fold((Element::IDENTITY, one.clone()), |(g, matrix), i| {
        let (g, matrix) = (group.mul(generators[i], g), images[i].mul(field, &matrix));
        plausible(g, &matrix).then_some((g, matrix))
    });
    match end.map(|(g, matrix)| {
        power(one.clone(), matrix, group.order_of(g), |a, b| {
            a.mul(field, b)
        })
    }) {
        Some(matrix) if matrix == one => Ok(()),
        _ => Err(Error::check(
            "the matrices do not represent the group with its character",
        )),
    }
}
