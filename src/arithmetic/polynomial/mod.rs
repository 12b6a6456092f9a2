//! Dense polynomials in one variable over a field.

pub mod convolution;
mod factors;
pub mod fourier;
pub mod quotient;

use crate::arithmetic::field::{Field, PrimeField, Residue};
use crate::arithmetic::integers::power;
use crate::arithmetic::random::Random;
use crate::runtime;

/// Coefficients from the constant term up, with no trailing zero.
pub type Polynomial<F> = Vec<<F as Field>::Element>;

/// The ring `F[x]`.
pub struct Polynomials<'a, F>(pub &'a F);

impl<F: Field> Polynomials<'_, F> {
    pub fn trimmed(&self, mut a: Polynomial<F>) -> Polynomial<F> {
        while a.last() == Some(&self.0.zero()) {
            a.pop();
        }
        a
    }

    pub fn evaluate(&self, a: &[F::Element], x: &F::Element) -> F::Element {
        let field = self.0;
        a.iter()
            .rev()
            .fold(field.zero(), |value, c| field.add(&field.mul(&value, x), c))
    }

    /// `a -= scalar · x^shift · b`, which may leave trailing zeros.
    fn eliminate(
        &self,
        a: &mut Polynomial<F>,
        scalar: &F::Element,
        shift: usize,
        b: &[F::Element],
    ) {
        let field = self.0;
        a.resize(a.len().max(shift + b.len()), field.zero());
        field.add_multiple(&mut a[shift..], &field.neg(scalar), b);
    }

    pub fn add(&self, a: &[F::Element], b: &[F::Element]) -> Polynomial<F> {
        let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        let mut sum = long.to_vec();
        for (x, y) in sum.iter_mut().zip(short) {
            *x = self.0.add(x, y);
        }
        self.trimmed(sum)
    }

    pub fn sub(&self, mut a: Polynomial<F>, b: &[F::Element]) -> Polynomial<F> {
        self.eliminate(&mut a, &self.0.one(), 0, b);
        self.trimmed(a)
    }

    pub fn mul(&self, a: &[F::Element], b: &[F::Element]) -> Polynomial<F> {
        let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
        let mut product = vec![self.0.zero(); a.len() + b.len()];
        for (shift, c) in short.iter().enumerate() {
            if !self.0.is_zero(c) {
                runtime::checkpoint();
                self.0.add_multiple(&mut product[shift..], c, long);
            }
        }
        self.trimmed(product)
    }

    /// Quotient and remainder of the division by a monic polynomial.
    pub fn div_rem(
        &self,
        mut a: Polynomial<F>,
        monic: &[F::Element],
    ) -> (Polynomial<F>, Polynomial<F>) {
        let degree = monic.len() - 1;
        let mut quotient = Vec::with_capacity(a.len().saturating_sub(degree));
        while a.len() > degree {
            runtime::checkpoint();
            let leading = a.pop().expect("the dividend is longer than the divisor");
            let shift = a.len() - degree;
            self.eliminate(&mut a, &leading, shift, &monic[..degree]);
            quotient.push(leading);
        }
        quotient.reverse();
        (quotient, self.trimmed(a))
    }

    /// Divides `a`, which is not zero, by the highest power of `monic` that it can. Returns the exponent.
    pub fn divide_out(&self, a: &mut Polynomial<F>, monic: &[F::Element]) -> usize {
        let mut exponent = 0;
        while let (quotient, remainder) = self.div_rem(a.clone(), monic)
            && remainder.is_empty()
        {
            (*a, exponent) = (quotient, exponent + 1);
        }
        exponent
    }

    /// Divides `a`, which is not zero, until it is prime to `monic`.
    pub fn remove_factors(&self, a: &mut Polynomial<F>, mut monic: Polynomial<F>) {
        while monic.len() > 1 {
            monic = self.gcd(monic, a.clone());
            *a = self.div_rem(std::mem::take(a), &monic).0;
        }
    }

    /// `a / (x − root)`.
    pub fn cofactor(&self, a: &[F::Element], root: &F::Element) -> Polynomial<F> {
        let field = self.0;
        let linear = [field.neg(root), field.one()];
        self.div_rem(a.to_vec(), &linear).0
    }

    /// The monic greatest common divisor of a monic polynomial and any other.
    pub fn gcd(&self, mut monic: Polynomial<F>, mut b: Polynomial<F>) -> Polynomial<F> {
        while let Some(leading) = b.last() {
            let scale = self.0.inv(leading);
            let divisor: Polynomial<F> = b.iter().map(|c| self.0.mul(c, &scale)).collect();
            b = self.div_rem(monic, &divisor).1;
            monic = divisor;
        }
        monic
    }

    /// That divisor, and a factor that takes `a` to it modulo the `monic` polynomial.
    pub fn gcd_with_factor(
        &self,
        monic: &[F::Element],
        a: &[F::Element],
    ) -> (Polynomial<F>, Polynomial<F>) {
        let field = self.0;
        // In both pairs the first entry is `a` times the second.
        let mut previous = (monic.to_vec(), Vec::new());
        let mut current = (self.trimmed(a.to_vec()), vec![field.one()]);
        let mut scale = field.one();
        while let Some(leading) = current.0.last() {
            scale = field.inv(leading);
            while let Some(shift) = previous.0.len().checked_sub(current.0.len()) {
                runtime::checkpoint();
                let ratio = field.mul(&previous.0[previous.0.len() - 1], &scale);
                self.eliminate(&mut previous.0, &ratio, shift, &current.0);
                self.eliminate(&mut previous.1, &ratio, shift, &current.1);
                previous.0 = self.trimmed(previous.0);
            }
            std::mem::swap(&mut previous, &mut current);
        }
        let scale = [scale];
        (self.mul(&scale, &previous.0), self.mul(&scale, &previous.1))
    }

    /// The monic polynomial of the shortest linear recurrence that `sequence` obeys (Massey 1969).
    pub fn recurrence(&self, sequence: &[F::Element]) -> Polynomial<F> {
        let field = self.0;
        let (mut current, mut previous) = (vec![field.one()], vec![field.one()]);
        let (mut length, mut shift, mut previous_error) = (0, 1, field.one());
        for n in 0..sequence.len() {
            runtime::checkpoint();
            let recent = sequence[..=n].iter().rev();
            let error = field.sum(current.iter().zip(recent).map(|(c, s)| field.mul(c, s)));
            if error != field.zero() {
                let before = current.clone();
                let ratio = field.div(&error, &previous_error);
                self.eliminate(&mut current, &ratio, shift, &previous);
                if 2 * length <= n {
                    (length, shift, previous, previous_error) = (n + 1 - length, 0, before, error);
                }
            }
            shift += 1;
        }
        current.resize(length + 1, field.zero());
        current.reverse();
        current
    }
}

