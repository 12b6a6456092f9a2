//! Residues modulo a prime, as many to a line of the cache as fit.
//!
//! The loops here are plain ones, which the compiler turns into vector instructions for each processor that
//! the caller dispatches to. That is why they are always inlined.

use std::array;
use std::ops::Range;

use bytemuck::{cast_mut, cast_ref};
use pulp::Arch;

use crate::arithmetic::field::{Field, PrimeField};

pub type Line = [u64; 8];

pub const BLANK: Line = [0; 8];

/// Runs `work` with the best vector instructions. The bound makes it a closure that is called directly, and so
/// one that is inlined there.
#[inline(always)]
pub fn vectorised<T>(arch: Arch, work: impl FnOnce() -> T) -> T {
    arch.dispatch(work)
}

/// How the residues lie in a line.
#[derive(Clone, Copy)]
pub enum Lanes {
    /// Modulo 2, a bit each.
    Bits,
    /// Modulo 3: one half has a bit for each 1, and the other for each 2.
    Trits,
    /// Modulo this prime, a byte each.
    Bytes(u8),
    /// Modulo this prime below 2³¹, half a word each.
    Halves(u32),
    Words(PrimeField),
}

#[inline(always)]
pub fn add_bits(a: &Line, b: &Line) -> Line {
    array::from_fn(|i| a[i] ^ b[i])
}

/// Seven logical operations (Harrison, Page and Smart 2002).
#[inline(always)]
pub fn add_trits(a: &Line, b: &Line) -> Line {
    let mut sum = BLANK;
    for i in 0..4 {
        let differ = (a[i] | b[i + 4]) ^ (a[i + 4] | b[i]);
        (sum[i], sum[i + 4]) = ((a[i + 4] | b[i + 4]) ^ differ, (a[i] | b[i]) ^ differ);
    }
    sum
}

#[inline(always)]
pub fn negated_trits(a: &Line) -> Line {
    array::from_fn(|i| a[i ^ 4])
}

impl Lanes {
    pub fn new(prime: u64) -> Self {
        match (prime, u8::try_from(prime)) {
            (2, _) => Self::Bits,
            (3, _) => Self::Trits,
            (_, Ok(byte)) => Self::Bytes(byte),
            _ if prime < 1 << 31 => Self::Halves(prime as u32),
            _ => Self::Words(PrimeField::new(prime)),
        }
    }

    /// A line holds two to this power of residues.
    #[inline(always)]
    pub fn log_count(&self) -> usize {
        match self {
            Self::Bits => 9,
            Self::Trits => 8,
            Self::Bytes(_) => 6,
            Self::Halves(_) => 4,
            Self::Words(_) => 3,
        }
    }

    #[inline(always)]
    pub fn get(&self, line: &Line, j: usize) -> u64 {
        let bit = |word: usize| line[word % 8] >> (j % 64) & 1;
        match self {
            Self::Bits => bit(j / 64),
            Self::Trits => bit(j / 64) + 2 * bit(j / 64 + 4),
            Self::Bytes(_) => cast_ref::<_, [u8; 64]>(line)[j % 64].into(),
            Self::Halves(_) => cast_ref::<_, [u32; 16]>(line)[j % 16].into(),
            Self::Words(_) => line[j % 8],
        }
    }

    #[inline(always)]
    pub fn set(&self, line: &mut Line, j: usize, value: u64) {
        let with_bit = |word: u64, bit: u64| word & !(1 << (j % 64)) | bit << (j % 64);
        match self {
            Self::Bits => line[j / 64] = with_bit(line[j / 64], value),
            Self::Trits => {
                line[j / 64] = with_bit(line[j / 64], value & 1);
                line[j / 64 + 4] = with_bit(line[j / 64 + 4], value >> 1);
            }
            Self::Bytes(_) => cast_mut::<_, [u8; 64]>(line)[j] = value as u8,
            Self::Halves(_) => cast_mut::<_, [u32; 16]>(line)[j] = value as u32,
            Self::Words(_) => line[j] = value,
        }
    }

