//! Exact matrices of one shape, with one denominator. All arithmetic on them is done modulo primes.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::{Deserialize, Serialize};

use super::basis::{basis_exponents, clear_relations};
use super::{AbelianField, Cyclotomic, Height, Lift, reduce_all};
use crate::arithmetic::{Field, Label, Labelled, Matrix, PackedMatrix, Packing, ReducedRoots, lcm};
use crate::error::{Error, Result, fault};
use crate::runtime;
use crate::wire::{Integers, require};

#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "ScaledRecord")]
pub struct ScaledMatrices {
    /// The entries times the denominator, which are integral.
    values: Vec<Cyclotomic>,
    #[serde(with = "Integers")]
    denominator: BigInt,
    matrices: Vec<Matrix<Label>>,
}

/// GAP gives every entry.
#[derive(Deserialize)]
struct ScaledRecord {
    numerators: Vec<Vec<Vec<Cyclotomic>>>,
    #[serde(with = "Integers")]
    denominator: BigInt,
}

impl TryFrom<ScaledRecord> for ScaledMatrices {
    type Error = Error;

    fn try_from(
        ScaledRecord {
            numerators,
            denominator,
        }: ScaledRecord,
    ) -> Result<Self> {
        let height = numerators.first().map_or(0, Vec::len);
        let width = numerators.iter().flatten().next().map_or(0, Vec::len);
        let is_row = |row: &Vec<Cyclotomic>| {
            row.len() == width && row.iter().all(|x| x.denominator().is_one())
        };
        let are_alike = numerators
            .iter()
            .all(|rows| rows.len() == height && rows.iter().all(is_row));
        require(
            width > 0 && are_alike && denominator.is_positive(),
            "integral matrices of one shape",
        )?;
        let entries = Vec::from_iter(numerators.into_iter().flatten().flatten());
        Ok(Self::new([height, width], entries.into(), denominator))
    }
}

impl From<Matrix<BigInt>> for ScaledMatrices {
    fn from(matrix: Matrix<BigInt>) -> Self {
        let entries = Vec::from_iter(matrix.entries().iter().cloned().map(Cyclotomic::integer));
        Self::new(
            [matrix.height(), matrix.width()],
            entries.into(),
            BigInt::one(),
        )
    }
}

impl ScaledMatrices {
    /// Only an input that was made for it has so many of our primes in a denominator.
    pub const BAD_PRIMES: usize = 64;

    fn new(shape: [usize; 2], entries: Labelled<Cyclotomic>, denominator: BigInt) -> Self {
        let matrix = |labels: &[Label]| Matrix::tabulated(shape, |i, j| labels[i * shape[1] + j]);
        Self {
            matrices: entries
                .labels
                .chunks(shape[0] * shape[1])
                .map(matrix)
                .collect(),
            values: entries.values,
            denominator,
        }
    }

    /// The first candidates over the `field` for matrices of this `shape`, given modulo primes that have the roots of
    /// unity of this `order`. What comes of them is still to be proved.
    pub fn guess(
        field: &AbelianField,
        order: u64,
        shape: [usize; 2],
        evaluate: &(dyn Fn(&ReducedRoots) -> Option<Vec<PackedMatrix>> + Sync),
    ) -> Result<Self> {
        if shape.contains(&0) {
            return Err(fault("a subspace vanishes"));
        }
        let entries = |roots: &ReducedRoots| {
            let (packed, matrices) = (&roots.packed(), evaluate(roots)?);
            let mut entries = runtime::with_capacity(matrices.len() * shape[0] * shape[1]);
            for matrix in &matrices {
                ([matrix.height(), matrix.width()] == shape).then_some(())?;
                for row in matrix.rows() {
                    entries
                        .extend((0..shape[1]).map(|j| roots.field.residue(packed.entry(row, j))));
                }
            }
            Some(entries)
        };
        let lift = Lift::new(field, lcm(order, field.conductor()))
            .dividing(Self::BAD_PRIMES as u64 * ReducedRoots::BITS);
        let (entries, denominator) = lift.guess_with_threads(&entries)?.scaled();
        Ok(Self::new(shape, entries, denominator))
    }

    pub fn count(&self) -> usize {
        self.matrices.len()
    }

    pub fn rows(&self) -> usize {
        self.matrices[0].height()
    }

    pub fn columns(&self) -> usize {
        self.matrices[0].width()
    }

    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    /// The entries lie in the cyclotomic field of this order.
    pub fn conductor(&self) -> u64 {
        AbelianField::cyclotomic(Cyclotomic::common_order(&self.values, 1)).conductor()
    }

    /// Whether the roots of unity of this `order` are enough to write them.
    pub fn lie_within(&self, order: u64) -> bool {
        self.values.iter().all(|x| order.is_multiple_of(x.order()))
    }

