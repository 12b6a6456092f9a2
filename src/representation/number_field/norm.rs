//! Norm equations in cyclic extensions of abelian fields.
//!
//! An equation often lives in a subfield of much smaller degree, and is solved there.

use hashbrown::HashMap;

use super::fields::{contains, extensions};
use super::number::{self, Number};
use super::pari;
use crate::arithmetic::field::{Field, Residue};
use crate::arithmetic::integers::{
    chinese_remainder, divisors, gcd, least_divisor, lift_unit, mul_mod, pow_mod, prime_part,
    primes, primitive_root,
};
use crate::arithmetic::residues::roots::ReducedRoots;
use crate::cyclotomic::{AbelianField, Prime};
use crate::error::{Error, Result};
use crate::runtime;

/// Short sums are sought among the roots of unity up to this order, of which there are 7,000 triples.
const MAX_ORDER: u64 = 120;

/// PARI needs the class group, which beyond this degree takes it hours.
const MAX_DEGREE: u64 = 32;

/// PARI is asked about so many subfields.
const SUBFIELDS: usize = 12;

/// How far to go for a solution.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// No equation is solved.
    Roots,
    ShortSums,
    Pari,
}

/// `x σ(x) ⋯ σ^(degree − 1)(x) = norm`, for an automorphism `σ` of `field` whose order is the prime power
/// `degree`.
#[derive(Clone)]
pub struct NormEquation {
    pub field: AbelianField,
    /// An even multiple of the conductor, modulo which `sigma` is a unit.
    pub order: u64,
    pub sigma: u64,
    pub degree: u64,
    pub norm: Number,
}

impl NormEquation {
    pub fn solve(&self, effort: Effort) -> Result<Option<Number>> {
        let roots = ReducedRoots::new(self.order);
        let simplest = self.simplest(&roots);
        let (root, home) = simplest.ok_or_else(|| Error::check("a norm has no residue"))?;
        let quotient = |roots: &ReducedRoots| {
            Some(
                roots
                    .field
                    .div(&self.norm.reduce(roots)?, &self.norm_of(&root, roots)?),
            )
        };
        let norm = self.lift(&home, quotient)?;
        let simple = Self {
            norm,
            ..self.clone()
        };
        let mut found = simple.by_short_sums(&home, &roots)?;
        if found.is_none() && effort == Effort::Pari {
            found = simple.by_pari(&home, &roots)?;
        }
        let product = |x: Number| {
            self.lift(&self.field, |roots| {
                Some(roots.field.mul(&x.reduce(roots)?, &root.reduce(roots)?))
            })
        };
        found.map(product).transpose()
    }

    /// The powers of `σ`, as units.
    pub fn automorphisms(&self) -> impl Iterator<Item = u64> {
        (0..self.degree).map(|i| pow_mod(self.sigma, i, self.order))
    }

    /// The field that `σ` fixes.
    pub fn base(&self) -> AbelianField {
        let n = self.field.conductor();
        let coset = |unit| {
            self.field
                .stabiliser()
                .iter()
                .map(move |&s| mul_mod(s, unit, n))
        };
        AbelianField::fixed_by(n, &Vec::from_iter(self.automorphisms().flat_map(coset)))
    }

    pub fn lift(
        &self,
        field: &AbelianField,
        evaluate: impl Fn(&ReducedRoots) -> Option<Residue>,
    ) -> Result<Number> {
        let lifted = number::lift(field, self.order, number::CHECKED, |roots| {
            Some(vec![evaluate(roots)?])
        })?;
        Ok(lifted.into_list().remove(0))
    }

    fn norm_of(&self, x: &Number, roots: &ReducedRoots) -> Option<Residue> {
        let field = &roots.field;
        (self.automorphisms()).try_fold(field.one(), |norm, unit| {
            Some(field.mul(&norm, &x.reduce(&roots.conjugate(unit))?))
        })
    }

