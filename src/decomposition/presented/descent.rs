//! The recursion: through quotients until the kernel is known, then through sections until one is small.

use std::mem::take;
use std::sync::{Arc, Mutex, PoisonError};

use super::characters::Orbit;
use super::component::{PresentedComponent, gather};
use super::cores::{self, Cores};
use super::lifting::Lifting;
use super::origin::{Embedding, Origin};
use super::room;
use super::section::PresentedSection;
use super::size::Limit;
use crate::character::Cycle;
use crate::decomposition::component::Component;
use crate::decomposition::descent;
use crate::error::{Error, Result};
use crate::group::{PcGroup, PcSubgroup, Subquotient, Word};
use crate::runtime;
use crate::shoda::Strength;

/// So many orbits are sorted by their cores before they are lifted further, and each lot goes on by itself.
const MANY_ORBITS: usize = 1 << 12;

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
            Self::None | Self::Centres => Limit::ALGEBRAS,
            Self::Origins => Limit::PAIRS,
        }
    }
}

pub struct PresentedDescent {
    order: u128,
    search: Option<Strength>,
    small_section: u128,
    detail: Detail,
    /// The number of components so far, and their dimension.
    found: Mutex<(u64, u128)>,
}

impl PresentedDescent {
    pub fn new(order: u128, search: Option<Strength>, small_section: u128, detail: Detail) -> Self {
        Self {
            order,
            search,
            small_section,
            detail,
            found: Mutex::default(),
        }
    }

    pub fn run(&self, whole: &PresentedSection) -> Result<Vec<PresentedComponent>> {
        let words = &whole.group.words;
        self.count(&[])?;
        let found = self.quotient(
            whole,
            &PcSubgroup::trivial(words),
            vec![Orbit::trivial(words)],
        )?;
        if self.found.lock().unwrap_or_else(PoisonError::into_inner).1 != self.order {
            return Err(Error::check(
                "the dimensions of the components do not sum to the order of the group",
            ));
        }
        Ok(found)
    }

    /// Adds components to the running sums.
    fn count(&self, new: &[PresentedComponent]) -> Result<()> {
        let dimension = |x: &PresentedComponent| {
            u128::from(x.degree).pow(2) * u128::from(x.class.centre().degree())
        };
        let dimension: u128 = new.iter().map(dimension).sum();
        let mut found = self.found.lock().unwrap_or_else(PoisonError::into_inner);
        (found.0..).take(new.len()).for_each(room::for_block);
        *found = (found.0 + new.len() as u64, found.1 + dimension);
        match u64::try_from(self.order) {
            Ok(order) => runtime::progress("dimension", found.1 as u64, order),
            Err(_) => runtime::progress(
                "dimension / 2^32",
                (found.1 >> 32) as u64,
                ((self.order - 1) >> 32) as u64,
            ),
        }
        self.detail.limit().check(found.0.into())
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
        let lots = Vec::from_iter(
            cores::sort(group, &reached, orbits)
                .into_iter()
                .map(Mutex::new),
        );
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
        mut orbits: Vec<Orbit>,
    ) -> Result<Vec<PresentedComponent>> {
        if core.order() == 1 {
            return self.quotient(current, lower, orbits);
        }
        let quotient = Subquotient::new(
            current.group,
            &PcSubgroup::whole(&current.group.words),
            core,
        );
        orbits
            .iter_mut()
            .for_each(|orbit| *orbit = orbit.image(lower, &quotient));
        self.quotient(
            &current.below(&quotient, core),
            &quotient.image(lower),
            orbits,
        )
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
        self.count(&leaves)?;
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
            room::for_block(i as u64);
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
        let (trivial, lifting) = (
            PcSubgroup::trivial(words),
            Lifting::new(group, self.detail.limit()),
        );
        let centre = group.centre_of(&group.fitting(), &trivial);
        let mut orbits = lifting.all(&trivial, &centre, vec![Orbit::trivial(words)])?;
        let cores = Cores::new(group, &centre);
        orbits.retain(|orbit| cores.of(orbit).is_empty());
        let abelian = centre.with_rows(abelian.rows());
        let orbits = lifting.all(&centre, &abelian, orbits)?;
        let (mut leaves, _) = Self::leaves(current, &abelian, &orbits, current.kernel_order)?;
        if faithful.extract_if(.., |x| x.degree == degree).count() != leaves.len() {
            return Err(Error::check(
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
                let orbits = Lifting::new(group, self.detail.limit()).all(
                    &cycle,
                    &larger,
                    vec![orbit.image(abelian, &section)],
                )?;
                return gather(runtime::map(orbits.len(), |i| {
                    let Some(algebra) = orbits[i].algebra(&larger)? else {
                        return self.section(&below, &larger, &orbits[i], kernel_order);
                    };
                    let leaf = vec![below.leaf(
                        &larger,
                        &orbits[i],
                        &algebra,
                        Strength::Strong,
                        kernel_order,
                    )?];
                    self.count(&leaf).map(|()| leaf)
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
        if current.group.order() > PcGroup::MAX_ORDER.into() {
            return Err(Error::limit(format!(
                "the descent ends in a section of order {}, beyond the limit of 2^26 for listing it",
                current.group.order()
            )));
        }
        let presentation = current.group.words.numbered();
        let cycle = Cycle {
            generator: current.group.words.element(z),
            order: m,
        };
        let components = descent::above(&PcGroup::new(&presentation)?, cycle, self.search)?;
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
            degree: component.degree * current.index as u64,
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
        self.count(&found).map(|()| found)
    }
}
