//! Where small numbers with smooth norms are drawn.

use hashbrown::HashSet;
use num_bigint::BigInt;

use super::product::Automorphisms;
use crate::arithmetic::{
    Field, PrimeField, Random, ReducedRoots, Residue, RootTraces, prime_part, reduce_rows,
    restrict_rows,
};
use crate::cyclotomic::{Cyclotomic, IntegralBasis, Prime, reduce_all};
use crate::runtime;

/// The integers of a subfield, or one of its prime ideals, in which short vectors are drawn.
pub struct NumberSource {
    pub basis: IntegralBasis,
    prime: PrimeField,
    /// Each member of the basis in each embedding.
    residues: Vec<Vec<Residue>>,
    /// The number of the complex conjugate of each embedding.
    conjugates: Vec<usize>,
    /// The prime below the ideal, and the inverse of the ideal's norm.
    below: Option<u64>,
    scale: Residue,
    /// The number of terms of a sum, and how many more of those are to be drawn.
    weight: u64,
    left: u64,
    random: Random,
    /// Invariants of the relations so far, which conjugation and roots of unity do not change.
    met: HashSet<(u64, Residue)>,
}

impl NumberSource {
    pub fn new(integers: &IntegralBasis, below: Option<u64>) -> Self {
        let (field, roots) = (
            &integers.field,
            ReducedRoots::new(integers.field.conductor()),
        );
        let (numbers, degree) =
            below.map_or((integers.numbers.clone(), 0), |p| prime_ideal(integers, p));
        let (automorphisms, prime) = (Automorphisms::new(field), roots.field);
        let embedded =
            |&t: &u64| reduce_all(&numbers, &roots.conjugate(t)).expect("they are integral");
        let columns = Vec::from_iter(automorphisms.units.iter().map(embedded));
        let conjugate = |&t: &u64| automorphisms.product(t, field.conductor() - 1);
        Self {
            residues: (0..numbers.len())
                .map(|i| columns.iter().map(|column| column[i]).collect())
                .collect(),
            conjugates: automorphisms.units.iter().map(conjugate).collect(),
            scale: prime.inv(&prime.pow(&prime.residue(below.unwrap_or(1)), degree.into())),
            basis: IntegralBasis {
                field: field.clone(),
                numbers,
            },
            prime,
            below,
            weight: 0,
            left: 0,
            random: Random::default(),
            met: HashSet::new(),
        }
    }

    /// The coordinates of a random sum. Its weight grows when there have been about as many draws as
    /// there are orbits of such sums.
    fn draw(&mut self) -> Vec<i64> {
        let rank = self.residues.len() as u64;
        if self.left == 0 {
            self.weight += 1;
            let sums =
                (1..=self.weight).fold(1.0, |count, i| count * (rank + i - 1) as f64 / i as f64);
            self.left =
                (sums * 2f64.powi(self.weight.min(rank) as i32) / rank as f64) as u64 + rank;
        }
        self.left -= 1;
        let mut coordinates = vec![0i64; rank as usize];
        for _ in 0..self.weight {
            let c = &mut coordinates[self.random.below(rank) as usize];
            *c += if *c == 0 {
                1 - 2 * self.random.below(2) as i64
            } else {
                c.signum()
            };
        }
        coordinates
    }

    /// New numbers among some `trials`, whose norms have no prime ideal above the `bound`. A norm too
    /// large for its residue is most unlikely to look smooth, and then does no harm.
    pub fn collect(
        &mut self,
        trials: impl Iterator,
        bound: u64,
        mut found: impl FnMut(Cyclotomic, Vec<u64>),
    ) {
        let (field, prime) = (&self.basis.field, self.prime);
        let is_small = |&p: &u64| {
            let (_, degree) = field.ramification(Prime::Finite(p));
            p.saturating_pow(degree as u32) <= bound || field.conductor().is_multiple_of(p)
        };
        let base = Vec::from_iter(
            (2..=bound)
                .filter(|&p| primal_check::miller_rabin(p))
                .filter(is_small),
        );
        for _ in trials {
            runtime::checkpoint();
            let mut values = vec![Residue::ZERO; self.conjugates.len()];
            let coordinates = self.draw();
            for (&c, row) in coordinates
                .iter()
                .zip(&self.residues)
                .filter(|pair| *pair.0 != 0)
            {
                prime.add_multiple(&mut values, &prime.signed_residue(c), row);
            }
            let norm = values
                .iter()
                .fold(self.scale, |norm, x| prime.mul(&norm, x));
            let norm = prime.centred(norm).unsigned_abs();
            let (mut rest, mut factors) = (norm, Vec::from_iter(self.below));
            for &p in &base {
                while rest > 1 && rest.is_multiple_of(p) {
                    rest /= p;
                    factors.push(p);
                }
            }
            let moment = |(x, &i): (&Residue, &usize)| prime.pow(&prime.mul(x, &values[i]), 3);
            if rest == 1
                && self.met.insert((
                    norm,
                    prime.sum(values.iter().zip(&self.conjugates).map(moment)),
                ))
            {
                factors.sort_unstable();
                found(
                    Cyclotomic::combination(coordinates, &self.basis.numbers),
                    factors,
                );
            }
        }
    }
}

/// A reduced basis of a prime ideal above `p`, and its degree. It is the kernel of `ζ ↦ ξ`, for a root
/// of unity `ξ` over the field of `p` elements.
fn prime_ideal(integers: &IntegralBasis, p: u64) -> (Vec<Cyclotomic>, u32) {
    let (n, field, rank) = (
        integers.field.conductor(),
        PrimeField::new(p),
        integers.numbers.len(),
    );
    let traces = RootTraces::new(&field, n / prime_part(n, p));
    let image = |x: &Cyclotomic| {
        let trace = |i| {
            field.sum(
                x.small_terms(n)
                    .map(|(j, c)| field.mul(traces.at(i + j), &field.signed_residue(c))),
            )
        };
        (0..traces.degree).map(trace).collect()
    };
    let unit = |i| Vec::from_iter((0..rank).map(|j| BigInt::from(i == j)));
    let mut rows = Vec::from_iter((0..rank).map(unit));
    let degree = restrict_rows(
        &mut rows,
        &field,
        integers.numbers.iter().map(image).collect(),
    );
    reduce_rows(&mut rows);
    let number = |row: Vec<BigInt>| Cyclotomic::combination(row, &integers.numbers);
    (rows.into_iter().map(number).collect(), degree)
}
