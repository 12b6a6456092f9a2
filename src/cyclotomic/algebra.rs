//! Cyclotomic algebras, by generators and relations.

use std::collections::HashSet;

use super::field::AbelianField;
use crate::arithmetic::{AbelianBasis, mul_mod, neg_mod, pow_mod, power, primes};
use crate::error::{Result, refuse};
use crate::runtime;

/// A unit `u` with `u⁻¹ ζ u = ζ^action` and `u^degree = ζ^power`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Generator {
    pub degree: u64,
    pub action: u64,
    pub power: u64,
}

/// The crossed product of `F(ζ)` and `Gal(F(ζ)/F)` with a cocycle of roots of unity, presented as
/// in Olteanu 2007, Remark 2.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CyclotomicAlgebra {
    pub centre: AbelianField,
    /// The order of `ζ`.
    pub order: u64,
    /// Their actions are a basis of the Galois group.
    pub generators: Vec<Generator>,
    /// `u_j u_i = u_i u_j ζ^c` for `i < j`, in lexicographic order of `(i, j)`.
    pub commutators: Vec<u64>,
}

/// The pairs `i < j` below `rank`, in lexicographic order.
pub(super) fn pairs(rank: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..rank).flat_map(move |i| (i + 1..rank).map(move |j| (i, j)))
}

/// `1 + ratio + … + ratio^(terms − 1) mod modulus`.
fn geometric_sum(ratio: u64, terms: u64, modulus: u64) -> u64 {
    let mul = |a, b| mul_mod(a, b, modulus);
    let compose = |a: &(u64, u64), b: &(u64, u64)| (mul(a.0, b.0), (mul(a.1, b.0) + b.1) % modulus);
    power((1, 0), (ratio, 1), terms, compose).1
}

/// As few independent generators as the group `units` allows, each with trivial power.
fn independent_generators(units: &[u64], modulus: u64) -> Vec<Generator> {
    let size = units.len() as u64;
    let plain = |degree, action| Generator {
        degree,
        action,
        power: 0,
    };
    if size == 1 {
        return Vec::new();
    }
    let maximal: Vec<u64> = primes(size).map(|p| size / p).collect();
    let generates = |&&a: &&u64| maximal.iter().all(|&k| pow_mod(a, k, modulus) != 1);
    if let Some(&action) = units.iter().find(generates) {
        return vec![plain(size, action)];
    }
    let labels: Vec<u32> = units.iter().map(|&unit| unit as u32).collect();
    let basis = AbelianBasis::new(modulus as usize, 1, &labels, size, |a, b| {
        mul_mod(a.into(), b.into(), modulus) as u32
    });
    let factors = Vec::from_iter(basis.group.factors().iter().zip(&basis.generators));
    let mut merged: Vec<Generator> = Vec::new();
    for sylow in factors.chunk_by(|a, b| a.0.prime == b.0.prime) {
        merged.resize(merged.len().max(sylow.len()), plain(1, 1));
        for (generator, &(factor, &action)) in merged.iter_mut().zip(sylow) {
            generator.degree *= factor.power;
            generator.action = mul_mod(generator.action, action.into(), modulus);
        }
    }
    merged
}

impl CyclotomicAlgebra {
    /// The largest order of `ζ`; tables on the Galois group are that long.
    pub const MAX_ORDER: u64 = 1 << 27;

    /// The algebra on `F(ζ_order)` with trivial cocycle.
    pub fn split(centre: AbelianField, order: u64) -> Self {
        let generators = independent_generators(&centre.galois_group(order), order);
        let commutators = pairs(generators.len()).map(|_| 0).collect();
        Self {
            centre,
            order,
            generators,
            commutators,
        }
    }

    /// The algebra in which `lift(a)` is the unit for `ζ ↦ ζ^a`; `power(u, d)` and
    /// `commutator(u, v)` give the logarithms of `u^d` and of `u⁻¹ v⁻¹ u v` (Olteanu 2007, Remark 2).
    pub fn from_units<U: Copy>(
        centre: AbelianField,
        order: u64,
        lift: impl Fn(u64) -> U,
        power: impl Fn(U, u64) -> u64,
        commutator: impl Fn(U, U) -> u64,
    ) -> Self {
        let mut algebra = Self::split(centre, order);
        let units: Vec<U> = algebra.generators.iter().map(|g| lift(g.action)).collect();
        for (generator, &unit) in algebra.generators.iter_mut().zip(&units) {
            generator.power = power(unit, generator.degree);
        }
        algebra.commutators = pairs(units.len())
            .map(|(i, j)| commutator(units[j], units[i]))
            .collect();
        algebra
    }

    /// The square root of the dimension over the centre.
    pub fn degree(&self) -> u64 {
        self.generators.iter().map(|g| g.degree).product()
    }

