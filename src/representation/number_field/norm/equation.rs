//! A norm equation, and the subfields in which it may be solved.

use crate::arithmetic::{
    Field, ReducedRoots, Residue, chinese_remainder, gcd, least_divisor, lift_unit, mul_mod,
    pow_mod, prime_part, primes, primitive_root,
};
use crate::cyclotomic::{AbelianField, Cyclotomic, Lift, Prime};
use crate::error::Result;
use crate::runtime;

/// `x σ(x) ⋯ σ^(degree − 1)(x) = norm`, for an automorphism `σ` of `field` whose order is the prime power
/// `degree`.
#[derive(Clone)]
pub struct NormEquation {
    pub field: AbelianField,
    /// An even multiple of the conductor, modulo which `sigma` is a unit.
    pub order: u64,
    pub sigma: u64,
    pub degree: u64,
    pub norm: Cyclotomic,
}

impl NormEquation {
    /// The powers of `σ`, as units.
    pub fn automorphisms(&self) -> impl Iterator<Item = u64> {
        (0..self.degree).map(|i| pow_mod(self.sigma, i, self.order))
    }

    /// The field that `σ` fixes.
    pub fn base(&self) -> AbelianField {
        self.field.fixed_under(self.sigma)
    }

    pub fn lift(
        &self,
        field: &AbelianField,
        evaluate: impl Fn(&ReducedRoots) -> Option<Residue>,
    ) -> Result<Cyclotomic> {
        let lifted = Lift::new(field, self.order).guess(&|roots| Some(vec![evaluate(roots)?]))?;
        Ok(lifted.into_list().remove(0))
    }

    pub(super) fn norm_of(&self, x: &Cyclotomic, roots: &ReducedRoots) -> Option<Residue> {
        let field = &roots.field;
        (self.automorphisms()).try_fold(field.one(), |norm, unit| {
            Some(field.mul(&norm, &x.reduce(&roots.conjugate(unit))?))
        })
    }

    /// The root of unity whose norm leaves the quotient in the smallest field, and that field.
    pub(super) fn simplest(&self, roots: &ReducedRoots) -> Option<(Cyclotomic, AbelianField)> {
        let w = self.field.roots_of_unity();
        let units = AbelianField::rationals().galois_group(self.order);
        let conjugates = units.iter().map(|&t| self.norm.reduce(&roots.conjugate(t)));
        let (conjugates, powers) = (conjugates.collect::<Option<Vec<_>>>()?, roots.all(w));
        let step = self.automorphisms().sum::<u64>() % w;
        let stabiliser = |j: u64| {
            runtime::checkpoint();
            let root = |i: usize| &powers[mul_mod(j * step, w - units[i] % w, w) as usize];
            let at = |i: usize| roots.field.mul(&conjugates[i], root(i));
            let own = at(0);
            let fixing = (0..units.len()).filter(|&i| at(i) == own);
            (Vec::from_iter(fixing.map(|i| units[i])), own)
        };
        let best = (0..w / gcd(step, w)).rev().max_by_key(|&j| {
            let (stabiliser, value) = stabiliser(j);
            (stabiliser.len(), value == roots.field.one())
        })?;
        let home = AbelianField::fixed_by(self.order, &stabiliser(best).0);
        Some((Cyclotomic::root(w, best), home))
    }

    /// The equation in a subfield, unless `σ` has a smaller order there or a place forbids a solution.
    pub(super) fn within(&self, field: AbelianField, roots: &ReducedRoots) -> Option<Self> {
        let faithful = field.order_of(self.sigma) == self.degree;
        Some(Self {
            field,
            ..self.clone()
        })
        .filter(|equation| faithful && equation.is_local_norm(roots))
    }

    /// `None` unless the norm is a root of unity.
    pub(super) fn order_of_norm(&self, roots: &ReducedRoots) -> Option<u64> {
        let (field, norm) = (&roots.field, self.norm.reduce(roots)?);
        let is_order = |k| field.pow(&norm, k) == field.one();
        is_order(self.order).then(|| least_divisor(self.order, is_order))
    }

    /// Whether a root of unity is a norm at every place, and so by Hasse's theorem a norm. Anything else
    /// passes.
    ///
    /// By local class field theory, it is one above `p` iff the symbol of its norm down to `Q_p` fixes the
    /// field. That norm is a root of unity, and its symbol is an element of the same order in the inertia
    /// group.
    fn is_local_norm(&self, roots: &ReducedRoots) -> bool {
        let Some(order) = self.order_of_norm(roots) else {
            return true;
        };
        let (base, n) = (self.base(), self.field.conductor());
        let holds_at = |p| {
            let (split, power) = (base.decomposition_field(Prime::Finite(p)), prime_part(n, p));
            let local = (base.automorphisms().into_iter()).filter(|&t| split.is_fixed_by(t));
            let exponent: u64 = local.map(|t| lift_unit(t, base.conductor(), 2)).sum();
            let symbol = match (p, order / gcd(order, exponent)) {
                (_, 1) => 1,
                (2, _) => power - 1,
                (_, order) => pow_mod(primitive_root(p), (p - 1) / order * (power / p), power),
            };
            self.field
                .is_fixed_by(chinese_remainder(symbol, power, 1, n / power))
        };
        (order == 1 || self.field.is_real() || !base.is_real()) && primes(n).all(holds_at)
    }
}
