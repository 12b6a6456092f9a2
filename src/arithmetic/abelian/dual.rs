//! The characters of a finite abelian group, up to Galois conjugacy.

use super::galois_classes::{GaloisClasses, element_orders};
use super::kernels::{self, Splitting, Vector};
use crate::arithmetic::integers::{PrimePower, chinese_remainder, gcd, inv_mod, lcm, mul_mod};

/// A direct sum of cyclic groups of prime power order, those of one prime side by side.
///
/// A character is the vector `c` for which the `i`-th generator, of order `nᵢ`, goes to `ζ_nᵢ ^ cᵢ`.
#[derive(Clone, Debug)]
pub struct AbelianGroup {
    factors: Vec<PrimePower>,
    moduli: Vec<u64>,
    exponent: u64,
}

/// A character as a homomorphism onto `Z/order`.
#[derive(Clone, Debug)]
pub struct CyclicQuotient {
    pub order: u64,
    /// The images of the generators.
    pub weights: Vector,
}

impl AbelianGroup {
    pub const TRIVIAL: Self = Self {
        factors: Vec::new(),
        moduli: Vec::new(),
        exponent: 1,
    };

    pub fn push(&mut self, factor: PrimePower) {
        self.factors.push(factor);
        self.moduli.push(factor.power);
        self.exponent = lcm(self.exponent, factor.power);
    }

    pub fn factors(&self) -> &[PrimePower] {
        &self.factors
    }

    /// The coordinates of the element numbered `index`; the first varies fastest.
    #[inline]
    pub fn coordinates(&self, mut index: u32) -> impl Iterator<Item = u64> + '_ {
        self.moduli.iter().map(move |&n| {
            let digit = index % n as u32;
            index /= n as u32;
            u64::from(digit)
        })
    }

    /// The inverse of [`Self::coordinates`].
    pub fn index(&self, vector: &[u64]) -> usize {
        let digits = vector.iter().zip(&self.moduli).rev();
        digits.fold(0, |index, (x, n)| index * n + x) as usize
    }

    pub fn exponent(&self) -> u64 {
        self.exponent
    }

    /// The linear form that takes a character to its value at the element numbered `index`, as a power
    /// of `ζ_exponent`.
    pub fn evaluation(&self, index: u32) -> Vector {
        let terms = self.coordinates(index).zip(&self.moduli);
        terms.map(|(x, n)| x * (self.exponent / n)).collect()
    }

    fn sylow_subgroups(&self) -> impl Iterator<Item = &[PrimePower]> {
        self.factors.chunk_by(|a, b| a.prime == b.prime)
    }

    /// How many Galois classes of characters there are, to floating-point accuracy.
    pub fn count_galois_classes(&self) -> f64 {
        let count = |sylow: &[PrimePower]| {
            let prime = sylow[0].prime;
            let killed_by = |n: u64| sylow.iter().map(|f| f.power.min(n) as f64).product::<f64>();
            let of_order = |n| (killed_by(n) - killed_by(n / prime)) / (n - n / prime) as f64;
            1.0 + element_orders(sylow).map(of_order).sum::<f64>()
        };
        self.sylow_subgroups().map(count).product()
    }

    /// One character of each Galois class, in the form that [`Self::normalise`] gives.
    pub fn galois_classes(&self) -> GaloisClasses<'_> {
        GaloisClasses::new(self.sylow_subgroups())
    }

    /// Replaces a character by the conjugate in which, for each prime, the first coordinate of
    /// greatest order is a power of that prime. Returns the `k` with `old = k · new`.
    pub fn normalise(&self, mut character: &mut [u64]) -> u64 {
        let (mut multiplier, mut modulus) = (0, 1);
        for sylow in self.sylow_subgroups() {
            let (part, rest) = character.split_at_mut(sylow.len());
            character = rest;
            let (mut unit, mut order) = (0, 1);
            for (&c, factor) in part.iter().zip(sylow) {
                let common = gcd(c, factor.power);
                if factor.power / common > order {
                    (unit, order) = (c / common, factor.power / common);
                }
            }
            if unit > 1 {
                let inverse = inv_mod(unit, order);
                for (c, factor) in part.iter_mut().zip(sylow) {
                    *c = mul_mod(*c, inverse, factor.power);
                }
            }
            multiplier = chinese_remainder(multiplier, modulus, unit, order);
            modulus *= order;
        }
        multiplier
    }

    pub fn quotient(&self, character: &[u64]) -> CyclicQuotient {
        let pairs = || character.iter().zip(&self.moduli);
        let order = pairs().fold(1, |order, (&c, &n)| lcm(order, n / gcd(c, n)));
        let weight = |(&c, &n)| (u128::from(c) * u128::from(order) / u128::from(n)) as u64;
        CyclicQuotient {
            order,
            weights: pairs().map(weight).collect(),
        }
    }

    /// The kernel of a character, and an element that it maps to 1.
    pub fn kernel<T>(
        &self,
        quotient: &CyclicQuotient,
        element: impl Fn(&[u64]) -> T,
    ) -> Splitting<T> {
        let generators = kernels::unit_coordinates(self.moduli.len());
        let CyclicQuotient { order, weights } = quotient;
        kernels::split_along(generators, weights, *order, &self.moduli, element)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn every_character_normalises_to_a_listed_class() {
        let mut group = AbelianGroup::TRIVIAL;
        for (prime, power) in [(2, 4), (2, 8), (2, 2), (3, 9), (3, 3), (5, 5)] {
            group.push(PrimePower { prime, power });
        }
        let classes = group.galois_classes();
        let mut reached = HashSet::new();
        for index in 0..64 * 27 * 5 {
            let character: Vector = group.coordinates(index).collect();
            let mut normal = character.clone();
            let multiplier = group.normalise(&mut normal);
            let mut multiple = vec![0; 6];
            kernels::add_multiple(&mut multiple, multiplier, &normal, &group.moduli);
            assert_eq!(multiple, character);
            reached.insert(normal);
        }
        assert_eq!(classes.count() as f64, group.count_galois_classes());
        assert_eq!(classes.count(), reached.len());
        assert!((0..classes.count()).all(|i| reached.remove(&classes.get(i))));
    }
}
