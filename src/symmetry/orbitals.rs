//! The homomorphisms between two transitive monomial representations.
//!
//! A homomorphism is a matrix whose entries along an orbit on pairs of points differ by known roots of unity. An orbit
//! on which those agree is an *orbital*; on any other the entries vanish. So there is one coefficient for each
//! orbital, which is an entry of the first row.

use super::monomial::MonomialAction;
use crate::arithmetic::{
    Field, Line, Matrix, PackedField, PackedMatrix, Packing, PrimeField, ReducedRoots, Residue,
};
use crate::cyclotomic::ScaledMatrices;
use crate::runtime;

/// The orbital of a pair, and the exponent of its root of unity.
#[derive(Clone, Copy, PartialEq)]
struct Cell {
    orbital: u32,
    exponent: u32,
}

const UNSEEN: u32 = u32::MAX;
const VANISHING: u32 = u32::MAX - 1;

pub struct Orbitals {
    cells: Matrix<Cell>,
    /// For each, the column of its coefficient.
    columns: Vec<usize>,
    /// For each, its entries in one row.
    pub valencies: Vec<usize>,
}

impl Orbitals {
    /// Between an action and itself the first is the identity.
    pub fn new(from: &MonomialAction, to: &MonomialAction) -> Self {
        let unseen = Cell {
            orbital: UNSEEN,
            exponent: 0,
        };
        let mut cells = Matrix::tabulated([from.degree(), to.degree()], |_, _| unseen);
        let (m, mut columns, mut valencies) = (from.order, Vec::new(), Vec::new());
        for column in 0..to.degree() {
            if cells.row(0)[column] != unseen {
                continue;
            }
            let orbital = columns.len() as u32;
            let (mut pairs, mut next, mut agrees) = (vec![[0, column as u32]], 0, true);
            cells.row_mut(0)[column].orbital = orbital;
            while let Some([i, j]) = pairs.get(next).map(|pair| pair.map(|x| x as usize)) {
                runtime::checkpoint();
                next += 1;
                for (g, h) in from.generators.iter().zip(&to.generators) {
                    let exponent =
                        (cells.row(i)[j].exponent + h.exponents[j] + m - g.exponents[i]) % m;
                    let image = [g.images.image(i as u32), h.images.image(j as u32)];
                    let cell = &mut cells.row_mut(image[0] as usize)[image[1] as usize];
                    if *cell == unseen {
                        *cell = Cell { orbital, exponent };
                        pairs.push(image);
                    }
                    agrees &= cell.exponent == exponent;
                }
            }
            if agrees {
                columns.push(column);
                valencies.push(pairs.len() / from.degree());
            } else {
                (pairs.iter())
                    .for_each(|&[i, j]| cells.row_mut(i as usize)[j as usize].orbital = VANISHING);
            }
        }
        Self {
            cells,
            columns,
            valencies,
        }
    }

    pub fn count(&self) -> usize {
        self.columns.len()
    }

    /// The `action` is either of the two.
    pub fn modulo(&self, action: &MonomialAction, roots: &ReducedRoots) -> ReducedOrbitals<'_> {
        ReducedOrbitals {
            orbitals: self,
            prime: roots.field,
            field: roots.packed(),
            powers: action.powers(roots),
        }
    }
}

/// The same modulo a prime. A homomorphism is the list of its coefficients.
pub struct ReducedOrbitals<'a> {
    orbitals: &'a Orbitals,
    prime: PrimeField,
    pub field: PackedField,
    powers: Vec<Residue>,
}

