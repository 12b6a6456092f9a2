//! The descent on a presentation against that on a list. `tst/presented.tst` has many more groups.

use super::*;
use crate::decomposition;
use crate::group::{PcGroup, PcSubgroup};
use crate::policy::LIMITS;

fn presented(primes: &[u64], relations: &[Vec<u128>]) -> Result<Solvable> {
    Solvable::new(&PcPresentation {
        relative_orders: primes.to_vec(),
        relations: relations.to_vec(),
    })
}

/// The Sylow 2-subgroup of `S_(2^height)`. Its generators are the swaps at the nodes of a binary tree,
/// numbered from 1 by level.
fn tree_group(height: u32) -> Solvable {
    let length = (1 << height) - 1;
    let relation = |i: u32, j: u32| {
        let below = j.ilog2() - i.ilog2();
        match below > 0 && j >> below == i {
            _ if i == j => 0,
            true => 1 << (length - (j ^ 1 << (below - 1))),
            false => 1 << (length - j),
        }
    };
    let rows = (1..=length).map(|i| (i..=length).map(|j| relation(i, j)).collect());
    presented(&vec![2; length as usize], &Vec::from_iter(rows)).unwrap()
}

fn listed(group: &Solvable) -> PcGroup {
    PcGroup::new(&group.words.presentation()).unwrap()
}

#[test]
fn the_pairs_have_their_strength_and_the_order_of_the_listed_descent() {
    for group in [tree_group(3), tree_group(4)] {
        let listed = listed(&group);
        let found = group.components(Some(Strength::Strong)).unwrap();
        let expected = decomposition::components(&listed, None).unwrap();
        assert!((found.iter().map(Component::rank)).eq(expected.iter().map(Component::rank)));
        for component in found.iter().step_by(1 + found.len() / 20) {
            let pair = component.pair(Strength::Strong).unwrap();
            assert_eq!(pair.strength(&listed), component.strength());
        }
    }
}

/// A wreath product with `C_2` has `k (k + 3) / 2` classes for `k` of the base, and here all are rational.
#[test]
fn a_group_beyond_any_list_has_a_component_for_each_class() {
    let group = tree_group(5);
    let summary = group.summary().unwrap();
    let count: u32 = summary.runs.iter().map(|run| run.count).sum();
    assert_eq!(count, (0..5).fold(1, |k, _| k * (k + 3) / 2));
    assert_eq!(group.exponent(), 32);
}

#[test]
fn too_many_components_are_refused_with_a_bound() {
    let group = tree_group(6);
    let refusal = size::survey(
        LIMITS.components,
        &Presented::along_derived_series(&group.words).0,
    )
    .unwrap_err();
    assert!(refusal.to_string().contains("components, at least"));
}

#[test]
fn inconsistent_relations_are_refused() {
    let metacyclic = |p, q, power, image| presented(&[p, q], &[vec![power, image], vec![0]]);
    assert!(metacyclic(3, 7, 0, 2).is_ok());
    assert!(metacyclic(2, 7, 0, 2).is_err());
    assert!(metacyclic(3, 7, 1, 2).is_err());
    assert!(metacyclic(3, 7, 0, 0).is_err());
    assert!(metacyclic(3, 8, 0, 1).is_err());
}

#[test]
fn the_largest_abelian_normal_subgroup_is_found_and_none_beyond() {
    let group = Presented::along_derived_series(&tree_group(4).words).0;
    let found = group.abelian_of_order(1 << 8).unwrap();
    let words = &group.words;
    assert_eq!((found.order(), found.derived().order()), (1 << 8, 1));
    assert!((found.rows()).all(|x| words.pcgs().all(|g| found.contains(words.conjugate(x, g)))));
    assert!(group.abelian_of_order(1 << 9).is_none());
}

#[test]
fn an_element_of_composite_order_spans_all_its_powers() {
    let words = presented(&[3, 2], &[vec![0, 1], vec![0]]).unwrap().words;
    let x = words.with_exponents(&[2, 1]).unwrap();
    assert_eq!(PcSubgroup::new(&words, &[x]).order(), 6);
}
