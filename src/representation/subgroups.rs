//! Subgroups on which a character has a linear constituent, so that it lies in a small induced module.

use std::cell::{OnceCell, RefCell};

use crate::arithmetic::{Field, Random, gcd, neg_mod, primes};
use crate::character::{LinearCharacter, ReducedCharacter};
use crate::group::{Element, Group, Subgroup};
use crate::shoda::CyclicPair;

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
            subgroup: Subgroup::new(group, link.generators.iter().copied()),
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
}

/// Random ascending chains of proper subgroups. They depend on the group alone, and
/// are made when first asked for.
pub struct Chains<'a> {
    group: &'a dyn Group,
    start: for<'g> fn(&'g dyn Group) -> Subgroup<'g>,
    made: RefCell<Vec<Vec<Link>>>,
}

impl<'a> Chains<'a> {
    /// From the centre on, which acts by scalars and so only makes an induced module smaller.
    pub fn new(group: &'a dyn Group) -> Self {
        Self {
            group,
            start: |group| Subgroup::centre(group),
            made: RefCell::default(),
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
        Link {
            order: self.group.order(),
            generators: self.group.generators().to_vec(),
        }
    }

    pub fn group(&self) -> &'a dyn Group {
        self.group
    }

    pub fn get(&self, number: usize) -> Vec<Link> {
        let mut made = self.made.borrow_mut();
        while made.len() <= number {
            let (mut random, group) = (Random::new(made.len() as u64), self.group);
            let next = |subgroup: &Subgroup<'a>| grown(subgroup, &mut random);
            let chain = std::iter::successors(Some((self.start)(group)), next);
            let link = |subgroup: Subgroup| Link {
                order: subgroup.order(),
                generators: subgroup.generators().to_vec(),
            };
            made.push(chain.map(link).collect());
        }
        made[number].clone()
    }
}

/// A proper subgroup a little above this one: within its normaliser if there is room.
fn grown<'a>(subgroup: &Subgroup<'a>, random: &mut Random) -> Option<Subgroup<'a>> {
    let group = subgroup.group();
    let whole = Subgroup::whole(group);
    let normaliser = whole.normaliser(subgroup);
    let (pool, tries) = match normaliser.order() > subgroup.order() {
        true => (&normaliser, 1),
        false => (&whole, LEAPS),
    };
    if pool.order() == subgroup.order() {
        return None;
    }
    (0..tries).find_map(|_| {
        let mut joined = subgroup.clone();
        joined.extend(just_outside(subgroup, pool.elements(), random));
        (joined.order() < group.order()).then_some(joined)
    })
}

/// A random member of `pool` that lies outside `subgroup`, and has a prime power inside.
fn just_outside(subgroup: &Subgroup, pool: &[Element], random: &mut Random) -> Element {
    loop {
        let x = pool[random.below(pool.len() as u64) as usize];
        let order = subgroup.order_modulo(x);
        let divisors = Vec::from_iter(primes(order));
        if !divisors.is_empty() {
            let p = divisors[random.below(divisors.len() as u64) as usize];
            return subgroup.group().pow(x, order / p);
        }
    }
}
