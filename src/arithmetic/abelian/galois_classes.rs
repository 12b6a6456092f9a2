//! One character of each Galois class of an abelian group, by number.

use std::cmp::Ordering;
use std::iter;

use super::kernels::Vector;
use crate::arithmetic::integers::PrimePower;

/// Each is made when it is asked for, as a list of them could outgrow the group.
pub struct GaloisClasses<'a> {
    /// A class is one class of each Sylow subgroup; the first varies fastest.
    sylows: Vec<Vec<Family<'a>>>,
}

/// The characters of a `p`-group that have this `order`, and first reach it at the coordinate `leader`.
struct Family<'a> {
    factors: &'a [PrimePower],
    order: u64,
    leader: usize,
    /// How many classes come before the family, and before the next.
    start: usize,
    end: usize,
}

impl<'a> GaloisClasses<'a> {
    /// For the group whose Sylow subgroups have these cyclic factors.
    pub(super) fn new(sylows: impl Iterator<Item = &'a [PrimePower]>) -> Self {
        let sylows = sylows.map(families).collect();
        Self { sylows }
    }

    pub fn count(&self) -> usize {
        self.sylows.iter().map(|sylow| total(sylow)).product()
    }

    pub fn get(&self, mut number: usize) -> Vector {
        let rank = self.sylows.iter().map(|sylow| sylow[0].factors.len());
        let mut character = Vector::with_capacity(rank.sum());
        for sylow in &self.sylows {
            let own = number % total(sylow);
            number /= total(sylow);
            let family = &sylow[sylow.partition_point(|family| family.end <= own)];
            character.extend(family.member(own - family.start));
        }
        character
    }
}

impl Family<'_> {
    /// How many values each coordinate takes.
    fn choices(&self) -> impl Iterator<Item = u64> {
        (self.factors.iter().enumerate()).map(|(i, factor)| match i.cmp(&self.leader) {
            Ordering::Less => factor.power.min(self.order / factor.prime),
            Ordering::Equal => 1,
            Ordering::Greater => factor.power.min(self.order),
        })
    }

    fn member(&self, number: usize) -> impl Iterator<Item = u64> {
        let mut rest = number as u64;
        let coordinates = self.factors.iter().zip(self.choices()).enumerate();
        coordinates.map(move |(i, (factor, choices))| {
            if i == self.leader {
                return factor.power / self.order % factor.power;
            }
            let digit = rest % choices;
            rest /= choices;
            digit * (factor.power / choices)
        })
    }
}

/// By ascending order, from the trivial character.
fn families(factors: &[PrimePower]) -> Vec<Family<'_>> {
    let leaders = |order| {
        let long_enough = move |&i: &usize| factors[i].power >= order;
        (0..factors.len())
            .filter(long_enough)
            .map(move |i| (order, i))
    };
    let mut families = Vec::new();
    for (order, leader) in iter::once((1, 0)).chain(element_orders(factors).flat_map(leaders)) {
        let start = total(&families);
        let mut family = Family {
            factors,
            order,
            leader,
            start,
            end: start,
        };
        family.end += family.choices().product::<u64>() as usize;
        families.push(family);
    }
    families
}

fn total(families: &[Family]) -> usize {
    families.last().map_or(0, |family| family.end)
}

/// The orders above 1 of the elements of an abelian `p`-group.
pub(super) fn element_orders(factors: &[PrimePower]) -> impl Iterator<Item = u64> {
    let prime = factors[0].prime;
    let exponent = factors.iter().map(|f| f.power).max().unwrap_or(1);
    (1..=exponent.ilog(prime)).map(move |k| prime.pow(k))
}
