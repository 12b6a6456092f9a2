//! Representations and the Fourier transform over a finite field.
//!
//! The *setting* of each call is `[group, field, centres]`. A centre is a monic polynomial over the field,
//! one of each degree that the call needs; its elements are the digits of their coordinates, end to end.
//! Positions count from 1. The *matrices* of an answer are, for each centre, `[values, positions, lists]`,
//! with one list of matrices for each position, and each entry as its place among the values.

use std::cell::OnceCell;
use std::sync::Arc;

use hashbrown::{HashMap, HashSet};
use num_bigint::BigUint;

use crate::api::codec::{Arguments, Encode, malformed};
use crate::api::handover::Listed;
use crate::api::matrices::{MatrixLists, SparseMatrix, check_entries};
use crate::api::ring_elements;
use crate::api::scalars::{FiniteTask, encode_finite, over_finite_field};
use crate::arithmetic::field::finite::{FieldExtension, FiniteField};
use crate::arithmetic::field::tower::{Above, Base, TowerTask};
use crate::arithmetic::integers::gcd;
use crate::arithmetic::labels::ValueTable;
use crate::arithmetic::polynomial::Polynomial;
use crate::cyclotomic::{AbelianField, BrauerClass};
use crate::error::{Error, Result};
use crate::group::Element;
use crate::idempotents::ElementList;
use crate::idempotents::central::check_size;
use crate::representation::finite::{self, Builder, Factors, Isomorphism};
use crate::representation::{Chains, Cover};
use crate::runtime;
use crate::value::Value;

type Digits = Vec<BigUint>;
type Setting = (Arc<Listed>, Value, Vec<Vec<Digits>>);

/// What is asked of the components.
enum Request {
    /// The matrices of these generators, if `restricted` over the field itself.
    Representations {
        generators: Vec<Element>,
        restricted: bool,
    },
    /// The images of the ring elements with these terms.
    Images(Vec<Vec<(Element, Digits)>>),
    /// So many ring elements, from the matrices at each position.
    Preimages(usize, HashMap<usize, Vec<(usize, SparseMatrix<Digits>)>>),
}

struct Call {
    listed: Arc<Listed>,
    centres: Vec<Vec<Digits>>,
    /// From 0; none stands for all.
    positions: Option<HashSet<usize>>,
    request: Request,
}

impl Call {
    fn answer(
        setting: Setting,
        positions: Option<HashSet<usize>>,
        request: Request,
    ) -> Result<Value> {
        let (listed, field, centres) = setting;
        let order = listed.group().order();
        let call = Self {
            listed,
            centres,
            positions,
            request,
        };
        over_finite_field(&field, order, call)
    }
}

impl FiniteTask for Call {
    fn run<F: Base>(self, base: &F) -> Result<Value> {
        let (group, components) = (self.listed.group(), self.listed.components(None)?);
        let mut all = Factors::all(base, &components);
        let count = |all: &[Factors]| {
            all.iter()
                .map(|factors| factors.positions.len())
                .sum::<usize>()
        };
        if let Some(positions) = &self.positions {
            all.iter_mut()
                .for_each(|factors| factors.retain(|i| positions.contains(&i)));
            all.retain(|factors| !factors.positions.is_empty());
            if count(&all) != positions.len() {
                return Err(malformed("positions of components"));
            }
        }
        let (matrices, tuples) = match &self.request {
            Request::Representations { generators, .. } => (generators.len(), 0),
            Request::Images(elements) => (elements.len(), 0),
            Request::Preimages(tuples, _) => (0, *tuples),
        };
        let restricted = matches!(
            self.request,
            Request::Representations {
                restricted: true,
                ..
            }
        );
        check_entries(all.iter().map(|factors| {
            let digits = factors.extension.pow(1 + u32::from(restricted));
            [
                matrices as u64,
                factors.positions.len() as u64,
                factors.component.degree.pow(2),
                digits,
            ]
        }))?;
        check_size(group, tuples as u64)?;

        let zero = |_| runtime::filled(base.zero(), group.order() as usize);
        let mut work = Work {
            request: &self.request,
            chains: &Chains::new(group),
            cover: &OnceCell::new(),
            progress: (0, count(&all) as u64),
            lists: Vec::new(),
            coefficients: (0..tuples).map(zero).collect(),
        };
        for centre in &self.centres {
            let modulus = Vec::from_iter(centre.iter().map(|c| base.with_digits(c)));
            if modulus.len() < 2 || modulus.last() != Some(&base.one()) {
                return Err(malformed("a monic polynomial"));
            }
            let degree = modulus.len() as u64 - 1;
            let factors = Vec::from_iter(all.extract_if(.., |factors| factors.extension == degree));
            let centre = FieldExtension { base, modulus };
            // GAP vouches for it. The test, where it is cheap, keeps a stray call from searching without end.
            if degree <= 8 && !centre.is_field() {
                return Err(malformed("an irreducible polynomial"));
            }
            base.above(centre.modulus.clone(), (&mut work, &centre, &factors[..]))?;
        }
        if !all.is_empty() {
            return Err(malformed("a centre for each component"));
        }
        let Request::Preimages(..) = self.request else {
            return Ok(Value::List(work.lists));
        };
        let mut table = ValueTable::new(base.zero());
        let label = |row: Vec<F::Element>| row.iter().map(|a| table.label(a)).collect();
        let rows = work.coefficients.into_iter().map(label).collect();
        let elements = ElementList::by_elements(table, rows);
        Ok(ring_elements::encode(&self.listed, elements, |a| {
            encode_finite(base, a)
        }))
    }
}

