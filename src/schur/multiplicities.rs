//! Scalar products of class functions. They are integers of known size, and are found modulo a few
//! primes at which all values of the table are rational.

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::One;

use super::table::{CharacterTable, not_a_table};
use crate::arithmetic::{Field, Labelled, PrimeField, Residue, gcd, primes};
use crate::cyclotomic::Cyclotomic;
use crate::error::Result;
use crate::runtime;

/// A prime, with the powers of a root of unity for each conductor.
struct Modulus {
    field: PrimeField,
    roots: BTreeMap<u64, Vec<Residue>>,
    /// 1 modulo this prime, and 0 modulo the others.
    idempotent: BigInt,
}

impl Modulus {
    /// All `conductors` divide `n`, and `n` divides `prime − 1`.
    fn new(prime: u64, n: u64, conductors: &BTreeSet<u64>, product: &BigInt) -> Self {
        let field = PrimeField::new(prime);
        let is_primitive = |&z: &Residue| primes(n).all(|q| field.pow(&z, n / q) != field.one());
        let mut candidates = (2..).map(|x| field.pow(&field.residue(x), (prime - 1) / n));
        let root = candidates.find(is_primitive).expect("the units are cyclic");
        let powers = |m: u64| {
            let ratio = field.pow(&root, n / m);
            let all = std::iter::successors(Some(field.one()), |z| Some(field.mul(z, &ratio)));
            Vec::from_iter(all.take(m as usize))
        };
        let others = product / prime;
        Self {
            field,
            roots: conductors.iter().map(|&m| (m, powers(m))).collect(),
            idempotent: field.inv(&field.big_residue(&others)).lift() * others,
        }
    }

    /// The image of `value` under `ζ ↦ ζ^unit`.
    fn reduce(&self, value: &Cyclotomic, unit: u64) -> Residue {
        let (field, m) = (self.field, value.order());
        let roots = &self.roots[&m];
        let term = |(e, c): &(u64, BigInt)| {
            field.mul(&field.big_residue(c), &roots[(e * (unit % m) % m) as usize])
        };
        field.sum(value.terms().iter().map(term))
    }

    /// `Σ a·b`, reduced only at the end.
    fn dot(&self, pairs: impl Iterator<Item = (Residue, Residue)>) -> u64 {
        let prime = u128::from(self.field.prime());
        let sum = pairs.fold(0, |sum: u128, (a, b)| {
            let sum = sum + u128::from(a.lift()) * u128::from(b.lift());
            sum.min(sum.wrapping_sub(prime << 64))
        });
        (sum % prime) as u64
    }
}

/// A class function, modulo each prime.
#[derive(Clone)]
pub struct ClassFunction(Vec<Vec<Residue>>);

impl ClassFunction {
    /// The function `c ↦ self(map(c))`.
    pub fn pulled_back(&self, map: &[usize]) -> Self {
        let pulled = |part: &Vec<_>| map.iter().map(|&c| part[c]).collect();
        Self(self.0.iter().map(pulled).collect())
    }
}

/// The arithmetic of class functions.
pub struct Reduction {
    moduli: Vec<Modulus>,
    product: BigInt,
    /// No scalar product is larger.
    bound: BigInt,
}

impl Reduction {
    /// A fraction in place of a scalar product goes unnoticed once in 2 to this power.
    const SPARE_BITS: u64 = 20;

    /// For these tables, or `None` if the conductors of their values leave too few primes in a word.
    /// Those of the Monster, whose lcm is near 2⁵⁷, leave enough.
    pub fn new(tables: &[&CharacterTable]) -> Option<Self> {
        let characters = tables.iter().flat_map(|table| &table.characters);
        let values = characters.flat_map(|chi| &chi.values.values);
        let conductors = BTreeSet::from_iter(values.map(Cyclotomic::order));
        let n = (conductors.iter()).try_fold(2, |n, &m| (m / gcd(n, m)).checked_mul(n))?;
        // The order bounds a multiplicity, and a sum has at most one term for each class. A permutation
        // character may have a larger degree than that.
        let sums = tables
            .iter()
            .map(|table| &table.order * table.class_count());
        let bound = sums.fold(BigInt::from(u32::MAX), BigInt::max);

        let mut candidates = (1..=(i64::MAX as u64 - 1) / n).rev().map(|k| k * n + 1);
        let (mut chosen, mut product) = (Vec::new(), BigInt::one());
        while product.bits() <= bound.bits() + Self::SPARE_BITS {
            let prime = candidates.find(|&p| primal_check::miller_rabin(p))?;
            chosen.push(prime);
            product *= prime;
        }
        let modulus = |prime| Modulus::new(prime, n, &conductors, &product);
        Some(Self {
            moduli: chosen.into_iter().map(modulus).collect(),
            product,
            bound,
        })
    }

    fn tabulate(
        &self,
        len: usize,
        entry: impl Fn(usize, &Modulus, usize) -> Residue,
    ) -> ClassFunction {
        runtime::checkpoint();
        let part = |(i, modulus)| Vec::from_iter((0..len).map(|class| entry(i, modulus, class)));
        ClassFunction(self.moduli.iter().enumerate().map(part).collect())
    }

    /// The image of these values under `ζ ↦ ζ^unit`.
    pub fn row(&self, values: &Labelled<Cyclotomic>, unit: u64) -> ClassFunction {
        let distinct = self.tabulate(values.values.len(), |_, modulus, i| {
            modulus.reduce(&values.values[i], unit)
        });
        self.tabulate(values.labels.len(), |i, _, class| {
            distinct.0[i][values.labels[class].index()]
        })
    }

