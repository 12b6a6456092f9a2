//! Lattice reduction (Lenstra, Lenstra and Lovász 1982) of generators that may be dependent.
//!
//! The Gram matrix is exact and only the orthogonalisation is in floating point (Nguyen and Stehlé
//! 2009). So rounding can keep a vector from getting short, but never changes the lattice.

use super::module::inner_product;
use crate::arithmetic::field::{Field, PrimeField, Residue};
use crate::runtime;

const LOVASZ: f64 = 0.99;
const HALF: f64 = 0.51;

/// Each pass of size reduction gains some 30 bits, unless the precision has run out.
const MAX_PASSES: usize = 32;

/// Vectors over a prime field that stand for those of a Euclidean lattice.
pub struct LatticeBasis {
    field: PrimeField,
    vectors: Vec<Vec<Residue>>,
    gram: Vec<Vec<i128>>,
    /// The vectors in their order in the basis.
    rows: Vec<BasisRow>,
    /// The norms of the orthogonalised vectors, as far as the rows are reduced.
    heights: Vec<f64>,
}

struct BasisRow {
    vector: usize,
    /// Its coordinates on the first orthogonalised vectors.
    coordinates: Vec<f64>,
}

impl LatticeBasis {
    pub fn new(field: PrimeField) -> Self {
        Self {
            field,
            vectors: Vec::new(),
            gram: Vec::new(),
            rows: Vec::new(),
            heights: Vec::new(),
        }
    }

    pub fn vectors(&self) -> &[Vec<Residue>] {
        &self.vectors
    }

    pub fn gram(&self) -> &[Vec<i128>] {
        &self.gram
    }

    /// Adds a generator, given its products with [`Self::vectors`] and with itself.
    pub fn push(&mut self, vector: Vec<Residue>, mut products: Vec<i128>, norm: i128) {
        for (row, &product) in self.gram.iter_mut().zip(&products) {
            row.push(product);
        }
        products.push(norm);
        self.gram.push(products);
        self.rows.push(BasisRow {
            vector: self.vectors.len(),
            coordinates: Vec::new(),
        });
        self.vectors.push(vector);
    }

    /// Takes out a vector of norm 1, and projects the others along it.
    pub fn split_off_unit(&mut self) -> Option<Vec<Residue>> {
        let unit = (0..self.vectors.len()).find(|&i| self.gram[i][i] == 1)?;
        for i in (0..self.vectors.len()).filter(|&i| i != unit) {
            self.subtract(i, self.gram[i][unit], unit);
        }
        self.forget(0);
        Some(self.remove(unit))
    }

    /// Makes the generators a reduced basis, or returns `None` if the precision does not suffice. With
    /// `deep`, a vector moves ahead of any that it beats (Schnorr and Euchner 1994).
    pub fn reduce(&mut self, deep: bool) -> Option<()> {
        if deep {
            self.forget(0);
        }
        while let k = self.heights.len()
            && k < self.rows.len()
        {
            runtime::checkpoint();
            self.size_reduce(k)?;
            let vector = self.rows[k].vector;
            if self.gram[vector][vector] == 0 {
                self.remove(vector);
                continue;
            }
            // Its height in each place that it could take.
            let mut heights = vec![self.gram[vector][vector] as f64];
            for (j, c) in self.rows[k].coordinates.iter().enumerate() {
                heights.push(heights[j] - c * c * self.heights[j]);
            }
            let beats = |&j: &usize| heights[j] < LOVASZ * self.heights[j];
            let place = match deep {
                true => (0..k).find(beats),
                false => (0..k).rev().take_while(beats).last(),
            };
            if let Some(place) = place {
                self.rows[place..=k].rotate_right(1);
                self.forget(place);
            }
            let height = heights[self.heights.len()];
            (height > 0.0).then(|| self.heights.push(height))?;
        }
        Some(())
    }

    /// Brings the coordinates of row `k` to at most a half.
    fn size_reduce(&mut self, k: usize) -> Option<()> {
        for _ in 0..MAX_PASSES {
            let vector = self.rows[k].vector;
            let mut coordinates = std::mem::take(&mut self.rows[k].coordinates);
            let scaled = coordinates.iter().zip(&self.heights).map(|(c, h)| c * h);
            let mut products = Vec::from_iter(scaled);
            for j in coordinates.len()..k {
                let row = &self.rows[j];
                let exact = self.gram[vector][row.vector];
                let rounded = i64::try_from(exact).map_or_else(|_| exact as f64, |n| n as f64);
                products.push(rounded - inner_product(&row.coordinates, &products));
                coordinates.push(products[j] / self.heights[j]);
            }
            if coordinates.iter().all(|c| c.abs() <= HALF) {
                self.rows[k].coordinates = coordinates;
                return Some(());
            }
            for j in (0..k).rev() {
                if coordinates[j].abs() > HALF {
                    let (multiple, row) = (coordinates[j].round(), &self.rows[j]);
                    // This keeps every entry of the Gram matrix far from overflow.
                    let norm = self.gram[row.vector][row.vector] as f64;
                    (multiple * multiple * norm < 1e30).then_some(())?;
                    for (c, other) in coordinates.iter_mut().zip(&row.coordinates) {
                        *c -= multiple * other;
                    }
                    self.subtract(vector, multiple as i128, row.vector);
                }
            }
        }
        None
    }

    /// Subtracts a multiple of vector `j` from vector `i`.
    fn subtract(&mut self, i: usize, multiple: i128, j: usize) {
        let field = self.field;
        let [target, source] = self.vectors.get_disjoint_mut([i, j]).expect("i ≠ j");
        let pairs = target.iter_mut().zip(source.iter());
        match multiple {
            0 => return,
            1 => pairs.for_each(|(a, b)| *a = field.sub(a, b)),
            -1 => pairs.for_each(|(a, b)| *a = field.add(a, b)),
            _ => {
                let factor = field.signed_residue(multiple as i64);
                pairs.for_each(|(a, b)| *a = field.sub(a, &field.mul(&factor, b)));
            }
        }
        let [target, source] = self.gram.get_disjoint_mut([i, j]).expect("i ≠ j");
        (target.iter_mut().zip(source.iter())).for_each(|(a, b)| *a -= multiple * b);
        target[i] -= multiple * target[j];
        (0..self.gram.len()).for_each(|l| self.gram[l][i] = self.gram[i][l]);
    }

    /// Drops the orthogonalisation from this place on.
    fn forget(&mut self, place: usize) {
        self.heights.truncate(place);
        (self.rows[place..].iter_mut()).for_each(|row| row.coordinates.truncate(place));
    }

    /// Takes out a vector that lies beyond the reduced rows.
    fn remove(&mut self, vector: usize) -> Vec<Residue> {
        let last = self.vectors.len() - 1;
        self.rows.retain(|row| row.vector != vector);
        let moved = self.rows.iter_mut().filter(|row| row.vector == last);
        moved.for_each(|row| row.vector = vector);
        self.gram.swap_remove(vector);
        for row in &mut self.gram {
            row.swap_remove(vector);
        }
        self.vectors.swap_remove(vector)
    }
}
