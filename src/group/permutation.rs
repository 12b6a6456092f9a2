//! Any finite group, from permutations and a base.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable};

use super::{Conjugation, Element, Group, Memo, PARALLEL_ORDER};
use crate::arithmetic::random::Random;
use crate::error::{Error, Result};
use crate::runtime;

/// Random elements added to the generators. Sixteen bring every element of the groups within the
/// limit down to a word of about eight letters, whatever the diameter was.
const SHORTCUTS: usize = 16;

/// Each point of a base at least halves the order, so this is ample.
const MAX_BASE: usize = 32;

/// How many elements are handled between two checks of their count, and in one parallel task.
const BATCH: usize = 1 << 15;

/// Pads a word that is shorter than the longest.
const END: u8 = u8::MAX;

/// The elements, found and recognised by their images of the base.
struct BaseImages {
    width: usize,
    images: Vec<u32>,
    lookup: HashTable<Element>,
    hasher: DefaultHashBuilder,
}

impl BaseImages {
    fn new(base: &[u32], order: usize) -> Self {
        let (width, images) = (base.len(), runtime::with_capacity(order * base.len()));
        let mut list = Self {
            width,
            images,
            lookup: HashTable::with_capacity(order),
            hasher: Default::default(),
        };
        list.push(base);
        list
    }

    fn of(&self, x: Element) -> &[u32] {
        &self.images[x.index() * self.width..][..self.width]
    }

    fn find(&self, images: &[u32]) -> Option<Element> {
        self.lookup
            .find(self.hasher.hash_one(images), |&x| self.of(x) == images)
            .copied()
    }

    fn push(&mut self, images: &[u32]) -> Element {
        let new = Element(self.lookup.len() as u32);
        self.images.extend_from_slice(images);
        let hash = |x: &Element| {
            self.hasher
                .hash_one(&self.images[x.index() * self.width..][..self.width])
        };
        self.lookup.insert_unique(hash(&new), new, hash);
        new
    }
}

/// The Cayley graph for right multiplication, with a spanning tree.
#[derive(Default)]
struct CayleyGraph {
    /// For each generator `s`, the table of `x s`.
    right: Vec<Vec<Element>>,
    /// For each element but the first, an earlier `x` and a generator `s` of which it is the product.
    tree: Vec<(Element, usize)>,
}

impl CayleyGraph {
    /// Adds a generator, and all elements that it brings, but no more than `order`.
    fn close(
        &mut self,
        elements: &mut BaseImages,
        permutations: &[&[u32]],
        order: usize,
    ) -> Result<()> {
        self.right.push(runtime::with_capacity(order));
        while let Some(s) = self.furthest_behind() {
            // Threads share the look-ups, which wait on memory; only new elements are left for one.
            let batch = self.right[s].len()..(self.tree.len() + 1).min(self.right[s].len() + BATCH);
            let moved = |elements: &BaseImages, x: usize| {
                let mut images = [0; MAX_BASE];
                for (image, &point) in images.iter_mut().zip(elements.of(Element(x as u32))) {
                    *image = permutations[s][point as usize];
                }
                images
            };
            let (mut known, width) = (vec![None; batch.len()], elements.width);
            runtime::fill(&mut known, order as u64 >= PARALLEL_ORDER, |i| {
                elements.find(&moved(elements, batch.start + i)[..width])
            });
            // A generator permutes the elements, so the new ones of a batch are distinct.
            for (x, known) in batch.zip(known) {
                self.right[s].push(known.unwrap_or_else(|| {
                    self.tree.push((Element(x as u32), s));
                    elements.push(&moved(elements, x)[..width])
                }));
            }
            runtime::progress("elements", self.tree.len() as u64 + 1, order as u64);
            if self.tree.len() >= order {
                return Err(Error::input(
                    "the permutations generate more elements than stated",
                ));
            }
        }
        Ok(())
    }

    /// The generator whose table lacks the most entries, if any does. It gives the longest batch.
    fn furthest_behind(&self) -> Option<usize> {
        let least = (0..self.right.len()).min_by_key(|&s| self.right[s].len());
        least.filter(|&s| self.right[s].len() <= self.tree.len())
    }

    /// The table of `y x`: left and right multiplications commute, so it follows the tree.
    fn left(&self, y: Element) -> Vec<Element> {
        runtime::checkpoint();
        let mut table = runtime::with_capacity(self.tree.len() + 1);
        table.push(y);
        for &(x, s) in &self.tree {
            table.push(self.right[s][table[x.index()].index()]);
        }
        table
    }
}

/// A group that multiplies by running a short word for the left factor through tables.
pub struct PermutationGroup {
    elements: BaseImages,
    generators: Vec<Element>,
    memo: Memo,
    /// For each letter `l`, the table of `l x`.
    letters: Vec<Vec<Element>>,
    /// A word for each element, last letter first, all padded to `depth`.
    words: Vec<u8>,
    depth: usize,
    inverses: Vec<Element>,
}

impl PermutationGroup {
    /// The tables take about 150 bytes an element.
    pub const MAX_ORDER: u64 = 1 << 22;

    /// The group of this `order` that permutations of `0..degree` generate. The numbering depends on
    /// the generators alone, not on the base.
    pub fn new(permutations: &[Vec<u32>], base: &[u32], order: u64) -> Result<Self> {
        if order > Self::MAX_ORDER {
            return Err(Error::limit(
                "the order of the group exceeds the limit of 2^22 for listing a non-solvable group",
            ));
        }
        let degree = permutations.first().map_or(0, Vec::len);
        let is_permutation = |images: &Vec<u32>| {
            let mut sorted = images.clone();
            sorted.sort_unstable();
            sorted.into_iter().eq(0..degree as u32)
        };
        if !permutations.iter().all(is_permutation)
            || base.len() > MAX_BASE
            || base.iter().any(|&b| b as usize >= degree)
        {
            return Err(Error::input("the permutations or their base are malformed"));
        }
        runtime::within(order >= PARALLEL_ORDER, || {
            Self::list(permutations, base, order)
        })
    }

