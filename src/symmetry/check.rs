//! The exact check of an adapted basis.

use super::given::Acting;
use super::homogeneous::AdaptedPart;
use crate::arithmetic::{Matrix, ReducedRoots, RowSpace, lcm};
use crate::cyclotomic::{AbelianField, Height, ScaledMatrices};

/// Whether the copies make up a basis `B`, and `B g = R B` for the matrices `R` of the `parts`.
pub fn is_adapted(given: &dyn Acting, field: &AbelianField, parts: &[AdaptedPart]) -> bool {
    let (n, all) = (given.degree(), || {
        parts
            .iter()
            .flat_map(|x| x.copies.iter().chain([&x.action]))
    });
    let own = field.within(
        all()
            .map(ScaledMatrices::conductor)
            .fold(given.conductor(), lcm),
    );
    let copies = |part: &AdaptedPart, roots: &ReducedRoots| {
        let lists = part
            .copies
            .iter()
            .map(|x| x.reduce(roots).expect("they are integral"));
        Vec::from_iter(lists.flatten())
    };
    let holds = |roots: &ReducedRoots| {
        let packed = &roots.packed();
        let copies = Vec::from_iter(parts.iter().map(|x| copies(x, roots)));
        let mut expected = vec![Matrix::zero(packed, 0, n); given.generators()];
        for (part, copies) in parts.iter().zip(&copies) {
            for (g, expected) in part.action.reduce(roots)?.iter().zip(&mut expected) {
                let images = Vec::from_iter(copies.iter().map(|copy| g.mul(packed, copy)));
                images
                    .iter()
                    .flat_map(Matrix::rows)
                    .for_each(|row| expected.push(row));
            }
        }
        Some(given.images(roots, &Matrix::stacked(packed, n, copies.iter().flatten()))? == expected)
    };
    let is_basis = |roots: ReducedRoots| {
        let packed = &roots.packed();
        let copies = Vec::from_iter(parts.iter().flat_map(|x| copies(x, &roots)));
        let basis = Matrix::stacked(packed, n, &copies);
        basis.height() == n && RowSpace::new(packed, &basis).dimension() == n
    };
    let entries = given.height();
    let heights = parts.iter().flat_map(|part| {
        let factor = part.action.height().or(&entries);
        part.copies
            .iter()
            .map(move |x| x.height().times(&factor).summed(2 * n))
    });
    let height = heights.max_by_key(Height::bits).unwrap_or_else(Height::one);
    ReducedRoots::sequence(own.conductor())
        .take(2)
        .any(is_basis)
        && height.proves(&own, own.conductor(), holds)
}
