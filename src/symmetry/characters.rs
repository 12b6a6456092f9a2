//! The irreducible characters in a representation, and their Galois classes over the field.
//!
//! Modulo a prime with enough roots of unity, the representation splits as it does over the complex numbers. A few
//! words in the generators tell its constituents apart, and there the eigenvalues give exact values. These name a
//! constituent modulo every prime, and show its conjugates. No polynomial is factored in characteristic zero.

use std::sync::Arc;

use hashbrown::{HashMap, HashSet};

use super::given::Acting;
use super::memo::AtPrimes;
use super::orders::{common_multiple, infinite};
use crate::arithmetic::{PrimeField, Random, ReducedRoots, Residue, lcm};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::error::{Result, fault, refuse};
use crate::runtime;

/// The primes are 1 modulo a number of at most this size, which leaves millions of candidates.
const MAX_ROOTS: u64 = 1 << 38;

/// The eigenvalues of a word are sought among so many roots of unity at most.
const MAX_WORD_ORDER: u64 = 1 << 22;

/// So many primes are tried. Each brings in the orders of some more random elements.
const ATTEMPTS: usize = 32;

/// The letters of a random word, beyond two for each generator.
const LETTERS: usize = 20;

/// A generator, and a scalar that is added to it.
pub type Binomial = (usize, Residue);

/// A representation that can be split modulo primes.
pub trait Splittable: Sync {
    /// Its absolutely irreducible constituents modulo one prime.
    type Split: Send + Sync;

    fn acting(&self) -> &dyn Acting;
    /// The orders of the initial parts of a word. It is an error if one is infinite.
    fn orders(&self, word: &[usize]) -> Result<Vec<u64>>;
    /// `None` at a prime that is bad, or over which a constituent is not absolutely irreducible.
    fn split(&self, roots: &ReducedRoots) -> Result<Option<Self::Split>>;
    fn multiplicities(&self, split: &Self::Split) -> Vec<usize>;
    /// For each constituent, its traces on so many powers of a word, from the identity on.
    fn power_traces(&self, split: &Self::Split, word: &[usize], count: usize) -> Vec<Vec<Residue>>;
    /// For each constituent, its trace on a product.
    fn product_traces(&self, split: &Self::Split, factors: &[Binomial]) -> Vec<Residue>;
}

/// The characters of one simple module over the field.
pub struct CharacterClass {
    pub degree: usize,
    /// That of each of them in the representation.
    pub multiplicity: usize,
    /// A subfield over which their component of the representation is defined.
    pub field: AbelianField,
    /// The values of each on the words.
    members: Vec<Vec<Cyclotomic>>,
}

impl CharacterClass {
    pub fn size(&self) -> usize {
        self.members.len()
    }

    /// That of the component.
    pub fn dimension(&self) -> usize {
        self.degree * self.multiplicity * self.size()
    }
}

/// The constituents modulo one prime, and their numbers by their values on the words.
pub struct NamedSplit<T> {
    pub split: T,
    numbers: HashMap<Vec<Residue>, usize>,
}

type SharedSplit<T> = Arc<NamedSplit<T>>;

pub struct Constituents<S: Splittable> {
    pub source: S,
    /// A prime that has the roots of unity of this order splits it. It is a multiple of the field's conductor.
    pub order: u64,
    pub classes: Vec<CharacterClass>,
    words: Vec<Vec<usize>>,
    known: AtPrimes<NamedSplit<S::Split>>,
}

pub fn random_word(generators: usize, length: usize, random: &mut Random) -> Vec<usize> {
    Vec::from_iter((0..length).map(|_| random.below(generators as u64) as usize))
}

