//! The subgroups `⟨x⟩·P` for a Sylow subgroup `P` of the centraliser or the normaliser of `⟨x⟩`, and the
//! characters that they induce.

use std::ops::ControlFlow;

use super::clifford;
use super::functions::ClassFunctions;
use super::halt::Reached;
use super::local::{Batches, LocalCharacter, PresentedSubgroup};
use crate::arithmetic::{prime_part, primes};
use crate::chain::{ChainClasses, NormalSpace, Permutation};
use crate::error::Result;
use crate::group::Class;
use crate::policy::LIMITS;
use crate::runtime;

/// A subgroup that is yet to be found. These sort by their orders.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Plan {
    pub order: u128,
    pub prime: u64,
    /// The class of `x`, whose order is prime to `prime`.
    pub class: Class,
    normalising: bool,
}

impl Plan {
    /// The elementary subgroups at `p` that are not cyclic of order `p · |x|`, nor inside another.
    pub fn elementary(classes: &ChainClasses, p: u64) -> Vec<Self> {
        let sylow_order = |class| prime_part(classes.centraliser_order(class), p);
        let mut is_inside = runtime::filled(false, classes.count());
        for class in classes
            .iter()
            .filter(|&c| !classes.order(c).is_multiple_of(p))
        {
            for q in primes(classes.order(class)) {
                let power = classes.power(class, q);
                is_inside[power.index()] |= sylow_order(power) == sylow_order(class);
            }
        }
        let mut plans = Self::all(classes, p, false);
        plans.retain(|plan| sylow_order(plan.class) > p.into() && !is_inside[plan.class.index()]);
        plans
    }

    /// The subgroups among which every character has a witness at `q`, smallest first.
    pub fn hyperelementary(classes: &ChainClasses, q: u64) -> Vec<Self> {
        Self::all(classes, q, true)
    }

    fn all(classes: &ChainClasses, prime: u64, normalising: bool) -> Vec<Self> {
        let plan = |class| {
            let ambient_order = match normalising {
                true => classes.normaliser_order(class),
                false => classes.centraliser_order(class),
            };
            Self {
                order: u128::from(classes.order(class)) * prime_part(ambient_order, prime),
                prime,
                class,
                normalising,
            }
        };
        let cyclic = classes.cyclic_subgroups().into_iter();
        let regular = cyclic.filter(|&class| !classes.order(class).is_multiple_of(prime));
        let mut plans = Vec::from_iter(regular.map(plan));
        plans.sort_unstable();
        plans
    }

    pub fn generators(&self, classes: &ChainClasses) -> Result<Vec<Permutation>> {
        let ambient = match self.normalising {
            true => classes.normaliser(self.class)?,
            false => classes.centraliser(self.class)?,
        };
        let mut generators = vec![classes.representative(self.class)];
        generators.extend(ambient.sylow(self.prime)?.generators().cloned());
        Ok(generators)
    }

    /// Shows `visit` what one character from each Galois class induces, a few at a time, until it has enough. Of
    /// a Sylow subgroup of the whole group, it shows only what Clifford theory leaves to be done.
    pub fn induce(
        &self,
        functions: &ClassFunctions,
        visit: &mut dyn FnMut(Vec<LocalCharacter>) -> Reached<ControlFlow<()>>,
    ) -> Reached<()> {
        let classes = &functions.classes;
        let (generators, mut batches) = (self.generators(classes)?, Batches::new(functions, visit));
        let space = (self.class == Class::IDENTITY)
            .then(|| NormalSpace::new(classes, self.prime, LIMITS.normal_space.value()));
        let flow = match space.filter(|space| space.dimension() > 1) {
            Some(space) => clifford::induce(classes, &space, &generators, &mut batches)?,
            None => {
                let (subgroup, _) = PresentedSubgroup::new(classes.group(), &generators, &[])?;
                batches.add(&subgroup.group, &subgroup.class_sums(classes)?, self.order)?
            }
        };
        batches.finish(flow)
    }
}
