//! Seeded property tests on random cyclotomic algebras.

use std::collections::BTreeSet;

use super::algebra::pairs;
use super::invariants::LocalInvariants;
use super::presentation::cocycles;
use super::units::{Unit, UnitGroup};
use super::*;
use crate::arithmetic::{
    Random, gcd, inv_mod, kernels::add_multiple, lift_unit, pow_mod, prime_part, primes,
    primitive_root,
};

const ORDERS: [u64; 17] = [
    4, 8, 12, 20, 21, 24, 28, 39, 48, 56, 60, 63, 120, 156, 240, 420, 468,
];

fn pick<T: Copy>(random: &mut Random, items: &[T]) -> T {
    items[random.below(items.len() as u64) as usize]
}

/// The subfield of `Q(ζ_modulus)` that a few random automorphisms fix.
fn field(random: &mut Random, modulus: u64) -> AbelianField {
    let units = AbelianField::rationals().galois_group(modulus);
    (0..=random.below(3)).fold(AbelianField::cyclotomic(modulus), |field, _| {
        let unit = pick(random, &units);
        let cycle: BTreeSet<u64> = (0..modulus).map(|k| pow_mod(unit, k, modulus)).collect();
        field.intersection(&AbelianField::fixed_by(modulus, &Vec::from_iter(cycle)))
    })
}

fn twisted(random: &mut Random, shape: &CyclotomicAlgebra) -> CyclotomicAlgebra {
    let mut parameters = vec![0; shape.parameters().len()];
    let moduli = vec![shape.order; parameters.len()];
    for cocycle in cocycles(shape) {
        add_multiple(
            &mut parameters,
            random.below(shape.order),
            &cocycle,
            &moduli,
        );
    }
    shape.with_parameters(&parameters)
}

fn for_random_algebras(
    seed: u64,
    mut test: impl FnMut(&mut Random, &CyclotomicAlgebra, &BrauerClass),
) {
    let mut random = Random::new(seed);
    let mut indices = BTreeSet::new();
    for _ in 0..3000 {
        let order = pick(&mut random, &ORDERS);
        let modulus = order * pick(&mut random, &[1, 1, 1, 2, 3, 5, 7]);
        // Large indices need roots of unity in the centre.
        let roots = AbelianField::cyclotomic(pick(&mut random, &[1, 1, 1, 1, 3, 4, 12]));
        let centre = field(&mut random, modulus).compositum(&roots).unwrap();
        let shape = CyclotomicAlgebra::split(centre, order);
        let algebra = twisted(&mut random, &shape);
        algebra.check().unwrap();
        let class = algebra.brauer_class().unwrap();
        indices.insert(class.index());
        test(&mut random, &algebra, &class);
    }
    assert!(
        [1, 2, 3, 4, 6, 12]
            .iter()
            .all(|index| indices.contains(index)),
        "{indices:?}"
    );
}

#[test]
fn invariants_sum_to_zero() {
    for_random_algebras(1, |_, _, class| {
        let sum = class
            .hasse_invariants()
            .iter()
            .fold(Invariant::ZERO, |sum, place| sum.plus(place.2));
        assert_eq!(sum, Invariant::ZERO);
    });
}

#[test]
fn conjugate_places_follow_benard_and_schacher() {
    for_random_algebras(2, |_, algebra, class| {
        let local = LocalInvariants::new(algebra);
        for (prime, t, invariant) in class.hasse_invariants() {
            let Prime::Finite(p @ 3..) = prime else {
                continue;
            };
            // At the image of the first place under ζ ↦ ζ^t, it is ζ^t that is the primitive root.
            let t = lift_unit(t, class.centre().conductor(), p - 1);
            assert_eq!(
                local.tame(p, pow_mod(primitive_root(p), inv_mod(t, p - 1), p)),
                invariant
            );
        }
    });
}

#[test]
fn invariants_add_under_products_of_cocycles() {
    for_random_algebras(3, |random, algebra, class| {
        let other = twisted(random, algebra);
        let mut sum = algebra.parameters();
        let moduli = vec![algebra.order; sum.len()];
        add_multiple(&mut sum, 1, &other.parameters(), &moduli);
        let product = algebra.with_parameters(&sum).brauer_class().unwrap();
        assert_eq!(product, class.product(&other.brauer_class().unwrap()));
    });
}

#[test]
fn extending_the_field_multiplies_by_the_local_degree() {
    for_random_algebras(4, |random, algebra, class| {
        let modulus = pick(random, &[3, 4, 5, 7, 8, 9, 13, 16, 21, 24]);
        let extended = class.over(&field(random, modulus)).unwrap();
        assert_eq!(
            algebra
                .restriction(extended.centre().clone())
                .brauer_class()
                .unwrap(),
            extended
        );
    });
}

#[test]
fn a_change_of_basis_keeps_the_invariants() {
    for_random_algebras(5, |random, algebra, class| {
        let (k, units) = (algebra.order, UnitGroup::new(algebra));
        let mut changed = algebra.clone();
        changed.generators.reverse();
        let mut basis = Vec::new();
        for generator in &mut changed.generators {
            let exponent = (1 + random.below(30)..)
                .find(|&e| gcd(e, generator.degree) == 1)
                .unwrap();
            let unit = units.mul(
                units.pow(units.lift(generator.action), exponent),
                Unit::root(random.below(k)),
            );
            generator.action = pow_mod(generator.action, exponent, k);
            generator.power = units.pow(unit, generator.degree).logarithm();
            basis.push(unit);
        }
        changed.commutators = pairs(basis.len())
            .map(|(i, j)| units.commutator(basis[j], basis[i]).logarithm())
            .collect();
        changed.check().unwrap();
        assert_eq!(changed.brauer_class().unwrap(), *class);
    });
}

#[test]
fn corestriction_undoes_an_extension_of_coprime_degree() {
    for_random_algebras(6, |random, algebra, class| {
        let centre = class.centre();
        let larger = centre.compositum(&field(random, algebra.order)).unwrap();
        for q in
            primes(centre.roots_of_unity()).filter(|q| (larger.degree() / centre.degree()) % q != 0)
        {
            let part = algebra
                .restriction(larger.clone())
                .corestriction(centre.clone(), q);
            part.check().unwrap();
            let part = part.brauer_class().unwrap();
            assert_eq!(part.index(), prime_part(class.index(), q));
            let rest = (1..part.index()).fold(class.clone(), |rest, _| rest.product(&part));
            assert_ne!(rest.index() % q, 0);
        }
    });
}

#[test]
fn a_small_presentation_is_no_larger_and_has_the_same_class() {
    for_random_algebras(7, |_, algebra, class| {
        let small = small_presentation(class, algebra.degree(), algebra.order).unwrap();
        small.check().unwrap();
        assert_eq!(small.brauer_class().unwrap(), *class);
        assert_eq!(algebra.degree() % small.degree(), 0);
        assert!(algebra.generators.len() > 1 || small.generators.len() <= 1);
    });
}

#[test]
fn hamiltons_quaternions_ramify_at_two_and_infinity() {
    let algebra = CyclotomicAlgebra::split(AbelianField::rationals(), 4).with_parameters(&[2]);
    let half = Invariant::new(1, 2);
    assert_eq!(
        algebra.brauer_class().unwrap().invariants(),
        [(Prime::Finite(2), half), (Prime::Infinite, half)]
    );
}
