//! Whether a symmetric matrix of integers is positive definite.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive};

use super::matrix::Matrix;
use super::module::inner_product;
use crate::runtime;

/// Floating point sees so many binary places of the balanced matrix.
const PLACES: u64 = 60;

pub fn is_positive_definite(matrix: &Matrix<BigInt>) -> bool {
    (0..matrix.side()).all(|i| matrix.row(i)[i].is_positive())
        && (has_float_factor(matrix) || has_positive_minors(matrix))
}

/// Powers of two bring the diagonal between 1 and 4. Cholesky's method then gives the exact factor of a matrix that
/// is nearer than `4 n (n + 2) ε` in norm. So its success with more than that off the diagonal is a proof (Rump 2006).
fn has_float_factor(matrix: &Matrix<BigInt>) -> bool {
    let n = matrix.side();
    let shifts = Vec::from_iter((0..n).map(|i| (matrix.row(i)[i].bits() - 1) / 2));
    let entry = |i: usize, j: usize| {
        let fixed = (&matrix.row(i)[j] << PLACES) >> (shifts[i] + shifts[j]);
        fixed.to_f64().unwrap_or(f64::NAN) / (1u64 << PLACES) as f64
    };
    let margin = (16 * n * (n + 2)) as f64 * f64::EPSILON;
    let mut factor = Vec::<Vec<f64>>::new();
    (0..n).all(|i| {
        runtime::checkpoint();
        let mut row = runtime::with_capacity(i + 1);
        for (j, earlier) in factor.iter().enumerate() {
            row.push((entry(i, j) - inner_product(&row, earlier)) / earlier[j]);
        }
        let pivot = entry(i, i) - margin - inner_product(&row, &row);
        row.push(pivot.sqrt());
        factor.push(row);
        pivot > 0.0
    })
}

/// Sylvester's criterion. The pivots of elimination without fractions are the leading minors (Bareiss 1968).
fn has_positive_minors(matrix: &Matrix<BigInt>) -> bool {
    let (n, mut rest, mut previous) = (matrix.side(), matrix.clone(), BigInt::one());
    (0..n).all(|k| {
        let pivot = rest.row(k).to_vec();
        if !pivot[k].is_positive() {
            return false;
        }
        for i in k + 1..n {
            runtime::checkpoint();
            for (x, y) in rest.row_mut(i).iter_mut().zip(&pivot).skip(i) {
                *x = (&*x * &pivot[k] - &pivot[i] * y) / &previous;
            }
        }
        previous = pivot[k].clone();
        true
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The form `(x + t y)² + e y² + z²`.
    fn form(t: BigInt, e: i64) -> Matrix<BigInt> {
        let (o, l) = (BigInt::ZERO, BigInt::one());
        let rows = [[&l, &t, &o], [&t, &(&t * &t + e), &o], [&o, &o, &l]];
        Matrix::tabulated([3, 3], |i, j| rows[i][j].clone())
    }

    #[test]
    fn the_sign_is_right_far_below_the_precision() {
        for bits in [1, 20, 26, 27, 200, 2000] {
            for e in [-1, 0, 1] {
                let matrix = form((BigInt::one() << bits) + 1, e);
                assert_eq!(is_positive_definite(&matrix), e > 0, "{bits} {e}");
                assert_eq!(has_float_factor(&matrix), e > 0 && bits <= 20, "{bits} {e}");
            }
        }
    }
}
