//! Subsets of a group.

use super::{Element, Group};
use crate::runtime;

/// A subset of a group, one bit an element.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ElementSet(Vec<u64>);

impl ElementSet {
    pub fn empty(group: &dyn Group) -> Self {
        Self::below(group.order() as usize)
    }

    /// The empty subset of a group of this order.
    pub(super) fn below(order: usize) -> Self {
        Self(runtime::filled(0, order.div_ceil(64)))
    }

    pub fn full(group: &dyn Group) -> Self {
        let mut words = runtime::filled(u64::MAX, group.order().div_ceil(64) as usize);
        // Sets are compared word by word, so the bits past the last element stay clear.
        words[(group.order() - 1) as usize / 64] >>= group.order().wrapping_neg() % 64;
        Self(words)
    }

    #[inline]
    pub fn contains(&self, x: Element) -> bool {
        self.0[x.index() / 64] >> (x.0 % 64) & 1 == 1
    }

    /// Adds `x`, and says whether it is new.
    #[inline]
    pub fn insert(&mut self, x: Element) -> bool {
        let new = !self.contains(x);
        self.0[x.index() / 64] |= 1 << (x.0 % 64);
        new
    }

    /// The members outside `other`, ascending.
    pub(super) fn difference<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Element> + 'a {
        let words = self.0.iter().zip(&other.0).map(|(own, other)| own & !other);
        (0..).zip(words).flat_map(|(number, mut word): (u32, u64)| {
            (0..word.count_ones()).map(move |_| {
                let bit = word.trailing_zeros();
                word &= word - 1;
                Element(64 * number + bit)
            })
        })
    }

    pub fn extend(&mut self, elements: &[Element]) {
        for chunk in elements.chunks(1024) {
            runtime::checkpoint();
            for &x in chunk {
                self.insert(x);
            }
        }
    }
}
