//! Products modulo a prime that fits a byte. They are formed over the integers, on tiles that stay in the
//! registers, and reduced late (Goto and van de Geijn 2008; Dumas, Giorgi and Pernet 2008).

use bytemuck::{cast, cast_mut, cast_ref};
use pulp::Arch;

use super::lines::{BLANK, Line, vectorised};
use crate::runtime;

/// The rows of a tile. It has 16 columns, and so fills twelve of the sixteen vector registers.
const ROWS: usize = 6;

/// The terms of a sum between two reductions. That part of the right factor stays in the second cache, and
/// the sum stays below 2²⁷.
const DEPTH: usize = 1024;

/// Neighbouring terms of a sum. One instruction multiplies two such pairs and adds the products.
type Neighbours = [i16; 2];

type Tile = [[u32; 16]; ROWS];

/// A left factor, in panels of [`ROWS`] rows.
pub struct Panels {
    prime: u8,
    height: usize,
    /// Half of the width.
    pairs: usize,
    entries: Vec<[Neighbours; ROWS]>,
}

impl Panels {
    /// `line(i, n)` is line `n` of row `i`.
    pub fn new<'a>(
        prime: u8,
        [height, width]: [usize; 2],
        line: impl Fn(usize, usize) -> &'a Line,
    ) -> Self {
        let pairs = width.div_ceil(2);
        let mut entries = runtime::filled([[0; 2]; ROWS], height.div_ceil(ROWS) * pairs);
        for i in 0..height {
            for (n, part) in entries[i / ROWS * pairs..][..pairs]
                .chunks_mut(32)
                .enumerate()
            {
                for (slot, pair) in part
                    .iter_mut()
                    .zip(cast_ref::<_, [[u8; 2]; 32]>(line(i, n)))
                {
                    slot[i % ROWS] = pair.map(i16::from);
                }
            }
        }
        Self {
            prime,
            height,
            pairs,
            entries,
        }
    }

    /// The product with a matrix that is one line wide.
    pub fn times(&self, arch: Arch, right: &[Line]) -> Vec<Line> {
        match arch {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Arch::V3(simd) => vectorised(
                arch,
                #[inline(always)]
                || {
                    self.by_tiles(
                        right,
                        #[inline(always)]
                        |sums, a, b| {
                            let products = simd.avx2._mm256_madd_epi16(cast([a; 8]), cast(b));
                            cast(simd.avx2._mm256_add_epi32(cast(sums), products))
                        },
                    )
                },
            ),
            _ => self.by_tiles(right, |sums, a, b| {
                let product = |j: usize, k: usize| a[k] as u32 * b[j][k] as u32;
                std::array::from_fn(|j| sums[j] + product(j, 0) + product(j, 1))
            }),
        }
    }

    /// `step` adds the dot products of one pair with eight others to eight sums.
    #[inline(always)]
    fn by_tiles(
        &self,
        right: &[Line],
        step: impl Fn([u32; 8], Neighbours, [Neighbours; 8]) -> [u32; 8],
    ) -> Vec<Line> {
        let mut product = runtime::filled(BLANK, self.height);
        for (rows, start) in right.chunks(DEPTH).zip((0..).step_by(DEPTH / 2)) {
            let quarters = quarters(rows);
            for (lines, panel) in product
                .chunks_mut(ROWS)
                .zip(self.entries.chunks(self.pairs))
            {
                runtime::checkpoint();
                for (number, quarter) in &quarters {
                    let mut sums = [[[0; 8]; 2]; ROWS];
                    for (a, b) in panel[start..].iter().zip(quarter) {
                        for i in 0..ROWS {
                            sums[i] = [step(sums[i][0], a[i], b[0]), step(sums[i][1], a[i], b[1])];
                        }
                    }
                    self.add_tile(lines, *number, &cast(sums));
                }
            }
        }
        product
    }

    /// Barrett's quotient is too small by at most one.
    #[inline(always)]
    fn add_tile(&self, lines: &mut [Line], quarter: usize, tile: &Tile) {
        let (p, reciprocal) = (u32::from(self.prime), u32::MAX / u32::from(self.prime));
        for (line, sums) in lines.iter_mut().zip(tile) {
            let bytes = &mut cast_mut::<_, [[u8; 16]; 4]>(line)[quarter];
            for j in 0..16 {
                let sum = sums[j] + u32::from(bytes[j]);
                let rest = sum - ((u64::from(sum) * u64::from(reciprocal)) >> 32) as u32 * p;
                bytes[j] = rest.min(rest.wrapping_sub(p)) as u8;
            }
        }
    }
}

/// The quarters of a right factor that are not zero, each after its number.
#[inline(always)]
fn quarters(rows: &[Line]) -> Vec<(usize, Vec<[[Neighbours; 8]; 2]>)> {
    let mut quarters = Vec::new();
    for number in 0..4 {
        let bytes = |line: &Line| cast_ref::<_, [[u8; 16]; 4]>(line)[number];
        if rows.iter().any(|line| bytes(line) != [0; 16]) {
            let interleaved = rows.chunks(2).map(|pair| {
                let (upper, lower) = (bytes(&pair[0]), pair.get(1).map_or([0; 16], bytes));
                cast::<[Neighbours; 16], _>(std::array::from_fn(|j| {
                    [upper[j].into(), lower[j].into()]
                }))
            });
            quarters.push((number, interleaved.collect()));
        }
    }
    quarters
}
