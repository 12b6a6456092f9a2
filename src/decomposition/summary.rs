//! The components of a rational group algebra as algebras, without their characters.

use num_bigint::BigUint;
use serde::Serialize;

use super::branch::Branch;
use super::component::{Component, Rank};
use super::descent::Descent;
use super::runs::Run;
use crate::error::Result;
use crate::group::Group;
use crate::runtime::Tally;
use crate::shoda::Strength;
use crate::wire::Integers;

#[derive(Serialize)]
pub struct Summary {
    /// In the documented order, with canonical classes.
    pub runs: Vec<Run>,
    /// That of the group, or 1 if all are split.
    #[serde(with = "Integers")]
    pub exponent: BigUint,
    /// Each is known to have a pair this strong. Whether all have an extremely strong one is always known.
    pub strength: Option<Strength>,
}

impl Summary {
    pub fn new<N: Into<BigUint>>(
        runs: Vec<Run>,
        strength: Option<Strength>,
        exponent: impl FnOnce() -> N,
    ) -> Self {
        let split = runs.iter().all(|run| run.class.is_split());
        let exponent = if split { 1u8.into() } else { exponent().into() };
        Self {
            runs,
            exponent,
            strength,
        }
    }

    /// A component is counted and let go as soon as its kernel is known. There may be nearly as many
    /// as elements.
    pub fn of_group(group: &dyn Group) -> Result<Self> {
        group.with_threads(|| {
            let (whole, tally) = (Branch::whole(group, true), Tally::default());
            let count = |component: &Component| tally.add((component.rank(), component.strength()));
            let open = Descent::run(&whole, None, &|part| {
                let settled = part.extract_if(.., |component| component.kernel_order.is_some());
                settled.for_each(|component| count(&component));
                part.shrink_to_fit();
            })?;
            open.iter().for_each(count);
            let counts = tally.into_counts();
            let strength = counts.keys().map(|&(_, strength)| strength).min().flatten();
            let algebra = |((rank, _), count): ((Rank, _), _)| (count, rank.degree, rank.class);
            Ok(Self::new(
                Run::join(counts.into_iter().map(algebra)),
                strength,
                || whole.exponent(),
            ))
        })
    }

    pub fn of_components(group: &dyn Group, components: &[Component]) -> Self {
        let runs = Run::join(
            components
                .iter()
                .map(|x| (1, x.degree, x.class.canonical())),
        );
        let strength = components.iter().map(Component::strength).min().flatten();
        Self::new(runs, strength, || {
            group.with_threads(|| Branch::whole(group, false).exponent())
        })
    }
}
