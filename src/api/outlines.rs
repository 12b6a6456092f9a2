//! Outlines, for groups that are not listed.

use std::cell::OnceCell;

use num_bigint::BigUint;

use super::encoding::LargeGroup;
use super::groups::ListedOrPresented;
use super::recent;
use super::tables::{Attempt, attempt};
use crate::chain::{Chain, Permutation};
use crate::decomposition::Summary;
use crate::error::Result;
use crate::group::Class;
use crate::outline::{Outline, induction, listed, partitions, product, solvable};
use crate::policy::{LIMITS, most_classes};
use crate::shoda::{self, Pattern};
use crate::wire::{Whole, expected};

pub fn by_descent(group: ListedOrPresented) -> Result<Outline> {
    match group {
        ListedOrPresented::Presented(group) => solvable::outline(&group),
        ListedOrPresented::Listed(group) => {
            Ok(listed::outline(group.group(), &group.components(None)?))
        }
    }
}

pub fn by_induction(group: LargeGroup, brief: bool) -> Result<Attempt<Outline>> {
    let max_classes = most_classes(group.order, brief);
    attempt(recent::table(group, max_classes).and_then(|table| induction::outline(&table)))
}

pub fn by_partitions(degree: u64, alternating: bool) -> Result<Outline> {
    partitions::outline(degree, alternating)
}

pub fn of_product(factors: Vec<Outline>) -> Result<Outline> {
    product::outline(&factors)
}

pub fn components(outline: Outline, Whole(order): Whole<BigUint>) -> Result<Summary> {
    Ok(outline.checked(&order)?.summary())
}

/// Whether each character of a permutation group with these classes has an extremely strong pair.
pub fn normally_induced(
    generators: Vec<Permutation>,
    representatives: Vec<Permutation>,
    Whole(sizes): Whole<Vec<BigUint>>,
    patterns: Vec<Pattern>,
) -> Result<Vec<bool>> {
    let count = representatives.len();
    if sizes.len() != count || !patterns.iter().all(|pattern| pattern.fits(count)) {
        return Err(expected("kernels and supports of characters"));
    }
    // Then no sum of them overflows.
    let order = u128::try_from(sizes.iter().sum::<BigUint>())
        .ok()
        .filter(|&n| LIMITS.tabled.admits(n));
    let order = order.ok_or("the order of the group exceeds the limit of 2^112")?;
    let sizes = Vec::from_iter(sizes.iter().flat_map(u128::try_from));
    let chain = OnceCell::new();
    let group = || {
        let group = Chain::checked(&generators, order)?;
        group
            .check_members(&representatives)
            .map(|()| chain.get_or_init(|| group))
    };
    let representative = |class: Class| representatives[class.index()].clone();
    shoda::are_normally_induced(group, &representative, &sizes, &patterns)
}
