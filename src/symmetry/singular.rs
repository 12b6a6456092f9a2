//! An endomorphism of low rank of a transitive monomial representation. It is sought in the small algebra of the
//! orbitals, whatever the degree.

use num_bigint::BigInt;

use super::characters::{CharacterClass, Constituents};
use super::images::OrbitalImage;
use super::kernels::{AlgebraElement, KernelSearch, Proposal};
use super::orbitals::{first_row, residues};
use super::reduced::at_first_prime;
use super::semisimple::decompose;
use super::transitive::TransitiveAction;
use crate::arithmetic::{
    InvariantLattice, Line, Matrix, Packing, Polynomials, Random, ReducedRoots, RowSpace,
};
use crate::cyclotomic::{AbelianField, Cyclotomic, ScaledMatrices};
use crate::error::{Result, fault};
use crate::modular::module::Module;

/// A component of the algebra is reduced as a lattice up to this dimension. Beyond it the simple module is seldom
/// the larger of the two.
const SMALL_COMPONENT: usize = 64;

/// So many of its elements are searched for an integral eigenvalue, for each point.
const TRIALS: usize = 4;

/// A residue of up to so many bits is taken for one.
const EIGENVALUE_BITS: u32 = 32;

impl Constituents<TransitiveAction> {
    /// An endomorphism whose image lies in the component of a `class`, which has this `idempotent`.
    pub fn endomorphism(
        &self,
        class: &CharacterClass,
        idempotent: &ScaledMatrices,
    ) -> Result<OrbitalImage<'_>> {
        let (m, size) = (class.multiplicity, class.size());
        let is_searched = m > 1 && m * m * size <= SMALL_COMPONENT && class.field.degree() == 1;
        let singular = match is_searched {
            true => self.singular_element(class, idempotent)?,
            false => None,
        };
        let is_idempotent = singular.is_none();
        let (x, rank) = singular.unwrap_or_else(|| (idempotent.clone(), m));
        let rank = rank * class.degree * size;
        OrbitalImage::new(&self.source, &class.field, x, rank, is_idempotent)
    }

    /// An element of the rational component of the algebra with small coefficients, and its rank on one constituent
    /// of that. The short elements often have integral eigenvalues.
    fn singular_element(
        &self,
        class: &CharacterClass,
        idempotent: &ScaledMatrices,
    ) -> Result<Option<(ScaledMatrices, usize)>> {
        // The dimension of the left ideal of an element of rank 1.
        let unit = class.multiplicity * class.size();
        let component = |roots: &ReducedRoots| self.left_ideal(roots, idempotent);
        let short = self
            .short_basis(class.multiplicity * unit, &component)?
            .into();
        let regular = |roots: &ReducedRoots| self.right_action(roots, &short, &component(roots)?);
        let (roots, module) = &at_first_prime(self.order, regular)?;
        let parts = decompose(&roots.packed(), &[module]);
        let simple = &parts.ok_or_else(|| fault("the orbitals have a radical"))?[0].simple;
        let (goal, steps) = (1, 0);
        let search = KernelSearch {
            roots,
            simple,
            goal,
            steps,
        };
        let trials = simple.generators.len() + TRIALS * self.source.action.degree();
        let Some(least) = search.least(integral_eigenvalues(roots, simple).take(trials)) else {
            return Ok(None);
        };
        let ideal = self.short_basis(least.dimension() * unit, &|roots| {
            let (field, found) = (
                &roots.packed(),
                least.recipe.follow(roots, &regular(roots)?)?,
            );
            let members = found.basis().mul(field, component(roots)?.basis());
            Some(RowSpace::new(field, &members))
        })?;
        let x = Matrix::tabulated([1, ideal.width()], |_, k| ideal.row(0)[k].clone()).into();
        Ok((self.left_ideal(roots, &x)).map(|span| (x, span.dimension() / unit)))
    }

    fn left_ideal(&self, roots: &ReducedRoots, x: &ScaledMatrices) -> Option<RowSpace<Line>> {
        let multiples = self.source.algebra(roots).right(&first_row(roots, x)?);
        Some(RowSpace::new(&roots.packed(), &multiples))
    }

    /// That of the rows of `elements` on an `ideal`.
    fn right_action(
        &self,
        roots: &ReducedRoots,
        elements: &ScaledMatrices,
        ideal: &RowSpace<Line>,
    ) -> Option<Module> {
        let (algebra, elements) = (self.source.algebra(roots), elements.reduce_first(roots)?);
        let dimension = elements.width();
        let generator = |row| algebra.right(&residues(roots, row, dimension));
        let generators = elements.rows().map(generator).collect();
        let regular = Module {
            dimension,
            generators,
        };
        Some(regular.submodule(&algebra.field, ideal))
    }

    /// A reduced one for the integral members of a rational subspace of this `dimension`.
    fn short_basis(
        &self,
        dimension: usize,
        subspace: &(dyn Fn(&ReducedRoots) -> Option<RowSpace<Line>> + Sync),
    ) -> Result<Matrix<BigInt>> {
        let (count, field) = (self.source.orbitals.count(), &AbelianField::rationals());
        let echelon = |roots: &_| Some(vec![subspace(roots)?.basis().clone()]);
        let echelon = ScaledMatrices::guess(field, self.order, [dimension, count], &echelon)?;
        let lattice = InvariantLattice::integers(count);
        Ok(lattice.short_vectors(&echelon.over_rationals()[0], echelon.denominator()))
    }
}

/// The generators of the algebra, and then ever longer sums, each with its integral eigenvalues on a `simple` module.
fn integral_eigenvalues<'a>(
    roots: &'a ReducedRoots,
    simple: &'a Module,
) -> impl Iterator<Item = Proposal> + 'a {
    let (count, mut random) = (simple.generators.len(), Random::default());
    let sums = (1usize..).map(move |trial| {
        let term = |_| {
            let sign = 1 - 2 * random.below(2) as i64;
            (sign, random.below(count as u64) as usize)
        };
        Vec::from_iter((0..2 + trial.isqrt() / 2).map(term))
    });
    (0..count).map(|i| vec![(1, i)]).chain(sums).map(|terms| {
        let (field, element) = (&roots.packed(), AlgebraElement::Sum(terms));
        let characteristic = element
            .matrix(roots, simple)
            .characteristic_polynomial(field);
        let ring = Polynomials(field.entries());
        let linear = ring
            .factors(characteristic)
            .take_while(|(f, _)| f.len() == 2);
        let constants = linear.map(|(f, _)| roots.field.centred(roots.field.residue(f[0])));
        let small = constants.filter(|c| c.unsigned_abs() >> EIGENVALUE_BITS == 0);
        let polynomials = small.map(|c| [c, 1].map(Cyclotomic::integer).into());
        (element, polynomials.collect())
    })
}
