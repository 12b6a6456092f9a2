//! The Fourier transform over a number field, for representations given by their matrices.

use super::Representation;
use super::fields::automorphisms_over;
use super::number::{self, Lifted, Number, reduce_all};
use crate::arithmetic::field::finite::FiniteField;
use crate::arithmetic::field::{Field, Residue};
use crate::arithmetic::integers::{gcd, lcm};
use crate::arithmetic::linear::matrix::Matrix;
use crate::arithmetic::residues::roots::ReducedRoots;
use crate::cyclotomic::AbelianField;
use crate::error::{Error, Result};
use crate::group::{Element, Group};
use crate::representation::Cover;
use crate::representation::transform::Tabulated;
use crate::runtime;

/// A matrix for one component, in one of several tuples.
pub struct Block {
    pub tuple: usize,
    /// The entries that are not zero, and their numbers row by row.
    pub places: Vec<usize>,
    pub entries: Vec<Number>,
}

/// The entries of `Σ x(g) ρ(g)`, for the ring element with this `support` and these `coefficients`.
pub fn image(
    group: &dyn Group,
    cover: &Cover,
    rho: &Representation,
    support: &[Element],
    coefficients: &[Number],
) -> Result<Lifted> {
    let evaluate = |roots: &ReducedRoots| {
        let mut x = runtime::filled(Residue::ZERO, group.order() as usize);
        (support.iter().zip(reduce_all(coefficients, roots)?)).for_each(|(g, c)| x[g.index()] = c);
        let tabulated = Tabulated::new(&roots.field, cover, rho.degree, rho.reduce(roots)?);
        Some(tabulated.image(&x).entries().to_vec())
    };
    let order = coefficients
        .iter()
        .map(Number::order)
        .fold(rho.root_order(), lcm);
    number::lift(&rho.field, order, number::UNCHECKED, evaluate)
}

/// The coefficients, end to end, of so many elements of the group algebra over `base`. Each component comes
/// with its representation, the degree of that one's field over the centre, and its blocks.
///
/// If a matrix is an image, its traces lie in the centre, and the sum over the embeddings counts each of
/// their conjugates that many times. If not, the result is its projection onto the images.
pub fn preimages(
    group: &dyn Group,
    cover: &Cover,
    base: &AbelianField,
    count: usize,
    components: &[(Representation, u64, Vec<Block>)],
) -> Result<Lifted> {
    let size = group.order() as usize;
    let orders = |(rho, _, blocks): &(Representation, u64, Vec<Block>)| {
        let entries = blocks.iter().flat_map(|block| &block.entries);
        entries.map(Number::order).fold(rho.root_order(), lcm)
    };
    let order = (components.iter().map(orders)).try_fold(base.conductor(), checked_lcm)?;
    let evaluate = |roots: &ReducedRoots| {
        let (field, mut sums) = (&roots.field, runtime::filled(Residue::ZERO, count * size));
        for (done, (rho, index, blocks)) in (0..).zip(components) {
            runtime::progress("components", done, components.len() as u64);
            let scale = field.fraction(rho.degree as u64, group.order() * index);
            for unit in automorphisms_over(&rho.field, base, order) {
                let roots = roots.conjugate(unit);
                let tabulated = Tabulated::new(field, cover, rho.degree, rho.reduce(&roots)?);
                for block in blocks {
                    let mut x = Matrix::filled(Residue::ZERO, rho.degree);
                    for (&place, entry) in block.places.iter().zip(&block.entries) {
                        x.entries_mut()[place] = field.mul(&entry.reduce(&roots)?, &scale);
                    }
                    tabulated.traces(&x, |g, term| {
                        let sum = &mut sums[block.tuple * size + group.inv(g).index()];
                        *sum = field.add(sum, &term);
                    });
                }
            }
        }
        Some(sums)
    };
    number::lift(base, order, number::UNCHECKED, evaluate)
}

fn checked_lcm(a: u64, b: u64) -> Result<u64> {
    let multiple = (a / gcd(a, b))
        .checked_mul(b)
        .filter(|&n| n <= AbelianField::MAX_CONDUCTOR);
    multiple.ok_or_else(|| Error::limit("the conductor of the fields exceeds the limit of 2^40"))
}
