//! Kernels, solutions and products of matrices over a group algebra.

use num_bigint::BigInt;
use serde::Serialize;

use super::ring::{DenseElement, InRing};
use crate::arithmetic::Matrix;
use crate::error::Result;
use crate::operations::matrices;
use crate::policy::check_entries;
use crate::ring::{MatrixTask, RingElement};
use crate::wire::{Integers, require};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct MatrixAnswer {
    rows: Vec<Vec<DenseElement>>,
    #[serde(with = "Integers")]
    denominator: BigInt,
    /// For a kernel, whether no larger group needs fewer generators.
    is_fewest: bool,
}

/// The `entries` are those of a matrix of this `shape`, row by row, and then those of the vectors.
pub fn perform(
    entries: InRing,
    task: MatrixTask,
    shape: Vec<usize>,
) -> Result<Option<MatrixAnswer>> {
    let (ring, elements) = entries.read()?;
    let fits = shape.len() == 2 && shape.iter().all(|n| (1..=elements.len()).contains(n));
    require(fits && shape[0] * shape[1] <= elements.len(), "a matrix")?;
    let (height, width) = (shape[0], shape[1]);
    let length = match task {
        MatrixTask::Product => height,
        _ => width,
    };
    let rest = elements.len() - height * width;
    let fits = rest.is_multiple_of(length) && (rest == 0) == (task == MatrixTask::Kernel);
    require(fits, "vectors that fit the matrix")?;

    let mut elements = elements.into_iter();
    let mut next = |_, _| elements.next().expect("they were counted");
    let matrix = Matrix::tabulated([height, width], &mut next);
    let vectors = Matrix::tabulated([rest / length, length], &mut next);
    let most = [height.max(vectors.height()), task.width(&matrix)].map(|n| n as u64);
    check_entries([[most[0], most[1], ring.group().order()]])?;

    let components = || entries.group.components(None);
    let Some(answer) = matrices::perform(&ring, &components, task, [&matrix, &vectors])? else {
        return Ok(None);
    };
    let row = |row: &[RingElement]| row.iter().cloned().map(DenseElement::from).collect();
    Ok(Some(MatrixAnswer {
        rows: answer.numerator.rows().map(row).collect(),
        is_fewest: task == MatrixTask::Kernel
            && matrices::are_fewest_in_any_group(&ring, &matrix, &answer.numerator)?,
        denominator: answer.denominator,
    }))
}
