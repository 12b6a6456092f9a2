//! The components of a group algebra over a finite field, by their positions.

use std::cell::{Cell, OnceCell};

use hashbrown::HashMap;

use super::centre::{checked_centre, restrict_scalars};
use super::isomorphism::Isomorphism;
use super::lists::MatrixLists;
use super::{Builder, Factors};
use crate::arithmetic::{
    Above, AnyField, Base, Digits, FieldExtension, FiniteField, ValueTable, with_extension,
    with_field,
};
use crate::decomposition::Component;
use crate::error::{Result, refuse};
use crate::group::{Element, Group};
use crate::idempotents::ElementList;
use crate::idempotents::central::check_size;
use crate::policy::check_entries;
use crate::representation::{Chains, Cover, SparseMatrix};
use crate::runtime;

/// What is asked of each component.
pub enum Question<'a> {
    /// The matrices of some generators, and whether over the field itself rather than the centre.
    Generators(&'a [Element], bool),
    /// The matrix of the ring element with this support and these coefficients.
    Image(&'a [Element], &'a [Digits]),
}

/// Some of the components.
pub struct Components<'a> {
    field: &'a AnyField,
    /// The polynomial of each centre, with the factors that have it.
    parts: Vec<(&'a [Digits], Vec<Factors<'a>>)>,
    chains: Chains<'a>,
    cover: OnceCell<Cover>,
    count: u64,
    done: Cell<u64>,
}

