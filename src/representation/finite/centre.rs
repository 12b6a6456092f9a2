//! The centre of a component, as an extension of the field of coefficients.

use crate::arithmetic::field::Field;
use crate::arithmetic::field::finite::{FieldExtension, FiniteField};
use crate::arithmetic::field::tower::Above;
use crate::arithmetic::field::traces::RootTraces;
use crate::arithmetic::integers::{mul_mod, pow_mod};
use crate::arithmetic::linear::matrix::Matrix;
use crate::arithmetic::polynomial::{Polynomial, Polynomials};
use crate::arithmetic::random::Random;
use crate::runtime;

/// An irreducible polynomial of this `degree`, which must divide that of the root of unity `ξ` of this
/// `order`: the minimal polynomial of `ξ`, or of a random trace from its field. That is much cheaper than
/// testing random polynomials.
pub fn centre_polynomial<F: FiniteField>(base: &F, order: u64, degree: usize) -> Polynomial<F> {
    let modulus = RootTraces::new(base, order).minimal_polynomial(base);
    let (field, mut random) = (FieldExtension { base, modulus }, Random::default());
    let (mut found, step) = (
        field.modulus.clone(),
        pow_mod(base.frobenius(order), degree as u64, order),
    );
    while found.len() != degree + 1 {
        let mut trace = runtime::filled(base.zero(), order as usize);
        for (mut j, c) in (0..).zip(field.random(&mut random)) {
            for _ in 0..field.relative_degree() / degree {
                trace[j as usize] = base.add(&trace[j as usize], &c);
                j = mul_mod(j, step, order);
            }
        }
        let powers = field.powers(&field.reduce(trace), 2 * degree);
        let constant = |power: &Polynomial<F>| power.first().cloned().unwrap_or(base.zero());
        found = Polynomials(base).recurrence(&Vec::from_iter(powers.iter().map(constant)));
    }
    found
}

/// The same linear map over `F`, on the basis of `E` that has so many members.
pub fn restrict_scalars<F: FiniteField, E: Above<F>>(
    base: &F,
    field: &E,
    degree: usize,
    matrix: &Matrix<E::Element>,
) -> Matrix<F::Element> {
    let basis = field.powers(
        &field.combine(base, &[base.zero(), base.one()][..degree.min(2)]),
        degree,
    );
    let mut restricted = Matrix::filled(base.zero(), matrix.side() * degree);
    for i in 0..restricted.side() {
        runtime::checkpoint();
        let blocks = restricted.row_mut(i).chunks_mut(degree);
        for (block, entry) in blocks.zip(matrix.row(i / degree)) {
            let product = field.mul(&basis[i % degree], entry);
            block
                .iter_mut()
                .zip(field.coordinates(base, &product))
                .for_each(|(x, c)| *x = c);
        }
    }
    restricted
}
