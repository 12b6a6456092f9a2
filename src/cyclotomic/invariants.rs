//! The local invariants of a cyclotomic algebra, from its cocycle alone.
//!
//! The Galois group of a local field has one relator that matters for `H²` with values in the roots
//! of unity. Evaluating it on the units of the algebra gives a root of unity, which is the invariant.
//! The manual derives each rule in full, in `doc/theory/invariants.xml`.
//!
//! What vanishes follows from one remark. Corestriction to `Q_p` keeps the invariant, and there the class
//! comes from the abelian group `Z_p^× × Ẑ`; if some element of it acts on the roots of unity as `a`,
//! then `a − 1` kills the class.

use super::algebra::CyclotomicAlgebra;
use super::class::{BrauerClass, Invariant};
use super::coset_graph::CosetGraph;
use super::field::Prime;
use super::local::glue;
use super::units::{Unit, UnitGroup};
use crate::arithmetic::{
    inv_mod, lcm, mul_mod, neg_mod, pow_mod, primary_projection, prime_part, primes, primitive_root,
};
use crate::error::Result;
use crate::runtime;

impl CyclotomicAlgebra {
    /// Only infinity and the primes that divide the order of `ζ` can ramify: elsewhere `F(ζ)/F` is
    /// unramified, and there a cocycle of units splits.
    pub fn brauer_class(&self) -> Result<BrauerClass> {
        if self.parameters().iter().all(|&x| x == 0) {
            return Ok(BrauerClass::split(self.centre.clone()));
        }
        let local = LocalInvariants::new(self);
        let at = |p| match p {
            2 => local.dyadic(),
            _ => local.tame(p, primitive_root(p)),
        };
        let finite = primes(self.order).map(|p| (Prime::Finite(p), at(p)));
        let infinite = (Prime::Infinite, local.real());
        BrauerClass::new(self.centre.clone(), finite.chain([infinite]))
    }
}

pub(super) struct LocalInvariants<'a> {
    algebra: &'a CyclotomicAlgebra,
    units: UnitGroup<'a>,
}

impl<'a> LocalInvariants<'a> {
    pub fn new(algebra: &'a CyclotomicAlgebra) -> Self {
        Self {
            algebra,
            units: UnitGroup::new(algebra),
        }
    }

    /// At a real place the algebra is Hamilton's iff the unit for complex conjugation squares to −1,
    /// as it is similar to the algebra that this unit generates over `C`. The Galois group is abelian, so
    /// all real places share that unit. If `ζ` is real, the algebra is its centre.
    fn real(&self) -> Invariant {
        let k = self.algebra.order;
        if k <= 2 || !self.algebra.centre.is_real() {
            return Invariant::ZERO;
        }
        Invariant::new(self.units.pow(self.units.lift(k - 1), 2).logarithm(), k)
    }

