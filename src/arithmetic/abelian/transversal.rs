//! An abelian quotient, listed without the subgroup that is factored out.

use std::mem::replace;

use crate::arithmetic::integers::power;
use crate::arithmetic::powers::fill_multiples;
use crate::runtime;

/// One generator `x`, over the span `L` of those before it.
pub struct RelativeOrder {
    /// The least `k ≥ 1` with `x^k` in `L`.
    pub index: usize,
    /// The number of the coset of that power.
    pub power: usize,
}

/// The products `⋯ x_1^e_1 x_0^e_0` with each `e_i` below the index of its step, `e_0` varying fastest.
pub struct Transversal<T> {
    pub members: Vec<T>,
    pub steps: Vec<RelativeOrder>,
}

impl<T: Copy + Send + Sync> Transversal<T> {
    /// For generators that commute modulo a normal subgroup, and whose orders there divide `exponent`.
    ///
    /// A power is sought by a scan, not in a hash table. That is no more products than the listing takes,
    /// and needs no canonical form of a coset.
    pub fn new(
        one: T,
        generators: &[T],
        exponent: u64,
        mul: impl Fn(T, T) -> T + Sync,
        in_subgroup: impl Fn(T) -> bool + Sync,
    ) -> Self {
        let (mut members, mut steps) = (vec![one], Vec::new());
        for &x in generators {
            let size = members.len();
            let mut divisors = (1..=exponent).filter(|&k| exponent.is_multiple_of(k));
            let step = divisors.find_map(|k| {
                let inverse = power(one, x, exponent - k, |&a, &b| mul(a, b));
                let found = runtime::select(0..size, |number| {
                    in_subgroup(mul(inverse, members[number])).then_some(number)
                });
                let (index, &power) = (k as usize, found.first()?);
                Some(RelativeOrder { index, power })
            });
            let step = step.expect("the exponent takes a generator into the subgroup");
            if step.index > 1 {
                let earlier = replace(&mut members, runtime::filled(one, size * step.index));
                members[..size].copy_from_slice(&earlier);
                fill_multiples(&mut members, size, x, &mul);
            }
            steps.push(step);
        }
        Self { members, steps }
    }

    /// The `e_i` of the member with this number.
    pub fn exponents(&self, mut number: usize) -> impl Iterator<Item = usize> + '_ {
        self.steps.iter().map(move |step| {
            let digit = number % step.index;
            number /= step.index;
            digit
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_integers_modulo_24_are_listed_along_a_series() {
        let listed = Transversal::new(0, &[8, 6, 10, 5], 48, |a, b| a + b, |a| a % 24 == 0);
        let steps = Vec::from_iter(listed.steps.iter().map(|step| (step.index, step.power)));
        assert_eq!(steps, [(3, 0), (4, 0), (1, 11), (2, 11)]);
        let mut residues = Vec::from_iter(listed.members.iter().map(|a| a % 24));
        residues.sort_unstable();
        assert_eq!(residues, Vec::from_iter(0..24));
        assert_eq!(Vec::from_iter(listed.exponents(23)), [2, 3, 0, 1]);
        assert_eq!(listed.members[23], 2 * 8 + 3 * 6 + 5);
    }
}
