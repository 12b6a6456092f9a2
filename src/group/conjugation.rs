//! The action of a group on itself: tabulated for scans of the whole group, or product by product.

use super::{Element, Group};
use crate::runtime;

/// Some automorphisms of a group, as tables.
pub struct Conjugation(Vec<Vec<Element>>);

impl Conjugation {
    /// The automorphisms with these tables. The identity would only be wasted work.
    pub fn from_tables(tables: impl Iterator<Item = Vec<Element>>) -> Self {
        Self(tables.collect())
    }

    /// `count` automorphisms, of which the `i`-th takes `x` to `image(i, x)`, but for the identity.
    pub fn tabulate(
        order: u64,
        count: usize,
        image: impl Fn(usize, Element) -> Element + Sync,
    ) -> Self {
        let table = |i| runtime::tabulate(order as usize, |x| image(i, Element(x as u32)));
        let moves = |images: &Vec<Element>| (0..).zip(images).any(|(x, image)| x != image.0);
        Self::from_tables((0..count).map(table).filter(moves))
    }

    /// Conjugation by these elements.
    pub fn by(group: &dyn Group, elements: &[Element]) -> Self {
        let conjugators = Conjugators::new(group, elements);
        Self::tabulate(group.order(), elements.len(), |i, x| {
            conjugators.image(i, x)
        })
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub fn image(&self, i: usize, x: Element) -> Element {
        self.0[i][x.index()]
    }

    pub fn images(&self, x: Element) -> impl Iterator<Item = Element> + '_ {
        self.0.iter().map(move |images| images[x.index()])
    }

    pub fn fixes(&self, x: Element) -> bool {
        self.images(x).all(|image| image == x)
    }
}

/// Conjugation by a fixed list of elements, whose inverses are found once.
pub struct Conjugators<'a> {
    group: &'a dyn Group,
    with_inverses: Vec<(Element, Element)>,
}

impl<'a> Conjugators<'a> {
    pub fn new(group: &'a dyn Group, by: &[Element]) -> Self {
        Self {
            group,
            with_inverses: by.iter().map(|&g| (g, group.inv(g))).collect(),
        }
    }

    fn image(&self, i: usize, x: Element) -> Element {
        let (g, inverse) = self.with_inverses[i];
        self.group.mul(inverse, self.group.mul(x, g))
    }

    /// `g⁻¹ x g` for each `g` of the list.
    pub fn images(&self, x: Element) -> impl Iterator<Item = Element> + '_ {
        (0..self.with_inverses.len()).map(move |i| self.image(i, x))
    }

    /// Appends the orbit of `x` to `orbit`; `is_new` marks an element, and says if it was unmarked.
    pub fn extend_by_orbit(
        &self,
        orbit: &mut Vec<Element>,
        x: Element,
        mut is_new: impl FnMut(Element) -> bool,
    ) {
        let mut next = orbit.len();
        orbit.extend(is_new(x).then_some(x));
        while let Some(&y) = orbit.get(next) {
            runtime::checkpoint();
            next += 1;
            orbit.extend(self.images(y).filter(|&z| is_new(z)));
        }
    }
}
