//! The sums `Σ a(x) b(y)` over `x y = t`, for coefficients that are polynomials over the integers.
//!
//! A product in the group costs as much as dozens of products of numbers that lie side by side. So for
//! dense factors each `x` is written as `u v`, with about `√|G|` values each of `u` and `v`:
//!
//! `a b = Σ_u u · (Σ_v a(u v) · v b)`.
//!
//! The inner sums are combinations of the same few rows `v b`, and need no group.

use std::ops::{AddAssign, Range};

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::{Coefficient, RingElement};
use crate::group::{Element, ElementSet, Group};
use crate::runtime;

/// From this cost on a product is shared among threads: it takes ten times as long as waking them.
const PARALLEL_COST: usize = 1 << 17;

/// The entries of the rows `v b` that are held at a time, so that they stay in a core's second cache.
const TILE: usize = 1 << 16;

/// A type that is exact on the integers up to some size.
pub trait Accumulator: Clone + Send + Sync + Zero + for<'n> AddAssign<&'n Self> {
    /// About how many of its products along a row cost as much as one in the group.
    const SPEED: usize;

    fn new(n: &BigInt) -> Self;
    fn lift(&self) -> BigInt;
    fn add_product(&mut self, a: &Self, b: &Self);
}

macro_rules! machine_integers {
    ($($type:ty: $speed:expr, through $word:ty;)*) => {$(
        impl Accumulator for $type {
            const SPEED: usize = $speed;

            fn new(n: &BigInt) -> Self {
                n.to_i128().expect("it was measured") as $word as Self
            }

            fn lift(&self) -> BigInt {
                (*self as $word).into()
            }

            #[inline]
            fn add_product(&mut self, a: &Self, b: &Self) {
                *self += a * b;
            }
        }
    )*};
}

// Every processor multiplies floating-point numbers several at a time; not so integers.
machine_integers!(f32: 64, through i32; f64: 32, through i64; i128: 4, through i128;);

impl Accumulator for BigInt {
    const SPEED: usize = 1;

    fn new(n: &BigInt) -> Self {
        n.clone()
    }

    fn lift(&self) -> BigInt {
        self.clone()
    }

    fn add_product(&mut self, a: &Self, b: &Self) {
        runtime::checkpoint();
        *self += a * b;
    }
}

struct Factor<'a, N> {
    element: &'a RingElement,
    /// The pairs `(degree, non-zero integer)` of each distinct coefficient.
    monomials: Vec<Vec<(usize, N)>>,
    /// Exceeds all those degrees.
    length: usize,
}

impl<'a, N: Accumulator> Factor<'a, N> {
    fn new(element: &'a RingElement) -> Self {
        let monomials = |value: &Coefficient| {
            let nonzero = value.iter().enumerate().filter(|term| !term.1.is_zero());
            nonzero.map(|(i, c)| (i, N::new(c))).collect()
        };
        Self {
            element,
            monomials: element.values().iter().map(monomials).collect(),
            length: element.values().iter().map(Vec::len).fold(1, usize::max),
        }
    }

    #[inline]
    fn at(&self, x: Element) -> &[(usize, N)] {
        &self.monomials[self.element.labels()[x.index()].index()]
    }

    fn support(&self) -> &'a [Element] {
        self.element.support()
    }
}

/// Some `u`, with the pairs `(v, u v)` that it accounts for. The `v` are the first few elements.
type Translate = (Element, Vec<(usize, Element)>);

/// The product of two elements. Each of its coefficients is [`Self::width`] integers.
pub struct Convolution<'a, N> {
    group: &'a dyn Group,
    a: Factor<'a, N>,
    b: Factor<'a, N>,
}

impl<'a, N: Accumulator> Convolution<'a, N> {
    pub fn new(group: &'a dyn Group, a: &'a RingElement, b: &'a RingElement) -> Self {
        let (a, b) = (Factor::new(a), Factor::new(b));
        Self { group, a, b }
    }

    pub fn width(&self) -> usize {
        self.a.length + self.b.length - 1
    }

    fn order(&self) -> usize {
        self.group.order() as usize
    }

    /// The number of the `v`.
    fn rows(&self) -> usize {
        self.order().isqrt()
    }

    fn cost_by_terms(&self) -> usize {
        self.a.support().len() * self.b.support().len()
    }

    /// Translates overlap, so that about three times as many are needed as would tile the group.
    /// Rows hold the zeros among the integers too, which a sum by terms passes over.
    fn cost_by_rows(&self) -> usize {
        let terms = self.a.support().len();
        let monomials = self.b.monomials.iter().map(Vec::len).fold(1, usize::max);
        let sums = terms * (self.b.length / monomials) / N::SPEED;
        self.order() * (terms.min(3 * self.rows()) + self.rows() + sums)
    }

    /// That of [`Self::everywhere`], in products in the group.
    pub fn cost(&self) -> usize {
        self.cost_by_terms().min(self.cost_by_rows())
    }

