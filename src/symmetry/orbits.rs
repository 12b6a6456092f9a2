//! An adapted basis of a monomial representation, orbit by orbit.
//!
//! Each simple module is found where it occurs least often. The orbitals take it to all its other copies.

use hashbrown::HashMap;

use super::characters::{CharacterClass, Constituents};
use super::homogeneous::{AdaptedPart, Homogeneous};
use super::inquiry::Inquiry;
use super::monomial::MonomialAction;
use super::orbitals::{Orbitals, first_row, residues};
use super::transitive::TransitiveAction;
use crate::arithmetic::{Echelon, Field, PackedMatrix, Random, ReducedRoots, Residue, lcm};
use crate::cyclotomic::{AbelianField, ScaledMatrices};
use crate::error::{Result, fault};
use crate::modular::module::random_vector;
use crate::runtime;

struct MonomialOrbit {
    points: Vec<u32>,
    constituents: Constituents<TransitiveAction>,
    /// One for each class.
    idempotents: Vec<ScaledMatrices>,
}

impl MonomialOrbit {
    fn action(&self) -> &MonomialAction {
        &self.constituents.source.action
    }

    /// The class of the component that holds a `vector`, which is not zero. No other projection of it has a product
    /// with a random column.
    fn class_of(&self, roots: &ReducedRoots, vector: &[Residue]) -> Option<usize> {
        let (algebra, n) = (self.constituents.source.algebra(roots), self.points.len());
        let field = &algebra.field;
        let column = random_vector(field, n, &mut Random::default());
        let images = algebra.images(vector).transposed_over(field);
        let products = residues(roots, &images.image(field, &column), images.width());
        let is_seen = |e: Vec<Residue>| roots.field.dot(&e, &products) != Residue::ZERO;
        (self.idempotents.iter()).position(|e| first_row(roots, e).is_some_and(is_seen))
    }
}

/// The parts over the `field`, but for those that take a question.
pub fn parts(
    action: &MonomialAction,
    field: &AbelianField,
    inquiry: &mut Inquiry,
) -> Result<Vec<AdaptedPart>> {
    let orbit = |(points, action)| {
        let constituents = Constituents::new(TransitiveAction::new(action), field)?;
        let idempotents = constituents
            .classes
            .iter()
            .map(|class| constituents.idempotent(class));
        let idempotents = idempotents.collect::<Result<_>>()?;
        Ok(MonomialOrbit {
            points,
            constituents,
            idempotents,
        })
    };
    let orbits = action
        .orbits()
        .into_iter()
        .map(orbit)
        .collect::<Result<Vec<_>>>()?;
    let class = |(i, c): (usize, usize)| -> &CharacterClass { &orbits[i].constituents.classes[c] };
    let classes = |i: usize| (0..orbits[i].idempotents.len()).map(move |c| (i, c));
    let mut open = Vec::from_iter((0..orbits.len()).flat_map(classes));
    open.sort_by_key(|&place| (class(place).multiplicity, orbits[place.0].points.len()));
    let (mut parts, mut between, mut done) = (Vec::new(), HashMap::new(), 0);
    while let Some(&(i, c)) = open.first() {
        runtime::progress("dimensions", done as u64, action.degree() as u64);
        let (from, own) = (&orbits[i], class((i, c)));
        let image = from.constituents.endomorphism(own, &from.idempotents[c])?;
        let submodule =
            Homogeneous::new(from.action(), image.basis()?, own, from.constituents.order);
        let found = submodule.split(field, 1, &|| image.action(), inquiry)?;
        let basis = found.as_ref().map_or(&submodule.basis, |x| &x.copies[0]);
        let mut copies = Vec::new();
        for (j, to) in orbits.iter().enumerate() {
            let orbitals = match i == j {
                true => &from.constituents.source.orbitals,
                false => between
                    .entry((i, j))
                    .or_insert_with(|| Orbitals::new(from.action(), to.action())),
            };
            let maps = OrbitalMaps {
                field,
                basis,
                orbitals,
                to,
            };
            let Some(target) = (if i == j { Some(c) } else { maps.class()? }) else {
                continue;
            };
            open.retain(|&place| place != (j, target));
            done += class((j, target)).dimension();
            if found.is_some() {
                let own = maps.copies(class((j, target)).dimension() / basis.rows(), i == j)?;
                copies.push(own.placed(&to.points, action.degree()));
            }
        }
        parts.extend(found.map(|part| AdaptedPart { copies, ..part }));
    }
    Ok(parts)
}

