//! The exhaustive search for a subgroup from which a character is induced.

use std::collections::{HashMap, HashSet};

use super::sieve::SubgroupBounds;
use super::{CyclicPair, ShodaPair, Sieve, Strength};
use crate::arithmetic::{Random, Residue, factor, primes};
use crate::character::ReducedCharacter;
use crate::group::{Class, Conjugators, Element, ElementSet, Subgroup};
use crate::runtime;

/// A pair of at least the strength `wanted` whose linear character induces `character`, if there is
/// one; a strong pair is preferred. `character` belongs to `ambient`, in which `central` is central,
/// and induces irreducibly to the whole group, in which the strength is judged. The `sieve` is that of
/// `ambient`.
pub fn inducing_pair(
    ambient: &Subgroup,
    central: Element,
    sieve: Option<&Sieve>,
    character: &ReducedCharacter,
    wanted: Strength,
) -> Option<ShodaPair> {
    let (group, classes) = (ambient.group(), character.classes);
    let order = ambient.order() / character.degree();
    if character.is_trivial() && ambient.order() == group.order() {
        return Some(CyclicPair::trivial(group).proved(Strength::ExtremelyStrong));
    }
    // An induced character vanishes on the elements that have no conjugate in the subgroup.
    let mut support = classes
        .iter()
        .filter(|&class| character.on(class) != Residue::ZERO);
    if support.any(|class| group.pow(classes.representative(class), order) != Element::IDENTITY) {
        return None;
    }
    let SubgroupBounds { core, room } = match sieve {
        Some(sieve) => sieve.bounds(character)?,
        None => SubgroupBounds {
            core: Vec::new(),
            room: classes.iter().map(|class| classes.size(class)).collect(),
        },
    };
    // Up to conjugacy the subgroup holds any one Sylow subgroup for a prime outside its index.
    let full = factor(order)
        .into_iter()
        .filter(|f| !character.degree().is_multiple_of(f.prime));
    let mut start = full
        .max_by_key(|f| f.power)
        .map_or(Subgroup::trivial(group), |f| ambient.sylow(f.prime));
    start.extend(central);
    start.extend_by_all(core.iter().flat_map(|&c| classes.members(c)).copied());
    if !order.is_multiple_of(start.order()) {
        return None;
    }

    let mut search = PairSearch {
        ambient,
        character,
        order,
        room,
        seen: HashSet::new(),
        plain: None,
    };
    let strong = search.visit(&start);
    let plain = search.plain.filter(|_| wanted == Strength::Plain);
    strong.or(plain.map(|pair| pair.proved(Strength::Plain)))
}

struct PairSearch<'a> {
    ambient: &'a Subgroup<'a>,
    character: &'a ReducedCharacter<'a>,
    /// The order of the subgroup sought.
    order: u64,
    /// The most elements that it can have in each class.
    room: Vec<u64>,
    seen: HashSet<ElementSet>,
    /// The first pair met that is not strong.
    plain: Option<CyclicPair>,
}

impl<'a> PairSearch<'a> {
    /// Looks for a strong pair above `subgroup`, on which the character must have a linear constituent.
    fn visit(&mut self, subgroup: &Subgroup<'a>) -> Option<ShodaPair> {
        let (group, generators) = (subgroup.group(), subgroup.generators());
        if !self.seen.insert(subgroup.members().clone()) {
            return None;
        }
        let mut room = self.room.clone();
        for &x in subgroup.elements() {
            let left = &mut room[self.character.classes.of(x).index()];
            *left = left.checked_sub(1)?;
        }
        let (character, derived) = (self.character, Subgroup::derived(group, generators));
        if !character.has_fixed_vector(&derived) {
            return None;
        }
        let Some(p) = primes(self.order / subgroup.order()).next_back() else {
            let on_coset = |t| character.sum_of_multiples(group, t, derived.elements());
            return character.find_linear_constituent(&derived, generators, on_coset, |linear| {
                let pair = CyclicPair::from_character(generators, linear);
                let strength = pair
                    .strength(group)
                    .expect("a constituent of the right index induces the character");
                if strength >= Strength::Strong {
                    return Some(pair.proved(strength));
                }
                self.plain.get_or_insert(pair);
                None
            });
        };
        let mut cosets = subgroup.members().clone();
        self.growths(subgroup, p, &room).into_iter().find_map(|x| {
            if cosets.contains(x) || !self.may_join(subgroup, x) {
                return None;
            }
            group.for_each_multiple(x, subgroup.elements(), |y| _ = cosets.insert(y));
            self.visit(&subgroup.joined_within(x, self.order)?)
        })
    }

