//! Characters cut down to the elements whose `q′`-part lies in one rational class.
//!
//! The characteristic function of that set, times `|G|_q′`, is a virtual permutation character (Solomon
//! 1967; Dress 1969). So its product with a character `β` belongs to the algebra of `β`.

use std::collections::{BTreeMap, BTreeSet};

use super::multiplicities::Multiplicities;
use super::search::{Algebra, BoundSearch};
use super::table::big_part;
use crate::arithmetic::{prime_part, primes};
use crate::error::Result;

pub fn apply(search: &mut BoundSearch, multiplicities: &Multiplicities) -> Result<()> {
    let (table, reduction) = (multiplicities.table, &multiplicities.reduction);
    if search.is_finished() || !table.has_power_maps() {
        return Ok(());
    }
    let leaders = table.rational_classes();
    for &q in &table.primes {
        let mut sections: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for class in 0..table.class_count() {
            let regular = table.power(class, prime_part(table.orders[class], q));
            sections.entry(leaders[regular]).or_default().push(class);
        }
        let scale = &table.order / big_part(&table.order, q);
        for chi in search.open() {
            if sections.len() == 1 || !open_factors(search, chi).contains(&q) {
                continue;
            }
            let dual = reduction.scaled(&multiplicities.dual(chi), &scale, &1.into());
            for beta in multiplicities
                .irreducibles
                .iter()
                .filter(|beta| beta.of != chi)
            {
                for (leader, classes) in &sections {
                    let n = reduction.dot_on(classes, &dual, multiplicities.row(beta))?;
                    search.relate(chi, &n, Algebra::Of(beta.of), || {
                        format!(
                            "the product of {} and the virtual permutation character that is \
                             {scale} where the {q}'-part is rationally conjugate to class {}, and \
                             0 elsewhere",
                            multiplicities.name(beta),
                            leader + 1
                        )
                    })?;
                }
                if !search.is_open(chi) {
                    break;
                }
            }
        }
    }
    Ok(())
}

/// The primes whose share in some local index is unknown.
fn open_factors(search: &BoundSearch, chi: usize) -> BTreeSet<u64> {
    let places = search.bounds(chi).places.iter();
    places
        .flat_map(|place| primes(place.index.upper / place.index.lower))
        .collect()
}
