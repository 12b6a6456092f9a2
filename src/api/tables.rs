//! The character tables that the kernel finds.

use serde::Serialize;

use super::encoding::LargeGroup;
use super::groups::{ElementCode, ListedOrPresented, words};
use super::recent;
use crate::arithmetic::primes;
use crate::chain::{ChainClasses, Permutation};
use crate::cyclotomic::BrauerClass;
use crate::error::Result;
use crate::policy::most_classes;
use crate::runtime;
use crate::table::exact::{ExactTable, classes_of_rows};
use crate::table::{GroupTable, Halt, Reached};
use crate::wire::{Packed, Position, expected};

/// The reply of a method that may give up.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Attempt<T> {
    Found(T),
    TooManyClasses(()),
    OutOfReach(String),
}

pub fn attempt<T>(outcome: Reached<T>) -> Result<Attempt<T>> {
    match outcome {
        Ok(value) => Ok(Attempt::Found(value)),
        Err(Halt::TooManyClasses) => Ok(Attempt::TooManyClasses(())),
        Err(Halt::OutOfReach(cause)) => Ok(Attempt::OutOfReach(cause.into())),
        Err(Halt::Failed(error)) => Err(error),
    }
}

/// Runs `work` on the table of a group.
pub fn with_table<T>(
    group: LargeGroup,
    work: impl FnOnce(&GroupTable) -> Reached<T>,
) -> Result<Attempt<T>> {
    let max_classes = most_classes(group.order, false);
    attempt(recent::table(group, max_classes).and_then(|table| work(&table)))
}

/// The characters on the kernel's own classes, the identity first.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct InducedTable {
    characters: ExactTable,
    sizes: Vec<u128>,
    orders: Vec<u64>,
    power_maps: Vec<PrimePowerMap>,
    /// The class of each of the given representatives,
    places: Vec<Position>,
    /// or if none are given, a member of each class.
    representatives: Packed,
}

#[derive(Serialize)]
struct PrimePowerMap {
    prime: u64,
    images: Vec<Position>,
}

pub fn induced(
    group: LargeGroup,
    representatives: Vec<Permutation>,
) -> Result<Attempt<InducedTable>> {
    with_table(group, |table| {
        let classes = &table.functions.classes;
        let power_map = |prime| PrimePowerMap {
            images: classes
                .iter()
                .map(|class| Position(classes.power(class, prime).index()))
                .collect(),
            prime,
        };
        let own = classes.iter().filter(|_| representatives.is_empty());
        Ok(InducedTable {
            characters: ExactTable::of_table(table)?,
            sizes: classes.iter().map(|class| classes.size(class)).collect(),
            orders: classes.iter().map(|class| classes.order(class)).collect(),
            power_maps: primes(table.functions.exponent).map(power_map).collect(),
            places: places(classes, &representatives)?
                .into_iter()
                .map(Position)
                .collect(),
            representatives: Permutation::packed(own.map(|class| classes.representative(class))),
        })
    })
}

/// The numbers of the classes of some `representatives`, which are none or one of each class.
pub fn places(classes: &ChainClasses, representatives: &[Permutation]) -> Result<Vec<usize>> {
    classes.group().check_members(representatives)?;
    let place = |i: usize| classes.of(&representatives[i]).index();
    let places = runtime::with_threads(true, || runtime::map(representatives.len(), place));
    let mut sorted = places.clone();
    sorted.sort_unstable();
    let fits = places.is_empty() || sorted.into_iter().eq(0..classes.count());
    fits.then_some(places)
        .ok_or_else(|| expected("a member of each class"))
}

/// For each of the characters that [`induced`] gives.
pub fn brauer_classes(group: LargeGroup) -> Result<Attempt<Vec<BrauerClass>>> {
    with_table(group, |table| Ok(classes_of_rows(table.algebras()?.iter())))
}

#[derive(Serialize)]
pub struct PresentedTable {
    characters: ExactTable,
    classes: Vec<BrauerClass>,
}

pub fn presented(
    group: ListedOrPresented,
    representatives: Vec<ElementCode>,
    sizes: Vec<u128>,
) -> Result<PresentedTable> {
    let ListedOrPresented::Presented(group) = group else {
        return Err(expected("a presented group"));
    };
    let classes = Vec::from_iter(words(&group, &representatives)?.into_iter().zip(sizes));
    let (characters, classes) = ExactTable::of_solvable(&group, &classes)?;
    Ok(PresentedTable {
        characters,
        classes,
    })
}
