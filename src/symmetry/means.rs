//! Means over the group modulo a prime, with no sum over it.
//!
//! On an adapted basis a map or a form has a block for each two copies. By Schur's lemma the mean of a block is a
//! multiple of the one invariant block, and a trace tells which; or there is none, and the mean is zero.

use std::ops::Range;

use super::characters::Constituents;
use super::dense::DenseAction;
use super::reduced::invariant_pairing;
use crate::arithmetic::{Field, Matrix, PackedField, PackedMatrix, Packing, ReducedRoots};

/// Puts into `mean` that of each block of `matrix` in some of these `rows` and `columns`.
fn place_means(
    field: &PackedField,
    [rows, columns]: [Vec<Range<usize>>; 2],
    invariant: &PackedMatrix,
    matrix: &PackedMatrix,
    mean: &mut PackedMatrix,
) -> Option<()> {
    let (inverse, degree) = (invariant.inverse(field)?, invariant.width() as u64);
    for (a, b) in rows
        .iter()
        .flat_map(|a| columns.iter().map(move |b| (a, b)))
    {
        let trace = matrix
            .part(field, a.clone(), b.clone())
            .mul(field, &inverse)
            .trace(field);
        let block = invariant.scaled(field, &field.entries().div(&trace, &degree));
        mean.place(field, [a.start, b.start], &block);
    }
    Some(())
}

impl Constituents<DenseAction<'_>> {
    /// That of all `g⁻¹ x g`.
    pub fn mean_map(&self, roots: &ReducedRoots, x: &PackedMatrix) -> Option<PackedMatrix> {
        let (field, named) = (&roots.packed(), self.at(roots)?);
        let (split, basis) = (&named.split, named.split.basis());
        let adapted = basis.mul(field, x).mul(field, split.inverse()?);
        let mut mean = x.scaled(field, &0);
        for (i, part) in split.parts.iter().enumerate() {
            let copies = [i; 2].map(|i| split.rows(i).collect());
            let one = Matrix::identity(field, part.simple.dimension);
            place_means(field, copies, &one, &adapted, &mut mean)?;
        }
        Some(split.inverse()?.mul(field, &mean).mul(field, &basis))
    }

    /// That of all `g g*`. The complex conjugates are the residues in the opposite embedding.
    pub fn mean_form(&self, roots: &ReducedRoots) -> Option<PackedMatrix> {
        let (field, opposite) = (&roots.packed(), &roots.inverse());
        let (own, other) = (self.at(roots)?, self.at(opposite)?);
        let (own, other) = (&own.split, &other.split);
        let gram = own
            .basis()
            .mul(field, &other.basis().transposed_over(field));
        let mut mean = gram.scaled(field, &0);
        for class in &self.classes {
            for (i, j) in self
                .members(class, roots)?
                .1
                .into_iter()
                .zip(self.members(class, opposite)?.1)
            {
                let form =
                    invariant_pairing(field, [&own.parts[i].simple, &other.parts[j].simple])?;
                place_means(
                    field,
                    [own.rows(i).collect(), other.rows(j).collect()],
                    &form,
                    &gram,
                    &mut mean,
                )?;
            }
        }
        Some(
            (own.inverse()?.mul(field, &mean)).mul(field, &other.inverse()?.transposed_over(field)),
        )
    }
}
