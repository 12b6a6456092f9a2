//! Whether matrices are the images of some permutations under a homomorphism.

use super::reduced::reduced_module;
use crate::arithmetic::{Matrix, PackedField, PackedMatrix, ReducedRoots};
use crate::chain::Permutation;
use crate::chain::graph::{Codomain, is_homomorphism};
use crate::cyclotomic::ScaledMatrices;
use crate::modular::module::Module;

struct LinearGroup<'a> {
    field: &'a PackedField,
    dimension: usize,
}

impl Codomain for LinearGroup<'_> {
    type Image = PackedMatrix;

    fn one(&self) -> PackedMatrix {
        Matrix::identity(self.field, self.dimension)
    }

    fn times(&self, a: &PackedMatrix, b: &PackedMatrix) -> PackedMatrix {
        a.mul(self.field, b)
    }

    fn inverse(&self, a: &PackedMatrix) -> Option<PackedMatrix> {
        a.inverse(self.field)
    }
}

pub fn over_finite_field(source: &[Permutation], field: &PackedField, module: &Module) -> bool {
    let dimension = module.dimension;
    is_homomorphism(
        &LinearGroup { field, dimension },
        source,
        &module.generators,
    )
}

/// A yes holds if the `matrices` generate a finite group. Reduction modulo an odd prime that does not ramify is
/// injective on that (Minkowski 1887), and the least such prime packs best.
pub fn over_number_field(source: &[Permutation], matrices: &ScaledMatrices) -> bool {
    let reduce = |roots: ReducedRoots| Some((roots.packed(), reduced_module(matrices, &roots)?));
    let first = ReducedRoots::small(matrices.conductor()).find_map(reduce);
    let (field, module) = first.expect("a denominator has only so many primes");
    over_finite_field(source, &field, &module)
}
