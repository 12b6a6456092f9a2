//! Short words for all elements of a group, in letters that are given as tables.

use crate::group::{Element, ElementSet};
use crate::policy::LIMITS;
use crate::runtime;

/// Pads a word that is shorter than the longest.
const END: u8 = u8::MAX;

pub struct Words {
    /// For each letter `l`, the table of `l x`.
    letters: Vec<Vec<Element>>,
    /// A word for each element, last letter first, all padded to `depth`.
    words: Vec<u8>,
    depth: usize,
}

/// The last step on the way to an element: `letter · earlier`, packed to spare the cache.
#[derive(Clone, Copy)]
struct Step(u32);

impl Step {
    fn new(earlier: Element, letter: u8) -> Self {
        const { assert!(LIMITS.listed.value() <= 1 << 24) };
        Self(earlier.0 << 8 | u32::from(letter))
    }

    fn parts(self) -> (usize, u8) {
        ((self.0 >> 8) as usize, self.0 as u8)
    }
}

impl Words {
    /// Words of least length, by breadth-first search. The letters generate the group.
    pub fn shortest(letters: Vec<Vec<Element>>) -> Self {
        let order = letters[0].len();
        let mut steps = runtime::filled(Step::new(Element::IDENTITY, END), order);
        let mut reached = ElementSet::below(order);
        let mut expanded = reached.clone();
        let (mut depth, mut count) = (0, 1);
        let mut level = Vec::new();
        reached.insert(Element::IDENTITY);
        while count < order {
            // In ascending order, a level reads each table from start to end.
            level.clear();
            level.extend(reached.difference(&expanded));
            expanded.clone_from(&reached);
            depth += 1;
            for (letter, table) in (0..).zip(&letters) {
                let new = runtime::select(0..level.len(), |i| {
                    let (x, y) = (level[i], table[level[i].index()]);
                    (!reached.contains(y)).then_some((y, Step::new(x, letter)))
                });
                for &(y, step) in &new {
                    reached.insert(y);
                    steps[y.index()] = step;
                }
                count += new.len();
                if count == order {
                    break;
                }
            }
        }
        let mut words = runtime::filled(END, order * depth);
        runtime::fill_rows(&mut words, depth, |mut x, word| {
            let mut length = 0;
            while x != 0 {
                (x, word[length]) = steps[x].parts();
                length += 1;
            }
            word[..length].reverse();
        });
        Self {
            letters,
            words,
            depth,
        }
    }

    /// `x y`.
    #[inline]
    pub fn apply(&self, x: Element, y: Element) -> Element {
        self.tables(x)
            .fold(y, |product, table| table[product.index()])
    }

    /// The same for a list, letter by letter, so that no look-up waits for the one before it.
    pub fn apply_to_each(&self, x: Element, list: &mut [Element]) {
        for table in self.tables(x) {
            list.iter_mut().for_each(|y| *y = table[y.index()]);
        }
    }

    /// The tables of the letters of `x`, last letter first.
    #[inline]
    fn tables(&self, x: Element) -> impl Iterator<Item = &[Element]> {
        self.words[x.index() * self.depth..][..self.depth]
            .iter()
            .take_while(|&&letter| letter != END)
            .map(|&letter| self.letters[letter as usize].as_slice())
    }
}
