//! The descent and the witnesses, on groups built without GAP.

use super::branch::Branch;
use super::brauer_witt::{RestrictedCharacter, Witnesses};
use super::hyperelementary::{cyclic_classes, hyperelementary};
use super::*;
use crate::arithmetic::ReducedRoots;
use crate::cyclotomic::Prime;
use crate::group::examples::{metacyclic, on_vectors, special_linear, symmetric};
use crate::group::{Group, PermutationGroup};
use crate::shoda::Strength;

/// `(degree, degree of the centre, Schur index)` for each component.
fn shape(group: &dyn Group) -> Vec<(u64, u64, u64)> {
    let describe = |c: Component| (c.degree, c.class.centre().degree(), c.class.index());
    components(group, None)
        .unwrap()
        .into_iter()
        .map(describe)
        .collect()
}

/// `(C_p × Q8) ⋊ C_n`, for `3 | n` and a unit `r` of order dividing `n`, on `9 + p + n` points.
fn twisted_tetrahedral(p: u32, r: u32, n: u32) -> PermutationGroup {
    let join = |matrix, scale: u32, shift: u32, step: u32| {
        let line = (0..p).map(|x| 9 + (x * scale + shift) % p);
        let cycle = (0..n).map(|x| 9 + p + (x + step) % n);
        let plane = on_vectors(3, matrix).images().to_vec();
        plane.into_iter().chain(line).chain(cycle).collect()
    };
    let generators = [join([1, 1, 0, 1], r, 0, 1), join([0, 1, 2, 0], 1, 1, 0)];
    PermutationGroup::new(&generators, &[1, 3, 9, 10, 9 + p], u64::from(8 * p * n)).unwrap()
}

#[test]
fn small_groups_have_their_known_components() {
    assert_eq!(
        shape(&metacyclic(2, 4, 3, 2).unwrap()),
        [(1, 1, 1), (1, 1, 1), (1, 1, 1), (1, 1, 1), (2, 1, 2)]
    );
    assert_eq!(
        shape(&symmetric(4)),
        [(1, 1, 1), (1, 1, 1), (2, 1, 1), (3, 1, 1), (3, 1, 1)]
    );
    assert_eq!(
        shape(&special_linear(3)),
        [(1, 1, 1), (1, 2, 1), (3, 1, 1), (2, 1, 2), (2, 2, 1)]
    );
    assert_eq!(
        shape(&special_linear(5))[4..],
        [(2, 2, 2), (4, 1, 2), (6, 1, 2)]
    );
}

#[test]
fn the_summary_counts_the_components_in_their_order() {
    let groups: [&dyn Group; 4] = [
        &symmetric(4),
        &special_linear(7),
        &metacyclic(144, 13, 2, 0).unwrap(),
        &twisted_tetrahedral(13, 2, 144),
    ];
    for group in groups {
        let summary = Summary::of_components(group, &components(group, None).unwrap());
        let listed = components(group, None).unwrap();
        let counted = (summary.runs.iter())
            .flat_map(|run| vec![(run.degree.clone(), run.class.clone()); run.count as usize]);
        assert!(
            counted.eq(listed
                .iter()
                .map(|c| (c.degree.into(), c.class.canonical())))
        );
        assert_eq!(summary.runs, Summary::of_components(group, &listed).runs);
        assert_eq!(
            summary.strength,
            listed.iter().map(Component::strength).min().flatten()
        );
    }
}

#[test]
fn the_exponent_is_that_of_all_elements() {
    let groups: [&dyn Group; 7] = [
        &symmetric(4),
        &symmetric(7),
        &special_linear(7),
        &metacyclic(2, 16, 7, 0).unwrap(),
        &metacyclic(6, 36, 7, 6).unwrap(),
        &metacyclic(144, 13, 2, 0).unwrap(),
        &twisted_tetrahedral(5, 2, 48),
    ];
    for group in groups {
        let order = |x| 1 + group.powers(x).skip(1).take_while(|y| y.0 != 0).count() as u64;
        let expected = group.elements().map(order).fold(1, num_integer::lcm);
        for finds_kernels in [false, true] {
            assert_eq!(Branch::whole(group, finds_kernels).exponent(), expected);
        }
    }
}

#[test]
fn every_pair_has_the_strength_that_it_claims() {
    let groups: [&dyn Group; 4] = [
        &symmetric(4),
        &symmetric(6),
        &special_linear(7),
        &twisted_tetrahedral(7, 2, 9),
    ];
    for group in groups {
        for component in components(group, Some(Strength::Plain)).unwrap() {
            if let Source::Pair(pair) = &component.source {
                assert_eq!(pair.subgroups.strength(group), Some(pair.strength));
            }
        }
    }
}

#[test]
fn all_witnesses_agree_with_the_class_and_the_real_place_with_the_indicator() {
    let groups: [&dyn Group; 6] = [
        &special_linear(5),
        &special_linear(7),
        &metacyclic(144, 13, 2, 0).unwrap(),
        &twisted_tetrahedral(7, 2, 9),
        &twisted_tetrahedral(5, 2, 48),
        &twisted_tetrahedral(13, 2, 144),
    ];
    let (mut with_pair, mut without) = (Vec::new(), Vec::new());
    for group in groups {
        let (classes, roots) = (group.classes(), ReducedRoots::new(group.order()));
        let all = components(group, Some(Strength::Strong)).unwrap();
        let request = |c: &Component| RestrictedCharacter {
            character: c.character().reduce(group, classes, &roots),
            field: c.class.centre().clone(),
        };
        let requests: Vec<_> = all.iter().map(request).collect();
        for (component, request) in all.iter().zip(&requests) {
            let indices = if component.pair(Strength::Strong).is_some() {
                &mut with_pair
            } else {
                &mut without
            };
            indices.push(component.class.index());
            let squares = group
                .elements()
                .map(|x| u128::from(request.character.at(group.mul(x, x)).lift()));
            let prime = u128::from(roots.field.prime());
            let quaternionic = (squares.sum::<u128>() + u128::from(group.order())) % prime == 0;
            assert_eq!(
                component
                    .class
                    .invariants()
                    .iter()
                    .any(|place| place.0 == Prime::Infinite),
                quaternionic
            );
        }
        for q in [2, 3] {
            for subgroup in hyperelementary(group, &cyclic_classes(group), q) {
                let witnesses = Witnesses::new(&subgroup).unwrap();
                for (component, request) in all
                    .iter()
                    .zip(&requests)
                    .filter(|(_, r)| r.primes().any(|p| p == q))
                {
                    let parts = witnesses
                        .components
                        .iter()
                        .filter_map(|c| witnesses.part_from(c, request, q));
                    for part in parts.map(Result::unwrap) {
                        let rest = (1..part.index())
                            .fold(component.class.clone(), |rest, _| rest.product(&part));
                        assert!(
                            rest.index() % q != 0
                                && rest.index() * part.index() == component.class.index()
                        );
                    }
                }
            }
        }
    }
    for indices in [with_pair, without] {
        assert!(
            [2, 3, 4, 6, 12].iter().all(|index| indices.contains(index)),
            "{indices:?}"
        );
    }
}
