//! An integral basis of a cyclotomic field: the powers of `ζ_n` whose exponent has no leading digit
//! `p − 1` modulo a prime power.

use crate::arithmetic::factor;

pub(super) fn basis_exponents(n: u64) -> Vec<u64> {
    let mut exponents = Vec::from_iter(0..n);
    for primary in factor(n) {
        exponents.retain(|j| j % primary.power < primary.power - primary.power / primary.prime);
    }
    exponents
}

/// Rewrites the `coefficients` of a number on all powers of `ζ_n`, so that those outside the basis
/// vanish. The `p`-th roots of unity sum to zero.
pub fn clear_relations<T: Clone>(coefficients: &mut [T], sub: impl Fn(T, T) -> T) {
    let n = coefficients.len() as u64;
    for primary in factor(n) {
        let (p, power) = (primary.prime, primary.power);
        let blocks = (0..n).step_by(power as usize);
        for j in blocks.flat_map(|block| block + power - power / p..block + power) {
            let excess = coefficients[j as usize].clone();
            for k in 0..p {
                let coefficient = &mut coefficients[((j + k * (n / p)) % n) as usize];
                *coefficient = sub(coefficient.clone(), excess.clone());
            }
        }
    }
}
