//! An abelian normal subgroup and its cosets.

use crate::arithmetic::{AbelianBasis, AbelianGroup, CyclicQuotient};
use crate::group::{Element, Group, Subgroup};
use crate::runtime::Numbering;

/// A group `Q` in coordinates along an abelian normal subgroup `B`.
pub(super) struct Coordinates<'a> {
    pub group: &'a dyn Group,
    pub abelian: AbelianGroup,
    /// Generators of the cyclic factors of `B`.
    pub basis: Vec<Element>,
    /// The elements of `B`, by index.
    elements: Vec<u32>,
    /// One element of each coset, the identity first.
    pub transversal: Vec<Element>,
    /// For each coset but the first, a generator and the earlier coset that it multiplies from the left.
    pub tree: Vec<(usize, usize)>,
    /// `coset · |B| + index` for the element `transversal[coset] · elements[index]`.
    positions: Numbering,
}

impl<'a> Coordinates<'a> {
    pub fn new(subgroup: &Subgroup<'a>) -> Self {
        let group = subgroup.group();
        let labels: Vec<u32> = subgroup.generators().iter().map(|x| x.0).collect();
        let mul = |x, y| group.mul(Element(x), Element(y)).0;
        let order = subgroup.order();
        let mut found = AbelianBasis::new(group.order() as usize, 0, &labels, order, mul);
        let (transversal, tree) = list_cosets(group, &found.labels, &mut found.indices);
        Self {
            group,
            abelian: found.group,
            basis: found.generators.into_iter().map(Element).collect(),
            elements: found.labels,
            transversal,
            tree,
            positions: found.indices,
        }
    }

    /// The order of `B`.
    pub fn order(&self) -> u64 {
        self.elements.len() as u64
    }

    pub fn element(&self, coordinates: &[u64]) -> Element {
        Element(self.elements[self.abelian.index(coordinates)])
    }

    /// For an element of `B`, that is its index.
    #[inline]
    pub fn position(&self, x: Element) -> u32 {
        self.positions.get(x.0).expect("the cosets cover the group")
    }

    /// The coset of `x = t b`, and `μ(b)`.
    #[inline]
    pub fn locate(&self, x: Element, character: &CyclicQuotient) -> (usize, u64) {
        let (position, size) = (self.position(x), self.elements.len() as u32);
        let digits = self.abelian.coordinates(position % size);
        let value: u64 = digits.zip(&character.weights).map(|(a, b)| a * b).sum();
        ((position / size) as usize, value % character.order)
    }
}

/// The transversal and the tree of a [`Coordinates`], for `B` with these `elements`. Numbers the other cosets.
fn list_cosets(
    group: &dyn Group,
    elements: &[u32],
    positions: &mut Numbering,
) -> (Vec<Element>, Vec<(usize, usize)>) {
    let (mut transversal, mut tree) = (vec![Element::IDENTITY], Vec::new());
    let mut level = 0..1;
    while !level.is_empty() {
        // A generator permutes the cosets, so the new ones that it reaches are distinct.
        for (generator, &g) in group.generators().iter().enumerate() {
            let start = transversal.len();
            for earlier in level.clone() {
                let t = group.mul(g, transversal[earlier]);
                if positions.get(t.0).is_none() {
                    transversal.push(t);
                    tree.push((generator, earlier));
                }
            }
            let new = &transversal[start..];
            positions.extend(new.len(), elements.len(), |coset, b| match b {
                0 => new[coset].0,
                _ => group.mul(new[coset], Element(elements[b])).0,
            });
        }
        level = level.end..transversal.len();
    }
    (transversal, tree)
}
