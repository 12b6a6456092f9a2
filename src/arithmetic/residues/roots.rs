//! Complex roots of unity, seen modulo a large prime.

use std::cell::RefCell;
use std::iter::successors;

use hashbrown::HashMap;

use crate::arithmetic::field::{Field, PrimeField, Residue};
use crate::arithmetic::integers::{pow_mod, primes};
use crate::arithmetic::linear::packed::PackedField;
use crate::arithmetic::polynomial::Polynomials;
use crate::arithmetic::powers::fill_multiples;
use crate::runtime;

/// A ring homomorphism from `Z[ζₙ]` onto a prime field. The prime is near 2⁶¹, so a degree or a
/// multiplicity is determined by its residue.
#[derive(Clone, Debug, PartialEq)]
pub struct ReducedRoots {
    pub field: PrimeField,
    order: u64,
    root: Residue,
}

impl ReducedRoots {
    /// Each prime is at least two to this power.
    pub const BITS: u64 = 60;

    /// The reduction of the roots of unity whose order divides `order`.
    pub fn new(order: u64) -> Self {
        Self::from_floor(order, 1 << 61)
    }

    /// Such reductions modulo one prime after another.
    pub fn sequence(order: u64) -> impl Iterator<Item = Self> {
        let mut floor = 1 << 61;
        std::iter::from_fn(move || {
            let roots = Self::from_floor(order, floor);
            floor = roots.field.prime() - 1 + order;
            Some(roots)
        })
    }

    /// The same from the least odd prime on. A residue then determines nothing.
    pub fn small(order: u64) -> impl Iterator<Item = Self> {
        let is_odd_prime = move |cofactor: &u64| {
            cofactor * order > 1 && primal_check::miller_rabin(cofactor * order + 1)
        };
        (1..)
            .filter(is_odd_prime)
            .map(move |cofactor| Self::with_cofactor(order, cofactor))
    }

    /// Modulo the first prime from about `floor` on. The search costs as much as a small representation, and
    /// the same few are asked for again and again, so they are kept.
    fn from_floor(order: u64, floor: u64) -> Self {
        const KEPT: usize = 1024;
        thread_local! {
            static KNOWN: RefCell<HashMap<(u64, u64), ReducedRoots>> = RefCell::default();
        }
        let search = || {
            let is_prime = |cofactor: &u64| primal_check::miller_rabin(cofactor * order + 1);
            let cofactor = (floor / order..).find(is_prime);
            Self::with_cofactor(order, cofactor.expect("Dirichlet's theorem"))
        };
        KNOWN.with_borrow_mut(|known| {
            if known.len() == KEPT {
                known.clear();
            }
            known.entry((order, floor)).or_insert_with(search).clone()
        })
    }

    fn with_cofactor(order: u64, cofactor: u64) -> Self {
        let prime = cofactor * order + 1;
        let root = (2..)
            .map(|base| pow_mod(base, cofactor, prime))
            .find(|&root| primes(order).all(|p| pow_mod(root, order / p, prime) != 1))
            .expect("the units modulo a prime are cyclic");
        let field = PrimeField::new(prime);
        Self {
            field,
            order,
            root: field.residue(root),
        }
    }

    /// The prime field, for matrices.
    pub fn packed(&self) -> PackedField {
        PackedField::prime(self.field.prime())
    }

    /// The reduction that comes after `ζ ↦ ζ^unit`.
    pub fn conjugate(&self, unit: u64) -> Self {
        let root = self.field.pow(&self.root, unit);
        Self { root, ..*self }
    }

    /// The reduction that comes after complex conjugation.
    pub fn inverse(&self) -> Self {
        self.conjugate(self.order - 1)
    }

    /// The image of `ζ_order ^ exponent`.
    pub fn root(&self, order: u64, exponent: u64) -> Residue {
        assert!(self.order.is_multiple_of(order), "no such root of unity");
        self.field
            .pow(&self.root, self.order / order * (exponent % order))
    }

    /// `1, ratio, ratio², …`.
    pub fn powers(&self, ratio: Residue) -> impl Iterator<Item = Residue> + '_ {
        successors(Some(self.field.one()), move |x| {
            Some(self.field.mul(x, &ratio))
        })
    }

    /// `1, ζ, …, ζ^(order − 1)`.
    pub fn all(&self, order: u64) -> Vec<Residue> {
        let mut roots = runtime::filled(self.field.one(), order as usize);
        fill_multiples(&mut roots, 1, self.root(order, 1), |a, b| {
            self.field.mul(&a, &b)
        });
        roots
    }

    /// The non-zero `(t, c_t)` for which the `j`-th value is `Σ c_t ζ^(tj)`, where `ζ` has this `order`,
    /// given that there are at most `bound` of them. No more than `2 · bound` values are read.
    ///
    /// The `ζ^t` are the roots of the sequence's recurrence (Prony's method). Its cofactor at one root,
    /// applied to the first values, kills the terms of all others.
    pub fn spectrum(
        &self,
        order: u64,
        bound: u64,
        values: impl IntoIterator<Item = Residue>,
    ) -> Vec<(u64, Residue)> {
        let (field, ring) = (&self.field, Polynomials(&self.field));
        let terms = 2 * bound.min(order) as usize;
        let mut head: Vec<_> = values.into_iter().take(terms.min(order as usize)).collect();
        head.extend_from_within(..terms - head.len());
        let recurrence = ring.recurrence(&head);
        if recurrence.len() == 1 {
            return Vec::new();
        }
        let roots = self.all(order);
        let spectrum = runtime::select(0..roots.len(), |t| {
            (ring.evaluate(&recurrence, &roots[t]) == Residue::ZERO).then(|| {
                let cofactor = ring.cofactor(&recurrence, &roots[t]);
                let scale = ring.evaluate(&cofactor, &roots[t]);
                (t as u64, field.div(&field.dot(&cofactor, &head), &scale))
            })
        });
        let splits = spectrum.len() + 1 == recurrence.len();
        assert!(splits, "a character is a sum of roots of unity");
        spectrum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_spectrum_recovers_multiplicities() {
        let roots = ReducedRoots::new(360);
        let field = roots.field;
        let wanted = vec![
            (0, field.residue(2)),
            (7, field.residue(1)),
            (59, field.residue(5)),
        ];
        let value = |j| {
            field.sum(
                wanted
                    .iter()
                    .map(|(t, c)| field.mul(c, &roots.root(60, t * j))),
            )
        };
        for bound in [3, 8, 40, 100] {
            let needed = (0..60.min(2 * bound)).map(value);
            assert_eq!(roots.spectrum(60, bound, needed), wanted);
        }
        assert_eq!(roots.spectrum(6, 8, [Residue::ZERO; 6]), []);
    }

    #[test]
    #[should_panic(expected = "sum of roots of unity")]
    fn values_of_no_character_are_refused() {
        let roots = ReducedRoots::new(360);
        roots.spectrum(60, 1, roots.powers(roots.field.residue(2)));
    }
}
