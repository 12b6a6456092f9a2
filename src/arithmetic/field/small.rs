//! Fields of at most 256 elements, in which a row takes one byte an entry.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Field;
use super::finite::FiniteField;
use crate::arithmetic::{NumberedField, PackedField, PackedForm};

/// An element is the number whose digits in base `p` are its coordinates. So a field keeps its
/// numbering inside each [`extension`](Self::extension).
#[derive(Clone)]
pub struct SmallField {
    prime: usize,
    size: usize,
    sums: Vec<u8>,
    products: Vec<u8>,
    inverses: Vec<u8>,
}

impl SmallField {
    /// The prime field, if it is small.
    pub fn prime(p: u64) -> Option<Self> {
        let p = usize::from(u8::try_from(p).ok()?);
        let table = |f: fn(usize, usize) -> usize| {
            Vec::from_iter((0..p).flat_map(|a| (0..p).map(move |b| (f(a, b) % p) as u8)))
        };
        Self::new(p, p, table(|a, b| a + b), table(|a, b| a * b))
    }

    /// The quotient of `F[x]` by a monic polynomial, if that is a small field.
    pub fn extension(&self, modulus: &[u8]) -> Option<Self> {
        let (q, degree) = (self.size, modulus.len().checked_sub(1)?);
        let size = q.checked_pow(degree.try_into().ok()?)?;
        if !(2..=256).contains(&size) {
            return None;
        }
        // Each table follows from its earlier entries, as `a = a % q + x · (a / q)`.
        let (mut sums, mut products) = (vec![0; size * size], vec![0; size * size]);
        let pairs = || (0..size).flat_map(|a| (0..size).map(move |b| (a, b)));
        let join = |low: u8, high: u8| (usize::from(low) + q * usize::from(high)) as u8;
        for (a, b) in pairs() {
            sums[a * size + b] = join(self.sums[a % q * q + b % q], sums[a / q * size + b / q]);
        }
        let sum = |a: u8, b: u8| sums[usize::from(a) * size + usize::from(b)];
        let top = (modulus[..degree].iter().rev()).fold(0, |high, c| join(self.neg(c), high));
        for (a, b) in pairs() {
            products[a * size + b] = if a < q {
                join(self.products[a * q + b % q], products[a * size + b / q])
            } else {
                let high = usize::from(products[a / q * size + b]) * q;
                let shifted = sum(
                    (high % size) as u8,
                    products[high / size * size + usize::from(top)],
                );
                sum(products[a % q * size + b], shifted)
            };
        }
        Self::new(self.prime, size, sums, products)
    }

    fn new(prime: usize, size: usize, sums: Vec<u8>, products: Vec<u8>) -> Option<Self> {
        let inverse = |row: &[u8]| Some(row.iter().position(|&x| x == 1)? as u8);
        let units = products.chunks(size.max(1)).skip(1).map(inverse);
        Some(Self {
            inverses: [Some(0)].into_iter().chain(units).collect::<Option<_>>()?,
            prime,
            size,
            sums,
            products,
        })
    }

    /// The number of elements.
    pub fn count(&self) -> usize {
        self.size
    }

    #[inline]
    fn at(&self, a: u8, b: u8) -> usize {
        usize::from(a) * self.size + usize::from(b)
    }
}

impl Field for SmallField {
    type Element = u8;

    fn zero(&self) -> u8 {
        0
    }

    fn one(&self) -> u8 {
        1
    }

    #[inline]
    fn add(&self, a: &u8, b: &u8) -> u8 {
        self.sums[self.at(*a, *b)]
    }

    #[inline]
    fn neg(&self, a: &u8) -> u8 {
        self.mul(&((self.prime - 1) as u8), a)
    }

    #[inline]
    fn sub(&self, a: &u8, b: &u8) -> u8 {
        self.add(a, &self.neg(b))
    }

    #[inline]
    fn mul(&self, a: &u8, b: &u8) -> u8 {
        self.products[self.at(*a, *b)]
    }

    fn inv(&self, a: &u8) -> u8 {
        self.inverses[usize::from(*a)]
    }

