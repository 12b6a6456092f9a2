//! Linear algebra over a semisimple group algebra, on the small matrices of the isomorphism.

use std::cell::OnceCell;

use super::centre::{centre_polynomial, checked_centre};
use super::images::{DenseEntries, ReducedMatrices, blocks};
use super::isomorphism::Isomorphism;
use super::polynomials::{self, PolynomialComponent};
use super::{Builder, Factors};
use crate::arithmetic::{
    Above, AnyField, Base, Digits, Field, FieldExtension, FiniteField, Matrix, NumberedField,
    ReducedRoots, Residue, RowSpace, with_extension, with_field,
};
use crate::decomposition::Component;
use crate::error::Result;
use crate::group::{Element, Group};
use crate::policy::LIMITS;
use crate::representation::{Chains, Cover};
use crate::ring::{MatrixTask, RingMatrix};
use crate::runtime;

/// All components of the algebra of a group, over any field whose characteristic is prime to its order.
pub struct Semisimple<'a> {
    components: &'a [Component],
    chains: Chains<'a>,
    cover: OnceCell<Cover>,
}

/// That of a matrix in some absolutely irreducible representations, which are conjugate over the field.
#[derive(Clone, Copy)]
pub struct BlockRank {
    pub degree: usize,
    pub conjugates: usize,
    pub rank: usize,
}

/// What is made of the images of some matrices in one representation, if anything. Missing rows of the last
/// blocks are zero.
pub type Blockwise<'a, T> = &'a mut dyn FnMut(usize, Vec<Matrix<T>>) -> Option<Matrix<T>>;

