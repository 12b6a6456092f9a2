//! The translates of a vector in an induced module, and bases of their span.

use num_complex::Complex64;

use crate::arithmetic::{
    Echelon, EmbeddedOrder, Field, Float, Labelled, Matrix, ModuleBasis, PrimeField, Random,
    ReducedRoots, Residue, lift_unit,
};
use crate::cyclotomic::{Cyclotomic, IntegralBasis, approximate_all, reduce_all};
use crate::group::Element;
use crate::representation::induced::{InducedModule, Location};
use crate::runtime;

/// So many times the dimension is the number of coordinates by which lengths are judged.
const COLUMNS: usize = 3;

/// A vector with integral entries, and its translates.
pub struct VectorOrbit<'a> {
    module: &'a InducedModule<'a>,
    vector: &'a Labelled<Cyclotomic>,
    /// The elements whose translates are a basis of the span, and the entries of those.
    basis: Vec<Element>,
    rows: Vec<Vec<Location>>,
    /// Columns that tell the vectors of the span apart.
    pivots: Vec<usize>,
}

/// Another basis of the span: the entries at the pivots, each as its coordinates on the `integers`.
pub struct ReducedBasis {
    integers: IntegralBasis,
    coordinates: Vec<Vec<i64>>,
}

/// The product of a matrix and the one with these `rows`.
pub fn combinations(
    field: &PrimeField,
    matrix: &Matrix<Residue>,
    rows: &[Vec<Residue>],
) -> Vec<Vec<Residue>> {
    let mut products = runtime::filled(runtime::filled(Residue::ZERO, rows[0].len()), rows.len());
    for j in 0..rows[0].len() {
        runtime::checkpoint();
        let column = Vec::from_iter(rows.iter().map(|row| row[j]));
        (products.iter_mut().enumerate())
            .for_each(|(i, product)| product[j] = field.dot(matrix.row(i), &column));
    }
    products
}

impl<'a> VectorOrbit<'a> {
    /// Spins the vector under the `generators`. That often gives sparse matrices, but a skew basis. So
    /// up to `drawn` random translates may come first, which are nearly orthogonal.
    pub fn new(
        module: &'a InducedModule<'a>,
        vector: &'a Labelled<Cyclotomic>,
        generators: &[Element],
        drawn: usize,
        degree: usize,
        roots: &ReducedRoots,
    ) -> Option<Self> {
        let (group, mut random) = (module.group, Random::default());
        let mut orbit = Self {
            module,
            vector,
            basis: Vec::new(),
            rows: Vec::new(),
            pivots: Vec::new(),
        };
        let (values, mut span) = (orbit.values(roots)?, Echelon::new(&roots.field));
        let drawn = (0..drawn).map(|_| Element(random.below(group.order()) as u32));
        let mut seeds = [Element::IDENTITY].into_iter().chain(drawn);
        let mut edges = (0..degree).flat_map(|i| generators.iter().map(move |&g| (i, g)));
        while orbit.basis.len() < degree {
            let x = seeds.next().or_else(|| {
                edges
                    .next()
                    .and_then(|(i, g)| Some(group.mul(*orbit.basis.get(i)?, g)))
            })?;
            let row = orbit.translate(x, 0..module.dimension());
            if span.insert(row.iter().map(&values).collect()) {
                orbit.basis.push(x);
                orbit.rows.push(row);
            }
        }
        orbit.pivots = span.rows().map(|row| row.0).collect();
        Some(orbit)
    }

    /// Some entries of the image under `x`. Each is that of the vector at a coset, over a value of `λ`.
    fn translate(&self, x: Element, columns: impl IntoIterator<Item = usize>) -> Vec<Location> {
        let (module, inverse) = (self.module, self.module.group.inv(x));
        let entry =
            |column: usize| module.place(module.group.mul(module.transversal()[column], inverse));
        runtime::checkpoint();
        columns.into_iter().map(entry).collect()
    }

    fn values(&self, roots: &ReducedRoots) -> Option<impl Fn(&Location) -> Residue + use<>> {
        let (field, values) = (roots.field, reduce_all(&self.vector.values, roots)?);
        let entries = Vec::from_iter(self.vector.labels.iter().map(|label| values[label.index()]));
        let powers = roots.inverse().all(self.module.order);
        Some(move |at: &Location| {
            field.mul(&entries[at.coset as usize], &powers[at.logarithm as usize])
        })
    }

    pub fn at_pivots(&self, rows: &[Vec<Residue>]) -> Option<Matrix<Residue>> {
        Matrix::new(
            rows.iter()
                .flat_map(|row| self.pivots.iter().map(|&j| row[j]))
                .collect(),
        )
    }

