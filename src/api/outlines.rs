//! Outlines, for groups that are not listed.

use std::cell::OnceCell;

use num_bigint::BigUint;
use serde::Deserialize;

use super::groups::{LargeGroup, ListedOrPresented};
use crate::chain::{Chain, Permutation};
use crate::decomposition::Summary;
use crate::error::{Error, Result};
use crate::group::Class;
use crate::outline::{Outline, induction, listed, partitions, product, solvable};
use crate::policy::most_classes;
use crate::shoda::{self, Pattern};
use crate::wire::{Integers, expected};

pub fn by_descent(group: ListedOrPresented) -> Result<Outline> {
    match group {
        ListedOrPresented::Presented(group) => solvable::outline(&group),
        ListedOrPresented::Listed(group) => {
            Ok(listed::outline(group.group(), &group.components(None)?))
        }
    }
}

#[derive(Deserialize)]
pub struct ByInduction {
    group: LargeGroup,
    brief: bool,
}

pub fn by_induction(ByInduction { group, brief }: ByInduction) -> Result<Option<Outline>> {
    let group = group.chain(&[])?;
    induction::outline(&group, most_classes(group.order(), brief))
}

#[derive(Deserialize)]
pub struct ByPartitions {
    degree: u64,
    alternating: bool,
}

pub fn by_partitions(request: ByPartitions) -> Result<Outline> {
    partitions::outline(request.degree, request.alternating)
}

pub fn of_product(factors: Vec<Outline>) -> Result<Outline> {
    product::outline(&factors)
}

#[derive(Deserialize)]
pub struct OutlineOfGroup {
    outline: Outline,
    #[serde(with = "Integers")]
    order: BigUint,
}

pub fn components(request: OutlineOfGroup) -> Result<Summary> {
    Ok(request.outline.checked(&request.order)?.summary())
}

/// A permutation group with its classes, and a character of each Galois class.
#[derive(Deserialize)]
pub struct TablePatterns {
    generators: Vec<Permutation>,
    representatives: Vec<Permutation>,
    #[serde(with = "Integers")]
    sizes: Vec<BigUint>,
    patterns: Vec<Pattern>,
}

/// Whether each character has an extremely strong pair.
pub fn normally_induced(table: TablePatterns) -> Result<Vec<bool>> {
    let count = table.representatives.len();
    if table.sizes.len() != count || !table.patterns.iter().all(|pattern| pattern.fits(count)) {
        return Err(expected("kernels and supports of characters"));
    }
    // Then no sum of them overflows.
    let order = u128::try_from(table.sizes.iter().sum::<BigUint>())
        .ok()
        .filter(|&n| n < 1 << 112);
    let order =
        order.ok_or_else(|| Error::limit("the order of the group exceeds the limit of 2^112"))?;
    let sizes = Vec::from_iter(table.sizes.iter().flat_map(u128::try_from));
    let chain = OnceCell::new();
    let group = || {
        let group = Chain::checked(&table.generators, order)?;
        group
            .check_members(&table.representatives)
            .map(|()| chain.get_or_init(|| group))
    };
    let representative = |class: Class| table.representatives[class.index()].clone();
    shoda::are_normally_induced(group, &representative, &sizes, &table.patterns)
}