fn has_small_centre(factors: &Factors, field: &AnyField) -> bool {
    let degree = with_field!(field, |field| field.degree()) as u64;
    LIMITS.centre_degree.admits(factors.extension * degree)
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

    /// Whether arithmetic in all centres over this finite field is within the limit.
    pub fn has_small_centres(&self, field: &AnyField) -> bool {
        let all = Factors::all(&field.size(), self.components);
        all.iter().all(|factors| has_small_centre(factors, field))
    }

    /// For each component, estimates in nanoseconds for working on so many `elements` over a finite field: in its
    /// centre, and with polynomials. One is infinite if that is out of reach.
    fn costs(&self, field: &AnyField, elements: usize) -> Vec<(Factors<'a>, [f64; 2])> {
        let (order, size) = (self.chains.group().order(), field.size());
        let degree = with_field!(field, |field| field.degree());
        let has_polynomials = field.numbered().is_some();
        let costs = |factors: Factors<'a>| {
            let mut costs = [f64::INFINITY; 2];
            if has_small_centre(&factors, field) {
                costs[0] = factors.cost(order, (&size, degree), elements);
            }
            if has_polynomials {
                costs[1] = polynomials::cost(factors.component, order, degree, elements);
            }
            (factors, costs)
        };
        let all = Factors::all(&size, self.components);
        all.into_iter().map(costs).collect()
    }

    /// That of [`Self::perform`].
    pub fn cost(&self, field: &AnyField, elements: usize) -> f64 {
        let costs = self.costs(field, elements);
        costs.iter().map(|(_, [a, b])| a.min(*b)).sum()
    }

    /// The polynomial of each centre among `all`, with the factors that have it.
    fn parts(
        &self,
        field: &AnyField,
        mut all: Vec<Factors<'a>>,
    ) -> Result<Vec<(Vec<Digits>, Vec<Factors<'a>>)>> {
        let mut parts = Vec::new();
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

    /// Those of a `matrix` over a finite field, in an order that does not depend on it.
    pub fn ranks(&self, field: &AnyField, matrix: &RingMatrix) -> Result<Vec<BlockRank>> {
        let (mut ranks, matrices) = (Vec::new(), [matrix]);
        for (polynomial, all) in &self.parts(field, Factors::all(&field.size(), self.components))? {
            with_field!(field, |base| {
                let centre = &checked_centre(base, polynomial)?;
                with_extension!(centre, |field| {
                    let builder = Builder::new(&self.chains, field);
                    let reduced = ReducedMatrices::new(&matrices, |x| x.over(field));
                    for factors in all {
                        ranks.extend(self.ranks_over(&builder, factors, &reduced)?);
                    }
                })
            })
        }
        Ok(ranks)
    }

    fn ranks_over<E: FiniteField>(
        &self,
        builder: &Builder<E>,
        factors: &Factors,
        matrix: &ReducedMatrices<E::Element>,
    ) -> Result<Vec<BlockRank>> {
        let (field, degree) = (builder.field, factors.degree());
        let rank = |blocks: &Vec<Matrix<_>>| BlockRank {
            degree,
            conjugates: factors.extension as usize,
            rank: RowSpace::new(field, &matrix.images(field, degree, blocks)[0]).dimension(),
        };
        let images = Isomorphism::new(builder, &self.cover).images(factors, &matrix.entries)?;
        Ok(images.iter().map(rank).collect())
    }

    /// The same modulo a prime that has the roots of unity of the group's order, and in some `components`. For
    /// each there is a list of the `t` for which `ζ ↦ ζ^t` gives a character, with the rank there. The
    /// coefficients are polynomials in the root of unity of this `order`.
    pub fn reduced_ranks<'c>(
        &self,
        (roots, order): (&ReducedRoots, u64),
        components: impl Iterator<Item = &'c Component>,
        matrix: &RingMatrix,
    ) -> Result<Vec<Vec<(u64, usize)>>> {
        let (builder, matrices) = (Builder::along(&self.chains, roots), [matrix]);
        let reduced = ReducedMatrices::new(&matrices, |x| x.residues(roots, order));
        let ranks = |component| {
            let own = Factors::all(&roots.field.size(), std::slice::from_ref(component)).remove(0);
            let ranks = self.ranks_over(&builder, &own, &reduced)?;
            let ranks = ranks.iter().map(|x| x.rank);
            Ok(own.exponents.iter().copied().zip(ranks).collect())
        };
        components.map(ranks).collect()
    }

    /// The answer to a `task` on a matrix and perhaps some vectors, over a finite field. A kernel gets as few
    /// generators as its most demanding component allows.
    pub fn perform(
        &self,
        field: &AnyField,
        task: MatrixTask,
        matrices: &[&RingMatrix],
    ) -> Result<Option<DenseEntries<Digits>>> {
        self.perform_by(field, task, matrices, |[centre, polynomials]| {
            polynomials < centre
        })
    }

    /// The same with polynomials for the components that are chosen by their [`Self::costs`].
    pub fn perform_by(
        &self,
        field: &AnyField,
        task: MatrixTask,
        matrices: &[&RingMatrix],
        is_chosen: fn([f64; 2]) -> bool,
    ) -> Result<Option<DenseEntries<Digits>>> {
        let costs = self.costs(field, task.elements(matrices)).into_iter();
        let (chosen, rest): (Vec<_>, Vec<_>) = costs.partition(|(_, costs)| is_chosen(*costs));
        let mut known = Vec::new();
        if let Some(base) = field.numbered() {
            let components = chosen.iter().map(|(factors, _)| factors.component);
            let Some(sums) = self.by_polynomials(&base, components, task, matrices)? else {
                return Ok(None);
            };
            let digits = |sum: &Vec<_>| sum.iter().map(|a| Digits::of(&base, a)).collect();
            known.extend(sums.iter().map(digits));
        }
        let parts = self.parts(
            field,
            rest.into_iter().map(|(factors, _)| factors).collect(),
        )?;
        with_field!(field, |base| self
            .in_centres(base, &parts, task, matrices, known))
    }

    /// The part of the answer in some `components`.
    fn by_polynomials<'c>(
        &self,
        base: &NumberedField,
        components: impl Iterator<Item = &'c Component>,
        task: MatrixTask,
        matrices: &[&RingMatrix],
    ) -> Result<Option<DenseEntries<u64>>> {
        let (reduced, mut sums) = (ReducedMatrices::new(matrices, |x| x.over(base)), Vec::new());
        for component in components {
            let own = PolynomialComponent::new(base, &self.chains, component);
            let own = own.expect("it has a strong pair");
            let Some(terms) = own.perform(task, &reduced)? else {
                return Ok(None);
            };
            for (number, term) in terms.into_iter().enumerate() {
                match sums.get_mut(number) {
                    Some(sum) => base.add_multiple(Vec::as_mut_slice(sum), &1, &term),
                    None => sums.push(term),
                }
            }
        }
        Ok(Some(sums))
    }

    /// Adds that in the other components, which make up the `parts`, to what is `known`.
    fn in_centres<F: Base>(
        &self,
        base: &F,
        parts: &[(Vec<Digits>, Vec<Factors>)],
        task: MatrixTask,
        matrices: &[&RingMatrix],
        known: DenseEntries<Digits>,
    ) -> Result<Option<DenseEntries<Digits>>> {
        let values = |x: Vec<Digits>| x.iter().map(|a| base.with_digits(&a.0)).collect();
        let mut sums = Vec::from_iter(known.into_iter().map(values));
        for (polynomial, all) in parts {
            let centre = &checked_centre(base, polynomial)?;
            let exists = with_extension!(centre, |field| {
                let builder = Builder::new(&self.chains, field);
                let reduced = ReducedMatrices::new(matrices, |x| x.over(field));
                let mut work = |_, x: Vec<Matrix<_>>| task.perform(field, &x[0], x.get(1));
                self.add_answer(centre, &builder, all, (&reduced, &mut work), &mut sums)?
            });
            if !exists {
                return Ok(None);
            }
        }
        let digits = |sum: &Vec<_>| sum.iter().map(|a| Digits::of(base, a)).collect();
        Ok(Some(sums.iter().map(digits).collect()))
    }

    /// The outcome of some `work` modulo a prime, as for [`Self::reduced_ranks`].
    pub fn reduced(
        &self,
        (roots, order): (&ReducedRoots, u64),
        matrices: &[&RingMatrix],
        work: Blockwise<Residue>,
    ) -> Result<Option<DenseEntries<Residue>>> {
        let (field, mut sums) = (&roots.field, Vec::new());
        let centre = FieldExtension::new(field, vec![field.zero(), field.one()]);
        let all = Factors::all(&field.size(), self.components);
        let reduced = ReducedMatrices::new(matrices, |x| x.residues(roots, order));
        let builder = Builder::along(&self.chains, roots);
        let exists = self.add_answer(&centre, &builder, &all, (&reduced, work), &mut sums)?;
        Ok(exists.then_some(sums))
    }

    /// Fourier inversion of the outcome of some `work` in the factors with one centre. The `sums` grow by as many
    /// entries as it needs. Says whether it has succeeded in all.
    fn add_answer<F: FiniteField, E: Above<F>>(
        &self,
        centre: &FieldExtension<F>,
        builder: &Builder<E>,
        all: &[Factors],
        (matrices, work): (&ReducedMatrices<E::Element>, Blockwise<E::Element>),
        sums: &mut DenseEntries<F::Element>,
    ) -> Result<bool> {
        let (base, field, group) = (centre.base, builder.field, self.chains.group());
        let (order, mut terms) = (group.order() as usize, DenseEntries::new());
        for (done, factors) in all.iter().enumerate() {
            runtime::progress("components", done as u64, all.len() as u64);
            let d = factors.degree();
            let scale = field.fraction(factors.component.degree, group.order());
            let transform = |own: Vec<Matrix<_>>| {
                let answer = work(d, matrices.images(field, d, &own))?;
                Some(blocks(field, d, &answer.scaled(field, &scale)))
            };
            let add = |entry: usize, g: Element, term| {
                while terms.len() <= entry {
                    terms.push(runtime::filled(field.zero(), order));
                }
                terms[entry][g.index()] = field.add(&terms[entry][g.index()], &term);
            };
            let isomorphism = Isomorphism::new(builder, &self.cover);
            if !isomorphism.there_and_back(factors, &matrices.entries, transform, add)? {
                return Ok(false);
            }
        }
        while sums.len() < terms.len() {
            sums.push(runtime::filled(base.zero(), order));
        }
        let traces = centre.basis_traces();
        for (sums, terms) in sums.iter_mut().zip(&terms) {
            for (g, term) in group.elements().zip(terms) {
                runtime::checkpoint();
                let parts = field.coordinates(base, term).zip(&traces);
                let trace = base.sum(parts.map(|(c, trace)| base.mul(&c, trace)));
                let sum = &mut sums[group.inv(g).index()];
                *sum = base.add(sum, &trace);
            }
        }
        Ok(true)
    }
}
