//! The components of a group algebra in outline: each as an algebra, with what fixes its place in the
//! list and in that of a direct product. This is all that is known of a group that is not listed.
//!
//! | file | the group |
//! |---|---|
//! | [`induction`] | any permutation group, by its characters |
//! | [`partitions`] | a symmetric or alternating group |
//! | [`product`] | a direct product, from the outlines of its factors |
//! | [`listed`] | a small factor |
//! | [`solvable`] | a large solvable factor |

pub mod induction;
pub mod listed;
pub mod partitions;
pub mod product;
pub mod solvable;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::cyclotomic::BrauerClass;
use crate::decomposition::{Run, Summary, check_dimension};
use crate::error::{Error, Result};
use crate::shoda::Strength;
use crate::wire::{Integers, expected};

/// The component of a character `χ`. These sort into the documented order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Shape {
    /// Whether it has no extremely strong pair.
    pub late: bool,
    /// The order of `G / ker χ`.
    #[serde(with = "Integers")]
    pub image_order: BigUint,
    #[serde(with = "Integers")]
    pub degree: BigUint,
    /// The least of its conjugates.
    pub class: BrauerClass,
    /// The order of the centre of `G / ker χ`, which acts by scalars.
    pub scalars: u64,
}

/// The components of `QG`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "OutlineRecord", try_from = "OutlineRecord")]
pub struct Outline {
    pub counts: BTreeMap<Shape, u64>,
    /// That of the group.
    pub exponent: BigUint,
}

#[derive(Serialize, Deserialize)]
struct OutlineRecord {
    shapes: Vec<Shape>,
    counts: Vec<u32>,
    #[serde(with = "Integers")]
    exponent: BigUint,
}

impl From<Outline> for OutlineRecord {
    fn from(outline: Outline) -> Self {
        Self {
            counts: outline.counts.values().map(|&n| n as u32).collect(),
            shapes: outline.counts.into_keys().collect(),
            exponent: outline.exponent,
        }
    }
}

impl TryFrom<OutlineRecord> for Outline {
    type Error = Error;

    fn try_from(record: OutlineRecord) -> Result<Self> {
        let (shapes, counts) = (record.shapes, record.counts);
        let fits = |x: &Shape| x.class.centre().roots_of_unity().is_multiple_of(x.scalars);
        let counted = counts.len() == shapes.len() && !counts.contains(&0);
        if shapes.is_empty() || !counted || !shapes.iter().all(fits) {
            return Err(expected("an outline"));
        }
        let counts = counts.into_iter().map(u64::from);
        Ok(Self::new(shapes.into_iter().zip(counts), record.exponent))
    }
}

impl Outline {
    pub fn new(shapes: impl IntoIterator<Item = (Shape, u64)>, exponent: BigUint) -> Self {
        let mut counts = BTreeMap::new();
        for (mut shape, count) in shapes {
            shape.class = shape.class.canonical();
            let total: &mut u64 = counts.entry(shape).or_default();
            *total = total.saturating_add(count);
        }
        Self { counts, exponent }
    }

    /// The number of components.
    pub fn count(&self) -> u64 {
        (self.counts.values().copied()).fold(0, u64::saturating_add)
    }

    /// The dimension of the algebra, which is the order of the group.
    pub fn dimension(&self) -> BigUint {
        let of_run = |(shape, &count): (&Shape, &u64)| {
            &shape.degree * &shape.degree * shape.class.centre().degree() * count
        };
        self.counts.iter().map(of_run).sum()
    }

    /// This outline, if it has the dimension that it must have.
    pub fn checked(self, order: &BigUint) -> Result<Self> {
        check_dimension(&self.dimension(), order).map(|()| self)
    }

    pub fn summary(self) -> Summary {
        let early = self.counts.keys().all(|shape| !shape.late);
        let run = |(shape, count): (Shape, u64)| (count as u32, shape.degree, shape.class);
        let runs = Run::join(self.counts.into_iter().map(run));
        Summary::new(runs, early.then_some(Strength::ExtremelyStrong), || {
            self.exponent
        })
    }
}
