//! Solvable groups, from a polycyclic presentation.

use std::borrow::Cow;

use super::{Conjugation, Element, Group, Memo, PARALLEL_ORDER};
use crate::arithmetic::integers::{gcd, inv_mod};
use crate::error::{Error, Result};
use crate::runtime;

/// Relations for generators `g_0, g_1, …`. The word `g_0^e_0 g_1^e_1 ⋯` is the element whose digits in
/// the radix of the relative orders are the `e_i`, most significant first.
#[derive(Clone, Debug)]
pub struct PcPresentation {
    /// They need not be prime.
    pub relative_orders: Vec<u64>,
    /// For each `i`: the power `g_i ^ relative order`, then the conjugates of `g_(i+1), g_(i+2), …` by `g_i`.
    pub relations: Vec<Vec<Element>>,
}

/// One cyclic extension `⟨g⟩·N` of the series.
///
/// As `g^e t · g^f u = g^(e+f) · t^(g^f) · u`, a table of the `t^(g^f)` reduces a product to one in
/// `N`. It is as long as the extension, so all tables together are linear in the order.
struct Level {
    relative_order: u32,
    /// The order of `N`.
    stride: u32,
    /// `⌈2⁶³ / stride⌉`, to divide by multiplying.
    reciprocal: u64,
    /// At `g^f t`: `t^(g^f)`, stored as split by the level below, which keeps a division out of the chain
    /// of look-ups.
    moved: Vec<u32>,
    /// So much further on in `moved` is the same, multiplied from the left by the power of `g` that lies
    /// in `N`. It is zero if that power is trivial.
    carry_offset: u32,
    /// How many low bits of an entry of `moved` hold its tail. With the leading exponent above them, it
    /// takes at most two bits more than the element.
    tail_bits: u32,
}

impl Level {
    /// `(e, t)` for the element `g^e t`.
    #[inline]
    fn split(&self, x: u32) -> (u32, u32) {
        let exponent = ((u128::from(self.reciprocal) * u128::from(2 * x)) >> 64) as u32;
        (exponent, x - exponent * self.stride)
    }

    /// The entry of `moved` for `g^f t`, as `(e, t)` of the level below.
    #[inline]
    fn look_up(&self, position: u32, carry: bool) -> (u32, u32) {
        let entry = self.moved[(position + u32::from(carry) * self.carry_offset) as usize];
        (entry >> self.tail_bits, entry & ((1 << self.tail_bits) - 1))
    }
}

pub struct PcGroup {
    /// From the bottom of the series up.
    levels: Vec<Level>,
    order: u32,
    generators: Vec<Element>,
    memo: Memo,
}

impl PcGroup {
    /// The tables take at most 16 bytes an element, and the search about as much again.
    pub const MAX_ORDER: u64 = 1 << 26;

    pub fn new(presentation: &PcPresentation) -> Result<Self> {
        let PcPresentation {
            relative_orders,
            relations,
        } = presentation;
        let order = relative_orders
            .iter()
            .fold(1u64, |order, &r| order.saturating_mul(r));
        if order > Self::MAX_ORDER {
            return Err(Error::limit(
                "the order of the group exceeds the limit of 2^26 for listing a solvable group",
            ));
        }
        if order == 0 || relations.len() != relative_orders.len() || relations.len() > 64 {
            return Err(Error::input("the pc presentation is malformed"));
        }
        runtime::within(order >= PARALLEL_ORDER, || Self::from_bottom(presentation))
    }

    fn from_bottom(presentation: &PcPresentation) -> Result<Self> {
        let PcPresentation {
            relative_orders,
            relations,
        } = presentation;
        let mut group = Self {
            levels: Vec::new(),
            order: 1,
            generators: Vec::new(),
            memo: Memo::default(),
        };
        for (&relative_order, relations) in relative_orders.iter().zip(relations).rev() {
            if relations.len() != group.levels.len() + 1
                || relations.iter().any(|x| x.0 >= group.order)
            {
                return Err(Error::input("the pc presentation is malformed"));
            }
            group.extend(relative_order as u32, relations[0], &relations[1..])?;
        }
        group.generators = group.few_generators();
        Ok(group)
    }

