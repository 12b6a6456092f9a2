//! The recursion: through quotients until the kernel is known, then through sections until one is small.

use std::mem::take;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

use super::characters::Orbit;
use super::component::{PresentedComponent, gather};
use super::cores::{self, Cores};
use super::lifting::Lifting;
use super::origin::{Embedding, Origin};
use super::section::PresentedSection;
use crate::character::Cycle;
use crate::decomposition::component::Component;
use crate::decomposition::descent;
use crate::decomposition::dimension::DimensionSum;
use crate::error::{Result, fault, refuse};
use crate::group::{PcGroup, PcSubgroup, Subquotient, Word};
use crate::policy::{LIMITS, Limit};
use crate::runtime;
use crate::shoda::Strength;

/// So many orbits are sorted by their cores before they are lifted further, and each lot goes on by itself.
const MANY_ORBITS: usize = 1 << 12;

/// A section is listed once its order is at most the first of these, and at most the whole group's over the
/// second. That saves up to a third of the time.
const SMALL_SECTION: u128 = 1 << 7;
const SECTION_RATIO: u128 = 1 << 5;

/// What is wanted of a component beyond its algebra and its place in the list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    None,
    Centres,
    Origins,
}

impl Detail {
    pub fn limit(self) -> Limit {
        match self {
            Self::None | Self::Centres => LIMITS.components,
            Self::Origins => LIMITS.pairs,
        }
    }
}

pub struct PresentedDescent {
    search: Option<Strength>,
    small_section: u128,
    detail: Detail,
    sum: DimensionSum,
    /// The number of components so far.
    count: AtomicU64,
}

impl PresentedDescent {
    pub fn run(
        whole: &PresentedSection,
        search: Option<Strength>,
        detail: Detail,
    ) -> Result<Vec<PresentedComponent>> {
        let words = &whole.group.words;
        let descent = Self {
            search,
            small_section: SMALL_SECTION.min(words.order() / SECTION_RATIO),
            detail,
            sum: DimensionSum::new(words.order()),
            count: AtomicU64::new(0),
        };
        let trivial = PcSubgroup::trivial(words);
        let found = descent.quotient(whole, &trivial, vec![Orbit::trivial(words)])?;
        descent.sum.check().map(|()| found)
    }

    /// Takes note of so many more components.
    fn count(&self, new: usize) -> Result<()> {
        let count = self.count.fetch_add(new as u64, Relaxed) + new as u64;
        self.detail.limit().check_components(count)
    }

    /// The same for those of pairs, whose dimensions no listed section has added.
    fn count_leaves(&self, leaves: &[PresentedComponent]) -> Result<()> {
        leaves
            .iter()
            .for_each(|leaf| self.sum.add(leaf.degree, &leaf.class));
        self.count(leaves.len())
    }

    /// The components of a quotient of `G` above `orbits` of characters of `lower`, whose kernels have
    /// trivial core.
    fn quotient(
        &self,
        current: &PresentedSection,
        lower: &PcSubgroup,
        orbits: Vec<Orbit>,
    ) -> Result<Vec<PresentedComponent>> {
        let (group, words) = (current.group, &current.group.words);
        let smallest = orbits.iter().min_by_key(|orbit| orbit.stabiliser.len());
        let stabiliser = smallest.into_iter().flat_map(|orbit| &orbit.stabiliser);
        let abelian = group.maximal_abelian(lower, &lower.with_rows(stabiliser.copied()));
        if abelian.order() == lower.order() {
            return self.with_core(current, &abelian, &PcSubgroup::trivial(words), orbits);
        }
        let lifting = Lifting::new(group, self.detail.limit());
        let (reached, orbits) = lifting.until(MANY_ORBITS, lower, &abelian, orbits)?;
        let lots = cores::sort(group, &reached, orbits);
        let lots = Vec::from_iter(lots.into_iter().map(Mutex::new));
        gather(runtime::map(lots.len(), |i| {
            let (core, orbits) = take(&mut *lots[i].lock().unwrap_or_else(PoisonError::into_inner));
            let core = PcSubgroup::trivial(words).with_rows(core);
            if reached.order() == abelian.order() {
                self.with_core(current, &abelian, &core, orbits)
            } else {
                self.modulo(current, &reached, &core, orbits)
            }
        }))
    }

