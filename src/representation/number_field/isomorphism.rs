//! The Fourier transform over a number field, for representations given by their matrices.

use serde::Deserialize;

use super::Representation;
use super::fields::{automorphisms_over, checked_field};
use crate::arithmetic::{
    Field, FiniteField, Label, Labelled, Matrix, ReducedRoots, Residue, ValueTable, gcd, lcm,
};
use crate::cyclotomic::{AbelianField, Cyclotomic, Height, Lift, reduce_all};
use crate::error::{Result, refuse};
use crate::group::{Element, Group};
use crate::idempotents::ElementList;
use crate::idempotents::central::check_size;
use crate::representation::transform::Tabulated;
use crate::representation::{Cover, SparseMatrix};
use crate::runtime;

/// The matrices of some ring elements in one component.
#[derive(Deserialize)]
pub struct ComponentMatrices {
    representation: Representation,
    /// The degree of its field over the centre.
    index: u32,
    matrices: Vec<SparseMatrix<Cyclotomic>>,
}

impl ComponentMatrices {
    fn entries(&self) -> impl Iterator<Item = &Cyclotomic> {
        self.matrices.iter().flat_map(|matrix| &matrix.entries)
    }
}

/// That of the entries of all matrices of the group. Each is a product of two steps of the `cover`,
/// and each step of two earlier ones.
fn height_on_group(rho: &Representation, cover: &Cover) -> Result<Height> {
    if rho.degree == 1 {
        return Ok(Height::one());
    }
    let of_products = |height: Height| height.times(&height).summed(rho.degree);
    let steps = |roots: &ReducedRoots| {
        let tabulated = Tabulated::new(&roots.field, cover, rho.degree, rho.reduce(roots)?);
        Some(
            tabulated
                .steps()
                .iter()
                .flat_map(Matrix::entries)
                .copied()
                .collect(),
        )
    };
    let given = Height::of(&rho.values);
    let lift = Lift::new(&rho.field, rho.root_order()).dividing(given.bits());
    Ok(of_products(
        lift.proved(&|height| of_products(height.or(&given)).summed(2), &steps)?
            .height,
    ))
}

/// The entries of `Σ x(g) ρ(g)` for each `ρ`, and the ring element with this `support` and these `coefficients`.
pub fn images(
    group: &dyn Group,
    generators: &[Element],
    representations: &[Representation],
    support: &[Element],
    coefficients: &[Cyclotomic],
) -> Result<Vec<Labelled<Cyclotomic>>> {
    let cover = &Cover::new(group, generators)?;
    let image = |(done, rho): (u64, &Representation)| {
        runtime::progress("components", done, representations.len() as u64);
        rho.check_fit(group.order(), generators.len(), coefficients)?;
        let evaluate = |roots: &ReducedRoots| {
            let mut x = runtime::filled(Residue::ZERO, group.order() as usize);
            (support.iter().zip(reduce_all(coefficients, roots)?))
                .for_each(|(g, c)| x[g.index()] = c);
            let tabulated = Tabulated::new(&roots.field, cover, rho.degree, rho.reduce(roots)?);
            Some(tabulated.image(&x).entries().to_vec())
        };
        let order = Cyclotomic::common_order(coefficients, rho.root_order());
        let height = height_on_group(rho, cover)?
            .times(&Height::of(coefficients))
            .summed(support.len());
        Ok(Lift::new(&rho.field, order)
            .bounded(&height, &evaluate)?
            .labelled())
    };
    (0..).zip(representations).map(image).collect()
}

/// So many elements of the group algebra over `base`.
///
/// If a matrix is an image, its traces lie in the centre, and the sum over the embeddings counts each of
/// their conjugates that many times. If not, the result is its projection onto the images.
pub fn preimages(
    group: &dyn Group,
    generators: &[Element],
    base: &AbelianField,
    count: usize,
    components: &[ComponentMatrices],
) -> Result<ElementList<Cyclotomic>> {
    check_size(group, count as u64)?;
    let (size, cover) = (group.order() as usize, &Cover::new(group, generators)?);
    let (mut order, mut height) = (checked_field(base)?.conductor(), Height::one());
    for component in components {
        let rho = &component.representation;
        rho.check_fit(group.order(), generators.len(), component.entries())?;
        if component.index == 0 || !rho.field.contains(base) {
            refuse!("the representation is not over an extension of the field");
        }
        let orders = component.entries().map(Cyclotomic::order);
        order = checked_lcm(order, orders.fold(rho.root_order(), lcm))?;
        let terms = height_on_group(rho, cover)?.times(&Height::of(component.entries()));
        let count = rho.degree.pow(3)
            * (rho.field.degree() / base.degree()) as usize
            * component.matrices.len();
        height = height.or(&terms
            .summed(count)
            .over(group.order())
            .over(component.index.into()));
    }
    let evaluate = |roots: &ReducedRoots| {
        let (field, mut sums) = (&roots.field, runtime::filled(Residue::ZERO, count * size));
        for (done, component) in (0..).zip(components) {
            let (rho, index) = (&component.representation, u64::from(component.index));
            runtime::progress("components", done, components.len() as u64);
            let scale = field.fraction(rho.degree as u64, group.order() * index);
            for unit in automorphisms_over(&rho.field, base, order) {
                let roots = roots.conjugate(unit);
                let tabulated = Tabulated::new(field, cover, rho.degree, rho.reduce(&roots)?);
                for matrix in &component.matrices {
                    let entries = reduce_all(&matrix.entries, &roots)?.into_iter();
                    let scaled = entries.map(|a| field.mul(&a, &scale));
                    let x = matrix.dense(rho.degree, Residue::ZERO, scaled);
                    tabulated.traces(&x, |g, term| {
                        let sum = &mut sums[matrix.element * size + group.inv(g).index()];
                        *sum = field.add(sum, &term);
                    });
                }
            }
        }
        Some(sums)
    };
    let found = Lift::new(base, order)
        .bounded(&height.summed(components.len()), &evaluate)?
        .labelled();
    let mut table = ValueTable::new(Cyclotomic::integer(0));
    let labels = Vec::from_iter(found.values.iter().map(|value| table.label(value)));
    let row = |row: &[Label]| row.iter().map(|label| labels[label.index()]).collect();
    let rows = found.labels.chunks(size).map(row).collect();
    Ok(ElementList::by_elements(table, rows))
}

fn checked_lcm(a: u64, b: u64) -> Result<u64> {
    let multiple = (a / gcd(a, b))
        .checked_mul(b)
        .filter(|&n| n <= AbelianField::MAX_CONDUCTOR);
    multiple.ok_or_else(|| "the conductor of the fields exceeds the limit of 2^40".into())
}
