//! Short orbits of a matrix group on lines. Eigenvectors of random elements have large stabilisers
//! (Murray and O'Brien 1995), and a random walk tells which has the largest.

use std::cmp::Reverse;

use hashbrown::HashSet;

use crate::arithmetic::{Echelon, FiniteField, Krylov, Matrix, Polynomials, Random, ValueTable};
use crate::runtime;

/// So many random elements offer their eigenvectors, and make the steps of the walks.
const ELEMENTS: usize = 32;

/// So many candidates compete.
const WALKS: usize = 64;

/// The walks end when one has come back so often to a line that it has met. An orbit that is twice as long
/// then wins about once in a hundred times.
const RETURNS: usize = 32;

type Vector<F> = Vec<<F as crate::arithmetic::Field>::Element>;

/// Orbits of lines that span the space. Each line is kept as its vector with leading entry 1.
pub struct Lines<'a, F: FiniteField> {
    field: &'a F,
    pub vectors: ValueTable<Vector<F>>,
    /// The first line of each orbit.
    pub seeds: Vec<u32>,
}

/// For each line, the line of its image and the leading entry of that.
pub type MonomialImages<E> = Vec<(u32, E)>;

impl<'a, F: FiniteField> Lines<'a, F> {
    /// The orbits, and how the `generators` act on them. Only the `scalars` are tried as eigenvalues. `None`
    /// if no orbits with at most `limit` lines are found.
    pub fn new(
        field: &'a F,
        generators: &[Matrix<F::Element>],
        scalars: &[F::Element],
        limit: usize,
    ) -> Option<(Self, Vec<MonomialImages<F::Element>>)> {
        let mut lines = Self {
            vectors: ValueTable::default(),
            seeds: Vec::new(),
            field,
        };
        let (elements, side) = (random_elements(field, generators), generators[0].side());
        let mut candidates = lines.candidates(&elements, scalars);
        let (mut span, mut images) = (Echelon::new(field), vec![Vec::new(); generators.len()]);
        while !candidates.is_empty() {
            let seed =
                lines.shortest(&candidates[..WALKS.min(candidates.len())], &elements, limit)?;
            lines.seeds.push(lines.vectors.label(seed).0);
            while let Some(vector) = lines.vectors.values().get(images[0].len()).cloned() {
                runtime::checkpoint();
                (images[0].len() < limit).then_some(())?;
                for (g, images) in generators.iter().zip(&mut images) {
                    let (image, scalar) = lines.image(&vector, g)?;
                    images.push((lines.vectors.label(&image).0, scalar));
                }
                if span.rows().count() < side {
                    span.insert(vector);
                }
            }
            candidates.retain(|vector| {
                let mut rest = vector.clone();
                span.reduce(&mut rest);
                !rest.iter().all(|x| field.is_zero(x))
            });
        }
        Some((lines, images))
    }

    /// The vector of a line, and the leading entry.
    fn normalised(&self, mut vector: Vector<F>) -> Option<(Vector<F>, F::Element)> {
        let leading = vector.iter().find(|x| !self.field.is_zero(x))?.clone();
        let scale = self.field.inv(&leading);
        vector
            .iter_mut()
            .for_each(|x| *x = self.field.mul(x, &scale));
        Some((vector, leading))
    }

    fn image(
        &self,
        vector: &[F::Element],
        g: &Matrix<F::Element>,
    ) -> Option<(Vector<F>, F::Element)> {
        self.normalised(g.image(self.field, vector))
    }

    /// How a matrix acts on the lines, if it permutes them.
    pub fn images(&self, g: &Matrix<F::Element>) -> Option<MonomialImages<F::Element>> {
        let image = |vector: &Vector<F>| {
            runtime::checkpoint();
            let (image, scalar) = self.image(vector, g)?;
            Some((self.vectors.find(&image)?.0, scalar))
        };
        self.vectors.values().iter().map(image).collect()
    }

    /// The eigenvectors in the cyclic subspaces that unit vectors span under the `elements`, and the unit vectors.
    fn candidates(
        &self,
        elements: &[Matrix<F::Element>],
        scalars: &[F::Element],
    ) -> Vec<Vector<F>> {
        let (field, ring, side) = (self.field, Polynomials(self.field), elements[0].side());
        let (identity, mut found) = (Matrix::identity(field, side), ValueTable::default());
        for (i, g) in elements.iter().enumerate() {
            let krylov = Krylov::new(field, identity.row(i % side).to_vec(), |v| {
                g.image(field, v)
            });
            for root in scalars
                .iter()
                .filter(|x| field.is_zero(&ring.evaluate(&krylov.minimal, x)))
            {
                let eigenvector = krylov.image(&ring.cofactor(&krylov.minimal, root));
                found.label(
                    &self
                        .normalised(eigenvector)
                        .expect("the polynomial is minimal")
                        .0,
                );
            }
        }
        (0..side).for_each(|i| _ = found.label(&identity.row(i).to_vec()));
        found.into_values()
    }

    /// The candidate whose walk comes back most often. One of `n` steps in an orbit of length `N` does so about
    /// `n²/2N` times.
    fn shortest<'v>(
        &self,
        candidates: &'v [Vector<F>],
        elements: &[Matrix<F::Element>],
        limit: usize,
    ) -> Option<&'v Vector<F>> {
        let mut walks = Vec::from_iter(candidates.iter().map(|v| (v, v.clone(), HashSet::new())));
        let mut random = Random::default();
        for steps in 1..=(4 * RETURNS * limit).isqrt() {
            runtime::checkpoint();
            for (_, position, met) in &mut walks {
                let g = &elements[random.below(elements.len() as u64) as usize];
                let next = self.image(position, g)?.0;
                met.insert(std::mem::replace(position, next));
            }
            let best = walks
                .iter()
                .rev()
                .max_by_key(|walk| Reverse(walk.2.len()))?;
            if steps - best.2.len() >= RETURNS {
                return Some(best.0);
            }
        }
        None
    }

    /// Whether only scalars fix all the lines. Such a matrix has one eigenvalue on the lines of a basis that
    /// another line has coordinates on.
    pub fn determine_scalars(&self) -> bool {
        let (mut span, mut parts) = (Echelon::new(self.field), Vec::<usize>::new());
        for vector in self.vectors.values() {
            let Some(coordinates) = span.express(vector.clone()) else {
                parts.push(parts.len());
                continue;
            };
            let used = parts
                .iter()
                .zip(&coordinates)
                .filter(|x| !self.field.is_zero(x.1));
            let joined = Vec::from_iter(used.map(|x| *x.0));
            parts
                .iter_mut()
                .filter(|part| joined.contains(part))
                .for_each(|part| *part = joined[0]);
            if parts.len() == vector.len() && parts.iter().all(|&part| part == parts[0]) {
                return true;
            }
        }
        false
    }
}

/// By product replacement.
fn random_elements<F: FiniteField>(
    field: &F,
    generators: &[Matrix<F::Element>],
) -> Vec<Matrix<F::Element>> {
    let count = generators.len().max(8);
    let mut slots = Vec::from_iter(generators.iter().cycle().take(count).cloned());
    let mut random = Random::default();
    let step = || {
        let i = random.below(count as u64) as usize;
        let j = (i + 1 + random.below(count as u64 - 1) as usize) % count;
        slots[i] = slots[i].mul(field, &slots[j]);
        slots[i].clone()
    };
    std::iter::repeat_with(step)
        .skip(6 * count)
        .step_by(2)
        .take(ELEMENTS)
        .collect()
}
