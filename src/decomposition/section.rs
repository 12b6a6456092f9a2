//! The section `S/K` that belongs to a character `μ` of `B`: `K` is the kernel of `μ`, and `S` its
//! normaliser.
//!
//! The conjugates of `ε(B, K)` are orthogonal, so their sum cuts out `M_[Q:S](QSε(B, K))`, and `QSε`
//! is the branch of `S/K` over the cyclic `B/K`. As the dimensions of these add up to at most `|Q|`, the
//! orders of all sections of one `B` add up to little more.

use super::action::Action;
use super::coordinates::Coordinates;
use crate::arithmetic::{CyclicQuotient, Vector, kernels, neg_mod};
use crate::character::Cycle;
use crate::cyclotomic::CyclotomicAlgebra;
use crate::group::{Conjugation, Element, Group, Memo, Subgroup};
use crate::runtime;
use crate::shoda::{CyclicPair, crossed_product};

/// The element numbered `c·m + a` is `t_c z^a K`, where `μ(z) = ζ_m`.
pub(super) struct Section<'a> {
    coordinates: &'a Coordinates<'a>,
    character: CyclicQuotient,
    /// For each coset of `B` in `S`: the power to which `t_c` raises `B/K`, and `t_c`.
    cosets: Vec<(u64, Element)>,
    /// The number here of each coset of `B` that lies in `S`.
    numbers: Vec<u32>,
    /// `B` with `μ`, in `Q`.
    pub pair: CyclicPair,
    generators: Vec<Element>,
    memo: Memo,
}

impl<'a> Section<'a> {
    /// The section of the character with this `number`. It is a [`Group`] after [`Self::generate`].
    pub fn new(coordinates: &'a Coordinates<'a>, action: &Action, number: usize) -> Self {
        let abelian = &coordinates.abelian;
        let character = abelian.quotient(&Vector::from_iter(
            abelian.coordinates(action.characters[number]),
        ));
        let m = character.order;
        let mut images = runtime::with_capacity(coordinates.transversal.len());
        images.push((number, 1 % m));
        for &(generator, earlier) in &coordinates.tree {
            let (image, multiplier): (usize, u64) = images[earlier];
            let (image, factor) = action.image(image, generator);
            images.push((image, multiplier * factor % m));
        }
        let (mut cosets, mut numbers) = (Vec::new(), runtime::filled(0, images.len()));
        for coset in (0..images.len()).filter(|&coset| images[coset].0 == number) {
            numbers[coset] = cosets.len() as u32;
            cosets.push((images[coset].1, coordinates.transversal[coset]));
        }
        let splitting = abelian.kernel(&character, |vector| coordinates.element(vector));
        let pair = CyclicPair {
            subgroup: coordinates.basis.clone(),
            kernel: splitting.kernel,
            kernel_order: coordinates.order() / m,
            cycle: Cycle::new(splitting.generator, m),
        };
        Self {
            coordinates,
            character,
            cosets,
            numbers,
            pair,
            generators: Vec::new(),
            memo: Memo::default(),
        }
    }

    /// `[Q : S]`.
    pub fn index(&self) -> u64 {
        (self.coordinates.transversal.len() / self.cosets.len()) as u64
    }

    /// `QSε(B, K)` if `B/K` is its own centraliser, which makes `(B, K)` a strong Shoda pair.
    pub fn algebra(&self) -> Option<CyclotomicAlgebra> {
        let logarithm = |b| self.coordinates.locate(b, &self.character).1;
        let (cosets, m) = (&self.cosets, self.character.order);
        let faithful = cosets[1..].iter().all(|coset| coset.0 != cosets[0].0);
        faithful.then(|| crossed_product(self.parent(), m, cosets.clone(), logarithm))?
    }

    /// `B/K`.
    pub fn cycle(&self) -> Cycle {
        let order = self.character.order;
        Cycle::new(Element(u32::from(order > 1)), order)
    }

