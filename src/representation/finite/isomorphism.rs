//! The map from `FG` onto some of its components, and back.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use num_bigint::BigUint;

use super::{Builder, Factors};
use crate::arithmetic::{FiniteField, Matrix, cost_per_value};
use crate::error::Result;
use crate::group::Element;
use crate::representation::cover::Cover;
use crate::representation::induced::InducedModule;
use crate::representation::transform::{MonomialFamily, Tabulated};
use crate::shoda::Strength;

/// Listing the cosets of a pair is estimated to cost as much as this many representations on a cover.
const SMALLEST_FAMILY: usize = 4;

impl Factors<'_> {
    /// Whether one cyclic transform for all of them costs less, given the root of unity of their pair. This is its
    /// order. Their centre has this `degree` over the prime field.
    fn order_of_family(&self, order: u64, degree: u64) -> Option<u64> {
        let m = self.component.pair(Strength::Strong)?.cycle.order;
        let count = self.exponents.len();
        let pays = count as u64 * order >= m * cost_per_value(m) * degree;
        (count >= SMALLEST_FAMILY && pays).then_some(m)
    }

    /// An estimate in nanoseconds for taking so many `elements` there or back, over the field of this `size` and
    /// `degree`. It starts with finding the representations.
    pub fn cost(&self, order: u64, (size, degree): (&BigUint, usize), elements: usize) -> f64 {
        let (centre, degree) = (
            size.pow(self.extension as u32),
            degree as u64 * self.extension,
        );
        let product = match centre.bits() {
            ..=8 => 1.0,
            ..=63 if degree == 1 => 3.0,
            _ => 100.0 + (degree * degree * size.bits()) as f64 / 8.0,
        };
        let [d, count] = [self.degree(), self.exponents.len()].map(|n| n as f64);
        let family = self.order_of_family(order, degree);
        let each = match family.filter(|&m| (centre - 1u8) % m == BigUint::ZERO) {
            Some(m) => 20.0 * d * order as f64 + product * d * d * (m * cost_per_value(m)) as f64,
            None => product * count * d * d * order as f64,
        };
        5e4 + 100.0 * product * count * d.powi(3) + each * elements as f64
    }
}

/// The Fourier transform, on the components whose centre is one field.
pub(super) struct Isomorphism<'a, E: FiniteField> {
    builder: &'a Builder<'a, E>,
    cover: &'a OnceCell<Cover>,
}

impl<'a, E: FiniteField> Isomorphism<'a, E> {
    /// The `cover` is made when first needed, and may be shared with other centres.
    pub fn new(builder: &'a Builder<'a, E>, cover: &'a OnceCell<Cover>) -> Self {
        Self { builder, cover }
    }

    /// The module and the root of unity of factors that are monomial, and so many that they are best taken
    /// together.
    fn family(&self, factors: &Factors) -> Option<(InducedModule<'a>, E::Element)> {
        let (order, degree) = (self.builder.group.order(), self.builder.field.degree());
        let m = factors.order_of_family(order, degree as u64)?;
        let pair = factors.component.pair(Strength::Strong)?;
        let root = self.builder.root(m)?;
        Some((self.builder.chains.induced(pair), root))
    }

    /// Each factor in turn, on the cover.
    fn tabulated(&self, factors: &Factors) -> Result<impl Iterator<Item = Tabulated<'a, E>>> {
        let (group, field, degree) = (self.builder.group, self.builder.field, factors.degree());
        let make = || Cover::new(group, group.generators()).expect("they generate");
        let cover = self.cover.get_or_init(make);
        let all = self.builder.representations(factors, group.generators())?;
        Ok(all
            .into_iter()
            .map(move |images| Tabulated::new(field, cover, degree, images)))
    }

    /// For each factor, the matrices of the ring `elements` with these coefficients.
    pub fn images(
        &self,
        factors: &Factors,
        elements: &[Vec<E::Element>],
    ) -> Result<Vec<Vec<Matrix<E::Element>>>> {
        let Some((module, root)) = self.family(factors) else {
            let all = self.tabulated(factors)?;
            return Ok(all
                .map(|rho| elements.iter().map(|x| rho.image(x)).collect())
                .collect());
        };
        let family = MonomialFamily::new(self.builder.field, &module, &root);
        Ok(family.images_of_all(elements, &factors.units(module.order)))
    }

    /// In each factor, `transform` makes some matrices `X` from those of the `elements`. Calls `visit(number, g, term)`
    /// with terms that add up to the sum of the `tr(ρ(g) X)` of that number. Says whether it always made some.
    pub fn there_and_back(
        &self,
        factors: &Factors,
        elements: &[Vec<E::Element>],
        mut transform: impl FnMut(Vec<Matrix<E::Element>>) -> Option<Vec<Matrix<E::Element>>>,
        mut visit: impl FnMut(usize, Element, E::Element),
    ) -> Result<bool> {
        let Some((module, root)) = self.family(factors) else {
            for rho in self.tabulated(factors)? {
                let Some(made) = transform(elements.iter().map(|x| rho.image(x)).collect()) else {
                    return Ok(false);
                };
                for (number, x) in made.iter().enumerate() {
                    rho.traces(x, |g, term| visit(number, g, term));
                }
            }
            return Ok(true);
        };
        let family = MonomialFamily::new(self.builder.field, &module, &root);
        let (units, mut tuples) = (factors.units(module.order), Vec::<Vec<_>>::new());
        for (&t, images) in units.iter().zip(family.images_of_all(elements, &units)) {
            let Some(made) = transform(images) else {
                return Ok(false);
            };
            tuples.resize(tuples.len().max(made.len()), Vec::new());
            (tuples.iter_mut().zip(made)).for_each(|(tuple, x)| tuple.push((t, x)));
        }
        for (number, tuple) in tuples.iter().enumerate() {
            family.traces(tuple, |g, term| visit(number, g, term));
        }
        Ok(true)
    }

    /// `matrices(position)` lists some matrices `X` of a factor, each after the number of the tuple that it
    /// belongs to. Calls `visit(tuple, g, term)` with terms that add up to the sum of its `tr(ρ(g) X)`.
    pub fn traces<I: Iterator<Item = (usize, Matrix<E::Element>)>>(
        &self,
        factors: &Factors,
        matrices: impl Fn(usize) -> I,
        mut visit: impl FnMut(usize, Element, E::Element),
    ) -> Result<()> {
        let Some((module, root)) = self.family(factors) else {
            for (rho, &position) in self.tabulated(factors)?.zip(&factors.positions) {
                matrices(position)
                    .for_each(|(tuple, x)| rho.traces(&x, |g, term| visit(tuple, g, term)));
            }
            return Ok(());
        };
        let mut tuples = BTreeMap::<_, Vec<_>>::new();
        for (&position, &t) in factors.positions.iter().zip(&factors.exponents) {
            for (tuple, x) in matrices(position) {
                let unit = factors.unit(t, module.order);
                tuples.entry(tuple).or_default().push((unit, x));
            }
        }
        let family = MonomialFamily::new(self.builder.field, &module, &root);
        for (tuple, matrices) in tuples {
            family.traces(&matrices, |g, term| visit(tuple, g, term));
        }
        Ok(())
    }
}
