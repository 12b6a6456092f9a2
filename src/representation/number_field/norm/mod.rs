//! Norm equations in cyclic extensions of abelian fields.
//!
//! An equation often lives in a subfield of much smaller degree, and is solved there. Some
//! [`short_sums`] of roots of unity are tried first. The general method is an index calculus that
//! needs no class group: it collects [`relations`], combines them with the help of power residue
//! [`symbols`], extracts a [`root`], and [`shorten`]s what comes out. Nothing here is proved; the
//! caller checks the solution.

mod equation;
mod product;
mod relations;
mod root;
mod short_sums;
mod shorten;
mod source;
mod symbols;

pub use equation::NormEquation;

use std::cell::RefCell;
use std::time::{Duration, Instant};

use hashbrown::HashMap;

use super::ADVICE;
use super::fields::extensions;
use crate::arithmetic::{Field, ReducedRoots, prime_part, primes};
use crate::cyclotomic::{AbelianField, Cyclotomic};
use crate::error::{Result, fault, refuse};
use relations::RelationSearch;

/// Beyond this degree even the short numbers of a field are expected to have no smooth norms.
const MAX_DEGREE: u64 = 128;

/// So many subfields of each degree are tried, where it is not known which of them has a solution.
const SUBFIELDS: usize = 2;

/// How far to go for a solution.
#[derive(Clone, Copy)]
pub enum Effort<'a> {
    /// No equation is solved.
    Roots,
    ShortSums,
    Relations(&'a NormSolver),
}

/// The time for each equation, and the solutions so far: the components of a group often share an
/// equation.
pub struct NormSolver {
    time: Duration,
    solved: RefCell<HashMap<Problem, Cyclotomic>>,
}

/// All that a solution depends on: the subfields that are tried, `σ` on each, and the norm.
type Problem = (Vec<(AbelianField, u64)>, Cyclotomic);

impl NormSolver {
    pub fn new(time: Duration) -> Self {
        Self {
            time,
            solved: RefCell::default(),
        }
    }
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
        if let (None, Effort::Relations(solver)) = (&found, effort) {
            found = simple.by_relations(&home, &roots, solver)?;
        }
        Ok(found.map(|x| x.times(&root)))
    }

    /// The subfields above `home` are tried by ascending degree. A part of the degree that is prime to
    /// that of the equation never helps, so the last of them has a solution.
    fn by_relations(
        &self,
        home: &AbelianField,
        roots: &ReducedRoots,
        solver: &NormSolver,
    ) -> Result<Option<Cyclotomic>> {
        let p = primes(self.degree).next().expect("the extension is proper");
        let full = prime_part(self.field.degree() / home.degree(), p);
        let degrees = std::iter::successors(Some(self.degree), |degree| Some(degree * p));
        let degrees =
            degrees.take_while(|&degree| degree <= full && degree * home.degree() <= MAX_DEGREE);
        let of_degree = |degree| {
            let fields = extensions(home, &self.field, degree).into_iter();
            let equations = fields.filter_map(|field| self.within(field, roots));
            equations.take(SUBFIELDS)
        };
        // For a root of unity the test is exact, and the first that passes will do.
        let count = self.order_of_norm(roots).map_or(usize::MAX, |_| 1);
        let chosen = Vec::from_iter(degrees.flat_map(of_degree).take(count));
        let subfield = |x: &Self| (x.field.clone(), x.sigma % x.field.conductor());
        let problem = (chosen.iter().map(subfield).collect(), self.norm.clone());
        if let Some(solution) = solver.solved.borrow().get(&problem) {
            return Ok(Some(solution.clone()));
        }
        let found = Self::in_turns(&chosen, solver.time)?;
        if let Some(solution) = &found {
            solver.solved.borrow_mut().insert(problem, solution.clone());
        }
        Ok(found)
    }

    /// Each gets one round, and then all get one more and one more.
    fn in_turns(chosen: &[Self], time: Duration) -> Result<Option<Cyclotomic>> {
        let (start, mut searches) = (Instant::now(), Vec::new());
        let is_late = || start.elapsed() > time;
        for turn in 0.. {
            let first = chosen.get(turn).map_or(0, |_| searches.len());
            match chosen.get(turn) {
                Some(equation) => searches.extend(RelationSearch::new(equation)?),
                None if searches.is_empty() => break,
                None => {}
            }
            for search in searches[first..].iter_mut() {
                if let Some(solution) = search.advance(&is_late)? {
                    return Ok(Some(solution));
                }
                if is_late() {
                    refuse!(
                        "the field is out of reach, as it takes a norm equation of degree {}, which got no \
                         solution in {} s, the preference PariSeconds; {ADVICE}",
                        chosen[chosen.len() - 1].field.degree(),
                        time.as_secs()
                    );
                }
            }
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Solves `N(x) = norm` in the cyclotomic field of this even `order`, without short sums.
    fn assert_solves(order: u64, sigma: u64, norm: Cyclotomic, home: u64) {
        let (field, roots) = (AbelianField::cyclotomic(order), ReducedRoots::new(order));
        let degree = field.order_of(sigma);
        let equation = NormEquation {
            field,
            order,
            sigma,
            degree,
            norm,
        };
        let found = equation.by_relations(
            &AbelianField::cyclotomic(home),
            &roots,
            &NormSolver::new(Duration::MAX),
        );
        let norm = equation.norm_of(&found.unwrap().unwrap(), &roots);
        assert_eq!(norm, equation.norm.reduce(&roots));
    }

    #[test]
    fn roots_of_unity_that_are_norms_get_solutions() {
        assert_solves(44, 23, Cyclotomic::integer(-1), 1);
        assert_solves(68, 33, Cyclotomic::root(4, 1), 4);
        assert_solves(68, 13, Cyclotomic::root(4, 1), 4);
        assert_solves(114, 7, Cyclotomic::root(3, 1), 3);
    }

    #[test]
    fn so_do_numbers_with_large_prime_factors() {
        assert_solves(4, 3, Cyclotomic::fraction(1_000_033, 13), 1);
        assert_solves(10, 3, Cyclotomic::integer(5 * 1_000_081), 1);
        assert_solves(24, 19, Cyclotomic::integer(-10_007), 1);
    }
}
