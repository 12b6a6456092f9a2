//! Multiplication of normal words, by collection from the left.

use crate::arithmetic::power;
use crate::error::{Result, refuse};
use crate::group::{Element, PcPresentation};
use crate::policy::LIMITS;
use crate::runtime;

/// The normal word `g_0^e_0 g_1^e_1 ⋯`, with a field of bits for each exponent and `e_0` lowest. So it is
/// also the product, from the lowest bit up, of a `g_i^(2^k)` for each bit that is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Word(pub(super) u128);

impl Word {
    pub const IDENTITY: Self = Self(0);
}

/// A generator `g` of the presentation.
struct Letter {
    prime: u64,
    /// Its lowest bit.
    shift: u32,
    /// Its bits, and those of all later generators.
    own: u128,
    later: u128,
    /// The bits of the generators that do not commute with it.
    clashes: u128,
    /// `g^prime`.
    power: Word,
    /// The order of the subgroup that the later generators span.
    stride: u128,
}

impl Letter {
    #[inline]
    fn exponent(&self, x: u128) -> u64 {
        ((x & self.own) >> self.shift) as u64
    }
}

/// A polycyclic presentation with prime relative orders. The *depth* of `g_i` is `i`.
pub struct Collector {
    letters: Vec<Letter>,
    /// For each bit, the depth that it belongs to.
    depths: Vec<u8>,
    /// For bits `a < b` that clash, the conjugate of `b` by `a`, in row `a`.
    conjugates: Vec<Word>,
}

fn bits(mut x: u128) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (x != 0).then(|| x.trailing_zeros() as usize);
        x &= x.wrapping_sub(1);
        bit
    })
}

impl Collector {
    /// The group with these relative orders, whose product is within the limit. `relation(_, i, i)` is the
    /// power of `g_i`, and `relation(_, i, j)` the conjugate of `g_j` by `g_i`; it may spell words in the
    /// collector that it is given, but not multiply them.
    pub(super) fn new(primes: &[u64], relation: impl Fn(&Self, usize, usize) -> Word) -> Self {
        let mut words = Self::elementary(primes);
        let width = words.depths.len();
        words.conjugates = vec![Word::IDENTITY; width * width];
        for i in (0..primes.len()).rev() {
            runtime::checkpoint();
            words.letters[i].power = relation(&words, i, i);
            let first = words.letters[i].shift as usize;
            for j in i + 1..primes.len() {
                let mut image = relation(&words, i, j);
                if image == words.generator(j) {
                    continue;
                }
                words.letters[i].clashes |= words.letters[j].own;
                words.letters[j].clashes |= words.letters[i].own;
                for (k, b) in bits(words.letters[j].own).enumerate() {
                    if k > 0 {
                        image = words.mul(image, image);
                    }
                    words.conjugates[first * width + b] = image;
                }
            }
            let &Letter { own, clashes, .. } = &words.letters[i];
            for a in bits(own).skip(1) {
                for b in bits(clashes) {
                    let once = words.conjugates[(a - 1) * width + b];
                    words.conjugates[a * width + b] = Word(words.moved(once.0, a - 1, clashes));
                }
            }
        }
        words
    }

    /// The layout of the words, with all relations trivial.
    fn elementary(primes: &[u64]) -> Self {
        let (mut depths, mut stride) = (Vec::new(), 1);
        let letter = |(depth, &prime): (usize, &u64)| {
            let shift = depths.len() as u32;
            depths.extend((0..=(prime - 1).ilog2()).map(|_| depth as u8));
            let later = u128::MAX << depths.len();
            Letter {
                prime,
                shift,
                own: u128::MAX << shift & !later,
                later,
                clashes: 0,
                power: Word::IDENTITY,
                stride: 0,
            }
        };
        let mut letters = Vec::from_iter(primes.iter().enumerate().map(letter));
        for letter in letters.iter_mut().rev() {
            letter.stride = stride;
            stride *= u128::from(letter.prime);
        }
        Self {
            letters,
            depths,
            conjugates: Vec::new(),
        }
    }

    /// The group of a presentation that is not trusted.
    pub fn checked(presentation: &PcPresentation) -> Result<Self> {
        let primes = &presentation.relative_orders;
        let relations = &presentation.relations;
        let limit = LIMITS.presented;
        if !limit.admits(presentation.order()) || primes.iter().any(|&p| p > u32::MAX.into()) {
            refuse!(
                "the limits of a solvable group are an order of {limit} and prime divisors of 2^32"
            );
        }
        presentation.check()?;
        if !primes.iter().all(|&p| primal_check::miller_rabin(p)) {
            refuse!("a relative order is not prime");
        }
        let words = Self::new(primes, |words, i, j| words.with_number(relations[i][j - i]));
        if !words.is_consistent() {
            refuse!("the pc presentation is inconsistent");
        }
        Ok(words)
    }

