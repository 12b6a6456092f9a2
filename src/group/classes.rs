//! Conjugacy classes.

use std::sync::Arc;

use super::{Conjugation, Element, Group, Subgroup};
use crate::runtime;

/// A conjugacy class, as its number; the identity's comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Class(pub u32);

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
        Arc::new(Self::orbits(group, &conjugation, elements))
    }

    pub(super) fn orbits(
        group: &dyn Group,
        conjugation: &Conjugation,
        elements: impl ExactSizeIterator<Item = Element>,
    ) -> Self {
        let mut class_of = runtime::filled(Class::OUTSIDE, group.order() as usize);
        let mut members: Vec<Element> = runtime::with_capacity(elements.len());
        let mut starts = vec![0];
        for first in elements {
            if class_of[first.index()] != Class::OUTSIDE {
                continue;
            }
            let (class, mut next) = (Class(starts.len() as u32 - 1), members.len());
            class_of[first.index()] = class;
            members.push(first);
            while let Some(&x) = members.get(next) {
                runtime::checkpoint();
                next += 1;
                for y in conjugation.images(x) {
                    if std::mem::replace(&mut class_of[y.index()], class) == Class::OUTSIDE {
                        members.push(y);
                    }
                }
            }
            starts.push(members.len() as u32);
        }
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
