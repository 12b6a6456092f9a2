//! Elementary number theory on machine words.

use num_integer::Integer;
pub use num_integer::{gcd, lcm};
use smallvec::SmallVec;

/// A prime power that exactly divides some number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrimePower {
    pub prime: u64,
    pub power: u64,
}

/// `a · b mod modulus`.
#[inline]
pub fn mul_mod(a: u64, b: u64, modulus: u64) -> u64 {
    match a.checked_mul(b) {
        Some(product) => product % modulus,
        None => (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64,
    }
}

/// `-a mod modulus`.
pub fn neg_mod(a: u64, modulus: u64) -> u64 {
    (modulus - a % modulus) % modulus
}

/// `base` to the power `exponent` in any monoid.
pub fn power<T: Clone>(one: T, base: T, exponent: u64, mul: impl Fn(&T, &T) -> T) -> T {
    let Some(top) = exponent.checked_ilog2() else {
        return one;
    };
    (0..top).rev().fold(base.clone(), |result, bit| {
        let square = mul(&result, &result);
        if exponent >> bit & 1 == 1 {
            mul(&square, &base)
        } else {
            square
        }
    })
}

/// `base ^ exponent mod modulus`.
pub fn pow_mod(base: u64, exponent: u64, modulus: u64) -> u64 {
    power(1 % modulus, base % modulus, exponent, |&a, &b| {
        mul_mod(a, b, modulus)
    })
}

/// The inverse of a unit modulo `modulus`, which is below 2⁶³.
pub fn inv_mod(unit: u64, modulus: u64) -> u64 {
    let bezout = ((unit % modulus) as i64).extended_gcd(&(modulus as i64));
    debug_assert_eq!(bezout.gcd, 1);
    bezout.x.rem_euclid(modulus as i64) as u64
}

/// The residue modulo `m · n` that is `a` modulo `m` and `b` modulo the coprime `n`.
pub fn chinese_remainder(a: u64, m: u64, b: u64, n: u64) -> u64 {
    let a = a % m;
    a + m * mul_mod(b % n + neg_mod(a, n), inv_mod(m, n), n)
}

/// The least positive integer that is `unit` modulo `modulus` and prime to `other`.
pub fn lift_unit(unit: u64, modulus: u64, other: u64) -> u64 {
    let mut lift = unit % modulus;
    while lift == 0 || gcd(lift, other) != 1 {
        lift += modulus;
    }
    lift
}

/// The factorisation of `n ≥ 1` by trial division, primes ascending.
pub fn factor(mut n: u64) -> SmallVec<[PrimePower; 4]> {
    let mut factors = SmallVec::new();
    let mut prime = 2;
    while prime * prime <= n {
        if n.is_multiple_of(prime) {
            let power = prime_part(n, prime);
            factors.push(PrimePower { prime, power });
            n /= power;
        }
        prime += 1 + prime % 2;
    }
    if n > 1 {
        factors.push(PrimePower { prime: n, power: n });
    }
    factors
}

/// The primes that divide `n ≥ 1`, ascending.
pub fn primes(n: u64) -> impl DoubleEndedIterator<Item = u64> {
    factor(n).into_iter().map(|factor| factor.prime)
}

/// The largest power of `prime` that divides `n ≥ 1`.
pub fn prime_part<N: Integer + Copy + From<u64>>(mut n: N, prime: u64) -> N {
    let (mut part, prime) = (N::one(), N::from(prime));
    while n.is_multiple_of(&prime) {
        (n, part) = (n / prime, part * prime);
    }
    part
}

/// The exponent that projects a group of exponent `n` onto its `prime`-primary part.
pub fn primary_projection(n: u64, prime: u64) -> u64 {
    let part = prime_part(n, prime);
    chinese_remainder(1, part, 0, n / part)
}

/// Euler's function.
pub fn totient(n: u64) -> u64 {
    primes(n).fold(n, |count, p| count / p * (p - 1))
}

/// The divisors of `n ≥ 1`, in no particular order.
pub fn divisors(n: u64) -> Vec<u64> {
    let mut divisors = vec![1];
    for PrimePower { prime, power } in factor(n) {
        for i in 0..divisors.len() * power.ilog(prime) as usize {
            divisors.push(divisors[i] * prime);
        }
    }
    divisors
}

/// The least `d ≥ 1` with `holds(d)`, given that those are the multiples of a divisor of `multiple`.
pub fn least_divisor(multiple: u64, holds: impl Fn(u64) -> bool) -> u64 {
    primes(multiple).fold(multiple, |mut least, prime| {
        while least.is_multiple_of(prime) && holds(least / prime) {
            least /= prime;
        }
        least
    })
}

/// The least primitive root modulo `prime`.
pub fn primitive_root(prime: u64) -> u64 {
    let maximal = Vec::from_iter(primes(prime - 1).map(|q| (prime - 1) / q));
    let found = (1..prime).find(|&g| maximal.iter().all(|&k| pow_mod(g, k, prime) != 1));
    found.expect("the units modulo a prime are cyclic")
}

/// Generators of the units modulo `n`.
pub fn unit_generators(n: u64) -> Vec<u64> {
    let mut units = Vec::new();
    for part in factor(n) {
        let (p, q) = (part.prime, part.power);
        // The roots of unity, and the units that are 1 modulo `p`, or modulo 4.
        let local = match p {
            2 => [q - 1, 5],
            _ => [pow_mod(primitive_root(p), q / p, q), 1 + p],
        };
        let local = local.into_iter().filter(|unit| unit % q != 1);
        units.extend(local.map(|unit| chinese_remainder(unit, q, 1, n / q)));
    }
    units
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn divisors_and_totient_follow_their_definitions() {
        for n in 1..300u64 {
            let mut found = divisors(n);
            found.sort_unstable();
            assert_eq!(found, (1..=n).filter(|d| n % d == 0).collect::<Vec<_>>());
            assert_eq!(
                totient(n),
                (1..=n).filter(|&a| gcd(a, n) == 1).count() as u64
            );
        }
    }

    #[test]
    fn residues_beyond_32_bits_do_not_overflow() {
        let prime = (1 << 61) - 1;
        assert_eq!(pow_mod(3, prime - 1, prime), 1);
        assert_eq!(mul_mod(inv_mod(1 << 40, prime), 1 << 40, prime), 1);
        assert_eq!(chinese_remainder(3, 4, 2, 7), 23);
    }
}
