//! Long lists with few distinct values, each of which is kept once and known by a label.

use std::hash::Hash;

use hashbrown::HashMap;

/// A value, as its number in a [`ValueTable`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub u32);

impl Label {
    pub const ZERO: Self = Self(0);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Distinct values, zero first.
pub struct ValueTable<V> {
    labels: HashMap<V, Label>,
    values: Vec<V>,
}

impl<V: Clone + Eq + Hash> ValueTable<V> {
    pub fn new(zero: V) -> Self {
        Self {
            labels: HashMap::from([(zero.clone(), Label::ZERO)]),
            values: vec![zero],
        }
    }

    pub fn label(&mut self, value: &V) -> Label {
        self.labels.get(value).copied().unwrap_or_else(|| {
            let label = Label(self.values.len() as u32);
            self.labels.insert(value.clone(), label);
            self.values.push(value.clone());
            label
        })
    }

    pub fn values(&self) -> &[V] {
        &self.values
    }
}
