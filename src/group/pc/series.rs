//! Multiplication along a series of cyclic extensions, by one table for each.

use std::borrow::Cow;

use super::PcPresentation;
use super::radix::{Digit, Radix, places};
use crate::error::{Result, refuse};
use crate::group::Element;
use crate::runtime;

/// One cyclic extension `⟨g⟩·N` of the series.
///
/// As `g^e t · g^f u = g^(e+f) · t^(g^f) · u`, a table of the `t^(g^f)` reduces a product to one in
/// `N`. It is as long as the extension, so all tables together are linear in the order.
struct CyclicExtension {
    /// The exponent of `g`.
    place: Digit,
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

impl CyclicExtension {
    /// The entry of `moved` for `g^f t`, as `(e, t)` of the level below.
    #[inline]
    fn look_up(&self, position: u32, carry: bool) -> (u32, u32) {
        let entry = self.moved[(position + u32::from(carry) * self.carry_offset) as usize];
        (entry >> self.tail_bits, entry & ((1 << self.tail_bits) - 1))
    }
}

pub struct Series {
    /// The cyclic group at the bottom, which needs no table.
    bottom: Digit,
    /// From there up.
    levels: Vec<CyclicExtension>,
    /// The highest place so far.
    top: Digit,
}

impl Series {
    /// For a presentation that is well formed.
    pub fn new(presentation: &PcPresentation) -> Result<Self> {
        let places = places(&presentation.relative_orders);
        let bottom = places.last().copied().unwrap_or(Digit::new(1, 1));
        let mut series = Self {
            bottom,
            levels: Vec::new(),
            top: bottom,
        };
        for (i, relations) in presentation.relations.iter().enumerate().rev().skip(1) {
            let relations = Vec::from_iter(relations.iter().map(|&x| Element(x as u32)));
            let below = Radix(&places[i + 1..]);
            series.extend(places[i], below, relations[0], &relations[1..])?;
        }
        Ok(series)
    }

    pub fn order(&self) -> u32 {
        self.top.base * self.top.stride
    }

    /// Puts a generator on top that has the given `power` and conjugates the pcgs `below` to `images`.
    fn extend(
        &mut self,
        place: Digit,
        below: Radix,
        power: Element,
        images: &[Element],
    ) -> Result<()> {
        let automorphism = below.substitution(images, |x, y| self.mul(x, y));
        let tail_bits = self.top.stride.next_power_of_two().ilog2();
        let pack = |x: Element| {
            let (exponent, tail) = self.top.split(x.0);
            exponent << tail_bits | tail
        };
        let stride = place.stride as usize;
        let order = stride * place.base as usize;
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
                runtime::fill_rows(new, stride, |f, row| {
                    let source = &old[f * stride..][..stride];
                    for (entry, t) in row.iter_mut().zip(step.iter()) {
                        *entry = source[t.index()];
                    }
                });
            }
            known *= 2;
        }

        // Hölder's conditions for a cyclic extension.
        let apply = |x: Element| automorphism[x.index()];
        let respects = |x, y| apply(self.mul(x, y)) == self.mul(apply(x), apply(y));
        let by_power = |x| self.mul(self.inv(power), self.mul(x, power));
        let consistent = apply(power) == power
            && below.0.iter().zip(below.pcgs()).all(|(own, g)| {
                moved[order - stride + apply(g).index()] == pack(by_power(g))
                    && respects(Element((own.base - 1) * own.stride), g)
                    && below.pcgs().filter(|&h| h < g).all(|h| respects(h, g))
            });
        if !consistent {
            refuse!("the pc presentation is inconsistent");
        }
        self.levels.push(CyclicExtension {
            place,
            moved,
            carry_offset: carry_offset as u32,
            tail_bits,
        });
        self.top = place;
        Ok(())
    }

    #[inline]
    pub fn mul(&self, x: Element, Element(mut y): Element) -> Element {
        let (mut e, mut t) = self.top.split(x.0);
        let mut product = 0;
        for level in self.levels.iter().rev() {
            let place = &level.place;
            let (f, u) = place.split(y);
            product += place.add(e, f) * place.stride;
            (e, t) = level.look_up(y - u + t, e + f >= place.base);
            y = u;
        }
        Element(product + self.bottom.add(e, y))
    }

    /// Chooses the digits of `y` in turn so that those of `x · y` vanish.
    pub fn inv(&self, x: Element) -> Element {
        let (mut e, mut t) = self.top.split(x.0);
        let mut inverse = 0;
        for level in self.levels.iter().rev() {
            let head = level.place.negate(e) * level.place.stride;
            inverse += head;
            (e, t) = level.look_up(head + t, e != 0);
        }
        Element(inverse + self.bottom.negate(e))
    }
}
