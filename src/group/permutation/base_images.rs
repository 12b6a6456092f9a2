//! The elements of a permutation group, found and recognised by their images of a base.

use std::hash::BuildHasher;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use hashbrown::DefaultHashBuilder;

use super::PermutationGroup;
use crate::group::Element;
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
        let slots = 2 * order.next_power_of_two();
        let mut list = Self {
            width: base.len(),
            images: runtime::zeroed(order * base.len()),
            count: 1,
            slots: runtime::tabulate(slots, |_| AtomicU32::new(VACANT)),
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
        move_points(&mut images, self.of(x), permutation);
        self.find(&images[..self.width])
    }

    /// Lists each of `factors` times `permutation`. The products are new, and there is room for them.
    pub fn append_products(&mut self, factors: &[Element], permutation: &[u32]) {
        let width = self.width;
        let (old, new) = self.images.split_at_mut(self.count * width);
        runtime::for_each_row(&mut new[..factors.len() * width], width, |i, images| {
            move_points(images, &old[factors[i].index() * width..], permutation);
        });
        runtime::for_each(factors.len(), |i| {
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

fn move_points(images: &mut [u32], points: &[u32], permutation: &[u32]) {
    for (image, &point) in images.iter_mut().zip(points) {
        *image = permutation[point as usize];
    }
}