    /// As [`Self::quotient`], for `orbits` whose kernels have this `core`.
    fn modulo(
        &self,
        current: &PresentedSection,
        lower: &PcSubgroup,
        core: &PcSubgroup,
        orbits: Vec<Orbit>,
    ) -> Result<Vec<PresentedComponent>> {
        if core.order() == 1 {
            return self.quotient(current, lower, orbits);
        }
        let whole = PcSubgroup::whole(&current.group.words);
        let quotient = Subquotient::new(current.group, &whole, core);
        let images = orbits.into_iter().map(|x| x.image(lower, &quotient));
        let below = current.below(&quotient, core);
        self.quotient(&below, &quotient.image(lower), images.collect())
    }

    /// The components above those `orbits` of a maximal abelian normal subgroup `A` that share a `core`.
    fn with_core(
        &self,
        current: &PresentedSection,
        abelian: &PcSubgroup,
        core: &PcSubgroup,
        orbits: Vec<Orbit>,
    ) -> Result<Vec<PresentedComponent>> {
        let kernel_order = current.kernel_order * core.order();
        let (leaves, rest) = Self::leaves(current, abelian, &orbits, kernel_order)?;
        self.count_leaves(&leaves)?;
        // If a character is induced from `A`, no abelian normal subgroup is larger modulo the core.
        if leaves.is_empty() && core.order() > 1 {
            return self.modulo(current, abelian, core, orbits);
        }
        let sections = runtime::map(rest.len(), |i| {
            self.section(current, abelian, rest[i], kernel_order)
        });
        let settled = !leaves.is_empty();
        let mut found = gather([Ok(leaves)].into_iter().chain(sections))?;
        if !settled {
            self.promote(current, &mut found)?;
        }
        if self.detail == Detail::Centres {
            let generators = current.group.generators().iter().copied();
            let centre = current.group.centraliser(abelian, core, generators, core);
            let scalars = Some((centre.order() / core.order()) as u64);
            found.iter_mut().for_each(|part| part.scalars = scalars);
        }
        Ok(found)
    }

