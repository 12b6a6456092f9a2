//! Colours for the points of an orbit, which the group of its level keeps.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::level::Level;
use super::{Chain, Orbits};

/// A colour looks at so many other points.
pub const SIGHT: usize = 8;

/// So many points along a cycle, from the first on, that have one colour.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub colour: Colour,
    pub first: u32,
    pub length: u32,
}

/// A collision of hashes only makes a cell larger.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Colour {
    pub hash: u64,
    /// For how many later levels a point of this colour may settle the choice.
    pub settled: u32,
}

/// Those of the colour that leaves the fewest choices for each level that it settles. An eigenvector is rarer
/// than other vectors, but says less about a matrix.
pub fn rarest(stretches: &mut [Stretch]) -> &[Stretch] {
    stretches.sort_unstable_by_key(|stretch| stretch.colour);
    let cost = |cell: &&[Stretch]| {
        let size = cell.iter().map(|stretch| stretch.length).sum::<u32>();
        (
            u128::from(size).pow(4).ilog2() * 840 / (1 + cell[0].colour.settled),
            size,
        )
    };
    (stretches
        .chunk_by(|a, b| a.colour == b.colour)
        .min_by_key(cost))
    .unwrap_or_default()
}

pub fn mix(colour: u64, number: u32) -> u64 {
    (colour.rotate_left(23) ^ u64::from(number + 1)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

/// Invariants under the group of a level.
pub struct Colouring<'a> {
    level: &'a Level,
    /// The orbits of the stabiliser of the base point.
    suborbits: &'a Orbits,
}

impl<'a> Colouring<'a> {
    pub fn new(chain: &'a Chain, depth: usize) -> Self {
        Self {
            level: &chain.levels[depth],
            suborbits: chain.orbits(depth + 1),
        }
    }

    /// A hash of the orbits of the pairs of a `point` of the orbit with some `others`, and the number of those that
    /// the stabiliser of the point moves.
    #[inline]
    pub fn colour(&self, point: u32, others: &[u32]) -> (u64, usize) {
        let mut images = SmallVec::<[u32; SIGHT]>::from_slice(others);
        for step in self.level.path(point).take_while(|_| !others.is_empty()) {
            images
                .iter_mut()
                .for_each(|image| *image = step.image(*image));
        }
        let moved = images
            .iter()
            .filter(|&&image| self.suborbits.is_moved[image as usize])
            .count();
        (
            images
                .iter()
                .map(|&image| self.suborbits.least[image as usize])
                .fold(0, mix),
            moved,
        )
    }

    /// The points of the orbit that stand in the rarest way to the first of the `marks`, and among those to the
    /// next, and so on.
    pub fn rarest_beside(&self, marks: &[u32]) -> Cow<'a, [u32]> {
        let mut points = Cow::from(self.level.orbit.as_slice());
        for &mark in marks {
            let suborbit = |point| {
                let image = (self.level.path(point)).fold(mark, |image, step| step.image(image));
                self.suborbits.least[image as usize].into()
            };
            if points.len() > 1 {
                points = rarest_by(&points, suborbit).into();
            }
        }
        points
    }

    /// A hash of how a permutation with these `images` leads from one orbit of the stabiliser of `point` to another.
    pub fn survey(&self, point: u32, images: &[u32]) -> u64 {
        let mut labels = Vec::from_iter(0..images.len() as u32);
        for step in self.level.path(point) {
            labels
                .iter_mut()
                .for_each(|image| *image = step.image(*image));
        }
        labels
            .iter_mut()
            .for_each(|image| *image = self.suborbits.least[*image as usize]);
        let arrow = |(point, &image): (usize, &u32)| {
            let is_fixed = u64::from(point == image as usize);
            mix(mix(mix(is_fixed, labels[point]), labels[image as usize]), 0)
        };
        images
            .iter()
            .enumerate()
            .map(arrow)
            .fold(0, u64::wrapping_add)
    }
}

/// The `points` that have the rarest `hash`.
pub fn rarest_by(points: &[u32], mut hash: impl FnMut(u32) -> u64) -> Vec<u32> {
    let stretch = |&first: &u32| Stretch {
        colour: Colour {
            hash: hash(first),
            settled: 0,
        },
        length: 1,
        first,
    };
    let mut stretches = Vec::from_iter(points.iter().map(stretch));
    rarest(&mut stretches)
        .iter()
        .map(|stretch| stretch.first)
        .collect()
}
