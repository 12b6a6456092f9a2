//! Characters that GAP supplies.

use serde::{Deserialize, Serialize};

use super::groups::{ElementCode, ListedGroup};
use crate::arithmetic::ReducedRoots;
use crate::character::{ReducedCharacter, commutes_with_galois};
use crate::cyclotomic::{AbelianField, BrauerClass, Cyclotomic};
use crate::decomposition::brauer_witt::{self, RestrictedCharacter, Witnesses};
use crate::decomposition::locate;
use crate::error::{Result, refuse};
use crate::group::Subgroup;
use crate::wire::{Packed, Position, expected, require};

/// Characters of the group, or restricted to it, by their values on some `representatives` of its classes.
#[derive(Deserialize)]
pub struct Characters {
    group: ListedGroup,
    representatives: Vec<ElementCode>,
    characters: Vec<ExactCharacter>,
}

#[derive(Deserialize)]
struct ExactCharacter {
    values: Vec<Cyclotomic>,
    field: AbelianField,
}

impl Characters {
    fn roots(&self) -> ReducedRoots {
        ReducedRoots::new(self.group.group().order())
    }

    fn reduce<'a>(&'a self, roots: &'a ReducedRoots) -> Result<Vec<RestrictedCharacter<'a>>> {
        let group = self.group.group();
        let elements = self.group.elements(&self.representatives)?;
        let reduce = |ExactCharacter { values, field }: &ExactCharacter| {
            let character = ReducedCharacter::of_values(group, roots, &elements, values)?;
            Some(RestrictedCharacter {
                character,
                field: field.clone(),
            })
        };
        let all: Option<Vec<_>> = self.characters.iter().map(reduce).collect();
        (all.filter(|all| !all.is_empty()))
            .ok_or_else(|| expected("a character's value on each class"))
    }
}

pub fn class_representatives(group: ListedGroup) -> Result<Packed> {
    Ok(group.codes(group.group().classes().representatives()))
}

/// For one class function of norm 1; `None` if the test would take too long.
pub fn is_irreducible(given: Characters) -> Result<Option<bool>> {
    let (group, roots) = (given.group.group(), given.roots());
    let (reduced, elements) = (
        given.reduce(&roots)?,
        given.group.elements(&given.representatives)?,
    );
    Ok(
        match commutes_with_galois(group, &elements, &given.characters[0].values) {
            true => reduced[0].character.has_one_constituent(group),
            false => Some(false),
        },
    )
}

/// That of one irreducible character of the group.
pub fn class(given: Characters) -> Result<BrauerClass> {
    let (group, roots) = (given.group.group(), given.roots());
    let characters = given.reduce(&roots)?;
    // This part of `is_irreducible` is cheap in every group.
    if !(group.generators().iter()).all(|&y| characters[0].character.is_multiplicative_at(group, y))
    {
        refuse!("the character is not irreducible");
    }
    Ok(brauer_witt::brauer_classes(group, &characters[..1])?.remove(0))
}

/// The part at the prime of the class of each character of a larger group that has a witness in this one.
pub fn witnessed_parts(restrictions: Characters, prime: u64) -> Result<Vec<Option<BrauerClass>>> {
    let whole = Subgroup::whole(restrictions.group.group());
    let roots = restrictions.roots();
    let witnesses = Witnesses::new(&whole)?;
    let part = |character: &RestrictedCharacter| match character.primes().any(|q| q == prime) {
        true => witnesses.part(character, prime).transpose(),
        false => Err(expected("a prime of the Schur index")),
    };
    restrictions.reduce(&roots)?.iter().map(part).collect()
}

/// A character belongs to this component of `QG`, whose own is its image under `ζ ↦ ζ^exponent`.
#[derive(Serialize, Deserialize)]
pub struct Located {
    pub component: Position,
    pub exponent: u64,
}

pub fn component(given: Characters) -> Result<Located> {
    let group = given.group.group();
    let field = given.reduce(&given.roots())?.remove(0).field;
    let is_possible = group.order().is_multiple_of(field.conductor());
    require(is_possible, "the field of a character")?;
    let values = |roots: &ReducedRoots| match given.reduce(roots) {
        Ok(mut all) => all.remove(0).character.values,
        Err(_) => Vec::new(),
    };
    let found = locate(group, &given.group.components(None)?, &field, values);
    let (number, exponent) = found.ok_or("the character is not irreducible")?;
    Ok(Located {
        component: Position(number),
        exponent,
    })
}