    /// The share of each class in the group.
    pub fn weights(&self, table: &CharacterTable) -> ClassFunction {
        let sizes = self.tabulate(table.class_count(), |_, modulus, class| {
            modulus.field.big_residue(&table.sizes[class])
        });
        self.scaled(&sizes, &BigInt::one(), &table.order)
    }

    /// `row · numerator / denominator`, where the denominator divides the order of a group.
    pub fn scaled(
        &self,
        row: &ClassFunction,
        numerator: &BigInt,
        denominator: &BigInt,
    ) -> ClassFunction {
        let ratio = |m: &Modulus| {
            let [a, b] = [numerator, denominator].map(|n| m.field.big_residue(n));
            m.field.div(&a, &b)
        };
        let ratios = Vec::from_iter(self.moduli.iter().map(ratio));
        self.tabulate(row.0[0].len(), |i, m, class| {
            m.field.mul(&row.0[i][class], &ratios[i])
        })
    }

    pub fn sum(&self, a: &ClassFunction, b: &ClassFunction) -> ClassFunction {
        self.tabulate(a.0[0].len(), |i, m, class| {
            m.field.add(&a.0[i][class], &b.0[i][class])
        })
    }

    pub fn product(&self, a: &ClassFunction, b: &ClassFunction) -> ClassFunction {
        self.tabulate(a.0[0].len(), |i, m, class| {
            m.field.mul(&a.0[i][class], &b.0[i][class])
        })
    }

    /// `Σ a(c) b(c)` over all classes, which must be an integer within the bound.
    pub fn dot(&self, a: &ClassFunction, b: &ClassFunction) -> Result<BigInt> {
        self.lift(|i, modulus| modulus.dot(a.0[i].iter().copied().zip(b.0[i].iter().copied())))
    }

    /// The same over some classes.
    pub fn dot_on(
        &self,
        classes: &[usize],
        a: &ClassFunction,
        b: &ClassFunction,
    ) -> Result<BigInt> {
        self.lift(|i, modulus| modulus.dot(classes.iter().map(|&c| (a.0[i][c], b.0[i][c]))))
    }

    fn lift(&self, residue: impl Fn(usize, &Modulus) -> u64) -> Result<BigInt> {
        let mut n = match &self.moduli[..] {
            [only] => BigInt::from(residue(0, only)),
            all => {
                let terms = all
                    .iter()
                    .enumerate()
                    .map(|(i, m)| &m.idempotent * residue(i, m));
                terms.sum::<BigInt>().mod_floor(&self.product)
            }
        };
        if n > self.bound {
            n -= &self.product;
        }
        if n.magnitude() > self.bound.magnitude() {
            return Err(not_a_table("a multiplicity is no integer"));
        }
        Ok(n)
    }
}

/// An irreducible character: the image of one in the table under `ζ ↦ ζ^unit`.
pub struct Conjugate {
    pub of: usize,
    pub unit: u64,
    row: OnceCell<ClassFunction>,
}

/// The irreducible characters of a table, each reduced when it is first needed.
pub struct Multiplicities<'a> {
    pub table: &'a CharacterTable,
    pub reduction: Reduction,
    /// By ascending degree, conjugates together.
    pub irreducibles: Vec<Conjugate>,
    weights: ClassFunction,
}

impl<'a> Multiplicities<'a> {
    pub fn new(table: &'a CharacterTable) -> Option<Self> {
        Some(Self::with(table, Reduction::new(&[table])?))
    }

    pub fn with(table: &'a CharacterTable, reduction: Reduction) -> Self {
        let mut order = Vec::from_iter(0..table.characters.len());
        order.sort_by_cached_key(|&of| table.characters[of].degree());
        let conjugates = order.into_iter().flat_map(|of| {
            let units = table.characters[of].field.automorphisms();
            units.into_iter().map(move |unit| Conjugate {
                of,
                unit,
                row: OnceCell::new(),
            })
        });
        Self {
            table,
            weights: reduction.weights(table),
            irreducibles: conjugates.collect(),
            reduction,
        }
    }

    pub fn row<'b>(&self, psi: &'b Conjugate) -> &'b ClassFunction {
        let values = &self.table.characters[psi.of].values;
        psi.row.get_or_init(|| self.reduction.row(values, psi.unit))
    }

    /// The complex conjugate of the image of a character under `ζ ↦ ζ^unit`.
    pub fn bar(&self, chi: usize, unit: u64) -> ClassFunction {
        let chi = &self.table.characters[chi];
        let n = chi.field.conductor();
        self.reduction.row(&chi.values, n - unit % n)
    }

    /// The row whose dot product with a class function is the multiplicity of `chi` in it.
    pub fn dual(&self, chi: usize) -> ClassFunction {
        self.weighted(&self.bar(chi, 1))
    }

    /// Whether each character has norm 1.
    pub fn are_normalised(&self) -> Result<bool> {
        for (chi, character) in self.table.characters.iter().enumerate() {
            let row = self.reduction.row(&character.values, 1);
            if !self.reduction.dot(&self.dual(chi), &row)?.is_one() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub fn weighted(&self, row: &ClassFunction) -> ClassFunction {
        self.reduction.product(&self.weights, row)
    }

    pub fn name(&self, psi: &Conjugate) -> String {
        let number = self.table.characters[psi.of].number;
        match psi.unit {
            1 => format!("X.{number}"),
            unit => format!("GaloisCyc(X.{number}, {unit})"),
        }
    }
}
