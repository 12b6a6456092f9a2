//! Conjugacy classes.

use std::mem::replace;
use std::sync::Arc;

use serde::Deserialize;

use super::{Conjugation, Element, Subgroup};
use crate::runtime;
use crate::wire::Position;

/// A conjugacy class, as its number; the identity's comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(from = "Position")]
pub struct Class(pub u32);

impl From<Position> for Class {
    fn from(position: Position) -> Self {
        Self(position.0 as u32)
    }
}

impl Class {
    pub const IDENTITY: Self = Self(0);
    const OUTSIDE: Self = Self(u32::MAX);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The classes of a group, or of a subgroup under its own conjugation.
pub struct Classes {
    class_of: Vec<Class>,
    /// The elements, class by class.
    members: Vec<Element>,
    /// Where each class starts in `members`, and where the last ends.
    starts: Vec<u32>,
}

impl Classes {
    pub fn of_subgroup(subgroup: &Subgroup) -> Arc<Self> {
        let group = subgroup.group();
        if subgroup.order() == group.order() {
            return Arc::clone(group.classes());
        }
        let conjugation = Conjugation::by(group, subgroup.generators());
        let elements = subgroup.elements().iter().copied();
        Arc::new(Self::orbits(group.order(), &conjugation, elements))
    }

    /// For the group of this order whose generators act so.
    pub(super) fn of_group(order: u64, conjugation: &Conjugation) -> Arc<Self> {
        let elements = (0..order as u32).map(Element);
        Arc::new(Self::orbits(order, conjugation, elements))
    }

    fn orbits(
        order: u64,
        conjugation: &Conjugation,
        elements: impl ExactSizeIterator<Item = Element>,
    ) -> Self {
        let mut class_of = runtime::filled(Class::OUTSIDE, order as usize);
        // Each image is written after the last member, and kept if it is new. With a branch in its place
        // the processor could not look ahead, and would wait for each look-up in turn.
        let mut members = runtime::filled(Element::IDENTITY, elements.len() + 1);
        let (mut starts, mut next, mut len) = (vec![0], 0, 0);
        for first in elements {
            if class_of[first.index()] != Class::OUTSIDE {
                continue;
            }
            let class = Class(starts.len() as u32 - 1);
            (class_of[first.index()], members[len]) = (class, first);
            len += 1;
            while next < len {
                if next.is_multiple_of(1024) {
                    runtime::checkpoint();
                }
                for y in conjugation.images(members[next]) {
                    members[len] = y;
                    len += usize::from(replace(&mut class_of[y.index()], class) == Class::OUTSIDE);
                }
                next += 1;
            }
            starts.push(len as u32);
        }
        members.pop();
        Self {
            class_of,
            members,
            starts,
        }
    }

    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn iter(&self) -> impl Iterator<Item = Class> + use<> {
        (0..self.count() as u32).map(Class)
    }

    #[inline]
    pub fn of(&self, x: Element) -> Class {
        self.class_of[x.index()]
    }

    pub fn members(&self, class: Class) -> &[Element] {
        &self.members[self.starts[class.index()] as usize..self.starts[class.index() + 1] as usize]
    }

    pub fn size(&self, class: Class) -> u64 {
        self.members(class).len() as u64
    }

    pub fn representative(&self, class: Class) -> Element {
        self.members(class)[0]
    }

    pub fn representatives(&self) -> impl Iterator<Item = Element> + '_ {
        self.iter().map(|class| self.representative(class))
    }
}
