//! Dense linear algebra over any [`Field`], by operations on whole rows.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::arithmetic::field::Field;
use crate::arithmetic::labels::Label;
use crate::arithmetic::polynomial::Polynomial;
use crate::runtime;
use crate::wire::{Packed, expected};

/// A square matrix, which acts on row vectors.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Matrix<T> {
    side: usize,
    /// Row by row.
    entries: Vec<T>,
}

impl<T: Clone + PartialEq> Matrix<T> {
    /// The matrix with these entries, if their number is a positive square.
    pub fn new(entries: Vec<T>) -> Option<Self> {
        let side = entries.len().isqrt();
        (side > 0 && side * side == entries.len()).then_some(Self { side, entries })
    }

    pub fn filled(value: T, side: usize) -> Self {
        let entries = runtime::filled(value, side * side);
        Self { side, entries }
    }

    pub fn identity<F: Field<Element = T>>(field: &F, side: usize) -> Self {
        let mut identity = Self::filled(field.zero(), side);
        (0..side).for_each(|i| identity.row_mut(i)[i] = field.one());
        identity
    }

    pub fn side(&self) -> usize {
        self.side
    }

    pub fn entries(&self) -> &[T] {
        &self.entries
    }

    pub fn entries_mut(&mut self) -> &mut [T] {
        &mut self.entries
    }

    pub fn row(&self, i: usize) -> &[T] {
        &self.entries[i * self.side..][..self.side]
    }

    pub fn row_mut(&mut self, i: usize) -> &mut [T] {
        &mut self.entries[i * self.side..][..self.side]
    }

    pub fn map<U>(&self, f: impl FnMut(&T) -> U) -> Matrix<U> {
        runtime::demand_room::<U>(self.entries.len());
        let (side, entries) = (self.side, self.entries.iter().map(f).collect());
        Matrix { side, entries }
    }

    pub fn transposed(&self) -> Self {
        let mut positions = (0..self.side).flat_map(|i| (i..).step_by(self.side).take(self.side));
        self.map(|_| self.entries[positions.next().expect("it is square")].clone())
    }

    pub fn trace<F: Field<Element = T>>(&self, field: &F) -> T {
        field.sum(self.entries.iter().step_by(self.side + 1).cloned())
    }

    /// `sum += vector · self`.
    pub fn add_image<F: Field<Element = T>>(&self, field: &F, sum: &mut [T], vector: &[T]) {
        for (scalar, row) in vector.iter().zip(self.entries.chunks_exact(self.side)) {
            if !field.is_zero(scalar) {
                field.add_multiple(sum, scalar, row);
            }
        }
    }

    pub fn image<F: Field<Element = T>>(&self, field: &F, vector: &[T]) -> Vec<T> {
        let mut image = vec![field.zero(); self.side];
        self.add_image(field, &mut image, vector);
        image
    }

    /// `self += a b`. The zeros of `a` cost nothing.
    pub fn add_product<F: Field<Element = T>>(&mut self, field: &F, a: &Self, b: &Self) {
        for i in 0..self.side {
            runtime::checkpoint();
            b.add_image(field, self.row_mut(i), a.row(i));
        }
    }

    pub fn mul<F: Field<Element = T>>(&self, field: &F, other: &Self) -> Self {
        let mut product = Self::filled(field.zero(), self.side);
        product.add_product(field, self, other);
        product
    }

    pub fn determinant<F: Field<Element = T>>(&self, field: &F) -> T {
        let mut span = Echelon::new(field);
        if !(0..self.side).all(|i| span.insert(self.row(i).to_vec())) {
            return field.zero();
        }
        let mut inverse = field.one();
        for (i, step) in span.steps.iter().enumerate() {
            let inversions = span.steps[..i]
                .iter()
                .filter(|x| x.pivot > step.pivot)
                .count();
            inverse = field.mul(&inverse, &step.scale);
            if inversions % 2 == 1 {
                inverse = field.neg(&inverse);
            }
        }
        field.inv(&inverse)
    }

    pub fn inverse<F: Field<Element = T>>(&self, field: &F) -> Option<Self> {
        let (mut span, mut inverse) = (Echelon::new(field), Self::identity(field, self.side));
        if !(0..self.side).all(|i| span.insert(self.row(i).to_vec())) {
            return None;
        }
        for row in inverse.entries.chunks_exact_mut(self.side) {
            row.clone_from_slice(&span.express(row.to_vec())?);
        }
        Some(inverse)
    }
}

impl Serialize for Matrix<Label> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let rows = self.entries.chunks(self.side);
        Packed::new(rows.map(|row| row.iter().map(|label| label.0 + 1))).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Matrix<Label> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let entries = Vec::<Vec<Label>>::deserialize(deserializer)?.concat();
        Self::new(entries).ok_or_else(|| de::Error::custom(expected("a square matrix")))
    }
}

/// A subspace that grows one vector at a time. Its *basis* is the vectors that made it grow.
pub struct Echelon<'a, F: Field> {
    field: &'a F,
    steps: Vec<EchelonRow<F::Element>>,
}

