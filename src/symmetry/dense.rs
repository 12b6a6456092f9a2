//! A representation that is given by any matrices over a number field.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::characters::{Binomial, CharacterClass, Constituents, Splittable};
use super::given::Acting;
use super::homogeneous::{AdaptedPart, Homogeneous};
use super::inquiry::Inquiry;
use super::memo::AtPrimes;
use super::orders::{common_multiple, eigenvalue_orders, infinite};
use super::reduced::{at_first_prime, reduced_module};
use super::semisimple::{Isotypic, decompose, stacked_copies};
use crate::arithmetic::{
    InvariantLattice, Matrix, PackedField, PackedMatrix, ReducedRoots, Residue, RowSpace, totient,
};
use crate::cyclotomic::{AbelianField, Height, ScaledMatrices};
use crate::error::Result;
use crate::modular::module::Module;
use crate::runtime;

pub struct DenseAction<'a> {
    pub matrices: &'a ScaledMatrices,
    conductor: u64,
    modules: AtPrimes<Module>,
    lattice: OnceLock<Option<Arc<InvariantLattice>>>,
}

pub struct DenseSplit {
    roots: ReducedRoots,
    pub parts: Vec<Isotypic>,
    inverse: OnceLock<Option<PackedMatrix>>,
}

impl<'a> DenseAction<'a> {
    pub fn new(matrices: &'a ScaledMatrices) -> Result<Self> {
        let conductor = matrices.conductor();
        let (modules, lattice) = (AtPrimes::new(conductor), OnceLock::new());
        let action = Self {
            matrices,
            conductor,
            modules,
            lattice,
        };
        let (roots, module) = action.first()?;
        let is_invertible = |g| RowSpace::new(&roots.packed(), g).dimension() == module.dimension;
        module
            .generators
            .iter()
            .all(is_invertible)
            .then_some(action)
            .ok_or(super::SINGULAR.into())
    }

    pub fn module(&self, roots: &ReducedRoots) -> Option<Arc<Module>> {
        self.modules
            .get(roots, || reduced_module(self.matrices, roots))
    }

    fn first(&self) -> Result<(ReducedRoots, Arc<Module>)> {
        at_first_prime(self.conductor, |roots| self.module(roots))
    }
}

impl Acting for DenseAction<'_> {
    fn degree(&self) -> usize {
        self.matrices.rows()
    }

    fn generators(&self) -> usize {
        self.matrices.count()
    }

    fn conductor(&self) -> u64 {
        self.conductor
    }

    fn height(&self) -> Height {
        self.matrices.height()
    }

    fn images(&self, roots: &ReducedRoots, vectors: &PackedMatrix) -> Option<Vec<PackedMatrix>> {
        let (field, module) = (&roots.packed(), self.module(roots)?);
        let images = module.generators.iter().map(|g| vectors.mul(field, g));
        Some(images.collect())
    }

    fn lattice(&self) -> Option<Arc<InvariantLattice>> {
        let find =
            || InvariantLattice::new(&self.matrices.over_rationals(), self.matrices.denominator());
        self.lattice.get_or_init(|| find().map(Arc::new)).clone()
    }
}

impl DenseSplit {
    /// The matrix of all copies, which is adapted modulo the prime.
    pub fn basis(&self) -> PackedMatrix {
        let width = self.parts[0].seeds.width();
        stacked_copies(&self.roots.packed(), &self.parts, width)
    }

    pub fn inverse(&self) -> Option<&PackedMatrix> {
        self.inverse
            .get_or_init(|| self.basis().inverse(&self.roots.packed()))
            .as_ref()
    }

    /// The rows of each copy of the constituent with this `number`.
    pub fn rows(&self, number: usize) -> impl Iterator<Item = Range<usize>> + Clone {
        let start = self.parts[..number]
            .iter()
            .map(Isotypic::dimension)
            .sum::<usize>();
        let part = &self.parts[number];
        let degree = part.simple.dimension;
        (start..start + part.dimension())
            .step_by(degree)
            .map(move |first| first..first + degree)
    }

    fn on_constituents<T>(&self, f: impl Fn(&PackedField, &Module) -> T) -> Vec<T> {
        let field = self.roots.packed();
        self.parts
            .iter()
            .map(|part| f(&field, &part.simple))
            .collect()
    }
}

