//! Projective characters at an odd prime `p`, and blocks of cyclic defect.
//!
//! A virtual character that vanishes off the `p`-regular classes is a combination of projective ones
//! (Brauer), and so is realised over any `p`-adic field that holds its values. One such is `|G|_p ψ` on
//! the regular classes and 0 elsewhere. Up to powers of `p`, which do not divide the index, these span
//! them all. So they give the bound that the decomposition matrix would: the gcd of the
//! `d · [Q_p(χ, φ) : Q_p(χ)]` over the Brauer characters `φ` with decomposition number `d`.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::interval::Interval;
use super::multiplicities::Multiplicities;
use super::search::{Algebra, BoundSearch};
use super::table::{big_part, common_divisor, valuation};
use crate::arithmetic::prime_part;
use crate::error::Result;

pub fn apply(search: &mut BoundSearch, multiplicities: &Multiplicities) -> Result<()> {
    for chi in search.open() {
        for &p in multiplicities.table.primes.iter().filter(|&&p| p > 2) {
            if search.is_open_at(chi, p) {
                apply_at(search, multiplicities, chi, p)?;
            }
        }
    }
    Ok(())
}

/// Works modulo the kernel of `chi` if the power maps allow, since a defect group may be cyclic only there.
fn apply_at(
    search: &mut BoundSearch,
    multiplicities: &Multiplicities,
    chi: usize,
    p: u64,
) -> Result<()> {
    let (table, reduction) = (multiplicities.table, &multiplicities.reduction);
    let (character, classes) = (&table.characters[chi], 0..table.class_count());
    let (order, parts): (_, Vec<u64>) = if table.has_power_maps() {
        let parts = classes
            .clone()
            .map(|class| table.image_order_part(character, class, p));
        (table.image_order(character), parts.collect())
    } else {
        let parts = table.orders.iter().map(|&order| prime_part(order, p));
        (table.order.clone(), parts.collect())
    };
    let regular = Vec::from_iter(classes.clone().filter(|&class| parts[class] == 1));
    let scale = big_part(&order, p);
    let dual = reduction.scaled(&multiplicities.dual(chi), &scale, &BigInt::one());

    let (mut bound, mut least_degree) = (p - 1, u32::MAX);
    for psi in &multiplicities.irreducibles {
        let n = reduction.dot_on(&regular, &dual, multiplicities.row(psi))?;
        if n.is_zero() {
            continue;
        }
        // The `p`-adic conjugates of `ψ` over the field of `χ` all give the same `n`.
        let field = search.centre(psi.of);
        search.relate_at(chi, p, &n, Algebra::Split(field), || {
            let name = multiplicities.name(psi);
            format!(
                "the virtual projective character that is {scale} times {name} on the elements \
                 that are {p}-regular modulo the kernel, and 0 elsewhere"
            )
        })?;
        if !search.is_open_at(chi, p) {
            return Ok(());
        }
        bound = common_divisor(&(n * search.extension_degree(chi, field, p)), bound);
        least_degree = least_degree.min(valuation(&table.characters[psi.of].degree(), p));
    }

    // Every `ψ` of height zero in the block has given a non-zero `n` (Brauer and Feit 1959), so this is
    // the order of a defect group. That holds the `p`-part of any element on which `χ` is non-zero.
    let defect_order = scale / BigInt::from(p).pow(least_degree.min(valuation(&order, p)));
    let generates = |&class: &usize| {
        BigInt::from(parts[class]) == defect_order && !character.values[class].is_zero()
    };
    match classes.into_iter().find(generates) {
        Some(class) if table.is_complete() => search.narrow(chi, p, Interval::exactly(bound), || {
            format!(
                "Modulo the kernel, the block has a defect group of order {defect_order}, which \
                 is cyclic as the character does not vanish on class {}. So the index is the \
                 degree {bound} that a Brauer constituent adds to the completion (Benard).",
                class + 1
            )
        }),
        _ => Ok(()),
    }
}
