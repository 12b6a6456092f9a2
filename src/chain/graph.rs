//! Whether some images of permutations extend to a homomorphism.
//!
//! They do if the pairs generate a group in which only the identity has a trivial permutation. The method of
//! Schreier and Sims, in the form of Knuth (1991), builds a stabiliser chain of that group, and so tests all
//! relations of a presentation.

use hashbrown::HashMap;

use super::Permutation;
use crate::runtime;

/// The group of the images.
pub trait Codomain {
    type Image: Clone + PartialEq;

    fn one(&self) -> Self::Image;
    fn times(&self, a: &Self::Image, b: &Self::Image) -> Self::Image;
    fn inverse(&self, a: &Self::Image) -> Option<Self::Image>;
}

struct GraphLevel<T> {
    base: u32,
    generators: Vec<(Permutation, T)>,
    orbit: Vec<u32>,
    /// For a member that takes the base to each point: the inverse of its permutation, and its own image.
    paths: HashMap<u32, (Permutation, T)>,
}

struct Graph<'a, C: Codomain> {
    codomain: &'a C,
    levels: Vec<GraphLevel<C::Image>>,
}

/// The permutations have one degree.
pub fn is_homomorphism<C: Codomain>(
    codomain: &C,
    source: &[Permutation],
    images: &[C::Image],
) -> bool {
    let levels = Vec::new();
    let (mut graph, one) = (Graph { codomain, levels }, codomain.one());
    (source.iter().zip(images)).all(|(x, image)| {
        codomain.inverse(image).is_some() && graph.admit(0, x.clone(), image, &one).is_some()
    })
}

impl<C: Codomain> Graph<'_, C> {
    /// Makes `x`, with the image `numerator / denominator`, a member from this `depth` on. `None` at a contradiction.
    fn admit(
        &mut self,
        depth: usize,
        x: Permutation,
        numerator: &C::Image,
        denominator: &C::Image,
    ) -> Option<()> {
        runtime::checkpoint();
        let codomain = self.codomain;
        if let Some(factors) = self.factors(depth, x.clone()) {
            let product = (factors.iter()).fold(denominator.clone(), |y, f| codomain.times(f, &y));
            return (product == *numerator).then_some(());
        }
        let image = codomain.times(numerator, &codomain.inverse(denominator)?);
        self.extend(depth, x, image)
    }

    /// The images of the paths whose product is `x`, from the right; if it is a member.
    fn factors(&self, depth: usize, mut x: Permutation) -> Option<Vec<&C::Image>> {
        let mut factors = Vec::new();
        for level in &self.levels[depth..] {
            if x.image(level.base) != level.base {
                let (back, image) = level.paths.get(&x.image(level.base))?;
                x.append(back);
                factors.push(image);
            }
        }
        x.first_moved().is_none().then_some(factors)
    }

    /// Adds a generator to a level, and the Schreier generators that are new to the next.
    fn extend(&mut self, depth: usize, x: Permutation, image: C::Image) -> Option<()> {
        if depth == self.levels.len() {
            let base = x.first_moved().expect("the identity is a member");
            let path = (Permutation::identity(x.degree()), self.codomain.one());
            self.levels.push(GraphLevel {
                base,
                generators: Vec::new(),
                orbit: vec![base],
                paths: [(base, path)].into(),
            });
        }
        let level = &mut self.levels[depth];
        level.generators.push((x, image));
        let (known, count, mut next) = (level.orbit.len(), level.generators.len(), 0);
        while let Some(&point) = self.levels[depth].orbit.get(next) {
            let first = if next < known { count - 1 } else { 0 };
            (first..count).try_for_each(|number| self.follow(depth, point, number))?;
            next += 1;
        }
        Some(())
    }

    /// Continues the path to a `point` by the generator with this `number`.
    fn follow(&mut self, depth: usize, point: u32, number: usize) -> Option<()> {
        let level = &mut self.levels[depth];
        let ((back, before), (step, after)) = (&level.paths[&point], &level.generators[number]);
        let mut x = back.inverse().times(step);
        let image = self.codomain.times(before, after);
        let end = x.image(level.base);
        let Some((back, other)) = level.paths.get(&end) else {
            level.orbit.push(end);
            level.paths.insert(end, (x.inverse(), image));
            return Some(());
        };
        x.append(back);
        let other = other.clone();
        self.admit(depth + 1, x, &image, &other)
    }
}
