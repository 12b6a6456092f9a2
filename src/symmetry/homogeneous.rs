//! A sum of copies of one simple module over a number field, and those copies.

use serde::Serialize;

use super::characters::CharacterClass;
use super::given::Acting;
use super::orders::infinite;
use super::reduced::at_first_prime;
use super::spinning::Spinning;
use crate::arithmetic::{Line, PackedMatrix, ReducedRoots, RowSpace, lcm};
use crate::cyclotomic::{AbelianField, ScaledMatrices};
use crate::error::{Result, fault};
use crate::modular::module::Module;

/// Up to so many rational seeds are reduced as a lattice, in a simple module of more than this dimension.
const FEW: usize = 12;

/// A submodule of the given representation.
pub struct Homogeneous<'a> {
    given: &'a dyn Acting,
    /// It is integral.
    pub basis: ScaledMatrices,
    /// That of one character, and the number of its conjugates.
    pub degree: usize,
    pub conjugates: usize,
    /// The roots of unity of this order split it modulo a prime.
    pub order: u64,
}

/// A simple module, and bases of submodules on which the generators have its matrices.
#[derive(Serialize)]
pub struct AdaptedPart {
    pub action: ScaledMatrices,
    pub copies: Vec<ScaledMatrices>,
    /// The dimension of its endomorphisms.
    pub endomorphisms: usize,
}

impl<'a> Homogeneous<'a> {
    pub fn new(
        given: &'a dyn Acting,
        basis: ScaledMatrices,
        class: &CharacterClass,
        order: u64,
    ) -> Self {
        let (degree, conjugates) = (class.degree, class.size());
        Self {
            given,
            basis: basis.primitive(),
            degree,
            conjugates,
            order,
        }
    }

    /// That of each character.
    pub fn multiplicity(&self) -> usize {
        self.basis.rows() / (self.degree * self.conjugates)
    }

    /// The part of the `field` that holds all entries, and the numbers of this `conductor` in it.
    pub fn subfield(&self, field: &AbelianField, conductor: u64) -> AbelianField {
        let entries = lcm(self.given.conductor(), self.basis.conductor());
        field.within(lcm(conductor, entries))
    }

    /// The subspace modulo a prime, and the module on its echelon basis.
    pub fn reduce(&self, roots: &ReducedRoots) -> Option<(RowSpace<Line>, Module)> {
        let field = &roots.packed();
        let span = RowSpace::new(field, &self.basis.reduce_first(roots)?);
        let dimension = Some(span.dimension()).filter(|&rank| rank == self.basis.rows())?;
        let images = self.given.images(roots, span.basis())?;
        let matrix = |image: &PackedMatrix| span.coordinates(field, image);
        let generators = images.iter().map(matrix).collect();
        let module = Module {
            dimension,
            generators,
        };
        Some((span, module))
    }

    /// The part that it is if it is simple, and has this `action` on its basis.
    pub fn whole(&self, action: ScaledMatrices) -> AdaptedPart {
        AdaptedPart {
            action,
            copies: vec![self.basis.clone()],
            endomorphisms: self.multiplicity().pow(2) * self.conjugates,
        }
    }

    /// The submodules that some of the `seeds` generate.
    ///
    /// On the standard basis of a seed the matrices depend only on the line, but its height enters with the
    /// dimension for a factor. The echelon basis depends only on the submodule, whose height does the same. That is
    /// low if the seed is short in an invariant lattice.
    pub fn spun(
        &self,
        field: &AbelianField,
        mut seeds: ScaledMatrices,
        wanted: usize,
    ) -> Result<AdaptedPart> {
        let own = self.subfield(field, seeds.conductor());
        let index = seeds.rows() / (self.multiplicity() * self.conjugates);
        let dimension = index * self.degree * self.conjugates;
        let is_echelon = own.degree() == 1 && seeds.rows() <= FEW && dimension > FEW;
        if is_echelon {
            let lattice = self.given.lattice().ok_or_else(infinite)?;
            seeds = lattice
                .short_vectors(&seeds.over_rationals()[0], seeds.denominator())
                .into();
        }
        let (seeds, count) = (seeds.primitive(), wanted.min(self.basis.rows() / dimension));
        let reduce = |roots: &ReducedRoots| {
            let (span, module) = self.reduce(roots)?;
            let seeds = span.coordinates(&roots.packed(), &seeds.reduce_first(roots)?);
            Some((seeds, module, span))
        };
        let (roots, (first, module, span)) = at_first_prime(self.order, reduce)?;
        let spinning = Spinning::new(&roots.packed(), &module, &first, [dimension, count]);
        let spinning = spinning.ok_or_else(|| fault("the seeds do not generate simple modules"))?;
        let copies = |roots: &ReducedRoots| {
            let (seeds, module, own) = reduce(roots).filter(|x| x.2.pivots() == span.pivots())?;
            let packed = &roots.packed();
            let copies = spinning.copies(packed, &module, &seeds, is_echelon)?;
            Some(copies.iter().map(|x| x.mul(packed, own.basis())).collect())
        };
        let shape = [dimension, self.basis.columns()];
        let copies = ScaledMatrices::guess(&own, self.order, shape, &copies)?.primitive();
        Ok(AdaptedPart {
            action: self.given.restricted(field, &copies)?,
            copies: vec![copies],
            endomorphisms: index * index * self.conjugates,
        })
    }
}