    /// The invariant above an odd `p`, at a place where `ζ_(p−1)` is `generator` modulo the prime.
    ///
    /// The `p`-part is trivial (Witt 1952; take `a` of order `p − 1`), so the tame group
    /// `⟨φ, ω | φ⁻¹ωφ = ω^Q⟩` decides, with `Q` the size of the residue field. For `φ` any element serves
    /// that fixes the centre and raises the roots of order prime to `p` to the power `Q`.
    ///
    /// `ω` multiplies each `N`-th root of a uniformiser by `ζ_N`. To first order `ζ_p − 1` is a
    /// `(p−1)`-th root `λ` of `−p`, which has valuation `e`, so `ω` raises `ζ_p` to the power `generator^e`.
    ///
    /// The value `ζ^v` gives `−v/k`. The sign is read from the algebra on `Q_p(λ)` with
    /// `u^(p−1) = ζ_(p−1)`: its value is `ζ_(p−1)⁻¹`, and its invariant is `1/(p−1)` because `λ` acts on the
    /// unramified field `Q_p(u)` as Frobenius.
    pub fn tame(&self, p: u64, generator: u64) -> Invariant {
        let (k, centre, units) = (self.algebra.order, &self.algebra.centre, &self.units);
        let (e, f) = centre.ramification(Prime::Finite(p));
        let unramified = centre.conductor() / prime_part(centre.conductor(), p);
        let on_centre = pow_mod(p, f, unramified);
        let frobenius = (centre.stabiliser().iter()).find(|&&s| s % unramified == on_centre);
        let frobenius =
            *frobenius.expect("the residue degree is the order of Frobenius on the centre");
        let is_ramified = unramified < centre.conductor();
        let on_wild = if is_ramified { frobenius } else { 1 };
        let phi = units.lift(glue(k, p, |_| on_wild, |tame| pow_mod(p, f, tame)));
        let teichmueller = |wild| pow_mod(pow_mod(generator, e, wild), wild, wild);
        let omega = units.lift(glue(k, p, teichmueller, |_| 1));

        let omega_to_q = units.pow(omega, pow_mod(p, f, k * (p - 1)));
        let value = units
            .mul(units.inv(units.mul(phi, omega_to_q)), units.mul(omega, phi))
            .logarithm();
        let tame_part = 1 + neg_mod(primary_projection(k, p), k);
        Invariant::new(neg_mod(mul_mod(value, tame_part, k), k), k)
    }

    /// The invariant above 2, which is 0 or 1/2 (Yamada 1974; take `a = −1`).
    ///
    /// The maximal pro-2 Galois group of `Q₂` has the one relator `x² y⁴ [y, z]` (Demushkin, Serre). `H²`
    /// is as large as the group of roots, so the value cannot depend on the lifts of the letters. Other
    /// lifts of `z`, `x` and `y` would change it by `1 − y`, `1 + x` and `3 + z`, which gives the actions
    /// `y = 1`, `x = −1`, `z = −3` on roots of 2-power order. On those of odd order `y` can be taken as
    /// Frobenius, 2, and `z` as trivial; then `x² y⁴ = 1` makes `x = 1/4`.
    ///
    /// By Shapiro's lemma the value on the corestriction is the sum of the conjugates of the values along
    /// the loops that the relator traces in the coset graph of the centre's completion.
    fn dyadic(&self) -> Invariant {
        let (k, centre, units) = (self.algebra.order, &self.algebra.centre, &self.units);
        // Without `i` among the roots, `F(ζ)/F` is unramified at 2. With `i` in the centre the class comes
        // from `(1 + 4Z₂) × Ẑ`, which has no `H²` with values in all roots of 2-power order.
        if !k.is_multiple_of(4) || centre.roots_of_unity().is_multiple_of(4) {
            return Invariant::ZERO;
        }
        let modulus = lcm(k, centre.conductor());
        let letters = [
            glue(modulus, 2, |_| 1, |_| 2),
            glue(modulus, 2, |wild| wild - 3, |_| 1),
            glue(modulus, 2, |wild| wild - 1, |odd| inv_mod(4, odd)),
        ];
        let (y, z, x) = (0, 1, 2);
        let graph = CosetGraph::new(centre, letters, modulus);
        let walk = |mut coset, word: &[usize]| {
            let labels = word
                .iter()
                .map(|&letter| graph.advance(&mut coset, letter) % k);
            let moving = labels.filter(|&label| label != 1);
            moving.fold(Unit::root(0), |product, label| {
                units.mul(product, units.lift(label))
            })
        };
        // The relator is conjugate to `y z x² y³ z⁻¹`, so the two paths end at one coset.
        let values = runtime::tabulate(graph.count(), |number| {
            let (start, conjugator) = graph.vertex(number);
            let (long, short) = (walk(start, &[y, z, x, x, y, y, y]), walk(start, &[z]));
            mul_mod(conjugator, units.mul(long, units.inv(short)).logarithm(), k)
        });
        let value = (values.into_iter().map(u128::from).sum::<u128>() % u128::from(k)) as u64;
        Invariant::new(mul_mod(value, primary_projection(k, 2), k), k)
    }
}
