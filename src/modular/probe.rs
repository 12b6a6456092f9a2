//! Vectors of a large product whose submodules have a composition factor that is not yet known.
//!
//! A vector is one if a polynomial in an element of the algebra kills it, and is invertible on all known modules.
//! The element is taken in `e·FG·e`, for the sum `e` of a cyclic subgroup of order `n` prime to `p`. So the minimal
//! polynomial is found among the fixed vectors, at about `1/n³` of the cost (Thackray 1981).

use super::classes::RegularClasses;
use super::meataxe::{killed_by, random_krylov};
use super::module::{Module, Walk};
use super::products::ModuleProduct;
use crate::arithmetic::{
    Krylov, Line, PackedField, PackedMatrix, Packing, Polynomials, Random, RowSpace,
};

/// A longer walk gives an element that is closer to a random one, and costs little here.
const EXTRA_STEPS: usize = 4;

/// The element `e b e`.
struct CondensedElement<'a> {
    classes: &'a RegularClasses,
    /// The number of the cycle that `e` is the sum of; none for the trivial one.
    cycle: Option<usize>,
    walk: Walk,
}

impl CondensedElement<'_> {
    /// The fixed vectors, and its matrix on them. `evaluate` gives the matrix of a walk, after the modules that it
    /// is taken on have been passed through a function.
    fn act(
        &self,
        field: &PackedField,
        evaluate: impl Fn(&Walk, &dyn Fn(&Module) -> Module) -> PackedMatrix,
    ) -> (Option<RowSpace<Line>>, PackedMatrix) {
        let b = evaluate(&self.walk, &Module::clone);
        let Some(cycle) = self.cycle else {
            return (None, b);
        };
        let terms = vec![(0, 1); self.classes.cycles[cycle].order as usize];
        let e = evaluate(&Walk { terms }, &|module| Module {
            dimension: module.dimension,
            generators: vec![self.classes.matrices(field, module).swap_remove(cycle)],
        });
        let fixed = RowSpace::new(field, &e);
        let action = (fixed.basis().mul(field, &b)).mul(field, &fixed.coordinates(field, &e));
        (Some(fixed), action)
    }
}

pub struct Probe<'a> {
    field: &'a PackedField,
    element: CondensedElement<'a>,
    fixed: Option<RowSpace<Line>>,
    krylov: Krylov<'a, PackedField>,
    /// The part of the minimal polynomial that is neither excluded nor used.
    unknown: Vec<u64>,
}

impl<'a> Probe<'a> {
    pub fn new(
        field: &'a PackedField,
        product: &ModuleProduct,
        (classes, cycle): (&'a RegularClasses, Option<usize>),
        random: &mut Random,
    ) -> Self {
        let walk = Walk::random(field, product.left.generators.len(), EXTRA_STEPS, random);
        let element = CondensedElement {
            classes,
            cycle,
            walk,
        };
        let (fixed, action) = element.act(field, |walk, restrict| {
            let (left, right) = (&restrict(product.left), &restrict(product.right));
            let kind = product.kind;
            ModuleProduct { kind, left, right }.element(field, walk)
        });
        let krylov = random_krylov(field, &action, random);
        Self {
            field,
            element,
            fixed,
            unknown: krylov.minimal.clone(),
            krylov,
        }
    }

    /// Leaves out the factors that a `known` module has.
    pub fn exclude(&mut self, known: &Module) {
        let (field, ring) = (self.field, Polynomials(self.field.entries()));
        let (_, action) =
            (self.element).act(field, |walk, restrict| walk.matrix(field, &restrict(known)));
        ring.remove_factors(&mut self.unknown, action.characteristic_polynomial(field));
    }

    /// That of the least factor that is left.
    pub fn next_vector(&mut self) -> Option<Vec<Line>> {
        let (field, ring) = (self.field, Polynomials(self.field.entries()));
        let (factor, _) = ring.factors(self.unknown.clone()).next()?;
        ring.divide_out(&mut self.unknown, &factor);
        let vector = killed_by(field, &self.krylov, &factor)?;
        Some(match &self.fixed {
            Some(fixed) => fixed.basis().image(field, &vector),
            None => vector,
        })
    }
}
