//! The components that the descent on a presentation finds.

use super::origin::Origin;
use crate::cyclotomic::BrauerClass;
use crate::decomposition::component::{self, Component, Rank, Source};
use crate::error::Result;
use crate::group::Collector;
use crate::shoda::Strength;

/// `count` components of the whole group that are alike.
pub struct PresentedComponent {
    pub count: u32,
    pub degree: u64,
    /// Canonical, unless there is an origin.
    pub class: BrauerClass,
    pub strength: Option<Strength>,
    pub kernel_order: u128,
    /// The order of the centre of the group modulo that kernel, if it was asked for.
    pub scalars: Option<u64>,
    pub origin: Option<Origin>,
}

impl PresentedComponent {
    pub(in crate::decomposition) fn rank(&self) -> Rank {
        let kernel_order = Some(self.kernel_order);
        Rank::new(self.strength, kernel_order, self.degree, &self.class)
    }
}

/// Joins lists. Components without an origin are counted together, as there may be millions.
pub fn gather(
    parts: impl IntoIterator<Item = Result<Vec<PresentedComponent>>>,
) -> Result<Vec<PresentedComponent>> {
    let mut all = Vec::new();
    for part in parts {
        all.append(&mut part?);
    }
    if all.first().is_some_and(|first| first.origin.is_none()) {
        let order = |a: &PresentedComponent, b: &PresentedComponent| {
            let key = |x: &PresentedComponent| (x.kernel_order, x.scalars, x.strength, x.degree);
            key(a).cmp(&key(b)).then_with(|| a.class.cmp(&b.class))
        };
        all.sort_unstable_by(order);
        all.dedup_by(|next, kept| {
            let equal = order(next, kept).is_eq();
            kept.count += if equal { next.count } else { 0 };
            equal
        });
        all.shrink_to_fit();
    }
    Ok(all)
}

/// The components, which have their origins, on the numbered elements of a group that can be listed.
pub fn listed(found: Vec<PresentedComponent>, words: &Collector) -> Vec<Component> {
    let component = |part: PresentedComponent| {
        let origin = part.origin.expect("origins were asked for");
        let (section, mut source) = (origin.section, origin.source);
        if let (Source::Pair(pair), Some(strength)) = (&mut source, part.strength) {
            pair.strength = strength;
        }
        let mut one = [Component {
            degree: part.degree,
            class: part.class,
            source,
            kernel_order: None,
        }];
        let kernel = Vec::from_iter(section.kernel.iter().map(|&x| words.element(x)));
        let lift = |x| words.element(section.lift(words, x));
        component::induce(&mut one, 1, &kernel, section.kernel_order as u64, lift);
        let [mut component] = one;
        component.kernel_order = Some(part.kernel_order as u64);
        component
    };
    found.into_iter().map(component).collect()
}
