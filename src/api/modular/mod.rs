//! The modular case. GAP keeps the simple modules over the prime field and the regular classes, and hands them
//! back with each question.

pub mod algebra;
pub mod elements;
pub mod fields;
pub mod records;
pub mod simples;
