//! Representations, and the Fourier transform that they make up. Positions of components are ascending.

use serde::{Deserialize, Serialize};

use super::characters::Located;
use super::groups::{ElementCode, LargeGroup, ListedGroup, ListedOrPresented, words};
use super::ring_elements::RingElements;
use crate::arithmetic::field::any::{AnyField, Digits};
use crate::arithmetic::labels::Label;
use crate::arithmetic::linear::matrix::Matrix;
use crate::chain::Permutation;
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::decomposition::{Induction, Run};
use crate::error::Result;
use crate::representation::SparseMatrix;
use crate::representation::finite::{self, Components, MatrixLists, Question};
use crate::representation::number_field::{self, ComponentMatrices, Demand, Representation};
use crate::representation::unlisted::WantedComponent;
use crate::wire::{Position, Positions, expected};

#[derive(Deserialize)]
pub struct WantedCentre {
    runs: Vec<Run>,
    field: AnyField,
    degree: u64,
}

pub fn centre_polynomial(
    WantedCentre {
        runs,
        field,
        degree,
    }: WantedCentre,
) -> Result<Vec<Digits>> {
    finite::centre_polynomial(&field, runs.iter().map(|run| run.class.centre()), degree)
}

/// Components of a group algebra over a finite field, with a polynomial for each degree of their centres.
#[derive(Deserialize)]
struct FiniteSetting {
    group: ListedGroup,
    field: AnyField,
    centres: Vec<Vec<Digits>>,
    #[serde(with = "Positions")]
    positions: Vec<usize>,
}

impl FiniteSetting {
    fn with_components<T>(&self, work: impl FnOnce(Components) -> Result<T>) -> Result<T> {
        let rational = self.group.components(None)?;
        work(Components::new(
            self.group.group(),
            &rational,
            &self.field,
            &self.centres,
            &self.positions,
        )?)
    }
}

#[derive(Deserialize)]
pub struct FiniteGenerators {
    setting: FiniteSetting,
    elements: Vec<ElementCode>,
    restricted: bool,
}

pub fn finite_representations(
    FiniteGenerators {
        setting,
        elements,
        restricted,
    }: FiniteGenerators,
) -> Result<Vec<MatrixLists>> {
    let elements = &setting.group.elements(&elements)?;
    setting.with_components(|all| {
        all.matrices(&Question::Generators {
            elements,
            restricted,
        })
    })
}

#[derive(Deserialize)]
pub struct FiniteRingElement {
    setting: FiniteSetting,
    support: Vec<ElementCode>,
    coefficients: Vec<Digits>,
}

pub fn finite_image(
    FiniteRingElement {
        setting,
        support,
        coefficients,
    }: FiniteRingElement,
) -> Result<Vec<MatrixLists>> {
    let support = setting.group.elements(&support)?;
    setting.with_components(|all| all.matrices(&Question::Image(&support, &coefficients)))
}

/// Those of `count` ring elements, with a list for each position.
#[derive(Deserialize)]
pub struct FiniteMatrices {
    setting: FiniteSetting,
    count: usize,
    matrices: Vec<Vec<SparseMatrix<Digits>>>,
}

pub fn finite_preimages(
    FiniteMatrices {
        setting,
        count,
        matrices,
    }: FiniteMatrices,
) -> Result<RingElements<Digits>> {
    let matrices = setting.positions.iter().copied().zip(matrices).collect();
    let elements = setting.with_components(|all| all.preimages(count, &matrices))?;
    Ok(RingElements::new(&setting.group, elements))
}

/// Something about the representations on some `generators`, over a number field.
#[derive(Deserialize)]
pub struct OnGenerators<T> {
    group: ListedGroup,
    generators: Vec<ElementCode>,
    wanted: T,
}

#[derive(Deserialize)]
pub struct AtPositions {
    demand: Demand,
    #[serde(with = "Positions")]
    positions: Vec<usize>,
}

pub fn representations(
    OnGenerators {
        group,
        generators,
        wanted,
    }: OnGenerators<AtPositions>,
) -> Result<Vec<Representation>> {
    let (generators, components) = (group.elements(&generators)?, group.components(None)?);
    number_field::representations(
        group.group(),
        &components,
        &generators,
        &wanted.demand,
        &wanted.positions,
    )
}

