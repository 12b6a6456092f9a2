//! The irreducible characters of a group that is not listed (Unger 2006).
//!
//! The characters induced from elementary subgroups span all virtual characters (Brauer). Those from
//! cyclic subgroups already span a lattice of full rank (Artin), and the subgroups `⟨x⟩ × P` for a
//! prime `p` make its index prime to `p`. They are taken smallest first, as far as they are needed, and
//! products of the characters found spare most of the work on the large ones.

use std::cmp::Reverse;
use std::ops::ControlFlow;

use hashbrown::HashSet;

use super::functions::{ClassFunctions, Values};
use super::halt::{Halt, Reached};
use super::part::{MAX_NORM, Part, sparse};
use super::plans::Plan;
use super::splitting;
use crate::arithmetic::{Field, Random, divisors, gcd, primes};
use crate::chain::ChainClasses;
use crate::group::Class;
use crate::runtime;

/// The characters of a subgroup up to this order cost less than a round of products.
const SMALL_SUBGROUP: u128 = 1 << 10;

/// The products in a round. If the lattice lacks some product, a random one shows that as often as not.
const PRODUCTS: usize = 8;

/// The largest degree of the first factor of a product. The other has a norm of at most the number of classes.
const FACTOR_DEGREE: u64 = 1 << 20;

/// One irreducible character from each Galois class.
pub fn irreducibles(functions: &ClassFunctions) -> Reached<Vec<Values>> {
    let classes = &functions.classes;
    let parts =
        splitting::parts(functions).ok_or(Halt::because("a norm vanishes modulo the prime"))?;
    let mut search = CharacterSearch {
        open: parts
            .into_iter()
            .map(|basis| Part::new(functions, basis))
            .collect(),
        irreducibles: Vec::new(),
        multiplied: 0,
        random: Random::default(),
        functions,
    };
    search.extend(
        &[
            vec![functions.trivial()],
            functions.permutation_characters(),
        ]
        .concat(),
    )?;
    for class in maximal_cycles(classes) {
        if !search.open.is_empty() {
            search.extend(&induced_from_cycle(functions, class))?;
        }
    }
    let mut plans = Vec::new();
    for p in primes(functions.exponent).filter(|_| !search.open.is_empty()) {
        plans.extend(Plan::elementary(classes, p));
    }
    plans.sort_unstable();
    plans.iter().try_for_each(|plan| search.saturate(plan))?;
    search.in_each_part(&|part| part.reduce(true).map(|()| false))?;
    match search.open.is_empty() {
        true => Ok(search.irreducibles),
        false => Err(Halt::because(
            "lattice reduction does not find all characters",
        )),
    }
}

struct CharacterSearch<'a> {
    functions: &'a ClassFunctions,
    /// The parts that lack a character.
    open: Vec<Part<'a>>,
    irreducibles: Vec<Values>,
    /// How many of these there were when products last brought nothing.
    multiplied: usize,
    random: Random,
}

