//! The numbering of normal forms: `g_0^e_0 g_1^e_1 ⋯` is the number with the digits `e_i`.

use crate::arithmetic::fill_multiples;
use crate::group::Element;
use crate::runtime;

/// One digit of a mixed radix.
#[derive(Clone, Copy)]
pub struct Digit {
    /// How many values the digit takes.
    pub base: u32,
    /// What a unit of it is worth.
    pub stride: u32,
    /// `⌈2⁶³ / stride⌉`, to divide by multiplying.
    reciprocal: u64,
}

impl Digit {
    pub fn new(base: u32, stride: u32) -> Self {
        let reciprocal = (1u64 << 63).div_ceil(stride.into());
        Self {
            base,
            stride,
            reciprocal,
        }
    }

    /// The digit and the rest of a number that has no higher digits.
    #[inline]
    pub fn split(&self, x: u32) -> (u32, u32) {
        let digit = ((u128::from(self.reciprocal) * u128::from(2 * x)) >> 64) as u32;
        (digit, x - digit * self.stride)
    }

    /// The sum of two digits, modulo the base.
    #[inline]
    pub fn add(&self, e: u32, f: u32) -> u32 {
        (e + f).min((e + f).wrapping_sub(self.base))
    }

    /// The digit that gives zero when it is added to `e`.
    #[inline]
    pub fn negate(&self, e: u32) -> u32 {
        (self.base - e) * u32::from(e != 0)
    }

    /// The element of the pcgs that this digit is the exponent of.
    pub fn generator(&self) -> Element {
        Element(if self.base > 1 { self.stride } else { 0 })
    }
}

/// The places for `g_0, g_1, …`, most significant first.
#[derive(Clone, Copy)]
pub struct Radix<'a>(pub &'a [Digit]);

/// The places for these relative orders, which are positive and have a product below 2³¹.
pub fn places(relative_orders: &[u64]) -> Vec<Digit> {
    let stride = |i: usize| relative_orders[i + 1..].iter().product::<u64>() as u32;
    (0..relative_orders.len())
        .map(|i| Digit::new(relative_orders[i] as u32, stride(i)))
        .collect()
}

impl<'a> Radix<'a> {
    pub fn order(self) -> u32 {
        self.0.first().map_or(1, |top| top.base * top.stride)
    }

    pub fn pcgs(self) -> impl Iterator<Item = Element> + 'a {
        self.0.iter().map(Digit::generator)
    }

    /// The table of the map that takes the pcgs to `images`, and a normal form to the product of its letters'
    /// images. That is one product an entry, and none in the part of the series that stays fixed.
    pub fn substitution(
        self,
        images: &[Element],
        mul: impl Fn(Element, Element) -> Element + Sync,
    ) -> Vec<Element> {
        let mut table = runtime::tabulate(self.order() as usize, |x| Element(x as u32));
        let from_bottom = self.0.iter().zip(images).rev();
        for (place, &image) in from_bottom.skip_while(|(place, image)| image.0 == place.stride) {
            let stride = place.stride as usize;
            let span = &mut table[..stride * place.base as usize];
            fill_multiples(span, stride, image, &mul);
        }
        table
    }
}
