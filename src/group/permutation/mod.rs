//! Any finite group, from permutations and a base.

mod base_images;
mod cayley;
mod element;
mod enumeration;
mod generators;
mod words;

use std::sync::OnceLock;

use self::base_images::{BaseImages, Index};
use self::cayley::CayleyGraph;
use self::enumeration::Enumeration;
use self::words::Words;
use super::{Conjugation, Element, Group, LARGE_ORDER, Memo};
use crate::arithmetic::Random;
use crate::error::{Error, Result, refuse};
use crate::policy::LIMITS;
use crate::runtime;

pub use element::{Permutation, random_products};

/// Random elements added to the generators. Sixteen bring every element of the groups within the
/// limit down to a word of about eight letters, whatever the diameter was.
const SHORTCUTS: usize = 16;

/// Each point of a base at least halves the order, so this is ample.
const MAX_BASE: usize = 32;

/// A group that multiplies by running a short word for the left factor through tables.
pub struct PermutationGroup {
    elements: BaseImages,
    /// Made when the first element is sought.
    index: OnceLock<Index>,
    generators: Vec<Element>,
    memo: Memo,
    words: Words,
    inverses: Vec<Element>,
}

impl PermutationGroup {
    /// The group of this `order` that permutations of `0..degree` generate. The numbering depends on
    /// the generators alone, not on the base.
    pub fn new(permutations: &[Permutation], base: &[u32], order: u64) -> Result<Self> {
        let limit = LIMITS.listed;
        if !limit.admits(order) {
            refuse!(
                "the order of the group exceeds the limit of {limit} for listing a non-solvable group"
            );
        }
        let degree = permutations.first().map_or(0, Permutation::degree);
        if order == 0
            || permutations.iter().any(|x| x.degree() != degree)
            || base.len() > MAX_BASE
            || base.iter().any(|&b| b as usize >= degree)
        {
            refuse!("the permutations or their base are malformed");
        }
        runtime::with_threads(order >= LARGE_ORDER, || {
            Self::list(permutations, base, order as usize)
        })
    }

    fn list(permutations: &[Permutation], base: &[u32], order: usize) -> Result<Self> {
        let candidates = generators::candidates(permutations);
        let mut enumeration = Enumeration::new(base, order);
        for permutation in &candidates {
            enumeration.adjoin(permutation.images())?;
        }
        let (elements, graph) = enumeration.finish()?;
        Self::from_graph(elements, graph)
    }

    fn from_graph(elements: BaseImages, graph: CayleyGraph) -> Result<Self> {
        let (order, right) = (elements.count(), &graph.right);
        let generators: Vec<Element> = right.iter().map(|table| table[0]).collect();
        let mut random = Random::default();
        let shortcuts = (0..SHORTCUTS).map(|_| Element(random.below(order as u64) as u32));
        let inverse = |table: &Vec<Element>| {
            let position = table.iter().position(|&x| x == Element::IDENTITY);
            Element(position.expect("a table is a permutation") as u32)
        };
        let factors: Vec<Element> = (generators.iter().copied())
            .chain(shortcuts)
            .chain(right.iter().map(inverse))
            .collect();
        let left = |i: usize| graph.propagate(factors[i], right);
        let mut letters = runtime::map(factors.len(), left);
        let divisions = letters.split_off(generators.len() + SHORTCUTS);

        // The action on base images is regular iff its centraliser is transitive.
        let commute = |left: &[Element], right: &[Element]| {
            runtime::checkpoint();
            (0..order).all(|x| left[right[x].index()] == right[left[x].index()])
        };
        let rank = generators.len();
        let central = |i: usize| commute(&letters[i / rank], &right[i % rank]);
        if runtime::map(rank * rank, central).contains(&false) {
            return Err(no_base());
        }

        let conjugate = |s: usize, x: Element| divisions[s][right[s][x.index()].index()];
        let conjugation = Conjugation::tabulate(order as u64, rank, conjugate);
        Ok(Self {
            elements,
            index: OnceLock::new(),
            generators,
            memo: Memo::with_conjugation(conjugation),
            inverses: graph.propagate(Element::IDENTITY, &divisions),
            words: Words::shortest(letters),
        })
    }

