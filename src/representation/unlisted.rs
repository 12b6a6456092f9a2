//! One component of a group that is not listed, over either kind of field.

use num_traits::ToPrimitive;

use super::Images;
use super::number_field::{self, Number, Representation, Target};
use super::sampled::{Linear, Samples};
use crate::arithmetic::field::Field;
use crate::arithmetic::field::finite::FiniteField;
use crate::arithmetic::integers::{gcd, lcm, lift_unit};
use crate::arithmetic::random::Random;
use crate::arithmetic::residues::roots::ReducedRoots;
use crate::chain::{ChainClasses, Permutation};
use crate::character::Values;
use crate::cyclotomic::{AbelianField, BrauerClass, CyclotomicInteger};
use crate::error::{Error, Result};
use crate::idempotents::scalars::{FiniteScalars, RootSum, Scalars};

/// An irreducible character, with its algebra.
pub struct SampledCharacter<'a> {
    classes: &'a ChainClasses<'a>,
    pub degree: u64,
    pub class: BrauerClass,
    /// On the powers of the root of unity whose order is the conductor of the centre.
    exact: Vec<Number>,
}

impl<'a> SampledCharacter<'a> {
    /// The eigenvalues of an element follow from the values at its powers, and so does its exact value.
    pub fn new(
        classes: &'a ChainClasses,
        roots: &ReducedRoots,
        reduced: Values,
        class: BrauerClass,
    ) -> Result<Self> {
        let value = |class| {
            let order = classes.order(class);
            let powers = (0..order).map(|j| reduced[classes.power(class, j).index()]);
            let spectrum = roots.spectrum(order, reduced[0].lift(), powers).into_iter();
            let terms = spectrum
                .map(|(j, count)| (j, count.lift() as i64))
                .collect();
            CyclotomicInteger { order, terms }
        };
        let sums = Vec::from_iter(classes.iter().map(value));
        let evaluate =
            |roots: &ReducedRoots| Some(sums.iter().map(|sum| sum.reduce(roots)).collect());
        let exact = number_field::lift(
            class.centre(),
            classes.exponent(),
            number_field::UNCHECKED,
            evaluate,
        )?
        .into_list();
        Ok(Self {
            classes,
            degree: reduced[0].lift(),
            class,
            exact,
        })
    }

    fn linear(&self, fits: impl Fn(u64) -> bool) -> Result<Linear> {
        Linear::find(self.classes, &self.exact, fits)?.ok_or_else(|| {
            Error::limit(format!(
                "the group cannot be listed, and no small subgroup singles out its character of degree {} \
                 over this field",
                self.degree
            ))
        })
    }

    /// The first result of `attempt` on ever larger samples.
    fn first<T>(
        &self,
        linear: &Linear,
        elements: &[Permutation],
        attempt: impl Fn(&Samples) -> Option<T>,
    ) -> Result<T> {
        for samples in Samples::all(self.classes, linear, self.degree, elements) {
            if let Some(found) = attempt(&samples?) {
                return Ok(found);
            }
        }
        Err(Error::limit(
            "the group cannot be listed, and its character vanishes on too many elements",
        ))
    }

    /// Tests the traces of the partial products of a word.
    fn check<F: Field>(
        &self,
        field: &F,
        values: &[F::Element],
        elements: &[Permutation],
        images: &Images<F::Element>,
    ) -> Result<()> {
        let mut letters = elements.iter().zip(images).cycle().take(elements.len() + 6);
        let Some((g, matrix)) = letters.next() else {
            return Ok(());
        };
        let end = letters.try_fold(
            (g.clone(), matrix.clone()),
            |(g, matrix), (letter, image)| {
                let (g, matrix) = (g.times(letter), matrix.mul(field, image));
                (matrix.trace(field) == values[self.classes.of(&g).index()]).then_some((g, matrix))
            },
        );
        end.map(drop)
            .ok_or_else(|| Error::check("the matrices do not have the character"))
    }

    /// As [`number_field::representation`].
    pub fn over_number_field(
        &self,
        generators: &[Permutation],
        base: &AbelianField,
        target: &Target,
    ) -> Result<Representation> {
        let class = self.class.over(base)?;
        let target = target.for_class(&class)?;
        let field = |order| class.centre().compositum(&AbelianField::cyclotomic(order));
        let linear = self.linear(|order| {
            field(order).is_ok_and(|field| target.allows(&BrauerClass::split(field)))
        })?;
        let field = field(linear.order)?;
        let order = lcm(field.conductor(), linear.order);
        let mut found = self.first(&linear, generators, |samples| {
            let evaluate = |roots: &ReducedRoots| {
                let values = number_field::reduce_all(&self.exact, roots)?;
                samples.images(&roots.field, &values, &roots.root(linear.order, 1))
            };
            Representation::lift(field.clone(), self.degree as usize, order, evaluate).ok()
        })?;
        number_field::improve(&mut found, self.classes.group().order() as u64);
        let roots = ReducedRoots::spare(order);
        let reduced = number_field::reduce_all(&self.exact, &roots).zip(found.reduce(&roots));
        let (values, images) =
            reduced.ok_or_else(|| Error::check("a denominator is the prime of the check"))?;
        self.check(&roots.field, &values, generators, &images)
            .map(|()| found)
    }

    /// Over a finite `field` that holds the centre, for the conjugate under each `ζ ↦ ζ^t`.
    pub fn over_finite_field<E: FiniteField>(
        &self,
        field: &E,
        elements: &[Permutation],
        exponents: &[u64],
    ) -> Result<Vec<Images<E::Element>>> {
        let linear = self.linear(|order| field.frobenius(order) == 1 % order)?;
        let (m, centre, scalars) = (linear.order, self.class.centre(), FiniteScalars::new(field));
        let (n, root) = (
            centre.conductor(),
            field.root_of_unity(m, &mut Random::default()),
        );
        let (reduce, sum) = (scalars.trace(n, centre), |value: &Number| {
            let term = |(j, c): &(u64, num_bigint::BigInt)| {
                (j * (n / value.order()), c.to_i64().expect("it is small"))
            };
            RootSum {
                terms: value.terms().iter().map(term).collect(),
                denominator: 1,
            }
        });
        let character = |&t: &u64| {
            Vec::from_iter(
                self.exact
                    .iter()
                    .map(|value| reduce(&sum(value), lift_unit(t, n, 1))),
            )
        };
        let characters = Vec::from_iter(exponents.iter().map(character));
        let all: Vec<_> = self.first(&linear, elements, |samples| {
            // Some conjugate of the linear character occurs once in each conjugate of the character.
            let units = (1..=m).filter(|&s| gcd(s, m) == 1);
            let images = |values: &Vec<_>| {
                units
                    .clone()
                    .find_map(|s| samples.images(field, values, &field.pow(&root, s)))
            };
            characters.iter().map(images).collect()
        })?;
        for (values, images) in characters.iter().zip(&all) {
            self.check(field, values, elements, images)?;
        }
        Ok(all)
    }
}
