//! The inverse of an element.

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::One;

use super::matrices::cyclotomic::lifted_matrix;
use super::matrices::finite::from_digits;
use super::ranks::{cyclotomic_ranks, image_dimension};
use super::{ComponentSource, finite_field, pays_to_split};
use crate::arithmetic::{Matrix, ReducedRoots, Residue, lcm};
use crate::cyclotomic::{AbelianField, Lift};
use crate::decomposition;
use crate::error::Result;
use crate::group::{Element, Subgroup, SubgroupView};
use crate::representation::finite::Semisimple;
use crate::ring::{GroupRing, Inverse, MatrixTask, RingElement};

/// It lies in the ring of the subgroup that the support generates. `components` gives those of the
/// whole group.
pub fn inverse(ring: &GroupRing, components: ComponentSource, x: &RingElement) -> Result<Inverse> {
    let subgroup = Subgroup::new(ring.group(), x.support().iter().copied());
    if subgroup.order() == ring.group().order() {
        return in_whole_ring(ring, components, x);
    }
    let view = SubgroupView::new(&subgroup);
    let (small, members) = (GroupRing::new(&view, ring.coefficients().clone()), || {
        (0..).map(Element).zip(subgroup.elements())
    });
    let restricted = small.element(members().map(|(own, &g)| (own, x.at(g))));
    let components = || decomposition::components(&view, None).map(Arc::new);
    Ok(match in_whole_ring(&small, &components, &restricted)? {
        Inverse::Quotient(y, denominator) => Inverse::Quotient(
            ring.element(members().map(|(own, &g)| (g, y.at(own)))),
            denominator,
        ),
        other => other,
    })
}

fn in_whole_ring(
    ring: &GroupRing,
    components: ComponentSource,
    x: &RingElement,
) -> Result<Inverse> {
    let order = ring.group().order();
    let field = finite_field(ring)?;
    let splits = pays_to_split(field.as_ref(), order);
    let square = (order * order) as usize;
    let budget = if splits {
        square
    } else {
        square.saturating_mul(1 + order as usize / 256)
    };
    if let Some(found) = ring.inverse_by_powers(x.clone(), budget + (1 << 16))? {
        return Ok(found);
    }
    let components = splits.then(components).transpose()?;
    let algebra = components
        .as_ref()
        .map(|components| Semisimple::new(ring.group(), components));
    let digits = match (algebra, &field) {
        (Some(algebra), None) => return cyclotomic_inverse(ring, &algebra, x),
        (Some(algebra), Some(field)) if algebra.cost(field, 2).is_finite() => {
            let matrix = Matrix::filled(x.clone(), 1);
            algebra.perform(field, MatrixTask::Solution, &[&matrix])?
        }
        _ => ring.inverse_by_spinning(x)?.map(|digits| vec![digits]),
    };
    Ok(digits.map_or(Inverse::Missing, |digits| {
        let y = from_digits(ring, [1, 1], digits).entries()[0].clone();
        Inverse::Quotient(y, vec![BigInt::one()])
    }))
}

/// The inverse `y` is lifted until `x y = 1` is proved. Only the primes that divide the determinant of
/// `x` fail.
pub(super) fn cyclotomic_inverse(
    ring: &GroupRing,
    algebra: &Semisimple,
    x: &RingElement,
) -> Result<Inverse> {
    let (group, n) = (ring.group(), ring.coefficients().order_of_root());
    let (field, order) = (AbelianField::cyclotomic(n), lcm(n, group.order()));
    let matrix = Matrix::filled(x.clone(), 1);
    let evaluate = |roots: &ReducedRoots| {
        let mut invert = |_, x: Vec<Matrix<Residue>>| x[0].inverse(&roots.field);
        let inverse = algebra.reduced((roots, n), &[&matrix], &mut invert);
        inverse.ok()??.pop()
    };
    let ranks = cyclotomic_ranks(ring, algebra, &matrix, usize::MAX)?;
    if image_dimension(&ranks) < group.order() as usize {
        return Ok(Inverse::Missing);
    }
    let known = x.height().summed(x.support().len() + 1);
    let lift = Lift::new(&field, order).dividing(group.order() * field.degree() * known.bits());
    let Ok(lifted) = lift.proved(&|height| height.times(&known), &evaluate) else {
        return Ok(Inverse::TooLong);
    };
    let found = lifted_matrix(ring, [1, 1], lifted);
    let y = found.numerator.entries()[0].clone();
    Ok(Inverse::Quotient(y, vec![found.denominator]))
}
