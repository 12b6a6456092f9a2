//! Shoda pairs, and the sections from which components are induced.

use std::hash::Hash;

use hashbrown::HashMap;

use super::codec::{Arguments, Encode, malformed, strength_code};
use super::handover::{Handover, Listed, ListedOrNot, words};
use crate::arithmetic::abelian::kernels::unit_vectors;
use crate::cyclotomic::AbelianField;
use crate::decomposition::{Induction, PresentedPair, Solvable, abelian};
use crate::error::{Error, Result};
use crate::group::Element;
use crate::runtime;
use crate::shoda::{CyclicPair, Strength};
use crate::value::Value;

pub const FUNCTIONS: super::Functions = &[
    ("pairs", list),
    ("has all pairs", has_all),
    ("pair strength", strength),
    ("pair algebra", algebra),
    ("inducing sections", inducing_sections),
];

/// Generators of a subgroup, by their coordinates.
type Generators = Vec<Vec<u32>>;

/// Pairs of subgroups with each element and each list of generators sent once, since making them is
/// most of what GAP has left to do.
struct PairList<T, F> {
    coordinates: F,
    element_numbers: HashMap<T, i64>,
    elements: Vec<Value>,
    subgroup_numbers: HashMap<Vec<i64>, i64>,
    subgroups: Vec<Value>,
    pairs: Vec<Value>,
}

impl<T: Clone + Eq + Hash, F: Fn(&T) -> Value> PairList<T, F> {
    fn new(coordinates: F) -> Self {
        let (element_numbers, subgroup_numbers) = Default::default();
        Self {
            coordinates,
            element_numbers,
            elements: Vec::new(),
            subgroup_numbers,
            subgroups: Vec::new(),
            pairs: Vec::new(),
        }
    }

    /// The position of a subgroup, where 1 is the whole group.
    fn subgroup(&mut self, generators: &[T], index: u128) -> i64 {
        if index == 1 {
            return 1;
        }
        let mut number = |x: &T| {
            *self.element_numbers.entry(x.clone()).or_insert_with(|| {
                self.elements.push((self.coordinates)(x));
                self.elements.len() as i64
            })
        };
        let numbers: Vec<i64> = generators.iter().map(&mut number).collect();
        *self
            .subgroup_numbers
            .entry(numbers)
            .or_insert_with_key(|numbers| {
                self.subgroups.push(Value::List(vec![
                    i64::try_from(index).map_or_else(|_| Value::Big(index.into()), Value::Int),
                    Value::Ints(numbers.clone()),
                ]));
                self.subgroups.len() as i64 + 1
            })
    }

    fn push(&mut self, subgroup: (&[T], u128), kernel: (&[T], u128)) {
        runtime::checkpoint();
        let positions =
            [subgroup, kernel].map(|(generators, index)| self.subgroup(generators, index));
        self.pairs.push(Value::Ints(positions.into()));
    }

    fn finish(self, complete: bool) -> Value {
        Value::List(vec![
            Value::List(self.elements),
            Value::List(self.subgroups),
            Value::List(self.pairs),
            complete.encode(),
        ])
    }
}

/// `(group, strength)` to `[elements, [[index, generators], …], [[H, K], …], whether every component has one]`.
pub fn list(args: &[Value]) -> Result<Value> {
    match Arguments::from_arguments(args)? {
        (Handover::Abelian(group), _) => {
            let mut list = PairList::new(Encode::encode);
            let basis: Vec<_> = unit_vectors(group.factors().len()).collect();
            for quotient in abelian::cyclic_quotients(&group) {
                list.push(
                    (&basis, 1),
                    (
                        &group.kernel(&quotient, <[_]>::to_vec).kernel,
                        quotient.order.into(),
                    ),
                );
            }
            Ok(list.finish(true))
        }
        (Handover::Listed(listed), wanted) => {
            let (components, order) = (listed.components(Some(wanted))?, listed.group().order());
            let mut list = PairList::new(|&x| listed.coordinates(x));
            for pair in components
                .iter()
                .filter_map(|component| component.pair(wanted))
            {
                list.push(
                    (&pair.subgroup, (order / pair.subgroup_order()).into()),
                    (&pair.kernel, (order / pair.kernel_order).into()),
                );
            }
            let complete = list.pairs.len() == components.len();
            Ok(list.finish(complete))
        }
        (Handover::Solvable(group), wanted) => {
            let (pairs, words) = (group.pairs(wanted)?, &group.words);
            let mut list =
                PairList::new(|&x| Value::Ints(words.exponents(x).map(|e| e as i64).collect()));
            for pair in pairs.iter().flatten() {
                let [subgroup, kernel] = (pair.each_ref())
                    .map(|(generators, order)| (&generators[..], words.order() / order));
                list.push(subgroup, kernel);
            }
            Ok(list.finish(pairs.iter().all(Option::is_some)))
        }
    }
}

