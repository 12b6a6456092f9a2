//! The criteria that need only the degree, the field and the indicator of a character.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::bounds::{Bounds, Place};
use super::interval::Interval;
use super::search::BoundSearch;
use super::table::{CharacterTable, TableCharacter, common_divisor, not_a_table};
use crate::arithmetic::totient;
use crate::cyclotomic::{Prime, schur_group_order};
use crate::error::Result;
use crate::runtime;

pub fn start(table: &CharacterTable) -> Result<BoundSearch> {
    let bounds = table.characters.iter().map(|chi| first_bounds(table, chi));
    Ok(BoundSearch::new(bounds.collect::<Result<_>>()?))
}

fn first_bounds(table: &CharacterTable, chi: &TableCharacter) -> Result<Bounds> {
    runtime::checkpoint();
    let (degree, image) = (chi.degree(), table.image_order(chi));
    let place = |prime, (index, reason): (Interval, String)| Place {
        prime,
        index,
        reasons: vec![reason],
    };
    let finite =
        (table.primes.iter()).map(|&p| place(Prime::Finite(p), at_finite(chi, &degree, &image, p)));
    let mut bounds = Bounds {
        centre: chi.field.clone(),
        places: Vec::from_iter(finite),
    };
    bounds
        .places
        .push(place(Prime::Infinite, at_infinity(table, chi)?));

    let roots = chi.field.roots_of_unity();
    for p in Vec::from_iter(bounds.open_primes()) {
        let prime = Prime::Finite(p);
        bounds.narrow(prime, Interval::dividing(roots), || {
            format!(
                "The index divides {roots}, the number of roots of unity in the field of values \
                 (Benard and Schacher)."
            )
        })?;
        let common = common_divisor(&degree, bounds.at(prime).upper);
        bounds.narrow(prime, Interval::dividing(common), || {
            format!("The index divides the degree {degree}.")
        })?;
    }
    bounds.reciprocate()?;
    Ok(bounds)
}

/// `image` is the order of the group modulo the kernel.
fn at_finite(chi: &TableCharacter, degree: &BigInt, image: &BigInt, p: u64) -> (Interval, String) {
    if degree.is_one() {
        return (Interval::ONE, "The character is linear.".into());
    } else if !(image / degree % p).is_zero() {
        let reason = format!("Modulo its kernel the character has {p}-defect zero.");
        return (Interval::ONE, reason);
    }
    let index = Interval::dividing(schur_group_order(&chi.field, p));
    let reason = format!("Over this field of values every index at {p} {index} (Witt, Yamada).");
    (index, reason)
}

/// Frobenius and Schur 1906.
fn at_infinity(table: &CharacterTable, chi: &TableCharacter) -> Result<(Interval, String)> {
    let indicator = if !chi.field.is_real() {
        0
    } else if chi.degree().bit(0) {
        1
    } else {
        real_indicator(table, chi)?
    };
    Ok((
        Interval::exactly(1 + u64::from(indicator < 0)),
        format!("The Frobenius-Schur indicator is {indicator}."),
    ))
}

/// The sum over a rational class is rational, so each value may be replaced by the mean of its conjugates.
fn real_indicator(table: &CharacterTable, chi: &TableCharacter) -> Result<i8> {
    let squares = table.power_map(2);
    let squares = squares.ok_or("the table lacks the 2nd power map")?;
    let n = chi.field.conductor();
    let terms =
        (table.sizes.iter().zip(squares)).map(|(size, &c)| size * chi.values[c].trace(n, 0));
    let (sum, unit) = (terms.sum::<BigInt>(), &table.order * totient(n));
    let found = [1, -1].into_iter().find(|&sign| sum == &unit * sign);
    found.ok_or_else(|| not_a_table("a real character has an indicator other than 1 and -1"))
}
