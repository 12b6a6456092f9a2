//! Cyclotomic numbers, known exactly or through their images in prime fields.

use std::collections::BTreeSet;

use hashbrown::HashMap;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::arithmetic::field::{Field, PrimeField, Residue};
use crate::arithmetic::integers::{factor, gcd, lift_unit, mul_mod, neg_mod};
use crate::arithmetic::polynomial::fourier::Fourier;
use crate::arithmetic::residues::lifting::Remainders;
use crate::arithmetic::residues::roots::ReducedRoots;
use crate::cyclotomic::AbelianField;
use crate::error::{Error, Result};
use crate::runtime;

/// The spare bits that make a lift credible. One that is checked afterwards needs fewer.
pub const CHECKED: u64 = 24;
pub const UNCHECKED: u64 = 96;

/// A lift is given up after so many primes, near a million bits.
const MAX_PRIMES: usize = 1 << 14;

/// `Σ coefficient · ζ_order^exponent / denominator`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Number {
    order: u64,
    /// Pairs `(exponent, coefficient)`, ascending.
    terms: Vec<(u64, BigInt)>,
    denominator: BigInt,
}

impl Number {
    pub fn new(
        order: u64,
        terms: impl IntoIterator<Item = (u64, BigInt)>,
        denominator: BigInt,
    ) -> Self {
        let mut terms = Vec::from_iter(terms.into_iter().filter(|term| !term.1.is_zero()));
        terms.iter_mut().for_each(|term| term.0 %= order);
        terms.sort_unstable_by_key(|term| term.0);
        let step = terms.iter().fold(order, |step, term| gcd(step, term.0));
        let divide = |common: BigInt, term: &(u64, BigInt)| match common.is_one() {
            true => common,
            false => (&term.1 % &common).gcd(&common),
        };
        let common = terms.iter().fold(denominator.clone(), divide);
        for (exponent, coefficient) in &mut terms {
            *exponent /= step;
            if !common.is_one() {
                *coefficient /= &common;
            }
        }
        Self {
            order: order / step,
            terms,
            denominator: denominator / common,
        }
    }

    /// The sum of these powers of `ζ_order`.
    pub fn sum_of_roots(order: u64, exponents: impl IntoIterator<Item = u64>) -> Self {
        Self::new(
            order,
            exponents.into_iter().map(|j| (j, BigInt::one())),
            BigInt::one(),
        )
    }

    pub fn zero() -> Self {
        Self::sum_of_roots(1, [])
    }

    pub fn root(order: u64, exponent: u64) -> Self {
        Self::sum_of_roots(order, [exponent])
    }

    pub fn fraction(numerator: BigInt, denominator: BigInt) -> Self {
        Self::new(1, [(0, numerator)], denominator)
    }

    /// The sum of the distinct conjugates over `field` of `ζ^exponent`, where `ζ` has the order of the
    /// conductor.
    pub fn period(field: &AbelianField, exponent: u64) -> Self {
        let n = field.conductor();
        let orbit = field.stabiliser().iter().map(|&s| mul_mod(s, exponent, n));
        Self::sum_of_roots(n, BTreeSet::from_iter(orbit))
    }

    pub fn order(&self) -> u64 {
        self.order
    }

    pub fn terms(&self) -> &[(u64, BigInt)] {
        &self.terms
    }

    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    /// The numerator, given that the number is rational.
    pub fn numerator(&self) -> BigInt {
        debug_assert!(self.order <= 2);
        self.terms
            .iter()
            .map(|(j, c)| if *j == 0 { c.clone() } else { -c })
            .sum()
    }

    /// The image under `ζ ↦ ζ^unit`.
    pub fn conjugate(&self, unit: u64) -> Self {
        let terms = self
            .terms
            .iter()
            .map(|(j, c)| (mul_mod(*j, unit, self.order), c.clone()));
        Self::new(self.order, terms, self.denominator.clone())
    }

    /// The residue, unless the prime divides the denominator.
    pub fn reduce(&self, roots: &ReducedRoots) -> Option<Residue> {
        let (field, zeta) = (&roots.field, roots.root(self.order, 1));
        let (mut sum, mut above) = (Residue::ZERO, self.terms.last().map_or(0, |term| term.0));
        for (exponent, coefficient) in self.terms.iter().rev() {
            let shifted = field.mul(&sum, &field.pow(&zeta, above - exponent));
            (sum, above) = (
                field.add(&shifted, &field.big_residue(coefficient)),
                *exponent,
            );
        }
        let sum = field.mul(&sum, &field.pow(&zeta, above));
        match field.big_residue(&self.denominator) {
            Residue::ZERO => None,
            one if one == field.one() => Some(sum),
            denominator => Some(field.div(&sum, &denominator)),
        }
    }
}

pub fn reduce_all(numbers: &[Number], roots: &ReducedRoots) -> Option<Vec<Residue>> {
    numbers.iter().map(|number| number.reduce(roots)).collect()
}

/// A list of numbers, each kept once.
pub struct Lifted {
    pub values: Vec<Number>,
    pub positions: Vec<usize>,
}

impl Lifted {
    pub fn into_list(self) -> Vec<Number> {
        self.positions
            .iter()
            .map(|&i| self.values[i].clone())
            .collect()
    }
}

