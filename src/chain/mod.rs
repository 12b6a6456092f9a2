//! Permutation groups that are not listed: a stabiliser chain (Sims 1970), and on it centralisers,
//! conjugacy classes and Sylow subgroups.
//!
//! Every group is built with its order known. Random elements then decide only how long a search
//! takes, never what it finds.

mod centraliser;
mod classes;
mod colours;
mod cosets;
mod frame;
pub mod graph;
mod level;
mod lines;
pub mod matrices;
mod orbits;
mod polycyclic;
mod products;
mod space;
mod sylow;
#[cfg(test)]
pub mod tests;

use std::sync::OnceLock;

pub use crate::group::Permutation;
pub use classes::ChainClasses;
pub use cosets::{CosetClasses, LocatedCoset};
pub use orbits::{Orbits, merge};
pub use polycyclic::PermutationPcgs;
pub use products::{ClassMembers, ProductCount};
pub use space::NormalSpace;

use self::level::Level;
use crate::arithmetic::Random;
use crate::error::{Error, OUTSIDE_GROUP, Result, refuse};
use crate::group::PermutationGroup;
use crate::group::random_products;
use crate::runtime;

/// Each orbit is kept by the generators of the later levels, so the last that is too short is a block. A chain
/// that is not complete thus holds at most half of the group, and after so many members in a row the order was
/// wrong.
const PATIENCE: usize = 1000;

/// A group with the stabilisers of the points `0`, of `0` and `1`, and so on, wherever these differ.
#[derive(Clone)]
pub struct Chain {
    degree: usize,
    levels: Vec<Level>,
    /// For the group of each level, and the trivial one.
    orbits: OnceLock<Vec<Orbits>>,
}

fn wrong_order() -> Error {
    Error::from("the permutations do not generate a group of the given order")
}

impl Chain {
    /// As [`Self::generated`], for data from outside: also an order that is too small is noticed.
    pub fn checked(generators: &[Permutation], order: u128) -> Result<Self> {
        let degree = generators.first().map_or(0, Permutation::degree);
        if generators.iter().any(|x| x.degree() != degree) {
            refuse!("the permutations differ in degree");
        }
        let chain = Self::generated(degree, generators, order)?;
        let samples = random_products(degree, generators, 1).take(32);
        let mut members = generators.iter().cloned().chain(samples);
        match members.all(|x| chain.contains(x)) {
            true => Ok(chain),
            false => Err(wrong_order()),
        }
    }

