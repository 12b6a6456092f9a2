//! Roots of large numbers in an abelian field.
//!
//! Modulo a power of a prime that splits, each conjugate of the root is known up to a root of unity.
//! The right choice is the one with small traces, and that is a knapsack problem, as in van Hoeij's
//! (2002) factorisation.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::product::{Automorphisms, ConjugateProduct};
use crate::arithmetic::{
    EmbeddedOrder, Field, ModuleBasis, Polynomials, Random, ReducedRoots, Residue, lcm, mul_mod,
    power, totient,
};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::runtime;

/// The knapsack has so many leading bits of each trace, and five for each unknown in all.
const BITS: u64 = 20;

/// The modulus exceeds the root by so many bits: for the random integers, and for 64 leading zeros in
/// a trace.
const SPARE_BITS: u64 = 160;

/// The integers modulo a power of the prime of `roots`.
struct Adic {
    roots: ReducedRoots,
    modulus: BigInt,
}

impl Adic {
    fn mul(&self, a: &BigInt, b: &BigInt) -> BigInt {
        (a * b).mod_floor(&self.modulus)
    }

    fn centred(&self, a: &BigInt) -> BigInt {
        let half = &self.modulus / 2;
        BigInt::mod_floor(&(a + &half), &self.modulus) - half
    }

    /// The `k`-th root of `a` with this `residue`. Newton's method for its inverse needs no division.
    fn root(&self, a: &BigInt, k: u64, residue: Residue) -> BigInt {
        let (one, modulus) = (BigInt::one(), &self.modulus);
        let pow = |x: &BigInt, k: u64| power(one.clone(), x.clone(), k, |x, y| self.mul(x, y));
        // The modulus is 1 modulo `k`.
        let reciprocal = -((modulus - 1u8) / k);
        let mut inverse = BigInt::from(self.roots.field.inv(&residue).lift());
        loop {
            runtime::checkpoint();
            let error = &one - self.mul(a, &pow(&inverse, k));
            if error.is_zero() {
                return self.mul(a, &pow(&inverse, k - 1));
            }
            inverse = self.mul(&inverse, &(self.mul(&error, &reciprocal) + 1));
        }
    }

    /// `1, ζ, …, ζ^(order − 1)`.
    fn roots_of_unity(&self, order: u64) -> Vec<BigInt> {
        let zeta = self.root(&BigInt::one(), order, self.roots.root(order, 1));
        let powers = std::iter::successors(Some(BigInt::one()), |x| Some(self.mul(x, &zeta)));
        powers.take(order as usize).collect()
    }
}

