//! Questions about the algebra over its own field: blocks and projective modules.

use serde::Deserialize;

use super::records::{ModuleRows, Simples, monic, read_module, with_packing, write_module};
use crate::api::vectors::CodedField;
use crate::arithmetic::{Digits, FiniteField, Packing, Polynomial, Polynomials};
use crate::chain::Permutation;
use crate::error::Result;
use crate::modular::blocks::{Block, CartanData, SimpleCharacter};
use crate::modular::brauer::{BrauerCharacter, RootLift};
use crate::modular::classes::RegularClasses;
use crate::modular::loewy;
use crate::modular::projective::projective_cover;
use crate::modular::simple::{SimpleModule, SimpleOverField};
use crate::wire::{Position, expected, require};

/// A simple module over the field of the algebra: the part of one over the prime field that belongs to a factor of
/// its polynomial.
#[derive(Deserialize)]
struct ComponentRecord {
    simple: Position,
    factor: Vec<Digits>,
}

#[derive(Deserialize)]
pub struct ModularAlgebra {
    simples: Simples,
    field: CodedField,
    components: Vec<ComponentRecord>,
}

impl ModularAlgebra {
    fn component<F: FiniteField>(
        &self,
        field: &F,
        i: usize,
    ) -> Result<(&SimpleModule, Polynomial<F>)> {
        self.simples.check_field(field)?;
        let component = (self.components.get(i)).ok_or_else(|| expected("a component"))?;
        let simple = self.simples.modules.get(component.simple.0);
        let simple = simple.ok_or_else(|| expected("a module"))?;
        let factor = monic(field, &component.factor)?;
        let whole = simple.polynomial.iter().map(|&c| field.integer(c as i64));
        let (_, rest) = Polynomials(field).div_rem(whole.collect(), &factor);
        require(rest.is_empty(), "a factor").map(|()| (simple, factor))
    }

    fn module(&self, i: usize) -> Result<SimpleOverField> {
        let field = self.field.packed()?;
        let (simple, factor) = self.component(field.entries(), i)?;
        Ok(simple.over(self.simples.prime.packed()?, field, &factor))
    }

    fn modules(&self) -> Result<Vec<SimpleOverField>> {
        (0..self.components.len()).map(|i| self.module(i)).collect()
    }

    fn cartan_data<'a, P: Packing<Entries: FiniteField>>(
        &self,
        field: &'a P,
        classes: &'a RegularClasses,
        order: u128,
    ) -> Result<(CartanData<'a>, Vec<RootLift<'a, P::Entries>>)> {
        classes.check(self.simples.generators, self.simples.p)?;
        self.simples.check_field(field.entries())?;
        let lifts = RootLift::of_cycles(field.entries(), classes, |_| None);
        let character = |i: usize| {
            let (simple, factor) = self.component(field.entries(), i)?;
            let simple = (self.simples.prime.packed()?, simple);
            Ok(SimpleCharacter {
                character: BrauerCharacter::of_part(simple, classes, (field, &lifts), &factor)?,
                centre_degree: factor.len() as u128 - 1,
            })
        };
        let characters = (0..self.components.len())
            .map(character)
            .collect::<Result<_>>()?;
        Ok((CartanData::new(classes, order, characters)?, lifts))
    }
}

pub fn cartan_matrix(
    algebra: ModularAlgebra,
    classes: RegularClasses,
    order: u128,
) -> Result<Vec<Vec<u64>>> {
    with_packing!(algebra.field, |field| {
        let (data, _) = algebra.cartan_data(field, &classes, order)?;
        Ok(data.matrix)
    })
}

pub fn blocks(algebra: ModularAlgebra, classes: RegularClasses, order: u128) -> Result<Vec<Block>> {
    with_packing!(algebra.field, |field| {
        let (data, lifts) = algebra.cartan_data(field, &classes, order)?;
        data.blocks(field.entries(), algebra.simples.p, &lifts)
    })
}

pub fn projective_module(
    algebra: ModularAlgebra,
    Position(target): Position,
    dimension: usize,
    action: Vec<Permutation>,
) -> Result<ModuleRows> {
    let (field, own) = (algebra.field.packed()?, algebra.module(target)?.module);
    if own.dimension == dimension {
        return write_module(&algebra.field, &own);
    }
    let fits = action.len() == algebra.simples.generators;
    require(fits, "a permutation for each generator")?;
    let cover = projective_cover(field, &algebra.modules()?, target, dimension, &action)?;
    write_module(&algebra.field, &cover)
}

/// The components of the `algebra` need only be the composition factors.
pub fn radical_layers(algebra: ModularAlgebra, module: ModuleRows) -> Result<Vec<Vec<usize>>> {
    let fits = module.len() == algebra.simples.generators;
    require(fits, "a matrix for each generator")?;
    let module = read_module(&algebra.field, &module)?;
    loewy::radical_layers(algebra.field.packed()?, &module, &algebra.modules()?)
}
