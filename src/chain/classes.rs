//! The conjugacy classes of a group that is not listed, with their power maps.

use hashbrown::HashMap;

use super::{Chain, Permutation, random_products};
use crate::arithmetic::{gcd, lcm, mul_mod};
use crate::error::Result;
use crate::group::Class;
use crate::runtime;

pub struct ChainClasses<'a> {
    group: &'a Chain,
    /// The class of every normal form.
    forms: HashMap<Vec<u32>, Class>,
    entries: Vec<Entry>,
    /// For some elements, the classes of all their powers. Each class is among them.
    cycles: Vec<Vec<Class>>,
    /// The number of elements in the classes found so far.
    covered: u64,
}

/// Elements are kept as base images.
struct Entry {
    representative: Vec<u32>,
    centraliser: Vec<Vec<u32>>,
    centraliser_order: u64,
    /// The representative is this power of the element of this cycle.
    exponent: u64,
    cycle: usize,
}

impl<'a> ChainClasses<'a> {
    /// The classes of a group whose order fits a word, or `None` if there are more than `limit`.
    ///
    /// Random elements fall into the large classes. The small ones are powers of these, or large within
    /// the centraliser of another element. The search ends when the sizes sum to the order.
    pub fn new(group: &'a Chain, limit: usize) -> Option<Self> {
        let (degree, order) = (group.degree(), u64::try_from(group.order()).ok()?);
        let mut classes = Self {
            group,
            forms: HashMap::new(),
            entries: Vec::new(),
            cycles: Vec::new(),
            covered: 0,
        };
        classes.meet(&Permutation::identity(degree), limit)?;
        for round in 1.. {
            for class in classes.cyclic_subgroups() {
                let generators = classes.centraliser_generators(class);
                for x in random_products(degree, &generators, round).take(4 * round as usize) {
                    if classes.covered == order {
                        return Some(classes);
                    }
                    classes.meet(&x, limit)?;
                    runtime::progress("elements in classes", classes.covered, order);
                }
            }
        }
        unreachable!("the rounds have no end")
    }

    /// Enters the classes of the powers of `x`, unless its own is known.
    fn meet(&mut self, x: &Permutation, limit: usize) -> Option<()> {
        if self.find(x).is_some() {
            return Some(());
        }
        let (group, mut cycle) = (self.group, Vec::new());
        let mut power = Permutation::identity(group.degree());
        for exponent in 0..x.order() {
            let class = self.find(&power).unwrap_or_else(|| {
                let (class, found) = (Class(self.count() as u32), group.centraliser(&power));
                let forms = found.forms.into_keys();
                self.forms.extend(forms.map(|form| (form, class)));
                self.covered += (group.order() / found.order) as u64;
                let generators = found.generators.iter();
                self.entries.push(Entry {
                    representative: group.base_images(&power),
                    centraliser: generators.map(|g| group.base_images(g)).collect(),
                    centraliser_order: found.order as u64,
                    exponent,
                    cycle: self.cycles.len(),
                });
                class
            });
            if self.count() > limit {
                return None;
            }
            cycle.push(class);
            power.append(x);
        }
        self.cycles.push(cycle);
        Some(())
    }

    fn find(&self, x: &Permutation) -> Option<Class> {
        self.forms.get(&self.group.normal_form(x).0).copied()
    }

    pub fn group(&self) -> &'a Chain {
        self.group
    }

    pub fn count(&self) -> usize {
        self.entries.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = Class> + use<> {
        (0..self.count() as u32).map(Class)
    }

    /// The class of a member of the group.
    pub fn of(&self, x: &Permutation) -> Class {
        self.find(x).expect("every normal form is known")
    }

    pub fn representative(&self, class: Class) -> Permutation {
        (self.group).element(&self.entries[class.index()].representative)
    }

    pub fn centraliser_order(&self, class: Class) -> u64 {
        self.entries[class.index()].centraliser_order
    }

    pub fn size(&self, class: Class) -> u64 {
        self.covered / self.centraliser_order(class)
    }

    /// The order of the elements of a class.
    pub fn order(&self, class: Class) -> u64 {
        let entry = &self.entries[class.index()];
        let length = self.cycles[entry.cycle].len() as u64;
        length / gcd(length, entry.exponent)
    }

    /// The exponent of the group.
    pub fn exponent(&self) -> u64 {
        self.cycles.iter().map(|c| c.len() as u64).fold(1, lcm)
    }

    pub fn power(&self, class: Class, exponent: u64) -> Class {
        let entry = &self.entries[class.index()];
        let cycle = &self.cycles[entry.cycle];
        cycle[mul_mod(entry.exponent, exponent, cycle.len() as u64) as usize]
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
        let is_least = |&class: &Class| self.conjugates(class).all(|(_, other)| class <= other);
        self.iter().filter(is_least).collect()
    }

    fn centraliser_generators(&self, class: Class) -> Vec<Permutation> {
        let generators = self.entries[class.index()].centraliser.iter();
        generators.map(|g| self.group.element(g)).collect()
    }

    /// The centraliser of the representative.
    pub fn centraliser(&self, class: Class) -> Result<Chain> {
        let generators = self.centraliser_generators(class);
        let order = self.centraliser_order(class);
        Chain::generated(self.group.degree(), &generators, order.into())
    }

    /// The order of [`Self::normaliser`].
    pub fn normaliser_order(&self, class: Class) -> u64 {
        let automorphisms = self.conjugates(class).filter(|pair| pair.1 == class);
        self.centraliser_order(class) * automorphisms.count() as u64
    }

    /// The normaliser of the cyclic subgroup that the representative generates.
    pub fn normaliser(&self, class: Class) -> Result<Chain> {
        let (group, x) = (self.group, self.representative(class));
        let mut found = group.centraliser(&x);
        for (t, _) in self.conjugates(class).filter(|pair| pair.1 == class) {
            let (form, g) = group.normal_form(&x.pow(t));
            let conjugator = group.element(&found.forms[&form]).times(&g.inverse());
            found.generators.push(conjugator);
        }
        let order = self.normaliser_order(class).into();
        Chain::generated(group.degree(), &found.generators, order)
    }
}
