//! Characteristic zero through large primes: down to the residues, and back.

pub mod lifting;
pub mod roots;
