//! The completions of abelian number fields.

use std::array;

use super::field::{AbelianField, Prime};
use crate::arithmetic::{
    Transversal, chinese_remainder, gcd, lcm, mul_mod, neg_mod, pow_mod, prime_part, primitive_root,
};

/// The residue modulo `n` that is `on_wild` modulo its `p`-part and `on_tame` modulo the rest.
pub fn glue(n: u64, p: u64, on_wild: impl Fn(u64) -> u64, on_tame: impl Fn(u64) -> u64) -> u64 {
    let wild = prime_part(n, p);
    chinese_remainder(on_wild(wild), wild, on_tame(n / wild), n / wild)
}

/// The Galois group over `Q_p` of the compositum of the completions of some fields. An element is
/// given by its action on each, as a unit modulo the conductor.
pub fn local_galois_group<const N: usize>(fields: [&AbelianField; N], p: u64) -> Vec<[u64; N]> {
    let moduli = fields.map(AbelianField::conductor);
    let unit = |on_wild: &dyn Fn(u64) -> u64, on_tame: u64| {
        moduli.map(|n| glue(n, p, on_wild, |_| on_tame))
    };
    // The `p`-adic units are the roots of unity times the powers of `1 + 2p`.
    let root = |wild| match p {
        2 => neg_mod(1, wild),
        _ => pow_mod(primitive_root(p), wild, wild),
    };
    let generators = [unit(&root, 1), unit(&|_| 1 + 2 * p, 1), unit(&|_| 1, p)];
    Transversal::new(
        moduli.map(|modulus| 1 % modulus),
        &generators,
        fields.iter().map(|field| field.degree()).fold(1, lcm),
        |a, b| array::from_fn(|i| mul_mod(a[i], b[i], moduli[i])),
        |a| (0..N).all(|i| fields[i].is_fixed_by(a[i])),
    )
    .members
}

/// The order of the group of classes of cyclotomic algebras over a completion of `field` at `p`
/// (Yamada 1974, chapters 4 and 5).
///
/// For odd `p` the inertia group of the roots of unity over that completion kills them. For `p = 2` they
/// vanish unless it holds `−1`, as it is then procyclic.
pub fn schur_group_order(field: &AbelianField, p: u64) -> u64 {
    if p > 2 {
        return (p - 1) / gcd(p - 1, field.ramification(Prime::Finite(p)).0);
    }
    let minus_one = glue(field.conductor(), 2, |wild| wild - 1, |_| 1);
    1 + u64::from(field.is_fixed_by(minus_one))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cyclotomic::Prime;

    #[test]
    fn the_group_has_the_local_degree_of_the_compositum() {
        let fields = [
            AbelianField::rationals(),
            AbelianField::cyclotomic(16),
            AbelianField::cyclotomic(27),
            AbelianField::fixed_by(7, &[1, 2, 4]),
            AbelianField::fixed_by(24, &[1, 5, 19, 23]),
            AbelianField::fixed_by(65, &[1, 8, 57, 64]),
        ];
        for (a, b) in fields
            .iter()
            .flat_map(|a| fields.iter().map(move |b| (a, b)))
        {
            for p in [2, 3, 5, 7, 13, 29] {
                let expected = a.compositum(b).unwrap().local_degree(Prime::Finite(p));
                assert_eq!(local_galois_group([a, b], p).len() as u64, expected);
            }
        }
    }

    #[test]
    fn ramification_shrinks_the_schur_group() {
        let order = |modulus, units: &[u64], p| {
            schur_group_order(&AbelianField::fixed_by(modulus, units), p)
        };
        assert_eq!([2, 5].map(|p| order(1, &[0], p)), [2, 4]);
        assert_eq!([order(5, &[1, 4], 5), order(5, &[1], 5)], [2, 1]);
        let dyadic = [&[1, 7], &[1, 3], &[1, 5]].map(|units| order(8, units, 2));
        assert_eq!(dyadic, [2, 1, 1]);
    }
}
