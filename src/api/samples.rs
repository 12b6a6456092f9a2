//! Representations from the values of a character, with no list of the group.

use std::sync::Arc;

use serde::Deserialize;

use super::encoding::LargeGroup;
use super::recent;
use super::tables::{Attempt, attempt, places};
use crate::arithmetic::{AnyField, Digits};
use crate::chain::Permutation;
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::error::Result;
use crate::policy::most_classes;
use crate::representation::finite::MatrixLists;
use crate::representation::number_field::{Demand, Representation};
use crate::representation::unlisted::{self, SampledCharacter};
use crate::table::{GroupTable, Reached, Values};
use crate::wire::{FromOne, Position, Positions, expected};

/// The matrices of some `elements` in a component of `QG`: the one with this `number` among those of its degree
/// and centre.
#[derive(Deserialize)]
pub struct WantedMatrices {
    group: LargeGroup,
    elements: Vec<Permutation>,
    degree: u64,
    centre: AbelianField,
    #[serde(with = "Positions")]
    number: usize,
    /// If the kernel is not to find the characters itself.
    given: Option<GivenCharacters>,
}

/// One from each Galois class that may be meant.
#[derive(Deserialize)]
struct GivenCharacters {
    representatives: Vec<Permutation>,
    characters: Vec<Vec<Cyclotomic>>,
}

impl GivenCharacters {
    fn table(&self, group: &LargeGroup) -> Reached<GroupTable> {
        let functions = match recent::known_table(group) {
            Some(table) => Arc::clone(&table.functions),
            None => Arc::new(GroupTable::class_functions(
                group.chain()?,
                most_classes(group.order, false),
            )?),
        };
        let places = places(&functions.classes, &self.representatives)?;
        let reduce = |character: &Vec<Cyclotomic>| {
            let mut values = functions.zero();
            for (&place, x) in places.iter().zip(character) {
                functions.exponent.is_multiple_of(x.order()).then_some(())?;
                values[place] = x.reduce(&functions.roots)?;
            }
            (character.len() == values.len() && values[0].lift() > 0).then_some(values)
        };
        let characters: Option<Vec<Values>> = self.characters.iter().map(reduce).collect();
        let characters = characters.ok_or_else(|| expected("a character's value on each class"))?;
        Ok(GroupTable::with_characters(functions, characters)?)
    }
}

impl WantedMatrices {
    /// The outer attempt is at the character, and the inner one at the `work` on it.
    fn sample<T>(
        self,
        work: impl FnOnce(&SampledCharacter, &[Permutation]) -> Reached<T>,
    ) -> Result<Attempt<Attempt<T>>> {
        let max_classes = most_classes(self.group.order, false);
        let table = match &self.given {
            Some(given) => given.table(&self.group).map(Arc::new),
            None => recent::table(self.group, max_classes),
        };
        attempt(table.and_then(|table| {
            table
                .functions
                .classes
                .group()
                .check_members(&self.elements)?;
            let chi = SampledCharacter::new(&table, self.degree, &self.centre, self.number)?;
            Ok(attempt(work(&chi, &self.elements))?)
        }))
    }
}

pub fn over_number_field(
    wanted: WantedMatrices,
    demand: Demand,
    factor: Option<Position>,
) -> Result<Attempt<Attempt<Representation>>> {
    wanted.sample(|chi, elements| chi.over_number_field(elements, &demand, factor.map(|x| x.0)))
}

pub fn over_finite_field(
    wanted: WantedMatrices,
    field: AnyField,
    centre: Vec<Digits>,
    FromOne(factors): FromOne,
    restricted: bool,
) -> Result<Attempt<Attempt<MatrixLists>>> {
    wanted.sample(|chi, elements| {
        chi.over_finite_field(&field, &centre, elements, &factors, restricted)
    })
}

/// For a group that could be listed.
pub fn cheap_components(group: LargeGroup) -> Result<Attempt<Vec<Vec<Position>>>> {
    let (generators, max_classes) = (group.generators.len(), most_classes(group.order, true));
    attempt(recent::table(group, max_classes).and_then(|table| {
        let positions = |set: Vec<usize>| set.into_iter().map(Position).collect();
        Ok(unlisted::cheap_components(&table, generators)?
            .into_iter()
            .map(positions)
            .collect())
    }))
}

pub fn is_cheaper(group: LargeGroup, degree: u32) -> Result<bool> {
    Ok(unlisted::relative_cost(&group.chain()?, group.generators.len(), degree.into()) <= 1.0)
}
