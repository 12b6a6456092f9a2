//! Subgroups, as induced polycyclic sequences.

use super::{Collector, Word};
use crate::arithmetic::inv_mod;
use crate::runtime;

/// A subgroup with one *row* for each depth at which it has an element. Rows have leading exponent 1,
/// and stay as they are when the subgroup grows.
#[derive(Clone)]
pub struct PcSubgroup<'a> {
    words: &'a Collector,
    /// By depth; the identity where there is none.
    rows: Vec<Word>,
    /// The bits of the depths that have a row.
    occupied: u128,
    order: u128,
}

impl<'a> PcSubgroup<'a> {
    pub fn trivial(words: &'a Collector) -> Self {
        Self {
            words,
            rows: vec![Word::IDENTITY; words.length()],
            occupied: 0,
            order: 1,
        }
    }

    pub fn whole(words: &'a Collector) -> Self {
        Self::trivial(words).with_rows(words.pcgs())
    }

    pub fn new(words: &'a Collector, generators: &[Word]) -> Self {
        let mut span = Self::trivial(words);
        span.extend(generators.iter().copied(), &[]);
        span
    }

    /// The same for a span of known `order`. Generators that have distinct depths need no closing.
    pub fn of_order(words: &'a Collector, generators: &[Word], order: u128) -> Self {
        let mut span = Self::trivial(words);
        generators.iter().for_each(|&x| _ = span.insert(x));
        match span.order == order {
            true => span,
            false => Self::new(words, generators),
        }
    }

    /// An overgroup, given its rows. Those at depths that have one already are passed over.
    pub fn with_rows(&self, rows: impl IntoIterator<Item = Word>) -> Self {
        let mut span = self.clone();
        for row in rows {
            if !span.has_depth(self.words.depth(row)) {
                span.set(row);
            }
        }
        span
    }

    fn set(&mut self, row: Word) {
        let depth = self.words.depth(row);
        self.rows[depth] = row;
        self.occupied |= self.words.mask(depth);
        self.order *= u128::from(self.words.prime(depth));
    }

