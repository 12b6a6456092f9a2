//! One component as matrices over a component of a section that can be listed, so that a representation
//! of the section induces one of the group.

use hashbrown::HashMap;

use super::Solvable;
use super::component::PresentedComponent;
use super::descent::Detail;
use crate::arithmetic::integers::lift_unit;
use crate::arithmetic::residues::roots::ReducedRoots;
use crate::decomposition::component::{self, Component};
use crate::error::{Error, Result};
use crate::group::{Element, Group, PcGroup, PcPresentation, PcSubgroup, Subquotient, Word};
use crate::runtime;

/// A component of `QG` that is the `[G : S] × [G : S]` matrices over one of `Q[S/K]`.
pub struct Induction {
    /// Of `S/K`.
    pub presentation: PcPresentation,
    /// The place of that component among the section's own.
    pub number: usize,
    /// For each element `g` that was asked for and each coset `S t_c`: the `d` and the exponents of `sK`
    /// with `t_c g = s t_d`.
    pub actions: Vec<Vec<(usize, Vec<u64>)>>,
}

impl Solvable {
    /// A matrix of this degree takes GAP half a gigabyte.
    const MAX_DEGREE: u64 = 1 << 13;

    /// For the components with these `numbers`, from 0. `components` lists those of a section.
    pub fn inductions(
        &self,
        numbers: &[usize],
        elements: &[Word],
        components: impl Fn(PcGroup) -> Result<Vec<Component>>,
    ) -> Result<Vec<Induction>> {
        let all = self.descend(None, Detail::Origins)?;
        let induction = |&number: &usize| {
            let found =
                (all.get(number)).ok_or_else(|| Error::input("there is no such component"))?;
            self.induction(found, elements, &components)
        };
        numbers.iter().map(induction).collect()
    }

    fn induction(
        &self,
        found: &PresentedComponent,
        elements: &[Word],
        components: impl Fn(PcGroup) -> Result<Vec<Component>>,
    ) -> Result<Induction> {
        let origin = found.origin.as_ref().expect("origins were asked for");
        let (degree, embedding) = (found.degree, &origin.section);
        let words = &self.words;
        let kernel = PcSubgroup::new(words, &embedding.kernel);
        let mut upper = kernel.clone();
        upper.extend(
            embedding
                .preimages
                .iter()
                .chain(&embedding.normalisers)
                .copied(),
            &[],
        );
        if degree > Self::MAX_DEGREE || upper.order() / kernel.order() > PcGroup::MAX_ORDER.into() {
            return Err(Error::limit(format!(
                "the representation has degree {degree} and comes from a section of order {}, and the limits are 2^13 and 2^26",
                upper.order() / kernel.order()
            )));
        }
        let section = Subquotient::of_words(&upper, &kernel);
        let presentation = section.group.words.numbered();

        let transversal = Vec::from_iter(upper.left_transversal());
        let mut own = [Component {
            degree: degree / transversal.len() as u64,
            class: found.class.clone(),
            source: origin.source.clone(),
            kernel_order: None,
        }];
        let project = |x| (section.group.words).element(section.project(embedding.lift(words, x)));
        component::induce(&mut own, 1, &[], 1, project);
        let listed = PcGroup::new(&presentation)?;
        let number = position(&listed, &components(PcGroup::new(&presentation)?)?, &own[0])?;

        // The `t_c` are the inverses of the left transversal.
        let numbers: HashMap<Word, usize> = transversal.iter().copied().zip(0..).collect();
        let action = |&g: &Word| {
            runtime::map(transversal.len(), |c| {
                let d = numbers[&upper.reduce(words.left_quotient(g, transversal[c]))];
                let s = words.left_quotient(transversal[c], words.mul(g, transversal[d]));
                (
                    d,
                    section.group.words.exponents(section.project(s)).collect(),
                )
            })
        };
        Ok(Induction {
            presentation,
            number,
            actions: elements.iter().map(action).collect(),
        })
    }
}

/// Which of all `components` of a group has a character that is a Galois conjugate of that of `wanted`.
fn position(group: &dyn Group, components: &[Component], wanted: &Component) -> Result<usize> {
    let (classes, roots) = (group.classes(), ReducedRoots::new(group.order()));
    let (own, centre) = (
        wanted.character().reduce(group, classes, &roots),
        wanted.class.centre(),
    );
    let is_conjugate = |other: &Component| {
        let other = other.character().reduce(group, classes, &roots);
        centre.automorphisms().into_iter().any(|t| {
            let t = lift_unit(t, centre.conductor(), group.order());
            let agree = |x: Element| own.at(group.pow(x, t)) == other.at(x);
            classes.representatives().all(agree)
        })
    };
    let fits = |other: &Component| {
        other.degree == wanted.degree && other.class.centre() == centre && is_conjugate(other)
    };
    (components.iter().position(fits))
        .ok_or_else(|| Error::check("a section lacks the component that it induces"))
}
