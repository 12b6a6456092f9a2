//! The map from `FG` onto some of its components, and back.

use std::cell::OnceCell;
use std::collections::BTreeMap;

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
        let (group, count) = (self.builder.group, factors.exponents.len());
        let pair = factors.component.pair(Strength::Strong)?;
        let (m, degree) = (pair.cycle.order, self.builder.field.degree() as u64);
        if count < SMALLEST_FAMILY || count as u64 * group.order() < m * cost_per_value(m) * degree
        {
            return None;
        }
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
        let (family, units) = (
            MonomialFamily::new(self.builder.field, &module, &root),
            factors.units(module.order),
        );
        let mut lists = vec![Vec::new(); units.len()];
        for x in elements {
            (lists.iter_mut().zip(family.images(x, &units)))
                .for_each(|(list, image)| list.push(image));
        }
        Ok(lists)
    }

    /// Calls `visit(g, term)` with terms that add up to `scale` times the sum of the
    /// `tr(ρ(g) ρ(x)⁻¹)`. Says whether those inverses exist.
    pub fn traces_of_inverse(
        &self,
        factors: &Factors,
        x: &[E::Element],
        scale: &E::Element,
        mut visit: impl FnMut(Element, E::Element),
    ) -> Result<bool> {
        let field = self.builder.field;
        let invert = |image: Matrix<_>| Some(image.inverse(field)?.map(|a| field.mul(a, scale)));
        let Some((module, root)) = self.family(factors) else {
            let mut all = self.tabulated(factors)?;
            return Ok(all.all(|rho| {
                invert(rho.image(x))
                    .map(|inverse| rho.traces(&inverse, &mut visit))
                    .is_some()
            }));
        };
        let (family, units) = (
            MonomialFamily::new(field, &module, &root),
            factors.units(module.order),
        );
        let inverses = units
            .iter()
            .zip(family.images(x, &units))
            .map(|(&t, image)| Some((t, invert(image)?)));
        Ok(inverses
            .collect::<Option<Vec<_>>>()
            .map(|inverses| family.traces(&inverses, visit))
            .is_some())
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
