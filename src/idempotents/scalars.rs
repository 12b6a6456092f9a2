//! The fields of coefficients, as the targets of the trace of a character's values.

use std::cell::RefCell;
use std::hash::Hash;

use hashbrown::HashMap;

use crate::arithmetic::{
    FiniteField, RootTraces, factor, inv_mod, mul_mod, pow_mod, prime_part, ramanujan_sums, totient,
};
use crate::cyclotomic::{AbelianField, BrauerClass, Cyclotomic};
use crate::runtime;

/// A field `F` over which the group algebra is semisimple.
pub trait Scalars {
    type Value: Clone + Eq + Hash;

    fn zero(&self) -> Self::Value;

    /// For each simple factor over `F` of a rational component, a `t` such that `ζ ↦ ζ^t` takes the
    /// component's character to one of that factor.
    fn conjugates(&self, class: &BrauerClass) -> Vec<u64>;

    /// The map from a member of `centre`, written in `ζ_order`, and a unit `t` to the trace from the
    /// compositum with `F` down to `F` of its image under `ζ ↦ ζ^t`.
    fn trace(&self, order: u64, centre: &AbelianField) -> impl Fn(&Cyclotomic, u64) -> Self::Value;
}

impl Scalars for AbelianField {
    type Value = Cyclotomic;

    fn zero(&self) -> Cyclotomic {
        Cyclotomic::integer(0)
    }

    fn conjugates(&self, class: &BrauerClass) -> Vec<u64> {
        class.conjugates_over(self)
    }

    /// The trace is that to `F ∩ centre`, of conductor `c`. On the way, the trace from `Q(ζ_order)` to
    /// `Q(ζ_c)` is a Ramanujan sum on the roots of order prime to `c`, and kills those others that do
    /// not lie in `Q(ζ_c)`.
    fn trace(&self, order: u64, centre: &AbelianField) -> impl Fn(&Cyclotomic, u64) -> Cyclotomic {
        let common = centre.intersection(self);
        let conductor = common.conductor();
        let parts = factor(conductor).into_iter();
        let shared: u64 = parts.map(|f| prime_part(order, f.prime)).product();
        let (foreign, step) = (order / shared, shared / conductor);
        let (sums, twist) = (ramanujan_sums(foreign), inv_mod(foreign, shared));
        let repeats = totient(order) / centre.degree();
        move |value, t| {
            let mut terms = Vec::new();
            for (exponent, coefficient) in value.small_terms(order) {
                let j = mul_mod(exponent, t, order);
                if j.is_multiple_of(step) {
                    let weight = i128::from(coefficient) * i128::from(sums[(j % foreign) as usize]);
                    let root = mul_mod(j / step, twist, conductor);
                    let term = |&s| (mul_mod(root, s, conductor), weight * i128::from(step));
                    terms.extend(common.stabiliser().iter().map(term));
                }
            }
            Cyclotomic::on_integral_basis(conductor, terms, value.denominator() * repeats)
        }
    }
}

/// A finite field, with the roots of unity met so far.
pub struct FiniteScalars<'a, F: FiniteField> {
    field: &'a F,
    roots: RefCell<HashMap<u64, RootTraces<F>>>,
    /// An order and a root of unity of it, whose powers are to be used.
    given: Option<(u64, F::Element)>,
}

impl<'a, F: FiniteField> FiniteScalars<'a, F> {
    pub fn new(field: &'a F) -> Self {
        Self {
            field,
            roots: RefCell::default(),
            given: None,
        }
    }

    /// With the powers of this `root` for all roots of unity.
    pub fn with_root(field: &'a F, order: u64, root: F::Element) -> Self {
        Self {
            given: Some((order, root)),
            ..Self::new(field)
        }
    }

    pub fn given_root(&self, order: u64) -> Option<F::Element> {
        let (own, root) = self.given.as_ref()?;
        assert!(own.is_multiple_of(order), "no such root of unity");
        Some(self.field.pow(root, own / order))
    }

    /// On the powers of `ξ`, an `F`-linear map `F(ξ) → F` that extends the trace of the subfield of
    /// this degree. The whole trace is a multiple of that, but the factor may be zero in `F`; then
    /// `x ↦ Tr(ξ^k x) / Tr(ξ^k)` fixes `F` and serves to read off the sum of the conjugates.
    fn functional(&self, order: u64, degree: u64) -> Vec<F::Element> {
        let field = self.field;
        if let Some(root) = self.given_root(order) {
            return field.powers(&root, order as usize);
        }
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
            let sum = field.sum(conjugates.map(|j| traces.at(j + k).clone()));
            field.div(&sum, traces.at(k))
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
        class
            .centre()
            .frobenius_orbits(self.field.frobenius(class.centre().conductor()))
    }

    fn trace(&self, order: u64, centre: &AbelianField) -> impl Fn(&Cyclotomic, u64) -> F::Element {
        let field = self.field;
        let functional = self.functional(order, centre.order_of(field.frobenius(order)));
        move |value, t| {
            let term = |(j, coefficient): (u64, i64)| {
                let image = &functional[mul_mod(j, t, order) as usize];
                field.mul(image, &field.integer(coefficient))
            };
            let sum = field.sum(value.small_terms(order).map(term));
            let denominator = value.denominator().try_into().expect("the order bounds it");
            field.div(&sum, &field.integer(denominator))
        }
    }
}