    /// Some of the coefficients.
    pub fn at(&self, targets: &[Element]) -> Vec<Vec<N>> {
        let (group, support) = (self.group, self.a.support());
        let inverses = Vec::from_iter(support.iter().map(|&x| group.inv(x)));
        let coefficient = |i: usize| {
            let mut sum = vec![N::zero(); self.width()];
            for (&x, &inverse) in support.iter().zip(&inverses) {
                self.add_term(&mut sum, x, group.mul(inverse, targets[i]));
            }
            sum
        };
        let parallel = targets.len() * support.len() >= PARALLEL_COST;
        runtime::with_threads(parallel, || runtime::map(targets.len(), coefficient))
    }

    /// All the coefficients, one after another.
    pub fn everywhere(&self) -> Vec<N> {
        if self.cost_by_terms() <= self.cost_by_rows() {
            let terms = self.a.support().len();
            return self.sum_of_parts(terms, |sums, part| self.add_by_terms(sums, part));
        }
        let cover = self.cover();
        let columns = (TILE / (self.rows() * self.b.length)).max(16);
        self.sum_of_parts(self.order(), |sums, part| {
            for start in part.clone().step_by(columns) {
                self.add_by_rows(sums, &cover, start..part.end.min(start + columns));
            }
        })
    }

    /// Gives each thread a part of `0..count` and sums of its own.
    fn sum_of_parts(&self, count: usize, add: impl Fn(&mut [N], Range<usize>) + Sync) -> Vec<N> {
        let parts = (self.cost() / PARALLEL_COST).clamp(1, runtime::threads());
        let part = |i: usize| {
            let mut sums = runtime::filled(N::zero(), self.order() * self.width());
            add(&mut sums, i * count / parts..(i + 1) * count / parts);
            sums
        };
        let mut parts = runtime::with_threads(parts > 1, || runtime::map(parts, part));
        let mut sums = parts.pop().expect("there is a part");
        for part in &parts {
            sums.iter_mut().zip(part).for_each(|(sum, n)| *sum += n);
        }
        sums
    }

    #[inline]
    fn add_term(&self, sum: &mut [N], x: Element, y: Element) {
        for (j, second) in self.b.at(y) {
            for (i, first) in self.a.at(x) {
                sum[i + j].add_product(first, second);
            }
        }
    }

    /// Adds the products of `b` with some terms of `a`.
    fn add_by_terms(&self, sums: &mut [N], terms: Range<usize>) {
        for &x in &self.a.support()[terms] {
            let mut factors = self.b.support().iter();
            self.group.for_each_multiple(x, self.b.support(), |t| {
                let y = *factors.next().expect("each has one multiple");
                self.add_term(&mut sums[t.index() * self.width()..], x, y);
            });
        }
    }

    /// Writes each member of the support of `a` in one way as `u v`.
    fn cover(&self) -> Vec<Translate> {
        let first = Vec::from_iter(self.group.elements().take(self.rows()));
        let (mut covered, mut cover) = (ElementSet::empty(self.group), Vec::new());
        for &u in self.a.support() {
            if !covered.contains(u) {
                runtime::checkpoint();
                let mut products = first.clone();
                self.group.mul_each(u, &mut products);
                let is_new = |&(_, x): &(_, _)| !self.a.at(x).is_empty() && covered.insert(x);
                cover.push((u, products.into_iter().enumerate().filter(is_new).collect()));
            }
        }
        cover
    }

    /// Adds what comes from some columns of the rows `v b`. A row holds those columns of degree 0, then
    /// of degree 1, and so on; so a monomial multiplies it by a shift.
    fn add_by_rows(&self, sums: &mut [N], cover: &[Translate], columns: Range<usize>) {
        let (group, width, count) = (self.group, self.width(), columns.len());
        let columns = Vec::from_iter(columns.map(|y| Element(y as u32)));
        let mut products = columns.clone();
        let length = self.b.length * count;
        let mut rows = runtime::filled(N::zero(), self.rows() * length);
        for (v, row) in group.elements().zip(rows.chunks_exact_mut(length)) {
            products.copy_from_slice(&columns);
            group.mul_each(group.inv(v), &mut products);
            for (column, &y) in products.iter().enumerate() {
                for (degree, n) in self.b.at(y) {
                    row[degree * count + column] = n.clone();
                }
            }
        }
        let mut inner = runtime::filled(N::zero(), width * count);
        for (u, pairs) in cover {
            inner.fill(N::zero());
            for &(v, x) in pairs {
                runtime::checkpoint();
                for (degree, scalar) in self.a.at(x) {
                    let row = &rows[v * length..][..length];
                    for (sum, n) in inner[degree * count..].iter_mut().zip(row) {
                        sum.add_product(scalar, n);
                    }
                }
            }
            products.copy_from_slice(&columns);
            group.mul_each(*u, &mut products);
            for (degree, part) in inner.chunks_exact(count).enumerate() {
                for (t, n) in products.iter().zip(part) {
                    sums[t.index() * width + degree] += n;
                }
            }
        }
    }
}
