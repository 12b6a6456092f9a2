//! Lattice reduction (Lenstra, Lenstra and Lovász 1982) of generators that may be dependent.
//!
//! The Gram matrix is exact and only the orthogonalisation is in floating point (Nguyen and Stehlé
//! 2009). So rounding can keep a vector from getting short, but never changes the lattice.

use super::module::inner_product;
use crate::arithmetic::field::{Field, PrimeField, Residue};
use crate::runtime;

const LOVASZ: f64 = 0.99;
const HALF: f64 = 0.51;

/// The reduction gives up before a vector is left as long as this.
const MAX_NORM: i64 = 1 << 62;

/// Each pass of size reduction gains some 30 bits, unless the precision has run out.
const MAX_PASSES: usize = 32;

/// Vectors over a prime field that stand for those of a Euclidean lattice.
pub struct LatticeBasis {
    field: PrimeField,
    vectors: Vec<Vec<Residue>>,
    gram: Vec<Vec<i64>>,
    /// No norm in it has been larger.
    largest: i64,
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
            largest: 0,
            rows: Vec::new(),
            heights: Vec::new(),
        }
    }

    pub fn vectors(&self) -> &[Vec<Residue>] {
        &self.vectors
    }

    pub fn gram(&self) -> &[Vec<i64>] {
        &self.gram
    }

    /// Adds a generator, given its products with [`Self::vectors`] and with itself.
    pub fn push(&mut self, vector: Vec<Residue>, mut products: Vec<i64>, norm: i64) {
        for (row, &product) in self.gram.iter_mut().zip(&products) {
            row.push(product);
        }
        products.push(norm);
        self.largest = self.largest.max(norm);
        self.gram.push(products);
        self.rows.push(BasisRow {
            vector: self.vectors.len(),
            coordinates: Vec::new(),
        });
        self.vectors.push(vector);
    }

    /// The same for a reduced basis, unless the vector lies in the lattice. Says whether it was added.
    pub fn insert(&mut self, vector: Vec<Residue>, products: Vec<i64>, norm: i64) -> Option<bool> {
        let last = self.vectors.len();
        self.push(vector, products, norm);
        self.size_reduce(last)?;
        let is_new = self.gram[last][last] != 0;
        if !is_new {
            self.remove(last);
        }
        Some(is_new)
    }

    /// A vector of norm 1.
    pub fn unit(&self) -> Option<&[Residue]> {
        let unit = (0..self.vectors.len()).find(|&i| self.gram[i][i] == 1)?;
        Some(&self.vectors[unit])
    }

    /// Projects the generators along a vector of norm 1, given its `products` with them.
    pub fn project(&mut self, unit: &[Residue], products: &[i64]) {
        let field = self.field;
        let place = self.rows.iter().position(|row| products[row.vector] != 0);
        self.forget(place.unwrap_or(self.rows.len()).min(self.heights.len()));
        for (i, &product) in products.iter().enumerate().filter(|x| *x.1 != 0) {
            field.add_multiple(&mut self.vectors[i], &field.signed_residue(-product), unit);
            (self.gram[i].iter_mut().zip(products)).for_each(|(x, other)| *x -= product * other);
        }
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
                products.push(exact as f64 - inner_product(&row.coordinates, &products));
                coordinates.push(products[j] / self.heights[j]);
            }
            if coordinates.iter().all(|c| c.abs() <= HALF) {
                self.rows[k].coordinates = coordinates;
                return Some(());
            }
            let mut norm = i128::from(self.gram[vector][vector]);
            for j in (0..k).rev() {
                if coordinates[j].abs() > HALF {
                    let (multiple, row) = (coordinates[j].round(), &self.rows[j]);
                    for (c, other) in coordinates.iter_mut().zip(&row.coordinates) {
                        *c -= multiple * other;
                    }
                    norm = self.subtract(vector, norm, multiple as i64, row.vector)?;
                }
            }
            self.gram[vector][vector] = i64::try_from(norm).ok().filter(|&norm| norm < MAX_NORM)?;
            self.largest = self.largest.max(self.gram[vector][vector]);
            (0..self.gram.len()).for_each(|l| self.gram[l][vector] = self.gram[vector][l]);
        }
        None
    }

    /// Subtracts a multiple of vector `j` from vector `i`, which has this `norm`, and returns the new one. Of the
    /// Gram matrix only row `i` follows, off the diagonal. `None` if that might not fit.
    fn subtract(&mut self, i: usize, norm: i128, multiple: i64, j: usize) -> Option<i128> {
        let [target, source] = self.gram.get_disjoint_mut([i, j]).expect("i ≠ j");
        let slope = i128::from(multiple) * i128::from(source[j]) - 2 * i128::from(target[j]);
        let norm = norm.checked_add(slope.checked_mul(multiple.into())?)?;
        norm.checked_mul(self.largest.into())
            .filter(|&square| square < 1 << 126)?;
        let field = self.field;
        let [vector, other] = self.vectors.get_disjoint_mut([i, j]).expect("i ≠ j");
        let (entries, products) = (
            vector.iter_mut().zip(&*other),
            target.iter_mut().zip(&*source),
        );
        match multiple {
            1 => {
                entries.for_each(|(a, b)| *a = field.sub(a, b));
                products.for_each(|(a, b)| *a = a.wrapping_sub(*b));
            }
            -1 => {
                entries.for_each(|(a, b)| *a = field.add(a, b));
                products.for_each(|(a, b)| *a = a.wrapping_add(*b));
            }
            _ => {
                field.add_multiple(vector, &field.neg(&field.signed_residue(multiple)), other);
                products.for_each(|(a, b)| *a = a.wrapping_sub(multiple.wrapping_mul(*b)));
            }
        }
        Some(norm)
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
