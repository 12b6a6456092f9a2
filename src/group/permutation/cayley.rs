//! The Cayley graph of a permutation group, for right multiplication.
//!
//! Elements are listed by right cosets of the first generator `c`, as `t, c t, c² t, …`. If `t s = c^j t'`
//! then `(c^i t) s = c^(i+j) t'`, so one look-up serves a whole coset.

use super::base_images::BaseImages;
use super::no_base;
use crate::error::{Error, Result};
use crate::group::Element;
use crate::runtime;

/// The graph of the subgroup that the generators so far span, on its cosets.
pub struct Enumeration<'a> {
    pub elements: BaseImages,
    /// The stated order of the group.
    order: usize,
    /// The order of `c`.
    period: usize,
    permutations: Vec<&'a [u32]>,
    /// For each generator `s`, the `t s` for the first member `t` of each coset.
    products: Vec<Vec<Element>>,
    /// For each coset but the first, an earlier one and a generator of which it is the product.
    tree: Vec<(usize, usize)>,
}

pub struct CayleyGraph {
    /// For each generator `s`, the table of `x s`.
    pub right: Vec<Vec<Element>>,
    /// As in the [`Enumeration`].
    period: usize,
    tree: Vec<(usize, usize)>,
}

impl<'a> Enumeration<'a> {
    pub fn new(base: &[u32], order: usize) -> Self {
        Self {
            elements: BaseImages::new(base, order),
            order,
            period: 1,
            permutations: Vec::new(),
            products: Vec::new(),
            tree: Vec::new(),
        }
    }

    /// Adds a generator and all elements that it brings, unless it is listed already.
    pub fn adjoin(&mut self, permutation: &'a [u32]) -> Result<()> {
        if (self.elements.find_product(Element::IDENTITY, permutation)).is_some() {
            return Ok(());
        }
        if self.permutations.is_empty() {
            self.list_powers(permutation)?;
        }
        self.permutations.push(permutation);
        let cosets = self.order / self.period;
        self.products.push(runtime::with_capacity(cosets));
        while let Some(generator) = self.furthest_behind() {
            self.multiply(generator)?;
            runtime::progress("elements", self.elements.count() as u64, self.order as u64);
        }
        Ok(())
    }

    /// Lists the first coset.
    fn list_powers(&mut self, permutation: &[u32]) -> Result<()> {
        let mut last = Element::IDENTITY;
        while !(self.elements).is_product(Element::IDENTITY, last, permutation) {
            self.demand_room(1)?;
            self.elements.extend(1, |_| last, permutation)?;
            last.0 += 1;
        }
        self.period = self.elements.count();
        Ok(())
    }

    /// The generator that lacks the most products, if any does. It gives the longest batch.
    fn furthest_behind(&self) -> Option<usize> {
        let least = (0..self.products.len()).min_by_key(|&s| self.products[s].len());
        least.filter(|&s| self.products[s].len() <= self.tree.len())
    }

    /// Continues the products with a generator over the cosets so far, and lists those that are new.
    fn multiply(&mut self, generator: usize) -> Result<()> {
        const NEW: Element = Element(u32::MAX);
        let (permutation, period) = (self.permutations[generator], self.period);
        let member = |coset: usize, i: usize| Element((coset * period + i) as u32);
        let (products, known) = (&mut self.products[generator], self.tree.len() + 1);
        let start = products.len();
        runtime::append(products, known - start, |i| {
            let product = self
                .elements
                .find_product(member(start + i, 0), permutation);
            product.unwrap_or(NEW)
        });
        // A generator permutes the cosets, so the new ones are distinct.
        for coset in start..known {
            if products[coset] == NEW {
                self.tree.push((coset, generator));
                products[coset] = member(self.tree.len(), 0);
            }
        }
        let new = &self.tree[known - 1..];
        self.demand_room(new.len() * period)?;
        let factor = |i: usize| member(new[i / period].0, i % period);
        (self.elements).extend(new.len() * period, factor, permutation)
    }

    fn demand_room(&self, count: usize) -> Result<()> {
        if self.elements.count() + count > self.order {
            return Err(Error::input(
                "the permutations generate more elements than stated",
            ));
        }
        Ok(())
    }

    /// The whole group, and the action of its generators on the images of the base.
    pub fn finish(self) -> Result<(BaseImages, CayleyGraph)> {
        let (elements, order, period) = (self.elements, self.order, self.period);
        if elements.count() != order {
            return Err(Error::input(
                "the permutations generate fewer elements than stated",
            ));
        }
        let (mut right, mut wrong) = (Vec::new(), Vec::new());
        for (products, permutation) in self.products.iter().zip(self.permutations) {
            let table = runtime::tabulate(order, |x| {
                let (x, period) = (x as u32, period as u32);
                let product = products[(x / period) as usize].0;
                let (i, j) = (x % period, product % period);
                Element(product + i - if i + j < period { 0 } else { period })
            });
            // Only a true base lets one member speak for its coset.
            runtime::gather(&mut wrong, 0..order, |x| {
                (!elements.is_product(table[x], Element(x as u32), permutation)).then_some(())
            });
            if !wrong.is_empty() {
                return Err(no_base());
            }
            right.push(table);
        }
        let tree = self.tree;
        Ok((
            elements,
            CayleyGraph {
                right,
                period,
                tree,
            },
        ))
    }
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