impl<S: Splittable> Constituents<S> {
    pub fn new(source: S, field: &AbelianField) -> Result<Self> {
        let (count, mut random) = (source.acting().generators(), Random::default());
        let (mut needed, mut orders) = (field.conductor(), Vec::new());
        for letter in 0..count {
            orders.extend(source.orders(&[letter])?);
        }
        for attempt in 0..ATTEMPTS {
            // The latest come first, lest the earlier ones leave no room.
            let word = random_word(count, LETTERS + 2 * count, &mut random);
            orders.splice(0..0, source.orders(&word)?);
            let enlarged =
                |n: u64, &m: &u64| Some(common_multiple([n, m])).filter(|&n| n <= MAX_ROOTS);
            let order = orders
                .iter()
                .fold(needed, |n, m| enlarged(n, m).unwrap_or(n));
            let roots = ReducedRoots::sequence(order)
                .nth(attempt)
                .expect("it has no end");
            let Some(split) = source.split(&roots)? else {
                continue;
            };
            let words = separating_words(&source, &split, &roots.field)?;
            let named = Arc::new(NamedSplit::new(&source, split, &words));
            let Some(values) = named.exact_values(&source, &words, &roots, order, &mut needed)?
            else {
                continue;
            };
            let known = AtPrimes::new(source.acting().conductor());
            known.insert(&roots, Some(Arc::clone(&named)));
            return Ok(Self {
                classes: named.classes(&source, &values, field, &roots)?,
                known,
                source,
                order,
                words,
            });
        }
        refuse!("{BEYOND_ROOTS}")
    }

    /// Those modulo a prime, unless it is bad.
    pub fn at(&self, roots: &ReducedRoots) -> Option<SharedSplit<S::Split>> {
        self.known.get(roots, || {
            let split = self.source.split(roots).ok()??;
            Some(NamedSplit::new(&self.source, split, &self.words))
        })
    }

    /// The same, with the numbers of those in a `class`.
    pub fn members(
        &self,
        class: &CharacterClass,
        roots: &ReducedRoots,
    ) -> Option<(SharedSplit<S::Split>, Vec<usize>)> {
        let named = self.at(roots)?;
        let numbers = class
            .members
            .iter()
            .map(|values| named.number(values, roots));
        let numbers = numbers.collect::<Option<_>>()?;
        Some((named, numbers))
    }
}

const BEYOND_ROOTS: &str =
    "the characters need roots of unity beyond the limit of order 2^38, or 2^22 for one element";

fn traces<S: Splittable>(source: &S, split: &S::Split, word: &[usize]) -> Vec<Residue> {
    (source
        .power_traces(split, word, 2)
        .iter()
        .map(|powers| powers[1]))
    .collect()
}

/// Words on which no two constituents have the same traces. The first is empty.
fn separating_words<S: Splittable>(
    source: &S,
    split: &S::Split,
    field: &PrimeField,
) -> Result<Vec<Vec<usize>>> {
    let mut plain =
        std::iter::once(Vec::new()).chain((0..source.acting().generators()).map(|x| vec![x]));
    let mut words = Vec::new();
    let mut values = vec![Vec::new(); source.multiplicities(split).len()];
    let mut alike = Some([0, 0]);
    while let Some(pair) = alike {
        let word = plain
            .next()
            .map_or_else(|| separating_word(source, split, field, pair), Ok)?;
        let own = traces(source, split, &word);
        let kinds = |values: &[Vec<Residue>]| HashSet::<_>::from_iter(values).len();
        let refined = Vec::from_iter(values.iter().zip(own).map(|(v, x)| [&v[..], &[x]].concat()));
        if words.is_empty() || kinds(&refined) > kinds(&values) {
            values = refined;
            words.push(word);
        }
        let mut first = HashMap::new();
        alike = (values.iter().enumerate()).find_map(|(j, v)| Some([first.insert(v, j)?, j]));
    }
    Ok(words)
}

/// One for this `pair`, however rare such elements are. A long product of factors `g + c` is a sum of all short words,
/// with random coefficients. If it tells the two apart, so does the product in which one factor is 1, or is `g`.
fn separating_word<S: Splittable>(
    source: &S,
    split: &S::Split,
    field: &PrimeField,
    pair: [usize; 2],
) -> Result<Vec<usize>> {
    let separates = |factors: &[Binomial]| {
        let traces = source.product_traces(split, factors);
        traces[pair[0]] != traces[pair[1]]
    };
    // Words that are shorter than the dimension of the algebra span it.
    let degree = traces(source, split, &[])[pair[0]].lift() as usize;
    let (mut factors, mut random, count) =
        (Vec::new(), Random::default(), source.acting().generators());
    while !separates(&factors) {
        if factors.len() > 2 * count * degree * degree {
            return Err(fault("two constituents have one character"));
        }
        let letters = (0..count).cycle().take(factors.len().max(count));
        factors.extend(letters.map(|letter| (letter, field.residue(random.below(field.prime())))));
    }
    for i in (0..factors.len()).rev() {
        let (letter, _) = factors.remove(i);
        if !separates(&factors) {
            factors.insert(i, (letter, Residue::ZERO));
        }
    }
    Ok(factors.into_iter().map(|factor| factor.0).collect())
}

