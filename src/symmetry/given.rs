//! The images of the generators over a number field, in either of their forms.

use std::sync::Arc;

use serde::Deserialize;

use super::monomial::MonomialAction;
use crate::arithmetic::{
    Field, InvariantLattice, Matrix, PackedMatrix, Packing, ReducedRoots, RowSpace, lcm,
};
use crate::cyclotomic::{AbelianField, Height, ScaledMatrices};
use crate::error::Result;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum GivenAction {
    Monomial(MonomialAction),
    Dense(ScaledMatrices),
}

impl GivenAction {
    /// The number of generators, and the degree.
    pub fn shape(&self) -> [usize; 2] {
        match self {
            Self::Monomial(action) => [action.generators.len(), action.degree()],
            Self::Dense(matrices) => [matrices.count(), matrices.rows()],
        }
    }
}

/// What the later steps need of either.
pub trait Acting: Sync {
    fn degree(&self) -> usize;
    fn generators(&self) -> usize;
    /// That of a cyclotomic field which holds the entries.
    fn conductor(&self) -> u64;
    fn height(&self) -> Height;
    /// Those of some `vectors` under each generator. `None` if the prime divides a denominator.
    fn images(&self, roots: &ReducedRoots, vectors: &PackedMatrix) -> Option<Vec<PackedMatrix>>;
    /// One that it keeps, if there is any. A monomial action is asked only if it is rational.
    fn lattice(&self) -> Option<Arc<InvariantLattice>>;

    /// The matrices over the `field` on the submodule for which the first of some `bases` is one.
    fn restricted(&self, field: &AbelianField, bases: &ScaledMatrices) -> Result<ScaledMatrices> {
        let own = field.within(lcm(self.conductor(), bases.conductor()));
        ScaledMatrices::guess(&own, 1, [bases.rows(); 2], &|roots| {
            let (packed, basis) = (&roots.packed(), bases.reduce_first(roots)?);
            let span = RowSpace::new(packed, &basis);
            (span.dimension() == basis.height()).then_some(())?;
            let back = span.coordinates(packed, &basis).inverse(packed)?;
            let matrix = |image: &PackedMatrix| span.coordinates(packed, image).mul(packed, &back);
            Some(self.images(roots, &basis)?.iter().map(matrix).collect())
        })
    }
}

impl Acting for MonomialAction {
    fn degree(&self) -> usize {
        self.degree()
    }

    fn generators(&self) -> usize {
        self.generators.len()
    }

    fn conductor(&self) -> u64 {
        self.conductor()
    }

    fn height(&self) -> Height {
        Height::one()
    }

    fn images(&self, roots: &ReducedRoots, vectors: &PackedMatrix) -> Option<Vec<PackedMatrix>> {
        let (field, powers) = (&roots.packed(), self.powers(roots));
        let images = self.generators.iter().map(|g| {
            Matrix::from_fn(field, vectors.height(), vectors.width(), |i, row| {
                for (j, (&image, &e)) in g.images.images().iter().zip(&g.exponents).enumerate() {
                    let entry = field
                        .entries()
                        .mul(&field.entry(vectors.row(i), j), &powers[e as usize].lift());
                    field.set_entry(row, image as usize, entry);
                }
            })
        });
        Some(images.collect())
    }

    fn lattice(&self) -> Option<Arc<InvariantLattice>> {
        Some(Arc::new(InvariantLattice::integers(self.degree())))
    }
}
