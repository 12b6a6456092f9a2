//! Spinning: the least subspace that holds some vectors and is kept by some linear maps.

use super::echelon::Echelon;
use super::matrix::Matrix;
use super::packing::Packing;
use super::row_space::RowSpace;

impl<W: Clone + PartialEq> RowSpace<W> {
    /// That of the `seeds` under the `generators`. All vectors that are new in one round are mapped together.
    pub fn spun<P: Packing<Word = W>>(
        field: &P,
        seeds: &Matrix<W>,
        generators: &[Matrix<W>],
    ) -> Self {
        let mut space = Self::new(field, seeds);
        let mut fresh = space.basis().clone();
        while fresh.height() > 0 {
            let mut next = Matrix::zero(field, 0, seeds.width());
            for generator in generators {
                if space.dimension() < seeds.width() {
                    let added = space.extend(field, fresh.mul(field, generator));
                    added.basis().rows().for_each(|row| next.push(row));
                }
            }
            fresh = next;
        }
        space
    }
}

/// A basis that consists of some vectors and of their first independent images under words in some maps
/// (Parker 1984). An isomorphism of modules carries it to that of the images.
pub struct StandardBasis<W> {
    pub vectors: Vec<Vec<W>>,
    /// The numbers of the seeds with which it begins.
    pub seeds: Vec<usize>,
    /// Each further vector, as an earlier one and the map that moves it.
    pub steps: Vec<(usize, usize)>,
}

impl<W: Clone + PartialEq> StandardBasis<W> {
    /// Spins in `span`, which is zero, until the basis is complete or has `bound` vectors. There are so many
    /// `maps`, and `image` applies one.
    pub fn new<P: Packing<Word = W>>(
        span: &mut Echelon<P>,
        seeds: impl IntoIterator<Item = Vec<W>>,
        maps: usize,
        image: impl Fn(&[W], usize) -> Vec<W>,
        bound: usize,
    ) -> Self {
        let mut basis = Self {
            vectors: Vec::new(),
            seeds: Vec::new(),
            steps: Vec::new(),
        };
        for (number, seed) in seeds.into_iter().enumerate() {
            if span.insert(seed.clone()) {
                basis.vectors.push(seed);
                basis.seeds.push(number);
            }
        }
        let mut next = 0;
        while next < basis.vectors.len() {
            for map in 0..maps {
                if basis.vectors.len() >= bound {
                    return basis;
                }
                let vector = image(&basis.vectors[next], map);
                if span.insert(vector.clone()) {
                    basis.vectors.push(vector);
                    basis.steps.push((next, map));
                }
            }
            next += 1;
        }
        basis
    }
}
