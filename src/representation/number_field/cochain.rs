//! A cochain for a [`SemilinearModule`]: numbers `a_σ ∈ L` with `τ(a_σ) a_τ = ζ^j(σ,τ) a_στ`.

use std::collections::BTreeSet;

use super::norm::{Effort, NormEquation};
use crate::arithmetic::{
    Field, ReducedRoots, Residue, Vector, divisors, dot, factor, gcd, lcm, mul_mod, neg_mod,
    pow_mod, prime_part, primes, split_along, unit_vectors,
};
use crate::cyclotomic::{AbelianField, Cyclotomic, Height, Lift, reduce_all};
use crate::error::{Result, fault};
use crate::representation::semilinear::SemilinearModule;

/// `L = E(ζ_m)` over `E`, with the automorphisms numbered as in `module`.
pub struct Tower<'a> {
    pub module: &'a SemilinearModule<'a>,
    pub field: &'a AbelianField,
    pub m: u64,
    top: AbelianField,
    /// An even multiple of the conductor of `L`.
    pub order: u64,
    /// Each automorphism, as a unit modulo `order`.
    pub units: Vec<u64>,
}

/// A cochain on a subgroup of the Galois group.
type Partial = Vec<(usize, Cyclotomic)>;

impl<'a> Tower<'a> {
    pub fn new(module: &'a SemilinearModule, field: &'a AbelianField, m: u64) -> Result<Self> {
        if module.count() as u64 != field.relative_degree(m) {
            return Err(fault("a pair's normaliser misses an automorphism"));
        }
        let top = field.compositum(&AbelianField::cyclotomic(m))?;
        let (order, mut units) = (lcm(2, top.conductor()), vec![1; module.count()]);
        for unit in field.galois_group(order).into_iter().rev() {
            units[module.automorphism(unit)] = unit;
        }
        Ok(Self {
            module,
            field,
            m,
            top,
            order,
            units,
        })
    }

    /// The reduction that follows an automorphism.
    pub fn conjugate(&self, roots: &ReducedRoots, sigma: usize) -> ReducedRoots {
        roots.conjugate(self.units[sigma])
    }

    /// The cochain, by the numbers of the automorphisms, if this `effort` finds one.
    pub fn cochain(&self, effort: Effort) -> Result<Option<Vec<Cyclotomic>>> {
        let (mut easy, mut hard) = (Vec::new(), Vec::new());
        let mut cochain = vec![(0, Cyclotomic::root(1, 0))];
        for sigma in self.generators() {
            easy.push(sigma);
            match self.of_roots(&easy) {
                Some(larger) => cochain = larger,
                None if matches!(effort, Effort::Roots) => return Ok(None),
                None => hard.extend(easy.pop()),
            }
        }
        for &sigma in &hard {
            let Some(larger) = self.extend(&cochain, sigma, effort)? else {
                return Ok(None);
            };
            cochain = larger;
        }
        cochain.sort_unstable_by_key(|entry| entry.0);
        let cochain = Vec::from_iter(cochain.into_iter().map(|entry| entry.1));
        if !hard.is_empty() && !self.is_cochain(&cochain, &[easy, hard].concat()) {
            return Err(fault("the solution of a norm equation gives no cochain"));
        }
        Ok(Some(cochain))
    }

    /// The exact test. The rule for all `τ` follows from that for the `generators`, as `j` is a cocycle.
    fn is_cochain(&self, numbers: &[Cyclotomic], generators: &[usize]) -> bool {
        let height = Height::of(numbers);
        let holds = |roots: &ReducedRoots| {
            let (field, own) = (&roots.field, reduce_all(numbers, roots)?);
            let holds_at = |&tau: &usize| {
                let moved = reduce_all(numbers, &self.conjugate(roots, tau))
                    .expect("the denominators are the same");
                (0..numbers.len()).all(|sigma| {
                    let wanted = field.mul(
                        &self.factor(roots, sigma, tau),
                        &own[self.compose(sigma, tau)],
                    );
                    field.mul(&moved[sigma], &own[tau]) == wanted
                })
            };
            Some(own[0] == field.one() && generators.iter().all(holds_at))
        };
        height
            .times(&height)
            .summed(2)
            .proves(&self.top, self.order, holds)
    }

    fn compose(&self, sigma: usize, tau: usize) -> usize {
        (self.module).automorphism(mul_mod(self.units[sigma], self.units[tau], self.m))
    }

    /// `1, σ, σ², …`, up to the last before one of them `is_inside`.
    fn powers(&self, sigma: usize, is_inside: impl Fn(usize) -> bool) -> Vec<usize> {
        let next =
            |&power: &usize| Some(self.compose(power, sigma)).filter(|&next| !is_inside(next));
        std::iter::successors(Some(0), next).collect()
    }

