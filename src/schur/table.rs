//! An ordinary character table, with one character from each Galois class.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use serde::Deserialize;

use crate::arithmetic::{Labelled, factor, gcd, prime_part, primes};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::error::{Error, Result, refuse};
use crate::runtime;

#[derive(Deserialize)]
pub struct TableCharacter {
    /// The position among the irreducible characters, by which a reason names it.
    pub number: usize,
    pub field: AbelianField,
    /// As GAP writes them, so that equal ones have one label.
    pub values: Labelled<Cyclotomic>,
}

impl TableCharacter {
    pub fn degree(&self) -> BigInt {
        self.values[0].trace(1, 0)
    }

    pub fn kernel_holds(&self, class: usize) -> bool {
        self.values.labels[class] == self.values.labels[0]
    }
}

/// Classes are numbered from 0, the identity.
pub struct CharacterTable {
    pub order: BigInt,
    pub sizes: Vec<BigInt>,
    pub orders: Vec<u64>,
    /// For some primes. A criterion that needs another is passed over.
    power_maps: BTreeMap<u64, Vec<usize>>,
    /// Pairwise not conjugate. Some Galois classes may be missing.
    pub characters: Vec<TableCharacter>,
    /// Those that divide the order.
    pub primes: Vec<u64>,
}

pub(super) fn not_a_table(cause: &str) -> Error {
    Error::from(format!("the table is not that of a group: {cause}"))
}

impl CharacterTable {
    pub const MAX_ELEMENT_ORDER: u64 = 1 << 31;

    pub fn new(
        sizes: Vec<BigInt>,
        orders: Vec<u64>,
        power_maps: BTreeMap<u64, Vec<usize>>,
        characters: Vec<TableCharacter>,
    ) -> Result<Self> {
        if orders.iter().any(|&order| order > Self::MAX_ELEMENT_ORDER) {
            refuse!("an element order exceeds the limit of 2^31");
        }
        let dividing = BTreeSet::from_iter(orders.iter().flat_map(|&order| primes(order)));
        let table = Self {
            order: sizes.iter().sum(),
            sizes,
            orders,
            power_maps,
            characters,
            primes: Vec::from_iter(dividing),
        };
        if !table.has_sound_classes() {
            Err(not_a_table(
                "its class sizes, element orders and power maps do not fit",
            ))
        } else if !table.characters.iter().all(|chi| table.admits(chi)) {
            Err(not_a_table(
                "the values of a character do not fit the classes",
            ))
        } else {
            Ok(table)
        }
    }

    fn has_sound_classes(&self) -> bool {
        let fits = |(size, &order): (&BigInt, &u64)| {
            size.is_positive() && order > 0 && (&self.order % (size * order)).is_zero()
        };
        let is_power_map = |(&p, map): (&u64, &Vec<usize>)| {
            let expected = self.orders.iter().map(|&order| Some(order / gcd(order, p)));
            expected.eq(map.iter().map(|&class| self.orders.get(class).copied()))
        };
        let parts = self.primes.iter().map(|&p| big_part(&self.order, p));
        self.sizes.len() == self.orders.len()
            && self.orders.first() == Some(&1)
            && self.sizes.iter().zip(&self.orders).all(fits)
            && self.power_maps.iter().all(is_power_map)
            && parts.product::<BigInt>() == self.order
    }

    fn admits(&self, chi: &TableCharacter) -> bool {
        let fits = |(value, &order): (&Cyclotomic, &u64)| {
            gcd(order, chi.field.conductor()).is_multiple_of(value.order())
                && value.denominator().is_one()
        };
        chi.values.labels.len() == self.class_count()
            && chi.values.iter().zip(&self.orders).all(fits)
            && chi.degree().is_positive()
            && (&self.order % chi.degree()).is_zero()
            && chi.field.degree() <= self.class_count() as u64
    }

    pub fn class_count(&self) -> usize {
        self.orders.len()
    }

    /// Whether the characters and their conjugates are all the irreducible ones.
    pub fn is_complete(&self) -> bool {
        let degrees = self.characters.iter().map(|chi| chi.field.degree());
        degrees.sum::<u64>() == self.class_count() as u64
    }

    pub fn power_map(&self, p: u64) -> Option<&[usize]> {
        self.power_maps.get(&p).map(|map| &map[..])
    }

    pub fn has_power_maps(&self) -> bool {
        self.primes.iter().all(|p| self.power_maps.contains_key(p))
    }

    /// The class of the `k`-th powers, for a divisor `k` of the element order. Needs the power maps.
    pub fn power(&self, mut class: usize, k: u64) -> usize {
        for f in factor(k) {
            for _ in 0..f.power.ilog(f.prime) {
                class = self.power_maps[&f.prime][class];
            }
        }
        class
    }

    /// The order of the group modulo the kernel of `chi`.
    pub fn image_order(&self, chi: &TableCharacter) -> BigInt {
        let kernel = (0..self.class_count()).filter(|&class| chi.kernel_holds(class));
        &self.order / kernel.map(|class| &self.sizes[class]).sum::<BigInt>()
    }

    /// The `p`-part of the order of an element modulo the kernel of `chi`. Needs the power maps.
    pub fn image_order_part(&self, chi: &TableCharacter, class: usize, p: u64) -> u64 {
        let whole = prime_part(self.orders[class], p);
        let (mut class, mut part) = (self.power(class, self.orders[class] / whole), 1);
        while part < whole && !chi.kernel_holds(class) {
            (class, part) = (self.power_maps[&p][class], part * p);
        }
        part
    }

    /// For each class, the first on which all Galois sums of characters agree with it. Two elements get
    /// the same if they generate conjugate subgroups, and in a complete table only then.
    pub fn rational_classes(&self) -> Vec<usize> {
        let mut first = HashMap::new();
        let leader = |class: usize| {
            runtime::checkpoint();
            let order = self.orders[class];
            let traces = self
                .characters
                .iter()
                .map(|chi| chi.values[class].trace(order, 0));
            *first
                .entry((order, Vec::from_iter(traces)))
                .or_insert(class)
        };
        (0..self.class_count()).map(leader).collect()
    }
}

/// The exponent of the prime `p` in `n ≠ 0`.
pub(super) fn valuation(n: &BigInt, p: u64) -> u32 {
    let (mut n, mut exponent) = (n.clone(), 0);
    while (&n % p).is_zero() {
        (n, exponent) = (n / p, exponent + 1);
    }
    exponent
}

/// The largest power of the prime `p` that divides `n ≠ 0`.
pub(super) fn big_part(n: &BigInt, p: u64) -> BigInt {
    BigInt::from(p).pow(valuation(n, p))
}

/// `gcd(n, m)` for `m > 0`.
pub(super) fn common_divisor(n: &BigInt, m: u64) -> u64 {
    let step = |rest, digit| ((u128::from(rest) << 64 | u128::from(digit)) % u128::from(m)) as u64;
    let rest = n.magnitude().iter_u64_digits().rev().fold(0u64, step);
    gcd(rest, m)
}
