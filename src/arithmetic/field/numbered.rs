//! Finite fields of fewer than 2⁶³ elements, in one type.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::finite::{FieldExtension, FiniteField};
use super::small::SmallField;
use super::{Field, PrimeField, Residue};
use crate::arithmetic::polynomial::Polynomials;

/// An element is the number whose digits in base `p` are its coordinates.
#[derive(Clone)]
pub struct NumberedField {
    base: PrimeField,
    /// The powers of `p` that stand for the basis.
    basis: Vec<u64>,
    form: NumberedForm,
}

#[derive(Clone)]
enum NumberedForm {
    Prime,
    Tables(SmallField),
    /// Polynomials modulo this one.
    Quotient(Vec<Residue>),
}

impl NumberedField {
    fn new(prime: u64, degree: usize, form: NumberedForm) -> Self {
        Self {
            base: PrimeField::new(prime),
            basis: (0..degree as u32).map(|i| prime.pow(i)).collect(),
            form,
        }
    }

    pub fn prime_field(prime: u64) -> Self {
        Self::new(prime, 1, NumberedForm::Prime)
    }

    /// With the same numbers.
    pub fn small(field: &SmallField) -> Self {
        let prime = field.characteristic().to_u64().expect("it is small");
        match field.degree() {
            1 => Self::prime_field(prime),
            degree => Self::new(prime, degree, NumberedForm::Tables(field.clone())),
        }
    }

    /// The prime field modulo an irreducible polynomial, if that has few enough elements.
    pub fn quotient(base: &PrimeField, modulus: &[Residue]) -> Option<Self> {
        let (prime, degree) = (base.prime(), modulus.len() - 1);
        i64::try_from(prime.checked_pow(degree.try_into().ok()?)?).ok()?;
        Some(Self::new(
            prime,
            degree,
            NumberedForm::Quotient(modulus.to_vec()),
        ))
    }

    #[inline]
    pub fn prime(&self) -> u64 {
        self.base.prime()
    }

    /// The number of elements.
    pub fn count(&self) -> u64 {
        self.prime().pow(self.basis.len() as u32)
    }

    #[inline]
    pub fn basis(&self) -> &[u64] {
        &self.basis
    }

    #[inline]
    pub fn coordinates(&self, mut a: u64) -> impl Iterator<Item = u64> {
        let p = self.prime();
        self.basis.iter().map(move |_| {
            let digit;
            (a, digit) = if p == 2 {
                (a / 2, a % 2)
            } else {
                (a / p, a % p)
            };
            digit
        })
    }

    /// An operation, from its versions for the three forms.
    #[inline(always)]
    fn combine(
        &self,
        [a, b]: [u64; 2],
        prime: impl Fn(&PrimeField, &Residue, &Residue) -> Residue,
        tables: impl Fn(&SmallField, &u8, &u8) -> u8,
        quotient: impl Fn(&FieldExtension<PrimeField>, &Vec<Residue>, &Vec<Residue>) -> Vec<Residue>,
    ) -> u64 {
        let base = &self.base;
        match &self.form {
            NumberedForm::Prime => prime(base, &Residue(a), &Residue(b)).lift(),
            NumberedForm::Tables(field) => tables(field, &(a as u8), &(b as u8)).into(),
            NumberedForm::Quotient(modulus) => {
                let polynomial = |x| self.coordinates(x).map(Residue).collect();
                let [a, b] = [a, b].map(|x| Polynomials(base).trimmed(polynomial(x)));
                let result = quotient(&FieldExtension::new(base, modulus.clone()), &a, &b);
                (result
                    .iter()
                    .zip(&self.basis)
                    .map(|(c, unit)| c.lift() * unit))
                .sum()
            }
        }
    }
}

impl Field for NumberedField {
    type Element = u64;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn add(&self, &a: &u64, &b: &u64) -> u64 {
        if self.prime() == 2 {
            return a ^ b;
        }
        self.combine([a, b], Field::add, Field::add, |field, a, b| {
            field.add(a, b)
        })
    }

    #[inline]
    fn sub(&self, &a: &u64, &b: &u64) -> u64 {
        if self.prime() == 2 {
            return a ^ b;
        }
        self.combine([a, b], Field::sub, Field::sub, |field, a, b| {
            field.sub(a, b)
        })
    }

    #[inline]
    fn mul(&self, &a: &u64, &b: &u64) -> u64 {
        if a <= 1 || b <= 1 {
            return a * b;
        }
        if let (2, NumberedForm::Quotient(modulus)) = (self.prime(), &self.form) {
            // Horner's rule, on words of bits.
            let modulus = modulus.iter().rev().fold(0, |bits, c| bits << 1 | c.0);
            return (0..=b.ilog2()).rev().fold(0, |sum: u64, bit| {
                let shifted = (sum << 1).min((sum << 1) ^ modulus);
                shifted ^ (a * (b >> bit & 1))
            });
        }
        self.combine([a, b], Field::mul, Field::mul, |field, a, b| {
            field.mul(a, b)
        })
    }

    fn inv(&self, &a: &u64) -> u64 {
        if a == 1 {
            return a;
        }
        self.combine([1, a], Field::div, Field::div, |field, a, b| {
            field.div(a, b)
        })
    }

    fn add_multiple(&self, row: &mut [u64], scalar: &u64, other: &[u64]) {
        let pairs = row.iter_mut().zip(other);
        match (scalar, self.prime(), &self.form) {
            (0, ..) => {}
            (1, 2, _) => pairs.for_each(|(x, y)| *x ^= y),
            (_, _, NumberedForm::Prime) => {
                let times = self.base.multiplier(Residue(*scalar));
                pairs.for_each(|(x, &y)| *x = self.base.add(&Residue(*x), &times(Residue(y))).0);
            }
            _ => pairs.for_each(|(x, y)| *x = self.add(x, &self.mul(scalar, y))),
        }
    }
}

impl FiniteField for NumberedField {
    fn characteristic(&self) -> BigUint {
        self.prime().into()
    }

    fn degree(&self) -> usize {
        self.basis.len()
    }

    fn integer(&self, n: i64) -> u64 {
        self.base.signed_residue(n).lift()
    }

    fn with_digits(&self, digits: &[BigUint]) -> u64 {
        let terms = digits.chunks(1).zip(&self.basis);
        (terms.map(|(digit, unit)| self.base.with_digits(digit).lift() * unit)).sum()
    }

    fn digits(&self, &a: &u64) -> Vec<BigUint> {
        self.coordinates(a).map(BigUint::from).collect()
    }
}
