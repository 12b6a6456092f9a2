//! The classes of elements whose order is prime to `p`, with a word in the generators for each. So they can be
//! found in any module.

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::module::Module;
use crate::arithmetic::{PackedField, PackedMatrix, Random, ReducedRoots, gcd, prime_part};
use crate::chain::{ChainClasses, Permutation};
use crate::error::Result;
use crate::group::Class;
use crate::runtime;
use crate::wire::{Position, require};

#[derive(Serialize, Deserialize)]
pub struct RegularClasses {
    /// A straight-line program. Its values are the generators, and then for each step the product of two earlier
    /// ones.
    steps: Vec<ProgramStep>,
    pub cycles: Vec<RegularCycle>,
    /// In the order of the chain's classes.
    pub classes: Vec<RegularClass>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
struct ProgramStep {
    left: Position,
    right: Position,
}

/// A cyclic subgroup.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct RegularCycle {
    /// That of its generator among the values of the program.
    value: Position,
    pub order: u32,
    /// Whether all of its generators are conjugate.
    is_rational: bool,
}

/// That of a power of the generator of a cycle. Galois conjugate classes share the cycle.
#[derive(Serialize, Deserialize)]
pub struct RegularClass {
    pub cycle: Position,
    pub exponent: u32,
    /// Its order.
    pub centraliser: u128,
}

/// The classes of the chain that are regular.
pub fn regular(classes: &ChainClasses, p: u64) -> Vec<Class> {
    Vec::from_iter(
        classes
            .iter()
            .filter(|&c| !classes.order(c).is_multiple_of(p)),
    )
}

impl RegularClasses {
    /// The `generators` are those of the chain's group, and there is one at least.
    pub fn new(classes: &ChainClasses, generators: &[Permutation], p: u64) -> Self {
        let (mut program, mut words) = covering_words(classes, generators, p);
        let (mut cycles, mut places) = (Vec::new(), HashMap::new());
        words.sort_by_key(|word| std::cmp::Reverse(classes.order(word.class)));
        for word in words {
            if !places.contains_key(&word.class) {
                let (order, cycle) = (classes.order(word.class), Position(cycles.len()));
                for exponent in 0..order {
                    let power = classes.power(word.class, exponent);
                    places.entry(power).or_insert((cycle, exponent as u32));
                }
                cycles.push(RegularCycle {
                    value: Position(program.power(word.value, word.exponent)),
                    order: order as u32,
                    is_rational: classes.conjugates(word.class).all(|(_, c)| c == word.class),
                });
            }
        }
        let class = |c: Class| RegularClass {
            cycle: places[&c].0,
            exponent: places[&c].1,
            centraliser: classes.centraliser_order(c),
        };
        Self {
            steps: program.pruned(&mut cycles),
            classes: regular(classes, p).into_iter().map(class).collect(),
            cycles,
        }
    }

    /// For data from outside.
    pub fn check(&self, generators: usize, p: u64) -> Result<()> {
        let is_earlier =
            |(count, step): (usize, &ProgramStep)| step.left.0.max(step.right.0) < count;
        let is_cycle = |cycle: &RegularCycle| {
            cycle.value.0 < generators + self.steps.len() && gcd(cycle.order.into(), p) == 1
        };
        let is_class =
            |class: &RegularClass| class.cycle.0 < self.cycles.len() && class.centraliser > 0;
        let fits = (generators..).zip(&self.steps).all(is_earlier)
            && self.cycles.iter().all(is_cycle)
            && self.classes.iter().all(is_class);
        require(fits, "regular classes")
    }

    /// The matrices of the generators of the cycles.
    pub fn matrices(&self, field: &PackedField, module: &Module) -> Vec<PackedMatrix> {
        let mut values = module.generators.clone();
        for step in &self.steps {
            values.push(values[step.left.0].mul(field, &values[step.right.0]));
        }
        let generator = |cycle: &RegularCycle| values[cycle.value.0].clone();
        self.cycles.iter().map(generator).collect()
    }

