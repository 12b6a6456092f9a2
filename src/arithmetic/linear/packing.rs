//! How the entries of a row lie in memory. All linear algebra is written once, on top of [`Packing`].

use std::ops::Range;

use crate::arithmetic::field::Field;
use crate::arithmetic::linear::matrix::Matrix;
use crate::runtime;

/// An entry of a row.
pub type Entry<P> = <<P as Packing>::Entries as Field>::Element;

/// A field with a layout for its rows. A row is a slice of words, in which all beyond the last column is zero.
///
/// Every [`Field`] is one, with an element for a word. A small one has a faster
/// [`PackedField`](super::packed::PackedField).
pub trait Packing {
    type Entries: Field;
    type Word: Clone + PartialEq;

    fn entries(&self) -> &Self::Entries;
    /// A word of zeros.
    fn blank(&self) -> Self::Word;
    /// The words of a row with so many columns.
    fn stride(&self, width: usize) -> usize;
    /// Where a row can be cut so as to keep all from this column on.
    fn cut(&self, column: usize) -> usize;
    fn entry(&self, row: &[Self::Word], column: usize) -> Entry<Self>;
    fn set_entry(&self, row: &mut [Self::Word], column: usize, value: Entry<Self>);
    /// The columns in which the row is not zero, ascending.
    fn support(&self, row: &[Self::Word]) -> impl Iterator<Item = usize>;
    /// Overwrites the entries of `row` from the column `start` on.
    fn paste(&self, row: &mut [Self::Word], start: usize, other: &[Self::Word], part: Range<usize>);
    /// `row += scalar · other`, as far as both reach.
    fn add_row(&self, row: &mut [Self::Word], scalar: &Entry<Self>, other: &[Self::Word]);

    /// `sum += vector · matrix`.
    fn add_vector_product(
        &self,
        sum: &mut [Self::Word],
        vector: &[Self::Word],
        matrix: &Matrix<Self::Word>,
    ) where
        Self: Sized,
    {
        matrix.add_image_by_rows(self, sum, vector);
    }

    /// `sum += a b`.
    fn add_matrix_product(
        &self,
        sum: &mut Matrix<Self::Word>,
        a: &Matrix<Self::Word>,
        b: &Matrix<Self::Word>,
    );

    fn zero_row(&self, width: usize) -> Vec<Self::Word> {
        runtime::filled(self.blank(), self.stride(width))
    }

    fn row_of(&self, entries: impl ExactSizeIterator<Item = Entry<Self>>) -> Vec<Self::Word> {
        let mut row = self.zero_row(entries.len());
        (entries.enumerate()).for_each(|(j, value)| self.set_entry(&mut row, j, value));
        row
    }
}

impl<F: Field> Packing for F {
    type Entries = F;
    type Word = F::Element;

    fn entries(&self) -> &F {
        self
    }

    fn blank(&self) -> F::Element {
        self.zero()
    }

    fn stride(&self, width: usize) -> usize {
        width
    }

    fn cut(&self, column: usize) -> usize {
        column
    }

    fn entry(&self, row: &[F::Element], column: usize) -> F::Element {
        row[column].clone()
    }

    fn set_entry(&self, row: &mut [F::Element], column: usize, value: F::Element) {
        row[column] = value;
    }

    fn support(&self, row: &[F::Element]) -> impl Iterator<Item = usize> {
        (0..row.len()).filter(|&j| !self.is_zero(&row[j]))
    }

    fn paste(
        &self,
        row: &mut [F::Element],
        start: usize,
        other: &[F::Element],
        part: Range<usize>,
    ) {
        row[start..][..part.len()].clone_from_slice(&other[part]);
    }

    fn add_row(&self, row: &mut [F::Element], scalar: &F::Element, other: &[F::Element]) {
        self.add_multiple(row, scalar, other);
    }

    fn add_matrix_product(
        &self,
        sum: &mut Matrix<F::Element>,
        a: &Matrix<F::Element>,
        b: &Matrix<F::Element>,
    ) {
        /// From this side on, a product takes longer than packing its factors.
        const WORTH_PACKING: usize = 64;
        let is_large = a.height().min(b.height()).min(b.width()) >= WORTH_PACKING;
        let Some(form) = is_large.then(|| self.packed()).flatten() else {
            return sum.add_product_by_rows(self, a, b);
        };
        let [mut packed, a, b] = [&*sum, a, b].map(|x| x.repacked(self, &form.field, form.number));
        packed.add_product(&form.field, &a, &b);
        *sum = packed.repacked(&form.field, self, form.element);
    }
}
