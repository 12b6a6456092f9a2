//! One component of a group that is not listed, over either kind of field.

use std::cell::OnceCell;

use super::Images;
use super::check::TestWord;
use super::constituents::{Linear, lookups};
use super::finite::{MatrixLists, checked_centre, restrict_scalars};
use super::number_field::{self, Demand, Representation};
use super::sampled::{Samples, one_copy};
use super::subgroups::Constituent;
use crate::arithmetic::{
    Above, AnyField, Digits, FieldExtension, FiniteField, Matrix, Random, ReducedRoots, ValueTable,
    gcd, lcm, lift_unit, with_extension, with_field,
};
use crate::chain::{Chain, ChainClasses, Permutation};
use crate::cyclotomic::{AbelianField, BrauerClass, Cyclotomic, Height, Lift, reduce_all};
use crate::error::{Error, fault};
use crate::idempotents::scalars::{FiniteScalars, Scalars};
use crate::outline::induction::ranked;
use crate::table::exact::exact_values;
use crate::table::{ClassFunctions, GroupTable, Halt, Reached};

const NO_SUCH_FACTOR: &str = "the component has no such factor";

/// In nanoseconds for each element: the list of a group and its first representation. J2 and the Weyl group of
/// type E7 took twice as long.
const LISTING_COST: f64 = 6000.0;

/// The share of the cost of listing the `group` that sampling a character of this `degree` is estimated at.
/// A linear character that occurs once needs a subgroup whose order is about the degree.
pub fn relative_cost(group: &Chain, generators: usize, degree: u64) -> f64 {
    let lookups = lookups(degree, 2 * degree) as f64 * (generators + 1) as f64;
    lookups * group.lookup_cost() / (LISTING_COST * group.order() as f64)
}

/// The places among all components of those that are better sampled than taken from a list of the group.
///
/// The list orders components of one shape in a way of its own, so these come as one set; and only if they have no
/// extremely strong pairs, whose order they would have to follow.
pub fn cheap_components(table: &GroupTable, generators: usize) -> Reached<Vec<Vec<usize>>> {
    let (ranked, group) = (ranked(table)?, table.functions.classes.group());
    let places = Vec::from_iter(0..ranked.len());
    let mut sets = Vec::from_iter(places.chunk_by(|&a, &b| ranked[a].0 == ranked[b].0));
    sets.retain(|set| set.len() == 1 || ranked[set[0]].0.late);
    let degree = |set: &[usize]| table.characters[ranked[set[0]].1][0].lift();
    sets.sort_by_key(|set| degree(set));
    let mut total = 0.0;
    let is_cheap = |set: &&[usize]| {
        total += set.len() as f64 * relative_cost(group, generators, degree(set));
        total <= 1.0
    };
    Ok(sets
        .into_iter()
        .take_while(is_cheap)
        .map(<[usize]>::to_vec)
        .collect())
}

/// An irreducible character, with its algebra.
pub struct SampledCharacter<'a> {
    functions: &'a ClassFunctions,
    classes: &'a ChainClasses,
    degree: u64,
    class: &'a BrauerClass,
    /// On the powers of the root of unity whose order is the conductor of the centre.
    exact: Vec<Cyclotomic>,
}

impl<'a> SampledCharacter<'a> {
    /// That of the component with this `number` among those of the table that have this `degree` and `centre`.
    pub fn new(
        table: &'a GroupTable,
        degree: u64,
        centre: &AbelianField,
        number: usize,
    ) -> Reached<Self> {
        let mut alike = match table.characters.len() {
            1 => vec![0],
            _ => Vec::from_iter(ranked(table)?.into_iter().map(|entry| entry.1)),
        };
        alike.retain(|&i| table.characters[i][0].lift() == degree && table.fields[i] == *centre);
        let own = *alike
            .get(number)
            .ok_or(Error::from("there is no such component"))?;
        let functions = &*table.functions;
        let sums = exact_values(functions, &table.characters[own])?.into_list();
        let lift = Lift::new(centre, functions.exponent);
        Ok(Self {
            exact: lift
                .bounded(&Height::of(&sums), &|roots| reduce_all(&sums, roots))?
                .into_list(),
            class: &table.algebras()?[own],
            classes: &functions.classes,
            functions,
            degree,
        })
    }

