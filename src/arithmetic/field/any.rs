//! A finite field that is known only when the program runs.
//!
//! Generic code is compiled once for each form of field. So it is entered through [`with_field`] in a
//! function that is not generic, as close to the arithmetic as can be.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::PrimeField;
use super::finite::{FieldExtension, FiniteField, LargePrimeField};
use super::numbered::NumberedField;
use super::small::SmallField;
use crate::error::{Error, Result};
use crate::wire::Integers;

/// An element, by its coordinates over the prime field; missing ones are zero.
#[derive(Serialize, Deserialize)]
pub struct Digits(#[serde(with = "Integers")] pub Vec<BigUint>);

impl Digits {
    pub fn of<F: FiniteField>(field: &F, a: &F::Element) -> Self {
        Self(field.digits(a))
    }
}

/// The prime field modulo a monic polynomial.
#[derive(Deserialize)]
pub struct FieldDescription {
    #[serde(with = "Integers")]
    pub characteristic: BigUint,
    #[serde(with = "Integers")]
    pub polynomial: Vec<BigUint>,
}

/// A field in the fastest form that its size allows.
#[derive(Deserialize)]
#[serde(try_from = "FieldDescription")]
pub enum AnyField {
    Small(SmallField),
    Prime(PrimeField),
    Extension(PrimeField, Vec<BigUint>),
    Large(LargePrimeField, Vec<BigUint>),
}

/// Evaluates an expression in which `$field` is a reference to the [`AnyField`] in its own type.
macro_rules! with_field {
    ($any:expr, |$field:ident| $work:expr) => {{
        use $crate::arithmetic::{AnyField, quotient};
        match $any {
            AnyField::Small($field) => $work,
            AnyField::Prime($field) => $work,
            AnyField::Extension(base, polynomial) => {
                let $field = &quotient(base, polynomial.chunks(1));
                $work
            }
            AnyField::Large(base, polynomial) => {
                let $field = &quotient(base, polynomial.chunks(1));
                $work
            }
        }
    }};
}
pub(crate) use with_field;

/// `F[x]` modulo the polynomial with these coefficients.
pub fn quotient<'a, 'c, F: FiniteField>(
    base: &'a F,
    coefficients: impl Iterator<Item = &'c [BigUint]>,
) -> FieldExtension<'a, F> {
    let modulus = coefficients.map(|c| base.with_digits(c)).collect();
    FieldExtension { base, modulus }
}

/// Fermat's test. GAP has proved the prime; this keeps a stray call from searching without end.
fn is_probably_prime(n: &BigUint) -> bool {
    let passes = |base: u8| BigUint::from(base).modpow(&(n - 1u8), n) == BigUint::from(1u8);
    u64::try_from(n).map_or_else(
        |_| [2, 3, 5, 7].into_iter().all(passes),
        primal_check::miller_rabin,
    )
}

impl TryFrom<FieldDescription> for AnyField {
    type Error = Error;

    fn try_from(field: FieldDescription) -> Result<Self> {
        let (characteristic, polynomial) = (field.characteristic, field.polynomial);
        let no_field = || Error::from("the coefficients are no finite field");
        if !is_probably_prime(&characteristic)
            || polynomial.len() < 2
            || polynomial.last() != Some(&1u8.into())
        {
            return Err(no_field());
        }
        let word = i64::try_from(&characteristic).ok().map(i64::unsigned_abs);
        let small = word.and_then(SmallField::prime);
        if let Some(field) =
            small.and_then(|base| base.extension(&quotient(&base, polynomial.chunks(1)).modulus))
        {
            return Ok(Self::Small(field));
        }
        let found = match word.map(PrimeField::new) {
            Some(base) if polynomial.len() == 2 => Some(Self::Prime(base)),
            Some(base) => (quotient(&base, polynomial.chunks(1)).is_field())
                .then_some(Self::Extension(base, polynomial)),
            None => {
                let base = LargePrimeField(characteristic);
                (quotient(&base, polynomial.chunks(1)).is_field())
                    .then_some(Self::Large(base, polynomial))
            }
        };
        found.ok_or_else(no_field)
    }
}

impl AnyField {
    pub fn size(&self) -> BigUint {
        with_field!(self, |field| field.size())
    }

    /// The same with numbers for elements, if it has few enough.
    pub fn numbered(&self) -> Option<NumberedField> {
        match self {
            Self::Small(field) => Some(NumberedField::small(field)),
            Self::Prime(field) => Some(NumberedField::prime_field(field.prime())),
            Self::Extension(base, polynomial) => {
                NumberedField::quotient(base, &quotient(base, polynomial.chunks(1)).modulus)
            }
            Self::Large(..) => None,
        }
    }

    /// This field, if the group algebra of a group of this `order` over it is semisimple.
    pub fn prime_to(&self, order: u64) -> Result<&Self> {
        let divides = order % with_field!(self, |field| field.characteristic()) == BigUint::ZERO;
        (!divides)
            .then_some(self)
            .ok_or_else(|| "the characteristic divides the order of the group".into())
    }
}
