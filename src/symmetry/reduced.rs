//! Exact matrices as a module modulo a prime, and the maps between such modules that the group alone determines.

use super::semisimple::{decompose, stacked_copies};
use crate::arithmetic::{
    Field, Line, Matrix, PackedField, PackedMatrix, Packing, ReducedRoots, RowSpace,
};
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

/// The module on which the generators act by the transposes of their inverses.
pub fn contragredient(field: &PackedField, module: &Module) -> Option<Module> {
    let (dimension, generators) = (module.dimension, module.inverses(field).ok()?);
    Some(
        Module {
            dimension,
            generators,
        }
        .transposed(field),
    )
}

/// The mean over the group of `g⁻¹ x g`, for each of the linear `maps` `x` between two isomorphic modules that the
/// prime splits. By Schur's lemma it has the mean of the diagonal between two copies of a simple module, and zero
/// between others.
pub fn averages(
    field: &PackedField,
    modules: [&Module; 2],
    maps: &[PackedMatrix],
) -> Option<Vec<PackedMatrix>> {
    let (parts, n, entries) = (
        decompose(field, &modules)?,
        modules[0].dimension,
        field.entries(),
    );
    parts
        .iter()
        .all(|x| x.copies[0].len() == x.copies[1].len())
        .then_some(())?;
    let [from, to] = [0, 1].map(|number| stacked_copies(field, &parts, number, n));
    let (from_inverse, to_inverse) = (from.inverse(field)?, to.inverse(field)?);
    let average = |x: &PackedMatrix| {
        let adapted = x.mul(field, &to_inverse);
        let (mut images, mut start) = (Matrix::zero(field, 0, n), 0);
        for part in &parts {
            let (d, copies) = (part.simple.dimension, &part.copies);
            for source in &copies[0] {
                let mut image = Matrix::zero(field, d, n);
                for (first, target) in (start..).step_by(d).zip(&copies[1]) {
                    let block = source.mul(field, &adapted.part(field, 0..n, first..first + d));
                    image.add_scaled(
                        field,
                        &entries.div(&block.trace(field), &(d as u64)),
                        target,
                    );
                }
                image.rows().for_each(|row| images.push(row));
            }
            start += d * copies[0].len();
        }
        from_inverse.mul(field, &images)
    };
    Some(maps.iter().map(average).collect())
}

/// The images of the first basis vector of one of two modules under its homomorphisms into the other. The prime
/// splits them.
pub fn images_of_first(field: &PackedField, modules: [&Module; 2]) -> Option<RowSpace<Line>> {
    let (parts, n) = (decompose(field, &modules)?, modules[0].dimension);
    let first = Matrix::identity(field, n).part(field, 0..1, 0..n);
    let coordinates = stacked_copies(field, &parts, 0, n).solve(field, &first)?;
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

/// The Frobenius–Schur indicator of an absolutely simple module: 1 or −1 if it keeps a symmetric or an alternating
/// form, and else 0.
pub fn indicator(field: &PackedField, simple: &Module) -> Option<i8> {
    let parts = decompose(field, &[simple, &contragredient(field, simple)?])?;
    let Some(dual) = parts[0].copies[1].first() else {
        return Some(0);
    };
    let form = parts[0].copies[0][0].mul(field, &dual.transposed_over(field));
    Some(if form == form.transposed_over(field) {
        1
    } else {
        -1
    })
}
