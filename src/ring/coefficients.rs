//! Exact coefficients for group rings.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::Deserialize;

use crate::arithmetic::{AnyField, FieldDescription, ReducedRoots, Residue};
use crate::cyclotomic::Cyclotomic;
use crate::error::{Error, Result};
use crate::wire::{Integers, expected};

/// A member of [`Coefficients`]: a reduced polynomial, with no trailing zero.
pub type Coefficient = Vec<BigInt>;

/// `Z[x]` modulo a monic polynomial and an integer. With denominators cleared, this covers the
/// cyclotomic fields as well as the finite ones.
#[derive(Clone, Deserialize)]
#[serde(try_from = "RingDescription")]
pub struct Coefficients {
    pub characteristic: BigInt,
    /// The coefficients below the leading one.
    pub modulus: Vec<BigInt>,
}

#[derive(Deserialize)]
struct RingDescription {
    #[serde(with = "Integers")]
    characteristic: BigInt,
    #[serde(with = "Integers")]
    polynomial: Vec<BigInt>,
}

impl TryFrom<RingDescription> for Coefficients {
    type Error = Error;

    fn try_from(ring: RingDescription) -> Result<Self> {
        let (characteristic, mut modulus) = (ring.characteristic, ring.polynomial);
        let is_monic = modulus.pop() == Some(BigInt::one());
        if !is_monic || modulus.is_empty() || characteristic.is_negative() {
            return Err(expected("a ring of coefficients"));
        }
        Ok(Self {
            characteristic,
            modulus,
        })
    }
}

impl Coefficients {
    pub fn finite_field(&self) -> Result<AnyField> {
        let lower = self.modulus.iter().map(|c| c.magnitude().clone());
        AnyField::try_from(FieldDescription {
            characteristic: self.characteristic.magnitude().clone(),
            polynomial: lower.chain([1u8.into()]).collect(),
        })
    }

    /// In characteristic 0 the modulus is `x^n − 1`, and `x` stands for the root of unity of this order `n`.
    pub fn order_of_root(&self) -> u64 {
        self.modulus.len() as u64
    }

    pub fn reduce(&self, mut a: Vec<BigInt>) -> Coefficient {
        let degree = self.modulus.len();
        let nonzero = self.modulus.iter().enumerate().filter(|c| !c.1.is_zero());
        let lower = Vec::from_iter(nonzero.take_while(|_| a.len() > degree));
        while a.len() > degree {
            let leading = a.pop().expect("it is longer than the modulus");
            if !leading.is_zero() {
                let shift = a.len() - degree;
                for &(i, c) in &lower {
                    a[shift + i] -= &leading * c;
                }
            }
        }
        if !self.characteristic.is_zero() {
            a.iter_mut()
                .for_each(|x| *x = x.mod_floor(&self.characteristic));
        }
        while a.last().is_some_and(Zero::is_zero) {
            a.pop();
        }
        a
    }

    pub fn of_digits(&self, digits: Vec<BigUint>) -> Coefficient {
        self.reduce(digits.into_iter().map(BigInt::from).collect())
    }

    /// For the modulus `x^n − 1`, and an integral number whose order divides `n`.
    pub fn of_cyclotomic(&self, number: &Cyclotomic) -> Coefficient {
        let mut digits = vec![BigInt::zero(); self.modulus.len()];
        let step = digits.len() / number.order() as usize;
        number
            .terms()
            .iter()
            .for_each(|(j, c)| digits[*j as usize * step].clone_from(c));
        self.reduce(digits)
    }

    pub fn add(&self, a: &[BigInt], b: &[BigInt]) -> Coefficient {
        let mut sum = a.to_vec();
        sum.resize(a.len().max(b.len()), BigInt::zero());
        sum.iter_mut().zip(b).for_each(|(x, y)| *x += y);
        self.reduce(sum)
    }

    pub fn mul(&self, a: &[BigInt], b: &[BigInt]) -> Coefficient {
        let mut product = vec![BigInt::zero(); a.len() + b.len()];
        for (i, x) in a.iter().enumerate().filter(|term| !term.1.is_zero()) {
            (product[i..].iter_mut().zip(b)).for_each(|(sum, y)| *sum += x * y);
        }
        self.reduce(product)
    }

    /// Whether a member may stand for zero. In characteristic 0 so do the multiples of the cyclotomic polynomial,
    /// and this is tested modulo one prime.
    pub fn seems_zero(&self, a: &[BigInt]) -> bool {
        if a.is_empty() || !self.characteristic.is_zero() {
            return a.is_empty();
        }
        let n = self.order_of_root();
        let number = Cyclotomic::new(n, (0..).zip(a.iter().cloned()), 1);
        number.reduce(&ReducedRoots::new(n)) == Some(Residue::ZERO)
    }
}
