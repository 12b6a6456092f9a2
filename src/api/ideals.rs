//! Ideals of a group algebra, and their sums.

use serde::{Deserialize, Serialize};

use super::ring::InRing;
use crate::error::{Result, fault};
use crate::operations;
use crate::ring::GroupRing;
use crate::ring::regular::{Sides, SumOfTranslates, Summand, Translates};
use crate::wire::{Packed, Position, require};

/// It takes the next `count` generators.
#[derive(Deserialize)]
pub struct SummandRecord {
    sides: Sides,
    count: usize,
}

fn read<'a>(
    generators: &'a InRing,
    records: &[SummandRecord],
) -> Result<(GroupRing<'a>, Vec<Summand>)> {
    let (ring, generators) = generators.read()?;
    let (mut generators, mut summands) = (generators.into_iter(), Vec::new());
    for &SummandRecord { sides, count } in records {
        let own = Vec::from_iter(generators.by_ref().take(count));
        require(own.len() == count, "the generators of each ideal")?;
        summands.push(Summand::new(ring.group(), sides, own));
    }
    Ok((ring, summands))
}

/// See [`Translates`].
#[derive(Serialize)]
struct TranslatesRecord {
    letters: Packed,
    seeds: Vec<Position>,
    steps: Packed,
}

/// See [`SumOfTranslates`].
#[derive(Serialize)]
pub struct IdealBasis {
    parts: Vec<TranslatesRecord>,
    places: Vec<Position>,
}

impl IdealBasis {
    fn new(summands: &[Summand], basis: SumOfTranslates) -> Self {
        let step = |&(row, letter): &(usize, usize)| [row as u32 + 1, letter as u32 + 1];
        let part = |(summand, part): (&Summand, Translates)| TranslatesRecord {
            letters: Packed::new(summand.letters.iter().map(|x| x.iter().map(|i| i + 1))),
            seeds: part.seeds.into_iter().map(Position).collect(),
            steps: Packed::new(part.steps.iter().map(step)),
        };
        Self {
            parts: summands.iter().zip(basis.parts).map(part).collect(),
            places: basis.places.into_iter().map(Position).collect(),
        }
    }
}

#[derive(Serialize)]
pub struct IdealDimension {
    dimension: usize,
    basis: Option<IdealBasis>,
}

pub fn dimension(generators: InRing, summands: Vec<SummandRecord>) -> Result<IdealDimension> {
    let (ring, summands) = read(&generators, &summands)?;
    let components = || generators.group.components(None);
    let (dimension, basis) = operations::ideal_dimension(&ring, &components, &summands)?;
    let basis = basis.map(|basis| IdealBasis::new(&summands, basis));
    Ok(IdealDimension { dimension, basis })
}

/// For a sum of this `dimension`.
pub fn basis(
    generators: InRing,
    summands: Vec<SummandRecord>,
    dimension: usize,
) -> Result<IdealBasis> {
    let (ring, summands) = read(&generators, &summands)?;
    let basis = operations::ideal_basis(&ring, &summands, dimension)?;
    if basis.dimension() != dimension {
        return Err(fault(
            "an ideal does not have the dimension of its matrices",
        ));
    }
    Ok(IdealBasis::new(&summands, basis))
}
