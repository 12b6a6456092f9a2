//! Matrices as they cross the boundary. They have many entries and few distinct ones, so GAP makes each
//! value once.

use std::hash::Hash;

use super::codec::{Decode, malformed};
use crate::arithmetic::labels::ValueTable;
use crate::arithmetic::linear::matrix::Matrix;
use crate::error::{Error, Result};
use crate::runtime;
use crate::value::Value;

/// Refuses an answer for which the sum of these products counts over 2²⁸ numbers.
pub fn check_entries<const N: usize>(parts: impl IntoIterator<Item = [u64; N]>) -> Result<()> {
    let product = |factors: [u64; N]| factors.into_iter().fold(1, u64::saturating_mul);
    match parts.into_iter().map(product).fold(0, u64::saturating_add) {
        ..=0x1000_0000 => Ok(()),
        count => Err(Error::limit(format!(
            "the matrices would hold {count} numbers, beyond the limit of 2^28"
        ))),
    }
}

/// Lists of matrices, each for the component at some position.
pub struct MatrixLists<T> {
    table: ValueTable<T>,
    positions: Vec<i64>,
    lists: Vec<Value>,
}

impl<T: Clone + Eq + Hash> MatrixLists<T> {
    pub fn new(zero: T) -> Self {
        Self {
            table: ValueTable::new(zero),
            positions: Vec::new(),
            lists: Vec::new(),
        }
    }

    pub fn extend(&mut self, positions: &[usize], lists: Vec<Vec<Matrix<T>>>) {
        self.positions
            .extend(positions.iter().map(|&i| i as i64 + 1));
        let mut row = |row: &[T]| {
            runtime::checkpoint();
            Value::Ints(
                row.iter()
                    .map(|a| i64::from(self.table.label(a).0) + 1)
                    .collect(),
            )
        };
        let mut matrix =
            |x: &Matrix<T>| Value::List((0..x.side()).map(|i| row(x.row(i))).collect());
        let list = |list: Vec<Matrix<T>>| Value::List(list.iter().map(&mut matrix).collect());
        self.lists.extend(lists.into_iter().map(list));
    }

    /// `[values, positions, lists]`.
    pub fn encode(self, value: impl Fn(&T) -> Value) -> Value {
        let values = Value::List(self.table.values().iter().map(value).collect());
        Value::List(vec![
            values,
            Value::Ints(self.positions),
            Value::List(self.lists),
        ])
    }
}

/// `[places, values]`: the entries that are not zero, after their numbers from 1, row by row.
pub struct SparseMatrix<T>(Vec<(usize, T)>);

impl<T: Decode> Decode for SparseMatrix<T> {
    fn decode(value: &Value) -> Result<Self> {
        let (places, values): (Vec<usize>, Vec<T>) = Decode::decode(value)?;
        if places.len() != values.len() || places.contains(&0) {
            return Err(malformed("a sparse matrix"));
        }
        Ok(Self(places.into_iter().zip(values).collect()))
    }
}

impl<T> SparseMatrix<T> {
    /// The entries within a matrix of this side, after their numbers from 0.
    pub fn into_entries(self, side: usize) -> impl Iterator<Item = (usize, T)> {
        let entries = self.0.into_iter().map(|(place, value)| (place - 1, value));
        entries.filter(move |entry| entry.0 < side * side)
    }

    /// The matrix with this side; entries that lie beyond it are left out.
    pub fn dense<U: Clone + PartialEq>(
        &self,
        side: u64,
        zero: U,
        convert: impl Fn(&T) -> U,
    ) -> Matrix<U> {
        let mut matrix = Matrix::filled(zero, side as usize);
        for (place, value) in &self.0 {
            if let Some(entry) = matrix.entries_mut().get_mut(place - 1) {
                *entry = convert(value);
            }
        }
        matrix
    }
}
