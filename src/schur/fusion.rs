//! Restriction along a homomorphism between two groups, which keeps the algebra of a character.

use num_traits::{Signed, Zero};

use super::bounds::Bounds;
use super::multiplicities::{Multiplicities, Reduction};
use super::search::{Algebra, BoundSearch};
use super::table::CharacterTable;
use crate::error::{Error, Result};

/// A second table, and how the classes of one of the two map to those of the other.
pub struct Fusion {
    pub name: String,
    pub table: CharacterTable,
    pub bounds: Vec<Bounds>,
    /// Whether the homomorphism starts in this second table.
    pub is_source: bool,
    pub map: Vec<usize>,
}

impl Fusion {
    /// Carries bounds to and fro between the characters of the target and their constituents.
    pub(super) fn apply(self, search: &mut BoundSearch, own: &CharacterTable) -> Result<()> {
        let count = own.characters.len();
        let ((source, below), (target, above)) = match self.is_source {
            true => ((&self.table, count), (own, 0)),
            false => ((own, 0), (&self.table, count)),
        };
        let wrong = || Error::from(format!("the stored fusion with {} is wrong", self.name));
        let image = |class: usize| target.orders.get(class).copied();
        let fits = |(&n, &class): (&u64, &usize)| image(class).is_some_and(|m| n % m == 0);
        if self.map.len() != source.class_count() || !source.orders.iter().zip(&self.map).all(fits)
        {
            return Err(wrong());
        }
        let Some(reduction) = Reduction::new(&[source, target]) else {
            return Ok(());
        };
        let multiplicities = Multiplicities::with(source, reduction);
        let reduction = &multiplicities.reduction;

        search.extend(self.bounds);
        let mut links = Vec::new();
        for (chi, character) in (above..).zip(&target.characters) {
            let bar = reduction.row(&character.values, character.field.conductor() - 1);
            let dual = multiplicities.weighted(&bar.pulled_back(&self.map));
            for theta in &multiplicities.irreducibles {
                if search.is_open(chi) || search.is_open(below + theta.of) {
                    let n = reduction.dot(&dual, multiplicities.row(theta)).ok();
                    let n = n.filter(|n| !n.is_negative()).ok_or_else(wrong)?;
                    if !n.is_zero() {
                        links.push((chi, character.number, theta, n));
                    }
                }
            }
        }

        loop {
            search.forget_progress();
            for (chi, number, theta, n) in &links {
                search.relate(*chi, n, Algebra::Of(below + theta.of), || {
                    let theta = multiplicities.name(theta);
                    format!(
                        "the character induced along the stored fusion from {theta} of \"{}\"",
                        self.name
                    )
                })?;
                search.relate(below + theta.of, n, Algebra::Of(*chi), || {
                    let what = if theta.unit == 1 {
                        ""
                    } else {
                        "a conjugate of "
                    };
                    format!(
                        "the restriction along the stored fusion of {what}X.{number} of \"{}\"",
                        self.name
                    )
                })?;
            }
            if !search.has_progressed() {
                break;
            }
        }
        search.truncate(count);
        Ok(())
    }
}
