//! Arithmetic in a group ring that needs no decomposition, so that any characteristic will do.

mod coefficients;
mod convolution;
mod element;
pub mod free;
mod generators;
mod matrix;
mod powers;
pub mod regular;
#[cfg(test)]
mod tests;

pub use coefficients::{Coefficient, Coefficients};
pub use element::{GroupRing, RingElement};
pub use matrix::{MatrixTask, RingMatrix};
pub use powers::Inverse;
