//! From any presentation to one with small layers.

use std::sync::OnceLock;

use super::{Collector, PcSubgroup, Presented, Word};
use crate::runtime;

impl Presented {
    /// The group of `words` on a refinement of its derived series, and each new generator as an old word.
    pub fn along_derived_series(words: &Collector) -> (Self, Vec<Word>) {
        Self::rewriting(words, &mut [])
    }

    /// The same, and some `elements` become new words.
    pub fn rewriting(words: &Collector, elements: &mut [Word]) -> (Self, Vec<Word>) {
        let next = |term: &PcSubgroup<'_>| term.order() > 1;
        let series =
            std::iter::successors(Some(PcSubgroup::whole(words)), |term| Some(term.derived()));
        let series = Vec::from_iter(series.take_while(next));
        let generators = PcSubgroup::few_generators(words);

        // The new generators and their layers, from the bottom up.
        let (mut below, mut pcgs, mut layers) =
            (PcSubgroup::trivial(words), Vec::new(), Vec::new());
        for term in series.iter().rev() {
            while let Some(&x) = term.rows_above(&below).last() {
                let layer = small_layer(&below, x, &generators);
                let end = words.length() - pcgs.len();
                layers.push(end - layer.len()..end);
                below = below.with_rows(layer.iter().copied());
                pcgs.extend(layer);
            }
        }
        pcgs.reverse();
        layers.reverse();

        let mut new_depths = vec![0; pcgs.len()];
        for (new, &x) in pcgs.iter().enumerate() {
            new_depths[words.depth(x)] = new;
        }
        // Of the rows in a product, the first in the new order gives the leading letter.
        let rewrite = |own: &Collector, mut x: Word| {
            own.spell(std::iter::from_fn(|| {
                let letters = words.letters(below.coordinates(x));
                let (depth, e) = letters.map(|(old, e)| (new_depths[old], e)).min()?;
                x = words.left_quotient(words.pow(pcgs[depth], e), x);
                Some((depth, e))
            }))
        };
        let primes = Vec::from_iter(pcgs.iter().map(|&x| words.prime(words.depth(x))));
        let own = Collector::new(&primes, |own, i, j| match i == j {
            true => rewrite(own, words.pow(pcgs[i], primes[i])),
            false => rewrite(own, words.conjugate(pcgs[j], pcgs[i])),
        });
        elements.iter_mut().for_each(|x| *x = rewrite(&own, *x));
        let group = Self {
            words: own,
            layers,
            generators: OnceLock::new(),
        };
        (group, pcgs)
    }
}

/// Rows for a normal subgroup just above `below`, inside the normal closure of `x`, which has prime order
/// and commutes with its conjugates modulo `below`.
///
/// It need not be minimal, but commutators nearly always lead to one that is, and in a `p`-group always.
fn small_layer(below: &PcSubgroup, mut x: Word, generators: &[Word]) -> Vec<Word> {
    let words = below.words();
    let commutators = |x, by: &[Word]| {
        let all = by.iter().map(|&g| below.reduce(words.commutator(x, g)));
        Vec::from_iter(all.filter(|&y| y != Word::IDENTITY))
    };
    for _ in 0..words.length() {
        let deepest = (commutators(x, generators).into_iter()).max_by_key(|&y| words.depth(y));
        let Some(y) = deepest else { break };
        x = y;
    }
    let closure = |x| {
        runtime::checkpoint();
        let mut span = below.clone();
        let (mut rows, mut next) = (Vec::from_iter(span.insert(x)), 0);
        while let Some(&row) = rows.get(next) {
            next += 1;
            let images = generators.iter().map(|&g| words.conjugate(row, g));
            rows.extend(images.filter_map(|y| span.insert(below.reduce(y))));
        }
        rows
    };
    let (pcgs, mut layer) = (Vec::from_iter(words.pcgs()), closure(below.reduce(x)));
    loop {
        let others = (layer[1..].iter().copied()).chain(commutators(layer[0], &pcgs));
        let mut closures = others.take_while(|_| layer.len() > 1).map(closure);
        match closures.find(|other| other.len() < layer.len()) {
            Some(smaller) => layer = smaller,
            None => return layer,
        }
    }
}
