//! Sylow subgroups, by way of the centralisers of elements of order `p` (Butler and Cannon 1989).

use super::{Chain, Permutation};
use crate::arithmetic::{Random, prime_part};
use crate::error::Result;
use crate::runtime;

impl Chain {
    pub fn sylow(&self, p: u64) -> Result<Self> {
        let part = prime_part(self.order(), p);
        if part == self.order() {
            return Ok(self.clone());
        }
        if !(self.levels[0].orbit.len() as u64).is_multiple_of(p) {
            return Self::with_levels(self.degree, self.levels[1..].to_vec()).sylow(p);
        }
        // The centraliser of any `p`-element holds the centre of a Sylow subgroup, so the walk
        // from one centraliser to the next comes to such a central element.
        let (mut random, mut last) = (Random::default(), None);
        loop {
            runtime::checkpoint();
            let x = last.as_ref().unwrap_or(self).random_element(&mut random);
            let order = x.order();
            if prime_part(u128::from(order), p) == part {
                return Self::generated(self.degree, &[x.pow(order / part as u64)], part);
            } else if !order.is_multiple_of(p) {
                continue;
            }
            let z = x.pow(order / p);
            let found = self.centraliser(&z);
            if found.order == self.order() {
                return self.sylow_over(&z, p, part);
            }
            let centraliser = self.subgroup(&found.generators, found.order)?;
            if found.order.is_multiple_of(part) {
                return centraliser.sylow(p);
            }
            last = Some(centraliser);
        }
    }

    /// The group permutes the cycles of a central `z` of order `p`, and the kernel is a `p`-group.
    fn sylow_over(&self, z: &Permutation, p: u64, part: u128) -> Result<Self> {
        let (mut cycle_of, mut starts) = (runtime::filled(0, self.degree), Vec::new());
        z.for_each_cycle(|cycle| {
            let number = starts.len() as u32;
            cycle.iter().for_each(|&a| cycle_of[a as usize] = number);
            starts.push(cycle[0]);
        });
        let count = starts.len();
        let on_cycles = |x: &Permutation| {
            Permutation::from_iter(starts.iter().map(|&a| cycle_of[x.image(a) as usize]))
        };
        // With the cycles ahead of the points, the chain passes through the kernel.
        let on_both = |x: &Permutation| on_cycles(x).beside(x);
        let on_points = |x: &Permutation| {
            Permutation::from_iter(x.images()[count..].iter().map(|&a| a - count as u32))
        };
        let generators = Vec::from_iter(self.generators().map(on_both));
        let both = Self::generated(count + self.degree, &generators, self.order())?;
        let depth = (both.levels).partition_point(|level| (level.base as usize) < count);
        let kernel = Self::with_levels(both.degree, both.levels[depth..].to_vec());

        let generators = Vec::from_iter(self.generators().map(on_cycles));
        let image = Self::generated(count, &generators, self.order() / kernel.order())?;
        let lift = |x| on_points(&both.element(&image.base_images(x)));
        let mut generators = Vec::from_iter(kernel.generators().map(on_points));
        let sylow = image.sylow(p)?;
        generators.extend(sylow.generators().map(lift));
        Self::generated(self.degree, &generators, part)
    }
}
