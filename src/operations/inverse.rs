//! The inverse of an element.

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::One;

use super::ideal::cyclotomic_dimension;
use super::{finite_field, has_small_centres, pays_to_split};
use crate::arithmetic::{ReducedRoots, lcm};
use crate::cyclotomic::{AbelianField, Cyclotomic, Lift};
use crate::decomposition::{self, Component};
use crate::error::Result;
use crate::group::{Element, Subgroup, SubgroupView};
use crate::representation::finite::Semisimple;
use crate::ring::regular::Sides;
use crate::ring::{GroupRing, Inverse, RingElement};

/// It lies in the ring of the subgroup that the support generates. `components` gives those of the
/// whole group.
pub fn inverse(
    ring: &GroupRing,
    components: &dyn Fn() -> Result<Arc<Vec<Component>>>,
    x: &RingElement,
) -> Result<Inverse> {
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
    components: &dyn Fn() -> Result<Arc<Vec<Component>>>,
    x: &RingElement,
) -> Result<Inverse> {
    let (order, coefficients) = (ring.group().order(), ring.coefficients());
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
        (Some(algebra), Some(field)) if has_small_centres(&algebra, field) => {
            algebra.inverse(field, x)?
        }
        _ => ring.inverse_by_spinning(x)?,
    };
    Ok(digits.map_or(Inverse::Missing, |all| {
        let values = all
            .into_iter()
            .map(|digits| coefficients.of_digits(digits.0));
        Inverse::Quotient(
            ring.element(ring.group().elements().zip(values)),
            vec![BigInt::one()],
        )
    }))
}

/// The inverse `y` is lifted until `x y = 1` is proved. Only the primes that divide the determinant of
/// `x` fail.
pub(super) fn cyclotomic_inverse(
    ring: &GroupRing,
    algebra: &Semisimple,
    x: &RingElement,
) -> Result<Inverse> {
    let (group, n) = (ring.group(), ring.coefficients().modulus.len() as u64);
    let (field, order) = (AbelianField::cyclotomic(n), lcm(n, group.order()));
    let roots = ReducedRoots::new(order);
    if algebra
        .reduced_inverse(&roots, &x.residues(&roots, n))?
        .is_none()
        && cyclotomic_dimension(ring, algebra, std::slice::from_ref(x), Sides::Left)?
            < group.order() as usize
    {
        return Ok(Inverse::Missing);
    }
    let known = x.height().summed(x.support().len() + 1);
    let lift = Lift::new(&field, order).dividing(group.order() * field.degree() * known.bits());
    let evaluate =
        |roots: &ReducedRoots| algebra.reduced_inverse(roots, &x.residues(roots, n)).ok()?;
    let Ok(lifted) = lift.proved(&|height| height.times(&known), &evaluate) else {
        return Ok(Inverse::TooLong);
    };
    let (denominator, entries) = (lifted.height.denominator().clone(), lifted.labelled());
    let numerator = |c: &Cyclotomic| {
        ring.coefficients()
            .of_cyclotomic(&c.scaled(&denominator, &BigInt::one()))
    };
    let values = Vec::from_iter(entries.values.iter().map(numerator));
    let terms = group
        .elements()
        .zip(entries.labels.iter().map(|label| &values[label.index()]));
    Ok(Inverse::Quotient(ring.element(terms), vec![denominator]))
}
