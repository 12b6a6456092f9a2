//! A linear character of a small subgroup that occurs in a character of a group that is not listed.

use super::Chains;
use super::induced::InducedModule;
use super::subgroups::{Candidate, Constituent};
use crate::arithmetic::{ReducedRoots, neg_mod, primes};
use crate::chain::{Chain, Permutation};
use crate::character::ReducedCharacter;
use crate::cyclotomic::{Cyclotomic, reduce_all};
use crate::error::Result;
use crate::group::Group;
use crate::runtime;
use crate::table::{ClassFunctions, Plan};

/// It is sought in so many chains, in each local subgroup up to this order.
const CHAINS: usize = 8;
const MAX_LOCAL_ORDER: u128 = 1 << 16;

/// Searching the chains of a subgroup costs about as much as so many look-ups of a class for each element.
const SEARCH_COST: u64 = 64;

/// So many random vectors more than the dimension fail to span a space once in `2^SPARE` times or less, if
/// they are evenly spread. Those of a character with few values are not, and may need twice as many.
const SPARE: u64 = 12;

pub struct Linear {
    pub order: u64,
    pub multiplicity: u64,
    /// Each member of the subgroup, with the logarithm of the inverse of its value.
    pub members: Vec<(Permutation, u64)>,
}

/// The number of random vectors for a space of this dimension.
fn side(dimension: u64) -> u64 {
    dimension.saturating_add(SPARE)
}

/// The look-ups for one generator.
pub fn lookups(dimension: u64, subgroup_order: u64) -> u64 {
    side(dimension)
        .saturating_pow(2)
        .saturating_mul(subgroup_order)
}

impl Linear {
    /// That of the samples for a character of this degree.
    pub fn side(&self, degree: u64) -> u64 {
        side(degree.saturating_mul(self.multiplicity))
    }

    /// One that `fits`, in the character with these values and this `degree`. The search ends at one that
    /// occurs once, or when it has cost as much as the samples for the best so far.
    pub fn find(
        functions: &ClassFunctions,
        character: &[Cyclotomic],
        degree: u64,
        fits: &dyn Fn(Constituent) -> bool,
    ) -> Result<Option<Self>> {
        let classes = &functions.classes;
        let mut plans = Vec::from_iter(
            primes(functions.exponent).flat_map(|q| Plan::hyperelementary(classes, q)),
        );
        plans.sort_unstable();
        let (mut best, mut cost, mut spent) = (None::<Self>, u64::MAX, 0);
        for plan in plans
            .iter()
            .take_while(|plan| plan.order <= MAX_LOCAL_ORDER)
        {
            if spent > cost || best.as_ref().is_some_and(|best| best.multiplicity == 1) {
                break;
            }
            spent += SEARCH_COST * plan.order as u64;
            let chain = Chain::generated(
                classes.group().degree(),
                &plan.generators(classes)?,
                plan.order,
            )?;
            let listed = chain.listed()?;
            let (group, permutation) = (&listed as &dyn Group, |x| {
                chain.element(listed.base_images(x))
            });
            let roots = ReducedRoots::new(Cyclotomic::common_order(character, group.order()));
            let values = reduce_all(character, &roots).expect("the values are integral");
            let representatives = Vec::from_iter(group.classes().representatives());
            let restriction = ReducedCharacter {
                values: runtime::map(representatives.len(), |i| {
                    values[classes.of(&permutation(representatives[i])).index()]
                }),
                classes: group.classes(),
                roots: &roots,
            };
            let chains = Chains::from_below(group);
            let mut links = Vec::from_iter((0..CHAINS).flat_map(|chain| chains.get(chain)));
            links.push(chains.top());
            links.sort_by_key(|link| link.order);
            for link in links {
                let cost_of = |linear: Constituent| {
                    lookups(degree.saturating_mul(linear.multiplicity), link.order)
                };
                let candidate =
                    (lookups(degree, link.order) < cost).then(|| Candidate::new(group, &link));
                while let Some((linear, pair)) = (candidate.as_ref())
                    .and_then(|x| x.find(&restriction, &|x| fits(x) && cost_of(x) < cost))
                {
                    let module = InducedModule::new(group, &pair);
                    let member = |h| {
                        let place = module.place(h);
                        (place.coset == 0).then(|| {
                            (
                                permutation(h),
                                neg_mod(place.logarithm.into(), linear.order),
                            )
                        })
                    };
                    cost = cost_of(linear);
                    best = Some(Self {
                        order: linear.order,
                        multiplicity: linear.multiplicity,
                        members: group.elements().filter_map(member).collect(),
                    });
                }
            }
        }
        Ok(best)
    }
}
