//! The representations of a character that has no known strong Shoda pair.

use num_bigint::BigUint;

use super::{Builder, Factors};
use crate::arithmetic::{FiniteField, Random, ReducedRoots, gcd};
use crate::decomposition::Component;
use crate::error::{Result, fault};
use crate::group::Element;
use crate::idempotents::central::ComplexIdempotent;
use crate::idempotents::scalars::Scalars;
use crate::representation::Images;
use crate::representation::induced::InducedModule;
use crate::representation::spin::{MAX_CUTS, cut, spin};
use crate::representation::subgroups::{Candidate, Chains, Constituent};
use crate::shoda::CyclicPair;

/// A chain of subgroups is estimated to cost as much as spinning a module for which the square of the degree
/// times the dimension is this multiple of the group's order.
const CHAIN_COST: u64 = 500;

/// A constituent that occurs more than once is estimated to take so many spins.
const CUTS: u64 = 4;

/// The central idempotent takes a vector of the induced module into a sum of copies of the simple one.
/// If it spans more than one copy, it is [`cut`] until it does not.
pub(super) fn representations<E: FiniteField>(
    builder: &Builder<E>,
    factors: &Factors,
    generators: &[Element],
) -> Result<Vec<Images<E::Element>>> {
    let (group, field, component) = (builder.group, builder.field, factors.component);
    let pair = small_module(builder.chains, component, &field.size())?;
    let module = InducedModule::new(group, &pair);
    let (m, idempotent) = (module.order, ComplexIdempotent::new(group, component));
    let root = builder
        .root(m)
        .expect("the constituent lies over the field");
    let reduce = builder
        .scalars
        .trace(idempotent.order, component.class.centre());
    let representation = |&t: &u64| {
        let t = factors.unit(t, idempotent.order);
        let values = Vec::from_iter(idempotent.coefficients.iter().map(|value| reduce(value, t)));
        let coefficient = |g| values[idempotent.label(group, g).index()].clone();
        // Some conjugate of the linear character lies under this conjugate of the character.
        let projection = |s: u64| {
            let powers = field.powers(&field.pow(&root, s), m as usize);
            let vector = module.image_of_first(field, &powers, coefficient);
            (!vector.iter().all(|x| field.is_zero(x))).then_some((powers, vector))
        };
        let (powers, mut vector) = (1..=m).filter(|&s| gcd(s, m) == 1).find_map(projection)?;
        let action = |&g: &Element| module.action(g, |j| powers[j as usize].clone());
        let [own, wanted] =
            [group.generators(), generators].map(|list| Vec::from_iter(list.iter().map(action)));
        let mut random = Random::default();
        (0..MAX_CUTS).find_map(|round| {
            if round > 0 {
                let draw =
                    |random: &mut Random| action(&Element(random.below(group.order()) as u32));
                vector = cut(field, &vector, 3 + round, &mut random, draw)?;
            }
            spin(field, &vector, factors.degree(), &own, &wanted)
        })
    };
    let found: Option<_> = factors.exponents.iter().map(representation).collect();
    found.ok_or_else(|| fault("an induced module does not hold its simple module"))
}

/// A linear character over the field of this `size` that lies under the component's, on a large subgroup. The centre
/// of the group has one, and each chain starts there.
fn small_module(chains: &Chains, component: &Component, size: &BigUint) -> Result<CyclicPair> {
    let (group, order) = (chains.group(), chains.group().order());
    let roots = ReducedRoots::new(order);
    let character = component.character().reduce(group, group.classes(), &roots);
    let fits = |linear: Constituent| (size - 1u8) % linear.order == BigUint::ZERO;
    let (mut best, mut cost, mut chain) = (None, u64::MAX, 0);
    while chain == 0 || best.is_some() && cost / CHAIN_COST >= chain * order {
        for link in chains.get(chain as usize).iter().rev() {
            let spin = order / link.order * component.degree.pow(2);
            if spin < cost
                && let Some((linear, pair)) = Candidate::new(group, link).find(&character, &fits)
            {
                let total = spin * if linear.multiplicity == 1 { 1 } else { CUTS };
                if total < cost {
                    (best, cost) = (Some(pair), total);
                }
            }
        }
        chain += 1;
    }
    best.ok_or_else(|| fault("the centre does not act by scalars"))
}
