//! Lists of elements of a group ring. They have many terms and few distinct coefficients.

use std::hash::Hash;
use std::sync::Arc;

use crate::arithmetic::{Label, ValueTable};
use crate::group::{Classes, Element, Group, Subgroup};
use crate::runtime;

/// Elements of a group ring that are constant on the cells of a partition of the group.
pub struct ElementList<V> {
    /// The cells are these classes, or else single elements.
    pub classes: Option<Arc<Classes>>,
    /// Zero comes first.
    pub values: Vec<V>,
    /// For each element of the ring, its coefficient on each cell.
    pub rows: Vec<Vec<Label>>,
}

impl<V: Clone + Eq + Hash> ElementList<V> {
    pub fn by_elements(table: ValueTable<V>, rows: Vec<Vec<Label>>) -> Self {
        Self {
            classes: None,
            values: table.into_values(),
            rows,
        }
    }

    pub fn by_classes(classes: &Arc<Classes>, table: ValueTable<V>, rows: Vec<Vec<Label>>) -> Self {
        Self {
            classes: Some(Arc::clone(classes)),
            values: table.into_values(),
            rows,
        }
    }

    pub fn coefficient(&self, row: usize, x: Element) -> &V {
        let cell = (self.classes.as_ref()).map_or(x.index(), |classes| classes.of(x).index());
        &self.values[self.rows[row][cell].index()]
    }
}

impl<V> ElementList<V> {
    pub fn map<W>(self, f: impl FnMut(V) -> W) -> ElementList<W> {
        ElementList {
            classes: self.classes,
            values: self.values.into_iter().map(f).collect(),
            rows: self.rows,
        }
    }
}

/// The centraliser of the ring element with this label at each element of the group.
pub fn centraliser<'a>(group: &'a dyn Group, labels: &[Label]) -> Subgroup<'a> {
    let at = |x: Element| labels[x.index()];
    let support: Vec<_> = group.elements().filter(|&x| at(x) != Label::ZERO).collect();
    // What one element moves, the next is likely to move too: it is tried first.
    let mut moved = 0;
    Subgroup::whole(group).filter(|g| {
        let inverse = group.inv(g);
        let mut positions = (moved..support.len()).chain(0..moved);
        let found = positions.find(|&i| {
            runtime::checkpoint();
            at(group.mul(inverse, group.mul(support[i], g))) != at(support[i])
        });
        found.inspect(|&i| moved = i).is_none()
    })
}
