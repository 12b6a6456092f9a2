//! The subgroups in which witnesses are sought: extensions of a cyclic group by one of prime power order.

use std::cmp::Reverse;

use hashbrown::HashMap;

use crate::arithmetic::{Random, fill_multiples, primes};
use crate::character::Cycle;
use crate::group::{Element, Group, Subgroup};
use crate::runtime;

/// A conjugacy class of cyclic subgroups.
pub(super) struct CyclicClass {
    cycle: Cycle,
    /// The powers of the generator that are conjugate to it.
    conjugate_powers: Vec<Element>,
}

impl CyclicClass {
    /// If `y^g = z^h` for two generators `y` and `z` of the cycle, then `g h⁻¹` normalises it. Among random
    /// conjugates that happens after about the square root of the size of their class.
    fn normaliser<'a>(&self, group: &'a dyn Group) -> Subgroup<'a> {
        // It has one coset of the centraliser for each conjugate power.
        let classes = group.classes();
        let centraliser_order = group.order() / classes.size(classes.of(self.cycle.generator));
        let order = centraliser_order * self.conjugate_powers.len() as u64;
        if order == group.order() {
            return Subgroup::whole(group);
        }
        let mut normaliser = Subgroup::new(group, [self.cycle.generator]);
        let (mut conjugators, mut random) = (HashMap::new(), Random::default());
        while normaliser.order() < order {
            runtime::checkpoint();
            let y =
                self.conjugate_powers[random.below(self.conjugate_powers.len() as u64) as usize];
            let g = Element(random.below(group.order()) as u32);
            if let Some(h) = conjugators.insert(group.conjugate(y, g), g) {
                normaliser.extend(group.mul(g, group.inv(h)));
            }
        }
        normaliser
    }
}

/// All of them. Long cycles come first, as they have the small normalisers.
pub(super) fn cyclic_classes(group: &dyn Group) -> Vec<CyclicClass> {
    let classes = group.classes();
    let (mut met, mut found) = (runtime::filled(false, classes.count()), Vec::new());
    for class in classes.iter() {
        if met[class.index()] {
            continue;
        }
        let generator = classes.representative(class);
        let order = group.order_of(generator);
        let divisors: Vec<u64> = primes(order).collect();
        let mut powers = runtime::filled(Element::IDENTITY, order as usize);
        fill_multiples(&mut powers, 1, generator, |x, y| group.mul(x, y));
        let generating = runtime::select(0..powers.len(), |k| {
            let coprime = divisors.iter().all(|&p| !(k as u64).is_multiple_of(p));
            coprime.then(|| (powers[k], classes.of(powers[k])))
        });
        let mut conjugate_powers = Vec::new();
        for &(power, other) in &generating {
            met[other.index()] = true;
            conjugate_powers.extend((other == class).then_some(power));
        }
        found.push(CyclicClass {
            cycle: Cycle { generator, order },
            conjugate_powers,
        });
    }
    found.sort_by_key(|class| Reverse(class.cycle.order));
    found
}

/// The subgroups `⟨x⟩·P` up to conjugacy, where `x` has order prime to `q` and `P` is a Sylow
/// `q`-subgroup of the normaliser of `⟨x⟩`. By the induction theorem of Witt and Berman one of them holds
/// a witness (Olteanu 2007, Propositions 4 and 5).
pub(super) fn hyperelementary<'a>(
    group: &'a dyn Group,
    cyclic: &[CyclicClass],
    q: u64,
) -> impl Iterator<Item = Subgroup<'a>> {
    let regular = (cyclic.iter()).filter(move |class| !class.cycle.order.is_multiple_of(q));
    regular.map(move |class| {
        // The cycle goes first, so that its cosets are few and long.
        let sylow = class.normaliser(group).sylow(q);
        let generators = [&[class.cycle.generator], sylow.generators()].concat();
        Subgroup::new(group, generators)
    })
}

/// Those for all primes.
pub fn hyperelementary_subgroups(group: &dyn Group) -> impl Iterator<Item = Subgroup<'_>> {
    let cyclic = cyclic_classes(group);
    primes(group.order()).flat_map(move |q| Vec::from_iter(hyperelementary(group, &cyclic, q)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::examples::{metacyclic, special_linear, symmetric};

    #[test]
    fn collisions_give_the_normalisers_that_a_scan_gives() {
        let groups: [&dyn Group; 3] = [
            &symmetric(6),
            &special_linear(7),
            &metacyclic(6, 36, 7, 6).unwrap(),
        ];
        for group in groups {
            for class in cyclic_classes(group) {
                let cycle = Subgroup::new(group, [class.cycle.generator]);
                let scanned = Subgroup::whole(group).normaliser(&cycle);
                assert_eq!(class.normaliser(group).members(), scanned.members());
            }
        }
    }
}
