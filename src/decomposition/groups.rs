//! The forms in which a group comes to the descent.

use std::sync::{Arc, OnceLock};

use super::{Component, Run, Solvable, Summary, abelian, descent};
use crate::arithmetic::AbelianGroup;
use crate::cyclotomic::{AbelianField, BrauerClass};
use crate::error::Result;
use crate::group::{Element, Group, PcGroup, PcPresentation, PermutationGroup};
use crate::shoda::Strength;

/// A group whose components are found without a list of its elements.
pub enum Unlisted {
    Abelian(AbelianGroup),
    Solvable(Solvable),
}

impl Unlisted {
    pub fn summary(&self) -> Result<Summary> {
        match self {
            Self::Solvable(group) => group.summary(),
            Self::Abelian(group) => {
                let field = |order| BrauerClass::split(AbelianField::cyclotomic(order));
                let quotients = abelian::cyclic_quotients(group).into_iter();
                let runs = Run::join(quotients.map(|quotient| (1, 1u8, field(quotient.order))));
                Ok(Summary::new(runs, Some(Strength::ExtremelyStrong), || 1u8))
            }
        }
    }
}

pub enum Numbered {
    Pc(PcGroup),
    Permutations(PermutationGroup),
}

/// A group whose elements are numbered.
pub struct Listed {
    pub numbered: Numbered,
    /// The form that it has when no list is needed, which then decides the pairs and their order.
    unlisted: Option<Unlisted>,
    /// Kept once they have been found with no search for pairs.
    components: OnceLock<Arc<Vec<Component>>>,
}

impl Listed {
    pub fn new(numbered: Numbered, unlisted: Option<Unlisted>) -> Self {
        Self {
            numbered,
            unlisted,
            components: OnceLock::new(),
        }
    }

    /// A pc group, with the pairs of the descent on its presentation if it is `presented`.
    pub fn pc(presentation: &PcPresentation, presented: bool) -> Result<Self> {
        let numbered = Numbered::Pc(PcGroup::new(presentation)?);
        let solvable = presented.then(|| Solvable::new(presentation)).transpose()?;
        Ok(Self::new(numbered, solvable.map(Unlisted::Solvable)))
    }

    pub fn abelian(group: AbelianGroup) -> Result<Self> {
        let orders = Vec::from_iter(group.factors().iter().map(|factor| factor.power));
        let numbered = Numbered::Pc(PcGroup::abelian(&orders)?);
        Ok(Self::new(numbered, Some(Unlisted::Abelian(group))))
    }

    pub fn group(&self) -> &dyn Group {
        match &self.numbered {
            Numbered::Pc(group) => group,
            Numbered::Permutations(group) => group,
        }
    }

    /// The number of components, if that is known without finding them.
    pub fn component_count(&self) -> Option<u64> {
        match &self.unlisted {
            Some(Unlisted::Abelian(group)) => Some(group.count_galois_classes().round() as u64),
            _ => None,
        }
    }

    /// An estimate of the memory of the group, with all that it may yet tabulate about itself.
    pub fn bytes(&self) -> u64 {
        let rank = self.group().generators().len() as u64;
        let per_element = match &self.numbered {
            Numbered::Pc(_) => 32 + 4 * rank,
            Numbered::Permutations(group) => {
                112 + 8 * rank + size_of_val(group.base_images(Element::IDENTITY)) as u64
            }
        };
        let components = self.components.get().map_or(0, |list| list.len() as u64);
        per_element * self.group().order() + 512 * components
    }

    /// As [`descent::components`].
    pub fn components(&self, search: Option<Strength>) -> Result<Arc<Vec<Component>>> {
        if let (None, Some(known)) = (search, self.components.get()) {
            return Ok(Arc::clone(known));
        }
        let found = Arc::new(match (&self.unlisted, &self.numbered) {
            (Some(Unlisted::Abelian(group)), Numbered::Pc(listed)) => {
                abelian::components(group, listed)
            }
            (Some(Unlisted::Solvable(group)), _) => group.components(search)?,
            _ => descent::components(self.group(), search)?,
        });
        if search.is_none() {
            self.components.get_or_init(|| Arc::clone(&found));
        }
        Ok(found)
    }

    pub fn summary(&self) -> Result<Summary> {
        let components = self.components(None)?;
        Ok(Summary::of_components(self.group(), &components))
    }
}
