//! Matrices over a field, and lattices.

pub mod integer;
pub mod matrix;
pub mod module;
pub mod numbers;
pub mod order;
pub mod reduction;
pub mod spectral;
