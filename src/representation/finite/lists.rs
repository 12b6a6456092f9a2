//! The matrices of the components that share a centre.

use std::hash::Hash;

use serde::Serialize;

use crate::arithmetic::{Digits, FiniteField, Label, Matrix, ValueTable};
use crate::representation::Images;
use crate::runtime;
use crate::wire::Positions;

/// They have many entries and few distinct ones, so GAP makes each value once.
#[derive(Default, Serialize)]
pub struct MatrixLists {
    values: Vec<Digits>,
    #[serde(with = "Positions")]
    positions: Vec<usize>,
    /// One for each position.
    lists: Vec<Images<Label>>,
}

impl MatrixLists {
    pub fn extend<T: Clone + Eq + Hash>(
        &mut self,
        table: &mut ValueTable<T>,
        positions: &[usize],
        lists: Vec<Images<T>>,
    ) {
        let mut label = |matrix: &Matrix<T>| {
            matrix.map(|entry| {
                runtime::checkpoint();
                table.label(entry)
            })
        };
        self.positions.extend(positions);
        let labelled = |list: Images<T>| list.iter().map(&mut label).collect();
        self.lists.extend(lists.into_iter().map(labelled));
    }

    pub fn finish<E: FiniteField>(self, field: &E, table: &ValueTable<E::Element>) -> Self {
        let values = Vec::from_iter(table.values().iter().map(|a| Digits::of(field, a)));
        Self { values, ..self }
    }
}
