//! Polynomials over the fields that the simple modules need.

use super::records::with_packing;
use crate::api::vectors::CodedField;
use crate::arithmetic::{AnyField, Digits, FiniteField, Packing, gcd, with_field};
use crate::error::Result;
use crate::modular::brauer;
use crate::modular::simple::SimpleModule;
use crate::policy::LIMITS;
use crate::wire::require;

fn written<F: FiniteField>(field: &F, polynomials: &[Vec<F::Element>]) -> Vec<Vec<Digits>> {
    let coefficients = |f: &Vec<_>| f.iter().map(|c| Digits::of(field, c)).collect();
    polynomials.iter().map(coefficients).collect()
}

/// Those of a polynomial that is irreducible over the prime field.
pub fn factors(field: CodedField, polynomial: Vec<u64>) -> Result<Vec<Vec<Digits>>> {
    require(matches!(polynomial[..], [_, .., 1]), "a monic polynomial")?;
    with_packing!(field, |field| {
        let field = field.entries();
        Ok(written(field, &SimpleModule::factors(field, &polynomial)))
    })
}

pub fn compatible_roots(field: AnyField, orders: Vec<u64>) -> Result<Vec<Vec<Digits>>> {
    let common = (orders.iter()).try_fold(1, |m: u64, &n| (m / gcd(m, n)).checked_mul(n));
    let common = common.filter(|&m| m > 0 && LIMITS.components.admits(m));
    let field = field.prime_to(common.ok_or("the orders of the roots of unity are too large")?)?;
    Ok(with_field!(field, |field| {
        written(field, &brauer::compatible_roots(field, &orders))
    }))
}
