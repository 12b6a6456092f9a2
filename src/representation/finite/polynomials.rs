//! All simple factors of a component with a strong Shoda pair at once, whatever their centre.
//!
//! The induced representation is monomial, with powers of a root of unity of order `m`. Take `x` modulo `Φₘ` for that.
//! The roots of `Φₘ` then give every irreducible representation of the component, each equally often. So nothing is
//! factored, and no field is extended.

use super::images::{DenseEntries, ReducedMatrices, blocks};
use crate::arithmetic::{
    Field, FiniteField, LONG_FACTOR, Matrix, NumberedField, PolynomialMatrix, Random, RowSpace,
    SquareFreeQuotient, primes, totient,
};
use crate::decomposition::Component;
use crate::error::{Result, fault};
use crate::group::Element;
use crate::representation::Chains;
use crate::representation::induced::Location;
use crate::ring::MatrixTask;
use crate::runtime;
use crate::shoda::Strength;

/// Random vectors generate a factor's kernel with a chance of over a quarter.
const MAX_ROUNDS: usize = 500;

/// As [`Factors::cost`](super::Factors::cost), over a field of this `degree`.
pub fn cost(component: &Component, order: u64, degree: usize, elements: usize) -> f64 {
    let Some(pair) = component.pair(Strength::Strong) else {
        return f64::INFINITY;
    };
    let [d, length] = [component.degree, totient(pair.cycle.order)].map(|n| n as f64);
    let (elements, step) = (elements as f64, (degree * degree) as f64);
    let side = elements.sqrt() * d;
    let product = 200.0 + step * length * length.min(LONG_FACTOR as f64);
    let inverse = 2.0 * step * length * length;
    (20.0 + 10.0 * elements) * d * order as f64 + side.powi(3) * product + side * inverse
}

pub struct PolynomialComponent<'a> {
    base: &'a NumberedField,
    ring: SquareFreeQuotient<'a>,
    /// That of the root of unity.
    order: usize,
    /// For each row, the entry there of each element of the group.
    places: Vec<Vec<Location>>,
    inverses: Vec<Element>,
    /// The factor in Fourier's inversion.
    scale: u64,
}

impl<'a> PolynomialComponent<'a> {
    /// `None` if the component has no strong pair.
    pub fn new(base: &'a NumberedField, chains: &Chains, component: &Component) -> Option<Self> {
        let (group, module) = (
            chains.group(),
            chains.induced(component.pair(Strength::Strong)?),
        );
        let (m, count) = (module.order, group.order() as usize);
        let row = |&t: &Element| {
            runtime::demand_room::<Location>(count);
            Vec::from_iter(group.elements().map(|g| module.place(group.mul(t, g))))
        };
        let repeats = totient(m) / component.class.centre().degree();
        Some(Self {
            base,
            ring: SquareFreeQuotient::cyclotomic(base, m),
            order: m as usize,
            places: module.transversal().iter().map(row).collect(),
            inverses: group.elements().map(|g| group.inv(g)).collect(),
            scale: base.fraction(component.degree * m, group.order() * repeats),
        })
    }

    fn degree(&self) -> usize {
        self.places.len()
    }

    /// That of the element with the coefficients `x`.
    fn image(&self, x: &[u64]) -> PolynomialMatrix {
        let mut image = Matrix::filled(runtime::filled(0, self.order), self.degree());
        for (i, places) in self.places.iter().enumerate() {
            runtime::checkpoint();
            for (place, c) in places.iter().zip(x) {
                let sum = &mut image.row_mut(i)[place.coset as usize][place.logarithm as usize];
                *sum = self.base.add(sum, c);
            }
        }
        image.map(|polynomial| self.ring.reduce(polynomial.clone()))
    }

    /// The polynomial modulo `xᵐ − 1` that is `s` at the primitive roots, and zero at the others. Its coefficient
    /// at `x⁻ʲ` is the trace of `xʲ s` over `m`.
    fn at_primitive_roots(&self, s: &[u64]) -> Vec<u64> {
        let (base, mut s) = (self.base, s.to_vec());
        s.resize(self.order, 0);
        for p in primes(self.order as u64) {
            let mut sums = runtime::filled(0, self.order / p as usize);
            let (period, weight) = (sums.len(), base.neg(&base.fraction(1, p)));
            (s.chunks(period)).for_each(|part| base.add_multiple(&mut sums, &1, part));
            (s.chunks_mut(period)).for_each(|part| base.add_multiple(part, &weight, &sums));
        }
        s
    }

