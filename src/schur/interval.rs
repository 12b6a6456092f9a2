//! What is known of the order of an element of `Q/Z`.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::arithmetic::{gcd, lcm, prime_part, primes};

/// The multiples of `lower` that divide `upper`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Interval {
    pub lower: u64,
    pub upper: u64,
}

impl Interval {
    pub const ONE: Self = Self::exactly(1);

    pub const fn exactly(order: u64) -> Self {
        Self {
            lower: order,
            upper: order,
        }
    }

    pub const fn dividing(upper: u64) -> Self {
        Self { lower: 1, upper }
    }

    pub fn is_decided(self) -> bool {
        self.lower == self.upper
    }

    /// What both say, or `None` if they contradict each other.
    pub fn meet(self, other: Self) -> Option<Self> {
        let (lower, upper) = (lcm(self.lower, other.lower), gcd(self.upper, other.upper));
        upper.is_multiple_of(lower).then_some(Self { lower, upper })
    }

    /// From the order of `x` to that of `kx`.
    pub fn times(self, k: u64) -> Self {
        Self {
            lower: self.lower / gcd(self.lower, k),
            upper: self.upper / gcd(self.upper, k),
        }
    }

    /// From the order of `kx` to that of `x`. At a prime that divides the former, nothing was lost.
    pub fn divided_by(self, k: u64) -> Self {
        Self {
            lower: self.lower
                * primes(self.lower)
                    .map(|q| prime_part(k, q))
                    .product::<u64>(),
            upper: self.upper * k,
        }
    }

    /// From the orders of `x` and `y` to that of `x + y`. At each prime the larger order prevails; equal
    /// ones may cancel, and powers of 2 must.
    pub fn plus(self, other: Self) -> Self {
        let mut sum = Self::dividing(lcm(self.upper, other.upper));
        for q in primes(lcm(self.lower, other.lower)) {
            let (x, y) = (self.part(q), other.part(q));
            if x.lower > y.upper || y.lower > x.upper {
                sum.lower *= x.lower.max(y.lower);
            } else if q == 2 && x == y && x.is_decided() {
                sum.upper /= 2;
            }
        }
        sum
    }

    fn part(self, q: u64) -> Self {
        Self {
            lower: prime_part(self.lower, q),
            upper: prime_part(self.upper, q),
        }
    }
}

/// To follow the words "its index".
impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.lower, self.upper) {
            (lower, upper) if lower == upper => write!(f, "is {lower}"),
            (1, upper) => write!(f, "divides {upper}"),
            (lower, upper) => write!(f, "is a multiple of {lower} that divides {upper}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::divisors;

    const N: u64 = 72;

    fn order(x: u64) -> u64 {
        N / gcd(x, N)
    }

    /// Every interval within the divisors of `N` that holds the order of `x/N`.
    fn around(x: u64) -> impl Iterator<Item = Interval> {
        divisors(order(x)).into_iter().flat_map(move |lower| {
            let factors = divisors(N / order(x)).into_iter();
            factors.map(move |k| Interval {
                lower,
                upper: k * order(x),
            })
        })
    }

    fn holds(interval: Interval, x: u64) -> bool {
        interval.meet(Interval::exactly(order(x))).is_some()
    }

    #[test]
    fn no_rule_loses_the_true_order() {
        for (x, y) in (0..N).flat_map(|x| (1..=N).map(move |y| (x, y))) {
            assert!(around(x).all(|a| holds(a.times(y), x * y)));
            assert!(around(x * y).all(|a| holds(a.divided_by(y), x)));
            assert!(around(x).all(|a| around(y).all(|b| holds(a.plus(b), x + y))));
        }
    }

    #[test]
    fn exact_orders_stay_exact_where_they_can() {
        let exactly = Interval::exactly;
        assert_eq!(exactly(2).plus(exactly(2)), Interval::ONE);
        assert_eq!(exactly(4).plus(exactly(6)), exactly(12));
        assert_eq!(exactly(2).divided_by(2), exactly(4));
        assert_eq!(exactly(2).meet(exactly(3)), None);
    }
}