    /// The components of those `orbits` of a quotient that give extremely strong pairs, and the other orbits.
    fn leaves<'o>(
        current: &PresentedSection,
        abelian: &PcSubgroup,
        orbits: &'o [Orbit],
        kernel_order: u128,
    ) -> Result<(Vec<PresentedComponent>, Vec<&'o Orbit>)> {
        let leaf = |i: usize| {
            let strength = Strength::ExtremelyStrong;
            let leaf =
                |algebra| current.leaf(abelian, &orbits[i], &algebra, strength, kernel_order);
            orbits[i].algebra(abelian)?.map(leaf).transpose()
        };
        let (mut leaves, mut rest) = (Vec::new(), Vec::new());
        for (leaf, orbit) in runtime::map(orbits.len(), leaf).into_iter().zip(orbits) {
            match leaf? {
                Some(leaf) => leaves.push(leaf),
                None => rest.push(orbit),
            }
        }
        Ok((leaves, rest))
    }

    /// Gives the faithful components of a quotient their extremely strong pairs, if any has one.
    fn promote(
        &self,
        current: &PresentedSection,
        faithful: &mut Vec<PresentedComponent>,
    ) -> Result<()> {
        let (group, words) = (current.group, &current.group.words);
        let degree = faithful.iter().map(|x| x.degree).max().unwrap_or(1);
        // The descent loses no strong pair, and comes to a stop above none that is extremely strong.
        if (faithful.iter())
            .any(|x| !degree.is_multiple_of(x.degree) || x.degree == degree && x.strength.is_none())
        {
            return Ok(());
        }
        let Some(abelian) = group.abelian_of_order(group.order() / u128::from(degree)) else {
            return Ok(());
        };
        if current.preimages.is_none() {
            let largest = faithful.iter_mut().filter(|x| x.degree == degree);
            largest.for_each(|x| x.strength = Some(Strength::ExtremelyStrong));
            return Ok(());
        }

        // A character is faithful iff it is so on the centre of the Fitting subgroup.
        let trivial = PcSubgroup::trivial(words);
        let lifting = Lifting::new(group, self.detail.limit());
        let centre = group.centre_of(&group.fitting(), &trivial);
        let mut orbits = lifting.all(&trivial, &centre, vec![Orbit::trivial(words)])?;
        let cores = Cores::new(group, &centre);
        orbits.retain(|orbit| cores.of(orbit).is_empty());
        let abelian = centre.with_rows(abelian.rows());
        let orbits = lifting.all(&centre, &abelian, orbits)?;
        let (mut leaves, _) = Self::leaves(current, &abelian, &orbits, current.kernel_order)?;
        if faithful.extract_if(.., |x| x.degree == degree).count() != leaves.len() {
            return Err(fault(
                "two abelian normal subgroups give different components",
            ));
        }
        faithful.append(&mut leaves);
        Ok(())
    }

    /// The components above an orbit that gives no pair, whose characters have kernels of this order in `G`.
    fn section(
        &self,
        current: &PresentedSection,
        abelian: &PcSubgroup,
        orbit: &Orbit,
        kernel_order: u128,
    ) -> Result<Vec<PresentedComponent>> {
        let (kernel, z) = orbit.kernel(abelian);
        let normaliser = abelian.with_rows(orbit.stabiliser.iter().copied());
        let section = Subquotient::new(current.group, &normaliser, &kernel);
        let (below, group) = (current.below(&section, &kernel), &section.group);
        if group.order() > self.small_section {
            let cycle = section.image(abelian);
            let larger = group.maximal_abelian(&cycle, &PcSubgroup::whole(&group.words));
            if larger.order() > cycle.order() {
                let start = vec![orbit.image(abelian, &section)];
                let orbits =
                    Lifting::new(group, self.detail.limit()).all(&cycle, &larger, start)?;
                return gather(runtime::map(orbits.len(), |i| {
                    let orbit = &orbits[i];
                    let Some(algebra) = orbit.algebra(&larger)? else {
                        return self.section(&below, &larger, orbit, kernel_order);
                    };
                    let leaf = below.leaf(&larger, orbit, &algebra, Strength::Strong, kernel_order);
                    let leaves = vec![leaf?];
                    self.count_leaves(&leaves).map(|()| leaves)
                }));
            }
        }
        self.listed(below, section.project(z), orbit.order, kernel_order)
    }

    /// The components of a section that are faithful on `z`, of order `m`, from a list of its elements.
    fn listed(
        &self,
        current: PresentedSection,
        z: Word,
        m: u64,
        kernel_order: u128,
    ) -> Result<Vec<PresentedComponent>> {
        let (limit, order) = (LIMITS.listed_solvable, current.group.order());
        if !limit.admits(order) {
            refuse!(
                "the descent ends in a section of order {order}, beyond the limit of {limit} for listing it"
            );
        }
        let presentation = current.group.words.presentation();
        let cycle = Cycle::new(current.group.words.element(z), m);
        let (listed, index) = (PcGroup::new(&presentation)?, current.index as u64);
        let components = descent::above(&listed, cycle, self.search, index, &self.sum)?;
        let section = current.preimages.map(|preimages| {
            Arc::new(Embedding {
                relative_orders: presentation.relative_orders,
                normalisers: Vec::new(),
                preimages: preimages.pcgs,
                kernel: preimages.kernel,
                kernel_order: current.kernel_order,
            })
        });
        let induced = |component: Component| PresentedComponent {
            count: 1,
            degree: component.degree * index,
            strength: component.strength(),
            class: if section.is_some() {
                component.class
            } else {
                component.class.canonical()
            },
            kernel_order,
            scalars: None,
            origin: section.clone().map(|section| Origin {
                section,
                source: component.source,
            }),
        };
        let found = Vec::from_iter(components.into_iter().map(induced));
        self.count(found.len()).map(|()| found)
    }
}
