//! Tensor products, and the two halves of a tensor square.

use super::module::{Module, Walk};
use crate::arithmetic::{Field, Matrix, PackedField, PackedMatrix, Packing};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ProductKind {
    Tensor,
    Exterior,
    Symmetric,
}

impl ProductKind {
    /// The basis has a pair `(i, j)` for each `j` from this one on.
    fn first_partner(self, i: usize) -> usize {
        match self {
            Self::Tensor => 0,
            Self::Exterior => i + 1,
            Self::Symmetric => i,
        }
    }

    pub fn dimension(self, left: usize, right: usize) -> usize {
        match self {
            Self::Tensor => left * right,
            Self::Exterior => left * (left - 1) / 2,
            Self::Symmetric => left * (left + 1) / 2,
        }
    }
}

/// For a square, the two factors are the same.
pub struct ModuleProduct<'a> {
    pub kind: ProductKind,
    pub left: &'a Module,
    pub right: &'a Module,
}

impl ModuleProduct<'_> {
    fn dimension(&self) -> usize {
        (self.kind).dimension(self.left.dimension, self.right.dimension)
    }

    pub fn module(&self, field: &PackedField) -> Module {
        let pairs = self.left.generators.iter().zip(&self.right.generators);
        Module {
            dimension: self.dimension(),
            generators: pairs.map(|(a, b)| self.matrix(field, a, b)).collect(),
        }
    }

    /// The matrix of a `walk`, with products in the factors alone.
    pub fn element(&self, field: &PackedField, walk: &Walk) -> PackedMatrix {
        let mut sum = Matrix::zero(field, self.dimension(), self.dimension());
        let [left, right] = [self.left, self.right].map(|module| walk.matrices(field, module));
        for ((scalar, a), (_, b)) in left.zip(right).filter(|(term, _)| term.0 != 0) {
            sum.add_scaled(field, &scalar, &self.matrix(field, &a, &b));
        }
        sum
    }

    /// That of the element which acts on the factors by `a` and `b`. The entry for the pairs `(i, j)` and `(k, l)`
    /// is `a_ik b_jl`. In a square `∓ a_jk a_il` is added to it, unless `k = l`.
    fn matrix(&self, field: &PackedField, a: &PackedMatrix, b: &PackedMatrix) -> PackedMatrix {
        let (kind, entries, side) = (self.kind, field.entries(), b.width());
        let mut pairs =
            (0..a.width()).flat_map(|i| (kind.first_partner(i)..side).map(move |j| (i, j)));
        let mut part = field.zero_row(side);
        Matrix::from_fn(field, self.dimension(), self.dimension(), |_, row| {
            let ((i, j), mut start) = (pairs.next().expect("each row has its pair"), 0);
            for k in 0..a.width() {
                part.fill(field.blank());
                field.add_row(&mut part, &field.entry(a.row(i), k), b.row(j));
                if kind == ProductKind::Exterior {
                    field.add_row(&mut part, &entries.neg(&field.entry(a.row(j), k)), a.row(i));
                } else if kind == ProductKind::Symmetric {
                    let diagonal = field.entry(&part, k);
                    field.add_row(&mut part, &field.entry(a.row(j), k), a.row(i));
                    field.set_entry(&mut part, k, diagonal);
                }
                field.paste(row, start, &part, kind.first_partner(k)..side);
                start += side - kind.first_partner(k);
            }
        })
    }
}