    /// The root of unity whose norm leaves the quotient in the smallest field, and that field.
    fn simplest(&self, roots: &ReducedRoots) -> Option<(Number, AbelianField)> {
        let (w, units) = (
            self.field.roots_of_unity(),
            AbelianField::rationals().galois_group(self.order),
        );
        let conjugates = units.iter().map(|&t| self.norm.reduce(&roots.conjugate(t)));
        let (conjugates, powers) = (conjugates.collect::<Option<Vec<_>>>()?, roots.all(w));
        let step = self.automorphisms().sum::<u64>() % w;
        let stabiliser = |j: u64| {
            runtime::checkpoint();
            let at = |i: usize| {
                roots.field.mul(
                    &conjugates[i],
                    &powers[mul_mod(j * step, w - units[i] % w, w) as usize],
                )
            };
            let own = at(0);
            (
                Vec::from_iter((0..units.len()).filter(|&i| at(i) == own).map(|i| units[i])),
                own,
            )
        };
        let best = (0..w / gcd(step, w)).rev().max_by_key(|&j| {
            let (stabiliser, value) = stabiliser(j);
            (stabiliser.len(), value == roots.field.one())
        })?;
        Some((
            Number::root(w, best),
            AbelianField::fixed_by(self.order, &stabiliser(best).0),
        ))
    }

    /// The equation in a subfield, unless `σ` has a smaller order there or a place forbids a solution.
    fn within(&self, field: AbelianField, roots: &ReducedRoots) -> Option<Self> {
        let faithful = field.order_of(self.sigma) == self.degree;
        Some(Self {
            field,
            ..self.clone()
        })
        .filter(|equation| faithful && equation.is_local_norm(roots))
    }

    /// Whether a root of unity is a norm at every place, and so by Hasse's theorem a norm. Anything else
    /// passes.
    ///
    /// By local class field theory, it is one above `p` iff the symbol of its norm down to `Q_p` fixes the
    /// field. That norm is a root of unity, and its symbol is an element of the same order in the inertia
    /// group.
    fn is_local_norm(&self, roots: &ReducedRoots) -> bool {
        let (field, base, n) = (&roots.field, self.base(), self.field.conductor());
        let w = base.roots_of_unity();
        let Some(norm) = self
            .norm
            .reduce(roots)
            .filter(|x| field.pow(x, w) == field.one())
        else {
            return true;
        };
        let order = least_divisor(w, |k| field.pow(&norm, k) == field.one());
        let holds_at = |p| {
            let (split, power) = (base.decomposition_field(Prime::Finite(p)), prime_part(n, p));
            let local = base
                .automorphisms()
                .into_iter()
                .filter(|&t| split.is_fixed_by(t));
            let exponent: u64 = local.map(|t| lift_unit(t, base.conductor(), 2)).sum();
            let symbol = match (p, order / gcd(order, exponent)) {
                (_, 1) => 1,
                (2, _) => power - 1,
                (_, order) => pow_mod(primitive_root(p), (p - 1) / order * (power / p), power),
            };
            self.field
                .is_fixed_by(chinese_remainder(symbol, power, 1, n / power))
        };
        (order == 1 || self.field.is_real() || !base.is_real()) && primes(n).all(holds_at)
    }

    /// A solution `ζ^j x y` or `ζ^j x / y`, with sums `x` and `y` of up to three roots of unity.
    fn by_short_sums(&self, home: &AbelianField, roots: &ReducedRoots) -> Result<Option<Number>> {
        if self.norm.reduce(roots) == Some(roots.field.one()) {
            return Ok(Some(Number::root(1, 0)));
        }
        let mut orders = divisors(self.field.roots_of_unity());
        orders.retain(|&n| {
            n % 2 == 0 && n <= MAX_ORDER && contains(&AbelianField::cyclotomic(n), home)
        });
        orders.sort_unstable();
        orders.retain(|&n| self.within(AbelianField::cyclotomic(n), roots).is_some());
        let searches = [false, true]
            .into_iter()
            .flat_map(|triples| orders.iter().map(move |&n| (n, triples)));
        let Some((n, x, y, divide)) = searches
            .into_iter()
            .find_map(|(n, triples)| self.meet(n, triples, roots))
        else {
            return Ok(None);
        };
        let solution = |roots: &ReducedRoots| {
            let (field, x, y) = (&roots.field, x.reduce(roots)?, y.reduce(roots)?);
            Some(if divide {
                field.div(&x, &y)
            } else {
                field.mul(&x, &y)
            })
        };
        self.lift(&AbelianField::cyclotomic(n), solution).map(Some)
    }

