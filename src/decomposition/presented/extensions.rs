//! The extensions of a character `μ` of order `m` through a layer of order `p^d`, up to Galois conjugacy.

use smallvec::SmallVec;

use crate::arithmetic::inv_mod;
use crate::error::{Result, refuse};

/// An orbit among so many takes some 2 GB.
const MAX_CLASSES: u32 = 1 << 26;

/// An extension, by what it adds to a fixed one `ν₀` at each of the `d` new rows.
pub type Point = SmallVec<[u64; 4]>;

/// The orbits on the extensions of `μ` of the Galois automorphisms that fix it, by number.
pub struct ExtensionClasses {
    p: u64,
    dimension: usize,
    action: GaloisAction,
    pub count: u32,
}

enum GaloisAction {
    Trivial,
    /// If `p` is prime to `m`. The last entry of a representative that is not zero is 1.
    Scalars,
    /// By the multiples of a vector, whose entry at this position is 1. That of a representative is 0.
    Translations(Point, usize),
}

impl ExtensionClasses {
    /// `residues` are those of the logarithms of `ν₀` modulo `p`. If `p` divides `m`, they are what the
    /// automorphism `ν ↦ ν^(1+m)` adds to a point.
    pub fn new(p: u64, m: u64, residues: impl Iterator<Item = u64>) -> Result<Self> {
        let mut vector = Point::from_iter(residues);
        let (dimension, points) = (vector.len(), u128::from(p).pow(vector.len() as u32));
        let (action, count) = match vector.iter().position(|&x| x != 0) {
            Some(position) => {
                let inverse = inv_mod(vector[position], p);
                vector.iter_mut().for_each(|x| *x = *x * inverse % p);
                (
                    GaloisAction::Translations(vector, position),
                    points / u128::from(p),
                )
            }
            None if p == 2 || m.is_multiple_of(p) => (GaloisAction::Trivial, points),
            None => (GaloisAction::Scalars, 1 + (points - 1) / u128::from(p - 1)),
        };
        if count > MAX_CLASSES.into() {
            refuse!(
                "a chief factor of order {p}^{dimension} exceeds the limit of 2^26 cyclic subgroups"
            );
        }
        Ok(Self {
            p,
            dimension,
            action,
            count: count as u32,
        })
    }

    pub fn point(&self, number: u32) -> Point {
        let (p, mut rest) = (self.p, u64::from(number));
        let mut skipped = None;
        match self.action {
            GaloisAction::Translations(_, position) => skipped = Some(position),
            GaloisAction::Scalars if rest > 0 => {
                let mut leader = 1;
                rest -= 1;
                while rest >= leader {
                    (rest, leader) = (rest - leader, leader * p);
                }
                rest += leader;
            }
            _ => {}
        }
        let entry = |i| match skipped == Some(i) {
            true => 0,
            false => {
                let digit = rest % p;
                rest /= p;
                digit
            }
        };
        (0..self.dimension).map(entry).collect()
    }

    pub fn number(&self, mut x: Point) -> u32 {
        let (p, mut before) = (self.p, 0);
        match &self.action {
            GaloisAction::Trivial => {}
            GaloisAction::Translations(vector, position) => {
                let multiple = p - x[*position];
                (x.iter_mut().zip(vector)).for_each(|(x, v)| *x = (*x + multiple * v) % p);
                x.remove(*position);
            }
            GaloisAction::Scalars => {
                let Some(last) = x.iter().rposition(|&x| x != 0) else {
                    return 0;
                };
                let inverse = inv_mod(x[last], p);
                x.truncate(last);
                x.iter_mut().for_each(|x| *x = *x * inverse % p);
                before = 1 + (p.pow(last as u32) - 1) / (p - 1);
            }
        }
        (before + x.iter().rev().fold(0, |number, x| number * p + x)) as u32
    }
}
