//! Short words for all elements of a group, in letters that are given as tables.

use crate::group::Element;
use crate::runtime;

/// Pads a word that is shorter than the longest.
const END: u8 = u8::MAX;

/// The length of a word that is not yet found.
const UNREACHED: u8 = u8::MAX;

pub struct Words {
    /// For each letter `l`, the table of `l x`.
    letters: Vec<Vec<Element>>,
    /// A word for each element, last letter first, all padded to `depth`.
    words: Vec<u8>,
    depth: usize,
}

impl Words {
    /// Words of least length, by breadth-first search. The letters generate the group.
    pub fn shortest(letters: Vec<Vec<Element>>) -> Self {
        let order = letters[0].len();
        let mut lengths = runtime::filled(UNREACHED, order);
        let mut steps = runtime::filled((Element::IDENTITY, END), order);
        let (mut depth, mut reached) = (0, 1);
        let (mut level, mut new) = (Vec::new(), Vec::new());
        lengths[0] = 0;
        while reached < order {
            // In ascending order, a level reads each table from start to end.
            runtime::gather(&mut level, 0..order, |x| {
                (lengths[x] == depth).then_some(Element(x as u32))
            });
            depth += 1;
            for (letter, table) in (0..).zip(&letters) {
                runtime::gather(&mut new, 0..level.len(), |i| {
                    let (x, y) = (level[i], table[level[i].index()]);
                    (lengths[y.index()] == UNREACHED).then_some((x, y))
                });
                for &(x, y) in &new {
                    (lengths[y.index()], steps[y.index()]) = (depth, (x, letter));
                }
                reached += new.len();
                if reached == order {
                    break;
                }
            }
        }
        let depth = usize::from(depth);
        let mut words = runtime::filled(END, order * depth);
        runtime::for_each_row(&mut words, depth, |mut x, word| {
            for letter in word[..lengths[x].into()].iter_mut().rev() {
                (x, *letter) = (steps[x].0.index(), steps[x].1);
            }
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