    pub fn words(&self) -> &'a Collector {
        self.words
    }

    pub fn order(&self) -> u128 {
        self.order
    }

    pub fn has_depth(&self, depth: usize) -> bool {
        self.rows[depth] != Word::IDENTITY
    }

    /// From the top down.
    pub fn depths(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.rows.len()).filter(|&depth| self.has_depth(depth))
    }

    pub fn row(&self, depth: usize) -> Word {
        self.rows[depth]
    }

    /// From the top down.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = Word> {
        self.depths().map(|depth| self.rows[depth])
    }

    /// The rows at the depths that a subgroup lacks. They are a polycyclic sequence modulo a normal one.
    pub fn rows_above(&self, subgroup: &Self) -> Vec<Word> {
        let new = self.depths().filter(|&depth| !subgroup.has_depth(depth));
        new.map(|depth| self.rows[depth]).collect()
    }

    /// Divides `x` from the left by powers of rows for as long as that deepens it. Returns their
    /// exponents, spelt as a word, and what is left.
    fn sift(&self, mut x: Word) -> (Word, Word) {
        let mut exponents = 0;
        while let Some((depth, e)) = self.words.leading(x).filter(|x| self.has_depth(x.0)) {
            let (row, letter) = (self.rows[depth], self.words.letter(depth, e));
            exponents |= letter.0;
            x = match row == self.words.generator(depth) {
                true => Word(x.0 ^ letter.0),
                false => self.words.left_quotient(self.words.pow(row, e), x),
            };
        }
        (Word(exponents), x)
    }

    pub fn contains(&self, x: Word) -> bool {
        self.sift(x).1 == Word::IDENTITY
    }

    /// Whether `x` is a member modulo the generators from this `depth` on, which span a normal subgroup.
    pub(super) fn contains_modulo(&self, mut x: Word, depth: usize) -> bool {
        let words = self.words;
        while let Some((leading, e)) = words.leading(words.head(x, depth)) {
            if !self.has_depth(leading) {
                return false;
            }
            let power = words.pow(
                words.head(self.rows[leading], depth),
                words.prime(leading) - e,
            );
            x = words.mul(words.head(x, depth), words.head(power, depth));
        }
        true
    }

    /// The exponents of a member on the rows, spelt as a word.
    pub fn coordinates(&self, x: Word) -> Word {
        let (exponents, rest) = self.sift(x);
        assert_eq!(rest, Word::IDENTITY, "the element lies in the subgroup");
        exponents
    }

    /// The one element of the coset `x·U` that has no letter at the depth of a row.
    pub fn reduce(&self, x: Word) -> Word {
        self.clear(x, self.occupied)
    }

    fn clear(&self, mut x: Word, mask: u128) -> Word {
        let words = self.words;
        while let Some((depth, e)) = words.leading(Word(x.0 & mask)) {
            x = words.mul(x, words.pow(self.rows[depth], words.prime(depth) - e));
        }
        x
    }

    /// The reduced elements of all left cosets, the identity first.
    pub fn left_transversal(&self) -> impl Iterator<Item = Word> {
        (self.words).all_on((0..self.rows.len()).filter(|&depth| !self.has_depth(depth)))
    }

    /// `x, x^p, x^pq, …`, reduced, for an `x` that normalises this subgroup: each is the first power that
    /// lies deeper than the one before.
    pub fn powers_modulo(&self, x: Word) -> impl Iterator<Item = Word> {
        let words = self.words;
        let outside = |x| Some(self.reduce(x)).filter(|&x| x != Word::IDENTITY);
        std::iter::successors(outside(x), move |&x| {
            outside(words.pow(x, words.prime(words.depth(x))))
        })
    }

    /// The order modulo this subgroup of an `x` that normalises it.
    pub fn order_modulo(&self, x: Word) -> u128 {
        let prime = |x| u128::from(self.words.prime(self.words.depth(x)));
        self.powers_modulo(x).map(prime).product()
    }

    /// Rows that depend on the subgroup alone.
    pub fn canonical_rows(&self) -> Vec<Word> {
        let reduced = |depth| self.clear(self.rows[depth], self.occupied & !self.words.mask(depth));
        self.depths().map(reduced).collect()
    }

    /// The same subgroup on those rows, which are short.
    pub fn canonical(&self) -> Self {
        Self::trivial(self.words).with_rows(self.canonical_rows())
    }

    /// Adds a row for `x` unless it is a member. That gives a subgroup if `x` normalises this one and
    /// has prime order modulo it.
    pub fn insert(&mut self, x: Word) -> Option<Word> {
        let (words, rest) = (self.words, self.sift(x).1);
        let (depth, exponent) = words.leading(rest)?;
        let row = match exponent {
            1 => rest,
            _ => words.pow(rest, inv_mod(exponent, words.prime(depth))),
        };
        self.set(row);
        Some(row)
    }

    /// Adjoins `elements` and their conjugates under the group that the `conjugators` generate.
    pub fn extend(&mut self, elements: impl IntoIterator<Item = Word>, conjugators: &[Word]) {
        let words = self.words;
        let mut pending = Vec::from_iter(elements);
        while let Some(x) = pending.pop().filter(|_| self.order < words.order()) {
            if let Some(row) = self.insert(x) {
                runtime::checkpoint();
                let others = self.rows().chain(conjugators.iter().copied());
                pending.extend(others.map(|y| words.commutator(row, y)));
                // The row is a power of what was left of `x`, and may lack its part at another prime.
                pending.extend([words.pow(row, words.prime(words.depth(row))), x]);
            }
        }
    }

    /// A short generating list of the whole group.
    pub fn few_generators(words: &'a Collector) -> Vec<Word> {
        let mut span = Self::trivial(words);
        let is_needed = |&g: &Word| {
            let before = span.order;
            span.extend([g], &[]);
            span.order > before
        };
        words.pcgs().filter(is_needed).collect()
    }

    /// The commutator subgroup.
    pub fn derived(&self) -> Self {
        let (words, rows) = (self.words, Vec::from_iter(self.rows()));
        let mut derived = Self::trivial(words);
        // The commutators of a polycyclic sequence span a normal subgroup.
        for (i, &x) in rows.iter().enumerate().rev() {
            derived.extend(rows[i + 1..].iter().map(|&y| words.commutator(y, x)), &[]);
        }
        derived
    }

    /// Rows modulo a normal subgroup `X` for the elements of order `p` in the abelian quotient.
    pub fn torsion_above(&self, normal: &Self, p: u64) -> Vec<Word> {
        let words = self.words;
        // For each depth modulo `X`: a `p`-th power with leading exponent 1, and a root of it.
        let mut powers: Vec<Option<(Word, Word)>> = vec![None; words.length()];
        let mut torsion = Vec::new();
        'rows: for mut root in self.rows_above(normal).into_iter().rev() {
            let mut power = normal.reduce(words.pow(root, p));
            while let Some((depth, e)) = words.leading(power) {
                let prime = words.prime(depth);
                let Some((known, its_root)) = powers[depth] else {
                    let scaled = |x| words.pow(x, inv_mod(e, prime));
                    powers[depth] = Some((scaled(power), scaled(root)));
                    continue 'rows;
                };
                power = normal.reduce(words.mul(power, words.pow(known, prime - e)));
                root = words.mul(root, words.pow(its_root, prime - e));
            }
            torsion.push(root);
        }
        torsion.reverse();
        torsion
    }
}
