//! Products against their definition, and spinning against products.

use num_bigint::BigInt;

use super::regular::{self, Sides, Summand};
use super::{Coefficients, GroupRing, RingElement};
use crate::arithmetic::{Random, SmallField};
use crate::group::examples::{metacyclic, special_linear, symmetric};
use crate::group::{Element, Group};

fn coefficients(characteristic: u64, modulus: &[i64]) -> Coefficients {
    Coefficients {
        characteristic: characteristic.into(),
        modulus: modulus.iter().map(|&c| c.into()).collect(),
    }
}

#[test]
fn every_type_and_every_method_gives_the_defining_sums() {
    let groups = (special_linear(5), metacyclic(6, 36, 7, 6).unwrap());
    let mut random = Random::default();
    let gaussian = || coefficients(0, &[1, 0]);
    for group in [&groups.0 as &dyn Group, &groups.1] {
        let ring = GroupRing::new(group, gaussian());
        for (bits, step) in [(3, 1), (3, 11), (20, 1), (20, 2), (55, 1), (70, 3)] {
            let mut digit = || (BigInt::from(random.below(15) as i64 - 7) << (bits - 3)) + 1;
            let mut element = || {
                let support = group.elements().step_by(step);
                ring.element(support.map(|x| (x, gaussian().reduce(vec![digit(), digit()]))))
            };
            let (a, b) = (element(), element());
            let mut sums = vec![vec![BigInt::ZERO; 3]; group.order() as usize];
            for (&x, &y) in
                (a.support().iter()).flat_map(|x| b.support().iter().map(move |y| (x, y)))
            {
                for (i, first) in a.at(x).iter().enumerate() {
                    for (j, second) in b.at(y).iter().enumerate() {
                        sums[group.mul(x, y).index()][i + j] += first * second;
                    }
                }
            }
            let values = sums.into_iter().map(|sum| gaussian().reduce(sum));
            assert!(ring.mul(&a, &b) == ring.element(group.elements().zip(values)));
        }
    }
}

#[test]
fn sums_are_exact_up_to_the_edge_of_each_type() {
    let group: &dyn Group = &metacyclic(2, 64, 63, 0).unwrap();
    let ring = GroupRing::new(group, coefficients(0, &[0]));
    for bits in 1..130 {
        let (m, n): (BigInt, _) = ((BigInt::from(1) << bits) - 1, BigInt::from(3));
        // Without its last term the first factor is not central.
        let a = ring.element(group.elements().take(127).map(|x| (x, vec![m.clone()])));
        let b = ring.element(group.elements().map(|x| (x, vec![n.clone()])));
        assert_eq!(ring.mul(&a, &b).values()[1..], [vec![m * n * 127]]);
    }
}

#[test]
fn an_element_has_an_inverse_iff_its_ideals_are_everything() {
    let (group, mut random): (&dyn Group, _) = (&symmetric(5), Random::default());
    for p in [2, 3, 7] {
        let field = SmallField::prime(p).unwrap();
        let ring = GroupRing::new(group, coefficients(p, &[0]));
        let element = |digits: Vec<u8>| -> RingElement {
            let terms = group.elements().zip(digits).filter(|term| term.1 != 0);
            ring.element(terms.map(|(x, n): (Element, _)| (x, vec![n.into()])))
        };
        let mut units = 0;
        for _ in 0..60 {
            let x = [element((0..120).map(|_| random.below(p) as u8).collect())];
            let inverse = regular::inverse(&field, group, &x[0]);
            for sides in [Sides::Left, Sides::Right] {
                let summands = [Summand::new(group, sides, x.to_vec())];
                let basis = regular::spin_sum(&field, &summands, &|x| x.over(&field), 120);
                assert_eq!(basis.dimension() == 120, inverse.is_some());
            }
            if let Some(inverse) = inverse {
                assert!(ring.mul(&x[0], &element(inverse)) == ring.integer(&1.into()));
                units += 1;
            }
        }
        assert!((1..60).contains(&units));
    }
}
