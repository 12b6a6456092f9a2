//! Matrices over a field, and lattices.

pub mod definite;
pub mod echelon;
pub mod hermite;
pub mod integer;
pub mod matrix;
pub mod module;
pub mod numbers;
pub mod order;
pub mod packed;
pub mod packing;
pub mod reduction;
pub mod row_space;
pub mod spectral;
pub mod spinning;
#[cfg(test)]
mod tests;
