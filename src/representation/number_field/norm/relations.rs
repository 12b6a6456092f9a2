//! Small numbers whose norms have small prime factors, and the search for a solution among their
//! products.
//!
//! If `a` is a norm, it is that of a number whose primes are those of `a` and some that generate the
//! class group. Enough relations generate all such numbers, up to `d`-th powers. Each relation counts
//! with all its conjugates, and those from a subfield of index `p` have the `p`-th root of the usual
//! norm.

use hashbrown::HashMap;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, ToPrimitive, Zero};

use super::equation::NormEquation;
use super::product::{ConjugatePower, ConjugateProduct};
use super::source::NumberSource;
use super::symbols::PowerClasses;
use super::{root, shorten};
use crate::arithmetic::{Field, ReducedRoots, primes};
use crate::cyclotomic::{AbelianField, Cyclotomic, IntegralBasis, Lift, reduce_all};
use crate::error::Result;
use crate::runtime;

/// The first round draws so many numbers from each source, and each later one twice as many.
const TRIALS: u64 = 64;

/// The first round allows primes up to this multiple of the degree, of which some twenty split.
const SMOOTHNESS: u64 = 128;

/// The first round has room for so many relations with all their conjugates, and tests so many at a time.
const CAPACITY: usize = 8;
const BATCH: usize = 8;

/// Each round takes so many more primes for the symbols, in case the earlier ones have let a false
/// power pass.
const PRIMES: usize = 5;

/// The prime factors of the wanted norm, but for one, must lie below this.
const TRIAL_DIVISORS: u64 = 1 << 20;

struct SmoothNumber {
    number: Cyclotomic,
    source: usize,
    /// Those of its absolute norm, ascending and repeated.
    primes: Vec<u64>,
}

pub struct RelationSearch<'a> {
    equation: &'a NormEquation,
    base: AbelianField,
    /// The wanted norm, times the `d`-th power of its denominator.
    wanted: Cyclotomic,
    /// Those that divide it or ramify.
    special: Vec<u64>,
    /// The first has all integers of the field.
    sources: Vec<NumberSource>,
    relations: Vec<SmoothNumber>,
    round: u32,
}

impl<'a> RelationSearch<'a> {
    /// `None` if the wanted norm cannot be factored.
    pub fn new(equation: &'a NormEquation) -> Result<Option<Self>> {
        let (field, base, d) = (&equation.field, equation.base(), equation.degree);
        let wanted = equation
            .norm
            .scaled(&equation.norm.denominator().pow(d as u32), &BigInt::one());
        let absolute = |roots: &ReducedRoots| {
            let mut conjugates = base
                .automorphisms()
                .into_iter()
                .map(|t| wanted.reduce(&roots.conjugate(t)));
            conjugates
                .try_fold(roots.field.one(), |norm, x| {
                    Some(roots.field.mul(&norm, &x?))
                })
                .map(|x| vec![x])
        };
        let absolute = Lift::new(&AbelianField::rationals(), base.conductor())
            .guess(&absolute)?
            .into_list();
        let Some(mut special) = prime_factors(absolute[0].numerator().into_parts().1) else {
            return Ok(None);
        };
        let (p, automorphisms) = (
            primes(d).next().expect("the extension is proper"),
            field.automorphisms(),
        );
        let subfields = automorphisms
            .into_iter()
            .filter(|&t| field.order_of(t) == p)
            .map(|t| field.fixed_under(t));
        let mut fields =
            Vec::from_iter(subfields.filter(|subfield| subfield.order_of(equation.sigma) == d));
        fields.sort_unstable();
        fields.dedup();
        let mut sources = Vec::new();
        for integers in [field].into_iter().chain(&fields).map(IntegralBasis::new) {
            let ideals = [None].into_iter().chain(special.iter().copied().map(Some));
            sources.extend(ideals.map(|below| NumberSource::new(&integers, below)));
        }
        special.extend(primes(field.conductor()));
        let relations = Vec::new();
        Ok(Some(Self {
            equation,
            base,
            wanted,
            special,
            sources,
            relations,
            round: 0,
        }))
    }

