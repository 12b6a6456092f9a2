//! The conjugacy classes of a group that is not listed, with their power maps.

use hashbrown::HashMap;

use super::{Chain, Permutation, random_products};
use crate::arithmetic::{gcd, inv_mod, mul_mod, primes};
use crate::error::Result;
use crate::group::Class;
use crate::runtime;

/// The most elements whose classes are sought side by side.
const BATCH: usize = 32;

pub struct ChainClasses {
    group: Chain,
    /// The class of every normal form.
    forms: HashMap<Vec<u32>, Class>,
    entries: Vec<ClassEntry>,
    cycles: Vec<CycleEntry>,
    /// The number of elements in the classes found so far.
    covered: u128,
}

/// The representative, as base images, is this power of the generator of this cycle.
struct ClassEntry {
    representative: Vec<u32>,
    exponent: u64,
    cycle: usize,
}

/// A conjugacy class of cyclic subgroups.
struct CycleEntry {
    /// The classes of all powers of a generator.
    powers: Vec<Class>,
    /// Generators, as base images.
    centraliser: Vec<Vec<u32>>,
    centraliser_order: u128,
}

impl ChainClasses {
    /// `None` if there are more than `limit` classes.
    ///
    /// Random elements fall into the large classes. The small ones are powers of these, or large within
    /// the centraliser of another element: one draw from the centraliser of each class meets each class
    /// once on average. The search ends when the sizes sum to the order.
    pub fn new(group: Chain, limit: usize) -> Option<Self> {
        let (degree, order) = (group.degree(), group.order());
        let mut classes = Self {
            group,
            forms: HashMap::new(),
            entries: Vec::new(),
            cycles: Vec::new(),
            covered: 0,
        };
        classes.meet(&Permutation::identity(degree), limit)?;
        for round in 1.. {
            if classes.covered == order {
                return Some(classes);
            }
            for batch in classes.with_distinct_centralisers().chunks(BATCH) {
                let strangers = runtime::map(batch.len(), |i| {
                    let generators = classes.centraliser_generators(batch[i]);
                    let draws =
                        random_products(degree, &generators, round).take(4 * round as usize);
                    Vec::from_iter(draws.filter(|x| classes.find(x).is_none()))
                });
                for x in strangers.iter().flatten() {
                    classes.meet(x, limit)?;
                }
                runtime::progress("elements in classes", classes.covered, order);
                if classes.covered == order {
                    return Some(classes);
                }
            }
        }
        unreachable!("the rounds have no end")
    }

    /// Generators of cyclic subgroups, but for those whose centraliser is that of a larger one, or is known.
    fn with_distinct_centralisers(&self) -> Vec<Class> {
        let mut is_wanted = vec![true; self.cycles.len()];
        for (number, cycle) in self.cycles.iter().enumerate() {
            let order = cycle.powers.len() as u64;
            is_wanted[number] &= cycle.centraliser_order > order.into();
            for power in primes(order).map(|p| cycle.powers[(p % order) as usize]) {
                is_wanted[self.entries[power.index()].cycle] &=
                    self.centraliser_order(power) > cycle.centraliser_order;
            }
        }
        let all = self.cyclic_subgroups().into_iter().zip(is_wanted);
        all.filter_map(|(class, is_wanted)| is_wanted.then_some(class))
            .collect()
    }

    /// The class of `x`. If it is new, it is entered with those of all powers.
    fn meet(&mut self, x: &Permutation, limit: usize) -> Option<Class> {
        if let Some(class) = self.find(x) {
            return Some(class);
        }
        // Beyond a word, the powers of an element of a group below order 2¹¹² fill over 2¹² classes.
        let order = Some(x.order()).filter(|&order| order < u64::MAX)?;
        let lower = primes(order).map(|p| Some((p, self.meet(&x.pow(p), limit)?)));
        let lower: Vec<_> = lower.collect::<Option<_>>()?;
        let (first, found) = (self.count(), self.group.centraliser(x));
        self.cycles.push(CycleEntry {
            powers: Vec::new(),
            centraliser: found.generators,
            centraliser_order: found.order,
        });
        self.enter(x, 1 % order, found.forms.into_keys());
        let generating = self.meet_generators(x, order, limit)?;
        let class_of = |e: u64| match lower.iter().find(|(p, _)| e.is_multiple_of(*p)) {
            Some(&(p, class)) => self.power(class, e / p),
            None => generating[&e],
        };
        let powers = runtime::tabulate(order as usize, |e| class_of(e as u64));
        self.cycles[self.entries[first].cycle].powers = powers;
        Some(Class(first as u32))
    }

