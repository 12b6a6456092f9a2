//! Finite fields of any size.

use std::hash::Hash;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::{Field, PrimeField, Residue};
use crate::arithmetic::integers::primes;
use crate::arithmetic::polynomial::{Polynomial, Polynomials};
use crate::arithmetic::random::Random;
use crate::runtime;

/// A finite field with a basis over its prime field that starts with 1.
pub trait FiniteField: Field<Element: Eq + Hash> + Sized {
    fn characteristic(&self) -> BigUint;
    /// The degree over the prime field.
    fn degree(&self) -> usize;
    fn integer(&self, n: i64) -> Self::Element;
    /// The element with these coordinates; missing ones are zero.
    fn with_digits(&self, digits: &[BigUint]) -> Self::Element;
    fn digits(&self, a: &Self::Element) -> Vec<BigUint>;

    fn size(&self) -> BigUint {
        self.characteristic().pow(self.degree() as u32)
    }

    /// The size modulo `modulus`: the power to which Frobenius raises a root of unity of that order.
    fn frobenius(&self, modulus: u64) -> u64 {
        (self.size() % modulus).to_u64().expect("it is a residue")
    }

    fn fraction(&self, numerator: u64, denominator: u64) -> Self::Element {
        let [a, b] = [numerator, denominator].map(|n| self.integer(n as i64));
        self.div(&a, &b)
    }

    fn random(&self, random: &mut Random) -> Self::Element {
        let digit = |_| random.below(u64::MAX).into();
        self.with_digits(&(0..self.degree()).map(digit).collect::<Vec<_>>())
    }

    /// Some element of this order, which must divide that of the group of units.
    fn root_of_unity(&self, order: u64, random: &mut Random) -> Self::Element {
        let cofactor = (self.size() - 1u8) / order;
        loop {
            let root = self.big_pow(&self.random(random), &cofactor);
            if primes(order).all(|p| self.pow(&root, order / p) != self.one())
                && !self.is_zero(&root)
            {
                return root;
            }
        }
    }

    /// `a` to a positive power.
    fn big_pow(&self, a: &Self::Element, exponent: &BigUint) -> Self::Element {
        let mut result = a.clone();
        for bit in (0..exponent.bits() - 1).rev() {
            runtime::checkpoint();
            result = self.mul(&result, &result);
            if exponent.bit(bit) {
                result = self.mul(&result, a);
            }
        }
        result
    }
}

impl FiniteField for PrimeField {
    fn characteristic(&self) -> BigUint {
        self.prime().into()
    }

    fn degree(&self) -> usize {
        1
    }

    fn integer(&self, n: i64) -> Residue {
        self.signed_residue(n)
    }

    fn with_digits(&self, digits: &[BigUint]) -> Residue {
        let residue = digits.first().and_then(|n| (n % self.prime()).to_u64());
        self.residue(residue.unwrap_or(0))
    }

    fn digits(&self, a: &Residue) -> Vec<BigUint> {
        vec![a.lift().into()]
    }
}

/// The integers modulo a prime of any size.
pub struct LargePrimeField(pub BigUint);

impl Field for LargePrimeField {
    type Element = BigUint;

    fn zero(&self) -> BigUint {
        BigUint::zero()
    }

    fn one(&self) -> BigUint {
        BigUint::one()
    }

    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        (a + b) % &self.0
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        (a + &self.0 - b) % &self.0
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a * b % &self.0
    }

    fn inv(&self, a: &BigUint) -> BigUint {
        a.modinv(&self.0).expect("the modulus is prime")
    }
}

impl FiniteField for LargePrimeField {
    fn characteristic(&self) -> BigUint {
        self.0.clone()
    }

    fn degree(&self) -> usize {
        1
    }

    fn integer(&self, n: i64) -> BigUint {
        let prime = BigInt::from(self.0.clone());
        BigInt::from(n).mod_floor(&prime).into_parts().1
    }

    fn with_digits(&self, digits: &[BigUint]) -> BigUint {
        digits.first().map_or(self.zero(), |n| n % &self.0)
    }

    fn digits(&self, a: &BigUint) -> Vec<BigUint> {
        vec![a.clone()]
    }
}

/// `F[x]` modulo a monic polynomial. It is a field if that is irreducible.
pub struct FieldExtension<'a, F: Field> {
    pub base: &'a F,
    pub modulus: Polynomial<F>,
}

impl<'a, F: Field> FieldExtension<'a, F> {
    pub fn new(base: &'a F, modulus: Polynomial<F>) -> Self {
        Self { base, modulus }
    }

