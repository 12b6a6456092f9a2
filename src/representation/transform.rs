//! One component of the Fourier transform: `x ↦ Σ x(g) ρ(g)`, and its transpose `X ↦ tr(ρ(g) X)`.
//!
//! The way back is the transpose: the element with the matrices `X` has at `g⁻¹` the sum of the
//! `χ(1) tr(ρ(g) X) / |G|` over all irreducible representations.

use super::cover::Cover;
use super::induced::InducedModule;
use crate::arithmetic::{Field, FiniteField, Fourier, Matrix};
use crate::group::Element;
use crate::runtime;

/// Any representation, with its matrices on the steps of a cover. Each way costs about `|G| χ(1)²`.
pub struct Tabulated<'a, F: Field> {
    field: &'a F,
    cover: &'a Cover,
    steps: Vec<Matrix<F::Element>>,
}

impl<'a, F: Field> Tabulated<'a, F> {
    /// From the `images` of the generators of the cover.
    pub fn new(
        field: &'a F,
        cover: &'a Cover,
        degree: usize,
        images: impl IntoIterator<Item = Matrix<F::Element>>,
    ) -> Self {
        runtime::demand_room::<F::Element>(cover.products.len() * degree * degree);
        let mut steps = Vec::from_iter([Matrix::identity(field, degree)].into_iter().chain(images));
        for &(i, j) in &cover.products {
            steps.push(steps[i].mul(field, &steps[j]));
        }
        Self {
            field,
            cover,
            steps,
        }
    }

    pub fn steps(&self) -> &[Matrix<F::Element>] {
        &self.steps
    }

    /// `Σ x(g) ρ(g)`, for the coefficients `x`.
    pub fn image(&self, x: &[F::Element]) -> Matrix<F::Element> {
        let field = self.field;
        let mut image = Matrix::filled(field.zero(), self.steps[0].side());
        let mut part = image.clone();
        for giant in &self.cover.giants {
            part.entries_mut().fill(field.zero());
            let terms = giant.reached.iter();
            for &(baby, g) in terms.filter(|(_, g)| !field.is_zero(&x[g.index()])) {
                runtime::checkpoint();
                let step = self.steps[baby as usize].entries();
                field.add_multiple(part.entries_mut(), &x[g.index()], step);
            }
            image.add_product(field, &part, &self.steps[giant.step]);
        }
        image
    }

    /// Calls `visit` with each `g` and `tr(ρ(g) X)`. The columns of `X` that vanish cost nothing.
    pub fn traces(&self, x: &Matrix<F::Element>, mut visit: impl FnMut(Element, F::Element)) {
        let (field, transposed, side) = (self.field, x.transposed(), x.side());
        let is_used = |&i: &usize| !transposed.row(i).iter().all(|a| field.is_zero(a));
        let used = Vec::from_iter((0..side).filter(is_used));
        let (Some(&first), Some(&last)) = (used.first(), used.last()) else {
            return;
        };
        for giant in &self.cover.giants {
            // The trace of ρ(u) times ρ(t) X pairs the rows of the one with the columns of the other.
            let step = &self.steps[giant.step];
            let entries = (first..=last).flat_map(|i| (0..side).map(move |k| (i, k)));
            let entry = |(i, k)| {
                runtime::checkpoint();
                field.dot(step.row(k), transposed.row(i))
            };
            let columns = Vec::from_iter(entries.map(entry));
            for &(baby, g) in &giant.reached {
                runtime::checkpoint();
                let rows = &self.steps[baby as usize].entries()[first * side..];
                visit(g, field.dot(rows, &columns));
            }
        }
    }
}

/// The monomial representations that the powers `λ^t` induce, all at once. An entry of `Σ x(g) ρ(g)` is a
/// polynomial in `ζ^t`, so one cyclic transform gives it for every `t`.
pub struct MonomialFamily<'a, F: Field> {
    field: &'a F,
    module: &'a InducedModule<'a>,
    fourier: Fourier<'a, F>,
}

impl<'a, F: FiniteField> MonomialFamily<'a, F> {
    pub fn new(field: &'a F, module: &'a InducedModule, root: &F::Element) -> Self {
        let fourier = Fourier::new(field, root, module.order as usize);
        Self {
            field,
            module,
            fourier,
        }
    }

    /// Calls `visit` with each `g`, and the column and the logarithm of its entry in this row.
    fn entries(&self, row: usize, mut visit: impl FnMut(Element, usize, usize)) {
        let (group, t) = (self.module.group, self.module.transversal()[row]);
        for g in group.elements() {
            runtime::checkpoint();
            let place = self.module.place(group.mul(t, g));
            visit(g, place.coset as usize, place.logarithm as usize);
        }
    }

    /// As [`Tabulated::image`], for each of the `exponents`.
    pub fn images(&self, x: &[F::Element], exponents: &[u64]) -> Vec<Matrix<F::Element>> {
        let field = self.field;
        let side = self.module.dimension();
        let m = self.module.order as usize;
        let mut images = runtime::filled(Matrix::filled(field.zero(), side), exponents.len());
        for row in 0..side {
            let mut polynomials = runtime::filled(field.zero(), side * m);
            self.entries(row, |g, column, logarithm| {
                let coefficient = &mut polynomials[column * m + logarithm];
                *coefficient = field.add(coefficient, &x[g.index()]);
            });
            for (column, polynomial) in polynomials.chunks(m).enumerate() {
                let values = self.fourier.transform(polynomial);
                for (image, &t) in images.iter_mut().zip(exponents) {
                    image.row_mut(row)[column] = values[t as usize % m].clone();
                }
            }
        }
        images
    }

    /// For each of the `exponents`, those of some `elements`.
    pub fn images_of_all(
        &self,
        elements: &[Vec<F::Element>],
        exponents: &[u64],
    ) -> Vec<Vec<Matrix<F::Element>>> {
        let mut lists = vec![Vec::new(); exponents.len()];
        for x in elements {
            let pairs = lists.iter_mut().zip(self.images(x, exponents));
            pairs.for_each(|(list, image)| list.push(image));
        }
        lists
    }

    /// As [`Tabulated::traces`], summed over some exponents with their matrices. Each `g` comes once a row.
    pub fn traces(
        &self,
        matrices: &[(u64, Matrix<F::Element>)],
        mut visit: impl FnMut(Element, F::Element),
    ) {
        let (side, m) = (self.module.dimension(), self.module.order as usize);
        for row in 0..side {
            let sums = |column: usize| {
                let mut polynomial = runtime::filled(self.field.zero(), m);
                for (t, x) in matrices {
                    polynomial[*t as usize % m] = x.row(column)[row].clone();
                }
                self.fourier.transform(&polynomial)
            };
            let sums = Vec::from_iter((0..side).map(sums));
            self.entries(row, |g, column, logarithm| {
                visit(g, sums[column][logarithm].clone())
            });
        }
    }
}