    /// The `c` with `u_i⁻¹ u_j u_i = u_j ζ^c`, for any `i` and `j`.
    pub fn twist(&self, i: usize, j: usize) -> u64 {
        let rank = self.generators.len();
        let entry = |i: usize, j: usize| self.commutators[i * (2 * rank - i - 1) / 2 + j - i - 1];
        match i.cmp(&j) {
            std::cmp::Ordering::Less => entry(i, j),
            std::cmp::Ordering::Equal => 0,
            std::cmp::Ordering::Greater => neg_mod(entry(j, i), self.order),
        }
    }

    /// The powers, then the commutators. The Brauer class is additive in them.
    pub(super) fn parameters(&self) -> Vec<u64> {
        let powers = self.generators.iter().map(|g| g.power);
        powers.chain(self.commutators.iter().copied()).collect()
    }

    pub(super) fn with_parameters(&self, parameters: &[u64]) -> Self {
        let (powers, commutators) = parameters.split_at(self.generators.len());
        let mut algebra = self.clone();
        for (generator, &power) in algebra.generators.iter_mut().zip(powers) {
            generator.power = power;
        }
        algebra.commutators.copy_from_slice(commutators);
        algebra
    }

    /// By how much conjugation by each `u_i` fails to respect each relation, with the generators
    /// concerned. The presentation is consistent iff all are zero; each is linear in the parameters.
    pub(super) fn defects(&self) -> Vec<(Relation, u64)> {
        let (k, rank) = (self.order, self.generators.len());
        let moved = |exponent, i: usize| mul_mod(exponent, self.generators[i].action + k - 1, k);
        let mut defects = Vec::new();
        for (j, u) in self.generators.iter().enumerate() {
            let norm = geometric_sum(u.action, u.degree, k);
            for i in 0..rank {
                let defect = moved(u.power, i) + neg_mod(mul_mod(self.twist(i, j), norm, k), k);
                defects.push((Relation::Power { of: j, by: i }, defect % k));
            }
        }
        for (i, j) in pairs(rank) {
            for l in j + 1..rank {
                let defect = moved(self.twist(i, j), l)
                    + moved(self.twist(j, l), i)
                    + moved(self.twist(l, i), j);
                defects.push((Relation::Commutator { of: (i, j), by: l }, defect % k));
            }
        }
        defects
    }

    /// Checks that data from outside present an algebra, and says which condition fails if not.
    pub fn check(&self) -> Result<()> {
        let k = self.order;
        if self.commutators.len() != pairs(self.generators.len()).count() {
            refuse!("there must be one commutator for each pair of generators");
        }
        for (i, g) in (1..).zip(&self.generators) {
            if g.degree == 0 || pow_mod(g.action, g.degree, k) != 1 % k {
                refuse!("inconsistent relations: a^d is not 1 modulo {k} for generator {i}");
            }
        }
        if let Some((relation, _)) = self.defects().into_iter().find(|defect| defect.1 != 0) {
            refuse!("inconsistent relations: {relation}");
        }
        let galois: HashSet<u64> = self.centre.galois_group(k).into_iter().collect();
        let not_galois = "the action is not the Galois group over the centre";
        if let Some(g) = self.generators.iter().find(|g| !galois.contains(&g.action)) {
            refuse!("{not_galois}: the power {} moves the centre", g.action);
        }
        let degrees = self.generators.iter().map(|g| g.degree);
        let order = galois.len() as u64;
        if degrees.fold(1, u64::saturating_mul) != order {
            refuse!("{not_galois}: the degrees must multiply to {order}");
        }
        if HashSet::from_iter(self.actions()) != galois {
            refuse!("{not_galois}: the generators are not independent");
        }
        Ok(())
    }

    /// The action of each `u_1^s_1 ⋯ u_r^s_r`, with `s_1` varying fastest.
    pub(super) fn actions(&self) -> Vec<u64> {
        let mut actions = runtime::with_capacity(self.degree() as usize);
        actions.push(1 % self.order);
        for generator in &self.generators {
            for earlier in 0..actions.len() * (generator.degree as usize - 1) {
                actions.push(mul_mod(actions[earlier], generator.action, self.order));
            }
        }
        actions
    }
}

/// A relation, and the generator that conjugates it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Relation {
    Power { of: usize, by: usize },
    Commutator { of: (usize, usize), by: usize },
}

impl std::fmt::Display for Relation {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (Self::Power { by, .. } | Self::Commutator { by, .. }) = *self;
        write!(f, "generator {} does not ", by + 1)?;
        match *self {
            Self::Power { of, .. } if of == by => f.write_str("commute with its own power"),
            Self::Power { of, .. } => {
                write!(f, "preserve the power relation of generator {}", of + 1)
            }
            Self::Commutator { of: (i, j), .. } => {
                let (i, j) = (i + 1, j + 1);
                write!(f, "preserve the commutator of generators {i} and {j}")
            }
        }
    }
}
