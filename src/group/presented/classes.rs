//! Conjugacy, one layer at a time: the classes of the group, and the conjugates of an element that lie in
//! a subgroup.

use std::ops::Range;

use hashbrown::HashSet;

use super::{PcSubgroup, Presented, Word};
use crate::arithmetic::collect_terms;
use crate::runtime;

/// A class of the quotient by some layers: a member, and rows for its centraliser there.
type QuotientClass = (Word, Vec<Word>);

impl Presented {
    /// A member of each conjugacy class, with its size (Felsch and Neubüser 1979). `None` if there are more
    /// than `limit`.
    pub fn classes(&self, limit: usize) -> Option<Vec<(Word, u128)>> {
        let (words, mut classes) = (&self.words, vec![(Word::IDENTITY, Vec::new())]);
        for layer in &self.layers {
            let mut lifted = Vec::new();
            for part in classes.chunks(1024) {
                let above = runtime::map(part.len(), |i| self.lift_class(&part[i], layer));
                lifted.extend(above.into_iter().flatten());
                (lifted.len() <= limit).then_some(())?;
            }
            classes = lifted;
        }
        let prime = |&row: &Word| u128::from(words.prime(words.depth(row)));
        let size = |rows: &[Word]| words.order() / rows.iter().map(prime).product::<u128>();
        Some(Vec::from_iter(
            classes.iter().map(|(x, rows)| (*x, size(rows))),
        ))
    }

    /// Visits a member of each class, and keeps none.
    pub(super) fn for_each_class(&self, mut visit: impl FnMut(Word)) {
        let mut pending = vec![(0, (Word::IDENTITY, Vec::new()))];
        while let Some((number, class)) = pending.pop() {
            match self.layers.get(number) {
                Some(layer) => pending.extend(
                    self.lift_class(&class, layer)
                        .into_iter()
                        .map(|x| (number + 1, x)),
                ),
                None => visit(class.0),
            }
        }
    }

    /// The classes above one are the orbits of the preimage of its centraliser on the coset of the layer.
    fn lift_class(&self, (x, rows): &QuotientClass, layer: &Range<usize>) -> Vec<QuotientClass> {
        let words = &self.words;
        let own = layer.clone().map(|depth| words.generator(depth));
        let acting = Vec::from_iter(rows.iter().copied().chain(own));
        let act = |i: usize, y| words.head(words.conjugate(y, acting[i]), layer.end);
        let (mut met, mut found) = (HashSet::<Word>::new(), Vec::new());
        for y in words.all_on(layer.clone()).map(|n| words.mul(*x, n)) {
            if !met.remove(&y) {
                runtime::checkpoint();
                let (orbit, mut stabiliser) = words.orbit_and_stabiliser(&acting, y, act);
                (stabiliser.iter_mut()).for_each(|row| *row = words.head(*row, layer.end));
                met.extend(&orbit[1..]);
                found.push((y, stabiliser));
            }
        }
        found
    }
}

/// The cosets of a subgroup `S`, along the subgroups `S·N` for the terms `N` of the series.
pub struct PcCosets<'a> {
    subgroup: &'a PcSubgroup<'a>,
    /// Where the next term begins, and a transversal from one of those subgroups to the next.
    steps: Vec<(usize, Vec<Word>)>,
}

impl<'a> PcCosets<'a> {
    pub fn new(group: &Presented, subgroup: &'a PcSubgroup<'a>) -> Self {
        let step = |layer: &Range<usize>| {
            let free = layer.clone().filter(|&depth| !subgroup.has_depth(depth));
            (layer.end, Vec::from_iter(group.words.all_on(free)))
        };
        let steps = group.layers.iter().map(step);
        Self {
            subgroup,
            steps: steps.filter(|step| step.1.len() > 1).collect(),
        }
    }

    /// The conjugates `t⁻¹ x t` that lie in `S`, for one `t` in each coset `tS`, with how often each comes.
    /// An induced character is the sum over these.
    pub fn conjugates_inside(&self, x: Word) -> Vec<(Word, u64)> {
        let (words, mut found) = (self.subgroup.words(), vec![(x, 1)]);
        for (end, transversal) in &self.steps {
            runtime::checkpoint();
            let mut next = Vec::new();
            for (y, count) in found {
                let conjugates = transversal.iter().map(|&t| words.conjugate(y, t));
                // All agree with `y` modulo the next term if the layer is central.
                let is_inside = self.subgroup.contains_modulo(y, *end);
                let inside =
                    conjugates.filter(|&z| match words.head(z, *end) == words.head(y, *end) {
                        true => is_inside,
                        false => self.subgroup.contains_modulo(z, *end),
                    });
                next.extend(inside.map(|z| (z, count)));
            }
            collect_terms(&mut next);
            found = next;
        }
        found
    }
}
