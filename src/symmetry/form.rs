//! Invariant Hermitian forms, and the proof that a group of matrices is finite.
//!
//! A group that keeps a lattice is discrete, and one that keeps a form which is definite at every place is bounded. A
//! finite group does both.

use num_traits::One;

use super::orders::infinite;
use super::reduced::{averages, contragredient, reduced_module};
use crate::arithmetic::{Matrix, Overlattice, ReducedRoots, is_positive_definite};
use crate::cyclotomic::{AbelianField, Height, ScaledMatrices};
use crate::error::Result;

/// The primitive multiple of the mean of all `g g*`, for `matrices` over the `field` which the roots of unity of this
/// `order` split modulo a prime. It is an error if their group is infinite.
pub fn proved_form(
    field: &AbelianField,
    matrices: &ScaledMatrices,
    order: u64,
) -> Result<ScaledMatrices> {
    if !matrices.denominator().is_one()
        && !Overlattice::is_kept(&matrices.over_rationals(), matrices.denominator())
    {
        return Err(infinite());
    }
    let (own, n) = (field.within(matrices.conductor()), matrices.rows());
    let conjugates = |roots: &ReducedRoots| {
        Some([
            reduced_module(matrices, roots)?,
            reduced_module(matrices, &roots.inverse())?,
        ])
    };
    let mean = |roots: &ReducedRoots| {
        let (packed, [module, conjugate]) = (&roots.packed(), conjugates(roots)?);
        let modules = [&module, &contragredient(packed, &conjugate)?];
        // This leaves few primes in the denominator, and so halves the work of the lift.
        let scale = roots
            .field
            .big_residue(&matrices.denominator().pow(2))
            .lift();
        averages(
            packed,
            modules,
            &[Matrix::identity(packed, n).scaled(packed, &scale)],
        )
    };
    // With a finite group only the primes of the denominator fail.
    let form = ScaledMatrices::guess(&own, order, [n, n], &mean)
        .map_err(|_| infinite())?
        .primitive();
    let holds = |roots: &ReducedRoots| {
        let (packed, [module, conjugate]) = (&roots.packed(), conjugates(roots)?);
        let (h, bar) = (
            form.reduce_first(roots)?,
            form.reduce_first(&roots.inverse())?,
        );
        let mut pairs = module.generators.iter().zip(&conjugate.generators);
        let is_kept =
            pairs.all(|(g, bar)| g.mul(packed, &h).mul(packed, &bar.transposed_over(packed)) == h);
        Some(is_kept && bar.transposed_over(packed) == h)
    };
    let size = matrices.height().or(&Height::one());
    let height = form.height().times(&size).times(&size).summed(n * n + 1);
    let is_proved =
        height.proves(&own, own.conductor(), holds) && is_positive_definite(&form.trace_forms()[0]);
    is_proved.then_some(form).ok_or_else(infinite)
}
