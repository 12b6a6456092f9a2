use super::kernels::{AlgebraElement, KernelSearch};
use super::monomial::{MonomialAction, MonomialMatrix};
use super::semisimple::{Isotypic, decompose};
use crate::arithmetic::{Matrix, PackedField, Random, ReducedRoots};
use crate::chain::Permutation;
use crate::chain::graph::is_homomorphism;
use crate::cyclotomic::Cyclotomic;
use crate::modular::module::{Module, random_vector};

fn random_module(field: &PackedField, dimension: usize, random: &mut Random) -> Module {
    let rows = |_| {
        let rows = (0..dimension).map(|_| random_vector(field, dimension, random));
        Matrix::from_rows(field, dimension, rows)
    };
    let generators = (0..3).map(rows).collect();
    Module {
        dimension,
        generators,
    }
}

fn direct_sum(field: &PackedField, modules: &[&Module]) -> Module {
    let dimension = modules.iter().map(|module| module.dimension).sum();
    let generator = |i: usize| {
        let (mut sum, mut start) = (Matrix::zero(field, dimension, dimension), 0);
        for module in modules {
            sum.place(field, [start; 2], &module.generators[i]);
            start += module.dimension;
        }
        sum
    };
    let generators = (0..3).map(generator).collect();
    Module {
        dimension,
        generators,
    }
}

#[test]
fn copies_have_equal_matrices() {
    let mut random = Random::new(1);
    for p in [251, 65537, (1 << 61) - 1] {
        let field = &PackedField::prime(p);
        let [a, b, c] = [1, 5, 13].map(|dimension| random_module(field, dimension, &mut random));
        let sum = direct_sum(field, &[&c, &a, &b, &c, &a, &a]);
        let parts = decompose(field, &[&sum, &b]).expect("it is a direct sum");
        let shape = |x: &Isotypic| [x.simple.dimension, x.copies[0].len(), x.copies[1].len()];
        let mut shapes = Vec::from_iter(parts.iter().map(shape));
        shapes.sort_unstable();
        assert_eq!(shapes, [[1, 3, 0], [5, 1, 1], [13, 2, 0]]);
        for (part, copy) in parts
            .iter()
            .flat_map(|x| x.copies[0].iter().map(move |copy| (x, copy)))
        {
            for (small, large) in part.simple.generators.iter().zip(&sum.generators) {
                assert_eq!(small.mul(field, copy), copy.mul(field, large));
            }
        }
    }
}

/// One subspace in general position leads to the greatest common divisor, and so it does in two copies.
#[test]
fn euclids_algorithm_runs_on_subspaces() {
    let (roots, mut random) = (&ReducedRoots::new(1), Random::new(2));
    let field = &roots.packed();
    for (dimension, nullity, least) in [(7, 3, 1), (13, 5, 1), (21, 13, 1), (12, 8, 4), (10, 5, 5)]
    {
        let mut simple = random_module(field, dimension, &mut random);
        simple.generators[0].place(field, [0, 0], &Matrix::zero(field, nullity, dimension));
        let search = KernelSearch {
            roots,
            simple: &simple,
            goal: 1,
            steps: 2,
        };
        let proposal = (
            AlgebraElement::Sum(vec![(1, 0)]),
            vec![[0, 1].map(Cyclotomic::integer).into()],
        );
        let found = search
            .least([proposal].into_iter())
            .expect("the kernel is proper");
        assert!(least % found.dimension() == 0, "{dimension} {nullity}");
        let twice = found
            .recipe
            .follow(roots, &direct_sum(field, &[&simple; 2]));
        assert_eq!(
            twice.map(|space| space.dimension()),
            Some(2 * found.dimension())
        );
    }
}

/// A map is one if and only if the group of its pairs is no larger than its source.
#[test]
fn homomorphisms_are_told_from_other_maps() {
    let (mut random, mut counts) = (Random::new(3), [0, 0]);
    for _ in 0..400 {
        let mut draw = |degree: u32| {
            let mut images = Vec::from_iter(0..degree);
            images.sort_by_cached_key(|_| random.below(1000));
            Permutation::from_iter(images)
        };
        let (source, images) = ([draw(4), draw(4)], [draw(3), draw(3)]);
        let order = |generators: &[Permutation]| {
            let mut elements = generators.to_vec();
            for i in 0.. {
                let Some(x) = elements.get(i).cloned() else {
                    break;
                };
                for y in generators.iter().map(|g| x.times(g)) {
                    if !elements.contains(&y) {
                        elements.push(y);
                    }
                }
            }
            elements.len() - usize::from(generators[0] == generators[1])
        };
        let pairs = [0, 1].map(|i| source[i].beside(&images[i]));
        let generators = images
            .map(|images| MonomialMatrix {
                images,
                exponents: vec![0; 3],
            })
            .into();
        let action = MonomialAction {
            order: 1,
            generators,
        };
        let verdict = is_homomorphism(&action, &source, &action.generators);
        assert_eq!(verdict, order(&source) == order(&pairs));
        counts[usize::from(verdict)] += 1;
    }
    assert!(counts.iter().all(|&count| count > 20));
}
