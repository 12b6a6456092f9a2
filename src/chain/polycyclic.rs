//! A polycyclic presentation of a solvable group of permutations (Sims 1990).
//!
//! The subgroup grows by one normalising element of prime order at a time, and each multiplies the length
//! of one basic orbit by that prime. All tests need only the images of the base.

use hashbrown::HashMap;

use super::{Chain, Permutation};
use crate::arithmetic::{least_divisor, primes};
use crate::group::PcPresentation;
use crate::runtime;

/// A polycyclic generating sequence.
#[derive(Clone)]
pub struct PermutationPcgs {
    base: Vec<u32>,
    /// From the bottom up.
    steps: Vec<PcgsStep>,
    /// For each base point: the other points of its orbit, each with the step that first reached it.
    orbits: Vec<HashMap<u32, usize>>,
}

#[derive(Clone)]
struct PcgsStep {
    generator: Permutation,
    inverse: Permutation,
    prime: u64,
}

impl PermutationPcgs {
    /// For the solvable subgroup of `parent` with these `generators`.
    pub fn new(parent: &Chain, generators: &[Permutation]) -> Self {
        let base = parent.base();
        let mut pcgs = Self {
            orbits: vec![HashMap::new(); base.len()],
            steps: Vec::new(),
            base,
        };
        for x in generators {
            while !pcgs.contains(x) {
                let mut y = x.clone();
                while let Some(commutator) = pcgs.adjoin_closure(y, generators) {
                    y = commutator;
                }
            }
        }
        pcgs
    }

    /// Adjoins the normal closure of `x` if that is abelian modulo the span, which is normal. Otherwise
    /// returns a commutator in it that lies outside the span.
    fn adjoin_closure(
        &mut self,
        x: Permutation,
        generators: &[Permutation],
    ) -> Option<Permutation> {
        let (start, mut adjoined, mut pending) = (self.steps.len(), Vec::new(), vec![x]);
        while let Some(y) = pending.pop() {
            runtime::checkpoint();
            if self.contains(&y) {
                continue;
            }
            let mut commutators = adjoined.iter().map(|other| y.commutator(other));
            if let Some(commutator) = commutators.find(|c| self.length_for(c) > start) {
                self.steps.truncate(start);
                (self.orbits.iter_mut()).for_each(|orbit| orbit.retain(|_, step| *step < start));
                return Some(commutator);
            }
            self.adjoin(&y);
            pending.extend(generators.iter().map(|g| y.conjugate(g)));
            adjoined.push(y);
        }
        None
    }

    /// For an `x` that normalises the span.
    pub(super) fn adjoin(&mut self, x: &Permutation) {
        let mut order = least_divisor(x.order(), |n| self.contains(&x.pow(n)));
        while let Some(prime) = primes(order).next() {
            order /= prime;
            let mut generator = x.pow(order);
            let sifted = self.sift(self.images(&generator), |number| {
                generator.append(&self.steps[number].inverse)
            });
            let level = sifted.expect_err("the power lies outside the span");
            let mut points = Vec::from_iter(self.orbits[level].keys().copied());
            points.push(self.base[level]);
            for _ in 1..prime {
                points
                    .iter_mut()
                    .for_each(|point| *point = generator.image(*point));
                self.orbits[level].extend(points.iter().map(|&point| (point, self.steps.len())));
            }
            self.steps.push(PcgsStep {
                inverse: generator.inverse(),
                generator,
                prime,
            });
        }
    }

    fn images(&self, x: &Permutation) -> Vec<u32> {
        self.base.iter().map(|&point| x.image(point)).collect()
    }

    /// Divides the element with these base `images` by one step after another, and shows their numbers to `visit`.
    /// Returns the fewest steps that span it, or else the level at which it leaves the orbit.
    fn sift(&self, mut images: Vec<u32>, mut visit: impl FnMut(usize)) -> Result<usize, usize> {
        let mut length = 0;
        for (level, orbit) in self.orbits.iter().enumerate() {
            while images[level] != self.base[level] {
                let number = *orbit.get(&images[level]).ok_or(level)?;
                let step = &self.steps[number];
                (images[level..].iter_mut()).for_each(|point| *point = step.inverse.image(*point));
                length = length.max(number + 1);
                visit(number);
            }
        }
        Ok(length)
    }

    /// The fewest steps that span `x`; the largest number if none do.
    fn length_for(&self, x: &Permutation) -> usize {
        self.sift(self.images(x), |_| ()).unwrap_or(usize::MAX)
    }

    pub(super) fn contains(&self, x: &Permutation) -> bool {
        self.length_for(x) <= self.steps.len()
    }

    /// From the top down.
    pub fn generators(&self) -> impl Iterator<Item = &Permutation> {
        self.steps.iter().rev().map(|step| &step.generator)
    }

    /// Those of a member on the generators, if the group is abelian.
    pub(super) fn abelian_exponents(&self, x: &Permutation) -> Vec<u64> {
        let (mut exponents, top) = (vec![0; self.steps.len()], self.steps.len() - 1);
        self.sift(self.images(x), |number| exponents[top - number] += 1)
            .expect("it is a member");
        exponents
    }

    /// That of the normal word of a member, as in a presentation.
    pub fn number(&self, x: &Permutation) -> u128 {
        self.number_of_inverse(self.images(&x.inverse()))
    }

    /// The number of the normal word `w` for which `w⁻¹` has these base `images`. Its letters take `w⁻¹`
    /// down the series.
    fn number_of_inverse(&self, mut images: Vec<u32>) -> u128 {
        let mut number = 0;
        for (position, step) in self.steps.iter().enumerate().rev() {
            let mut excess = 0;
            let length = self.sift(images.clone(), |used| excess += u64::from(used == position));
            assert!(
                length.is_ok_and(|length| length <= position + 1),
                "the series is subnormal"
            );
            let exponent = (step.prime - excess) % step.prime;
            for _ in 0..exponent {
                (images.iter_mut()).for_each(|point| *point = step.generator.image(*point));
            }
            number = number * u128::from(step.prime) + u128::from(exponent);
        }
        number
    }

    pub fn presentation(&self) -> PcPresentation {
        let word = |factors: &[&Permutation]| {
            runtime::checkpoint();
            let image = |&point: &u32| factors.iter().fold(point, |point, x| x.image(point));
            self.number_of_inverse(self.base.iter().map(image).collect())
        };
        let row = |(position, g): (usize, &PcgsStep)| {
            let conjugate = |x: &PcgsStep| word(&[&g.inverse, &x.inverse, &g.generator]);
            let conjugates = self.steps[..position].iter().rev().map(conjugate);
            [word(&[&g.inverse.pow(g.prime)])]
                .into_iter()
                .chain(conjugates)
                .collect()
        };
        PcPresentation {
            relative_orders: self.steps.iter().rev().map(|step| step.prime).collect(),
            relations: self.steps.iter().enumerate().rev().map(row).collect(),
        }
    }
}
