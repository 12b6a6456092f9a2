//! Abelian groups, from their invariants alone: `QG` is the sum of the `Q(ζ_m)` over the cyclic
//! quotients of order `m` (Perlis and Walker 1950).

use super::{Component, Source};
use crate::arithmetic::{AbelianGroup, CyclicQuotient, PrimePower, factor};
use crate::character::Cycle;
use crate::cyclotomic::{AbelianField, BrauerClass};
use crate::error::{Result, refuse};
use crate::group::{Group, PcGroup};
use crate::policy::LIMITS;
use crate::runtime;
use crate::shoda::{CyclicPair, Strength};

/// The direct sum of cyclic groups of these prime power orders, those of one prime side by side.
pub fn abelian_group(invariants: &[u64]) -> Result<AbelianGroup> {
    let mut group = AbelianGroup::TRIVIAL;
    for &order in invariants {
        let exponent = group.exponent();
        if order == 0
            || (order / num_integer::gcd(order, exponent)).saturating_mul(exponent)
                > AbelianField::MAX_CONDUCTOR
        {
            refuse!("the exponent of the group exceeds the limit of 2^40");
        }
        let after = group.factors().last().map_or(0, |last| last.prime);
        match factor(order)[..] {
            [primary @ PrimePower { prime, .. }] if prime >= after => group.push(primary),
            _ => {
                refuse!("the invariants must be prime powers, by ascending prime");
            }
        }
        LIMITS
            .pairs
            .check_components(group.count_galois_classes().round() as u128)?;
    }
    Ok(group)
}

/// One character for each component, larger kernel first.
pub fn cyclic_quotients(group: &AbelianGroup) -> Vec<CyclicQuotient> {
    let classes = group.galois_classes();
    let mut quotients = runtime::map(classes.count(), |i| group.quotient(&classes.get(i)));
    quotients.sort_by_key(|quotient| quotient.order);
    quotients
}

/// The components in the same order, for `listed` presented on the cyclic factors of `group`.
pub fn components(group: &AbelianGroup, listed: &PcGroup) -> Vec<Component> {
    let exponents = |vector: &[u64]| listed.with_exponents(vector.iter().copied());
    let element = |vector: &[u64]| exponents(vector).expect("the factors are the same");
    let component = |quotient: CyclicQuotient| {
        let splitting = group.kernel(&quotient, element);
        let kernel_order = listed.order() / quotient.order;
        let pair = CyclicPair {
            subgroup: listed.generators().to_vec(),
            kernel: splitting.kernel,
            kernel_order,
            cycle: Cycle::new(splitting.generator, quotient.order),
        };
        Component {
            degree: 1,
            class: BrauerClass::split(AbelianField::cyclotomic(quotient.order)),
            source: Source::Pair(pair.proved(Strength::ExtremelyStrong)),
            kernel_order: Some(kernel_order),
        }
    };
    cyclic_quotients(group).into_iter().map(component).collect()
}
