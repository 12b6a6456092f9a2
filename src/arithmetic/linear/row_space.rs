//! Elimination of many vectors at once, by products of matrices: ranks, nullspaces and solutions.

use std::ops::Range;

use super::matrix::Matrix;
use super::packing::Packing;
use crate::arithmetic::field::Field;
use crate::runtime;

/// So many rows are eliminated one by one.
const FEW_ROWS: usize = 32;

/// A subspace, by its basis in reduced echelon form.
#[derive(Clone, Debug, PartialEq)]
pub struct RowSpace<W> {
    basis: Matrix<W>,
    /// Ascending. Each row starts with a 1 at its own, where all others vanish.
    pivots: Vec<usize>,
}

impl<W: Clone + PartialEq> RowSpace<W> {
    /// The span of the rows.
    pub fn new<P: Packing<Word = W>>(field: &P, matrix: &Matrix<W>) -> Self {
        Self::of_rows(field, matrix, 0..matrix.height())
    }

    /// The zero subspace of the rows of this `width`.
    pub fn zero<P: Packing<Word = W>>(field: &P, width: usize) -> Self {
        Self::new(field, &Matrix::zero(field, 0, width))
    }

    /// By halves, so that nearly all of the work is in a few large products.
    fn of_rows<P: Packing<Word = W>>(field: &P, matrix: &Matrix<W>, rows: Range<usize>) -> Self {
        if rows.len() <= FEW_ROWS {
            return Self::by_gauss_jordan(field, matrix.width(), rows.map(|i| matrix.row(i)));
        }
        let middle = rows.start + rows.len().next_power_of_two() / 2;
        let mut space = Self::of_rows(field, matrix, rows.start..middle);
        if space.dimension() < matrix.width() {
            let rest = matrix.part(field, middle..rows.end, 0..matrix.width());
            space.extend(field, rest);
        }
        space
    }

    fn by_gauss_jordan<'a, P: Packing<Word = W>>(
        field: &P,
        width: usize,
        vectors: impl Iterator<Item = &'a [W]>,
    ) -> Self
    where
        W: 'a,
    {
        let entries = field.entries();
        let clear = |vector: &mut [W], pivot: usize, row: &[W]| {
            let (multiple, cut) = (field.entry(vector, pivot), field.cut(pivot));
            if !entries.is_zero(&multiple) {
                field.add_row(&mut vector[cut..], &entries.neg(&multiple), &row[cut..]);
            }
        };
        let mut rows = Vec::<(usize, Vec<W>)>::new();
        for vector in vectors {
            runtime::checkpoint();
            let mut vector = vector.to_vec();
            (rows.iter()).for_each(|(pivot, row)| clear(&mut vector, *pivot, row));
            if let Some(pivot) = field.support(&vector).next() {
                let mut row = field.zero_row(width);
                let scale = entries.inv(&field.entry(&vector, pivot));
                field.add_row(&mut row, &scale, &vector);
                (rows.iter_mut()).for_each(|(_, other)| clear(other, pivot, &row));
                rows.push((pivot, row));
            }
        }
        let rows = rows.iter().map(|(pivot, row)| (*pivot, &row[..]));
        Self::sorted(field, width, rows.collect())
    }

    fn sorted<P: Packing<Word = W>>(field: &P, width: usize, mut rows: Vec<(usize, &[W])>) -> Self {
        rows.sort_by_key(|row| row.0);
        let copy = |i: usize, row: &mut [W]| row.clone_from_slice(rows[i].1);
        Self {
            basis: Matrix::from_fn(field, rows.len(), width, copy),
            pivots: rows.iter().map(|row| row.0).collect(),
        }
    }

    pub fn dimension(&self) -> usize {
        self.pivots.len()
    }

    pub fn basis(&self) -> &Matrix<W> {
        &self.basis
    }

    pub fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    /// The columns that are no pivots. Their unit vectors are a basis of the quotient.
    pub fn free_columns(&self) -> Vec<usize> {
        let is_free = |column: &usize| self.pivots.binary_search(column).is_err();
        (0..self.basis.width()).filter(is_free).collect()
    }

    /// Those of some members on the basis.
    pub fn coordinates<P: Packing<Word = W>>(&self, field: &P, members: &Matrix<W>) -> Matrix<W> {
        members.columns(field, &self.pivots)
    }

    /// Clears the pivots in the `vectors`, by adding members.
    pub fn reduce<P: Packing<Word = W>>(&self, field: &P, vectors: &mut Matrix<W>) {
        let minus_one = field.entries().neg(&field.entries().one());
        let multiples = self.coordinates(field, vectors).scaled(field, &minus_one);
        vectors.add_product(field, &multiples, &self.basis);
    }

    /// Adds the `vectors`, and returns a complement of the old subspace in the new one.
    pub fn extend<P: Packing<Word = W>>(&mut self, field: &P, mut vectors: Matrix<W>) -> Self {
        self.reduce(field, &mut vectors);
        let fresh = Self::new(field, &vectors);
        if fresh.dimension() > 0 {
            fresh.reduce(field, &mut self.basis);
            let both = [&*self, &fresh].map(|x| x.pivots.iter().copied().zip(x.basis.rows()));
            *self = Self::sorted(field, vectors.width(), both.into_iter().flatten().collect());
        }
        fresh
    }

    /// A basis of the vectors whose dot product with each member is zero. On the free columns it is the
    /// identity.
    pub fn annihilator<P: Packing<Word = W>>(&self, field: &P) -> Matrix<W> {
        let (entries, free) = (field.entries(), self.free_columns());
        let columns = self.basis.columns(field, &free).transposed_over(field);
        Matrix::from_fn(field, free.len(), self.basis.width(), |i, row| {
            field.set_entry(row, free[i], entries.one());
            for j in field.support(columns.row(i)) {
                let entry = entries.neg(&field.entry(columns.row(i), j));
                field.set_entry(row, self.pivots[j], entry);
            }
        })
    }
}

impl<W: Clone + PartialEq> Matrix<W> {
    /// A basis of the vectors that it maps to zero.
    pub fn nullspace<P: Packing<Word = W>>(&self, field: &P) -> Self {
        let (height, width) = (self.height(), self.width());
        if width < 2 * height {
            return RowSpace::new(field, &self.transposed_over(field)).annihilator(field);
        }
        // To transpose a flat matrix would take longer than to eliminate in it.
        let pairs = RowSpace::new(field, &self.beside(field, &Self::identity(field, height)));
        let rank = pairs.pivots.partition_point(|&pivot| pivot < width);
        pairs.basis.part(field, rank..height, width..width + height)
    }

    /// Some `x` with `x · self = images`, if there is one. The rows of `(self, 1)` span all `(x · self, x)`.
    pub fn solve<P: Packing<Word = W>>(&self, field: &P, images: &Self) -> Option<Self> {
        let (height, width) = (self.height(), self.width());
        let minus_one = field.entries().neg(&field.entries().one());
        let pairs = self.beside(
            field,
            &Self::identity(field, height).scaled(field, &minus_one),
        );
        let mut rest = images.beside(field, &Self::zero(field, images.height(), height));
        RowSpace::new(field, &pairs).reduce(field, &mut rest);
        let part = |columns| rest.part(field, 0..images.height(), columns);
        (part(0..width).is_zero(field)).then(|| part(width..width + height))
    }

    pub fn inverse<P: Packing<Word = W>>(&self, field: &P) -> Option<Self> {
        self.solve(field, &Self::identity(field, self.width()))
    }
}
