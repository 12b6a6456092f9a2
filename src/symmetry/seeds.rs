//! The vectors of a homogeneous module that generate its simple submodules.
//!
//! Let the characters have the Schur index `s`. Each subspace of their simple module that is defined over the field
//! has a multiple of `s` for its dimension, and one of dimension `s` is a line over the division algebra. Its copies
//! make up the *seeds*: each generates a simple submodule, and spinning them in step gives equal matrices.

use super::eigenspaces::proposals;
use super::homogeneous::{AdaptedPart, Homogeneous};
use super::inquiry::{IndexQuestion, Inquiry};
use super::kernels::{KernelSearch, Subspace};
use super::orders::infinite;
use super::reduced::{at_first_prime, images_of_first, indicator, reduced_module};
use super::semisimple::decompose;
use crate::arithmetic::{Line, Matrix, ReducedRoots, RowSpace, gcd};
use crate::cyclotomic::{AbelianField, ScaledMatrices};
use crate::error::Result;
use crate::modular::module::Module;

/// The length of the walks that look for small subgroups.
const STEPS: usize = 16;

/// How a subspace is found in the module modulo a prime.
type SubspaceFormula<'a> = &'a (dyn Fn(&ReducedRoots, &Module) -> Option<RowSpace<Line>> + Sync);

enum Seeding {
    /// The module is simple, and needs none.
    Simple,
    Seeds(ScaledMatrices),
    /// A question has been asked.
    Open,
}

impl Homogeneous<'_> {
    /// The simple module over the `field`, with at most so many `copies`. `None` if that takes a question. If it is
    /// simple itself, it has this `action` on its basis.
    pub fn split(
        &self,
        field: &AbelianField,
        copies: usize,
        action: &dyn Fn() -> Result<ScaledMatrices>,
        inquiry: &mut Inquiry,
    ) -> Result<Option<AdaptedPart>> {
        Ok(match self.seeding(field, inquiry)? {
            Seeding::Simple => Some(self.whole(action()?)),
            Seeding::Seeds(seeds) => Some(self.spun(field, seeds, copies)?),
            Seeding::Open => None,
        })
    }

    fn seeding(&self, field: &AbelianField, inquiry: &mut Inquiry) -> Result<Seeding> {
        let multiplicity = self.multiplicity();
        if multiplicity == 1 {
            return Ok(Seeding::Simple);
        }
        let (roots, (_, module)) = at_first_prime(self.order, |roots| self.reduce(roots))?;
        let parts = decompose(&roots.packed(), &[&module]).ok_or_else(infinite)?;
        let simple = &parts[0].simple;
        // A quaternionic character is not realised over the real numbers.
        let may_be_even = field.is_real() && gcd(self.degree, multiplicity).is_multiple_of(2);
        let bound = 1 + usize::from(may_be_even && indicator(&roots.packed(), simple) == -1);
        if multiplicity == bound {
            return Ok(Seeding::Simple);
        }
        let least = self.least_subspace(field, &roots, simple, bound);
        let rank = least.as_ref().map_or(self.degree, Subspace::dimension);
        if rank > bound {
            let Some(answer) = inquiry.answers.next() else {
                let question = IndexQuestion::new(self, field, &roots, simple, rank)?;
                inquiry.questions.push(question);
                return Ok(Seeding::Open);
            };
            for other in &answer {
                if let Some(seeds) = self.seeds_of_module(field, other)? {
                    return Ok(Seeding::Seeds(seeds));
                }
            }
            if multiplicity <= rank {
                return Ok(Seeding::Simple);
            }
        }
        self.seeds_of_subspace(field, least).map(Seeding::Seeds)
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
        let search = KernelSearch {
            roots,
            simple,
            goal,
            steps,
        };
        let degree = own.degree() * self.conjugates as u64;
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
    fn lifted_seeds(
        &self,
        field: &AbelianField,
        rank: usize,
        formula: SubspaceFormula,
    ) -> Result<ScaledMatrices> {
        let shape = [self.basis.rows() / self.degree * rank, self.basis.columns()];
        ScaledMatrices::guess(field, self.order, shape, &|roots| {
            let (span, module) = self.reduce(roots)?;
            let seeds = formula(roots, &module)?;
            Some(vec![seeds.basis().mul(&roots.packed(), span.basis())])
        })
    }

    /// The seeds that come from a `line`; without one, all of the simple module is a line.
    fn seeds_of_subspace(
        &self,
        field: &AbelianField,
        line: Option<Subspace>,
    ) -> Result<ScaledMatrices> {
        let Some(line) = line else {
            let all = |roots: &ReducedRoots, module: &Module| {
                let packed = &roots.packed();
                Some(RowSpace::new(
                    packed,
                    &Matrix::identity(packed, module.dimension),
                ))
            };
            return self.lifted_seeds(&self.subfield(field, 1), self.degree, &all);
        };
        let own = self.subfield(field, line.recipe.conductor());
        let follow = |roots: &_, module: &_| line.recipe.follow(roots, module);
        self.lifted_seeds(&own, line.dimension(), &follow)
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
        let own = self.subfield(field, simple.conductor());
        let index = simple.rows() / (self.degree * self.conjugates);
        (first.dimension() > 0)
            .then(|| self.lifted_seeds(&own, index, &images))
            .transpose()
    }
}
