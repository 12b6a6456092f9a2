//! Irreducible representations, and the Fourier transform that they make up.
//!
//! Each is cut out of a module that a linear character [`induced`] from a subgroup. For a strong Shoda
//! pair a formula does it ([`semilinear`]). For any other character a search among [`subgroups`] finds a
//! small module that holds it, and one vector is [`spun`](spin). These steps work in any field:
//! [`finite`] runs them in the centre of a component, and [`number_field`] modulo large primes. A group that is
//! [`unlisted`] has no such modules to hand, and its character is [`sampled`] instead.

mod check;
mod constituents;
mod cosets;
mod cover;
pub mod finite;
mod induced;
pub mod number_field;
mod sampled;
mod semilinear;
mod sparse;
mod spin;
mod subgroups;
mod transform;
pub mod unlisted;

use cover::Cover;
pub use sparse::SparseMatrix;
use subgroups::Chains;

use crate::arithmetic::Matrix;

/// A representation, as the images of some generators.
pub type Images<T> = Vec<Matrix<T>>;
