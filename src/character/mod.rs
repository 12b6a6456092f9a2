//! Characters: modulo a prime for computing, exact for keeping.

mod dixon;
mod induced;
mod linear;

pub use dixon::TwistedClasses;
pub use induced::InducedCharacter;
pub use linear::LinearCharacter;

use crate::arithmetic::field::Residue;
use crate::arithmetic::roots::ModularRoots;
use crate::group::{Class, Classes, Element};

/// A character, reduced along `roots`.
#[derive(Clone)]
pub struct ModularCharacter<'a> {
    pub classes: &'a Classes,
    pub roots: &'a ModularRoots,
    /// One for each class.
    pub values: Vec<Residue>,
}

impl ModularCharacter<'_> {
    #[inline]
    pub fn at(&self, x: Element) -> Residue {
        self.on(self.classes.of(x))
    }

    #[inline]
    pub fn on(&self, class: Class) -> Residue {
        self.values[class.index()]
    }

    pub fn is_trivial(&self) -> bool {
        self.values.iter().all(|value| value.lift() == 1)
    }

    pub fn degree(&self) -> u64 {
        self.on(Class::IDENTITY).lift()
    }
}

/// A cyclic normal subgroup `⟨z⟩`, with its character `z ↦ ζ_order`.
#[derive(Clone, Copy, Debug)]
pub struct Cycle {
    pub generator: Element,
    pub order: u64,
}

impl Cycle {
    pub const TRIVIAL: Self = Self {
        generator: Element::IDENTITY,
        order: 1,
    };
}
