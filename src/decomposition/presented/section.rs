//! How the group that the descent has reached lies in the whole group.

use std::sync::Arc;

use super::characters::Orbit;
use super::component::PresentedComponent;
use super::origin::{Embedding, Origin};
use crate::character::Cycle;
use crate::cyclotomic::CyclotomicAlgebra;
use crate::decomposition::component::Source;
use crate::error::Result;
use crate::group::{Collector, Element, PcSubgroup, Presented, Subquotient, Word};
use crate::shoda::{CyclicPair, Strength};

/// A section `S/K` of the whole group `G`.
pub struct PresentedSection<'a> {
    pub group: &'a Presented,
    /// `[G : S]`.
    pub index: u128,
    /// `|K|`.
    pub kernel_order: u128,
    /// If origins are wanted.
    pub preimages: Option<Preimages<'a>>,
}

/// The way back to the presentation in which origins are wanted.
pub struct Preimages<'a> {
    words: &'a Collector,
    /// Of the generators of the section.
    pub pcgs: Vec<Word>,
    /// Generators of `K`.
    pub kernel: Vec<Word>,
}

impl<'a> PresentedSection<'a> {
    /// `G`, with its generators in the presentation in which origins are wanted.
    pub fn whole(group: &'a Presented, generators: Option<(&'a Collector, &[Word])>) -> Self {
        Self {
            group,
            index: 1,
            kernel_order: 1,
            preimages: generators.map(|(words, pcgs)| Preimages {
                words,
                pcgs: pcgs.to_vec(),
                kernel: Vec::new(),
            }),
        }
    }

    /// The way back from the section with this `kernel` and these `generators`.
    fn preimages(&self, kernel: &PcSubgroup, generators: &[Word]) -> Option<Preimages<'a>> {
        let own = self.preimages.as_ref()?;
        let lift = |x| own.words.substitute(self.group.words.letters(x), &own.pcgs);
        Some(Preimages {
            words: own.words,
            pcgs: generators.iter().copied().map(lift).collect(),
            kernel: (kernel.rows().map(lift).chain(own.kernel.iter().copied())).collect(),
        })
    }

    pub fn below<'b>(&self, section: &'b Subquotient, kernel: &PcSubgroup) -> PresentedSection<'b>
    where
        'a: 'b,
    {
        PresentedSection {
            group: &section.group,
            index: self.index * (self.group.order() / kernel.order() / section.group.order()),
            kernel_order: self.kernel_order * kernel.order(),
            preimages: self.preimages(kernel, &section.preimages),
        }
    }

    /// The component of a strong pair `(B, K)`, whose character has a kernel of this order in `G`.
    pub fn leaf(
        &self,
        abelian: &PcSubgroup,
        orbit: &Orbit,
        algebra: &CyclotomicAlgebra,
        strength: Strength,
        kernel_order: u128,
    ) -> Result<PresentedComponent> {
        let origin = self.preimages.as_ref().and_then(|_| {
            let (kernel, z) = orbit.kernel(abelian);
            let mut preimages = self.preimages(&kernel, &[&[z], &orbit.stabiliser[..]].concat())?;
            let generator = Element(u32::from(orbit.order > 1));
            let pair = CyclicPair {
                subgroup: vec![generator],
                kernel: Vec::new(),
                kernel_order: 1,
                cycle: Cycle::new(generator, orbit.order),
            };
            Some(Origin {
                section: Arc::new(Embedding {
                    relative_orders: vec![orbit.order],
                    normalisers: preimages.pcgs.split_off(1),
                    preimages: preimages.pcgs,
                    kernel: preimages.kernel,
                    kernel_order: self.kernel_order * kernel.order(),
                }),
                source: Source::Pair(pair.proved(strength)),
            })
        });
        let class = algebra.brauer_class()?;
        Ok(PresentedComponent {
            count: 1,
            degree: (self.index * (self.group.order() / abelian.order())) as u64,
            class: if origin.is_some() {
                class
            } else {
                class.canonical()
            },
            strength: Some(strength),
            kernel_order,
            scalars: None,
            origin,
        })
    }
}
