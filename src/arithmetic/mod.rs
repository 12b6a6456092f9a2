//! Arithmetic that knows neither number fields nor non-abelian groups.

pub mod abelian;
pub mod field;
pub mod integers;
pub mod labels;
pub mod linear;
pub mod polynomial;
pub mod powers;
pub mod random;
pub mod residues;
