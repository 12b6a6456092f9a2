//! The division algebra of the endomorphisms of a simple module over a number field.

use serde::Serialize;

use super::characters::Constituents;
use super::dense::DenseAction;
use super::reduced::{at_first_prime, averages, images_of_first, indicator, reduced_module};
use super::semisimple::decompose;
use crate::arithmetic::{Matrix, Packing, Random};
use crate::cyclotomic::{AbelianField, ScaledMatrices};
use crate::error::{Result, fault, refuse};

/// The entries of the random matrices whose means are taken stay below this.
const RANGE: u64 = 1 << 10;

#[derive(Serialize)]
pub struct Endomorphisms {
    /// The echelon basis of the images of the first basis vector.
    line: ScaledMatrices,
    /// Two random ones.
    samples: ScaledMatrices,
    /// The Schur index, the number and the Frobenius–Schur indicator of the characters.
    index: usize,
    conjugates: usize,
    indicator: i8,
}

impl Endomorphisms {
    /// They are candidates: what is used of them is checked there.
    pub fn new(field: &AbelianField, simple: &ScaledMatrices) -> Result<Self> {
        let (constituents, n) = (
            Constituents::new(DenseAction::new(simple)?, field)?,
            simple.rows(),
        );
        let ([class], order) = (&constituents.classes[..], constituents.order) else {
            refuse!("the module is not simple");
        };
        let (own, index, conjugates) = (
            field.within(simple.conductor()),
            class.multiplicity,
            class.size(),
        );
        let line = ScaledMatrices::guess(&own, order, [index * index * conjugates, n], &|roots| {
            let module = reduced_module(simple, roots)?;
            Some(vec![
                images_of_first(&roots.packed(), [&module; 2])?
                    .basis()
                    .clone(),
            ])
        })?;
        let samples = ScaledMatrices::guess(&own, order, [n, n], &|roots| {
            let (packed, module, mut random) = (
                &roots.packed(),
                reduced_module(simple, roots)?,
                Random::default(),
            );
            let mut row = |_| packed.row_of((0..n).map(|_| random.below(RANGE)));
            let maps = [(); 2].map(|()| Matrix::from_rows(packed, n, (0..n).map(&mut row)));
            averages(packed, [&module; 2], &maps)
        })?;
        let (roots, module) = at_first_prime(order, |roots| reduced_module(simple, roots))?;
        let parts = decompose(&roots.packed(), &[&module]);
        let indicator = parts.and_then(|parts| indicator(&roots.packed(), &parts[0].simple));
        let indicator = indicator.ok_or_else(|| fault("a simple module has no indicator"))?;
        Ok(Self {
            line,
            samples,
            index,
            conjugates,
            indicator,
        })
    }
}
