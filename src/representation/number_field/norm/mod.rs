//! Norm equations in cyclic extensions of abelian fields.
//!
//! An equation often lives in a subfield of much smaller degree, and is solved there.

mod equation;
mod gp;
mod pari;
mod short_sums;

pub use equation::NormEquation;

use std::time::Duration;

use super::fields::extensions;
use crate::arithmetic::{Field, ReducedRoots, primes};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::error::{Result, fault};

/// PARI needs the class group, which beyond this degree is expected to take it hours.
const MAX_DEGREE: u64 = 32;

/// PARI is asked about so many subfields.
const SUBFIELDS: usize = 12;

/// How far to go for a solution.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// No equation is solved.
    Roots,
    ShortSums,
    /// With so much time for each equation.
    Pari(Duration),
}

impl NormEquation {
    pub fn solve(&self, effort: Effort) -> Result<Option<Cyclotomic>> {
        let roots = ReducedRoots::new(self.order);
        let simplest = self.simplest(&roots);
        let (root, home) = simplest.ok_or_else(|| fault("a norm has no residue"))?;
        let quotient = |roots: &ReducedRoots| {
            let own = self.norm_of(&root, roots)?;
            Some(roots.field.div(&self.norm.reduce(roots)?, &own))
        };
        let norm = self.lift(&home, quotient)?;
        let simple = Self {
            norm,
            ..self.clone()
        };
        let mut found = simple.by_short_sums(&home, &roots)?;
        if let (None, Effort::Pari(time)) = (&found, effort) {
            found = simple.by_pari(&home, &roots, time)?;
        }
        let product = |x: Cyclotomic| {
            self.lift(&self.field, |roots| {
                Some(roots.field.mul(&x.reduce(roots)?, &root.reduce(roots)?))
            })
        };
        found.map(product).transpose()
    }

    /// Tries the subfields above `home` by ascending degree. A part of the degree that is prime to that of
    /// the equation never helps.
    fn by_pari(
        &self,
        home: &AbelianField,
        roots: &ReducedRoots,
        time: Duration,
    ) -> Result<Option<Cyclotomic>> {
        let p = primes(self.degree).next().expect("the extension is proper");
        let degrees = std::iter::successors(Some(self.degree), |degree| Some(degree * p));
        let fields = (degrees.take_while(|degree| degree * home.degree() <= MAX_DEGREE))
            .flat_map(|degree| extensions(home, &self.field, degree));
        let equations = fields.filter_map(|field| self.within(field, roots));
        let solve = |equation| pari::solve(&equation, time).transpose();
        equations.take(SUBFIELDS).find_map(solve).transpose()
    }
}
