//! One component as matrices over a component of a section that can be listed, so that a representation
//! of the section induces one of the group.

use hashbrown::HashMap;
use serde::Serialize;

use super::Solvable;
use super::component::PresentedComponent;
use super::descent::Detail;
use crate::arithmetic::ReducedRoots;
use crate::decomposition::component::{self, Component};
use crate::decomposition::groups::Listed;
use crate::error::{Result, fault, refuse};
use crate::group::{PcPresentation, PcSubgroup, Subquotient, Word};
use crate::policy::{LIMITS, SMALL_PC_GROUP};
use crate::runtime;
use crate::wire::Positions;

/// A component of `QG` that is the `[G : S] × [G : S]` matrices over one of `Q[S/K]`.
#[derive(Serialize)]
pub struct Induction {
    /// Of `S/K`.
    pub presentation: PcPresentation,
    /// The place of that component among the section's own.
    #[serde(with = "Positions")]
    pub number: usize,
    /// For each element `g` that was asked for, where it takes each coset `S t_c`.
    pub actions: Vec<Vec<CosetImage>>,
}

/// The `d` and the exponents of `sK` with `t_c g = s t_d`.
#[derive(Serialize)]
pub struct CosetImage {
    #[serde(with = "Positions")]
    coset: usize,
    exponents: Vec<u64>,
}

impl Solvable {
    /// A matrix of this degree takes GAP half a gigabyte.
    const MAX_DEGREE: u64 = 1 << 13;

    /// For the components with these `numbers`, from 0.
    pub fn inductions(&self, numbers: &[usize], elements: &[Word]) -> Result<Vec<Induction>> {
        let all = self.descend(None, Detail::Origins)?;
        let induction = |&number: &usize| {
            let found = (all.get(number)).ok_or("there is no such component")?;
            self.induction(found, elements)
        };
        numbers.iter().map(induction).collect()
    }

    fn induction(&self, found: &PresentedComponent, elements: &[Word]) -> Result<Induction> {
        let origin = found.origin.as_ref().expect("origins were asked for");
        let (degree, embedding) = (found.degree, &origin.section);
        let words = &self.words;
        let kernel = PcSubgroup::new(words, &embedding.kernel);
        let mut upper = kernel.clone();
        let generators = embedding.preimages.iter().chain(&embedding.normalisers);
        upper.extend(generators.copied(), &[]);
        let (order, limit) = (upper.order() / kernel.order(), LIMITS.listed_solvable);
        if degree > Self::MAX_DEGREE || !limit.admits(order) {
            refuse!(
                "the representation has degree {degree} and comes from a section of order {order}, and the limits are 2^13 and {limit}"
            );
        }
        let section = Subquotient::of_words(&upper, &kernel);
        let presentation = section.group.words.presentation();

        let transversal = Vec::from_iter(upper.left_transversal());
        let mut own = [Component {
            degree: degree / transversal.len() as u64,
            class: found.class.clone(),
            source: origin.source.clone(),
            kernel_order: None,
        }];
        let project = |x| (section.group.words).element(section.project(embedding.lift(words, x)));
        component::induce(&mut own, 1, &[], 1, project);
        let listed = Listed::pc(&presentation, !SMALL_PC_GROUP.admits(order))?;
        let (group, [own]) = (listed.group(), own);
        let values =
            |roots: &ReducedRoots| own.character().reduce(group, group.classes(), roots).values;
        let (number, _) =
            component::locate(group, &listed.components(None)?, own.class.centre(), values)
                .ok_or_else(|| fault("a section lacks the component that it induces"))?;

        // The `t_c` are the inverses of the left transversal.
        let numbers: HashMap<Word, usize> = transversal.iter().copied().zip(0..).collect();
        let action = |&g: &Word| {
            runtime::map(transversal.len(), |c| {
                let d = numbers[&upper.reduce(words.left_quotient(g, transversal[c]))];
                let s = words.left_quotient(transversal[c], words.mul(g, transversal[d]));
                CosetImage {
                    coset: d,
                    exponents: section.group.words.exponents(section.project(s)).collect(),
                }
            })
        };
        Ok(Induction {
            presentation,
            number,
            actions: elements.iter().map(action).collect(),
        })
    }
}
