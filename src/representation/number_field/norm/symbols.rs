//! Products that are `d`-th powers modulo many primes, and so most likely `d`-th powers (Adleman 1991).

use super::product::{Automorphisms, ConjugatePower};
use crate::arithmetic::{
    Field, FiniteField, PrimeField, Random, Residue, RootTraces, gcd, inv_mod, lcm, lift_unit,
    mul_mod,
};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::runtime;

/// There are so many more symbols than independent numbers.
const SPARE: usize = 48;

/// The primes start here, above those that the relations may hold.
const FLOOR: u64 = 1 << 24;

/// The power residue symbols at the places above a prime that splits.
struct SplitPrime {
    field: PrimeField,
    /// For each place, the image of the mean of the conjugates of each root of unity.
    images: Vec<Vec<Residue>>,
    /// The values that a symbol can have.
    roots: Vec<Residue>,
    /// So many of the places give a column.
    columns: usize,
}

impl SplitPrime {
    fn new(prime: u64, conductor: u64, units: &[u64], d: u64, columns: usize) -> Self {
        let (field, order) = (PrimeField::new(prime), gcd(d, prime - 1));
        let traces = RootTraces::new(&field, conductor);
        let scale = field.inv(&field.residue(traces.degree));
        let means = Vec::from_iter(traces.values.iter().map(|trace| field.mul(trace, &scale)));
        let turned = |&t: &u64| {
            (0..conductor)
                .map(|j| means[mul_mod(j, t, conductor) as usize])
                .collect()
        };
        let roots = field.powers(
            &field.root_of_unity(order, &mut Random::default()),
            order as usize,
        );
        Self {
            field,
            images: units.iter().map(turned).collect(),
            roots,
            columns,
        }
    }

    /// The logarithms modulo `d` at each place; `None` if the number vanishes at one.
    fn symbols(&self, x: &Cyclotomic, d: u16) -> Option<Vec<u16>> {
        let (field, order) = (&self.field, self.roots.len());
        let coefficients = Vec::from_iter(x.terms().iter().map(|term| field.big_residue(&term.1)));
        let symbol = |images: &Vec<Residue>| {
            let step = images.len() / x.order() as usize;
            let terms = Vec::from_iter(x.terms().iter().map(|term| images[term.0 as usize * step]));
            let root = field.pow(
                &field.dot(&coefficients, &terms),
                (field.prime() - 1) / order as u64,
            );
            Some(self.roots.iter().position(|x| *x == root)? as u16 * (d / order as u16))
        };
        self.images.iter().map(symbol).collect()
    }
}

/// The group that the conjugates of some integral numbers generate modulo `d`-th powers, for a prime
/// power `d < 2⁸`.
pub struct PowerClasses<'a> {
    field: &'a AbelianField,
    automorphisms: Automorphisms,
    d: u16,
    primes: Vec<SplitPrime>,
    /// The conjugates that have made the group grow, and how many of them there is room for.
    generators: Vec<ConjugatePower>,
    capacity: usize,
    /// An echelon form by columns. A row has its symbols, and then its exponents on the generators.
    /// Its pivot divides `d`, and its multiples that lose the pivot are in the span of the later rows
    /// (Howell 1986).
    rows: Vec<Option<Vec<u16>>>,
}

impl<'a> PowerClasses<'a> {
    /// Modulo the primes that split in the cyclotomic field the symbols are cheap, but blind to its
    /// Kummer generators. So some others follow. There are at least `count` of each kind, as a
    /// rational number has one symbol at all places above a prime.
    pub fn new(field: &'a AbelianField, d: u64, capacity: usize, count: usize) -> Self {
        let (n, automorphisms) = (field.conductor(), Automorphisms::new(field));
        let (degree, step, is_prime) = (automorphisms.units.len(), lcm(n, d), |&l: &u64| {
            primal_check::miller_rabin(l)
        });
        let cheap = (FLOOR / step + 1..).map(|k| k * step + 1).filter(is_prime);
        let cheap = cheap
            .take(count.max((capacity + SPARE).div_ceil(degree)))
            .map(|l| (l, degree));
        let others =
            (FLOOR..).filter(|&l| field.is_fixed_by(l) && gcd(l - 1, d) > 1 && gcd(l, n) == 1);
        let all = cheap.chain(others.filter(is_prime).take(count).map(|l| (l, 1)));
        let primes = Vec::from_iter(
            all.map(|(l, columns)| SplitPrime::new(l, n, &automorphisms.units, d, columns)),
        );
        let rows = vec![None; primes.iter().map(|prime| prime.columns).sum()];
        Self {
            field,
            automorphisms,
            d: d as u16,
            primes,
            generators: Vec::new(),
            capacity,
            rows,
        }
    }

