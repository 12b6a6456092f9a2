//! The Cayley graph of a permutation group, for right multiplication.

use super::base_images::BaseImages;
use crate::error::Result;
use crate::group::Element;
use crate::runtime;

pub struct CayleyGraph<'a> {
    /// The stated order of the group.
    order: usize,
    permutations: Vec<&'a [u32]>,
    /// For each generator `s`, the table of `x s`.
    pub right: Vec<Vec<Element>>,
    /// For each element but the first, an earlier `x` and a generator `s` of which it is the product.
    tree: Vec<(Element, u32)>,
}

impl<'a> CayleyGraph<'a> {
    pub fn new(order: usize) -> Self {
        Self {
            order,
            permutations: Vec::new(),
            right: Vec::new(),
            tree: runtime::with_capacity(order),
        }
    }

    /// Adds a generator, and all elements that it brings, but no more than the order.
    pub fn close(&mut self, elements: &mut BaseImages, permutation: &'a [u32]) -> Result<()> {
        let order = self.order;
        self.permutations.push(permutation);
        self.right.push(runtime::with_capacity(order));
        while let Some(s) = self.furthest_behind() {
            let factors = elements.multiply(&mut self.right[s], self.permutations[s])?;
            self.tree.extend(factors.iter().map(|&x| (x, s as u32)));
            runtime::progress("elements", elements.count() as u64, order as u64);
        }
        Ok(())
    }

    /// The generator whose table lacks the most entries, if any does. It gives the longest batch.
    fn furthest_behind(&self) -> Option<usize> {
        let least = (0..self.right.len()).min_by_key(|&s| self.right[s].len());
        least.filter(|&s| self.right[s].len() <= self.tree.len())
    }

    /// The table of a map with `f(1) = first` and `f(x s) = steps[s][f(x)]`. For the steps `right` that
    /// is the table of `first · x`.
    pub fn propagate(&self, first: Element, steps: &[Vec<Element>]) -> Vec<Element> {
        runtime::checkpoint();
        let mut table = runtime::with_capacity(self.tree.len() + 1);
        table.push(first);
        for &(x, s) in &self.tree {
            table.push(steps[s as usize][table[x.index()].index()]);
        }
        table
    }
}
