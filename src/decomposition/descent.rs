//! Clifford descent: enlarge the abelian normal subgroup, pass to the stabiliser, repeat.

use std::sync::OnceLock;

use super::action::Action;
use super::branch::{Branch, Situation};
use super::component::{self, Component, Source};
use super::dimension::DimensionSum;
use super::section::Section;
use super::{kernels, terminal};
use crate::arithmetic::ReducedRoots;
use crate::character::Cycle;
use crate::error::Result;
use crate::group::Group;
use crate::runtime;
use crate::shoda::Strength;

/// All simple components of `QG`, in the documented order.
///
/// Each has its extremely strong pair if one exists. With `search`, each also has a pair of that
/// strength if one exists; the components and their order do not depend on it.
pub fn components(group: &dyn Group, search: Option<Strength>) -> Result<Vec<Component>> {
    let mut components =
        group.with_threads(|| Descent::run(&Branch::whole(group, true), search))?;
    components.sort_by_cached_key(Component::rank);
    Ok(components)
}

/// The components in no particular order and without their kernels. In a supersolvable group no branch
/// is terminal, so each has a strong pair.
pub fn strong_pairs(group: &dyn Group) -> Result<Vec<Component>> {
    group.with_threads(|| Descent::run(&Branch::whole(group, false), None))
}

/// The components of a section `S/K` of an unlisted group that are faithful on `cycle`, as [`strong_pairs`]
/// gives them. They count for the `sum` of that group, in which `S` has this `index`.
pub(super) fn above(
    group: &dyn Group,
    cycle: Cycle,
    search: Option<Strength>,
    index: u64,
    sum: &DimensionSum,
) -> Result<Vec<Component>> {
    let situation = Situation {
        index,
        finds_kernels: false,
    };
    Descent::new(group, search, sum).branch(&Branch::new(group, cycle, situation))
}

struct Descent<'a> {
    order: u64,
    search: Option<Strength>,
    roots: OnceLock<ReducedRoots>,
    sum: &'a DimensionSum,
}

impl<'a> Descent<'a> {
    fn new(group: &dyn Group, search: Option<Strength>, sum: &'a DimensionSum) -> Self {
        Self {
            order: group.order(),
            search,
            roots: OnceLock::new(),
            sum,
        }
    }

    fn run(whole: &Branch, search: Option<Strength>) -> Result<Vec<Component>> {
        let sum = DimensionSum::new(whole.group.order().into());
        let components = Descent::new(whole.group, search, &sum).branch(whole)?;
        sum.check().map(|()| components)
    }

    fn roots(&self) -> &ReducedRoots {
        self.roots.get_or_init(|| ReducedRoots::new(self.order))
    }

    fn count(&self, component: &Component, situation: Situation) {
        self.sum
            .add(component.degree * situation.index, &component.class);
    }

    fn branch(&self, branch: &Branch) -> Result<Vec<Component>> {
        let (group, cycle, situation) = (branch.group, branch.cycle, branch.situation);
        let mut components = Vec::new();
        if let Some(coordinates) = &branch.coordinates {
            let action = Action::new(coordinates, cycle);
            let orbits = action.representatives();
            let descend = |orbit: usize| {
                let section = Section::new(coordinates, &action, orbits[orbit]);
                self.section(section, branch.metabelian, situation)
            };
            for part in runtime::map(orbits.len(), descend) {
                components.append(&mut part?);
            }
        } else {
            components = terminal::components(branch, self.roots(), self.search)?;
            components.iter().for_each(|x| self.count(x, situation));
        }
        if situation.finds_kernels {
            self.find_kernels(group, &mut components)?;
        }
        Ok(components)
    }

    /// The components of a branch that lie over one orbit of characters of `B`.
    fn section(
        &self,
        mut section: Section,
        metabelian: bool,
        situation: Situation,
    ) -> Result<Vec<Component>> {
        let index = section.index();
        let (mut components, normal) = if let Some(algebra) = section.algebra() {
            let source = Source::Pair(section.pair.clone().proved(Strength::Strong));
            let leaf = Component {
                degree: index * algebra.degree(),
                class: algebra.brauer_class()?,
                source,
                kernel_order: None,
            };
            self.count(&leaf, situation);
            (vec![leaf], true)
        } else {
            let below = Situation {
                index: situation.index * index,
                finds_kernels: situation.finds_kernels && index == 1,
            };
            if index == 1 && section.pair.kernel_order == 1 {
                return self.branch(&Branch::new(section.parent(), section.pair.cycle, below));
            }
            section.generate();
            let mut components = self.branch(&Branch::new(&section, section.cycle(), below))?;
            let (pair, lift) = (&section.pair, |x| section.lift(x));
            let order = pair.kernel_order;
            component::induce(&mut components, index, &pair.kernel, order, lift);
            (components, metabelian)
        };
        if normal && situation.finds_kernels {
            for component in components.iter_mut().filter(|x| x.kernel_order.is_none()) {
                if let Source::Pair(pair) = &mut component.source {
                    pair.strength = Strength::ExtremelyStrong;
                    component.kernel_order = Some(match index {
                        1 => pair.subgroups.kernel_order,
                        _ => section.core_order(&pair.subgroups),
                    });
                }
            }
        }
        Ok(components)
    }

    /// Finds the kernels that are still open from the induced characters.
    fn find_kernels(&self, group: &dyn Group, components: &mut [Component]) -> Result<()> {
        let open = Vec::from_iter(components.iter_mut().filter(|x| x.kernel_order.is_none()));
        if open.is_empty() {
            return Ok(());
        }
        let classes = group.classes();
        let character = |i: usize| open[i].character().reduce(group, classes, self.roots());
        let findings = kernels::find(group, open.len(), character)?;
        for (finding, component) in findings.into_iter().zip(open) {
            finding.record(component);
        }
        Ok(())
    }
}