    pub fn is_full(&self) -> bool {
        self.generators.len() >= self.capacity
    }

    /// The symbols of each conjugate of `x`, unless one of the primes divides it.
    pub fn symbols(&self, x: &Cyclotomic) -> Option<Vec<Vec<u16>>> {
        runtime::checkpoint();
        let all = self
            .primes
            .iter()
            .map(|prime| prime.symbols(x, self.d))
            .collect::<Option<Vec<_>>>()?;
        let units = &self.automorphisms.units;
        let conjugate = |&s: &u64| {
            let places = Vec::from_iter(units.iter().map(|&t| self.automorphisms.product(s, t)));
            let parts = self.primes.iter().zip(&all);
            parts
                .flat_map(|(prime, own)| places[..prime.columns].iter().map(|&place| own[place]))
                .collect()
        };
        Some(units.iter().map(conjugate).collect())
    }

    /// Takes in the conjugates of the `number` with these `symbols`, and says whether the group has
    /// grown. Their units are made prime to `order`.
    pub fn insert(&mut self, number: usize, symbols: Vec<Vec<u16>>, order: u64) -> bool {
        let known = self.generators.len();
        for (i, mut row) in symbols.into_iter().enumerate() {
            row.resize(self.rows.len() + self.generators.len(), 0);
            row.push(1);
            if self.sift(&mut row).is_some() {
                self.place(row);
                let unit = lift_unit(self.automorphisms.units[i], self.field.conductor(), order);
                self.generators.push(ConjugatePower {
                    number,
                    unit,
                    exponent: 1,
                });
            } else if i == 0 {
                // The group is invariant, and so holds the other conjugates too.
                break;
            }
        }
        self.generators.len() > known
    }

    /// The factors that make a `d`-th power of the number with these `symbols`, if there are any.
    pub fn complement(&self, symbols: &[u16]) -> Option<Vec<ConjugatePower>> {
        let mut row = symbols.to_vec();
        self.sift(&mut row).is_none().then(|| {
            let exponents = self
                .generators
                .iter()
                .zip(&row[self.rows.len()..])
                .filter(|pair| *pair.1 > 0);
            exponents
                .map(|(&factor, &e)| ConjugatePower {
                    exponent: e.into(),
                    ..factor
                })
                .collect()
        })
    }

    /// Clears columns from the left, and returns the first where that fails.
    fn sift(&self, row: &mut Vec<u16>) -> Option<usize> {
        runtime::checkpoint();
        (0..self.rows.len()).find(|&column| {
            let entry = row[column];
            match &self.rows[column] {
                _ if entry == 0 => false,
                Some(pivot) if entry.is_multiple_of(pivot[column]) => {
                    row.resize(row.len().max(pivot.len()), 0);
                    add_multiple(
                        &mut row[column..],
                        (self.d - entry) / pivot[column],
                        &pivot[column..],
                        self.d,
                    );
                    false
                }
                _ => true,
            }
        })
    }

    fn place(&mut self, row: Vec<u16>) {
        let (d, mut pending) = (self.d, vec![row]);
        while let Some(mut row) = pending.pop() {
            if let Some(column) = self.sift(&mut row) {
                let divisor = gcd(row[column], d);
                let multiple = |factor: u16| Vec::from_iter(row.iter().map(|x| x * factor % d));
                pending.extend((divisor > 1).then(|| multiple(d / divisor)));
                let unit = inv_mod((row[column] / divisor).into(), d.into());
                pending.extend(self.rows[column].replace(multiple(unit as u16)));
            }
        }
    }
}

fn add_multiple(row: &mut [u16], factor: u16, other: &[u16], modulus: u16) {
    // This quotient is right or too small by one, and needs no division.
    let (pairs, reciprocal) = (row.iter_mut().zip(other), u32::from(u16::MAX / modulus));
    pairs.for_each(|(a, b)| {
        let sum = *a + factor * b;
        let rest = sum - ((u32::from(sum) * reciprocal) >> 16) as u16 * modulus;
        *a = if rest >= modulus {
            rest - modulus
        } else {
            rest
        };
    });
}
