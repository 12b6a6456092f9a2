//! The finite group that the root of unity and the generators of a cyclotomic algebra generate.

use super::algebra::CyclotomicAlgebra;
use crate::arithmetic::{inv_mod, neg_mod, power};
use crate::runtime;

/// `u_1^s_1 ⋯ u_r^s_r ζ^root`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Unit {
    /// The `s_i` in mixed radix, `s_1` varying fastest.
    word: u32,
    root: u64,
}

impl Unit {
    /// `ζ^root`.
    pub fn root(root: u64) -> Self {
        Self { word: 0, root }
    }

    /// The exponent of `ζ` in the normal form.
    pub fn root_part(self) -> u64 {
        self.root
    }

    /// The exponent of a power of `ζ`.
    pub fn logarithm(self) -> u64 {
        assert_eq!(
            self.word, 0,
            "a relation of the Galois group lifts to a root of unity"
        );
        self.root
    }
}

/// The extension of the Galois group by `⟨ζ⟩`; for a strong pair it is `N/K` (Olteanu 2007,
/// Proposition 1). Products of two residues fit a word, as the order of `ζ`
/// is at most [`CyclotomicAlgebra::MAX_ORDER`].
pub(super) struct UnitGroup<'a> {
    algebra: &'a CyclotomicAlgebra,
    /// The action of each word.
    actions: Vec<u64>,
    /// The word of each action.
    words: Vec<u32>,
    /// For each generator, with action `a`, and each `s` below its degree: `(a^s, 1 + … + a^(s−1))`.
    series: Vec<Vec<(u64, u64)>>,
}

impl<'a> UnitGroup<'a> {
    pub fn new(algebra: &'a CyclotomicAlgebra) -> Self {
        let k = algebra.order;
        let actions = algebra.actions();
        let mut words = runtime::filled(u32::MAX, k as usize);
        for (word, &action) in actions.iter().enumerate() {
            words[action as usize] = word as u32;
        }
        let series = algebra.generators.iter().map(|g| {
            let next = |&(power, sum): &(u64, u64)| Some((power * g.action % k, (sum + power) % k));
            std::iter::successors(Some((1, 0)), next)
                .take(g.degree as usize)
                .collect()
        });
        Self {
            algebra,
            actions,
            words,
            series: series.collect(),
        }
    }

    /// The basis unit that acts as `ζ ↦ ζ^action`.
    pub fn lift(&self, action: u64) -> Unit {
        let word = self.words[action as usize];
        assert_ne!(word, u32::MAX, "the automorphism fixes the centre");
        Unit { word, root: 0 }
    }

    /// Collects `y` into `x` one generator at a time: passing `u_i^t` leftwards over `u_j^s` leaves
    /// `ζ` to the power `c_ij (1 + … + a_i^(t−1)) (1 + … + a_j^(s−1))` behind.
    pub fn mul(&self, x: Unit, y: Unit) -> Unit {
        let (k, generators) = (self.algebra.order, &self.algebra.generators);
        let (mut left, mut right) = (u64::from(x.word), u64::from(y.word));
        let (mut word, mut stride, mut root) = (0, 1, x.root);
        for (i, u) in generators.iter().enumerate() {
            let (s, t) = (left % u.degree, right % u.degree);
            (left, right) = (left / u.degree, right / u.degree);
            word += (s + t) % u.degree * stride;
            stride *= u.degree;
            if t == 0 {
                continue;
            }
            let (action, sum) = self.series[i][t as usize];
            let mut carried = if s + t >= u.degree { u.power } else { 0 };
            let mut tail = left;
            for (j, v) in generators.iter().enumerate().skip(i + 1) {
                let (passed_action, passed_sum) = self.series[j][(tail % v.degree) as usize];
                tail /= v.degree;
                carried =
                    (carried * passed_action + self.algebra.twist(i, j) * sum % k * passed_sum) % k;
            }
            root = (root * action + carried) % k;
        }
        Unit {
            word: word as u32,
            root: (root + y.root) % k,
        }
    }

    pub fn inv(&self, x: Unit) -> Unit {
        let k = self.algebra.order;
        let y = self.lift(inv_mod(self.actions[x.word as usize], k));
        Unit {
            root: neg_mod(self.mul(x, y).logarithm(), k),
            ..y
        }
    }

    pub fn pow(&self, x: Unit, exponent: u64) -> Unit {
        power(Unit::root(0), x, exponent, |&a, &b| self.mul(a, b))
    }

    /// `x⁻¹ y⁻¹ x y`.
    pub fn commutator(&self, x: Unit, y: Unit) -> Unit {
        self.mul(self.inv(self.mul(y, x)), self.mul(x, y))
    }
}
