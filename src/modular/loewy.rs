//! The radical layers of a module. They are the socle layers of the transposed one (Lux and Wiegelmann 2001).
//!
//! Let `e` be a primitive idempotent for a simple module `S`, and `s` a vector in `S·e`. A map from `S` takes `s` into
//! the image of `e`. A vector there is such an image iff it obeys the relations of the standard basis of `s`, which is
//! a linear condition. The relations are evaluated once, and then only reduced modulo each layer.

use super::condensation::PrimitiveIdempotent;
use super::module::Module;
use super::simple::SimpleOverField;
use crate::arithmetic::{Field, Line, Matrix, PackedField, PackedMatrix, Packing, RowSpace};
use crate::error::{Result, fault};
use crate::runtime;

/// For each layer, the head first, the multiplicities of the `simples`. Those include all composition factors.
pub fn radical_layers(
    field: &PackedField,
    module: &Module,
    simples: &[SimpleOverField],
) -> Result<Vec<Vec<usize>>> {
    let transposed = |simple: &SimpleOverField| SimpleOverField {
        module: simple.module.transposed(field),
        ..*simple
    };
    let module = module.transposed(field);
    let simples = Vec::from_iter(simples.iter().map(transposed));
    let candidates = |i: usize| {
        runtime::progress(
            "simple modules in a projective one",
            i as u64,
            simples.len() as u64,
        );
        let idempotent = PrimitiveIdempotent::new(field, &simples, i)?;
        Ok(MapCandidates::new(
            field,
            &simples[i].module,
            &idempotent,
            &module,
        ))
    };
    let mut candidates = (0..simples.len())
        .map(candidates)
        .collect::<Result<Vec<_>>>()?;

    let (mut layers, mut left) = (Vec::new(), module.dimension);
    while left > 0 {
        runtime::progress(
            "dimensions in layers",
            (module.dimension - left) as u64,
            module.dimension as u64,
        );
        let (mut images, mut layer, mut dimension) = (Matrix::zero(field, 0, left), Vec::new(), 0);
        for (candidates, simple) in candidates.iter_mut().zip(&simples) {
            let multiplicity = candidates.take_maps(field, &mut images) / simple.centre_degree;
            dimension += multiplicity * simple.module.dimension;
            layer.push(multiplicity);
        }
        let socle = RowSpace::new(field, &images);
        if dimension == 0 || dimension != socle.dimension() {
            return Err(fault("a layer has the wrong dimension"));
        }
        (candidates.iter_mut()).for_each(|candidates| candidates.factor_out(field, &socle));
        layers.push(layer);
        left -= dimension;
    }
    Ok(layers)
}

/// A basis of the image of the idempotent, with what each of its vectors would make of a map.
struct MapCandidates {
    count: usize,
    /// The dimension of the simple module.
    degree: usize,
    /// `count` rows for the images of each vector of the standard basis, and then for the values of each relation.
    rows: PackedMatrix,
}

impl MapCandidates {
    fn new(
        field: &PackedField,
        simple: &Module,
        idempotent: &PrimitiveIdempotent,
        module: &Module,
    ) -> Self {
        let seed = idempotent.image(field, simple).row(0).to_vec();
        let basis = simple.standard_basis(field, seed, simple.dimension);
        let mut images = vec![idempotent.image(field, module)];
        for &(earlier, map) in &basis.steps {
            images.push(images[earlier].mul(field, &module.generators[map]));
        }
        let (count, width) = (images[0].height(), module.dimension);
        let stacked = Matrix::from_rows(field, width, images.iter().flat_map(Matrix::rows));
        let mut rows = stacked.clone();
        let standard = simple.on_basis(field, &basis.vectors);
        for (map, action) in standard.generators.iter().enumerate() {
            let moved = stacked.mul(field, &module.generators[map]);
            for i in (0..simple.dimension).filter(|&i| !basis.steps.contains(&(i, map))) {
                let mut value = moved.part(field, i * count..(i + 1) * count, 0..width);
                for j in field.support(action.row(i)) {
                    let scalar = field.entries().neg(&field.entry(action.row(i), j));
                    value.add_scaled(field, &scalar, &images[j]);
                }
                value.rows().for_each(|row| rows.push(row));
            }
        }
        Self {
            count,
            degree: simple.dimension,
            rows,
        }
    }

    /// Adds the images of all maps to `images`, and keeps a complement of these as the candidates. Returns the
    /// dimension of the maps.
    fn take_maps(&mut self, field: &PackedField, images: &mut PackedMatrix) -> usize {
        let (count, width) = (self.count, self.rows.width());
        if count == 0 {
            return 0;
        }
        let parts = self.rows.height() / count;
        let values = Matrix::from_fn(field, count, (parts - self.degree) * width, |i, row| {
            for (place, part) in (self.degree..parts).enumerate() {
                let value = self.rows.row(part * count + i);
                field.paste(row, place * width, value, 0..width);
            }
        });
        let maps = RowSpace::new(field, &values.nullspace(field));
        for i in 0..self.degree {
            let part = self.rows.part(field, i * count..(i + 1) * count, 0..width);
            (maps.basis().mul(field, &part).rows()).for_each(|row| images.push(row));
        }
        let rest = maps.free_columns();
        let kept = (0..parts).flat_map(|part| rest.iter().map(move |i| part * count + i));
        self.rows = Matrix::from_rows(field, width, kept.map(|i| self.rows.row(i)));
        self.count = rest.len();
        maps.dimension()
    }

    /// Passes to the quotient by a submodule.
    fn factor_out(&mut self, field: &PackedField, submodule: &RowSpace<Line>) {
        submodule.reduce(field, &mut self.rows);
        self.rows = self.rows.columns(field, &submodule.free_columns());
    }
}
