//! Chains against the lists of their elements.

use super::{
    Chain, ChainClasses, ClassMembers, CosetClasses, NormalSpace, Permutation, PermutationPcgs,
};
use crate::arithmetic::{Field, NumberedVectors, collect_terms, factor};
use crate::group::examples::on_vectors;
use crate::group::{Collector, Group, Presented, Subgroup};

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

/// On one block of the points of `base` for each point of `top`.
pub fn wreath_of(base: &Chain, top: &Chain) -> Chain {
    let (m, n) = (base.degree() as u32, top.degree() as u32);
    let in_block = |block: u32, x: &Permutation| {
        let image = |a: u32| {
            if a / m == block {
                block * m + x.image(a % m)
            } else {
                a
            }
        };
        Vec::from_iter((0..m * n).map(image))
    };
    let on_blocks = |x: &Permutation| (0..m * n).map(|a| x.image(a / m) * m + a % m).collect();
    let below = (0..n).flat_map(|block| base.generators().map(move |x| in_block(block, x)));
    let generators = Vec::from_iter(below.chain(top.generators().map(on_blocks)));
    chain(&generators, base.order().pow(n) * top.order()).unwrap()
}

/// `C₃ ≀ S₅`.
pub fn wreath() -> Chain {
    wreath_of(&alternating(3), &symmetric(5))
}

fn examples() -> [Chain; 5] {
    let trivial = chain(&[], 1).unwrap();
    let linear = special_linear(7);
    [trivial, symmetric(6), alternating(7), linear, wreath()]
}

#[test]
fn classes_and_normalisers_are_those_of_the_list() {
    for chain in examples() {
        let (listed, classes) = (
            chain.listed().unwrap(),
            ChainClasses::new(chain.clone(), 1000),
        );
        let (group, classes) = (&listed as &dyn Group, classes.unwrap());
        let class_of = |x| classes.of(&chain.element(listed.base_images(x)));
        assert_eq!(classes.count(), group.classes().count());
        for class in group.classes().iter() {
            let members = group.classes().members(class);
            let (x, own) = (members[0], class_of(members[0]));
            assert!(members.iter().all(|&y| class_of(y) == own));
            assert_eq!(classes.size(own), members.len() as u128);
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
    assert!(ChainClasses::new(group.clone(), 76).is_none());
    assert_eq!(ChainClasses::new(group, 77).unwrap().count(), 77);
}

#[test]
fn a_wrong_order_is_refused() {
    let generators = [vec![1, 2, 3, 0], vec![1, 0, 2, 3]];
    let accepted = (0..50).filter(|&order| chain(&generators, order).is_ok());
    assert_eq!(Vec::from_iter(accepted), [24]);
}

#[test]
fn an_orbit_that_lacks_one_point_of_many_is_completed() {
    let p = 20_011;
    let affine = |a: u32, b: u32| Vec::from_iter((0..p).map(|x| (a * x + b) % p));
    let root = crate::arithmetic::primitive_root(p.into()) as u32;
    for shift in 1..4 {
        assert!(
            chain(
                &[affine(root, shift), affine(root, 0)],
                u128::from(p * (p - 1))
            )
            .is_ok()
        );
    }
}

#[test]
fn a_presentation_has_the_order_and_the_classes_of_the_list() {
    for chain in [
        symmetric(4),
        special_linear(3),
        wreath_of(&symmetric(3), &symmetric(3)),
    ] {
        let pcgs = PermutationPcgs::new(&chain, &Vec::from_iter(chain.generators().cloned()));
        let words = Collector::checked(&pcgs.presentation()).unwrap();
        let (group, listed) = (
            Presented::along_derived_series(&words).0,
            chain.listed().unwrap(),
        );
        let classes = (&listed as &dyn Group).classes();
        let mut sizes = Vec::from_iter(
            group
                .classes(usize::MAX)
                .unwrap()
                .iter()
                .map(|x| x.1 as u64),
        );
        let mut wanted = Vec::from_iter(classes.iter().map(|class| classes.size(class)));
        sizes.sort_unstable();
        wanted.sort_unstable();
        assert_eq!(sizes, wanted);
        assert!(group.classes(sizes.len() - 1).is_none());
    }
}

#[test]
fn products_with_a_class_are_counted_as_by_a_scan() {
    let chain = special_linear(7);
    let (listed, classes) = (
        chain.listed().unwrap(),
        ChainClasses::new(chain.clone(), 1000).unwrap(),
    );
    let elements = Vec::from_iter(
        (&listed as &dyn Group)
            .elements()
            .map(|x| chain.element(listed.base_images(x))),
    );
    for (factor, class) in classes
        .iter()
        .zip(classes.iter().skip(3).chain(classes.iter()))
    {
        let (members, y) = (
            elements.iter().filter(|x| classes.of(x) == factor),
            classes.representative(class),
        );
        let mut wanted = Vec::from_iter(members.map(|x| (classes.of(&x.times(&y)), 1)));
        let counts = ClassMembers::new(&classes, &[factor]).times(class);
        let mut found = Vec::from_iter(counts.iter().map(|x| (x.product, x.count)));
        [&mut wanted, &mut found]
            .into_iter()
            .for_each(collect_terms);
        assert_eq!(found, wanted);
    }
}

#[test]
fn cosets_meet_the_classes_as_a_scan_says() {
    let classes = ChainClasses::new(wreath(), 1000).unwrap();
    let space = NormalSpace::new(&classes, 3, 1000);
    assert_eq!(
        (
            space.dimension(),
            NormalSpace::new(&classes, 3, 80).dimension()
        ),
        (5, 1)
    );
    let (field, mut cosets) = (&space.field, CosetClasses::new(&classes, &space));
    let vectors = Vec::from_iter((0..243).map(|v| NumberedVectors(field).vector(v, 5)));
    for r in classes
        .iter()
        .step_by(5)
        .map(|class| classes.representative(class))
    {
        let (coset, dual) = (cosets.locate(&r), space.matrix(&r).transposed());
        let form = vectors
            .iter()
            .rfind(|form| dual.image(field, form) == **form)
            .unwrap();
        for (value, mut found) in (0..).zip(cosets.distribution(&coset, form)) {
            let level = vectors
                .iter()
                .filter(|v| field.dot(form, v).lift() == value);
            let mut wanted =
                Vec::from_iter(level.map(|v| (classes.of(&space.translate(&r, v)), 1)));
            [&mut wanted, &mut found]
                .into_iter()
                .for_each(collect_terms);
            assert_eq!(found, wanted);
        }
    }
}
