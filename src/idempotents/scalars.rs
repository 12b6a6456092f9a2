//! The fields of coefficients, as the targets of the trace of a character's values.

use std::cell::RefCell;
use std::hash::Hash;

use hashbrown::HashMap;

use crate::arithmetic::field::finite::FiniteField;
use crate::arithmetic::field::traces::{RootTraces, ramanujan_sums};
use crate::arithmetic::integers::{factor, gcd, inv_mod, mul_mod, pow_mod, prime_part, totient};
use crate::cyclotomic::{AbelianField, BrauerClass};
use crate::runtime;

/// `Σ coefficient · ζ^exponent / denominator`, for a root of unity that the context fixes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RootSum {
    /// Pairs `(exponent, coefficient)`.
    pub terms: Vec<(u64, i64)>,
    pub denominator: u64,
}

impl RootSum {
    pub const ZERO: Self = Self {
        terms: Vec::new(),
        denominator: 1,
    };
}

/// Sorts pairs `(exponent, coefficient)`, adds those of one exponent and drops the zeros.
pub fn collect_terms<N: num_traits::PrimInt>(terms: &mut Vec<(u64, N)>) {
    terms.sort_unstable_by_key(|term| term.0);
    terms.dedup_by(|later, first| {
        let equal = later.0 == first.0;
        if equal {
            first.1 = first.1 + later.1;
        }
        equal
    });
    terms.retain(|term| !term.1.is_zero());
}

/// A field `F` over which the group algebra is semisimple.
pub trait Scalars {
    type Value: Clone + Eq + Hash;

    fn zero(&self) -> Self::Value;

    /// For each simple factor over `F` of a rational component, a `t` such that `ζ ↦ ζ^t` takes the
    /// component's character to one of that factor.
    fn conjugates(&self, class: &BrauerClass) -> Vec<u64>;

    /// The map from a member of `centre`, written in `ζ_order`, and a unit `t` to the trace from the
    /// compositum with `F` down to `F` of its image under `ζ ↦ ζ^t`.
    fn trace(&self, order: u64, centre: &AbelianField) -> impl Fn(&RootSum, u64) -> Self::Value;
}

/// A cyclotomic number. Among those of one `order` its form is unique, and so is that of zero.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Cyclotomic {
    pub order: u64,
    pub sum: RootSum,
}

impl Cyclotomic {
    pub const ZERO: Self = Self {
        order: 1,
        sum: RootSum::ZERO,
    };

    pub fn rational(numerator: i128, denominator: i128) -> Self {
        Self::new(1, vec![(0, numerator)], denominator)
    }

    /// The roots whose exponent has no leading digit `p − 1` modulo a prime power are a basis; any
    /// other is minus the sum of its products with the primitive `p`-th roots.
    fn new(order: u64, mut terms: Vec<(u64, i128)>, denominator: i128) -> Self {
        collect_terms(&mut terms);
        for primary in factor(order) {
            let (p, power) = (primary.prime, primary.power);
            for i in 0..terms.len() {
                let (exponent, coefficient) = terms[i];
                if exponent % power / (power / p) == p - 1 {
                    terms[i].1 = 0;
                    terms.extend(
                        (1..p).map(|k| ((exponent + k * (order / p)) % order, -coefficient)),
                    );
                }
            }
            collect_terms(&mut terms);
        }
        let common = terms.iter().fold(denominator, |d, term| gcd(d, term.1));
        let word = |n: i128| i64::try_from(n / common).expect("the group's order bounds it");
        let rational = terms.iter().all(|term| term.0 == 0);
        Self {
            order: if rational { 1 } else { order },
            sum: RootSum {
                terms: terms.iter().map(|&(j, c)| (j, word(c))).collect(),
                denominator: word(denominator) as u64,
            },
        }
    }
}

impl Scalars for AbelianField {
    type Value = Cyclotomic;

    fn zero(&self) -> Cyclotomic {
        Cyclotomic::ZERO
    }

    fn conjugates(&self, class: &BrauerClass) -> Vec<u64> {
        class.conjugates_over(self)
    }

