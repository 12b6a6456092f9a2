//! Whether a character is induced from a linear character of a normal subgroup.
//!
//! It is iff the group modulo its kernel has an abelian normal subgroup of index its degree (Bakshi
//! and Maheshwary 2016, Theorem 2). No list of normal subgroups is made: the subgroup must hold every
//! class on which the character is non-zero, and that nearly always decides.

use crate::group::Class;

/// The normal subgroups of a group that hold the kernel of a character. Commuting is modulo that kernel.
pub trait NormalSubgroups {
    type Normal: Clone;

    fn classes(&self) -> impl Iterator<Item = Class>;
    fn class_size(&self, class: Class) -> u128;
    fn kernel(&self) -> Self::Normal;
    fn order(&self, subgroup: &Self::Normal) -> u128;
    fn contains(&self, subgroup: &Self::Normal, class: Class) -> bool;
    fn adjoin(&self, subgroup: &mut Self::Normal, class: Class);
    fn centralises(&self, class: Class, subgroup: &Self::Normal) -> bool;
    /// Whether the members of the class commute with each other.
    fn is_abelian(&self, class: Class) -> bool;
    fn is_in_second_centre(&self, class: Class) -> bool;

    /// An abelian one of this order that holds the classes of `support`, if there is one.
    fn abelian_above(&self, support: &[Class], order: u128) -> Option<Self::Normal> {
        if size(self, support) > order {
            return None;
        }
        let fits = |class, start: &_| self.centralises(class, start) && self.is_abelian(class);
        let mut start = self.kernel();
        for &class in support {
            if !self.contains(&start, class) {
                fits(class, &start).then(|| self.adjoin(&mut start, class))?;
            }
        }
        let outside = self.classes().filter(|&c| !self.contains(&start, c));
        let candidates = outside.filter(|&class| fits(class, &start)).collect();
        complete(self, &start, candidates, order)
    }
}

pub fn size<N: NormalSubgroups + ?Sized>(group: &N, classes: &[Class]) -> u128 {
    classes.iter().map(|&class| group.class_size(class)).sum()
}

/// Enlarges an abelian normal subgroup to this `order`, by classes among `candidates`, which are
/// abelian and centralise it.
fn complete<N: NormalSubgroups + ?Sized>(
    group: &N,
    abelian: &N::Normal,
    mut candidates: Vec<Class>,
    order: u128,
) -> Option<N::Normal> {
    let reached = group.order(abelian);
    if reached == order {
        return Some(abelian.clone());
    }
    candidates.retain(|&class| !group.contains(abelian, class));
    // If `A` is a solution and `x` lies in the second centre, so is `⟨x⟩·C_A(x)`: no choice is lost.
    let forced = (candidates.iter().copied()).find(|&class| group.is_in_second_centre(class));
    while order.is_multiple_of(reached) && reached + size(group, &candidates) >= order {
        let class = forced.or_else(|| candidates.pop())?;
        let mut larger = abelian.clone();
        group.adjoin(&mut larger, class);
        let remaining = (candidates.iter().copied()).filter(|&c| group.centralises(c, &larger));
        let found = complete(group, &larger, remaining.collect(), order);
        if found.is_some() || forced.is_some() {
            return found;
        }
    }
    None
}
