//! Group algebras whose characteristic divides the order of the group.
//!
//! The simple modules are found over the prime field, and all else comes from them. Over a field `F` the work is
//! done in the subfield that they share with it, over which the simple `FG`-modules are already written.

pub mod blocks;
pub mod brauer;
pub mod classes;
mod condensation;
mod endomorphisms;
pub mod loewy;
pub mod meataxe;
pub mod module;
mod probe;
mod products;
pub mod projective;
pub mod radical;
pub mod search;
pub mod simple;
#[cfg(test)]
mod tests;
