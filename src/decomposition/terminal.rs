//! Blocks in which the descent is stuck: `⟨z⟩` is a maximal abelian normal subgroup, but not its own
//! centraliser `T`. Their characters are induced from those of `T` over `z ↦ ζ_m`.

use hashbrown::HashMap;

use super::branch::Branch;
use super::brauer_witt::{self, RestrictedCharacter};
use super::component::{Component, Source};
use super::kernels;
use crate::arithmetic::{ReducedRoots, Residue, gcd, lcm, mul_mod};
use crate::character::{Cycle, InducedCharacter, TwistedClasses};
use crate::cyclotomic::AbelianField;
use crate::error::{Result, fault};
use crate::group::{Element, Subgroup};
use crate::runtime;
use crate::shoda::{self, ShodaPair, Sieve, Strength};

/// The components of a terminal branch.
///
/// A character with a (strong) Shoda pair has one above any abelian normal subgroup and inside the
/// stabiliser of a constituent there. So the descent has lost no pair, and `search` need only look in `T`.
pub(super) fn components(
    branch: &Branch,
    roots: &ReducedRoots,
    search: Option<Strength>,
) -> Result<Vec<Component>> {
    let (group, cycle) = (branch.group, branch.cycle);
    let centraliser = Subgroup::whole(group).filter(|x| group.commute(x, cycle.generator));
    let twisted = TwistedClasses::new(&centraliser, cycle, roots);
    let vectors = twisted.irreducibles()?;
    let orbits = galois_orbits(&centraliser, cycle, &twisted, &vectors)?;
    let chosen = Vec::from_iter(orbits.iter().map(|orbit| &vectors[orbit.0][..]));

    let induced = twisted.induce(&chosen);
    let requests = runtime::map(orbits.len(), |i| RestrictedCharacter {
        character: match centraliser.order() < group.order() {
            true => induced[i].reduce(group, group.classes(), roots),
            false => twisted.character(chosen[i]),
        },
        field: orbits[i].1.clone(),
    });
    let search = search.filter(|&wanted| wanted < Strength::ExtremelyStrong);
    let sieve = match search {
        Some(_) => Sieve::new(&centraliser, twisted.classes(), roots)?,
        None => None,
    };
    let pairs = runtime::map(orbits.len(), |i| {
        let (wanted, character) = (search?, twisted.character(chosen[i]));
        let (central, sieve) = (cycle.generator, sieve.as_ref());
        shoda::inducing_pair(&centraliser, central, sieve, &character, wanted)
    });
    let sources = pairs.into_iter().zip(induced).map(source);
    let classes = brauer_witt::brauer_classes(group, &requests)?;

    let component = |((request, class), source): ((&RestrictedCharacter, _), _)| Component {
        degree: request.character.degree(),
        class,
        source,
        kernel_order: None,
    };
    let parts = requests.iter().zip(classes).zip(sources);
    let mut components: Vec<Component> = parts.map(component).collect();
    if branch.situation.finds_kernels {
        let kernels = kernels::find(group, requests.len(), |i| &requests[i].character)?;
        for (kernel, component) in kernels.into_iter().zip(&mut components) {
            kernel.record(component);
        }
    }
    Ok(components)
}

/// The pair, if there is one. Normality in the branch says nothing yet of normality in the whole group.
fn source((pair, character): (Option<ShodaPair>, InducedCharacter)) -> Source {
    pair.map_or(Source::Character(character), |pair| {
        Source::Pair(pair.subgroups.proved(pair.strength.min(Strength::Strong)))
    })
}

/// One vector for each component, with the field of the character that it induces.
///
/// If `z^g = z^t`, then `ζ ↦ ζ^t` takes the character induced by `ψ` to the one induced by
/// `x ↦ ψ((g x g⁻¹)^t)`, which lies over `z ↦ ζ_m` again. Other `t` move every character of the branch.
fn galois_orbits(
    centraliser: &Subgroup,
    cycle: Cycle,
    twisted: &TwistedClasses,
    vectors: &[Vec<Residue>],
) -> Result<Vec<(usize, AbelianField)>> {
    let (group, m) = (centraliser.group(), cycle.order);
    let acting_as = |g| (group.conjugate(cycle.generator, g), group.inv(g));
    let by_image: HashMap<_, _> = (centraliser.right_transversal().into_iter())
        .map(acting_as)
        .collect();
    let conjugators: Vec<(u64, Element)> = (0..m)
        .zip(group.powers(cycle.generator))
        .filter_map(|(t, power)| Some((t, *by_image.get(&power)?)))
        .take(by_image.len())
        .collect();
    if conjugators.len() != by_image.len() {
        return Err(fault("the cyclic subgroup of a branch is not normal"));
    }
    let representatives: Vec<Element> = twisted.representatives().collect();
    let modulus = lcm(m, group.exponent_of(&representatives));
    let numbers: HashMap<&[Residue], usize> = vectors.iter().map(Vec::as_slice).zip(0..).collect();

    // Each automorphism with its permutation of the vectors, multiplied out from generators.
    let mut automorphisms = vec![(1 % modulus, (0..vectors.len()).collect::<Vec<_>>())];
    let mut listed = runtime::filled(false, modulus as usize);
    listed[automorphisms[0].0 as usize] = true;
    let lifts = |shift| conjugators.iter().map(move |&(t, g)| (shift + t, g));
    for (t, g) in (0..modulus).step_by(m as usize).flat_map(lifts) {
        if listed[t as usize] || gcd(t, modulus) != 1 {
            continue;
        }
        let moved = |&x: &Element| group.pow(group.conjugate(x, g), t);
        let points = Vec::from_iter(representatives.iter().map(moved));
        let image = |vector: &Vec<Residue>| {
            let values = Vec::from_iter(points.iter().map(|&x| twisted.value(vector, x)));
            numbers.get(&values[..]).copied()
        };
        let permutation: Vec<usize> = (vectors.iter().map(image).collect::<Option<_>>())
            .ok_or_else(|| fault("a Galois conjugate of a character is missing"))?;
        let mut next = 0;
        while let Some((s, earlier)) = automorphisms.get(next) {
            runtime::checkpoint();
            next += 1;
            let product = mul_mod(*s, t, modulus);
            if !std::mem::replace(&mut listed[product as usize], true) {
                automorphisms.push((product, earlier.iter().map(|&i| permutation[i]).collect()));
            }
        }
    }
    let is_least = |&i: &usize| automorphisms.iter().all(|(_, images)| images[i] >= i);
    let least = Vec::from_iter((0..vectors.len()).filter(is_least));
    let with_field = |orbit: usize| {
        let i = least[orbit];
        let fixing = automorphisms.iter().filter(|(_, images)| images[i] == i);
        let stabiliser = Vec::from_iter(fixing.map(|a| a.0));
        (i, AbelianField::fixed_by(modulus, &stabiliser))
    };
    Ok(runtime::map(least.len(), with_field))
}
