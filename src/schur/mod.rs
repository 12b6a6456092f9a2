//! Proved bounds on local Schur indices, from a character table alone.
//!
//! Nearly every criterion is a case of one theorem. Let a character `ψ` come from a homomorphism of the
//! group into a central simple algebra `A` over a field `L` that holds the values of `χ`. If `χ` occurs
//! `n` times in `ψ`, then `n[χ] = n[A]` in the Brauer group of `L`. For `L` a completion, this ties the
//! local index of `χ` to that of `A`; see [`search::BoundSearch::relate`]. The criteria differ in how they
//! find a `ψ` whose algebra is known. The manual proves each, in `doc/theory/tables.xml`.

mod bounds;
mod cyclic;
mod dyadic;
mod fusion;
mod interval;
mod multiplicities;
mod numerical;
mod products;
mod projective;
mod search;
mod sections;
mod table;

pub use bounds::{Bounds, Place};
pub use fusion::Fusion;
pub use interval::Interval;
pub use table::{CharacterTable, TableCharacter};

use crate::error::Result;
use multiplicities::Multiplicities;
use search::BoundSearch;

/// The bounds for each character of the table. The `permutation` characters serve as further evidence.
///
/// Each criterion looks only at the places that those before it left open, and the cheap ones come first.
pub fn bounds(table: &CharacterTable, permutation: &[Vec<u32>]) -> Result<Vec<Bounds>> {
    let mut search = numerical::start(table)?;
    let multiplicities = Multiplicities::new(table);
    if let Some(multiplicities) = &multiplicities {
        if !multiplicities.are_normalised()? {
            return Err(table::not_a_table("a character has a norm other than 1"));
        }
        products::use_permutations(&mut search, multiplicities, permutation)?;
        projective::apply(&mut search, multiplicities)?;
        products::use_squares(&mut search, multiplicities)?;
    }
    cyclic::apply(&mut search, table)?;
    if let Some(multiplicities) = &multiplicities {
        sections::apply(&mut search, multiplicities)?;
        dyadic::apply(&mut search, multiplicities)?;
        spread(&mut search, multiplicities)?;
    }
    Ok(search.into_bounds())
}

/// Improves the `known` bounds of a table along a fusion with another.
pub fn bounds_along(
    table: &CharacterTable,
    known: Vec<Bounds>,
    fusion: Fusion,
) -> Result<Vec<Bounds>> {
    let mut search = BoundSearch::new(known);
    fusion.apply(&mut search, table)?;
    // The reasons start afresh, so any is news.
    let has_reason = |place: &Place| !place.reasons.is_empty();
    let is_news = |chi| search.bounds(chi).places.iter().any(has_reason);
    if (0..table.characters.len()).any(is_news)
        && !search.is_finished()
        && let Some(multiplicities) = Multiplicities::new(table)
    {
        spread(&mut search, &multiplicities)?;
    }
    Ok(search.into_bounds())
}

/// Repeats the criteria that carry bounds from one character to another, for as long as they do.
fn spread(search: &mut BoundSearch, multiplicities: &Multiplicities) -> Result<()> {
    loop {
        search.forget_progress();
        products::use_products(search, multiplicities)?;
        products::use_squares(search, multiplicities)?;
        sections::apply(search, multiplicities)?;
        if !search.has_progressed() {
            return Ok(());
        }
    }
}
