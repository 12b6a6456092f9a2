//! Chains against the lists of their elements.

use super::{Chain, ChainClasses, Permutation};
use crate::arithmetic::factor;
use crate::group::examples::on_vectors;
use crate::group::{Group, Subgroup};

fn chain(generators: &[Vec<u32>], order: u128) -> crate::error::Result<Chain> {
    let checked = |images: &Vec<u32>| Permutation::checked(images.clone()).unwrap();
    Chain::checked(&Vec::from_iter(generators.iter().map(checked)), order)
}

pub fn symmetric(n: u32) -> Chain {
    let cycle = (1..n).chain([0]).collect();
    let transposition = [1, 0].into_iter().chain(2..n).collect();
    chain(&[cycle, transposition], (1..=n.into()).product()).unwrap()
}

pub fn alternating(n: u32) -> Chain {
    let three_cycle = |k| {
        let mut images = Vec::from_iter(0..n);
        (images[0], images[1], images[k as usize]) = (1, k, 0);
        images
    };
    let generators = Vec::from_iter((2..n).map(three_cycle));
    chain(&generators, (3..=n.into()).product()).unwrap()
}

pub fn special_linear(p: u32) -> Chain {
    let generators = [on_vectors(p, [1, 1, 0, 1]), on_vectors(p, [1, 0, 1, 1])];
    Chain::checked(&generators, (p * (p * p - 1)).into()).unwrap()
}

/// `C₃ ≀ S₅`.
pub fn wreath() -> Chain {
    let on_blocks = |images: [u32; 5]| (0..15).map(|a| images[a / 3] * 3 + a as u32 % 3).collect();
    let turn = [1, 2, 0].into_iter().chain(3..15).collect();
    let generators = [turn, on_blocks([1, 2, 3, 4, 0]), on_blocks([1, 0, 2, 3, 4])];
    chain(&generators, 243 * 120).unwrap()
}

fn examples() -> [Chain; 5] {
    let trivial = chain(&[], 1).unwrap();
    let linear = special_linear(7);
    [trivial, symmetric(6), alternating(7), linear, wreath()]
}

#[test]
fn classes_and_normalisers_are_those_of_the_list() {
    for chain in examples() {
        let (listed, classes) = (chain.listed().unwrap(), ChainClasses::new(&chain, 1000));
        let (group, classes) = (&listed as &dyn Group, classes.unwrap());
        let class_of = |x| classes.of(&chain.element(listed.base_images(x)));
        assert_eq!(classes.count(), group.classes().count());
        for class in group.classes().iter() {
            let members = group.classes().members(class);
            let (x, own) = (members[0], class_of(members[0]));
            assert!(members.iter().all(|&y| class_of(y) == own));
            assert_eq!(classes.size(own), members.len() as u64);
            assert_eq!(classes.power(own, 2), class_of(group.mul(x, x)));
            let normaliser = Subgroup::whole(group).normaliser(&Subgroup::new(group, [x]));
            let order = classes.normaliser(own).unwrap().order();
            assert_eq!(order, normaliser.order().into());
        }
    }
}

#[test]
fn sylow_subgroups_have_the_full_order() {
    for chain in examples().into_iter().chain([symmetric(18)]) {
        for part in factor(chain.order() as u64) {
            let sylow = chain.sylow(part.prime).unwrap();
            let generators = Vec::from_iter(sylow.generators().cloned());
            assert!(Chain::checked(&generators, part.power.into()).is_ok());
            assert!(generators.into_iter().all(|x| chain.contains(x)));
        }
    }
}

#[test]
fn the_limit_on_classes_is_kept() {
    let group = symmetric(12);
    assert!(ChainClasses::new(&group, 76).is_none());
    assert_eq!(ChainClasses::new(&group, 77).unwrap().count(), 77);
}

#[test]
fn a_wrong_order_is_refused() {
    let generators = [vec![1, 2, 3, 0], vec![1, 0, 2, 3]];
    let accepted = (0..50).filter(|&order| chain(&generators, order).is_ok());
    assert_eq!(Vec::from_iter(accepted), [24]);
}
