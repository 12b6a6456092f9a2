//! An endomorphism of low rank of a transitive monomial representation. It is sought in the small algebra of the
//! orbitals, whatever the degree.

use super::characters::{CharacterClass, Constituents};
use super::images::OrbitalImage;
use super::kernels::{AlgebraElement, KernelSearch, Proposal};
use super::orbitals::residues;
use super::reduced::at_first_prime;
use super::semisimple::decompose;
use super::transitive::TransitiveAction;
use crate::arithmetic::{
    InvariantLattice, Line, Matrix, Packing, Polynomials, Random, ReducedRoots, RowSpace,
};
use crate::cyclotomic::{Cyclotomic, ScaledMatrices};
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
        let singular = is_searched
            .then(|| self.singular_element(class, idempotent))
            .transpose()?
            .flatten();
        let (is_idempotent, (x, rank)) = (
            singular.is_none(),
            singular.unwrap_or_else(|| (idempotent.clone(), m)),
        );
        OrbitalImage::new(
            &self.source,
            &class.field,
            x,
            rank * class.degree * size,
            is_idempotent,
        )
    }

    /// An element of the rational component of the algebra with small coefficients, and its rank on one constituent
    /// of that. The short elements often have integral eigenvalues.
    fn singular_element(
        &self,
        class: &CharacterClass,
        idempotent: &ScaledMatrices,
    ) -> Result<Option<(ScaledMatrices, usize)>> {
        let (source, lattice) = (
            &self.source,
            InvariantLattice::integers(self.source.orbitals.count()),
        );
        let multiples = |roots: &ReducedRoots, x: &ScaledMatrices| {
            let x = residues(roots, &x.reduce_first(roots)?, 0);
            Some(RowSpace::new(
                &roots.packed(),
                &source.algebra(roots).right(&x),
            ))
        };
        let unit = class.multiplicity * class.size();
        let shortened =
            |rank: usize, span: &(dyn Fn(&ReducedRoots) -> Option<RowSpace<Line>> + Sync)| {
                let (shape, echelon) = ([rank * unit, source.orbitals.count()], |roots: &_| {
                    Some(vec![span(roots)?.basis().clone()])
                });
                let echelon = ScaledMatrices::guess(&class.field, self.order, shape, &echelon)?;
                Result::Ok(
                    lattice.short_vectors(&echelon.over_rationals()[0], echelon.denominator()),
                )
            };
        let short = ScaledMatrices::from(shortened(class.multiplicity, &|roots| {
            multiples(roots, idempotent)
        })?);
        let regular = |roots: &ReducedRoots| {
            let (span, short) = (multiples(roots, idempotent)?, short.reduce_first(roots)?);
            let generator = |i| source.algebra(roots).right(&residues(roots, &short, i));
            let (dimension, generators) =
                (short.width(), (0..short.height()).map(generator).collect());
            Some((
                Module {
                    dimension,
                    generators,
                }
                .submodule(&roots.packed(), &span),
                span,
            ))
        };
        let (roots, (module, _)) = at_first_prime(self.order, regular)?;
        let parts = decompose(&roots.packed(), &[&module]);
        let simple = &parts.ok_or_else(|| fault("the orbitals have a radical"))?[0].simple;
        let search = KernelSearch {
            roots: &roots,
            simple,
            goal: 1,
            steps: 0,
        };
        let trials = simple.generators.len() + TRIALS * source.action.degree();
        let Some(least) = search.least(integral_eigenvalues(&roots, simple).take(trials)) else {
            return Ok(None);
        };
        let ideal = shortened(least.dimension(), &|roots| {
            let ((module, span), field) = (regular(roots)?, &roots.packed());
            Some(RowSpace::new(
                field,
                &least
                    .recipe
                    .follow(roots, &module)?
                    .basis()
                    .mul(field, span.basis()),
            ))
        })?;
        let x = ScaledMatrices::from(Matrix::tabulated([1, ideal.width()], |_, k| {
            ideal.row(0)[k].clone()
        }));
        Ok(multiples(&roots, &x).map(|span| (x, span.dimension() / unit)))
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
            (
                1 - 2 * random.below(2) as i64,
                random.below(count as u64) as usize,
            )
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
        (
            element,
            small
                .map(|c| [c, 1].map(Cyclotomic::integer).into())
                .collect(),
        )
    })
}
