//! The eigenspaces of group elements that are defined over a field.

use hashbrown::HashMap;

use super::characters::random_word;
use super::kernels::{AlgebraElement, Proposal};
use super::orders::{common_multiple, eigenvalue_orders};
use crate::arithmetic::{Field, Polynomials, Random, ReducedRoots, gcd, primes};
use crate::cyclotomic::{AbelianField, Cyclotomic, Lift};
use crate::modular::module::Module;

/// So many random words are tried after the generators. They grow longer, but each letter costs a product at every
/// prime.
const WORDS: usize = 32;

/// For some elements and their powers of prime order: the factors over the `field` of the minimal polynomial on a
/// `simple` module, whose character has values of this `degree` over the rationals at most.
pub fn proposals<'a>(
    roots: &'a ReducedRoots,
    simple: &'a Module,
    field: &'a AbelianField,
    degree: u64,
) -> impl Iterator<Item = Proposal> + 'a {
    let (count, mut random, mut known) =
        (simple.generators.len(), Random::default(), HashMap::new());
    let words = (0..WORDS).map(move |i| random_word(count, 2 + i / 2, &mut random));
    let of_word = move |word: Vec<usize>| {
        let packed = &roots.packed();
        let orders = eigenvalue_orders(packed, &simple.product(packed, &word), degree);
        let orders = orders.unwrap_or_default();
        let order = common_multiple(orders.iter().copied());
        let exponents = primes(order)
            .map(|p| order / p)
            .filter(|&k| k > 1)
            .chain([1]);
        let proposal = |k: u64| {
            let mut own = Vec::from_iter(orders.iter().map(|&m| m / gcd(m, k)));
            own.sort_unstable();
            own.dedup();
            let factors = own.into_iter().flat_map(|m| {
                (known
                    .entry(m)
                    .or_insert_with(|| cyclotomic_factors(field, m)))
                .clone()
            });
            (AlgebraElement::Power(word.clone(), k), factors.collect())
        };
        Vec::from_iter(exponents.map(proposal))
    };
    (0..count)
        .map(|letter| vec![letter])
        .chain(words)
        .flat_map(of_word)
}

/// The irreducible factors over the `field` of the cyclotomic polynomial of this `order`.
fn cyclotomic_factors(field: &AbelianField, order: u64) -> Vec<Vec<Cyclotomic>> {
    let (own, units) = (field.within(order), field.galois_group(order));
    let coefficients = |roots: &ReducedRoots| {
        let (prime, ring) = (&roots.field, Polynomials(&roots.field));
        let linear = |&t: &u64| [prime.neg(&roots.root(order, t)), prime.one()];
        Some((units.iter().map(linear)).fold(vec![prime.one()], |f, g| ring.mul(&f, &g)))
    };
    let first = Lift::new(&own, order)
        .guess(&coefficients)
        .map(|x| x.into_list());
    let conjugates = |first: Vec<Cyclotomic>| {
        let conjugate = |t| first.iter().map(|c| c.conjugate(t)).collect();
        own.automorphisms().into_iter().map(conjugate).collect()
    };
    first.map_or_else(|_| Vec::new(), conjugates)
}