    pub fn check_members<'a>(
        &self,
        elements: impl IntoIterator<Item = &'a Permutation>,
    ) -> Result<()> {
        let inside = elements.into_iter().all(|x| self.contains(x.clone()));
        inside.then_some(()).ok_or(OUTSIDE_GROUP.into())
    }

    /// The span of `generators`, which has this order.
    pub fn generated(degree: usize, generators: &[Permutation], order: u128) -> Result<Self> {
        let samples = random_products(degree, generators, 0);
        Self::sifted(degree, samples, order, PATIENCE)
    }

    /// The span of the members with these base images, which has this order.
    fn subgroup(&self, generators: &[Vec<u32>], order: u128) -> Result<Self> {
        let generators = Vec::from_iter(generators.iter().map(|images| self.element(images)));
        Self::generated(self.degree, &generators, order)
    }

    /// The normal closure of some members, which has this order.
    pub fn normal_closure(&self, members: &[Permutation], order: u128) -> Result<Self> {
        let (mut random, mut product) = (Random::default(), Permutation::identity(self.degree));
        let samples = members.iter().cycle().map(|x| {
            if random.below(4) > 0 {
                product.append(&x.conjugate(&self.random_element(&mut random)));
            }
            product.clone()
        });
        let patience = PATIENCE * members.len().max(1);
        Self::sifted(self.degree, samples, order, patience)
    }

    /// Whether the span of `generators` has this order, given that it has no larger one. The answer may be
    /// a wrong no, with a chance near `2⁻³⁰`.
    pub fn seems_to_reach(generators: &[Permutation], order: u128) -> bool {
        let degree = generators.first().map_or(0, Permutation::degree);
        Self::sifted(degree, random_products(degree, generators, 0), order, 32).is_ok()
    }

    /// Products of one path from each level are distinct members. With `order` of them they are all.
    fn sifted(
        degree: usize,
        mut samples: impl Iterator<Item = Permutation>,
        order: u128,
        patience: usize,
    ) -> Result<Self> {
        let mut chain = Self::with_levels(degree, Vec::new());
        while chain.order() < order {
            let found = samples.by_ref().take(patience).find_map(|x| chain.sift(x));
            let (base, residue) = found.ok_or_else(wrong_order)?;
            let levels = &mut chain.levels;
            let depth = levels.partition_point(|level| level.base < base);
            if levels.get(depth).is_none_or(|level| level.base != base) {
                levels.insert(depth, Level::new(base, degree));
            }
            levels[depth].extend(residue).ok_or_else(wrong_order)?;
            for depth in (0..=depth).rev() {
                let (level, lower) = levels[depth..].split_first_mut().expect("it exists");
                let generators = || lower.iter().flat_map(|level| &level.generators);
                while let Some(x) = generators().find(|x| !level.is_kept_by(x)) {
                    level.extend(x.clone()).ok_or_else(wrong_order)?;
                }
            }
        }
        (chain.order() == order)
            .then_some(chain)
            .ok_or_else(wrong_order)
    }

    fn with_levels(degree: usize, levels: Vec<Level>) -> Self {
        Self {
            degree,
            levels,
            orbits: OnceLock::new(),
        }
    }

    /// What is left of `x` where the chain cannot divide it further, after the least point that it moves.
    fn sift(&self, mut x: Permutation) -> Option<(u32, Permutation)> {
        runtime::checkpoint();
        loop {
            let point = x.first_moved()?;
            let depth = self.levels.binary_search_by_key(&point, |level| level.base);
            match depth.map(|depth| &self.levels[depth]) {
                Ok(level) if level.contains(x.image(point)) => level.follow(x.image(point), &mut x),
                _ => return Some((point, x)),
            }
        }
    }

    pub fn contains(&self, x: Permutation) -> bool {
        x.degree() == self.degree && self.sift(x).is_none()
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    pub fn order(&self) -> u128 {
        let lengths = self.levels.iter().map(|level| level.orbit.len() as u128);
        lengths.fold(1, u128::saturating_mul)
    }

    pub fn generators(&self) -> impl Iterator<Item = &Permutation> {
        self.levels.iter().flat_map(|level| &level.generators)
    }

    pub fn random_element(&self, random: &mut Random) -> Permutation {
        let mut g = Permutation::identity(self.degree);
        for level in &self.levels {
            let number = random.below(level.orbit.len() as u64);
            level.follow(level.orbit[number as usize], &mut g);
        }
        g
    }

    /// In nanoseconds, for finding the class of an element; fitted to wreath products and classical groups.
    pub fn lookup_cost(&self) -> f64 {
        self.levels.len() as f64 * (600.0 + 5.0 * self.degree as f64)
    }

    pub fn base(&self) -> Vec<u32> {
        Vec::from_iter(self.levels.iter().map(|level| level.base))
    }

    /// They determine a member.
    pub fn base_images(&self, x: &Permutation) -> Vec<u32> {
        Vec::from_iter(self.levels.iter().map(|level| x.image(level.base)))
    }

    /// A member with these images of the first base points, which must exist.
    pub fn element(&self, base_images: &[u32]) -> Permutation {
        let mut inverse = Permutation::identity(self.degree);
        for (level, &image) in self.levels.iter().zip(base_images) {
            level.follow(inverse.image(image), &mut inverse);
        }
        inverse.inverse()
    }

    /// The same group with its elements numbered. Their base images are those of this chain.
    pub fn listed(&self) -> Result<PermutationGroup> {
        let identity = Permutation::identity(self.degree);
        let generators = self.generators().chain([&identity]);
        let images = Vec::from_iter(generators.cloned());
        let order = u64::try_from(self.order()).unwrap_or(u64::MAX);
        PermutationGroup::new(&images, &self.base(), order)
    }

    /// Those of the group of the level at this depth.
    pub fn orbits(&self, depth: usize) -> &Orbits {
        &(self.orbits).get_or_init(|| Orbits::of_levels(self.degree, &self.levels))[depth]
    }
}