    /// Fourier inversion. Conjugate roots give one representation on different bases, and the image of the result is
    /// the average of the `block` over those. So it solves the linear equations over `FG` that the block does.
    fn preimage(&self, block: &PolynomialMatrix) -> Vec<u64> {
        let traces = block.map(|s| self.at_primitive_roots(s));
        let mut sums = runtime::filled(0, self.inverses.len());
        for (i, places) in self.places.iter().enumerate() {
            runtime::checkpoint();
            for (place, g) in places.iter().zip(&self.inverses) {
                let exponent = (self.order - place.logarithm as usize) % self.order;
                let term = &traces.row(place.coset as usize)[i][exponent];
                sums[g.index()] = self.base.add(&sums[g.index()], term);
            }
        }
        sums.iter().map(|x| self.base.mul(x, &self.scale)).collect()
    }

    fn preimages(&self, matrix: &PolynomialMatrix) -> DenseEntries<u64> {
        let blocks = blocks(&self.ring, self.degree(), matrix);
        blocks.iter().map(|block| self.preimage(block)).collect()
    }

    /// The image of the preimage.
    fn average(&self, matrix: &PolynomialMatrix) -> PolynomialMatrix {
        let (d, width) = (self.degree(), matrix.width());
        let mut average = Matrix::zero(&self.ring, matrix.height().next_multiple_of(d), width);
        for (n, x) in self.preimages(matrix).iter().enumerate() {
            average.place(
                &self.ring,
                [n * d / width * d, n * d % width],
                &self.image(x),
            );
        }
        average
    }

    /// An image with as few rows of blocks as `spanning` needs, and the same span in each factor. Where the rank has
    /// dropped in the average, a random member is added.
    fn spanning_image(&self, spanning: &PolynomialMatrix) -> Result<PolynomialMatrix> {
        let (ring, mut image, mut random) = (&self.ring, self.average(spanning), Random::default());
        let has_dropped = |field: &SquareFreeQuotient, x: &[PolynomialMatrix]| {
            let [ours, needed] = [&x[0], &x[1]].map(|x| RowSpace::new(field, x).dimension());
            Some(Matrix::filled(
                Vec::from_iter((ours < needed).then_some(1)),
                1,
            ))
        };
        for _ in 0..MAX_ROUNDS {
            let faulty = ring.in_each_factor(&[image.clone(), spanning.clone()], &has_dropped);
            let Some(faulty) = faulty.filter(|faulty| !faulty.is_zero(ring)) else {
                return Ok(image);
            };
            let factors = Matrix::tabulated([image.height(), spanning.height()], |_, _| {
                let digits = (0..ring.degree()).map(|_| random.below(self.base.count()));
                ring.mul(&digits.collect(), &faulty.entries()[0])
            });
            image.add_scaled(
                ring,
                &ring.one(),
                &self.average(&factors.mul(ring, spanning)),
            );
        }
        Err(fault("no random vectors generate the kernel"))
    }

    /// This component's part of the answer to a `task`, if there is one.
    pub fn perform(
        &self,
        task: MatrixTask,
        matrices: &ReducedMatrices<u64>,
    ) -> Result<Option<DenseEntries<u64>>> {
        let blocks = Vec::from_iter(matrices.entries.iter().map(|x| self.image(x)));
        let images = matrices.images(&self.ring, self.degree(), &blocks);
        let answer =
            (self.ring).in_each_factor(&images, &|field, x| task.perform(field, &x[0], x.get(1)));
        let answer = match (task, answer) {
            (MatrixTask::Kernel, Some(basis)) => Some(self.spanning_image(&basis)?),
            (_, answer) => answer,
        };
        Ok(answer.map(|answer| self.preimages(&answer)))
    }
}
