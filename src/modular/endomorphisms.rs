//! The field of endomorphisms of a simple module over the prime field (Holt and Rees 1994).
//!
//! The kernel of a [`Certificate`] is a line over the field `GF(p)[a]/f`, and the endomorphisms act on it as a
//! subfield. One is fixed by the image of one vector, so each subfield takes one test.

use super::condensation::PrimitiveIdempotent;
use super::meataxe::{Certificate, Verdict, examine, polynomial_image};
use super::module::Module;
use super::simple::{SimpleModule, SimpleOverField};
use crate::arithmetic::{
    Echelon, Field, FieldExtension, FiniteField, Krylov, Line, Matrix, NumberedField, PackedField,
    PackedMatrix, Packing, Random, divisors, gcd,
};
use crate::error::{Result, fault};

/// The module on a basis that shows its endomorphisms.
pub fn with_endomorphisms(
    field: &PackedField,
    module: Module,
    certificate: &Certificate,
) -> SimpleModule {
    let common = gcd(certificate.factor.len() as u64 - 1, module.dimension as u64);
    let mut degrees = divisors(common);
    degrees.sort_unstable();
    let found = (common > 1).then(|| generator(field, &module, certificate, &degrees[1..]));
    match found.flatten() {
        Some((theta, polynomial)) => SimpleModule {
            module: module.on_basis(field, &adapted_basis(field, &theta)),
            polynomial,
        },
        None => SimpleModule {
            module,
            polynomial: vec![0, 1],
        },
    }
}

/// The same for all isomorphic modules. The vectors in the image of a primitive idempotent differ only by
/// endomorphisms, so their standard bases give one list of matrices.
pub fn canonical(field: &PackedField, simple: SimpleModule) -> Result<SimpleModule> {
    let own = [SimpleOverField {
        centre_degree: simple.centre_degree(),
        module: simple.module,
    }];
    let (module, idempotent) = (&own[0].module, PrimitiveIdempotent::new(field, &own, 0)?);
    let seed = idempotent.image(field, module).row(0).to_vec();
    let module = module.on_basis(
        field,
        &module.standard_basis(field, seed, module.dimension).vectors,
    );
    if own[0].centre_degree == 1 {
        let polynomial = simple.polynomial;
        return Ok(SimpleModule { module, polynomial });
    }
    match examine(field, &module, &mut Random::default())? {
        Verdict::Simple(certificate) => Ok(with_endomorphisms(field, module, &certificate)),
        Verdict::Submodule(_) => Err(fault("a simple module has a submodule")),
    }
}

/// An endomorphism of the highest of these ascending `degrees` that has one, with its minimal polynomial.
fn generator(
    field: &PackedField,
    module: &Module,
    certificate: &Certificate,
    degrees: &[u64],
) -> Option<(PackedMatrix, Vec<u64>)> {
    let (side, seed) = (module.dimension, &certificate.vector);
    let basis = module.standard_basis(field, seed.clone(), side);
    let back = Matrix::from_rows(field, side, &basis.vectors).inverse(field)?;
    let kernel = FieldExtension::new(field.entries(), certificate.factor.clone());
    degrees.iter().rev().find_map(|&degree| {
        let (element, polynomial) = subfield_generator(&kernel, degree as usize);
        let first = polynomial_image(field, &certificate.element, &element, seed);
        let mut images = Matrix::from_rows(field, side, [first]);
        for &(earlier, map) in &basis.steps {
            images.push(&module.generators[map].image(field, images.row(earlier)));
        }
        let theta = back.mul(field, &images);
        let commutes = |g: &PackedMatrix| theta.mul(field, g) == g.mul(field, &theta);
        (module.generators.iter().all(commutes)).then_some((theta, polynomial))
    })
}

/// An element of this degree, which is the norm of a random one, with its minimal polynomial.
fn subfield_generator(
    large: &FieldExtension<NumberedField>,
    degree: usize,
) -> (Vec<u64>, Vec<u64>) {
    let (base, length, mut random) = (large.base, large.relative_degree(), Random::default());
    let exponent = (large.size() - 1u8) / (base.size().pow(degree as u32) - 1u8);
    let padded = |mut a: Vec<u64>| {
        a.resize(length, 0);
        a
    };
    loop {
        let norm = large.big_pow(&large.random(&mut random), &exponent);
        let times = |a: &[u64]| padded(large.mul(&a.to_vec(), &norm));
        let minimal = Krylov::new(base, padded(large.one()), times).minimal;
        if minimal.len() == degree + 1 {
            return (norm, minimal);
        }
    }
}

/// The vectors `v, vθ, vθ², …` for each `v` of a basis over the field that `θ` generates.
fn adapted_basis(field: &PackedField, theta: &PackedMatrix) -> Vec<Vec<Line>> {
    let (mut span, mut basis) = (Echelon::new(field), Vec::new());
    for unit in Matrix::identity(field, theta.width()).rows() {
        let mut vector = unit.to_vec();
        while span.insert(vector.clone()) {
            let next = theta.image(field, &vector);
            basis.push(std::mem::replace(&mut vector, next));
        }
    }
    basis
}
