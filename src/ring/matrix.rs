//! Matrices over a group ring. Vectors are rows, so they form a left module, and a matrix acts from the right.

use num_bigint::BigInt;
use serde::Deserialize;

use super::{Coefficient, GroupRing, RingElement};
use crate::arithmetic::{Matrix, Packing};
use crate::cyclotomic::Height;
use crate::group::Element;

pub type RingMatrix = Matrix<RingElement>;

/// What is asked about a matrix `M` and some vectors `B`.
#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum MatrixTask {
    /// Generators of the vectors that `M` maps to zero.
    Kernel,
    /// Some `X` with `X M = B`.
    Solution,
    /// `B M`.
    Product,
}

impl MatrixTask {
    /// That of the answer.
    pub fn width(self, matrix: &RingMatrix) -> usize {
        match self {
            Self::Kernel | Self::Solution => matrix.height(),
            Self::Product => matrix.width(),
        }
    }

    /// About how many entries there are in a matrix, perhaps some vectors, and the answer.
    pub fn elements(self, matrices: &[&RingMatrix]) -> usize {
        let (matrix, vectors) = (matrices[0], matrices.get(1).map_or(0, |x| x.height()));
        let given: usize = matrices.iter().map(|x| x.entries().len()).sum();
        given + vectors.max(1) * self.width(matrix)
    }

    /// The answer over a field, where a kernel has a basis. Without `vectors` a solution is the inverse.
    pub fn perform<P: Packing>(
        self,
        field: &P,
        matrix: &Matrix<P::Word>,
        vectors: Option<&Matrix<P::Word>>,
    ) -> Option<Matrix<P::Word>> {
        match (self, vectors) {
            (Self::Kernel, _) => Some(matrix.nullspace(field)),
            (Self::Solution, None) => matrix.inverse(field),
            (Self::Solution, Some(vectors)) => matrix.solve(field, vectors),
            (Self::Product, _) => Some(vectors?.mul(field, matrix)),
        }
    }
}

impl RingMatrix {
    /// That of its coefficients, if they are polynomials in a root of unity.
    pub fn coefficient_height(&self) -> Height {
        (self.entries().iter()).fold(Height::one(), |height, x| height.or(&x.height()))
    }

    /// A bound for the sum of the absolute values of all its coefficients.
    pub fn length(&self) -> Height {
        let terms = self.entries().iter().map(|x| x.support().len());
        self.coefficient_height().summed(terms.sum())
    }
}

impl GroupRing<'_> {
    pub fn zero(&self) -> RingElement {
        self.scalar(Vec::new())
    }

    /// `a b`, entry by entry.
    pub fn matrix_product(&self, a: &RingMatrix, b: &RingMatrix) -> RingMatrix {
        Matrix::tabulated([a.height(), b.width()], |i, j| {
            let pairs = a.row(i).iter().zip(b.rows().map(|row| &row[j]));
            let pairs = pairs.filter(|(x, y)| !x.is_zero() && !y.is_zero());
            let products = pairs.map(|(x, y)| self.mul(x, y));
            (products.reduce(|sum, x| self.add(&sum, &x))).unwrap_or_else(|| self.zero())
        })
    }

    /// The sum of the coefficients, which is the image in the trivial representation.
    pub fn augmentation(&self, x: &RingElement) -> Coefficient {
        let mut counts = vec![0u64; x.values().len()];
        (x.labels().iter()).for_each(|label| counts[label.index()] += 1);
        let mut sum = vec![BigInt::ZERO; self.coefficients().modulus.len()];
        for (value, count) in x.values().iter().zip(counts) {
            (sum.iter_mut().zip(value)).for_each(|(digit, own)| *digit += own * count);
        }
        self.coefficients().reduce(sum)
    }

    /// The transpose, with the inverse for each element of the group and the complex conjugate for each
    /// coefficient. In a unitary representation it is the adjoint. The modulus is `x^n − 1`.
    pub fn adjoint(&self, matrix: &RingMatrix) -> RingMatrix {
        let conjugate = |value: &Coefficient| {
            let mut digits = value.clone();
            digits.resize(self.coefficients().modulus.len(), BigInt::ZERO);
            digits[1..].reverse();
            self.coefficients().reduce(digits)
        };
        matrix.transposed().map(|x| {
            let term = |&g: &Element| (self.group().inv(g), conjugate(x.at(g)));
            self.element(x.support().iter().map(term))
        })
    }
}