/// The list of numbers in `field` whose residues `evaluate` gives, or fails to give at a bad prime. It
/// may ask for the roots of unity of this `order`, a multiple of the conductor.
///
/// Primes are added until the coefficients are fractions with `margin` bits to spare.
pub fn lift(
    field: &AbelianField,
    order: u64,
    margin: u64,
    mut evaluate: impl FnMut(&ReducedRoots) -> Option<Vec<Residue>>,
) -> Result<Lifted> {
    let (n, units) = (field.conductor(), field.automorphisms());
    let (mut remainders, mut pattern, mut failures) =
        (Remainders::default(), Coincidences::default(), 0);
    for roots in ReducedRoots::sequence(order).take(MAX_PRIMES) {
        let embedded = |&t: &u64| evaluate(&roots.conjugate(lift_unit(t, n, order)));
        let Some(images) = units.iter().map(embedded).collect::<Option<Vec<_>>>() else {
            failures += 1;
            if failures > 8 {
                return Err(Error::check("a formula fails modulo every prime"));
            }
            continue;
        };
        // Two numbers that differ may meet modulo one prime; then all starts again.
        if remainders.bits() == 0 || !pattern.fits(&images) {
            (remainders, pattern) = (Remainders::default(), Coincidences::of(&images));
        }
        let fourier = Fourier::new(&roots.field, &roots.root(n, neg_mod(1, n)), n as usize);
        let mut residues = Vec::new();
        for &(first, rational) in &pattern.distinct {
            match rational {
                true => residues.push(images[0][first]),
                false => {
                    let values = units.iter().zip(&images).map(|(&t, list)| (t, list[first]));
                    residues.extend(coefficients(field, &roots, &fourier, values));
                }
            }
        }
        remainders.add(&roots.field, &residues);
        if let Some(fractions) = remainders.fractions(margin) {
            let mut numerators = fractions.numerators.into_iter();
            let number = |&(_, rational): &(usize, bool)| {
                let order = if rational { 1 } else { n };
                Number::new(
                    order,
                    (0..order).zip(&mut numerators),
                    fractions.denominator.clone(),
                )
            };
            return Ok(Lifted {
                values: pattern.distinct.iter().map(number).collect(),
                positions: pattern.positions,
            });
        }
    }
    Err(Error::limit(
        "the numbers exceed the limit of a million bits",
    ))
}

/// Which numbers of a list are equal, and which are rational, as seen in all embeddings modulo one prime.
#[derive(Default)]
struct Coincidences {
    /// Where each distinct number first stands, and whether it is rational.
    distinct: Vec<(usize, bool)>,
    positions: Vec<usize>,
}

impl Coincidences {
    /// From the first embedding, but for its coincidences.
    fn of(images: &[Vec<Residue>]) -> Self {
        let (mut known, mut distinct) = (HashMap::new(), Vec::<(usize, bool)>::new());
        let mut positions = runtime::with_capacity(images[0].len());
        for (i, value) in images[0].iter().enumerate() {
            runtime::checkpoint();
            let is_equal = |&k: &usize| images.iter().all(|list| list[i] == list[distinct[k].0]);
            let earlier = known.get(value).copied().filter(is_equal);
            positions.push(earlier.unwrap_or_else(|| {
                known.insert(value, distinct.len());
                distinct.push((i, images.iter().all(|list| list[i] == *value)));
                distinct.len() - 1
            }));
        }
        Self {
            distinct,
            positions,
        }
    }

    fn fits(&self, images: &[Vec<Residue>]) -> bool {
        let fits = |(i, &k): (usize, &usize)| {
            let (first, rational) = self.distinct[k];
            (images.iter()).all(|list| list[i] == if rational { &images[0] } else { list }[first])
        };
        self.positions.iter().enumerate().all(fits)
    }
}

/// The coefficients on the powers of `ζ` of the number with these `values` under the `ζ ↦ ζ^t`.
///
/// The inverse transform gives a polynomial with these values, and 0 at the roots that are not primitive.
/// The `p`-th roots of unity sum to zero, which clears the exponents whose leading digit modulo a power
/// of `p` is `p − 1`. The rest are an integral basis, so the form is unique.
fn coefficients(
    field: &AbelianField,
    roots: &ReducedRoots,
    inverse: &Fourier<PrimeField>,
    values: impl Iterator<Item = (u64, Residue)>,
) -> Vec<Residue> {
    let (n, prime) = (field.conductor(), &roots.field);
    let (mut spectrum, scale) = (
        runtime::filled(Residue::ZERO, n as usize),
        prime.inv(&prime.residue(n)),
    );
    for (t, value) in values {
        let value = prime.mul(&value, &scale);
        field
            .stabiliser()
            .iter()
            .for_each(|&s| spectrum[mul_mod(s, t, n) as usize] = value);
    }
    let mut coefficients = inverse.transform(&spectrum);
    for primary in factor(n) {
        let (p, power) = (primary.prime, primary.power);
        for j in (0..n).filter(|j| j % power / (power / p) == p - 1) {
            let excess = coefficients[j as usize];
            for k in 0..p {
                let coefficient = &mut coefficients[((j + k * (n / p)) % n) as usize];
                *coefficient = prime.sub(coefficient, &excess);
            }
        }
    }
    coefficients
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lift_gives_back_numbers_of_any_size() {
        let field = AbelianField::fixed_by(60, &[1, 49]);
        let huge = BigInt::from(3).pow(200);
        let numbers = [
            Number::period(&field, 7),
            Number::fraction(huge.clone(), 5.into()),
            Number::new(60, [(15, -huge), (20, 1.into())], 77.into()),
            Number::period(&field, 7),
        ];
        let lifted = lift(&field, 120, UNCHECKED, |roots| reduce_all(&numbers, roots)).unwrap();
        assert_eq!(lifted.positions, [0, 1, 2, 0]);
        let roots = ReducedRoots::spare(60);
        assert_eq!(
            reduce_all(&lifted.into_list(), &roots),
            reduce_all(&numbers, &roots)
        );
    }
}