    /// The direct product of cyclic groups of these orders.
    pub fn abelian(orders: &[u64]) -> Result<Self> {
        let generator = |i: usize| {
            Element(
                orders[i + 1..]
                    .iter()
                    .fold(1, |n: u32, &r| n.wrapping_mul(r as u32)),
            )
        };
        let row = |i| {
            [Element::IDENTITY]
                .into_iter()
                .chain((i + 1..orders.len()).map(generator))
                .collect()
        };
        Self::new(&PcPresentation {
            relative_orders: orders.to_vec(),
            relations: (0..orders.len()).map(row).collect(),
        })
    }

    /// The inverse of [`Self::exponents`].
    pub fn with_exponents(&self, exponents: impl ExactSizeIterator<Item = u64>) -> Option<Element> {
        let complete = exponents.len() == self.levels.len();
        let digit = |(level, e): (&Level, u64)| {
            (e < level.relative_order.into()).then(|| e as u32 * level.stride)
        };
        self.levels
            .iter()
            .rev()
            .zip(exponents)
            .map(digit)
            .sum::<Option<u32>>()
            .filter(|_| complete)
            .map(Element)
    }

    #[inline]
    fn split(&self, x: Element) -> (u32, u32) {
        self.levels.last().map_or((0, 0), |top| top.split(x.0))
    }

