//! Inverses and dimensions of ideals in a semisimple group algebra, from the small matrices of the
//! isomorphism.

use std::cell::OnceCell;

use num_bigint::BigUint;

use super::centre::{centre_polynomial, checked_centre};
use super::isomorphism::Isomorphism;
use super::{Builder, Factors};
use crate::arithmetic::{
    Above, AnyField, Base, Digits, Echelon, Field, FieldExtension, FiniteField, Matrix,
    ReducedRoots, Residue, with_extension, with_field,
};
use crate::decomposition::Component;
use crate::error::Result;
use crate::group::{Element, Group};
use crate::representation::{Chains, Cover};
use crate::ring::RingElement;
use crate::ring::regular::Sides;
use crate::runtime;

/// All components of the algebra of a group, over any field whose characteristic is prime to its order.
pub struct Semisimple<'a> {
    components: &'a [Component],
    chains: Chains<'a>,
    cover: OnceCell<Cover>,
}

/// A left ideal of a matrix algebra is all matrices with their rows in one subspace, which for a
/// two-sided ideal is zero or everything. This is its dimension.
fn rank<E: Field>(field: &E, generators: &[Matrix<E::Element>], sides: Sides) -> usize {
    let (side, mut span) = (generators[0].side(), Echelon::new(field));
    if sides == Sides::Both {
        return side
            * usize::from(
                !generators
                    .iter()
                    .flat_map(Matrix::entries)
                    .all(|a| field.is_zero(a)),
            );
    }
    let turned = generators.iter().map(|x| {
        if sides == Sides::Right {
            x.transposed()
        } else {
            x.clone()
        }
    });
    turned
        .map(|x| {
            (0..side)
                .filter(|&i| span.insert(x.row(i).to_vec()))
                .count()
        })
        .sum()
}

impl<'a> Semisimple<'a> {
    pub fn new(group: &'a dyn Group, components: &'a [Component]) -> Self {
        Self {
            components,
            chains: Chains::new(group),
            cover: OnceCell::new(),
        }
    }

