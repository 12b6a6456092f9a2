//! Fields of coefficients and their elements.
//!
//! | field | an element |
//! |---|---|
//! | `[0, [conductor, stabiliser]]` | `[n, denominator, exponents, coefficients]`, on the powers of `ζ_n` |
//! | `[p, monic polynomial]` | its coefficients on the powers of the polynomial's root |

use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

use super::codec::{Decode, Encode, malformed};
use crate::arithmetic::field::PrimeField;
use crate::arithmetic::field::finite::{FieldExtension, FiniteField, LargePrimeField};
use crate::arithmetic::field::small::SmallField;
use crate::arithmetic::field::tower::Base;
use crate::error::Result;
use crate::idempotents::scalars::Cyclotomic;
use crate::value::Value;

impl Decode for BigInt {
    fn decode(value: &Value) -> Result<Self> {
        match value {
            Value::Big(n) => Ok(n.clone()),
            _ => i64::decode(value).map(Self::from),
        }
    }
}

impl Encode for BigInt {
    fn encode(&self) -> Value {
        self.to_i64()
            .map_or_else(|| Value::Big(self.clone()), Value::Int)
    }
}

impl Encode for Cyclotomic {
    fn encode(&self) -> Value {
        let (exponents, coefficients): (Vec<_>, Vec<_>) = self.sum.terms.iter().copied().unzip();
        (self.order, self.sum.denominator, exponents, coefficients).encode()
    }
}

pub fn encode_finite<F: FiniteField>(field: &F, a: &F::Element) -> Value {
    field.digits(a).encode()
}

/// Work that can be done over any finite field.
pub trait FiniteTask {
    fn run<F: Base>(self, field: &F) -> Result<Value>;
}

/// Fermat's test. GAP has proved the prime; this keeps a stray call from searching without end.
fn is_probably_prime(n: &BigUint) -> bool {
    let passes = |base: u8| BigUint::from(base).modpow(&(n - 1u8), n) == BigUint::from(1u8);
    n.to_u64().map_or_else(
        || [2, 3, 5, 7].into_iter().all(passes),
        primal_check::miller_rabin,
    )
}

fn over_extension<F: FiniteField>(
    base: &F,
    polynomial: &[BigUint],
    task: impl FiniteTask,
) -> Result<Value> {
    let modulus: Vec<_> = polynomial.chunks(1).map(|c| base.with_digits(c)).collect();
    let extension = FieldExtension { base, modulus };
    if polynomial.len() < 2
        || extension.modulus.last() != Some(&base.one())
        || !extension.is_field()
    {
        return Err(malformed("a monic irreducible polynomial"));
    }
    task.run(&extension)
}

/// Runs `task` over the finite field `code`, in which `order` must be a unit.
pub fn over_finite_field(code: &Value, order: u64, task: impl FiniteTask) -> Result<Value> {
    let (prime, polynomial): (BigUint, Vec<BigUint>) = Decode::decode(code)?;
    if !is_probably_prime(&prime) || (order % &prime) == BigUint::ZERO {
        return Err(malformed("a prime that does not divide the group's order"));
    }
    let small = prime.to_u64().and_then(SmallField::prime).and_then(|base| {
        let modulus = Vec::from_iter(polynomial.chunks(1).map(|c| base.with_digits(c)));
        base.extension(&modulus)
            .filter(|_| modulus.last() == Some(&1))
    });
    if let Some(field) = small {
        return task.run(&field);
    }
    match prime.to_i64().map(|p| PrimeField::new(p as u64)) {
        Some(field) if polynomial.len() == 2 => task.run(&field),
        Some(field) => over_extension(&field, &polynomial, task),
        None => over_extension(&LargePrimeField(prime), &polynomial, task),
    }
}
