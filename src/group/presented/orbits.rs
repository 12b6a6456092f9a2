//! Orbits and stabilisers along a polycyclic sequence, and the centralisers that they give.

use std::hash::Hash;

use hashbrown::HashMap;

use super::{Collector, PcSubgroup, Presented, Word};
use crate::runtime;

impl Collector {
    /// The orbit of `point`, and rows of its stabiliser, under the group with these `rows`, which may be
    /// taken modulo a normal subgroup that acts trivially. `act(i, x)` is `x` moved by row `i`, from the right.
    ///
    /// The orbit under the later rows is a block for the next. So that row either multiplies the
    /// length by its relative order, or fixes the point after a correction by later rows.
    pub fn orbit_and_stabiliser<P: Copy + Eq + Hash>(
        &self,
        rows: &[Word],
        point: P,
        act: impl Fn(usize, P) -> P,
    ) -> (Vec<P>, Vec<Word>) {
        let (mut orbit, mut positions) = (vec![point], HashMap::new());
        let mut stabiliser = Vec::with_capacity(rows.len());
        // The inverse of each row that has lengthened the orbit, with the length before.
        let mut steps: Vec<(Word, usize)> = Vec::new();
        for (i, &row) in rows.iter().enumerate().rev() {
            let image = act(i, point);
            if image == point {
                stabiliser.push(row);
            } else if let Some(&position) = positions.get(&image) {
                let back = |(x, rest): (Word, usize), &(inverse, length): &(Word, usize)| {
                    let undone = self.mul(x, self.pow(inverse, (rest / length) as u64));
                    (undone, rest % length)
                };
                stabiliser.push(steps.iter().rev().fold((row, position), back).0);
            } else {
                let length = orbit.len();
                let total = length * self.prime(self.depth(row)) as usize;
                let shorter = std::mem::replace(&mut orbit, runtime::with_capacity(total));
                orbit.extend(shorter);
                positions.reserve(total - length);
                for position in length..total {
                    runtime::checkpoint();
                    let next = match position == length {
                        true => image,
                        false => act(i, orbit[position - length]),
                    };
                    orbit.push(next);
                    positions.insert(next, position);
                }
                steps.push((self.inv(row), length));
            }
        }
        stabiliser.reverse();
        (orbit, stabiliser)
    }
}

impl Presented {
    /// Cuts the group with these `rows` down to the centraliser of `x` modulo a `normal` subgroup. The
    /// rows may be taken modulo a normal subgroup of that centraliser.
    ///
    /// The first layer in which a row moves `x` holds a whole orbit, modulo the later layers.
    pub fn centralise(&self, rows: &mut Vec<Word>, x: Word, normal: &PcSubgroup) {
        let (words, x) = (&self.words, normal.reduce(x));
        let conjugate = |y, g| normal.reduce(words.conjugate(y, g));
        let mut images = Vec::from_iter(rows.iter().map(|&g| conjugate(x, g)));
        loop {
            let moved = images.iter().fold(0, |bits, y| bits | (y.0 ^ x.0));
            let depth = words.depth(Word(moved));
            let Some(layer) = self.layers.iter().find(|layer| depth < layer.end) else {
                return;
            };
            let point = words.head(x, layer.end);
            let act = |i: usize, y: Word| match y == point {
                true => words.head(images[i], layer.end),
                false => words.head(conjugate(y, rows[i]), layer.end),
            };
            let (_, stabiliser) = words.orbit_and_stabiliser(rows, point, act);
            let image = |g: &Word| match rows.iter().position(|row| row == g) {
                Some(i) => images[i],
                None => conjugate(x, *g),
            };
            images = stabiliser.iter().map(image).collect();
            *rows = stabiliser;
        }
    }

    /// The members of `within` that commute with all `elements` modulo a `normal` subgroup. `known` is
    /// a normal subgroup of such members.
    pub fn centraliser<'a>(
        &self,
        within: &PcSubgroup<'a>,
        known: &PcSubgroup<'a>,
        elements: impl IntoIterator<Item = Word>,
        normal: &PcSubgroup,
    ) -> PcSubgroup<'a> {
        let mut rows = within.rows_above(known);
        for x in elements {
            if rows.is_empty() {
                break;
            }
            runtime::checkpoint();
            self.centralise(&mut rows, x, normal);
        }
        known.with_rows(rows)
    }
}
