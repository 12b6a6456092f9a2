//! The methods against one another, also on coefficients that are multiples of the primes in use.

use num_bigint::BigInt;

use super::ideal::{cyclotomic_dimension, ideal_basis};
use super::inverse::cyclotomic_inverse;
use crate::arithmetic::{Digits, Random, ReducedRoots, lcm};
use crate::decomposition::components;
use crate::group::examples::{metacyclic, special_linear, symmetric};
use crate::group::{Element, Group};
use crate::representation::finite::Semisimple;
use crate::ring::regular::{Sides, letters};
use crate::ring::{Coefficients, GroupRing, Inverse, RingElement};

const SIDES: [Sides; 3] = [Sides::Left, Sides::Right, Sides::Both];

fn with_groups(test: impl Fn(&dyn Group, &Semisimple)) {
    for group in [
        &symmetric(3) as &dyn Group,
        &special_linear(3),
        &metacyclic(3, 7, 2, 0).unwrap(),
    ] {
        test(
            group,
            &Semisimple::new(group, &components(group, None).unwrap()),
        );
    }
}

/// Three terms, or a multiple of `1 − g` that is a zero divisor.
fn drawn(
    ring: &GroupRing,
    random: &mut Random,
    digit: impl Fn(&mut Random) -> BigInt,
) -> RingElement {
    let (order, width) = (ring.group().order(), ring.coefficients().modulus.len());
    let mut term = |sign: Option<i8>| {
        let digits = sign.map_or_else(
            || (0..width).map(|_| digit(random)).collect(),
            |sign| vec![sign.into()],
        );
        ring.element([(
            Element(random.below(order) as u32),
            ring.coefficients().reduce(digits),
        )])
    };
    let (pair, last) = (ring.add(&term(None), &term(None)), term(None));
    let (x, divisor) = (
        ring.add(&pair, &last),
        ring.add(&term(Some(1)), &term(Some(-1))),
    );
    if random.below(2) == 0 {
        x
    } else {
        ring.mul(&divisor, &x)
    }
}

#[test]
fn the_isomorphism_and_spinning_agree_over_finite_fields() {
    with_groups(|group, algebra| {
        for (p, modulus) in [(5, vec![0]), (5, vec![2, 0]), (1009, vec![0])] {
            let modulus = modulus.into_iter().map(BigInt::from).collect();
            let ring = GroupRing::new(
                group,
                Coefficients {
                    characteristic: p.into(),
                    modulus,
                },
            );
            let (field, mut random) = (
                ring.coefficients().finite_field().unwrap(),
                Random::default(),
            );
            for _ in 0..10 {
                let x = [drawn(&ring, &mut random, |random| random.below(p).into())];
                for sides in SIDES {
                    let basis = ideal_basis(&ring, &x, &letters(group, sides), usize::MAX).unwrap();
                    assert_eq!(
                        algebra.dimension(&field, &x, sides).unwrap(),
                        basis.dimension()
                    );
                }
                let digits = |all: Vec<Digits>| Vec::from_iter(all.into_iter().map(|c| c.0));
                let (ours, spun) = (
                    algebra.inverse(&field, &x[0]).unwrap(),
                    ring.inverse_by_spinning(&x[0]).unwrap(),
                );
                assert_eq!(ours.map(digits), spun.map(digits));
            }
        }
    });
}

#[test]
fn multiples_of_the_primes_in_use_change_no_answer() {
    with_groups(|group, algebra| {
        for n in [1, 3] {
            let modulus = (0..n).map(|i| -BigInt::from(i == 0)).collect();
            let (ring, mut random) = (
                GroupRing::new(
                    group,
                    Coefficients {
                        characteristic: 0.into(),
                        modulus,
                    },
                ),
                Random::default(),
            );
            let first = |order| {
                ReducedRoots::sequence(order)
                    .take(2)
                    .map(|roots| BigInt::from(roots.field.prime()))
            };
            let multiple: BigInt = first(n).chain(first(lcm(n, group.order()))).product();
            let digit = |random: &mut Random| &multiple * random.below(3) + random.below(4) / 3;
            for _ in 0..8 {
                let x = [drawn(&ring, &mut random, digit)];
                let dimensions =
                    SIDES.map(|sides| cyclotomic_dimension(&ring, algebra, &x, sides).unwrap());
                let spun = |sides| {
                    ideal_basis(&ring, &x, &letters(group, sides), group.order() as usize).unwrap()
                };
                assert_eq!(dimensions, SIDES.map(|sides| spun(sides).dimension()));
                let by_powers = ring
                    .inverse_by_powers(x[0].clone(), usize::MAX)
                    .unwrap()
                    .unwrap();
                for found in [
                    by_powers,
                    cyclotomic_inverse(&ring, algebra, &x[0]).unwrap(),
                ] {
                    match found {
                        Inverse::Quotient(y, denominator) => {
                            let roots = ReducedRoots::new(1000 * n);
                            let sides = [ring.mul(&x[0], &y), ring.scalar(denominator)]
                                .map(|z| z.residues(&roots, n));
                            assert!(sides[0] == sides[1] && sides[0][0].lift() != 0);
                        }
                        Inverse::Missing => assert!(dimensions[0] < group.order() as usize),
                        Inverse::TooLong => {}
                    }
                }
            }
        }
    });
}
