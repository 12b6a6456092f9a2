//! What the modules that are induced from one subgroup `H` have in common.

use crate::group::{Element, Group, Subgroup};
use crate::runtime;
use crate::shoda::CyclicPair;

/// The cosets of `H`, and those of `H′` in `H`. All linear characters of `H` can share them.
pub struct CosetTable {
    /// The identity first.
    pub transversal: Vec<Element>,
    /// One element of each coset of `H′`, the identity first.
    quotient: Vec<Element>,
    /// The positions in these two lists for each element `h t`.
    pub places: Vec<[u32; 2]>,
}

impl CosetTable {
    pub fn new(group: &dyn Group, pair: &CyclicPair) -> Self {
        const UNKNOWN: [u32; 2] = [u32::MAX; 2];
        let mut subgroup = Subgroup::derived(group, &pair.subgroup);
        let size = subgroup.elements().len();
        pair.subgroup
            .iter()
            .for_each(|&x| subgroup.extend_cyclically(x));
        let (mut places, mut transversal) =
            (runtime::filled(UNKNOWN, group.order() as usize), Vec::new());
        for t in group.elements() {
            if places[t.index()] != UNKNOWN {
                continue;
            }
            let coset = transversal.len() as u32;
            transversal.push(t);
            for (label, part) in (0..).zip(subgroup.elements().chunks(size)) {
                runtime::checkpoint();
                for &h in part {
                    let x = if coset == 0 { h } else { group.mul(h, t) };
                    places[x.index()] = [coset, label];
                }
            }
        }
        let quotient = subgroup.elements().iter().step_by(size).copied().collect();
        Self {
            transversal,
            quotient,
            places,
        }
    }

    pub fn is_that_of(&self, pair: &CyclicPair) -> bool {
        self.places.len() as u64 == pair.subgroup_order() * self.transversal.len() as u64
            && pair.subgroup.iter().all(|x| self.places[x.index()][0] == 0)
    }

    /// That of the character of `pair` on each coset of `H′`. The kernel is listed first, and then its
    /// cosets.
    pub fn logarithms(&self, group: &dyn Group, pair: &CyclicPair) -> Vec<u32> {
        let (mut logarithms, mut listed) = (
            runtime::filled(u32::MAX, self.quotient.len()),
            vec![Element::IDENTITY],
        );
        logarithms[0] = 0;
        let label = |x: Element| self.places[x.index()][1] as usize;
        for (x, step) in pair
            .kernel
            .iter()
            .map(|&k| (k, 0))
            .chain([(pair.cycle.generator, 1)])
        {
            let (size, mut power, mut logarithm) = (listed.len(), x, step);
            while logarithms[label(power)] == u32::MAX {
                runtime::checkpoint();
                let start = listed.len();
                listed.extend_from_within(..size);
                group.mul_each(power, &mut listed[start + 1..]);
                listed[start] = power;
                listed[start..]
                    .iter()
                    .for_each(|&y| logarithms[label(y)] = logarithm);
                (power, logarithm) = (group.mul(power, x), logarithm + step);
            }
        }
        logarithms
    }
}
