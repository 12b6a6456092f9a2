//! Linear characters, and how to find those in the restriction of a character.

use super::ReducedCharacter;
use crate::arithmetic::{Field, Residue, Transversal, neg_mod};
use crate::group::{Element, Subgroup};
use crate::runtime;

/// The character of a subgroup that is `ζ_modulus ^ logarithms[i]` on the coset `cosets[i] · bottom`.
pub struct LinearCharacter<'a> {
    pub bottom: &'a Subgroup<'a>,
    pub cosets: &'a [Element],
    pub logarithms: &'a [u64],
    pub modulus: u64,
}

/// A series with cyclic factors above `bottom`.
struct CyclicSeries<'a> {
    character: &'a ReducedCharacter<'a>,
    bottom: &'a Subgroup<'a>,
    transversal: Transversal<Element>,
    /// The sum of the character over each coset, up to one factor.
    sums: Vec<Residue>,
    /// The powers of `ζ_n`, for the number `n` of cosets.
    roots: Vec<Residue>,
}

impl ReducedCharacter<'_> {
    /// Whether the restriction to `subgroup` contains its trivial character.
    pub fn has_fixed_vector(&self, subgroup: &Subgroup) -> bool {
        let (group, elements) = (subgroup.group(), subgroup.elements());
        self.sum_of_multiples(group, Element::IDENTITY, elements) != Residue::ZERO
    }

    /// Tries `accept` on each constituent of the restriction to `⟨bottom, generators⟩` that is trivial
    /// on `bottom`, which must be normal there with abelian quotient. `on_coset(t)` is the sum of the
    /// values on `t · bottom`, up to one factor.
    pub fn find_linear_constituent<T>(
        &self,
        bottom: &Subgroup,
        generators: &[Element],
        on_coset: impl Fn(Element) -> Residue + Sync,
        mut accept: impl FnMut(&LinearCharacter) -> Option<T>,
    ) -> Option<T> {
        let group = bottom.group();
        let (mul, inside) = (|x, y| group.mul(x, y), |x| bottom.contains(x));
        let index = group.order() / bottom.order();
        let transversal = Transversal::new(Element::IDENTITY, generators, index, mul, inside);
        let cosets = &transversal.members;
        let series = CyclicSeries {
            character: self,
            bottom,
            sums: runtime::tabulate(cosets.len(), |i| on_coset(cosets[i])),
            roots: self.roots.all(cosets.len() as u64),
            transversal,
        };
        series.extend(0, &[0], &mut accept)
    }
}

impl CyclicSeries<'_> {
    /// Extends a linear character up the series, along those extensions that are constituents.
    fn extend<T>(
        &self,
        done: usize,
        logarithms: &[u64],
        accept: &mut impl FnMut(&LinearCharacter) -> Option<T>,
    ) -> Option<T> {
        let (modulus, roots) = (self.roots.len() as u64, self.character.roots);
        let Some(step) = self.transversal.steps.get(done) else {
            return accept(&LinearCharacter {
                bottom: self.bottom,
                cosets: &self.transversal.members,
                logarithms,
                modulus,
            });
        };
        if step.index == 1 {
            return self.extend(done + 1, logarithms, accept);
        }
        let (field, index) = (&roots.field, step.index as u64);
        // On `x^i L`, for the extension with this logarithm at `x`.
        let shifted = |i: u64, at_x: u64| logarithms.iter().map(move |l| (l + i * at_x) % modulus);
        let first = logarithms[step.power] / index;
        let twisted = (0..index)
            .zip(self.sums.chunks(logarithms.len()))
            .map(|(i, sums)| {
                runtime::checkpoint();
                let term = |(sum, l)| field.mul(sum, &self.roots[neg_mod(l, modulus) as usize]);
                field.sum(sums.iter().zip(shifted(i, first)).map(term))
            });
        let spectrum = roots.spectrum(index, self.character.degree(), twisted);
        spectrum.into_iter().find_map(|(t, _)| {
            let at_x = first + t * (modulus / index);
            let extension = Vec::from_iter((0..index).flat_map(|i| shifted(i, at_x)));
            self.extend(done + 1, &extension, accept)
        })
    }
}
