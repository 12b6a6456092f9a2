//! A simple submodule of an induced module, from one vector.

use super::Images;
use super::induced::Monomial;
use crate::arithmetic::{Echelon, Field, Matrix};

/// The matrices of the `wanted` generators on the submodule that `vector` spans, if its dimension is
/// `degree`. The basis is the first independent images under the words in `generators`, so it does not
/// depend on `wanted`.
pub fn spin<F: Field>(
    field: &F,
    vector: &[F::Element],
    degree: usize,
    generators: &[Monomial<F::Element>],
    wanted: &[Monomial<F::Element>],
) -> Option<Images<F::Element>> {
    let mut span = Echelon::new(field);
    let mut basis = Vec::from_iter(span.insert(vector.to_vec()).then(|| vector.to_vec()));
    let mut edges = (0..degree).flat_map(|i| generators.iter().map(move |g| (i, g)));
    while basis.len() < degree {
        let (i, g) = edges.next()?;
        let image = g.image(field, basis.get(i)?);
        basis.extend(span.insert(image.clone()).then_some(image));
    }
    let matrix = |g: &Monomial<F::Element>| {
        let mut matrix = Matrix::filled(field.zero(), degree);
        for i in 0..degree {
            let row = span.express(g.image(field, basis.get(i)?))?;
            matrix.row_mut(i).clone_from_slice(&row);
        }
        Some(matrix)
    };
    wanted.iter().map(matrix).collect()
}