impl<'a> CharacterSearch<'a> {
    /// Whether `step` holds in some part. Those that it completes are closed.
    fn in_each_part(
        &mut self,
        step: &(dyn Fn(&mut Part<'a>) -> Option<bool> + Sync),
    ) -> Reached<bool> {
        let outcomes: Option<Vec<_>> = runtime::map_mut(&mut self.open, step).into_iter().collect();
        (self.open.iter_mut()).for_each(|part| self.irreducibles.append(&mut part.irreducibles));
        self.open.retain(|part| part.missing() > 0);
        let (missing, all) = (
            self.open.iter().map(Part::missing).sum::<usize>(),
            self.functions.count(),
        );
        runtime::progress("irreducible characters", (all - missing) as u64, all as u64);
        Ok(outcomes
            .ok_or(Halt::because("lattice reduction runs out of precision"))?
            .contains(&true))
    }

    /// Whether some virtual `characters` enlarge the lattice.
    fn extend(&mut self, characters: &[Values]) -> Reached<bool> {
        let mut seen = HashSet::new();
        let distinct = characters.iter().filter(|&f| seen.insert(f));
        let duals = Vec::from_iter(distinct.map(|f| sparse(self.functions.dual(f))));
        self.in_each_part(&|part| part.extend(&duals))
    }

    fn is_saturated_at(&mut self, p: u64) -> bool {
        self.open.iter_mut().all(|part| part.is_saturated_at(p))
    }

    /// Adds as much of what a subgroup induces as is needed at its prime.
    fn saturate(&mut self, plan: &Plan) -> Reached<()> {
        let is_done = |search: &mut Self| {
            if plan.order > SMALL_SUBGROUP && !search.is_saturated_at(plan.prime) {
                search.multiply()?;
            }
            Reached::Ok(search.is_saturated_at(plan.prime))
        };
        if is_done(self)? {
            return Ok(());
        }
        plan.induce(self.functions, &mut |characters| {
            let short = characters.into_iter().filter(|x| x.norm_bound <= MAX_NORM);
            let has_grown = self.extend(&Vec::from_iter(short.map(|x| x.induced)))?;
            Ok(match has_grown && is_done(self)? {
                true => ControlFlow::Break(()),
                false => ControlFlow::Continue(()),
            })
        })
    }

    /// Adds products of the irreducibles, for as long as they bring new ones.
    fn multiply(&mut self) -> Reached<()> {
        while self.multiplied < self.irreducibles.len() && !self.open.is_empty() {
            self.irreducibles.sort_by_key(|chi| chi[0].lift());
            let (known, products) = (
                self.irreducibles.len(),
                [(); PRODUCTS].map(|()| self.random_product()),
            );
            if !self.extend(&products)? {
                self.multiplied = known;
            }
        }
        Ok(())
    }

    /// The product of two random sums, which stands for all products of their terms.
    fn random_product(&mut self) -> Values {
        let (functions, field) = (self.functions, self.functions.field());
        let mut factors = [functions.zero(), functions.zero()];
        for chi in &self.irreducibles {
            runtime::checkpoint();
            let has_room = factors[0][0].lift() + chi[0].lift() <= FACTOR_DEGREE;
            for factor in &mut factors[usize::from(!has_room)..] {
                if self.random.below(2) == 0 {
                    factor
                        .iter_mut()
                        .zip(chi)
                        .for_each(|(x, y)| *x = field.add(x, y));
                }
            }
        }
        let mut draws = std::iter::repeat_with(|| self.random.below(functions.exponent));
        let unit = draws
            .find(|&t| gcd(t, functions.exponent) == 1)
            .expect("they have no end");
        functions.product(&factors[0], &functions.conjugate(&factors[1], unit))
    }
}

/// A generator of each maximal cyclic subgroup up to conjugacy, the longest first.
fn maximal_cycles(classes: &ChainClasses) -> Vec<Class> {
    let mut is_power = runtime::filled(false, classes.count());
    for class in classes.iter() {
        for p in primes(classes.order(class)) {
            is_power[classes.power(class, p).index()] = true;
        }
    }
    let mut maximal = classes.cyclic_subgroups();
    maximal.retain(|class| !is_power[class.index()]);
    maximal.sort_by_key(|&class| Reverse(classes.order(class)));
    maximal
}

/// Up to Galois conjugacy, the characters induced from the cyclic subgroup of a class; none if they may be too
/// long.
fn induced_from_cycle(functions: &ClassFunctions, class: Class) -> Vec<Values> {
    let (classes, roots) = (&functions.classes, &functions.roots);
    let n = classes.order(class);
    let powers = Vec::from_iter((0..n).map(|i| classes.power(class, i)));
    if functions.permutation_norm(powers.iter().map(|&power| (power, 1)), n.into()) > MAX_NORM {
        return Vec::new();
    }
    let of_order = |d| {
        let mut sums = functions.zero();
        for (power, value) in powers.iter().zip(roots.powers(roots.root(d, 1))) {
            sums[power.index()] = roots.field.add(&sums[power.index()], &value);
        }
        functions.induced(sums, n.into())
    };
    divisors(n).into_iter().map(of_order).collect()
}
