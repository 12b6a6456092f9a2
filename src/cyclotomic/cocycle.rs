//! The cocycle of a cyclotomic algebra, and what a change of the centre does to it.

use super::algebra::CyclotomicAlgebra;
use super::field::AbelianField;
use super::units::UnitGroup;
use crate::arithmetic::{mul_mod, pow_mod, primary_projection};

impl CyclotomicAlgebra {
    /// The `f(a, b)` with `u_a u_b = u_ab ζ^f(a, b)` for each `b` of the Galois group, ascending, where
    /// `u_a` is the `u_1^s_1 ⋯ u_r^s_r` that acts as `ζ ↦ ζ^a`; or `None` if there is no such unit.
    pub fn factor_set_row(&self, a: u64) -> Option<Vec<u64>> {
        let (galois, units) = (self.centre.galois_group(self.order), UnitGroup::new(self));
        galois.binary_search(&a).ok()?;
        let factor = |&b: &u64| units.mul(units.lift(a), units.lift(b)).root_part();
        Some(galois.iter().map(factor).collect())
    }

    /// The algebra over `centre` with the cocycle `f(σ^s, τ^s)^s'`, for `[s, s'] = exponents`.
    fn pull_back(&self, centre: AbelianField, [on_galois, on_values]: [u64; 2]) -> Self {
        let (k, units) = (self.order, UnitGroup::new(self));
        Self::from_units(
            centre,
            k,
            |action| units.lift(pow_mod(action, on_galois, k)),
            |u, degree| mul_mod(units.pow(u, degree).logarithm(), on_values, k),
            |u, v| mul_mod(units.commutator(u, v).logarithm(), on_values, k),
        )
    }

    /// An algebra similar to `self ⊗ field`, for a field that contains the centre: the cocycle is
    /// restricted (Olteanu 2007, Proposition 1).
    pub fn restriction(&self, field: AbelianField) -> Self {
        self.pull_back(field, [1, 1])
    }

    /// With `L` the compositum of `field` and the centre, the `q`-part of the corestriction of
    /// `self ⊗ L` to `field`, to the power `1/[L : field]` (Olteanu 2007, Proposition 6).
    /// `field` must hold `ζ_q`, and `[L : field]` be prime to `q`.
    ///
    /// That is the one class of `q`-power order which restricts to the `q`-part of `self ⊗ L`. The
    /// Galois group is abelian and its `q′`-part fixes the `q`-power roots of unity, so the class is
    /// inflated from the Sylow `q`-subgroup, which fixes `L`; no sum over cosets is needed.
    pub fn corestriction(&self, field: AbelianField, q: u64) -> Self {
        let exponents =
            [field.relative_degree(self.order), self.order].map(|n| primary_projection(n, q));
        self.pull_back(field, exponents)
    }
}