    fn ring(&self) -> Polynomials<'_, F> {
        Polynomials(self.base)
    }

    /// The degree over the base field.
    pub fn relative_degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub fn reduce(&self, mut a: Polynomial<F>) -> Polynomial<F> {
        let degree = self.relative_degree();
        while a.len() > degree
            && let Some(leading) = a.pop()
        {
            if !self.base.is_zero(&leading) {
                runtime::checkpoint();
                let (shift, scalar) = (a.len() - degree, self.base.neg(&leading));
                (self.base).add_multiple(&mut a[shift..], &scalar, &self.modulus[..degree]);
            }
        }
        self.ring().trimmed(a)
    }

    /// The class of `x`.
    pub fn generator(&self) -> Polynomial<F> {
        self.reduce(vec![self.base.zero(), self.base.one()])
    }

    /// The inverse of `a` if it has one, by Euclid's algorithm.
    pub fn checked_inv(&self, a: &[F::Element]) -> Option<Polynomial<F>> {
        let (divisor, inverse) = self.ring().gcd_with_factor(&self.modulus, a);
        (divisor.len() == 1).then_some(inverse)
    }

    /// The traces of the basis `1, x, x², …`, by Newton's identities.
    pub fn basis_traces(&self) -> Vec<F::Element>
    where
        F: FiniteField,
    {
        let (base, degree) = (self.base, self.relative_degree());
        let mut traces = vec![base.integer(degree as i64)];
        for k in 1..degree {
            let own = base.mul(&base.integer(-(k as i64)), &self.modulus[degree - k]);
            let earlier = base.dot(&self.modulus[degree - k + 1..degree], &traces[1..]);
            traces.push(base.sub(&own, &earlier));
        }
        traces
    }
}

impl<'a, F: FiniteField> FieldExtension<'a, F> {
    /// Some extension field of this degree.
    pub fn of_degree(base: &'a F, degree: usize, random: &mut Random) -> Self {
        loop {
            let lower = (0..degree).map(|_| base.random(random));
            let modulus = lower.chain([base.one()]).collect();
            let extension = Self { base, modulus };
            if extension.is_field() {
                return extension;
            }
        }
    }

    /// A reducible modulus shares a factor with some `x^(q^i) − x`, for `i` up to half its degree
    /// (Ben-Or 1981).
    pub fn is_field(&self) -> bool {
        let (size, x) = (self.base.size(), self.generator());
        let mut power = x.clone();
        (0..self.relative_degree() / 2).all(|_| {
            power = self.big_pow(&power, &size);
            let common = self.ring().gcd(self.modulus.clone(), self.sub(&power, &x));
            common.len() == 1
        })
    }
}

impl<F: Field> Field for FieldExtension<'_, F> {
    type Element = Polynomial<F>;

    fn zero(&self) -> Self::Element {
        Vec::new()
    }

    fn one(&self) -> Self::Element {
        vec![self.base.one()]
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.ring().add(a, b)
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.ring().sub(a.clone(), b)
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.reduce(self.ring().mul(a, b))
    }

    fn inv(&self, a: &Self::Element) -> Self::Element {
        self.checked_inv(a).expect("the modulus is irreducible")
    }

    /// Each sum is formed in place and reduced once.
    fn add_multiple(
        &self,
        row: &mut [Self::Element],
        scalar: &Self::Element,
        other: &[Self::Element],
    ) {
        for (x, y) in row.iter_mut().zip(other).filter(|(_, y)| !y.is_empty()) {
            let mut sum = std::mem::take(x);
            sum.resize(sum.len().max(scalar.len() + y.len() - 1), self.base.zero());
            for (shift, c) in scalar.iter().enumerate() {
                self.base.add_multiple(&mut sum[shift..], c, y);
            }
            *x = self.reduce(sum);
        }
    }
}

impl<F: FiniteField> FiniteField for FieldExtension<'_, F> {
    fn characteristic(&self) -> BigUint {
        self.base.characteristic()
    }

    fn degree(&self) -> usize {
        self.base.degree() * self.relative_degree()
    }

    fn integer(&self, n: i64) -> Self::Element {
        self.ring().trimmed(vec![self.base.integer(n)])
    }

    fn with_digits(&self, digits: &[BigUint]) -> Self::Element {
        let blocks = digits.chunks(self.base.degree());
        self.reduce(blocks.map(|block| self.base.with_digits(block)).collect())
    }

    fn digits(&self, a: &Self::Element) -> Vec<BigUint> {
        let block = |c| {
            let mut digits = self.base.digits(c);
            digits.resize(self.base.degree(), BigUint::ZERO);
            digits
        };
        a.iter().flat_map(block).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_field_laws(field: &impl FiniteField) {
        let mut random = Random::default();
        for _ in 0..20 {
            let a = field.random(&mut random);
            assert!(field.big_pow(&a, &field.size()) == a);
            assert!(field.with_digits(&field.digits(&a)) == a);
            assert!(a == field.zero() || field.div(&a, &a) == field.one());
        }
    }

    #[test]
    fn towers_over_small_and_large_primes_are_fields() {
        let mut random = Random::default();
        let two = PrimeField::new(2);
        let large = LargePrimeField((1u128 << 89).wrapping_sub(1).into());
        let eight = FieldExtension::of_degree(&two, 3, &mut random);
        assert_field_laws(&FieldExtension::of_degree(&eight, 6, &mut random));
        assert_field_laws(&FieldExtension::of_degree(&large, 2, &mut random));
    }
}