    pub fn are_identities(&self) -> bool {
        let [zero, one] =
            [&BigInt::ZERO, &self.denominator].map(|n| Cyclotomic::integer(n.clone()));
        let is_unit_vector = |(i, row): (usize, &[Label])| {
            (row.iter().enumerate())
                .all(|(j, x)| self.values[x.index()] == *if i == j { &one } else { &zero })
        };
        self.matrices
            .iter()
            .all(|matrix| matrix.rows().enumerate().all(is_unit_vector))
    }

    pub fn height(&self) -> Height {
        let bits = self.values.iter().map(|x| x.length().bits());
        Height::of_fractions(bits.fold(0, u64::max), self.denominator.clone())
    }

    /// `None` if the prime divides the denominator.
    pub fn reduce(&self, roots: &ReducedRoots) -> Option<Vec<PackedMatrix>> {
        self.reductions(roots).map(Iterator::collect)
    }

    /// The same for the first matrix.
    pub fn reduce_first(&self, roots: &ReducedRoots) -> Option<PackedMatrix> {
        self.reductions(roots)?.next()
    }

    fn reductions(&self, roots: &ReducedRoots) -> Option<impl Iterator<Item = PackedMatrix>> {
        let (prime, field) = (&roots.field, roots.packed());
        let denominator =
            Some(prime.big_residue(&self.denominator)).filter(|x| !prime.is_zero(x))?;
        let (scale, mut values) = (prime.inv(&denominator), reduce_all(&self.values, roots)?);
        values.iter_mut().for_each(|x| *x = prime.mul(x, &scale));
        Some(self.matrices.iter().map(move |matrix| {
            Matrix::from_fn(&field, matrix.height(), matrix.width(), |i, row| {
                for (j, label) in matrix.row(i).iter().enumerate() {
                    field.set_entry(row, j, values[label.index()].lift());
                }
            })
        }))
    }

    /// The positive multiples whose entries are integral, with no common rational factor.
    pub fn primitive(mut self) -> Self {
        let coefficients = self.values.iter().flat_map(Cyclotomic::terms);
        let content = coefficients.fold(BigInt::ZERO, |content, (_, c)| match content.is_zero() {
            true => c.abs(),
            false if (c % &content).is_zero() => content,
            false => (c % &content).gcd(&content),
        });
        if content > BigInt::one() {
            for x in &mut self.values {
                let terms = x.terms().iter().map(|(j, c)| (*j, c / &content));
                *x = Cyclotomic::new(x.order(), terms, 1);
            }
        }
        self.denominator = BigInt::one();
        self
    }

    /// With their columns at these `places` among so many, and zero in the others.
    pub fn placed(mut self, places: &[u32], width: usize) -> Self {
        let zero = Label(self.values.len() as u32);
        self.values.push(Cyclotomic::integer(0));
        for matrix in &mut self.matrices {
            let mut wide = Matrix::tabulated([matrix.height(), width], |_, _| zero);
            for (i, row) in matrix.rows().enumerate() {
                (places.iter().zip(row)).for_each(|(&j, &x)| wide.row_mut(i)[j as usize] = x);
            }
            *matrix = wide;
        }
        self
    }

    /// The numerators, with a block of integers for each entry `x`. The block's row for a member `u` of the integral
    /// basis is `f(u x)`.
    fn with_blocks(&self, f: impl Fn(Cyclotomic) -> Vec<BigInt>) -> Vec<Matrix<BigInt>> {
        let n = self.conductor();
        let basis = Vec::from_iter(
            basis_exponents(n)
                .into_iter()
                .map(|j| Cyclotomic::root(n, j)),
        );
        let block = |x: &Cyclotomic| {
            runtime::checkpoint();
            Vec::from_iter(basis.iter().map(|u| f(u.times(x))))
        };
        let (blocks, k) = (Vec::from_iter(self.values.iter().map(block)), basis.len());
        let expand = |matrix: &Matrix<Label>| {
            Matrix::tabulated([matrix.height() * k, matrix.width() * k], |i, j| {
                blocks[matrix.row(i / k)[j / k].index()][i % k][j % k].clone()
            })
        };
        self.matrices.iter().map(expand).collect()
    }

    /// The numerators, as maps over the rationals.
    pub fn over_rationals(&self) -> Vec<Matrix<BigInt>> {
        let n = self.conductor();
        let exponents = basis_exponents(n);
        self.with_blocks(|x| {
            let mut coefficients = runtime::filled(BigInt::ZERO, n as usize);
            for (j, c) in x.terms() {
                coefficients[(j * (n / x.order())) as usize] += c;
            }
            clear_relations(&mut coefficients, |a, b| a - b);
            (exponents
                .iter()
                .map(|&j| std::mem::take(&mut coefficients[j as usize])))
            .collect()
        })
    }

    /// Their traces as Hermitian forms. One is positive definite if and only if all conjugates of the form are.
    pub fn trace_forms(&self) -> Vec<Matrix<BigInt>> {
        let n = self.conductor();
        let exponents = basis_exponents(n);
        self.with_blocks(|x| exponents.iter().map(|&j| x.trace(n, j)).collect())
    }
}
