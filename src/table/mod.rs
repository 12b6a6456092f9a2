//! The character table of a permutation group that is not listed, with the Brauer class of each character.
//!
//! Class [`functions`] are kept modulo a prime. Sums of small classes do the [`splitting`] into orthogonal
//! parts, and the [`search`] feeds the lattice of each [`part`] until its vectors of norm 1 are found. It takes
//! characters from the subgroups that the [`plans`] name, through a presentation ([`local`]) and with their abelian
//! normal subgroup taken off ([`clifford`]). The same subgroups hold the [`witnesses`]. Values are made [`exact`]
//! only for those who ask.

mod clifford;
pub mod exact;
mod functions;
mod halt;
mod local;
mod part;
mod plans;
mod search;
mod splitting;
#[cfg(test)]
mod tests;
mod witnesses;

use std::sync::{Arc, OnceLock};

pub use functions::{ClassFunctions, Values};
pub use halt::{Halt, Reached};
pub use plans::Plan;

use crate::arithmetic::Residue;
use crate::chain::{Chain, ChainClasses};
use crate::cyclotomic::{AbelianField, BrauerClass};
use crate::error::{Result, fault};
use crate::policy::LIMITS;
use crate::runtime;

pub struct GroupTable {
    pub functions: Arc<ClassFunctions>,
    /// One from each Galois class. If the table has found them itself they are all, by ascending degree and the
    /// trivial one first.
    pub characters: Vec<Values>,
    pub fields: Vec<AbelianField>,
    algebras: OnceLock<Vec<BrauerClass>>,
}

impl GroupTable {
    pub fn new(group: Chain, max_classes: usize) -> Reached<Self> {
        runtime::with_threads(true, || {
            let functions = Self::class_functions(group, max_classes)?;
            let (mut characters, trivial) =
                (search::irreducibles(&functions)?, functions.trivial());
            characters.sort_by_key(|chi| (chi[0].lift(), *chi != trivial));
            let table = Self::with_characters(Arc::new(functions), characters)?;
            table.check()?;
            Ok(table)
        })
    }

    pub fn class_functions(group: Chain, max_classes: usize) -> Reached<ClassFunctions> {
        let is_small = LIMITS.induced.admits(group.order());
        let classes = runtime::with_threads(true, || ChainClasses::new(group, max_classes));
        let functions = ClassFunctions::new(classes.ok_or(Halt::TooManyClasses)?);
        (functions.filter(|_| is_small))
            .ok_or(Halt::because("the order or the exponent is too large"))
    }

    /// For some irreducible `characters`.
    pub fn with_characters(
        functions: Arc<ClassFunctions>,
        characters: Vec<Values>,
    ) -> Result<Self> {
        let fields = runtime::map(characters.len(), |i| functions.field_of(&characters[i]));
        Ok(Self {
            fields: fields.into_iter().collect::<Result<_>>()?,
            algebras: OnceLock::new(),
            functions,
            characters,
        })
    }

    /// There are as many characters as classes, and the squares of their degrees sum to the order.
    fn check(&self) -> Result<()> {
        let counts = self.fields.iter().map(|field| u128::from(field.degree()));
        let squares = self
            .characters
            .iter()
            .map(|chi| u128::from(chi[0].lift()).pow(2));
        let dimensions = counts
            .clone()
            .zip(squares)
            .map(|(count, square)| square.saturating_mul(count));
        let holds = counts.sum::<u128>() == self.functions.count() as u128
            && dimensions.fold(0, u128::saturating_add) == self.functions.classes.group().order();
        holds
            .then_some(())
            .ok_or_else(|| fault("the characters are not those of the group"))
    }

    /// The class of each of the characters.
    pub fn algebras(&self) -> Reached<&[BrauerClass]> {
        if let Some(known) = self.algebras.get() {
            return Ok(known);
        }
        let find = || witnesses::brauer_classes(&self.functions, &self.characters, &self.fields);
        let found = runtime::with_threads(true, find)?;
        Ok(self.algebras.get_or_init(|| found))
    }

    /// An estimate of its memory.
    pub fn bytes(&self) -> u64 {
        let values = (self.characters.len() + 16) * self.functions.count() * size_of::<Residue>();
        values as u64 + self.functions.classes.bytes()
    }
}
