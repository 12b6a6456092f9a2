//! Representations, and the Fourier transform that they make up. Positions of components are ascending.

use serde::{Deserialize, Serialize};

use super::characters::Located;
use super::groups::{ElementCode, ListedGroup, ListedOrPresented, words};
use super::ring_elements::RingElements;
use crate::arithmetic::{AnyField, Digits, Label, Matrix};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::decomposition::{Induction, Run};
use crate::error::Result;
use crate::representation::SparseMatrix;
use crate::representation::finite::{self, Components, MatrixLists, Question};
use crate::representation::number_field::{self, ComponentMatrices, Demand, Representation};
use crate::wire::{FromOne, Positions, expected};

pub fn centre_polynomial(runs: Vec<Run>, field: AnyField, degree: u64) -> Result<Vec<Digits>> {
    finite::centre_polynomial(&field, runs.iter().map(|run| run.class.centre()), degree)
}

/// Components of a group algebra over a finite field, with a polynomial for each degree of their centres.
#[derive(Deserialize)]
pub struct FiniteSetting {
    group: ListedGroup,
    field: AnyField,
    centres: Vec<Vec<Digits>>,
    #[serde(with = "Positions")]
    positions: Vec<usize>,
}

impl FiniteSetting {
    fn with_components<T>(&self, work: impl FnOnce(Components) -> Result<T>) -> Result<T> {
        let rational = self.group.components(None)?;
        let (group, field) = (self.group.group(), &self.field);
        Components::new(group, &rational, field, &self.centres, &self.positions).and_then(work)
    }
}

pub fn finite_representations(
    setting: FiniteSetting,
    elements: Vec<ElementCode>,
    restricted: bool,
) -> Result<Vec<MatrixLists>> {
    let elements = &setting.group.elements(&elements)?;
    setting.with_components(|all| all.matrices(&Question::Generators(elements, restricted)))
}

pub fn finite_image(
    setting: FiniteSetting,
    support: Vec<ElementCode>,
    coefficients: Vec<Digits>,
) -> Result<Vec<MatrixLists>> {
    let support = setting.group.elements(&support)?;
    setting.with_components(|all| all.matrices(&Question::Image(&support, &coefficients)))
}

/// Those of `count` ring elements, with a list for each position.
pub fn finite_preimages(
    setting: FiniteSetting,
    count: usize,
    matrices: Vec<Vec<SparseMatrix<Digits>>>,
) -> Result<RingElements<Digits>> {
    let matrices = setting.positions.iter().copied().zip(matrices).collect();
    let elements = setting.with_components(|all| all.preimages(count, &matrices))?;
    Ok(RingElements::new(&setting.group, elements))
}

pub fn representations(
    group: ListedGroup,
    generators: Vec<ElementCode>,
    demand: Demand,
    FromOne(positions): FromOne,
) -> Result<Vec<Representation>> {
    let (generators, components) = (group.elements(&generators)?, group.components(None)?);
    number_field::representations(group.group(), &components, &generators, &demand, &positions)
}

pub fn over_base(
    group: ListedGroup,
    generators: Vec<ElementCode>,
    demand: Demand,
    character: Located,
) -> Result<Representation> {
    let (generators, components) = (group.elements(&generators)?, group.components(None)?);
    let component = components.get(character.component.0);
    let component = component.ok_or("there is no such component")?;
    let t = character.exponent;
    number_field::irreducible_over_base(group.group(), component, t, &generators, &demand)
}

#[derive(Serialize)]
pub struct ExactMatrix {
    values: Vec<Cyclotomic>,
    /// One.
    matrices: Vec<Matrix<Label>>,
}

pub fn image(
    group: ListedGroup,
    generators: Vec<ElementCode>,
    representations: Vec<Representation>,
    support: Vec<ElementCode>,
    coefficients: Vec<Cyclotomic>,
) -> Result<Vec<ExactMatrix>> {
    let generators = group.elements(&generators)?;
    let support = group.elements(&support)?;
    let group = group.group();
    let images = number_field::images(
        group,
        &generators,
        &representations,
        &support,
        &coefficients,
    )?;
    Ok(Vec::from_iter(images.into_iter().map(|x| ExactMatrix {
        values: x.values,
        matrices: Vec::from_iter(Matrix::new(x.labels)),
    })))
}

pub fn preimages(
    group: ListedGroup,
    generators: Vec<ElementCode>,
    base: AbelianField,
    count: usize,
    components: Vec<ComponentMatrices>,
) -> Result<RingElements<Cyclotomic>> {
    let generators = group.elements(&generators)?;
    let elements = number_field::preimages(group.group(), &generators, &base, count, &components)?;
    Ok(RingElements::new(&group, elements))
}

/// The `components` are positions among those of `QG`.
pub fn inducing_sections(
    group: ListedOrPresented,
    FromOne(components): FromOne,
    elements: Vec<ElementCode>,
) -> Result<Vec<Induction>> {
    let ListedOrPresented::Presented(group) = group else {
        return Err(expected("a large solvable group"));
    };
    group.inductions(&components, &words(&group, &elements)?)
}
