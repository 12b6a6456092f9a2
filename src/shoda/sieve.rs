//! What degrees and values say of a subgroup `H` with `χ = λ^G`, before any is sought.
//!
//! `G` would permute `χ(1)` lines transitively, with the character `π = 1^G`. That is a sum of rational
//! characters within `χ χ̄`, and the eigenvalues of each element bound it from below. Most characters
//! of a non-solvable group leave no such `π`, and the others leave `H` few classes to meet.

use super::eigenvalues::Eigenvalues;
use crate::arithmetic::{Field, ReducedRoots, Residue, gcd};
use crate::character::{Cycle, ReducedCharacter, TwistedClasses};
use crate::error::Result;
use crate::group::{Class, Classes, Subgroup};
use crate::runtime;

/// The sums tried for one character, at about a microsecond each.
const MAX_SUMS: u32 = 1 << 18;

/// In a smaller group the search takes less than the table, as it does if there are more classes.
const MIN_ORDER: u64 = 1 << 12;
const MAX_CLASSES: usize = 256;

/// The power maps and the rational characters of a group.
pub struct Sieve {
    /// For each class those of all powers.
    powers: Vec<Vec<Class>>,
    /// The sums over the Galois classes but the trivial one, each with its length; large degrees first.
    rational: Vec<(Vec<i64>, u64)>,
}

/// What is left of `H`.
pub(super) struct SubgroupBounds {
    /// The classes that fix every line.
    pub core: Vec<Class>,
    /// The most elements that it can have in each class.
    pub room: Vec<u64>,
}

impl Sieve {
    /// `None` if it would not pay.
    pub fn new(
        ambient: &Subgroup,
        classes: &Classes,
        roots: &ReducedRoots,
    ) -> Result<Option<Self>> {
        if ambient.order() < MIN_ORDER || classes.count() > MAX_CLASSES {
            return Ok(None);
        }
        let (group, field) = (ambient.group(), &roots.field);
        let cycle = |x| group.powers(x).take(group.order_of(x) as usize);
        let powers = classes
            .representatives()
            .map(|x| cycle(x).map(|y| classes.of(y)).collect());
        let powers: Vec<Vec<Class>> = powers.collect();

        // Conjugate characters are those with the same means over the generators of each cyclic subgroup.
        let twisted = TwistedClasses::new(ambient, Cycle::TRIVIAL, roots);
        let mean = |vector: &[Residue], powers: &[Class]| {
            let units = (0..powers.len()).filter(|&t| gcd(t, powers.len()) == 1);
            let values = units.map(|t| twisted.value(vector, classes.representative(powers[t])));
            let count = field.residue(values.clone().count() as u64);
            field.div(&field.sum(values), &count).lift()
        };
        let means = |vector: Vec<_>| Vec::from_iter(powers.iter().map(|p| mean(&vector, p)));
        let mut means = Vec::from_iter(twisted.irreducibles()?.into_iter().map(means));
        means.sort_unstable();
        let sum = |orbit: &[Vec<u64>]| {
            let (length, prime) = (orbit.len() as u64, field.prime() as i64);
            let scale = field.residue(length);
            let value = |&mean| field.mul(&field.residue(mean), &scale).lift() as i64;
            let nearest = |n| if n > prime / 2 { n - prime } else { n };
            (
                Vec::from_iter(orbit[0].iter().map(value).map(nearest)),
                length,
            )
        };
        let mut rational = Vec::from_iter(means.chunk_by(|a, b| a == b).map(sum));
        rational.retain(|(values, _)| values.iter().any(|&value| value != 1));
        rational.sort_by_key(|(values, _)| -values[0]);
        Ok(Some(Self { powers, rational }))
    }

    /// `None` if the irreducible character is not monomial.
    pub(super) fn bounds(&self, character: &ReducedCharacter) -> Option<SubgroupBounds> {
        let (classes, degree) = (character.classes, character.degree());
        let least = |powers: &Vec<_>| Eigenvalues::new(character, powers).fixed_lines() as i64;
        let mut sums = Sums {
            sieve: self,
            classes,
            least: self.powers.iter().map(least).collect(),
            terms: self.terms(character),
            values: vec![1; classes.count()],
            greatest: None,
            budget: MAX_SUMS,
        };
        sums.complete(0, degree as i64 - 1);
        let greatest = match sums.budget {
            0 => vec![degree as i64; classes.count()],
            _ => sums.greatest?,
        };
        let room = |c: Class| classes.size(c) * greatest[c.index()] as u64 / degree;
        let fixes_all = |class: &Class| sums.least[class.index()] == degree as i64;
        Some(SubgroupBounds {
            core: classes.iter().filter(fixes_all).collect(),
            room: classes.iter().map(room).collect(),
        })
    }

