//! Linear characters, and how to find those in the restriction of a character.

use super::ModularCharacter;
use crate::arithmetic::field::{Field, Residue};
use crate::arithmetic::integers::neg_mod;
use crate::group::{Element, Subgroup};
use crate::runtime;

/// The character `elements[i] ↦ ζ_modulus ^ logarithms[i]` of a subgroup.
pub struct LinearCharacter<'a> {
    /// Lies in the kernel.
    pub bottom: &'a Subgroup<'a>,
    pub elements: &'a [Element],
    pub logarithms: &'a [u64],
    pub modulus: u64,
}

/// One step `L < ⟨L, x⟩` of a series with abelian factors.
struct Step {
    /// `[⟨L, x⟩ : L]`.
    index: u64,
    /// Where in `L` that power of `x` is listed.
    power: usize,
}

struct Series<'a> {
    character: &'a ModularCharacter<'a>,
    bottom: &'a Subgroup<'a>,
    steps: Vec<Step>,
    /// Each step lists the cosets `x^i L` in turn.
    elements: Vec<Element>,
    /// The powers of `ζ_n`, for the index `n` of the bottom in the top.
    roots: Vec<Residue>,
}

impl ModularCharacter<'_> {
    /// Whether the restriction to `subgroup` contains its trivial character.
    pub fn has_fixed_vector(&self, subgroup: &Subgroup) -> bool {
        self.roots
            .field
            .sum(subgroup.elements().iter().map(|&x| self.at(x)))
            != Residue::ZERO
    }

    /// Tries `accept` on each constituent of the restriction to `⟨bottom, generators⟩` that is trivial
    /// on `bottom`, which must be normal there with abelian quotient.
    pub fn find_linear_constituent<T>(
        &self,
        bottom: &Subgroup,
        generators: &[Element],
        mut accept: impl FnMut(&LinearCharacter) -> Option<T>,
    ) -> Option<T> {
        let group = bottom.group();
        let (mut elements, mut members, mut steps) = (
            bottom.elements().to_vec(),
            bottom.members().clone(),
            Vec::new(),
        );
        for &x in generators {
            let size = elements.len();
            let mut power = x;
            while !members.contains(power) {
                for i in 0..size {
                    runtime::checkpoint();
                    elements.push(group.mul(power, elements[i]));
                    members.insert(elements[elements.len() - 1]);
                }
                power = group.mul(power, x);
            }
            if elements.len() > size {
                let power = elements
                    .iter()
                    .position(|&y| y == power)
                    .expect("it is a member");
                steps.push(Step {
                    index: (elements.len() / size) as u64,
                    power,
                });
            }
        }
        let modulus = elements.len() / bottom.elements().len();
        let series = Series {
            character: self,
            bottom,
            steps,
            elements,
            roots: self.roots.all(modulus as u64),
        };
        series.extend(0, &vec![0; bottom.elements().len()], &mut accept)
    }
}

impl Series<'_> {
    /// Extends a linear character up the series, along those extensions that are constituents.
    fn extend<T>(
        &self,
        done: usize,
        logarithms: &[u64],
        accept: &mut impl FnMut(&LinearCharacter) -> Option<T>,
    ) -> Option<T> {
        let (modulus, roots) = (self.roots.len() as u64, self.character.roots);
        let Some(step) = self.steps.get(done) else {
            return accept(&LinearCharacter {
                bottom: self.bottom,
                elements: &self.elements,
                logarithms,
                modulus,
            });
        };
        let extension = |at_x: u64| {
            (0..step.index)
                .flat_map(move |i| logarithms.iter().map(move |l| (l + i * at_x) % modulus))
        };
        let first = logarithms[step.power] / step.index;
        let mut sums = vec![Residue::ZERO; step.index as usize];
        for (position, (&x, logarithm)) in self.elements.iter().zip(extension(first)).enumerate() {
            runtime::checkpoint();
            let term = roots.field.mul(
                &self.character.at(x),
                &self.roots[neg_mod(logarithm, modulus) as usize],
            );
            let sum = &mut sums[position / logarithms.len()];
            *sum = roots.field.add(sum, &term);
        }
        roots
            .spectrum(step.index, self.character.degree(), sums)
            .into_iter()
            .find_map(|(t, _)| {
                self.extend(
                    done + 1,
                    &extension(first + t * (modulus / step.index)).collect::<Vec<_>>(),
                    accept,
                )
            })
    }
}