    /// False if a short random walk in the span of `subgroup` and `x` meets a class that is ruled out.
    fn may_join(&self, subgroup: &Subgroup, x: Element) -> bool {
        let (group, mut random, mut word) = (subgroup.group(), Random::default(), x);
        (0..24).all(|_| {
            let member = subgroup.elements()[random.below(subgroup.order()) as usize];
            word = group.mul(group.mul(word, member), x);
            self.room[self.character.classes.of(word).index()] > 0
        })
    }

    /// Up to conjugacy, the elements that extend a Sylow `p`-subgroup of `subgroup` by one step, in the
    /// classes that have `room`. An overgroup with a larger `p`-part holds one of them, so perfect
    /// subgroups are reached too.
    fn growths(&self, subgroup: &Subgroup<'a>, p: u64, room: &[u64]) -> Vec<Element> {
        let (group, classes) = (subgroup.group(), self.character.classes);
        let sylow = subgroup.sylow(p);
        let met: HashSet<Class> = sylow.elements().iter().map(|&x| classes.of(x)).collect();
        let may_grow = |&class: &Class| {
            let power = group.pow(classes.representative(class), p);
            room[class.index()] > 0 && met.contains(&classes.of(power))
        };
        let symmetries = symmetries(&symmetries(self.ambient, subgroup), &sylow);
        let symmetries = Conjugators::new(group, symmetries.generators());
        let mut tried = subgroup.members().clone();
        let (mut growths, mut orbit) = (Vec::new(), Vec::new());
        for &x in (classes.iter().filter(may_grow)).flat_map(|class| classes.members(class)) {
            runtime::checkpoint();
            if !tried.contains(x) && sylow.contains(group.pow(x, p)) && sylow.is_normalised_by(x) {
                growths.push(x);
                for power in group.powers(x).take(p as usize).skip(1) {
                    for &y in sylow.elements() {
                        orbit.clear();
                        symmetries
                            .extend_by_orbit(&mut orbit, group.mul(power, y), |z| tried.insert(z));
                    }
                }
            }
        }
        growths
    }
}

/// The normaliser of a subgroup `U` of `ambient`, or now and then a part of it, which serves as well.
///
/// If `U` has few conjugates, random elements normalise it often enough. If not, `U^g = U^h` happens
/// after about the square root of their number, and then `g h⁻¹` does.
fn symmetries<'a>(ambient: &Subgroup<'a>, subgroup: &Subgroup<'a>) -> Subgroup<'a> {
    const HITS: usize = 5;
    if (ambient.generators().iter()).all(|&g| subgroup.is_normalised_by(g)) {
        return ambient.clone();
    }
    let (group, mut random) = (ambient.group(), Random::default());
    let samples = std::iter::repeat_with(|| {
        runtime::checkpoint();
        ambient.elements()[random.below(ambient.order()) as usize]
    });
    let mut conjugators = HashMap::new();
    let candidate = |g| {
        if ambient.order() / subgroup.order() <= subgroup.order().pow(2) {
            return Some(g);
        }
        let code = |&x: &Element| Random::new(group.conjugate(x, g).0.into()).below(u64::MAX);
        let codes = subgroup.elements().iter().map(code);
        let h = conjugators.insert(codes.fold(0, u64::wrapping_add), g)?;
        Some(group.mul(g, group.inv(h)))
    };
    let hits = (samples.filter_map(candidate)).filter(|&x| subgroup.is_normalised_by(x));
    let mut found = subgroup.clone();
    found.extend_by_all(hits.take(HITS));
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::ReducedRoots;
    use crate::character::{Cycle, TwistedClasses};
    use crate::group::Group;
    use crate::group::examples::{special_linear, symmetric};

    #[test]
    fn the_sieve_loses_no_pair_and_rules_out_most_others() {
        for group in [symmetric(7), special_linear(17)] {
            let (whole, roots) = (Subgroup::whole(&group), ReducedRoots::new(group.order()));
            let twisted = TwistedClasses::new(&whole, Cycle::TRIVIAL, &roots);
            let sieve = Sieve::new(&whole, twisted.classes(), &roots)
                .unwrap()
                .unwrap();
            let (mut monomial, mut ruled_out, mut others) = (0, 0, 0);
            for vector in twisted.irreducibles().unwrap() {
                let chi = twisted.character(&vector);
                let find = |sieve| {
                    inducing_pair(&whole, Element::IDENTITY, sieve, &chi, Strength::Plain)
                        .map(|pair| pair.strength)
                };
                assert_eq!(find(Some(&sieve)), find(None));
                match (find(Some(&sieve)), sieve.bounds(&chi)) {
                    (Some(_), _) => monomial += 1,
                    (None, None) => ruled_out += 1,
                    (None, Some(_)) => others += 1,
                }
            }
            assert!(monomial >= 2 && ruled_out > 2 * others);
        }
    }
}
