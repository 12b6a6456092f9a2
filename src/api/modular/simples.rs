//! The search for the simple modules, and their Brauer characters.

use serde::{Deserialize, Serialize};

use super::records::{
    ModuleRows, SimpleRecord, Simples, monic, prime_of, read_module, with_packing,
};
use crate::api::encoding::LargeGroup;
use crate::api::tables::{Attempt, attempt};
use crate::api::vectors::CodedField;
use crate::arithmetic::{Digits, Packing};
use crate::chain::{ChainClasses, Permutation};
use crate::cyclotomic::Cyclotomic;
use crate::error::Result;
use crate::modular::brauer::{BrauerCharacter, RootLift};
use crate::modular::classes::{RegularClasses, regular};
use crate::modular::search::{self, FaithfulModule};
use crate::modular::simple::SimpleModule;
use crate::policy::most_classes;
use crate::table::{Halt, Reached};
use crate::wire::{Position, expected, require};

#[derive(Serialize)]
pub struct SimpleModules {
    classes: RegularClasses,
    modules: Vec<SimpleRecord>,
}

fn classes_of(group: &LargeGroup) -> Reached<ChainClasses> {
    require(!group.generators.is_empty(), "a generator")?;
    ChainClasses::new(group.chain()?, most_classes(group.order, false)).ok_or(Halt::TooManyClasses)
}

/// As [`FaithfulModule`].
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum StartRecord {
    Permutations(Vec<Permutation>),
    Matrices(ModuleRows),
}

/// The `group` and the module to `start` from are images of one group, with `p`-groups as kernels.
pub fn simple_modules(
    group: LargeGroup,
    prime: CodedField,
    start: StartRecord,
) -> Result<Attempt<SimpleModules>> {
    let (p, count) = (prime_of(&prime)?, group.generators.len());
    let start = match start {
        StartRecord::Matrices(rows) if rows.len() == count => {
            FaithfulModule::Matrices(read_module(&prime, &rows)?)
        }
        StartRecord::Permutations(list)
            if list.len() == count && list.iter().all(|g| g.degree() == list[0].degree()) =>
        {
            FaithfulModule::Permutations(list)
        }
        _ => return Err(expected("an image of each generator")),
    };
    attempt(classes_of(&group).and_then(|classes| {
        search::check_reach(&classes, p)?;
        let classes = RegularClasses::new(&classes, &group.generators, p);
        let modules = search::simple_modules(prime.packed()?, start, &classes)?;
        let records = modules.into_iter().map(|x| SimpleRecord::new(&prime, x));
        let modules = records.collect::<Result<_>>()?;
        Ok(SimpleModules { classes, modules })
    }))
}

/// Those of the classes of some regular elements among the regular classes.
pub fn regular_places(
    group: LargeGroup,
    prime: CodedField,
    representatives: Vec<Permutation>,
) -> Result<Attempt<Vec<Position>>> {
    let p = prime_of(&prime)?;
    attempt(classes_of(&group).and_then(|classes| {
        classes.group().check_members(&representatives)?;
        let regular = regular(&classes, p);
        let place = |x| regular.iter().position(|&class| class == x).map(Position);
        let places = representatives
            .iter()
            .map(|x| place(classes.of(x)))
            .collect::<Option<_>>();
        Ok(places.ok_or_else(|| expected("regular elements"))?)
    }))
}

/// The minimal polynomial of the root of unity that stands for `E(order)`.
#[derive(Deserialize)]
pub struct GivenRoot {
    order: u32,
    polynomial: Vec<Digits>,
}

/// One Brauer character of each module. The `field` splits them all.
pub fn brauer_characters(
    simples: Simples,
    classes: RegularClasses,
    field: CodedField,
    roots: Vec<GivenRoot>,
) -> Result<Vec<Vec<Cyclotomic>>> {
    classes.check(simples.generators, simples.p)?;
    with_packing!(field, |field| {
        let entries = field.entries();
        simples.check_field(entries)?;
        let roots = roots
            .iter()
            .map(|root| Ok((root.order, monic(entries, &root.polynomial)?)));
        let roots = roots.collect::<Result<Vec<_>>>()?;
        let given = |order| Some(roots.iter().find(|root| root.0 == order)?.1.clone());
        let lifts = RootLift::of_cycles(entries, &classes, given);
        let values = |simple: &SimpleModule| {
            let factor = SimpleModule::factors(entries, &simple.polynomial).swap_remove(0);
            let simple = (simples.prime.packed()?, simple);
            let character = BrauerCharacter::of_part(simple, &classes, (field, &lifts), &factor)?;
            let value = |class| character.value(&classes, class, 1, 1);
            Ok(classes.classes.iter().map(value).collect())
        };
        simples.modules.iter().map(values).collect()
    })
}
