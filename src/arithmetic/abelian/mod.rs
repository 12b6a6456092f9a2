//! Finite abelian groups in coordinates, and their characters.

pub mod basis;
pub mod dual;
pub mod galois_classes;
pub mod kernels;
pub mod transversal;