/// The homomorphisms from a homogeneous submodule of one orbit, with an integral `basis`, `to` another.
struct OrbitalMaps<'a> {
    field: &'a AbelianField,
    basis: &'a ScaledMatrices,
    orbitals: &'a Orbitals,
    to: &'a MonomialOrbit,
}

impl OrbitalMaps<'_> {
    /// A prime, and the images of the first basis vector under the orbitals.
    fn first_images(&self) -> (ReducedRoots, PackedMatrix) {
        let roots = ReducedRoots::new(self.field.conductor());
        let first = first_row(&roots, self.basis).expect("it is integral");
        let images = self
            .orbitals
            .modulo(self.to.action(), &roots)
            .images(&first);
        (roots, images)
    }

    /// That of the component into which they lead, if any.
    fn class(&self) -> Result<Option<usize>> {
        let (roots, images) = self.first_images();
        let mut rows =
            (0..images.height()).map(|k| residues(&roots, images.row(k), images.width()));
        let image = rows.find(|row| row.iter().any(|x| *x != Residue::ZERO));
        let class = |image: Vec<_>| {
            self.to
                .class_of(&roots, &image)
                .ok_or_else(|| fault("a vector lies in no component"))
        };
        image.map(class).transpose()
    }

    /// The image of the basis under one orbital. The transpose of that is sparse.
    fn image(
        &self,
        roots: &ReducedRoots,
        transposed: &PackedMatrix,
        orbital: usize,
    ) -> PackedMatrix {
        let algebra = self.orbitals.modulo(self.to.action(), roots);
        let count = self.orbitals.count();
        let field = &algebra.field;
        let unit = (0..count).map(|k| roots.field.residue((k == orbital).into()));
        let map = algebra.matrix(&Vec::from_iter(unit)).transposed_over(field);
        map.mul(field, transposed).transposed_over(field)
    }

    /// So many independent images of a simple submodule, under the orbitals with the fewest entries.
    fn copies(&self, count: usize, is_own_orbit: bool) -> Result<ScaledMatrices> {
        if count == 1 && is_own_orbit {
            return Ok(self.basis.clone());
        }
        let transposed = |roots: &ReducedRoots| {
            let basis = self.basis.reduce_first(roots)?;
            Some(basis.transposed_over(&roots.packed()))
        };
        let (roots, firsts) = self.first_images();
        let (field, basis) = (&roots.packed(), transposed(&roots).expect("it is integral"));
        let mut span = Echelon::new(field);
        let mut orbitals = Vec::from_iter(0..self.orbitals.count());
        orbitals.sort_by_key(|&k| self.orbitals.valencies[k]);
        let mut chosen = Vec::new();
        for k in orbitals {
            if chosen.len() < count && span.insert(firsts.row(k).to_vec()) {
                chosen.push(k);
                if chosen.len() < count {
                    (self.image(&roots, &basis, k).rows().skip(1))
                        .for_each(|row| _ = span.insert(row.to_vec()));
                }
            }
        }
        if chosen.len() < count {
            return Err(fault("the orbitals miss a copy"));
        }
        let own = self
            .field
            .within(lcm(self.basis.conductor(), self.to.action().conductor()));
        let shape = [self.basis.rows(), self.to.points.len()];
        let images = |roots: &ReducedRoots| {
            let basis = transposed(roots)?;
            let images = chosen.iter().map(|&k| self.image(roots, &basis, k));
            Some(images.collect())
        };
        Ok(ScaledMatrices::guess(&own, 1, shape, &images)?.primitive())
    }
}
