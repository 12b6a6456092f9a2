//! Abelian normal subgroups: one that is maximal, and one of the largest order that a character allows.
//!
//! All lie in the Fitting subgroup `F`. If `X < A` are two of them, then `A/X` meets the centre of `F/X`,
//! so the ways to enlarge `X` are found there.

use hashbrown::HashSet;

use super::{PcSubgroup, Presented, Word};
use crate::arithmetic::prime_part;
use crate::runtime;

impl Presented {
    /// The largest nilpotent normal subgroup. Going down, it keeps of a layer of characteristic `q` the
    /// centraliser and its own Sylow `q`-subgroup.
    pub fn fitting(&self) -> PcSubgroup<'_> {
        let (words, trivial) = (&self.words, PcSubgroup::trivial(&self.words));
        let mut fitting = PcSubgroup::whole(words);
        let from = |depth| trivial.with_rows(words.pcgs().skip(depth));
        for layer in &self.layers {
            let q = words.prime(layer.start);
            let above = fitting.depths().take_while(|&depth| depth < layer.start);
            let others = Vec::from_iter(above.map(|d| words.prime(d)).filter(|&p| p != q));
            if others.is_empty() {
                continue;
            }
            let own = layer.clone().map(|depth| words.generator(depth));
            let mut kept = self.centraliser(&fitting, &from(layer.start), own, &from(layer.end));
            let q_part = |x| others.iter().fold(x, |x, &p| words.pow(x, p));
            kept.extend(fitting.rows_above(&kept).into_iter().map(q_part), &[]);
            fitting = kept;
        }
        fitting
    }

    /// The centraliser of an abelian normal subgroup, given a group `within` that holds it and centralises
    /// the subgroup `inner`.
    fn centraliser_of<'a>(
        &self,
        abelian: &PcSubgroup<'a>,
        inner: &PcSubgroup<'a>,
        within: &PcSubgroup<'a>,
    ) -> PcSubgroup<'a> {
        let trivial = PcSubgroup::trivial(&self.words);
        self.centraliser(within, abelian, abelian.rows_above(inner), &trivial)
    }

    /// The centre of a normal subgroup, given a normal subgroup `known` of it.
    pub fn centre_of<'a>(
        &self,
        subgroup: &PcSubgroup<'a>,
        known: &PcSubgroup<'a>,
    ) -> PcSubgroup<'a> {
        let trivial = PcSubgroup::trivial(&self.words);
        self.centraliser(subgroup, known, subgroup.rows_above(known), &trivial)
    }

    /// A maximal abelian normal subgroup above `start`, whose centraliser lies in `within`.
    pub fn maximal_abelian<'a>(
        &'a self,
        start: &PcSubgroup<'a>,
        within: &PcSubgroup<'a>,
    ) -> PcSubgroup<'a> {
        let (words, trivial) = (&self.words, PcSubgroup::trivial(&self.words));
        let mut abelian = start.clone();
        let mut centraliser = self.centraliser_of(start, &trivial, within);
        // The lowest layer of the centraliser will do as long as it is abelian.
        loop {
            let mut rows = centraliser.rows_above(&abelian);
            let Some(depth) = rows.last().map(|&x| words.depth(x)) else {
                return abelian;
            };
            let layer = &self.layers[self.layers.partition_point(|layer| layer.end <= depth)];
            rows.retain(|&x| words.depth(x) >= layer.start);
            if !self.all_commute(&rows) {
                break;
            }
            let larger = abelian.with_rows(rows);
            centraliser = self.centraliser_of(&larger, &abelian, &centraliser);
            abelian = larger;
        }

        let fitting = self.fitting();
        centraliser = self.centraliser_of(&abelian, &trivial, &fitting);
        loop {
            let central = self.central_above(&abelian, &centraliser, &fitting);
            let mut larger = self.centre_of(&central, &abelian);
            if larger.order() == abelian.order() {
                let mut primes = Vec::from_iter(words.primes());
                primes.sort_unstable();
                primes.dedup();
                let found = (primes.into_iter())
                    .find_map(|p| self.enlargements(&abelian, &central, p).next());
                let Some(found) = found else { return abelian };
                larger = found;
            }
            centraliser = self.centraliser_of(&larger, &abelian, &centraliser);
            abelian = larger;
        }
    }

    fn all_commute(&self, rows: &[Word]) -> bool {
        (0..rows.len()).all(|i| rows[..i].iter().all(|&y| self.words.commute(rows[i], y)))
    }

    /// The part of the `centraliser` of `X` in `F` that is central in `F/X`.
    fn central_above<'a>(
        &self,
        abelian: &PcSubgroup<'a>,
        centraliser: &PcSubgroup<'a>,
        fitting: &PcSubgroup<'a>,
    ) -> PcSubgroup<'a> {
        let generators = match fitting.order() == self.order() {
            true => self.generators().to_vec(),
            false => fitting.rows_above(abelian),
        };
        self.centraliser(centraliser, abelian, generators, abelian)
    }

    /// The abelian ones among the normal closures of `X` and a subgroup of order `p` in `central/X`.
    fn enlargements<'a>(
        &'a self,
        abelian: &PcSubgroup<'a>,
        central: &PcSubgroup<'a>,
        p: u64,
    ) -> impl Iterator<Item = PcSubgroup<'a>> {
        let (words, basis) = (&self.words, central.torsion_above(abelian, p));
        let rank = basis.len();
        let lines = (0..rank).rev().flat_map(move |first| {
            (0..u128::from(p).pow((rank - first - 1) as u32)).map(move |number| (first, number))
        });
        lines.filter_map(move |(first, mut number)| {
            runtime::checkpoint();
            let mut x = basis[first];
            for &y in &basis[first + 1..] {
                x = words.mul(x, words.pow(y, (number % u128::from(p)) as u64));
                number /= u128::from(p);
            }
            self.abelian_closure(abelian, x)
        })
    }

    /// The normal closure of `X` and `x`, which is elementary abelian modulo `X`, if it is abelian.
    fn abelian_closure<'a>(&self, abelian: &PcSubgroup<'a>, x: Word) -> Option<PcSubgroup<'a>> {
        let mut closure = abelian.clone();
        let (mut rows, mut next) = (Vec::from_iter(closure.insert(x)), 0);
        while let Some(&row) = rows.get(next) {
            next += 1;
            for &g in self.generators() {
                if let Some(new) = closure.insert(self.words.conjugate(row, g)) {
                    rows.iter()
                        .all(|&y| self.words.commute(new, y))
                        .then_some(())?;
                    rows.push(new);
                }
            }
        }
        Some(closure)
    }

    /// An abelian normal subgroup of this `order`, which the order of each of them divides, if there is
    /// one. Its Sylow subgroups do not constrain each other.
    pub fn abelian_of_order(&self, order: u128) -> Option<PcSubgroup<'_>> {
        let fitting = self.fitting();
        if !fitting.order().is_multiple_of(order) {
            return None;
        }
        let centre = self.centre_of(&fitting, &PcSubgroup::trivial(&self.words));
        let mut found = (centre, fitting.clone());
        for p in self.words.primes() {
            let mut search = AbelianSearch {
                group: self,
                fitting: &fitting,
                p,
                order: prime_part(order, p),
                seen: HashSet::new(),
            };
            found = search.visit(found.0, found.1)?;
        }
        Some(found.0)
    }
}