    /// That of the group, or the largest number. It only sizes the averages over the group.
    fn order(&self) -> u64 {
        self.classes.group().order().try_into().unwrap_or(u64::MAX)
    }

    fn linear(&self, fits: &dyn Fn(Constituent) -> bool) -> Reached<Linear> {
        Linear::find(self.functions, &self.exact, self.degree, fits)?.ok_or_else(|| {
            Halt::because(format!(
                "the group cannot be listed, and no small subgroup singles out its character of degree {} \
                 over this field",
                self.degree
            ))
        })
    }

    /// The first result of `attempt` on ever larger samples.
    fn first<T>(
        &self,
        linear: &Linear,
        elements: &[Permutation],
        attempt: impl Fn(&Samples) -> Option<T>,
    ) -> Reached<T> {
        for samples in Samples::all(self.classes, linear, self.degree, elements) {
            if let Some(found) = attempt(&samples?) {
                return Ok(found);
            }
        }
        Err(Halt::because(
            "the group cannot be listed, and its character vanishes on too many elements",
        ))
    }

    fn test_word(&self, elements: &[Permutation]) -> TestWord<Permutation> {
        TestWord::new(elements, Permutation::times, |x| {
            self.classes.order(self.classes.of(x))
        })
    }

    /// The representation for the factor with this number; or without one, that over the base field itself which
    /// holds the very character.
    pub fn over_number_field(
        &self,
        generators: &[Permutation],
        demand: &Demand,
        factor: Option<usize>,
    ) -> Reached<Representation> {
        let rho = self.over_splitting_field(generators, demand)?;
        let base = demand.base()?;
        let Some(factor) = factor else {
            return Ok(number_field::restrict_scalars(&rho, base, self.order())?);
        };
        let exponents = self.class.conjugates_over(base);
        let t = *exponents.get(factor).ok_or(Error::from(NO_SUCH_FACTOR))?;
        Ok(rho.conjugate(t, self.class.centre().conductor()))
    }

    fn over_splitting_field(
        &self,
        generators: &[Permutation],
        demand: &Demand,
    ) -> Reached<Representation> {
        let class = self.class.over(demand.base()?)?;
        let target = demand.target.for_class(&class)?;
        let field = |order| target.with_root(class.centre(), order);
        let linear =
            self.linear(&|linear| linear.multiplicity == 1 && field(linear.order).is_some())?;
        let field = field(linear.order).expect("it fits");
        let order = lcm(field.conductor(), linear.order);
        let degree = self.degree as usize;
        let known = Height::of(&self.exact).summed(linear.members.len());
        let mut found = self.first(&linear, generators, |samples| {
            // The samples of the translates are the matrices times those of a basis, which must be the
            // same modulo every prime.
            let chosen = OnceCell::new();
            let evaluate = |roots: &ReducedRoots| {
                let values = reduce_all(&self.exact, roots)?;
                let (basis, images) =
                    samples.images(&roots.field, &values, &roots.root(linear.order, 1))?;
                let entries = || images.iter().flat_map(Matrix::entries).copied().collect();
                (*chosen.get_or_init(|| basis.clone()) == basis).then(entries)
            };
            let equations = |height: Height| height.times(&known).summed(degree + 1);
            let lifted = Lift::new(&field, order)
                .proved(&equations, &evaluate)
                .ok()?;
            Some(Representation::new(
                field.clone(),
                degree,
                lifted.labelled(),
            ))
        })?;
        number_field::improve(&mut found, self.order());
        Ok(found)
    }

