//! Reduced bases of modules over the integers of a number field: the algorithm of Lenstra, Lenstra and
//! Lovász (1982) with norms in the place of lengths (Napias 1996), and dependent generators as in
//! Pohst (1987).
//!
//! All is in floating point, and the entries are rounded to integers after each pass. So a result is a
//! proposal, which may be poor if the ring is far from Euclidean or the precision runs out. Callers
//! check it.

use super::order::{EmbeddedOrder, Float};
use crate::runtime;

/// Neighbours are swapped if that shrinks the first by this factor.
const LOVASZ: f64 = 0.9;

/// A pass of Euclid's algorithm ends when it has shrunk a vector by this factor, as it magnifies errors.
const PASS: f64 = 1.0 / 64.0;

/// A coordinate below this is taken for a rounding error.
const NEGLIGIBLE: f64 = 1e-3;

/// Both lists hold all for the first place, then all for the second, and so on.
struct ModuleRow<S> {
    entries: Vec<S>,
    /// Its coordinates on the orthonormalised basis, which make a triangular matrix.
    coordinates: Vec<S>,
}

/// A basis of vectors with integral entries.
pub struct ModuleBasis<'a, S> {
    order: &'a EmbeddedOrder<S>,
    rows: Vec<ModuleRow<S>>,
    /// The number of entries and of coordinates at one place.
    width: usize,
    rank: usize,
    /// For each place, the orthonormalised basis as it was after the last pass.
    frames: Vec<Vec<Vec<S>>>,
    /// The logarithm of the volume at that time.
    volume: f64,
    /// Room for a number, and for an integer near it.
    ratio: Vec<S>,
    near: Vec<S>,
}

impl<'a, S: Float> ModuleBasis<'a, S> {
    /// A reduced basis for the span of independent `vectors`.
    pub fn new(order: &'a EmbeddedOrder<S>, vectors: Vec<Vec<S>>) -> Self {
        let (places, rank) = (order.places(), vectors.len());
        let row = |entries| ModuleRow {
            entries,
            coordinates: Vec::new(),
        };
        let mut basis = Self {
            order,
            width: vectors[0].len() / places,
            rank,
            rows: vectors.into_iter().map(row).collect(),
            frames: Vec::new(),
            volume: 0.0,
            ratio: vec![S::zero(); places],
            near: vec![S::zero(); places],
        };
        basis.orthonormalise();
        basis.reduce(1);
        basis.orthonormalise();
        basis
    }

    /// Enlarges the module by a `vector` of its span over the field, as far as Euclid's algorithm gets
    /// on the last coordinate that is not integral.
    pub fn insert(&mut self, mut vector: Vec<S>) {
        loop {
            let before = Vec::from_iter(self.rows.iter().map(|row| row.entries.clone()));
            self.snap(&mut vector);
            let coordinates = self.project(&mut vector.clone());
            self.rows.push(ModuleRow {
                entries: vector,
                coordinates,
            });
            let changed = (0..self.rank).rev().find(|&j| {
                self.size_reduce(self.rank, j);
                self.load_ratio(self.rank, j);
                self.ratio.iter().any(|z| z.abs() > NEGLIGIBLE)
            });
            let changed = changed.filter(|&j| self.divide(j));
            vector = self.rows.pop().expect("it was pushed").entries;
            let Some(j) = changed else {
                return;
            };
            self.reduce(j.max(1));
            self.reduce_blocks(0, self.rank);
            let volume = self.volume;
            self.orthonormalise();
            // An error that is taken for a coordinate ends in dependent rows, or in none at all.
            let places = self.order.places() as f64;
            if !(volume + 4.0 * places * PASS.ln()..volume - 0.01).contains(&self.volume) {
                (self.rows.iter_mut().zip(before)).for_each(|(row, entries)| row.entries = entries);
                return self.orthonormalise();
            }
        }
    }

    /// The basis, made so that its dual is short too.
    pub fn into_vectors(mut self) -> Vec<Vec<S>> {
        self.reduce_blocks(0, self.rank);
        self.orthonormalise();
        self.rows.into_iter().map(|row| row.entries).collect()
    }

