//! Lists of group ring elements, in the form from which GAP builds them fastest.

use std::cmp::Reverse;
use std::hash::Hash;

use super::codec::Encode;
use super::handover::Listed;
use crate::arithmetic::labels::{Label, ValueTable};
use crate::group::{Element, ElementSet};
use crate::idempotents::ElementList;
use crate::runtime;
use crate::value::Value;

/// How GAP makes some elements: first the `seeds`, from their coordinates, then one for each step, as
/// an earlier element times a seed.
#[derive(Default)]
struct Recipe {
    elements: Vec<Element>,
    seeds: Vec<Value>,
    /// Positions from 1.
    left: Vec<i64>,
    right: Vec<i64>,
}

impl Recipe {
    /// From exponents GAP makes an element at once. From base images, or through an isomorphism, it
    /// takes dozens of products; there a spanning tree, cut back to what is `wanted`, takes one.
    fn new(listed: &Listed, wanted: impl Fn(Element) -> bool) -> Self {
        let (group, mut recipe) = (listed.group(), Self::default());
        if let Listed::Pc(pc, _) = listed {
            recipe.elements = group.elements().filter(|&x| wanted(x)).collect();
            // GAP orders normal words by length, then as a dictionary does; this spares it the sorting.
            recipe
                .elements
                .sort_by_cached_key(|&x| (pc.exponents(x).sum::<u32>(), Reverse(x)));
            recipe.seeds = recipe
                .elements
                .iter()
                .map(|&x| listed.coordinates(x))
                .collect();
            return recipe;
        }
        let mut met = ElementSet::empty(group);
        let seeds = [Element::IDENTITY]
            .iter()
            .chain(group.generators())
            .copied();
        let seeds: Vec<_> = seeds.filter(|&x| met.insert(x)).collect();
        // Each node is an element, its parent and the seed that leads from there to it.
        let mut tree = runtime::with_capacity(group.order() as usize);
        tree.extend(seeds.iter().map(|&x| (x, 0, 0)));
        for parent in 0..group.order() as usize {
            runtime::checkpoint();
            for (letter, &seed) in seeds.iter().enumerate().skip(1) {
                let x = group.mul(tree[parent].0, seed);
                tree.extend(met.insert(x).then_some((x, parent, letter)));
            }
        }
        let mut needed: Vec<_> = tree.iter().map(|node| wanted(node.0)).collect();
        for node in (0..tree.len()).rev() {
            needed[tree[node].1] |= needed[node];
        }
        let mut positions = runtime::filled(0, tree.len());
        for (node, &(x, parent, letter)) in tree.iter().enumerate() {
            if node < seeds.len() {
                recipe.seeds.push(listed.coordinates(x));
            } else if needed[node] {
                recipe.left.push(positions[parent]);
                recipe.right.push(positions[letter]);
            } else {
                continue;
            }
            recipe.elements.push(x);
            positions[node] = recipe.elements.len() as i64;
        }
        recipe
    }
}

/// `[[seeds, left, right], cells, values, supports, rows]`, with positions from 1.
///
/// `cells` has the cell of each element of the [`Recipe`]; all those on which every row vanishes make
/// up cell 1. A support is a list of cells. A row is the position of its support, and the position of
/// its value on each cell.
pub fn encode<V: Clone + Eq + Hash>(
    listed: &Listed,
    mut elements: ElementList<V>,
    value: impl Fn(&V) -> Value,
) -> Value {
    let rows = std::mem::take(&mut elements.rows);
    let mut numbers = runtime::filled(1, rows.first().map_or(0, Vec::len));
    let mut used = Vec::new();
    for (cell, number) in numbers.iter_mut().enumerate() {
        if rows.iter().any(|row| row[cell] != Label::ZERO) {
            used.push(cell);
            *number = used.len() as i64 + 1;
        }
    }
    let recipe = Recipe::new(listed, |x| numbers[elements.cell(x)] > 1);
    let cells = recipe.elements.iter().map(|&x| numbers[elements.cell(x)]);

    let mut supports = ValueTable::new(Vec::new());
    let encode_row = |row: Vec<Label>| {
        runtime::checkpoint();
        let mut positions = runtime::with_capacity(used.len() + 1);
        positions.push(1);
        positions.extend(used.iter().map(|&cell| i64::from(row[cell].0) + 1));
        let support: Vec<i64> = (1..)
            .zip(&positions)
            .filter(|cell| *cell.1 > 1)
            .map(|cell| cell.0)
            .collect();
        Value::List(vec![
            (supports.label(&support).0 + 1).encode(),
            Value::Ints(positions),
        ])
    };
    let rows = rows.into_iter().map(encode_row).collect();
    Value::List(vec![
        Value::List(vec![
            Value::List(recipe.seeds),
            Value::Ints(recipe.left),
            Value::Ints(recipe.right),
        ]),
        Value::Ints(cells.collect()),
        Value::List(elements.table.values().iter().map(value).collect()),
        Value::List(supports.values().iter().cloned().map(Value::Ints).collect()),
        Value::List(rows),
    ])
}
