//! The values of the characters that the descent finds, with no list of the group.
//!
//! Each is induced from a subgroup `S`: from a linear character, or from one of a small section `S/K`. The
//! work lies in finding the conjugates of an element in `S`, and many characters share their `S`.

use std::collections::BTreeMap;

use super::characters::evaluate;
use super::component::PresentedComponent;
use super::descent::{Detail, PresentedDescent};
use super::origin::{Embedding, Origin};
use super::pair::PresentedPair;
use super::section::PresentedSection;
use crate::arithmetic::{Field, Labelled, ReducedRoots, Residue, ValueTable, collect_terms, lcm};
use crate::character::InducedCharacter;
use crate::cyclotomic::{BrauerClass, Cyclotomic, Height, Lift};
use crate::decomposition::component::Source;
use crate::error::Result;
use crate::group::{Element, Group, PcCosets, PcGroup, PcSubgroup, Presented, Subquotient, Word};
use crate::runtime;

/// A term of one of several sums of elements.
pub struct WeightedWord {
    pub word: Word,
    pub weight: u128,
    /// The number of its sum.
    pub sum: u32,
}

/// Irreducible characters that are induced from one subgroup, ready to be taken on some sums.
pub struct CharacterFamily {
    pub degree: u64,
    /// For each character, its class.
    pub classes: Vec<BrauerClass>,
    inducing: Inducing,
    terms: Terms,
    sums: usize,
}

/// Each has a sum and the number of an argument of the inducing characters, ascending, and a weight.
type Terms = Vec<((u32, u32), u128)>;

enum Inducing {
    Linear {
        /// For each character its order, and its logarithm at each argument.
        logarithms: Vec<(u64, Vec<u32>)>,
    },
    Section {
        section: PcGroup,
        arguments: Vec<Element>,
        characters: Vec<InducedCharacter>,
    },
}

/// One character from each Galois class, by ascending degree. A family is prepared when it is asked for.
pub fn character_families<'a>(
    group: &'a Presented,
    elements: &'a [WeightedWord],
    sums: usize,
) -> Result<impl Iterator<Item = Result<CharacterFamily>> + 'a> {
    let (words, pcgs) = (&group.words, Vec::from_iter(group.words.pcgs()));
    let whole = PresentedSection::whole(group, Some((words, &pcgs)));
    let mut by_degree: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for component in PresentedDescent::run(&whole, None, Detail::Origins)? {
        by_degree
            .entry(component.degree)
            .or_default()
            .push(component);
    }
    let by_subgroup = move |components: Vec<PresentedComponent>| {
        let keys = runtime::map(components.len(), |i| key(group, origin(&components[i])));
        let mut families: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (key, component) in keys.into_iter().zip(components) {
            families.entry(key).or_default().push(component);
        }
        families.into_values()
    };
    let families = by_degree.into_values().flat_map(by_subgroup);
    Ok(families.map(move |members| CharacterFamily::new(group, &members, elements, sums)))
}

fn origin(component: &PresentedComponent) -> &Origin {
    component.origin.as_ref().expect("origins were asked for")
}

/// What the members of a family share: rows for `S`, and for a section those for `K`.
fn key(group: &Presented, origin: &Origin) -> (Vec<Word>, Option<Vec<Word>>) {
    match origin.pair(&group.words) {
        Some([(generators, order), _]) => (
            PcSubgroup::of_order(&group.words, &generators, order).canonical_rows(),
            None,
        ),
        None => (
            origin.section.preimages.clone(),
            Some(origin.section.kernel.clone()),
        ),
    }
}

