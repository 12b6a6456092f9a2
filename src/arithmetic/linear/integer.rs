//! Lattices whose bases are rows of integers of any size.

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::echelon::Echelon;
use super::module::ModuleBasis;
use super::order::EmbeddedOrder;
use crate::arithmetic::field::{Field, PrimeField, Residue};
use crate::runtime;

/// A round of reduction sees so many leading bits.
const LEADING_BITS: i64 = 32;

/// A part of a vector that is so many times shorter than the rest has no say in its reduction.
const MARGIN: f64 = 8.0;

/// Reduces independent `rows` of about one length. As in Lehmer's algorithm for the gcd, each round
/// finds a transformation from the leading bits. It is carried as part of the rows, which keeps it
/// small.
pub fn reduce_rows(rows: &mut Vec<Vec<BigInt>>) {
    let (integers, count) = (EmbeddedOrder::integers(), rows.len());
    let bits = |rows: &[Vec<BigInt>]| rows.iter().flatten().map(BigInt::bits).fold(0, u64::max);
    loop {
        let before = bits(rows);
        let leading = |n: &BigInt| match before as i64 - LEADING_BITS {
            excess @ 0.. => (n >> excess).to_f64(),
            lack => (n << -lack).to_f64(),
        };
        let vector = |i: usize| {
            let unit = (0..count).map(|j| f64::from(i == j));
            Vec::from_iter(unit.chain(rows[i].iter().filter_map(leading)))
        };
        let reduced = ModuleBasis::new(&integers, (0..count).map(vector).collect()).into_vectors();
        let factors = |vector: &Vec<f64>| Vec::from_iter(vector[..count].iter().map(|&x| x as i64));
        let change = Vec::from_iter(reduced.iter().map(factors));
        *rows = change
            .iter()
            .map(|factors| combination(factors, rows))
            .collect();
        // A transformation far shorter than its results was not held back by its own size.
        let height = |part: &[f64]| part.iter().fold(0.0, |most, x| x.abs().max(most));
        let is_free = |v: &Vec<f64>| MARGIN * height(&v[..count]) < height(&v[count..]);
        if reduced.iter().all(is_free) || bits(rows) >= before {
            return;
        }
    }
}

/// Replaces `rows` by a basis of their combinations that a linear map takes to zero modulo a prime,
/// given the `images` of the rows. Returns the rank of the map.
pub fn restrict_rows(
    rows: &mut Vec<Vec<BigInt>>,
    field: &PrimeField,
    images: Vec<Vec<Residue>>,
) -> u32 {
    let (mut span, mut pivots) = (Echelon::new(field), Vec::new());
    let restricted = |(i, image): (usize, Vec<Residue>)| {
        let mut factors = vec![0; rows.len()];
        if let Some(coordinates) = span.express(image) {
            (pivots.iter().zip(coordinates))
                .for_each(|(&j, c): (&usize, _)| factors[j] = field.neg(&c).lift() as i64);
            factors[i] = 1;
        } else {
            pivots.push(i);
            factors[i] = field.prime() as i64;
        }
        combination(&factors, rows)
    };
    *rows = images.into_iter().enumerate().map(restricted).collect();
    pivots.len() as u32
}

pub(super) fn combination(factors: &[i64], rows: &[impl AsRef<[BigInt]>]) -> Vec<BigInt> {
    let mut sum = vec![BigInt::zero(); rows[0].as_ref().len()];
    let mut term = BigInt::zero();
    for (&factor, row) in factors.iter().zip(rows).filter(|pair| *pair.0 != 0) {
        runtime::checkpoint();
        for (x, y) in sum.iter_mut().zip(row.as_ref()) {
            term.clone_from(y);
            term *= factor;
            *x += &term;
        }
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::random::Random;

    #[test]
    fn the_solutions_of_long_congruences_get_a_short_basis() {
        let (field, mut random) = (PrimeField::new((1 << 61) - 1), Random::default());
        let unit = |i| Vec::from_iter((0..12).map(|j| BigInt::from(i == j)));
        let mut rows = Vec::from_iter((0..12).map(unit));
        let form = |_| Vec::from_iter((0..12).map(|_| field.residue(random.below(u64::MAX))));
        let forms = Vec::from_iter((0..3).map(form));
        let image = |row: &Vec<BigInt>| {
            let residues = Vec::from_iter(row.iter().map(|n| field.big_residue(n)));
            Vec::from_iter(forms.iter().map(|form| field.dot(form, &residues)))
        };
        let images = rows.iter().map(image).collect();
        assert_eq!(restrict_rows(&mut rows, &field, images), 3);
        reduce_rows(&mut rows);
        // The twelfth root of the determinant has 15 bits.
        assert!(rows.iter().flatten().all(|n| n.bits() <= 17));
        assert!(rows.iter().flat_map(image).all(|x| x == Residue::ZERO));
    }
}
