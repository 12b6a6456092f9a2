//! Fields whose elements are plain data, and the prime fields that fit a word.

pub mod any;
pub mod finite;
pub mod numbered;
pub mod small;
pub mod tower;
pub mod traces;

use crate::arithmetic::integers::{inv_mod, mul_mod, power};
use crate::arithmetic::linear::packed::PackedForm;
use crate::runtime;

/// A field, as the context in which its elements are combined.
pub trait Field {
    type Element: Clone + PartialEq;

    fn zero(&self) -> Self::Element;
    fn one(&self) -> Self::Element;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// The inverse of a non-zero element.
    fn inv(&self, a: &Self::Element) -> Self::Element;

    fn is_zero(&self, a: &Self::Element) -> bool {
        *a == self.zero()
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        self.sub(&self.zero(), a)
    }

    fn div(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.mul(a, &self.inv(b))
    }

    fn pow(&self, a: &Self::Element, exponent: u64) -> Self::Element {
        power(self.one(), a.clone(), exponent, |x, y| self.mul(x, y))
    }

    /// The first `count` powers of `a`, from 1 on.
    fn powers(&self, a: &Self::Element, count: usize) -> Vec<Self::Element> {
        let mut powers = runtime::filled(self.one(), count);
        for i in 1..count {
            powers[i] = self.mul(&powers[i - 1], a);
        }
        powers
    }

    fn sum(&self, terms: impl IntoIterator<Item = Self::Element>) -> Self::Element {
        terms
            .into_iter()
            .fold(self.zero(), |sum, term| self.add(&sum, &term))
    }

    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        self.sum(a.iter().zip(b).map(|(x, y)| self.mul(x, y)))
    }

    /// `row += scalar · other`.
    fn add_multiple(
        &self,
        row: &mut [Self::Element],
        scalar: &Self::Element,
        other: &[Self::Element],
    ) {
        for (x, y) in row.iter_mut().zip(other).filter(|(_, y)| !self.is_zero(y)) {
            *x = self.add(x, &self.mul(scalar, y));
        }
    }

    /// The form in which long rows are faster, if there is one.
    fn packed(&self) -> Option<PackedForm<Self>> {
        None
    }
}

/// An element of a [`PrimeField`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Residue(u64);

impl Residue {
    pub const ZERO: Self = Self(0);

    /// The least non-negative representative.
    pub fn lift(self) -> u64 {
        self.0
    }

    #[inline]
    fn times(self, other: Self) -> u128 {
        u128::from(self.0) * u128::from(other.0)
    }
}

/// A sum of products of residues. The carries are counted, so that it is reduced only once.
#[derive(Clone, Copy, Default)]
struct WideSum {
    sum: u128,
    carries: u64,
}

impl WideSum {
    #[inline]
    fn add(&mut self, term: u128) {
        let (sum, carry) = self.sum.overflowing_add(term);
        (self.sum, self.carries) = (sum, self.carries + u64::from(carry));
    }

    #[inline]
    fn reduce(self, field: &PrimeField) -> Residue {
        if self.carries == 0 {
            return field.wide_residue(self.sum);
        }
        let high = field.wide_residue(u128::from(self.carries) << 64 | self.sum >> 64);
        field.wide_residue(u128::from(high.0) << 64 | u128::from(self.sum as u64))
    }
}

/// The integers modulo a prime below 2⁶³.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PrimeField {
    prime: u64,
    /// Its number of bits `b`, and `2^(2b)` over it.
    bits: u32,
    reciprocal: u64,
}

impl PrimeField {
    pub fn new(prime: u64) -> Self {
        let bits = u64::BITS - prime.leading_zeros();
        let reciprocal = ((1u128 << (2 * bits)) / u128::from(prime)) as u64;
        Self {
            prime,
            bits,
            reciprocal,
        }
    }

    pub fn prime(&self) -> u64 {
        self.prime
    }

    pub fn residue(&self, n: u64) -> Residue {
        Residue(if n < self.prime { n } else { n % self.prime })
    }

    pub fn wide_residue(&self, n: u128) -> Residue {
        self.residue(u64::try_from(n).unwrap_or_else(|_| (n % u128::from(self.prime)) as u64))
    }

    /// The representative that is nearest to zero.
    pub fn centred(&self, a: Residue) -> i64 {
        a.0 as i64
            - if a.0 > self.prime / 2 {
                self.prime as i64
            } else {
                0
            }
    }

    /// The dot product with a vector that is given by some places and its entries there.
    pub fn sparse_dot(&self, a: &[(u32, Residue)], b: &[Residue]) -> Residue {
        let sum = |part: &[(u32, Residue)]| part.iter().map(|&(i, x)| x.times(b[i as usize])).sum();
        self.sum_of_parts(a.chunks(self.terms()).map(sum))
    }

    /// So many products have a sum that fits two words.
    #[inline]
    fn terms(&self) -> usize {
        1 << (128 - 2 * self.bits).min(16)
    }

    /// The vector of this length that is the sum of some multiples of such vectors.
    pub fn sparse_combination<'a>(
        &self,
        terms: impl Iterator<Item = (Residue, &'a [(u32, Residue)])>,
        length: usize,
    ) -> Vec<Residue> {
        let mut sums = vec![WideSum::default(); length];
        for (scalar, vector) in terms {
            vector
                .iter()
                .for_each(|&(i, x)| sums[i as usize].add(x.times(scalar)));
        }
        sums.into_iter().map(|sum| sum.reduce(self)).collect()
    }

