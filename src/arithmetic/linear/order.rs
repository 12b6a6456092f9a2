//! The integers of a number field that is totally real or totally complex, in floating point.

use num_complex::{Complex64, ComplexFloat};
use num_traits::NumAssign;

use crate::arithmetic::random::Random;

/// So many short combinations of the basis are searched for units, for each place.
const UNIT_SEARCH: usize = 400;

/// The values of numbers at a real place, or at a complex one.
pub trait Float: ComplexFloat<Real = f64> + NumAssign {
    fn from_complex(z: Complex64) -> Self;

    #[inline]
    fn from_real(x: f64) -> Self {
        Self::from_complex(x.into())
    }

    /// That of the absolute value.
    #[inline]
    fn square(self) -> f64 {
        (self * self.conj()).re()
    }
}

impl Float for f64 {
    #[inline]
    fn from_complex(z: Complex64) -> Self {
        z.re
    }
}

impl Float for Complex64 {
    #[inline]
    fn from_complex(z: Complex64) -> Self {
        z
    }
}

/// A number is the list of its values at the places.
pub struct EmbeddedOrder<S> {
    basis: Vec<Vec<S>>,
    /// A coordinate is the real part of the sum of the products with one of these.
    dual: Vec<Vec<S>>,
    /// Some units, each after the logarithms of its absolute values.
    units: Vec<(Vec<f64>, Vec<S>)>,
}

impl EmbeddedOrder<f64> {
    pub fn integers() -> Self {
        Self::new(&[vec![Complex64::ONE]])
    }
}

impl<S: Float> EmbeddedOrder<S> {
    /// From a reduced basis.
    pub fn new(basis: &[Vec<Complex64>]) -> Self {
        let convert = |x: &Vec<Complex64>| Vec::from_iter(x.iter().map(|&z| S::from_complex(z)));
        let basis = Vec::from_iter(basis.iter().map(convert));
        let conjugate = |x: &Vec<S>| Vec::from_iter(x.iter().map(|z| z.conj()));
        let mut dual = Vec::from_iter(basis.iter().map(conjugate));
        // Gauss–Jordan elimination on the Gram matrix, which is positive definite.
        for (i, x) in basis.iter().enumerate() {
            let scale = S::from_real(pairing(&dual[i], x).recip());
            let pivot = Vec::from_iter(dual[i].iter().map(|&z| z * scale));
            for row in &mut dual {
                let factor = S::from_real(pairing(row, x));
                row.iter_mut()
                    .zip(&pivot)
                    .for_each(|(a, &b)| *a -= factor * b);
            }
            dual[i] = pivot;
        }
        let units = small_units(&basis);
        Self { basis, dual, units }
    }

    pub fn places(&self) -> usize {
        self.basis[0].len()
    }

    /// The coordinates of `x`, rounded.
    pub fn coordinates(&self, x: &[S]) -> impl Iterator<Item = f64> {
        self.dual.iter().map(|row| pairing(row, x).round())
    }

    /// Sets `near` to an integer near `x`, and says whether that is not zero.
    #[inline]
    pub(super) fn round(&self, x: &[S], near: &mut [S]) -> bool {
        near.fill(S::zero());
        let mut nonzero = false;
        for (c, vector) in self
            .coordinates(x)
            .zip(&self.basis)
            .filter(|pair| pair.0 != 0.0)
        {
            nonzero = true;
            near.iter_mut()
                .zip(vector)
                .for_each(|(a, &b)| *a += S::from_real(c) * b);
        }
        nonzero
    }

    /// Moves `near` to neighbours while that lowers the product over the places of
    /// `|x − near|² + offset`, and returns the product.
    pub(super) fn descend(&self, x: &[S], offsets: &[f64], near: &mut [S]) -> f64 {
        let cost = |near: &[S], step: &[S], sign: f64| -> f64 {
            let at =
                |p: usize| (x[p] - near[p] - S::from_real(sign) * step[p]).square() + offsets[p];
            (0..x.len()).map(at).product()
        };
        let mut least = cost(near, near, 0.0);
        while self.basis.len() > 1 {
            let steps = self
                .basis
                .iter()
                .flat_map(|step| [(step, 1.0), (step, -1.0)]);
            let costs = steps.map(|(step, sign)| (cost(near, step, sign), step, sign));
            let best = costs.min_by(|a, b| a.0.total_cmp(&b.0));
            let Some((value, step, sign)) = best.filter(|best| best.0 < 0.99 * least) else {
                break;
            };
            near.iter_mut()
                .zip(step)
                .for_each(|(a, &b)| *a += S::from_real(sign) * b);
            least = value;
        }
        least
    }

    /// A unit that brings the absolute values of `x` nearer to one another, if one is found.
    pub(super) fn balancing_unit(&self, x: impl Iterator<Item = S>) -> Option<Vec<S>> {
        self.units.first()?;
        let (mut logarithms, mut product) = (Vec::from_iter(x.map(|z| z.abs().ln())), None);
        loop {
            // Those of a unit sum to zero, so this is the change in the variance.
            let change = |own: &[f64]| {
                own.iter()
                    .zip(&logarithms)
                    .map(|(a, b)| a * (a + 2.0 * b))
                    .sum::<f64>()
            };
            let best = (self.units.iter().map(|unit| (change(&unit.0), unit)))
                .min_by(|a, b| a.0.total_cmp(&b.0));
            let Some((_, (own, unit))) = best.filter(|best| (f64::MIN..-0.01).contains(&best.0))
            else {
                return product;
            };
            logarithms.iter_mut().zip(own).for_each(|(a, b)| *a += b);
            let product = product.get_or_insert_with(|| vec![S::one(); unit.len()]);
            product.iter_mut().zip(unit).for_each(|(a, &b)| *a *= b);
        }
    }
}

#[inline]
fn pairing<S: Float>(a: &[S], b: &[S]) -> f64 {
    a.iter().zip(b).map(|(&x, &y)| (x * y).re()).sum()
}

/// The units of infinite order among some sums of up to four members of the `basis`, and their inverses.
fn small_units<S: Float>(basis: &[Vec<S>]) -> Vec<(Vec<f64>, Vec<S>)> {
    let (places, mut random) = (basis[0].len(), Random::default());
    let mut units = Vec::<(Vec<f64>, Vec<S>)>::new();
    for round in 0..UNIT_SEARCH * (places - 1) {
        let mut x = vec![S::zero(); places];
        for _ in 0..=round % 4 {
            let sign = S::from_real(1.0 - 2.0 * random.below(2) as f64);
            let term = &basis[random.below(basis.len() as u64) as usize];
            x.iter_mut().zip(term).for_each(|(a, &b)| *a += sign * b);
        }
        if (x.iter().map(|z| z.square()).product::<f64>() - 1.0).abs() > 1e-6 {
            continue;
        }
        for unit in [Vec::from_iter(x.iter().map(|z| z.recip())), x] {
            let own = Vec::from_iter(unit.iter().map(|z| z.abs().ln()));
            let differs = |other: &[f64]| own.iter().zip(other).any(|(a, b)| (a - b).abs() > 1e-6);
            if differs(&vec![0.0; places]) && units.iter().all(|known| differs(&known.0)) {
                units.push((own, unit));
            }
        }
    }
    units
}
