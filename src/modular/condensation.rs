//! A primitive idempotent of the group algebra for a simple module, and its image in any module.
//!
//! The projection onto a primary component of an element is a polynomial in it. So from an idempotent `e` and
//! any `b`, a factor of the characteristic polynomial of `e b e` gives a smaller one. It is primitive once it kills
//! all other simple modules, and leaves a line over the endomorphisms of its own. A peakword (Lux, Müller and Ringe
//! 1994) does this in one step, but is rare if the field is small and the simple modules are many.

use super::module::{MAX_TRIES, Module, Walk, out_of_tries};
use super::simple::SimpleOverField;
use crate::arithmetic::{
    Matrix, PackedField, PackedMatrix, Packing, Polynomials, Random, RowSpace,
};
use crate::error::Result;

/// The steps that lead to it from 1.
pub struct PrimitiveIdempotent(Vec<(Walk, Vec<u64>)>);

impl PrimitiveIdempotent {
    /// The one for `simples[target]`, which kills the other `simples`.
    pub fn new(field: &PackedField, simples: &[SimpleOverField], target: usize) -> Result<Self> {
        let (ring, mut random) = (Polynomials(field.entries()), Random::default());
        let mut images = Vec::from_iter(simples.iter().map(|x| Condensed::whole(field, &x.module)));
        let total = |images: &[Condensed]| images.iter().map(|x| x.basis.height()).sum::<usize>();
        let (generators, mut steps) = (simples[target].module.generators.len(), Vec::new());
        for attempt in 0..MAX_TRIES {
            let before = total(&images);
            if before == simples[target].centre_degree {
                return Ok(Self(steps));
            }
            let walk = Walk::random(field, generators, attempt, &mut random);
            let own = images[target]
                .action(field, &walk)
                .characteristic_polynomial(field);
            let factors = ring.factors(own).take(3);
            let least = factors.min_by_key(|(f, multiplicity)| (f.len() - 1) * multiplicity);
            let (factor, _) = least.expect("the target is not zero");
            (images.iter_mut()).for_each(|image| image.refine(field, &walk, &factor));
            steps.extend((total(&images) < before).then_some((walk, factor)));
        }
        Err(out_of_tries("a primitive idempotent"))
    }

    /// A basis of its image.
    pub fn image(&self, field: &PackedField, module: &Module) -> PackedMatrix {
        let mut image = Condensed::whole(field, module);
        (self.0.iter()).for_each(|(walk, factor)| image.refine(field, walk, factor));
        image.basis
    }
}

/// The image of an idempotent, which is the product of the `projection` with the `basis`.
struct Condensed<'a> {
    module: &'a Module,
    basis: PackedMatrix,
    projection: PackedMatrix,
}

impl<'a> Condensed<'a> {
    fn whole(field: &PackedField, module: &'a Module) -> Self {
        let identity = Matrix::identity(field, module.dimension);
        Self {
            module,
            basis: identity.clone(),
            projection: identity,
        }
    }

    fn action(&self, field: &PackedField, walk: &Walk) -> PackedMatrix {
        (walk.apply(field, self.module, &self.basis)).mul(field, &self.projection)
    }

    /// Passes to the primary component of a `factor`. By Fitting's lemma the kernel and the image of a high power
    /// are complements; and a power is high enough as soon as they are.
    fn refine(&mut self, field: &PackedField, walk: &Walk, factor: &[u64]) {
        if self.basis.height() == 0 {
            return;
        }
        let mut power = self.action(field, walk).substituted(field, factor);
        loop {
            let kernel = power.nullspace(field);
            let along = RowSpace::new(field, &power)
                .annihilator(field)
                .transposed_over(field);
            if let Some(back) = kernel.mul(field, &along).inverse(field) {
                self.basis = kernel.mul(field, &self.basis);
                self.projection = self.projection.mul(field, &along.mul(field, &back));
                return;
            }
            power = power.mul(field, &power);
        }
    }
}
