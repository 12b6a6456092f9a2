//! Subgroups on which a character has a linear constituent, so that it lies in a small induced module.

use std::cell::{OnceCell, RefCell};
use std::cmp::Reverse;
use std::collections::VecDeque;
use std::rc::Rc;

use hashbrown::HashSet;

use super::cosets::CosetTable;
use super::induced::InducedModule;
use crate::arithmetic::{Field, Random, gcd, neg_mod, primes};
use crate::character::{LinearCharacter, ReducedCharacter};
use crate::group::{Class, Element, Group, Subgroup};
use crate::runtime;
use crate::shoda::CyclicPair;

/// Tables of cosets are kept for so many elements in all, at 8 bytes each.
const KEPT_ELEMENTS: u64 = 1 << 20;

/// So many chains compete for the largest subgroup, which gives the smallest module.
const BATCH: usize = 4;

/// A normaliser is sought among this many random elements for each coset. A larger one is missed once
/// in twenty times, or less.
const DRAWS: u64 = 3;

/// How often a subgroup that is its own normaliser tries to grow by a random element.
const LEAPS: usize = 4;

pub struct Candidate<'a> {
    pub subgroup: Subgroup<'a>,
    derived: Subgroup<'a>,
}

/// A linear character in the restriction of some character.
#[derive(Clone, Copy)]
pub struct Constituent {
    pub order: u64,
    pub multiplicity: u64,
}

impl<'a> Candidate<'a> {
    pub fn new(group: &'a dyn Group, link: &Link) -> Self {
        Self {
            subgroup: link.subgroup(group),
            derived: Subgroup::derived(group, &link.generators),
        }
    }

    /// The first linear constituent of `character` here that is accepted.
    pub fn find(
        &self,
        character: &ReducedCharacter,
        accept: &dyn Fn(Constituent) -> bool,
    ) -> Option<(Constituent, CyclicPair)> {
        let (group, generators) = (self.subgroup.group(), self.subgroup.generators());
        let (roots, field) = (character.roots, &character.roots.field);
        let on_coset = |t| character.sum_of_multiples(group, t, self.derived.elements());
        let tables = OnceCell::new();
        let consider = |linear: &LinearCharacter| {
            let (n, logarithms) = (linear.modulus, linear.logarithms);
            let (sums, powers) = tables.get_or_init(|| {
                let sums = Vec::from_iter(linear.cosets.iter().map(|&t| on_coset(t)));
                (sums, roots.all(n))
            });
            let inverses =
                Vec::from_iter(logarithms.iter().map(|&l| powers[neg_mod(l, n) as usize]));
            let product = field.dot(sums, &inverses);
            let constituent = Constituent {
                order: n / logarithms.iter().fold(n, |step, &l| gcd(step, l)),
                multiplicity: (field.div(&product, &field.residue(self.subgroup.order()))).lift(),
            };
            // A perfect subgroup offers its one linear character unasked.
            (constituent.multiplicity > 0 && accept(constituent))
                .then(|| (constituent, CyclicPair::from_character(generators, linear)))
        };
        character.find_linear_constituent(&self.derived, generators, on_coset, consider)
    }
}

/// A subgroup in a chain.
#[derive(Clone)]
pub struct Link {
    pub order: u64,
    generators: Vec<Element>,
    /// It depends on how the subgroup meets the classes, and so is the same for conjugates.
    fingerprint: u64,
}

impl Link {
    fn new(subgroup: &Subgroup) -> Self {
        let classes = subgroup.group().classes();
        let code = |&x: &Element| Random::new(classes.of(x).0.into()).below(u64::MAX);
        Self {
            order: subgroup.order(),
            generators: subgroup.generators().to_vec(),
            fingerprint: subgroup
                .elements()
                .iter()
                .map(code)
                .fold(0, u64::wrapping_add),
        }
    }

    pub fn subgroup<'a>(&self, group: &'a dyn Group) -> Subgroup<'a> {
        Subgroup::new(group, self.generators.iter().copied())
    }
}

/// Random ascending chains of proper subgroups. They depend on the group alone, and
/// are made when first asked for.
pub struct Chains<'a> {
    group: &'a dyn Group,
    start: for<'g> fn(&'g dyn Group) -> Subgroup<'g>,
    made: RefCell<Vec<Vec<Link>>>,
    /// Those of the latest subgroups that modules were induced from.
    cosets: RefCell<VecDeque<Rc<CosetTable>>>,
}

