//! Complete sets of orthogonal primitive idempotents in `FGe_C(G, H, K)`, for a strong pair, a
//! generating class and a finite field.
//!
//! Let `E` be the centraliser of `ε = ε_C(H, K)`. The component is a matrix ring of size `[G : E]` over
//! `FEε`, the crossed product of `F(ξ)` and `E/H`. So a complete set for `FEε` and its conjugates by a
//! transversal of `E` make one for the component. `E/H` acts faithfully on `F(ξ)`, hence is cyclic.

use super::central::check_size;
use super::finite::{CosetSum, FinitePair};
use super::{ElementList, centraliser};
use crate::arithmetic::{
    Field, FieldExtension, FiniteField, Polynomial, Random, mul_mod, pow_mod, primary_projection,
    prime_part,
};
use crate::error::{Result, fault};
use crate::group::{Element, Subgroup};
use crate::runtime;

/// The algebra `FEε`.
pub struct CrossedProduct<'a, F: FiniteField> {
    pair: &'a FinitePair<'a, F>,
    /// A generator of `E/H`.
    unit: Element,
    /// `[E : H]`.
    degree: u64,
    /// A right transversal of `E` in `G`.
    transversal: Vec<Element>,
}

impl<'a, F: FiniteField> CrossedProduct<'a, F> {
    pub fn new(pair: &'a FinitePair<'a, F>) -> Result<Self> {
        let group = pair.group();
        check_size(group, group.order() / pair.pair.subgroup_order())?;
        let stabiliser = centraliser(group, &pair.epsilon().rows[0]);
        let subgroup = Subgroup::new(group, pair.pair.subgroup.iter().copied());
        let degree = stabiliser.order() / subgroup.order();
        let mut elements = stabiliser.elements().iter().copied();
        let unit = elements.find(|&u| subgroup.order_modulo(u) == degree);
        Ok(Self {
            pair,
            unit: unit.ok_or_else(|| fault("the stabiliser is not cyclic over H"))?,
            degree,
            transversal: stabiliser.right_transversal(),
        })
    }

    /// `z^exponent`.
    fn root(&self, exponent: u64) -> Element {
        self.pair
            .group()
            .pow(self.pair.pair.cycle.generator, exponent)
    }

    /// An element of `uH` whose `degree`-th power lies in `K`.
    fn complement(&self, u: Element, degree: u64) -> Option<Element> {
        let (group, cycle) = (self.pair.group(), self.pair.pair.cycle);
        let roots = group.powers(cycle.generator).take(cycle.order as usize);
        roots.map(|root| group.mul(u, root)).find(|&b| {
            runtime::checkpoint();
            self.pair.kernel.contains(group.pow(b, degree))
        })
    }

    /// The `r` with `z^u = z^r` modulo `K`.
    fn action(&self, u: Element) -> u64 {
        let (group, z) = (self.pair.group(), self.root(1));
        let inverse = group.inv(group.conjugate(z, u));
        let mut powers = group.powers(z);
        let found = powers.position(|power| self.pair.kernel.contains(group.mul(power, inverse)));
        found.expect("the powers do not end") as u64
    }

    /// The mean of the first `count` powers of `b`, times `sum`.
    fn averaged(&self, b: Element, count: u64, sum: &CosetSum<F>) -> CosetSum<F> {
        let (field, group) = (self.pair.field, self.pair.group());
        let scale = &field.fraction(1, count);
        let shifted = |power| {
            sum.iter()
                .map(move |(x, c)| (group.mul(power, *x), field.mul(c, scale)))
        };
        Vec::from_iter(group.powers(b).take(count as usize).flat_map(shifted))
    }

    /// `(1 + x i + y c i) ε / 2` with `x² + y² = −1`, where `i` and `c` generate a quaternion group
    /// modulo `K`. As `c` acts on `i` like a power of Frobenius, `|F| ≡ 3 mod 4`.
    fn quaternion_idempotent(&self, c: Element) -> CosetSum<F> {
        let (field, group) = (self.pair.field, self.pair.group());
        let solution = |x: i64| {
            let square = field.integer(-1 - x * x);
            let y = field.big_pow(&square, &((field.size() + 1u8) / 4u8));
            (field.mul(&y, &y) == square).then(|| (field.integer(x), y))
        };
        let (x, y) = (0..)
            .find_map(solution)
            .expect("−1 is a sum of two squares");
        let (quarter, half) = (self.pair.pair.cycle.order / 4, field.fraction(1, 2));
        let mut linear = vec![field.zero(); quarter as usize + 1];
        (linear[0], linear[quarter as usize]) = (half.clone(), field.mul(&x, &half));
        let mut sum = self.pair.term(Element::IDENTITY, &linear);
        let unit = group.mul(self.root(quarter), c);
        sum.extend(self.pair.term(unit, &[field.mul(&y, &half)]));
        sum
    }

