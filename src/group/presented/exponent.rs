//! The exponent: that of each Sylow subgroup, from the classes of its quotient by an abelian normal one.

use super::{PcSubgroup, Presented, Subquotient, Word};
use crate::arithmetic::inv_mod;
use crate::runtime;

impl Presented {
    pub fn exponent(&self) -> u128 {
        let mut primes = Vec::from_iter(self.words.primes());
        primes.sort_unstable();
        let of_sylow = |equal: &[u64]| match *equal {
            [p] => p.into(),
            _ => {
                let (sylow, trivial) = (self.sylow(equal[0]), PcSubgroup::trivial(&self.words));
                Subquotient::new(self, &sylow, &trivial)
                    .group
                    .largest_order()
            }
        };
        primes.chunk_by(u64::eq).map(of_sylow).product()
    }

    /// A Sylow `p`-subgroup. Going down, it takes in a layer of characteristic `p`, and is replaced by a
    /// complement at any other.
    fn sylow(&self, p: u64) -> PcSubgroup<'_> {
        let (words, trivial) = (&self.words, PcSubgroup::trivial(&self.words));
        let mut rows = Vec::new();
        for layer in &self.layers {
            let q = words.prime(layer.start);
            if q == p {
                rows.extend(layer.clone().map(|depth| words.generator(depth)));
                continue;
            }
            let mut complement = trivial.with_rows(words.pcgs().skip(layer.end));
            for i in (0..rows.len()).rev() {
                runtime::checkpoint();
                let normalising = |x, &c: &Word| {
                    let moved = words.conjugate(c, x);
                    let inside = words.left_quotient(complement.reduce(moved), moved);
                    words.mul(x, self.conjugator(moved, inside, p, q))
                };
                let x = rows[i + 1..].iter().rev().fold(rows[i], normalising);
                rows[i] = (complement.insert(words.pow(x, q))).expect("the row keeps its depth");
            }
        }
        trivial.with_rows(rows)
    }

    /// An element of a layer of characteristic `q` that conjugates `a` to `b` modulo the later layers, if
    /// the two agree modulo that layer and have one `p`-th power: the mean of the `a⁻ᵏ bᵏ`. It commutes
    /// with any subgroup that both normalise and act on alike.
    fn conjugator(&self, a: Word, b: Word, p: u64, q: u64) -> Word {
        let words = &self.words;
        let (mut term, mut sum) = (Word::IDENTITY, Word::IDENTITY);
        for _ in (1..p).take_while(|_| a != b) {
            runtime::checkpoint();
            term = words.left_quotient(a, words.mul(term, b));
            sum = words.mul(sum, term);
        }
        words.pow(sum, inv_mod(p, q))
    }

    /// If `t^e = 1`, then `b ↦ (t b)^e` is a homomorphism on an abelian normal subgroup. So `t` and its
    /// products with the rows have the largest order in the whole coset of a `p`-group.
    fn largest_order(&self) -> u128 {
        let words = &self.words;
        let abelian = self.maximal_abelian(&PcSubgroup::trivial(words), &PcSubgroup::whole(words));
        let quotient = Subquotient::new(self, &PcSubgroup::whole(words), &abelian);
        let mut largest = 1;
        quotient.group.for_each_class(|class| {
            let t = words.substitute(quotient.group.words.letters(class), &quotient.preimages);
            for x in abelian.rows().map(|b| words.mul(t, b)).chain([t]) {
                largest = largest.max(words.order_of(x));
            }
        });
        largest
    }
}
