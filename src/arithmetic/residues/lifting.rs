//! Integers and fractions from their residues modulo several primes.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::arithmetic::field::{Field, PrimeField, Residue};
use crate::runtime;

impl PrimeField {
    pub fn big_residue(&self, n: &BigInt) -> Residue {
        let residue = self.natural_residue(n.magnitude());
        if n.is_negative() {
            self.neg(&residue)
        } else {
            residue
        }
    }

    /// The same for many integers of up to so many `bits`, with a product for each word in place of a division.
    pub fn big_residues(&self, bits: u64) -> impl Fn(&BigInt) -> Residue {
        let radices = self.powers(&self.wide_residue(1 << 64), bits.div_ceil(64) as usize);
        move |n| {
            let terms = n.iter_u64_digits().zip(&radices);
            let residue =
                self.sum_of_parts(terms.map(|(x, y)| u128::from(x) * u128::from(y.lift())));
            if n.is_negative() {
                self.neg(&residue)
            } else {
                residue
            }
        }
    }

    pub fn natural_residue(&self, n: &BigUint) -> Residue {
        let step = |rest: Residue, digit: u64| {
            self.wide_residue(u128::from(rest.lift()) << 64 | u128::from(digit))
        };
        n.iter_u64_digits().rev().fold(Residue::ZERO, step)
    }
}

/// A list of numbers, known modulo a product of primes.
pub struct Remainders {
    modulus: BigUint,
    pub values: Vec<BigUint>,
}

/// A list of fractions with their least common denominator.
pub struct Fractions {
    pub numerators: Vec<BigInt>,
    pub denominator: BigInt,
}

impl Default for Remainders {
    fn default() -> Self {
        Self {
            modulus: BigUint::one(),
            values: Vec::new(),
        }
    }
}

impl Remainders {
    pub fn bits(&self) -> u64 {
        self.modulus.bits() - 1
    }

    /// Takes in the residues modulo one more prime (Garner 1959).
    pub fn add(&mut self, field: &PrimeField, residues: &[Residue]) {
        if self.values.len() != residues.len() {
            self.values = runtime::filled(BigUint::ZERO, residues.len());
        }
        let scale = field.inv(&field.natural_residue(&self.modulus));
        for (value, residue) in self.values.iter_mut().zip(residues) {
            runtime::checkpoint();
            let digit = field.mul(&field.sub(residue, &field.natural_residue(value)), &scale);
            if digit != Residue::ZERO {
                *value += &self.modulus * digit.lift();
            }
        }
        self.modulus *= field.prime();
    }

    /// The fractions with these residues, if each numerator times the denominator is `margin` bits
    /// shorter than the modulus. The residues of longer fractions look random, and pass this test with
    /// a chance near `2^-margin`.
    pub fn fractions(&self, margin: u64) -> Option<Fractions> {
        let room = self.bits().checked_sub(margin)?;
        let mut denominator = BigUint::one();
        for value in &self.values {
            runtime::checkpoint();
            let numerator = self.centred(value, &denominator);
            if numerator.bits() + denominator.bits() > room {
                denominator *= self.denominator_of(numerator, room)?;
            }
        }
        let values = self.values.iter().inspect(|_| runtime::checkpoint());
        let numerators = Vec::from_iter(values.map(|x| self.centred(x, &denominator)));
        let fits = |numerator: &BigInt| numerator.bits() + denominator.bits() <= room;
        numerators.iter().all(fits).then(|| Fractions {
            numerators,
            denominator: denominator.into(),
        })
    }

    /// The residue of `value · scale` that is nearest to zero.
    fn centred(&self, value: &BigUint, scale: &BigUint) -> BigInt {
        let residue = match scale.is_one() {
            true => value.clone(),
            false => value * scale % &self.modulus,
        };
        if residue.bits() + 1 >= self.modulus.bits() && &residue << 1 > self.modulus {
            return -BigInt::from(&self.modulus - residue);
        }
        residue.into()
    }

    /// The denominator of a fraction of at most `room` bits with this residue. Any such fraction turns up
    /// in Euclid's algorithm (Wang 1981).
    fn denominator_of(&self, residue: BigInt, room: u64) -> Option<BigUint> {
        let mut previous = (self.modulus.clone(), BigUint::zero());
        let mut current = (residue.into_parts().1, BigUint::one());
        while !current.0.is_zero() {
            runtime::checkpoint();
            if current.0.bits() + current.1.bits() <= room {
                return (!current.1.is_one()).then_some(current.1);
            }
            let (quotient, rest) = previous.0.div_rem(&current.0);
            let next = (rest, previous.1 + quotient * &current.1);
            previous = std::mem::replace(&mut current, next);
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::residues::roots::ReducedRoots;

    #[test]
    fn fractions_come_back_once_the_modulus_is_long_enough() {
        let denominator = BigInt::from(7).pow(30);
        let numerators = [0.into(), -&denominator, BigInt::from(-3).pow(51), 49.into()];
        let mut remainders = Remainders::default();
        let found = ReducedRoots::sequence(12).find_map(|ReducedRoots { field, .. }| {
            let residue = |n| field.div(&field.big_residue(n), &field.big_residue(&denominator));
            remainders.add(&field, &numerators.each_ref().map(residue));
            remainders.fractions(40)
        });
        let found = found.unwrap();
        assert_eq!(found.numerators, numerators);
        assert_eq!(found.denominator, denominator);
    }
}
