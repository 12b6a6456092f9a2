//! The irreducible characters in one part, as the vectors of norm 1 in a lattice of virtual characters
//! (Unger 2006).
//!
//! A class function is known here by its scalar products with the basis of the part, which are those of its
//! projection. The projection of a virtual character is one again.

use hashbrown::HashSet;

use super::functions::{ClassFunctions, Values};
use super::splitting::regular_part;
use crate::arithmetic::{
    Echelon, Field, LatticeBasis, OrthogonalBasis, Polynomials, PrimeField, Random, Residue,
};
use crate::group::Class;
use crate::runtime;

/// The largest norm of a virtual character that may be offered. Residues determine the scalar products of such,
/// and those of their reductions fit a word.
pub const MAX_NORM: f64 = (1u64 << 56) as f64;

/// A virtual character, by its dual on the classes where that is not zero.
pub type Sparse = Vec<(u32, Residue)>;

pub fn sparse(entries: impl IntoIterator<Item = Residue>) -> Sparse {
    (0..)
        .zip(entries)
        .filter(|entry| entry.1 != Residue::ZERO)
        .collect()
}

pub struct Part<'a> {
    functions: &'a ClassFunctions,
    /// For each class, the members of the basis that are not zero on it, with their values.
    columns: Vec<Sparse>,
    /// The inverses of their norms.
    scales: Vec<Residue>,
    regular: Values,
    /// Generators `ζ ↦ ζ^t` of the automorphisms that keep the part, and one from each of their cosets.
    symmetries: Vec<u64>,
    transversal: Vec<u64>,
    /// One from each Galois class that is found.
    pub irreducibles: Vec<Values>,
    /// All that are found, by their products.
    units: Vec<Vec<Residue>>,
    /// What is known of the lattice orthogonal to them.
    rest: LatticeBasis,
    saturated: Vec<u64>,
}

impl<'a> Part<'a> {
    pub fn new(functions: &'a ClassFunctions, basis: OrthogonalBasis) -> Self {
        let regular = regular_part(functions, &basis);
        let (transversal, symmetries) = functions.orbit_and_stabiliser(&regular);
        let mut part = Self {
            regular,
            symmetries,
            transversal,
            irreducibles: Vec::new(),
            units: Vec::new(),
            rest: LatticeBasis::new(*functions.field()),
            saturated: Vec::new(),
            columns: (0..functions.count())
                .map(|class| sparse(basis.vectors.iter().map(|f| f[class])))
                .collect(),
            scales: basis.scales,
            functions,
        };
        part.take_last();
        part
    }

    /// The number of its characters that are not found.
    pub fn missing(&self) -> usize {
        self.scales.len() - self.units.len()
    }

    fn rank(&self) -> usize {
        self.rest.vectors().len()
    }

    /// Adds the projections of some `characters` and of their conjugates, and says whether the lattice grew.
    /// `None` if the reduction has broken down.
    ///
    /// The automorphisms that keep this part need only be applied to what was new.
    pub fn extend(&mut self, characters: &[Sparse]) -> Option<bool> {
        let (functions, mut has_grown) = (self.functions, false);
        let images = |f: &Sparse, units: &[u64]| {
            let image = |&t: &u64| {
                let moved =
                    |&(class, x): &(u32, _)| (functions.classes.conjugate(Class(class), t).0, x);
                Vec::from_iter(f.iter().map(moved))
            };
            Vec::from_iter(units.iter().map(image))
        };
        let mut pending =
            Vec::from_iter(characters.iter().flat_map(|f| images(f, &self.transversal)));
        let mut seen = HashSet::new();
        while !pending.is_empty() && self.missing() > 0 {
            let mut projections = runtime::map(pending.len(), |i| {
                (self.without_units(self.projection(&pending[i]), 0), i)
            });
            projections.sort_by_key(|projection| projection.0.0);
            let (known, mut next) = (self.units.len(), Vec::new());
            for ((mut norm, mut vector), i) in projections {
                if norm != 0 && self.units.len() > known {
                    (norm, vector) = self.without_units(vector, known);
                }
                if norm != 0 && seen.insert(vector.clone()) && self.insert(vector, norm)? {
                    has_grown = true;
                    next.extend(images(&pending[i], &self.symmetries));
                }
            }
            pending = next;
        }
        Some(has_grown)
    }