    /// Few generators of the Galois group, of prime power orders. Those of odd order come first.
    fn generators(&self) -> Vec<usize> {
        let (count, mut generators, mut span) = (self.module.count(), Vec::new(), vec![0]);
        for primary in factor(count as u64).into_iter().rev() {
            let is_primary =
                |&sigma: &usize| pow_mod(self.units[sigma], primary.power, self.m) == 1;
            let sylow = Vec::from_iter((0..count).filter(is_primary));
            while !span.len().is_multiple_of(sylow.len()) {
                let cycle = |&sigma: &usize| self.powers(sigma, |tau| span.contains(&tau));
                let cycles = sylow.iter().rev().map(cycle);
                let cycle = cycles.max_by_key(Vec::len).expect("it holds the identity");
                generators.push(cycle[1]);
                let coset = |&power: &usize| span.iter().map(move |&tau| self.compose(tau, power));
                span = cycle.iter().flat_map(coset).collect();
            }
        }
        generators
    }

    /// A cochain of roots of unity on the span of `generators`, if there is one.
    ///
    /// Along a spanning tree each exponent is a linear form in 1 and those of the generators, and every
    /// other edge is an equation. The solutions of the homogeneous system must have 1 in the first place.
    fn of_roots(&self, generators: &[usize]) -> Option<Partial> {
        let (w, rank) = (self.top.roots_of_unity(), generators.len() + 1);
        let (moduli, mut solutions) = (vec![w; rank], Vec::from_iter(unit_vectors(rank)));
        let (mut forms, mut tree) = (vec![None::<Vector>; self.module.count()], vec![0]);
        forms[0] = Some(vec![0; rank]);
        let mut next = 0;
        while let Some(&sigma) = tree.get(next) {
            next += 1;
            for (i, &tau) in (1..).zip(generators) {
                let twist = self.module.product(sigma, tau);
                let moved = |&c: &u64| mul_mod(c, self.units[tau], w);
                let mut form = Vec::from_iter(forms[sigma].iter().flatten().map(moved));
                form[0] = (form[0] + neg_mod(twist.logarithm * (w / self.m), w)) % w;
                form[i] = (form[i] + 1) % w;
                if let Some(known) = &forms[twist.automorphism] {
                    let equation =
                        Vec::from_iter(form.iter().zip(known).map(|(a, b)| (a + w - b) % w));
                    solutions =
                        split_along(solutions, &equation, w, &moduli, <[u64]>::to_vec).kernel;
                } else {
                    forms[twist.automorphism] = Some(form);
                    tree.push(twist.automorphism);
                }
            }
        }
        let first = unit_vectors(rank).next()?;
        let splitting = split_along(solutions, &first, w, &moduli, <[u64]>::to_vec);
        let root = |sigma: usize| {
            let form = forms[sigma].as_ref().expect("it is in the tree");
            let exponent = dot(form, &splitting.generator, w);
            (sigma, Cyclotomic::root(w, exponent))
        };
        (splitting.index == w).then(|| tree.iter().copied().map(root).collect())
    }

    /// `ζ^j(σ,τ)`.
    fn factor(&self, roots: &ReducedRoots, sigma: usize, tau: usize) -> Residue {
        roots.root(self.m, self.module.product(sigma, tau).logarithm)
    }

    /// Extends a cochain on a subgroup `S` to `⟨S, σ⟩`.
    ///
    /// The two ways to `a_sσ` ask of `b = a_σ` that `s(b) = c_s b`, which Hilbert's Theorem 90 provides up to
    /// a factor `x` that `S` fixes. The rule for the powers of `σ` must then arrive at the right value in
    /// `S`, and that fixes the norm of `x`. The algebra is split, so the equation has a solution.
    fn extend(&self, known: &Partial, sigma: usize, effort: Effort) -> Result<Option<Partial>> {
        let position = |tau| known.iter().position(|entry| entry.0 == tau);
        let powers = self.powers(sigma, |tau| position(tau).is_some());
        let last = powers[powers.len() - 1];
        let end = &known[position(self.compose(last, sigma)).expect("the powers end there")].1;
        // The value at each power of σ, and then at the next, for the product of these factors at σ.
        let follow = |factors: &[Cyclotomic], roots: &ReducedRoots, count: usize| {
            let field = &roots.field;
            (0..count).try_fold(field.one(), |product, i| {
                let roots = self.conjugate(roots, powers[count - 1 - i]);
                let reduced = reduce_all(factors, &roots)?;
                let scaled = reduced.iter().fold(product, |a, b| field.mul(&a, b));
                Some(field.div(&scaled, &self.factor(&roots, powers[i], sigma)))
            })
        };
        let mut factors = vec![self.commuting(known, sigma)?];
        let norm = self.lift(|roots| {
            let reached = follow(&factors, roots, powers.len())?;
            Some(vec![roots.field.div(&end.reduce(roots)?, &reached)])
        })?;
        let mut fixing = self.field.galois_group(self.order);
        fixing.retain(|&unit| position(self.module.automorphism(unit)).is_some());
        let equation = NormEquation {
            field: AbelianField::fixed_by(self.order, &fixing),
            order: self.order,
            sigma: self.units[sigma],
            degree: powers.len() as u64,
            norm: norm[0].clone(),
        };
        let Some(solution) = equation.solve(effort)? else {
            return Ok(None);
        };
        factors.push(solution);
        let pairs = || (0..powers.len()).flat_map(|i| known.iter().map(move |entry| (i, entry)));
        let values = self.lift(|roots| {
            let value = |(i, (s, a)): (usize, &(usize, Cyclotomic))| {
                let (field, moved) = (&roots.field, a.reduce(&self.conjugate(roots, powers[i]))?);
                let product = field.mul(&moved, &follow(&factors, roots, i)?);
                Some(field.div(&product, &self.factor(roots, *s, powers[i])))
            };
            pairs().map(value).collect()
        })?;
        let automorphisms = pairs().map(|(i, entry)| self.compose(entry.0, powers[i]));
        Ok(Some(automorphisms.zip(values).collect()))
    }

