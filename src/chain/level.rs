//! One level of a stabiliser chain: an orbit, with a way from each of its points to the base point.

use super::Permutation;
use crate::runtime;

const OUTSIDE: u8 = u8::MAX;

/// Shortcuts are added only up to this many steps, which leaves room for the generators.
const MAX_STEPS: usize = 64;

#[derive(Clone)]
pub(super) struct Level {
    pub base: u32,
    /// They fix all points below `base`.
    pub generators: Vec<Permutation>,
    /// Ascending in the distance from `base`.
    pub orbit: Vec<u32>,
    /// The generators and some products of them, each next to its inverse.
    steps: Vec<Permutation>,
    /// For each point, the step that takes it nearer to `base`.
    directions: Vec<u8>,
}

impl Level {
    pub fn new(base: u32, degree: usize) -> Self {
        let mut level = Self {
            base,
            generators: Vec::new(),
            orbit: Vec::new(),
            steps: Vec::new(),
            directions: runtime::filled(OUTSIDE, degree),
        };
        level.search();
        level
    }

    pub fn contains(&self, point: u32) -> bool {
        self.directions[point as usize] != OUTSIDE
    }

    /// Permutations whose product takes a point of the orbit to the base point.
    #[inline]
    pub fn path(&self, point: u32) -> impl Iterator<Item = &Permutation> {
        self.path_with_inverses(point).map(|[step, _]| step)
    }

    #[inline]
    pub fn path_with_inverses(&self, mut point: u32) -> impl Iterator<Item = [&Permutation; 2]> {
        std::iter::from_fn(move || {
            (point != self.base).then(|| {
                let number = usize::from(self.directions[point as usize]);
                point = self.steps[number].image(point);
                [&self.steps[number], &self.steps[number ^ 1]]
            })
        })
    }

    /// Whether `x` keeps the orbit.
    pub fn is_kept_by(&self, x: &Permutation) -> bool {
        (self.orbit.iter()).all(|&point| self.contains(x.image(point)))
    }

    /// Multiplies `g` by that product.
    pub fn follow(&self, point: u32, g: &mut Permutation) {
        self.path(point).for_each(|step| g.append(step));
    }

    /// Adjoins a generator, and then the longest path as a single step until all paths are short.
    /// `None` if there is no room for it.
    pub fn extend(&mut self, generator: Permutation) -> Option<()> {
        if self.steps.len() + 2 >= usize::from(OUTSIDE) {
            return None;
        }
        runtime::demand_room::<u32>(MAX_STEPS * generator.degree());
        let mut step = generator.clone();
        self.generators.push(generator);
        loop {
            self.steps.extend([step.inverse(), step]);
            self.search();
            let farthest = self.orbit[self.orbit.len() - 1];
            let allowed = 2 + self.orbit.len().ilog2() as usize / 2;
            if self.path(farthest).count() <= allowed || self.steps.len() >= MAX_STEPS {
                return Some(());
            }
            step = Permutation::identity(self.directions.len());
            self.follow(farthest, &mut step);
        }
    }

    /// Finds the orbit breadth first.
    fn search(&mut self) {
        runtime::checkpoint();
        self.directions.fill(OUTSIDE);
        self.directions[self.base as usize] = 0;
        self.orbit = vec![self.base];
        let mut next = 0;
        while let Some(&point) = self.orbit.get(next) {
            next += 1;
            for (number, step) in self.steps.iter().enumerate() {
                let image = step.image(point);
                if !self.contains(image) {
                    self.directions[image as usize] = number as u8 ^ 1;
                    self.orbit.push(image);
                }
            }
        }
    }
}
