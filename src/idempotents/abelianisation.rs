//! `G/G′`, where a linear character is tabulated with `|G′|` times fewer products than in `G`.

use crate::group::{Element, Group, Memo, Subgroup};
use crate::runtime;
use crate::shoda::CyclicPair;

pub struct Abelianisation<'a> {
    group: &'a dyn Group,
    images: Vec<Element>,
    representatives: Vec<Element>,
    generators: Vec<Element>,
    memo: Memo,
}

impl<'a> Abelianisation<'a> {
    pub fn new(group: &'a dyn Group) -> Self {
        let derived = Subgroup::derived(group, group.generators());
        let unset = Element(u32::MAX);
        let mut images = runtime::filled(unset, group.order() as usize);
        let mut representatives = Vec::new();
        for x in group.elements() {
            if images[x.index()] == unset {
                for &y in derived.elements() {
                    runtime::checkpoint();
                    images[group.mul(x, y).index()] = Element(representatives.len() as u32);
                }
                representatives.push(x);
            }
        }
        let generators = group.generators().iter().map(|g| images[g.index()]);
        Self {
            group,
            generators: generators.collect(),
            images,
            representatives,
            memo: Memo::default(),
        }
    }

    /// The map `x ↦ j` with `λ(x) = ζ^j`, for the character `λ` of a pair `(G, K)`.
    pub fn logarithm(&self, pair: &CyclicPair) -> impl Fn(Element) -> u64 {
        let mut character = pair.character();
        let image = |x: &mut Element| *x = self.images[x.index()];
        character.kernel.iter_mut().for_each(image);
        image(&mut character.cycle.generator);
        let mut logarithms = runtime::filled(0, self.representatives.len());
        character.for_each_term(self, |x, _, j| logarithms[x.index()] = j);
        move |x| logarithms[self.images[x.index()].index()]
    }
}

impl Group for Abelianisation<'_> {
    fn order(&self) -> u64 {
        self.representatives.len() as u64
    }

    fn memo(&self) -> &Memo {
        &self.memo
    }

    fn generators(&self) -> &[Element] {
        &self.generators
    }

    fn mul(&self, x: Element, y: Element) -> Element {
        let [x, y] = [x, y].map(|coset| self.representatives[coset.index()]);
        self.images[self.group.mul(x, y).index()]
    }

    fn inv(&self, x: Element) -> Element {
        self.images[self.group.inv(self.representatives[x.index()]).index()]
    }
}