/// `(group, strength)` to whether every component has a pair of that strength.
pub fn has_all(args: &[Value]) -> Result<Value> {
    let has_all = match Arguments::from_arguments(args)? {
        (Handover::Abelian(_), _) => true,
        (Handover::Listed(listed), wanted) => (listed.components(Some(wanted))?.iter())
            .all(|component| component.pair(wanted).is_some()),
        (Handover::Solvable(group), wanted) => group.has_all_pairs(wanted)?,
    };
    Ok(has_all.encode())
}

fn pair(listed: &Listed, subgroup: &Generators, kernel: &Generators) -> Result<Option<CyclicPair>> {
    Ok(CyclicPair::new(
        listed.group(),
        &listed.elements(subgroup)?,
        &listed.elements(kernel)?,
    ))
}

fn presented_pair<'a>(
    group: &'a Solvable,
    subgroup: &Generators,
    kernel: &Generators,
) -> Result<Option<PresentedPair<'a>>> {
    PresentedPair::new(
        &group.words,
        &words(group, subgroup)?,
        &words(group, kernel)?,
    )
}

/// `(group, H, K)` to the strength of the pair.
pub fn strength(args: &[Value]) -> Result<Value> {
    let strength = match Arguments::from_arguments(args)? {
        (ListedOrNot::Listed(listed), subgroup, kernel) => {
            pair(&listed, &subgroup, &kernel)?.and_then(|pair| pair.strength(listed.group()))
        }
        (ListedOrNot::Solvable(group), subgroup, kernel) => {
            presented_pair(&group, &subgroup, &kernel)?.and_then(|pair| pair.strength())
        }
    };
    Ok(strength_code(strength).encode())
}

/// `(group, H, K, field)` to `[degree, algebra]`, for a strong pair.
pub fn algebra(args: &[Value]) -> Result<Value> {
    let (group, subgroup, kernel, field): (_, _, _, AbelianField) =
        Arguments::from_arguments(args)?;
    let found = match group {
        ListedOrNot::Listed(listed) => pair(&listed, &subgroup, &kernel)?
            .filter(|pair| pair.strength(listed.group()) >= Some(Strength::Strong))
            .and_then(|pair| pair.algebra(listed.group())),
        ListedOrNot::Solvable(group) => presented_pair(&group, &subgroup, &kernel)?
            .filter(|pair| pair.strength() >= Some(Strength::Strong))
            .map(|pair| pair.algebra())
            .transpose()?,
    };
    let (size, rational) =
        found.ok_or_else(|| Error::input("the subgroups are not a strong Shoda pair"))?;
    let algebra = rational.restriction(rational.centre.compositum(&field)?);
    Ok((size * rational.degree(), algebra).encode())
}

impl Encode for Induction {
    fn encode(&self) -> Value {
        let row = |row: &Vec<Element>| Vec::from_iter(row.iter().map(|x| x.0));
        let relations = Vec::from_iter(self.presentation.relations.iter().map(row));
        let action = |steps: &Vec<(usize, Vec<u64>)>| {
            Value::List(steps.iter().map(|(d, s)| (d + 1, s).encode()).collect())
        };
        let actions = Value::List(self.actions.iter().map(action).collect());
        let section = (&self.presentation.relative_orders, relations);
        (section, self.number + 1, actions).encode()
    }
}

/// `(solvable group, numbers, elements)` to a `[section, number, actions]` for each of these components of
/// `QG`, with all numbers from 1. See [`Induction`].
fn inducing_sections(args: &[Value]) -> Result<Value> {
    let (group, numbers, elements): (_, Vec<usize>, Generators) = Arguments::from_arguments(args)?;
    let ListedOrNot::Solvable(group) = group else {
        return Err(malformed("a large solvable group"));
    };
    let numbers = Vec::from_iter(numbers.iter().map(|number| number.wrapping_sub(1)));
    let components = |section| Listed::Pc(section, None).components(None);
    Ok((group.inductions(&numbers, &words(&group, &elements)?, components)?).encode())
}
