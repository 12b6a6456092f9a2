//! A line of the simple module `V` that is defined over the field, from elements of any ranks.
//!
//! The image of an element of rank `b`, moved into general position, raises the dimension of a
//! subspace by `b`, and its kernel lowers it by `b`. So ranks without a common divisor lead to
//! dimension 1, as in Euclid's algorithm.
//!
//! `V` is not to hand. All is done in the sum `V^μ` of its copies in an induced module, where a
//! subspace `X` appears as `X^μ`. A vector there spans one copy if `X` is a line.

use std::collections::VecDeque;

use crate::arithmetic::{Echelon, Field, PrimeField, Random, Residue};
use crate::group::Element;
use crate::representation::induced::InducedModule;

/// A random element with more terms is ever more likely to be in general position. So many fail only
/// through a fault.
const MAX_TERMS: usize = 256;

/// A step with an element of this rank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    AddImage(usize),
    MeetKernel(usize),
}

impl Move {
    pub fn rank(self) -> usize {
        let (Self::AddImage(rank) | Self::MeetKernel(rank)) = self;
        rank
    }
}

/// A shortest way from dimension 0 to 1 within a space of this `dimension`, if the `ranks` allow one.
pub fn route(ranks: &[usize], dimension: usize) -> Option<Vec<Move>> {
    let (mut met, mut pending) = (
        vec![false; dimension + 1],
        VecDeque::from([(0usize, Vec::new())]),
    );
    while let Some((reached, moves)) = pending.pop_front() {
        if reached == 1 {
            return Some(moves);
        }
        let both = |&b: &usize| {
            [
                (reached.wrapping_sub(b), Move::MeetKernel(b)),
                (reached + b, Move::AddImage(b)),
            ]
        };
        for (next, step) in ranks.iter().flat_map(both) {
            if next <= dimension && !std::mem::replace(&mut met[next], true) {
                pending.push_back((next, [&moves[..], &[step]].concat()));
            }
        }
    }
    None
}

/// `V^μ` modulo a prime. The random choices are the same for every prime and embedding, so the results
/// are the residues of one vector.
pub struct Copies<'a> {
    pub field: &'a PrimeField,
    pub module: &'a InducedModule<'a>,
    /// The values of the linear character.
    pub powers: Vec<Residue>,
    /// It spans `count` copies. They get fewer, which keeps the numbers small, when it is moved into
    /// the image of an element.
    pub start: Vec<Residue>,
    pub count: usize,
}

