//! The Cayley graph of a permutation group, for right multiplication.

use crate::group::Element;
use crate::runtime;

/// The elements are numbered by right cosets of the first generator, and begin with its powers.
pub struct CayleyGraph {
    /// For each generator `s`, the table of `x s`.
    pub right: Vec<Vec<Element>>,
    /// The length of a coset.
    pub period: usize,
    /// For each coset but the first, an earlier one and a generator of which it is the product, member by
    /// member.
    pub tree: Vec<(usize, usize)>,
}

impl CayleyGraph {
    /// The table of a map with `f(1) = first` and `f(x s) = steps[s][f(x)]`. For the steps `right` that
    /// is the table of `first · x`.
    pub fn propagate(&self, first: Element, steps: &[Vec<Element>]) -> Vec<Element> {
        runtime::checkpoint();
        let period = self.period;
        let mut table = runtime::with_capacity((self.tree.len() + 1) * period);
        table.push(first);
        for i in 1..period {
            table.push(steps[0][table[i - 1].index()]);
        }
        for &(earlier, generator) in &self.tree {
            let (start, step) = (table.len(), &steps[generator]);
            table.extend_from_within(earlier * period..(earlier + 1) * period);
            (table[start..].iter_mut()).for_each(|x| *x = step[x.index()]);
        }
        table
    }
}
