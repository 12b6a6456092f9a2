//! Abelian number fields, through the Galois correspondence.

use std::fmt;

use hashbrown::HashSet;
use num_bigint::BigUint;
use serde::Serialize;
use smallvec::{SmallVec, smallvec};

use crate::arithmetic::{gcd, lcm, least_divisor, mul_mod, pow_mod, prime_part, primes, totient};
use crate::error::{Result, refuse};
use crate::runtime;

/// Most fields have a stabiliser of one or two units, which then needs no allocation.
type Residues = SmallVec<[u64; 2]>;

/// A place of the rationals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Prime {
    Finite(u64),
    Infinite,
}

impl fmt::Display for Prime {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Finite(p) => p.fmt(f),
            Self::Infinite => f.write_str("infinity"),
        }
    }
}

/// The subfield of `Q(ζₙ)` that a group of units modulo `n` fixes, with `n` least.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AbelianField {
    conductor: u64,
    /// Ascending; for the rationals it holds the one residue modulo 1.
    stabiliser: Residues,
}

/// How the places above a prime decompose in an extension.
#[derive(Serialize)]
pub struct PrimeSplitting {
    ramification: u64,
    residue: u64,
    /// The number of places above one of the base.
    splitting: u64,
}

/// The distinct residues of `units` modulo `modulus`, ascending.
fn reduced(units: &[u64], modulus: u64) -> Residues {
    let mut residues: Residues = units.iter().map(|unit| unit % modulus).collect();
    residues.sort_unstable();
    residues.dedup();
    residues
}

/// The least member of each coset of `subgroup` in the units modulo `modulus`.
fn transversal(subgroup: &[u64], modulus: u64) -> Vec<u64> {
    let mut covered = runtime::filled(false, modulus as usize);
    let mut least = Vec::new();
    for t in 1..=modulus {
        runtime::checkpoint();
        if !covered[(t % modulus) as usize] && gcd(t, modulus) == 1 {
            least.push(t);
            for &s in subgroup {
                covered[mul_mod(s, t, modulus) as usize] = true;
            }
        }
    }
    least
}

/// The group that `units` generate modulo `modulus`, or some part of it longer than `limit`.
fn span(units: impl IntoIterator<Item = u64>, modulus: u64, limit: usize) -> Vec<u64> {
    let mut elements = vec![1 % modulus];
    let mut members: HashSet<_> = HashSet::from([1 % modulus]);
    for unit in units {
        let size = elements.len();
        let mut power = unit % modulus;
        while !members.contains(&power) && elements.len() <= limit {
            runtime::checkpoint();
            for i in 0..size {
                let product = mul_mod(elements[i], power, modulus);
                elements.push(product);
                members.insert(product);
            }
            power = mul_mod(power, unit, modulus);
        }
    }
    elements
}

impl AbelianField {
    /// The largest modulus: factoring it by trial division takes milliseconds.
    pub const MAX_CONDUCTOR: u64 = 1 << 40;

    pub fn rationals() -> Self {
        Self::cyclotomic(1)
    }

    /// `Q(ζ_order)`.
    pub fn cyclotomic(order: u64) -> Self {
        let conductor = if order % 4 == 2 { order / 2 } else { order };
        Self {
            conductor,
            stabiliser: smallvec![1 % conductor],
        }
    }

    /// As [`Self::fixed_by`], for data from outside.
    pub fn checked(modulus: u64, subgroup: &[u64]) -> Result<Self> {
        if !(1..=Self::MAX_CONDUCTOR).contains(&modulus) {
            refuse!("the conductor of a field must lie between 1 and the limit of 2^40");
        }
        let units = reduced(subgroup, modulus);
        if units.iter().any(|&unit| gcd(unit, modulus) != 1)
            || span(units.iter().copied(), modulus, units.len()).len() != units.len()
        {
            refuse!("the stabiliser of the field is no group of units");
        }
        Ok(Self::fixed_by(modulus, &units))
    }

