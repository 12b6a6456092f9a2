//! A representation over `E`, written over a subfield.

use super::fields::automorphisms_over;
use super::{Representation, integral};
use crate::arithmetic::{Echelon, Field, Label, Matrix, ReducedRoots, Residue};
use crate::cyclotomic::{AbelianField, Cyclotomic, Height, Lift};
use crate::error::Result;

/// The same module over `base`, for a group of this `order`. Over the rationals it is integral.
///
/// The basis of `E` consists of periods. They span nearly all its integers, which keeps the entries small.
pub fn restrict_scalars(
    found: &Representation,
    base: &AbelianField,
    order: u64,
) -> Result<Representation> {
    let n = found.root_order();
    let units = automorphisms_over(&found.field, base, found.root_order());
    let conjugates = |x: &Cyclotomic, roots: &ReducedRoots| -> Option<Vec<Residue>> {
        let conjugate = |&unit: &u64| x.reduce(&roots.conjugate(unit));
        units.iter().map(conjugate).collect()
    };
    let roots = ReducedRoots::new(n);
    let mut span = Echelon::new(&roots.field);
    let periods = (0..found.field.conductor()).map(|j| Cyclotomic::period(&found.field, j));
    let independent = periods.filter(|x| conjugates(x, &roots).is_some_and(|row| span.insert(row)));
    let basis = Vec::from_iter(independent.take(units.len()));

    let (side, degree) = (units.len(), found.degree * units.len());
    let evaluate = |roots: &ReducedRoots| {
        let rows: Option<Vec<_>> = basis.iter().map(|x| conjugates(x, roots)).collect();
        let (field, rows) = (&roots.field, Matrix::new(rows?.concat())?);
        let (coordinates, mut entries) = (rows.inverse(field)?, Vec::new());
        for value in &found.values {
            let mut scalars = conjugates(value, roots)?.into_iter().cycle();
            let products = rows.map(|x| field.mul(x, &scalars.next().expect("it has no end")));
            entries.extend_from_slice(products.mul(field, &coordinates).entries());
        }
        Some(entries)
    };
    // The coordinates times the basis sum to an entry times a member of the basis.
    let (known, periods) = (Height::of(&found.values), Height::of(&basis));
    let equations = |height: Height| height.or(&known).times(&periods).summed(side + 1);
    let blocks = Lift::new(base, n).proved(&equations, &evaluate)?.labelled();
    let expand = |matrix: &Matrix<Label>| {
        let mut large = Matrix::filled(Label::ZERO, degree);
        for i in 0..degree {
            for (block, &value) in large.row_mut(i).chunks_mut(side).zip(matrix.row(i / side)) {
                block.copy_from_slice(
                    &blocks.labels[(value.index() * side + i % side) * side..][..side],
                );
            }
        }
        large
    };
    let mut restricted = Representation {
        field: base.clone(),
        degree,
        matrices: found.matrices.iter().map(expand).collect(),
        values: blocks.values,
    };
    integral::improve(&mut restricted, order);
    Ok(restricted)
}
