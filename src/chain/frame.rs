//! The way of an element to one of its *normal forms*.
//!
//! At each level of the chain, an element `y` singles out a *cell* of the orbit, by a rule that
//! commutes with conjugation by the group of that level. Conjugating `y` so that a point of the cell
//! becomes the base point, level after level, gives a normal form. So conjugate elements have the same
//! set of normal forms.

use smallvec::SmallVec;

use super::colours::{Colour, Colouring, SIGHT, Stretch, mix, rarest, rarest_by};
use super::level::Level;
use super::{Chain, Permutation};
use crate::runtime;

/// A cell is surveyed if its size times the degree is at most this.
const SURVEYED: usize = 1 << 13;

/// A conjugate `y = x^g`, where `g` takes the chosen points to the first base points. Cells are given by the
/// preimages of their points under `g`, and in a large degree `g` is seldom multiplied out.
#[derive(Clone)]
pub(super) struct Frame<'a> {
    chain: &'a Chain,
    x: &'a Permutation,
    pub chosen: Vec<u32>,
    /// A first part of `g`, with its inverse; none if that is the identity.
    known: Option<[Permutation; 2]>,
    /// The other factors, each with its inverse.
    pending: Vec<[&'a Permutation; 2]>,
    /// How many points have gone through these.
    traced: usize,
}

impl<'a> Frame<'a> {
    pub fn new(chain: &'a Chain, x: &'a Permutation) -> Self {
        Self {
            chosen: Vec::with_capacity(chain.levels.len()),
            known: None,
            pending: Vec::new(),
            traced: 0,
            chain,
            x,
        }
    }

    /// The level at which the next point is to be chosen.
    fn level(&self) -> Option<&'a Level> {
        self.chain.levels.get(self.chosen.len())
    }

    pub fn choose(&mut self, point: u32) {
        let (level, image) = (&self.chain.levels[self.chosen.len()], self.image(point));
        self.pending.extend(level.path_with_inverses(image));
        self.chosen.push(point);
    }

    /// The base images of `y`.
    pub fn form(&mut self) -> Vec<u32> {
        let x = self.x;
        Vec::from_iter((0..self.chosen.len()).map(|i| self.image(x.image(self.chosen[i]))))
    }

    /// Multiplies out once single points have cost as much. They wait for each look-up, and a product does not.
    #[inline]
    fn trace(&mut self) {
        self.traced += self.pending.len().min(1);
        if 8 * self.traced > self.chain.degree {
            let identity = || [(); 2].map(|()| Permutation::identity(self.chain.degree));
            let [g, inverse] = self.known.get_or_insert_with(identity);
            self.pending.drain(..).for_each(|[step, _]| g.append(step));
            inverse.set_to_inverse(g);
            self.traced = 0;
        }
    }

    #[inline]
    fn image(&mut self, point: u32) -> u32 {
        self.trace();
        let point = self.known.as_ref().map_or(point, |[g, _]| g.image(point));
        (self.pending.iter()).fold(point, |point, [step, _]| step.image(point))
    }

    #[inline]
    fn preimage(&mut self, point: u32) -> u32 {
        self.trace();
        let point = (self.pending.iter()).rfold(point, |point, [_, step]| step.image(point));
        self.known
            .as_ref()
            .map_or(point, |[_, inverse]| inverse.image(point))
    }

    /// Fills in the cell of the next level, or at least so many of its points as are `wanted`, and says whether
    /// there is such a level.
    ///
    /// The cycles of `y` mark some points that follow the base points. If one lies in the orbit, it is the cell.
    /// Otherwise the orbit is cut down to the points that stand to the marks in the rarest way, and those to the
    /// points whose own cycles look rarest. Where fixing a point says much about all others, those count too.
    pub fn cell(&mut self, cell: &mut Vec<u32>, wanted: usize) -> bool {
        let Some(level) = self.level() else {
            return false;
        };
        cell.clear();
        let orbits = self.chain.orbits(self.chosen.len());
        let (mut marks, mut is_member) = (SmallVec::<[u32; SIGHT]>::new(), true);
        for depth in (0..self.chosen.len()).rev() {
            let mut point = self.chosen[depth];
            for _ in 0..SIGHT {
                point = self.x.image(point);
                is_member &= point == self.chosen[depth];
                if self.chosen.contains(&point) {
                    break;
                }
                let image = self.image(point);
                if level.contains(image) {
                    cell.push(point);
                    return true;
                } else if orbits.is_moved[image as usize] && marks.len() < SIGHT {
                    marks.push(image);
                }
            }
        }
        runtime::checkpoint();
        let colouring = Colouring::new(self.chain, self.chosen.len());
        let points = colouring.rarest_beside(&marks);
        if let [point] = points[..] {
            cell.push(self.preimage(point));
            return true;
        }
        let mut stretches = self.stretches(&colouring, &points, is_member);
        let stretches = rarest(&mut stretches);
        let size = stretches
            .iter()
            .map(|stretch| stretch.length as usize)
            .sum::<usize>();
        let is_surveyed = orbits.falls_apart && size > 1 && size * self.chain.degree <= SURVEYED;
        let members = stretches.iter().flat_map(|stretch| {
            let cycle =
                std::iter::successors(Some(stretch.first), |&point| Some(self.x.image(point)));
            cycle.take(stretch.length as usize)
        });
        cell.extend(members.take(if is_surveyed { size } else { wanted }));
        if is_surveyed {
            let degree = self.chain.degree;
            let conjugate = |point| {
                let preimage = self.preimage(point);
                self.image(self.x.image(preimage))
            };
            let y = Vec::from_iter((0..degree as u32).map(conjugate));
            *cell = rarest_by(cell, |point| colouring.survey(self.image(point), &y));
        }
        true
    }

    /// Some `points` of the orbit, coloured by what the group of the level can tell about the cycle from
    /// each on. If `y` is a member of that group, the points are all, and the colour is the same along a cycle.
    fn stretches(
        &mut self,
        colouring: &Colouring,
        points: &[u32],
        is_member: bool,
    ) -> Vec<Stretch> {
        let (x, mut stretches) = (self.x, Vec::with_capacity(points.len()));
        let mut met = if is_member {
            runtime::filled(false, x.degree())
        } else {
            Vec::new()
        };
        for &start in points {
            let first = self.preimage(start);
            if is_member && met[first as usize] {
                continue;
            }
            let (mut head, mut point, mut length) =
                (SmallVec::<[u32; SIGHT]>::new(), x.image(first), 1);
            while point != first && (is_member || head.len() < SIGHT) {
                if head.len() < SIGHT {
                    head.push(self.image(point));
                }
                if is_member {
                    met[point as usize] = true;
                }
                (point, length) = (x.image(point), length + 1);
            }
            let (hash, moved) = colouring.colour(start, &head);
            let settled = moved.min(self.chain.levels.len() - self.chosen.len() - 1) as u32;
            stretches.push(Stretch {
                colour: Colour {
                    hash: mix(hash, length),
                    settled,
                },
                length: if is_member { length } else { 1 },
                first,
            });
        }
        stretches
    }
}
