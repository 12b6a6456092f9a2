//! The forms in which GAP writes down a group.

use serde::Deserialize;

use crate::chain::Chain;
use crate::chain::Permutation;
use crate::decomposition::abelian::abelian_group;
use crate::decomposition::{Listed, Numbered};
use crate::error::Result;
use crate::group::{PcPresentation, PermutationGroup};

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "camelCase")]
pub enum Encoding {
    Pc(PcPresentation),
    /// It is listed only for a call that needs the elements.
    Presented(PcPresentation),
    /// Those of an abelian group, of which the same holds.
    Invariants(Vec<u64>),
    Permutations(BasedGroup),
}

/// Its points count from 1.
#[derive(Deserialize, PartialEq)]
pub struct BasedGroup {
    generators: Vec<Permutation>,
    base: Vec<u32>,
    order: u64,
}

pub fn from_zero(points: &[u32]) -> Vec<u32> {
    points.iter().map(|point| point.wrapping_sub(1)).collect()
}

impl Encoding {
    pub fn list(&self) -> Result<Listed> {
        match self {
            Self::Pc(presentation) => Listed::pc(presentation, false),
            Self::Presented(presentation) => Listed::pc(presentation, true),
            Self::Invariants(invariants) => Listed::abelian(abelian_group(invariants)?),
            Self::Permutations(group) => {
                let base = from_zero(&group.base);
                let group = PermutationGroup::new(&group.generators, &base, group.order)?;
                Ok(Listed::new(Numbered::Permutations(group), None))
            }
        }
    }

    /// The memory that it takes, where that may be much.
    pub fn bytes(&self) -> u64 {
        let Self::Permutations(group) = self else {
            return 0;
        };
        let degree = group.generators.first().map_or(0, Permutation::degree);
        (size_of::<u32>() * degree * group.generators.len()) as u64
    }
}

/// A permutation group that is never listed.
#[derive(Deserialize, PartialEq)]
pub struct LargeGroup {
    pub generators: Vec<Permutation>,
    pub order: u128,
}

impl LargeGroup {
    pub fn chain(&self) -> Result<Chain> {
        Chain::checked(&self.generators, self.order)
    }
}
