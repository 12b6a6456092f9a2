//! Representations over a finite field `F`, each over the centre `E` of its component.

mod algebra;
mod centre;
mod character;
mod images;
mod isomorphism;
mod lists;
mod operations;
mod pair;
mod polynomials;

pub use algebra::{Components, Question};
pub use centre::centre_polynomial;
pub(super) use centre::{checked_centre, restrict_scalars};
pub use images::DenseEntries;
pub use lists::MatrixLists;
pub use operations::{BlockRank, Semisimple};

use std::cell::RefCell;

use hashbrown::HashMap;
use num_bigint::BigUint;

use super::Images;
use super::check::TestWord;
use super::subgroups::Chains;
use crate::arithmetic::{
    FiniteField, Polynomial, PrimeField, Random, ReducedRoots, RootTraces, lift_unit, mul_mod,
};
use crate::decomposition::Component;
use crate::error::Result;
use crate::group::{Element, Group};
use crate::idempotents::scalars::FiniteScalars;
use crate::shoda::Strength;

/// Some of the simple factors over `F` of one rational component.
struct Factors<'a> {
    pub component: &'a Component,
    /// `[E : F]`.
    pub extension: u64,
    /// The position of each among the components of `FG`.
    pub positions: Vec<usize>,
    /// For each, the `t` such that `ζ ↦ ζ^t` takes the component's character to the factor's.
    pub exponents: Vec<u64>,
}

impl<'a> Factors<'a> {
    /// All components over the field of this `size`: by degree, then by centre, then as over the rationals.
    pub fn all(size: &BigUint, components: &'a [Component]) -> Vec<Self> {
        let factors = |component: &'a Component| {
            let centre = component.class.centre();
            let q = u64::try_from(size % centre.conductor()).expect("it is a residue");
            Self {
                component,
                extension: centre.order_of(q),
                positions: Vec::new(),
                exponents: centre.frobenius_orbits(q),
            }
        };
        let (mut all, mut next) = (Vec::from_iter(components.iter().map(factors)), 0..);
        all.sort_by_key(|factors| (factors.component.degree, factors.extension));
        for factors in &mut all {
            factors
                .positions
                .extend(next.by_ref().take(factors.exponents.len()));
        }
        all
    }

    pub fn retain(&mut self, keep: impl Fn(usize) -> bool) {
        let pairs = self.positions.iter().zip(&self.exponents);
        (self.positions, self.exponents) = pairs.filter(|pair| keep(*pair.0)).unzip();
    }

    /// An exponent, as a unit modulo `order`.
    fn unit(&self, t: u64, order: u64) -> u64 {
        lift_unit(t, self.component.class.centre().conductor(), order)
    }

    fn units(&self, order: u64) -> Vec<u64> {
        self.exponents
            .iter()
            .map(|&t| self.unit(t, order))
            .collect()
    }

    fn degree(&self) -> usize {
        self.component.degree as usize
    }
}

/// Finds the representations whose centre is one field.
struct Builder<'a, E: FiniteField> {
    group: &'a dyn Group,
    field: &'a E,
    chains: &'a Chains<'a>,
    scalars: FiniteScalars<'a, E>,
    minimal_polynomials: RefCell<HashMap<u64, Polynomial<E>>>,
}

impl<'a> Builder<'a, PrimeField> {
    /// With these `roots`, which have the order of the group. Its representations are then reductions
    /// of complex ones that do not depend on the prime.
    pub fn along(chains: &'a Chains<'a>, roots: &'a ReducedRoots) -> Self {
        let order = chains.group().order();
        let scalars = FiniteScalars::with_root(&roots.field, order, roots.root(order, 1));
        Self {
            scalars,
            ..Self::new(chains, &roots.field)
        }
    }
}

impl<'a, E: FiniteField> Builder<'a, E> {
    pub fn new(chains: &'a Chains<'a>, field: &'a E) -> Self {
        Self {
            group: chains.group(),
            field,
            chains,
            scalars: FiniteScalars::new(field),
            minimal_polynomials: RefCell::default(),
        }
    }

    /// The matrices of some generators of the group, for each of the factors.
    pub fn representations(
        &self,
        factors: &Factors,
        generators: &[Element],
    ) -> Result<Vec<Images<E::Element>>> {
        let all = self.unchecked(factors, generators)?;
        // They all come from one formula, so the last stands for the rest.
        if let Some(images) = all.last() {
            TestWord::listed(self.group, generators).check(self.field, images, &|_| None)?;
        }
        Ok(all)
    }

    fn unchecked(
        &self,
        factors: &Factors,
        generators: &[Element],
    ) -> Result<Vec<Images<E::Element>>> {
        let Some(pair) = factors.component.pair(Strength::Strong) else {
            return character::representations(self, factors, generators);
        };
        let (field, module) = (self.field, self.chains.induced(pair));
        let Some(root) = self.root(module.order) else {
            return pair::representations(self, &module, pair, factors, generators);
        };
        let representation = |&t: &u64| {
            let t = factors.unit(t, module.order);
            let entry = |j| field.pow(&root, mul_mod(j, t, module.order));
            let matrix = |&g: &Element| module.action(g, entry).into_matrix(field.zero());
            generators.iter().map(matrix).collect()
        };
        Ok(factors.exponents.iter().map(representation).collect())
    }

    /// The root of unity of this order that all representations use, if it lies in the field.
    fn root(&self, order: u64) -> Option<E::Element> {
        let inside = self.field.frobenius(order) == 1 % order;
        inside.then(|| self.field.neg(&self.minimal_polynomial(order)[0]))
    }

    /// The minimal polynomial of the root of unity of this order.
    fn minimal_polynomial(&self, order: u64) -> Polynomial<E> {
        let field = self.field;
        let find = || match field.frobenius(order) == 1 % order {
            true => vec![
                field.neg(
                    &(self.scalars.given_root(order))
                        .unwrap_or_else(|| field.root_of_unity(order, &mut Random::default())),
                ),
                field.one(),
            ],
            false => RootTraces::new(field, order).minimal_polynomial(field),
        };
        let mut known = self.minimal_polynomials.borrow_mut();
        known.entry(order).or_insert_with(find).clone()
    }
}
