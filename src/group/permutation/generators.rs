//! Which permutations a group is listed from, and in what order.

use std::borrow::Cow;
use std::cmp::Reverse;

use super::Permutation;
use crate::arithmetic::Random;
use crate::runtime;

/// So many generators are kept as they are: random elements would seldom be fewer.
pub const FEW_GENERATORS: usize = 5;

/// A bound on the work for a very long list. If these do not generate, the list itself follows.
const MAX_SUBPRODUCTS: usize = 32;

/// A generating list, of which each is to be taken unless those before it span it.
///
/// High orders go first, as the listing takes one look-up for each coset of the first generator.
pub fn candidates(permutations: &[Permutation]) -> Vec<Cow<'_, Permutation>> {
    let mut given = Vec::from_iter(permutations.iter().map(Cow::Borrowed));
    given.sort_by_cached_key(|permutation| Reverse(permutation.order()));
    Vec::from_iter(subproducts(permutations).map(Cow::Owned).chain(given))
}

/// Products of random subsets of a long list of generators. Each lies outside a given proper subgroup
/// with probability at least a half, so a few of them do for the list, and most work is per generator.
fn subproducts(permutations: &[Permutation]) -> impl Iterator<Item = Permutation> {
    let (mut random, count) = (Random::default(), permutations.len());
    let subproduct = move |_| {
        let mut product = Permutation::identity(permutations[0].degree());
        for factor in permutations.iter().filter(|_| random.below(2) == 0) {
            runtime::checkpoint();
            product.append(factor);
        }
        product
    };
    let wanted = if count > FEW_GENERATORS { count } else { 0 };
    (0..wanted.min(MAX_SUBPRODUCTS)).map(subproduct)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_order_decides_and_not_the_longest_cycle() {
        let given = [[0, 1, 2, 3, 4], [1, 2, 3, 4, 0], [1, 0, 3, 4, 2]].map(Permutation::from_iter);
        let orders = Vec::from_iter(candidates(&given).iter().map(|p| p.order()));
        assert_eq!(orders, [6, 5, 1]);
    }
}
