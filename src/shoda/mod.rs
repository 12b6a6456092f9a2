//! Shoda pairs: what they are, and the exact searches for one that affords a given character.

mod eigenvalues;
mod normal;
mod normal_chain;
mod normal_listed;
mod pair;
mod search;
mod sieve;

pub use normal_chain::{Pattern, are_normally_induced};
pub use normal_listed::{extremely_strong_pair, kernel_of};
pub use pair::{CyclicPair, ShodaPair, Strength, crossed_product};
pub use search::inducing_pair;
pub use sieve::Sieve;
