//! Linear characters of an abelian normal subgroup, by their values on its rows.

use num_integer::Integer;

use crate::arithmetic::{mul_mod, neg_mod};
use crate::cyclotomic::{AbelianField, CyclotomicAlgebra};
use crate::error::{Result, refuse};
use crate::group::{Collector, PcSubgroup, Subquotient, Word};

/// A linear character `μ` of an abelian normal subgroup `B`. It stands for its orbit under the group and
/// the Galois group.
#[derive(Clone)]
pub struct Orbit {
    /// The order `m` of `μ`.
    pub order: u64,
    /// The logarithm of its value at the row of each depth.
    pub values: Vec<u64>,
    /// Rows modulo `B` for the normaliser `S` of its kernel.
    pub stabiliser: Vec<Word>,
}

/// The logarithm of a character with these `values` at the element with these `coordinates`.
pub fn evaluate(words: &Collector, values: &[u64], coordinates: Word, order: u64) -> u64 {
    let term = |(depth, e): (usize, u64)| match e {
        1 => values[depth],
        _ => mul_mod(values[depth], e, order),
    };
    words.letters(coordinates).map(term).sum::<u64>() % order
}

/// Rows for the kernel of a character of this `order`, from the bottom up, and an element whose logarithm
/// is the least. The `rows` of its domain come from the bottom up too, each with its logarithm.
pub fn split(
    words: &Collector,
    rows: impl Iterator<Item = (Word, u64)>,
    order: u64,
    mut kernel: impl FnMut(Word),
) -> Word {
    let (mut generator, mut step) = (Word::IDENTITY, order);
    for (row, value) in rows {
        if value % step == 0 {
            let correction = words.pow(generator, neg_mod(value, order) / step);
            kernel(words.mul(row, correction));
        } else {
            let bezout = i128::from(value).extended_gcd(&step.into());
            step = bezout.gcd as u64;
            let power = |x, e: i128| words.pow(x, e.rem_euclid((order / step).into()) as u64);
            generator = words.mul(power(row, bezout.x), power(generator, bezout.y));
        }
    }
    generator
}

impl Orbit {
    /// The character of the trivial subgroup.
    pub fn trivial(words: &Collector) -> Self {
        Self {
            order: 1,
            values: vec![0; words.length()],
            stabiliser: words.pcgs().collect(),
        }
    }

    pub fn at(&self, domain: &PcSubgroup, x: Word) -> u64 {
        let coordinates = domain.coordinates(x);
        evaluate(domain.words(), &self.values, coordinates, self.order)
    }

    /// As [`split`].
    pub fn split(&self, domain: &PcSubgroup, kernel: impl FnMut(Word)) -> Word {
        let rows = (domain.depths().rev()).map(|depth| (domain.row(depth), self.values[depth]));
        split(domain.words(), rows, self.order, kernel)
    }

    /// `K`, and a `z` with `μ(z) = ζ_m`.
    pub fn kernel<'a>(&self, domain: &PcSubgroup<'a>) -> (PcSubgroup<'a>, Word) {
        let mut rows = Vec::new();
        let generator = self.split(domain, |row| rows.push(row));
        let kernel = PcSubgroup::trivial(domain.words()).with_rows(rows);
        (kernel, generator)
    }

    /// The same in a section whose upper group holds `S`, and whose kernel lies in `K`.
    pub fn image(&self, domain: &PcSubgroup, section: &Subquotient) -> Self {
        let mut values = vec![0; section.group.words.length()];
        for depth in domain.depths() {
            if let Some(new) = section.depth(depth) {
                values[new] = self.values[depth];
            }
        }
        Self {
            order: self.order,
            values,
            stabiliser: Vec::from_iter(self.stabiliser.iter().map(|&s| section.project(s))),
        }
    }

    /// `[S : B]`.
    pub fn stabiliser_index(&self, words: &Collector) -> u128 {
        let prime = |&s: &Word| u128::from(words.prime(words.depth(s)));
        self.stabiliser.iter().map(prime).product()
    }

    /// `QSε(B, K)` if `B/K` is its own centraliser, which makes `(B, K)` a strong Shoda pair.
    pub fn algebra(&self, domain: &PcSubgroup) -> Result<Option<CyclotomicAlgebra>> {
        let (words, m) = (domain.words(), self.order);
        if self.stabiliser_index(words) >= u128::from(m.max(2)) {
            return Ok(None);
        }
        // The power to which each coset of `B` raises `B/K`; the last row varies fastest.
        let mut actions = vec![1 % m];
        if !self.stabiliser.is_empty() {
            let z = self.split(domain, |_| ());
            for &s in self.stabiliser.iter().rev() {
                let (action, known) = (self.at(domain, words.conjugate(z, s)), actions.len());
                if actions.contains(&action) {
                    return Ok(None);
                }
                check_root_order(m)?;
                for i in 0..known * (words.prime(words.depth(s)) as usize - 1) {
                    actions.push(mul_mod(actions[i], action, m));
                }
            }
        }
        let unit = |action| {
            let position = actions.iter().position(|&a| a == action);
            let mut rest = position.expect("each automorphism has a unit") as u64;
            self.stabiliser.iter().rev().fold(Word::IDENTITY, |x, &s| {
                let (p, digits) = (words.prime(words.depth(s)), rest);
                rest /= p;
                words.mul(words.pow(s, digits % p), x)
            })
        };
        crossed_product(words, m, &actions, unit, |b| self.at(domain, b)).map(Some)
    }
}

fn check_root_order(m: u64) -> Result<()> {
    if m > CyclotomicAlgebra::MAX_ORDER {
        refuse!("a crossed product has a root of unity beyond the limit of order 2^27");
    }
    Ok(())
}

/// As [`crate::shoda::crossed_product`], for the distinct `actions` of `N/H`, each with a `unit`.
pub fn crossed_product(
    words: &Collector,
    m: u64,
    actions: &[u64],
    unit: impl Fn(u64) -> Word,
    logarithm: impl Fn(Word) -> u64,
) -> Result<CyclotomicAlgebra> {
    if actions.len() > 1 {
        check_root_order(m)?;
    }
    Ok(CyclotomicAlgebra::from_units(
        AbelianField::fixed_by(m, actions),
        m,
        unit,
        |u, degree| logarithm(words.pow(u, degree)),
        |u, v| logarithm(words.commutator(u, v)),
    ))
}
