//! Solvable groups that are never listed: elements are normal words of a polycyclic presentation, and
//! subgroups are induced generating sequences (Holt, Eick and O'Brien 2005, chapter 8).

mod abelian;
mod classes;
mod collector;
mod exponent;
mod orbits;
mod series;
mod subgroup;
mod subquotient;

use std::ops::Range;
use std::sync::OnceLock;

pub use self::classes::PcCosets;
pub use self::collector::{Collector, Word};
pub use self::subgroup::PcSubgroup;
pub use self::subquotient::Subquotient;

/// A presentation that refines a series of normal subgroups with elementary abelian factors, its
/// *layers*. No orbit that is ever listed is longer than a layer.
pub struct Presented {
    pub words: Collector,
    /// The depths of each layer, from the top down.
    layers: Vec<Range<usize>>,
    generators: OnceLock<Vec<Word>>,
}

impl Presented {
    pub fn order(&self) -> u128 {
        self.words.order()
    }

    pub fn layers(&self) -> &[Range<usize>] {
        &self.layers
    }

    /// A short generating list.
    pub fn generators(&self) -> &[Word] {
        (self.generators).get_or_init(|| PcSubgroup::few_generators(&self.words))
    }
}
