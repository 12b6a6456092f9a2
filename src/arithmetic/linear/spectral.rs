//! The eigenspaces of a self-adjoint map modulo a large prime, by the recurrence of Lanczos (1950).

use crate::arithmetic::field::{Field, PrimeField, Residue};
use crate::arithmetic::polynomial::Polynomials;
use crate::arithmetic::random::Random;
use crate::runtime;

type LinearMap<'a> = &'a (dyn Fn(&[Residue]) -> Vec<Residue> + Sync);

/// Vectors that are orthogonal under a symmetric form.
#[derive(Default)]
pub struct OrthogonalBasis {
    pub vectors: Vec<Vec<Residue>>,
    /// The inverse of the norm of each.
    pub scales: Vec<Residue>,
}

impl OrthogonalBasis {
    pub fn dimension(&self) -> usize {
        self.vectors.len()
    }

    /// `None` if the vector is isotropic.
    pub fn push(&mut self, field: &PrimeField, vector: Vec<Residue>, norm: Residue) -> Option<()> {
        (norm != Residue::ZERO).then(|| {
            self.vectors.push(vector);
            self.scales.push(field.inv(&norm));
        })
    }

    /// The member of the span that has these `products` with the basis.
    pub fn with_products(&self, field: &PrimeField, products: &[Residue]) -> Vec<Residue> {
        let mut sum = runtime::filled(Residue::ZERO, self.vectors.first().map_or(0, Vec::len));
        self.add_with_products(field, &mut sum, products.iter().copied());
        sum
    }

    fn add_with_products(
        &self,
        field: &PrimeField,
        sum: &mut [Residue],
        products: impl Iterator<Item = Residue>,
    ) {
        for ((vector, scale), product) in self.vectors.iter().zip(&self.scales).zip(products) {
            if product != Residue::ZERO {
                runtime::checkpoint();
                field.add_multiple(sum, &field.mul(&product, scale), vector);
            }
        }
    }
}

/// Orthogonal bases of the eigenspaces of `map` in a `space` that it keeps, and in which it can be
/// diagonalised. The form is the dot product with the `dual` of a vector. `None` if an isotropic vector turns
/// up, which for a form that comes from a definite one is an accident of the prime.
pub fn eigenspaces(
    field: &PrimeField,
    space: &OrthogonalBasis,
    dual: LinearMap,
    map: LinearMap,
) -> Option<Vec<OrthogonalBasis>> {
    let (mut eigenvalues, mut spaces) = (Vec::new(), Vec::<OrthogonalBasis>::new());
    for start in &space.vectors {
        if spaces.iter().map(OrthogonalBasis::dimension).sum::<usize>() == space.dimension() {
            break;
        }
        let (mut rest, form) = (start.clone(), dual(start));
        let form = Vec::from_iter((0..).zip(form).filter(|entry| entry.1 != Residue::ZERO));
        for known in &spaces {
            let products = known
                .vectors
                .iter()
                .map(|v| field.neg(&field.sparse_dot(&form, v)));
            known.add_with_products(field, &mut rest, products);
        }
        let sequence = LanczosSequence::new(field, rest, dual, map)?;
        let own = sequence.eigenvalues(&mut eigenvalues);
        spaces.resize_with(eigenvalues.len(), OrthogonalBasis::default);
        let vectors = runtime::map(own.len(), |i| sequence.eigenvector(&eigenvalues[own[i]]));
        for (number, (vector, norm)) in own.into_iter().zip(vectors) {
            spaces[number].push(field, vector, norm)?;
        }
    }
    Some(spaces)
}

/// The orthogonal basis `q_j = p_j(map) q_0` of a cyclic subspace, for monic polynomials `p_j` of degree `j`.
struct LanczosSequence<'a> {
    field: &'a PrimeField,
    basis: OrthogonalBasis,
    /// The `a_j` and `b_j` with `p_(j+1) = (x − a_j) p_j − b_j p_(j−1)`.
    recurrence: Vec<[Residue; 2]>,
}

impl<'a> LanczosSequence<'a> {
    fn new(
        field: &'a PrimeField,
        mut q: Vec<Residue>,
        dual: LinearMap,
        map: LinearMap,
    ) -> Option<Self> {
        let (mut basis, mut recurrence) = (OrthogonalBasis::default(), Vec::new());
        while q.iter().any(|&x| x != Residue::ZERO) {
            runtime::checkpoint();
            let (j, form, mut next) = (basis.dimension(), dual(&q), map(&q));
            let norm = field.dot(&form, &q);
            basis.push(field, q, norm)?;
            let a = field.mul(&field.dot(&form, &next), &basis.scales[j]);
            field.add_multiple(&mut next, &field.neg(&a), &basis.vectors[j]);
            let mut b = Residue::ZERO;
            if j > 0 {
                b = field.mul(&norm, &basis.scales[j - 1]);
                field.add_multiple(&mut next, &field.neg(&b), &basis.vectors[j - 1]);
            }
            recurrence.push([a, b]);
            q = next;
        }
        Some(Self {
            field,
            basis,
            recurrence,
        })
    }

    /// The values of all `p_j`, up to that of the minimal polynomial.
    fn values(&self, x: &Residue) -> Vec<Residue> {
        let (field, mut values) = (self.field, vec![self.field.one()]);
        for (j, [a, b]) in self.recurrence.iter().enumerate() {
            let earlier = field.mul(b, &values[j.saturating_sub(1)]);
            values.push(field.sub(&field.mul(&field.sub(x, a), &values[j]), &earlier));
        }
        values
    }

    /// The places of the roots of the minimal polynomial among the `known` eigenvalues, which they join.
    fn eigenvalues(&self, known: &mut Vec<Residue>) -> Vec<usize> {
        let (field, ring) = (self.field, Polynomials(self.field));
        let (mut earlier, mut minimal) = (Vec::new(), vec![field.one()]);
        for [a, b] in &self.recurrence {
            runtime::checkpoint();
            let mut next = [&[Residue::ZERO], &minimal[..]].concat();
            field.add_multiple(&mut next, &field.neg(a), &minimal);
            field.add_multiple(&mut next, &field.neg(b), &earlier);
            earlier = std::mem::replace(&mut minimal, next);
        }
        let mut places = Vec::new();
        for (place, x) in known.iter().enumerate() {
            if ring.evaluate(&minimal, x) == Residue::ZERO {
                minimal = ring.cofactor(&minimal, x);
                places.push(place);
            }
        }
        let start = known.len();
        known.extend(ring.roots(minimal, &mut Random::default()));
        places.extend(start..known.len());
        places
    }

    /// The one for a root `x`, with its norm. Its product with `q_j` is `p_j(x)`.
    fn eigenvector(&self, x: &Residue) -> (Vec<Residue>, Residue) {
        let (field, values) = (self.field, self.values(x));
        let squares = Vec::from_iter(values.iter().map(|value| field.mul(value, value)));
        (
            self.basis.with_products(field, &values),
            field.dot(&squares, &self.basis.scales),
        )
    }
}
