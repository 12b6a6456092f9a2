//! The image of a matrix over the group algebra in a representation of degree `d`. It has a block of side `d` for
//! each entry. Its rows are `d` for each vector, and a submodule is all whose rows lie in one subspace.

use crate::arithmetic::{Field, Matrix};
use crate::ring::{RingElement, RingMatrix};

/// The entries of a matrix, row by row, each with a coefficient for every element of the group.
pub type DenseEntries<T> = Vec<Vec<T>>;

/// Some matrices, with their coefficients in one field.
pub struct ReducedMatrices<'a, T> {
    matrices: &'a [&'a RingMatrix],
    pub entries: DenseEntries<T>,
}

impl<'a, T: Clone + PartialEq> ReducedMatrices<'a, T> {
    pub fn new(matrices: &'a [&'a RingMatrix], reduce: impl Fn(&RingElement) -> Vec<T>) -> Self {
        let entries = matrices.iter().flat_map(|matrix| matrix.entries());
        let entries = entries.map(reduce).collect();
        Self { matrices, entries }
    }

    /// Their images in a representation of degree `d`, from the `blocks` of all entries.
    pub fn images<E: Field>(
        &self,
        field: &E,
        d: usize,
        blocks: &[Matrix<E::Element>],
    ) -> Vec<Matrix<E::Element>> {
        let mut blocks = blocks.iter();
        let image = |matrix: &&RingMatrix| {
            let (height, width) = (matrix.height(), matrix.width());
            let mut image = Matrix::zero(field, height * d, width * d);
            for (n, block) in (0..height * width).zip(&mut blocks) {
                image.place(field, [n / width * d, n % width * d], block);
            }
            image
        };
        self.matrices.iter().map(image).collect()
    }
}

/// Those of side `d`, row by row.
pub fn blocks<E: Field>(
    field: &E,
    d: usize,
    matrix: &Matrix<E::Element>,
) -> Vec<Matrix<E::Element>> {
    let width = matrix.width() / d;
    let block = |n: usize| {
        let (top, left) = (n / width * d, n % width * d);
        Matrix::tabulated([d, d], |i, j| match top + i < matrix.height() {
            true => matrix.row(top + i)[left + j].clone(),
            false => field.zero(),
        })
    };
    let count = matrix.height().div_ceil(d) * width;
    (0..count).map(block).collect()
}