    /// A bit for each residue that is not zero, among the 64 from `64 · number` on.
    #[inline(always)]
    pub fn occupied(&self, line: &Line, number: usize) -> u64 {
        let mask = |bits: u64, is_set: bool| bits << 1 | u64::from(is_set);
        match self {
            Self::Bits => line[number],
            Self::Trits => line[number] | line[number + 4],
            _ if *line == BLANK => 0,
            _ => (0..1 << self.log_count())
                .rev()
                .map(|j| self.get(line, j) != 0)
                .fold(0, mask),
        }
    }

    /// Overwrites the residues of `line` from `start` on.
    #[inline]
    pub fn paste(&self, line: &mut Line, start: usize, other: &Line, part: Range<usize>) {
        match self {
            Self::Bits => paste_bits(line, start, other, part),
            Self::Trits => {
                paste_bits(&mut line[..4], start, &other[..4], part.clone());
                paste_bits(&mut line[4..], start, &other[4..], part);
            }
            Self::Bytes(_) => cast_mut::<_, [u8; 64]>(line)[start..][..part.len()]
                .copy_from_slice(&cast_ref::<_, [u8; 64]>(other)[part]),
            Self::Halves(_) => cast_mut::<_, [u32; 16]>(line)[start..][..part.len()]
                .copy_from_slice(&cast_ref::<_, [u32; 16]>(other)[part]),
            Self::Words(_) => line[start..][..part.len()].copy_from_slice(&other[part]),
        }
    }

    /// Adds a multiple of the second line of each pair to the first. The `scalar` is not zero.
    #[inline(always)]
    pub fn add_multiple<'a>(
        &self,
        pairs: impl Iterator<Item = (&'a mut Line, &'a Line)>,
        scalar: u64,
    ) {
        match *self {
            Self::Bits => {
                for (x, y) in pairs {
                    *x = add_bits(x, y);
                }
            }
            Self::Trits => {
                for (x, y) in pairs {
                    *x = add_trits(x, &if scalar == 1 { *y } else { negated_trits(y) });
                }
            }
            Self::Bytes(prime) => {
                // Barrett's quotient is too small by at most one.
                let (p, reciprocal) = (u16::from(prime), u16::MAX / u16::from(prime));
                for (x, y) in pairs {
                    let (x, y) = (cast_mut::<_, [u8; 64]>(x), *cast_ref::<_, [u8; 64]>(y));
                    for j in 0..64 {
                        let sum = u16::from(x[j]) + scalar as u16 * u16::from(y[j]);
                        let quotient = ((u32::from(sum) * u32::from(reciprocal)) >> 16) as u16;
                        let rest = sum - quotient * p;
                        x[j] = rest.min(rest.wrapping_sub(p)) as u8;
                    }
                }
            }
            Self::Halves(p) => {
                // As in `PrimeField::multiplier`.
                let ratio = ((scalar << 32) / u64::from(p)) as u32;
                let reduced = |x: u32| x.min(x.wrapping_sub(p));
                for (x, y) in pairs {
                    let (x, y) = (cast_mut::<_, [u32; 16]>(x), *cast_ref::<_, [u32; 16]>(y));
                    for j in 0..16 {
                        let quotient = ((u64::from(ratio) * u64::from(y[j])) >> 32) as u32;
                        let rest = (y[j].wrapping_mul(scalar as u32))
                            .wrapping_sub(quotient.wrapping_mul(p));
                        x[j] = reduced(x[j] + reduced(rest));
                    }
                }
            }
            Self::Words(field) => {
                let times = field.multiplier(field.residue(scalar));
                for (x, y) in pairs.flat_map(|(x, y)| x.iter_mut().zip(y)) {
                    *x = (field.add(&field.residue(*x), &times(field.residue(*y)))).lift();
                }
            }
        }
    }
}

fn paste_bits(words: &mut [u64], mut start: usize, other: &[u64], mut part: Range<usize>) {
    while !part.is_empty() {
        let count = part.len().min(64 - start % 64).min(64 - part.start % 64);
        let mask = u64::MAX >> (64 - count);
        let bits = other[part.start / 64] >> (part.start % 64) & mask;
        let word = &mut words[start / 64];
        *word = *word & !(mask << (start % 64)) | bits << (start % 64);
        (start, part.start) = (start + count, part.start + count);
    }
}
