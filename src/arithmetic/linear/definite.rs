//! Whether a symmetric matrix of integers is positive definite.
//!
//! With a diagonal between 1 and 4, Cholesky's method in floating point gives the exact factor of a matrix that is
//! nearer than `4 n (n + 2) ε` in norm. So its success with more than that off the diagonal is a proof (Rump 2006), and its
//! failure with as much added is a refutation. In between, the inverse of the factor is rounded to a basis on which the
//! matrix is far better conditioned.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::integer::combination;
use super::matrix::Matrix;
use super::module::inner_product;
use crate::runtime;

/// Floating point sees so many binary places of the matrix, and a new basis keeps half as many.
const PLACES: u64 = 60;

/// Each new basis raises the least eigenvalue by about the inverse of the margin, which has more bits than this.
const GAIN: u64 = 16;

/// A yes is proved. A singular matrix gets its no when the determinant can no longer be a positive integer.
pub fn is_positive_definite(matrix: &Matrix<BigInt>) -> bool {
    let (n, mut matrix) = (matrix.side(), matrix.clone());
    let margin = (16 * n * (n + 2)) as f64 * f64::EPSILON;
    let bits: u64 = (0..n).map(|i| matrix.row(i)[i].bits() + 2).sum();
    for _ in 0..=bits / GAIN + 1 {
        let Some((exact, floats)) = balanced(&matrix) else {
            return false;
        };
        if cholesky(&floats, -margin).is_some() {
            return true;
        }
        let Some(factor) = cholesky(&floats, margin) else {
            return false;
        };
        let change = rounded_inverse(&factor);
        matrix = product(&change, &product(&change, &exact).transposed());
    }
    false
}

/// The matrix after powers of two have brought its diagonal within a factor of 4, and the multiple of that whose
/// diagonal starts at 1. `None` if that is not positive.
fn balanced(matrix: &Matrix<BigInt>) -> Option<(Matrix<BigInt>, Matrix<f64>)> {
    let shift = |i: usize| {
        Some(&matrix.row(i)[i])
            .filter(|x| x.is_positive())
            .map(|x| (x.bits() - 1) / 2)
    };
    let shifts = (0..matrix.side()).map(shift).collect::<Option<Vec<_>>>()?;
    let total = 2 * shifts.iter().max()?;
    let entry = |i: usize, j: usize| &matrix.row(i)[j] << (total - shifts[i] - shifts[j]);
    let exact = Matrix::tabulated([matrix.side(); 2], entry);
    let fixed = |x: &BigInt| ((x << PLACES) >> total).to_f64().unwrap_or(f64::NAN);
    let floats = exact.map(|x| fixed(x) / (1u64 << PLACES) as f64);
    Some((exact, floats))
}

/// The rows of the triangular factor, with a `shift` added to the diagonal.
fn cholesky(matrix: &Matrix<f64>, shift: f64) -> Option<Vec<Vec<f64>>> {
    let mut factor = Vec::<Vec<f64>>::new();
    for (i, entries) in matrix.rows().enumerate() {
        runtime::checkpoint();
        let mut row = runtime::with_capacity(i + 1);
        for (j, earlier) in factor.iter().enumerate() {
            row.push((entries[j] - inner_product(&row, earlier)) / earlier[j]);
        }
        let pivot = entries[i] + shift - inner_product(&row, &row);
        row.push((pivot > 0.0).then(|| pivot.sqrt())?);
        factor.push(row);
    }
    Some(factor)
}

/// A multiple of it, in integers. It is triangular, and its diagonal is far from zero.
fn rounded_inverse(factor: &[Vec<f64>]) -> Vec<Vec<i64>> {
    let row = |i: usize| {
        runtime::checkpoint();
        let mut row = vec![0.0; i + 1];
        row[i] = (1u64 << (PLACES / 2)) as f64;
        for j in (0..=i).rev() {
            let entry = row[j] / factor[j][j];
            (row[..j].iter_mut().zip(&factor[j])).for_each(|(x, y)| *x -= entry * y);
            row[j] = entry;
        }
        row.into_iter().map(|x| x as i64).collect()
    };
    (0..factor.len()).map(row).collect()
}

fn product(triangular: &[Vec<i64>], matrix: &Matrix<BigInt>) -> Matrix<BigInt> {
    let rows = Vec::from_iter(matrix.rows());
    let sums = runtime::with_threads(true, || {
        runtime::map(rows.len(), |i| combination(&triangular[i], &rows))
    });
    Matrix::new(sums.concat()).expect("it is square")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Random;

    /// The form `Σ e_k x_k²`, on a triangular basis with entries of so many `bits`.
    fn form(diagonal: &[i64], bits: usize, random: &mut Random) -> Matrix<BigInt> {
        let n = diagonal.len();
        let basis = Matrix::tabulated([n; 2], |i, j| match j < i {
            true => (BigInt::from(random.below(7)) << bits) - random.below(1 << 10),
            false => u8::from(i == j).into(),
        });
        let term = |i: usize, j: usize, k: usize| &basis.row(i)[k] * &basis.row(j)[k] * diagonal[k];
        Matrix::tabulated([n; 2], |i, j| (0..n).map(|k| term(i, j, k)).sum())
    }

    #[test]
    fn the_sign_is_right_far_below_the_precision() {
        let mut random = Random::new(1);
        for (n, bits) in [(1, 0), (2, 26), (2, 2000), (5, 1), (5, 100), (24, 3)] {
            for (place, e) in [0, n / 2, n - 1]
                .into_iter()
                .flat_map(|i| [-1, 0, 1].map(|e| (i, e)))
            {
                let mut diagonal = vec![1; n];
                diagonal[place] = e;
                let matrix = form(&diagonal, bits, &mut random);
                assert_eq!(
                    is_positive_definite(&matrix),
                    e > 0,
                    "{n} {bits} {place} {e}"
                );
            }
        }
    }
}
