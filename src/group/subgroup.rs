//! Subgroups, as lists of elements.

use super::{Conjugators, Element, ElementSet, Group};
use crate::arithmetic::{Random, least_divisor, prime_part};
use crate::runtime;

#[derive(Clone)]
pub struct Subgroup<'a> {
    group: &'a dyn Group,
    /// None lies in the span of those before it.
    generators: Vec<Element>,
    /// The identity first; those from before an extension keep their places.
    elements: Vec<Element>,
    members: ElementSet,
}

impl<'a> Subgroup<'a> {
    pub fn trivial(group: &'a dyn Group) -> Self {
        let mut members = ElementSet::empty(group);
        members.insert(Element::IDENTITY);
        Self {
            group,
            generators: Vec::new(),
            elements: vec![Element::IDENTITY],
            members,
        }
    }

    pub fn whole(group: &'a dyn Group) -> Self {
        let element = |number| Element(number as u32);
        Self {
            group,
            generators: group.generators().to_vec(),
            elements: runtime::tabulate(group.order() as usize, element),
            members: ElementSet::full(group),
        }
    }

    pub fn new(group: &'a dyn Group, generators: impl IntoIterator<Item = Element>) -> Self {
        let mut subgroup = Self::trivial(group);
        subgroup.extend_by_all(generators);
        subgroup
    }

    /// A short generating list of the whole group, from random elements. The span of the last is not
    /// listed.
    pub fn few_generators(group: &'a dyn Group) -> Vec<Element> {
        let (mut span, mut random) = (Self::trivial(group), Random::default());
        while group.order() > 1
            && span.extend_up_to(
                Element(random.below(group.order()) as u32),
                group.order() / 2,
            )
        {}
        span.generators
    }

