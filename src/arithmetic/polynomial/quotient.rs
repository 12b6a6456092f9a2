//! Linear algebra modulo a square-free polynomial, whose factors are not known.
//!
//! The ring is a product of fields, and we compute as if it were one. An elimination that could invert all its pivots
//! is right in each factor. A pivot that has no inverse shows a divisor, and the work starts again modulo that and its
//! cofactor (Della Dora, Dicrescenzo and Duval 1985).

use std::cell::OnceCell;

use super::Polynomials;
use super::convolution::LONG_FACTOR;
use crate::arithmetic::{Field, Matrix, NumberedField, primes};
use crate::runtime;

pub type PolynomialMatrix = Matrix<Vec<u64>>;

/// What is made of some matrices over a field, if anything.
pub type FieldWork<'a> =
    &'a dyn Fn(&SquareFreeQuotient, &[PolynomialMatrix]) -> Option<PolynomialMatrix>;

pub struct SquareFreeQuotient<'a> {
    base: &'a NumberedField,
    modulus: Vec<u64>,
    /// The exponents in the modulus, below its degree.
    exponents: Vec<usize>,
    /// The first terms of the power series that inverts the reversed modulus.
    reciprocal: OnceCell<Vec<u64>>,
    /// A proper one of the modulus, once an inverse has failed. From then on all products are zero.
    divisor: OnceCell<Vec<u64>>,
}

impl<'a> SquareFreeQuotient<'a> {
    fn new(base: &'a NumberedField, modulus: Vec<u64>) -> Self {
        let exponents = (0..modulus.len() - 1).filter(|&i| modulus[i] != 0);
        Self {
            exponents: exponents.collect(),
            reciprocal: OnceCell::new(),
            divisor: OnceCell::new(),
            base,
            modulus,
        }
    }

    /// Modulo the cyclotomic polynomial of an `order` that is prime to the characteristic.
    pub fn cyclotomic(base: &'a NumberedField, order: u64) -> Self {
        let inflated = |f: &[u64], step: u64| {
            let mut g = runtime::filled(0, (f.len() - 1) * step as usize + 1);
            (g.iter_mut().step_by(step as usize).zip(f)).for_each(|(x, c)| *x = *c);
            g
        };
        let next = |f: Vec<u64>, p| Polynomials(base).div_rem(inflated(&f, p), &f).0;
        let square_free = primes(order).fold(vec![base.neg(&1), 1], next);
        let step = order / primes(order).product::<u64>();
        Self::new(base, inflated(&square_free, step))
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    fn ring(&self) -> Polynomials<'a, NumberedField> {
        Polynomials(self.base)
    }

    /// By Newton's iteration, `g ↦ g (2 − f g)`.
    fn reciprocal(&self) -> &[u64] {
        self.reciprocal.get_or_init(|| {
            let (ring, reversed) = (
                self.ring(),
                Vec::from_iter(self.modulus.iter().rev().copied()),
            );
            let (mut series, two) = (vec![1], self.base.add(&1, &1));
            while series.len() < self.degree() {
                let count = self.degree().min(2 * series.len());
                let mut product = ring.long_mul(&reversed[..count], &series);
                product.truncate(count);
                series = ring.long_mul(&series, &ring.sub(vec![two], &product));
                series.resize(count, 0);
            }
            series
        })
    }

    pub fn reduce(&self, mut a: Vec<u64>) -> Vec<u64> {
        let (base, ring, degree) = (self.base, self.ring(), self.degree());
        if self.exponents.len() < LONG_FACTOR {
            while a.len() > degree
                && let Some(leading) = a.pop()
            {
                runtime::checkpoint();
                let shift = a.len() - degree;
                for &i in &self.exponents {
                    a[shift + i] = base.sub(&a[shift + i], &base.mul(&leading, &self.modulus[i]));
                }
            }
        }
        // The reversed quotient is the start of a product of power series.
        while a.len() > degree {
            let count = degree.min(a.len() - degree);
            let top = Vec::from_iter(a.iter().rev().take(count).copied());
            let mut quotient = ring.long_mul(&top, &self.reciprocal()[..count]);
            quotient.resize(count, 0);
            quotient.reverse();
            let (start, multiple) = (
                a.len() - degree - count,
                ring.long_mul(&quotient, &self.modulus),
            );
            base.add_multiple(&mut a[start..], &base.neg(&1), &multiple);
            a.truncate(start + degree);
        }
        ring.trimmed(a)
    }

    /// The matrix that is the outcome of the `work` in each factor, if it always has one. Missing rows are zero.
    pub fn in_each_factor(
        &self,
        matrices: &[PolynomialMatrix],
        work: FieldWork,
    ) -> Option<PolynomialMatrix> {
        let trial = Self::new(self.base, self.modulus.clone());
        let outcome = work(&trial, matrices);
        let Some(divisor) = trial.divisor.into_inner() else {
            return outcome;
        };
        let cofactor = self.ring().div_rem(self.modulus.clone(), &divisor).0;
        let [first, second] = [divisor, cofactor].map(|f| Self::new(self.base, f));
        let outcome = |part: &Self| {
            let reduced = matrices.iter().map(|x| x.map(|a| part.reduce(a.clone())));
            part.in_each_factor(&Vec::from_iter(reduced), work)
        };
        let (a, b) = (outcome(&first)?, outcome(&second)?);
        // It is 0 in the first part and 1 in the second.
        let idempotent = self.mul(
            &first.modulus,
            &second.inv(&second.reduce(first.modulus.clone())),
        );
        let shape = [a.height().max(b.height()), a.width()];
        Some(Matrix::tabulated(shape, |i, j| {
            let [x, y] = [&a, &b].map(|x| x.rows().nth(i).map_or(Vec::new(), |row| row[j].clone()));
            self.add(&x, &self.mul(&idempotent, &self.sub(&y, &x)))
        }))
    }
}

impl Field for SquareFreeQuotient<'_> {
    type Element = Vec<u64>;

    fn zero(&self) -> Vec<u64> {
        Vec::new()
    }

    fn one(&self) -> Vec<u64> {
        vec![1]
    }

    fn add(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.ring().add(a, b)
    }

    fn sub(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.ring().sub(a.clone(), b)
    }

    fn mul(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        match self.divisor.get() {
            None => self.reduce(self.ring().long_mul(a, b)),
            Some(_) => self.zero(),
        }
    }

    fn inv(&self, a: &Vec<u64>) -> Vec<u64> {
        if self.divisor.get().is_some() {
            return self.zero();
        }
        let (divisor, inverse) = self.ring().gcd_with_factor(&self.modulus, a);
        if divisor.len() > 1 {
            self.divisor.get_or_init(|| divisor);
        }
        inverse
    }
}
