//! Cyclotomic numbers from their images in prime fields.

use hashbrown::HashMap;

use crate::arithmetic::{
    Field, Fourier, Label, Labelled, PrimeField, ReducedRoots, Remainders, Residue, factor,
    lift_unit, mul_mod, neg_mod,
};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::error::{Result, fault};
use crate::runtime;

/// The spare bits that make a lift credible. One that is checked afterwards needs fewer.
pub const CHECKED: u64 = 24;
pub const UNCHECKED: u64 = 96;

/// A lift is given up after so many primes, near a million bits.
const MAX_PRIMES: usize = 1 << 14;

/// The list of numbers in `field` whose residues `evaluate` gives, or fails to give at a bad prime. It
/// may ask for the roots of unity of this `order`, a multiple of the conductor.
///
/// Primes are added until the coefficients are fractions with `margin` bits to spare.
pub fn lift(
    field: &AbelianField,
    order: u64,
    margin: u64,
    evaluate: &dyn Fn(&ReducedRoots) -> Option<Vec<Residue>>,
) -> Result<Labelled<Cyclotomic>> {
    let (n, units) = (field.conductor(), field.automorphisms());
    let (mut remainders, mut pattern, mut failures) =
        (Remainders::default(), Coincidences::default(), 0);
    for roots in ReducedRoots::sequence(order).take(MAX_PRIMES) {
        let embedded = |&t: &u64| evaluate(&roots.conjugate(lift_unit(t, n, order)));
        let Some(images) = units.iter().map(embedded).collect::<Option<Vec<_>>>() else {
            failures += 1;
            if failures > 8 {
                return Err(fault("a formula fails modulo every prime"));
            }
            continue;
        };
        // Two numbers that differ may meet modulo one prime; then all starts again.
        if remainders.bits() == 0 || !pattern.fits(&images) {
            (remainders, pattern) = (Remainders::default(), Coincidences::of(&images));
        }
        let fourier = Fourier::new(&roots.field, &roots.root(n, neg_mod(1, n)), n as usize);
        let mut residues = Vec::new();
        for &(first, rational) in &pattern.distinct {
            match rational {
                true => residues.push(images[0][first]),
                false => {
                    let values = units.iter().zip(&images).map(|(&t, list)| (t, list[first]));
                    residues.extend(coefficients(field, &roots, &fourier, values));
                }
            }
        }
        remainders.add(&roots.field, &residues);
        if let Some(fractions) = remainders.fractions(margin) {
            let mut numerators = fractions.numerators.into_iter();
            let number = |&(_, rational): &(usize, bool)| {
                let order = if rational { 1 } else { n };
                let terms = (0..order).zip(&mut numerators);
                Cyclotomic::new(order, terms, fractions.denominator.clone())
            };
            return Ok(Labelled {
                values: pattern.distinct.iter().map(number).collect(),
                labels: pattern.labels,
            });
        }
    }
    Err("the numbers exceed the limit of a million bits".into())
}

/// Which numbers of a list are equal, and which are rational, as seen in all embeddings modulo one prime.
#[derive(Default)]
struct Coincidences {
    /// Where each distinct number first stands, and whether it is rational.
    distinct: Vec<(usize, bool)>,
    labels: Vec<Label>,
}

impl Coincidences {
    /// From the first embedding, but for its coincidences.
    fn of(images: &[Vec<Residue>]) -> Self {
        let (mut known, mut distinct) = (HashMap::new(), Vec::<(usize, bool)>::new());
        let mut labels = runtime::with_capacity(images[0].len());
        for (i, value) in images[0].iter().enumerate() {
            runtime::checkpoint();
            let is_equal = |&k: &usize| images.iter().all(|list| list[i] == list[distinct[k].0]);
            let earlier = known.get(value).copied().filter(is_equal);
            let number = earlier.unwrap_or_else(|| {
                known.insert(value, distinct.len());
                distinct.push((i, images.iter().all(|list| list[i] == *value)));
                distinct.len() - 1
            });
            labels.push(Label(number as u32));
        }
        Self { distinct, labels }
    }

    fn fits(&self, images: &[Vec<Residue>]) -> bool {
        let fits = |(i, label): (usize, &Label)| {
            let (first, rational) = self.distinct[label.index()];
            (images.iter()).all(|list| list[i] == if rational { &images[0] } else { list }[first])
        };
        self.labels.iter().enumerate().all(fits)
    }
}

/// The coefficients on the powers of `ζ` of the number with these `values` under the `ζ ↦ ζ^t`.
///
/// The inverse transform gives a polynomial with these values, and 0 at the roots that are not primitive.
/// The `p`-th roots of unity sum to zero, which clears the exponents whose leading digit modulo a power
/// of `p` is `p − 1`. The rest are an integral basis, so the form is unique.
fn coefficients(
    field: &AbelianField,
    roots: &ReducedRoots,
    inverse: &Fourier<PrimeField>,
    values: impl Iterator<Item = (u64, Residue)>,
) -> Vec<Residue> {
    let (n, prime) = (field.conductor(), &roots.field);
    let mut spectrum = runtime::filled(Residue::ZERO, n as usize);
    let scale = prime.inv(&prime.residue(n));
    for (t, value) in values {
        let value = prime.mul(&value, &scale);
        for &s in field.stabiliser() {
            spectrum[mul_mod(s, t, n) as usize] = value;
        }
    }
    let mut coefficients = inverse.transform(&spectrum);
    for primary in factor(n) {
        let (p, power) = (primary.prime, primary.power);
        for j in (0..n).filter(|j| j % power / (power / p) == p - 1) {
            let excess = coefficients[j as usize];
            for k in 0..p {
                let coefficient = &mut coefficients[((j + k * (n / p)) % n) as usize];
                *coefficient = prime.sub(coefficient, &excess);
            }
        }
    }
    coefficients
}

#[cfg(test)]
mod tests {
    use num_bigint::BigInt;

    use super::*;
    use crate::cyclotomic::reduce_all;

    #[test]
    fn a_lift_gives_back_numbers_of_any_size() {
        let field = AbelianField::fixed_by(60, &[1, 49]);
        let huge = BigInt::from(3).pow(200);
        let numbers = [
            Cyclotomic::period(&field, 7),
            Cyclotomic::fraction(huge.clone(), 5),
            Cyclotomic::new(60, [(15, -huge), (20, 1.into())], 77),
            Cyclotomic::period(&field, 7),
        ];
        let lifted = lift(&field, 120, UNCHECKED, &|roots| reduce_all(&numbers, roots)).unwrap();
        assert_eq!(lifted.labels, [0, 1, 2, 0].map(Label));
        let roots = ReducedRoots::spare(60);
        assert_eq!(
            reduce_all(&lifted.into_list(), &roots),
            reduce_all(&numbers, &roots)
        );
    }
}
