//! The representations of a strong Shoda pair whose root of unity lies outside the centre.

use hashbrown::HashMap;

use super::{Builder, Factors};
use crate::arithmetic::{
    Field, FieldExtension, FiniteField, Matrix, Polynomial, Random, gcd, mul_mod,
};
use crate::error::{Result, fault};
use crate::group::Element;
use crate::representation::Images;
use crate::representation::induced::InducedModule;
use crate::representation::semilinear::{SemilinearModule, Twist};
use crate::shoda::CyclicPair;

/// If the `a_σ` are a cochain for `λ`, their `t`-th powers are one for `λ^t`.
pub(super) fn representations<E: FiniteField>(
    builder: &Builder<E>,
    induced: &InducedModule,
    pair: &CyclicPair,
    factors: &Factors,
    generators: &[Element],
) -> Result<Vec<Images<E::Element>>> {
    let (base, m) = (builder.field, induced.order);
    let modulus = builder.minimal_polynomial(m);
    let (field, q) = (FieldExtension { base, modulus }, base.frobenius(m));
    let mut frobenii = Vec::from_iter(std::iter::successors(Some(1), |&unit| {
        Some(mul_mod(unit, q, m)).filter(|&next| next != 1)
    }));
    frobenii.sort_unstable();
    let module = SemilinearModule::new(induced, pair, |unit| frobenii.binary_search(&unit).is_ok());
    if module.count() != field.relative_degree() {
        return Err(fault("a pair's normaliser misses an automorphism"));
    }
    let cochain = cochain(&field, &module, q, m);
    let power = |exponent| field.pow(&field.generator(), exponent);
    let representation = |&t: &u64| {
        let (t, mut blocks) = (factors.unit(t, m), HashMap::new());
        let block = |twist: Twist| {
            let root = power(mul_mod(twist.logarithm, t, m));
            let first = field.mul(&root, &field.pow(&cochain[twist.automorphism], t));
            multiples(&field, first, &power(module.unit(twist.automorphism)))
        };
        let mut known = |twist| blocks.entry(twist).or_insert_with(|| block(twist)).clone();
        let matrix = |&g: &Element| module.matrix(g, base.zero(), &mut known);
        generators.iter().map(matrix).collect()
    };
    Ok(factors.exponents.iter().map(representation).collect())
}

/// The matrix whose rows are `first`, `first · ratio`, ….
fn multiples<E: FiniteField>(
    field: &FieldExtension<E>,
    mut first: Polynomial<E>,
    ratio: &Polynomial<E>,
) -> Matrix<E::Element> {
    let mut matrix = Matrix::filled(field.base.zero(), field.relative_degree());
    for i in 0..matrix.side() {
        matrix.row_mut(i)[..first.len()].clone_from_slice(&first);
        first = field.mul(&first, ratio);
    }
    matrix
}

/// The cochain that has some `a` at Frobenius `φ`, which raises `ζ` to the power `q`.
///
/// The rule `a_σφ = φ(a_σ) a / ζ^j` fixes all the rest, and comes back to `a_1 = 1` iff `a` has the
/// right norm. That is a root of unity of `E`, of an order that divides `o = gcd(m, q − 1)`. The norm
/// is onto, so a random `b = y^((|E| − 1)/o)` has a random `o`-th root for its norm, and soon some power
/// of `b` serves.
fn cochain<E: FiniteField>(
    field: &FieldExtension<E>,
    module: &SemilinearModule,
    q: u64,
    m: u64,
) -> Vec<Polynomial<E>> {
    let (base, zeta, frobenius) = (field.base, field.generator(), module.automorphism(q));
    let matrix = multiples(field, field.one(), &field.pow(&zeta, q));
    let conjugate = |a: &Polynomial<E>| {
        let mut image = vec![base.zero(); matrix.side()];
        matrix.add_image(base, &mut image, a);
        field.reduce(image)
    };
    // The last step overwrites `a_1`.
    let follow = |a: &Polynomial<E>| {
        let (mut cochain, mut sigma) = (vec![field.one(); module.count()], 0);
        for _ in 0..module.count() {
            let twist = module.product(sigma, frobenius);
            let value = field.mul(&conjugate(&cochain[sigma]), a);
            sigma = twist.automorphism;
            cochain[sigma] = field.mul(&value, &field.pow(&zeta, (m - twist.logarithm) % m));
        }
        cochain
    };
    let plain = follow(&field.one());
    if plain[0] == field.one() {
        return plain;
    }
    let (order, mut random) = (gcd(m, q + m - 1), Random::default());
    loop {
        let b = field.big_pow(&field.random(&mut random), &((base.size() - 1u8) / order));
        let norm = field.div(&follow(&b)[0], &plain[0]);
        let ends = std::iter::successors(Some(plain[0].clone()), |end| Some(field.mul(end, &norm)));
        if let Some(j) = ends.take(order as usize).position(|end| end == field.one()) {
            return follow(&field.pow(&b, j as u64));
        }
    }
}
