//! A proof that a group is not solvable, which lists no term of its derived series.

use super::{Element, Group};
use crate::arithmetic::{Random, primes};

/// Elements kept of each term. In `A_5` one commutator in twelve is trivial, but seldom three at once.
const WIDTH: usize = 3;

impl dyn Group + '_ {
    /// Whether random commutators show that the group is not solvable. They nearly always do if it is not.
    ///
    /// Each term of a derived series at least halves the order until the series stops. So it stops above
    /// the identity if the term after `log₂ |G|` steps has another element.
    pub fn proves_non_solvable(&self) -> bool {
        // Burnside's theorem on two primes.
        if primes(self.order()).count() < 3 {
            return false;
        }
        let mut random = Random::default();
        let mut any = || Element(random.below(self.order()) as u32);
        let mut members = [(); WIDTH].map(|()| any());
        (0..self.order().ilog2()).all(|_| {
            let mut mixed = || {
                let conjugates = members.map(|x| self.conjugate(x, any()));
                (conjugates.into_iter()).fold(Element::IDENTITY, |x, y| self.mul(x, y))
            };
            members = [(); WIDTH].map(|()| self.commutator(mixed(), mixed()));
            members != [Element::IDENTITY; WIDTH]
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::group::examples::{metacyclic, special_linear, symmetric};
    use crate::group::{Subgroup, SubgroupView};

    fn is_solvable(group: &dyn Group) -> bool {
        let next = |term: Subgroup, _| Subgroup::derived(group, term.generators());
        (0..8).fold(Subgroup::whole(group), next).order() == 1
    }

    #[test]
    fn no_solvable_group_has_a_proof_and_few_others_lack_one() {
        let (parent, mut random) = (symmetric(8), Random::default());
        let (mut solvable, mut proved, mut missed) = (0, 0, 0);
        let mut check = |group: &dyn Group| match (is_solvable(group), group.proves_non_solvable())
        {
            (true, true) => panic!("a solvable group of order {} has a proof", group.order()),
            (true, false) => solvable += usize::from(primes(group.order()).count() >= 3),
            (false, true) => proved += 1,
            (false, false) => missed += 1,
        };
        check(&special_linear(5));
        check(&metacyclic(6, 7, 3, 0).unwrap());
        for _ in 0..400 {
            let mut element = || {
                let x = Element(random.below(parent.order()) as u32);
                parent.pow(x, 1 + random.below(6))
            };
            let subgroup = Subgroup::new(&parent, [element(), element()]);
            check(&SubgroupView::new(&subgroup));
        }
        assert!(solvable > 1 && proved > 100 && 20 * missed < proved);
    }
}
