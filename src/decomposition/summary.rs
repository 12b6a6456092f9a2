//! The components of a rational group algebra as algebras, without their characters.

use num_bigint::BigUint;
use serde::Serialize;

use super::branch::Branch;
use super::component::Component;
use super::runs::Run;
use crate::group::Group;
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

    pub fn of_components(group: &dyn Group, components: &[Component]) -> Self {
        let algebra = |x: &Component| (1, x.degree, x.class.canonical());
        let runs = Run::join(components.iter().map(algebra));
        let strength = components.iter().map(Component::strength).min().flatten();
        Self::new(runs, strength, || {
            group.with_threads(|| Branch::whole(group, false).exponent())
        })
    }
}