    /// The fixed field of a whole subgroup of the units modulo `modulus`.
    pub fn fixed_by(modulus: u64, subgroup: &[u64]) -> Self {
        if subgroup.len() == 1 {
            return Self::cyclotomic(modulus);
        }
        let (mut conductor, mut stabiliser) = (modulus, reduced(subgroup, modulus));
        for p in primes(modulus) {
            while conductor.is_multiple_of(p) {
                // The field lies in Q(ζ_smaller) iff the stabiliser holds all that fixes that root.
                let smaller = conductor / p;
                let fixing = stabiliser.iter().filter(|&&s| s % smaller == 1 % smaller);
                if fixing.count() as u64 != if smaller.is_multiple_of(p) { p } else { p - 1 } {
                    break;
                }
                (conductor, stabiliser) = (smaller, reduced(&stabiliser, smaller));
            }
        }
        Self {
            conductor,
            stabiliser,
        }
    }

    pub fn conductor(&self) -> u64 {
        self.conductor
    }

    pub fn stabiliser(&self) -> &[u64] {
        &self.stabiliser
    }

    /// The degree over the rationals.
    pub fn degree(&self) -> u64 {
        totient(self.conductor) / self.stabiliser.len() as u64
    }

    /// Whether `ζ ↦ ζ^unit` fixes the field.
    pub fn is_fixed_by(&self, unit: u64) -> bool {
        self.stabiliser
            .binary_search(&(unit % self.conductor))
            .is_ok()
    }

    pub fn contains(&self, other: &Self) -> bool {
        self.conductor.is_multiple_of(other.conductor)
            && self.stabiliser.iter().all(|&unit| other.is_fixed_by(unit))
    }

    pub fn is_real(&self) -> bool {
        self.is_fixed_by(self.conductor - 1)
    }

    /// How many roots of unity the field holds.
    pub fn roots_of_unity(&self) -> u64 {
        let n = self.conductor;
        let fixed = self.stabiliser.iter().map(|s| s + n - 1).fold(n, gcd);
        lcm(2, fixed)
    }

    /// `[F(ζ_order) : F]`.
    pub fn relative_degree(&self, order: u64) -> u64 {
        let common = gcd(order, self.conductor);
        totient(order) / totient(common) * reduced(&self.stabiliser, common).len() as u64
    }

    /// `Gal(F(ζ_order) / F)` as units modulo `order`, ascending.
    pub fn galois_group(&self, order: u64) -> Vec<u64> {
        let common = gcd(order, self.conductor);
        let residues = reduced(&self.stabiliser, common);
        let mut group = runtime::with_capacity(self.relative_degree(order) as usize);
        for block in 0..order / common {
            runtime::checkpoint();
            let lifts = residues.iter().map(|s| block * common + s);
            group.extend(lifts.filter(|&a| gcd(a, order) == 1));
        }
        group
    }

    pub fn compositum(&self, other: &Self) -> Result<Self> {
        let mut both = [other, self];
        both.sort_by_key(|field| field.conductor);
        let [small, large] = both;
        if small.conductor == 1 {
            return Ok(large.clone());
        }
        let modulus = (small.conductor / gcd(small.conductor, large.conductor))
            .saturating_mul(large.conductor);
        if modulus > Self::MAX_CONDUCTOR {
            refuse!("the conductor of a centre exceeds the limit of 2^40");
        }
        let mut stabiliser = large.galois_group(modulus);
        stabiliser.retain(|&unit| small.is_fixed_by(unit));
        Ok(Self::fixed_by(modulus, &stabiliser))
    }

    /// The subfield that `ζ ↦ ζ^unit` fixes.
    pub fn fixed_under(&self, unit: u64) -> Self {
        let units = self.stabiliser.iter().copied().chain([unit]);
        Self::fixed_by(self.conductor, &span(units, self.conductor, usize::MAX))
    }

    pub fn intersection(&self, other: &Self) -> Self {
        let common = gcd(self.conductor, other.conductor);
        let units = self.stabiliser.iter().chain(&other.stabiliser).copied();
        Self::fixed_by(common, &span(units, common, usize::MAX))
    }

    /// Its part of `Q(ζ_order)`.
    pub fn within(&self, order: u64) -> Self {
        self.intersection(&Self::cyclotomic(order))
    }

    /// The least exponent `t` of `ζ ↦ ζ^t` for each automorphism of the field, ascending.
    pub fn automorphisms(&self) -> Vec<u64> {
        transversal(&self.stabiliser, self.conductor)
    }

    /// The least exponent `t` in each coset of the automorphisms under `ζ ↦ ζ^q`.
    pub fn frobenius_orbits(&self, q: u64) -> Vec<u64> {
        let units = self.stabiliser.iter().copied().chain([q]);
        transversal(&span(units, self.conductor, usize::MAX), self.conductor)
    }

