//! Dense matrices, which act on row vectors.

use std::ops::Range;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::packing::{Entry, Packing};
use crate::arithmetic::field::Field;
use crate::arithmetic::labels::Label;
use crate::runtime;
use crate::wire::{Packed, expected};

/// Its rows are made of the words of some [`Packing`], which each operation is given.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Matrix<W> {
    height: usize,
    width: usize,
    /// The words of one row.
    stride: usize,
    words: Vec<W>,
}

/// Matrices with a word for each entry. Those that have a `side` are square.
impl<T: Clone + PartialEq> Matrix<T> {
    fn square(side: usize, words: Vec<T>) -> Self {
        Self {
            height: side,
            width: side,
            stride: side,
            words,
        }
    }

    /// The matrix of this height and width, with an `entry` for each row and column in turn.
    pub fn tabulated(
        [height, width]: [usize; 2],
        mut entry: impl FnMut(usize, usize) -> T,
    ) -> Self {
        let mut words = runtime::with_capacity(height * width);
        (0..height).for_each(|i| words.extend((0..width).map(|j| entry(i, j))));
        Self {
            height,
            width,
            stride: width,
            words,
        }
    }

    /// The matrix with these entries, if their number is a positive square.
    pub fn new(entries: Vec<T>) -> Option<Self> {
        let side = entries.len().isqrt();
        (side > 0 && side * side == entries.len()).then(|| Self::square(side, entries))
    }

    pub fn filled(value: T, side: usize) -> Self {
        Self::square(side, runtime::filled(value, side * side))
    }

    pub fn side(&self) -> usize {
        self.height
    }

    pub fn entries(&self) -> &[T] {
        &self.words
    }

    pub fn entries_mut(&mut self) -> &mut [T] {
        &mut self.words
    }

    pub fn map<U: Clone + PartialEq>(&self, mut f: impl FnMut(&T) -> U) -> Matrix<U> {
        Matrix::tabulated([self.height, self.width], |i, j| f(&self.row(i)[j]))
    }

    pub fn transposed(&self) -> Self {
        Self::tabulated([self.width, self.height], |i, j| self.row(j)[i].clone())
    }
}

/// Shapes and parts.
impl<W: Clone + PartialEq> Matrix<W> {
    pub fn zero<P: Packing<Word = W>>(field: &P, height: usize, width: usize) -> Self {
        let stride = field.stride(width);
        Self {
            height,
            width,
            stride,
            words: runtime::filled(field.blank(), height.saturating_mul(stride)),
        }
    }

    pub fn identity<P: Packing<Word = W>>(field: &P, side: usize) -> Self {
        let mut identity = Self::zero(field, side, side);
        (0..side).for_each(|i| field.set_entry(identity.row_mut(i), i, field.entries().one()));
        identity
    }

    /// The matrix whose rows `fill` makes out of zero ones, after their numbers.
    pub fn from_fn<P: Packing<Word = W>>(
        field: &P,
        height: usize,
        width: usize,
        mut fill: impl FnMut(usize, &mut [W]),
    ) -> Self {
        let mut matrix = Self::zero(field, height, width);
        for i in 0..height {
            runtime::checkpoint();
            fill(i, matrix.row_mut(i));
        }
        matrix
    }

    pub fn from_rows<P: Packing<Word = W>>(
        field: &P,
        width: usize,
        rows: impl IntoIterator<Item: AsRef<[W]>>,
    ) -> Self {
        let mut matrix = Self::zero(field, 0, width);
        rows.into_iter().for_each(|row| matrix.push(row.as_ref()));
        matrix
    }

    pub fn push(&mut self, row: &[W]) {
        assert_eq!(row.len(), self.stride, "a matrix is not ragged");
        if self.words.len() == self.words.capacity() {
            runtime::demand_room::<W>(2 * self.words.len());
        }
        self.words.extend_from_slice(row);
        self.height += 1;
    }

    pub fn height(&self) -> usize {
        self.height
    }

    pub fn width(&self) -> usize {
        self.width
    }

    #[inline]
    pub fn row(&self, i: usize) -> &[W] {
        &self.words[i * self.stride..][..self.stride]
    }

    #[inline]
    pub fn row_mut(&mut self, i: usize) -> &mut [W] {
        &mut self.words[i * self.stride..][..self.stride]
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[W]> + Clone {
        (0..self.height).map(|i| self.row(i))
    }

    /// The matrix of these columns. Neighbours are copied together.
    pub fn columns<P: Packing<Word = W>>(&self, field: &P, columns: &[usize]) -> Self {
        let runs = Vec::from_iter(columns.chunk_by(|&a, &b| a + 1 == b));
        Self::from_fn(field, self.height, columns.len(), |i, row| {
            let mut start = 0;
            for run in &runs {
                field.paste(row, start, self.row(i), run[0]..run[0] + run.len());
                start += run.len();
            }
        })
    }

    /// The submatrix of these rows and columns.
    pub fn part<P: Packing<Word = W>>(
        &self,
        field: &P,
        rows: Range<usize>,
        columns: Range<usize>,
    ) -> Self {
        Self::from_fn(field, rows.len(), columns.len(), |i, row| {
            field.paste(row, 0, self.row(rows.start + i), columns.clone());
        })
    }

    /// Overwrites a submatrix, whose first entry is in this row and column.
    pub fn place<P: Packing<Word = W>>(&mut self, field: &P, corner: [usize; 2], part: &Self) {
        for (i, row) in (corner[0]..).zip(part.rows()) {
            field.paste(self.row_mut(i), corner[1], row, 0..part.width);
        }
    }

    /// This matrix with another to its right.
    pub fn beside<P: Packing<Word = W>>(&self, field: &P, other: &Self) -> Self {
        let mut both = Self::zero(field, self.height, self.width + other.width);
        both.place(field, [0, 0], self);
        both.place(field, [0, self.width], other);
        both
    }

    /// The matrices of this `width`, one below the other.
    pub fn stacked<'a, P: Packing<Word = W>>(
        field: &P,
        width: usize,
        parts: impl IntoIterator<Item = &'a Self>,
    ) -> Self
    where
        W: 'a,
    {
        Self::from_rows(field, width, parts.into_iter().flat_map(Self::rows))
    }

