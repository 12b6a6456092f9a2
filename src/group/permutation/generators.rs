//! Which permutations a group is listed from, and in what order.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::mem::replace;

use crate::arithmetic::{Random, gcd};
use crate::runtime;

/// So many generators are kept as they are: random elements would seldom be fewer.
pub const FEW_GENERATORS: usize = 5;

/// A bound on the work for a very long list. If these do not generate, the list itself follows.
const MAX_SUBPRODUCTS: usize = 32;

/// A generating list, of which each is to be taken unless those before it span it.
///
/// High orders go first, as the listing takes one look-up for each coset of the first generator.
pub fn candidates(permutations: &[Vec<u32>]) -> Vec<Cow<'_, [u32]>> {
    let mut given: Vec<_> = permutations.iter().map(Cow::from).collect();
    given.sort_by_cached_key(|permutation| Reverse(order_of(permutation)));
    (subproducts(permutations).into_iter().map(Cow::from))
        .chain(given)
        .collect()
}

/// The order of a permutation, if it fits a word.
fn order_of(permutation: &[u32]) -> u64 {
    runtime::checkpoint();
    let mut met = vec![false; permutation.len()];
    (0..permutation.len()).fold(1, |order, mut point| {
        let mut length = 0;
        while !replace(&mut met[point], true) {
            (point, length) = (permutation[point] as usize, length + 1);
        }
        match length {
            0 | 1 => order,
            _ => order.saturating_mul(length / gcd(order, length)),
        }
    })
}

/// Products of random subsets of a long list of generators. Each lies outside a given proper subgroup
/// with probability at least a half, so a few of them do for the list, and most work is per generator.
fn subproducts(permutations: &[Vec<u32>]) -> Vec<Vec<u32>> {
    if permutations.len() <= FEW_GENERATORS {
        return Vec::new();
    }
    let mut random = Random::default();
    let subproduct = |_| {
        let mut product: Vec<u32> = (0..permutations[0].len() as u32).collect();
        for factor in permutations.iter().filter(|_| random.below(2) == 0) {
            runtime::checkpoint();
            product.iter_mut().for_each(|p| *p = factor[*p as usize]);
        }
        product
    };
    (0..permutations.len().min(MAX_SUBPRODUCTS))
        .map(subproduct)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_order_decides_and_not_the_longest_cycle() {
        let given = [
            vec![0, 1, 2, 3, 4],
            vec![1, 2, 3, 4, 0],
            vec![1, 0, 3, 4, 2],
        ];
        let orders = Vec::from_iter(candidates(&given).iter().map(|p| order_of(p)));
        assert_eq!(orders, [6, 5, 1]);
    }
}
