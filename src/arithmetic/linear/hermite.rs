//! Lattices that rational matrices keep, by Hermite bases.

use std::mem::take;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::integer::reduce_rows;
use super::matrix::Matrix;
use crate::runtime;

/// A lattice that contains the integral vectors.
struct Overlattice {
    /// The basis times the denominator: upper triangular, with a positive diagonal. They span the multiples of the
    /// denominator, so entries count only modulo that.
    rows: Vec<Vec<BigInt>>,
    denominator: BigInt,
    /// The rows that have gained on the diagonal since their images were added. With the lattice of that time they
    /// span this one.
    is_fresh: Vec<bool>,
}

/// `vector += factor · other`.
fn add_multiple(vector: &mut [BigInt], factor: &BigInt, other: &[BigInt]) {
    if !factor.is_zero() {
        runtime::checkpoint();
        let pairs = vector.iter_mut().zip(other);
        (pairs.filter(|pair| !pair.1.is_zero())).for_each(|(x, y)| *x += factor * y);
    }
}

fn image(vector: &[BigInt], matrix: &Matrix<BigInt>) -> Vec<BigInt> {
    let mut sum = vec![BigInt::ZERO; matrix.width()];
    (vector.iter().zip(matrix.rows())).for_each(|(x, row)| add_multiple(&mut sum, x, row));
    sum
}

fn unit_vector(dimension: usize, i: usize) -> Vec<BigInt> {
    runtime::tabulate(dimension, |j| u8::from(i == j).into())
}

impl Overlattice {
    fn integers(dimension: usize) -> Self {
        Self {
            rows: (0..dimension).map(|i| unit_vector(dimension, i)).collect(),
            denominator: BigInt::one(),
            is_fresh: vec![true; dimension],
        }
    }

    /// Adds its images, and says whether the lattice grew.
    fn grow(&mut self, matrices: &[Matrix<BigInt>], denominator: &BigInt) -> bool {
        let fresh = (self.rows.iter().zip(&mut self.is_fresh))
            .filter_map(|(row, is_fresh)| take(is_fresh).then(|| row.clone()));
        let (rows, scale) = (Vec::from_iter(fresh), &self.denominator * denominator);
        for matrix in matrices {
            (rows.iter().rev()).for_each(|row| self.insert(image(row, matrix), &scale));
        }
        self.is_fresh.contains(&true)
    }

    /// Adds `vector / denominator`.
    fn insert(&mut self, mut vector: Vec<BigInt>, denominator: &BigInt) {
        for x in &vector {
            let rest = x * &self.denominator % denominator;
            if !rest.is_zero() {
                let factor = denominator / rest.gcd(denominator);
                self.rows.iter_mut().flatten().for_each(|x| *x *= &factor);
                self.denominator *= factor;
            }
        }
        (vector.iter_mut()).for_each(|x| *x = &*x * &self.denominator / denominator);
        let mut has_grown = false;
        for (i, row) in self.rows.iter_mut().enumerate() {
            vector[i] = vector[i].mod_floor(&self.denominator);
            let (quotient, rest) = vector[i].div_rem(&row[i]);
            add_multiple(&mut vector[i..], &-quotient, &row[i..]);
            if !rest.is_zero() {
                let euclid = row[i].extended_gcd(&rest);
                let (a, b) = (&row[i] / &euclid.gcd, rest / &euclid.gcd);
                for (x, y) in row[i..].iter_mut().zip(&mut vector[i..]) {
                    let both = [&euclid.x * &*x + &euclid.y * &*y, &a * &*y - &b * &*x];
                    [*x, *y] = both.map(|n| n.mod_floor(&self.denominator));
                }
                (has_grown, self.is_fresh[i]) = (true, true);
            }
        }
        if has_grown {
            self.reduce();
        }
    }

    /// Brings each entry below that of the diagonal in its column. Most are then zero, and cost nothing.
    fn reduce(&mut self) {
        for i in (0..self.rows.len()).rev() {
            let (row, later) = self.rows[i..].split_first_mut().expect("it exists");
            for (j, other) in (i + 1..).zip(later) {
                if !row[j].is_zero() {
                    let quotient = row[j].div_floor(&other[j]);
                    add_multiple(&mut row[j..], &-quotient, &other[j..]);
                }
            }
        }
    }

    /// Those of an integral vector.
    fn coordinates(&self, vector: &[BigInt]) -> Vec<BigInt> {
        let mut rest = Vec::from_iter(vector.iter().map(|x| x * &self.denominator));
        let coordinate = |(i, row): (usize, &Vec<BigInt>)| {
            let quotient = &rest[i] / &row[i];
            add_multiple(&mut rest[i..], &-&quotient, &row[i..]);
            quotient
        };
        self.rows.iter().enumerate().map(coordinate).collect()
    }
}

