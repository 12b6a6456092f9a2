//! The elements of a permutation group, found and recognised by their images of a base.

use std::hash::{BuildHasher, Hasher};

use hashbrown::DefaultHashBuilder;

use super::PermutationGroup;
use crate::error::{Error, Result};
use crate::group::Element;
use crate::runtime;

/// The bits of a slot that hold one more than an element. The others are bits of its hash.
const ELEMENT: u32 = 2 * PermutationGroup::MAX_ORDER as u32 - 1;

const VACANT: u32 = 0;

pub struct BaseImages {
    width: usize,
    /// Room for `order` elements, of which the first `count` are listed.
    images: Vec<u32>,
    order: usize,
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
            order,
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

    /// Continues the `table` of `x · permutation` over the elements listed so far, and lists the products
    /// that are new. Returns their `x`, in order.
    pub fn multiply(
        &mut self,
        table: &mut Vec<Element>,
        permutation: &[u32],
    ) -> Result<Vec<Element>> {
        const NEW: Element = Element(u32::MAX);
        let (start, count, width) = (table.len(), self.count, self.width);
        let product = |i: usize| moved(self.of(Element((start + i) as u32)), permutation);
        // In three passes no look-up waits for another, so the processor has many under way.
        let hashes = runtime::tabulate(count - start, |i| self.hash(product(i)));
        runtime::append(table, hashes.len(), |i| {
            self.candidates(hashes[i]).next().unwrap_or(NEW)
        });
        runtime::for_each_row(&mut table[start..], 1, |i, entry| {
            if entry[0] != NEW && !self.has_images(entry[0], product(i)) {
                entry[0] = self.find(product(i)).unwrap_or(NEW);
            }
        });
        // A generator permutes the elements, so the new products are distinct.
        let mut factors = Vec::new();
        runtime::gather(&mut factors, start..count, |x| {
            (table[x] == NEW).then_some(Element(x as u32))
        });
        if count + factors.len() > self.order {
            return Err(Error::input(
                "the permutations generate more elements than stated",
            ));
        }
        let (old, new) = self.images.split_at_mut(count * width);
        runtime::for_each_row(&mut new[..factors.len() * width], width, |i, row| {
            let images = moved(&old[factors[i].index() * width..], permutation);
            row.iter_mut()
                .zip(images)
                .for_each(|(entry, image)| *entry = image);
        });
        // On one thread: two would need atomic writes, each waiting for the other core's cache.
        for chunk in factors.chunks(1024) {
            runtime::checkpoint();
            for x in chunk {
                table[x.index()] = Element(self.count as u32);
                self.insert(hashes[x.index() - start], table[x.index()]);
                self.count += 1;
            }
        }
        Ok(factors)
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

pub fn moved<'a>(
    points: &'a [u32],
    permutation: &'a [u32],
) -> impl Iterator<Item = u32> + Clone + 'a {
    points.iter().map(|&point| permutation[point as usize])
}
