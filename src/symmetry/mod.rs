//! Symmetry-adapted bases: a given representation as a sum of copies of simple modules. Only the images
//! of the generators are used.
//!
//! Over a [`finite`] field the MeatAxe does it ([`semisimple`]). Over a number field there are three steps:
//!
//! 1. the Galois classes of its [`characters`] are found modulo a prime, for [`dense`] matrices by the MeatAxe, and
//!    for a [`transitive`] monomial action in its algebra of [`orbitals`];
//! 2. the component of a class is lifted, or for a monomial action a smaller one of its [`images`];
//! 3. in that [`homogeneous`] module a line is found among [`kernels`], and its copies, the [`seeds`], are spun in step.
//!
//! Where step 3 cannot decide, an [`inquiry`] goes to the characters of the group, and they may list it.
//!
//! The group is proved finite by an invariant [`form`]. No lift is proved but for the final [`check`]. Step 1 and lower
//! bounds on the Schur indices limit the number of summands, and the answer reaches that limit. So they are simple.

mod characters;
mod check;
mod dense;
mod eigenspaces;
mod endomorphisms;
pub mod finite;
mod form;
mod given;
mod homogeneous;
pub mod homomorphism;
mod images;
mod inquiry;
mod kernels;
mod means;
mod memo;
mod mixture;
mod monomial;
mod orbitals;
mod orbits;
mod orders;
mod reduced;
mod seeds;
mod semisimple;
mod singular;
mod spinning;
#[cfg(test)]
mod tests;
mod transitive;

use serde::Serialize;

pub use self::endomorphisms::{Endomorphisms, seeds_of_part};
pub use self::given::GivenAction;

use self::characters::Constituents;
use self::dense::DenseAction;
use self::given::Acting;
use self::homogeneous::AdaptedPart;
use self::inquiry::{IndexQuestion, Inquiry};
use crate::cyclotomic::{AbelianField, ScaledMatrices};
use crate::error::{Result, fault};

const SINGULAR: &str = "the matrices do not generate a finite group: one is singular, or its determinant is no root of unity";
const NOT_ADAPTED: &str = "the basis does not conjugate the generators to their parts";

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Adaptation {
    /// The least first.
    Parts(Vec<AdaptedPart>),
    Questions(Vec<IndexQuestion>),
}

/// The parts of an action over the `field`, given the `answers` to the questions of an earlier call. A group that
/// `is_finite` needs no proof of that.
pub fn adapt(
    given: &GivenAction,
    field: &AbelianField,
    is_finite: bool,
    answers: Vec<Vec<ScaledMatrices>>,
) -> Result<Adaptation> {
    let (answers, questions) = (answers.into_iter(), Vec::new());
    let mut inquiry = Inquiry { answers, questions };
    match given {
        GivenAction::Monomial(action) => {
            let parts = orbits::parts(action, field, &mut inquiry)?;
            conclude(action, field, parts, inquiry)
        }
        GivenAction::Dense(matrices) => {
            let constituents = Constituents::new(DenseAction::new(matrices)?, field)?;
            // The call that asked the questions has proved it.
            if !is_finite && inquiry.answers.len() == 0 {
                constituents.proved_form(field)?;
            }
            let parts = constituents.parts(field, &mut inquiry)?;
            conclude(&constituents.source, field, parts, inquiry)
        }
    }
}

fn conclude(
    given: &dyn Acting,
    field: &AbelianField,
    mut parts: Vec<AdaptedPart>,
    inquiry: Inquiry,
) -> Result<Adaptation> {
    if !inquiry.questions.is_empty() {
        return Ok(Adaptation::Questions(inquiry.questions));
    }
    parts.sort_by_cached_key(|part| (part.action.rows(), !part.action.are_identities()));
    let is_proved = check::is_adapted(given, field, &parts);
    is_proved
        .then_some(Adaptation::Parts(parts))
        .ok_or_else(|| fault(NOT_ADAPTED))
}

/// A positive definite Hermitian form that the `matrices` keep.
pub fn invariant_form(matrices: &ScaledMatrices) -> Result<ScaledMatrices> {
    let field = AbelianField::cyclotomic(matrices.conductor());
    Constituents::new(DenseAction::new(matrices)?, &field)?.proved_form(&field)
}
