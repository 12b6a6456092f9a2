//! The elements of a permutation group, found and recognised by their images of a base.

use std::hash::BuildHasher;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use hashbrown::DefaultHashBuilder;

use super::PermutationGroup;
use crate::group::{Element, PARALLEL_ORDER};
use crate::runtime;

/// Each point of a base at least halves the order, so this is ample.
pub const MAX_BASE: usize = 32;

/// The bits of a slot that hold an element. The others but the top one are bits of its hash.
const ELEMENT: u32 = PermutationGroup::MAX_ORDER as u32 - 1;

const VACANT: u32 = u32::MAX;

pub struct BaseImages {
    width: usize,
    /// Room for all elements, of which the first `count` are listed.
    images: Vec<u32>,
    count: usize,
    /// A hash table with linear probing, at most half full. Threads can add to it together.
    slots: Vec<AtomicU32>,
    hasher: DefaultHashBuilder,
}

impl BaseImages {
    /// The identity, with room for `order` elements.
    pub fn new(base: &[u32], order: usize) -> Self {
        let (slots, parallel) = (
            2 * order.next_power_of_two(),
            order as u64 >= PARALLEL_ORDER,
        );
        let mut list = Self {
            width: base.len(),
            images: runtime::filled(0, order * base.len()),
            count: 1,
            slots: runtime::tabulate(slots, parallel, |_| AtomicU32::new(VACANT)),
            hasher: DefaultHashBuilder::default(),
        };
        list.images[..base.len()].copy_from_slice(base);
        list.insert(Element::IDENTITY);
        list
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn of(&self, x: Element) -> &[u32] {
        &self.images[x.index() * self.width..][..self.width]
    }

    pub fn find(&self, images: &[u32]) -> Option<Element> {
        let (tag, slots) = self.probe(images);
        slots
            .map(|slot| slot.load(Relaxed))
            .take_while(|&entry| entry != VACANT)
            .filter(|&entry| entry & !ELEMENT == tag)
            .map(|entry| Element(entry & ELEMENT))
            .find(|&x| self.of(x) == images)
    }

    /// `x` times `permutation`, if that is listed.
    pub fn find_product(&self, x: Element, permutation: &[u32]) -> Option<Element> {
        let mut images = [0; MAX_BASE];
        for (image, &point) in images.iter_mut().zip(self.of(x)) {
            *image = permutation[point as usize];
        }
        self.find(&images[..self.width])
    }

    /// Lists each of `factors` times `permutation`. The products are new, and there is room for them.
    pub fn append_products(&mut self, factors: &[Element], permutation: &[u32]) {
        let (width, parallel) = (self.width, factors.len() as u64 >= PARALLEL_ORDER);
        let (old, new) = self.images.split_at_mut(self.count * width);
        runtime::fill_rows(
            &mut new[..factors.len() * width],
            width,
            parallel,
            |i, j| permutation[old[factors[i].index() * width + j] as usize],
        );
        runtime::for_each(factors.len(), parallel, |i| {
            self.insert(Element((self.count + i) as u32));
        });
        self.count += factors.len();
    }

    fn insert(&self, x: Element) {
        let (tag, mut slots) = self.probe(self.of(x));
        slots.find(|slot| {
            slot.compare_exchange(VACANT, tag | x.0, Relaxed, Relaxed)
                .is_ok()
        });
    }

    /// The bits of the hash that a slot keeps, and all slots in the order in which they are tried.
    fn probe(&self, images: &[u32]) -> (u32, impl Iterator<Item = &AtomicU32> + use<'_>) {
        let hash = self.hasher.hash_one(images);
        let (before, after) = self.slots.split_at(hash as usize & (self.slots.len() - 1));
        ((hash >> 33) as u32 & !ELEMENT, after.iter().chain(before))
    }
}