    /// A `b ≠ 0` with `s(b) = c_s b` for all `s` in the subgroup: a root of unity if one will do, and else
    /// the sum of the `s(θ) / c_s` for some `θ`.
    ///
    /// The norm equation that follows is the easier the smaller the field of `b`. So `θ` is the trace of a
    /// root of small order, under all that fixes the `c_s` and has an order prime to that of the subgroup.
    fn commuting(&self, known: &Partial, sigma: usize) -> Result<Cyclotomic> {
        let inverses = |roots: &ReducedRoots| {
            let field = &roots.field;
            let inverse = |(s, a): &(usize, Cyclotomic)| {
                let above = field.mul(&a.reduce(roots)?, &self.factor(roots, *s, sigma));
                let moved = a.reduce(&self.conjugate(roots, sigma))?;
                Some(field.div(&above, &field.mul(&moved, &self.factor(roots, sigma, *s))))
            };
            known.iter().map(inverse).collect::<Option<Vec<_>>>()
        };
        let (roots, failure) = (ReducedRoots::new(self.order), || {
            fault("Hilbert's Theorem 90 fails")
        });
        let own = inverses(&roots).ok_or_else(failure)?;
        let sum =
            |roots: &ReducedRoots, inverses: &[Residue], (n, j): (u64, u64), units: &[u64]| {
                let field = &roots.field;
                let theta = |entry: &(usize, Cyclotomic)| {
                    let j = mul_mod(j, self.units[entry.0], n);
                    field.sum(units.iter().map(|&unit| roots.root(n, mul_mod(j, unit, n))))
                };
                field.dot(&Vec::from_iter(known.iter().map(theta)), inverses)
            };
        let mut orders = divisors(self.top.roots_of_unity());
        orders.sort_unstable();
        let primitive = |&n: &u64| (0..n).filter(move |&j| gcd(j, n) == 1).map(move |j| (n, j));
        let count = roots.field.residue(known.len() as u64);
        let serves = |&(n, j): &(u64, u64)| {
            sum(&roots, &own, (n, j), &[1]) == roots.field.mul(&count, &roots.root(n, j))
        };
        if let Some((n, j)) = orders.iter().flat_map(primitive).find(serves) {
            return Ok(Cyclotomic::root(n, j));
        }
        let mut units = AbelianField::rationals().galois_group(self.order);
        let foreign =
            primes(known.len() as u64).fold(units.len() as u64, |n, p| n / prime_part(n, p));
        units.retain(|&t| {
            pow_mod(t, foreign, self.order) == 1
                && inverses(&roots.conjugate(t)).as_ref() == Some(&own)
        });
        // Roots of unity span the field, so their traces span the subfield.
        let acting =
            |n: u64| Vec::from_iter(BTreeSet::from_iter(units.iter().map(|unit| unit % n)));
        let nonzero = |&(n, j): &(u64, u64)| sum(&roots, &own, (n, j), &acting(n)) != Residue::ZERO;
        let theta = orders.iter().flat_map(primitive).find(nonzero);
        let theta = theta.ok_or_else(failure)?;
        let units = acting(theta.0);
        Ok(self
            .lift(|roots| Some(vec![sum(roots, &inverses(roots)?, theta, &units)]))?
            .remove(0))
    }

    fn lift(
        &self,
        evaluate: impl Fn(&ReducedRoots) -> Option<Vec<Residue>>,
    ) -> Result<Vec<Cyclotomic>> {
        Ok(Lift::new(&self.top, self.order)
            .guess(&evaluate)?
            .into_list())
    }
}
