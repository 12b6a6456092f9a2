//! Exact matrices as a module modulo a prime, and the maps between such modules that the group alone determines.

use super::semisimple::{decompose, stacked_copies};
use crate::arithmetic::{Line, Matrix, PackedField, PackedMatrix, ReducedRoots, RowSpace};
use crate::cyclotomic::ScaledMatrices;
use crate::error::{Result, fault};
use crate::modular::module::Module;

pub fn reduced_module(matrices: &ScaledMatrices, roots: &ReducedRoots) -> Option<Module> {
    Some(Module {
        dimension: matrices.rows(),
        generators: matrices.reduce(roots)?,
    })
}

/// The first prime with the roots of unity of this `order` at which a `formula` succeeds, and its value.
pub fn at_first_prime<T>(
    order: u64,
    formula: impl Fn(&ReducedRoots) -> Option<T>,
) -> Result<(ReducedRoots, T)> {
    let mut primes = ReducedRoots::sequence(order).take(ScaledMatrices::BAD_PRIMES);
    let found = primes.find_map(|roots| formula(&roots).map(|value| (roots, value)));
    found.ok_or_else(|| fault("a formula fails modulo every prime"))
}

/// The images of the first basis vector of one of two modules under its homomorphisms into the other. The prime
/// splits them.
pub fn images_of_first(field: &PackedField, modules: [&Module; 2]) -> Option<RowSpace<Line>> {
    let (parts, n) = (decompose(field, &modules)?, modules[0].dimension);
    let first = Matrix::identity(field, n).part(field, 0..1, 0..n);
    let coordinates = stacked_copies(field, &parts, n).solve(field, &first)?;
    let (mut images, mut start) = (Matrix::zero(field, 0, modules[1].dimension), 0);
    for part in &parts {
        for _ in &part.copies[0] {
            let own = coordinates.part(field, 0..1, start..start + part.simple.dimension);
            (part.copies[1].iter()).for_each(|copy| images.push(&copy.image(field, own.row(0))));
            start += part.simple.dimension;
        }
    }
    Some(RowSpace::new(field, &images))
}

/// A matrix `J` with `g J hᵀ = J` for the generators `g` and `h` of two absolutely simple modules, if there is one.
pub fn invariant_pairing(field: &PackedField, [left, right]: [&Module; 2]) -> Option<PackedMatrix> {
    let (dimension, generators) = (right.dimension, right.inverses(field).ok()?);
    let parts = decompose(
        field,
        &[
            left,
            &Module {
                dimension,
                generators,
            }
            .transposed(field),
        ],
    )?;
    let [from, to] = [0, 1].map(|number| parts[0].copies[number].first());
    Some(from?.inverse(field)?.mul(field, to?))
}

/// The Frobenius–Schur indicator of an absolutely simple module: 1 or −1 if it keeps a symmetric or an alternating
/// form, and else 0.
pub fn indicator(field: &PackedField, simple: &Module) -> i8 {
    let sign = |form: PackedMatrix| {
        if form == form.transposed_over(field) {
            1
        } else {
            -1
        }
    };
    invariant_pairing(field, [simple; 2]).map_or(0, sign)
}
