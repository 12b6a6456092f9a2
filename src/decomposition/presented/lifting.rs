//! Orbits on the characters of an abelian normal subgroup, lifted one layer at a time.
//!
//! The extensions of `μ` through a layer of order `p^d` are an affine space, on which the stabiliser of `μ`
//! acts. So only the characters above one representative of each orbit are ever made.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::characters::{Orbit, evaluate};
use super::extensions::{ExtensionClasses, Point};
use crate::arithmetic::{inv_mod, lift_unit, mul_mod};
use crate::cyclotomic::AbelianField;
use crate::error::{Error, Result};
use crate::group::{PcSubgroup, Presented, Word};
use crate::policy::Limit;
use crate::runtime;

/// Lifts orbits in a group. Each gives a component, so they are subject to the same limit.
#[derive(Clone, Copy)]
pub struct Lifting<'a> {
    group: &'a Presented,
    limit: Limit,
}

impl<'a> Lifting<'a> {
    pub fn new(group: &'a Presented, limit: Limit) -> Self {
        Self { group, limit }
    }

    /// The orbits on the characters of `upper` that lie above the `orbits` of `lower`, whose rows it has.
    pub fn all(
        self,
        lower: &PcSubgroup,
        upper: &PcSubgroup,
        orbits: Vec<Orbit>,
    ) -> Result<Vec<Orbit>> {
        Ok(self.until(usize::MAX, lower, upper, orbits)?.1)
    }

    /// The same, but stops after a layer that has left `enough` orbits, and says how far it has come.
    pub fn until<'b>(
        self,
        enough: usize,
        lower: &PcSubgroup<'b>,
        upper: &PcSubgroup,
        mut orbits: Vec<Orbit>,
    ) -> Result<(PcSubgroup<'b>, Vec<Orbit>)> {
        let words = &self.group.words;
        // `upper` acts trivially, so its rows are left out.
        for orbit in &mut orbits {
            orbit
                .stabiliser
                .retain(|&s| !upper.has_depth(words.depth(s)));
        }
        let mut below = lower.clone();
        for layer in self.group.layers().iter().rev() {
            let Some(step) = LayerStep::new(&below, upper, layer) else {
                continue;
            };
            let count = AtomicU64::new(0);
            let note = || {
                let count = count.fetch_add(1, Relaxed) + 1;
                self.limit.check_components(count)
            };
            let parts = runtime::map(orbits.len(), |i| {
                if i % 4096 == 4095 {
                    runtime::progress("orbits lifted", i as u64, orbits.len() as u64);
                }
                step.extensions(&orbits[i], note)
            });
            orbits = runtime::with_capacity(parts.iter().flatten().map(Vec::len).sum());
            for part in parts {
                orbits.append(&mut part?);
            }
            below = step.above;
            if orbits.len() >= enough {
                break;
            }
        }
        let rest = upper.rows_above(&below);
        for orbit in orbits.iter_mut().filter(|_| !rest.is_empty()) {
            orbit.stabiliser.extend(&rest);
            orbit.stabiliser.sort_by_key(|&s| words.depth(s));
        }
        Ok((below, orbits))
    }
}

/// From `B` up to an `A` that is elementary abelian modulo `B`.
struct LayerStep<'a, 'b> {
    below: &'b PcSubgroup<'a>,
    above: PcSubgroup<'a>,
    p: u64,
    /// Those of the new rows `a_i`.
    depths: Vec<usize>,
    /// The coordinates of the `a_i^p`.
    powers: Vec<Word>,
}

/// `x ↦ shift + matrix · x`.
struct AffineMap {
    shift: Point,
    /// Row by row.
    matrix: Point,
}

impl<'a, 'b> LayerStep<'a, 'b> {
    fn new(below: &'b PcSubgroup<'a>, upper: &PcSubgroup, layer: &Range<usize>) -> Option<Self> {
        let is_new = |&depth: &usize| upper.has_depth(depth) && !below.has_depth(depth);
        let depths = Vec::from_iter(layer.clone().filter(is_new));
        let (words, rows) = (below.words(), depths.iter().map(|&depth| upper.row(depth)));
        let p = words.prime(*depths.first()?);
        Some(Self {
            below,
            above: below.with_rows(rows.clone()),
            p,
            powers: rows.map(|a| below.coordinates(words.pow(a, p))).collect(),
            depths,
        })
    }