impl Polynomials<'_, PrimeField> {
    /// The roots of a monic product of distinct linear factors over a field of odd order
    /// (Cantor and Zassenhaus 1981).
    pub fn roots(&self, monic: Vec<Residue>, random: &mut Random) -> Vec<Residue> {
        let field = self.0;
        let mut roots = Vec::new();
        let mut pending = vec![monic];
        while let Some(f) = pending.pop() {
            match f[..] {
                [_] => {}
                [constant, _] => roots.push(field.sub(&Residue::ZERO, &constant)),
                _ => {
                    let shifted = vec![field.residue(random.below(field.prime())), field.one()];
                    let symbol = power(vec![field.one()], shifted, field.prime() / 2, |a, b| {
                        self.div_rem(self.mul(a, b), &f).1
                    });
                    let squares = self.gcd(f.clone(), self.sub(symbol, &[field.one()]));
                    pending.push(self.div_rem(f, &squares).0);
                    pending.push(squares);
                }
            }
        }
        roots
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sum_of_geometric_sequences_gives_back_its_ratios() {
        let field = PrimeField::new(1_000_003);
        let ring = Polynomials(&field);
        let ratios = [0, 2, 5, 77, 999_999];
        let term = |n| field.sum(ratios.map(|r| field.pow(&field.residue(r), n)));
        let sequence: Vec<_> = (0..10).map(term).collect();
        let roots = ring.roots(ring.recurrence(&sequence), &mut Random::default());
        let mut found: Vec<_> = roots.into_iter().map(Residue::lift).collect();
        found.sort_unstable();
        assert_eq!(found, ratios);
    }
}
