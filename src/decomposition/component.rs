//! A simple component, with the character that it belongs to.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::sync::Arc;

use crate::arithmetic::{ReducedRoots, Residue, lift_unit};
use crate::character::{InducedCharacter, Pieces};
use crate::cyclotomic::{AbelianField, BrauerClass};
use crate::group::{Element, Group};
use crate::runtime;
use crate::shoda::{CyclicPair, ShodaPair, Strength};

/// Where the character of a component comes from.
#[derive(Clone, Debug)]
pub enum Source {
    Pair(ShodaPair),
    /// No pair is known, or none was asked for.
    Character(InducedCharacter),
}

/// The simple component `QGe(χ)`.
#[derive(Clone, Debug)]
pub struct Component {
    /// `χ(1)`.
    pub degree: u64,
    /// The class over `Q(χ)`, for the very `χ` of `source` and not just a conjugate.
    pub class: BrauerClass,
    pub source: Source,
    /// The order of the kernel of `χ`. Until it is known, the pair may yet prove extremely strong.
    pub kernel_order: Option<u64>,
}

/// A component's place in the list. Extremely strong pairs come first, and larger kernels first within
/// each part. The algebra breaks ties, so that isomorphic groups get equal lists.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    late: bool,
    kernel_order: Reverse<Option<u128>>,
    pub degree: u64,
    pub class: BrauerClass,
}

impl Rank {
    pub fn new(
        strength: Option<Strength>,
        kernel_order: Option<u128>,
        degree: u64,
        class: &BrauerClass,
    ) -> Self {
        Self {
            late: strength != Some(Strength::ExtremelyStrong),
            kernel_order: Reverse(kernel_order),
            degree,
            class: class.canonical(),
        }
    }
}

impl Component {
    pub fn character(&self) -> Cow<'_, InducedCharacter> {
        match &self.source {
            Source::Pair(pair) => Cow::Owned(pair.subgroups.character()),
            Source::Character(character) => Cow::Borrowed(character),
        }
    }

    pub fn strength(&self) -> Option<Strength> {
        match &self.source {
            Source::Pair(pair) => Some(pair.strength),
            Source::Character(_) => None,
        }
    }

    /// The component's pair, if it has one of at least this strength.
    pub fn pair(&self, wanted: Strength) -> Option<&CyclicPair> {
        match &self.source {
            Source::Pair(pair) if pair.strength >= wanted => Some(&pair.subgroups),
            _ => None,
        }
    }

    pub(super) fn rank(&self) -> Rank {
        let kernel_order = self.kernel_order.map(u128::from);
        Rank::new(self.strength(), kernel_order, self.degree, &self.class)
    }
}

/// The place among `components` of that of a character with this `field` of values, and the `t` for which
/// `ζ ↦ ζ^t` takes it to the component's own. `values` reduces it on the representatives of the classes.
pub fn locate(
    group: &dyn Group,
    components: &[Component],
    field: &AbelianField,
    values: impl Fn(&ReducedRoots) -> Vec<Residue>,
) -> Option<(usize, u64)> {
    let roots = ReducedRoots::new(group.order());
    let (degree, units) = (values(&roots)[0].lift(), field.automorphisms());
    let exponent = |component: &Component| {
        if component.degree != degree || component.class.centre() != field {
            return None;
        }
        let own = component.character().reduce(group, group.classes(), &roots);
        let mut lifts = units
            .iter()
            .map(|&t| lift_unit(t, field.conductor(), group.order()));
        lifts.find(|&t| values(&roots.conjugate(t)) == own.values)
    };
    (components.iter().enumerate())
        .find_map(|(number, component)| Some((number, exponent(component)?)))
}

/// Turns components of `S/K` into those of `Q` that they induce, given `[Q : S]`, generators and
/// order of `K`, and preimages.
pub(super) fn induce(
    components: &mut [Component],
    index: u64,
    kernel: &[Element],
    order: u64,
    lift: impl Fn(Element) -> Element + Sync,
) {
    let preimage = |generators: &mut Vec<Element>| {
        generators.iter_mut().for_each(|x| *x = lift(*x));
        generators.extend(kernel);
    };
    // Components that share their pieces are neighbours.
    let mut last: Option<(Pieces, Pieces)> = None;
    let mut lift_pieces = |pieces: &Pieces| {
        let lifts = |list: &Vec<Element>| runtime::tabulate(list.len(), |i| lift(list[i]));
        last.take_if(|(old, _)| !Arc::ptr_eq(old, pieces));
        let (_, new) =
            last.get_or_insert_with(|| (Arc::clone(pieces), pieces.iter().map(lifts).collect()));
        Arc::clone(new)
    };
    for component in components {
        component.degree *= index;
        component.kernel_order = component.kernel_order.map(|own| own * order);
        match &mut component.source {
            Source::Pair(proved) => {
                let pair = &mut proved.subgroups;
                preimage(&mut pair.subgroup);
                preimage(&mut pair.kernel);
                pair.kernel_order *= order;
                pair.cycle.generator = lift(pair.cycle.generator);
            }
            Source::Character(character) => {
                preimage(&mut character.kernel);
                character.subgroup_order *= order;
                character.cycle.generator = lift(character.cycle.generator);
                character.pieces = lift_pieces(&character.pieces);
            }
        }
    }
}
