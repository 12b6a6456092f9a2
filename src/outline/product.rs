//! Direct products: the components are the simple factors of tensor products.

use num_bigint::BigUint;
use num_integer::Integer;

use super::{Outline, Shape};
use crate::arithmetic::{gcd, lcm};
use crate::cyclotomic::{AbelianField, BrauerClass};
use crate::error::Result;
use crate::policy::LIMITS;
use crate::runtime;

/// The outline of the direct product of groups with these outlines.
pub fn outline(factors: &[Outline]) -> Result<Outline> {
    let at_least: BigUint = factors.iter().map(Outline::count).product();
    LIMITS.components.check_components(at_least)?;
    let trivial = Shape {
        late: false,
        image_order: 1u32.into(),
        degree: 1u32.into(),
        class: BrauerClass::split(AbelianField::rationals()),
        scalars: 1,
    };
    let start = Outline::new([(trivial, 1)], 1u32.into());
    factors.iter().try_fold(start, |a, b| of_two(&a, b))
}

fn of_two(left: &Outline, right: &Outline) -> Result<Outline> {
    let mut product = Outline::new([], left.exponent.lcm(&right.exponent));
    let mut total = 0;
    for (done, (a, m)) in (0..).zip(&left.counts) {
        runtime::progress("tensor products", done, left.counts.len() as u64);
        for (b, n) in &right.counts {
            runtime::checkpoint();
            for shape in tensor_product(a, b)? {
                *product.counts.entry(shape).or_default() += m * n;
                total += m * n;
            }
            LIMITS.components.check_components(total)?;
        }
    }
    product.checked(&(left.dimension() * right.dimension()))
}

/// The components of the characters `χ^σ × ψ`, one for each automorphism of `Q(χ) ∩ Q(ψ)`.
///
/// The image of `χ × ψ` is the central product of the two images over their common scalars. It has an
/// abelian normal subgroup of index its degree iff both have: see the manual's theory chapter.
fn tensor_product(a: &Shape, b: &Shape) -> Result<Vec<Shape>> {
    let extended = b.class.over(a.class.centre())?;
    let shape = |t| {
        let class = a.class.conjugate(t).over(b.class.centre())?;
        Ok(Shape {
            late: a.late || b.late,
            image_order: &a.image_order * &b.image_order / gcd(a.scalars, b.scalars),
            degree: &a.degree * &b.degree,
            class: class.product(&extended).canonical(),
            scalars: lcm(a.scalars, b.scalars),
        })
    };
    let conjugates = a.class.conjugates_over(b.class.centre());
    conjugates.into_iter().map(shape).collect()
}
