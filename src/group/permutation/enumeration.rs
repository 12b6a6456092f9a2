//! Lists a permutation group by right cosets of its first generator `c`, as `t, c t, c² t, …`.
//!
//! If `t s = c^j t'` then `(c^i t) s = c^(i+j) t'`, so one look-up serves a whole coset. A coset is known
//! by its member with the least images. That keeps the hash table short.

use super::base_images::{BaseImages, Index};
use super::cayley::CayleyGraph;
use super::no_base;
use crate::error::{Result, refuse};
use crate::group::Element;
use crate::runtime;

/// The subgroup that the generators so far span.
pub struct Enumeration<'a> {
    cosets: Cosets,
    /// The stated order of the group.
    order: usize,
    permutations: Vec<&'a [u32]>,
    /// For each generator `s`, the `t s` for the first member `t` of each coset.
    products: Vec<Vec<Element>>,
    /// As in the [`CayleyGraph`].
    tree: Vec<(usize, usize)>,
}

struct Cosets {
    elements: BaseImages,
    /// The order of `c`.
    period: u32,
    /// The least member of each.
    index: Index,
}

/// What becomes of a coset's first member under a permutation.
#[derive(Clone, Copy)]
enum Product {
    Listed(Element),
    /// Its coset is new, and has its least member so far from the start.
    New(u32),
}

impl Cosets {
    /// `c^i t`, for the first member `t` of a coset.
    fn member(&self, coset: usize, i: u32) -> Element {
        Element(coset as u32 * self.period + i)
    }

    /// `c^i x`, for `i` up to the period.
    #[inline]
    fn shift(&self, x: Element, i: u32) -> Element {
        let wraps = x.0 % self.period + i >= self.period;
        Element(x.0 + i - u32::from(wraps) * self.period)
    }

    fn product(&self, coset: usize, permutation: &[u32]) -> Product {
        let images = |i| self.elements.of_product(self.member(coset, i), permutation);
        let least = (0..self.period).min_by(|&i, &j| images(i).cmp(images(j)));
        let least = least.expect("a coset has a member");
        match self.index.find(&self.elements, images(least)) {
            Some(x) => Product::Listed(self.shift(x, self.period - least)),
            None => Product::New(least),
        }
    }
}

impl<'a> Enumeration<'a> {
    pub fn new(base: &[u32], order: usize) -> Self {
        let elements = BaseImages::new(base, order);
        let index = Index::complete(&elements);
        Self {
            cosets: Cosets {
                elements,
                period: 1,
                index,
            },
            order,
            permutations: Vec::new(),
            products: Vec::new(),
            tree: Vec::new(),
        }
    }

    /// Adds a generator and all elements that it brings, unless it is listed already.
    pub fn adjoin(&mut self, permutation: &'a [u32]) -> Result<()> {
        if let Product::Listed(_) = self.cosets.product(0, permutation) {
            return Ok(());
        }
        if self.permutations.is_empty() {
            self.list_powers(permutation)?;
        }
        self.permutations.push(permutation);
        let cosets = self.order / self.cosets.period as usize;
        self.products.push(runtime::with_capacity(cosets));
        while let Some(generator) = self.furthest_behind() {
            self.multiply(generator)?;
            let count = self.cosets.elements.count();
            runtime::progress("elements", count as u64, self.order as u64);
        }
        Ok(())
    }

    /// Lists the first coset.
    fn list_powers(&mut self, permutation: &[u32]) -> Result<()> {
        let elements = &mut self.cosets.elements;
        let (mut last, mut least) = (Element::IDENTITY, Element::IDENTITY);
        while !elements.has_images(Element::IDENTITY, elements.of_product(last, permutation)) {
            demand_room(elements.count() + 1, self.order)?;
            elements.extend(1, |_| last, permutation);
            last.0 += 1;
            least = std::cmp::min_by_key(least, last, |&x| elements.of(x));
        }
        self.cosets.period = last.0 + 1;
        self.cosets.index = Index::with_capacity(self.order / elements.count());
        self.cosets.index.insert(elements, least);
        Ok(())
    }

    /// The generator that lacks the most products, if any does. It gives the longest batch.
    fn furthest_behind(&self) -> Option<usize> {
        let least = (0..self.products.len()).min_by_key(|&s| self.products[s].len());
        least.filter(|&s| self.products[s].len() <= self.tree.len())
    }

    /// Continues the products with a generator over the cosets so far, and lists those that are new.
    fn multiply(&mut self, generator: usize) -> Result<()> {
        let (cosets, permutation) = (&mut self.cosets, self.permutations[generator]);
        let (products, known) = (&mut self.products[generator], self.tree.len() + 1);
        let start = products.len();
        let found = runtime::map(known - start, |i| cosets.product(start + i, permutation));
        // A generator permutes the cosets, so the new ones are distinct.
        let mut keys = Vec::new();
        for (coset, product) in (start..).zip(found) {
            products.push(match product {
                Product::Listed(x) => x,
                Product::New(least) => {
                    self.tree.push((coset, generator));
                    keys.push(cosets.member(self.tree.len(), least));
                    cosets.member(self.tree.len(), 0)
                }
            });
        }
        let (new, period) = (&self.tree[known - 1..], cosets.period as usize);
        demand_room((known + new.len()) * period, self.order)?;
        let factor = |i: usize| Element((new[i / period].0 * period + i % period) as u32);
        cosets
            .elements
            .extend(new.len() * period, factor, permutation);
        for key in keys {
            cosets.index.insert(&cosets.elements, key);
        }
        Ok(())
    }

    /// The whole group, and the action of its generators on the images of the base.
    pub fn finish(self) -> Result<(BaseImages, CayleyGraph)> {
        let (cosets, order, tree) = (self.cosets, self.order, self.tree);
        let (elements, period) = (&cosets.elements, cosets.period);
        if elements.count() != order {
            refuse!("the permutations generate fewer elements than stated");
        }
        let table = |products: &Vec<Element>| {
            runtime::tabulate(order, |x| {
                cosets.shift(products[(x as u32 / period) as usize], x as u32 % period)
            })
        };
        let right = Vec::from_iter(self.products.iter().map(table));

        // Only with a true base does one member speak for its coset. If the tables are right, all lists of
        // images occur equally often, so it is enough that the base occurs once.
        let is_sound = |x: Element| {
            let mut tables = right.iter().zip(&self.permutations);
            tables
                .all(|(table, s)| elements.has_images(table[x.index()], elements.of_product(x, s)))
                && (x == Element::IDENTITY
                    || !elements.has_images(x, elements.of(Element::IDENTITY).iter().copied()))
        };
        let wrong = runtime::select(0..order, |x| (!is_sound(Element(x as u32))).then_some(()));
        if !wrong.is_empty() {
            return Err(no_base());
        }
        let period = period as usize;
        let graph = CayleyGraph {
            right,
            period,
            tree,
        };
        Ok((cosets.elements, graph))
    }
}

fn demand_room(count: usize, order: usize) -> Result<()> {
    if count > order {
        refuse!("the permutations generate more elements than stated");
    }
    Ok(())
}
