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
mod room;
mod section;
mod size;
#[cfg(test)]
mod tests;

use self::component::PresentedComponent;
use self::descent::{Detail, PresentedDescent};
pub use self::inducing::Induction;
use self::origin::WordPair;
pub use self::pair::PresentedPair;
use self::section::PresentedSection;
use super::{Component, Summary};
use crate::error::{Error, Result};
use crate::group::{Collector, Element, Group, PcGroup, Presented};
use crate::runtime;
use crate::shoda::Strength;

/// Groups up to this order are listed, in a few milliseconds at most.
const SMALL_GROUP: u64 = 1 << 12;

/// Sections up to this order are listed. That saves up to a third of the time.
const SMALL_SECTION: u128 = 1 << 7;

/// A solvable group that is not listed.
pub struct Solvable {
    pub words: Collector,
    small_section: u128,
}

impl Solvable {
    /// Whether a group with these relative orders is listed. Composite ones can be nothing else.
    pub fn is_for_listing(relative_orders: &[u64]) -> bool {
        let order = (relative_orders.iter()).fold(1, |order: u64, &r| order.saturating_mul(r));
        order <= SMALL_GROUP
            || !relative_orders
                .iter()
                .all(|&r| primal_check::miller_rabin(r))
    }

    /// The group of a presentation, as for [`Collector::checked`].
    pub fn new(primes: &[u64], relations: &[Vec<u128>]) -> Result<Self> {
        let words = Collector::checked(primes, relations)?;
        Ok(Self {
            words,
            small_section: SMALL_SECTION,
        })
    }

    /// A group that has been listed for another purpose, unless the descent would list it too.
    pub fn of_listed(group: &PcGroup) -> Result<Option<Self>> {
        let large = (group.order() > SMALL_GROUP).then(|| group.presentation());
        let Some(own) = large.filter(|own| !Self::is_for_listing(&own.relative_orders)) else {
            return Ok(None);
        };
        let row = |row: &Vec<Element>| row.iter().map(|x| x.0.into()).collect();
        Self::new(
            &own.relative_orders,
            &Vec::from_iter(own.relations.iter().map(row)),
        )
        .map(Some)
    }

    /// Lists only the sections in which the descent is stuck, so that small groups can test the rest.
    pub fn without_lists(self) -> Self {
        Self {
            small_section: 1,
            ..self
        }
    }

    /// In the documented order. Without origins, equal ones are counted together.
    fn descend(&self, search: Option<Strength>, detail: Detail) -> Result<Vec<PresentedComponent>> {
        runtime::with_threads(true, || {
            let (group, images) = Presented::along_derived_series(&self.words);
            detail.limit().survey(&group)?;
            let descent =
                PresentedDescent::new(self.words.order(), search, self.small_section, detail);
            let generators = (detail == Detail::Origins).then_some((&self.words, &images[..]));
            let top = PresentedSection::whole(&group, generators);
            let mut found = descent.run(&top)?;
            found.sort_by_cached_key(PresentedComponent::rank);
            Ok(found)
        })
    }

    pub fn summary(&self) -> Result<Summary> {
        let found = self.descend(None, Detail::None)?;
        let split = found.iter().all(|part| part.class.is_split());
        let exponent = (!split).then(|| u64::try_from(self.exponent()));
        Ok(Summary {
            exponent: (exponent.transpose())
                .map_err(|_| Error::limit("the exponent of the group exceeds the limit of 2^64"))?,
            strength: found.iter().map(|part| part.strength).min().flatten(),
            algebras: (found.into_iter())
                .map(|part| (part.count, part.degree, part.class))
                .collect(),
        })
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
            room::for_block(i as u64);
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
        Ok(component::listed(
            self.descend(search, Detail::Origins)?,
            &self.words,
        ))
    }
}
