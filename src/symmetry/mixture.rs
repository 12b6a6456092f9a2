//! Random elements of the group algebra that have many terms, for a few products.
//!
//! A sum of a few words is far from random if the generators have small orders or move little: its eigenvalues repeat,
//! and its kernels are large.

use crate::arithmetic::{FiniteField, Matrix, PackedField, PackedMatrix, Packing, Random};
use crate::modular::module::Module;

/// So many products give words of up to 16 letters.
const PRODUCTS: usize = 4;

/// The end of the recursion `a ↦ a (a + x) + y`, for linear combinations `x` and `y` of the generators and 1.
pub struct Mixture {
    /// The coefficients of the first `a`, and of each `x` and `y` in turn.
    combinations: Vec<Vec<u64>>,
}

impl Mixture {
    /// It grows with each `attempt`, so that in the end it reaches all of the algebra.
    pub fn random(
        field: &PackedField,
        generators: usize,
        attempt: usize,
        random: &mut Random,
    ) -> Self {
        let combination = |_| {
            (0..=generators)
                .map(|_| field.entries().random(random))
                .collect()
        };
        let combinations = (0..=2 * (PRODUCTS + attempt)).map(combination).collect();
        Self { combinations }
    }

    pub fn matrix(&self, field: &PackedField, module: &Module) -> PackedMatrix {
        let one = Matrix::identity(field, module.dimension);
        let add = |mut sum: PackedMatrix, coefficients: &[u64]| {
            let terms = coefficients
                .iter()
                .zip(module.generators.iter().chain([&one]));
            terms.for_each(|(c, g)| sum.add_scaled(field, c, g));
            sum
        };
        let first = add(one.scaled(field, &0), &self.combinations[0]);
        let steps = self.combinations[1..].as_chunks().0.iter();
        steps.fold(first, |a, [x, y]| add(a.mul(field, &add(a.clone(), x)), y))
    }
}