/// A lattice that some matrices keep.
pub struct InvariantLattice {
    lattice: Overlattice,
    /// Whether it is the dual of that, which the transposes keep.
    is_dual: bool,
}

impl InvariantLattice {
    pub fn integers(dimension: usize) -> Self {
        let lattice = Overlattice::integers(dimension);
        Self {
            lattice,
            is_dual: false,
        }
    }

    /// One for the `matrices` over this `denominator`, if there is any: the least above the integral vectors, or the
    /// greatest below them. Either may be far nearer than the other, so the two searches take turns.
    ///
    /// Modulo each prime the least is a module that the integral vectors generate, and so their images under words
    /// shorter than the dimension span it. By Nakayama's lemma these span the lattice too.
    pub fn new(matrices: &[Matrix<BigInt>], denominator: &BigInt) -> Option<Self> {
        let n = matrices[0].side();
        let transposes = Vec::from_iter(matrices.iter().map(Matrix::transposed));
        let (mut own, mut dual) = (Overlattice::integers(n), Overlattice::integers(n));
        for _ in 0..n {
            if !own.grow(matrices, denominator) {
                return Some(Self {
                    lattice: own,
                    is_dual: false,
                });
            } else if !dual.grow(&transposes, denominator) {
                return Some(Self {
                    lattice: dual,
                    is_dual: true,
                });
            }
        }
        None
    }

    /// Those of an integral vector; in a dual lattice, times the denominator.
    fn coordinates(&self, vector: &[BigInt]) -> Vec<BigInt> {
        let product = |row: &Vec<BigInt>| row.iter().zip(vector).map(|(x, y)| x * y).sum();
        match self.is_dual {
            true => self.lattice.rows.iter().map(product).collect(),
            false => self.lattice.coordinates(vector),
        }
    }

    /// A multiple of a reduced basis for the members in a subspace, the shortest first. The reduced echelon basis of
    /// that is `echelon / denominator`.
    ///
    /// A combination lies in the lattice if it has an integral product with each column of the coordinates. So the
    /// coefficients make up the dual of the lattice of those columns.
    pub fn short_vectors(&self, echelon: &Matrix<BigInt>, denominator: &BigInt) -> Matrix<BigInt> {
        let (rank, scale) = (echelon.height(), denominator * &self.lattice.denominator);
        let coordinates = Vec::from_iter(echelon.rows().map(|row| self.coordinates(row)));
        let mut columns = Overlattice::integers(rank);
        for j in 0..echelon.width() {
            columns.insert(
                coordinates.iter().map(|row| row[j].clone()).collect(),
                &scale,
            );
        }
        let inverse = Vec::from_iter((0..rank).map(|i| columns.coordinates(&unit_vector(rank, i))));
        let member = |j: usize| {
            let coefficients = Vec::from_iter(inverse.iter().map(|row| row[j].clone()));
            Vec::from_iter(
                image(&coefficients, echelon)
                    .iter()
                    .map(|x| x / denominator),
            )
        };
        let mut members = Vec::from_iter((0..rank).map(member));
        reduce_rows(&mut members);
        members.sort_by_cached_key(|vector| vector.iter().map(|x| x * x).sum::<BigInt>());
        Matrix::tabulated([rank, echelon.width()], |i, j| members[i][j].clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn matrix<const N: usize>(rows: &[[i64; N]]) -> Matrix<BigInt> {
        Matrix::tabulated([rows.len(), N], |i, j| rows[i][j].into())
    }

    #[test]
    fn only_a_bounded_group_keeps_a_lattice() {
        let [swap, stretched] = [[[0, 6], [6, 0]], [[0, 4], [9, 0]]].map(|rows| matrix(&rows));
        let found = InvariantLattice::new(std::slice::from_ref(&stretched), &6.into());
        let rows = found.map(|found| (found.lattice.rows.concat(), found.lattice.denominator));
        assert_eq!(rows, Some(([3, 0, 0, 2].map(Into::into).into(), 6.into())));
        assert!(InvariantLattice::new(&[swap, stretched], &6.into()).is_none());
    }

    #[test]
    fn a_plane_gets_its_short_vectors_back() {
        // It is spanned by (3, 1, 1, 0) and (1, 40, 0, 1).
        let echelon = matrix(&[[119, 0, 40, -1], [0, 119, -1, 3]]);
        let short = InvariantLattice::integers(4).short_vectors(&echelon, &119.into());
        let norms = short
            .rows()
            .map(|v| v.iter().map(|x| x * x).sum::<BigInt>());
        assert_eq!(Vec::from_iter(norms), [11.into(), 1434.into()]);
    }
}