    /// The set of Van Gelder and Olteanu 2011 for a nilpotent group: the conjugates of one idempotent
    /// `β` by `T_2' T_2 T_E`. Since `E/H` is cyclic, the complement of `H_2/K` is never bicyclic, and
    /// where there is none `E_2/K` is a generalised quaternion group.
    pub fn nilpotent(&self) -> Result<ElementList<F::Element>> {
        let (group, m) = (self.pair.group(), self.pair.pair.cycle.order);
        let (even_degree, even_order) = (prime_part(self.degree, 2), prime_part(m, 2));
        let odd_degree = self.degree / even_degree;
        let even_root = self.root(m / even_order);
        let powers = |x, count| group.powers(x).take(count as usize);
        let (idempotent, even_shifts): (_, Vec<_>) = if let Some(b) =
            self.complement(self.unit, self.degree)
        {
            let epsilon = self.pair.term(Element::IDENTITY, &[self.pair.field.one()]);
            let shifts = if even_order >= 4 && self.action(b) % 4 == 3 {
                let half = || powers(even_root, even_degree / 2);
                half()
                    .chain(half().map(|x| group.mul(x, self.root(m / 4))))
                    .collect()
            } else {
                powers(even_root, even_degree).collect()
            };
            (self.averaged(b, self.degree, &epsilon), shifts)
        } else {
            let b = self.complement(group.pow(self.unit, 2), odd_degree);
            let b = b
                .filter(|_| even_degree == 2 && even_order >= 4 && self.action(self.unit) % 4 == 3);
            let b = b.ok_or_else(|| fault("no case of the theorem applies"))?;
            let c = group.pow(self.unit, primary_projection(group.order(), 2));
            let idempotent = self.averaged(b, odd_degree, &self.quaternion_idempotent(c));
            (idempotent, vec![Element::IDENTITY, c])
        };
        let mut shifts = Vec::new();
        for odd in powers(self.root(even_order), odd_degree) {
            for &even in &even_shifts {
                let shift = group.mul(odd, even);
                shifts.extend(self.transversal.iter().map(|&t| group.mul(shift, t)));
            }
        }
        Ok(self.pair.conjugates(&[idempotent], &shifts))
    }

    /// The set of Olteanu and Van Gelder 2015, if `H/K` has a complement `⟨b⟩` in `E/K`. `preferred` may
    /// name a normal element for the degree `[E : H]`, as a polynomial in `ξ`.
    ///
    /// `FEε` is the ring of the linear maps of `F(ξ)` over the fixed field of `b`. For a normal basis
    /// `w_i`, their element `x_e` permutes the basis `v_0 = Σ w_i`, `v_j = w_0 − w_j` cyclically, so the
    /// conjugates of `b̂ε` by its powers are the `v_j* (Σ b^i) v_j`. In the dual basis, `v_j*` is the
    /// mean of the `w_i*` less `w_j*`.
    pub fn trivial_twisting(
        &self,
        preferred: impl Fn(u64) -> Option<Polynomial<F>>,
    ) -> Result<ElementList<F::Element>> {
        let b = self.complement(self.unit, self.degree);
        let b = b.ok_or("the twisting of the component is not trivial")?;
        let (field, group, traces) = (self.pair.field, self.pair.group(), &self.pair.traces);
        let epsilon = self.pair.term(Element::IDENTITY, &[field.one()]);
        let mut idempotents = vec![self.averaged(b, self.degree, &epsilon)];
        if self.degree > 1 {
            let splitting = FieldExtension::new(field, traces.minimal_polynomial(field));
            let first = preferred(self.degree)
                .map_or_else(|| splitting.generator(), |w| splitting.reduce(w));
            let (b, d) = (self.inverse_frobenius(b), self.degree as usize);
            let (basis, dual) = normal_basis(&splitting, first, traces.order(), self.action(b), d);
            let sum = splitting.sum(dual.iter().cloned());
            let mean = splitting.div(&sum, &splitting.integer(d as i64));
            for j in 1..d {
                let vector = splitting.sub(&basis[0], &basis[j]);
                let term = |(i, power): (usize, _)| {
                    let form = splitting.sub(&mean, &dual[(i + j) % d]);
                    self.pair.term(power, &splitting.mul(&form, &vector))
                };
                idempotents.push((0..d).zip(group.powers(b)).flat_map(term).collect());
            }
        }
        Ok(self.pair.conjugates(&idempotents, &self.transversal))
    }

    /// The power of a generator of `E/H` that undoes Frobenius over the fixed field. With it the order
    /// of the idempotents does not depend on the generator found first.
    fn inverse_frobenius(&self, b: Element) -> Element {
        let (traces, action) = (&self.pair.traces, self.action(b));
        let m = traces.order();
        let frobenius = pow_mod(self.pair.field.frobenius(m), traces.degree / self.degree, m);
        let found = (1..self.degree).find(|&e| mul_mod(pow_mod(action, e, m), frobenius, m) == 1);
        self.pair
            .group()
            .pow(b, found.expect("E/H is the Galois group"))
    }
}

/// A normal basis `σ^i(w)` of `F(ξ)` over the fixed field of `σ: ξ ↦ ξ^action`, and its dual under the
/// trace form. `ξ` has this `order` and `σ` this `degree`; `w` is `candidate` if possible.
///
/// `w` is normal iff `Σ σ^i(w) X^-i` is a unit modulo `X^degree − 1`; the inverse is `Σ σ^i(w*) X^i`.
fn normal_basis<F: FiniteField>(
    splitting: &FieldExtension<F>,
    mut candidate: Polynomial<F>,
    order: u64,
    action: u64,
    degree: usize,
) -> (Vec<Polynomial<F>>, Vec<Polynomial<F>>) {
    let conjugate = |a: &Polynomial<F>| {
        let mut image = vec![splitting.base.zero(); order as usize];
        for (j, c) in (0..).zip(a) {
            image[mul_mod(j, action, order) as usize] = c.clone();
        }
        Some(splitting.reduce(image))
    };
    let mut modulus = vec![splitting.zero(); degree + 1];
    (modulus[0], modulus[degree]) = (splitting.integer(-1), splitting.one());
    let circulants = FieldExtension {
        base: splitting,
        modulus,
    };
    let mut random = Random::default();
    loop {
        let basis: Vec<_> = std::iter::successors(Some(candidate), conjugate)
            .take(degree)
            .collect();
        let mut reversed = basis.clone();
        reversed[1..].reverse();
        if let Some(mut dual) = circulants.checked_inv(&reversed) {
            dual.resize(degree, splitting.zero());
            return (basis, dual);
        }
        candidate = splitting.random(&mut random);
    }
}
