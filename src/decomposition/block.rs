//! A block, with the layer that it is split along.

use super::choice::{Choice, choose};
use super::layer::Layer;
use crate::character::Cycle;
use crate::group::{Element, Group};

/// The characters of a group that are faithful on a cyclic normal subgroup.
pub(super) struct Block<'a> {
    pub group: &'a dyn Group,
    pub cycle: Cycle,
    pub position: Position,
    /// A primitive block has none.
    pub layer: Option<Layer<'a>>,
    /// Whether the layer holds the commutator subgroup.
    pub metabelian: bool,
}

/// How the group of a block lies in `G`.
#[derive(Clone, Copy)]
pub(super) struct Position {
    /// The index of its preimage.
    pub index: u64,
    /// Whether kernels are wanted and it is a quotient of `G`, so that they can be found in it.
    pub finds_kernels: bool,
}

impl<'a> Block<'a> {
    pub fn new(group: &'a dyn Group, cycle: Cycle, position: Position) -> Self {
        let Choice {
            abelian,
            metabelian,
        } = choose(group, cycle, position.finds_kernels);
        let primitive = abelian.order() == cycle.order && group.order() > 1;
        Self {
            group,
            cycle,
            position,
            layer: (!primitive).then(|| Layer::new(&abelian)),
            metabelian,
        }
    }

    /// The block of all characters.
    pub fn whole(group: &'a dyn Group, finds_kernels: bool) -> Self {
        let position = Position {
            index: 1,
            finds_kernels,
        };
        Self::new(group, Cycle::TRIVIAL, position)
    }

    /// The exponent of the group, from a few elements of each coset of the layer, or one of each class
    /// if those are fewer. A metabelian group is never asked for its classes, as nothing else needs them.
    ///
    /// If `t^e = 1`, then `b ↦ (t b)^e` is a homomorphism on the layer. So `t` and its products with
    /// a basis decide whether `e` kills the whole coset.
    pub fn exponent(&self) -> u64 {
        let group = self.group;
        let is_short = |layer: &&Layer| {
            let length = layer.transversal.len() * (layer.basis.len() + 1);
            self.metabelian || length <= group.classes().count()
        };
        let elements: Vec<Element> = match self.layer.as_ref().filter(is_short) {
            Some(layer) => {
                let products = |&t| layer.basis.iter().map(move |&b| group.mul(t, b)).chain([t]);
                layer.transversal.iter().flat_map(products).collect()
            }
            None => group.classes().representatives().collect(),
        };
        group.exponent_of(&elements)
    }
}
