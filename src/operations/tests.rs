//! The methods against one another, also on coefficients that are multiples of the primes in use.

use num_bigint::BigInt;

use super::ideal::{dimension_by_ranks, ideal_basis};
use super::inverse::cyclotomic_inverse;
use super::matrices::{self, finite};
use crate::arithmetic::{Digits, Matrix, Random, ReducedRoots, lcm};
use crate::decomposition::components;
use crate::group::examples::{metacyclic, special_linear, symmetric};
use crate::group::{Element, Group};
use crate::representation::finite::Semisimple;
use crate::ring::regular::{Sides, Summand};
use crate::ring::{Coefficients, GroupRing, Inverse, MatrixTask, RingElement, RingMatrix};

/// The ideals of `x`, and sums of them with those of `y`.
fn sums(group: &dyn Group, x: &RingElement, y: &RingElement) -> [Vec<Summand>; 5] {
    use Sides::{Both, Left, Right};
    let sides: [&[Sides]; 5] = [&[Left], &[Right], &[Both], &[Left, Right], &[Both, Left]];
    let summand = |(&sides, z): (_, &RingElement)| Summand::new(group, sides, vec![z.clone()]);
    sides.map(|sides| sides.iter().zip([x, y]).map(summand).collect())
}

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
                let x =
                    [(); 2].map(|()| drawn(&ring, &mut random, |random| random.below(p).into()));
                for sum in sums(group, &x[0], &x[1]) {
                    assert_eq!(
                        dimension_by_ranks(&ring, algebra, Some(&field), &sum).unwrap(),
                        ideal_basis(&ring, &sum, usize::MAX).unwrap().dimension()
                    );
                }
                let digits = |all: Vec<Digits>| Vec::from_iter(all.into_iter().map(|c| c.0));
                let matrix = Matrix::filled(x[0].clone(), 1);
                let ours = algebra.perform(&field, MatrixTask::Solution, &[&matrix]);
                let ours = ours.unwrap().and_then(|mut entries| entries.pop());
                let spun = ring.inverse_by_spinning(&x[0]).unwrap();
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
                let x = [(); 2].map(|()| drawn(&ring, &mut random, digit));
                let sums = sums(group, &x[0], &x[1]);
                let by_ranks =
                    |sum: &Vec<_>| dimension_by_ranks(&ring, algebra, None, sum).unwrap();
                let spun = |sum: &Vec<_>| ideal_basis(&ring, sum, group.order() as usize).unwrap();
                let dimensions = sums.each_ref().map(by_ranks);
                assert_eq!(dimensions, sums.each_ref().map(|sum| spun(sum).dimension()));

                // Over a semisimple algebra, the annihilator of an element has one generator.
                let matrix = Matrix::filled(x[0].clone(), 1);
                let none = Matrix::tabulated([0, 1], |_, _| ring.zero());
                let found = || components(group, None).map(Into::into);
                let kernel = matrices::perform(&ring, &found, MatrixTask::Kernel, [&matrix, &none]);
                let kernel = kernel.unwrap().unwrap().numerator.entries().to_vec();
                let is_killed = |y| {
                    (ring.mul(y, &x[0]).values().iter()).all(|c| ring.coefficients().seems_zero(c))
                };
                assert!(kernel.len() <= 1 && kernel.iter().all(is_killed));
                let annihilator = by_ranks(&vec![Summand::new(group, Sides::Left, kernel)]);
                assert_eq!(annihilator + dimensions[0], group.order() as usize);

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

#[test]
fn centres_polynomials_and_expanded_matrices_agree() {
    let large = [metacyclic(2, 12, 11, 0), metacyclic(3, 63, 4, 0)].map(Result::unwrap);
    let test = |group: &dyn Group, algebra: &Semisimple| {
        let coefficients = Coefficients {
            characteristic: if group.order() % 2 == 1 { 2 } else { 5 }.into(),
            modulus: vec![0.into()],
        };
        let (field, random) = (coefficients.finite_field().unwrap(), &mut Random::default());
        let ring = GroupRing::new(group, coefficients);
        let mut matrix =
            |shape| Matrix::tabulated(shape, |_, _| drawn(&ring, random, |x| x.below(5).into()));
        let all = |task, matrices: [&RingMatrix; 2]| {
            let by = |is_chosen| {
                let entries = algebra.perform_by(&field, task, &matrices, is_chosen);
                (entries.unwrap()).map(|entries| finite::answer(&ring, task, matrices, entries))
            };
            [
                by(|_| false),
                by(|[_, polynomials]| polynomials.is_finite()),
                finite::by_expansion((&ring, &field), task, matrices),
            ]
        };
        for n in 0..27 {
            let [height, inner, width] = [n % 3 + 2, n / 3 % 3 + 1, n / 9 + 1];
            let m = ring.matrix_product(&matrix([height, inner]), &matrix([inner, width]));
            let (x, b) = (matrix([2, height]), matrix([1, width]));
            let images = ring.matrix_product(&x, &m);
            let is_product = |found: &Option<RingMatrix>| found.as_ref() == Some(&images);
            assert!(all(MatrixTask::Product, [&m, &x]).iter().all(is_product));
            let solutions = all(MatrixTask::Solution, [&m, &images]);
            assert!(
                solutions
                    .iter()
                    .all(|x| is_product(&x.as_ref().map(|x| ring.matrix_product(x, &m))))
            );
            let exists = all(MatrixTask::Solution, [&m, &b]).map(|x| x.is_some());
            assert_eq!(exists, [exists[0]; 3]);

            // The kernels have equally many generators, and each holds the next.
            let [k, j, l] = all(MatrixTask::Kernel, [&m, &matrix([0, width])]).map(Option::unwrap);
            assert_eq!([j.height(), l.height()], [k.height(); 2]);
            assert!(
                ring.matrix_product(&k, &m)
                    .entries()
                    .iter()
                    .all(RingElement::is_zero)
            );
            for pair in [[&k, &j], [&j, &l], [&l, &k]]
                .into_iter()
                .filter(|_| k.height() > 0)
            {
                assert!(all(MatrixTask::Solution, pair).iter().all(Option::is_some));
            }
        }
    };
    with_groups(test);
    for group in &large {
        test(
            group,
            &Semisimple::new(group, &components(group, None).unwrap()),
        );
    }
}