impl CharacterFamily {
    fn new(
        group: &Presented,
        members: &[PresentedComponent],
        elements: &[WeightedWord],
        sums: usize,
    ) -> Result<Self> {
        let words = &group.words;
        let pair = |member| {
            origin(member)
                .pair(words)
                .map(|x| PresentedPair::found(words, &x))
        };
        let (terms, inducing) = if let Some(PresentedPair { subgroup, .. }) = pair(&members[0]) {
            let subgroup = subgroup.canonical();
            let (terms, inside) =
                restrict(group, &subgroup, &subgroup.derived().canonical(), elements);
            let coordinates = Vec::from_iter(inside.iter().map(|&h| subgroup.coordinates(h)));
            let logarithms = runtime::map(members.len(), |i| {
                let pair = pair(&members[i]).expect("the family is monomial");
                let mut values = vec![0; words.length()];
                (subgroup.depths()).for_each(|d| values[d] = pair.logarithm(subgroup.row(d)));
                let at = |&h: &Word| evaluate(words, &values, h, pair.order) as u32;
                (pair.order, coordinates.iter().map(at).collect())
            });
            (terms, Inducing::Linear { logarithms })
        } else {
            // The preimages of the section's generators are rows, so they present it as the descent did.
            let Embedding {
                kernel,
                kernel_order,
                preimages,
                ..
            } = &*origin(&members[0]).section;
            let kernel = PcSubgroup::of_order(words, kernel, *kernel_order);
            let subgroup = kernel.with_rows(preimages.iter().copied());
            let (terms, inside) = restrict(group, &subgroup, &kernel, elements);
            let quotient = Subquotient::of_words(&subgroup, &kernel);
            let image = |&s: &Word| quotient.group.words.element(quotient.project(s));
            let character = |member| match &origin(member).source {
                Source::Pair(pair) => pair.subgroups.character(),
                Source::Character(character) => character.clone(),
            };
            let inducing = Inducing::Section {
                section: PcGroup::new(&quotient.group.words.presentation())?,
                arguments: inside.iter().map(image).collect(),
                characters: members.iter().map(character).collect(),
            };
            (terms, inducing)
        };
        Ok(Self {
            degree: members[0].degree,
            classes: members.iter().map(|member| member.class.clone()).collect(),
            inducing,
            terms,
            sums,
        })
    }

    /// As [`Self::values`], but exact, where each sum is one element.
    pub fn exact_values(&self, member: usize) -> Result<Labelled<Cyclotomic>> {
        let (order, logarithms) = match &self.inducing {
            Inducing::Linear { logarithms } => &logarithms[member],
            Inducing::Section { section, .. } => {
                let (centre, height) =
                    (self.classes[member].centre(), Height::integral(self.degree));
                let lift = Lift::new(centre, lcm(section.order(), centre.conductor()));
                return Ok(lift
                    .bounded(&height, &|roots| Some(self.values(member, roots)))?
                    .labelled());
            }
        };
        let (mut values, mut labels) = (ValueTable::default(), Vec::with_capacity(self.sums));
        let mut terms = self.terms.iter().peekable();
        for sum in 0..self.sums as u32 {
            let own = std::iter::from_fn(|| terms.next_if(|term| term.0.0 == sum));
            let roots =
                own.map(|&((_, argument), weight)| (logarithms[argument as usize].into(), weight));
            labels.push(values.label(&Cyclotomic::new(*order, roots, 1)));
        }
        Ok(Labelled {
            values: values.into_values(),
            labels,
        })
    }

    /// A character on each of the sums.
    pub fn values(&self, member: usize, roots: &ReducedRoots) -> Vec<Residue> {
        let inducing: Vec<_> = match &self.inducing {
            Inducing::Linear { logarithms } => {
                let (powers, logarithms) = (roots.all(logarithms[member].0), &logarithms[member].1);
                logarithms.iter().map(|&j| powers[j as usize]).collect()
            }
            Inducing::Section {
                section,
                arguments,
                characters,
            } => {
                let section = section as &dyn Group;
                let psi = characters[member].reduce(section, section.classes(), roots);
                arguments.iter().map(|&s| psi.at(s)).collect()
            }
        };
        let (field, mut values) = (&roots.field, runtime::filled(Residue::ZERO, self.sums));
        for &((sum, argument), weight) in &self.terms {
            let term = field.mul(&inducing[argument as usize], &field.wide_residue(weight));
            values[sum as usize] = field.add(&values[sum as usize], &term);
        }
        values
    }
}

/// The terms on which a character of `subgroup` has the values that it induces on the sums of `elements`, if
/// it is trivial on `kernel`; and their arguments.
fn restrict(
    group: &Presented,
    subgroup: &PcSubgroup,
    kernel: &PcSubgroup,
    elements: &[WeightedWord],
) -> (Terms, Vec<Word>) {
    let cosets = PcCosets::new(group, subgroup);
    let runs = Vec::from_iter(elements.chunk_by(|a, b| a.word == b.word));
    let parts = runtime::map(runs.len(), |i| {
        let mut conjugates = cosets.conjugates_inside(runs[i][0].word);
        conjugates
            .iter_mut()
            .for_each(|term| term.0 = kernel.reduce(term.0));
        conjugates
    });
    let (mut arguments, mut terms) = (ValueTable::default(), Vec::new());
    for (run, conjugates) in runs.into_iter().zip(parts) {
        runtime::checkpoint();
        for (y, count) in conjugates {
            let argument = arguments.label(&y).0;
            terms.extend(
                run.iter()
                    .map(|x| ((x.sum, argument), x.weight * u128::from(count))),
            );
        }
    }
    collect_terms(&mut terms);
    (terms, arguments.into_values())
}
