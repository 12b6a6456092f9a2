//! Packed rows over a finite field of fewer than 2⁶³ elements.
//!
//! Over a field of degree `k` a row is cut into *strips* of `k` lines, one for each coordinate over the prime
//! field. So all work comes down to that on lines. The vector instructions are chosen at run time.

mod grease;
mod lines;
mod panels;

use std::ops::Range;

use pulp::Arch;

pub use self::lines::Line;

use self::grease::Slabs;
use self::lines::{BLANK, Lanes, vectorised};
use self::panels::Panels;
use super::matrix::Matrix;
use super::packing::Packing;
use crate::arithmetic::field::Field;
use crate::arithmetic::field::numbered::NumberedField;
use crate::runtime;

pub type PackedMatrix = Matrix<Line>;

/// A left factor of fewer rows is not worth tables or panels.
const FEW_ROWS: usize = 12;

/// A product of so many sums of lines takes about a millisecond, which is worth the threads.
const WORTH_THREADS: usize = 1 << 21;

#[derive(Clone)]
pub struct PackedField {
    numbers: NumberedField,
    lanes: Lanes,
    degree: usize,
    arch: Arch,
}

/// The packed form of another field, and the ways there and back.
pub struct PackedForm<F: Field + ?Sized> {
    pub field: PackedField,
    pub number: fn(F::Element) -> u64,
    pub element: fn(u64) -> F::Element,
}

impl PackedField {
    pub fn new(numbers: NumberedField) -> Self {
        Self {
            lanes: Lanes::new(numbers.prime()),
            degree: numbers.basis().len(),
            numbers,
            arch: Arch::new(),
        }
    }

    pub fn prime(p: u64) -> Self {
        Self::new(NumberedField::prime_field(p))
    }

    /// The same without vector instructions.
    #[cfg(test)]
    pub fn portable(self) -> Self {
        let arch = Arch::Scalar;
        Self { arch, ..self }
    }

    /// The first line of the strip of a column, and its place there.
    #[inline(always)]
    fn locate(&self, column: usize) -> (usize, usize) {
        let shift = self.lanes.log_count();
        ((column >> shift) * self.degree, column & ((1 << shift) - 1))
    }

    fn add_row_over_extension(&self, row: &mut [Line], scalar: u64, other: &[Line]) {
        let k = self.degree;
        for (i, unit) in self.numbers.basis().iter().enumerate() {
            let digits = self.numbers.coordinates(self.numbers.mul(&scalar, unit));
            for (j, digit) in digits.enumerate().filter(|term| term.1 != 0) {
                let strips = row.chunks_exact_mut(k).zip(other.chunks_exact(k));
                vectorised(
                    self.arch,
                    #[inline(always)]
                    || (self.lanes).add_multiple(strips.map(|(x, y)| (&mut x[j], &y[i])), digit),
                );
            }
        }
    }

    /// `sum += a' b`, where `a'` has one `coordinate` of the entries of `a`. It acts on each column of lines by
    /// itself, and the threads share these.
    fn add_prime_product(
        &self,
        sum: &mut PackedMatrix,
        (a, coordinate): (&PackedMatrix, usize),
        b: &PackedMatrix,
    ) {
        let (shape, stride) = ([a.height(), a.width()], self.stride(b.width()));
        let line = |i: usize, strip: usize| &a.row(i)[strip * self.degree + coordinate];
        let mut add_columns = |times: &(dyn Fn(&[Line]) -> Vec<Line> + Sync)| {
            let column = |n: usize| {
                let right = Vec::from_iter(b.rows().map(|row| row[n]));
                (right.iter().any(|line| *line != BLANK)).then(|| times(&right))
            };
            let is_large = stride > 1 && shape[0] * shape[1] * stride >= WORTH_THREADS;
            let columns = runtime::with_threads(is_large, || runtime::map(stride, column));
            for (n, column) in columns.iter().enumerate() {
                for (i, line) in column.iter().flatten().enumerate() {
                    self.add_lines(&mut sum.row_mut(i)[n..=n], 1, std::slice::from_ref(line));
                }
            }
        };
        if let Lanes::Bytes(prime) = self.lanes {
            let left = Panels::new(prime, shape, line);
            add_columns(&|right| left.times(self.arch, right));
        } else {
            let left = Slabs::new(self.lanes, shape, line);
            add_columns(&|right| left.times(self.arch, right));
        }
    }

    /// For a `scalar` in the prime field that is not zero.
    #[inline]
    fn add_lines(&self, row: &mut [Line], scalar: u64, other: &[Line]) {
        match (self.lanes, &mut *row, other) {
            // Less work than to choose the instructions.
            (Lanes::Bits, [x], [y]) => *x = lines::add_bits(x, y),
            _ => vectorised(
                self.arch,
                #[inline(always)]
                || self.lanes.add_multiple(row.iter_mut().zip(other), scalar),
            ),
        }
    }
}