    /// Euclid's algorithm on coordinate `j` of row `j` and the extra row. Says whether it took a step.
    fn divide(&mut self, j: usize) -> bool {
        let (places, extra) = (self.order.places(), self.rank);
        let (zeros, mut shrunk) = (vec![0.0; places], 1.0);
        while shrunk > PASS.powi(2 * places as i32) {
            self.size_reduce(extra, j);
            self.load_ratio(extra, j);
            if self.ratio.iter().all(|z| z.abs() <= NEGLIGIBLE) {
                break;
            }
            self.near.fill(S::zero());
            let norm = self.order.descend(&self.ratio, &zeros, &mut self.near);
            if !(f64::MIN_POSITIVE..LOVASZ).contains(&norm) {
                break;
            }
            self.subtract(extra, j);
            (0..j).rev().for_each(|i| self.size_reduce(extra, i));
            self.rows.swap(j, extra);
            self.balance(j);
            shrunk *= norm;
        }
        shrunk < 1.0
    }

    /// The rows before `k` are reduced.
    fn reduce(&mut self, mut k: usize) {
        let mut offsets = vec![0.0; self.order.places()];
        while k < self.rank {
            runtime::checkpoint();
            self.size_reduce(k, k - 1);
            self.load_ratio(k, k - 1);
            for (p, offset) in offsets.iter_mut().enumerate() {
                *offset = self.at(k, p, k).square() / self.at(k - 1, p, k - 1).square();
            }
            self.near.fill(S::zero());
            let factor = self.order.descend(&self.ratio, &offsets, &mut self.near);
            let swaps = (f64::MIN_POSITIVE..LOVASZ).contains(&factor);
            if swaps && self.near.iter().any(|z| !z.is_zero()) {
                self.subtract(k, k - 1);
            }
            (0..k - 1).rev().for_each(|j| self.size_reduce(k, j));
            if swaps {
                self.swap(k);
                k = (k - 1).max(1);
            } else {
                k += 1;
            }
        }
    }

    /// Exchanges rows `k − 1` and `k`, and turns the frame in their plane to restore the triangle.
    fn swap(&mut self, k: usize) {
        self.rows.swap(k - 1, k);
        for p in 0..self.order.places() {
            let (a, b) = (self.at(k - 1, p, k - 1), self.at(k - 1, p, k));
            let scale = S::from_real((a.square() + b.square()).sqrt().recip());
            let (a, b) = (a * scale, b * scale);
            for row in &mut self.rows[k - 1..] {
                let pair = &mut row.coordinates[p * self.rank + k - 1..][..2];
                (pair[0], pair[1]) = (
                    pair[0] * a.conj() + pair[1] * b.conj(),
                    pair[1] * a - pair[0] * b,
                );
            }
        }
        self.balance(k - 1);
        self.balance(k);
    }

    /// A swap controls only the product over the places. A unit evens out the factors.
    fn balance(&mut self, i: usize) {
        let diagonal = (0..self.order.places()).map(|p| self.at(i, p, i));
        if let Some(unit) = self.order.balancing_unit(diagonal) {
            let row = &mut self.rows[i];
            for (list, length) in [
                (&mut row.entries, self.width),
                (&mut row.coordinates, self.rank),
            ] {
                for (part, &factor) in list.chunks_mut(length).zip(&unit) {
                    part.iter_mut().for_each(|x| *x *= factor);
                }
            }
        }
    }

    /// Seysen's (1993) size reduction: each half is reduced, and the second by the basis of the first,
    /// not by its orthogonalisation. The inverse of the triangle then grows as `exp(log² n)`, and not
    /// exponentially.
    fn reduce_blocks(&mut self, start: usize, end: usize) {
        if end - start < 2 {
            return;
        }
        let middle = start.midpoint(end);
        self.reduce_blocks(start, middle);
        self.reduce_blocks(middle, end);
        for i in middle..end {
            runtime::checkpoint();
            let mut rest = self.rows[i].coordinates.clone();
            for j in (start..middle).rev() {
                for (p, rest) in rest.chunks_mut(self.rank).enumerate() {
                    self.ratio[p] = rest[j] / self.at(j, p, j);
                    subtract_multiple(
                        &mut rest[..j],
                        self.ratio[p],
                        &self.rows[j].coordinates[p * self.rank..],
                    );
                }
                if self.order.round(&self.ratio, &mut self.near) {
                    self.subtract(i, j);
                }
            }
        }
    }

