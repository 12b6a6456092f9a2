//! Matrices over a field, and lattices.

pub mod matrix;
pub mod reduction;
