//! Bounds on numbers, which turn congruences into equations.
//!
//! An algebraic integer that `M` divides, and whose conjugates are all smaller than `M`, is zero: its
//! quotient by `M` has a norm below 1.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

use super::{AbelianField, Cyclotomic};
use crate::arithmetic::{ReducedRoots, lift_unit};

/// What is known of some numbers: their products with `denominator` are integral, and none of their
/// conjugates exceeds `2^magnitude`.
#[derive(Clone, Debug)]
pub struct Height {
    denominator: BigInt,
    magnitude: u64,
}

impl Height {
    /// That of a root of unity.
    pub fn one() -> Self {
        Self::integral(0)
    }

    pub fn integral(magnitude: u64) -> Self {
        let denominator = BigInt::one();
        Self {
            denominator,
            magnitude,
        }
    }

    /// That of fractions with this `denominator`, whose numerators are sums of at most `2^bits` roots
    /// of unity.
    pub(super) fn of_fractions(bits: u64, denominator: BigInt) -> Self {
        Self {
            magnitude: (bits + 1).saturating_sub(denominator.bits()),
            denominator,
        }
    }

    pub fn of<'a>(numbers: impl IntoIterator<Item = &'a Cyclotomic>) -> Self {
        numbers.into_iter().fold(Self::one(), |height, x| {
            height.or(&Self::of_fractions(
                x.length().bits(),
                x.denominator().clone(),
            ))
        })
    }

    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    /// That of the numbers of either kind.
    pub fn or(mut self, other: &Self) -> Self {
        if !other.denominator.is_one() && !self.denominator.is_multiple_of(&other.denominator) {
            self.denominator = self.denominator.lcm(&other.denominator);
        }
        self.magnitude = self.magnitude.max(other.magnitude);
        self
    }

    /// That of a product of one of each kind.
    pub fn times(&self, other: &Self) -> Self {
        Self {
            denominator: &self.denominator * &other.denominator,
            magnitude: self.magnitude + other.magnitude,
        }
    }

    pub fn over(mut self, divisor: u64) -> Self {
        self.denominator *= divisor;
        self
    }

    /// That of the sums and differences of up to `count` of them.
    pub fn summed(mut self, count: usize) -> Self {
        self.magnitude += u64::from(count.next_power_of_two().ilog2());
        self
    }

    /// Such a number is zero if it is so in every embedding, modulo primes whose product reaches
    /// `2^bits`.
    pub fn bits(&self) -> u64 {
        self.denominator.bits() + self.magnitude
    }

    /// Whether some equations in `field` hold, given that their two sides differ by numbers of this
    /// height. `holds` tests them modulo a prime with the roots of unity of this `order`, or fails at
    /// a denominator.
    pub fn proves(
        &self,
        field: &AbelianField,
        order: u64,
        holds: impl Fn(&ReducedRoots) -> Option<bool>,
    ) -> bool {
        let units = Vec::from_iter(
            field
                .automorphisms()
                .into_iter()
                .map(|t| lift_unit(t, field.conductor(), order)),
        );
        let everywhere = |roots: ReducedRoots| {
            units
                .iter()
                .try_fold(true, |all, &t| Some(all && holds(&roots.conjugate(t))?))
        };
        let count = self.bits().div_ceil(ReducedRoots::BITS);
        ReducedRoots::sequence(order)
            .filter_map(everywhere)
            .take(count as usize)
            .all(|holds| holds)
    }
}
