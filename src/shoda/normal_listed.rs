//! Kernels and extremely strong pairs in a listed group.

use super::CyclicPair;
use super::normal::NormalSubgroups;
use crate::arithmetic::Residue;
use crate::character::ReducedCharacter;
use crate::error::{Result, fault};
use crate::group::{Class, Classes, Conjugators, Element, Group, Subgroup};
use crate::runtime;

/// The kernel of a character.
pub fn kernel_of<'a>(group: &'a dyn Group, character: &ReducedCharacter) -> Result<Subgroup<'a>> {
    let classes = character.classes;
    let is_inside = |&class: &Class| character.on(class) == character.on(Class::IDENTITY);
    let listed = Vec::from_iter(classes.iter().filter(is_inside));
    let members = listed.iter().flat_map(|&class| classes.members(class));
    let kernel = Subgroup::new(group, members.copied());
    // Equality modulo the prime on a whole subgroup is exact: its sum counts the fixed vectors.
    if kernel.order() != listed.iter().map(|&class| classes.size(class)).sum::<u64>() {
        return Err(fault("the kernel of a character is no subgroup"));
    }
    Ok(kernel)
}

/// An extremely strong Shoda pair that affords an irreducible character, if there is one.
pub fn extremely_strong_pair(
    character: &ReducedCharacter,
    kernel: &Subgroup,
) -> Option<CyclicPair> {
    let (group, classes) = (kernel.group(), character.classes);
    let quotient = ListedQuotient {
        group,
        classes,
        kernel,
        conjugators: Conjugators::new(group, group.generators()),
    };
    let support = Vec::from_iter(classes.iter().filter(|&c| character.on(c) != Residue::ZERO));
    let abelian = quotient.abelian_above(&support, (group.order() / character.degree()).into())?;
    let generators = abelian.generators();
    let on_coset = |t| character.at(t);
    character.find_linear_constituent(kernel, generators, on_coset, |linear| {
        Some(CyclicPair::from_character(generators, linear))
    })
}

/// The group modulo `kernel`.
struct ListedQuotient<'a> {
    group: &'a dyn Group,
    classes: &'a Classes,
    kernel: &'a Subgroup<'a>,
    conjugators: Conjugators<'a>,
}

impl ListedQuotient<'_> {
    fn commutes(&self, x: Element, others: &[Element]) -> bool {
        others.iter().all(|&y| {
            runtime::checkpoint();
            self.kernel.contains(self.group.commutator(x, y))
        })
    }
}

impl<'a> NormalSubgroups for ListedQuotient<'a> {
    type Normal = Subgroup<'a>;

    fn classes(&self) -> impl Iterator<Item = Class> {
        self.classes.iter()
    }

    fn class_size(&self, class: Class) -> u128 {
        self.classes.size(class).into()
    }

    fn kernel(&self) -> Subgroup<'a> {
        self.kernel.clone()
    }

    fn order(&self, subgroup: &Subgroup) -> u128 {
        subgroup.order().into()
    }

    fn contains(&self, subgroup: &Subgroup, class: Class) -> bool {
        subgroup.contains(self.classes.representative(class))
    }

    fn adjoin(&self, subgroup: &mut Subgroup<'a>, class: Class) {
        subgroup.extend_normally(self.classes.representative(class), &self.conjugators);
    }

    fn centralises(&self, class: Class, subgroup: &Subgroup) -> bool {
        self.commutes(self.classes.representative(class), subgroup.generators())
    }

    fn is_abelian(&self, class: Class) -> bool {
        let members = self.classes.members(class);
        self.commutes(members[0], members)
    }

    fn is_in_second_centre(&self, class: Class) -> bool {
        let (x, generators) = (self.classes.representative(class), self.group.generators());
        (generators.iter()).all(|&g| self.commutes(self.group.commutator(x, g), generators))
    }
}