impl Splittable for DenseAction<'_> {
    type Split = DenseSplit;

    fn acting(&self) -> &dyn Acting {
        self
    }

    fn orders(&self, word: &[usize]) -> Result<Vec<u64>> {
        let (roots, module) = self.first()?;
        let field = &roots.packed();
        let mut element = Matrix::identity(field, module.dimension);
        let order = |&letter: &usize| {
            element = element.mul(field, &module.generators[letter]);
            eigenvalue_orders(field, &element, totient(self.conductor)).map(common_multiple)
        };
        word.iter().map(order).collect()
    }

    fn split(&self, roots: &ReducedRoots) -> Result<Option<DenseSplit>> {
        let Some(module) = self.module(roots) else {
            return Ok(None);
        };
        let parts = decompose(&roots.packed(), &[&module]).ok_or_else(infinite)?;
        let (is_split, roots) = (parts.iter().all(|x| x.endomorphisms() == 1), roots.clone());
        Ok(is_split.then_some(DenseSplit {
            roots,
            parts,
            inverse: OnceLock::new(),
        }))
    }

    fn multiplicities(&self, split: &DenseSplit) -> Vec<usize> {
        split
            .parts
            .iter()
            .map(|part| part.copies[0].len())
            .collect()
    }

    fn power_traces(&self, split: &DenseSplit, word: &[usize], count: usize) -> Vec<Vec<Residue>> {
        split.on_constituents(|field, simple| {
            let (element, one) = (simple.product(field, word), simple.product(field, &[]));
            let mut power = None::<PackedMatrix>;
            let trace = |_| {
                let next = power
                    .take()
                    .map_or_else(|| one.clone(), |x| x.mul(field, &element));
                split.roots.field.residue(power.insert(next).trace(field))
            };
            (0..count).map(trace).collect()
        })
    }

    fn product_traces(&self, split: &DenseSplit, factors: &[Binomial]) -> Vec<Residue> {
        split.on_constituents(|field, simple| {
            let times = |x: PackedMatrix, &(letter, c): &Binomial| {
                let mut product = x.scaled(field, &c.lift());
                product.add_product(field, &x, &simple.generators[letter]);
                product
            };
            let product = factors.iter().fold(simple.product(field, &[]), times);
            split.roots.field.residue(product.trace(field))
        })
    }
}

impl Constituents<DenseAction<'_>> {
    /// Those over the `field`, but for the ones that take a question.
    pub fn parts(&self, field: &AbelianField, inquiry: &mut Inquiry) -> Result<Vec<AdaptedPart>> {
        let mut parts = Vec::new();
        for class in &self.classes {
            runtime::progress("components", parts.len() as u64, self.classes.len() as u64);
            let component = self.component(class)?;
            let action = || match self.classes.len() {
                1 => Ok(self.source.matrices.clone()),
                _ => self.source.restricted(field, &component.basis),
            };
            parts.extend(component.split(field, usize::MAX, &action, inquiry)?);
        }
        Ok(parts)
    }

    /// The component of a `class`. Its basis consists of rows of the projection onto it, which are about as small as the
    /// generators and have their denominator. An echelon basis would consist of minors.
    fn component(&self, class: &CharacterClass) -> Result<Homogeneous<'_>> {
        let (given, rank, chosen) = (self.source.matrices, class.dimension(), OnceLock::new());
        let width = given.columns();
        let rows = |roots: &ReducedRoots| {
            let field = &roots.packed();
            if rank == width {
                return Some(vec![Matrix::identity(field, width)]);
            }
            let (named, members) = self.members(class, roots)?;
            let (split, basis) = (&named.split, named.split.basis());
            let places = Vec::from_iter(members.iter().flat_map(|&i| split.rows(i)).flatten());
            let left = split.inverse()?.columns(field, &places);
            let right = Matrix::from_rows(field, width, places.iter().map(|&i| basis.row(i)));
            let points = chosen.get_or_init(|| {
                RowSpace::new(field, &left.transposed_over(field))
                    .pivots()
                    .to_vec()
            });
            let left = Matrix::from_rows(field, left.width(), points.iter().map(|&i| left.row(i)));
            let scale = roots.field.big_residue(given.denominator()).lift();
            Some(vec![left.scaled(field, &scale).mul(field, &right)])
        };
        let basis = ScaledMatrices::guess(&class.field, self.order, [rank, width], &rows)?;
        Ok(Homogeneous::new(&self.source, basis, class, self.order))
    }
}