    /// The trace is that to `F ∩ centre`, of conductor `c`. On the way, the trace from `Q(ζ_order)` to
    /// `Q(ζ_c)` is a Ramanujan sum on the roots of order prime to `c`, and kills those others that do
    /// not lie in `Q(ζ_c)`.
    fn trace(&self, order: u64, centre: &AbelianField) -> impl Fn(&RootSum, u64) -> Cyclotomic {
        let common = centre.intersection(self);
        let conductor = common.conductor();
        let parts = factor(conductor).into_iter();
        let shared: u64 = parts.map(|f| prime_part(order, f.prime)).product();
        let (foreign, step) = (order / shared, shared / conductor);
        let (sums, twist) = (ramanujan_sums(foreign), inv_mod(foreign, shared));
        let repeats = totient(order) / centre.degree();
        move |value, t| {
            let mut terms = Vec::new();
            for &(exponent, coefficient) in &value.terms {
                let j = mul_mod(exponent, t, order);
                if j.is_multiple_of(step) {
                    let weight = i128::from(coefficient) * i128::from(sums[(j % foreign) as usize]);
                    let root = mul_mod(j / step, twist, conductor);
                    let images = common
                        .stabiliser()
                        .iter()
                        .map(|&s| mul_mod(root, s, conductor));
                    terms.extend(images.map(|image| (image, weight * i128::from(step))));
                }
            }
            Cyclotomic::new(
                conductor,
                terms,
                i128::from(value.denominator) * i128::from(repeats),
            )
        }
    }
}

/// A finite field, with the roots of unity met so far.
pub struct FiniteScalars<'a, F: FiniteField> {
    field: &'a F,
    roots: RefCell<HashMap<u64, RootTraces<F>>>,
}

impl<'a, F: FiniteField> FiniteScalars<'a, F> {
    pub fn new(field: &'a F) -> Self {
        Self {
            field,
            roots: RefCell::default(),
        }
    }

    /// On the powers of `ξ`, an `F`-linear map `F(ξ) → F` that extends the trace of the subfield of
    /// this degree. The whole trace is a multiple of that, but the factor may be zero in `F`; then
    /// `x ↦ Tr(ξ^k x) / Tr(ξ^k)` fixes `F` and serves to read off the sum of the conjugates.
    fn functional(&self, order: u64, degree: u64) -> Vec<F::Element> {
        let field = self.field;
        let mut roots = self.roots.borrow_mut();
        let traces = roots
            .entry(order)
            .or_insert_with(|| RootTraces::new(field, order));
        let repeats = field.integer((traces.degree / degree) as i64);
        if repeats != field.zero() {
            let scale = field.inv(&repeats);
            return traces.values.iter().map(|t| field.mul(t, &scale)).collect();
        }
        let k = (0..order).find(|&k| *traces.at(k) != field.zero());
        let (k, q) = (k.expect("the trace is onto"), field.frobenius(order));
        let value = |j| {
            runtime::checkpoint();
            let conjugates = (0..degree).map(|i| mul_mod(j, pow_mod(q, i, order), order));
            field.div(
                &field.sum(conjugates.map(|j| traces.at(j + k).clone())),
                traces.at(k),
            )
        };
        (0..order).map(value).collect()
    }
}

impl<F: FiniteField> Scalars for FiniteScalars<'_, F> {
    type Value = F::Element;

    fn zero(&self) -> F::Element {
        self.field.zero()
    }

    fn conjugates(&self, class: &BrauerClass) -> Vec<u64> {
        let (centre, n) = (class.centre(), class.centre().conductor());
        let (q, mut covered) = (self.field.frobenius(n), runtime::filled(false, n as usize));
        let mut least = centre.automorphisms();
        least.retain(|&t| {
            let mut image = t % n;
            let new = !covered[image as usize];
            while !covered[image as usize] {
                for &s in centre.stabiliser() {
                    covered[mul_mod(image, s, n) as usize] = true;
                }
                image = mul_mod(image, q, n);
            }
            new
        });
        least
    }

    fn trace(&self, order: u64, centre: &AbelianField) -> impl Fn(&RootSum, u64) -> F::Element {
        let field = self.field;
        let functional = self.functional(order, centre.order_of(field.frobenius(order)));
        move |value, t| {
            let term = |&(j, coefficient): &(u64, i64)| {
                let image = &functional[mul_mod(j, t, order) as usize];
                field.mul(image, &field.integer(coefficient))
            };
            let sum = field.sum(value.terms.iter().map(term));
            field.div(&sum, &field.integer(value.denominator as i64))
        }
    }
}