    /// Adds to `sum` some multiples of rows, all as least representatives. Four products fit two words.
    pub fn add_combination(&self, sum: &mut [u64], terms: &[(u64, &[u64])]) {
        let (groups, rest) = terms.as_chunks::<4>();
        let mut sums = Vec::from_iter(sum.iter().map(|&x| WideSum {
            sum: x.into(),
            carries: 0,
        }));
        let times = |a: u64, b: u64| u128::from(a) * u128::from(b);
        for &[(a, w), (b, x), (c, y), (d, z)] in groups {
            for ((((sum, &w), &x), &y), &z) in sums.iter_mut().zip(w).zip(x).zip(y).zip(z) {
                sum.add(times(a, w) + times(b, x) + times(c, y) + times(d, z));
            }
        }
        for &(scalar, row) in rest {
            (sums.iter_mut().zip(row)).for_each(|(sum, &x)| sum.add(times(scalar, x)));
        }
        let word = self.wide_residue(1 << 64);
        let [low, high, carried] =
            [self.one(), word, self.mul(&word, &word)].map(|x| self.multiplier(x));
        for (x, wide) in sum.iter_mut().zip(sums) {
            let lower = self.add(
                &low(Residue(wide.sum as u64)),
                &high(Residue((wide.sum >> 64) as u64)),
            );
            *x = self.add(&lower, &carried(Residue(wide.carries))).0;
        }
    }

    #[inline]
    pub(super) fn sum_of_parts(&self, parts: impl Iterator<Item = u128>) -> Residue {
        let mut sum = WideSum::default();
        parts.for_each(|part| sum.add(part));
        sum.reduce(self)
    }

    /// The product with `scalar`, for many factors. With `scalar / p` to 64 binary places, each quotient is too
    /// small by at most one (Shoup's method).
    #[inline]
    pub fn multiplier(&self, scalar: Residue) -> impl Fn(Residue) -> Residue {
        let ratio = ((u128::from(scalar.0) << 64) / u128::from(self.prime)) as u64;
        move |y| {
            let quotient = ((u128::from(ratio) * u128::from(y.0)) >> 64) as u64;
            let rest = (scalar.0.wrapping_mul(y.0)).wrapping_sub(quotient.wrapping_mul(self.prime));
            Residue(rest.min(rest.wrapping_sub(self.prime)))
        }
    }

    pub fn signed_residue(&self, n: i64) -> Residue {
        Residue(n.rem_euclid(self.prime as i64) as u64)
    }
}

impl Field for PrimeField {
    type Element = Residue;

    fn zero(&self) -> Residue {
        Residue(0)
    }

    fn one(&self) -> Residue {
        Residue(1)
    }

    #[inline]
    fn add(&self, a: &Residue, b: &Residue) -> Residue {
        let sum = a.0 + b.0;
        Residue(sum.min(sum.wrapping_sub(self.prime)))
    }

    #[inline]
    fn sub(&self, a: &Residue, b: &Residue) -> Residue {
        let difference = a.0.wrapping_sub(b.0);
        Residue(difference.min(difference.wrapping_add(self.prime)))
    }

    /// Barrett's (1986) estimate of the quotient is too small by at most two, so the rest fits a word.
    #[inline]
    fn mul(&self, a: &Residue, b: &Residue) -> Residue {
        if self.bits > 62 {
            return Residue(mul_mod(a.0, b.0, self.prime));
        }
        let product = u128::from(a.0) * u128::from(b.0);
        let leading = (product >> ((self.bits - 1) % 64)) as u64;
        let quotient =
            (u128::from(leading) * u128::from(self.reciprocal)) >> ((self.bits + 1) % 64);
        let rest = (product as u64).wrapping_sub((quotient as u64).wrapping_mul(self.prime));
        let rest = rest.min(rest.wrapping_sub(self.prime));
        Residue(rest.min(rest.wrapping_sub(self.prime)))
    }

    fn inv(&self, a: &Residue) -> Residue {
        Residue(inv_mod(a.0, self.prime))
    }

    fn dot(&self, a: &[Residue], b: &[Residue]) -> Residue {
        let parts = a.chunks(self.terms()).zip(b.chunks(self.terms()));
        self.sum_of_parts(parts.map(|(a, b)| a.iter().zip(b).map(|(x, y)| x.times(*y)).sum()))
    }

    fn add_multiple(&self, row: &mut [Residue], scalar: &Residue, other: &[Residue]) {
        if row.len() == 1 && !other.is_empty() {
            return row[0] = self.add(&row[0], &self.mul(scalar, &other[0]));
        }
        let times = self.multiplier(*scalar);
        for (x, y) in row.iter_mut().zip(other) {
            *x = self.add(x, &times(*y));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::random::Random;

    #[test]
    fn products_are_those_of_the_integers() {
        let mut random = Random::default();
        for prime in [
            2,
            3,
            257,
            (1 << 31) - 1,
            (1 << 61) + 15,
            (1 << 62) - 57,
            (1 << 63) - 25,
        ] {
            let field = PrimeField::new(prime);
            let large = Vec::from_iter((0..1000).map(|_| Residue(prime - 1 - random.below(2))));
            let squares = field.sum(large.iter().map(|x| field.mul(x, x)));
            let sparse = Vec::from_iter((0..).zip(large.iter().copied()));
            assert_eq!(
                [field.dot(&large, &large), field.sparse_dot(&sparse, &large)],
                [squares; 2]
            );
            for round in 0..1000 {
                let [a, b] =
                    [(); 2].map(|()| prime - 1 - random.below(prime.min(1 << (round % 64))));
                assert_eq!(
                    field.mul(&Residue(a), &Residue(b)),
                    Residue(mul_mod(a, b, prime))
                );
            }
        }
    }
}
