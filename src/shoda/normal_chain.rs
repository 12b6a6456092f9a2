//! Normal subgroups of a group that is not listed, as intersections of the kernels of its characters.

use std::cell::{LazyCell, OnceCell};

use serde::Deserialize;

use super::normal::{NormalSubgroups, size};
use crate::chain::{Chain, Permutation};
use crate::error::Result;
use crate::group::Class;

/// What the test asks of an irreducible character. The lists of classes are ascending.
#[derive(Deserialize)]
pub struct Pattern {
    pub degree: u64,
    pub kernel: Vec<Class>,
    /// Where it is not zero.
    pub support: Vec<Class>,
}

impl Pattern {
    /// Whether one from outside makes sense in a group with so many classes.
    pub fn fits(&self, classes: usize) -> bool {
        let fits = |list: &[Class]| {
            list.first() == Some(&Class::IDENTITY)
                && list.is_sorted_by(|a, b| a < b && b.index() < classes)
        };
        self.degree > 0 && fits(&self.kernel) && fits(&self.support)
    }
}

/// Whether each character is induced from a linear one of a normal subgroup. Every Galois class of
/// irreducible characters must be there. `group` is not called if the class sizes decide, as they
/// nearly always do.
pub fn are_normally_induced<'a>(
    group: impl FnOnce() -> Result<&'a Chain>,
    representative: &dyn Fn(Class) -> Permutation,
    sizes: &[u128],
    patterns: &[Pattern],
) -> Result<Vec<bool>> {
    let size = |classes: &[Class]| classes.iter().map(|c| sizes[c.index()]).sum::<u128>();
    let order = |pattern: &Pattern| sizes.iter().sum::<u128>() / u128::from(pattern.degree);
    let (group, closures) = (LazyCell::new(group), vec![OnceCell::new(); sizes.len()]);
    let decide = |pattern: &Pattern| {
        if pattern.degree == 1 || size(&pattern.support) > order(pattern) {
            return Ok(pattern.degree == 1);
        }
        let group = (*group).clone()?;
        let members = Vec::from_iter(pattern.kernel.iter().map(|&class| representative(class)));
        let quotient = ChainQuotient {
            group,
            representative,
            sizes,
            patterns,
            closures: &closures,
            pattern,
            kernel: group.normal_closure(&members, size(&pattern.kernel))?,
        };
        let found = quotient.abelian_above(&pattern.support, order(pattern));
        Ok(found.is_some())
    };
    patterns.iter().map(decide).collect()
}

/// The group modulo the kernel of `pattern`.
struct ChainQuotient<'a> {
    group: &'a Chain,
    representative: &'a dyn Fn(Class) -> Permutation,
    sizes: &'a [u128],
    patterns: &'a [Pattern],
    /// Generators of the normal closure of each class.
    closures: &'a [OnceCell<Vec<Permutation>>],
    pattern: &'a Pattern,
    kernel: Chain,
}

#[derive(Clone)]
struct Normal {
    classes: Vec<Class>,
    /// These generate it together with the kernel.
    adjoined: Vec<Class>,
}

impl ChainQuotient<'_> {
    /// The classes of the least normal subgroup that holds these.
    fn span(&self, generators: &[Class]) -> Vec<Class> {
        let mut span = Vec::from_iter(self.classes());
        for Pattern { kernel, .. } in self.patterns {
            if generators.iter().all(|c| kernel.binary_search(c).is_ok()) {
                span.retain(|class| kernel.binary_search(class).is_ok());
            }
        }
        span
    }

    fn closure(&self, class: Class) -> &[Permutation] {
        self.closures[class.index()].get_or_init(|| {
            let order = size(self, &self.span(&[class]));
            let closure = (self.group).normal_closure(&[(self.representative)(class)], order);
            let closure = closure.expect("normal subgroups are intersections of kernels");
            closure.generators().cloned().collect()
        })
    }

    fn commutes<'b>(
        &self,
        x: &Permutation,
        others: impl IntoIterator<Item = &'b Permutation>,
    ) -> bool {
        (others.into_iter()).all(|y| self.kernel.contains(x.commutator(y)))
    }
}

impl NormalSubgroups for ChainQuotient<'_> {
    type Normal = Normal;

    fn classes(&self) -> impl Iterator<Item = Class> {
        (0..self.sizes.len() as u32).map(Class)
    }

    fn class_size(&self, class: Class) -> u128 {
        self.sizes[class.index()]
    }

    fn kernel(&self) -> Normal {
        Normal {
            classes: self.pattern.kernel.clone(),
            adjoined: Vec::new(),
        }
    }

    fn order(&self, subgroup: &Normal) -> u128 {
        size(self, &subgroup.classes)
    }

    fn contains(&self, subgroup: &Normal, class: Class) -> bool {
        subgroup.classes.binary_search(&class).is_ok()
    }

    fn adjoin(&self, subgroup: &mut Normal, class: Class) {
        subgroup.adjoined.push(class);
        subgroup.classes.push(class);
        subgroup.classes = self.span(&subgroup.classes);
    }

    fn centralises(&self, class: Class, subgroup: &Normal) -> bool {
        let generators = subgroup.adjoined.iter().flat_map(|&c| self.closure(c));
        self.commutes(&(self.representative)(class), generators)
    }

    fn is_abelian(&self, class: Class) -> bool {
        self.commutes(&(self.representative)(class), self.closure(class))
    }

    fn is_in_second_centre(&self, class: Class) -> bool {
        let (x, generators) = ((self.representative)(class), || self.group.generators());
        generators().all(|g| self.commutes(&x.commutator(g), generators()))
    }
}
