//! Where the character of a component comes from: a listed section, and the way back from it.

use std::sync::Arc;

use crate::decomposition::component::Source;
use crate::group::{Collector, Element, Word};

/// A section `S/K` whose elements are numbered, inside the whole group.
pub struct Embedding {
    /// Those of its generators, of which the first is the most significant.
    pub relative_orders: Vec<u64>,
    /// A preimage of each.
    pub preimages: Vec<Word>,
    /// If the section is `H/K` for a strong pair: generators of the normaliser of `K` modulo `H`.
    pub normalisers: Vec<Word>,
    /// Generators of `K`.
    pub kernel: Vec<Word>,
    pub kernel_order: u128,
}

impl Embedding {
    pub fn lift(&self, words: &Collector, x: Element) -> Word {
        let mut rest = u64::from(x.0);
        let from_bottom = self.relative_orders.iter().zip(&self.preimages).rev();
        from_bottom.fold(Word::IDENTITY, |tail, (order, &g)| {
            let digit = rest % order;
            rest /= order;
            words.mul(words.pow(g, digit), tail)
        })
    }
}

/// A character of a section, which induces that of the component.
pub struct Origin {
    pub section: Arc<Embedding>,
    pub source: Source,
}

/// Generators and order of `H` and of `K`. Unless they are equal, the first of `H` has `λ = ζ`.
pub type WordPair = [(Vec<Word>, u128); 2];

impl Origin {
    pub fn pair(&self, words: &Collector) -> Option<WordPair> {
        let (Source::Pair(pair), section) = (&self.source, &self.section) else {
            return None;
        };
        let pair = &pair.subgroups;
        let lifts = pair.kernel.iter().map(|&x| section.lift(words, x));
        let kernel = Vec::from_iter(lifts.chain(section.kernel.iter().copied()));
        let order = section.kernel_order * u128::from(pair.kernel_order);
        let top = (pair.cycle.order > 1).then(|| section.lift(words, pair.cycle.generator));
        let subgroup = top.into_iter().chain(kernel.iter().copied()).collect();
        let index = u128::from(pair.cycle.order);
        Some([(subgroup, order * index), (kernel, order)])
    }
}
