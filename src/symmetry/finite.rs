//! An adapted basis over a finite field.

use super::semisimple::{Isotypic, decompose, stacked_copies};
use crate::arithmetic::{
    Field, FiniteField, Matrix, PackedField, PackedMatrix, Packing, Polynomials, Random, RowSpace,
};
use crate::error::{Error, Result, fault};
use crate::modular::meataxe::{Verdict, examine, random_krylov};
use crate::modular::module::Module;

/// So many elements, beyond the generators, are searched for an order that the characteristic divides.
const SAMPLES: usize = 8;

/// The components, the least first.
pub fn components(field: &PackedField, module: &Module) -> Result<Vec<Isotypic>> {
    let is_invertible = |g| RowSpace::new(field, g).dimension() == module.dimension;
    if !module.generators.iter().all(is_invertible) {
        return Err(super::SINGULAR.into());
    }
    let divides = || {
        let p = field.entries().prime();
        Error::from(format!(
            "the characteristic {p} divides the order of the group"
        ))
    };
    if shows_singular_order(field, module) {
        return Err(divides());
    }
    let mut parts = decompose(field, &[module]).ok_or_else(divides)?;
    for part in &parts {
        if let Verdict::Submodule(_) = examine(field, &part.simple, &mut Random::default())? {
            return Err(divides());
        }
    }
    let is_moved = |g: &PackedMatrix| *g != Matrix::identity(field, g.width());
    parts.sort_by_cached_key(|x| (x.simple.dimension, x.simple.generators.iter().any(is_moved)));
    let basis = stacked_copies(field, &parts, module.dimension);
    if !is_invertible(&basis) {
        return Err(divides());
    }
    let intertwines = |(i, g): (usize, &PackedMatrix)| {
        let images = parts.iter().flat_map(|part| {
            (part.copies[0].iter()).map(|copy| part.simple.generators[i].mul(field, copy))
        });
        basis.mul(field, g) == Matrix::stacked(field, module.dimension, &Vec::from_iter(images))
    };
    let holds = module.generators.iter().enumerate().all(intertwines);
    holds
        .then_some(parts)
        .ok_or_else(|| fault(super::NOT_ADAPTED))
}

/// Whether one of some elements has a repeated factor in its minimal polynomial.
fn shows_singular_order(field: &PackedField, module: &Module) -> bool {
    let (entries, count, mut random) =
        (field.entries(), module.generators.len(), Random::default());
    let ring = Polynomials(entries);
    let mut element = Matrix::identity(field, module.dimension);
    (0..count + SAMPLES).any(|i| {
        let letter = if i < count {
            i
        } else {
            random.below(count as u64) as usize
        };
        element = module.generators[letter].mul(field, &element);
        let minimal = random_krylov(field, &element, &mut random).minimal;
        let terms = (1..)
            .zip(&minimal[1..])
            .map(|(k, c)| entries.mul(&entries.integer(k), c));
        let derivative = ring.trimmed(terms.collect());
        ring.gcd(minimal, derivative).len() > 1
    })
}