    /// Whether each overlap of two relations collects to one word either way.
    fn is_consistent(&self) -> bool {
        let associates = |x, y, z| self.mul(self.mul(x, y), z) == self.mul(x, self.mul(y, z));
        let last_power = |i: usize| self.letter(i, self.prime(i) - 1);
        let g = |i| self.generator(i);
        (0..self.length()).rev().all(|i| {
            associates(g(i), last_power(i), g(i))
                && (i + 1..self.length()).all(|j| {
                    runtime::checkpoint();
                    associates(g(j), last_power(i), g(i))
                        && associates(last_power(j), g(j), g(i))
                        && (j + 1..self.length()).all(|k| associates(g(k), g(j), g(i)))
                })
        })
    }

    /// The number of generators.
    pub fn length(&self) -> usize {
        self.letters.len()
    }

    pub fn order(&self) -> u128 {
        (self.letters.first()).map_or(1, |top| top.stride * u128::from(top.prime))
    }

    pub fn prime(&self, depth: usize) -> u64 {
        self.letters[depth].prime
    }

    pub fn primes(&self) -> impl Iterator<Item = u64> {
        self.letters.iter().map(|letter| letter.prime)
    }

    pub fn generator(&self, depth: usize) -> Word {
        self.letter(depth, 1)
    }

    pub fn pcgs(&self) -> impl DoubleEndedIterator<Item = Word> {
        (0..self.length()).map(|depth| self.generator(depth))
    }

    /// `g_depth ^ exponent`, for an exponent below the relative order.
    #[inline]
    pub fn letter(&self, depth: usize, exponent: u64) -> Word {
        Word(u128::from(exponent) << self.letters[depth].shift)
    }

    /// The word with these exponents at distinct depths.
    pub fn spell(&self, letters: impl Iterator<Item = (usize, u64)>) -> Word {
        Word(letters.fold(0, |x, (depth, e)| x | self.letter(depth, e).0))
    }

    /// All words whose letters have these ascending `depths`, the identity first.
    pub(super) fn all_on(&self, depths: impl Iterator<Item = usize>) -> impl Iterator<Item = Word> {
        let depths = Vec::from_iter(depths);
        std::iter::successors(Some(Word::IDENTITY), move |&x| {
            let last = *(depths.iter()).rfind(|&&d| self.exponent(x, d) + 1 < self.prime(d))?;
            let letter = self.letter(last, self.exponent(x, last) + 1);
            Some(Word(self.head(x, last).0 | letter.0))
        })
    }

    /// The depth and the exponent of the first letter.
    #[inline]
    pub fn leading(&self, x: Word) -> Option<(usize, u64)> {
        let depth = usize::from(*self.depths.get(x.0.trailing_zeros() as usize)?);
        Some((depth, self.letters[depth].exponent(x.0)))
    }

    /// The depth of the first letter, or the length for the identity.
    #[inline]
    pub fn depth(&self, x: Word) -> usize {
        self.leading(x).map_or(self.length(), |letter| letter.0)
    }

    /// The depths at which the exponent is not zero, with the exponents.
    #[inline]
    pub fn letters(&self, mut x: Word) -> impl Iterator<Item = (usize, u64)> {
        std::iter::from_fn(move || {
            let letter = self.leading(x)?;
            x.0 &= self.letters[letter.0].later;
            Some(letter)
        })
    }

    pub fn exponent(&self, x: Word, depth: usize) -> u64 {
        self.letters[depth].exponent(x.0)
    }

    pub fn exponents(&self, x: Word) -> impl Iterator<Item = u64> {
        self.letters.iter().map(move |letter| letter.exponent(x.0))
    }

    /// The inverse of [`Self::exponents`].
    pub fn with_exponents(&self, exponents: &[u32]) -> Option<Word> {
        let letters = exponents.iter().map(|&e| u64::from(e)).enumerate();
        let fits = exponents.len() == self.length()
            && letters.clone().all(|(depth, e)| e < self.prime(depth));
        fits.then(|| self.spell(letters))
    }

    /// The bits of the exponent at `depth`.
    pub(super) fn mask(&self, depth: usize) -> u128 {
        self.letters[depth].own
    }

    /// The letters of `x` that come before `depth`.
    pub(super) fn head(&self, x: Word, depth: usize) -> Word {
        (self.letters.get(depth)).map_or(x, |letter| Word(x.0 & !(letter.own | letter.later)))
    }

    /// The number whose digits are the exponents, most significant first.
    fn number(&self, x: Word) -> u128 {
        let worth = |(depth, e): (usize, u64)| self.letters[depth].stride * u128::from(e);
        self.letters(x).map(worth).sum()
    }

    /// `x` in the group of [`Self::presentation`], once that is listed.
    pub fn element(&self, x: Word) -> Element {
        Element(self.number(x) as u32)
    }

    /// The word that a presentation gives by this number.
    pub fn with_number(&self, number: u128) -> Word {
        let digit = |letter: &Letter| (number / letter.stride % u128::from(letter.prime)) as u64;
        self.spell(self.letters.iter().map(digit).enumerate())
    }