struct EchelonRow<T> {
    /// It starts with a 1 at the pivot, where all later rows vanish.
    row: Vec<T>,
    pivot: usize,
    /// The basis vector is this combination of the earlier rows, plus `row / scale`.
    earlier: Vec<T>,
    scale: T,
}

impl<'a, F: Field> Echelon<'a, F> {
    pub fn new(field: &'a F) -> Self {
        let steps = Vec::new();
        Self { field, steps }
    }

    /// A basis in semi-echelon form, each row after its pivot.
    pub fn rows(&self) -> impl Iterator<Item = (usize, &[F::Element])> {
        self.steps.iter().map(|step| (step.pivot, &step.row[..]))
    }

    /// Clears the pivots in `vector`, and returns the multiples of the rows that it lost.
    pub fn reduce(&self, vector: &mut [F::Element]) -> Vec<F::Element> {
        let clear = |(pivot, row): (usize, &[F::Element])| {
            let multiple = vector[pivot].clone();
            if !self.field.is_zero(&multiple) {
                runtime::checkpoint();
                let scalar = self.field.neg(&multiple);
                (self.field).add_multiple(&mut vector[pivot..], &scalar, &row[pivot..]);
            }
            multiple
        };
        self.rows().map(clear).collect()
    }

    /// Adds `vector`, and says whether the subspace grew.
    pub fn insert(&mut self, vector: Vec<F::Element>) -> bool {
        self.sift(vector).is_none()
    }

    /// The coordinates of `vector` on the basis; or `None`, and it joins the basis.
    pub fn express(&mut self, vector: Vec<F::Element>) -> Option<Vec<F::Element>> {
        let (field, mut coordinates) = (self.field, self.sift(vector)?);
        for (i, step) in self.steps.iter().enumerate().rev() {
            coordinates[i] = field.mul(&coordinates[i], &step.scale);
            let scalar = field.neg(&coordinates[i]);
            field.add_multiple(&mut coordinates[..i], &scalar, &step.earlier);
        }
        Some(coordinates)
    }

    /// As [`Self::express`], with coordinates on the rows.
    fn sift(&mut self, mut vector: Vec<F::Element>) -> Option<Vec<F::Element>> {
        let (field, earlier) = (self.field, self.reduce(&mut vector));
        let Some(pivot) = vector.iter().position(|x| !field.is_zero(x)) else {
            return Some(earlier);
        };
        let scale = field.inv(&vector[pivot]);
        let mut row = runtime::filled(field.zero(), vector.len());
        field.add_multiple(&mut row, &scale, &vector);
        self.steps.push(EchelonRow {
            row,
            pivot,
            earlier,
            scale,
        });
        None
    }
}

/// The images of a vector under the powers of a linear map, up to the first that depends on the others.
pub struct Krylov<'a, F: Field> {
    field: &'a F,
    images: Vec<Vec<F::Element>>,
    /// The monic polynomial of least degree in the map that kills the vector.
    pub minimal: Polynomial<F>,
}

impl<'a, F: Field> Krylov<'a, F> {
    pub fn new(
        field: &'a F,
        mut vector: Vec<F::Element>,
        map: impl Fn(&[F::Element]) -> Vec<F::Element>,
    ) -> Self {
        let (mut span, mut images) = (Echelon::new(field), Vec::new());
        let relation = loop {
            if let Some(relation) = span.express(vector.clone()) {
                break relation;
            }
            let next = map(&vector);
            images.push(std::mem::replace(&mut vector, next));
        };
        let lower = relation.iter().map(|c| field.neg(c));
        Self {
            field,
            images,
            minimal: lower.chain([field.one()]).collect(),
        }
    }

    /// The image of the vector under a polynomial in the map, of degree below the minimal one's.
    pub fn image(&self, polynomial: &[F::Element]) -> Vec<F::Element> {
        let mut sum = runtime::filled(self.field.zero(), self.images[0].len());
        for (scalar, image) in polynomial.iter().zip(&self.images) {
            self.field.add_multiple(&mut sum, scalar, image);
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::field::PrimeField;
    use crate::arithmetic::field::finite::FiniteField;
    use crate::arithmetic::random::Random;

    #[test]
    fn an_inverse_is_one_and_a_singular_matrix_has_none() {
        let (field, mut random) = (PrimeField::new((1 << 61) - 1), Random::default());
        let mut matrix = Matrix::filled((), 9).map(|()| field.random(&mut random));
        let product = matrix.mul(&field, &matrix.inverse(&field).unwrap());
        assert_eq!(product, Matrix::identity(&field, 9));
        let row = matrix.row(2).to_vec();
        matrix.row_mut(7).copy_from_slice(&row);
        assert_eq!(matrix.inverse(&field), None);
    }

    #[test]
    fn a_shift_has_the_minimal_polynomial_of_its_period() {
        let field = PrimeField::new(5);
        let vector = [1, 2, 0, 1, 2, 0].map(|n| field.residue(n)).to_vec();
        let krylov = Krylov::new(&field, vector, |v| [&v[1..], &v[..1]].concat());
        assert_eq!(krylov.minimal, [4, 0, 0, 1].map(|n| field.residue(n)));
    }
}
