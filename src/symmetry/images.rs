//! The image of an endomorphism of a transitive monomial representation.
//!
//! Its basis consists of rows of the endomorphism, so the entries are among the few coefficients. A generator takes
//! each row to a multiple of another.

use super::monomial::MonomialMatrix;
use super::orbitals::first_row;
use super::reduced::at_first_prime;
use super::transitive::TransitiveAction;
use crate::arithmetic::{
    Field, Line, Matrix, PackedField, PackedMatrix, Packing, Random, ReducedRoots, RowSpace,
};
use crate::cyclotomic::{AbelianField, ScaledMatrices};
use crate::error::Result;

pub struct OrbitalImage<'a> {
    source: &'a TransitiveAction,
    field: AbelianField,
    coefficients: ScaledMatrices,
    is_idempotent: bool,
    first: (ReducedRoots, RowRelations),
}

/// Some independent rows of an endomorphism modulo a prime, and the coordinates of all rows on them.
struct RowRelations {
    points: Vec<usize>,
    coordinates: PackedMatrix,
}

impl RowRelations {
    /// The kernel tells as much as the columns do. An idempotent shows it, so then the smaller of the two is used.
    fn new(
        source: &TransitiveAction,
        roots: &ReducedRoots,
        x: &ScaledMatrices,
        rank: usize,
        is_idempotent: bool,
    ) -> Option<Self> {
        let (field, n) = (&roots.packed(), source.action.degree());
        let matrix = source.algebra(roots).matrix(&first_row(roots, x)?);
        let (points, columns) = if is_idempotent && 2 * rank > n {
            let mut rest = Matrix::identity(field, n);
            rest.add_scaled(field, &field.entries().neg(&1), &matrix);
            let kernel = span_of_rank(field, &rest, n - rank)?;
            (kernel.free_columns(), kernel.annihilator(field))
        } else {
            let columns = span_of_rank(field, &matrix.transposed_over(field), rank)?;
            (columns.pivots().to_vec(), columns.basis().clone())
        };
        Some(Self {
            points,
            coordinates: columns.transposed_over(field),
        })
    }
}

impl<'a> OrbitalImage<'a> {
    /// For the endomorphism of this `rank` with these `coefficients` in the `field`.
    pub fn new(
        source: &'a TransitiveAction,
        field: &AbelianField,
        coefficients: ScaledMatrices,
        rank: usize,
        is_idempotent: bool,
    ) -> Result<Self> {
        let relations =
            |roots: &_| RowRelations::new(source, roots, &coefficients, rank, is_idempotent);
        let first = at_first_prime(field.conductor(), relations)?;
        Ok(Self {
            source,
            field: field.clone(),
            coefficients,
            is_idempotent,
            first,
        })
    }

    pub fn basis(&self) -> Result<ScaledMatrices> {
        let points = &self.first.1.points;
        ScaledMatrices::guess(
            &self.field,
            1,
            [points.len(), self.source.action.degree()],
            &|roots| {
                let x = first_row(roots, &self.coefficients)?;
                Some(vec![self.source.algebra(roots).rows(&x, points)])
            },
        )
    }

    /// The matrices of the generators on that basis.
    pub fn action(&self) -> Result<ScaledMatrices> {
        let ((first, known), action) = (&self.first, &self.source.action);
        let (points, rank) = (&known.points, known.points.len());
        let matrices = |roots: &ReducedRoots, coordinates: &PackedMatrix| {
            let (field, powers) = (&roots.packed(), action.powers(roots));
            let matrix = |g: &MonomialMatrix| {
                Matrix::from_fn(field, rank, rank, |i, row| {
                    let root = powers[g.exponents[points[i]] as usize];
                    field.add_row(row, &root.lift(), coordinates.row(g.column(points[i])));
                })
            };
            action.generators.iter().map(matrix).collect()
        };
        ScaledMatrices::guess(&self.field, 1, [rank; 2], &|roots| {
            if roots == first {
                return Some(matrices(roots, &known.coordinates));
            }
            let own = RowRelations::new(
                self.source,
                roots,
                &self.coefficients,
                rank,
                self.is_idempotent,
            )?;
            (own.points == *points).then(|| matrices(roots, &own.coordinates))
        })
    }
}

/// That of the rows of a `matrix`, from no more of them than it takes. Neighbours are often dependent.
fn span_of_rank(field: &PackedField, matrix: &PackedMatrix, rank: usize) -> Option<RowSpace<Line>> {
    let (mut rows, mut random) = (Vec::from_iter(matrix.rows()), Random::default());
    rows.sort_by_cached_key(|_| random.below(u64::MAX));
    let mut span = RowSpace::zero(field, matrix.width());
    while span.dimension() < rank && !rows.is_empty() {
        let count = (rank - span.dimension()).max(rank / 8).min(rows.len());
        span.extend(
            field,
            Matrix::from_rows(field, matrix.width(), rows.drain(..count)),
        );
    }
    (span.dimension() == rank).then_some(span)
}
