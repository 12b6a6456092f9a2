//! Groups for the tests.

use super::{Element, Group, PcGroup, PcPresentation, PermutationGroup};
use crate::arithmetic::Random;
use crate::error::Result;

/// `⟨u, x | x^k = 1, x^u = x^a, u^d = x^b⟩`.
pub fn metacyclic(d: u64, k: u64, a: u32, b: u32) -> Result<PcGroup> {
    let relations = vec![vec![b.into(), a.into()], vec![0]];
    PcGroup::new(&PcPresentation {
        relative_orders: vec![d, k],
        relations,
    })
}

pub fn symmetric(n: u32) -> PermutationGroup {
    let generators = [
        (1..n).chain([0]).collect(),
        [1, 0].into_iter().chain(2..n).collect(),
    ];
    PermutationGroup::new(
        &generators,
        &Vec::from_iter(0..n),
        (1..=n).map(u64::from).product(),
    )
    .unwrap()
}

/// The permutation of the vectors of `F_p²` by a matrix.
pub fn on_vectors(p: u32, [a, b, c, d]: [u32; 4]) -> super::Permutation {
    (0..p * p)
        .map(|v| (v / p * a + v % p * c) % p * p + (v / p * b + v % p * d) % p)
        .collect()
}

/// `SL(2, p)`.
pub fn special_linear(p: u32) -> PermutationGroup {
    let generators = [on_vectors(p, [1, 1, 0, 1]), on_vectors(p, [1, 0, 1, 1])];
    PermutationGroup::new(&generators, &[1, p], u64::from(p * (p * p - 1))).unwrap()
}

pub fn assert_group_laws(group: &dyn Group) {
    let mut random = Random::default();
    for _ in 0..2000 {
        let [x, y, z] = [(); 3].map(|()| Element(random.below(group.order()) as u32));
        assert_eq!(group.mul(group.mul(x, y), z), group.mul(x, group.mul(y, z)));
        assert_eq!(group.mul(x, group.inv(x)), Element::IDENTITY);
        assert_eq!(group.mul(Element::IDENTITY, x), x);
    }
}
