//! Bounds that show early on that a group has too many components.

use num_integer::lcm;

use super::characters::Orbit;
use super::lifting::Lifting;
use crate::error::Result;
use crate::group::{PcSubgroup, Presented, Subquotient};
use crate::policy::Limit;
use crate::runtime;

/// From this order on, the orbits at the top of the descent are counted before any is followed. That
/// does their share of the work twice.
const SURVEYED_ORDER: u128 = 1 << 36;

/// Checks bounds for the quotients by the terms of the derived series, from the smallest up.
pub fn survey(limit: Limit, group: &Presented) -> Result<()> {
    let whole = PcSubgroup::whole(&group.words);
    let mut term = whole.clone();
    while term.order() > 1 && !limit.admits(group.order()) {
        term = term.derived();
        survey_quotient(limit, &Subquotient::new(group, &whole, &term).group)?;
    }
    Ok(())
}

fn survey_quotient(limit: Limit, group: &Presented) -> Result<()> {
    let words = &group.words;
    let (trivial, whole) = (PcSubgroup::trivial(words), PcSubgroup::whole(words));
    let abelian = group.maximal_abelian(&trivial, &whole);
    // An orbit on the Galois classes of characters of `A` is no longer than `[G : A]`.
    limit
        .check_components(galois_classes(&abelian, &trivial) / (group.order() / abelian.order()))?;
    if group.order() < SURVEYED_ORDER {
        return Ok(());
    }
    let orbits = Lifting::new(group, limit).all(&trivial, &abelian, vec![Orbit::trivial(words)])?;
    let mut count = 0;
    for chunk in orbits.chunks(256) {
        let parts = runtime::map(chunk.len(), |i| components_above(&abelian, &chunk[i]));
        count += parts.into_iter().sum::<u128>();
        limit.check_components(count)?;
    }
    Ok(())
}

/// A lower bound on the Galois classes in a coset of the characters of an abelian quotient, under the
/// automorphisms that fix the coset: none has more members than the exponent.
fn galois_classes(upper: &PcSubgroup, normal: &PcSubgroup) -> u128 {
    let rows = upper.rows_above(normal).into_iter();
    let exponent = rows.map(|x| normal.order_modulo(x)).fold(1, lcm);
    upper.order() / normal.order() / exponent
}

/// A lower bound for one orbit: the extensions of `μ` to its stabiliser, if there are any.
fn components_above(abelian: &PcSubgroup, orbit: &Orbit) -> u128 {
    let stabiliser = abelian.with_rows(orbit.stabiliser.iter().copied());
    let mut commutators = stabiliser.derived();
    commutators.extend(orbit.kernel(abelian).0.rows(), &[]);
    let without = commutators.order();
    commutators.extend(abelian.rows(), &[]);
    match commutators.order() == without * u128::from(orbit.order) {
        true => galois_classes(&stabiliser, &commutators),
        false => 1,
    }
}
