//! The formulas for coefficients, against literal products in the group ring.

use num_bigint::BigInt;

use super::epsilon::Epsilon;
use super::finite::FinitePair;
use super::primitive::CrossedProduct;
use super::scalars::{FiniteScalars, Scalars};
use super::{ElementList, central};
use crate::arithmetic::{PrimeField, Residue, RootTraces};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::decomposition::components;
use crate::group::examples::{metacyclic, special_linear, symmetric};
use crate::group::{Element, Group, Subgroup};
use crate::ring::{Coefficients, GroupRing, RingElement};
use crate::shoda::{CyclicPair, Strength};

fn ring(group: &dyn Group, characteristic: u64) -> GroupRing<'_> {
    let (characteristic, modulus) = (characteristic.into(), vec![0.into()]);
    GroupRing::new(
        group,
        Coefficients {
            characteristic,
            modulus,
        },
    )
}

/// The rows of a list, with each coefficient made an integer.
fn elements<V: Clone + Eq + std::hash::Hash>(
    group: &dyn Group,
    ring: &GroupRing,
    found: &ElementList<V>,
    integer: impl Fn(&V) -> BigInt,
) -> Vec<RingElement> {
    let element = |row| {
        let terms = group
            .elements()
            .map(|x| (x, integer(found.coefficient(row, x))));
        ring.element(
            terms
                .filter(|term| term.1 != BigInt::ZERO)
                .map(|(x, n)| (x, vec![n])),
        )
    };
    (0..found.rows.len()).map(element).collect()
}

fn times(scale: &BigInt) -> impl Fn(&Cyclotomic) -> BigInt {
    move |x| scale * x.numerator() / x.denominator()
}

fn lift(x: &Residue) -> BigInt {
    x.lift().into()
}

#[test]
fn central_idempotents_are_complete_in_words_and_beyond() {
    let groups: [&dyn Group; 3] = [
        &symmetric(4),
        &special_linear(5),
        &metacyclic(9, 7, 2, 0).unwrap(),
    ];
    for group in groups {
        let components = components(group, None).unwrap();
        let components = Vec::from_iter(&components);
        let found = central::idempotents(group, &components, &AbelianField::rationals()).unwrap();
        for scale in [
            BigInt::from(group.order()),
            BigInt::from(group.order()) << 100,
        ] {
            let ring = ring(group, 0);
            let list = || elements(group, &ring, &found, times(&scale));
            assert!(ring.is_complete_set(list(), &scale, true));
            assert!(!ring.is_complete_set(list().into_iter().skip(1), &scale, true));
        }
        for p in [11, 13, 61] {
            let (field, ring) = (PrimeField::new(p), ring(group, p));
            let found =
                central::idempotents(group, &components, &FiniteScalars::new(&field)).unwrap();
            assert!(ring.is_complete_set(elements(group, &ring, &found, lift), &1.into(), true));
        }
    }
}

#[test]
fn idempotents_with_sum_one_need_not_be_orthogonal_in_characteristic_p() {
    let group = symmetric(3);
    let ring = ring(&group, 5);
    let ones = (0..6).map(|_| ring.integer(&1.into()));
    assert!(!ring.is_complete_set(ones, &1.into(), false));
}

#[test]
fn a_trace_is_found_where_the_characteristic_divides_the_degree() {
    let (field, rationals) = (PrimeField::new(3), AbelianField::rationals());
    let minus_one = Cyclotomic::sum_of_roots(7, 1..7);
    let scalars = FiniteScalars::new(&field);
    assert_eq!(scalars.trace(7, &rationals)(&minus_one, 1).lift(), 2);
}

#[test]
fn the_trace_decides_whether_conjugates_are_orthogonal() {
    let group: &dyn Group = &symmetric(4);
    let (ring, scale, mut met) = (ring(group, 0), BigInt::from(24 * 24), [false; 2]);
    for (x, y) in group
        .elements()
        .flat_map(|x| group.elements().map(move |y| (x, y)))
    {
        let (subgroup, kernel) = (Subgroup::new(group, [x, y]), Subgroup::new(group, [y]));
        if let Some(sum) =
            Epsilon::new(&subgroup, &kernel).map(|epsilon| epsilon.sum_of_conjugates())
        {
            let orthogonal = sum.has_orthogonal_terms();
            let e = &elements(group, &ring, &sum.to_list(), times(&scale))[0];
            assert_eq!(
                ring.mul(e, e) == ring.mul(&ring.integer(&scale), e),
                orthogonal
            );
            met[usize::from(orthogonal)] = true;
        }
    }
    assert_eq!(met, [true; 2]);
}

/// Quaternion, dihedral, semidihedral and modular groups, one with an action of order 4, one of odd
/// order, and `Q8 × (C9 : C3)`; each with its cyclic normal subgroup as `H`.
#[test]
fn each_nilpotent_case_splits_its_component() {
    let cases = [
        (2, 8, 7, 4, 7),
        (2, 8, 7, 0, 7),
        (2, 8, 3, 4, 3),
        (2, 8, 5, 0, 5),
        (4, 16, 3, 0, 3),
        (3, 9, 4, 0, 2),
        (6, 36, 7, 18, 7),
    ];
    for (d, k, a, b, p) in cases {
        let (group, field) = (&metacyclic(d, k, a, b).unwrap(), PrimeField::new(p));
        let pair = CyclicPair::new(group, &[Element(1)], &[]).unwrap();
        assert!(pair.strength(group) >= Some(Strength::Strong));
        let pair = FinitePair::new(group, &field, &pair, RootTraces::new(&field, k));
        let (ring, algebra) = (ring(group, p), CrossedProduct::new(&pair).unwrap());
        let twisted = algebra.trivial_twisting(|_| None);
        assert_eq!(
            twisted.is_err(),
            u64::from(b) * 2 == k && a % 4 == 3 && a != 3
        );
        for found in twisted.into_iter().chain([algebra.nilpotent().unwrap()]) {
            let mut list = elements(group, &ring, &found, lift);
            assert_eq!(list.len() as u64, d);
            let negated = elements(group, &ring, &pair.sum_of_conjugates(), |x| {
                lift(x) * (p - 1) % p
            });
            list.push(ring.add(&ring.integer(&1.into()), &negated[0]));
            assert!(ring.is_complete_set(list, &1.into(), false));
        }
    }
}