    /// The class of each generator of `⟨x⟩` by its exponent, for the `x` that was entered last.
    ///
    /// The exponents of one class are a coset of those of `x`, so one power in each coset is looked at.
    fn meet_generators(
        &mut self,
        x: &Permutation,
        order: u64,
        limit: usize,
    ) -> Option<HashMap<u64, Class>> {
        let first = self.count() - 1;
        let mut known = HashMap::from([(1 % order, Class(first as u32))]);
        let (mut stabiliser, mut units) = (vec![1 % order], 2..order);
        while self.count() <= limit {
            let unknown =
                (units.by_ref()).filter(|&t| gcd(t, order) == 1 && !known.contains_key(&t));
            let batch = Vec::from_iter(unknown.take(BATCH.min(self.count() - first)));
            if batch.is_empty() {
                return Some(known);
            }
            let explored = runtime::map(batch.len(), |i| {
                let power = x.pow(batch[i]);
                let (form, _) = self.group.normal_form(&power);
                let forms = match self.forms.contains_key(&form) {
                    true => vec![form],
                    false => self.group.centraliser(&power).forms.into_keys().collect(),
                };
                (power, forms)
            });
            for (&t, (power, forms)) in batch.iter().zip(explored) {
                let mut changed = self.count()..;
                if let Some(class) = self.forms.get(&forms[0]) {
                    let earlier = self.entries[class.index()].exponent;
                    adjoin(
                        &mut stabiliser,
                        mul_mod(t, inv_mod(earlier, order), order),
                        order,
                    );
                    changed = first..;
                } else {
                    self.enter(&power, t, forms);
                }
                for (number, entry) in changed.clone().zip(&self.entries[changed]) {
                    let coset = stabiliser
                        .iter()
                        .map(|&s| mul_mod(s, entry.exponent, order));
                    known.extend(coset.map(|t| (t, Class(number as u32))));
                }
            }
        }
        None
    }

    /// Enters this power of the generator of the last cycle.
    fn enter(&mut self, x: &Permutation, exponent: u64, forms: impl IntoIterator<Item = Vec<u32>>) {
        let class = Class(self.count() as u32);
        self.forms
            .extend(forms.into_iter().map(|form| (form, class)));
        self.entries.push(ClassEntry {
            representative: self.group.base_images(x),
            exponent,
            cycle: self.cycles.len() - 1,
        });
        self.covered += self.size(class);
    }

    fn find(&self, x: &Permutation) -> Option<Class> {
        self.forms.get(&self.group.normal_form(x).0).copied()
    }

    fn cycle(&self, class: Class) -> &CycleEntry {
        &self.cycles[self.entries[class.index()].cycle]
    }

    pub fn group(&self) -> &Chain {
        &self.group
    }