    /// The order of `ζ ↦ ζ^unit` on the field.
    pub fn order_of(&self, unit: u64) -> u64 {
        least_divisor(self.degree(), |k| {
            self.is_fixed_by(pow_mod(unit, k, self.conductor))
        })
    }

    /// A prime that decomposes as the prime `p` does. One too large for a word does not divide the conductor,
    /// so any in its residue class will do.
    pub fn prime_like(&self, p: &BigUint) -> Option<Prime> {
        if let Ok(p) = u64::try_from(p) {
            return primal_check::miller_rabin(p).then_some(Prime::Finite(p));
        }
        let modulus = 2 * self.conductor;
        let residue = u64::try_from(p % modulus)
            .ok()
            .filter(|&r| gcd(r, modulus) == 1)?;
        let mut candidates = (0..).map(|i| residue + i * modulus);
        candidates
            .find(|&p| primal_check::miller_rabin(p))
            .map(Prime::Finite)
    }

    /// The largest subfield in which `p` does not ramify.
    fn inertia_field(&self, p: u64) -> Self {
        let rest = self.conductor / prime_part(self.conductor, p);
        Self::fixed_by(rest, &reduced(&self.stabiliser, rest))
    }

    /// The ramification index and the residue degree. A real place that becomes complex counts as ramified.
    pub fn ramification(&self, prime: Prime) -> (u64, u64) {
        let Prime::Finite(p) = prime else {
            return (2 - u64::from(self.is_real()), 1);
        };
        let unramified = self.inertia_field(p);
        (self.degree() / unramified.degree(), unramified.order_of(p))
    }

    /// The degree of a completion over that of the rationals.
    pub fn local_degree(&self, prime: Prime) -> u64 {
        let (e, f) = self.ramification(prime);
        e * f
    }

    /// The largest subfield in which `prime` splits completely: Frobenius, or complex conjugation,
    /// fixes it within the inertia field.
    pub fn decomposition_field(&self, prime: Prime) -> Self {
        let n = self.conductor;
        let (modulus, frobenius) = match prime {
            Prime::Infinite => (n, n - 1),
            Prime::Finite(p) => (n / prime_part(n, p), p),
        };
        let units = self.stabiliser.iter().copied().chain([frobenius]);
        Self::fixed_by(modulus, &span(units, modulus, usize::MAX))
    }

    /// Over a subfield.
    pub fn splitting_over(&self, base: &Self, prime: Prime) -> PrimeSplitting {
        let [(e, f), (lower_e, lower_f)] = [self, base].map(|field| field.ramification(prime));
        let (ramification, residue) = (e / lower_e, f / lower_f);
        let splitting = self.degree() / base.degree() / (ramification * residue);
        PrimeSplitting {
            ramification,
            residue,
            splitting,
        }
    }

    /// For each place above `prime`, the least `t` prime to the conductor for which `ζ ↦ ζ^t`
    /// takes one fixed place there.
    pub fn places(&self, prime: Prime) -> Vec<u64> {
        let n = self.conductor;
        transversal(&self.decomposition_field(prime).galois_group(n), n)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quadratic_fields_have_their_known_arithmetic() {
        let sqrt5 = AbelianField::fixed_by(20, &[1, 9, 11, 19]);
        let sqrt_minus7 = AbelianField::fixed_by(7, &[1, 2, 4]);
        assert_eq!((sqrt5.conductor(), sqrt5.stabiliser()), (5, &[1, 4][..]));
        assert!(sqrt5.is_real() && !sqrt_minus7.is_real());
        assert_eq!(
            [2, 5, 11].map(|p| sqrt5.ramification(Prime::Finite(p))),
            [(1, 2), (2, 1), (1, 1)]
        );
        assert_eq!(sqrt_minus7.places(Prime::Finite(2)), [1, 3]);
        assert_eq!(sqrt5.compositum(&sqrt_minus7).unwrap().degree(), 4);
        assert_eq!(sqrt5.intersection(&AbelianField::cyclotomic(15)), sqrt5);
        assert_eq!(AbelianField::cyclotomic(3).roots_of_unity(), 6);
    }

    #[test]
    fn a_set_that_is_no_group_is_refused() {
        assert!(AbelianField::checked(7, &[1, 2]).is_err());
        assert!(AbelianField::checked(8, &[1, 2]).is_err());
        assert!(AbelianField::checked(8, &[]).is_err());
    }
}