    fn projection(&self, dual: &Sparse) -> Vec<Residue> {
        let terms = dual
            .iter()
            .map(|&(class, x)| (x, &self.columns[class as usize][..]));
        self.functions
            .field()
            .sparse_combination(terms, self.scales.len())
    }

    /// Whether the vector was new.
    fn insert(&mut self, vector: Vec<Residue>, norm: i64) -> Option<bool> {
        let products = self.products_with_rest(&vector);
        let is_new = self.rest.insert(vector, products, norm)?;
        if is_new {
            self.reduce(false)?;
        }
        Some(is_new)
    }

    fn products_with_rest(&self, vector: &[Residue]) -> Vec<i64> {
        let (dual, vectors) = (self.dual(vector), self.rest.vectors());
        vectors.iter().map(|v| self.product(v, &dual)).collect()
    }

    /// Reduces the basis, and moves out the irreducibles that come to light.
    pub fn reduce(&mut self, deep: bool) -> Option<()> {
        loop {
            self.rest.reduce(deep)?;
            let known = self.units.len();
            while let Some(unit) = self.rest.unit() {
                let (field, coefficients) = (self.functions.field(), self.dual(unit));
                self.take(
                    self.columns
                        .iter()
                        .map(|column| field.sparse_dot(column, &coefficients))
                        .collect(),
                );
            }
            if self.units.len() == known {
                return Some(());
            }
            self.take_last();
        }
    }

    /// Notes a character that is irreducible up to sign, with those of its conjugates that lie in this part.
    fn take(&mut self, mut chi: Values) {
        let (functions, field) = (self.functions, self.functions.field());
        if field.centred(chi[0]) < 0 {
            chi.iter_mut().for_each(|x| *x = field.neg(x));
        }
        let mut conjugates = functions.conjugates(&chi, &mut HashSet::new());
        conjugates.retain(|f| field.dot(&functions.dual(f), &self.regular) != Residue::ZERO);
        let units = runtime::map(conjugates.len(), |i| {
            self.projection(&sparse(functions.dual(&conjugates[i])))
        });
        for (conjugate, unit) in conjugates.iter().zip(units) {
            runtime::checkpoint();
            self.rest.project(&unit, &self.products_with_rest(&unit));
            field.add_multiple(&mut self.regular, &field.neg(&conjugate[0]), conjugate);
            self.units.push(unit);
        }
        self.irreducibles.push(chi);
    }

    /// If one character is left, then what is left of the regular character is `χ(1) χ`.
    fn take_last(&mut self) {
        if self.missing() == 1 {
            let field = self.functions.field();
            let square = vec![field.neg(&self.regular[0]), Residue::ZERO, field.one()];
            let scale = field.inv(&Polynomials(field).roots(square, &mut Random::default())[0]);
            self.take(self.regular.iter().map(|x| field.mul(x, &scale)).collect());
        }
    }

    /// Whether the lattice has full rank, and an index prime to `p` in that of all virtual characters. The
    /// square of the index is the determinant of the Gram matrix.
    pub fn is_saturated_at(&mut self, p: u64) -> bool {
        if self.missing() == 0 || self.saturated.contains(&p) {
            return true;
        }
        let field = PrimeField::new(p);
        let reduce = |&n: &i64| field.signed_residue(n);
        let (mut span, mut rows) = (Echelon::new(&field), self.rest.gram().iter());
        let holds = self.rank() == self.missing()
            && rows.all(|row| span.insert(row.iter().map(reduce).collect()));
        self.saturated.extend(holds.then_some(p));
        holds
    }

    /// What is left of a virtual character without its known constituents, after its norm.
    fn without_units(&self, mut vector: Vec<Residue>, first: usize) -> (i64, Vec<Residue>) {
        let (field, dual) = (self.functions.field(), self.dual(&vector));
        for unit in &self.units[first..] {
            let multiplicity = field.dot(unit, &dual);
            if multiplicity != Residue::ZERO {
                field.add_multiple(&mut vector, &field.neg(&multiplicity), unit);
            }
        }
        (self.product(&vector, &dual), vector)
    }

    fn dual(&self, vector: &[Residue]) -> Vec<Residue> {
        self.functions.product(vector, &self.scales)
    }

    fn product(&self, vector: &[Residue], dual: &[Residue]) -> i64 {
        let field = self.functions.field();
        field.centred(field.dot(vector, dual))
    }
}
