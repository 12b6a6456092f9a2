//! Multiplicities of eigenvalues. A character that is induced from a linear character of a cyclic
//! subgroup is realised over the field of that linear character.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::search::{Algebra, BoundSearch};
use super::table::{CharacterTable, TableCharacter, not_a_table};
use crate::arithmetic::{divisors, lift_unit};
use crate::cyclotomic::{AbelianField, Prime};
use crate::error::Result;

pub fn apply(search: &mut BoundSearch, table: &CharacterTable) -> Result<()> {
    if search.is_finished() || !table.has_power_maps() {
        return Ok(());
    }
    let leaders = table.rational_classes();
    let classes = Vec::from_iter((1..table.class_count()).filter(|&class| leaders[class] == class));
    for chi in search.open() {
        for &class in &classes {
            for order in divisors(table.orders[class]) {
                use_eigenvalues(search, table, chi, class, order)?;
            }
        }
    }
    Ok(())
}

/// Those of one `order`. Their multiplicities differ only as far as the field of `chi` tells them apart.
fn use_eigenvalues(
    search: &mut BoundSearch,
    table: &CharacterTable,
    chi: usize,
    class: usize,
    order: u64,
) -> Result<()> {
    let (character, roots) = (&table.characters[chi], AbelianField::cyclotomic(order));
    let field = search.number(&roots);
    let can_help = Vec::from_iter(search.bounds(chi).open_primes())
        .into_iter()
        .any(|p| {
            let upper = search.bounds(chi).at(Prime::Finite(p)).upper;
            !search.extension_degree(chi, field, p).is_multiple_of(upper)
        });
    if !can_help {
        return Ok(());
    }
    let common = character.field.intersection(&roots);
    for unit in common.automorphisms() {
        let k = lift_unit(unit, common.conductor(), order);
        let n = eigenvalue_count(table, character, class, k * (table.orders[class] / order))?;
        search.relate(chi, &n, Algebra::Split(field), || {
            format!(
                "the character induced from the linear one that takes an element of class {} to \
                 E({order})^{k}",
                class + 1
            )
        })?;
    }
    Ok(())
}

/// The multiplicity of `ζ_n^j` as an eigenvalue of an element `x` of order `n`. In the scalar product
/// over `⟨x⟩`, the generators of each subgroup add up to a trace.
fn eigenvalue_count(
    table: &CharacterTable,
    chi: &TableCharacter,
    class: usize,
    j: u64,
) -> Result<BigInt> {
    let n = table.orders[class];
    let traces = divisors(n)
        .into_iter()
        .map(|d| chi.values[table.power(class, d)].trace(n / d, j));
    match traces.sum::<BigInt>().div_rem(&n.into()) {
        (count, rest) if rest.is_zero() && !count.is_negative() => Ok(count),
        _ => Err(not_a_table("a character does not fit the power maps")),
    }
}
