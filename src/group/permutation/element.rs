//! Permutations of `0..degree`, acting on the right.

use std::mem::replace;

use serde::Deserialize;

use crate::arithmetic::{Random, gcd};
use crate::error::{Error, Result};
use crate::runtime;
use crate::wire::{Packed, Position, expected};

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "Vec<Position>")]
pub struct Permutation(Vec<u32>);

impl TryFrom<Vec<Position>> for Permutation {
    type Error = Error;

    fn try_from(images: Vec<Position>) -> Result<Self> {
        Self::checked(images.iter().map(|point| point.0 as u32).collect())
            .ok_or_else(|| expected("a permutation"))
    }
}

/// From images that are known to be those of a permutation.
impl FromIterator<u32> for Permutation {
    fn from_iter<I: IntoIterator<Item = u32>>(images: I) -> Self {
        Self(Vec::from_iter(images))
    }
}

impl Permutation {
    pub fn identity(degree: usize) -> Self {
        Self::from_iter(0..degree as u32)
    }

    /// The permutation with these images, if they are one.
    pub fn checked(images: Vec<u32>) -> Option<Self> {
        let mut met = runtime::filled(false, images.len());
        let is_new = |&point: &u32| {
            met.get_mut(point as usize)
                .is_some_and(|m| !replace(m, true))
        };
        images.iter().all(is_new).then_some(Self(images))
    }

    /// Each as the list of its images, for GAP.
    pub fn packed(permutations: impl IntoIterator<Item = Self>) -> Packed {
        Packed::new((permutations.into_iter()).map(|x| x.0.into_iter().map(|point| point + 1)))
    }

    pub fn degree(&self) -> usize {
        self.0.len()
    }

    pub fn images(&self) -> &[u32] {
        &self.0
    }

    #[inline]
    pub fn image(&self, point: u32) -> u32 {
        self.0[point as usize]
    }

    /// The least point that is not fixed.
    pub fn first_moved(&self) -> Option<u32> {
        (0..self.degree() as u32).find(|&point| self.image(point) != point)
    }

    /// Multiplies by `other` on the right.
    pub fn append(&mut self, other: &Self) {
        self.0.iter_mut().for_each(|p| *p = other.image(*p));
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::from_iter(self.0.iter().map(|&point| other.image(point)))
    }

    /// This one, and `other` on further points.
    pub fn beside(&self, other: &Self) -> Self {
        let shifted = other.0.iter().map(|point| point + self.degree() as u32);
        self.0.iter().copied().chain(shifted).collect()
    }

    pub fn inverse(&self) -> Self {
        let mut inverse = Self(runtime::filled(0, self.degree()));
        inverse.set_to_inverse(self);
        inverse
    }

    pub fn set_to_inverse(&mut self, other: &Self) {
        (0..)
            .zip(&other.0)
            .for_each(|(p, &q)| self.0[q as usize] = p);
    }

    /// `g⁻¹ x g`.
    pub fn conjugate(&self, g: &Self) -> Self {
        let mut images = runtime::filled(0, self.degree());
        for (&point, &image) in g.0.iter().zip(&self.0) {
            images[point as usize] = g.image(image);
        }
        Self(images)
    }

    /// `x⁻¹ y⁻¹ x y`.
    pub fn commutator(&self, y: &Self) -> Self {
        self.inverse().times(&self.conjugate(y))
    }

    /// Visits each cycle, fixed points included.
    pub fn for_each_cycle(&self, mut visit: impl FnMut(&[u32])) {
        let (mut met, mut cycle) = (runtime::filled(false, self.degree()), Vec::new());
        for mut point in 0..self.degree() as u32 {
            while !replace(&mut met[point as usize], true) {
                cycle.push(point);
                point = self.image(point);
            }
            if !cycle.is_empty() {
                visit(&cycle);
                cycle.clear();
            }
        }
    }

    pub fn pow(&self, exponent: u64) -> Self {
        let mut images = runtime::filled(0, self.degree());
        self.for_each_cycle(|cycle| {
            let (front, back) = cycle.split_at((exponent % cycle.len() as u64) as usize);
            for (&point, &image) in cycle.iter().zip(back.iter().chain(front)) {
                images[point as usize] = image;
            }
        });
        Self(images)
    }

    /// The order, or the largest number if that is less.
    pub fn order(&self) -> u64 {
        runtime::checkpoint();
        let mut order = 1u64;
        self.for_each_cycle(|cycle| {
            let length = cycle.len() as u64;
            order = order.saturating_mul(length / gcd(order, length));
        });
        order
    }
}

/// Nearly uniform elements of the span of `generators`, by product replacement with an accumulator
/// (Celler, Leedham-Green, Murray, Niemeyer and O'Brien 1995). No answer depends on their quality.
pub fn random_products(
    degree: usize,
    generators: &[Permutation],
    seed: u64,
) -> impl Iterator<Item = Permutation> + use<> {
    const SLOTS: usize = 8;
    let mut slots = generators.to_vec();
    slots.resize(SLOTS.max(slots.len()), Permutation::identity(degree));
    let (count, mut random) = (slots.len(), Random::new(seed));
    let mut product = Permutation::identity(degree);
    let step = move || {
        runtime::checkpoint();
        let i = random.below(count as u64) as usize;
        let j = (i + 1 + random.below(count as u64 - 1) as usize) % count;
        slots[i] = slots[i].times(&slots[j]);
        product.append(&slots[i]);
        product.clone()
    };
    std::iter::repeat_with(step).skip(6 * count)
}