    /// The entries of the matrices on the basis of translates.
    pub fn plain_matrices(
        &self,
        generators: &[Element],
        roots: &ReducedRoots,
    ) -> Option<Vec<Residue>> {
        let (field, values) = (&roots.field, self.values(roots)?);
        let images = |g: Element| {
            let row = |&x: &Element| {
                self.translate(self.module.group.mul(x, g), self.pivots.iter().copied())
            };
            Matrix::new(
                self.basis
                    .iter()
                    .flat_map(row)
                    .map(|at| values(&at))
                    .collect(),
            )
        };
        let inverse = images(Element::IDENTITY)?.inverse(field)?;
        let matrices = generators
            .iter()
            .map(|&g| Some(images(g)?.mul(field, &inverse).entries().to_vec()));
        Some(matrices.collect::<Option<Vec<_>>>()?.concat())
    }

    /// The rows of the `reduced` basis, or else of the translates.
    pub fn basis(
        &self,
        reduced: Option<&ReducedBasis>,
        roots: &ReducedRoots,
    ) -> Option<Vec<Vec<Residue>>> {
        let (field, values) = (&roots.field, self.values(roots)?);
        let rows = Vec::from_iter(
            self.rows
                .iter()
                .map(|row| Vec::from_iter(row.iter().map(&values))),
        );
        let Some(reduced) = reduced else {
            return Some(rows);
        };
        let change = reduced
            .reduce(roots)?
            .mul(field, &self.at_pivots(&rows)?.inverse(field)?);
        Some(combinations(field, &change, &rows))
    }

    /// The lattice is taken to be spanned by the basis, its images under the generators, and as many
    /// random translates. What it may lack shows as a small denominator.
    pub fn reduced<S: Float>(&self, integers: IntegralBasis) -> ReducedBasis {
        let (group, degree, mut random) = (self.module.group, self.basis.len(), Random::new(1));
        let mut others =
            Vec::from_iter((0..self.module.dimension()).filter(|j| !self.pivots.contains(j)));
        others.sort_by_cached_key(|_| random.below(u64::MAX));
        let columns = Vec::from_iter(
            self.pivots
                .iter()
                .copied()
                .chain(others)
                .take(COLUMNS * degree),
        );
        let zetas =
            Vec::from_iter((0..self.module.order).map(|j| Cyclotomic::root(self.module.order, j)));
        let at_place = |t: u64| {
            let t = lift_unit(t, integers.field.conductor(), 2);
            (
                approximate_all(&self.vector.values, t),
                approximate_all(&zetas, t),
            )
        };
        let places = Vec::from_iter(integers.places().into_iter().map(at_place));
        let vector = |x: Element| {
            let row = self.translate(x, columns.iter().copied());
            let entry = |(values, zetas): &(Vec<Complex64>, Vec<Complex64>), at: &Location| {
                let value = values[self.vector.labels[at.coset as usize].index()];
                S::from_complex(value * zetas[at.logarithm as usize].conj())
            };
            Vec::from_iter(
                places
                    .iter()
                    .flat_map(|place| row.iter().map(move |at| entry(place, at))),
            )
        };
        let order = EmbeddedOrder::<S>::new(&integers.values());
        let mut lattice = ModuleBasis::new(&order, self.basis.iter().map(|&x| vector(x)).collect());
        let images = (self.basis.iter())
            .flat_map(|&x| group.generators().iter().map(move |&g| group.mul(x, g)));
        let drawn = (0..degree + 16).map(|_| Element(random.below(group.order()) as u32));
        drawn.chain(images).for_each(|x| lattice.insert(vector(x)));

        let mut coordinates = Vec::new();
        for vector in lattice.into_vectors() {
            for column in 0..degree {
                let entry = Vec::from_iter(vector[column..].iter().step_by(columns.len()).copied());
                coordinates.push(order.coordinates(&entry).map(|c| c as i64).collect());
            }
        }
        ReducedBasis {
            integers,
            coordinates,
        }
    }
}

impl ReducedBasis {
    pub fn reduce(&self, roots: &ReducedRoots) -> Option<Matrix<Residue>> {
        let (field, basis) = (&roots.field, reduce_all(&self.integers.numbers, roots)?);
        let entry = |own: &Vec<i64>| {
            field.dot(
                &Vec::from_iter(own.iter().map(|&c| field.signed_residue(c))),
                &basis,
            )
        };
        Matrix::new(self.coordinates.iter().map(entry).collect())
    }
}
