//! Groups and their elements as GAP hands them over.
//!
//! | group | an element's coordinates |
//! |---|---|
//! | `[1, [relative orders, relations]]` | its exponents |
//! | `[2, [permutations, base, order]]`, points from 1 | its images of the base |
//! | `[3, abelian invariants]` | its exponents |
//! | `[4, …]`: as the first, but not to be listed however small; for the tests | its exponents |

use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::codec::{Decode, malformed};
use super::recent;
use crate::arithmetic::abelian::dual::AbelianGroup;
use crate::decomposition::{self, Component, Solvable, abelian};
use crate::error::{Error, Result};
use crate::group::{Element, Group, PcGroup, PcPresentation, PermutationGroup, Word};
use crate::shoda::Strength;
use crate::value::Value;

/// A group, listed unless it is abelian, or solvable and large.
pub enum Handover {
    Listed(Arc<Listed>),
    Abelian(AbelianGroup),
    Solvable(Box<Solvable>),
}

/// A group whose elements are numbered.
pub enum Listed {
    /// With the invariants on which the presentation was built, if it was.
    Pc(PcGroup, Option<AbelianGroup>),
    Permutation(PermutationGroup),
}

fn from_zero(points: &[u32]) -> Vec<u32> {
    points.iter().map(|point| point.wrapping_sub(1)).collect()
}

/// The kind of a group, and its data.
fn parts(value: &Value) -> Result<(i64, &Value)> {
    match value {
        Value::List(parts) => match &parts[..] {
            [Value::Int(kind), data] => Ok((*kind, data)),
            _ => Err(malformed("a group")),
        },
        _ => Err(malformed("a group")),
    }
}

impl Decode for Solvable {
    fn decode(data: &Value) -> Result<Self> {
        let (primes, relations): (Vec<u64>, Vec<Vec<BigUint>>) = Decode::decode(data)?;
        let number = |n: &BigUint| n.to_u128().unwrap_or(u128::MAX);
        let row = |row: &Vec<BigUint>| row.iter().map(number).collect();
        Self::new(&primes, &Vec::from_iter(relations.iter().map(row)))
    }
}

/// The elements of an unlisted group with these coordinates.
pub fn words(group: &Solvable, coordinates: &[Vec<u32>]) -> Result<Vec<Word>> {
    let found: Option<_> = coordinates
        .iter()
        .map(|x| group.words.with_exponents(x))
        .collect();
    found.ok_or_else(|| Error::input("an element does not lie in the group"))
}

/// A group for a call that has no use for the invariants of an abelian one.
pub enum ListedOrNot {
    Listed(Arc<Listed>),
    Solvable(Box<Solvable>),
}

impl Decode for ListedOrNot {
    fn decode(value: &Value) -> Result<Self> {
        match parts(value)? {
            (1, data) if !is_for_listing(data) => {
                Ok(Self::Solvable(Solvable::decode(data)?.into()))
            }
            (4, data) => Ok(Self::Solvable(
                Solvable::decode(data)?.without_lists().into(),
            )),
            _ => Decode::decode(value).map(Self::Listed),
        }
    }
}

fn is_for_listing(presentation: &Value) -> bool {
    let Value::List(parts) = presentation else {
        return true;
    };
    let relative_orders = parts.first().and_then(|first| Vec::decode(first).ok());
    relative_orders.is_none_or(|orders| Solvable::is_for_listing(&orders))
}

impl Decode for Handover {
    fn decode(value: &Value) -> Result<Self> {
        match parts(value)? {
            (3, data) => abelian::abelian_group(&Vec::decode(data)?).map(Self::Abelian),
            _ => Ok(match ListedOrNot::decode(value)? {
                ListedOrNot::Listed(group) => Self::Listed(group),
                ListedOrNot::Solvable(group) => Self::Solvable(group),
            }),
        }
    }
}

impl Decode for Arc<Listed> {
    fn decode(value: &Value) -> Result<Self> {
        recent::listed(value, || match parts(value)? {
            (1, data) => Listed::from_presentation(data),
            (2, data) => Listed::from_permutations(data),
            (3, data) => Listed::from_invariants(data),
            _ => Err(malformed("a group")),
        })
    }
}

impl Listed {
    fn from_presentation(data: &Value) -> Result<Self> {
        let (relative_orders, relations): (Vec<u64>, Vec<Vec<u32>>) = Decode::decode(data)?;
        let row = |row: Vec<u32>| row.into_iter().map(Element).collect();
        let presentation = PcPresentation {
            relative_orders,
            relations: relations.into_iter().map(row).collect(),
        };
        Ok(Self::Pc(PcGroup::new(&presentation)?, None))
    }

    fn from_permutations(data: &Value) -> Result<Self> {
        let (permutations, base, order): (Vec<Vec<u32>>, Vec<u32>, u64) = Decode::decode(data)?;
        let permutations = Vec::from_iter(permutations.iter().map(|images| from_zero(images)));
        PermutationGroup::new(&permutations, &from_zero(&base), order).map(Self::Permutation)
    }

    fn from_invariants(data: &Value) -> Result<Self> {
        let invariants = abelian::abelian_group(&Vec::decode(data)?)?;
        let orders = Vec::from_iter(invariants.factors().iter().map(|factor| factor.power));
        Ok(Self::Pc(PcGroup::abelian(&orders)?, Some(invariants)))
    }

    pub fn group(&self) -> &dyn Group {
        match self {
            Self::Pc(group, _) => group,
            Self::Permutation(group) => group,
        }
    }

    /// A bound on the memory of the group, with all that it may yet tabulate about itself.
    pub fn bytes(&self) -> u64 {
        let rank = self.group().generators().len() as u64;
        let per_element = match self {
            Self::Pc(..) => 32 + 4 * rank,
            Self::Permutation(group) => {
                112 + 8 * rank + size_of_val(group.base_images(Element::IDENTITY)) as u64
            }
        };
        per_element * self.group().order()
    }

    /// As [`decomposition::components`], but with the pairs of the road that the group takes when no list is
    /// needed, in that road's order.
    pub fn components(&self, search: Option<Strength>) -> Result<Vec<Component>> {
        match self {
            Self::Pc(group, Some(invariants)) => Ok(abelian::components(invariants, group)),
            Self::Pc(group, None) => match Solvable::of_listed(group)? {
                Some(solvable) => solvable.components(search),
                None => decomposition::components(group, search),
            },
            Self::Permutation(_) => decomposition::components(self.group(), search),
        }
    }

    pub fn coordinates(&self, x: Element) -> Value {
        Value::Ints(match self {
            Self::Pc(group, _) => group.exponents(x).map(i64::from).collect(),
            Self::Permutation(group) => group
                .base_images(x)
                .iter()
                .map(|&point| i64::from(point) + 1)
                .collect(),
        })
    }

    /// The elements with these coordinates.
    pub fn elements(&self, coordinates: &[Vec<u32>]) -> Result<Vec<Element>> {
        let element = |coordinates: &Vec<u32>| match self {
            Self::Pc(group, _) => group.with_exponents(coordinates.iter().map(|&e| e.into())),
            Self::Permutation(group) => group.with_base_images(&from_zero(coordinates)),
        };
        let found: Option<_> = coordinates.iter().map(element).collect();
        found.ok_or_else(|| Error::input("an element does not lie in the group"))
    }
}
