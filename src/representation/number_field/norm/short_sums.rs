//! Solutions of norm equations among the short sums of roots of unity.

use hashbrown::HashMap;

use super::equation::NormEquation;
use crate::arithmetic::{Field, ReducedRoots, Residue, divisors, gcd, mul_mod};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::error::Result;
use crate::runtime;

/// Short sums are sought among the roots of unity up to this order, of which there are 7,000 triples.
const MAX_ORDER: u64 = 120;

impl NormEquation {
    /// A solution `ζ^j x y` or `ζ^j x / y`, with sums `x` and `y` of up to three roots of unity.
    pub(super) fn by_short_sums(
        &self,
        home: &AbelianField,
        roots: &ReducedRoots,
    ) -> Result<Option<Cyclotomic>> {
        if self.norm.reduce(roots) == Some(roots.field.one()) {
            return Ok(Some(Cyclotomic::root(1, 0)));
        }
        let mut orders = divisors(self.field.roots_of_unity());
        orders.retain(|&n| {
            n % 2 == 0 && n <= MAX_ORDER && AbelianField::cyclotomic(n).contains(home)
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
    ) -> Option<(u64, Cyclotomic, Cyclotomic, bool)> {
        let field = &roots.field;
        let powers = roots.all(n);
        let units = Vec::from_iter(self.automorphisms());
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
                    Cyclotomic::sum_of_roots(n, x),
                    Cyclotomic::sum_of_roots(n, y.clone()),
                    divide,
                ));
            }
        }
        None
    }
}
