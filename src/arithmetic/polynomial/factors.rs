//! Factoring over a finite field: by degrees, and then at random (Cantor and Zassenhaus 1981).

use num_integer::Integer;

use super::{Polynomial, Polynomials};
use crate::arithmetic::field::finite::{FieldExtension, FiniteField};
use crate::arithmetic::field::{Field, PrimeField, Residue};
use crate::arithmetic::random::Random;

impl<F: FiniteField> Polynomials<'_, F> {
    /// The irreducible factors of a monic polynomial, by ascending degree, each with its multiplicity. A degree
    /// costs nothing until it is asked for.
    ///
    /// The irreducible polynomials whose degree divides `d` multiply to `x^(q^d) − x`.
    pub fn factors(&self, monic: Polynomial<F>) -> impl Iterator<Item = (Polynomial<F>, usize)> {
        let (mut rest, size) = (FieldExtension::new(self.0, monic), self.0.size());
        let (mut degree, mut power) = (0, rest.generator());
        let next_degree = move || {
            degree += 1;
            if 2 * degree > rest.relative_degree() {
                let last = std::mem::replace(&mut rest.modulus, vec![self.0.one()]);
                return (last.len() > 1).then(|| vec![(last, 1)]);
            }
            power = rest.big_pow(&power, &size);
            let product = self.gcd(rest.modulus.clone(), rest.sub(&power, &rest.generator()));
            let (mut pending, mut found) = (vec![product], Vec::new());
            let mut random = Random::default();
            while let Some(f) = pending.pop() {
                if f.len() > degree + 1 {
                    let part = self.random_divisor(&f, degree, &mut random);
                    pending.extend([self.div_rem(f, &part).0, part]);
                } else if f.len() > 1 {
                    let multiplicity = self.divide_out(&mut rest.modulus, &f);
                    found.push((f, multiplicity));
                }
            }
            power = rest.reduce(std::mem::take(&mut power));
            Some(found)
        };
        std::iter::from_fn(next_degree).flatten()
    }

    /// The factors of a `monic` polynomial that is irreducible over the prime field. They are conjugate, so one is
    /// sought. Random elements with values in the prime field tell them apart, and such are the traces of `a · b(x)`.
    /// If `b` is over the prime field, so is most of the work.
    pub fn conjugate_factors(&self, prime: &PrimeField, monic: &[Residue]) -> Vec<Polynomial<F>> {
        let (field, p, mut random) = (self.0, prime.prime(), Random::default());
        let lift = |f: &[Residue]| Vec::from_iter(f.iter().map(|c| field.integer(c.lift() as i64)));
        let (own, degree) = (FieldExtension::new(prime, monic.to_vec()), monic.len() - 1);
        let (count, mut factor) = (degree.gcd(&field.degree()), lift(monic));
        // The bound is for a polynomial that is not irreducible after all.
        for _ in 0..500 + 100 * count.ilog2() {
            if factor.len() - 1 <= degree / count {
                break;
            }
            let (mut a, mut b) = (field.random(&mut random), own.random(&mut random));
            let mut trace = vec![field.zero(); degree];
            for _ in 0..degree.lcm(&field.degree()) {
                field.add_multiple(&mut trace, &a, &lift(&b));
                (a, b) = (field.pow(&a, p), own.pow(&b, p));
            }
            let quotient = FieldExtension::new(field, factor.clone());
            let symbol = quotient.pow(&quotient.reduce(trace), p / 2);
            let test = quotient.sub(&symbol, &quotient.one());
            let divisor = self.gcd(quotient.modulus, test);
            if divisor.len() > 1 {
                factor = divisor;
            }
        }
        let conjugate = |f: &Polynomial<F>| Some(f.iter().map(|c| field.pow(c, p)).collect());
        std::iter::successors(Some(factor), conjugate)
            .take(count)
            .collect()
    }

    /// A root of a monic product of distinct linear factors.
    pub fn some_root(&self, mut monic: Polynomial<F>) -> F::Element {
        let mut random = Random::default();
        while monic.len() > 2 {
            let divisor = self.random_divisor(&monic, 1, &mut random);
            if divisor.len() > 1 {
                monic = divisor;
            }
        }
        self.0.neg(&monic[0])
    }

    /// About half of the distinct factors, which have this `degree`: those modulo which a random polynomial is a
    /// square, or in characteristic 2 has trace zero.
    fn random_divisor(
        &self,
        monic: &[F::Element],
        degree: usize,
        random: &mut Random,
    ) -> Polynomial<F> {
        let quotient = FieldExtension::new(self.0, monic.to_vec());
        let (a, size) = (quotient.random(random), self.0.size().pow(degree as u32));
        let test = if size.bit(0) {
            quotient.sub(&quotient.big_pow(&a, &(size / 2u8)), &quotient.one())
        } else {
            (1..self.0.degree() * degree).fold(a.clone(), |sum, _| {
                quotient.add(&quotient.mul(&sum, &sum), &a)
            })
        };
        self.gcd(quotient.modulus, test)
    }
}