    pub fn presentation(&self) -> PcPresentation {
        let row = |(i, g): (usize, &Letter)| {
            let conjugate = |x: Word| Word(self.moved(x.0, g.shift as usize, g.clashes));
            let relations = [g.power]
                .into_iter()
                .chain(self.pcgs().skip(i + 1).map(conjugate));
            relations.map(|x| self.number(x)).collect()
        };
        PcPresentation {
            relative_orders: self.primes().collect(),
            relations: self.letters.iter().enumerate().map(row).collect(),
        }
    }

    /// The conjugate of `tail` by the earlier bit `a`, whose generator has these `clashes`.
    fn moved(&self, tail: u128, a: usize, clashes: u128) -> u128 {
        let moving = tail & clashes;
        let fixed = moving.wrapping_sub(1) & !moving;
        let row = &self.conjugates[a * self.depths.len()..];
        let image = |b: usize| match clashes >> b & 1 {
            0 => Word(1 << b),
            _ => row[b],
        };
        (bits(tail & !fixed).fold(Word(tail & fixed), |x, b| self.mul(x, image(b)))).0
    }

    /// `x g^exponent`.
    #[inline]
    fn times_letter(&self, x: u128, g: &Letter, exponent: u64) -> u128 {
        let mut tail = x & g.later;
        if tail & g.clashes != 0 {
            for k in bits(exponent.into()) {
                tail = self.moved(tail, g.shift as usize + k, g.clashes);
            }
        }
        let mut sum = g.exponent(x) + exponent;
        if sum >= g.prime {
            sum -= g.prime;
            if g.power != Word::IDENTITY {
                tail = self.mul(g.power, Word(tail)).0;
            }
        }
        x & !(g.own | g.later) | u128::from(sum) << g.shift | tail
    }

    pub fn mul(&self, Word(mut x): Word, Word(mut y): Word) -> Word {
        while let Some((depth, exponent)) = self.leading(Word(y)) {
            let g = &self.letters[depth];
            if x & (g.own | g.later) == 0 {
                break;
            }
            x = self.times_letter(x, g, exponent);
            y &= g.later;
        }
        Word(x | y)
    }

    /// `x⁻¹ y`. Its letters are chosen in turn so that they take `x` to `y`.
    pub fn left_quotient(&self, Word(mut x): Word, Word(y): Word) -> Word {
        let mut quotient = 0;
        while let Some((depth, _)) = self.leading(Word(x ^ y)) {
            let g = &self.letters[depth];
            if x & (g.own | g.later) == 0 {
                return Word(quotient | (x ^ y));
            }
            let (from, to) = (g.exponent(x), g.exponent(y));
            let exponent = if to > from { to } else { to + g.prime } - from;
            quotient |= u128::from(exponent) << g.shift;
            x = self.times_letter(x, g, exponent);
        }
        Word(quotient)
    }

    pub fn inv(&self, x: Word) -> Word {
        self.left_quotient(x, Word::IDENTITY)
    }

    #[inline]
    pub fn pow(&self, x: Word, exponent: u64) -> Word {
        power(Word::IDENTITY, x, exponent, |&a, &b| self.mul(a, b))
    }

    /// Whether each letter of `x` commutes with each of `y`.
    #[inline]
    pub fn commute_by_letters(&self, x: Word, y: Word) -> bool {
        (self.letters(x)).all(|(depth, _)| self.letters[depth].clashes & y.0 == 0)
    }

    pub fn commute(&self, x: Word, y: Word) -> bool {
        self.commute_by_letters(x, y) || self.mul(x, y) == self.mul(y, x)
    }

    /// `g⁻¹ x g`.
    pub fn conjugate(&self, x: Word, g: Word) -> Word {
        if self.commute_by_letters(g, x) {
            return x;
        }
        let by_letter = |x, (depth, exponent)| {
            let letter = self.letter(depth, exponent);
            self.left_quotient(letter, self.mul(x, letter))
        };
        self.letters(g).fold(x, by_letter)
    }

    /// `x⁻¹ y⁻¹ x y`.
    pub fn commutator(&self, x: Word, y: Word) -> Word {
        self.left_quotient(x, self.conjugate(x, y))
    }

    /// The product of the `images` of the letters of a word from elsewhere.
    pub fn substitute(&self, letters: impl Iterator<Item = (usize, u64)>, images: &[Word]) -> Word {
        letters.fold(Word::IDENTITY, |x, (depth, exponent)| {
            self.mul(x, self.pow(images[depth], exponent))
        })
    }

    pub fn order_of(&self, mut x: Word) -> u128 {
        let mut order = 1;
        while let Some((depth, _)) = self.leading(x) {
            order *= u128::from(self.prime(depth));
            x = self.pow(x, self.prime(depth));
        }
        order
    }
}
