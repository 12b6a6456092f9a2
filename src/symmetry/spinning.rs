//! Spinning several seeds in step, in the same way modulo each prime.

use super::semisimple::{transposed_lists, with_independent_images};
use crate::arithmetic::{Matrix, PackedField, PackedMatrix, RowSpace};
use crate::modular::module::Module;

/// The choices of the first prime, which all others follow.
pub struct Spinning {
    /// Those of the standard basis of the first seed.
    steps: Vec<(usize, usize)>,
    /// The seeds whose submodules are independent.
    chosen: Vec<usize>,
    /// Columns on which the first submodule is independent.
    pivots: Vec<usize>,
}

impl Spinning {
    /// For so many submodules of this dimension, if the `seeds` generate them.
    pub fn new(
        field: &PackedField,
        module: &Module,
        seeds: &PackedMatrix,
        [dimension, count]: [usize; 2],
    ) -> Option<Self> {
        let basis = module.standard_basis(field, seeds.row(0).to_vec(), dimension + 1);
        let span = RowSpace::new(
            field,
            &Matrix::from_rows(field, module.dimension, &basis.vectors),
        );
        let mut spinning = Self {
            steps: basis.steps,
            chosen: (0..if count == 1 { 1 } else { seeds.height() }).collect(),
            pivots: span.pivots().to_vec(),
        };
        let independent =
            with_independent_images(field, spinning.copies(field, module, seeds, false)?);
        (spinning.chosen).retain(|&i| independent.iter().any(|copy| copy.row(0) == seeds.row(i)));
        ([span.dimension(), spinning.chosen.len()] == [dimension, count]).then_some(spinning)
    }

    /// Bases of the submodules: the standard ones, or those that go with the echelon basis of the first.
    pub fn copies(
        &self,
        field: &PackedField,
        module: &Module,
        seeds: &PackedMatrix,
        is_echelon: bool,
    ) -> Option<Vec<PackedMatrix>> {
        let rows = self.chosen.iter().map(|&i| seeds.row(i));
        let mut images = vec![Matrix::from_rows(field, module.dimension, rows)];
        for &(earlier, letter) in &self.steps {
            images.push(images[earlier].mul(field, &module.generators[letter]));
        }
        let bases = transposed_lists(field, &images);
        if !is_echelon {
            return Some(bases);
        }
        let change = bases[0].columns(field, &self.pivots).inverse(field)?;
        Some(bases.iter().map(|basis| change.mul(field, basis)).collect())
    }
}
