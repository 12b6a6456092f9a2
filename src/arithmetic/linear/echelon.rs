//! Elimination of one vector at a time, and what rests on it: minimal and characteristic polynomials.

use super::matrix::Matrix;
use super::packing::{Entry, Packing};
use crate::arithmetic::field::Field;
use crate::arithmetic::polynomial::{Polynomial, Polynomials};
use crate::runtime;

/// A subspace that grows one vector at a time. Its *basis* is the vectors that made it grow.
pub struct Echelon<'a, P: Packing> {
    field: &'a P,
    steps: Vec<EchelonRow<P>>,
}

struct EchelonRow<P: Packing> {
    /// It starts with a 1 at the pivot, where all later rows vanish.
    row: Vec<P::Word>,
    pivot: usize,
    /// The basis vector is this combination of the earlier rows, plus `row / scale`.
    earlier: Vec<P::Word>,
    scale: Entry<P>,
}

impl<'a, P: Packing> Echelon<'a, P> {
    pub fn new(field: &'a P) -> Self {
        let steps = Vec::new();
        Self { field, steps }
    }

    pub fn dimension(&self) -> usize {
        self.steps.len()
    }

    /// A basis in semi-echelon form, each row after its pivot.
    pub fn rows(&self) -> impl Iterator<Item = (usize, &[P::Word])> {
        self.steps.iter().map(|step| (step.pivot, &step.row[..]))
    }

    /// Clears the pivots in `vector`, and returns the multiples of the rows that it lost.
    pub fn reduce(&self, vector: &mut [P::Word]) -> Vec<P::Word> {
        let (field, entries) = (self.field, self.field.entries());
        let mut multiples = field.zero_row(self.dimension());
        for (i, (pivot, row)) in self.rows().enumerate() {
            let multiple = field.entry(vector, pivot);
            if !entries.is_zero(&multiple) {
                runtime::checkpoint();
                let cut = field.cut(pivot);
                field.add_row(&mut vector[cut..], &entries.neg(&multiple), &row[cut..]);
                field.set_entry(&mut multiples, i, multiple);
            }
        }
        multiples
    }

    /// Adds `vector`, and says whether the subspace grew.
    pub fn insert(&mut self, vector: Vec<P::Word>) -> bool {
        self.sift(vector).is_none()
    }

    /// The coordinates of `vector` on the basis; or `None`, and it joins the basis.
    pub fn express(&mut self, vector: Vec<P::Word>) -> Option<Vec<P::Word>> {
        let on_rows = self.sift(vector)?;
        Some(self.on_basis(on_rows, 0))
    }

    /// Turns coordinates on the rows into those on the basis, from the place `first` on.
    fn on_basis(&self, mut coordinates: Vec<P::Word>, first: usize) -> Vec<P::Word> {
        let (field, entries) = (self.field, self.field.entries());
        for (i, step) in self.steps.iter().enumerate().skip(first).rev() {
            let coordinate = entries.mul(&field.entry(&coordinates, i), &step.scale);
            field.add_row(&mut coordinates, &entries.neg(&coordinate), &step.earlier);
            field.set_entry(&mut coordinates, i, coordinate);
        }
        coordinates
    }

    /// As [`Self::express`], with coordinates on the rows.
    fn sift(&mut self, mut vector: Vec<P::Word>) -> Option<Vec<P::Word>> {
        let (field, earlier) = (self.field, self.reduce(&mut vector));
        let Some(pivot) = field.support(&vector).next() else {
            return Some(earlier);
        };
        let scale = field.entries().inv(&field.entry(&vector, pivot));
        let mut row = runtime::filled(field.blank(), vector.len());
        field.add_row(&mut row, &scale, &vector);
        self.steps.push(EchelonRow {
            row,
            pivot,
            earlier,
            scale,
        });
        None
    }

    /// Adds the images of `vector` under the powers of a map that keeps the subspace.
    fn extend_cyclically(
        &mut self,
        mut vector: Vec<P::Word>,
        map: impl Fn(&[P::Word]) -> Vec<P::Word>,
    ) -> Krylov<'a, P> {
        let (field, first, mut images) = (self.field, self.dimension(), Vec::new());
        let relation = loop {
            if let Some(relation) = self.sift(vector.clone()) {
                break self.on_basis(relation, first);
            }
            let next = map(&vector);
            images.push(std::mem::replace(&mut vector, next));
        };
        let entries = field.entries();
        let lower = (first..self.dimension()).map(|i| entries.neg(&field.entry(&relation, i)));
        Krylov {
            field,
            images,
            minimal: lower.chain([entries.one()]).collect(),
        }
    }
}

/// The images of a vector under the powers of a linear map, up to the first that depends on the others.
pub struct Krylov<'a, P: Packing> {
    field: &'a P,
    images: Vec<Vec<P::Word>>,
    /// The monic polynomial of least degree in the map that kills the vector.
    pub minimal: Polynomial<P::Entries>,
}

impl<'a, P: Packing> Krylov<'a, P> {
    pub fn new(
        field: &'a P,
        vector: Vec<P::Word>,
        map: impl Fn(&[P::Word]) -> Vec<P::Word>,
    ) -> Self {
        Echelon::new(field).extend_cyclically(vector, map)
    }

    /// The image of the vector under a polynomial in the map, of degree below the minimal one's.
    pub fn image(&self, polynomial: &[Entry<P>]) -> Vec<P::Word> {
        let mut sum = runtime::filled(self.field.blank(), self.images[0].len());
        for (scalar, image) in polynomial.iter().zip(&self.images) {
            self.field.add_row(&mut sum, scalar, image);
        }
        sum
    }
}

impl<W: Clone + PartialEq> Matrix<W> {
    /// The product of the minimal polynomials of unit vectors, each modulo the cyclic subspaces before it.
    pub fn characteristic_polynomial<P: Packing<Word = W>>(
        &self,
        field: &P,
    ) -> Polynomial<P::Entries> {
        let (entries, mut span) = (field.entries(), Echelon::new(field));
        let (mut product, mut is_pivot) = (vec![entries.one()], vec![false; self.width()]);
        while let Some(free) = is_pivot.iter().position(|&taken| !taken) {
            let mut unit = field.zero_row(self.width());
            field.set_entry(&mut unit, free, entries.one());
            let cyclic = span.extend_cyclically(unit, |vector| self.image(field, vector));
            product = Polynomials(entries).mul(&product, &cyclic.minimal);
            span.rows().for_each(|(pivot, _)| is_pivot[pivot] = true);
        }
        product
    }

    pub fn determinant<P: Packing<Word = W>>(&self, field: &P) -> Entry<P> {
        let (entries, mut span) = (field.entries(), Echelon::new(field));
        if !self.rows().all(|row| span.insert(row.to_vec())) {
            return entries.zero();
        }
        let mut inverse = entries.one();
        for (i, step) in span.steps.iter().enumerate() {
            let inversions = span.steps[..i].iter().filter(|x| x.pivot > step.pivot);
            inverse = entries.mul(&inverse, &step.scale);
            if inversions.count() % 2 == 1 {
                inverse = entries.neg(&inverse);
            }
        }
        entries.inv(&inverse)
    }
}
