//! Brauer classes of characters that GAP supplies, each as `[values, field]`.

use std::sync::Arc;

use super::codec::{Arguments, Encode, malformed};
use super::handover::Listed;
use crate::arithmetic::residues::roots::ReducedRoots;
use crate::character::ReducedCharacter;
use crate::cyclotomic::{AbelianField, CyclotomicInteger, Prime};
use crate::decomposition::brauer_witt::{self, RestrictedCharacter, Witnesses};
use crate::error::{Error, Result};
use crate::group::{Classes, Element, Subgroup};
use crate::value::Value;

pub const FUNCTIONS: super::Functions = &[
    ("class representatives", class_representatives),
    ("is irreducible", is_irreducible),
    ("character class", class),
    ("witnessed parts", witnessed_parts),
];

type Character = (Vec<CyclotomicInteger>, AbelianField);

/// A group with the elements on which the values of characters are given.
struct ClassList<'a> {
    listed: &'a Listed,
    representatives: Vec<Element>,
    classes: &'a Classes,
    roots: ReducedRoots,
}

impl<'a> ClassList<'a> {
    fn new(listed: &'a Listed, representatives: &[Vec<u32>]) -> Result<Self> {
        let (representatives, group) = (listed.elements(representatives)?, listed.group());
        Ok(Self {
            listed,
            representatives,
            classes: group.classes(),
            roots: ReducedRoots::new(group.order()),
        })
    }

    fn request(&self, (exact, field): Character) -> Result<RestrictedCharacter<'_>> {
        let mut values = vec![None; self.classes.count()];
        for (&x, value) in self.representatives.iter().zip(&exact) {
            if self.listed.group().order().is_multiple_of(value.order) {
                values[self.classes.of(x).index()] = Some(value.reduce(&self.roots));
            }
        }
        let values = values
            .into_iter()
            .collect::<Option<_>>()
            .ok_or_else(|| malformed("a character's value on each class"))?;
        let character = ReducedCharacter {
            classes: self.classes,
            roots: &self.roots,
            values,
        };
        if !(1..1 << 40).contains(&character.degree()) {
            return Err(malformed("a character of positive degree"));
        }
        Ok(RestrictedCharacter { character, field })
    }
}

/// `(group)` to an element of each conjugacy class.
pub fn class_representatives(args: &[Value]) -> Result<Value> {
    let (listed,): (Arc<Listed>,) = Arguments::from_arguments(args)?;
    let classes = listed.group().classes();
    Ok(Value::List(
        classes
            .representatives()
            .map(|x| listed.coordinates(x))
            .collect(),
    ))
}

/// `(group, representatives, character)` to `[verdict]` for a class function of norm 1 and positive
/// degree, or to `[]` if the test would take too long.
pub fn is_irreducible(args: &[Value]) -> Result<Value> {
    let (listed, representatives, character): (Arc<Listed>, Vec<Vec<u32>>, Character) =
        Arguments::from_arguments(args)?;
    let list = ClassList::new(&listed, &representatives)?;
    let character = list.request(character)?.character;
    Ok(character.has_one_constituent(listed.group()).encode())
}

/// `(group, representatives, character)` to the class of an irreducible character of the group.
pub fn class(args: &[Value]) -> Result<Value> {
    let (listed, representatives, character): (Arc<Listed>, Vec<Vec<u32>>, Character) =
        Arguments::from_arguments(args)?;
    let list = ClassList::new(&listed, &representatives)?;
    let (group, request) = (listed.group(), list.request(character)?);
    // This part of `is_irreducible` is cheap in every group.
    if !(group.generators().iter()).all(|&y| request.character.is_multiplicative_at(group, y)) {
        return Err(Error::input("the character is not irreducible"));
    }
    Ok(brauer_witt::brauer_classes(group, &[request])?[0].encode())
}

/// `(subgroup, representatives, characters, q)` to `[class]` for the `q`-part of each character of a
/// larger group that has a witness in this subgroup, and `[]` for the others.
pub fn witnessed_parts(args: &[Value]) -> Result<Value> {
    let (listed, representatives, characters, prime): (
        Arc<Listed>,
        Vec<Vec<u32>>,
        Vec<Character>,
        Prime,
    ) = Arguments::from_arguments(args)?;
    let (list, whole) = (
        ClassList::new(&listed, &representatives)?,
        Subgroup::whole(listed.group()),
    );
    let witnesses = Witnesses::new(&whole)?;
    let part = |character| {
        let request = list.request(character)?;
        let q = request
            .primes()
            .find(|&q| Prime::Finite(q) == prime)
            .ok_or_else(|| malformed("a prime of the Schur index"))?;
        witnesses.part(&request, q).transpose()
    };
    Ok(characters
        .into_iter()
        .map(part)
        .collect::<Result<Vec<_>>>()?
        .encode())
}
