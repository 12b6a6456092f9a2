//! Elements as products, with one multiplication for each.

use super::{Element, ElementSet, Group};
use crate::runtime;

/// A part of a spanning tree of the Cayley graph.
pub struct SpanningTree {
    /// The identity and the generators, and then one for each step.
    pub elements: Vec<Element>,
    /// The positions of two earlier elements, whose product it is.
    pub steps: Vec<[u32; 2]>,
}

impl SpanningTree {
    /// Cut back to the paths that lead to a `wanted` element.
    pub fn new(group: &dyn Group, wanted: &dyn Fn(Element) -> bool) -> Self {
        let mut met = ElementSet::empty(group);
        let mut seeds = [&[Element::IDENTITY], group.generators()].concat();
        seeds.retain(|&x| met.insert(x));
        // Each node is an element, its parent and the seed that leads from there to it.
        let mut nodes = runtime::with_capacity(group.order() as usize);
        nodes.extend(seeds.iter().map(|&x| (x, 0, 0)));
        for parent in 0..group.order() as usize {
            runtime::checkpoint();
            for (letter, &seed) in (0..).zip(&seeds).skip(1) {
                let x = group.mul(nodes[parent].0, seed);
                nodes.extend(met.insert(x).then_some((x, parent, letter)));
            }
        }
        let mut needed = Vec::from_iter(nodes.iter().map(|node| wanted(node.0)));
        for node in (0..nodes.len()).rev() {
            needed[nodes[node].1] |= needed[node];
        }
        let mut positions = runtime::tabulate(nodes.len(), |node| node as u32);
        let first = seeds.len();
        let mut tree = Self {
            elements: seeds,
            steps: Vec::new(),
        };
        for node in (first..nodes.len()).filter(|&node| needed[node]) {
            let (x, parent, letter) = nodes[node];
            positions[node] = tree.elements.len() as u32;
            tree.elements.push(x);
            tree.steps.push([positions[parent], letter]);
        }
        tree
    }
}
