//! The elements of a permutation group, found and recognised by their images of a base.

use std::hash::{BuildHasher, Hasher};

use hashbrown::DefaultHashBuilder;

use super::{PermutationGroup, no_base};
use crate::error::Result;
use crate::group::Element;
use crate::runtime;

/// The bits of a slot that hold one more than an element. The others are bits of its hash.
const ELEMENT: u32 = 2 * PermutationGroup::MAX_ORDER as u32 - 1;

const VACANT: u32 = 0;

pub struct BaseImages {
    width: usize,
    /// Room for all elements, of which the first `count` are listed.
    images: Vec<u32>,
    count: usize,
    /// A hash table with linear probing, at most half full.
    slots: Vec<u32>,
    hasher: DefaultHashBuilder,
}

impl BaseImages {
    /// The identity, with room for `order` elements.
    pub fn new(base: &[u32], order: usize) -> Self {
        let mut list = Self {
            width: base.len(),
            images: runtime::filled(0, order * base.len()),
            count: 1,
            slots: runtime::filled(VACANT, 2 * order.next_power_of_two()),
            hasher: DefaultHashBuilder::default(),
        };
        list.images[..base.len()].copy_from_slice(base);
        list.insert(list.hash(base.iter().copied()), Element::IDENTITY);
        list
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn of(&self, x: Element) -> &[u32] {
        &self.images[x.index() * self.width..][..self.width]
    }

    pub fn find(&self, images: impl Iterator<Item = u32> + Clone) -> Option<Element> {
        self.candidates(self.hash(images.clone()))
            .find(|&x| self.has_images(x, images.clone()))
    }

    /// The listed element with the images of `x · permutation`.
    pub fn find_product(&self, x: Element, permutation: &[u32]) -> Option<Element> {
        self.find(moved(self.of(x), permutation))
    }

    /// Whether `y` has the images of `x · permutation`.
    #[inline]
    pub fn is_product(&self, y: Element, x: Element, permutation: &[u32]) -> bool {
        self.has_images(y, moved(self.of(x), permutation))
    }

    /// Lists the `factor(i) · permutation` for `i` below `len`. There must be room for them, and with a
    /// true base they are new and distinct.
    pub fn extend(
        &mut self,
        len: usize,
        factor: impl Fn(usize) -> Element + Sync,
        permutation: &[u32],
    ) -> Result<()> {
        let (start, width) = (self.count, self.width);
        let (old, new) = self.images.split_at_mut(start * width);
        runtime::for_each_row(&mut new[..len * width], width, |i, row| {
            let images = moved(&old[factor(i).index() * width..], permutation);
            (row.iter_mut().zip(images)).for_each(|(entry, image)| *entry = image);
        });
        let element = |i: usize| Element((start + i) as u32);
        let hashes = runtime::tabulate(len, |i| self.hash(self.of(element(i)).iter().copied()));
        // On one thread: two would need atomic writes, each waiting for the other core's cache.
        for (i, &hash) in hashes.iter().enumerate() {
            if i.is_multiple_of(1024) {
                runtime::checkpoint();
            }
            let x = element(i);
            if self.candidates(hash).any(|y| self.of(y) == self.of(x)) {
                return Err(no_base());
            }
            self.insert(hash, x);
        }
        self.count += len;
        Ok(())
    }

    fn hash(&self, images: impl Iterator<Item = u32>) -> u32 {
        let mut hasher = self.hasher.build_hasher();
        images.for_each(|image| hasher.write_u32(image));
        hasher.finish() as u32
    }

    #[inline]
    fn has_images(&self, x: Element, images: impl Iterator<Item = u32>) -> bool {
        images.eq(self.of(x).iter().copied())
    }

    /// The listed elements that may have this hash.
    #[inline]
    fn candidates(&self, hash: u32) -> impl Iterator<Item = Element> + '_ {
        self.probe(hash)
            .map(|position| self.slots[position])
            .take_while(|&entry| entry != VACANT)
            .filter(move |&entry| (entry ^ hash) & !ELEMENT == 0)
            .map(|entry| Element((entry & ELEMENT) - 1))
    }

    fn insert(&mut self, hash: u32, x: Element) {
        let vacancy = self
            .probe(hash)
            .find(|&position| self.slots[position] == VACANT);
        self.slots[vacancy.expect("the table is never full")] = hash & !ELEMENT | (x.0 + 1);
    }

    /// The slots in the order in which they are tried.
    fn probe(&self, hash: u32) -> impl Iterator<Item = usize> + use<> {
        let mask = self.slots.len() - 1;
        (0..=mask).map(move |step| (hash as usize).wrapping_add(step) & mask)
    }
}

fn moved<'a>(points: &'a [u32], permutation: &'a [u32]) -> impl Iterator<Item = u32> + Clone + 'a {
    points.iter().map(|&point| permutation[point as usize])
}
