//! A sum of copies of one simple module over a number field, and those copies.
//!
//! Let the characters have the Schur index `s`. Each subspace of their simple module that is defined over the field
//! has a multiple of `s` for its dimension, and one of dimension `s` is a line over the division algebra. Its copies
//! make up the *seeds*: each generates a simple submodule, and spinning them in step gives equal matrices.

use serde::Serialize;

use super::characters::CharacterClass;
use super::eigenspaces::proposals;
use super::given::Acting;
use super::inquiry::{IndexQuestion, Inquiry};
use super::kernels::{KernelSearch, Subspace};
use super::orders::infinite;
use super::reduced::{at_first_prime, images_of_first, indicator, reduced_module};
use super::semisimple::decompose;
use super::spinning::Spinning;
use crate::arithmetic::{Line, ReducedRoots, RowSpace, gcd, lcm};
use crate::cyclotomic::{AbelianField, ScaledMatrices};
use crate::error::{Result, fault};
use crate::modular::module::Module;

/// The length of the walks that look for small subgroups.
const STEPS: usize = 16;

/// Up to so many rational seeds are reduced as a lattice, in a simple module of more than this dimension.
const FEW: usize = 12;

/// A submodule of the given representation.
pub struct Homogeneous<'a> {
    given: &'a dyn Acting,
    /// It is integral.
    pub basis: ScaledMatrices,
    /// That of one character, and the number of its conjugates.
    degree: usize,
    conjugates: usize,
    /// The roots of unity of this order split it modulo a prime.
    order: u64,
}

