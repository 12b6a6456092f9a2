//! The upper part of the descent in a large solvable group, on its presentation.
//!
//! The step is that of a listed group: enlarge the abelian normal subgroup, take the orbits on its
//! [`characters`], and pass to the section of each. Once a section is small it is listed, and the
//! descent goes on there.
//!
//! Only the kernels are found in another way, as no class function can be read. They come first:
//! a maximal abelian normal subgroup `A` holds every minimal normal subgroup, so the characters above
//! `μ` are faithful iff the kernel of `μ` has trivial core. If it has not, the descent passes to the
//! quotient by that core. A faithful character has an extremely strong pair iff its degree is the
//! index of an abelian normal subgroup (Bakshi and Maheshwary 2016, Theorem 2), and no degree exceeds
//! such an index. So that takes one search for each kernel, and it concerns only the largest degree.

mod characters;
mod component;
mod cores;
mod descent;
mod extensions;
mod inducing;
mod lifting;
mod origin;
mod pair;
mod section;
mod size;
#[cfg(test)]
mod tests;
mod values;

use self::component::PresentedComponent;
use self::descent::{Detail, PresentedDescent};
pub use self::inducing::Induction;
use self::origin::WordPair;
pub use self::pair::PresentedPair;
use self::section::PresentedSection;
pub use self::values::{WeightedWord, character_families};
use super::{Component, Run, Summary};
use crate::error::Result;
use crate::group::{Collector, PcPresentation, Presented};
use crate::runtime;
use crate::shoda::Strength;

/// A solvable group that is not listed.
pub struct Solvable {
    pub words: Collector,
}

impl Solvable {
    pub fn new(presentation: &PcPresentation) -> Result<Self> {
        Ok(Self {
            words: Collector::checked(presentation)?,
        })
    }

    /// In the documented order. Without origins, equal ones are counted together.
    fn descend(&self, search: Option<Strength>, detail: Detail) -> Result<Vec<PresentedComponent>> {
        runtime::with_threads(true, || {
            let (group, images) = Presented::along_derived_series(&self.words);
            size::survey(detail.limit(), &group)?;

            let generators = (detail == Detail::Origins).then_some((&self.words, &images[..]));
            let top = PresentedSection::whole(&group, generators);
            let mut found = PresentedDescent::run(&top, search, detail)?;
            found.sort_by_cached_key(PresentedComponent::rank);
            Ok(found)
        })
    }

    pub fn summary(&self) -> Result<Summary> {
        let found = self.descend(None, Detail::None)?;
        let strength = found.iter().map(|part| part.strength).min().flatten();
        let runs = Run::join(found.into_iter().map(|x| (x.count, x.degree, x.class)));
        Ok(Summary::new(runs, strength, || self.exponent()))
    }

    pub fn exponent(&self) -> u128 {
        Presented::along_derived_series(&self.words).0.exponent()
    }

    /// The components with their scalars, which decide the kernels in a direct product.
    pub fn with_centres(&self) -> Result<Vec<PresentedComponent>> {
        self.descend(None, Detail::Centres)
    }

    /// Whether every component has a pair of this strength.
    pub fn has_all_pairs(&self, wanted: Strength) -> Result<bool> {
        let found = self.descend(Some(wanted), Detail::None)?;
        Ok(found.iter().all(|part| part.strength >= Some(wanted)))
    }

    /// For each component in the documented order, a pair of this strength if it has one.
    pub fn pairs(&self, wanted: Strength) -> Result<Vec<Option<WordPair>>> {
        let found = self.descend(Some(wanted), Detail::Origins)?;
        let pair = |i: usize| {
            let strong_enough = found[i].strength >= Some(wanted);
            (found[i].origin.as_ref().filter(|_| strong_enough))?.pair(&self.words)
        };
        Ok(runtime::with_threads(true, || {
            runtime::map(found.len(), pair)
        }))
    }

    /// As [`components`](super::components) of the same group when it is listed, but with the pairs of
    /// [`Self::pairs`].
    pub fn components(&self, search: Option<Strength>) -> Result<Vec<Component>> {
        let found = self.descend(search, Detail::Origins)?;
        Ok(component::listed(found, &self.words))
    }
}
