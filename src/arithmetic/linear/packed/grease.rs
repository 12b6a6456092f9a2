//! Products modulo 2 and 3 by tables of sums of rows (Arlazarov, Dinic, Kronrod and Faradzev 1970), which
//! Parker calls grease.

use pulp::Arch;

use super::lines::{BLANK, Lanes, Line, add_bits, add_trits, negated_trits, vectorised};
use crate::runtime;

/// From this height on, tables for eight rows pay better than those for four.
const TALL: usize = 224;

/// An entry of a table, which must not straddle two lines of the cache.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct AlignedLine(Line);

/// A left factor, in slabs of 64 columns.
pub struct Slabs {
    lanes: Lanes,
    height: usize,
    /// For each slab and each row, where it has a 1 and where a 2.
    masks: Vec<[u64; 2]>,
}

impl Slabs {
    /// `line(i, n)` is line `n` of row `i`.
    pub fn new<'a>(
        lanes: Lanes,
        [height, width]: [usize; 2],
        line: impl Fn(usize, usize) -> &'a Line,
    ) -> Self {
        let mut masks = runtime::with_capacity(height * width.div_ceil(64));
        for slab in 0..width.div_ceil(64) {
            masks.extend((0..height).map(|i| match lanes {
                Lanes::Trits => [0, 4].map(|half| line(i, slab / 4)[slab % 4 + half]),
                _ => [line(i, slab / 8)[slab % 8], 0],
            }));
        }
        Self {
            lanes,
            height,
            masks,
        }
    }

    /// The product with a matrix that is one line wide.
    pub fn times(&self, arch: Arch, right: &[Line]) -> Vec<Line> {
        vectorised(
            arch,
            #[inline(always)]
            || match (self.lanes, self.height >= TALL) {
                (Lanes::Trits, true) => self.with_tables::<8, true>(right),
                (Lanes::Trits, false) => self.with_tables::<4, true>(right),
                (_, true) => self.with_tables::<8, false>(right),
                (_, false) => self.with_tables::<4, false>(right),
            },
        )
    }

    /// Each table has the sums of all subsets of `ROWS` rows.
    #[inline(always)]
    fn with_tables<const ROWS: usize, const TERNARY: bool>(&self, right: &[Line]) -> Vec<Line> {
        let mut tables = vec![AlignedLine(BLANK); (64 / ROWS) << ROWS];
        let mut product = runtime::filled(BLANK, self.height);
        for (rows, masks) in right.chunks(64).zip(self.masks.chunks(self.height)) {
            runtime::checkpoint();
            for (rows, table) in rows.chunks(ROWS).zip(tables.chunks_mut(1 << ROWS)) {
                for (bit, row) in rows.iter().enumerate() {
                    let (without, with) = table.split_at_mut(1 << bit);
                    for (x, y) in with.iter_mut().zip(without) {
                        x.0 = add::<TERNARY>(&y.0, row);
                    }
                }
            }
            let tables = &tables[..(64 / ROWS) << ROWS];
            for (sum, &[ones, twos]) in product.iter_mut().zip(masks) {
                if ones | twos == 0 {
                    continue;
                }
                let (mut plus, mut minus) = (*sum, BLANK);
                for t in 0..64 / ROWS {
                    let place =
                        |mask: u64| (t << ROWS) + (mask >> (t * ROWS)) as usize % (1 << ROWS);
                    plus = add::<TERNARY>(&plus, &tables[place(ones)].0);
                    if TERNARY {
                        minus = add_trits(&minus, &tables[place(twos)].0);
                    }
                }
                *sum = add::<TERNARY>(&plus, &negated_trits(&minus));
            }
        }
        product
    }
}

#[inline(always)]
fn add<const TERNARY: bool>(a: &Line, b: &Line) -> Line {
    if TERNARY {
        add_trits(a, b)
    } else {
        add_bits(a, b)
    }
}
