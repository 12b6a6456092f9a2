//! The matrices from which ring elements are made. Those of matrix units have a single entry.

use serde::Deserialize;

use crate::arithmetic::Matrix;
use crate::wire::Positions;

#[derive(Deserialize)]
pub struct SparseMatrix<T> {
    /// Which of the ring elements it belongs to.
    #[serde(with = "Positions")]
    pub element: usize,
    /// Of the entries that are not zero, counted row by row.
    #[serde(with = "Positions")]
    places: Vec<usize>,
    pub entries: Vec<T>,
}

impl<T> SparseMatrix<T> {
    /// The matrix with this side, and these images of the entries.
    pub fn dense<U: Clone + PartialEq>(
        &self,
        side: usize,
        zero: U,
        entries: impl IntoIterator<Item = U>,
    ) -> Matrix<U> {
        let mut matrix = Matrix::filled(zero, side);
        (self.places.iter().zip(entries))
            .for_each(|(&place, entry)| matrix.entries_mut()[place] = entry);
        matrix
    }
}