    /// The matrices of the `factors` with these numbers, which stand in place of positions: over the `centre`
    /// with this polynomial, or if `restricted` over the `field` itself.
    pub fn over_finite_field(
        &self,
        field: &AnyField,
        centre: &[Digits],
        elements: &[Permutation],
        factors: &[usize],
        restricted: bool,
    ) -> Reached<MatrixLists> {
        let field = field.prime_to(self.functions.exponent)?;
        let own = self.class.centre();
        let q = u64::try_from(field.size() % own.conductor()).expect("it is a residue");
        let all = own.frobenius_orbits(q);
        let exponents: Option<Vec<u64>> = factors.iter().map(|&j| all.get(j).copied()).collect();
        let exponents = exponents
            .filter(|_| centre.len() as u64 == own.order_of(q) + 1)
            .ok_or(Error::from(NO_SUCH_FACTOR))?;
        with_field!(field, |base| {
            let centre = &checked_centre(base, centre)?;
            with_extension!(centre, |field| {
                let found = self.over_centre(field, elements, &exponents)?;
                Ok(labelled(centre, field, factors, found, restricted))
            })
        })
    }

    /// For the conjugate under each `ζ ↦ ζ^t`.
    fn over_centre<E: FiniteField>(
        &self,
        field: &E,
        elements: &[Permutation],
        exponents: &[u64],
    ) -> Reached<Vec<Images<E::Element>>> {
        let linear = self.linear(&|linear| field.frobenius(linear.order) == 1 % linear.order)?;
        let (m, centre, scalars) = (linear.order, self.class.centre(), FiniteScalars::new(field));
        let n = centre.conductor();
        let root = field.root_of_unity(m, &mut Random::default());
        let reduce = scalars.trace(n, centre);
        let character = |&t: &u64| {
            let t = lift_unit(t, n, 1);
            Vec::from_iter(self.exact.iter().map(|value| reduce(value, t)))
        };
        let characters = Vec::from_iter(exponents.iter().map(character));
        // The linear character occurs as often as it should if its reduction agrees with that of the character where
        // their fields meet.
        let common = centre.intersection(&AbelianField::cyclotomic(m));
        let periods =
            Vec::from_iter((0..common.conductor()).map(|j| Cyclotomic::period(&common, j)));
        let agreeing = |&t: &u64| {
            let value = |x: &E::Element, period: &Cyclotomic| {
                field.sum(
                    period
                        .small_terms(m)
                        .map(|(j, c)| field.mul(&field.pow(x, j), &field.integer(c))),
                )
            };
            let mut roots = (1..=m)
                .filter(|&s| gcd(s, m) == 1)
                .map(|s| field.pow(&root, s));
            roots.find(|x| {
                periods
                    .iter()
                    .all(|period| value(x, period) == reduce(period, lift_unit(t, n, 1)))
            })
        };
        let roots: Option<Vec<_>> = exponents.iter().map(agreeing).collect();
        let roots =
            roots.ok_or_else(|| fault("a reduction does not extend to the roots of unity"))?;
        let all: Vec<_> = self.first(&linear, elements, |samples| {
            let images = |(values, root): (&Vec<_>, _)| {
                one_copy(
                    field,
                    samples.images(field, values, root)?.1,
                    self.degree as usize,
                )
            };
            characters.iter().zip(&roots).map(images).collect()
        })?;
        let word = self.test_word(elements);
        for (values, images) in characters.iter().zip(&all) {
            word.check(field, images, &|g| {
                Some(values[self.classes.of(g).index()].clone())
            })?;
        }
        Ok(all)
    }
}

fn labelled<F: FiniteField, E: Above<F>>(
    centre: &FieldExtension<F>,
    field: &E,
    factors: &[usize],
    mut found: Vec<Images<E::Element>>,
    restricted: bool,
) -> MatrixLists {
    if restricted {
        restrict_scalars(centre, field, &mut found);
    }
    let (mut lists, mut table) = (MatrixLists::default(), ValueTable::new(field.zero()));
    lists.extend(&mut table, factors, found);
    lists.finish(field, &table)
}