/// A call in progress, which takes one centre after another.
struct Work<'a, F: FiniteField> {
    request: &'a Request,
    chains: &'a Chains<'a>,
    cover: &'a OnceCell<Cover>,
    progress: (u64, u64),
    /// The matrices so far.
    lists: Vec<Value>,
    /// The preimages so far.
    coefficients: Vec<Vec<F::Element>>,
}

impl<F: FiniteField> TowerTask<F> for (&mut Work<'_, F>, &FieldExtension<'_, F>, &[Factors<'_>]) {
    type Output = Result<()>;

    fn run<E: Above<F>>(self, base: &F, field: &E) -> Result<()> {
        let (work, centre, all) = self;
        let (group, builder) = (work.chains.group(), Builder::new(work.chains, field));
        let isomorphism = Isomorphism::new(&builder, work.cover);
        let mut lists = MatrixLists::new(field.zero());
        let mut elements = Vec::new();
        if let Request::Images(list) = work.request {
            for terms in list {
                let mut x = runtime::filled(field.zero(), group.order() as usize);
                terms
                    .iter()
                    .for_each(|(g, c)| x[g.index()] = field.with_digits(c));
                elements.push(x);
            }
        }
        let traces = OnceCell::new();
        for factors in all {
            runtime::progress("components", work.progress.0, work.progress.1);
            work.progress.0 += factors.positions.len() as u64;
            match work.request {
                Request::Representations {
                    generators,
                    restricted,
                } => {
                    let mut found = builder.representations(factors, generators)?;
                    for matrix in found.iter_mut().flatten().filter(|_| *restricted) {
                        *matrix =
                            finite::restrict_scalars(base, field, centre.relative_degree(), matrix)
                                .map(|a| field.embed(base, a));
                    }
                    lists.extend(&factors.positions, found);
                }
                Request::Images(_) => {
                    lists.extend(&factors.positions, isomorphism.images(factors, &elements)?)
                }
                Request::Preimages(_, matrices) => {
                    let scale = base.fraction(factors.component.degree, group.order());
                    let traces: &Polynomial<F> = traces.get_or_init(|| centre.basis_traces());
                    let at = |position| {
                        let dense = |(tuple, x): &(usize, SparseMatrix<Digits>)| {
                            (
                                *tuple,
                                x.dense(factors.component.degree, field.zero(), |a| {
                                    field.with_digits(a)
                                }),
                            )
                        };
                        matrices.get(&position).into_iter().flatten().map(dense)
                    };
                    isomorphism.traces(factors, at, |tuple, g, term| {
                        let parts = field.coordinates(base, &term).zip(traces);
                        let trace = base.sum(parts.map(|(c, trace)| base.mul(&c, trace)));
                        let sum = &mut work.coefficients[tuple][group.inv(g).index()];
                        *sum = base.add(sum, &base.mul(&trace, &scale));
                    })?;
                }
            }
        }
        work.lists.push(lists.encode(|a| encode_finite(field, a)));
        Ok(())
    }
}

/// `(setting, positions, generators, whether to write them over the field)` to matrices.
pub fn representations(args: &[Value]) -> Result<Value> {
    let (setting, positions, generators, restricted): (Setting, Vec<usize>, Vec<Vec<u32>>, u32) =
        Arguments::from_arguments(args)?;
    let request = Request::Representations {
        generators: setting.0.elements(&generators)?,
        restricted: restricted != 0,
    };
    let positions = positions.iter().map(|i| i.wrapping_sub(1)).collect();
    Call::answer(setting, Some(positions), request)
}

/// `(setting, [[support, coefficients], …])` to the matrices of these ring elements.
pub fn images(args: &[Value]) -> Result<Value> {
    type Terms = (Vec<Vec<u32>>, Vec<Digits>);
    let (setting, elements): (Setting, Vec<Terms>) = Arguments::from_arguments(args)?;
    let terms = |(support, coefficients): Terms| {
        Ok(setting
            .0
            .elements(&support)?
            .into_iter()
            .zip(coefficients)
            .collect())
    };
    let elements = elements.into_iter().map(terms).collect::<Result<_>>()?;
    Call::answer(setting, None, Request::Images(elements))
}

/// `(setting, [[[position, sparse matrix], …], …])` to the ring elements that have these matrices, and
/// zero at all other positions.
pub fn preimages(args: &[Value]) -> Result<Value> {
    type Tuple = Vec<(usize, SparseMatrix<Digits>)>;
    let (setting, tuples): (Setting, Vec<Tuple>) = Arguments::from_arguments(args)?;
    let (count, mut matrices) = (tuples.len(), HashMap::<_, Vec<_>>::new());
    for (number, tuple) in tuples.into_iter().enumerate() {
        for (position, matrix) in tuple {
            matrices
                .entry(position.wrapping_sub(1))
                .or_default()
                .push((number, matrix));
        }
    }
    let positions = matrices.keys().copied().collect();
    Call::answer(
        setting,
        Some(positions),
        Request::Preimages(count, matrices),
    )
}

/// `(group, field, number of a rational component)` to the positions of its factors.
pub fn positions(args: &[Value]) -> Result<Value> {
    struct Task(Arc<Listed>, usize);
    impl FiniteTask for Task {
        fn run<F: Base>(self, field: &F) -> Result<Value> {
            let components = self.0.components(None)?;
            let wanted = components
                .get(self.1.wrapping_sub(1))
                .ok_or_else(|| malformed("a component"))?;
            let all = Factors::all(field, &components).into_iter();
            let own = all.filter(|factors| std::ptr::eq(factors.component, wanted));
            Ok(Vec::from_iter(own.flat_map(|factors| factors.positions).map(|i| i + 1)).encode())
        }
    }
    let (listed, field, number): (Arc<Listed>, Value, usize) = Arguments::from_arguments(args)?;
    over_finite_field(&field, listed.group().order(), Task(listed, number))
}

/// `(runs, field, degree)` to a polynomial for the centres of that degree.
pub fn centre_polynomial(args: &[Value]) -> Result<Value> {
    struct Task(Vec<AbelianField>, u64);
    impl FiniteTask for Task {
        fn run<F: Base>(self, field: &F) -> Result<Value> {
            let fits = |centre: &&AbelianField| {
                let (n, q) = (centre.conductor(), field.frobenius(centre.conductor()));
                gcd(q, n) == 1 && centre.order_of(q) == self.1
            };
            let order = self
                .0
                .iter()
                .filter(fits)
                .map(AbelianField::conductor)
                .min();
            let order = order.filter(|&order| order < 1 << 32);
            let order = order.ok_or_else(|| Error::input("no centre has this degree"))?;
            let polynomial = finite::centre_polynomial(field, order, self.1 as usize);
            Ok(Value::List(
                polynomial.iter().map(|c| encode_finite(field, c)).collect(),
            ))
        }
    }
    let (runs, field, degree): (Vec<(Value, Value, BrauerClass)>, Value, u64) =
        Arguments::from_arguments(args)?;
    let centres = runs.iter().map(|run| run.2.centre().clone()).collect();
    over_finite_field(&field, 1, Task(centres, degree))
}