    #[inline]
    fn at(&self, row: usize, place: usize, column: usize) -> S {
        self.rows[row].coordinates[place * self.rank + column]
    }

    #[inline]
    fn load_ratio(&mut self, i: usize, j: usize) {
        (0..self.ratio.len()).for_each(|p| self.ratio[p] = self.at(i, p, j) / self.at(j, p, j));
    }

    #[inline]
    fn size_reduce(&mut self, i: usize, j: usize) {
        self.load_ratio(i, j);
        if self.order.round(&self.ratio, &mut self.near) {
            self.subtract(i, j);
        }
    }

    /// Takes `near` times row `j` from the later row `i`.
    fn subtract(&mut self, i: usize, j: usize) {
        let [target, source] = self.rows.get_disjoint_mut([i, j]).expect("i ≠ j");
        for (p, &factor) in self.near.iter().enumerate() {
            let (entries, coordinates) = (p * self.width, p * self.rank);
            subtract_multiple(
                &mut target.entries[entries..][..self.width],
                factor,
                &source.entries[entries..],
            );
            subtract_multiple(
                &mut target.coordinates[coordinates..][..=j],
                factor,
                &source.coordinates[coordinates..],
            );
        }
    }

    /// Rounds each entry to an integer.
    fn snap(&mut self, vector: &mut [S]) {
        for column in 0..self.width {
            (0..self.ratio.len()).for_each(|p| self.ratio[p] = vector[p * self.width + column]);
            self.order.round(&self.ratio, &mut self.near);
            (0..self.near.len()).for_each(|p| vector[p * self.width + column] = self.near[p]);
        }
    }

    /// The coordinates of `vector` on the frames so far, which it loses. A second round makes up for
    /// cancellation.
    fn project(&self, vector: &mut [S]) -> Vec<S> {
        let mut coordinates = runtime::filled(S::zero(), self.frames.len() * self.rank);
        let parts = vector
            .chunks_mut(self.width)
            .zip(coordinates.chunks_mut(self.rank));
        for ((rest, coordinates), frame) in parts.zip(&self.frames) {
            runtime::checkpoint();
            for (j, axis) in frame.iter().enumerate().cycle().take(2 * frame.len()) {
                let product = inner_product(rest, axis);
                subtract_multiple(rest, product, axis);
                coordinates[j] += product;
            }
        }
        coordinates
    }

    /// Rounds the rows, and finds their coordinates anew by the method of Gram and Schmidt.
    fn orthonormalise(&mut self) {
        (self.frames, self.volume) = (vec![Vec::new(); self.order.places()], 0.0);
        for i in 0..self.rank {
            let mut entries = std::mem::take(&mut self.rows[i].entries);
            self.snap(&mut entries);
            let mut rest = entries.clone();
            let mut coordinates = self.project(&mut rest);
            for (p, rest) in rest.chunks(self.width).enumerate() {
                let length = S::from_real(inner_product(rest, rest).re().sqrt());
                coordinates[p * self.rank + i] = length;
                self.volume += length.re().ln();
                let scale = length.recip();
                self.frames[p].push(rest.iter().map(|&x| x * scale).collect());
            }
            self.rows[i] = ModuleRow {
                entries,
                coordinates,
            };
        }
    }
}

#[inline]
fn subtract_multiple<S: Float>(row: &mut [S], factor: S, other: &[S]) {
    row.iter_mut()
        .zip(other)
        .for_each(|(x, &y)| *x -= factor * y);
}

/// Summed in several lanes, which the compiler may not do of its own accord.
pub(super) fn inner_product<S: Float>(a: &[S], b: &[S]) -> S {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b[..a.len()].as_chunks::<8>());
    let mut lanes = [S::zero(); 8];
    for (a, b) in a.iter().zip(b) {
        (0..8).for_each(|i| lanes[i] += a[i] * b[i].conj());
    }
    let rest = a_rest.iter().zip(b_rest).map(|(&x, y)| x * y.conj());
    lanes
        .into_iter()
        .chain(rest)
        .fold(S::zero(), |sum, x| sum + x)
}
