//! An abelian normal subgroup and its cosets.

use crate::arithmetic::basis::Basis;
use crate::arithmetic::dual::{AbelianGroup, CyclicQuotient};
use crate::arithmetic::numbering::Numbering;
use crate::group::{Element, Group, Subgroup};
use crate::runtime;

/// A group `Q` in coordinates along an abelian normal subgroup `B`.
pub(super) struct Layer<'a> {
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

impl<'a> Layer<'a> {
    pub fn new(subgroup: &Subgroup<'a>) -> Self {
        let group = subgroup.group();
        let labels: Vec<u32> = subgroup.generators().iter().map(|x| x.0).collect();
        let Basis {
            group: abelian,
            generators,
            labels: elements,
            indices: mut positions,
        } = Basis::new(
            group.order() as usize,
            0,
            &labels,
            subgroup.order(),
            |x, y| group.mul(Element(x), Element(y)).0,
        );

        let (transversal, tree) = list_cosets(subgroup, &elements, &mut positions);
        let basis = generators.into_iter().map(Element).collect();
        Self {
            group,
            abelian,
            basis,
            elements,
            transversal,
            tree,
            positions,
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
        let terms = self
            .abelian
            .coordinates(position % size)
            .zip(&character.weights);
        (
            (position / size) as usize,
            terms.map(|(digit, weight)| digit * weight).sum::<u64>() % character.order,
        )
    }
}

/// The transversal and the tree of a [`Layer`], for `B` with these `elements`. Numbers the other cosets.
///
/// They are listed in runs `t B, t g B, t g² B, …`, for the generator `g` of greatest order modulo `B`.
/// A search from coset to coset would creep along that cycle, with too little at a time for threads.
fn list_cosets(
    subgroup: &Subgroup,
    elements: &[u32],
    positions: &mut Numbering,
) -> (Vec<Element>, Vec<(usize, usize)>) {
    let (group, generators) = (subgroup.group(), subgroup.group().generators());
    let candidates = generators.iter().filter(|_| group.is_large());
    let longest = candidates
        .map(|&g| subgroup.order_modulo(g) as usize)
        .zip(0..)
        .max();
    let (mut transversal, mut tree) = (vec![Element::IDENTITY], Vec::new());
    if let Some((order, generator)) = longest {
        transversal.extend(group.powers(generators[generator]).take(order).skip(1));
        tree.extend((0..order - 1).map(|earlier| (generator, earlier)));
    }
    let number = |cosets: &[Element], positions: &mut Numbering| {
        positions.extend(cosets.len(), elements.len(), |coset, b| match b {
            0 => cosets[coset].0,
            _ => group.mul(cosets[coset], Element(elements[b])).0,
        });
    };
    number(&transversal[1..], positions);

    let run = transversal.len();
    let (mut level, mut new) = (0..1, Vec::new());
    while !level.is_empty() {
        // A generator permutes the runs, so the new ones that it reaches are distinct.
        for (generator, &g) in generators.iter().enumerate() {
            runtime::gather(&mut new, level.clone(), |earlier| {
                let t = group.mul(g, transversal[earlier * run]);
                positions.get(t.0).is_none().then_some(earlier * run)
            });
            if new.is_empty() {
                continue;
            }
            let (start, count) = (transversal.len(), new.len() * run);
            runtime::pad(&mut transversal, Element::IDENTITY, count);
            let (old, cosets) = transversal.split_at_mut(start);
            runtime::fill_rows(cosets, run, |i, k| group.mul(g, old[new[i] + k]));
            number(cosets, positions);
            let steps = new.iter().flat_map(|&first| first..first + run);
            tree.extend(steps.map(|earlier| (generator, earlier)));
        }
        level = level.end..transversal.len() / run;
    }
    (transversal, tree)
}