    pub fn base_images(&self, x: Element) -> &[u32] {
        self.elements.of(x)
    }

    pub fn with_base_images(&self, images: &[u32]) -> Option<Element> {
        let index = self.index.get_or_init(|| Index::complete(&self.elements));
        index.find(&self.elements, images.iter().copied())
    }
}

fn no_base() -> Error {
    Error::from("the points are no base of the group")
}

impl Group for PermutationGroup {
    fn order(&self) -> u64 {
        self.inverses.len() as u64
    }

    fn memo(&self) -> &Memo {
        &self.memo
    }

    fn generators(&self) -> &[Element] {
        &self.generators
    }

    #[inline]
    fn mul(&self, x: Element, y: Element) -> Element {
        self.words.apply(x, y)
    }

    fn mul_each(&self, x: Element, list: &mut [Element]) {
        self.words.apply_to_each(x, list);
    }

    fn inv(&self, x: Element) -> Element {
        self.inverses[x.index()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::examples::{assert_group_laws, special_linear};

    #[test]
    fn matrices_acting_on_vectors_give_a_group() {
        let group = special_linear(5);
        assert_eq!((&group as &dyn Group).classes().count(), 9);
        assert_group_laws(&group);
    }

    #[test]
    fn a_long_list_of_generators_is_cut_down() {
        let transposition = |i: usize, j| {
            let mut images = Vec::from_iter(0..8);
            images.swap(i, j);
            Permutation::from_iter(images)
        };
        let all: Vec<_> = (0..8)
            .flat_map(|i| (0..i).map(move |j| transposition(i, j)))
            .collect();
        let group = PermutationGroup::new(&all, &[0, 1, 2, 3, 4, 5, 6], 40_320).unwrap();
        assert!(group.generators().len() <= generators::FEW_GENERATORS);
        assert_group_laws(&group);
        for x in (&group as &dyn Group).elements() {
            assert_eq!(group.with_base_images(group.base_images(x)), Some(x));
        }
        assert_eq!(group.with_base_images(&[0; 7]), None);
    }

    #[test]
    fn points_are_accepted_iff_they_are_a_base() {
        let mut random = Random::default();
        let mut accepted = 0;
        for _ in 0..300 {
            let mut shuffled = || {
                let mut images = Vec::from_iter(0..5);
                (0..2)
                    .for_each(|_| images.swap(random.below(5) as usize, random.below(5) as usize));
                Permutation::from_iter(images)
            };
            let generators = [shuffled(), shuffled()];
            let list = |base: &[u32], order| PermutationGroup::new(&generators, base, order);
            let all_points = |order| list(&[0, 1, 2, 3, 4], order).ok();
            let group = (1..=120).find_map(all_points).unwrap();
            for base in [&[0][..], &[0, 1], &[0, 1, 2]] {
                let fixes = |&x: &Element| group.base_images(x).starts_with(base);
                let is_base = (&group as &dyn Group).elements().filter(fixes).count() == 1;
                assert_eq!(list(base, group.order()).is_ok(), is_base);
                accepted += usize::from(is_base);
            }
        }
        assert!((100..800).contains(&accepted));
    }

    #[test]
    fn a_wrong_base_or_order_is_refused() {
        let generators = [[1, 2, 0], [1, 0, 2]].map(Permutation::from_iter);
        assert!(PermutationGroup::new(&generators, &[0, 1], 6).is_ok());
        for order in [0, 1, 5, 7] {
            assert!(PermutationGroup::new(&generators, &[0, 1], order).is_err());
        }
        let generators = [[1, 0, 2], [2, 1, 0]].map(Permutation::from_iter);
        assert!(PermutationGroup::new(&generators, &[0], 3).is_err());
    }
}