    pub fn count(&self) -> usize {
        self.entries.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = Class> + use<> {
        (0..self.count() as u32).map(Class)
    }

    /// An estimate of the memory, with that of the chain.
    pub fn bytes(&self) -> u64 {
        let generators = self.cycles.iter().map(|cycle| cycle.centraliser.len());
        let lists = self.forms.len() + self.count() + generators.sum::<usize>();
        let powers = self
            .cycles
            .iter()
            .map(|cycle| cycle.powers.len())
            .sum::<usize>();
        let (depth, degree) = (self.group.levels.len(), self.group.degree());
        (lists * (64 + 4 * depth) + 4 * powers + 128 * depth * degree) as u64
    }

    /// The class of a member of the group.
    pub fn of(&self, x: &Permutation) -> Class {
        self.find(x).expect("every normal form is known")
    }

    pub fn representative(&self, class: Class) -> Permutation {
        (self.group).element(&self.entries[class.index()].representative)
    }

    pub fn centraliser_order(&self, class: Class) -> u128 {
        self.cycle(class).centraliser_order
    }

    pub fn size(&self, class: Class) -> u128 {
        self.group.order() / self.centraliser_order(class)
    }

    /// The order of the elements of a class.
    pub fn order(&self, class: Class) -> u64 {
        self.cycle(class).powers.len() as u64
    }

    /// The exponent of the group.
    pub fn exponent(&self) -> u128 {
        let orders = self.cycles.iter().map(|cycle| cycle.powers.len() as u128);
        orders.fold(1, num_integer::lcm)
    }

    pub fn power(&self, class: Class, exponent: u64) -> Class {
        let (own, powers) = (
            self.entries[class.index()].exponent,
            &self.cycle(class).powers,
        );
        powers[mul_mod(own, exponent, powers.len() as u64) as usize]
    }

    /// The same for an exponent that is prime to the order. Most classes stay where they are.
    #[inline]
    pub fn conjugate(&self, class: Class, unit: u64) -> Class {
        let cycle_of = |number: usize| self.entries.get(number).map(|entry| entry.cycle);
        let (number, cycle) = (class.index(), cycle_of(class.index()));
        match cycle == cycle_of(number + 1) || cycle == cycle_of(number.wrapping_sub(1)) {
            true => self.power(class, unit),
            false => class,
        }
    }

    pub fn inverse(&self, class: Class) -> Class {
        self.power(class, self.order(class) - 1)
    }

    /// `(t, class^t)` for the units `t` modulo the order of its elements.
    pub fn conjugates(&self, class: Class) -> impl Iterator<Item = (u64, Class)> + '_ {
        let order = self.order(class);
        let units = (0..order).filter(move |&t| gcd(t, order) == 1);
        units.map(move |t| (t, self.power(class, t)))
    }

    /// The class of one generator for each conjugacy class of cyclic subgroups.
    pub fn cyclic_subgroups(&self) -> Vec<Class> {
        let generator = |cycle: &CycleEntry| cycle.powers[1 % cycle.powers.len()];
        self.cycles.iter().map(generator).collect()
    }

    /// The classes of the generators of one of the [`Self::cyclic_subgroups`], each once and after an
    /// exponent that gives it.
    pub fn rational_class(&self, generator: Class) -> impl Iterator<Item = (u64, Class)> + '_ {
        let cycle = self.entries[generator.index()].cycle;
        let entries = (generator.0..).zip(&self.entries[generator.index()..]);
        (entries.take_while(move |(_, entry)| entry.cycle == cycle))
            .map(|(number, entry)| (entry.exponent, Class(number)))
    }

    pub(super) fn centraliser_generators(&self, class: Class) -> Vec<Permutation> {
        let generators = self.cycle(class).centraliser.iter();
        generators.map(|g| self.group.element(g)).collect()
    }

    /// The centraliser of the representative.
    pub fn centraliser(&self, class: Class) -> Result<Chain> {
        (self.group).subgroup(
            &self.cycle(class).centraliser,
            self.centraliser_order(class),
        )
    }

    /// The order of [`Self::normaliser`].
    pub fn normaliser_order(&self, class: Class) -> u128 {
        let automorphisms = self.conjugates(class).filter(|pair| pair.1 == class);
        self.centraliser_order(class) * automorphisms.count() as u128
    }

    /// The normaliser of the cyclic subgroup that the representative generates.
    pub fn normaliser(&self, class: Class) -> Result<Chain> {
        let (group, x, order) = (&self.group, self.representative(class), self.order(class));
        let (mut found, mut reached) = (group.centraliser(&x), vec![1 % order]);
        for (t, _) in self.conjugates(class).filter(|pair| pair.1 == class) {
            if adjoin(&mut reached, t, order) {
                let (form, g) = group.normal_form(&x.pow(t));
                found.generators.push(
                    group
                        .transporter(&found.forms[&form], &g)
                        .base_images(group),
                );
            }
        }
        group.subgroup(&found.generators, self.normaliser_order(class))
    }
}

/// Enlarges a group of units by one more, and says whether that was new.
fn adjoin(units: &mut Vec<u64>, unit: u64, modulus: u64) -> bool {
    let (size, mut power) = (units.len(), unit);
    while !units[..size].contains(&power) {
        units.extend_from_within(..size);
        let coset = units.iter_mut().rev().take(size);
        coset.for_each(|x| *x = mul_mod(*x, power, modulus));
        power = mul_mod(power, unit, modulus);
    }
    units.len() > size
}
