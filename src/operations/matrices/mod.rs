//! Kernels, solutions and products of matrices over a group algebra.
//!
//! Let the entries of `M` lie in the algebra of a subgroup `H`. A vector is a sum of `t·v` over the cosets `tH`, with
//! each `v` over that algebra, and `M` acts on each `v` by itself. So all work is done there.

pub(super) mod cyclotomic;
pub(super) mod finite;

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::One;

use self::cyclotomic::CyclotomicSystem;
use super::{ComponentSource, finite_field, is_semisimple};
use crate::arithmetic::Matrix;
use crate::decomposition;
use crate::error::{Result, fault};
use crate::group::{Element, Subgroup, SubgroupView};
use crate::representation::finite::Semisimple;
use crate::ring::{GroupRing, MatrixTask, RingElement, RingMatrix};

pub struct MatrixQuotient {
    pub numerator: RingMatrix,
    pub denominator: BigInt,
}

impl From<RingMatrix> for MatrixQuotient {
    fn from(numerator: RingMatrix) -> Self {
        Self {
            numerator,
            denominator: BigInt::one(),
        }
    }
}

/// The answer to a `task`; `None` if there is no solution. The matrix has a row and a column at least, and there are
/// `vectors` unless the kernel is asked for.
///
/// The generators of a kernel are as few as possible if the algebra is semisimple. Else none is redundant, which
/// holds for the group if it does for the subgroup, as the one algebra is free over the other.
pub fn perform(
    ring: &GroupRing,
    components: ComponentSource,
    task: MatrixTask,
    matrices @ [matrix, vectors]: [&RingMatrix; 2],
) -> Result<Option<MatrixQuotient>> {
    let support = matrix.entries().iter().flat_map(RingElement::support);
    let (group, whole) = (ring.group(), || {
        in_whole_ring(ring, components, task, matrices)
    });
    let subgroup = Subgroup::new(group, support.copied());
    let mut answer = match subgroup.order() < group.order() {
        true => in_subgroup(ring, &subgroup, task, matrices)?,
        false => whole()?,
    };
    if let (MatrixTask::Kernel, Some(kernel)) = (task, &answer)
        && subgroup.order() < group.order()
        && is_semisimple(finite_field(ring)?.as_ref(), group.order())
        && !are_fewest_in_any_group(ring, matrix, &kernel.numerator)?
    {
        answer = whole()?;
    }
    if let Some(answer) = &answer {
        check(ring, task, [matrix, vectors], answer)?;
    }
    Ok(answer)
}

/// Whether the trivial representation demands so many `generators` for the kernel of a `matrix`, or they are just one.
/// Else a larger group, with its larger degrees, may do with fewer.
pub fn are_fewest_in_any_group(
    ring: &GroupRing,
    matrix: &RingMatrix,
    generators: &RingMatrix,
) -> Result<bool> {
    if generators.height() <= 1 {
        return Ok(true);
    }
    let trivial = Subgroup::trivial(ring.group());
    let sums = matrix.map(|x| ring.scalar(ring.augmentation(x)));
    let none = Matrix::tabulated([0, sums.width()], |_, _| ring.zero());
    let kernel = in_subgroup(ring, &trivial, MatrixTask::Kernel, [&sums, &none])?;
    Ok(kernel.is_some_and(|kernel| kernel.numerator.height() == generators.height()))
}

fn in_whole_ring(
    ring: &GroupRing,
    components: ComponentSource,
    task: MatrixTask,
    [matrix, vectors]: [&RingMatrix; 2],
) -> Result<Option<MatrixQuotient>> {
    if let Some(field) = finite_field(ring)? {
        let answer = finite::perform((ring, &field), components, task, [matrix, vectors])?;
        return Ok(answer.map(MatrixQuotient::from));
    } else if task == MatrixTask::Product {
        return Ok(Some(ring.matrix_product(vectors, matrix).into()));
    }
    let components = components()?;
    let algebra = Semisimple::new(ring.group(), &components);
    let system = CyclotomicSystem::new(ring, &algebra, matrix)?;
    match task {
        MatrixTask::Kernel => Ok(Some(system.kernel()?.into())),
        _ => system.solution(vectors),
    }
}

fn in_subgroup(
    ring: &GroupRing,
    subgroup: &Subgroup,
    task: MatrixTask,
    [matrix, vectors]: [&RingMatrix; 2],
) -> Result<Option<MatrixQuotient>> {
    let (group, view) = (ring.group(), SubgroupView::new(subgroup));
    let small = GroupRing::new(&view, ring.coefficients().clone());
    let coset = |t: Element| {
        let members = subgroup.elements().iter().map(move |&h| group.mul(t, h));
        (0..).map(Element).zip(members)
    };
    let part = |x: &RingElement, t| small.element(coset(t).map(|(h, g)| (h, x.at(g))));

    // The cosets that the vectors meet, and the subgroup itself.
    let (mut cosets, mut is_met) = (Vec::new(), vec![false; group.order() as usize]);
    let support = vectors.entries().iter().flat_map(RingElement::support);
    for &t in [Element::IDENTITY].iter().chain(support) {
        if !is_met[t.index()] {
            coset(t).for_each(|(_, g)| is_met[g.index()] = true);
            cosets.push(t);
        }
    }
    let count = cosets.len();
    let matrix = matrix.map(|x| part(x, Element::IDENTITY));
    let vectors = Matrix::tabulated([vectors.height() * count, vectors.width()], |i, j| {
        part(&vectors.row(i / count)[j], cosets[i % count])
    });

    let components = || decomposition::components(&view, None).map(Arc::new);
    let answer = in_whole_ring(&small, &components, task, [&matrix, &vectors])?;
    Ok(answer.map(|answer| {
        let parts = &answer.numerator;
        let numerator = Matrix::tabulated([parts.height() / count, parts.width()], |i, j| {
            let terms = |k: usize| {
                let x = &parts.row(i * count + k)[j];
                coset(cosets[k]).map(|(h, g)| (g, x.at(h)))
            };
            ring.element((0..count).flat_map(terms))
        });
        MatrixQuotient {
            numerator,
            ..answer
        }
    }))
}

/// Tests the equation in the trivial representation, for one combination of the rows.
fn check(
    ring: &GroupRing,
    task: MatrixTask,
    [matrix, vectors]: [&RingMatrix; 2],
    answer: &MatrixQuotient,
) -> Result<()> {
    let scalars = ring.coefficients();
    let (left, right) = match task {
        MatrixTask::Product => (vectors, &answer.numerator),
        _ => (&answer.numerator, vectors),
    };
    let column_sum = |matrix: &RingMatrix, j: usize| {
        let terms = matrix.rows().map(|row| ring.augmentation(&row[j]));
        terms.fold(Vec::new(), |sum, x| scalars.add(&sum, &x))
    };
    let row = Vec::from_iter((0..left.width()).map(|i| column_sum(left, i)));
    let holds = |j: usize| {
        let pairs = row.iter().zip(matrix.rows());
        let terms = pairs.map(|(x, row)| scalars.mul(x, &ring.augmentation(&row[j])));
        let sum = terms.fold(Vec::new(), |sum, x| scalars.add(&sum, &x));
        let expected = scalars.mul(&column_sum(right, j), &[-&answer.denominator]);
        scalars.seems_zero(&scalars.add(&sum, &expected))
    };
    let outcome = (0..matrix.width()).all(holds).then_some(());
    outcome.ok_or_else(|| fault("a matrix over the group algebra does not solve its equation"))
}
