//! Formal sums, as lists of terms.

use std::ops::AddAssign;

use num_traits::Zero;

/// Sorts pairs `(key, coefficient)`, adds those of one key and drops the zeros.
pub fn collect_terms<K: Ord, N: Zero + for<'n> AddAssign<&'n N>>(terms: &mut Vec<(K, N)>) {
    terms.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    terms.dedup_by(|later, first| {
        let equal = later.0 == first.0;
        if equal {
            first.1 += &later.1;
        }
        equal
    });
    terms.retain(|term| !term.1.is_zero());
}
