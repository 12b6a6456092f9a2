//! Abelian number fields, cyclotomic algebras and their Brauer classes. Knows no finite group.

mod algebra;
mod basis;
mod class;
mod cocycle;
mod codec;
mod coset_graph;
mod field;
mod height;
mod integers;
mod invariants;
mod lift;
mod local;
mod matrices;
mod number;
mod presentation;
#[cfg(test)]
mod properties;
mod units;

pub use algebra::{CyclotomicAlgebra, Generator};
pub use basis::clear_relations;
pub use class::{BrauerClass, Invariant};
pub use field::{AbelianField, Prime, PrimeSplitting};
pub use height::Height;
pub use integers::IntegralBasis;
pub use lift::{Evaluation, Lift, Lifted};
pub use local::{local_galois_group, schur_group_order};
pub use matrices::ScaledMatrices;
pub use number::{Cyclotomic, approximate_all, reduce_all};
pub use presentation::small_presentation;