    fn list(permutations: &[Vec<u32>], base: &[u32], order: u64) -> Result<Self> {
        let mut elements = BaseImages::new(base, order as usize);
        let (mut graph, mut needed) = (CayleyGraph::default(), Vec::new());
        for permutation in permutations {
            if elements
                .find(
                    &base
                        .iter()
                        .map(|&b| permutation[b as usize])
                        .collect::<Vec<_>>(),
                )
                .is_none()
            {
                needed.push(&permutation[..]);
                graph.close(&mut elements, &needed, order as usize)?;
            }
        }
        if graph.tree.len() + 1 != order as usize {
            return Err(Error::input(
                "the permutations generate fewer elements than stated",
            ));
        }
        Self::from_graph(elements, &graph)
    }

    fn from_graph(elements: BaseImages, graph: &CayleyGraph) -> Result<Self> {
        let order = graph.tree.len() + 1;
        let parallel = order as u64 >= PARALLEL_ORDER;
        let generators: Vec<Element> = graph.right.iter().map(|table| table[0]).collect();
        let mut random = Random::default();
        let shortcuts = (0..SHORTCUTS).map(|_| Element(random.below(order as u64) as u32));
        let alphabet: Vec<Element> = generators.iter().copied().chain(shortcuts).collect();
        let letters = runtime::map(alphabet.len(), parallel, |l| graph.left(alphabet[l]));

        // The action on base images is regular iff its centraliser is transitive.
        let commute = |left: &[Element], right: &[Element]| {
            runtime::checkpoint();
            (0..order).all(|x| left[right[x].index()] == right[left[x].index()])
        };
        let central = runtime::map(generators.len(), parallel, |s| {
            graph.right.iter().all(|right| commute(&letters[s], right))
        });
        if central.contains(&false) {
            return Err(Error::input("the points are no base of the group"));
        }

        let divisions = runtime::map(generators.len(), parallel, |s| {
            let inverse = graph.right[s].iter().position(|&x| x == Element::IDENTITY);
            graph.left(Element(inverse.expect("a table is a permutation") as u32))
        });
        let mut inverses = runtime::with_capacity(order);
        inverses.push(Element::IDENTITY);
        for &(x, s) in &graph.tree {
            inverses.push(divisions[s][inverses[x.index()].index()]);
        }
        let conjugate = |s: usize, x: Element| divisions[s][graph.right[s][x.index()].index()];
        let conjugation = Conjugation::tabulate(order as u64, generators.len(), conjugate);
        let (words, depth) = shortest_words(&letters);
        Ok(Self {
            elements,
            generators,
            memo: conjugation.into(),
            letters,
            words,
            depth,
            inverses,
        })
    }

    pub fn base_images(&self, x: Element) -> &[u32] {
        self.elements.of(x)
    }

    pub fn with_base_images(&self, images: &[u32]) -> Option<Element> {
        self.elements.find(images)
    }
}

/// Words of least length for all elements, by breadth-first search, and the greatest length.
fn shortest_words(letters: &[Vec<Element>]) -> (Vec<u8>, usize) {
    let order = letters[0].len();
    let mut lengths = runtime::filled(u8::MAX, order);
    let mut steps = runtime::filled((Element::IDENTITY, END), order);
    let (mut depth, mut reached) = (0, 1);
    lengths[0] = 0;
    while reached < order {
        // In ascending order, a level reads each table from start to end.
        let level: Vec<u32> = (0..)
            .zip(&lengths)
            .filter(|&(_, &length)| length == depth)
            .map(|x| x.0)
            .collect();
        depth += 1;
        for (letter, table) in letters.iter().enumerate() {
            runtime::checkpoint();
            for &x in &level {
                let y = table[x as usize].index();
                if lengths[y] == u8::MAX {
                    (lengths[y], steps[y]) = (depth, (Element(x), letter as u8));
                    reached += 1;
                }
            }
            if reached == order {
                break;
            }
        }
    }
    let depth = usize::from(depth);
    let parts = runtime::map(order.div_ceil(BATCH), true, |part| {
        let mut words = vec![END; BATCH.min(order - part * BATCH) * depth];
        for (word, mut x) in words.chunks_mut(depth.max(1)).zip(part * BATCH..) {
            for letter in word[..lengths[x].into()].iter_mut().rev() {
                (x, *letter) = (steps[x].0.index(), steps[x].1);
            }
        }
        words
    });
    (parts.concat(), depth)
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
        let word = self.words[x.index() * self.depth..][..self.depth]
            .iter()
            .take_while(|&&letter| letter != END);
        word.fold(y, |product, &letter| {
            self.letters[letter as usize][product.index()]
        })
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
        assert_eq!((&group as &dyn Group).exponent(), 60);
        assert_group_laws(&group);
    }

    #[test]
    fn a_wrong_base_or_order_is_refused() {
        let generators = [vec![1, 2, 0], vec![1, 0, 2]];
        assert!(PermutationGroup::new(&generators, &[0, 1], 6).is_ok());
        assert!(PermutationGroup::new(&generators, &[0, 1], 5).is_err());
        assert!(PermutationGroup::new(&generators, &[0, 1], 7).is_err());
        assert!(PermutationGroup::new(&[vec![1, 0, 2], vec![2, 1, 0]], &[0], 3).is_err());
    }
}
