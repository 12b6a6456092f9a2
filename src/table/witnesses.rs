//! Brauer classes in a group that is not listed, from witnesses as in [`crate::decomposition::brauer_witt`].
//!
//! The argument there holds for any character that comes from a homomorphism into a central simple algebra:
//! if `χ` occurs in it a number of times prime to `q`, the two classes have one `q`-part. So a product of
//! characters whose classes are known serves as well as a character of a subgroup, and costs far less.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::functions::{ClassFunctions, Values};
use super::halt::Reached;
use super::local::LocalCharacter;
use super::plans::Plan;
use crate::arithmetic::{Field, Random, Residue, gcd, lift_unit, primes};
use crate::cyclotomic::{AbelianField, BrauerClass, Prime};
use crate::error::{Result, fault};
use crate::runtime;

/// Products are given up after so many in a row have settled nothing. Each misses a character that some
/// product would settle with a chance of at most 3/4, and as a rule 1/2.
const FRUITLESS_PRODUCTS: usize = 8;

/// The most that permutation characters may add to the length of a factor, of which 64 come from 2¹²
/// irreducibles. A degree is below 2⁴⁸, so no multiplicity in a product reaches the prime.
const PERMUTATION_LENGTH: f64 = 16.0;

/// The classes of irreducible characters with these fields.
pub fn brauer_classes(
    functions: &ClassFunctions,
    characters: &[Values],
    fields: &[AbelianField],
) -> Reached<Vec<BrauerClass>> {
    let mut found = Vec::from_iter(fields.iter().cloned().map(BrauerClass::split));
    let duals = runtime::map(characters.len(), |i| functions.dual(&characters[i]));
    let mut permutation = functions.permutation_characters();
    let length =
        |pi: &Values| (functions.field().dot(&functions.dual(pi), pi).lift() as f64).sqrt();
    if permutation.iter().map(length).sum::<f64>() > PERMUTATION_LENGTH {
        permutation.clear();
    }
    for q in primes(functions.exponent) {
        // The index divides the degree, and the number of roots of unity in the centre.
        let is_split =
            |i: usize| !gcd(characters[i][0].lift(), fields[i].roots_of_unity()).is_multiple_of(q);
        let search = WitnessSearch {
            parts: (0..found.len())
                .map(|i| is_split(i).then(|| BrauerClass::split(fields[i].clone())))
                .collect(),
            random: Random::default(),
            functions,
            characters,
            duals: &duals,
            permutation: &permutation,
            fields,
            q,
        };
        for (class, part) in found.iter_mut().zip(search.run()?) {
            *class = class.product(&part);
        }
    }
    let agrees = |(chi, class): (&Values, &BrauerClass)| {
        let is_ramified = class.invariants().iter().any(|at| at.0 == Prime::Infinite);
        is_ramified == is_quaternionic(functions, chi)
    };
    let holds = characters.iter().zip(&found).all(agrees);
    let cause = "a real local index contradicts the Frobenius-Schur indicator";
    Ok(holds.then_some(found).ok_or_else(|| fault(cause))?)
}

/// For the `q`-parts of the classes.
struct WitnessSearch<'a> {
    functions: &'a ClassFunctions,
    characters: &'a [Values],
    duals: &'a [Vec<Residue>],
    fields: &'a [AbelianField],
    /// Characters of permutation modules, which are split.
    permutation: &'a [Values],
    q: u64,
    parts: Vec<Option<BrauerClass>>,
    random: Random,
}

