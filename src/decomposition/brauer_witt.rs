//! The Brauer class of any character, prime by prime, from strong Shoda pairs of subgroups.
//!
//! A *witness* for `χ` at `q` is a strongly monomial character `θ` of a subgroup such that both its
//! multiplicity in `χ` and `[Q(χ, θ) : Q(χ)]` are prime to `q`. Over `Q(χ, θ)` the two algebras then have
//! the same `q`-part (Olteanu 2007, Proposition 3), and corestriction brings it down to `Q(χ)`.

use std::cmp::Reverse;

use super::component::Component;
use super::descent::strong_pairs;
use super::hyperelementary::{cyclic_classes, hyperelementary};
use crate::arithmetic::{Field, gcd, primes};
use crate::character::ReducedCharacter;
use crate::cyclotomic::{AbelianField, BrauerClass};
use crate::error::{Result, fault};
use crate::group::{Group, Subgroup, SubgroupView};
use crate::runtime;
use crate::shoda::{CyclicPair, Strength};

/// The restriction to some group of an irreducible character `χ`, and `Q(χ)`.
pub struct RestrictedCharacter<'a> {
    pub character: ReducedCharacter<'a>,
    pub field: AbelianField,
}

impl RestrictedCharacter<'_> {
    /// The primes that may divide the Schur index. It divides the degree, and the number of roots of
    /// unity in the centre (Benard and Schacher 1972).
    pub fn primes(&self) -> impl Iterator<Item = u64> {
        primes(gcd(self.character.degree(), self.field.roots_of_unity()))
    }
}

/// The classes of irreducible characters of `group` (Olteanu 2007, Theorem 7).
pub fn brauer_classes(
    group: &dyn Group,
    requests: &[RestrictedCharacter],
) -> Result<Vec<BrauerClass>> {
    let split = |request: &RestrictedCharacter| BrauerClass::split(request.field.clone());
    let mut classes = Vec::from_iter(requests.iter().map(split));
    let open_at =
        |q| Vec::from_iter((0..requests.len()).filter(|&i| requests[i].primes().any(|p| p == q)));
    let mut tasks = Vec::from_iter(primes(group.order()).map(|q| (q, open_at(q))));
    tasks.retain(|(_, open)| !open.is_empty());
    if tasks.is_empty() {
        return Ok(classes);
    }
    let cyclic = cyclic_classes(group);
    let at_prime = |task: usize| {
        let (q, open) = tasks[task].clone();
        primary_parts(hyperelementary(group, &cyclic, q), requests, open, q)
    };
    for parts in group.with_threads(|| runtime::map(tasks.len(), at_prime)) {
        for (i, part) in parts? {
            classes[i] = classes[i].product(&part);
        }
    }
    Ok(classes)
}

/// The `q`-part for each of the `open` requests, with its number, from the first subgroup that has a witness.
fn primary_parts<'a>(
    mut subgroups: impl Iterator<Item = Subgroup<'a>>,
    requests: &[RestrictedCharacter],
    mut open: Vec<usize>,
    q: u64,
) -> Result<Vec<(usize, BrauerClass)>> {
    let mut found = Vec::new();
    while !open.is_empty() {
        let subgroup = subgroups
            .next()
            .ok_or_else(|| fault("a character has no Brauer-Witt witness"))?;
        let witnesses = Witnesses::new(&subgroup)?;
        let parts = runtime::map(open.len(), |i| witnesses.part(&requests[open[i]], q));
        for (i, part) in std::mem::take(&mut open).into_iter().zip(parts) {
            match part {
                Some(part) => found.push((i, part?)),
                None => open.push(i),
            }
        }
    }
    Ok(found)
}

/// The strong Shoda pairs of a subgroup, as possible witnesses.
pub struct Witnesses<'a> {
    view: SubgroupView<'a>,
    /// Large degrees first: they are the cheapest to test.
    pub(super) components: Vec<Component>,
}

impl<'a> Witnesses<'a> {
    pub fn new(subgroup: &'a Subgroup<'a>) -> Result<Self> {
        let view = SubgroupView::new(subgroup);
        let mut components = strong_pairs(&view)?;
        components.sort_by_key(|component| Reverse(component.degree));
        Ok(Self { view, components })
    }

    /// The `q`-part of the class of `χ`, from the first component here that has a witness.
    pub fn part(&self, request: &RestrictedCharacter, q: u64) -> Option<Result<BrauerClass>> {
        (self.components.iter()).find_map(|component| self.part_from(component, request, q))
    }

    pub(super) fn part_from(
        &self,
        component: &Component,
        request: &RestrictedCharacter,
        q: u64,
    ) -> Option<Result<BrauerClass>> {
        let (pair, centre) = (component.pair(Strength::Strong)?, component.class.centre());
        if component.degree > request.character.degree()
            || (centre.degree() / centre.intersection(&request.field).degree()).is_multiple_of(q)
        {
            return None;
        }
        let counts = self.multiplicities(pair, &request.character);
        let (t, _) = counts.into_iter().find(|(_, count)| count % q != 0)?;
        let found = pair.conjugate(&self.view, t).algebra(&self.view);
        let (_, algebra) = found.expect("the pair is strong");
        let part = algebra.corestriction(request.field.clone(), q);
        Some(part.brauer_class())
    }

    /// The non-zero multiplicities in `character` of the conjugates `λ^t` of the pair's character.
    fn multiplicities(&self, pair: &CyclicPair, character: &ReducedCharacter) -> Vec<(u64, u64)> {
        let (field, m) = (&character.roots.field, pair.cycle.order);
        let (view, group) = (&self.view, self.view.parent());
        let listed = Subgroup::new(view, pair.kernel.iter().copied());
        let kernel = runtime::tabulate(listed.elements().len(), |i| {
            view.embed(listed.elements()[i])
        });
        let on_coset = |power| character.sum_of_multiples(group, power, &kernel);
        let sums = group.powers(view.embed(pair.cycle.generator)).map(on_coset);
        let spectrum = character.roots.spectrum(m, character.degree(), sums);
        let faithful = spectrum.into_iter().filter(|&(t, _)| gcd(t, m) == 1);
        let count = |sum| field.div(&sum, &field.residue(pair.kernel_order)).lift();
        faithful.map(|(t, sum)| (t, count(sum))).collect()
    }
}
