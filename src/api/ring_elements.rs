//! Lists of group ring elements, in the form from which GAP builds them fastest.

use std::cmp::Reverse;

use serde::Serialize;

use super::groups::ListedGroup;
use crate::arithmetic::{Label, ValueTable};
use crate::decomposition::Numbered;
use crate::group::{Classes, Element, SpanningTree};
use crate::idempotents::ElementList;
use crate::runtime;
use crate::wire::{Packed, Positions};

#[derive(Serialize)]
pub struct RingElements<V> {
    layout: Layout,
    /// Zero comes first.
    values: Vec<V>,
}

/// The elements are constant on the cells of a partition of the group. All those on which every one
/// vanishes make up the first cell.
#[derive(Serialize)]
struct Layout {
    /// GAP makes these elements of the group, and then products of two earlier ones, a column for each.
    seeds: Packed,
    steps: Packed,
    /// That of each element made.
    cells: Vec<Label>,
    /// The distinct ones, as lists of cells.
    #[serde(with = "Positions")]
    supports: Vec<Vec<usize>>,
    /// For each ring element, its support; and a row with its value on each cell.
    shapes: Vec<Label>,
    rows: Packed,
}

impl<V> RingElements<V> {
    pub fn new(group: &ListedGroup, list: ElementList<V>) -> Self {
        Self {
            layout: Layout::new(group, list.classes.as_deref(), &list.rows),
            values: list.values,
        }
    }
}

impl Layout {
    fn new(listed: &ListedGroup, classes: Option<&Classes>, rows: &[Vec<Label>]) -> Self {
        let mut numbers = runtime::filled(Label::ZERO, rows.first().map_or(0, Vec::len));
        let mut used = Vec::new();
        for (cell, number) in numbers.iter_mut().enumerate() {
            if rows.iter().any(|row| row[cell] != Label::ZERO) {
                used.push(cell);
                *number = Label(used.len() as u32);
            }
        }
        let cell = |x: Element| {
            let number = numbers.get(classes.map_or(x.index(), |classes| classes.of(x).index()));
            number.copied().unwrap_or(Label::ZERO)
        };
        let tree = recipe(listed, &|x| cell(x) != Label::ZERO);
        let mut supports = ValueTable::default();
        let shape = |row: &Vec<Label>| {
            runtime::checkpoint();
            supports.label(&Vec::from_iter(
                (1..=used.len()).filter(|i| row[used[i - 1]] != Label::ZERO),
            ))
        };
        let values = |i: usize| {
            [1].into_iter()
                .chain(used.iter().map(move |&cell| rows[i][cell].0 + 1))
        };
        let seeds = &tree.elements[..tree.elements.len() - tree.steps.len()];
        Self {
            seeds: listed.codes(seeds.iter().copied()),
            steps: Packed::new(
                [0, 1].map(|side| tree.steps.iter().map(move |step| step[side] + 1)),
            ),
            cells: tree.elements.iter().map(|&x| cell(x)).collect(),
            shapes: rows.iter().map(shape).collect(),
            supports: supports.into_values(),
            rows: Packed::new((0..rows.len()).map(values)),
        }
    }
}

/// From exponents GAP makes an element at once. From base images, or through an isomorphism, it takes
/// dozens of products; there a spanning tree takes one.
fn recipe(listed: &ListedGroup, wanted: &dyn Fn(Element) -> bool) -> SpanningTree {
    let Numbered::Pc(group) = &listed.numbered else {
        return SpanningTree::new(listed.group(), wanted);
    };
    let mut elements = Vec::from_iter(listed.group().elements().filter(|&x| wanted(x)));
    // GAP orders normal words by length, then as a dictionary does; this spares it the sorting.
    elements.sort_by_cached_key(|&x| (group.exponents(x).sum::<u32>(), Reverse(x)));
    SpanningTree {
        elements,
        steps: Vec::new(),
    }
}