impl<'a> Chains<'a> {
    /// From the centre on, which acts by scalars and so only makes an induced module smaller.
    pub fn new(group: &'a dyn Group) -> Self {
        Self {
            group,
            start: |group| Subgroup::centre(group),
            made: RefCell::default(),
            cosets: RefCell::default(),
        }
    }

    /// From the trivial subgroup on.
    pub fn from_below(group: &'a dyn Group) -> Self {
        Self {
            start: |group| Subgroup::trivial(group),
            ..Self::new(group)
        }
    }

    /// The group itself, which no chain reaches.
    pub fn top(&self) -> Link {
        Link::new(&Subgroup::whole(self.group))
    }

    pub fn group(&self) -> &'a dyn Group {
        self.group
    }

    /// The pairs of a group have few subgroups among them.
    pub fn induced(&self, pair: &CyclicPair) -> InducedModule<'a> {
        let mut kept = self.cosets.borrow_mut();
        let known = kept.iter().find(|table| table.is_that_of(pair)).cloned();
        let table = known.unwrap_or_else(|| {
            kept.truncate((KEPT_ELEMENTS / self.group.order()) as usize);
            kept.push_front(Rc::new(CosetTable::new(self.group, pair)));
            Rc::clone(&kept[0])
        });
        InducedModule::on_cosets(self.group, pair, table)
    }

    pub fn get(&self, number: usize) -> Vec<Link> {
        let mut made = self.made.borrow_mut();
        while made.len() <= number {
            let (mut random, group) = (Random::new(made.len() as u64), self.group);
            let next = |subgroup: &Subgroup<'a>| grown(subgroup, &mut random);
            let chain = std::iter::successors(Some((self.start)(group)), next);
            made.push(chain.map(|subgroup| Link::new(&subgroup)).collect());
        }
        made[number].clone()
    }

    /// The links of so many chains, a few chains at a time and from the top down, but for those that
    /// look like an earlier one.
    pub fn distinct(&self, count: usize) -> impl Iterator<Item = Link> {
        let mut met = HashSet::new();
        let links = (0..count).step_by(BATCH).flat_map(|first| {
            let mut links =
                Vec::from_iter((first..first + BATCH).flat_map(|number| self.get(number)));
            links.sort_by_key(|link| Reverse(link.order));
            links
        });
        links.filter(move |link| met.insert(link.fingerprint))
    }
}

/// A proper subgroup a little above this one: within its normaliser if there is room. Above a normal
/// subgroup all primes are equally likely, and then all classes, lest the small ones be missed.
fn grown<'a>(subgroup: &Subgroup<'a>, random: &mut Random) -> Option<Subgroup<'a>> {
    let (group, is_normal) = (subgroup.group(), subgroup.is_normal());
    let (classes, index) = (group.classes(), group.order() / subgroup.order());
    let some_prime = |n: u64, random: &mut Random| {
        let divisors = Vec::from_iter(primes(n));
        divisors
            .get(random.below(divisors.len().max(1) as u64) as usize)
            .copied()
    };
    let wanted = some_prime(index, random)?;
    let mut draw = || match is_normal {
        true => classes.representative(Class(random.below(classes.count() as u64) as u32)),
        false => Element(random.below(group.order()) as u32),
    };
    let mut outside = std::iter::repeat_with(&mut draw).filter(|&x| {
        !subgroup.contains(x) && (!is_normal || subgroup.order_modulo(x).is_multiple_of(wanted))
    });
    let normalising = (outside.by_ref().take((DRAWS * index) as usize)).find(|&x| {
        runtime::checkpoint();
        subgroup.is_normalised_by(x)
    });
    let candidates = normalising.map_or_else(|| outside.take(LEAPS).collect(), |x| vec![x]);
    candidates.into_iter().find_map(|x| {
        let order = subgroup.order_modulo(x);
        let p = if is_normal {
            wanted
        } else {
            some_prime(order, random)?
        };
        let mut joined = subgroup.clone();
        joined.extend(group.pow(x, order / p));
        (joined.order() < group.order()).then_some(joined)
    })
}
