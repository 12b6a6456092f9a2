//! The orders of matrices over a number field, from their reductions.

use crate::arithmetic::{
    Field, PackedField, PackedMatrix, Packing, Polynomials, Random, lcm, totient,
};
use crate::error::{Error, Result};
use crate::modular::meataxe::random_krylov;

/// No number below 10¹⁰ is so many times its totient.
const TOTIENT_RATIO: u64 = 7;

pub fn infinite() -> Error {
    Error::from("the matrices do not generate a finite group")
}

/// The orders of the eigenvalues of a `matrix` over a field of this `degree`, ascending. If they are no roots of
/// unity modulo the prime, or the matrix is not semisimple there, its order is infinite.
pub fn eigenvalue_orders(
    field: &PackedField,
    matrix: &PackedMatrix,
    degree: u64,
) -> Result<Vec<u64>> {
    let (entries, ring) = (field.entries(), Polynomials(field.entries()));
    let mut rest = random_krylov(field, matrix, &mut Random::default()).minimal;
    let (bound, mut power, mut orders) = (degree * matrix.width() as u64, vec![1], Vec::new());
    for order in 1..=TOTIENT_RATIO * bound {
        if rest.len() == 1 {
            break;
        }
        power.insert(0, 0);
        power = ring.div_rem(power, &rest).1;
        if totient(order) <= bound
            && let common = ring.gcd(rest.clone(), ring.sub(power.clone(), &[entries.one()]))
            && common.len() > 1
        {
            rest = ring.div_rem(rest, &common).0;
            orders.push(order);
            if ring.gcd(common, rest.clone()).len() > 1 {
                return Err(infinite());
            }
        }
    }
    (rest.len() == 1).then_some(orders).ok_or_else(infinite)
}

/// Their least common multiple, or the largest number if that is less.
pub fn common_multiple(orders: impl IntoIterator<Item = u64>) -> u64 {
    let wide = |multiple: u64, order: u64| lcm(u128::from(multiple), order.into());
    (orders.into_iter().try_fold(1, |multiple, order| {
        u64::try_from(wide(multiple, order)).ok()
    }))
    .unwrap_or(u64::MAX)
}
