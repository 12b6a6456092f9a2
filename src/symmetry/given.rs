//! The images of the generators over a number field, in either of their forms.

use serde::Deserialize;

use super::monomial::MonomialAction;
use crate::arithmetic::{
    Field, Matrix, Overlattice, PackedMatrix, Packing, ReducedRoots, RowSpace, lcm,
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
    pub fn acting(&self) -> &dyn Acting {
        match self {
            Self::Monomial(action) => action,
            Self::Dense(matrices) => matrices,
        }
    }
}

pub trait Acting: Sync {
    fn degree(&self) -> usize;
    fn generators(&self) -> usize;
    /// That of a cyclotomic field which holds the entries.
    fn conductor(&self) -> u64;
    fn height(&self) -> Height;
    /// Those of some `vectors` under each generator. `None` if the prime divides a denominator.
    fn images(&self, roots: &ReducedRoots, vectors: &PackedMatrix) -> Option<Vec<PackedMatrix>>;
    /// For rational entries, the lattice that the integral vectors generate, if it is one.
    fn lattice(&self) -> Option<Overlattice>;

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

    fn lattice(&self) -> Option<Overlattice> {
        Some(Overlattice::integers(self.degree()))
    }
}

impl Acting for ScaledMatrices {
    fn degree(&self) -> usize {
        self.rows()
    }

    fn generators(&self) -> usize {
        self.count()
    }

    fn conductor(&self) -> u64 {
        self.conductor()
    }

    fn height(&self) -> Height {
        self.height()
    }

    fn images(&self, roots: &ReducedRoots, vectors: &PackedMatrix) -> Option<Vec<PackedMatrix>> {
        Some(
            (self
                .reduce(roots)?
                .iter()
                .map(|g| vectors.mul(&roots.packed(), g)))
            .collect(),
        )
    }

    fn lattice(&self) -> Option<Overlattice> {
        Overlattice::invariant(&self.over_rationals(), self.denominator())
    }
}