    pub fn group(&self) -> &'a dyn Group {
        self.group
    }

    pub fn order(&self) -> u64 {
        self.elements.len() as u64
    }

    pub fn generators(&self) -> &[Element] {
        &self.generators
    }

    pub fn elements(&self) -> &[Element] {
        &self.elements
    }

    pub fn members(&self) -> &ElementSet {
        &self.members
    }

    #[inline]
    pub fn contains(&self, x: Element) -> bool {
        self.members.contains(x)
    }

    /// Adjoins `x`.
    pub fn extend(&mut self, x: Element) {
        self.extend_up_to(x, u64::MAX);
    }

    pub fn extend_by_all(&mut self, elements: impl IntoIterator<Item = Element>) {
        elements.into_iter().for_each(|x| self.extend(x));
    }

    /// Adjoins an `x` that normalises this subgroup `K`, and lists the cosets `K x`, `K x²`, … in turn.
    pub fn extend_cyclically(&mut self, x: Element) {
        if !self.contains(x) {
            self.generators.push(x);
            self.close_by_doubling(x, u64::MAX);
        }
    }

    /// The subgroup with `x` adjoined, if its order divides `bound`.
    pub fn joined_within(&self, x: Element, bound: u64) -> Option<Self> {
        let mut joined = self.clone();
        (joined.extend_up_to(x, bound) && bound.is_multiple_of(joined.order())).then_some(joined)
    }

    /// Adjoins `x`, but gives up, and says so, beyond `bound` elements.
    fn extend_up_to(&mut self, x: Element, bound: u64) -> bool {
        if self.contains(x) {
            return true;
        }
        // A long cycle would be walked one dependent product at a time; doubling needs no such wait.
        let cyclic = self.group.is_large() && self.is_normalised_by(x);
        self.generators.push(x);
        if cyclic {
            self.close_by_doubling(x, bound)
        } else {
            self.close_by_cosets(bound)
        }
    }

    fn close_by_doubling(&mut self, mut step: Element, bound: u64) -> bool {
        let order = self.order() * self.order_modulo(step);
        if order > bound {
            return false;
        }
        self.elements.reserve((order - self.order()) as usize);
        while self.order() < order {
            self.append_multiples(self.order().min(order - self.order()) as usize, step);
            step = self.group.mul(step, step);
        }
        true
    }

    /// Dimino's algorithm.
    fn close_by_cosets(&mut self, bound: u64) -> bool {
        let (group, size) = (self.group, self.elements.len());
        let mut next = 0;
        while let Some(&earlier) = self.elements.get(next) {
            next += size;
            for generator in 0..self.generators.len() {
                let t = group.mul(earlier, self.generators[generator]);
                if self.contains(t) {
                    continue;
                }
                let order = self.order() + size as u64;
                // More than half of the group is all of it.
                let is_whole = 2 * order > group.order();
                if is_whole && group.order() <= bound {
                    let rest = group.elements().filter(|&y| self.members.insert(y));
                    self.elements.extend(rest);
                    return true;
                }
                if is_whole || order > bound {
                    return false;
                }
                self.append_multiples(size, t);
            }
        }
        true
    }

    /// Lists the first `count` elements times `factor`. All these products are new.
    fn append_multiples(&mut self, count: usize, factor: Element) {
        let (group, start) = (self.group, self.elements.len());
        self.elements.resize(start + count, factor);
        let (old, new) = self.elements.split_at_mut(start);
        runtime::fill(&mut new[1..], |i| group.mul(old[i + 1], factor));
        self.members.extend(new);
    }

    /// Adjoins the conjugates of `x`, so that a subgroup which `conjugators` normalise stays so.
    pub fn extend_normally(&mut self, x: Element, conjugators: &Conjugators) {
        let mut next = self.generators.len();
        self.extend(x);
        while let Some(&generator) = self.generators.get(next) {
            next += 1;
            conjugators
                .images(generator)
                .for_each(|image| self.extend(image));
        }
    }

    /// The commutator subgroup of the span of `generators`.
    pub fn derived(group: &'a dyn Group, generators: &[Element]) -> Self {
        let conjugators = Conjugators::new(group, generators);
        let mut derived = Self::trivial(group);
        for (i, &x) in generators.iter().enumerate() {
            for &y in &generators[..i] {
                derived.extend_normally(group.commutator(x, y), &conjugators);
            }
        }
        derived
    }

    pub fn centre(group: &'a dyn Group) -> Self {
        let conjugation = group.conjugation();
        let central = runtime::select(0..group.order() as usize, |number| {
            Some(Element(number as u32)).filter(|&x| conjugation.fixes(x))
        });
        Self::new(group, central)
    }

    /// The members with a property, given that they form a subgroup.
    pub fn filter(&self, mut holds: impl FnMut(Element) -> bool) -> Self {
        if self.generators.iter().all(|&x| holds(x)) {
            return self.clone();
        }
        let mut subgroup = Self::trivial(self.group);
        for &x in &self.elements {
            runtime::checkpoint();
            // The subgroup sought is proper, so one with over a quarter of the members is all of it.
            if 4 * subgroup.order() > self.order() {
                break;
            }
            if !subgroup.contains(x) && holds(x) {
                subgroup.extend(x);
            }
        }
        subgroup
    }

    pub fn is_abelian(&self) -> bool {
        let generators = &self.generators;
        (0..generators.len()).all(|i| self.group.centralises(generators[i], &generators[..i]))
    }

    pub fn is_normalised_by(&self, g: Element) -> bool {
        (self.generators.iter()).all(|&x| self.contains(self.group.conjugate(x, g)))
    }

    pub fn is_normal(&self) -> bool {
        (self.group.generators().iter()).all(|&g| self.is_normalised_by(g))
    }

    /// The members that normalise `other`.
    #[cfg(test)]
    pub fn normaliser(&self, other: &Self) -> Self {
        self.filter(|g| other.is_normalised_by(g))
    }

    /// A Sylow `p`-subgroup. One that is not yet full has a `p`-element in its normaliser to grow by.
    pub fn sylow(&self, p: u64) -> Self {
        let order = prime_part(self.order(), p);
        if order == self.order() {
            return self.clone();
        }
        // Neighbours in the list tend to lie in one normal subgroup, which may have no `p`-element.
        let (mut sylow, mut random) = (Self::trivial(self.group), Random::default());
        while sylow.order() < order {
            runtime::checkpoint();
            let x = self.elements[random.below(self.order()) as usize];
            if sylow.is_normalised_by(x) {
                sylow.extend(self.group.pow(x, self.order() / order));
            }
        }
        sylow
    }

    /// The least `k ≥ 1` for which `x^k` is a member.
    pub fn order_modulo(&self, x: Element) -> u64 {
        least_divisor(self.group.order(), |k| self.contains(self.group.pow(x, k)))
    }

    /// One element of each right coset in the whole group, the identity first.
    pub fn right_transversal(&self) -> Vec<Element> {
        let (group, mut covered) = (self.group, self.members.clone());
        let mut transversal = vec![Element::IDENTITY];
        let mut candidates = group.elements();
        // A coset is listed only to find the next, so the last never is.
        for _ in 1..group.order() / self.order() {
            if let [_, .., t] = transversal[..] {
                let member = |i: usize| group.mul(self.elements[i], t);
                covered.extend(&runtime::tabulate(self.elements.len(), member));
            }
            let next = candidates.find(|&t| !covered.contains(t));
            transversal.push(next.expect("there are as many cosets as the index"));
        }
        transversal
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::examples::{metacyclic, symmetric};

    #[test]
    fn the_subgroups_of_s5_have_their_known_orders() {
        let group = symmetric(5);
        let whole = Subgroup::whole(&group);
        assert_eq!(Subgroup::derived(&group, group.generators()).order(), 60);
        let spanned = Subgroup::new(&group, group.generators().iter().copied());
        assert_eq!(whole.members(), spanned.members());
        let sylows = [2, 3, 5].map(|p| whole.sylow(p));
        assert_eq!(sylows.each_ref().map(Subgroup::order), [8, 3, 5]);
        assert_eq!(
            sylows.each_ref().map(|p| whole.normaliser(p).order()),
            [8, 12, 20]
        );
        assert_eq!(sylows[2].right_transversal().len(), 24);
    }

    #[test]
    fn a_transversal_meets_each_coset_once() {
        let group = symmetric(5);
        let whole = Subgroup::whole(&group);
        let derived = Subgroup::derived(&group, group.generators());
        for subgroup in [Subgroup::trivial(&group), whole.sylow(2), derived, whole] {
            let mut met = ElementSet::empty(&group);
            for t in subgroup.right_transversal() {
                assert!(
                    subgroup
                        .elements()
                        .iter()
                        .all(|&x| met.insert(group.mul(x, t)))
                );
            }
            assert_eq!(met, ElementSet::full(&group));
        }
    }

    #[test]
    fn a_cyclic_extension_lists_its_cosets_in_turn() {
        let group: &dyn Group = &metacyclic(6, 7, 3, 0).unwrap();
        let kernel = Subgroup::derived(group, group.generators());
        let x = group.generators()[0];
        let mut extended = kernel.clone();
        extended.extend_cyclically(x);
        let coset = |power| kernel.elements().iter().map(move |&k| group.mul(k, power));
        assert_eq!(
            extended.elements(),
            Vec::from_iter(group.powers(x).take(6).flat_map(coset))
        );
    }

    #[test]
    fn subgroups_that_threads_list_hold_each_element_once() {
        let group = symmetric(9);
        let whole = Subgroup::whole(&group);
        let fixes = |x| group.base_images(x)[0] == 0;
        let cases = [
            (Subgroup::new(&group, group.generators().iter().copied()), 1),
            (Subgroup::derived(&group, group.generators()), 2),
            (whole.filter(fixes), 9),
        ];
        for (subgroup, index) in cases {
            let mut met = ElementSet::empty(&group);
            assert!(subgroup.elements().iter().all(|&x| met.insert(x)));
            assert_eq!(&met, subgroup.members());
            assert_eq!(subgroup.order() * index, 362_880);
        }
    }
}
