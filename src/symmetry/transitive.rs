//! The constituents of a transitive monomial representation, from the centre of its algebra of orbitals.

use std::iter::successors;

use super::characters::{Binomial, CharacterClass, Constituents, Splittable};
use super::given::Acting;
use super::monomial::MonomialAction;
use super::orbitals::{Orbitals, ReducedOrbitals, residues};
use crate::arithmetic::{
    Field, FiniteField, Krylov, Matrix, Packing, Polynomials, Random, ReducedRoots, Residue,
};
use crate::chain::graph::Codomain;
use crate::cyclotomic::ScaledMatrices;
use crate::error::Result;
use crate::runtime;

pub struct TransitiveAction {
    pub action: MonomialAction,
    pub orbitals: Orbitals,
}

/// The primitive central idempotents of the algebra, with the side of each of its components.
pub struct OrbitalSplit {
    roots: ReducedRoots,
    idempotents: Vec<Vec<Residue>>,
    multiplicities: Vec<usize>,
}

impl TransitiveAction {
    pub fn new(action: MonomialAction) -> Self {
        let orbitals = Orbitals::new(&action, &action);
        Self { action, orbitals }
    }

    pub fn algebra(&self, roots: &ReducedRoots) -> ReducedOrbitals<'_> {
        self.orbitals.modulo(&self.action, roots)
    }

    /// Two random elements generate the algebra, and a random element of their centraliser generates the centre. It is
    /// proved to be central, and to have as many eigenvalues as the centraliser has dimensions.
    fn central_idempotents(&self, roots: &ReducedRoots) -> Option<Vec<Vec<Residue>>> {
        let algebra = self.algebra(roots);
        let count = self.orbitals.count();
        let mut random = Random::default();
        let (field, entries) = (&algebra.field, algebra.field.entries());
        let mut element =
            |length| Vec::from_iter((0..length).map(|_| roots.field.random(&mut random)));
        let mut centre = Matrix::identity(field, count);
        for x in [element(count), element(count)] {
            let mut commutator = algebra.right(&x);
            commutator.add_scaled(field, &entries.neg(&1), &algebra.left(&x));
            centre = centre
                .mul(field, &commutator)
                .nullspace(field)
                .mul(field, &centre);
        }
        let factors = field.row_of(element(centre.height()).into_iter().map(Residue::lift));
        let z = residues(roots, &centre.image(field, &factors), count);
        let (times, ring) = (algebra.right(&z), Polynomials(entries));
        let one = field.row_of((0..count).map(|k| u64::from(k == 0)));
        let powers = Krylov::new(field, one, |x| times.image(field, x));
        (times == algebra.left(&z) && powers.minimal.len() == centre.height() + 1).then_some(())?;
        let idempotent = |(factor, exponent): (Vec<u64>, usize)| {
            let root = (factor.len() == 2 && exponent == 1).then(|| entries.neg(&factor[0]))?;
            let cofactor = ring.cofactor(&powers.minimal, &root);
            let scale = entries.inv(&ring.evaluate(&cofactor, &root));
            let projection = powers.image(&ring.mul(&[scale], &cofactor));
            Some(residues(roots, &projection, count))
        };
        ring.factors(powers.minimal.clone())
            .map(idempotent)
            .collect()
    }
}

impl OrbitalSplit {
    /// The characters on an element, given the `traces` of its products with the orbitals.
    fn characters(&self, traces: &[Residue]) -> Vec<Residue> {
        let field = &self.roots.field;
        let value =
            |(e, &m): (&Vec<_>, &usize)| field.div(&field.dot(e, traces), &field.residue(m as u64));
        self.idempotents
            .iter()
            .zip(&self.multiplicities)
            .map(value)
            .collect()
    }
}

impl Splittable for TransitiveAction {
    type Split = OrbitalSplit;

    fn acting(&self) -> &dyn Acting {
        &self.action
    }

    fn orders(&self, word: &[usize]) -> Result<Vec<u64>> {
        let (action, mut element) = (&self.action, self.action.one());
        let order = |&letter: &usize| {
            element = action.times(&element, &action.generators[letter]);
            action.order_of(&element)
        };
        Ok(word.iter().map(order).collect())
    }

    fn split(&self, roots: &ReducedRoots) -> Result<Option<OrbitalSplit>> {
        let algebra = self.algebra(roots);
        let side = |e: &Vec<Residue>| algebra.regular_trace(e).lift().isqrt() as usize;
        Ok(self
            .central_idempotents(roots)
            .map(|idempotents| OrbitalSplit {
                roots: roots.clone(),
                multiplicities: idempotents.iter().map(side).collect(),
                idempotents,
            }))
    }

    fn multiplicities(&self, split: &OrbitalSplit) -> Vec<usize> {
        split.multiplicities.clone()
    }

    fn power_traces(
        &self,
        split: &OrbitalSplit,
        word: &[usize],
        count: usize,
    ) -> Vec<Vec<Residue>> {
        let (action, algebra) = (&self.action, self.algebra(&split.roots));
        let (element, roots) = (action.product(word), action.powers(&split.roots));
        let mut traces = vec![Vec::new(); split.idempotents.len()];
        let powers = successors(Some(action.one()), |x| Some(action.times(x, &element)));
        for x in powers.take(count) {
            runtime::checkpoint();
            let entry = |i: usize| (i, x.column(i), roots[x.exponents[i] as usize]);
            let values = split.characters(&algebra.traces((0..action.degree()).map(entry)));
            traces
                .iter_mut()
                .zip(values)
                .for_each(|(list, value)| list.push(value));
        }
        traces
    }

    fn product_traces(&self, split: &OrbitalSplit, factors: &[Binomial]) -> Vec<Residue> {
        let field = &split.roots.field;
        let n = self.action.degree();
        let roots = self.action.powers(&split.roots);
        let times = |vector: Vec<Residue>, (letter, c): &Binomial| {
            let (g, mut product) = (&self.action.generators[*letter], vec![Residue::ZERO; n]);
            for (i, x) in vector.iter().enumerate().filter(|x| *x.1 != Residue::ZERO) {
                for (j, scalar) in [(i, c), (g.column(i), &roots[g.exponents[i] as usize])] {
                    product[j] = field.add(&product[j], &field.mul(x, scalar));
                }
            }
            product
        };
        let row = |i: usize| {
            runtime::checkpoint();
            let unit = Vec::from_iter((0..n).map(|j| field.residue((i == j).into())));
            (factors.iter().fold(unit, times).into_iter().enumerate()).map(move |(j, x)| (i, j, x))
        };
        split.characters(&self.algebra(&split.roots).traces((0..n).flat_map(row)))
    }
}

impl Constituents<TransitiveAction> {
    /// The coefficients of the projection onto the component of a `class`.
    pub fn idempotent(&self, class: &CharacterClass) -> Result<ScaledMatrices> {
        let count = self.source.orbitals.count();
        ScaledMatrices::guess(&class.field, self.order, [1, count], &|roots| {
            let ((named, members), field) = (self.members(class, roots)?, &roots.packed());
            let idempotents = &named.split.idempotents;
            let terms = |k: usize| members.iter().map(move |&i| idempotents[i][k]);
            let sum = field.row_of((0..count).map(|k| roots.field.sum(terms(k)).lift()));
            Some(vec![Matrix::from_rows(field, count, [sum])])
        })
    }
}
