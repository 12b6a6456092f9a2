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
        let search = |triples| orders.iter().find_map(|&n| self.meet(n, triples, roots));
        let Some((n, x, y, divide)) = search(false).or_else(|| search(true)) else {
            return Ok(None);
        };
        let solution = |roots: &ReducedRoots| {
            let (field, x, y) = (&roots.field, x.reduce(roots)?, y.reduce(roots)?);
            Some(field.mul(&x, &if divide { field.inv(&y) } else { y }))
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
            let conjugates = units.iter().map(conjugate);
            conjugates.fold(field.one(), |a, b| field.mul(&a, &b))
        };
        let mut sums = Vec::from_iter([vec![0]].into_iter().chain((0..n).map(|a| vec![0, a])));
        if triples {
            sums.extend((0..n).flat_map(|a| (0..=a).map(move |b| vec![0, b, a])));
        }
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
            let (product, quotient) = (field.mul(&own, &target), field.div(&target, &own));
            shifted.entry(product).or_insert(sum);
            let found = (known.get(&quotient).map(|&x| (x, sum, false)))
                .or_else(|| shifted.get(&own).map(|&y| (sum, y, true)))
                .or_else(|| known.get(&product).map(|&x| (x, sum, true)));
            if let Some((x, y, divide)) = found {
                let other = if divide { norm(y) } else { field.inv(&norm(y)) };
                let mut turned = (0..n).map(|j| Vec::from_iter(x.iter().map(|k| k + j)));
                let x = turned.find(|x| norm(x) == field.mul(&wanted, &other))?;
                let [x, y] = [x, y.clone()].map(|sum| Cyclotomic::sum_of_roots(n, sum));
                return Some((n, x, y, divide));
            }
        }
        None
    }
}
