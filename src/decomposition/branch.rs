//! A branch of the descent, with the abelian normal subgroup that it is split along.

use super::choice::choose;
use super::coordinates::Coordinates;
use crate::character::Cycle;
use crate::group::{Element, Group};

/// The characters of a group that are faithful on a cyclic normal subgroup.
pub(super) struct Branch<'a> {
    pub group: &'a dyn Group,
    pub cycle: Cycle,
    pub situation: Situation,
    /// Along `B`. A terminal branch has none.
    pub coordinates: Option<Coordinates<'a>>,
    /// Whether `B` holds the commutator subgroup.
    pub metabelian: bool,
}

/// How the group of a branch lies in `G`.
#[derive(Clone, Copy)]
pub(super) struct Situation {
    /// The index of its preimage.
    pub index: u64,
    /// Whether kernels are wanted and it is a quotient of `G`, so that they can be found in it.
    pub finds_kernels: bool,
}

impl<'a> Branch<'a> {
    pub fn new(group: &'a dyn Group, cycle: Cycle, situation: Situation) -> Self {
        let (abelian, metabelian) = choose(group, cycle, situation.finds_kernels);
        let terminal = abelian.order() == cycle.order && group.order() > 1;
        Self {
            group,
            cycle,
            situation,
            coordinates: (!terminal).then(|| Coordinates::new(&abelian)),
            metabelian,
        }
    }

    /// The branch of all characters.
    pub fn whole(group: &'a dyn Group, finds_kernels: bool) -> Self {
        let situation = Situation {
            index: 1,
            finds_kernels,
        };
        Self::new(group, Cycle::TRIVIAL, situation)
    }

    /// The exponent of the group, from a few elements of each coset of `B`, or one of each class
    /// if those are fewer. A metabelian group is never asked for its classes, as nothing else needs them.
    ///
    /// If `t^e = 1`, then `b ↦ (t b)^e` is a homomorphism on `B`. So `t` and its products with
    /// a basis decide whether `e` kills the whole coset.
    pub fn exponent(&self) -> u64 {
        let group = self.group;
        let is_short = |coordinates: &&Coordinates| {
            let length = coordinates.transversal.len() * (coordinates.basis.len() + 1);
            self.metabelian || length <= group.classes().count()
        };
        let elements: Vec<Element> = match self.coordinates.as_ref().filter(is_short) {
            Some(coordinates) => {
                let basis = || coordinates.basis.iter();
                let products = |&t| basis().map(move |&b| group.mul(t, b)).chain([t]);
                coordinates.transversal.iter().flat_map(products).collect()
            }
            None => group.classes().representatives().collect(),
        };
        group.exponent_of(&elements)
    }
}
