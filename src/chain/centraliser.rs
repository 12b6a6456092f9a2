//! Centralisers and conjugacy, through a few *normal forms* in each class.
//!
//! At each level of the chain, an element `y` singles out a *cell* of the orbit, by a rule that
//! commutes with conjugation by the group of that level. Conjugating `y` so that a point of the cell
//! becomes the base point, level after level, gives a normal form. So conjugate elements have the same
//! set of normal forms, and two ways to the same form differ by an element of the centraliser. The
//! search is that of McKay (1981) for graphs, with the chain in the place of the symmetric group.

use hashbrown::HashMap;

use super::{Chain, Permutation, merge};
use crate::arithmetic::Random;
use crate::runtime;

/// The centraliser of some `x`.
pub struct Centraliser {
    pub generators: Vec<Permutation>,
    pub order: u128,
    /// All normal forms `x^g`, each with one `g`, both as base images.
    pub forms: HashMap<Vec<u32>, Vec<u32>>,
}

impl Chain {
    pub(super) fn centraliser(&self, x: &Permutation) -> Centraliser {
        let mut centraliser = Centraliser {
            generators: Vec::new(),
            order: 1,
            forms: HashMap::new(),
        };
        let order = self.explore(x, 0, Permutation::identity(self.degree), &mut centraliser);
        centraliser.order = order.expect("the first form is new");
        centraliser
    }

    /// The base images of some normal form `x^g`, and `g`.
    pub(super) fn normal_form(&self, x: &Permutation) -> (Vec<u32>, Permutation) {
        let mut g = Permutation::identity(self.degree);
        for (depth, level) in self.levels.iter().enumerate() {
            level.follow(self.cell(depth, &x.conjugate(&g))[0], &mut g);
        }
        (self.base_images(&x.conjugate(&g)), g)
    }

    /// Records the forms that `x^g` leads to from this depth on, and returns the order of its
    /// centraliser in the group of the level. If one of them is known then all are, and the search
    /// returns `None` with a new generator.
    fn explore(
        &self,
        x: &Permutation,
        depth: usize,
        g: Permutation,
        found: &mut Centraliser,
    ) -> Option<u128> {
        let y = x.conjugate(&g);
        let Some(level) = self.levels.get(depth) else {
            let form = self.base_images(&y);
            if let Some(earlier) = found.forms.get(&form) {
                let generator = g.times(&self.element(earlier).inverse());
                found.generators.push(generator);
                return None;
            }
            found.forms.insert(form, self.base_images(&g));
            return Some(1);
        };
        let cell = self.cell(depth, &y);
        // The orbits of the generators found below here, which centralise `y` after conjugation by `g`.
        let mut least = Permutation::identity(self.degree).images().to_vec();
        let (mut tried, mut stabiliser_order) = (Vec::new(), None);
        for &point in &cell {
            let joined = |&other: &u32| least[other as usize] == least[point as usize];
            if tried.iter().any(joined) {
                continue;
            }
            tried.push(point);
            let (known, mut next) = (found.generators.len(), g.clone());
            level.follow(point, &mut next);
            let order = self.explore(x, depth + 1, next, found);
            stabiliser_order = Some(stabiliser_order.or(order)?);
            for generator in &found.generators[known..] {
                merge(&mut least, &generator.conjugate(&g));
            }
        }
        let first = least[cell[0] as usize];
        let orbit = cell.iter().filter(|&&point| least[point as usize] == first);
        Some(stabiliser_order? * orbit.count() as u128)
    }

    /// The points of the orbit that have the rarest colour. A colour hashes what the group of the level
    /// can tell about the pairs `(p, p^y)` along the cycle. A collision only makes the cell larger.
    fn cell(&self, depth: usize, y: &Permutation) -> Vec<u32> {
        const RADIX: u64 = 0x9e37_79b9_7f4a_7c15;
        runtime::checkpoint();
        let (level, orbits) = (&self.levels[depth], self.orbits(depth));
        let suborbits = self.orbits(depth + 1);
        let letter = |point: u32| {
            let mut code = u64::from(orbits[point as usize]);
            if level.contains(point) {
                let image = level.path(point).fold(y.image(point), |p, s| s.image(p));
                code |= u64::from(suborbits[image as usize] + 1) << 32;
            }
            Random::new(code).below(u64::MAX)
        };
        let (mut coloured, mut letters) = (Vec::with_capacity(level.orbit.len()), Vec::new());
        y.for_each_cycle(|cycle| {
            if !cycle.iter().any(|&point| level.contains(point)) {
                return;
            }
            letters.clear();
            letters.extend(cycle.iter().map(|&point| letter(point)));
            let push = |word: u64, letter: u64| word.wrapping_mul(RADIX).wrapping_add(letter);
            let mut word = letters.iter().copied().fold(0, push);
            let overflow = RADIX.wrapping_pow(cycle.len() as u32);
            for (&point, &letter) in cycle.iter().zip(&letters) {
                if level.contains(point) {
                    coloured.push((word, point));
                }
                word = push(word, letter).wrapping_sub(letter.wrapping_mul(overflow));
            }
        });
        coloured.sort_unstable_by_key(|entry| entry.0);
        let cells = coloured.chunk_by(|a, b| a.0 == b.0);
        let rarest = cells.min_by_key(|cell| cell.len()).unwrap_or_default();
        rarest.iter().map(|entry| entry.1).collect()
    }
}
