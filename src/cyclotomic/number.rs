//! Integer combinations of roots of unity.

use crate::arithmetic::field::{Field, Residue};
use crate::arithmetic::residues::roots::ReducedRoots;

/// `Σ coefficient · ζ_order ^ exponent`. The terms are not unique, so neither is equality defined.
#[derive(Clone, Debug)]
pub struct CyclotomicInteger {
    pub order: u64,
    /// Pairs `(exponent, coefficient)`.
    pub terms: Vec<(u64, i64)>,
}

impl CyclotomicInteger {
    pub fn one() -> Self {
        Self {
            order: 1,
            terms: vec![(0, 1)],
        }
    }

    pub fn reduce(&self, roots: &ReducedRoots) -> Residue {
        let field = &roots.field;
        field.sum(self.terms.iter().map(|&(exponent, coefficient)| {
            field.mul(
                &field.signed_residue(coefficient),
                &roots.root(self.order, exponent),
            )
        }))
    }
}