    pub fn transposed_over<P: Packing<Word = W>>(&self, field: &P) -> Self {
        let mut transposed = Self::zero(field, self.width, self.height);
        for (i, row) in self.rows().enumerate() {
            runtime::checkpoint();
            for j in field.support(row) {
                field.set_entry(transposed.row_mut(j), i, field.entry(row, j));
            }
        }
        transposed
    }

    /// The image under a map of the entries that keeps zero, in another packing.
    pub fn repacked<P: Packing<Word = W>, Q: Packing>(
        &self,
        field: &P,
        other: &Q,
        f: impl Fn(Entry<P>) -> Entry<Q>,
    ) -> Matrix<Q::Word> {
        Matrix::from_fn(other, self.height, self.width, |i, row| {
            for j in field.support(self.row(i)) {
                other.set_entry(row, j, f(field.entry(self.row(i), j)));
            }
        })
    }
}

/// Arithmetic.
impl<W: Clone + PartialEq> Matrix<W> {
    pub fn is_zero<P: Packing<Word = W>>(&self, field: &P) -> bool {
        let blank = field.blank();
        self.words.iter().all(|word| *word == blank)
    }

    pub fn trace<P: Packing<Word = W>>(&self, field: &P) -> Entry<P> {
        (field.entries()).sum((0..self.height).map(|i| field.entry(self.row(i), i)))
    }

    /// `self += scalar · other`.
    pub fn add_scaled<P: Packing<Word = W>>(&mut self, field: &P, scalar: &Entry<P>, other: &Self) {
        assert_eq!([self.height, self.width], [other.height, other.width]);
        field.add_row(&mut self.words, scalar, &other.words);
    }

    pub fn scaled<P: Packing<Word = W>>(&self, field: &P, scalar: &Entry<P>) -> Self {
        let mut multiple = Self::zero(field, self.height, self.width);
        multiple.add_scaled(field, scalar, self);
        multiple
    }

    /// `sum += vector · self`.
    pub fn add_image<P: Packing<Word = W>>(&self, field: &P, sum: &mut [W], vector: &[W]) {
        field.add_vector_product(sum, vector, self);
    }

    /// The same by the method that serves any packing.
    pub fn add_image_by_rows<P: Packing<Word = W>>(&self, field: &P, sum: &mut [W], vector: &[W]) {
        for i in field.support(vector).take_while(|&i| i < self.height) {
            field.add_row(sum, &field.entry(vector, i), self.row(i));
        }
    }

    pub fn image<P: Packing<Word = W>>(&self, field: &P, vector: &[W]) -> Vec<W> {
        let mut image = vec![field.blank(); self.stride];
        self.add_image(field, &mut image, vector);
        image
    }

    /// `self += a b`.
    pub fn add_product<P: Packing<Word = W>>(&mut self, field: &P, a: &Self, b: &Self) {
        let shape = [self.height, a.width, self.width];
        assert_eq!(shape, [a.height, b.height, b.width]);
        field.add_matrix_product(self, a, b);
    }

    /// The same by the method that serves any packing. The zeros of `a` cost nothing.
    pub fn add_product_by_rows<P: Packing<Word = W>>(&mut self, field: &P, a: &Self, b: &Self) {
        for i in 0..self.height {
            runtime::checkpoint();
            b.add_image(field, self.row_mut(i), a.row(i));
        }
    }

    pub fn mul<P: Packing<Word = W>>(&self, field: &P, other: &Self) -> Self {
        let mut product = Self::zero(field, self.height, other.width);
        product.add_product(field, self, other);
        product
    }

    /// The value of a polynomial of positive degree, whose constant term comes first.
    pub fn substituted<P: Packing<Word = W>>(&self, field: &P, polynomial: &[Entry<P>]) -> Self {
        let (leading, lower) = polynomial.split_last().expect("it is not zero");
        let mut value = self.scaled(field, leading);
        for (degree, c) in lower.iter().enumerate().rev() {
            for i in 0..self.height {
                let sum = field.entries().add(&field.entry(value.row(i), i), c);
                field.set_entry(value.row_mut(i), i, sum);
            }
            if degree > 0 {
                value = value.mul(field, self);
            }
        }
        value
    }
}

impl Serialize for Matrix<Label> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let numbers = |row| <[Label]>::iter(row).map(|label| label.0 + 1);
        Packed::new(self.rows().map(numbers)).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Matrix<Label> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let entries = Vec::<Vec<Label>>::deserialize(deserializer)?.concat();
        Self::new(entries).ok_or_else(|| de::Error::custom(expected("a square matrix")))
    }
}