/// For an abelian normal subgroup whose Sylow `p`-subgroup has the largest conceivable `order`.
struct AbelianSearch<'a, 'b> {
    group: &'a Presented,
    fitting: &'b PcSubgroup<'a>,
    p: u64,
    order: u128,
    seen: HashSet<Vec<Word>>,
}

impl<'a> AbelianSearch<'a, '_> {
    /// A solution above `X`, with its centraliser in `F`, given that of `X`.
    fn visit(
        &mut self,
        abelian: PcSubgroup<'a>,
        centraliser: PcSubgroup<'a>,
    ) -> Option<(PcSubgroup<'a>, PcSubgroup<'a>)> {
        let (group, p) = (self.group, self.p);
        if prime_part(abelian.order(), p) == self.order {
            return Some((abelian, centraliser));
        }
        if prime_part(centraliser.order(), p) < self.order
            || !self.seen.insert(centraliser.canonical_rows())
        {
            return None;
        }
        // A solution is maximal, so it holds whatever centralises it.
        let abelian = group.centre_of(&centraliser, &abelian);
        if prime_part(abelian.order(), p) == self.order {
            return Some((abelian, centraliser));
        }
        let central = group.central_above(&abelian, &centraliser, self.fitting);
        for larger in group.enlargements(&abelian, &central, p) {
            let forced = self.loses_nothing(&larger.rows_above(&abelian), &centraliser);
            let smaller = group.centraliser_of(&larger, &abelian, &centraliser);
            let found = self.visit(larger, smaller);
            if found.is_some() || forced {
                return found;
            }
        }
        None
    }

    /// Whether the commutators of the `new` rows of `Y` with the centraliser of `X` lie in one group of
    /// order `p`. Then they pair a solution `A` with `Y`, and `Y·C_A(Y)` is as large as `A`.
    fn loses_nothing(&self, new: &[Word], centraliser: &PcSubgroup) -> bool {
        let words = &self.group.words;
        let mut commutators = PcSubgroup::trivial(words);
        new.iter().all(|&y| {
            centraliser.rows().all(|c| {
                commutators.insert(words.commutator(y, c));
                commutators.order() <= self.p.into()
            })
        })
    }
}
