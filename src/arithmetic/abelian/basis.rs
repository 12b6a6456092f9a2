//! Coordinates on a finite abelian group that is given by generators.

use super::dual::AbelianGroup;
use crate::arithmetic::integers::{PrimePower, factor, neg_mod, power};
use crate::arithmetic::powers::fill_multiples;
use crate::runtime::{self, Numbering};

/// An isomorphism between an [`AbelianGroup`] and a group whose elements carry integer labels.
pub struct AbelianBasis {
    pub group: AbelianGroup,
    /// The label of each cyclic factor's generator.
    pub generators: Vec<u32>,
    /// The label of each element of `group`, by index.
    pub labels: Vec<u32>,
    /// The index in `group` for each label.
    pub indices: Numbering,
}

impl AbelianBasis {
    /// A basis of the abelian group of this `order` and these `generators`, labels below `universe`.
    ///
    /// In a `p`-group, an element of greatest order modulo a direct summand that was built in the
    /// same greedy way has a lift of that order, which spans a further summand.
    pub fn new(
        universe: usize,
        identity: u32,
        generators: &[u32],
        order: u64,
        mul: impl Fn(u32, u32) -> u32 + Sync,
    ) -> Self {
        let pow = |x, exponent| power(identity, x, exponent, |&a, &b| mul(a, b));
        let mut basis = Self {
            group: AbelianGroup::TRIVIAL,
            generators: Vec::new(),
            labels: runtime::filled(0, order as usize),
            indices: Numbering::new(universe),
        };
        basis.labels[0] = identity;
        basis.indices.extend(1, 1, |_, _| identity);
        for PrimePower { prime, power } in factor(order) {
            let mut pending = Vec::from_iter(generators.iter().map(|&x| pow(x, order / power)));
            loop {
                pending.retain(|&x| basis.indices.get(x).is_none());
                let climbs = pending.iter().rev().map(|&x| {
                    let (mut relative_order, mut top) = (1, x);
                    loop {
                        if let Some(index) = basis.indices.get(top) {
                            return (x, relative_order, index);
                        }
                        (relative_order, top) = (relative_order * prime, pow(top, prime));
                    }
                });
                let Some((x, power, top)) = climbs.max_by_key(|climb| climb.1) else {
                    break;
                };
                let digits = basis.group.coordinates(top);
                let correction: Vec<u64> = digits
                    .zip(basis.group.factors())
                    .map(|(c, f)| neg_mod(c / power, f.power))
                    .collect();
                let generator = mul(x, basis.labels[basis.group.index(&correction)]);
                let known = basis.indices.count();
                let span = &mut basis.labels[..known * power as usize];
                fill_multiples(span, known, generator, &mul);
                basis
                    .indices
                    .extend(1, span.len() - known, |_, i| span[known + i]);
                basis.generators.push(generator);
                basis.group.push(PrimePower { prime, power });
            }
        }
        basis
    }
}