    /// `(n, ζ^j x, y, whether to divide)`. Two norms differ by that of a root of unity iff a certain power
    /// of them is the same, so the search is a look-up.
    fn meet(
        &self,
        n: u64,
        triples: bool,
        roots: &ReducedRoots,
    ) -> Option<(u64, Number, Number, bool)> {
        let (field, powers, units) = (
            &roots.field,
            roots.all(n),
            Vec::from_iter(self.automorphisms()),
        );
        let norm = |sum: &[u64]| {
            let conjugate =
                |&unit: &u64| field.sum(sum.iter().map(|&j| powers[mul_mod(j, unit, n) as usize]));
            units
                .iter()
                .map(conjugate)
                .fold(field.one(), |a, b| field.mul(&a, &b))
        };
        let mut sums = Vec::from_iter([vec![0]].into_iter().chain((0..n).map(|a| vec![0, a])));
        sums.extend(
            (0..n)
                .filter(|_| triples)
                .flat_map(|a| (0..=a).map(move |b| vec![0, b, a])),
        );
        let exponent = n / gcd(n, units.iter().sum());
        let key = |norm: &Residue| field.pow(norm, exponent);
        let (wanted, mut known) = (self.norm.reduce(roots)?, HashMap::new());
        // The keys of the norms of the sums so far, and of the wanted norm times each.
        let (mut shifted, target) = (HashMap::new(), key(&wanted));
        for sum in &sums {
            runtime::checkpoint();
            let own = key(&norm(sum));
            if own == Residue::ZERO {
                continue;
            }
            known.entry(own).or_insert(sum);
            shifted.entry(field.mul(&own, &target)).or_insert(sum);
            let found = (known
                .get(&field.div(&target, &own))
                .map(|&x| (x, sum, false)))
            .or_else(|| shifted.get(&own).map(|&y| (sum, y, true)))
            .or_else(|| {
                known
                    .get(&field.mul(&own, &target))
                    .map(|&x| (x, sum, true))
            });
            if let Some((x, y, divide)) = found {
                let rest = if divide {
                    field.mul(&wanted, &norm(y))
                } else {
                    field.div(&wanted, &norm(y))
                };
                let x = (0..n)
                    .map(|j| Vec::from_iter(x.iter().map(|k| k + j)))
                    .find(|x| norm(x) == rest)?;
                return Some((
                    n,
                    Number::sum_of_roots(n, x),
                    Number::sum_of_roots(n, y.clone()),
                    divide,
                ));
            }
        }
        None
    }

    /// Tries the subfields above `home` by ascending degree. A part of the degree that is prime to that of
    /// the equation never helps.
    fn by_pari(&self, home: &AbelianField, roots: &ReducedRoots) -> Result<Option<Number>> {
        let p = primes(self.degree).next().expect("the extension is proper");
        let degrees = std::iter::successors(Some(self.degree), |degree| Some(degree * p));
        let fields = (degrees.take_while(|degree| degree * home.degree() <= MAX_DEGREE))
            .flat_map(|degree| extensions(home, &self.field, degree));
        let equations = fields
            .filter_map(|field| self.within(field, roots))
            .take(SUBFIELDS);
        equations
            .into_iter()
            .find_map(|equation| pari::solve(&equation).transpose())
            .transpose()
    }
}
