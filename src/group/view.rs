//! A subgroup as a group in its own right.

use super::{Element, Group, Memo, Subgroup};
use crate::runtime;

pub struct SubgroupView<'a> {
    subgroup: &'a Subgroup<'a>,
    /// The number here of each member.
    numbers: Vec<Element>,
    generators: Vec<Element>,
    memo: Memo,
}

impl<'a> SubgroupView<'a> {
    pub fn new(subgroup: &'a Subgroup<'a>) -> Self {
        let mut numbers = runtime::filled(Element::IDENTITY, subgroup.group().order() as usize);
        for (number, x) in subgroup.elements().iter().enumerate() {
            numbers[x.index()] = Element(number as u32);
        }
        let generators = subgroup
            .generators()
            .iter()
            .map(|x| numbers[x.index()])
            .collect();
        Self {
            subgroup,
            numbers,
            generators,
            memo: Memo::default(),
        }
    }

    /// The surrounding group.
    pub fn parent(&self) -> &'a dyn Group {
        self.subgroup.group()
    }

    /// `x` in the surrounding group.
    pub fn embed(&self, x: Element) -> Element {
        self.subgroup.elements()[x.index()]
    }
}

impl Group for SubgroupView<'_> {
    fn order(&self) -> u64 {
        self.subgroup.order()
    }

    fn memo(&self) -> &Memo {
        &self.memo
    }

    fn generators(&self) -> &[Element] {
        &self.generators
    }

    fn mul(&self, x: Element, y: Element) -> Element {
        self.numbers[self.parent().mul(self.embed(x), self.embed(y)).index()]
    }

    fn inv(&self, x: Element) -> Element {
        self.numbers[self.parent().inv(self.embed(x)).index()]
    }
}
