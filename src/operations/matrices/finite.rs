//! Kernels, solutions and products over a finite field: by the isomorphism, or by expanded matrices.

use num_traits::ToPrimitive;

use crate::arithmetic::{
    AnyField, Digits, FiniteField, Matrix, PackedField, Packing, quotient, with_field,
};
use crate::error::Result;
use crate::operations::{ComponentSource, is_semisimple};
use crate::representation::finite::{DenseEntries, Semisimple};
use crate::ring::free::FreeModules;
use crate::ring::{GroupRing, MatrixTask, RingMatrix};

/// Below so many nanoseconds no method is worth finding the components for.
const WORTH_SPLITTING: f64 = 1e6;

/// An estimate in nanoseconds, from the figures of `make bench-linear`. A coefficient is moved in about 3 ns.
fn cost_of_expansion(field: &AnyField, order: u64, task: MatrixTask, shape: [usize; 3]) -> f64 {
    let degree = with_field!(field, |field| field.degree()) as f64;
    let speed = match with_field!(field, |field| field.characteristic()).to_u64() {
        _ if field.size().bits() > 63 => 0.01,
        Some(2) => 2000.0,
        Some(3) => 800.0,
        Some(..256) => 100.0,
        _ => 2.0,
    };
    let [height, width, vectors] = shape.map(|n| n as f64);
    let (order, entries) = (order as f64, height * width);
    let rows = match task {
        MatrixTask::Product => vectors,
        _ => 3.0 * height * order,
    };
    entries * order * order * degree * (3.0 + rows * degree / speed)
}

/// The same for a product entry by entry. A product in the group takes about 10 ns.
fn cost_of_convolutions(ring: &GroupRing, vectors: &RingMatrix, matrix: &RingMatrix) -> f64 {
    let terms = vectors.rows().flat_map(|row| row.iter().zip(matrix.rows()));
    let costs = terms.flat_map(|(x, row)| row.iter().map(move |y| ring.cost_of_product(x, y)));
    10.0 * costs.sum::<usize>() as f64
}

/// By the method that is estimated to be the cheapest.
pub fn perform(
    (ring, field): (&GroupRing, &AnyField),
    components: ComponentSource,
    task: MatrixTask,
    [matrix, vectors]: [&RingMatrix; 2],
) -> Result<Option<RingMatrix>> {
    let order = ring.group().order();
    let shape = [matrix.height(), matrix.width(), vectors.height()];
    let expansion = cost_of_expansion(field, order, task, shape);
    let convolutions = match task {
        MatrixTask::Product => cost_of_convolutions(ring, vectors, matrix),
        _ => f64::INFINITY,
    };
    let direct = expansion.min(convolutions);
    if direct > WORTH_SPLITTING && is_semisimple(Some(field), order) {
        let components = components()?;
        let algebra = Semisimple::new(ring.group(), &components);
        if algebra.cost(field, task.elements(&[matrix, vectors])) < direct {
            let found = algebra.perform(field, task, &[matrix, vectors])?;
            return Ok(found.map(|entries| answer(ring, task, [matrix, vectors], entries)));
        }
    }
    Ok(match convolutions < expansion {
        true => Some(ring.matrix_product(vectors, matrix)),
        false => by_expansion((ring, field), task, [matrix, vectors]),
    })
}

/// The answer to a `task` that begins with these `entries`.
pub fn answer(
    ring: &GroupRing,
    task: MatrixTask,
    [matrix, vectors]: [&RingMatrix; 2],
    entries: DenseEntries<Digits>,
) -> RingMatrix {
    let width = task.width(matrix);
    let height = vectors.height().max(entries.len().div_ceil(width));
    from_digits(ring, [height, width], entries)
}

pub fn by_expansion(
    (ring, field): (&GroupRing, &AnyField),
    task: MatrixTask,
    matrices: [&RingMatrix; 2],
) -> Option<RingMatrix> {
    let is_semisimple = is_semisimple(Some(field), ring.group().order());
    let entries = match (field.numbered(), field) {
        (Some(numbers), _) => {
            let field = &PackedField::new(numbers);
            expand(field, ring, is_semisimple, task, matrices)
        }
        (_, AnyField::Extension(base, polynomial)) => {
            let field = &quotient(base, polynomial.chunks(1));
            expand(field, ring, is_semisimple, task, matrices)
        }
        (_, AnyField::Large(base, polynomial)) => {
            let field = &quotient(base, polynomial.chunks(1));
            expand(field, ring, is_semisimple, task, matrices)
        }
        _ => unreachable!("the other fields are numbered"),
    }?;
    Some(answer(ring, task, matrices, entries))
}

fn expand<P: Packing<Entries: FiniteField>>(
    field: &P,
    ring: &GroupRing,
    is_semisimple: bool,
    task: MatrixTask,
    matrices: [&RingMatrix; 2],
) -> Option<DenseEntries<Digits>> {
    let (free, entries) = (FreeModules::new(field, ring.group()), field.entries());
    let [matrix, vectors] = matrices.map(|matrix| {
        let rows = matrix.rows().map(|row| {
            let coefficients = Vec::from_iter(row.iter().flat_map(|x| x.over(entries)));
            field.row_of(coefficients.into_iter())
        });
        Matrix::from_rows(field, matrix.width() * free.order(), rows)
    });
    let mut answer = task.perform(field, &free.expanded(&matrix), Some(&vectors))?;
    if task == MatrixTask::Kernel {
        answer = free.generators(&answer, is_semisimple);
    }
    let starts = || (0..answer.width()).step_by(free.order());
    let places = (answer.rows()).flat_map(|row| starts().map(move |start| (row, start)));
    let entry = |(row, start): (&[P::Word], usize)| {
        let digits = |j: usize| Digits::of(entries, &field.entry(row, start + j));
        (0..free.order()).map(digits).collect()
    };
    Some(places.map(entry).collect())
}

/// The matrix of this `shape`. The last `entries` may be missing, and are then zero.
pub fn from_digits(
    ring: &GroupRing,
    shape: [usize; 2],
    entries: DenseEntries<Digits>,
) -> RingMatrix {
    let mut entries = entries.into_iter();
    Matrix::tabulated(shape, |_, _| {
        let digits = entries.next().into_iter().flatten();
        let values = digits.map(|digits| ring.coefficients().of_digits(digits.0));
        ring.element(ring.group().elements().zip(values))
    })
}