impl Copies<'_> {
    /// A vector that spans one copy, of this `degree`. `apply(rank, vector)` is the image under the
    /// element of that rank.
    pub fn line(
        mut self,
        degree: usize,
        moves: &[Move],
        apply: &dyn Fn(usize, &[Residue]) -> Vec<Residue>,
    ) -> Option<Vec<Residue>> {
        let (mut basis, mut random) = (Vec::new(), Random::default());
        let least = moves.iter().map(|step| step.rank()).min()?;
        self.start = self.image(1, &|v| apply(least, v), &mut random)?.remove(0);
        if least == 1 {
            return Some(self.start);
        }
        self.count = self.spanned_dimension() / degree;
        for &step in moves {
            let (size, element) = (step.rank() * self.count, |v: &[Residue]| {
                apply(step.rank(), v)
            });
            basis = match step {
                Move::AddImage(_) => self.sum(
                    basis,
                    &self.image(size, &element, &mut random)?,
                    &mut random,
                )?,
                Move::MeetKernel(_) => self.kernel(&basis, size, &element, &mut random)?,
            };
        }
        // Elimination takes out the determinants that the moves have put in.
        let mut span = Echelon::new(self.field);
        for vector in basis {
            span.insert(vector);
        }
        span.rows().last().map(|row| row.1.to_vec())
    }

    fn spanned_dimension(&self) -> usize {
        let action = |&g: &Element| self.module.action(g, |j| self.powers[j as usize]);
        let actions = Vec::from_iter(self.module.group.generators().iter().map(action));
        let (mut span, mut pending) = (Echelon::new(self.field), vec![self.start.clone()]);
        while let Some(vector) = pending.pop() {
            if span.insert(vector.clone()) {
                pending.extend(actions.iter().map(|g| g.image(self.field, &vector)));
            }
        }
        span.rows().count()
    }

    /// The action of a random element of the group algebra with so many `terms`.
    fn shuffle(&self, terms: usize, random: &mut Random) -> impl Fn(&[Residue]) -> Vec<Residue> {
        let term = |_| {
            let g = Element(random.below(self.module.group.order()) as u32);
            let scalar = self.field.signed_residue(1 - 2 * random.below(2) as i64);
            (scalar, self.module.action(g, |j| self.powers[j as usize]))
        };
        let (field, terms) = (*self.field, Vec::from_iter((0..terms).map(term)));
        move |vector| {
            let mut sum = vec![Residue::ZERO; vector.len()];
            terms.iter().for_each(|(scalar, g)| {
                field.add_multiple(&mut sum, scalar, &g.image(&field, vector))
            });
            sum
        }
    }

    /// So many independent vectors in the image of an `element`.
    fn image(
        &self,
        size: usize,
        element: &dyn Fn(&[Residue]) -> Vec<Residue>,
        random: &mut Random,
    ) -> Option<Vec<Vec<Residue>>> {
        let (mut span, mut basis, mut terms) = (Echelon::new(self.field), Vec::new(), 1);
        while basis.len() < size {
            let vector = element(&self.shuffle(terms, random)(&self.start));
            match span.insert(vector.clone()) {
                true => basis.push(vector),
                false => terms = Some(terms + 1).filter(|&terms| terms <= MAX_TERMS)?,
            }
        }
        Some(basis)
    }

    fn sum(
        &self,
        basis: Vec<Vec<Residue>>,
        other: &[Vec<Residue>],
        random: &mut Random,
    ) -> Option<Vec<Vec<Residue>>> {
        (1..=MAX_TERMS).find_map(|terms| {
            let (shuffle, mut span) = (self.shuffle(terms, random), Echelon::new(self.field));
            let both = Vec::from_iter(
                basis
                    .iter()
                    .cloned()
                    .chain(other.iter().map(|v| shuffle(v))),
            );
            both.iter().all(|v| span.insert(v.clone())).then_some(both)
        })
    }

    /// The vectors of the span of `basis` that a multiple of `element` kills, if they have this
    /// `codimension`.
    fn kernel(
        &self,
        basis: &[Vec<Residue>],
        codimension: usize,
        element: &dyn Fn(&[Residue]) -> Vec<Residue>,
        random: &mut Random,
    ) -> Option<Vec<Vec<Residue>>> {
        (1..=MAX_TERMS).find_map(|terms| {
            let (shuffle, mut span) = (self.shuffle(terms, random), Echelon::new(self.field));
            let (mut pivots, mut kernel) = (Vec::<&Vec<Residue>>::new(), Vec::new());
            for vector in basis {
                let Some(coordinates) = span.express(element(&shuffle(vector))) else {
                    pivots.push(vector);
                    continue;
                };
                let mut difference = vector.clone();
                for (c, pivot) in coordinates.iter().zip(&pivots) {
                    self.field
                        .add_multiple(&mut difference, &self.field.neg(c), pivot);
                }
                kernel.push(difference);
            }
            (pivots.len() == codimension).then_some(kernel)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn coprime_ranks_lead_to_a_line() {
        assert_eq!(
            route(&[2, 3], 6),
            Some(vec![Move::AddImage(3), Move::MeetKernel(2)])
        );
        assert_eq!(route(&[4, 6], 12), None);
        // A rank alone may leave no room, but with its complement it does.
        assert_eq!(route(&[5], 12), None);
        assert!(route(&[5, 7], 12).is_some());
    }
}
