//! A solvable subgroup on a presentation. The descent has its characters from that, however large it is, and
//! they are induced through its classes.

use std::ops::ControlFlow;

use hashbrown::HashMap;

use super::functions::{ClassFunctions, Values};
use super::halt::{Halt, Reached};
use crate::chain::{Chain, ChainClasses, Permutation, PermutationPcgs};
use crate::cyclotomic::BrauerClass;
use crate::decomposition::{WeightedWord, character_families};
use crate::error::Result;
use crate::group::{Class, Collector, Presented, Word};
use crate::policy::LIMITS;
use crate::runtime;

pub struct PresentedSubgroup {
    pub group: Presented,
    letters: Letters,
}

impl PresentedSubgroup {
    /// The span of some `generators`, and some of its `members` as words.
    pub fn new(
        parent: &Chain,
        generators: &[Permutation],
        members: &[&Permutation],
    ) -> Result<(Self, Vec<Word>)> {
        let pcgs = PermutationPcgs::new(parent, generators);
        let words = Collector::checked(&pcgs.presentation())?;
        let mut members = Vec::from_iter(members.iter().map(|x| words.with_number(pcgs.number(x))));
        let (group, old_words) = Presented::rewriting(&words, &mut members);
        let old = Letters::new(&words, parent.degree(), pcgs.generators().cloned());
        let generators = old_words.iter().map(|&x| old.permutation(&words, x));
        let letters = Letters::new(&group.words, parent.degree(), generators);
        Ok((Self { group, letters }, members))
    }

    pub fn permutation(&self, x: Word) -> Permutation {
        self.letters.permutation(&self.group.words, x)
    }

    /// Its own classes, as the terms of its intersections with the `classes` of the whole group. That of a
    /// power of an earlier representative need not be sought.
    pub fn class_sums(&self, classes: &ChainClasses) -> Reached<Vec<WeightedWord>> {
        let (words, own, mut sought) = (&self.group.words, own_classes(&self.group)?, Vec::new());
        let mut origins: HashMap<_, _> = own.iter().map(|&(x, _)| (x, None)).collect();
        for &(x, _) in own.iter().rev() {
            if origins[&x].is_none() {
                runtime::checkpoint();
                let next = |&y: &Word| (y != Word::IDENTITY).then(|| words.mul(y, x));
                for (exponent, power) in (1..).zip(std::iter::successors(Some(x), next)) {
                    if let Some(origin) = origins.get_mut(&power) {
                        origin.get_or_insert((sought.len(), exponent));
                    }
                }
                sought.push(x);
            }
        }
        let found = runtime::map(sought.len(), |i| classes.of(&self.permutation(sought[i])));
        let term = |(word, weight)| {
            let (number, exponent) = origins[&word].expect("it is a power of itself");
            let Class(sum) = classes.power(found[number], exponent);
            WeightedWord { word, weight, sum }
        };
        Ok(own.into_iter().map(term).collect())
    }
}

pub fn own_classes(group: &Presented) -> Reached<Vec<(Word, u128)>> {
    let classes = group.classes(LIMITS.local_classes.value() as usize);
    classes.ok_or(Halt::because("a Sylow subgroup has too many classes"))
}

/// The permutations of the generators of a presentation, each with its repeated squares.
struct Letters {
    degree: usize,
    squares: Vec<Vec<Permutation>>,
}

impl Letters {
    fn new(
        words: &Collector,
        degree: usize,
        generators: impl Iterator<Item = Permutation>,
    ) -> Self {
        let squares = |(g, prime): (Permutation, u64)| {
            let all = std::iter::successors(Some(g), |x| Some(x.times(x)));
            all.take(1 + (prime - 1).ilog2() as usize).collect()
        };
        let squares = generators.zip(words.primes()).map(squares).collect();
        Self { degree, squares }
    }

    fn permutation(&self, words: &Collector, x: Word) -> Permutation {
        let mut product = Permutation::identity(self.degree);
        for (depth, exponent) in words.letters(x) {
            let factors = (0..)
                .zip(&self.squares[depth])
                .filter(|(bit, _)| exponent >> bit & 1 == 1);
            factors.for_each(|(_, g)| product.append(g));
        }
        product
    }
}

/// `θ^G`, for an irreducible character `θ` of a subgroup.
pub struct LocalCharacter {
    pub induced: Values,
    /// No less than its norm.
    pub norm_bound: f64,
    /// That of `θ`.
    pub class: BrauerClass,
}

/// Induced characters on their way to a visitor, who says when it has enough.
pub struct Batches<'a> {
    functions: &'a ClassFunctions,
    visit: &'a mut dyn FnMut(Vec<LocalCharacter>) -> Reached<ControlFlow<()>>,
    batch: Vec<LocalCharacter>,
    shown: usize,
}

impl<'a> Batches<'a> {
    /// A batch has at least so many characters, and a quarter as many as have gone before.
    const LEAST: usize = 32;

    pub fn new(
        functions: &'a ClassFunctions,
        visit: &'a mut dyn FnMut(Vec<LocalCharacter>) -> Reached<ControlFlow<()>>,
    ) -> Self {
        Self {
            functions,
            visit,
            batch: Vec::new(),
            shown: 0,
        }
    }

    /// The characters of a `quotient` of a subgroup of this `order`, the least degrees first. The `class_sums`
    /// are the images of the subgroup's intersections with the classes, up to conjugacy.
    pub fn add(
        &mut self,
        quotient: &Presented,
        class_sums: &[WeightedWord],
        order: u128,
    ) -> Reached<ControlFlow<()>> {
        let functions = self.functions;
        let norm =
            functions.permutation_norm(class_sums.iter().map(|x| (Class(x.sum), x.weight)), order);
        let index = (functions.classes.group().order() / order) as f64;
        for family in character_families(quotient, class_sums, functions.count())? {
            let family = family?;
            self.batch
                .extend(runtime::map(family.classes.len(), |i| LocalCharacter {
                    induced: functions.induced(family.values(i, &functions.roots), order),
                    norm_bound: index.min(norm * (family.degree as f64).powi(2)),
                    class: family.classes[i].clone(),
                }));
            if self.batch.len() >= Self::LEAST.max(self.shown / 4) {
                self.shown += self.batch.len();
                if (self.visit)(std::mem::take(&mut self.batch))?.is_break() {
                    return Ok(ControlFlow::Break(()));
                }
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    pub fn finish(self, flow: ControlFlow<()>) -> Reached<()> {
        match flow {
            ControlFlow::Continue(()) => (self.visit)(self.batch).map(|_| ()),
            ControlFlow::Break(()) => Ok(()),
        }
    }
}