impl WitnessSearch<'_> {
    fn run(mut self) -> Reached<Vec<BrauerClass>> {
        let (functions, wanted) = (self.functions, self.parts.len());
        self.try_products()?;
        let mut plans = None;
        while !self.is_complete() {
            runtime::progress(
                "witnesses",
                self.parts.iter().flatten().count() as u64,
                wanted as u64,
            );
            let plans = plans.get_or_insert_with(|| {
                Plan::hyperelementary(&functions.classes, self.q).into_iter()
            });
            let plan = plans
                .next()
                .ok_or_else(|| fault("a character has no Brauer-Witt witness"))?;
            plan.induce(functions, &mut |characters| {
                if self.try_induced(&characters)? {
                    self.try_products()?;
                }
                Ok(match self.is_complete() {
                    true => ControlFlow::Break(()),
                    false => ControlFlow::Continue(()),
                })
            })?;
        }
        Ok(self.parts.into_iter().flatten().collect())
    }

    fn is_complete(&self) -> bool {
        self.parts.iter().all(Option::is_some)
    }

    /// The characters that lack a witness, by their fields.
    fn open(&self) -> BTreeMap<AbelianField, Vec<usize>> {
        let mut open: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for i in (0..self.parts.len()).filter(|&i| self.parts[i].is_none()) {
            open.entry(self.fields[i].clone()).or_default().push(i);
        }
        open
    }

    /// Gives this `part` to those of the `open` characters for which `witness` is one.
    fn settle(
        &mut self,
        open: &mut Vec<usize>,
        witness: &Values,
        part: impl Fn() -> Result<BrauerClass>,
    ) -> Result<bool> {
        let multiplicity = |i: usize| self.functions.field().dot(&self.duals[i], witness).lift();
        let settled = Vec::from_iter(open.extract_if(.., |&mut i| multiplicity(i) % self.q != 0));
        if !settled.is_empty() {
            let part = part()?;
            settled
                .iter()
                .for_each(|&i| self.parts[i] = Some(part.clone()));
        }
        Ok(!settled.is_empty())
    }

    /// Whether one of the `characters` or their conjugates is a new witness.
    fn try_induced(&mut self, characters: &[LocalCharacter]) -> Result<bool> {
        let (functions, q, mut is_new) = (self.functions, self.q, false);
        for (field, mut open) in self.open() {
            for LocalCharacter { induced, class, .. } in characters {
                let (centre, common) = (class.centre(), class.centre().intersection(&field));
                if open.is_empty() || (centre.degree() / common.degree()).is_multiple_of(q) {
                    continue;
                }
                // Conjugates over the field of the character occur equally often in it.
                for t in common.automorphisms() {
                    let t = lift_unit(t, common.conductor(), functions.exponent);
                    let part = || class.conjugate(t).primary_part_over(&field, q);
                    is_new |= self.settle(&mut open, &functions.conjugate(induced, t), part)?;
                }
            }
        }
        Ok(is_new)
    }

    /// A sum of characters with one class has that class too, so one random product stands for many.
    fn try_products(&mut self) -> Result<()> {
        let mut is_new = true;
        while std::mem::take(&mut is_new) {
            for (field, mut open) in self.open() {
                let kinds = Vec::from_iter(self.known_over(&field)?);
                for (i, (a, left)) in kinds.iter().enumerate() {
                    for (b, right) in &kinds[..=i] {
                        let mut fruitless = 0;
                        while fruitless < FRUITLESS_PRODUCTS && !open.is_empty() {
                            let [f, g] = [left, right].map(|list| self.random_sum(list));
                            let product = self.functions.product(&f, &g);
                            let settles = self.settle(&mut open, &product, || Ok(a.product(b)))?;
                            fruitless = if settles { 0 } else { fruitless + 1 };
                            is_new |= settles;
                        }
                    }
                }
            }
        }
        Ok(())
    }

    /// The characters with values in `field` whose parts are known, by their parts over it.
    fn known_over(&self, field: &AbelianField) -> Result<BTreeMap<BrauerClass, Vec<Values>>> {
        let functions = self.functions;
        let mut kinds =
            BTreeMap::from([(BrauerClass::split(field.clone()), self.permutation.to_vec())]);
        for (chi, part) in self.characters.iter().zip(&self.parts) {
            let Some(part) = part.as_ref().filter(|part| field.contains(part.centre())) else {
                continue;
            };
            for t in part.centre().automorphisms() {
                let t = lift_unit(t, part.centre().conductor(), functions.exponent);
                let class = part.conjugate(t).primary_part_over(field, self.q)?;
                kinds
                    .entry(class)
                    .or_default()
                    .push(functions.conjugate(chi, t));
            }
        }
        Ok(kinds)
    }

    fn random_sum(&mut self, characters: &[Values]) -> Values {
        let (field, mut sum) = (self.functions.field(), self.functions.zero());
        for chi in characters.iter().filter(|_| self.random.below(2) == 0) {
            runtime::checkpoint();
            sum.iter_mut()
                .zip(chi)
                .for_each(|(x, y)| *x = field.add(x, y));
        }
        sum
    }
}

/// Whether the Frobenius–Schur indicator is −1.
fn is_quaternionic(functions: &ClassFunctions, chi: &Values) -> bool {
    let (classes, field) = (&functions.classes, functions.field());
    let term = |class| {
        field.mul(
            &chi[classes.power(class, 2).index()],
            &field.wide_residue(classes.size(class)),
        )
    };
    field.sum(classes.iter().map(term)) == field.neg(&field.wide_residue(classes.group().order()))
}
