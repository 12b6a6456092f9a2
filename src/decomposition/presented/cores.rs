//! The core of the kernel of a character of an abelian normal subgroup.

use std::collections::BTreeMap;

use super::characters::{Orbit, evaluate, split};
use crate::group::{PcSubgroup, Presented, Word};
use crate::runtime;

/// The `orbits` of characters of an abelian normal subgroup, under the rows of their cores.
pub fn sort(
    group: &Presented,
    abelian: &PcSubgroup,
    orbits: Vec<Orbit>,
) -> BTreeMap<Vec<Word>, Vec<Orbit>> {
    let cores = Cores::new(group, abelian);
    let mut lots: BTreeMap<_, Vec<_>> = BTreeMap::new();
    let all = runtime::map(orbits.len(), |i| cores.of(&orbits[i]));
    for (core, orbit) in all.into_iter().zip(orbits) {
        runtime::checkpoint();
        lots.entry(core).or_default().push(orbit);
    }
    lots
}

/// How the generators of the group act on an abelian normal subgroup.
pub struct Cores<'a> {
    abelian: &'a PcSubgroup<'a>,
    /// For each generator that acts: the depth of each row that it moves, and the image's coordinates.
    actions: Vec<Vec<(usize, Word)>>,
}

impl<'a> Cores<'a> {
    pub fn new(group: &Presented, abelian: &'a PcSubgroup<'a>) -> Self {
        let action = |&g: &Word| {
            let moved = |depth| {
                let image = group.words.conjugate(abelian.row(depth), g);
                (image != abelian.row(depth)).then(|| (depth, abelian.coordinates(image)))
            };
            Vec::from_iter(abelian.depths().filter_map(moved))
        };
        let actions = group.generators().iter().map(action);
        Self {
            abelian,
            actions: actions.filter(|moved| !moved.is_empty()).collect(),
        }
    }

    /// The canonical rows of the common kernel of the conjugates of `μ`. A conjugate that does not cut it
    /// down lies in the span of those before it, and so do its own conjugates in that of theirs.
    pub fn of(&self, orbit: &Orbit) -> Vec<Word> {
        let (abelian, m) = (self.abelian, orbit.order);
        let words = abelian.words();
        // From the bottom up, each with its coordinates.
        let with_coordinates = |depth| (abelian.row(depth), words.generator(depth));
        let mut core = Vec::from_iter(abelian.depths().rev().map(with_coordinates));
        let mut pending = vec![orbit.values.clone()];
        while let Some(values) = pending.pop().filter(|_| !core.is_empty()) {
            let at = |coordinates| evaluate(words, &values, coordinates, m);
            if core.iter().all(|row| at(row.1) == 0) {
                continue;
            }
            let old = std::mem::take(&mut core);
            split(words, old.iter().map(|row| (row.0, at(row.1))), m, |row| {
                let known = old.iter().find(|known| known.0 == row).copied();
                core.push(known.unwrap_or_else(|| (row, abelian.coordinates(row))));
            });
            pending.extend(self.actions.iter().map(|moved| {
                let mut conjugate = values.clone();
                moved
                    .iter()
                    .for_each(|&(depth, image)| conjugate[depth] = at(image));
                conjugate
            }));
        }
        (PcSubgroup::trivial(words).with_rows(core.iter().map(|row| row.0))).canonical_rows()
    }
}