    /// `Q`.
    pub fn parent(&self) -> &'a dyn Group {
        self.coordinates.group
    }

    pub fn generate(&mut self) {
        self.generators = if self.index() == 1 {
            let generators = self.parent().generators().iter();
            let mut images = Vec::from_iter(generators.map(|&g| self.project(g, 0)));
            images.sort_unstable();
            images.dedup();
            images.retain(|&x| x != Element::IDENTITY);
            images
        } else {
            Subgroup::few_generators(self)
        };
    }

    #[inline]
    fn split(&self, x: Element) -> (usize, u64) {
        let m = self.character.order as u32;
        ((x.0 / m) as usize, (x.0 % m).into())
    }

    /// The image of `x z^shift`, for `x` in `S`.
    #[inline]
    fn project(&self, x: Element, shift: u64) -> Element {
        let (coset, exponent) = self.coordinates.locate(x, &self.character);
        self.join(self.numbers[coset] as usize, exponent + shift)
    }

    #[inline]
    fn join(&self, coset: usize, exponent: u64) -> Element {
        let m = self.character.order;
        Element((coset as u64 * m + exponent % m) as u32)
    }

    /// A preimage in `Q`.
    pub fn lift(&self, x: Element) -> Element {
        let ((coset, exponent), parent) = (self.split(x), self.coordinates.group);
        let t = self.cosets[coset].1;
        match exponent {
            0 => t,
            _ => parent.mul(t, parent.pow(self.pair.cycle.generator, exponent)),
        }
    }

    /// The order of the kernel of the character induced from a pair `(H, L)` above `(B, K)`, if `H` is
    /// `B`, or if `B` holds the commutators of `Q`.
    ///
    /// That is the core of `L`. For `x` in `L` the conjugate `λ(x^t)` is `μ([x, t])` up to a fixed unit,
    /// so the core is the common kernel of these maps, whose span is spun up under the generators.
    pub fn core_order(&self, pair: &CyclicPair) -> u64 {
        let (parent, m) = (self.coordinates.group, self.character.order);
        let moduli = vec![m; pair.kernel.len()];
        let mut core: Vec<Vector> = kernels::unit_vectors(moduli.len()).collect();
        let mut order = pair.kernel_order;
        let mut pending = parent.generators().to_vec();
        while let Some(t) = pending.pop().filter(|_| order > 1) {
            let value = |b| self.coordinates.locate(b, &self.character).1;
            let moved = |&x: &Element| value(parent.commutator(x, t));
            let form: Vector = pair.kernel.iter().map(moved).collect();
            if core.iter().any(|x| kernels::dot(x, &form, m) != 0) {
                let splitting = kernels::split_along(core, &form, m, &moduli, <[_]>::to_vec);
                (core, order) = (splitting.kernel, order / splitting.index);
                pending.extend(parent.generators().iter().map(|&g| parent.mul(g, t)));
            }
        }
        order
    }
}

impl Group for Section<'_> {
    fn order(&self) -> u64 {
        self.cosets.len() as u64 * self.character.order
    }

    fn memo(&self) -> &Memo {
        &self.memo
    }

    /// A quotient of `Q` takes its tables from those of `Q`.
    fn quick_conjugation(&self) -> Option<Conjugation> {
        let above = (self.index() == 1).then(|| self.parent().conjugation())?;
        let on_cycle = |image| self.coordinates.locate(image, &self.character).1;
        let powers = Vec::from_iter(above.images(self.pair.cycle.generator).map(on_cycle));
        let image = |i: usize, x| {
            let (coset, exponent) = self.split(x);
            self.project(above.image(i, self.cosets[coset].1), exponent * powers[i])
        };
        Some(Conjugation::tabulate(self.order(), above.count(), image))
    }

    fn generators(&self) -> &[Element] {
        &self.generators
    }

    fn mul(&self, x: Element, y: Element) -> Element {
        let ((c, a), (d, b)) = (self.split(x), self.split(y));
        let shift = a * self.cosets[d].0 + b;
        if c == 0 || d == 0 {
            return self.join(c + d, shift);
        }
        self.project(self.parent().mul(self.cosets[c].1, self.cosets[d].1), shift)
    }

    fn inv(&self, x: Element) -> Element {
        let (coset, exponent) = self.split(x);
        let inverse = self.project(self.coordinates.group.inv(self.cosets[coset].1), 0);
        let root = self.join(0, neg_mod(exponent, self.character.order));
        self.mul(root, inverse)
    }
}