#[derive(Deserialize)]
pub struct WithCharacter {
    demand: Demand,
    character: Located,
}

pub fn over_base(
    OnGenerators {
        group,
        generators,
        wanted,
    }: OnGenerators<WithCharacter>,
) -> Result<Representation> {
    let (generators, components) = (group.elements(&generators)?, group.components(None)?);
    let Located {
        component,
        exponent,
    } = wanted.character;
    let component = components
        .get(component.0)
        .ok_or_else(|| expected("a component"))?;
    number_field::irreducible_over_base(
        group.group(),
        component,
        exponent,
        &generators,
        &wanted.demand,
    )
}

#[derive(Deserialize)]
pub struct ImageUnder {
    representations: Vec<Representation>,
    support: Vec<ElementCode>,
    coefficients: Vec<Cyclotomic>,
}

#[derive(Serialize)]
pub struct ExactMatrix {
    values: Vec<Cyclotomic>,
    /// One.
    matrices: Vec<Matrix<Label>>,
}

pub fn image(
    OnGenerators {
        group,
        generators,
        wanted,
    }: OnGenerators<ImageUnder>,
) -> Result<Vec<ExactMatrix>> {
    let (generators, support) = (
        group.elements(&generators)?,
        group.elements(&wanted.support)?,
    );
    let images = number_field::images(
        group.group(),
        &generators,
        &wanted.representations,
        &support,
        &wanted.coefficients,
    )?;
    Ok(Vec::from_iter(images.into_iter().map(|x| ExactMatrix {
        values: x.values,
        matrices: Vec::from_iter(Matrix::new(x.labels)),
    })))
}

#[derive(Deserialize)]
pub struct PreimagesOf {
    base: AbelianField,
    count: usize,
    components: Vec<ComponentMatrices>,
}

pub fn preimages(
    OnGenerators {
        group,
        generators,
        wanted,
    }: OnGenerators<PreimagesOf>,
) -> Result<RingElements<Cyclotomic>> {
    let generators = group.elements(&generators)?;
    let elements = number_field::preimages(
        group.group(),
        &generators,
        &wanted.base,
        wanted.count,
        &wanted.components,
    )?;
    Ok(RingElements::new(&group, elements))
}

#[derive(Deserialize)]
pub struct WantedSections {
    group: ListedOrPresented,
    /// Those of `QG`.
    #[serde(with = "Positions")]
    components: Vec<usize>,
    elements: Vec<ElementCode>,
}

pub fn inducing_sections(request: WantedSections) -> Result<Vec<Induction>> {
    let ListedOrPresented::Presented(group) = request.group else {
        return Err(expected("a large solvable group"));
    };
    group.inductions(&request.components, &words(&group, &request.elements)?)
}

/// Something about the matrices of some `elements` in one component of a group that is not listed.
#[derive(Deserialize)]
pub struct Sampled<T> {
    group: LargeGroup,
    component: WantedComponent,
    elements: Vec<Permutation>,
    wanted: T,
}

#[derive(Deserialize)]
pub struct SampledFactor {
    demand: Demand,
    factor: Option<Position>,
}

pub fn sampled(
    Sampled {
        group,
        component,
        elements,
        wanted,
    }: Sampled<SampledFactor>,
) -> Result<Option<Representation>> {
    let factor = wanted.factor.map(|position| position.0);
    component.with_character(&group.chain(&elements)?, |chi| {
        chi.over_number_field(&elements, &wanted.demand, factor)
    })
}

#[derive(Deserialize)]
pub struct SampledFactors {
    field: AnyField,
    centre: Vec<Digits>,
    #[serde(with = "Positions")]
    factors: Vec<usize>,
    restricted: bool,
}

pub fn finite_sampled(
    Sampled {
        group,
        component,
        elements,
        wanted,
    }: Sampled<SampledFactors>,
) -> Result<Option<MatrixLists>> {
    let SampledFactors {
        field,
        centre,
        factors,
        restricted,
    } = wanted;
    component.with_character(&group.chain(&elements)?, |chi| {
        chi.over_finite_field(&field, &centre, &elements, &factors, restricted)
    })
}
