//! The irreducible characters of a group that is not listed (Unger 2006).
//!
//! The characters induced from elementary subgroups span all virtual characters (Brauer). Those from
//! cyclic subgroups already span a lattice of full rank (Artin), and the subgroups `⟨x⟩ × P` for a
//! prime `p` make its index prime to `p`. They are taken smallest first, as far as they are needed.

use super::subgroups::{Plan, induce};
use crate::arithmetic::{Field, ReducedRoots, Residue, divisors, primes};
use crate::chain::ChainClasses;
use crate::character::{CharacterLattice, Values};
use crate::decomposition::strong_pairs;
use crate::error::Result;
use crate::group::Class;
use crate::runtime;

/// One irreducible character from each Galois class. `None` if they need a subgroup too large to list,
/// or if lattice reduction does not find them.
pub fn irreducibles(classes: &ChainClasses, roots: &ReducedRoots) -> Result<Option<Vec<Values>>> {
    let mut lattice = CharacterLattice::new(classes, roots.field);
    let trivial = vec![roots.field.one(); classes.count()];
    let from_cycles = maximal_cycles(classes).into_iter();
    let from_cycles = from_cycles.flat_map(|class| induced_from_cycle(classes, roots, class));
    if lattice
        .extend([trivial].into_iter().chain(from_cycles))
        .is_none()
    {
        return Ok(None);
    }

    let at_prime = |p| Plan::elementary(classes, p);
    let mut plans = Vec::from_iter(primes(classes.exponent()).flat_map(at_prime));
    plans.sort_unstable();
    let mut saturated = Vec::new();
    for plan in plans {
        if saturated.contains(&plan.prime) || lattice.is_saturated_at(plan.prime) {
            saturated.push(plan.prime);
            continue;
        }
        let Some(subgroup) = plan.list(classes)? else {
            break;
        };
        // A nilpotent group has a strong pair for each Galois class of its characters.
        let (group, components) = (subgroup.group(), strong_pairs(subgroup.group())?);
        runtime::demand_room::<Residue>(components.len() * classes.count());
        let induced = runtime::map(components.len(), |i| {
            let theta = components[i].character();
            subgroup.induce(&theta.reduce(group, group.classes(), roots))
        });
        if lattice.extend(induced).is_none() {
            return Ok(None);
        }
    }
    let complete = lattice.reduce(true).is_some() && lattice.is_complete();
    Ok(complete.then(|| lattice.galois_representatives()))
}

/// A generator of each maximal cyclic subgroup up to conjugacy, the longest first.
fn maximal_cycles(classes: &ChainClasses) -> Vec<Class> {
    let mut is_power = runtime::filled(false, classes.count());
    for class in classes.iter() {
        primes(classes.order(class)).for_each(|p| is_power[classes.power(class, p).index()] = true);
    }
    let mut maximal = classes.cyclic_subgroups();
    maximal.retain(|class| !is_power[class.index()]);
    maximal.sort_by_key(|&class| std::cmp::Reverse(classes.order(class)));
    maximal
}

/// Up to Galois conjugacy, the characters induced from the cyclic subgroup of a class.
fn induced_from_cycle(classes: &ChainClasses, roots: &ReducedRoots, class: Class) -> Vec<Values> {
    let n = classes.order(class);
    let of_order = |d| {
        let powers = (0..n).map(|i| classes.power(class, i));
        let values = roots.powers(roots.root(d, 1));
        induce(classes, roots, n, powers.zip(values))
    };
    divisors(n).into_iter().map(of_order).collect()
}