    /// The branches without a table are those that the compiler turns into vector instructions.
    fn add_multiple(&self, row: &mut [u8], &scalar: &u8, other: &[u8]) {
        let pairs = row.iter_mut().zip(other);
        let multiples = &self.products[self.at(scalar, 0)..][..self.size];
        match (scalar, self.prime) {
            (0, _) => {}
            (1, 2) => pairs.for_each(|(x, y)| *x ^= y),
            (_, 2) => pairs.for_each(|(x, &y)| *x ^= multiples[usize::from(y)]),
            (_, p) if p == self.size => {
                // Barrett's quotient is too small by at most one.
                let (p, reciprocal) = (p as u16, ((1 << 16) / p) as u16);
                for (x, &y) in pairs {
                    let sum = u16::from(*x).wrapping_add(u16::from(scalar) * u16::from(y));
                    let quotient = ((u32::from(sum) * u32::from(reciprocal)) >> 16) as u16;
                    let rest = sum.wrapping_sub(quotient.wrapping_mul(p)) as i16;
                    *x = rest.wrapping_sub(if rest < p as i16 { 0 } else { p as i16 }) as u8;
                }
            }
            _ => pairs.for_each(|(x, &y)| *x = self.add(x, &multiples[usize::from(y)])),
        }
    }

    fn packed(&self) -> Option<PackedForm<Self>> {
        Some(PackedForm {
            field: PackedField::new(NumberedField::small(self)),
            number: u64::from,
            element: |number| number as u8,
        })
    }

    fn dot(&self, a: &[u8], b: &[u8]) -> u8 {
        if self.prime != self.size {
            return self.sum(a.iter().zip(b).map(|(x, y)| self.mul(x, y)));
        }
        const TERMS: usize = 1 << 16;
        let part = |(a, b): (&[u8], &[u8])| {
            let products = a.iter().zip(b).map(|(&x, &y)| u16::from(x) * u16::from(y));
            (products.map(u32::from).fold(0, u32::wrapping_add) % self.prime as u32) as u8
        };
        self.sum(a.chunks(TERMS).zip(b.chunks(TERMS)).map(part))
    }
}

impl FiniteField for SmallField {
    fn characteristic(&self) -> BigUint {
        self.prime.into()
    }

    fn degree(&self) -> usize {
        self.size.ilog(self.prime) as usize
    }

    fn integer(&self, n: i64) -> u8 {
        n.rem_euclid(self.prime as i64) as u8
    }

    fn with_digits(&self, digits: &[BigUint]) -> u8 {
        let digit = |n: &BigUint| (n % self.prime).to_usize().expect("it is a residue");
        let digits = digits.iter().take(self.degree()).rev();
        digits.fold(0, |number, n| number * self.prime + digit(n)) as u8
    }

    fn digits(&self, a: &u8) -> Vec<BigUint> {
        let digit = |i| (usize::from(*a) / self.prime.pow(i) % self.prime).into();
        (0..self.degree() as u32).map(digit).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::field::finite::FieldExtension;
    use crate::arithmetic::random::Random;

    #[test]
    fn tables_and_rows_agree_with_polynomials() {
        let mut random = Random::default();
        for (p, degree) in [(2, 1), (2, 8), (3, 1), (3, 5), (13, 2), (251, 1)] {
            let base = SmallField::prime(p).unwrap();
            let slow = FieldExtension::of_degree(&base, degree, &mut random);
            let field = base.extension(&slow.modulus).unwrap();
            let plain = |a: &u8| slow.with_digits(&field.digits(a));
            let all = Vec::from_iter((0..field.count()).map(|a| a as u8));
            for scalar in &all {
                let shuffled = Vec::from_iter(all.iter().map(|_| field.random(&mut random)));
                let mut row = shuffled.clone();
                field.add_multiple(&mut row, scalar, &all);
                for ((sum, x), y) in row.iter().zip(&shuffled).zip(&all) {
                    let product = slow.mul(&plain(scalar), &plain(y));
                    assert_eq!(plain(sum), slow.add(&plain(x), &product));
                }
                let [a, b] = [&row, &all].map(|row| Vec::from_iter(row.iter().map(plain)));
                assert_eq!(plain(&field.dot(&row, &all)), slow.dot(&a, &b));
            }
        }
    }

    #[test]
    fn a_ring_with_zero_divisors_is_refused() {
        assert!(SmallField::prime(6).is_none());
        let two = SmallField::prime(2).unwrap();
        assert!(two.extension(&[1, 0, 1]).is_none());
    }
}
