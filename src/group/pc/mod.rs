//! Solvable groups, from a polycyclic presentation.

mod presentation;
mod radix;
mod series;

pub use self::presentation::PcPresentation;
use self::radix::{Digit, Radix, places};
use self::series::Series;
use super::{Conjugation, Element, Group, LARGE_ORDER, Memo};
use crate::arithmetic::{gcd, inv_mod};
use crate::error::{Result, refuse};
use crate::policy::LIMITS;
use crate::runtime;

/// Direct factors share their tables up to this order, at which those fill a core's first cache.
const SMALL_FACTOR: u128 = 1 << 12;

/// A direct product of groups with tables of their own. Those are as long as the sum of the orders, where
/// one series through the whole group would need the product.
pub struct PcGroup {
    places: Vec<Digit>,
    /// From the top down, each with the digit that holds its part of an element.
    factors: Vec<(Digit, Series)>,
    /// The factor that takes the rest, and in a small group the only one.
    last: Series,
    generators: Vec<Element>,
    memo: Memo,
}

impl PcGroup {
    pub fn new(presentation: &PcPresentation) -> Result<Self> {
        let limit = LIMITS.listed_solvable;
        if !limit.admits(presentation.order()) {
            refuse!(
                "the order of the group exceeds the limit of {limit} for listing a solvable group"
            );
        }
        presentation.check()?;
        Self::in_factors(presentation, SMALL_FACTOR)
    }

    fn in_factors(presentation: &PcPresentation, small: u128) -> Result<Self> {
        let (mut factors, mut stride) = (Vec::new(), presentation.order() as u32);
        for factor in presentation.direct_factors(small) {
            let series = runtime::with_threads(factor.order() >= LARGE_ORDER.into(), || {
                Series::new(&factor)
            })?;
            stride /= series.order();
            factors.push((Digit::new(series.order(), stride), series));
        }
        let (_, last) = factors.pop().expect("a group has a factor");
        let mut group = Self {
            places: places(&presentation.relative_orders),
            factors,
            last,
            generators: Vec::new(),
            memo: Memo::default(),
        };
        group.generators = group.few_generators();
        Ok(group)
    }

    /// The direct product of cyclic groups of these orders.
    pub fn abelian(orders: &[u64]) -> Result<Self> {
        let generator =
            |i: usize| (orders[i + 1..].iter()).fold(1, |n: u128, &r| n.wrapping_mul(r.into()));
        let row = |i| Vec::from_iter([0].into_iter().chain((i + 1..orders.len()).map(generator)));
        Self::new(&PcPresentation {
            relative_orders: orders.to_vec(),
            relations: (0..orders.len()).map(row).collect(),
        })
    }

    /// The inverse of [`Self::exponents`].
    pub fn with_exponents(&self, exponents: impl ExactSizeIterator<Item = u64>) -> Option<Element> {
        let complete = exponents.len() == self.places.len();
        let digit =
            |(place, e): (&Digit, u64)| (e < place.base.into()).then(|| e as u32 * place.stride);
        let number: Option<u32> = self.places.iter().zip(exponents).map(digit).sum();
        number.filter(|_| complete).map(Element)
    }

    /// The exponents of the normal form of `x`.
    pub fn exponents(&self, mut x: Element) -> impl Iterator<Item = u32> + '_ {
        self.places.iter().map(move |place| {
            let exponent;
            (exponent, x.0) = place.split(x.0);
            exponent
        })
    }

    /// A short generating list, since most work is repeated for each generator. The `g_i` are taken from
    /// the top until their powers and commutators have a leading digit 1 at every level. Random elements
    /// would be fewer still, but their powers jump about the tables and miss the cache.
    fn few_generators(&self) -> Vec<Element> {
        let levels = Vec::from_iter(self.places.iter().filter(|place| place.base > 1));
        let mut leaders = vec![None; levels.len()];
        let mut generators = Vec::new();
        while let Some(first) = leaders.iter().position(Option::is_none) {
            let mut pending = vec![Element(levels[first].stride)];
            generators.push(pending[0]);
            while let Some(mut x) = pending.pop().filter(|_| leaders.contains(&None)) {
                for (depth, level) in levels.iter().enumerate() {
                    let (digit, radix) = (u64::from(level.split(x.0).0), u64::from(level.base));
                    match leaders[depth] {
                        _ if digit == 0 => {}
                        Some(leader) => x = self.mul(self.pow(leader, radix - digit), x),
                        None => {
                            if gcd(digit, radix) == 1 {
                                pending.extend(
                                    leaders.iter().flatten().map(|&y| self.commutator(x, y)),
                                );
                                pending.push(self.pow(x, radix));
                                leaders[depth] = Some(self.pow(x, inv_mod(digit, radix)));
                            }
                            break;
                        }
                    }
                }
            }
        }
        generators
    }
}