impl Packing for PackedField {
    type Entries = NumberedField;
    type Word = Line;

    #[inline]
    fn entries(&self) -> &NumberedField {
        &self.numbers
    }

    fn blank(&self) -> Line {
        BLANK
    }

    #[inline]
    fn stride(&self, width: usize) -> usize {
        width.div_ceil(1 << self.lanes.log_count()) * self.degree
    }

    #[inline]
    fn cut(&self, column: usize) -> usize {
        self.locate(column).0
    }

    #[inline]
    fn entry(&self, row: &[Line], column: usize) -> u64 {
        let (first, j) = self.locate(column);
        if self.degree == 1 {
            return self.lanes.get(&row[first], j);
        }
        let terms = row[first..].iter().zip(self.numbers.basis());
        (terms.map(|(line, unit)| self.lanes.get(line, j) * unit)).sum()
    }

    #[inline(always)]
    fn set_entry(&self, row: &mut [Line], column: usize, value: u64) {
        let (first, j) = self.locate(column);
        if self.degree == 1 {
            return self.lanes.set(&mut row[first], j, value);
        }
        for (line, digit) in row[first..].iter_mut().zip(self.numbers.coordinates(value)) {
            self.lanes.set(line, j, digit);
        }
    }

    #[inline]
    fn support(&self, row: &[Line]) -> impl Iterator<Item = usize> {
        let step = 64.min(1 << self.lanes.log_count());
        let (mut next, mut mask) = (0, 0u64);
        std::iter::from_fn(move || {
            while mask == 0 {
                let (first, j) = self.locate(next);
                let strip = row.get(first..first + self.degree)?;
                mask = (strip.iter()).fold(0, |mask, x| mask | self.lanes.occupied(x, j / 64));
                next += step;
            }
            let column = next - step + mask.trailing_zeros() as usize;
            mask &= mask - 1;
            Some(column)
        })
    }

    fn paste(&self, row: &mut [Line], mut start: usize, other: &[Line], mut part: Range<usize>) {
        let whole = 1 << self.lanes.log_count();
        while !part.is_empty() {
            let [(to, i), (from, j)] = [self.locate(start), self.locate(part.start)];
            let count = part.len().min(whole - i.max(j));
            for (x, y) in row[to..][..self.degree].iter_mut().zip(&other[from..]) {
                match count == whole {
                    true => *x = *y,
                    false => self.lanes.paste(x, i, y, j..j + count),
                }
            }
            (start, part.start) = (start + count, part.start + count);
        }
    }

    #[inline]
    fn add_row(&self, row: &mut [Line], &scalar: &u64, other: &[Line]) {
        if scalar >= self.numbers.prime() {
            self.add_row_over_extension(row, scalar, other);
        } else if scalar != 0 {
            self.add_lines(row, scalar, other);
        }
    }

    /// Over a large prime field the reductions cost more than the products, so there is one for each entry.
    fn add_vector_product(&self, sum: &mut [Line], vector: &[Line], matrix: &PackedMatrix) {
        let (Lanes::Words(prime), 1, FEW_ROWS..) = (self.lanes, self.degree, matrix.height())
        else {
            return matrix.add_image_by_rows(self, sum, vector);
        };
        let terms = (vector.as_flattened().iter().zip(matrix.rows())).filter(|term| *term.0 != 0);
        let terms = Vec::from_iter(terms.map(|(&scalar, row)| (scalar, row.as_flattened())));
        match terms.len() {
            ..4 => matrix.add_image_by_rows(self, sum, vector),
            _ => prime.add_combination(sum.as_flattened_mut(), &terms),
        }
    }

    /// With `a = Σ aᵢ uᵢ` on the basis of the field, the product is `Σ aᵢ (uᵢ b)`.
    fn add_matrix_product(&self, sum: &mut PackedMatrix, a: &PackedMatrix, b: &PackedMatrix) {
        if a.height() < FEW_ROWS || a.width() < 4 {
            return sum.add_product_by_rows(self, a, b);
        }
        if let Lanes::Halves(_) | Lanes::Words(_) = self.lanes {
            let is_large = a.height() * a.width() * self.stride(b.width()) >= WORTH_THREADS / 8;
            let images = || runtime::map(a.height(), |i| b.image(self, a.row(i)));
            for (i, image) in runtime::with_threads(is_large, images).iter().enumerate() {
                self.add_lines(sum.row_mut(i), 1, image);
            }
            return;
        }
        self.add_prime_product(sum, (a, 0), b);
        for (coordinate, unit) in self.numbers.basis().iter().enumerate().skip(1) {
            self.add_prime_product(sum, (a, coordinate), &b.scaled(self, unit));
        }
    }
}
