//! The vectors of a small space over a prime field, as the numbers whose digits they are, the lowest first.

use crate::arithmetic::field::{PrimeField, Residue};
use crate::runtime;

#[derive(Clone, Copy)]
pub struct NumberedVectors<'a>(pub &'a PrimeField);

impl NumberedVectors<'_> {
    fn radix(self) -> u32 {
        self.0.prime() as u32
    }

    pub fn number(self, vector: &[Residue]) -> u32 {
        (vector.iter()).rfold(0, |number, digit| {
            number * self.radix() + digit.lift() as u32
        })
    }

    pub fn vector(self, number: u32, dimension: usize) -> Vec<Residue> {
        let quotients = std::iter::successors(Some(number), |n| Some(n / self.radix()));
        quotients
            .take(dimension)
            .map(|n| self.0.residue(n.into()))
            .collect()
    }

    #[inline]
    fn add(self, mut a: u32, mut b: u32) -> u32 {
        let (p, mut sum, mut unit) = (self.radix(), a + b, 1);
        if p == 2 {
            return a ^ b;
        }
        while a > 0 && b > 0 {
            unit *= p;
            sum -= if a % p + b % p >= p { unit } else { 0 };
            (a, b) = (a / p, b / p);
        }
        sum
    }

    /// For each vector `v`, the sum of `shift` and the `v_i` times the `rows`.
    pub fn affine_images(self, shift: u32, rows: &[u32]) -> Vec<u32> {
        let mut images = runtime::with_capacity((self.radix() as usize).pow(rows.len() as u32));
        images.push(shift);
        for &row in rows {
            runtime::checkpoint();
            for earlier in 0..images.len() * (self.radix() as usize - 1) {
                images.push(self.add(images[earlier], row));
            }
        }
        images
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{Field, Matrix, Random};

    #[test]
    fn the_images_are_those_of_the_matrix() {
        let mut random = Random::default();
        for (p, dimension) in [(2, 7), (3, 5), (7, 3), (101, 2)] {
            let field = PrimeField::new(p);
            let (vectors, size) = (NumberedVectors(&field), p.pow(dimension as u32));
            let numbers = Vec::from_iter((0..=dimension).map(|_| random.below(size) as u32));
            let rows = numbers[1..]
                .iter()
                .flat_map(|&n| vectors.vector(n, dimension));
            let matrix = Matrix::new(rows.collect()).unwrap();
            for (v, image) in (0..).zip(vectors.affine_images(numbers[0], &numbers[1..])) {
                let mut wanted = matrix.image(&field, &vectors.vector(v, dimension));
                field.add_multiple(
                    &mut wanted,
                    &field.one(),
                    &vectors.vector(numbers[0], dimension),
                );
                assert_eq!(image, vectors.number(&wanted));
            }
        }
    }
}
