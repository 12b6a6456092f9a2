//! The ways to an outline against each other.

use super::{Outline, induction, listed, partitions, product};
use crate::chain::tests::{alternating, special_linear, symmetric, wreath};
use crate::chain::{Chain, Permutation};
use crate::decomposition::components;
use crate::table::GroupTable;

fn by_list(chain: &Chain) -> Outline {
    let group = chain.listed().unwrap();
    listed::outline(&group, &components(&group, None).unwrap())
}

fn by_induction(chain: &Chain) -> Outline {
    induction::outline(&GroupTable::new(chain.clone(), 1000).unwrap()).unwrap()
}

fn direct_product(a: &Chain, b: &Chain) -> Chain {
    let [one, other] = [a, b].map(|chain| Permutation::identity(chain.degree()));
    let left = a.generators().map(|x| x.beside(&other));
    let generators = Vec::from_iter(left.chain(b.generators().map(|x| one.beside(x))));
    Chain::checked(&generators, a.order() * b.order()).unwrap()
}

#[test]
fn induction_agrees_with_the_descent() {
    let linear = [3, 5, 7, 13, 17].map(special_linear);
    for chain in linear.into_iter().chain([symmetric(4), wreath()]) {
        assert_eq!(by_induction(&chain), by_list(&chain));
    }
}

#[test]
fn partitions_agree_with_induction() {
    for n in 5..=11 {
        let [odd, even] = [false, true].map(|even| partitions::outline(n.into(), even).unwrap());
        assert_eq!(odd, by_induction(&symmetric(n)));
        assert_eq!(even, by_induction(&alternating(n)));
    }
}

#[test]
fn products_agree_with_the_descent() {
    let factors = [special_linear(3), special_linear(5), symmetric(3)];
    for (i, a) in factors.iter().enumerate() {
        for b in &factors[..=i] {
            let outline = product::outline(&[by_list(a), by_list(b)]).unwrap();
            assert_eq!(outline, by_list(&direct_product(a, b)));
        }
    }
}

#[test]
fn too_many_components_are_refused_with_a_bound() {
    let message = |result: crate::error::Result<Outline>| result.unwrap_err().to_string();
    assert!(message(partitions::outline(81, false)).contains("at least 18004327"));
    let factors = vec![partitions::outline(5, false).unwrap(); 9];
    assert!(message(product::outline(&factors)).contains("at least 40353607"));
}