    /// The rational characters that can occur in `π`.
    fn terms(&self, character: &ReducedCharacter) -> Vec<Term<'_>> {
        let (classes, field) = (character.classes, &character.roots.field);
        let weight = |(class, powers): (Class, &Vec<Class>)| {
            let square = field.mul(
                &character.on(class),
                &character.on(powers[powers.len() - 1]),
            );
            field.mul(&square, &field.residue(classes.size(class)))
        };
        let weights = Vec::from_iter(classes.iter().zip(&self.powers).map(weight));
        let order = field.residue(classes.iter().map(|class| classes.size(class)).sum());
        let mut terms: Vec<Term> = Vec::new();
        for (values, length) in self.rational.iter().rev() {
            let residues = Vec::from_iter(values.iter().map(|&n| field.signed_residue(n)));
            let most = field.div(&field.dot(&residues, &weights), &order).lift() / length;
            if most > 0 && (values[0] as u64) < character.degree() {
                let ratio = |c: usize| {
                    let own = (values[c], values[0]);
                    let other = terms.last().map(|term| term.ratios[c]);
                    other
                        .filter(|other| other.0 * own.1 > own.0 * other.1)
                        .unwrap_or(own)
                };
                let ratios = (0..values.len()).map(ratio).collect();
                terms.push(Term {
                    values,
                    most: most as i64,
                    ratios,
                });
            }
        }
        terms.reverse();
        terms
    }
}

struct Term<'a> {
    values: &'a [i64],
    /// A bound on its multiplicity.
    most: i64,
    /// On each class the greatest ratio of value to degree, in this term and the later ones.
    ratios: Vec<(i64, i64)>,
}

/// The search for all candidates for `π`.
struct Sums<'a> {
    sieve: &'a Sieve,
    classes: &'a Classes,
    least: Vec<i64>,
    terms: Vec<Term<'a>>,
    /// The sum so far.
    values: Vec<i64>,
    /// On each class the greatest value of a candidate.
    greatest: Option<Vec<i64>>,
    budget: u32,
}

impl Sums<'_> {
    /// Adds the terms from `next` on, in all ways that make up the `missing` degree.
    fn complete(&mut self, next: usize, missing: i64) {
        if self.budget == 0 {
            return;
        }
        self.budget -= 1;
        runtime::checkpoint();
        if missing == 0 {
            if self.classes.iter().all(|class| self.is_possible(class)) {
                let greatest = self.greatest.get_or_insert_with(|| self.values.clone());
                (greatest.iter_mut().zip(&self.values)).for_each(|(a, &b)| *a = b.max(*a));
            }
            return;
        }
        let Some(&Term {
            values,
            most,
            ref ratios,
        }) = self.terms.get(next)
        else {
            return;
        };
        let shortfalls = self.least.iter().zip(&self.values).map(|(a, b)| a - b);
        if (shortfalls.zip(ratios)).any(|(short, ratio)| short * ratio.1 > missing * ratio.0) {
            return;
        }
        let add = |sum: &mut [i64], n| sum.iter_mut().zip(values).for_each(|(a, b)| *a += n * b);
        let most = most.min(missing / values[0]);
        for multiplicity in 0..=most {
            self.complete(next + 1, missing - multiplicity * values[0]);
            add(&mut self.values, 1);
        }
        add(&mut self.values, -most - 1);
    }

    /// A power of an element fixes the lines that it fixes. And `H` has `π · size / π(1)` elements in
    /// the class, with each of them its conjugate powers.
    fn is_possible(&self, class: Class) -> bool {
        let powers = &self.sieve.powers[class.index()];
        let value = self.values[class.index()];
        let together = || powers.iter().filter(|&&power| power == class).count() as i64;
        value >= self.least[class.index()]
            && powers.iter().all(|c| self.values[c.index()] >= value)
            && value * self.classes.size(class) as i64 % (self.values[0] * together()) == 0
    }
}
