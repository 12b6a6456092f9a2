//! How many lines a monomial matrix fixes, as far as its eigenvalues tell.

use std::f64::consts::TAU;

use crate::arithmetic::{factor, gcd};
use crate::character::ReducedCharacter;
use crate::group::Class;

/// `(t, c)` for an eigenvalue `ζ_order^t` of multiplicity `c`, ascending.
pub(super) struct Eigenvalues {
    order: u64,
    counts: Vec<(u64, u64)>,
}

impl Eigenvalues {
    /// Those of an element, given the classes of all its powers.
    pub fn new(character: &ReducedCharacter, powers: &[Class]) -> Self {
        let (order, values) = (powers.len() as u64, powers.iter().map(|&c| character.on(c)));
        let spectrum = character.roots.spectrum(order, character.degree(), values);
        let counts = spectrum.into_iter().map(|(t, count)| (t, count.lift()));
        Self {
            order,
            counts: counts.collect(),
        }
    }

    /// A lower bound for the number of fixed lines. A cycle of `l` lines has a coset of the `l`-th
    /// roots of unity as its eigenvalues, and `l` divides the order modulo scalars.
    pub fn fixed_lines(&self) -> u64 {
        let degree: u64 = self.counts.iter().map(|entry| entry.1).sum();
        let first = self.counts[0].0;
        let spacing = (self.counts.iter()).fold(self.order, |d, entry| gcd(d, entry.0 - first));
        match factor(self.order / spacing)[..] {
            [] => degree,
            [power] => degree - self.in_cosets(power.prime),
            _ => self.largest_trace(),
        }
    }

    /// How many eigenvalues can be grouped into cosets of the `p`-th roots of unity.
    fn in_cosets(&self, p: u64) -> u64 {
        let shift = self.order / p;
        let count = |t| {
            let position = self.counts.binary_search_by_key(&t, |entry| entry.0);
            position.map_or(0, |i| self.counts[i].1)
        };
        let starts = self.counts.iter().filter(|entry| entry.0 < shift);
        let cosets = starts.filter_map(|entry| (0..p).map(|i| count(entry.0 + i * shift)).min());
        p * cosets.sum::<u64>()
    }

    /// The trace is a sum of one root of unity for each fixed line, and so are its conjugates. The
    /// margin is far above the rounding errors.
    fn largest_trace(&self) -> u64 {
        let absolute = |unit: u64| {
            let add = |(re, im): (f64, f64), &(t, count): &(u64, u64)| {
                let angle = TAU * (t * unit % self.order) as f64 / self.order as f64;
                let (sin, cos) = angle.sin_cos();
                (re + count as f64 * cos, im + count as f64 * sin)
            };
            let (re, im) = self.counts.iter().fold((0.0, 0.0), add);
            (re.hypot(im) - 1e-6).ceil() as u64
        };
        let units = (1..self.order.min(64)).filter(|&unit| gcd(unit, self.order) == 1);
        units.map(absolute).max().unwrap_or(0)
    }
}