    /// The values of one extension `ν₀` of `μ`, as logarithms modulo `m p`. The extension at the point `x`
    /// has `m x_i` more at `a_i`. If `p` is prime to `m`, then `ν₀` has order `m`.
    fn origin(&self, orbit: &Orbit) -> Vec<u64> {
        let (words, m, p) = (self.below.words(), orbit.order, self.p);
        let mut values = Vec::from_iter(orbit.values.iter().map(|value| value * p));
        for (&depth, &power) in self.depths.iter().zip(&self.powers) {
            let root = evaluate(words, &orbit.values, power, m);
            values[depth] = match m % p {
                0 => root,
                _ => p * mul_mod(root, inv_mod(p, m), m),
            };
        }
        values
    }

    /// How `s` moves the extensions, followed by a Galois automorphism that brings `μ` back; unless it is
    /// plain that it moves none.
    fn action(&self, orbit: &Orbit, origin: &[u64], z: Word, s: Word) -> Option<AffineMap> {
        let (words, m, p) = (self.below.words(), orbit.order, self.p);
        let rows = self.depths.iter().map(|&depth| self.above.row(depth));
        if (rows.clone().chain([z])).all(|a| words.commute_by_letters(a, s)) {
            return None;
        }
        let inverse = words.inv(s);
        let power = || orbit.at(self.below, words.conjugate(z, inverse));
        let unit = match m {
            ..=2 => 1,
            _ => lift_unit(inv_mod(power(), m), m, p),
        };
        let (mut shift, mut matrix) = (Point::new(), Point::new());
        for (a, &depth) in rows.zip(&self.depths) {
            let image = self.above.coordinates(words.conjugate(a, inverse));
            let value = mul_mod(unit, evaluate(words, origin, image, m * p), m * p);
            shift.push((value + m * p - origin[depth]) / m % p);
            let entry = |&column: &usize| mul_mod(unit, words.exponent(image, column), p);
            matrix.extend(self.depths.iter().map(entry));
        }
        Some(AffineMap { shift, matrix })
    }

    /// The orbits above one orbit. Each is announced to `note` first.
    fn extensions(&self, orbit: &Orbit, note: impl Fn() -> Result<()>) -> Result<Vec<Orbit>> {
        let (words, m, p) = (self.below.words(), orbit.order, self.p);
        let too_large = || Error::from("a character has an order beyond the limit of 2^40");
        (m.checked_mul(p).filter(|&modulus| modulus < 1 << 57)).ok_or_else(too_large)?;
        let origin = self.origin(orbit);
        let z = match m {
            ..=2 => Word::IDENTITY,
            _ => orbit.split(self.below, |_| ()),
        };
        let action = |&s: &Word| self.action(orbit, &origin, z, s);
        let maps = Vec::from_iter(orbit.stabiliser.iter().map(action));
        let classes =
            ExtensionClasses::new(p, m, self.depths.iter().map(|&depth| origin[depth] % p))?;
        let act = |i: usize, number: u32| match &maps[i] {
            None => number,
            Some(map) => classes.number(map.apply(&classes.point(number), p)),
        };

        let (mut met, mut found) = (runtime::filled(false, classes.count as usize), Vec::new());
        for number in 0..classes.count {
            if met[number as usize] {
                continue;
            }
            runtime::checkpoint();
            note()?;
            let (members, stabiliser) = words.orbit_and_stabiliser(&orbit.stabiliser, number, act);
            members
                .iter()
                .for_each(|&member| met[member as usize] = true);
            let (mut values, mut order) = (origin.clone(), m * p);
            for (&depth, x) in self.depths.iter().zip(classes.point(number)) {
                values[depth] = (values[depth] + m * x) % order;
            }
            if self.depths.iter().all(|&depth| values[depth] % p == 0) {
                values.iter_mut().for_each(|value| *value /= p);
                order = m;
            }
            if order > AbelianField::MAX_CONDUCTOR {
                return Err(too_large());
            }
            found.push(Orbit {
                order,
                values,
                stabiliser,
            });
        }
        Ok(found)
    }
}

impl AffineMap {
    fn apply(&self, x: &[u64], p: u64) -> Point {
        let rows = self.matrix.chunks(x.len()).zip(&self.shift);
        // A layer of more than one dimension has a prime below 2²⁶.
        let entry = |(row, shift): (&[u64], &u64)| {
            (shift + row.iter().zip(x).map(|(a, x)| a * x).sum::<u64>()) % p
        };
        rows.map(entry).collect()
    }
}