    pub fn components(&self) -> &'a [Component] {
        self.components
    }

    /// The largest degree of a centre over the field of this `size`.
    pub fn largest_extension(&self, size: &BigUint) -> u64 {
        Factors::all(size, self.components)
            .iter()
            .map(|factors| factors.extension)
            .fold(1, u64::max)
    }

    /// The polynomial of each centre, with the factors that have it.
    fn parts(&self, field: &AnyField) -> Result<Vec<(Vec<Digits>, Vec<Factors<'a>>)>> {
        let (mut all, mut parts) = (Factors::all(&field.size(), self.components), Vec::new());
        while let Some(degree) = all.first().map(|factors| factors.extension) {
            let centres = self
                .components
                .iter()
                .map(|component| component.class.centre());
            let own = all
                .extract_if(.., |factors| factors.extension == degree)
                .collect();
            parts.push((centre_polynomial(field, centres, degree)?, own));
        }
        Ok(parts)
    }

    /// That of the ideal with these `generators`, over a finite field.
    pub fn dimension(
        &self,
        field: &AnyField,
        generators: &[RingElement],
        sides: Sides,
    ) -> Result<usize> {
        let part = |(polynomial, all): &(Vec<Digits>, Vec<Factors>)| {
            with_field!(field, |base| {
                let centre = &checked_centre(base, polynomial)?;
                with_extension!(centre, |field| self
                    .dimension_over(field, all, generators, sides))
            })
        };
        self.parts(field)?.iter().map(part).sum()
    }

    fn dimension_over<E: FiniteField>(
        &self,
        field: &E,
        all: &[Factors],
        generators: &[RingElement],
        sides: Sides,
    ) -> Result<usize> {
        let (builder, vectors) = (
            Builder::new(&self.chains, field),
            Vec::from_iter(generators.iter().map(|x| x.over(field))),
        );
        let share = |factors: &Factors| {
            let images = Isomorphism::new(&builder, &self.cover).images(factors, &vectors)?;
            let ranks = images.iter().map(|matrices| rank(field, matrices, sides));
            Ok(ranks.sum::<usize>() * factors.degree() * factors.extension as usize)
        };
        all.iter().map(share).sum()
    }

    /// The coefficients of the inverse over a finite field, if there is one.
    pub fn inverse(&self, field: &AnyField, x: &RingElement) -> Result<Option<Vec<Digits>>> {
        let parts = self.parts(field)?;
        with_field!(field, |base| self.inverse_over(base, &parts, x))
    }

    fn inverse_over<F: Base>(
        &self,
        base: &F,
        parts: &[(Vec<Digits>, Vec<Factors>)],
        x: &RingElement,
    ) -> Result<Option<Vec<Digits>>> {
        let mut sums = runtime::filled(base.zero(), x.labels().len());
        for (polynomial, all) in parts {
            let centre = &checked_centre(base, polynomial)?;
            if !with_extension!(centre, |field| self.add_inverse(
                centre,
                &Builder::new(&self.chains, field),
                all,
                &x.over(field),
                &mut sums
            ))? {
                return Ok(None);
            }
        }
        Ok(Some(sums.iter().map(|a| Digits::of(base, a)).collect()))
    }

    /// Fourier inversion of the inverses of some matrices of `x`. Says whether they all have one.
    fn add_inverse<F: FiniteField, E: Above<F>>(
        &self,
        centre: &FieldExtension<F>,
        builder: &Builder<E>,
        all: &[Factors],
        x: &[E::Element],
        sums: &mut [F::Element],
    ) -> Result<bool> {
        let (base, field, group) = (centre.base, builder.field, self.chains.group());
        let mut terms = runtime::filled(field.zero(), sums.len());
        for factors in all {
            let scale = field.fraction(factors.component.degree, group.order());
            let add = |g: Element, term| terms[g.index()] = field.add(&terms[g.index()], &term);
            if !Isomorphism::new(builder, &self.cover).traces_of_inverse(factors, x, &scale, add)? {
                return Ok(false);
            }
        }
        let traces = centre.basis_traces();
        for (g, term) in group.elements().zip(&terms) {
            runtime::checkpoint();
            let (sum, parts) = (
                &mut sums[group.inv(g).index()],
                field.coordinates(base, term).zip(&traces),
            );
            *sum = base.add(sum, &base.sum(parts.map(|(c, trace)| base.mul(&c, trace))));
        }
        Ok(true)
    }

    /// The inverse of `x` modulo a prime that has the roots of unity of the group's order.
    pub fn reduced_inverse(
        &self,
        roots: &ReducedRoots,
        x: &[Residue],
    ) -> Result<Option<Vec<Residue>>> {
        let (field, mut sums) = (&roots.field, runtime::filled(Residue::ZERO, x.len()));
        let (centre, all) = (
            FieldExtension::new(field, vec![field.zero(), field.one()]),
            Factors::all(&field.size(), self.components),
        );
        Ok(self
            .add_inverse(
                &centre,
                &Builder::along(&self.chains, roots),
                &all,
                x,
                &mut sums,
            )?
            .then_some(sums))
    }

    /// The same for ranks in one component: each `t` for which `ζ ↦ ζ^t` gives a character, with the
    /// rank there.
    pub fn reduced_ranks(
        &self,
        roots: &ReducedRoots,
        component: &Component,
        generators: &[Vec<Residue>],
        sides: Sides,
    ) -> Result<Vec<(u64, usize)>> {
        let (field, builder) = (&roots.field, Builder::along(&self.chains, roots));
        let factors = Factors::all(&field.size(), std::slice::from_ref(component)).remove(0);
        let images = Isomorphism::new(&builder, &self.cover).images(&factors, generators)?;
        Ok(factors
            .exponents
            .into_iter()
            .zip(images.iter().map(|matrices| rank(field, matrices, sides)))
            .collect())
    }
}
