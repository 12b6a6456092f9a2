//! Products of long polynomials over a finite field, from products over the integers.

use num_bigint::BigUint;

use super::Polynomials;
use crate::arithmetic::residues::lifting::Remainders;
use crate::arithmetic::{Field, FiniteField, NumberedField, PrimeField, ReducedRoots, Residue};
use crate::runtime;

/// The three transforms are estimated to cost as much as the school's method with a factor of this length.
pub const LONG_FACTOR: usize = 128;

/// The product of two polynomials that are not empty, coordinate by coordinate.
pub fn convolve<F: FiniteField>(field: &F, a: &[F::Element], b: &[F::Element]) -> Vec<F::Element> {
    let coordinate = |i: usize, polynomial: &[F::Element]| {
        let digit = |c| field.digits(c).into_iter().nth(i).unwrap_or_default();
        Vec::from_iter(polynomial.iter().map(digit))
    };
    let basis = |i: usize| field.with_digits(&[vec![BigUint::ZERO; i], vec![1u8.into()]].concat());
    let mut product = runtime::filled(field.zero(), a.len() + b.len() - 1);
    let bits = 2 * field.characteristic().bits() + u64::from(a.len().ilog2()) + 1;
    for (i, j) in (0..field.degree()).flat_map(|i| (0..field.degree()).map(move |j| (i, j))) {
        let integers = convolve_integers(&coordinate(i, a), &coordinate(j, b), bits);
        let part = Vec::from_iter(integers.chunks(1).map(|n| field.with_digits(n)));
        field.add_multiple(&mut product, &field.mul(&basis(i), &basis(j)), &part);
    }
    product
}

/// The product of two integer polynomials, given that its coefficients have at most so many bits.
fn convolve_integers(a: &[BigUint], b: &[BigUint], bits: u64) -> Vec<BigUint> {
    let mut product = Remainders::default();
    for roots in ReducedRoots::sequence(LONGEST) {
        let residues = |x: &[BigUint]| x.iter().map(|n| roots.field.natural_residue(n)).collect();
        let part = convolve_residues(&roots, [a, b].map(residues));
        product.add(&roots.field, &part);
        if product.bits() >= bits {
            break;
        }
    }
    product.values
}

/// The length of a transform divides this.
const LONGEST: u64 = 1 << 32;

/// The same modulo a prime, by transforms of a length that is a power of two (Pollard 1971).
fn convolve_residues(roots: &ReducedRoots, factors: [Vec<Residue>; 2]) -> Vec<Residue> {
    let (field, count) = (&roots.field, factors[0].len() + factors[1].len() - 1);
    let len = count.next_power_of_two();
    let powers = field.powers(&roots.root(len as u64, 1), len / 2);
    let halves = || (0..len.ilog2()).map(|level| 1 << level);
    // The values come in the order of the reversed bits, and the way back takes them so.
    let [mut a, b] = factors.map(|mut values| {
        values.resize(len, field.zero());
        for half in halves().rev() {
            butterflies(&mut values, half, &powers, |x, y, turn| {
                (field.add(x, y), field.mul(&field.sub(x, y), turn))
            });
        }
        values
    });
    (a.iter_mut().zip(&b)).for_each(|(x, y)| *x = field.mul(x, y));
    for half in halves() {
        butterflies(&mut a, half, &powers, |x, y, turn| {
            let turned = field.mul(y, turn);
            (field.add(x, &turned), field.sub(x, &turned))
        });
    }
    // To transform twice is to reflect, and to multiply by the length.
    let scaled = PrimeField::multiplier(field, field.inv(&field.residue(len as u64)));
    (0..count).map(|k| scaled(a[(len - k) % len])).collect()
}

/// Applies a `step` to the pairs of `values` that are `half` a block apart, each with its root of unity.
fn butterflies(
    values: &mut [Residue],
    half: usize,
    powers: &[Residue],
    step: impl Fn(&Residue, &Residue, &Residue) -> (Residue, Residue),
) {
    runtime::checkpoint();
    let stride = powers.len() / half;
    for block in values.chunks_exact_mut(2 * half) {
        let (low, high) = block.split_at_mut(half);
        for (j, (x, y)) in low.iter_mut().zip(high).enumerate() {
            (*x, *y) = step(x, y, &powers[j * stride]);
        }
    }
}

impl Polynomials<'_, NumberedField> {
    /// As [`Self::mul`], in time near linear.
    pub fn long_mul(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let (field, short) = (self.0, a.len().min(b.len()));
        let (p, degree) = (field.prime(), field.degree());
        let bits = 2 * (p.ilog2() + 1) + (short * degree).next_power_of_two().ilog2();
        if short < LONG_FACTOR {
            return self.mul(a, b);
        } else if u64::from(bits) > ReducedRoots::BITS {
            return self.trimmed(convolve(field, a, b));
        }
        // A coefficient is a polynomial too, and gets room for a product (Kronecker's substitution).
        let (roots, room) = (ReducedRoots::new(LONGEST), 2 * degree - 1);
        let spread = |x: &[u64]| {
            let mut digits = runtime::filled(Residue::ZERO, x.len() * room);
            for (own, &c) in digits.chunks_mut(room).zip(x) {
                let pairs = own.iter_mut().zip(field.coordinates(c));
                pairs.for_each(|(digit, n)| *digit = roots.field.residue(n));
            }
            digits
        };
        let powers = field.powers(&p, room);
        let gather = |digits: &[Residue]| {
            let terms = digits.iter().zip(&powers);
            field.sum(terms.map(|(n, power)| field.mul(&(n.lift() % p), power)))
        };
        let digits = convolve_residues(&roots, [a, b].map(spread));
        self.trimmed(digits.chunks(room).map(gather).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{FieldExtension, Random};

    #[test]
    fn long_products_are_those_of_the_school() {
        let mut random = Random::default();
        for (p, degree) in [(2, 1), (3, 4), (65537, 1), (65537, 2), ((1 << 61) - 1, 1)] {
            let base = PrimeField::new(p);
            let modulus = FieldExtension::of_degree(&base, degree, &mut random).modulus;
            let field = NumberedField::quotient(&base, &modulus).unwrap();
            let [a, b] =
                [130, 383].map(|n| Vec::from_iter((0..n).map(|_| field.random(&mut random))));
            let ring = Polynomials(&field);
            assert_eq!(ring.long_mul(&a, &b), ring.mul(&a, &b));
        }
    }
}
