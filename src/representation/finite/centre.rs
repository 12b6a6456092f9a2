//! The centre of a component, as an extension of the field of coefficients.

use crate::arithmetic::{
    Above, AnyField, Digits, Field, FieldExtension, FiniteField, Matrix, Polynomial, Polynomials,
    Random, RootTraces, gcd, mul_mod, pow_mod, quotient, with_field,
};
use crate::cyclotomic::AbelianField;
use crate::error::Result;
use crate::representation::Images;
use crate::runtime;

/// `F[x]` modulo the polynomial of a centre. GAP vouches for that. The test, where it is cheap, keeps a stray
/// call from searching without end.
pub fn checked_centre<'a, F: FiniteField>(
    base: &'a F,
    polynomial: &[Digits],
) -> Result<FieldExtension<'a, F>> {
    let centre = quotient(base, polynomial.iter().map(|c| &c.0[..]));
    let is_monic = polynomial.len() > 1 && centre.modulus.last() == Some(&base.one());
    match is_monic && (centre.relative_degree() > 8 || centre.is_field()) {
        true => Ok(centre),
        false => Err("a centre needs a monic irreducible polynomial".into()),
    }
}

/// A polynomial for the extension of this `degree`, which some of the rational `centres` must give.
pub fn centre_polynomial<'a>(
    field: &AnyField,
    centres: impl Iterator<Item = &'a AbelianField>,
    degree: u64,
) -> Result<Vec<Digits>> {
    let size = field.size();
    let fits = |centre: &&AbelianField| {
        u64::try_from(&size % centre.conductor())
            .is_ok_and(|q| gcd(q, centre.conductor()) == 1 && centre.order_of(q) == degree)
    };
    let order = centres.filter(fits).map(AbelianField::conductor).min();
    let order = order
        .filter(|&order| order < 1 << 32)
        .ok_or("no centre has this degree")?;
    with_field!(field, |base| {
        let polynomial = irreducible_polynomial(base, order, degree as usize);
        Ok(polynomial.iter().map(|c| Digits::of(base, c)).collect())
    })
}

/// An irreducible polynomial of this `degree`, which must divide that of the root of unity `ξ` of this
/// `order`: the minimal polynomial of `ξ`, or of a random trace from its field. That is much cheaper than
/// testing random polynomials.
fn irreducible_polynomial<F: FiniteField>(base: &F, order: u64, degree: usize) -> Polynomial<F> {
    let modulus = RootTraces::new(base, order).minimal_polynomial(base);
    let (field, mut random) = (FieldExtension { base, modulus }, Random::default());
    let mut found = field.modulus.clone();
    let step = pow_mod(base.frobenius(order), degree as u64, order);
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

/// Writes each matrix as the same linear map over `F`, on the basis of the `centre`. `field` is that in its
/// fastest form.
pub fn restrict_scalars<F: FiniteField, E: Above<F>>(
    centre: &FieldExtension<F>,
    field: &E,
    lists: &mut [Images<E::Element>],
) {
    let (base, degree) = (centre.base, centre.relative_degree());
    let basis = field.powers(&field.combine(base, &centre.generator()), degree);
    for matrix in lists.iter_mut().flatten() {
        let mut restricted = Matrix::filled(field.zero(), matrix.side() * degree);
        for i in 0..restricted.side() {
            runtime::checkpoint();
            let blocks = restricted.row_mut(i).chunks_mut(degree);
            for (block, entry) in blocks.zip(matrix.row(i / degree)) {
                let product = field.mul(&basis[i % degree], entry);
                for (x, c) in block.iter_mut().zip(field.coordinates(base, &product)) {
                    *x = field.embed(base, &c);
                }
            }
        }
        *matrix = restricted;
    }
}
