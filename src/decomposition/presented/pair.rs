//! Tests of a given pair, as in [`crate::shoda`], with one step for each double coset of `H`.

use hashbrown::HashSet;
use num_integer::lcm;

use super::characters::{crossed_product, split};
use super::origin::WordPair;
use crate::arithmetic::{factor, inv_mod, mul_mod};
use crate::cyclotomic::{AbelianField, CyclotomicAlgebra};
use crate::error::{Result, refuse};
use crate::group::{Collector, PcSubgroup, Word};
use crate::runtime;
use crate::shoda::Strength;

/// The most cosets of `H` that are gone through.
const MAX_INDEX: u128 = 1 << 24;

/// Subgroups `K ⊴ H` with `H/K` cyclic, and so a linear character `λ` of `H`.
pub struct PresentedPair<'a> {
    pub(super) subgroup: PcSubgroup<'a>,
    kernel: PcSubgroup<'a>,
    /// `[H : K]`.
    pub(super) order: u64,
    /// `z, z^p, z^pq, …` down the depths of `H/K`, where `λ(z) = ζ`.
    powers: Vec<Word>,
}

fn normalises(g: Word, subgroup: &PcSubgroup) -> bool {
    (subgroup.rows()).all(|x| subgroup.contains(subgroup.words().conjugate(x, g)))
}

impl<'a> PresentedPair<'a> {
    /// The pair with these generators, unless it is plain that it is no Shoda pair.
    pub fn new(words: &'a Collector, subgroup: &[Word], kernel: &[Word]) -> Result<Option<Self>> {
        let [big, small] = [subgroup, kernel].map(|generators| PcSubgroup::new(words, generators));
        let index = words.order() / big.order();
        if index > big.order()
            || !kernel.iter().all(|&k| big.contains(k))
            || !subgroup.iter().all(|&h| normalises(h, &small))
        {
            return Ok(None);
        }
        let rows = big.rows_above(&small);
        let order = big.order() / small.order();
        if rows.iter().map(|&h| small.order_modulo(h)).fold(1, lcm) != order {
            return Ok(None);
        }
        if order > AbelianField::MAX_CONDUCTOR.into() || index > MAX_INDEX {
            refuse!("the limits of a pair are 2^40 for [H : K] and 2^24 for [G : H]");
        }
        let mut z = Word::IDENTITY;
        for primary in factor(order as u64) {
            let mut parts = rows
                .iter()
                .map(|&h| words.pow(h, order as u64 / primary.power));
            let Some(part) = parts.find(|&x| small.order_modulo(x) == primary.power.into()) else {
                return Ok(None);
            };
            z = words.mul(z, part);
        }
        let powers = Vec::from_iter(small.powers_modulo(z));
        Ok((powers.len() == rows.len()).then_some(Self {
            subgroup: big,
            kernel: small,
            order: order as u64,
            powers,
        }))
    }

    /// A pair that the descent has found, with its own character.
    pub(super) fn found(words: &'a Collector, [big, small]: &WordPair) -> Self {
        let [subgroup, kernel] = [big, small].map(|x| PcSubgroup::of_order(words, &x.0, x.1));
        let order = (big.1 / small.1) as u64;
        let z = if order > 1 { big.0[0] } else { Word::IDENTITY };
        Self {
            powers: kernel.powers_modulo(z).collect(),
            subgroup,
            kernel,
            order,
        }
    }

    /// The logarithm of `λ(h)`, digit by digit.
    pub(super) fn logarithm(&self, mut h: Word) -> u64 {
        let (words, mut logarithm, mut unit) = (self.kernel.words(), 0, 1);
        for &power in &self.powers {
            let (depth, leading) = words.leading(power).expect("the powers are not in K");
            let p = words.prime(depth);
            h = self.kernel.reduce(h);
            let digit = mul_mod(words.exponent(h, depth), inv_mod(leading, p), p);
            h = words.left_quotient(words.pow(power, digit), h);
            (logarithm, unit) = (logarithm + digit * unit, unit * p);
        }
        logarithm
    }

    /// Whether `b` vanishes on the kernel of `a`, for two characters of the group with these rows.
    fn kills_kernel(
        &self,
        rows: &[Word],
        a: impl Fn(Word) -> u64,
        b: impl Fn(Word) -> u64,
    ) -> bool {
        let (with_values, mut kills) = (rows.iter().rev().map(|&h| (h, a(h))), true);
        split(self.kernel.words(), with_values, self.order, |k| {
            kills &= b(k) == 0
        });
        kills
    }

    /// As [`CyclicPair::strength`](crate::shoda::CyclicPair::strength). The stabiliser of `tH` in `H` is
    /// where both `λ(h)` and `λ(h^t)` are defined.
    pub fn strength(&self) -> Option<Strength> {
        let (subgroup, words) = (&self.subgroup, self.subgroup.words());
        let rows = Vec::from_iter(subgroup.rows());
        let act = |i: usize, t| subgroup.reduce(words.left_quotient(rows[i], t));
        let (mut met, mut strength) = (HashSet::<Word>::new(), Strength::ExtremelyStrong);
        for t in subgroup.left_transversal().skip(1) {
            runtime::checkpoint();
            if met.remove(&t) {
                continue;
            }
            let (orbit, overlap) = words.orbit_and_stabiliser(&rows, t, act);
            met.extend(&orbit[1..]);
            let own = |h| self.logarithm(h);
            let other = |h| self.logarithm(words.conjugate(h, t));
            if overlap.iter().all(|&h| own(h) == other(h)) {
                return None;
            }
            let same_kernels = || {
                self.kills_kernel(&overlap, own, other) && self.kills_kernel(&overlap, other, own)
            };
            if orbit.len() > 1 {
                strength = strength.min(Strength::Strong);
                if normalises(t, &self.kernel) || same_kernels() {
                    strength = Strength::Plain;
                }
            }
        }
        Some(strength)
    }

    /// As [`CyclicPair::algebra`](crate::shoda::CyclicPair::algebra), for a pair that is strong.
    pub fn algebra(&self) -> Result<(u64, CyclotomicAlgebra)> {
        let (words, m) = (self.subgroup.words(), self.order);
        let z = self.powers.first().copied().unwrap_or(Word::IDENTITY);
        let normalising = (self.subgroup.left_transversal())
            .inspect(|_| runtime::checkpoint())
            .filter(|&t| normalises(t, &self.kernel));
        let mut units =
            Vec::from_iter(normalising.map(|t| (self.logarithm(words.conjugate(z, t)), t)));
        units.sort_unstable();
        let actions = Vec::from_iter(units.iter().map(|unit| unit.0));
        let unit = |action| units[actions.partition_point(|&a| a < action)].1;
        let algebra = crossed_product(words, m, &actions, unit, |h| self.logarithm(h))?;
        let index = (words.order() / self.subgroup.order()) as u64;
        Ok((index / units.len() as u64, algebra))
    }
}
