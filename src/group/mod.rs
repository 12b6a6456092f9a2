//! Finite groups whose elements are numbered, in memory linear in the order; and solvable groups
//! that are only [`Presented`].

mod classes;
mod conjugation;
#[cfg(test)]
pub mod examples;
mod memo;
mod pc;
mod permutation;
mod presented;
mod set;
mod solvability;
mod subgroup;
mod tree;
mod view;

pub use classes::{Class, Classes};
pub use conjugation::{Conjugation, Conjugators};
pub use memo::Memo;
pub use pc::{PcGroup, PcPresentation};
pub use permutation::{Permutation, PermutationGroup, random_products};
pub use presented::{Collector, PcCosets, PcSubgroup, Presented, Subquotient, Word};
pub use set::ElementSet;
pub use subgroup::Subgroup;
pub use tree::SpanningTree;
pub use view::SubgroupView;

use crate::arithmetic::{least_divisor, power};
use crate::runtime;

/// From this order on a group is large. The whole search in a smaller one takes about ten times as long
/// as waking a thread.
const LARGE_ORDER: u64 = 4096;

/// An element of some group, as its number below the order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Element(pub u32);

impl Element {
    pub const IDENTITY: Self = Self(0);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A finite group on the elements `0..order`.
pub trait Group: Sync {
    fn order(&self) -> u64;
    fn generators(&self) -> &[Element];
    fn mul(&self, x: Element, y: Element) -> Element;
    fn inv(&self, x: Element) -> Element;
    fn memo(&self) -> &Memo;

    /// The action of a generating set, if the group has a cheaper way to it than two products an entry.
    fn quick_conjugation(&self) -> Option<Conjugation> {
        None
    }

    /// Replaces each `y` of a short list by `x y`.
    fn mul_each(&self, x: Element, list: &mut [Element]) {
        list.iter_mut().for_each(|y| *y = self.mul(x, *y));
    }

    /// `g⁻¹ x g`.
    fn conjugate(&self, x: Element, g: Element) -> Element {
        self.mul(self.inv(g), self.mul(x, g))
    }

    /// `x⁻¹ y⁻¹ x y`.
    fn commutator(&self, x: Element, y: Element) -> Element {
        self.mul(self.inv(self.mul(y, x)), self.mul(x, y))
    }

    fn commute(&self, x: Element, y: Element) -> bool {
        self.mul(x, y) == self.mul(y, x)
    }

    fn pow(&self, x: Element, exponent: u64) -> Element {
        power(Element::IDENTITY, x, exponent, |&a, &b| self.mul(a, b))
    }
}

impl dyn Group + '_ {
    pub fn elements(&self) -> impl ExactSizeIterator<Item = Element> + use<> {
        (0..self.order() as u32).map(Element)
    }

    /// Whether methods that pay only in the long run are worth their start.
    pub fn is_large(&self) -> bool {
        self.order() >= LARGE_ORDER
    }

    /// Runs some work on this group, on several threads if it is large.
    pub fn with_threads<T: Send>(&self, work: impl FnOnce() -> T + Send) -> T {
        runtime::with_threads(self.is_large(), work)
    }

    /// Whether `x` commutes with all of `others`.
    pub fn centralises(&self, x: Element, others: &[Element]) -> bool {
        others.iter().all(|&y| self.commute(x, y))
    }

    /// Calls `f` on `x y` for each `y` of a list.
    pub fn for_each_multiple(&self, x: Element, list: &[Element], mut f: impl FnMut(Element)) {
        let mut buffer = [Element::IDENTITY; 512];
        for chunk in list.chunks(buffer.len()) {
            runtime::checkpoint();
            let products = &mut buffer[..chunk.len()];
            products.copy_from_slice(chunk);
            if x != Element::IDENTITY {
                self.mul_each(x, products);
            }
            products.iter().copied().for_each(&mut f);
        }
    }

    /// `1, x, x², …` without end.
    pub fn powers(&self, x: Element) -> impl Iterator<Item = Element> + '_ {
        std::iter::successors(Some(Element::IDENTITY), move |&y| Some(self.mul(y, x)))
    }

    pub fn order_of(&self, x: Element) -> u64 {
        least_divisor(self.order(), |k| self.pow(x, k) == Element::IDENTITY)
    }

    /// The least common multiple of the orders of `elements`.
    pub fn exponent_of(&self, elements: &[Element]) -> u64 {
        let grow = |exponent, &x| match self.pow(x, exponent) {
            Element::IDENTITY => exponent,
            power => exponent * self.order_of(power),
        };
        (elements.iter().inspect(|_| runtime::checkpoint())).fold(1, grow)
    }
}