    /// One more round, which may end in a solution. It is cut short when it `is_late`.
    pub fn advance(&mut self, is_late: &dyn Fn() -> bool) -> Result<Option<Cyclotomic>> {
        for (source, own) in self.sources.iter_mut().enumerate() {
            let bound = (SMOOTHNESS * own.basis.field.degree()) << (self.round / 3);
            let found = |number, primes| {
                self.relations.push(SmoothNumber {
                    number,
                    source,
                    primes,
                })
            };
            own.collect(
                (0..TRIALS << self.round).take_while(|trial| trial % TRIALS != 0 || !is_late()),
                bound,
                found,
            );
        }
        self.round += 1;
        let largest = |relation: &SmoothNumber| {
            relation
                .primes
                .iter()
                .rev()
                .find(|p| !self.special.contains(p))
                .copied()
        };
        self.relations
            .sort_by_key(|relation| (largest(relation), relation.primes.len()));
        // A few relations settle a prime, and more of them only lengthen the system.
        let mut counts = HashMap::new();
        let is_needed = |relation: &&SmoothNumber| {
            let count = counts
                .entry((largest(relation), relation.source))
                .or_insert(0);
            *count += 1;
            *count <= (3 + self.round) * if largest(relation).is_some() { 1 } else { 3 }
        };
        let needed =
            self.without_singletons(Vec::from_iter(self.relations.iter().filter(is_needed)));
        let capacity = (CAPACITY * self.base.degree() as usize) << (self.round / 2);
        let mut classes = PowerClasses::new(
            &self.base,
            self.equation.degree,
            capacity,
            PRIMES * (1 + self.round as usize),
        );
        let Some(wanted) = classes.symbols(&self.wanted) else {
            return Ok(None);
        };
        let (mut norms, mut used) = (Vec::new(), Vec::new());
        for batch in needed.chunks(BATCH) {
            for (&relation, norm) in batch.iter().zip(self.norms(batch)?) {
                let symbols = classes.symbols(&norm).filter(|_| !classes.is_full());
                if symbols
                    .is_some_and(|symbols| classes.insert(used.len(), symbols, self.equation.order))
                {
                    norms.push(norm);
                    used.push(relation);
                }
            }
            if let Some(factors) = classes.complement(&wanted[0]) {
                return self.solve(&used, norms, factors);
            } else if classes.is_full() || is_late() {
                break;
            }
        }
        Ok(None)
    }

    fn norms(&self, relations: &[&SmoothNumber]) -> Result<Vec<Cyclotomic>> {
        let numbers = Vec::from_iter(relations.iter().map(|x| x.number.clone()));
        let norms = |roots: &ReducedRoots| {
            self.equation.automorphisms().try_fold(
                vec![roots.field.one(); numbers.len()],
                |norms, unit| {
                    let conjugates = reduce_all(&numbers, &roots.conjugate(unit))?;
                    Some(
                        norms
                            .iter()
                            .zip(&conjugates)
                            .map(|(a, b)| roots.field.mul(a, b))
                            .collect(),
                    )
                },
            )
        };
        Ok(Lift::new(&self.base, self.equation.order)
            .guess(&norms)?
            .into_list())
    }

    /// A prime that occurs once cannot cancel.
    fn without_singletons<'r>(&self, mut kept: Vec<&'r SmoothNumber>) -> Vec<&'r SmoothNumber> {
        loop {
            let (before, mut counts) = (kept.len(), HashMap::new());
            kept.iter()
                .flat_map(|relation| &relation.primes)
                .for_each(|p| *counts.entry(p).or_insert(0) += 1);
            kept.retain(|relation| {
                relation
                    .primes
                    .iter()
                    .all(|p| counts[p] > 1 || self.special.contains(p))
            });
            if kept.len() == before {
                return kept;
            }
        }
    }

    /// If a product `x` of the `relations` has `a N(x) = y^d`, then `y / x` has the norm `a`.
    fn solve(
        &self,
        relations: &[&SmoothNumber],
        mut norms: Vec<Cyclotomic>,
        mut factors: Vec<ConjugatePower>,
    ) -> Result<Option<Cyclotomic>> {
        let (equation, numbers) = (
            self.equation,
            Vec::from_iter(relations.iter().map(|x| x.number.clone())),
        );
        factors.push(ConjugatePower {
            number: norms.len(),
            unit: 1,
            exponent: 1,
        });
        norms.push(self.wanted.clone());
        let power = ConjugateProduct {
            numbers: &norms,
            factors: &factors,
        };
        let Some(y) = root::extract(&self.base, equation.degree, &power) else {
            return Ok(None);
        };
        let x = ConjugateProduct {
            numbers: &numbers,
            factors: &factors[..factors.len() - 1],
        };
        let mut primes = Vec::from_iter(
            relations
                .iter()
                .flat_map(|x| &x.primes)
                .chain(&self.special)
                .copied(),
        );
        primes.sort_unstable();
        primes.dedup();
        let short = shorten::quotient(equation, &self.sources[0].basis, &y, &x, &primes)?;
        Ok(Some(
            short.scaled(&BigInt::one(), equation.norm.denominator()),
        ))
    }
}

/// The distinct ones, if trial division leaves at most a power of a prime that fits a word.
fn prime_factors(mut n: BigUint) -> Option<Vec<u64>> {
    let mut factors = Vec::new();
    let prime_root = |n: &BigUint| {
        let root = |k: u32| {
            n.nth_root(k)
                .to_i64()
                .map(i64::unsigned_abs)
                .filter(|&p| BigUint::from(p).pow(k) == *n)
        };
        (1..=n.bits() as u32 / TRIAL_DIVISORS.ilog2())
            .filter_map(root)
            .find(|&p| primal_check::miller_rabin(p))
    };
    for p in 2..TRIAL_DIVISORS {
        runtime::checkpoint();
        if n.is_one() {
            return Some(factors);
        }
        factors.extend((&n % p).is_zero().then_some(p));
        while (&n % p).is_zero() {
            n /= p;
        }
    }
    factors.push(prime_root(&n)?);
    Some(factors)
}
