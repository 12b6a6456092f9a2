//! The bounds on the local indices of one character.

use serde::{Deserialize, Serialize};

use super::interval::Interval;
use super::table::CharacterTable;
use crate::arithmetic::lcm;
use crate::cyclotomic::{AbelianField, Prime};
use crate::error::{Error, Result};

/// All places above one prime, which share their local index (Benard and Schacher 1972).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Place {
    pub prime: Prime,
    pub index: Interval,
    /// Sentences that together prove the bounds.
    #[serde(skip_deserializing)]
    pub reasons: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct Bounds {
    pub centre: AbelianField,
    /// The index is 1 at any prime that is not here.
    pub places: Vec<Place>,
}

fn contradiction() -> Error {
    Error::from(
        "two bounds on a Schur index contradict each other, so the table or a fusion is wrong",
    )
}

impl Bounds {
    /// For data from outside.
    pub fn checked(centre: AbelianField, places: Vec<Place>) -> Result<Self> {
        let is_possible = |Place { prime, index, .. }: &Place| {
            let exponent = match *prime {
                Prime::Finite(p @ 3..=CharacterTable::MAX_ELEMENT_ORDER) => p - 1,
                Prime::Finite(2) | Prime::Infinite => 2,
                Prime::Finite(_) => 1,
            };
            exponent.is_multiple_of(index.upper) && index.upper.is_multiple_of(index.lower)
        };
        match places.iter().all(is_possible) && places.is_sorted_by(|a, b| a.prime < b.prime) {
            true => Ok(Self { centre, places }),
            false => Err("these are no local indices at ascending primes".into()),
        }
    }

    pub fn at(&self, prime: Prime) -> Interval {
        let place = self.places.iter().find(|place| place.prime == prime);
        place.map_or(Interval::ONE, |place| place.index)
    }

    /// A multiple of the Schur index.
    pub fn multiple(&self) -> u64 {
        self.places.iter().map(|at| at.index.upper).fold(1, lcm)
    }

    /// The finite primes at which the index is not known yet.
    pub fn open_primes(&self) -> impl Iterator<Item = u64> + '_ {
        self.places.iter().filter_map(|place| match place.prime {
            Prime::Finite(p) if !place.index.is_decided() => Some(p),
            _ => None,
        })
    }

    /// Takes in that the index at `prime` lies in `index`, and says whether that is news.
    pub(super) fn narrow(
        &mut self,
        prime: Prime,
        index: Interval,
        reason: impl FnOnce() -> String,
    ) -> Result<bool> {
        let known = self.at(prime);
        let index = known.meet(index).ok_or_else(contradiction)?;
        let place = (self.places.iter_mut()).find(|place| place.prime == prime && index != known);
        let Some(place) = place else { return Ok(false) };
        place.index = index;
        place.reasons.push(reason());
        Ok(true)
    }

    /// The open primes with an odd number of places above them, and whether an odd number of those
    /// must ramify. The ramified places are even in number; see [`BrauerClass::obeys_reciprocity`].
    ///
    /// [`BrauerClass::obeys_reciprocity`]: crate::cyclotomic::BrauerClass::obeys_reciprocity
    fn reciprocity(&self) -> (Vec<Prime>, bool) {
        let is_odd = |prime| self.centre.degree() / self.centre.local_degree(prime) % 2 == 1;
        let odd = (self.places.iter()).filter(|place| place.index.upper > 1 && is_odd(place.prime));
        let (ramified, open): (Vec<&Place>, _) = odd.partition(|place| place.index.lower > 1);
        let primes = open.iter().map(|place| place.prime).collect();
        (primes, ramified.len() % 2 == 1)
    }

    /// Decides the last open prime with an odd number of places. Its index divides 2, since a larger
    /// one puts roots of unity into the centre that make the number even.
    pub(super) fn reciprocate(&mut self) -> Result<()> {
        let (open, ramifies) = self.reciprocity();
        match open[..] {
            [] if ramifies => Err(contradiction()),
            [last] => {
                let reason = || {
                    let parity = if ramifies { "odd" } else { "even" };
                    format!(
                        "The invariants sum to zero (Hasse). The places above this prime are odd \
                         in number, and the other ramified places are {parity} in number."
                    )
                };
                let index = Interval::exactly(1 + u64::from(ramifies));
                self.narrow(last, index, reason).map(drop)
            }
            _ => Ok(()),
        }
    }

    /// The bounds over the compositum with `field`, and those on the Schur index there. That is the
    /// least common multiple of the local indices, and even if reciprocity makes some open prime ramify.
    pub fn over(&self, field: &AbelianField) -> Result<(Self, Interval)> {
        let centre = self.centre.compositum(field)?;
        let degree = |prime| centre.local_degree(prime) / self.centre.local_degree(prime);
        let mut places = self.places.clone();
        let mut global = Interval::ONE;
        for place in places.iter_mut().filter(|place| place.index.upper > 1) {
            let degree = degree(place.prime);
            if place.index.times(degree) != place.index {
                place.reasons.push(format!(
                    "So over the field of values the index {}. The given field extends the \
                     completion by the degree {degree}, which multiplies the invariant.",
                    place.index
                ));
                place.index = place.index.times(degree);
            }
            global.lower = lcm(global.lower, place.index.lower);
            global.upper = lcm(global.upper, place.index.upper);
        }
        let (open, ramifies) = self.reciprocity();
        if ramifies && global.lower % 2 == 1 && open.iter().all(|&prime| degree(prime) % 2 == 1) {
            global.lower *= 2;
            for place in places.iter_mut().filter(|at| open.contains(&at.prime)) {
                place.reasons.push(
                    "The invariants sum to zero (Hasse), so one of the open primes with an odd \
                     number of places ramifies, and the Schur index is even."
                        .into(),
                );
            }
        }
        Ok((Self { centre, places }, global))
    }
}
