//! Idempotents of semisimple group algebras, coefficient by coefficient.

mod abelianisation;
pub mod central;
mod epsilon;
mod finite;
mod list;
pub mod pairs;
mod primitive;
pub mod scalars;
#[cfg(test)]
mod tests;
pub mod twisting;

pub use list::{ElementList, centraliser};