    /// The roots of unity of the cycles' orders, modulo a large prime.
    pub fn roots(&self) -> Result<ReducedRoots> {
        let mut orders = self.cycles.iter().map(|cycle| u64::from(cycle.order));
        let exponent = orders.try_fold(1, |m: u64, n| {
            (m / gcd(m, n)).checked_mul(n).filter(|&m| m < 1 << 48)
        });
        let exponent = exponent.ok_or("the exponent of the group is too large")?;
        Ok(ReducedRoots::new(exponent))
    }
}

/// A straight-line program that grows.
struct GrowingProgram {
    generators: usize,
    steps: Vec<[usize; 2]>,
}

impl GrowingProgram {
    fn product(&mut self, left: usize, right: usize) -> usize {
        self.steps.push([left, right]);
        self.generators + self.steps.len() - 1
    }

    fn power(&mut self, value: usize, exponent: u64) -> usize {
        (0..exponent.ilog2()).rev().fold(value, |power, bit| {
            let square = self.product(power, power);
            match exponent >> bit & 1 {
                0 => square,
                _ => self.product(square, value),
            }
        })
    }

    /// The steps that the `cycles` need. Their values get the new numbers.
    fn pruned(self, cycles: &mut [RegularCycle]) -> Vec<ProgramStep> {
        let mut is_needed = vec![false; self.generators + self.steps.len()];
        (cycles.iter()).for_each(|cycle| is_needed[cycle.value.0] = true);
        for (i, step) in self.steps.iter().enumerate().rev() {
            if is_needed[self.generators + i] {
                step.iter().for_each(|&factor| is_needed[factor] = true);
            }
        }
        let (mut numbers, mut steps) = (Vec::from_iter(0..self.generators), Vec::new());
        for (step, &is_needed) in self.steps.iter().zip(&is_needed[self.generators..]) {
            let [left, right] = step.map(|factor| Position(numbers[factor]));
            numbers.push(self.generators + steps.len());
            steps.extend(is_needed.then_some(ProgramStep { left, right }));
        }
        (cycles.iter_mut()).for_each(|cycle| cycle.value.0 = numbers[cycle.value.0]);
        steps
    }
}

/// A power of a value of the program, which lies in a regular class.
struct RegularWord {
    value: usize,
    exponent: u64,
    class: Class,
}

/// Words whose powers meet all regular classes. They are products of earlier ones that met a new class: as short
/// as will do, and made of ever rarer elements, whose products tend to be rare too.
fn covering_words(
    classes: &ChainClasses,
    generators: &[Permutation],
    p: u64,
) -> (GrowingProgram, Vec<RegularWord>) {
    let mut program = GrowingProgram {
        generators: generators.len(),
        steps: Vec::new(),
    };
    let mut pool = Vec::from_iter(generators.iter().cloned().enumerate());
    let mut is_met = vec![false; classes.count()];
    let (total, mut met, mut words) = (regular(classes, p).len(), 0, Vec::new());
    let (mut random, mut failures) = (Random::default(), 0u64);
    while met < total {
        runtime::checkpoint();
        runtime::progress("words for classes", met as u64, total as u64);
        let length = 1 + random.below(2 + failures.isqrt().min(200));
        let choose = |_| &pool[random.below(pool.len() as u64) as usize];
        let factors = Vec::from_iter((0..length).map(choose));
        let mut x = factors[0].1.clone();
        factors[1..].iter().for_each(|factor| x.append(&factor.1));

        let own = classes.of(&x);
        let exponent = prime_part(classes.order(own), p);
        let class = classes.power(own, exponent);
        failures += 1;
        if !is_met[class.index()] {
            for power in (0..classes.order(class)).map(|j| classes.power(class, j)) {
                met += usize::from(!std::mem::replace(&mut is_met[power.index()], true));
            }
            let values = factors.iter().map(|factor| factor.0);
            let value = values.reduce(|a, b| program.product(a, b));
            let value = value.expect("a word is not empty");
            words.push(RegularWord {
                value,
                exponent,
                class,
            });
            pool.push((value, x));
            failures = 0;
        }
    }
    (program, words)
}
