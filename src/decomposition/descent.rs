//! Clifford descent: enlarge the abelian normal subgroup, pass to the stabiliser, repeat.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};

use super::choice::{Choice, choose};
use super::component::{Component, Source};
use super::layer::Layer;
use super::primitive;
use super::section::Section;
use crate::arithmetic::roots::ModularRoots;
use crate::character::Cycle;
use crate::error::{Error, Result};
use crate::group::Group;
use crate::runtime;
use crate::shoda::{self, ShodaPair, Strength};

/// All simple components of `QG`, in the documented order.
///
/// Each has its extremely strong pair if one exists. With `search`, each also has a pair of that
/// strength if one exists; the components and their order do not depend on it.
pub fn components(group: &dyn Group, search: Option<Strength>) -> Result<Vec<Component>> {
    let mut components = Descent::run(group, search, true)?;
    components.sort_by_cached_key(Component::sort_key);
    Ok(components)
}

/// The components in no particular order and without their kernels. In a supersolvable group no block
/// is primitive, so each has a strong pair.
pub fn strong_pairs(group: &dyn Group) -> Result<Vec<Component>> {
    Descent::run(group, None, false)
}

struct Descent {
    order: u64,
    search: Option<Strength>,
    roots: OnceLock<ModularRoots>,
    /// The dimension accounted for so far.
    found: AtomicU64,
}

/// How the group of a block lies in `G`.
#[derive(Clone, Copy)]
struct Position {
    /// The index of its preimage.
    index: u64,
    /// Whether kernels are wanted and it is a quotient of `G`, so that they can be found in it.
    finds_kernels: bool,
}

impl Descent {
    fn run(
        group: &dyn Group,
        search: Option<Strength>,
        finds_kernels: bool,
    ) -> Result<Vec<Component>> {
        let descent = Self {
            order: group.order(),
            search,
            roots: OnceLock::new(),
            found: AtomicU64::new(0),
        };
        runtime::progress("dimension", 0, group.order());
        let components = runtime::within(group.is_large(), || {
            descent.block(
                group,
                Cycle::TRIVIAL,
                Position {
                    index: 1,
                    finds_kernels,
                },
            )
        })?;
        if descent.found.into_inner() != group.order() {
            return Err(Error::check(
                "the dimensions of the components do not sum to the order of the group",
            ));
        }
        Ok(components)
    }

    fn roots(&self) -> &ModularRoots {
        self.roots.get_or_init(|| ModularRoots::new(self.order))
    }

    /// Adds a component of a block to the running sum of dimensions (SumDim in the papers).
    fn count(&self, component: &Component, position: Position) {
        let dimension = component.dimension() * position.index * position.index;
        runtime::progress(
            "dimension",
            self.found.fetch_add(dimension, Ordering::Relaxed) + dimension,
            self.order,
        );
    }

    fn block(&self, group: &dyn Group, cycle: Cycle, position: Position) -> Result<Vec<Component>> {
        let Choice {
            abelian,
            metabelian,
        } = choose(group, cycle, position.finds_kernels);
        let mut components = Vec::new();
        if abelian.order() == cycle.order && group.order() > 1 {
            components = primitive::components(group, cycle, self.roots(), self.search)?;
            components
                .iter()
                .for_each(|component| self.count(component, position));
        } else {
            let layer = Layer::new(&abelian);
            let action = layer.action(cycle);
            let orbits = action.representatives();
            let descend = |orbit: usize| {
                self.section(
                    Section::new(&layer, &action, orbits[orbit]),
                    metabelian,
                    position,
                )
            };
            for part in runtime::map(orbits.len(), group.is_large(), descend) {
                components.append(&mut part?);
            }
        }
        if position.finds_kernels {
            self.find_kernels(group, &mut components)?;
        }
        Ok(components)
    }

    /// The components of a block that lie over one orbit of characters of its layer.
    fn section(
        &self,
        mut section: Section,
        metabelian: bool,
        position: Position,
    ) -> Result<Vec<Component>> {
        let index = section.index();
        let (mut components, normal) = if let Some(algebra) = section.algebra() {
            let source = Source::Pair(section.pair.clone(), Strength::Strong);
            let leaf = Component {
                degree: index * algebra.degree(),
                class: algebra.brauer_class()?,
                source,
                kernel_order: None,
            };
            self.count(&leaf, position);
            (vec![leaf], true)
        } else {
            let below = Position {
                index: position.index * index,
                finds_kernels: position.finds_kernels && index == 1,
            };
            if index == 1 && section.pair.kernel_order == 1 {
                return self.block(section.parent(), section.pair.cycle, below);
            }
            section.generate();
            let mut components = self.block(&section, section.cycle(), below)?;
            let ShodaPair {
                kernel,
                kernel_order,
                ..
            } = &section.pair;
            for component in &mut components {
                component.induce(index, kernel, *kernel_order, |x| section.lift(x));
            }
            (components, metabelian)
        };
        if normal && position.finds_kernels {
            for component in components
                .iter_mut()
                .filter(|component| component.kernel_order.is_none())
            {
                if let Source::Pair(pair, strength) = &mut component.source {
                    *strength = Strength::ExtremelyStrong;
                    component.kernel_order = Some(if index == 1 {
                        pair.kernel_order
                    } else {
                        section.core_order(pair)
                    });
                }
            }
        }
        Ok(components)
    }

    /// Finds from their characters the kernels that the descent did not show, and with them the
    /// extremely strong pairs that it passed by.
    fn find_kernels(&self, group: &dyn Group, components: &mut [Component]) -> Result<()> {
        let mut open: Vec<_> = components
            .iter_mut()
            .filter(|component| component.kernel_order.is_none())
            .collect();
        if open.is_empty() {
            return Ok(());
        }
        let classes = group.classes();
        let findings = runtime::map(open.len(), group.is_large(), |i| {
            runtime::progress("kernels", i as u64, open.len() as u64);
            let character = open[i].character().reduce(group, &classes, self.roots());
            let kernel = shoda::kernel_of(group, &character)?;
            Ok((
                kernel.order(),
                shoda::extremely_strong_pair(&character, &kernel),
            ))
        });
        for (component, finding) in open.iter_mut().zip(findings) {
            let (kernel_order, pair) = finding?;
            component.kernel_order = Some(kernel_order);
            if let Some(pair) = pair {
                component.source = Source::Pair(pair, Strength::ExtremelyStrong);
            }
        }
        Ok(())
    }
}
