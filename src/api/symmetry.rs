//! A representation that the user gives: adapted bases, invariant forms, and the test of a homomorphism.

use serde::{Deserialize, Serialize};

use super::modular::records::{ModuleRows, read_module, write_module};
use super::vectors::CodedField;
use crate::chain::{Permutation, graph};
use crate::cyclotomic::{AbelianField, ScaledMatrices};
use crate::error::Result;
use crate::policy::check_entries;
use crate::representation::number_field::checked_field;
use crate::symmetry::{self, Adaptation, Endomorphisms, GivenAction, finite, homomorphism};
use crate::wire::{FieldRow, require};

fn check_field(field: &AbelianField, matrices: &ScaledMatrices) -> Result<()> {
    require(
        matrices.lie_within(checked_field(field)?.conductor()),
        "matrices over the field",
    )
}

fn check_generators(field: &AbelianField, matrices: &ScaledMatrices) -> Result<()> {
    require(matrices.rows() == matrices.columns(), "square matrices")?;
    check_field(field, matrices)
}

/// The same over the field of their entries.
fn check_own(matrices: &ScaledMatrices) -> Result<()> {
    check_generators(&AbelianField::cyclotomic(matrices.conductor()), matrices)
}

pub fn over_number_field(
    field: AbelianField,
    action: GivenAction,
    is_finite: bool,
    answers: Vec<Vec<ScaledMatrices>>,
) -> Result<Adaptation> {
    checked_field(&field)?;
    match &action {
        GivenAction::Dense(matrices) => check_generators(&field, matrices)?,
        GivenAction::Monomial(own) => {
            require(
                field.roots_of_unity().is_multiple_of(own.order.into()),
                "matrices over the field",
            )?;
        }
    }
    for matrices in answers.iter().flatten() {
        check_generators(&field, matrices)?;
        require(
            matrices.count() == action.shape()[0],
            "a matrix for each generator",
        )?;
    }
    check_entries([[action.shape()[1] as u64; 2]])?;
    symmetry::adapt(&action, &field, is_finite, answers)
}

#[derive(Serialize)]
pub struct FinitePart {
    matrices: ModuleRows,
    copies: ModuleRows,
    /// A basis of the images of the first basis vector under all homomorphisms.
    seeds: Vec<FieldRow>,
}

pub fn over_finite_field(field: CodedField, matrices: ModuleRows) -> Result<Vec<FinitePart>> {
    let module = read_module(&field, &matrices)?;
    let parts = finite::components(field.packed()?, &module)?;
    (parts.iter().map(|part| {
        Ok(FinitePart {
            matrices: write_module(&field, &part.simple)?,
            copies: part.copies[0]
                .iter()
                .map(|x| field.write(x))
                .collect::<Result<_>>()?,
            seeds: field.write(&part.seeds)?,
        })
    }))
    .collect()
}

pub fn endomorphisms(field: AbelianField, matrices: ScaledMatrices) -> Result<Endomorphisms> {
    check_generators(&field, &matrices)?;
    Endomorphisms::new(&field, &matrices)
}

pub fn seeds(
    field: AbelianField,
    matrices: ScaledMatrices,
    copies: ScaledMatrices,
) -> Result<ScaledMatrices> {
    check_generators(&field, &matrices)?;
    check_field(&field, &copies)?;
    require(copies.rows() == matrices.rows(), "bases of copies")?;
    symmetry::seeds_of_part(&field, &matrices, &copies)
}

pub fn invariant_form(matrices: ScaledMatrices) -> Result<ScaledMatrices> {
    check_own(&matrices)?;
    symmetry::invariant_form(&matrices)
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum GivenImages {
    Exact(GivenAction),
    Finite(Box<FiniteImages>),
}

#[derive(Deserialize)]
pub struct FiniteImages {
    field: CodedField,
    matrices: ModuleRows,
}

pub fn is_homomorphism(source: Vec<Permutation>, images: GivenImages) -> Result<bool> {
    let count = match &images {
        GivenImages::Exact(action) => action.shape()[0],
        GivenImages::Finite(images) => images.matrices.len(),
    };
    let fits = source.len() == count && source.iter().all(|x| x.degree() == source[0].degree());
    require(fits, "permutations of one degree, one for each image")?;
    Ok(match &images {
        GivenImages::Exact(GivenAction::Monomial(action)) => {
            graph::is_homomorphism(action, &source, &action.generators)
        }
        GivenImages::Exact(GivenAction::Dense(matrices)) => {
            check_own(matrices)?;
            homomorphism::over_number_field(&source, matrices)
        }
        GivenImages::Finite(images) => {
            let module = read_module(&images.field, &images.matrices)?;
            homomorphism::over_finite_field(&source, images.field.packed()?, &module)
        }
    })
}
