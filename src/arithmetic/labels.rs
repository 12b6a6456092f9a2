//! Long lists with few distinct values, each of which is kept once and known by a label.

use std::hash::Hash;
use std::ops::Index;

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use crate::wire::Position;

/// A value, as its number in a [`ValueTable`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "Position", from = "Position")]
pub struct Label(pub u32);

impl Label {
    /// That of zero, in a table that starts with it.
    pub const ZERO: Self = Self(0);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl From<Position> for Label {
    fn from(position: Position) -> Self {
        Self(position.0 as u32)
    }
}

impl From<Label> for Position {
    fn from(label: Label) -> Self {
        Self(label.index())
    }
}

/// Distinct values, in the order in which they were met.
#[derive(Clone)]
pub struct ValueTable<V> {
    labels: HashMap<V, Label>,
    values: Vec<V>,
}

impl<V> Default for ValueTable<V> {
    fn default() -> Self {
        Self {
            labels: HashMap::new(),
            values: Vec::new(),
        }
    }
}

impl<V: Clone + Eq + Hash> ValueTable<V> {
    pub fn new(zero: V) -> Self {
        let mut table = Self::default();
        table.label(&zero);
        table
    }

    pub fn label(&mut self, value: &V) -> Label {
        self.labels.get(value).copied().unwrap_or_else(|| {
            let label = Label(self.values.len() as u32);
            self.labels.insert(value.clone(), label);
            self.values.push(value.clone());
            label
        })
    }

    pub fn find(&self, value: &V) -> Option<Label> {
        self.labels.get(value).copied()
    }

    pub fn values(&self) -> &[V] {
        &self.values
    }

    pub fn into_values(self) -> Vec<V> {
        self.values
    }
}

/// A list, by the labels of its entries.
#[derive(Deserialize)]
#[serde(from = "Vec<V>", bound = "V: Clone + Eq + Hash + Deserialize<'de>")]
pub struct Labelled<V> {
    pub values: Vec<V>,
    pub labels: Vec<Label>,
}

impl<V: Clone> Labelled<V> {
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &V> {
        self.labels.iter().map(|label| &self.values[label.index()])
    }

    pub fn into_list(self) -> Vec<V> {
        self.iter().cloned().collect()
    }
}

impl<V> Index<usize> for Labelled<V> {
    type Output = V;

    fn index(&self, position: usize) -> &V {
        &self.values[self.labels[position].index()]
    }
}

impl<V: Clone + Eq + Hash> From<Vec<V>> for Labelled<V> {
    fn from(list: Vec<V>) -> Self {
        let mut table = ValueTable::default();
        let labels = list.iter().map(|value| table.label(value)).collect();
        Self {
            values: table.values,
            labels,
        }
    }
}