impl<'a> Components<'a> {
    /// Those at the ascending `positions`. `centres` has a monic polynomial of each degree that they need.
    pub fn new(
        group: &'a dyn Group,
        rational: &'a [Component],
        field: &'a AnyField,
        centres: &'a [Vec<Digits>],
        positions: &[usize],
    ) -> Result<Self> {
        let mut all = Factors::all(&field.prime_to(group.order())?.size(), rational);
        all.iter_mut()
            .for_each(|factors| factors.retain(|i| positions.binary_search(&i).is_ok()));
        all.retain(|factors| !factors.positions.is_empty());
        let count: usize = all.iter().map(|factors| factors.positions.len()).sum();
        let part = |centre: &'a Vec<Digits>| {
            let own = all.extract_if(.., |factors| factors.extension + 1 == centre.len() as u64);
            (&centre[..], own.collect())
        };
        let parts = centres.iter().map(part).collect();
        if count != positions.len() || !all.is_empty() {
            refuse!("there is no such component, or it has no centre");
        }
        Ok(Self {
            field,
            parts,
            chains: Chains::new(group),
            cover: OnceCell::new(),
            count: count as u64,
            done: Cell::new(0),
        })
    }

    fn begin(&self, factors: &Factors) {
        runtime::progress("components", self.done.get(), self.count);
        self.done
            .update(|done| done + factors.positions.len() as u64);
    }

    /// The answers, centre by centre.
    pub fn matrices(&self, question: &Question) -> Result<Vec<MatrixLists>> {
        let (count, power) = match *question {
            Question::Generators(elements, restricted) => {
                (elements.len(), 1 + u32::from(restricted))
            }
            Question::Image(..) => (1, 1),
        };
        check_entries(self.parts.iter().flat_map(|part| &part.1).map(|factors| {
            let (copies, degree) = (factors.positions.len() as u64, factors.component.degree);
            let digits = factors.extension.pow(power);
            [count as u64, copies, degree.pow(2), digits]
        }))?;
        let part = |(polynomial, all): &(&[Digits], Vec<Factors>)| {
            with_field!(self.field, |base| {
                let centre = &checked_centre(base, polynomial)?;
                with_extension!(centre, |field| self
                    .matrices_over(centre, field, all, question))
            })
        };
        self.parts.iter().map(part).collect()
    }

    /// `field` is the `centre` in its fastest form.
    fn matrices_over<F: FiniteField, E: Above<F>>(
        &self,
        centre: &FieldExtension<F>,
        field: &E,
        all: &[Factors],
        question: &Question,
    ) -> Result<MatrixLists> {
        let (builder, mut x) = (Builder::new(&self.chains, field), Vec::new());
        if let Question::Image(support, coefficients) = *question {
            x = runtime::filled(field.zero(), self.chains.group().order() as usize);
            (support.iter().zip(coefficients))
                .for_each(|(g, c)| x[g.index()] = field.with_digits(&c.0));
        }
        let (mut lists, mut table) = (MatrixLists::default(), ValueTable::new(field.zero()));
        for factors in all {
            self.begin(factors);
            let found = match *question {
                Question::Generators(elements, restricted) => {
                    let mut found = builder.representations(factors, elements)?;
                    if restricted {
                        restrict_scalars(centre, field, &mut found);
                    }
                    found
                }
                Question::Image(..) => Isomorphism::new(&builder, &self.cover)
                    .images(factors, std::slice::from_ref(&x))?,
            };
            lists.extend(&mut table, &factors.positions, found);
        }
        Ok(lists.finish(field, &table))
    }

    /// So many ring elements. Each has its own of the `matrices` at each position, or else zero.
    pub fn preimages(
        &self,
        count: usize,
        matrices: &HashMap<usize, Vec<SparseMatrix<Digits>>>,
    ) -> Result<ElementList<Digits>> {
        check_size(self.chains.group(), count as u64)?;
        with_field!(self.field, |base| self
            .preimages_over(base, count, matrices))
    }

    fn preimages_over<F: Base>(
        &self,
        base: &F,
        count: usize,
        matrices: &HashMap<usize, Vec<SparseMatrix<Digits>>>,
    ) -> Result<ElementList<Digits>> {
        let zero = |_| runtime::filled(base.zero(), self.chains.group().order() as usize);
        let mut sums = Vec::from_iter((0..count).map(zero));
        for (polynomial, all) in &self.parts {
            let centre = &checked_centre(base, polynomial)?;
            with_extension!(centre, |field| self
                .add_preimages(centre, field, all, matrices, &mut sums))?;
        }
        let mut table = ValueTable::new(base.zero());
        let label = |row: Vec<F::Element>| row.iter().map(|a| table.label(a)).collect();
        let rows = sums.into_iter().map(label).collect();
        Ok(ElementList::by_elements(table, rows).map(|a| Digits::of(base, &a)))
    }

    /// Fourier inversion: a matrix `X` adds at `g⁻¹` the trace down to `F` of `χ(1) tr(ρ(g) X) / |G|`.
    fn add_preimages<F: FiniteField, E: Above<F>>(
        &self,
        centre: &FieldExtension<F>,
        field: &E,
        all: &[Factors],
        matrices: &HashMap<usize, Vec<SparseMatrix<Digits>>>,
        sums: &mut [Vec<F::Element>],
    ) -> Result<()> {
        let (base, group, traces) = (centre.base, self.chains.group(), centre.basis_traces());
        let builder = Builder::new(&self.chains, field);
        for factors in all {
            self.begin(factors);
            let scale = base.fraction(factors.component.degree, group.order());
            let dense = |x: &SparseMatrix<Digits>| {
                let entries = x.entries.iter().map(|a| field.with_digits(&a.0));
                (x.element, x.dense(factors.degree(), field.zero(), entries))
            };
            let at = |position| matrices.get(&position).into_iter().flatten().map(dense);
            Isomorphism::new(&builder, &self.cover).traces(factors, at, |element, g, term| {
                let parts = field.coordinates(base, &term).zip(&traces);
                let trace = base.sum(parts.map(|(c, trace)| base.mul(&c, trace)));
                let sum = &mut sums[element][group.inv(g).index()];
                *sum = base.add(sum, &base.mul(&trace, &scale));
            })?;
        }
        Ok(())
    }
}
