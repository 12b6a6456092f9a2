//! Invariant Hermitian forms, and the proof that a group of matrices is finite.
//!
//! A group that keeps a lattice is discrete, and one that keeps a form which is definite at every place is bounded. A
//! finite group does both.

use num_traits::One;

use super::characters::Constituents;
use super::dense::DenseAction;
use super::given::Acting;
use super::orders::infinite;
use crate::arithmetic::{PackedMatrix, ReducedRoots, is_positive_definite};
use crate::cyclotomic::{AbelianField, Height, ScaledMatrices};
use crate::error::Result;

impl Constituents<DenseAction<'_>> {
    /// The primitive multiple of the mean of all `g g*`, over the `field`. It is an error if the group is infinite.
    pub fn proved_form(&self, field: &AbelianField) -> Result<ScaledMatrices> {
        let (matrices, denominator) = (self.source.matrices, self.source.matrices.denominator());
        if !denominator.is_one() && self.source.lattice().is_none() {
            return Err(infinite());
        }
        // The factor leaves few primes in the denominator, and so halves the work of the lift.
        let mean = |roots: &ReducedRoots| {
            let factor = roots.field.big_residue(&denominator.pow(2)).lift();
            Some(vec![
                self.mean_form(roots)?.scaled(&roots.packed(), &factor),
            ])
        };
        let own = field.within(matrices.conductor());
        // With a finite group it fails only at the primes of the denominator.
        let form = ScaledMatrices::guess(&own, self.order, [matrices.rows(); 2], &mean);
        let is_proved = |form: &ScaledMatrices| {
            is_invariant(&own, &self.source, form) && is_positive_definite(&form.trace_forms()[0])
        };
        (form.ok().map(ScaledMatrices::primitive).filter(is_proved)).ok_or_else(infinite)
    }
}

/// Whether a `form` is Hermitian, and the `matrices` keep it.
fn is_invariant(field: &AbelianField, matrices: &DenseAction, form: &ScaledMatrices) -> bool {
    let holds = |roots: &ReducedRoots| {
        let (packed, opposite) = (&roots.packed(), &roots.inverse());
        let h = form.reduce_first(roots)?;
        let adjoint = match field.is_real() {
            true => h.transposed_over(packed),
            false => form.reduce_first(opposite)?.transposed_over(packed),
        };
        let keeps = |(g, bar): (&PackedMatrix, &PackedMatrix)| {
            g.mul(packed, &h).mul(packed, &bar.transposed_over(packed)) == h
        };
        let (own, other) = (matrices.module(roots)?, matrices.module(opposite)?);
        Some(adjoint == h && own.generators.iter().zip(&other.generators).all(keeps))
    };
    let (entries, n) = (matrices.height().or(&Height::one()), form.rows());
    let height = form
        .height()
        .times(&entries)
        .times(&entries)
        .summed(n * n + 1);
    height.proves(field, field.conductor(), holds)
}
