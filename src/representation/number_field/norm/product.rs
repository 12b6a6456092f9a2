//! Numbers that are known as products of conjugates of a few small ones.

use crate::arithmetic::mul_mod;
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::runtime;

/// The automorphisms of a field, numbered.
pub struct Automorphisms {
    /// As powers to which they raise the roots of unity.
    pub units: Vec<u64>,
    /// That of each unit modulo the conductor.
    numbers: Vec<u32>,
}

impl Automorphisms {
    pub fn new(field: &AbelianField) -> Self {
        let (n, units) = (field.conductor(), field.automorphisms());
        let mut numbers = runtime::filled(0, n as usize);
        for (number, &t) in (0..).zip(&units) {
            (field.stabiliser().iter()).for_each(|&s| numbers[mul_mod(s, t, n) as usize] = number);
        }
        Self { units, numbers }
    }

    /// The number of the product of two, which are given as units.
    pub fn product(&self, s: u64, t: u64) -> usize {
        self.numbers[mul_mod(s, t, self.numbers.len() as u64) as usize] as usize
    }
}

/// The image of a number under `ζ ↦ ζ^unit`, to a power.
#[derive(Clone, Copy)]
pub struct ConjugatePower {
    /// Its position in some list.
    pub number: usize,
    pub unit: u64,
    pub exponent: u64,
}

/// A product of conjugates of some integral `numbers`.
pub struct ConjugateProduct<'a> {
    pub numbers: &'a [Cyclotomic],
    pub factors: &'a [ConjugatePower],
}

impl ConjugateProduct<'_> {
    /// A bound on the conjugates.
    pub fn bits(&self) -> u64 {
        let lengths = Vec::from_iter(self.numbers.iter().map(|x| x.length().bits()));
        self.factors
            .iter()
            .map(|factor| factor.exponent * lengths[factor.number])
            .sum()
    }

    /// All its conjugates in some ring, given the `values` of the numbers after each of the
    /// `automorphisms`.
    pub fn conjugates<T: Clone>(
        &self,
        automorphisms: &Automorphisms,
        values: &[Vec<T>],
        one: T,
        mul: impl Fn(&T, &T) -> T,
    ) -> Vec<T> {
        let conjugate = |&t: &u64| {
            runtime::checkpoint();
            self.factors.iter().fold(one.clone(), |product, factor| {
                let value = &values[automorphisms.product(t, factor.unit)][factor.number];
                (0..factor.exponent).fold(product, |product, _| mul(&product, value))
            })
        };
        automorphisms.units.iter().map(conjugate).collect()
    }
}
