//! The Fourier transform of a cyclic group, in time near linear in its order.

use super::convolution::convolve;
use crate::arithmetic::field::Field;
use crate::arithmetic::field::finite::FiniteField;
use crate::arithmetic::integers::{PrimePower, factor, primes};
use crate::runtime;

/// In a prime field a transform of prime length costs as much as a convolution near this length.
const LONG_PRIME: usize = 400;

/// About how many products a transform of this length takes for each value.
pub fn cost_per_value(order: u64) -> u64 {
    let cost = |f: &PrimePower| f.prime.min(LONG_PRIME as u64) * u64::from(f.power.ilog(f.prime));
    factor(order).iter().map(cost).sum()
}

/// Evaluation at all powers of a root of unity `ω`.
pub struct Fourier<'a, F: Field> {
    field: &'a F,
    /// `1, ω, ω², …`, up to the order.
    powers: Vec<F::Element>,
}

impl<'a, F: FiniteField> Fourier<'a, F> {
    pub fn new(field: &'a F, root: &F::Element, order: usize) -> Self {
        let powers = field.powers(root, order);
        Self { field, powers }
    }

    /// The list of the `Σ values[j] ω^(jk)`.
    pub fn transform(&self, values: &[F::Element]) -> Vec<F::Element> {
        let mut result = runtime::filled(self.field.zero(), self.powers.len());
        let factors = Vec::from_iter(primes(result.len() as u64).map(|p| p as usize));
        self.split(values, 1, &factors, &mut result);
        result
    }

    /// The transform, for `ω^stride`, of every `stride`-th value (Cooley and Tukey 1965).
    fn split(
        &self,
        values: &[F::Element],
        stride: usize,
        factors: &[usize],
        result: &mut [F::Element],
    ) {
        let Some(&p) = factors.iter().find(|&&p| result.len().is_multiple_of(p)) else {
            return result[0] = values[0].clone();
        };
        let (field, len) = (self.field, result.len() / p);
        for (j, part) in result.chunks_exact_mut(len).enumerate() {
            match part {
                [single] => single.clone_from(&values[j * stride]),
                _ => self.split(&values[j * stride..], stride * p, factors, part),
            }
        }
        runtime::checkpoint();
        let mut column = Vec::new();
        for k in 0..len {
            let turned = |j: usize| field.mul(&result[j * len + k], &self.powers[j * k * stride]);
            if p == 2 {
                let (even, odd) = (result[k].clone(), turned(1));
                (result[k], result[len + k]) = (field.add(&even, &odd), field.sub(&even, &odd));
                continue;
            }
            column.clear();
            column.extend((0..p).map(turned));
            self.of_prime_length(&column, |j, value| result[j * len + k] = value);
        }
    }

    fn of_prime_length(&self, values: &[F::Element], mut set: impl FnMut(usize, F::Element)) {
        let (field, p) = (self.field, values.len());
        let step = self.powers.len() / p;
        let power = |exponent: usize| &self.powers[exponent % p * step];
        if p < LONG_PRIME * field.degree() {
            let mut row = values.to_vec();
            for k in 0..p {
                runtime::checkpoint();
                let mut exponent = 0;
                for entry in &mut row {
                    entry.clone_from(&self.powers[exponent * step]);
                    exponent = (exponent + k).min((exponent + k).wrapping_sub(p));
                }
                set(k, field.dot(values, &row));
            }
            return;
        }
        // With t(n) = n(n + 1)/2, the exponent jk is t(j + k) − t(j) − t(k) (Bluestein 1970).
        let t = |n: usize| n * (n + 1) / 2 % p;
        let damped = |j: usize| field.mul(&values[j], power(p - t(j)));
        let chirp = Vec::from_iter((0..2 * p - 1).map(|n| power(t(n)).clone()));
        let product = convolve(field, &Vec::from_iter((0..p).rev().map(damped)), &chirp);
        (0..p).for_each(|k| set(k, field.mul(&product[p - 1 + k], power(p - t(k)))));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::field::finite::FieldExtension;
    use crate::arithmetic::polynomial::Polynomials;
    use crate::arithmetic::{PrimeField, Random, ReducedRoots};

    fn assert_evaluates(field: &impl FiniteField, order: u64) {
        let mut random = Random::default();
        let root = field.root_of_unity(order, &mut random);
        let values = Vec::from_iter((0..order).map(|_| field.random(&mut random)));
        let found = Fourier::new(field, &root, order as usize).transform(&values);
        for k in (0..order).step_by(1 + order as usize / 50) {
            let point = field.pow(&root, k);
            assert!(found[k as usize] == Polynomials(field).evaluate(&values, &point));
        }
    }

    #[test]
    fn the_transform_evaluates_at_the_powers_of_the_root() {
        for order in [1, 2, 7, 360, 1024, 6 * 1009] {
            assert_evaluates(&ReducedRoots::new(order).field, order);
        }
        let base = PrimeField::new(2017);
        assert_evaluates(
            &FieldExtension::of_degree(&base, 2, &mut Random::default()),
            2018,
        );
    }
}