impl ReducedOrbitals<'_> {
    /// The orbital at a pair, and `scalar` times its entry there.
    #[inline]
    fn at(
        &self,
        i: usize,
        j: usize,
        scalar: impl FnOnce(usize) -> Residue,
    ) -> Option<(usize, Residue)> {
        let Cell { orbital, exponent } = self.orbitals.cells.row(i)[j];
        let (k, scalar) =
            (orbital != VANISHING).then(|| (orbital as usize, scalar(orbital as usize)))?;
        Some((
            k,
            if exponent == 0 {
                scalar
            } else {
                self.prime.mul(&scalar, &self.powers[exponent as usize])
            },
        ))
    }

    fn entry(&self, x: &[Residue], i: usize, j: usize) -> Residue {
        self.at(i, j, |k| x[k]).map_or(Residue::ZERO, |term| term.1)
    }

    fn add(&self, matrix: &mut PackedMatrix, [i, j]: [usize; 2], term: Residue) {
        let sum = self.prime.add(
            &self.prime.residue(self.field.entry(matrix.row(i), j)),
            &term,
        );
        self.field.set_entry(matrix.row_mut(i), j, sum.lift());
    }

    /// Some `rows` of the matrix of `x`.
    pub fn rows(&self, x: &[Residue], rows: &[usize]) -> PackedMatrix {
        let width = self.orbitals.cells.width();
        Matrix::from_fn(&self.field, rows.len(), width, |i, row| {
            (0..width).for_each(|j| {
                self.field
                    .set_entry(row, j, self.entry(x, rows[i], j).lift())
            });
        })
    }

    pub fn matrix(&self, x: &[Residue]) -> PackedMatrix {
        self.rows(x, &Vec::from_iter(0..self.orbitals.cells.height()))
    }

    /// The image of a `vector` under each orbital.
    pub fn images(&self, vector: &[Residue]) -> PackedMatrix {
        let width = self.orbitals.cells.width();
        let mut images = Matrix::zero(&self.field, self.orbitals.count(), width);
        for (i, &scalar) in vector.iter().enumerate().filter(|x| *x.1 != Residue::ZERO) {
            runtime::checkpoint();
            for j in 0..width {
                if let Some((k, term)) = self.at(i, j, |_| scalar) {
                    self.add(&mut images, [k, j], term);
                }
            }
        }
        images
    }
}

/// Endomorphisms. The coefficients of a product are those of a row and some columns.
impl ReducedOrbitals<'_> {
    fn multiplication(
        &self,
        term: impl Fn(usize, usize) -> Option<(usize, Residue)>,
    ) -> PackedMatrix {
        let Orbitals { cells, columns, .. } = self.orbitals;
        let mut matrix = Matrix::zero(&self.field, columns.len(), columns.len());
        for middle in 0..cells.side() {
            runtime::checkpoint();
            for (l, &column) in columns.iter().enumerate() {
                if let Some((k, term)) = term(middle, column) {
                    self.add(&mut matrix, [k, l], term);
                }
            }
        }
        matrix
    }

    /// The matrix of `y ↦ y x`.
    pub fn right(&self, x: &[Residue]) -> PackedMatrix {
        self.multiplication(|middle, column| self.at(0, middle, |_| self.entry(x, middle, column)))
    }

    /// The matrix of `y ↦ x y`.
    pub fn left(&self, x: &[Residue]) -> PackedMatrix {
        self.multiplication(|middle, column| self.at(middle, column, |_| self.entry(x, 0, middle)))
    }

    /// The trace of [`Self::right`].
    pub fn regular_trace(&self, x: &[Residue]) -> Residue {
        let term = |middle: usize| {
            let (_, term) = self.at(0, middle, |k| {
                self.entry(x, middle, self.orbitals.columns[k])
            })?;
            Some(term)
        };
        self.prime
            .sum((0..self.orbitals.cells.side()).filter_map(term))
    }

    /// The trace of each orbital's product with the matrix that has these `entries`, each after its row and column.
    pub fn traces(&self, entries: impl Iterator<Item = (usize, usize, Residue)>) -> Vec<Residue> {
        let mut traces = vec![Residue::ZERO; self.orbitals.count()];
        for (k, term) in entries.filter_map(|(i, j, entry)| self.at(j, i, |_| entry)) {
            traces[k] = self.prime.add(&traces[k], &term);
        }
        traces
    }
}

/// The entries of a `row` of this `length` modulo a large prime, each of which has a word.
pub fn residues(roots: &ReducedRoots, row: &[Line], length: usize) -> Vec<Residue> {
    Vec::from_iter(
        row.as_flattened()[..length]
            .iter()
            .map(|&x| roots.field.residue(x)),
    )
}

/// Those of the first row of an exact matrix, unless the prime divides its denominator.
pub fn first_row(roots: &ReducedRoots, matrix: &ScaledMatrices) -> Option<Vec<Residue>> {
    let reduced = matrix.reduce_first(roots)?;
    Some(residues(roots, reduced.row(0), reduced.width()))
}