/// A number of `field` whose `d`-th power is the product, if one is found.
pub fn extract(field: &AbelianField, d: u64, product: &ConjugateProduct) -> Option<Cyclotomic> {
    let (n, automorphisms) = (field.conductor(), Automorphisms::new(field));
    let roots = ReducedRoots::new(lcm(n, d));
    let (prime, digits) = (
        roots.field,
        (product.bits() / d + SPARE_BITS).div_ceil(ReducedRoots::BITS),
    );
    let ring = Adic {
        roots,
        modulus: BigInt::from(prime.prime()).pow(digits as u32),
    };
    let zetas = ring.roots_of_unity(n);
    let value = |x: &Cyclotomic, t: u64| -> BigInt {
        let term = |(j, c): &(u64, BigInt)| c * &zetas[mul_mod(j * (n / x.order()), t, n) as usize];
        x.terms().iter().map(term).sum()
    };
    let values = |&t: &u64| Vec::from_iter(product.numbers.iter().map(|x| value(x, t)));
    let values = Vec::from_iter(automorphisms.units.iter().map(values));
    let root = |a: &BigInt| {
        let residue = prime.big_residue(a);
        let polynomial = [
            vec![prime.neg(&residue)],
            vec![Residue::ZERO; d as usize - 1],
            vec![prime.one()],
        ]
        .concat();
        let is_power = prime.pow(&residue, (prime.prime() - 1) / d) == prime.one();
        is_power.then(|| ring.root(a, d, Polynomials(&prime).some_root(polynomial)))
    };
    let conjugates = product.conjugates(&automorphisms, &values, BigInt::one(), |a, b| {
        ring.mul(a, b)
    });
    let conjugates = conjugates.iter().map(root).collect::<Option<Vec<_>>>()?;

    // The trace down to `field` of each `ζ^j`.
    let period = |j: u64| {
        field
            .stabiliser()
            .iter()
            .map(|&s| &zetas[mul_mod(j, s, n) as usize])
            .sum::<BigInt>()
    };
    let periods = Vec::from_iter((0..n).map(period));
    let is_least = |&j: &u64| field.stabiliser().iter().all(|&s| mul_mod(j, s, n) >= j);
    let (exponents, mut random) = (Vec::from_iter((0..n).filter(is_least)), Random::default());
    let random_integer = || {
        let factors = Vec::from_iter(exponents.iter().map(|_| random.below(1 << 32)));
        let conjugate = |&t: &u64| {
            exponents
                .iter()
                .zip(&factors)
                .map(|(&j, c)| &periods[mul_mod(j, t, n) as usize] * c)
                .sum()
        };
        automorphisms.units.iter().map(conjugate).collect()
    };
    let conjugates = matched(&ring, d, &conjugates, random_integer)?;
    // Fourier inversion: the coefficient of `ζ^j` is the trace of the product with its inverse, over `n`.
    let coefficient = |j: u64| {
        let term = |(y, &t): (&BigInt, &u64)| y * &periods[mul_mod(n - j, t, n) as usize];
        (
            j,
            ring.centred(&conjugates.iter().zip(&automorphisms.units).map(term).sum()),
        )
    };
    Some(Cyclotomic::new(n, (0..n).map(coefficient), n))
}

/// The `roots` times `d`-th roots of unity, so that their products with the conjugates of any
/// `random_integer` have a small sum.
fn matched(
    ring: &Adic,
    d: u64,
    roots: &[BigInt],
    mut random_integer: impl FnMut() -> Vec<BigInt>,
) -> Option<Vec<BigInt>> {
    let (units, rank) = (ring.roots_of_unity(d), totient(d) as usize);
    let unknowns = roots.len() * rank;
    let width = unknowns + unknowns * 5 / BITS as usize + 2;
    let unit = |i: usize| Vec::from_iter((0..width).map(|j| f64::from(i == j)));
    let mut rows = Vec::from_iter((0..width).map(unit));
    for column in unknowns..width {
        rows[column][column] = (1 << BITS).into();
        let terms = roots
            .iter()
            .zip(random_integer())
            .map(|(y, w)| ring.mul(y, &w));
        for (rows, term) in rows.chunks_mut(rank).zip(terms) {
            for (row, unit) in rows.iter_mut().zip(&units) {
                let fraction = (ring.mul(&term, unit) << (BITS + 1)) / &ring.modulus;
                row[column] = (fraction.to_f64()? / 2.0).round();
            }
        }
    }
    rows.rotate_left(unknowns);
    let integers = EmbeddedOrder::integers();
    let reduced = ModuleBasis::new(&integers, rows).into_vectors();
    let candidate = |vector: &[f64], sign: i64| {
        let turned = |(y, factors): (&BigInt, &[f64])| {
            let unit: BigInt = factors
                .iter()
                .zip(&units)
                .map(|(&c, unit)| unit * (sign * c as i64))
                .sum();
            units
                .contains(&unit.mod_floor(&ring.modulus))
                .then(|| ring.mul(y, &unit))
        };
        roots
            .iter()
            .zip(vector.chunks(rank))
            .map(turned)
            .collect::<Option<Vec<_>>>()
    };
    let mut is_small = |conjugates: &Vec<BigInt>| {
        let trace = conjugates
            .iter()
            .zip(random_integer())
            .map(|(y, w)| y * w)
            .sum();
        ring.centred(&trace).bits() + 64 < ring.modulus.bits()
    };
    let candidates = reduced
        .iter()
        .flat_map(|vector| [1, -1].map(|sign| candidate(vector, sign)));
    candidates
        .flatten()
        .find(|conjugates| (0..8).all(|_| is_small(conjugates)))
}
