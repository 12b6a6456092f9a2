use super::blocks::{CartanData, SimpleCharacter};
use super::brauer::{BrauerCharacter, RootLift, compatible_roots};
use super::classes::RegularClasses;
use super::loewy::radical_layers;
use super::meataxe::{Verdict, examine};
use super::module::Module;
use super::projective::projective_cover;
use super::search::{FaithfulModule, simple_modules};
use super::simple::SimpleModule;
use crate::arithmetic::{
    Field, FieldExtension, Matrix, NumberedField, PackedField, Packing, Polynomials, Random,
};
use crate::chain::{Chain, ChainClasses, Permutation};

fn permutation(images: impl IntoIterator<Item = u32>) -> Permutation {
    Permutation::checked(images.into_iter().collect()).unwrap()
}

/// `(0 1 2)` and a long cycle, for an odd degree.
fn alternating(n: u32) -> (Vec<Permutation>, u128) {
    let short = (0..n).map(|i| if i < 3 { (i + 1) % 3 } else { i });
    let generators = vec![permutation(short), permutation((0..n).map(|i| (i + 1) % n))];
    (generators, (3..=u128::from(n)).product())
}

fn search(
    (generators, order): &(Vec<Permutation>, u128),
    p: u64,
) -> (RegularClasses, Vec<SimpleModule>) {
    let classes = ChainClasses::new(Chain::checked(generators, *order).unwrap(), 100).unwrap();
    let classes = RegularClasses::new(&classes, generators, p);
    let modules = simple_modules(
        &PackedField::prime(p),
        FaithfulModule::Permutations(generators.clone()),
        &classes,
    )
    .unwrap();
    (classes, modules)
}

#[test]
fn the_simple_modules_of_a7_have_the_known_degrees() {
    let shapes = |p| {
        let modules = search(&alternating(7), p).1;
        Vec::from_iter(modules.iter().map(|x| (x.degree(), x.centre_degree())))
    };
    assert_eq!(shapes(2), [1, 4, 4, 6, 14, 20].map(|n| (n, 1)));
    assert_eq!(shapes(3), [(1, 1), (6, 1), (10, 2), (13, 1), (15, 1)]);
}

#[test]
fn a5_in_characteristic_2_has_the_known_cartan_matrix_and_layers() {
    let (group, field) = (alternating(5), &PackedField::prime(2));
    let (classes, modules) = search(&group, 2);
    let lifts = RootLift::of_cycles(field.entries(), &classes, |_| None);
    let character = |x: &SimpleModule| SimpleCharacter {
        character: BrauerCharacter::of_part((field, x), &classes, (field, &lifts), &x.polynomial)
            .unwrap(),
        centre_degree: x.centre_degree() as u128,
    };
    let characters = || modules.iter().map(character).collect();
    let data = CartanData::new(&classes, 60, characters()).unwrap();
    assert_eq!(data.matrix, [[4, 2, 0], [4, 3, 0], [0, 0, 1]]);
    let blocks = data.blocks(field.entries(), 2, &lifts).unwrap();
    assert!(
        blocks
            .iter()
            .map(|x| (x.dimension, x.defect_order))
            .eq([(44, 4), (16, 1)])
    );
    assert!(CartanData::new(&classes, 120, characters()).is_err());

    // The cosets of the trivial subgroup.
    let mut elements = vec![Permutation::identity(5)];
    let mut action = [Vec::new(), Vec::new()];
    for i in 0..60 {
        for (g, images) in group.0.iter().zip(&mut action) {
            let product = elements[i].times(g);
            let place = elements.iter().position(|x| *x == product);
            images.push(place.unwrap_or(elements.len()) as u32);
            elements.extend(place.is_none().then_some(product));
        }
    }
    let simples = Vec::from_iter(modules.iter().map(|x| x.over(field, field, &x.polynomial)));
    let cover = projective_cover(field, &simples, 0, 12, &action.map(permutation)).unwrap();
    let layers = radical_layers(field, &cover, &simples).unwrap();
    assert_eq!(
        layers,
        [[1, 0, 0], [0, 1, 0], [2, 0, 0], [0, 1, 0], [1, 0, 0]]
    );
}

/// The matrices `(a, b; 0, a²)` over `GF(2¹⁶)`. A random one is semisimple, with two equal characteristic
/// polynomials, and one vector in 2¹⁶ lies in the submodule.
#[test]
fn a_module_with_a_twisted_self_extension_is_split() {
    let (field, random) = (&PackedField::prime(2), &mut Random::default());
    let large = FieldExtension::of_degree(field.entries(), 16, random);
    let block = |a: &Vec<u64>| {
        let powers = large.powers(&large.generator(), 16);
        Matrix::from_fn(field, 16, 16, |i, row| {
            (large.mul(a, &powers[i]).into_iter().enumerate())
                .for_each(|(j, c)| field.set_entry(row, j, c));
        })
    };
    let matrix = |a: Vec<u64>, b: Vec<u64>| {
        let mut matrix = Matrix::zero(field, 32, 32);
        matrix.place(field, [0, 0], &block(&a));
        matrix.place(field, [0, 16], &block(&b));
        matrix.place(field, [16, 16], &block(&large.mul(&a, &a)));
        matrix
    };
    let module = Module {
        dimension: 32,
        generators: vec![matrix(large.generator(), vec![]), matrix(vec![1], vec![1])],
    };
    for _ in 0..10 {
        let verdict = examine(field, &module, random).unwrap();
        assert!(matches!(verdict, Verdict::Submodule(space) if space.dimension() == 16));
    }
}

#[test]
fn compatible_roots_are_powers_of_one() {
    let field = NumberedField::prime_field(2);
    let [f21, f35, f105] = compatible_roots(&field, &[21, 35, 105]).try_into().unwrap();
    let large = FieldExtension::new(&field, f105);
    for (f, exponent) in [(f21, 5), (f35, 3)] {
        let lifted = Vec::from_iter(f.iter().map(|&c| Polynomials(&field).trimmed(vec![c])));
        let root = large.pow(&large.generator(), exponent);
        assert!(f.len() > 1 && Polynomials(&large).evaluate(&lifted, &root).is_empty());
    }
}