/// How a subspace is found in the module modulo a prime.
type SubspaceFormula<'a> = &'a (dyn Fn(&ReducedRoots, &Module) -> Option<RowSpace<Line>> + Sync);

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
    fn multiplicity(&self) -> usize {
        self.basis.rows() / (self.degree * self.conjugates)
    }

    /// The part of the `field` that holds all entries, and the numbers of this `conductor` in it.
    fn subfield(&self, field: &AbelianField, conductor: u64) -> AbelianField {
        field.within(lcm(
            conductor,
            lcm(self.given.conductor(), self.basis.conductor()),
        ))
    }

    /// The subspace modulo a prime, and the module on its echelon basis.
    fn reduce(&self, roots: &ReducedRoots) -> Option<(RowSpace<Line>, Module)> {
        let field = &roots.packed();
        let span = RowSpace::new(field, &self.basis.reduce_first(roots)?);
        let dimension = Some(span.dimension()).filter(|&rank| rank == self.basis.rows())?;
        let images = self.given.images(roots, span.basis())?;
        let generators = images
            .iter()
            .map(|image| span.coordinates(field, image))
            .collect();
        Some((
            span,
            Module {
                dimension,
                generators,
            },
        ))
    }

    /// The simple module over the `field`, with at most so many `copies`. `None` if that takes a question. If it is
    /// simple itself, it has this `action` on its basis.
    pub fn split(
        &self,
        field: &AbelianField,
        copies: usize,
        action: &dyn Fn() -> Result<ScaledMatrices>,
        inquiry: &mut Inquiry,
    ) -> Result<Option<AdaptedPart>> {
        let multiplicity = self.multiplicity();
        let whole = || {
            let (copies, endomorphisms) = (
                vec![self.basis.clone()],
                multiplicity.pow(2) * self.conjugates,
            );
            Ok(Some(AdaptedPart {
                action: action()?,
                copies,
                endomorphisms,
            }))
        };
        if multiplicity == 1 {
            return whole();
        }
        let (roots, (_, module)) = at_first_prime(self.order, |roots| self.reduce(roots))?;
        let packed = &roots.packed();
        let simple = decompose(packed, &[&module])
            .ok_or_else(infinite)?
            .swap_remove(0)
            .simple;
        // A quaternionic character is not realised over the real numbers.
        let may_be_even = field.is_real() && gcd(self.degree, multiplicity).is_multiple_of(2);
        let bound = 1 + usize::from(may_be_even && indicator(packed, &simple) == -1);
        if multiplicity == bound {
            return whole();
        }
        let least = self.least_subspace(field, &roots, &simple, bound);
        let rank = least.as_ref().map_or(self.degree, Subspace::dimension);
        if rank > bound {
            let Some(answer) = inquiry.answers.next() else {
                let (own, reduce) = (self.subfield(field, 1), |roots: &_| {
                    Some(self.reduce(roots)?.1)
                });
                let question = IndexQuestion::new(
                    &own,
                    &reduce,
                    (&roots, &simple),
                    [multiplicity, self.conjugates],
                    rank,
                );
                inquiry.questions.push(question?);
                return Ok(None);
            };
            for other in &answer {
                if let Some(seeds) = self.seeds_of_module(field, other)? {
                    return self.spun(field, seeds, copies).map(Some);
                }
            }
            if multiplicity <= rank {
                return whole();
            }
        }
        let conductor = least.as_ref().map_or(1, |x| x.recipe.conductor());
        let seeds =
            self.seeds(
                &self.subfield(field, conductor),
                rank,
                &|roots, module| match &least {
                    Some(least) => least.recipe.follow(roots, module),
                    None => Some(RowSpace::new(
                        &roots.packed(),
                        &module.product(&roots.packed(), &[]),
                    )),
                },
            )?;
        self.spun(field, seeds, copies).map(Some)
    }

    /// The field of the entries comes first, so that no larger one is used without need.
    fn least_subspace(
        &self,
        field: &AbelianField,
        roots: &ReducedRoots,
        simple: &Module,
        goal: usize,
    ) -> Option<Subspace> {
        let (own, steps) = (self.subfield(field, 1), STEPS);
        let (search, degree) = (
            KernelSearch {
                roots,
                simple,
                goal,
                steps,
            },
            own.degree() * self.conjugates as u64,
        );
        let over = |field| search.least(proposals(roots, simple, field, degree));
        let first = (self.degree > goal).then(|| over(&own))?;
        if own == *field || first.as_ref().is_some_and(|x| x.dimension() == goal) {
            return first;
        }
        first
            .into_iter()
            .chain(over(field))
            .min_by_key(Subspace::dimension)
    }

    /// The echelon basis of the copies of a subspace of this `rank`, which is defined over the `field`.
    fn seeds(
        &self,
        field: &AbelianField,
        rank: usize,
        formula: SubspaceFormula,
    ) -> Result<ScaledMatrices> {
        let shape = [self.basis.rows() / self.degree * rank, self.basis.columns()];
        ScaledMatrices::guess(field, self.order, shape, &|roots| {
            let (span, module) = self.reduce(roots)?;
            Some(vec![
                formula(roots, &module)?
                    .basis()
                    .mul(&roots.packed(), span.basis()),
            ])
        })
    }

    /// The seeds that come from a `simple` module, if it is the right one.
    fn seeds_of_module(
        &self,
        field: &AbelianField,
        simple: &ScaledMatrices,
    ) -> Result<Option<ScaledMatrices>> {
        let images = |roots: &ReducedRoots, module: &Module| {
            images_of_first(&roots.packed(), [&reduced_module(simple, roots)?, module])
        };
        let (_, first) = at_first_prime(self.order, |roots| images(roots, &self.reduce(roots)?.1))?;
        let (own, index) = (
            self.subfield(field, simple.conductor()),
            simple.rows() / (self.degree * self.conjugates),
        );
        (first.dimension() > 0)
            .then(|| self.seeds(&own, index, &images))
            .transpose()
    }

    /// The submodules that some of the `seeds` generate.
    ///
    /// On the standard basis of a seed the matrices depend only on the line, but its height enters with the
    /// dimension for a factor. The echelon basis depends only on the submodule, whose height does the same. That is
    /// low if the seed is short in an invariant lattice.
    fn spun(
        &self,
        field: &AbelianField,
        mut seeds: ScaledMatrices,
        wanted: usize,
    ) -> Result<AdaptedPart> {
        let (own, index) = (
            self.subfield(field, seeds.conductor()),
            seeds.rows() / (self.multiplicity() * self.conjugates),
        );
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
            Some((
                span.coordinates(&roots.packed(), &seeds.reduce_first(roots)?),
                module,
                span,
            ))
        };
        let (roots, (first, module, span)) = at_first_prime(self.order, reduce)?;
        let spinning = Spinning::new(&roots.packed(), &module, &first, [dimension, count]);
        let spinning = spinning.ok_or_else(|| fault("the seeds do not generate simple modules"))?;
        let copies = ScaledMatrices::guess(
            &own,
            self.order,
            [dimension, self.basis.columns()],
            &|roots| {
                let (packed, (seeds, module, own)) = (
                    &roots.packed(),
                    reduce(roots).filter(|x| x.2.pivots() == span.pivots())?,
                );
                let copies = spinning.copies(packed, &module, &seeds, is_echelon)?;
                Some(
                    copies
                        .iter()
                        .map(|copy| copy.mul(packed, own.basis()))
                        .collect(),
                )
            },
        )?;
        let copies = copies.primitive();
        Ok(AdaptedPart {
            action: self.given.restricted(field, &copies)?,
            copies: vec![copies],
            endomorphisms: index * index * self.conjugates,
        })
    }
}
