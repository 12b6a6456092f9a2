//! Abelian number fields, cyclotomic algebras and Brauer classes.

use num_bigint::BigUint;
use serde::Serialize;

use crate::cyclotomic::{
    AbelianField, BrauerClass, CyclotomicAlgebra, Invariant, Prime, PrimeSplitting,
    small_presentation,
};
use crate::error::{Result, refuse};
use crate::wire::{Integer, Whole, expected};

/// A prime that decomposes in `field` as the given one does, which may have any size.
fn prime_for(field: &AbelianField, given: &Integer) -> Result<Prime> {
    let Integer::Finite(p) = given else {
        return Ok(Prime::Infinite);
    };
    (p.to_biguint().and_then(|p| field.prime_like(&p))).ok_or_else(|| expected("a prime"))
}

pub fn galois_group(field: AbelianField, order: u64) -> Result<Vec<u64>> {
    if !(1..=CyclotomicAlgebra::MAX_ORDER).contains(&order) {
        refuse!("the order of a root of unity must lie between 1 and the limit of 2^27");
    }
    Ok(field.galois_group(order))
}

pub fn roots_of_unity(field: AbelianField) -> Result<u64> {
    Ok(field.roots_of_unity())
}

/// A prime in the compositum of `base` and `other`, over `base`.
pub fn ramification(
    base: AbelianField,
    other: AbelianField,
    prime: Integer,
) -> Result<PrimeSplitting> {
    let upper = base.compositum(&other)?;
    Ok(upper.splitting_over(&base, prime_for(&upper, &prime)?))
}

/// The largest field between `base` and its compositum with `other` in which the places above the prime split completely.
pub fn decomposition_field(
    base: AbelianField,
    other: AbelianField,
    prime: Integer,
) -> Result<AbelianField> {
    let upper = base.compositum(&other)?;
    base.compositum(&upper.decomposition_field(prime_for(&upper, &prime)?))
}

pub fn class(algebra: CyclotomicAlgebra) -> Result<BrauerClass> {
    algebra.brauer_class()
}

pub fn factor_set(algebra: CyclotomicAlgebra, action: u64) -> Result<Vec<u64>> {
    (algebra.factor_set_row(action)).ok_or_else(|| expected("an element of the Galois group"))
}

pub fn class_over(class: BrauerClass, field: AbelianField) -> Result<BrauerClass> {
    class.over(&field)
}

pub fn class_product(classes: Vec<BrauerClass>) -> Result<BrauerClass> {
    match &classes[..] {
        [a, b] if a.centre() == b.centre() => Ok(a.product(b)),
        _ => Err(expected("two classes over one centre")),
    }
}

/// An algebra of this class and degree, on a root of unity whose order divides `bound`.
pub fn presentation(
    class: BrauerClass,
    Whole(degree): Whole<BigUint>,
    Whole(bound): Whole<BigUint>,
) -> Result<CyclotomicAlgebra> {
    let small = |n: BigUint| u64::try_from(n).ok().filter(|n| (1..1 << 60).contains(n));
    let (degree, bound) = small(degree).zip(small(bound)).ok_or(
        "an algebra that is not split has a degree or an exponent beyond the limit of 2^60",
    )?;
    small_presentation(&class, degree, bound)
}

#[derive(Serialize)]
pub struct HasseInvariant {
    prime: Prime,
    place: u64,
    numerator: u64,
    index: u64,
}

pub fn hasse_invariants(class: BrauerClass) -> Result<Vec<HasseInvariant>> {
    let record = |(prime, place, x): (_, _, Invariant)| HasseInvariant {
        prime,
        place,
        numerator: x.numerator(),
        index: x.index(),
    };
    Ok(class.hasse_invariants().into_iter().map(record).collect())
}

/// Whether a component of a group algebra can have these `indices`, above 1, at these distinct `primes`, by
/// the laws of Benard–Schacher and of Hasse.
pub fn check_local_indices(
    centre: AbelianField,
    primes: Vec<Integer>,
    indices: Vec<u64>,
) -> Result<()> {
    let mut ramified = Vec::new();
    for (given, index) in primes.iter().zip(indices) {
        let prime = prime_for(&centre, given)?;
        let bound = BrauerClass::index_bound(&centre, prime);
        if !bound.is_multiple_of(index) {
            refuse!("over this centre the local index at {given} must divide {bound}");
        }
        ramified.push(prime);
    }
    if !BrauerClass::obeys_reciprocity(&centre, ramified) {
        refuse!("the local indices contradict reciprocity");
    }
    Ok(())
}