impl Group for PcGroup {
    fn order(&self) -> u64 {
        Radix(&self.places).order().into()
    }

    fn memo(&self) -> &Memo {
        &self.memo
    }

    fn generators(&self) -> &[Element] {
        &self.generators
    }

    fn quick_conjugation(&self) -> Option<Conjugation> {
        let radix = Radix(&self.places);
        let images = |&g| radix.pcgs().map(|x| self.conjugate(x, g)).collect();
        let moving = (self.generators.iter().map(images))
            .filter(|images: &Vec<Element>| radix.pcgs().ne(images.iter().copied()));
        Some(Conjugation::from_tables(moving.map(|images| {
            radix.substitution(&images, |x, y| self.mul(x, y))
        })))
    }

    #[inline]
    fn mul(&self, mut x: Element, mut y: Element) -> Element {
        let mut product = 0;
        for (place, series) in &self.factors {
            let (a, b);
            ((a, x.0), (b, y.0)) = (place.split(x.0), place.split(y.0));
            product += series.mul(Element(a), Element(b)).0 * place.stride;
        }
        Element(product + self.last.mul(x, y).0)
    }

    fn inv(&self, mut x: Element) -> Element {
        let mut inverse = 0;
        for (place, series) in &self.factors {
            let a;
            (a, x.0) = place.split(x.0);
            inverse += series.inv(Element(a)).0 * place.stride;
        }
        Element(inverse + self.last.inv(x).0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::examples::{assert_group_laws, metacyclic};

    #[test]
    fn composite_relative_orders_give_a_group() {
        let group = metacyclic(6, 36, 7, 6).unwrap();
        assert_eq!(group.order(), 216);
        assert_group_laws(&group);
    }

    #[test]
    fn substitution_gives_the_tables_that_products_give() {
        for group in [
            metacyclic(6, 36, 7, 6),
            metacyclic(4, 5, 2, 0),
            PcGroup::abelian(&[4, 6]),
        ] {
            let group: &dyn Group = &group.unwrap();
            let plain = Conjugation::by(group, group.generators());
            assert!((group.elements()).all(|x| group.conjugation().images(x).eq(plain.images(x))));
        }
    }

    /// `S_3 × Q_8 × C_5`; with a `twist` of 1, the square of the first generator is the last.
    fn three_factors(twist: u128) -> PcPresentation {
        let rows: [&[u128]; 5] = [
            &[twist, 80, 20, 5, 1],
            &[0, 20, 5, 1],
            &[10, 15, 1],
            &[0, 1],
            &[0],
        ];
        PcPresentation {
            relative_orders: vec![2, 3, 2, 4, 5],
            relations: Vec::from(rows.map(<[_]>::to_vec)),
        }
    }

    #[test]
    fn direct_factors_multiply_as_the_whole_series_does() {
        for (twist, small, count) in [(0, 1, 3), (0, 48, 2), (1, 1, 1)] {
            let presentation = three_factors(twist);
            let whole = PcGroup::in_factors(&presentation, 240).unwrap();
            let split = PcGroup::in_factors(&presentation, small).unwrap();
            assert_eq!(
                (whole.factors.len() + 1, split.factors.len() + 1),
                (1, count)
            );
            for x in (0..240).map(Element) {
                assert_eq!(split.inv(x), whole.inv(x));
                assert!(
                    (0..240)
                        .map(Element)
                        .all(|y| split.mul(x, y) == whole.mul(x, y))
                );
            }
        }
    }

    #[test]
    fn an_inconsistent_factor_is_refused() {
        let mut presentation = three_factors(0);
        presentation.relations[2][0] = 5;
        assert_eq!(presentation.direct_factors(1).len(), 3);
        assert!(PcGroup::in_factors(&presentation, 1).is_err());
    }

    #[test]
    fn inconsistent_relations_are_refused() {
        assert!(metacyclic(2, 7, 2, 0).is_err());
        assert!(metacyclic(2, 8, 7, 1).is_err());
        assert!(metacyclic(2, 8, 2, 0).is_err());
    }
}
