//! Which abelian normal subgroup a branch is split along.

use hashbrown::HashMap;

use crate::character::Cycle;
use crate::group::{Conjugators, Element, Group, Subgroup};
use crate::runtime;

/// An abelian normal subgroup above `⟨z⟩`, which is larger than `⟨z⟩` if any is; and whether it holds the
/// commutator subgroup, which it does iff the group is metabelian.
///
/// A maximal one makes the descent short. But where kernels are wanted and the group is not
/// metabelian, the centre goes first: its sections are quotients, and a kernel is the cheaper to find
/// the smaller the quotient.
pub(super) fn choose(group: &dyn Group, cycle: Cycle, finds_kernels: bool) -> (Subgroup<'_>, bool) {
    // The derived series of a non-solvable group has long terms and no abelian one.
    let non_solvable = group.is_large() && group.proves_non_solvable();
    let derived = (!non_solvable).then(|| Subgroup::derived(group, group.generators()));
    if derived.as_ref().is_some_and(|derived| derived.order() == 1) {
        return (Subgroup::whole(group), true);
    }
    let metabelian = derived.as_ref().is_some_and(Subgroup::is_abelian);
    if finds_kernels && !metabelian && group.centralises(cycle.generator, group.generators()) {
        let centre = Subgroup::centre(group);
        if centre.order() > cycle.order {
            return (centre, metabelian);
        }
    }
    let mut abelian = derived.map_or_else(|| Subgroup::trivial(group), last_derived);
    // Commutators centralise a cyclic normal subgroup.
    abelian.extend(cycle.generator);
    if metabelian {
        make_self_centralising(&mut abelian);
    } else if abelian.order() == cycle.order && group.is_large() {
        make_maximal_by_classes(&mut abelian);
    } else {
        make_maximal(&mut abelian);
    }
    (abelian, metabelian)
}

/// The abelian term of the derived series, which is trivial if the group is not solvable.
fn last_derived(mut term: Subgroup) -> Subgroup {
    let (group, mut above) = (term.group(), term.group().order());
    while !term.is_abelian() {
        if term.order() == above {
            return Subgroup::trivial(group);
        }
        (above, term) = (term.order(), Subgroup::derived(group, term.generators()));
    }
    term
}

/// Enlarges an abelian subgroup above the commutators until it is its own centraliser. Any element that
/// centralises it keeps it abelian and normal, so the group need not be scanned.
fn make_self_centralising(abelian: &mut Subgroup) {
    let group = abelian.group();
    // With the subgroup, these generate the centraliser of its first `fixed` generators.
    let (mut centralising, mut fixed) = (group.generators().to_vec(), 0);
    loop {
        for &point in &abelian.generators()[fixed..] {
            stabilise(group, &mut centralising, point);
        }
        fixed = abelian.generators().len();
        let Some(x) = centralising.pop() else { return };
        abelian.extend(x);
    }
}

/// Replaces `generators`, whose actions on the conjugates of `point` commute, by generators of its
/// stabiliser, up to their commutators. The least power of each that keeps the point in its orbit under
/// the earlier ones gives one.
fn stabilise(group: &dyn Group, generators: &mut [Element], point: Element) {
    // The orbit, each member with an element that takes the point to it.
    let mut orbit: HashMap<_, _> = HashMap::from([(point, Element::IDENTITY)]);
    for generator in generators {
        let (mut power, mut new) = (*generator, Vec::new());
        *generator = loop {
            if let Some(&t) = orbit.get(&group.conjugate(point, power)) {
                break group.mul(power, group.inv(t));
            }
            new.extend(orbit.iter().map(|(&x, &t)| {
                runtime::checkpoint();
                (group.conjugate(x, power), group.mul(t, power))
            }));
            power = group.mul(power, *generator);
        };
        orbit.extend(new);
    }
}

/// Adjoins each class that keeps the subgroup abelian. One pass is enough, as a class that is refused
/// would be refused later too.
fn make_maximal(abelian: &mut Subgroup) {
    let group = abelian.group();
    let conjugators = Conjugators::new(group, group.generators());
    let (mut met, mut class) = (abelian.members().clone(), Vec::new());
    for x in group.elements() {
        runtime::checkpoint();
        if !met.contains(x) && !abelian.contains(x) && group.centralises(x, abelian.generators()) {
            class.clear();
            conjugators.extend_by_orbit(&mut class, x, |y| met.insert(y));
            if group.centralises(x, &class) {
                abelian.extend_normally(x, &conjugators);
            }
        }
    }
}

/// As [`make_maximal`], with the same result, where the derived series has added nothing to `⟨z⟩`. Then
/// most classes must be listed, and the group's tables do that with no product.
fn make_maximal_by_classes(abelian: &mut Subgroup) {
    let group = abelian.group();
    let conjugators = Conjugators::new(group, group.generators());
    let classes = group.classes();
    for class in classes.iter() {
        runtime::checkpoint();
        let x = classes.representative(class);
        if !abelian.contains(x)
            && group.centralises(x, abelian.generators())
            && group.centralises(x, classes.members(class))
        {
            abelian.extend_normally(x, &conjugators);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::examples::{metacyclic, special_linear, symmetric};

    #[test]
    fn the_scan_and_the_classes_give_one_maximal_subgroup() {
        let cases: [(&dyn Group, u64); 4] = [
            (&symmetric(4), 4),
            (&symmetric(5), 1),
            (&special_linear(5), 2),
            (&metacyclic(2, 16, 15, 8).unwrap(), 16),
        ];
        for (group, order) in cases {
            let (mut scanned, mut listed) = (Subgroup::trivial(group), Subgroup::trivial(group));
            make_maximal(&mut scanned);
            make_maximal_by_classes(&mut listed);
            assert_eq!(scanned.order(), order);
            assert_eq!(scanned.generators(), listed.generators());
        }
    }
}