impl<T> NamedSplit<T> {
    fn new<S: Splittable<Split = T>>(source: &S, split: T, words: &[Vec<usize>]) -> Self {
        let columns = Vec::from_iter(words.iter().map(|word| traces(source, &split, word)));
        let entry = |i: usize| (columns.iter().map(|column| column[i]).collect(), i);
        let numbers = (0..columns[0].len()).map(entry).collect();
        Self { split, numbers }
    }

    fn number(&self, values: &[Cyclotomic], roots: &ReducedRoots) -> Option<usize> {
        let residues = values
            .iter()
            .map(|x| x.reduce(roots))
            .collect::<Option<Vec<_>>>()?;
        self.numbers.get(&residues).copied()
    }

    /// Those of each constituent on the `words`. `None` if the prime's roots of unity, of this `order`, do not
    /// include the eigenvalues, whose order then joins the `needed` one.
    ///
    /// A small residue is taken for an integer. A mistake there could only split a class, and then no lift succeeds.
    fn exact_values<S: Splittable<Split = T>>(
        &self,
        source: &S,
        words: &[Vec<usize>],
        roots: &ReducedRoots,
        order: u64,
        needed: &mut u64,
    ) -> Result<Option<Vec<Vec<Cyclotomic>>>> {
        let degrees = Vec::from_iter(traces(source, &self.split, &[]).iter().map(|x| x.lift()));
        let mut values = vec![Vec::new(); degrees.len()];
        for word in words {
            let own = traces(source, &self.split, word);
            let own = Vec::from_iter(own.into_iter().map(|x| roots.field.centred(x)));
            (values.iter_mut().zip(&own)).for_each(|(list, &x)| list.push(Cyclotomic::integer(x)));
            let irrational =
                Vec::from_iter((0..own.len()).filter(|&i| own[i].unsigned_abs() > degrees[i]));
            let Some(degree) = irrational.iter().map(|&i| degrees[i]).max() else {
                continue;
            };
            let period = *source
                .orders(word)?
                .last()
                .expect("the degrees are rational");
            *needed = common_multiple([*needed, period]);
            if period > MAX_WORD_ORDER || *needed > MAX_ROOTS {
                refuse!("{BEYOND_ROOTS}");
            } else if !order.is_multiple_of(period) {
                return Ok(None);
            }
            let powers = source.power_traces(&self.split, word, period.min(2 * degree) as usize);
            for i in irrational {
                let spectrum = roots.spectrum(period, degrees[i], powers[i].iter().copied());
                let terms = spectrum
                    .into_iter()
                    .map(|(t, count)| (t, count.lift().into()));
                values[i].pop();
                values[i].push(Cyclotomic::on_integral_basis(
                    period,
                    terms.collect(),
                    1.into(),
                ));
            }
        }
        Ok(Some(values))
    }

    /// The conjugates of a constituent over the `field` are constituents too, so their `values` identify them.
    fn classes<S: Splittable<Split = T>>(
        &self,
        source: &S,
        values: &[Vec<Cyclotomic>],
        field: &AbelianField,
        roots: &ReducedRoots,
    ) -> Result<Vec<CharacterClass>> {
        let (multiplicities, mut classes) = (source.multiplicities(&self.split), Vec::new());
        let mut is_met = vec![false; values.len()];
        while let Some(first) = is_met.iter().position(|met| !met) {
            let (conductor, mut members) =
                (Cyclotomic::common_order(&values[first], 1), Vec::new());
            for t in field.galois_group(conductor) {
                runtime::checkpoint();
                let conjugate = Vec::from_iter(values[first].iter().map(|x| x.conjugate(t)));
                let number = self.number(&conjugate, roots).ok_or_else(infinite)?;
                if !std::mem::replace(&mut is_met[number], true) {
                    members.push(values[number].clone());
                }
            }
            classes.push(CharacterClass {
                degree: values[first][0]
                    .numerator()
                    .try_into()
                    .expect("it is a degree"),
                multiplicity: multiplicities[first],
                field: field.within(lcm(conductor, source.acting().conductor())),
                members,
            });
        }
        Ok(classes)
    }
}
