//! Whether the cocycle of a cyclotomic algebra is a coboundary already among the roots of unity.

use crate::arithmetic::{factor, mul_mod, neg_mod};
use crate::cyclotomic::CyclotomicAlgebra;
use crate::runtime;

/// Whether the generators `u_i` can be replaced by `u_i ζ^x_i` so that they commute and their powers
/// are 1. For the algebra of a strong pair, that is whether `H/K` has a complement in `N_G(K)/K`.
/// The conditions are linear in the `x_i`, so each prime power is settled on its own.
pub fn is_trivial(algebra: &CyclotomicAlgebra) -> bool {
    let mut primaries = factor(algebra.order).into_iter();
    primaries.all(|primary| extends(algebra, primary.power, &mut Vec::new()))
}

/// Whether the first `x_i`, which meet all conditions among themselves, are part of a solution.
fn extends(algebra: &CyclotomicAlgebra, modulus: u64, shifts: &mut Vec<u64>) -> bool {
    let j = shifts.len();
    let Some(u) = algebra.generators.get(j) else {
        return true;
    };
    let norm = (0..u.degree).fold(0, |sum, _| (mul_mod(sum, u.action, modulus) + 1) % modulus);
    let moved = |x, i: usize| mul_mod(x, algebra.generators[i].action + modulus - 1, modulus);
    (0..modulus).any(|x| {
        runtime::checkpoint();
        let commutes = |(i, &shift): (usize, &u64)| {
            (algebra.twist(i, j) + moved(x, i)) % modulus == moved(shift, j)
        };
        if mul_mod(x, norm, modulus) != neg_mod(u.power, modulus)
            || !shifts.iter().enumerate().all(commutes)
        {
            return false;
        }
        shifts.push(x);
        let found = extends(algebra, modulus, shifts);
        shifts.pop();
        found
    })
}
