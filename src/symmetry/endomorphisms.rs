//! The division algebra of the endomorphisms of a simple module over a number field.

use serde::Serialize;

use super::characters::Constituents;
use super::dense::DenseAction;
use super::reduced::{at_first_prime, images_of_first, indicator, reduced_module};
use crate::arithmetic::{Matrix, PackedMatrix, Packing, Random, RowSpace, lcm};
use crate::cyclotomic::{AbelianField, ScaledMatrices};
use crate::error::{Result, refuse};

/// The entries of the random matrices whose means are taken stay below this.
const RANGE: u64 = 1 << 10;

/// What it takes to split the module in floating point. The samples are not proved, as the outcome is checked there.
#[derive(Serialize)]
pub struct Endomorphisms {
    /// Two random ones.
    samples: ScaledMatrices,
    /// The Schur index, the number and the Frobenius–Schur indicator of the characters.
    index: usize,
    conjugates: usize,
    indicator: i8,
}

fn constituents<'a>(
    field: &AbelianField,
    simple: &'a ScaledMatrices,
) -> Result<Constituents<DenseAction<'a>>> {
    let found = Constituents::new(DenseAction::new(simple)?, field)?;
    if found.classes.len() > 1 {
        refuse!("the module is not simple");
    }
    Ok(found)
}

impl Endomorphisms {
    pub fn new(field: &AbelianField, simple: &ScaledMatrices) -> Result<Self> {
        let (found, n) = (constituents(field, simple)?, simple.rows());
        let samples =
            ScaledMatrices::guess(&found.classes[0].field, found.order, [n, n], &|roots| {
                let (packed, mut random) = (&roots.packed(), Random::default());
                let mut row = |_| packed.row_of((0..n).map(|_| random.below(RANGE)));
                let maps = [(); 2].map(|()| Matrix::from_rows(packed, n, (0..n).map(&mut row)));
                maps.iter().map(|x| found.mean_map(roots, x)).collect()
            })?;
        let (roots, named) = at_first_prime(found.order, |roots| found.at(roots))?;
        Ok(Self {
            samples,
            index: found.classes[0].multiplicity,
            conjugates: found.classes[0].size(),
            indicator: indicator(&roots.packed(), &named.split.parts[0].simple),
        })
    }
}

/// The echelon basis of the images of the first basis vector of a `simple` module, under all homomorphisms into the sum
/// of some `copies`. It is not proved: what commutes with the group is checked to keep it.
pub fn seeds_of_part(
    field: &AbelianField,
    simple: &ScaledMatrices,
    copies: &ScaledMatrices,
) -> Result<ScaledMatrices> {
    let (found, width) = (constituents(field, simple)?, copies.columns());
    let rank = found.classes[0].multiplicity.pow(2) * found.classes[0].size();
    let own = field.within(lcm(simple.conductor(), copies.conductor()));
    ScaledMatrices::guess(
        &own,
        found.order,
        [rank * copies.count(), width],
        &|roots| {
            let (packed, mut images) = (&roots.packed(), copies.reduce(roots)?);
            if rank < simple.rows() {
                let line = images_of_first(packed, [&reduced_module(simple, roots)?; 2])?;
                (images.iter_mut())
                    .for_each(|copy: &mut PackedMatrix| *copy = line.basis().mul(packed, copy));
            }
            Some(vec![
                RowSpace::new(packed, &Matrix::stacked(packed, width, &images))
                    .basis()
                    .clone(),
            ])
        },
    )
}