    /// `g_0, g_1, …`.
    fn pcgs(&self) -> impl Iterator<Item = Element> + '_ {
        self.levels.iter().rev().map(|level| {
            Element(if level.relative_order > 1 {
                level.stride
            } else {
                0
            })
        })
    }

    /// The exponents of the normal form of `x`.
    pub fn exponents(&self, mut x: Element) -> impl Iterator<Item = u32> + '_ {
        self.levels.iter().rev().map(move |level| {
            let exponent;
            (exponent, x.0) = level.split(x.0);
            exponent
        })
    }

    /// A short generating list, since most work is repeated for each generator. The `g_i` are taken from
    /// the top until their powers and commutators have a leading digit 1 at every level. Random elements
    /// would be fewer still, but their powers jump about the tables and miss the cache.
    fn few_generators(&self) -> Vec<Element> {
        let levels: Vec<&Level> = self
            .levels
            .iter()
            .rev()
            .filter(|level| level.relative_order > 1)
            .collect();
        let mut leaders = vec![None; levels.len()];
        let mut generators = Vec::new();
        while let Some(first) = leaders.iter().position(Option::is_none) {
            let mut pending = vec![Element(levels[first].stride)];
            generators.push(pending[0]);
            while let Some(mut x) = pending.pop().filter(|_| leaders.contains(&None)) {
                for (depth, level) in levels.iter().enumerate() {
                    let (digit, radix) = (
                        u64::from(level.split(x.0).0),
                        u64::from(level.relative_order),
                    );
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

    /// The table of the map that takes the pcgs to `images`, and a normal form to the product of its letters'
    /// images. That is one product an entry, and none in the part of the series that stays fixed.
    fn substitution(&self, images: &[Element]) -> Vec<Element> {
        let mut table = runtime::tabulate(self.order as usize, |x| Element(x as u32));
        let from_bottom = self.levels.iter().zip(images.iter().rev());
        for (level, &image) in from_bottom.skip_while(|(level, image)| image.0 == level.stride) {
            let stride = level.stride as usize;
            let span = &mut table[..stride * level.relative_order as usize];
            runtime::fill_multiples(span, stride, image, |x, y| self.mul(x, y));
        }
        table
    }

    /// Puts a generator on top that has the given `power` and conjugates the pcgs to `images`.
    fn extend(&mut self, relative_order: u32, power: Element, images: &[Element]) -> Result<()> {
        let stride = self.order as usize;
        let automorphism = self.substitution(images);
        let below = self.levels.last();
        let tail_bits = below.map_or(0, |level| level.stride.next_power_of_two().ilog2());
        let pack = |x: Element| {
            let (exponent, tail) = below.map_or((0, 0), |level| level.split(x.0));
            exponent << tail_bits | tail
        };
        let order = stride * relative_order as usize;
        let carry_offset = if power == Element::IDENTITY { 0 } else { order };
        let mut moved = runtime::filled(0, order + carry_offset);
        runtime::fill(&mut moved[..stride], |t| pack(Element(t as u32)));
        if carry_offset > 0 {
            runtime::fill(&mut moved[order..][..stride], |t| {
                pack(self.mul(power, Element(t as u32)))
            });
        }
        // The entry for `g^(k+f) t` is that for `g^f t^(g^k)`, so the first `k` rows give as many again.
        let (mut known, mut step) = (stride, Cow::Borrowed(&automorphism));
        while known < order {
            if known > stride {
                step = Cow::Owned(runtime::tabulate(stride, |t| step[step[t].index()]));
            }
            for table in moved.chunks_mut(order) {
                let (old, new) = table[..order.min(2 * known)].split_at_mut(known);
                runtime::fill_rows(new, stride, |f, t| old[f * stride + step[t].index()]);
            }
            known *= 2;
        }

        // Hölder's conditions for a cyclic extension.
        let apply = |x: Element| automorphism[x.index()];
        let respects = |x, y| apply(self.mul(x, y)) == self.mul(apply(x), apply(y));
        let consistent = apply(power) == power
            && self.levels.iter().rev().zip(self.pcgs()).all(|(level, g)| {
                moved[order - stride + apply(g).index()] == pack(self.conjugate(g, power))
                    && respects(Element((level.relative_order - 1) * level.stride), g)
                    && self.pcgs().filter(|&h| h < g).all(|h| respects(h, g))
            });
        if !consistent {
            return Err(Error::input("the pc presentation is inconsistent"));
        }
        let reciprocal = (1u64 << 63).div_ceil(stride as u64);
        self.levels.push(Level {
            relative_order,
            stride: self.order,
            reciprocal,
            moved,
            carry_offset: carry_offset as u32,
            tail_bits,
        });
        self.order *= relative_order;
        Ok(())
    }
}

impl Group for PcGroup {
    fn order(&self) -> u64 {
        self.order.into()
    }

    fn memo(&self) -> &Memo {
        &self.memo
    }

    fn generators(&self) -> &[Element] {
        &self.generators
    }

    fn quick_conjugation(&self) -> Option<Conjugation> {
        let images = |&g| self.pcgs().map(|x| self.conjugate(x, g)).collect();
        let moving = (self.generators.iter().map(images))
            .filter(|images: &Vec<Element>| self.pcgs().ne(images.iter().copied()));
        Some(Conjugation::from_tables(
            moving.map(|images| self.substitution(&images)),
        ))
    }

    #[inline]
    fn mul(&self, x: Element, Element(mut y): Element) -> Element {
        let (mut e, mut t) = self.split(x);
        let mut product = 0;
        for level in self.levels.iter().rev() {
            let (f, u) = level.split(y);
            let carry = e + f >= level.relative_order;
            product += (e + f).min((e + f).wrapping_sub(level.relative_order)) * level.stride;
            (e, t) = level.look_up(y - u + t, carry);
            y = u;
        }
        Element(product)
    }

    /// Chooses the digits of `y` in turn so that those of `x · y` vanish.
    fn inv(&self, x: Element) -> Element {
        let (mut e, mut t) = self.split(x);
        let mut inverse = 0;
        for level in self.levels.iter().rev() {
            let head = (level.relative_order - e) * u32::from(e != 0) * level.stride;
            inverse += head;
            (e, t) = level.look_up(head + t, e != 0);
        }
        Element(inverse)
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

    #[test]
    fn inconsistent_relations_are_refused() {
        assert!(metacyclic(2, 7, 2, 0).is_err());
        assert!(metacyclic(2, 8, 7, 1).is_err());
        assert!(metacyclic(2, 8, 2, 0).is_err());
    }
}
